//! The Chinese remainder theorem for coprime moduli, by Gauss's sum and by Garner's digits.
//! Source: Garner (1959); Knuth, TAOCP 2, §4.3.2.
//! Cost: k modular inverses and O(k) products and divisions, for k congruences.

use algebra::congruence::{Class, Linear};

use super::{congruences, euclid};
use crate::prelude::*;

/// The solutions of a system in one unknown, which is not empty.
pub type Solve<R, E = <R as Ring>::Element> =
    fn(&Board<R>, &[Linear<E>], &Symbol, &mut Trace) -> Result<Option<Class<E>>>;
type Combine<R, E = <R as Ring>::Element> = fn(&Board<R>, &[Class<E>], &Symbol, &mut Trace) -> Result<Class<E>>;

pub const fn methods<R: Measured>() -> [Method<Solve<R>>; 3] {
    [
        Method::new("substitution", key!("method-crt-substitution"), congruences::substitute),
        Method::new("gauss", key!("method-crt-cofactors"), |board, system, unknown, trace| {
            solve(board, system, unknown, gauss, trace)
        }),
        Method::new("garner", key!("method-crt-garner"), |board, system, unknown, trace| {
            solve(board, system, unknown, garner, trace)
        }),
    ]
}

/// Solves each congruence alone, and then combines them.
fn solve<R: Measured>(
    board: &Board<R>,
    system: &[Linear<R::Element>],
    unknown: &Symbol,
    combine: Combine<R>,
    trace: &mut Trace,
) -> Result<Option<Class<R::Element>>> {
    let mut classes = Vec::new();
    for congruence in system {
        if !board.ring.is_one(&congruence.coefficient) {
            heading!(trace, "solve-congruence", congruence = congruences::written(board, congruence, unknown));
        }
        let Some(class) = congruences::solve(board, congruence, unknown, trace)? else { return Ok(None) };
        classes.push(class);
    }
    if system.iter().any(|congruence| !board.ring.is_one(&congruence.coefficient)) {
        heading!(trace, "combine-congruences");
    }
    combine(board, &classes, unknown, trace).map(Some)
}

/// The inverse of a product of other moduli.
fn invert<R: Measured>(
    board: &Board<R>,
    a: &R::Element,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<R::Element> {
    trace
        .nested(|trace| euclid::inverse(board, a, modulus, trace))?
        .ok_or_else(|| error!(Argument, "moduli-not-coprime", modulus = board.show(modulus)))
}

pub fn gauss<R: Measured>(
    board: &Board<R>,
    classes: &[Class<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Class<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let product = classes.iter().try_fold(ring.one(), |product, class| board.multiply(&product, &class.modulus))?;
    board.check_euclid(&product, &product, trace)?;
    step!(trace, "M = {} = {}", Hole::joined(classes.iter().map(|class| show(&class.modulus)), "·"), board.ask(&product);
        "product-of-moduli");
    note!(trace, "crt-cofactors");
    note!(trace, "crt-idempotents");
    let mut table = trace.table(&["r_i", "m_i", "M_i", "y_i", "r_i·M_i·y_i"]);
    let mut terms = Vec::new();
    for Class { residue, modulus } in classes {
        board.context.poll()?;
        let cofactor = board.quotient(&product, modulus)?;
        let inverse = invert(board, &cofactor, modulus, trace)?;
        let term = board.multiply(&board.multiply(residue, &inverse)?, &cofactor)?;
        row!(table, show(residue), show(modulus), board.ask(&cofactor), board.ask(&inverse), board.ask(&term));
        terms.push(term);
    }
    trace.show(table);
    let sum = terms.iter().try_fold(ring.zero(), |sum, term| board.add(&sum, term))?;
    let class = Class::new(ring, &sum, &product, board.context)?;
    step!(trace, "{} ≡ {} ≡ {} (mod {})", unknown, show(&sum), board.ask(&class.residue), show(&product); "add-last-column");
    Ok(class)
}

pub fn garner<R: Measured>(
    board: &Board<R>,
    classes: &[Class<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Class<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    note!(trace, "garner-form", unknown);
    note!(trace, "garner-digits");
    let mut table = trace.table(&["r_i", "m_i", "P_i", "s_i", "P_i^-1", "v_i"]);
    let (mut known, mut terms) = (Class::everything(ring), Vec::new());
    for Class { residue, modulus } in classes {
        board.context.poll()?;
        board.check_euclid(&known.modulus, &known.modulus, trace)?;
        let inverse = invert(board, &known.modulus, modulus, trace)?;
        let digit = board.multiply_modulo(&board.subtract(residue, &known.residue)?, &inverse, modulus)?;
        if trace.is_on() {
            let [sum, inverse, asked] = [&known.residue, &inverse, &digit].map(|entry| board.ask(entry));
            row!(table, show(residue), show(modulus), show(&known.modulus), sum, inverse, asked);
            terms.push(formula!("{}·{}", show(&digit), show(&known.modulus)));
        }
        ring.try_add_product(&mut known.residue, &digit, &known.modulus, board.context)?;
        known.modulus = board.multiply(&known.modulus, modulus)?;
    }
    trace.show(table);
    step!(trace, "{} ≡ {} = {} (mod {})", unknown, Hole::joined(terms, " + "), board.ask(&known.residue), show(&known.modulus);
        "add-terms");
    Ok(known)
}
