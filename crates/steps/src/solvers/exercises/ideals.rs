//! Division in several variables, Gröbner bases and what they decide.

use super::Topic;
use super::draw::{Draw, Small, joined, letter, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("multidivision", division).also(&["multivariatedivision"]),
    Topic::new("spoly", |draw| format!("spoly({})", joined(&generators(draw)[..2], ", "))),
    Topic::new("isgroebner", basis_test),
    Topic::new("groebner", |draw| on_generators(draw, "groebner", ""))
        .also(&["gröbner", "buchberger"])
        .by("buchberger"),
    Topic::new("minimalbasis", |draw| on_generators(draw, "groebner", ", order: lex, basis: minimal")),
    Topic::new("f4", |draw| on_generators(draw, "groebner", "")).by("f4"),
    Topic::new("membership", membership).also(&["member"]),
    Topic::new("implicitization", implicitization).also(&["eliminate"]),
    Topic::new("intersection", intersection).also(&["intersect"]),
    Topic::new("coloring", coloring).also(&["colouring"]),
];

/// Binomials, whose S-polynomials stay short.
fn generators(draw: &mut Draw) -> Vec<Small> {
    let [a, b, c] = [(); 3].map(|()| draw.nonzero(3));
    match (draw.level(), draw.one_in(2)) {
        (1, true) => vec![x().power(2) + y() * a, x() * y() + b],
        (1, false) => vec![x() * y() + x() * a, y().power(2) + x() * b],
        (2, true) => vec![x().power(2) * y() + a, x() * y().power(2) + x() * b],
        (2, false) => vec![x().power(2) + y().power(2) * a + c, x() * y() + b],
        (_, true) => vec![x().power(3) + x() * y() * a, x().power(2) * y() + y().power(2) * a + x() * b],
        (_, false) => vec![x() * y() + letter("z") * a, x() * letter("z") + y() * b, y() * letter("z") + x() * c],
    }
}

fn on_generators(draw: &mut Draw, function: &str, options: &str) -> String {
    format!("{function}([{}]{options})", joined(generators(draw), ", "))
}

/// One time in three it is a basis, whose one pair still has to be divided.
fn basis_test(draw: &mut Draw) -> String {
    if !draw.one_in(3) {
        return on_generators(draw, "isgroebner", "");
    }
    let [a, b] = draw.distinct(4);
    format!("isgroebner([{}, {}])", (x() + a) * (y() + b), (y() + b) * (y().power(draw.by([1, 1, 2])) + a))
}

/// A member of the ideal of the first two generators.
fn combination(draw: &mut Draw, generators: &[Small]) -> Small {
    (y() * draw.int(1..=2) + draw.int(-2..=2)) * &generators[0] + x() * draw.nonzero(2) * &generators[1]
}

fn division(draw: &mut Draw) -> String {
    let divisors = generators(draw);
    let f = combination(draw, &divisors) + y() * draw.nonzero(3) + draw.nonzero(4);
    format!("divide({f}, [{}], order: {})", joined(divisors, ", "), draw.by(["grlex", "lex", "grevlex"]))
}

fn membership(draw: &mut Draw) -> String {
    let ideal = generators(draw);
    format!("member({}, [{}])", combination(draw, &ideal) + draw.int(0..=1), joined(ideal, ", "))
}

fn implicitization(draw: &mut Draw) -> String {
    let (t, [a, b]) = (letter("t"), draw.distinct(3));
    let [first, second] = match draw.level() {
        1 => [t.clone() + a, t.power(2) + b],
        2 => [t.power(2) + a, t.power(2) * b + &t],
        _ => [t.power(2) + a, t.power(3) + t * b],
    };
    format!("eliminate([{}, {}], [t])", x() - first, y() - second)
}

fn intersection(draw: &mut Draw) -> String {
    let [a, b, c] = [(); 3].map(|()| draw.int(1..=4));
    match draw.level() {
        1 => format!("intersect([{}], [{}])", x().power(a + 1) * y(), x() * y().power(b + 1)),
        2 => format!("intersect([{}, y], [{}])", x() - a, x() + y() * b),
        _ => format!("intersect([x, {}], [{}, {}])", y() - c, x() - a, y() + b),
    }
}

/// A cycle with some chords. Now and then they leave no colouring.
fn coloring(draw: &mut Draw) -> String {
    let count = draw.by([5, 6, 7]);
    let chords = (1..count).flat_map(|a| (a + 2..=count).map(move |b| (a, b))).filter(|&edge| edge != (1, count));
    let mut edges = draw.random.choose_multiple(chords, draw.level() + 1);
    edges.extend((1..count).map(|a| (a, a + 1)).chain([(1, count)]));
    edges.sort_unstable();
    format!("coloring({edges:?}, 3, given: [(1, 0), (2, 1)])")
}
