//! Certificates, Hilbert polynomials, geometry, series and sums.

use super::Topic;
use super::draw::{Draw, Small, joined, letter, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("certificate", cofactors),
    Topic::new("syzygies", syzygies).also(&["syzygy"]),
    Topic::new("parameters", parameters),
    Topic::new("hilbertfunction", |draw| format!("hilbertfunction([{}], {})", monomials(draw, true), draw.int(3..=5))),
    Topic::new("hilbertseries", |draw| format!("hilbertseries([{}])", monomials(draw, true))),
    Topic::new("hilbertpolynomial", |draw| format!("hilbertpolynomial([{}])", monomials(draw, true)))
        .also(&["hilbert"]),
    Topic::new("homogenize", homogenize),
    Topic::new("implicitize", implicitize),
    Topic::new("vanishingideal", points),
    Topic::new("jacobian", jacobian),
    Topic::new("singularlocus", singular).also(&["singularities"]),
    Topic::new("symmetrize", symmetric).also(&["symmetric"]),
];

pub const SERIES: &[Topic] = &[
    Topic::new("series", series).also(&["powerseries"]),
    Topic::new("pade", pade).also(&["padé"]),
    Topic::new("recurrence", recurrence).also(&["berlekampmassey"]),
    Topic::new("integrate", integral).also(&["integral"]),
    Topic::new("summation", |draw| format!("sum({}, k, 1, n)", in_letter(draw, "k"))).also(&["sums"]),
];

fn z() -> Small {
    letter("z")
}

/// The member needs as many new polynomials as the level says.
fn cofactors(draw: &mut Draw) -> String {
    let [a, b, c] = [(); 3].map(|()| draw.nonzero(3));
    let (f, g) = (x().power(2) + y() * a, x() * y() + b);
    let new = y() * &f - x() * &g;
    let member = match draw.level() {
        1 => (y() + c) * &f + &g,
        2 => new + f.clone() * c,
        _ => (y() + c) * new + g.clone() * b,
    };
    format!("cofactors({member}, [{f}, {g}])")
}

fn syzygies(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(3);
    let generators = match draw.level() {
        1 => monomials(draw, false),
        2 => joined([(x() + a) * y(), (x() + a) * (x() + b), y() * (x() + b)], ", "),
        _ => joined([x().power(2) + y() * a, x() * y() + z() * (a * b), x() * z() * b - y().power(2)], ", "),
    };
    format!("syzygies([{generators}])")
}

fn parameters(draw: &mut Draw) -> String {
    let ([m, n], a, b) = (draw.distinct(4), letter("a"), letter("b"));
    let generators = match draw.level() {
        1 => [a * x() + m, x() * y() + n],
        2 => [a * x() + y() * m, x() * y() + b * n],
        _ => [x().power(2) + a * y() + m, b * x() + y() * n],
    };
    format!("groebner([{}], vars: [x, y])", joined(generators, ", "))
}

/// One more than the level, of which none divides another.
fn monomials(draw: &mut Draw, has_third: bool) -> String {
    let count = draw.level() as i64 + 1;
    let (mut across, mut list) = (draw.int(0..=1), Vec::new());
    let heights = Vec::from_iter((0..count).map(|_| draw.int(1..=2)));
    let mut up = heights.iter().sum::<i64>() - draw.int(0..=1) * heights[0];
    for height in heights.into_iter().rev() {
        let third = if has_third && list.is_empty() { z() } else { 1.into() };
        list.push(x().power(across) * y().power(up) * third);
        (across, up) = (across + draw.int(1..=2), up - height);
    }
    joined(list, ", ")
}

fn homogenize(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(4);
    match draw.level() {
        1 => format!("homogenize({}, z)", x().power(3) + x() * y() * a + y() * b + 1),
        2 => format!("homogenize([{}, {}], z)", x().power(2) + y() * a, x() * y() + b),
        _ => format!("homogenize([{}, {}], w)", y() + x().power(2) * a, z() + x().power(3) * b),
    }
}

