//! Divisibility, primes, powers and congruences.

use super::Topic;
use super::draw::{Draw, gcd, is_prime, joined, power_modulo, with_roots, x, y};
use super::original::euclidean_pair;

pub const TOPICS: &[Topic] = &[
    Topic::new("euclid", |draw| on_pair(draw, "gcd")).by("euclid"),
    Topic::new("gcdbyfactors", |draw| on_smooth_pair(draw, "gcd")).by("factors"),
    Topic::new("lcm", |draw| on_smooth_pair(draw, "lcm")).by("factors"),
    Topic::new("xgcd", |draw| on_pair(draw, "xgcd")).also(&["bezout"]),
    Topic::new("contfrac", continued_fraction).also(&["continuedfractions"]),
    Topic::new("primefactors", |draw| format!("factor({})", smooth(draw))).by("trial"),
    Topic::new("fermat", |draw| semiprime(draw, 30)).by("fermat"),
    Topic::new("rho", |draw| semiprime(draw, 90)).also(&["pollard"]).by("rho"),
    Topic::new("primality", primality).also(&["isprime"]).by("trial"),
    Topic::new("millerrabin", strong_test).by("millerrabin"),
    Topic::new("divisors", |draw| format!("divisors({})", smooth(draw))),
    Topic::new("phi", |draw| format!("phi({})", smooth(draw))).also(&["totient"]),
    Topic::new("inverse", inverse),
    Topic::new("units", |draw| format!("{}(Z/{})", draw.pick(&["units", "zerodivisors"]), composite(draw))),
    Topic::new("powmod", power).also(&["squaring"]).by("squaring"),
    Topic::new("lefttoright", power).by("lefttoright"),
    Topic::new("euler", high_power).by("euler"),
    Topic::new("crtpower", high_power).by("crt"),
    Topic::new("order", order),
    Topic::new("orderpowers", order).by("powers"),
    Topic::new("orderdivisors", order).by("divisors"),
    Topic::new("primitiveroot", |draw| {
        format!("primitiveroot({})", draw.prime(draw.by([5..=47, 53..=113, 127..=251])))
    }),
    Topic::new("dlog", logarithm).by("babygiant"),
    Topic::new("jacobi", jacobi),
    Topic::new("sqrtmod", square_root),
    Topic::new("ratrecon", reconstruction),
    Topic::new("congruences", congruence).also(&["congruence"]),
    Topic::new("crt", remainders).by("substitution"),
    Topic::new("crtgauss", coprime_remainders).by("gauss"),
    Topic::new("garner", coprime_remainders).by("garner"),
    Topic::new("garnertable", coprime_remainders).by("garnertable"),
    Topic::new("diophantine", diophantine),
    Topic::new("diophantinecongruence", diophantine).by("congruence"),
    Topic::new("modularsystems", modular_system).by("elimination"),
    Topic::new("polycongruences", polynomial_congruence),
];

/// Euclid's algorithm takes 3, 5 or 7 divisions.
fn pair(draw: &mut Draw, gcd: i64) -> (i64, i64) {
    let divisions = draw.by([3, 5, 7]);
    euclidean_pair(draw.random, gcd, divisions)
}

fn on_pair(draw: &mut Draw, function: &str) -> String {
    let gcd = draw.int(1..=9);
    let (a, b) = pair(draw, gcd);
    format!("{function}({a}, {b})")
}

fn continued_fraction(draw: &mut Draw) -> String {
    let (a, b) = pair(draw, 1);
    format!("contfrac({a}/{b})")
}

/// A product of this many small primes.
fn product_of_primes(draw: &mut Draw, count: i64) -> i64 {
    let primes = &[2, 2, 2, 3, 3, 5, 7, 11, 13][..draw.by([7, 8, 9])];
    (0..count).map(|_| draw.pick(primes)).product()
}

fn smooth(draw: &mut Draw) -> i64 {
    let count = draw.sized([3..=4, 4..=4, 5..=5]);
    let is_mixed = |n: &i64| [2, 3, 5, 7, 11, 13].iter().filter(|&&prime| n % prime == 0).count() > 1;
    draw.until(|draw| product_of_primes(draw, count), is_mixed)
}

fn on_smooth_pair(draw: &mut Draw, function: &str) -> String {
    let common = product_of_primes(draw, draw.by([1, 2, 3]));
    let [a, b] = draw.until(|draw| [(); 2].map(|()| product_of_primes(draw, 2)), |[a, b]| a != b);
    format!("{function}({}, {})", a * common, b * common)
}

/// Two primes at most this far apart.
fn semiprime(draw: &mut Draw, gap: i64) -> String {
    let p = draw.prime(draw.by([11..=31, 37..=79, 83..=199]));
    format!("factor({})", p * draw.prime(p + 2..=p + gap * draw.level() as i64 / 2))
}

fn primality(draw: &mut Draw) -> String {
    let range = draw.by([53..=200, 201..=600, 601..=1500]);
    format!("isprime({})", draw.coprime_to(30, range))
}

/// The special cases fool Fermat's test, or the strong one to the base 2.
fn strong_test(draw: &mut Draw) -> String {
    match draw.is_special() {
        true => format!("isprime({})", draw.pick(draw.by([&[341][..], &[341, 561, 1105], &[1729, 2047, 3277, 4033]]))),
        false => primality(draw),
    }
}

fn inverse(draw: &mut Draw) -> String {
    let (modulus, a) = pair(draw, 1);
    format!("inverse({a}, {modulus})")
}

fn power(draw: &mut Draw) -> String {
    let modulus = draw.sized([7..=19, 21..=59, 61..=199]);
    format!(
        "powmod({}, {}, {modulus})",
        draw.coprime_to(modulus, 2..=modulus - 2),
        draw.sized([5..=15, 17..=63, 65..=255])
    )
}

