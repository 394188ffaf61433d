//! Tests and proofs of primality, methods of factoring, square roots, and quadratic integers.

use algebra::quadratic::{Element, Order};
use kernel::indivisible;

use super::Topic;
use super::draw::{Draw, is_prime, power_modulo, with_roots, x};
use crate::prelude::*;

pub const TOPICS: &[Topic] = &[
    Topic::new("fermattest", candidate).by("fermat"),
    Topic::new("solovay", candidate).also(&["solovaystrassen"]).by("solovay"),
    Topic::new("witnesses", witnesses).by("millerrabin"),
    Topic::new("lucaslehmer", mersenne).also(&["mersenne"]).by("lucaslehmer"),
    Topic::new("pocklington", |draw| prime(draw, [53..=199, 211..=997, 1009..=9973])).by("pocklington"),
    Topic::new("aprcl", |draw| prime(draw, [101..=997, 1009..=99991, 100_003..=9_999_991])).by("aprcl"),
    Topic::new("pminus1", one_smooth_prime).by("pminus1"),
    Topic::new("dixon", semiprime).by("dixon"),
    Topic::new("quadraticsieve", semiprime).by("sieve"),
    Topic::new("ecm", semiprime).also(&["lenstra"]).by("ecm"),
    Topic::new("tonelli", square).also(&["tonellishanks"]).by("tonelli"),
    Topic::new("hensellemma", congruence).also(&["liftroots"]).by("hensel"),
];

pub const QUADRATIC: &[Topic] = &[
    Topic::new("gaussiandivision", |draw| on_pair(draw, "divmod", -1)),
    Topic::new("gaussiangcd", |draw| on_pair(draw, "gcd", -1)).also(&["gaussian", "gaussianintegers"]),
    Topic::new("gaussianxgcd", |draw| on_pair(draw, "xgcd", -1)),
    Topic::new("gaussianprimes", |draw| on_element(draw, "isprime", -1, [7, 12, 25])),
    Topic::new("gaussianfactors", |draw| on_product(draw, "factor", -1)),
    Topic::new("quadraticgcd", |draw| euclidean(draw, "gcd", on_pair)).also(&["quadraticintegers"]),
    Topic::new("quadraticfactors", |draw| euclidean(draw, "factor", on_product)),
    Topic::new("quadraticirreducibles", |draw| on_element(draw, "isirreducible", -5, [4, 6, 9])),
    Topic::new("quadraticdivisors", |draw| on_element(draw, "divisors", -5, [4, 6, 9])),
];

/// The special cases pass Fermat's test to the base 2.
fn odd_number(draw: &mut Draw) -> i64 {
    match draw.is_special() {
        true => draw.pick(draw.by([&[341][..], &[341, 561, 645], &[1105, 1387, 1729, 2047]])),
        false => draw.coprime_to(6, draw.by([11..=65, 67..=299, 301..=999])),
    }
}

fn candidate(draw: &mut Draw) -> String {
    format!("isprime({})", odd_number(draw))
}

/// The bases decide: a composite fails one of them.
fn witnesses(draw: &mut Draw) -> String {
    let drawn = |draw: &mut Draw| (odd_number(draw), draw.int(2..=5), draw.int(6..=9));
    let (n, first, second) = draw.until(drawn, |&(n, _, base)| is_prime(n) || power_modulo(base, n - 1, n) != 1);
    format!("isprime({n}, bases: [{first}, {second}])")
}

fn mersenne(draw: &mut Draw) -> String {
    let exponent = draw.pick(&draw.by([[3, 4, 5, 6, 7, 11], [5, 7, 9, 11, 13, 17], [11, 13, 17, 19, 23, 31]]));
    match draw.one_in(2) {
        true => format!("isprime(2^{exponent} - 1)"),
        false => format!("isprime({})", (1_i64 << exponent) - 1),
    }
}

fn prime(draw: &mut Draw, ranges: [std::ops::RangeInclusive<i64>; 3]) -> String {
    format!("isprime({})", draw.prime(draw.by(ranges)))
}

/// p − 1 divides a small factorial, and q − 1 has a larger prime.
fn one_smooth_prime(draw: &mut Draw) -> String {
    let (range, last) = (draw.by([11..=61, 37..=211, 101..=997]), draw.by([5, 7, 10]));
    let p = draw.until(|draw| draw.prime(range.clone()), |p| (1..=last).product::<i64>() % (p - 1) == 0);
    let q = draw.until(|draw| draw.prime(range.clone()), |q| (last + 1..*q).any(|r| is_prime(r) && (q - 1) % r == 0));
    format!("factor({})", p * q)
}

