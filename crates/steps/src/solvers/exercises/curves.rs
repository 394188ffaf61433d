//! Discrete logarithms by each method, and elliptic curves.

use algebra::elliptic::Curve;
use kernel::indivisible;

use super::Topic;
use super::draw::{Draw, field_of, is_prime, power_modulo};
use crate::prelude::*;

pub const TOPICS: &[Topic] = &[
    Topic::new("pohlighellman", smooth_logarithm).by("pohlighellman"),
    Topic::new("rhologarithm", subgroup_logarithm).also(&["dlogrho"]).by("rho"),
    Topic::new("indexcalculus", |draw| logarithm(draw, [29..=79, 83..=199, 211..=499], is_prime)).by("indexcalculus"),
    Topic::new("pointaddition", addition).also(&["curve", "curves", "ellipticcurves"]),
    Topic::new("doubleandadd", multiple).also(&["pointmultiples"]),
    Topic::new("pointorder", |draw| on_point(draw, |_, _, [x, y]| format!("order(({x}, {y}))"))),
    Topic::new("curvelogarithm", point_logarithm).also(&["ecdlp"]).by("babygiant"),
    Topic::new("curvepoints", |draw| format!("elements({})", name(&small_curve(draw)))),
    Topic::new("curvesize", |draw| format!("size({})", name(&small_curve(draw)))).also(&["pointcounting"]).by("table"),
    Topic::new("mestre", mestre).by("mestre"),
    Topic::new("weil", weil).by("weil"),
    Topic::new("curvediscriminant", |draw| format!("discriminant({})", rational_curve(draw))),
    Topic::new("jinvariant", |draw| format!("jinvariant({})", rational_curve(draw))),
    Topic::new("torsion", torsion).also(&["nagelllutz"]),
];

type Ranges = [std::ops::RangeInclusive<i64>; super::LEVELS];

/// To a primitive root, modulo a prime that suits.
fn logarithm(draw: &mut Draw, primes: Ranges, suits: fn(i64) -> bool) -> String {
    let prime = draw.until(|draw| draw.sized(primes.clone()), |&n| suits(n));
    let is_primitive = |base: &i64| (1..prime - 1).all(|k| (prime - 1) % k != 0 || power_modulo(*base, k, prime) != 1);
    let bases: Vec<_> = (2..prime).filter(is_primitive).take(3).collect();
    let base = draw.pick(&bases);
    format!("dlog({base}, {}, {prime})", power_modulo(base, draw.int(8..=prime - 2), prime))
}

fn smooth_logarithm(draw: &mut Draw) -> String {
    // Every prime of p - 1 divides 210, and no power of 2 is all of it.
    logarithm(draw, [13..=43, 61..=151, 163..=491], |n| {
        is_prime(n) && n != 17 && n != 257 && power_modulo(210, 9, n - 1) == 0
    })
}

/// The squares modulo 2q + 1 have the prime order q.
fn subgroup_logarithm(draw: &mut Draw) -> String {
    let prime = draw.pick(draw.by([&[23, 47, 59][..], &[83, 107, 167], &[179, 227, 263, 347, 359, 383]]));
    let base = power_modulo(draw.int(2..=7), 2, prime);
    format!("dlog({base}, {}, {prime})", power_modulo(base, draw.int(3..=prime / 2 - 1), prime))
}

fn curve_modulo(draw: &mut Draw, prime: i64) -> Curve {
    let pair = |draw: &mut Draw| [(); 2].map(|()| draw.int(0..=(prime - 1).min(12)));
    let [a, b] = draw.until(pair, |[a, b]| (4 * a.pow(3) + 27 * b * b) % prime != 0);
    Curve { ring: field_of(prime), coefficients: [0, 0, 0, a, b].map(Scalar::from) }
}

fn small_curve(draw: &mut Draw) -> Curve {
    let prime = draw.prime(draw.by([5..=11, 11..=17, 19..=31]));
    curve_modulo(draw, prime)
}