fn implicitize(draw: &mut Draw) -> String {
    let (t, [a, b]) = (letter("t"), draw.distinct(4));
    match draw.level() {
        1 => format!("implicitize(x = {}, y = {})", t.clone() + a, t.power(2) + t * b),
        2 => format!("implicitize(x = {}, y = {b}/({}))", t.power(2), t + a),
        _ => format!("implicitize(x = {a}/(t^2 + 1), y = {}/(t^2 + 1))", t * b),
    }
}

fn points(draw: &mut Draw) -> String {
    let grid = (-1..=2).flat_map(|a| (-1..=2).map(move |b| (a, b)));
    let count = draw.level() + 1;
    let mut points = draw.random.choose_multiple(grid, count);
    points.sort_unstable();
    format!("vanishingideal({points:?})")
}

fn jacobian(draw: &mut Draw) -> String {
    let ([a, b], power) = (draw.distinct(4), draw.by([1, 2, 3]));
    let last = if draw.level() == 3 { z() } else { 1.into() };
    format!("jacobian([{}, {}])", x().power(2) * y().power(power) + y() * a, x().power(power) * b + x() * y() * last)
}

fn singular(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(4);
    let curve = match draw.level() {
        1 => y().power(2) - x().power(3) * a - x().power(2) * b,
        2 => y().power(2) - (x() - a).power(2) * (x() - b),
        _ => (y() - b).power(2) - (x() - a).power(2) * z(),
    };
    format!("singularlocus([{curve}])")
}

fn symmetric(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(4);
    let f = match draw.level() {
        1 => (x().power(2) + y().power(2)) * a + x() * y() * b,
        2 => (x().power(3) + y().power(3)) * a + x() * y() * b,
        _ => (x().power(3) + y().power(3) + z().power(3)) * a + (x().power(2) + y().power(2) + z().power(2)) * b,
    };
    format!("symmetrize({f})")
}

fn series(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(3);
    let below = x().power(2) * b + x() * a + 1;
    match draw.level() {
        1 => format!("series(1/({below}), 4)"),
        2 => format!("series(({})/({below}), {})", x() * draw.nonzero(2) + 5, draw.int(5..=6)),
        _ => format!("series(sqrt({}), 4)", x().power(2) * (4 * b) + x() * (4 * a) + 1),
    }
}

/// The first terms of a fraction in lowest terms.
fn pade(draw: &mut Draw) -> String {
    let ([a, b], [m, n]) = (draw.distinct(3), draw.by([[1, 1], [1, 2], [2, 2]]));
    let (first, c) = (draw.pick(&[1, 4, 5]), if n == 2 { draw.nonzero(2) } else { 0 });
    let mut terms = vec![first, b];
    for index in 2..=m + n {
        terms.push(a * terms[index - 1] + c * terms[index - 2] + i64::from(index == m));
    }
    let f = terms.iter().rev().fold(Small::from(0), |f, &term| f * x() + term);
    format!("pade({f}, {m}, {n})")
}

fn recurrence(draw: &mut Draw) -> String {
    let order = draw.by([2, 2, 3]);
    let factors = Vec::from_iter((0..order).map(|_| draw.nonzero(draw.by([2, 3, 2]))));
    let mut terms = Vec::from_iter((0..order).map(|_| draw.int(1..=3)));
    for start in 0..order + 2 {
        terms.push(factors.iter().zip(&terms[start..]).map(|(factor, term)| factor * term).sum());
    }
    format!("recurrence({terms:?})")
}

/// Its degree is the level.
fn in_letter(draw: &mut Draw, name: &str) -> Small {
    (0..draw.level()).fold(draw.int(1..=6).into(), |f: Small, _| f * letter(name) + draw.int(-3..=3))
}

fn integral(draw: &mut Draw) -> String {
    let f = in_letter(draw, "x") * x() + draw.nonzero(5);
    if draw.level() < 3 { format!("integrate({f})") } else { format!("integrate({f}, x, {}, 2)", draw.int(-1..=1)) }
}
