//! School algebra: expressions to work out, and polynomials to factor.

use super::Topic;
use super::draw::{Draw, Small, gcd, letter, plus_times, times, with_roots, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("fractions", fractions),
    Topic::new("powers", powers).also(&["exponents"]),
    Topic::new("radicals", radicals).also(&["surds"]),
    Topic::new("rationalise", rationalise).also(&["rationalize"]),
    Topic::new("liketerms", like_terms).also(&["simplify"]),
    Topic::new("expand", expand).also(&["products"]),
    Topic::new("binomial", binomial),
    Topic::new("rationalexpressions", rational_expressions),
    Topic::new("residues", residues),
    Topic::new("finitefields", finite_fields),
];

pub const FACTORING: &[Topic] = &[
    Topic::new("commonfactor", common_factor),
    Topic::new("squares", squares).also(&["differenceofsquares"]),
    Topic::new("perfectsquare", perfect_square),
    Topic::new("cubes", cubes),
    Topic::new("trinomials", trinomials).also(&["sumandproduct", "sumproduct"]),
    Topic::new("acmethod", split_middle),
    Topic::new("grouping", grouping),
    Topic::new("newvariable", new_variable),
    Topic::new("rationalroots", |draw| format!("factor({})", with_rational_roots(draw))),
    Topic::new("schoolfactoring", |draw| {
        draw.pick::<fn(&mut Draw) -> String>(&[squares, perfect_square, cubes, trinomials, split_middle, grouping])(
            draw,
        )
    })
    .by("school"),
    Topic::new("completesquare", complete_square),
];

pub const RADICANDS: [i64; 6] = [2, 3, 5, 6, 7, 10];

/// Two fractions in lowest terms with different denominators, added or subtracted.
fn sum_of_fractions(draw: &mut Draw, largest: i64) -> String {
    let [b, d] = draw.until(|draw| [(); 2].map(|()| draw.int(2..=largest)), |[b, d]| b != d);
    format!("{}/{b} {} {}/{d}", draw.coprime_to(b, 1..=b), draw.pick(&['+', '-']), draw.coprime_to(d, 1..=d))
}

fn fractions(draw: &mut Draw) -> String {
    let (sum, below) = (sum_of_fractions(draw, draw.by([9, 12, 6])), draw.int(2..=7));
    match draw.level() {
        1 => sum,
        2 => format!("({sum})*({}/{below})", draw.coprime_to(below, 2..=9)),
        _ => format!("({sum})/({})", sum_of_fractions(draw, 6)),
    }
}

fn powers(draw: &mut Draw) -> String {
    let ([a, b, c], base) = (draw.until(|draw| [(); 3].map(|()| draw.int(2..=6)), |[_, b, c]| b != c), draw.int(2..=3));
    match draw.level() {
        1 => format!("x^{a}*(x^{b})^{}", draw.int(2..=4)),
        2 => format!("({base}*x^{a})^{}*x^{b}/x^{c}", draw.int(2..=3)),
        _ => format!("({base}*x^{a}*y)^3*({base}*x^{b}*y^{c})^(-2)"),
    }
}

fn radicals(draw: &mut Draw) -> String {
    let (radicand, [a, b]) =
        (draw.pick(&RADICANDS), draw.until(|draw| [draw.int(2..=6), draw.int(2..=5)], |[a, b]| a != b));
    let (first, second) = (a * a * radicand, b * b * radicand);
    match draw.level() {
        1 => format!("sqrt({first})"),
        2 => format!("{}sqrt({first}) {}sqrt({second})", times(draw.int(1..=3)), plus_times(draw.nonzero(3))),
        _ => format!("({a} + sqrt({radicand}))*({} - sqrt({second}))", draw.int(1..=5)),
    }
}

fn rationalise(draw: &mut Draw) -> String {
    let [m, n] = draw.until(|draw| [(); 2].map(|()| draw.pick(&RADICANDS)), |[m, n]| m != n);
    let (multiple, whole, sign) = (draw.int(1..=5), draw.int(1..=4), draw.pick(&['+', '-']));
    match draw.level() {
        1 => format!("{}/sqrt({m})", multiple * draw.pick(&[1, m])),
        2 => format!("{}/({whole} {sign} sqrt({m}))", multiple * (whole * whole - m).abs()),
        _ => format!("({}sqrt({m}) + sqrt({n}))/(sqrt({m}) - sqrt({n}))", times(draw.int(1..=2))),
    }
}

