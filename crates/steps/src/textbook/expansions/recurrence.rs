//! The shortest linear recurrence of some terms, a term at a time.
//! Source: Massey, Shift-register synthesis and BCH decoding (1969).
//! Cost: O(n·d) field operations for n terms and order d.

use algebra::upoly::Recurrence;

use crate::prelude::*;

/// Its characteristic polynomial. The coefficients lie in a field.
pub fn recurrence(board: &DenseBoard, terms: &[Scalar], trace: &mut Trace) -> Result<Dense<Scalar>> {
    let (field, space) = (&board.ring.base, &board.space);
    let mut found = Recurrence::new(field);
    heading!(trace, "berlekamp-massey");
    note!(trace, "discrepancy-is");
    let mut table = table!(trace, "k", "a_k", label!("column-discrepancy"), "f");
    for (index, term) in terms.iter().enumerate() {
        let discrepancy = trace.is_on().then(|| field.dot(&found.polynomial, &terms[index - found.order()..=index]));
        found.extend(field, &terms[..=index], board.context)?;
        if let Some(discrepancy) = discrepancy {
            let f = board.show(&board.ring.polynomial(found.polynomial.clone()));
            row!(table, index, space.scalar(term), ask(space.scalar(&discrepancy)), f);
        }
    }
    trace.show(table);
    if trace.is_on() {
        let name = |shift: usize| if shift == 0 { formula!("a_k") } else { formula!("a_(k+{})", shift) };
        let earlier = Vec::from_iter((0..found.order()).rev().filter(|&shift| !found.polynomial[shift].is_zero()));
        let term = |&shift: &usize| match field.negate(&found.polynomial[shift]) {
            factor if factor == Scalar::ONE => name(shift),
            factor => formula!("{}·{}", crate::textbook::after_sign(space.scalar(&factor)), name(shift)),
        };
        let sum = if earlier.is_empty() { 0.into() } else { series(&earlier, " + ", term) };
        step!(trace, "{} = {}", name(found.order()), sum; "the-recurrence");
    }
    Ok(board.ring.polynomial(found.polynomial))
}
