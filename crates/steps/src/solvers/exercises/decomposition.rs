//! Radicals, components and quotient rings.

use super::Topic;
use super::draw::{Draw, Small, joined, letter, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("idealradical", |draw| format!("radical([{}])", joined(with_repeats(draw), ", "))),
    Topic::new("components", |draw| format!("components([{}])", joined(reducible(draw), ", ")))
        .also(&["minimalprimes"]),
    Topic::new("primary", |draw| format!("primary([{}])", joined(with_embedded(draw), ", ")))
        .also(&["primarydecomposition"]),
    Topic::new("primeideal", prime_test),
    Topic::new("varieties", |draw| format!("solve({} = 0, components: true)", joined(reducible(draw), " = 0, "))),
    Topic::new("multiplicities", tangency),
    Topic::new("quotientbasis", |draw| format!("basis({})", quotient(draw))).also(&["standardmonomials"]),
    Topic::new("multiplicationmatrix", |draw| {
        format!("multiplicationmatrix({}, {})", draw.pick(&[x(), y(), x() + y()]), quotient(draw))
    }),
];

fn with_repeats(draw: &mut Draw) -> Vec<Small> {
    let ([a, b, c], shift) = ([(); 3].map(|()| draw.int(1..=3)), draw.nonzero(3));
    match draw.level() {
        1 => vec![x().power(a + 1) * y().power(b), y().power(c) * letter("z").power(2)],
        2 => vec![(x() + shift).power(2) * (x() - shift), (y() - x() * a).power(2)],
        _ => vec![x().power(2) + y().power(2) - a * a, y() * shift - a * shift],
    }
}

fn reducible(draw: &mut Draw) -> Vec<Small> {
    let ([a, b], z) = (draw.distinct(4), letter("z"));
    match draw.level() {
        1 => vec![(x() + a) * y(), (x() + a) * (z + b)],
        2 => vec![x() * (y() + a), (y() + a) * (z.clone() + b), x() * z],
        _ => vec![x() * &z - y().power(2) * a, x() * (x() * b - y())],
    }
}

fn with_embedded(draw: &mut Draw) -> Vec<Small> {
    let ([a, b], shift) = ([(); 2].map(|()| draw.int(1..=4)), draw.nonzero(4));
    match draw.level() {
        1 => vec![x().power(a + 1), x() * y().power(b)],
        2 => vec![x().power(2) * (x() + shift), x() * y().power(b)],
        _ => vec![x().power(2) * (y() + shift), x() * (y() + shift).power(2), x() * letter("z").power(b)],
    }
}

/// Half of them are prime.
fn prime_test(draw: &mut Draw) -> String {
    let (root, shift) = (draw.int(1..=4), draw.nonzero(3));
    let square = if draw.one_in(2) { root * root } else { root * root + 1 };
    let generators = match draw.level() {
        1 => vec![x().power(2) - square, y() + shift],
        2 => vec![x() * y() - square * shift, y() - x() * shift],
        _ => vec![x().power(2) - y().power(2) * square, letter("z") - x() * y() * shift],
    };
    format!("isprime(ideal({}))", joined(generators, ", "))
}

/// A curve and a line or parabola that touches it.
fn tangency(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(3);
    let (first, second) = match draw.level() {
        1 => (x().power(2) + b, x() * (2 * a) - a * a + b),
        2 => (x().power(3) - x().power(2) * a + x() + b, x() + b),
        _ => (x().power(2) * (x() - a).power(2) + x() * b, x() * b),
    };
    format!("solve(y = {first}, y = {second}, multiplicities: true)")
}

fn quotient(draw: &mut Draw) -> String {
    let [a, b] = [(); 2].map(|()| draw.nonzero(3));
    let relations = match draw.level() {
        1 => [x().power(2) + y() * a, y().power(2) + b],
        2 => [x().power(2) + y() * a, x() * y() + b],
        _ => [x().power(2) + y().power(2) + a, x() * y() + b],
    };
    format!("Q[x, y]/({})", joined(relations, ", "))
}
