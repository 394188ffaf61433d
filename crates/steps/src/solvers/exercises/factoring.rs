//! Roots, repeated factors, irreducibility, and factoring over finite fields, Z and number fields.

use super::Topic;
use super::draw::{Draw, Small, field_of, with_roots, x};
use super::expressions::with_rational_roots;

pub const TOPICS: &[Topic] = &[
    Topic::new("roots", |draw| format!("roots({})", with_rational_roots(draw))).by("rational"),
    Topic::new("multiplicity", multiplicity),
    Topic::new("sturm", sturm),
    Topic::new("yun", repeated).also(&["squarefree", "sqfree"]).by("yun"),
    Topic::new("musser", repeated).by("musser"),
    Topic::new("factormod", by_trial).also(&["factoringmodp", "factormodp", "factoring", "factor"]).by("trial"),
    Topic::new("berlekamp", |draw| square_free(draw, "factor")).by("berlekamp"),
    Topic::new("cantorzassenhaus", |draw| square_free(draw, "factor")).by("cantorzassenhaus"),
    Topic::new("ddf", |draw| square_free(draw, "ddf")),
    Topic::new("irreducibility", criteria).also(&["eisenstein", "isirreducible"]).by("criteria"),
    Topic::new("irreduciblemod", irreducible_modulo).by("trial"),
    Topic::new("degreepatterns", degree_patterns).by("degrees"),
    Topic::new("hensel", |draw| lifting(draw, [2, 3, 4])).by("linear"),
    Topic::new("quadratichensel", |draw| lifting(draw, [2, 4, 4])).by("quadratic"),
    Topic::new("leadinghensel", leading_lifting).by("leading"),
    Topic::new("zassenhaus", without_roots).by("zassenhaus"),
    Topic::new("kronecker", without_roots).by("kronecker"),
    Topic::new("hausmann", without_roots).by("hausmann"),
    Topic::new("lllfactoring", without_roots).by("lll"),
    Topic::new("vanhoeij", without_roots).by("vanhoeij"),
    Topic::new("trager", over_number_field).by("trager"),
];

fn multiplicity(draw: &mut Draw) -> String {
    let ([root, other], count) = (draw.distinct(3), draw.sized([1..=2, 2..=3, 3..=4]));
    format!("multiplicity({}, {root})", (x() - root).power(count) * (x() - other))
}

fn sturm(draw: &mut Draw) -> String {
    let f = draw.irreducible(1, draw.by([2, 3, 4]), draw.by([5, 3, 2]));
    if draw.level() == 1 {
        format!("sturm({f})")
    } else {
        format!("sturm({f}, {}, {})", draw.int(-3..=0), draw.int(1..=3))
    }
}

/// At level 3 a factor is a p-th power, whose derivative vanishes.
fn repeated(draw: &mut Draw) -> String {
    let [p, q, r] = draw.distinct(3);
    match draw.level() {
        1 => format!("sqfree({})", with_roots(&[p, p, q])),
        2 => format!("sqfree({})", with_roots(&[p, p, p, q, q, r][..draw.pick(&[5, 6])])),
        _ => {
            let [first, second] = [1, 2].map(|degree| draw.irreducible_modulo(3, degree));
            let f = first.power(draw.pick(&[3, 4])) * second.power(draw.int(1..=2));
            format!("sqfree({}) mod 3", f.modulo(3))
        }
    }
}

/// A product of irreducibles, which may repeat.
fn by_trial(draw: &mut Draw) -> String {
    let (prime, degrees) = draw.pick::<(i64, &[i64])>(draw.by([
        &[(3, &[1, 2][..]), (5, &[1, 2]), (5, &[1, 1, 1])][..],
        &[(2, &[1, 2, 3][..]), (3, &[2, 2]), (3, &[1, 1, 2])],
        &[(2, &[3, 4][..]), (3, &[1, 2, 3]), (5, &[2, 2]), (2, &[2, 2, 3])],
    ]));
    let f = degrees.iter().fold(1.into(), |f: Small, &degree| f * draw.irreducible_modulo(prime, degree));
    format!("factor({}) mod {prime}", f.modulo(prime))
}

