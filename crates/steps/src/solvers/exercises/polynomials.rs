//! Division, gcds, resultants, interpolation and transforms.

use super::Topic;
use super::draw::{Draw, Small, joined, letter, with_roots, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("polydivision", division).also(&["polynomialdivision"]).by("school"),
    Topic::new("ruffini", ruffini).also(&["horner", "syntheticdivision"]),
    Topic::new("ruffinidivision", linear_division).by("ruffini"),
    Topic::new("pseudodivision", pseudo_division),
    Topic::new("polygcd", |draw| on_pair(draw, "gcd")).also(&["polynomialgcd", "gcd"]),
    Topic::new("polyxgcd", |draw| on_pair(draw, "xgcd")),
    Topic::new("polyinverse", inverse),
    Topic::new("monicgcd", growing).by("monic"),
    Topic::new("pseudogcd", growing).by("pseudo"),
    Topic::new("primitivegcd", growing).by("primitive"),
    Topic::new("subresultantgcd", growing).also(&["subresultants"]).by("subresultant"),
    Topic::new("bivariategcd", in_two_variables),
    Topic::new("mignotte", bound).also(&["gcdbound"]).by("mignotte"),
    Topic::new("bombieri", bound).by("bombieri"),
    Topic::new("bigprimegcd", growing).by("bigprime"),
    Topic::new("modulargcd", unlucky).by("modular"),
    Topic::new("earlygcd", unlucky).by("early"),
    Topic::new("langemyr", over_number_field).by("modular"),
    Topic::new("encarnacion", over_number_field).by("encarnacion"),
    Topic::new("resultant", resultant).by("sylvester"),
    Topic::new("resultanteuclid", resultant).by("euclid"),
    Topic::new("discriminant", discriminant),
    Topic::new("interpolation", interpolation).also(&["interpolate", "newton"]).by("newton"),
    Topic::new("lagrange", interpolation).by("lagrange"),
    Topic::new("crtinterpolation", interpolation).by("crt"),
    Topic::new("fft", transform).by("fft"),
    Topic::new("dft", transform).by("school"),
    Topic::new("fftproduct", product).by("fft"),
    Topic::new("polykaratsuba", product).by("karatsuba"),
    Topic::new("apart", partial_fractions).also(&["partialfractions"]),
    Topic::new("apartroots", simple_fractions).by("roots"),
    Topic::new("apartcoefficients", partial_fractions).by("coefficients"),
    Topic::new("apartinverses", partial_fractions).by("inverses"),
];

fn division(draw: &mut Draw) -> String {
    let ([first, second], degree) = ([(); 2].map(|()| draw.sized([1..=1, 1..=2, 2..=3])), draw.by([1, 2, 2]));
    let (divisor, quotient) = (draw.polynomial(first, degree, 4), draw.polynomial(second, draw.by([2, 2, 3]), 4));
    let leading = draw.int(-4..=4);
    format!("divmod({}, {divisor})", quotient * &divisor + draw.polynomial(leading, degree - 1, 5))
}

fn ruffini(draw: &mut Draw) -> String {
    let (point, leading) = (draw.nonzero(3), draw.sized([1..=1, 1..=3, 2..=4]));
    let f = draw.polynomial(leading, draw.by([2, 3, 4]), 5) * (x() - point) + draw.int(-4..=4);
    format!("ruffini({f}, {point})")
}

/// At level 3 the divisor is not monic.
fn linear_division(draw: &mut Draw) -> String {
    let divisor = draw.linear(draw.by([1..=1, 1..=1, 2..=3]), 3);
    let f = draw.polynomial(1, draw.by([2, 3, 3]), 5) * &divisor + draw.int(-4..=4);
    format!("divmod({f}, {divisor})")
}

fn pseudo_division(draw: &mut Draw) -> String {
    let leading = draw.int(2..=3);
    format!(
        "pseudodiv({}, {})",
        draw.polynomial(1, draw.by([2, 3, 4]), 4),
        draw.polynomial(leading, draw.by([1, 2, 2]), 3)
    )
}

/// Euclid's algorithm backwards, with whole quotients. In the special case the gcd is 1.
fn on_pair(draw: &mut Draw, function: &str) -> String {
    let degree = if draw.is_special() { 0 } else { draw.by([1, 1, 2]) };
    let gcd = draw.polynomial(1, degree, 3);
    let start = (draw.linear(1..=1, 3) * &gcd, gcd);
    let (f, g) = (0..draw.by([1, 2, 2])).fold(start, |(f, g), _| (draw.linear(1..=1, 2) * &f + g, f));
    format!("{function}({f}, {g})")
}

fn inverse(draw: &mut Draw) -> String {
    let (prime, degree) = draw.pick(draw.by([&[(3, 2), (5, 2)][..], &[(2, 4), (3, 3)], &[(2, 5), (5, 3)]]));
    let modulus = draw.irreducible_modulo(prime, degree);
    format!("inverse({}, {modulus}) mod {prime}", draw.polynomial(1, degree - 1, prime).modulo(prime))
}