fn like_terms(draw: &mut Draw) -> String {
    let [f, g, h] = [(); 3].map(|()| {
        let leading = draw.int(1..=4);
        draw.polynomial(leading, draw.by([1, 2, 2]), 6)
    });
    let start = format!("{}({f}) {}({g})", times(draw.int(2..=5)), plus_times(-draw.int(1..=4)));
    if draw.level() < 3 { start } else { format!("{start} - x*({h})") }
}

fn expand(draw: &mut Draw) -> String {
    let (first, degree) = (draw.linear(1..=draw.by([1, 3, 3]), 7), draw.by([1, 1, 2]));
    let (leading, other) = (draw.sized([1..=1, 2..=4, 1..=3]), draw.linear(1..=2, 4));
    let product = format!("({first})*({})", draw.polynomial(leading, degree, 6));
    if draw.level() < 3 { product } else { format!("{product} - ({other})^2") }
}

fn binomial(draw: &mut Draw) -> String {
    let base = match draw.level() {
        1 => draw.linear(1..=3, 7),
        2 => draw.linear(1..=3, 4),
        _ => x() * draw.int(1..=2) + draw.pick(&[y(), 1.into()]) * draw.nonzero(3),
    };
    format!("({base})^{}", draw.sized([2..=2, 3..=3, 4..=5]))
}

fn rational_expressions(draw: &mut Draw) -> String {
    let [a, b, c, d] = draw.distinct(5);
    let [first, second] = [with_roots(&[a, b]), with_roots(&[a, c])];
    match draw.level() {
        1 => format!("({first})/({second})"),
        2 => format!("{}/({}) {} {}/({first})", draw.int(1..=4), x() - a, draw.pick(&['+', '-']), draw.int(1..=6)),
        _ => format!("(({first})/({}))/(({second})/({}))", x() - d, with_roots(&[c, d])),
    }
}

fn residues(draw: &mut Draw) -> String {
    let modulus = draw.sized([5..=12, 11..=20, 13..=31]);
    let [a, b, c] = [(); 3].map(|()| draw.int(modulus + 1..=5 * modulus));
    match draw.level() {
        1 => format!("({a}*{b} + {c}) mod {modulus}"),
        2 => format!("({a}^2 - {b}*{c}) mod {modulus}"),
        _ => format!("({a} + {b}/{}) mod {modulus}", draw.coprime_to(modulus, 2..=modulus - 2)),
    }
}

fn finite_fields(draw: &mut Draw) -> String {
    let (prime, degree) = draw.by([(3, 2), (2, 3), (5, 2)]);
    let modulus = draw.irreducible_modulo(prime, degree);
    let [f, g] = [(); 2].map(|()| {
        let (leading, degree) = (draw.int(1..=prime - 1), draw.int(1..=degree - 1));
        draw.polynomial(leading, degree, prime).modulo(prime)
    });
    let operator = draw.by(['*', '*', '/']);
    format!("({f}){operator}({g}) in GF({prime})[x]/({modulus})").replace('x', "a")
}

fn common_factor(draw: &mut Draw) -> String {
    let common = x().power(draw.sized([0..=1, 1..=3, 1..=2])) * draw.int(2..=9);
    let (a, b) = (draw.int(1..=5), draw.nonzero(5));
    let f = match draw.level() {
        1 => common * draw.linear(1..=4, 7),
        2 => common * draw.irreducible(1, 2, 5),
        _ => common * y().power(draw.int(1..=2)) * (x() * a + y() * b + draw.coprime_to(gcd(a, b), -5..=5)),
    };
    format!("factor({f})")
}

/// a·x and b, or at level 3 perhaps b·y, with a and b coprime and positive.
fn two_terms(draw: &mut Draw, sizes: [i64; 2]) -> [Small; 2] {
    let a = draw.int(1..=sizes[0]);
    let second = if draw.level() == 3 && draw.one_in(2) { y() } else { 1.into() };
    [x() * a, second * draw.coprime_to(a, 1..=sizes[1])]
}

fn squares(draw: &mut Draw) -> String {
    let [a, b] = two_terms(draw, draw.by([[2, 12], [7, 9], [3, 3]]));
    let exponent = if draw.level() == 3 && draw.one_in(2) { 4 } else { 2 };
    let common = if draw.level() == 3 && exponent == 2 { x() * draw.int(2..=5) } else { 1.into() };
    format!("factor({})", common * (a.power(exponent) - b.power(exponent)))
}

