//! School algebra: one equation, and inequalities.

use super::Topic;
use super::draw::{Draw, Small, letter, with_roots, x};
use super::expressions::{RADICANDS, biquadratic, with_rational_roots};

pub const TOPICS: &[Topic] = &[
    Topic::new("linear", linear).also(&["linearequations"]).by("balance"),
    Topic::new("quadratic", quadratic).also(&["quadratics"]).by("factoring"),
    Topic::new("formula", any_quadratic).also(&["quadraticformula"]).by("formula"),
    Topic::new("solvebysquare", any_quadratic).by("square"),
    Topic::new("biquadratic", |draw| format!("solve({} = 0) in R", biquadratic(draw))),
    Topic::new("solvebiquadratic", |draw| format!("solve({} = 0) in R", biquadratic(draw))).by("biquadratic"),
    Topic::new("solvebyroot", pure_power).by("root"),
    Topic::new("higherdegree", |draw| format!("solve({} = 0) in R", with_rational_roots(draw))),
    Topic::new("rationalequations", rational),
    Topic::new("radicalequations", radical),
    Topic::new("absolute", absolute).also(&["absolutevalue"]),
    Topic::new("literal", literal).also(&["letters"]),
    Topic::new("inequalities", inequality).also(&["inequality"]),
    Topic::new("signtable", sign_table).by("signs"),
    Topic::new("absoluteinequalities", absolute_inequality),
];

/// A power of the unknown, and no other term with it.
fn pure_power(draw: &mut Draw) -> String {
    let (degree, root, scale, shift) = (draw.by([2, 3, 4]), draw.int(1..=5), draw.int(1..=4), draw.nonzero(9));
    let left = x().power(degree) * scale + shift;
    format!("solve({left} = {}) in R", left.at(root))
}

/// Two linear sides that are equal at a whole number, and nowhere else.
fn linear_sides(draw: &mut Draw) -> [String; 2] {
    let (root, [a, c]) = (draw.nonzero(9), draw.until(|draw| [draw.int(2..=6), draw.nonzero(5)], |[a, c]| a != c));
    let shift = draw.nonzero(7);
    match draw.level() {
        1 => [(x() * a + shift).to_string(), (a * root + shift).to_string()],
        2 => [format!("{a}*({})", x() + shift), ((x() - root) * c + a * (root + shift)).to_string()],
        _ => {
            let (below, [p, q]) = (draw.coprime_to(a, 2..=5), draw.distinct(4));
            [format!("({})/{a} - ({})/{below}", x() + (a * p - root), x() + (below * q - root)), (p - q).to_string()]
        }
    }
}

fn linear(draw: &mut Draw) -> String {
    if draw.level() > 1 && draw.one_in(8) {
        let (a, [shift, other]) = (draw.int(2..=5), draw.distinct(6));
        return format!("solve({a}*({}) = {})", x() + shift, x() * a + other);
    }
    format!("solve({})", linear_sides(draw).join(" = "))
}

/// f = 0, at level 3 with terms on both sides.
fn equation(draw: &mut Draw, f: Small) -> String {
    let right = if draw.level() == 3 { draw.linear(1..=4, 6) } else { 0.into() };
    format!("solve({} = {right})", f + &right)
}

fn quadratic(draw: &mut Draw) -> String {
    let [p, q] = draw.distinct(draw.by([7, 9, 5]));
    let f = match draw.level() {
        1 => with_roots(&[p, q]),
        _ if draw.is_special() => with_roots(&[p, draw.pick(&[0, p, -p])]),
        _ => draw.linear(2..=3, 5) * (x() - p),
    };
    equation(draw, f)
}

/// Whole roots, then roots with a square root, and at level 3 perhaps a double one or none that is real.
fn any_quadratic(draw: &mut Draw) -> String {
    let (centre, radicand) = (draw.nonzero(5), draw.pick(&RADICANDS));
    let f = match draw.level() {
        1 => (x() - centre).power(2) - draw.int(1..=6).pow(2),
        2 => (x() - centre).power(2) - radicand,
        _ => draw.linear(2..=2, 5).power(2) - draw.pick(&[radicand, radicand, 9, 0, -4]),
    };
    equation(draw, f)
}