fn over(curve: &Curve, size: &Integer) -> String {
    let [.., a, b] = curve.coefficients.each_ref().map(|coefficient| Integers.typed(coefficient));
    format!("curve({a}, {b}, GF({size}))")
}

fn name(curve: &Curve) -> String {
    over(curve, &curve.ring.size())
}

fn whole(point: &[Scalar; 2]) -> [Integer; 2] {
    point.each_ref().map(|coordinate| Integers.typed(coordinate))
}

/// A problem on a small curve and a point of order at least 5.
fn on_point(draw: &mut Draw, problem: fn(&mut Draw, &Curve, [Integer; 2]) -> String) -> String {
    let drawn = |draw: &mut Draw| {
        let curve = small_curve(draw);
        let point = draw.pick(&indivisible(|context| curve.points(context)));
        (indivisible(|context| curve.order(&point, context)), point, curve)
    };
    let (_, point, curve) = draw.until(drawn, |(order, ..)| order.as_ref().is_some_and(|order| *order >= 5));
    format!("{} in {}", problem(draw, &curve, whole(&point.expect("infinity has the order 1"))), name(&curve))
}

/// A multiple of the point that is not infinity.
fn finite_multiple(draw: &mut Draw, curve: &Curve, point: &[Integer; 2]) -> [Integer; 2] {
    let point = Some(point.each_ref().map(Scalar::from));
    let multiple = |draw: &mut Draw| indivisible(|context| curve.multiple(&point, &draw.int(2..=40).into(), context));
    whole(&draw.until(multiple, |found| found.is_some() && *found != point).expect("it is not infinity"))
}

fn addition(draw: &mut Draw) -> String {
    on_point(draw, |draw, curve, point| {
        let other = |draw: &mut Draw| finite_multiple(draw, curve, &point);
        let [u, v] = if draw.is_special() { point.clone() } else { draw.until(other, |[x, _]| *x != point[0]) };
        format!("({}, {}) + ({u}, {v})", point[0], point[1])
    })
}

fn multiple(draw: &mut Draw) -> String {
    on_point(draw, |draw, _, [x, y]| format!("{}*({x}, {y})", draw.sized([2..=4, 5..=10, 11..=30])))
}

fn point_logarithm(draw: &mut Draw) -> String {
    on_point(draw, |draw, curve, point| {
        let ([u, v], [x, y]) = (finite_multiple(draw, curve, &point), point);
        format!("dlog(({x}, {y}), ({u}, {v}))")
    })
}

fn mestre(draw: &mut Draw) -> String {
    let prime = draw.prime(draw.by([53..=97, 101..=199, 211..=499]));
    format!("size({})", name(&curve_modulo(draw, prime)))
}

fn weil(draw: &mut Draw) -> String {
    let (prime, degree) = (draw.pick(&[5, 7]), draw.sized([2..=2, 3..=4, 5..=6]));
    format!("size({})", over(&curve_modulo(draw, prime), &prime.pow(degree as u32).into()))
}

fn rational_curve(draw: &mut Draw) -> String {
    let size = draw.by([3, 7, 3]);
    let [a, b] = draw.until(|draw| [(); 2].map(|()| draw.int(-size..=size)), |[a, b]| 4 * a.pow(3) + 27 * b * b != 0);
    match draw.level() {
        // Its discriminant is -64a³ - 27(4b + 1)², which is odd.
        3 => format!("curve([0, 0, 1, {a}, {b}], Q)"),
        _ => format!("curve({a}, {b}, Q)"),
    }
}

/// Through a point with whole coordinates, so that there is a candidate to test.
fn torsion(draw: &mut Draw) -> String {
    let size = draw.by([2, 3, 5]);
    let pair = |draw: &mut Draw| {
        let [a, x, y] = [2 * size, size, size].map(|size| draw.int(-size..=size));
        [a, y * y - x.pow(3) - a * x]
    };
    let [a, b] = draw.until(pair, |[a, b]| 4 * a.pow(3) + 27 * b * b != 0);
    format!("torsion(curve({a}, {b}, Q))")
}
