//! The integer points of a parabola, from a quadratic congruence, and those of parallel lines.
//! Source: Gauss, Disquisitiones Arithmeticae, articles 219 and 220.
//! Cost: that of the congruence.

use algebra::diophantine::{Conic, Parabola, Points};

use super::{MAX_ROWS, Plane};
use crate::prelude::*;

pub(super) fn solve(plane: &Plane, conic: &Conic, trace: &mut Trace) -> Result<Points> {
    note!(trace, "conic-is-parabola");
    let (parabola, mut new) = (Parabola::of(conic), plane.renamed([["u", "v"], ["p", "q"], ["m", "n"]]));
    let expressions = [&parabola.u, &parabola.v].map(|linear| plane.linear(linear));
    match expressions.each_ref().map(Value::as_variable) {
        [Some(u), Some(v)] => new.names = [u, v],
        _ if parabola.slope == 0 => step!(trace, "{} = {}", &new.names[0], &expressions[0]; "reason-substitute"),
        _ => step!(trace, "{}", new.assigned(expressions); "conic-new-unknowns"),
    }
    let ([u, v], quadratic, slope) = (&new.names, new.quadratic(&parabola.quadratic), &parabola.slope);
    step!(trace, "{} = {}", &quadratic, Value::from(v).multiply(&slope.into(), plane.context)?);
    if *slope == 0 {
        let roots = parabola.roots();
        if roots.is_empty() {
            note!(trace, "conic-no-rational-root");
        } else {
            step!(trace, "{} = {}", u, Hole::joined(roots.iter().map(ask), ", "); "conic-roots");
        }
        return Ok(plane.on_lines(&Vec::from_iter(roots.iter().map(|root| parabola.line(root))), trace));
    }
    if *slope == 1 {
        note!(trace, "conic-any-value", u, v);
    } else {
        note!(trace, "conic-congruence", v, &quadratic, slope);
    }
    if let Some(modulus) = slope.to_u32().filter(|modulus| (2..=MAX_ROWS).contains(modulus)) {
        let [c, b, a] = parabola.quadratic.each_ref().map(|coefficient| coefficient.mod_u(modulus));
        let mut table = table!(trace, Line::from(u), formula!("({}) mod {}", &quadratic, modulus));
        for residue in 0..modulus {
            row!(table, residue, ask(((a * residue + b) * residue + c) % modulus).modulo(modulus));
        }
        trace.show(table);
    } else if *slope != 1 {
        beyond_hand(words!("by-roots-modulo-primes"), trace);
    }
    let mut families = Vec::new();
    for class in parabola.classes(plane.context)? {
        plane.context.poll()?;
        let family = parabola.family(&class);
        let [value, _] = plane.family(&[[class.residue, class.modulus, 0.into()], Default::default()]);
        step!(trace, "{}", plane.assigned(plane.family(&family)); "put-parameter", parameter = u, value);
        families.push(family);
    }
    if families.is_empty() {
        note!(trace, "conic-congruence-fails");
    }
    Ok(Points::families(families))
}