fn perfect_square(draw: &mut Draw) -> String {
    let [a, b] = two_terms(draw, draw.by([[1, 12], [5, 7], [3, 4]]));
    let (base, exponent) = (a + b * draw.sign(), if draw.level() == 3 && draw.one_in(3) { 3 } else { 2 });
    format!("factor({})", base.power(exponent) * if exponent == 2 { draw.sized([1..=1, 1..=1, 2..=3]) } else { 1 })
}

fn cubes(draw: &mut Draw) -> String {
    let [a, b] = two_terms(draw, draw.by([[1, 10], [5, 5], [3, 4]]));
    let common = if draw.level() == 3 { x().power(draw.int(0..=1)) * draw.int(2..=3) } else { 1.into() };
    format!("factor({})", common * (a.power(3) + b.power(3) * draw.sign()))
}

fn trinomials(draw: &mut Draw) -> String {
    let [p, q] = draw.until(|draw| draw.distinct(draw.by([7, 12, 9])), |[p, q]| p.abs() != q.abs());
    let f = match draw.level() {
        1 => with_roots(&[-p.abs(), -q.abs()]),
        2 => with_roots(&[p, q]),
        _ if draw.one_in(2) => (x() - y() * p) * (x() - y() * q),
        _ => with_roots(&[0, p, q]) * draw.int(2..=4),
    };
    format!("factor({f})")
}

fn split_middle(draw: &mut Draw) -> String {
    let size = draw.by([4, 5, 7]);
    let first = draw.linear(2..=draw.by([3, 3, 5]), size);
    let is_plain = |second: &Small| *second != first && second.at(0) + first.at(0) != 0.into();
    let second = draw.until(|draw| draw.linear(draw.by([1..=1, 2..=4, 2..=5]), size), is_plain);
    format!("factor({})", first * second * draw.sized([1..=1, 1..=1, 1..=3]))
}

fn grouping(draw: &mut Draw) -> String {
    let ([a, b], size) = (draw.distinct(6), draw.int(1..=4));
    let f = match draw.level() {
        1 => (x() + a) * (y() + b),
        2 => (x().power(2) + draw.pick(&[size, size + 4, -size * size])) * draw.linear(1..=3, 5),
        _ if draw.one_in(2) => (x() + a).power(2) - (y() * size).power(2),
        _ => (letter("a") * size + letter("b") * draw.coprime_to(size, -3..=3)) * (x() + y() * b),
    };
    format!("factor({f})")
}

/// (x² − p)(x² − q), where p is a square, and q is another one at level 1.
pub fn biquadratic(draw: &mut Draw) -> Small {
    let [a, b] = draw.until(|draw| [draw.int(1..=5), draw.int(1..=8)], |[a, b]| a != b);
    let other = match draw.level() {
        1 => b * b,
        _ => draw.pick(&[-b - 1, 2, 3, 5]),
    };
    (x().power(2) * draw.by([1, 1, if a % 2 == 1 { 4 } else { 1 }]) - a * a) * (x().power(2) - other)
}

fn new_variable(draw: &mut Draw) -> String {
    if draw.level() == 3 && draw.one_in(2) {
        return format!(
            "factor({})",
            (x().power(3) - draw.nonzero(2).pow(3)) * (x().power(3) + draw.pick(&[2, 3, -2, 27]))
        );
    }
    format!("factor({})", biquadratic(draw))
}

/// Level 2 may repeat a root, and level 3 has a fraction among them and may leave a quadratic.
pub fn with_rational_roots(draw: &mut Draw) -> Small {
    let [a, b, c] = draw.until(|draw| draw.distinct(4), |[a, b, c]| (a + b) * (a + c) * (b + c) != 0);
    match draw.level() {
        1 => with_roots(&[a, b, c]),
        2 => with_roots(&[a, b, c, draw.pick(&[a, 1, -1])]),
        _ if draw.one_in(2) => draw.linear(2..=3, 3) * (x() - a) * draw.irreducible(1, 2, 3),
        _ => draw.linear(2..=2, 3) * draw.linear(3..=3, 2) * (x() - a),
    }
}

fn complete_square(draw: &mut Draw) -> String {
    let (shift, rest) = (draw.nonzero(6), draw.nonzero(9));
    let f = match draw.level() {
        1 => (x() + shift).power(2) + rest,
        2 => (x() + shift).power(2) * draw.pick(&[2, 3, -1, -2]) + rest,
        _ if draw.one_in(2) => (x() + shift).power(2) + (y() + draw.nonzero(5)).power(2) - rest * rest,
        _ => x().power(2) * draw.int(1..=3) + x() * (2 * shift + 1) + rest,
    };
    format!("completesquare({f})")
}
