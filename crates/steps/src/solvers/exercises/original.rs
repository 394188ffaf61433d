//! The eight topics of version 0.1.0 with no level. Saved scripts replay them, so no draw here may ever change.

use kernel::Random;

use crate::prelude::*;

pub fn generator(topic: &str) -> Option<fn(&mut Random) -> String> {
    Some(match topic {
        "xgcd" => xgcd,
        "congruences" => congruence,
        "crt" => crt,
        "diophantine" => diophantine,
        "polygcd" => polynomial_gcd,
        "factormod" => factoring,
        "interpolation" => interpolation,
        "groebner" => groebner,
        _ => return None,
    })
}

/// Euclid's algorithm backwards, so that it takes `divisions` small steps to reach `gcd`.
pub fn euclidean_pair(random: &mut Random, gcd: i64, divisions: usize) -> (i64, i64) {
    (1..divisions).fold((gcd * random.i64(2..5), gcd), |(a, b), _| (random.i64(1..4) * a + b, a))
}

fn xgcd(random: &mut Random) -> String {
    let (gcd, divisions) = (random.i64(1..10), random.usize(4..6));
    let (a, b) = euclidean_pair(random, gcd, divisions);
    format!("xgcd({a}, {b})")
}

fn congruence(random: &mut Random) -> String {
    let gcd = random.i64(1..4);
    let (modulus, a) = euclidean_pair(random, gcd, 3);
    format!("solve({a}*x = {} mod {modulus})", gcd * random.i64(1..modulus / gcd))
}

fn crt(random: &mut Random) -> String {
    let moduli = [[3, 4, 8], [5, 5, 13], [7, 11, 7]].map(|choices| choices[random.usize(..3)]);
    format!("crt({:?}, {moduli:?})", moduli.map(|modulus| random.i64(1..modulus)))
}

fn diophantine(random: &mut Random) -> String {
    let gcd = random.i64(2..8);
    let (a, b) = euclidean_pair(random, gcd, 3);
    format!("solve({a}*x + {b}*y = {}) in Z", gcd * random.i64(2..15))
}

fn product(ring: &DenseRing<Domain>, f: &Dense<Scalar>, g: &Dense<Scalar>) -> Dense<Scalar> {
    kernel::indivisible(|context| ring.try_multiply(f, g, context))
}

fn polynomial_gcd(random: &mut Random) -> String {
    let space = Space::new(Domain::Rationals, [Symbol::new("x")]);
    let ring = space.dense_ring();
    let mut linear = || ring.polynomial(vec![random.i64(-3..4).into(), 1.into()]);
    let gcd = linear();
    let start = (product(&ring, &gcd, &linear()), gcd);
    let (f, g) = (0..2).fold(start, |(f, g), _| (ring.add(&product(&ring, &f, &linear()), &g), f));
    format!("gcd({}, {})", space.dense(&f), space.dense(&g))
}

fn factoring(random: &mut Random) -> String {
    let prime = [2, 3, 5][random.usize(..3)];
    let space = Space::new(Domain::modular(&prime.into()), [Symbol::new("x")]);
    let ring = space.dense_ring();
    let [f, g] = [2, if prime == 2 { 3 } else { 2 }].map(|degree| {
        let lower = (0..degree).map(|power| random.i64(i64::from(power == 0)..prime).into());
        ring.polynomial(lower.chain([1.into()]).collect())
    });
    format!("factor({}) mod {prime}", space.dense(&product(&ring, &f, &g)))
}

fn interpolation(random: &mut Random) -> String {
    let coefficients = [random.i64(1..3), random.i64(-3..4), random.i64(-4..5), random.i64(-5..6)];
    let mut nodes = random.choose_multiple(-2..4, 4);
    nodes.order();
    let points: Vec<_> =
        nodes.into_iter().map(|x| (x, coefficients.iter().fold(0, |value, c| value * x + c))).collect();
    format!("interpolate({points:?})")
}

fn groebner(random: &mut Random) -> String {
    let mut term = |monomial: &str| match (random.i64(1..4), if random.bool() { '+' } else { '-' }) {
        (size, sign) if monomial.is_empty() => format!("{sign} {size}"),
        (1, sign) => format!("{sign} {monomial}"),
        (size, sign) => format!("{sign} {size}*{monomial}"),
    };
    let systems = [
        format!("x^2 {}, x*y {}", term("y"), term("")),
        format!("x*y {}, y^2 {}", term("x"), term("x")),
        format!("x^2*y {}, x*y^2 {}", term(""), term("x")),
        format!("x^2 {} {}, x*y {}", term("y^2"), term(""), term("")),
    ];
    format!("groebner([{}])", systems[random.usize(..systems.len())])
}