/// Multiples of a common factor, whose remainders have fractions.
fn multiples(draw: &mut Draw) -> [Small; 2] {
    let (common, [a, b]) = (draw.linear(1..=draw.by([1, 2, 2]), 3), draw.pick(&[[1, 2], [2, 3], [3, 2], [1, 3]]));
    let degree = draw.by([1, 2, 2]);
    [draw.polynomial(a, draw.by([2, 2, 3]), 3), draw.polynomial(b, degree, 3)].map(|cofactor| cofactor * &common)
}

fn growing(draw: &mut Draw) -> String {
    format!("gcd({})", joined(multiples(draw), ", "))
}

fn bound(draw: &mut Draw) -> String {
    format!("gcdbound({}, digits: 4)", joined(multiples(draw), ", "))
}

/// From level 2 the cofactors agree modulo the first prime, which is unlucky.
fn unlucky(draw: &mut Draw) -> String {
    let (prime, common, shift) = (draw.pick(&[3, 5]), draw.linear(1..=draw.by([1, 1, 2]), 6), draw.nonzero(3));
    let gap = if draw.level() == 1 { draw.pick(&[1, 2, 4]) } else { prime };
    let first = (x() + shift) * if draw.level() == 3 { draw.irreducible(1, 2, 2) } else { 1.into() };
    format!("gcd({}, {}, primes: [{prime}, 7, 11])", first * &common, (x() + (shift - gap)) * common)
}

fn in_two_variables(draw: &mut Draw) -> String {
    let [a, b, c] = draw.distinct(3);
    let common = draw.by([x() + y() * a, x() + y() * a + b, x() * y() + a]);
    format!("gcd({}, {})", (x() + draw.by([b.into(), y() * b, y() * b])) * &common, (x() + c) * common)
}

fn over_number_field(draw: &mut Draw) -> String {
    let ([p, q], a) = (draw.distinct(3), letter("a"));
    let common = x() + a * draw.nonzero(2) + draw.int(-2..=2);
    let first = if draw.level() == 1 { x() + p } else { x().power(2) + p.abs() };
    let modulus =
        draw.pick(draw.by([&["a^2 - 2", "a^2 + 1"][..], &["a^2 - 3", "a^2 - 5"], &["a^3 - 2", "a^2 + a + 1"]]));
    format!("gcd({}, {}) in Q[a]/({modulus})", first * &common, (x() + q) * common)
}

/// In the special case they share a root.
fn resultant(draw: &mut Draw) -> String {
    let common = if draw.is_special() { draw.linear(1..=1, 2) } else { 1.into() };
    let (used, leading) = (i64::from(common != 1.into()), draw.int(1..=2));
    let [f, g] = draw.by([[2, 1], [2, 2], [3, 2]]).map(|degree| draw.polynomial(leading, degree - used, 3) * &common);
    format!("resultant({f}, {g})")
}

fn discriminant(draw: &mut Draw) -> String {
    let ([p, q], leading) = (draw.distinct(3), draw.sized([1..=3, 1..=1, 2..=2]));
    let f = if draw.is_special() { with_roots(&[p, p, q]) } else { draw.polynomial(leading, draw.by([2, 3, 3]), 4) };
    format!("discriminant({f})")
}

/// In the special case the degree is less than the points allow.
fn interpolation(draw: &mut Draw) -> String {
    let (count, leading) = (draw.by([3, 4, 5]), draw.nonzero(2));
    let degree = count - 1 - i64::from(draw.is_special());
    let (f, mut nodes) = (draw.polynomial(leading, degree, 4), draw.random.choose_multiple(-2..4, count as usize));
    nodes.sort_unstable();
    format!("interpolate([{}])", joined(nodes.into_iter().map(|node| format!("({node}, {})", f.at(node))), ", "))
}

fn transform(draw: &mut Draw) -> String {
    let (length, root, prime) =
        draw.pick(draw.by([&[(4, 2, 5)][..], &[(4, 5, 13), (4, 4, 17)], &[(8, 2, 17), (8, 9, 17)]]));
    let values: Vec<_> = (0..length).map(|_| draw.int(1..=4)).collect();
    format!("fft({values:?}, {root}) mod {prime}")
}

fn product(draw: &mut Draw) -> String {
    let [f, g] = draw.by([[1, 1], [2, 1], [3, 3]]).map(|degree| {
        let leading = draw.int(1..=3);
        draw.polynomial(leading, degree, 4)
    });
    format!("multiply({f}, {g})")
}

/// Simple poles, then a double one, then a quadratic factor.
fn partial_fractions(draw: &mut Draw) -> String {
    let ([p, q], [a, b, c]) = (draw.distinct(3), [(); 3].map(|()| draw.nonzero(3)));
    let (other, above) = match draw.level() {
        1 => (x() - q, b.into()),
        2 => ((x() - q).power(2), (x() - q) * b + c),
        _ => (x().power(2) + q.abs(), x() * b + c),
    };
    format!("apart(({})/({}))", other.clone() * a + (x() - p) * above, (x() - p) * other)
}

/// Whole numerators over distinct linear factors.
fn simple_fractions(draw: &mut Draw) -> String {
    let roots = &draw.distinct::<4>(4)[..draw.by([2, 3, 4])];
    let mut numerator = Small::from(0);
    for place in 0..roots.len() {
        numerator = numerator + with_roots(&[&roots[..place], &roots[place + 1..]].concat()) * draw.nonzero(4);
    }
    format!("apart(({numerator})/({}))", with_roots(roots))
}