/// Both primes are above the factor base.
fn semiprime(draw: &mut Draw) -> String {
    let range = draw.by([17..=47, 41..=97, 89..=199]);
    let [p, q] = draw.until(|draw| [(); 2].map(|()| draw.prime(range.clone())), |[p, q]| p < q);
    format!("factor({})", p * q)
}

/// The prime is 1 modulo 4, 8 or 16.
fn square(draw: &mut Draw) -> String {
    let (range, step) = (draw.by([13..=61, 41..=137, 97..=449]), draw.by([4, 8, 16]));
    let prime = draw.until(|draw| draw.prime(range.clone()), |prime| prime % step == 1);
    let root = draw.int(prime.isqrt() + 1..=prime / 2);
    format!("sqrtmod({}, {prime})", root * root % prime)
}

/// It has a root modulo p, which from level 2 may be double.
fn congruence(draw: &mut Draw) -> String {
    let (prime, modulus) = draw.pick(draw.by([&[(3, 9), (5, 25)][..], &[(3, 27), (7, 49)], &[(3, 81), (5, 125)]]));
    let mut roots = draw.distinct::<2>(prime / 2).to_vec();
    roots.extend((draw.level() > 1).then(|| draw.int(0..=prime - 1)));
    let f = with_roots(&roots) + (x() * draw.int(0..=2) + draw.nonzero(3)) * prime;
    format!("roots({f}) mod {modulus}")
}

fn order(radicand: i64) -> Order {
    Order::generated_by(&Surd::new(vec![(radicand.into(), 1.into())]).into()).expect("the radicand is square-free")
}

fn element(draw: &mut Draw, order: &Order, size: i64) -> Element {
    draw.until(|draw| [draw.int(1..=size).into(), draw.nonzero(size).into()], |element| !order.is_unit(element))
}

/// The call, with roots as a course writes them.
fn written(function: &str, elements: &[Element], radicand: i64) -> String {
    let root = if radicand == -1 { "I".to_owned() } else { format!("sqrt({radicand})") };
    let text = |[a, b]: &Element| {
        let b = b.to_i64().unwrap_or_default();
        match (*a == 0, b) {
            (_, 0) => a.to_string(),
            (true, _) => format!("{}{root}", super::draw::times(b)),
            _ => format!("{a} {}{root}", super::draw::plus_times(b)),
        }
    };
    format!("{function}({}) in Z[{root}]", super::draw::joined(elements.iter().map(text), ", "))
}

fn euclidean(draw: &mut Draw, function: &str, problem: fn(&mut Draw, &str, i64) -> String) -> String {
    let radicand = draw.pick(&[-2, 2, 3][..draw.level()]);
    problem(draw, function, radicand)
}

/// Two multiples of a small element, the first with the larger norm, and neither a multiple of the other.
fn on_pair(draw: &mut Draw, function: &str, radicand: i64) -> String {
    let (order, size) = (order(radicand), draw.by([3, 5, 8]));
    let common = element(draw, &order, draw.by([2, 2, 3]));
    let pair = |draw: &mut Draw| [(); 2].map(|()| order.multiply(&common, &element(draw, &order, size)));
    let suits =
        |[a, b]: &[Element; 2]| order.norm(a).abs() > order.norm(b).abs() && order.exact_quotient(a, b).is_none();
    written(function, &draw.until(pair, suits), radicand)
}

/// One time in three it is rational.
fn on_element(draw: &mut Draw, function: &str, radicand: i64, sizes: [i64; 3]) -> String {
    let (order, size) = (order(radicand), draw.by(sizes));
    let drawn = if draw.one_in(3) { order.small(draw.int(2..=3 * size)) } else { element(draw, &order, size) };
    written(function, &[drawn], radicand)
}

/// A product of two, three or four small primes.
fn on_product(draw: &mut Draw, function: &str, radicand: i64) -> String {
    let order = order(radicand);
    let is_prime = |drawn: &Element| indivisible(|context| order.is_prime(drawn, context));
    let primes: Vec<_> = (0..=draw.level()).map(|_| draw.until(|draw| element(draw, &order, 3), is_prime)).collect();
    written(function, &[primes.iter().fold(order.one(), |product, prime| order.multiply(&product, prime))], radicand)
}
