//! Saved scripts replay the stream behind `random` and `exercise`, so these values of version 0.1.0 must never change.

use crate::support::program;

const DRAWS: &str = "\
> [random(1, 6) for k in 1..12]
[4, 1, 1, 2, 1, 2, 4, 3, 5, 5, 3, 5]
> random(-2^63, 2^63 - 1)
-5859846453137644618
> [random(-9223372036854775807, 9223372036854775807), random(0, 6148914691236517205), random(5, 5)]
[-4064924887381059047, 5424065182216541508, 5]
> random(0, 10^40)
7574200575009476794592120471430897813616
> exercise(xgcd)
xgcd(327, 99)
> exercise(congruences)
solve(9*x = 12 mod 33)
> exercise(crt)
crt([7, 8, 5], [8, 13, 7])
> exercise(diophantine)
solve(69*x + 30*y = 27) in Z
> exercise(polygcd)
gcd(x^4 + 2*x^3 + 2*x^2 - 1, x^3 + x^2)
> exercise(factormod)
factor(x^5 + x^4 + x^3 + x^2 + x + 1) mod 2
> exercise(interpolation)
interpolate([(-2, -12), (-1, -3), (0, 0), (2, 12)])
> exercise(groebner)
groebner([x^2 + 2*y, x*y - 2])
> :seed 18446744073709551615
> [random(0, 2^62 + 2^61) for k in 1..4]
[451987163529297851, 874794845769082431, 4319541149852793761, 3899454361643577124]
> exercise(interpolation)
interpolate([(-2, 10), (-1, 8), (0, 4), (1, 4)])
> exercise(groebner)
groebner([x*y - 2*x, y^2 - 2*x])
";

#[test]
fn the_stream_is_that_of_the_first_release() {
    let script: Vec<_> = DRAWS.lines().filter_map(|line| line.strip_prefix("> ")).collect();
    assert_eq!(program(&["--echo"], script.join("\n")).output, DRAWS);
}