fn square_free(draw: &mut Draw, function: &str) -> String {
    let (prime, degrees) = draw.pick::<(i64, &[i64])>(draw.by([
        &[(3, &[1, 2][..]), (3, &[1, 3])][..],
        &[(3, &[2, 2][..]), (5, &[2, 2]), (2, &[1, 4])],
        &[(3, &[1, 2, 2][..]), (3, &[3, 3]), (5, &[1, 1, 3])],
    ]));
    let mut factors: Vec<Small> = Vec::new();
    for &degree in degrees {
        factors.push(draw.until(|draw| draw.irreducible_modulo(prime, degree), |f| !factors.contains(f)));
    }
    format!("{function}({}) mod {prime}", factors.into_iter().fold(1.into(), |f: Small, g| f * g).modulo(prime))
}

/// A cubic, then Eisenstein's criterion, then the same after a shift.
fn criteria(draw: &mut Draw) -> String {
    let (prime, unknown) = (draw.pick(&[2, 3, 5]), if draw.level() == 3 { x() + draw.sign() } else { x() });
    let f = match draw.level() {
        1 if draw.one_in(2) => draw.linear(1..=2, 3) * draw.irreducible(1, 2, 3),
        1 => draw.irreducible(1, 3, 4),
        _ => {
            let lower = unknown.power(draw.int(1..=2)) * draw.nonzero(2) + draw.coprime_to(prime, -3..=3);
            unknown.power(draw.sized([4..=4, 4..=6, 4..=4])) + lower * prime
        }
    };
    format!("isirreducible({f})")
}

/// From level 2 a reducible one has no root.
fn irreducible_modulo(draw: &mut Draw) -> String {
    let (prime, degree) = draw.pick(draw.by([&[(3, 3), (5, 3)][..], &[(2, 5), (3, 4)], &[(2, 7), (3, 5)]]));
    let f = match draw.one_in(3) {
        true => draw.irreducible_modulo(prime, 2) * draw.irreducible_modulo(prime, degree - 2),
        false => draw.irreducible_modulo(prime, degree),
    };
    format!("isirreducible({}) mod {prime}", f.modulo(prime))
}

/// The factors have the degrees 1 and n − 1 modulo 2, and 2 and n − 2 modulo 3, which have no sum in common.
fn degree_patterns(draw: &mut Draw) -> String {
    let degree = draw.by([4, 5, 6]);
    let [first, second] = [(2, 1), (3, 2)].map(|(prime, low)| {
        (draw.irreducible_modulo(prime, low) * draw.irreducible_modulo(prime, degree - low)).modulo(prime)
    });
    format!("isirreducible({}, primes: [2, 3])", (first * 3 - second * 2).modulo(6))
}

/// The polynomial splits modulo the prime, and as a rule not over Z.
fn lifting(draw: &mut Draw, exponents: [i64; 3]) -> String {
    let prime = draw.pick(&[3, 5]);
    let [g, h] = [1, draw.by([2, 2, 3])].map(|degree| draw.irreducible_modulo(prime, degree));
    let f = g.clone() * &h - draw.linear(1..=1, 2) * prime;
    format!("hensel({f}, [{g}, {h}], {prime}, {})", draw.by(exponents))
}

fn leading_lifting(draw: &mut Draw) -> String {
    let (g, leading) = (draw.linear(2..=3, draw.by([5, 9, 15])), draw.sized([1..=1, 2..=3, 2..=4]));
    let is_primitive = |h: &Small| [2, 3].iter().all(|&prime| h.modulo(prime) != 0.into());
    let h = draw.until(
        |draw| draw.polynomial(leading, 2, draw.by([4, 7, 12])),
        |h| h.is_irreducible(field_of(5)) && is_primitive(h),
    );
    format!("hensel({}, [{}, {}], 5)", g.clone() * &h, g.modulo(5), h.modulo(5))
}

/// Two irreducible factors, neither of them linear.
fn without_roots(draw: &mut Draw) -> String {
    let (first, leading) = (draw.irreducible(1, 2, 2), draw.by([1, 2, 1]));
    let second =
        draw.until(|draw| draw.irreducible(leading, draw.by([2, 2, 3]), 2), |f| *f != first && f.modulo(2) != 0.into());
    format!("factor({})", first * second)
}

/// The roots are p ± q·√d.
fn over_number_field(draw: &mut Draw) -> String {
    let (radicand, p, q) = (draw.pick(&[2, 3, 5, -1]), draw.int(-2..=2), draw.int(1..=2));
    let split = (x() - p).power(2) - q * q * radicand;
    let f = match draw.level() {
        1 => split,
        2 => split * draw.linear(1..=1, 2),
        _ => split * (x().power(2) + draw.pick(&[2, 3])),
    };
    format!("factor({f}) in Q[a]/({})", (x().power(2) - radicand).to_string().replace('x', "a"))
}