fn high_power(draw: &mut Draw) -> String {
    let modulus = draw.pick(draw.by([&[10, 14, 15, 21][..], &[33, 35, 45, 55, 77], &[100, 105, 180, 360]]));
    format!(
        "powmod({}, {}, {modulus})",
        draw.coprime_to(modulus, 2..=modulus - 2),
        draw.sized([20..=99, 100..=999, 1000..=9999])
    )
}

fn order(draw: &mut Draw) -> String {
    let modulus = if draw.level() == 3 { draw.int(20..=99) } else { draw.prime(draw.by([7..=17, 19..=43, 0..=0])) };
    format!("order({}, {modulus})", draw.coprime_to(modulus, 2..=modulus - 2))
}

fn logarithm(draw: &mut Draw) -> String {
    let prime = draw.prime(draw.by([11..=19, 23..=47, 53..=113]));
    let is_primitive = |&base: &i64| (1..prime - 1).all(|exponent| power_modulo(base, exponent, prime) != 1);
    let (base, exponent) =
        (draw.until(|draw| draw.int(2..=11), |base| base % prime != 0 && is_primitive(base)), draw.int(4..=prime - 2));
    format!("dlog({base}, {}, {prime})", power_modulo(base, exponent, prime))
}

fn jacobi(draw: &mut Draw) -> String {
    let modulus = 2 * draw.sized([6..=25, 50..=250, 500..=2500]) + 1;
    format!("jacobi({}, {modulus})", draw.coprime_to(modulus, 5..=modulus - 2))
}

fn composite(draw: &mut Draw) -> i64 {
    draw.until(|draw| draw.sized([4..=15, 16..=27, 28..=42]), |&n| !is_prime(n))
}

fn square_root(draw: &mut Draw) -> String {
    let prime = draw.prime(draw.by([7..=19, 23..=47, 53..=113]));
    let root = draw.int(prime.isqrt() + 1..=prime / 2);
    format!("sqrtmod({}, {prime})", root * root % prime)
}

/// The modulus is above twice the square of either part of the fraction.
fn reconstruction(draw: &mut Draw) -> String {
    let size = draw.by([5, 12, 30]);
    let (modulus, below) = (draw.prime(2 * size * size + 1..=4 * size * size), draw.int(2..=size));
    let residue = draw.coprime_to(below, -size..=size) * power_modulo(below, modulus - 2, modulus);
    format!("ratrecon({}, {modulus})", residue.rem_euclid(modulus))
}

/// A multiple of the gcd, or in the special case a number that is none.
fn right_side(draw: &mut Draw, gcd: i64, most: i64) -> i64 {
    gcd * draw.int(1..=most) + i64::from(draw.is_special())
}

fn congruence(draw: &mut Draw) -> String {
    let (gcd, divisions) = (draw.sized([1..=1, 2..=4, 2..=7]), draw.by([3, 3, 4]));
    let (modulus, a) = euclidean_pair(draw.random, gcd, divisions);
    format!("solve({a}*x = {} mod {modulus})", right_side(draw, gcd, modulus / gcd - 1))
}

fn diophantine(draw: &mut Draw) -> String {
    let (gcd, divisions) = (draw.sized([1..=3, 2..=7, 3..=9]), draw.by([3, 3, 5]));
    let (a, b) = euclidean_pair(draw.random, gcd, divisions);
    let sign = if draw.level() > 1 { draw.sign() } else { 1 };
    format!("solve({} = {}) in Z", x() * a + y() * (sign * b), right_side(draw, gcd, 14))
}

fn coprime_remainders(draw: &mut Draw) -> String {
    let choices = [[3, 9], [5, 7], [4, 8], [11, 13]];
    let moduli: Vec<_> = choices[..draw.level() + 1].iter().map(|pair| draw.pick(pair)).collect();
    let residues: Vec<_> = moduli.iter().map(|modulus| draw.int(1..=modulus - 1)).collect();
    format!("crt({residues:?}, {moduli:?})")
}

/// At level 3 the moduli share factors.
fn remainders(draw: &mut Draw) -> String {
    if draw.level() < 3 {
        return coprime_remainders(draw);
    }
    let (moduli, solution) = (draw.pick(&[[6, 10, 15], [4, 6, 9], [8, 12, 5], [10, 14, 3]]), draw.int(17..=200));
    format!("crt({:?}, {moduli:?})", moduli.map(|modulus| solution % modulus))
}

/// The first pivot and the determinant are units.
fn modular_system(draw: &mut Draw) -> String {
    let modulus = draw.pick(draw.by([&[4, 6][..], &[8, 9, 10], &[12, 15, 26]]));
    let entries = |draw: &mut Draw| [(); 6].map(|()| draw.int(1..=modulus - 1));
    let [a, b, c, d, p, q] = draw.until(entries, |[a, b, c, d, ..]| gcd(a * (a * d - b * c), modulus) == 1);
    let equations = [(a, b), (c, d)].map(|(a, b)| format!("{} = {}", x() * a + y() * b, (a * p + b * q) % modulus));
    format!("solve({}) mod {modulus}", joined(equations, ", "))
}

/// The roots modulo a prime are lifted, and at level 3 one of them may be double.
fn polynomial_congruence(draw: &mut Draw) -> String {
    let (prime, modulus) =
        draw.pick(draw.by([&[(3, 9), (5, 25)][..], &[(3, 27), (7, 49)], &[(3, 45), (3, 63), (5, 125)]]));
    let may_repeat = draw.level() == 3;
    let roots = draw.until(|draw| draw.distinct(modulus / 2), |[p, q]| may_repeat || (p - q) % prime != 0);
    format!("solve({} = 0 mod {modulus})", with_roots(&roots).modulo(modulus))
}