fn rational(draw: &mut Draw) -> String {
    let [p, q, root] = draw.distinct(6);
    match draw.level() {
        1 => format!("solve({}/({}) = {}/({}))", root - p, x() - p, root - q, x() - q),
        2 => format!("solve(x {} {}/x = {})", if p * q < 0 { '-' } else { '+' }, (p * q).abs(), p + q),
        // The pole is a root of what is left when the denominators are cleared.
        _ if draw.one_in(3) => format!("solve(x/({}) = {p}/({}) + {})", x() - p, x() - p, q.abs() + 1),
        _ => {
            let (above, below) = (p * (p - q), with_roots(&[p, q]));
            let other = q - p - root;
            let second = if other == 0 {
                String::new()
            } else {
                format!(" {} {}/({})", if other < 0 { '-' } else { '+' }, other.abs(), x() - q)
            };
            format!("solve(x/({}){second} = {above}/({below}))", x() - p)
        }
    }
}

fn radical(draw: &mut Draw) -> String {
    let (root, size, shift) = (draw.nonzero(8), draw.int(2..=5), draw.int(-4..=4));
    match draw.level() {
        1 => format!("solve(sqrt({}) = {size})", (x() - root) * draw.int(1..=4) + size * size),
        // Squaring brings in the false solution at which the right side is 1 − size.
        2 => format!("solve(sqrt({}) = {})", x() + (shift + size * (size - 1)), x() + shift),
        _ => {
            let other = draw.int(1..=size - 1);
            let [first, second] = [size, other].map(|size| x() + (size * size - root));
            format!("solve(sqrt({first}) + sqrt({second}) = {})", size + other)
        }
    }
}

fn absolute(draw: &mut Draw) -> String {
    let ([p, q], size) = (draw.distinct(6), draw.int(1..=8));
    match draw.level() {
        1 => format!("solve(abs({}) = {size})", x() - p),
        2 => {
            let size = if draw.is_special() { -size } else { 2 * size + 1 };
            format!("solve(abs({}) + {} = {})", x() * 2 + (2 * p + 1), q.abs(), size + q.abs())
        }
        _ if draw.one_in(2) => format!("solve(abs({}) = {})", x() * 2 - (3 * p - q), x() + q),
        _ => format!("solve(abs({}) = abs({}))", x() * 2 - (3 * p - q), x() + q),
    }
}

fn literal(draw: &mut Draw) -> String {
    let (a, b, [p, q]) = (letter("a"), letter("b"), draw.distinct(5));
    let (left, right) = match draw.level() {
        1 => (a * x() + p, b * q),
        2 => (a * x() + p, x() * q + b),
        _ => ((x() - a.clone() * p) * (x() - a * q), 0.into()),
    };
    format!("solve({left} = {right}, unknowns: [x])")
}

fn order(draw: &mut Draw) -> &'static str {
    draw.pick(&[" < ", " <= ", " > ", " >= "])
}

fn inequality(draw: &mut Draw) -> String {
    if draw.level() == 3 && draw.one_in(2) {
        let (low, length, slope, shift) =
            (draw.int(-5..=3), draw.int(2..=6), draw.pick(&[2, 3, -2, -3]), draw.nonzero(6));
        let [first, second] = [low, low + length].map(|end| slope * end + shift);
        return format!("solve({} < {} <= {})", first.min(second), x() * slope + shift, first.max(second));
    }
    format!("solve({})", linear_sides(draw).join(order(draw)))
}

fn sign_table(draw: &mut Draw) -> String {
    let [p, q, r] = draw.distinct(6);
    let left = match draw.level() {
        1 => with_roots(&[p, q]).to_string(),
        2 if draw.is_special() => ((x() - p).power(2) + draw.int(0..=2)).to_string(),
        2 => format!("({})/({})", x() - p, x() - q),
        _ if draw.one_in(3) => format!("({})^2*({})", x() - p, x() - q),
        _ => format!("({})/({})", with_roots(&[p, q]), x() - r),
    };
    format!("solve({left}{}0)", order(draw))
}

fn absolute_inequality(draw: &mut Draw) -> String {
    let ([p, q], size, sign) = (draw.distinct(6), draw.int(1..=7), order(draw));
    match draw.level() {
        1 => format!("solve(abs({}){sign}{size})", x() - p),
        2 => format!("solve(2*abs({}) + {}{sign}{})", x() * 2 + (2 * p + 1), q.abs(), 4 * size + 2 + q.abs()),
        _ => format!("solve(abs({}) + abs({}){sign}{})", x() - p, x() - q, (p - q).abs() + 2 * size),
    }
}
