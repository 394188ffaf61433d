//! Padé approximants, from Euclid's extended algorithm stopped halfway.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.9.
//! Cost: O((m + n)²) field operations.

use crate::prelude::*;

/// With more terms the remainders are made monic, which keeps their coefficients far smaller.
const MOST_BY_HAND: usize = 12;

/// The r/t ≡ f modulo x^(m + n + 1) with deg r ≤ m, deg t ≤ n and t(0) ≠ 0. `f` has no higher terms.
pub fn pade(board: &ParametricBoard, f: &Parametric, [m, n]: [usize; 2], trace: &mut Trace) -> Result<Value> {
    let (ring, field, terms) = (&board.ring, &board.ring.base, m + n + 1);
    heading!(trace, "pade-plan", power = board.cut_at(terms), f = board.show(f)?, m);
    let mut table = table!(trace, "q", "r", "t");
    let (mut last, mut this) = ([ring.monomial(field.one(), terms), ring.zero()], [f.clone(), ring.one()]);
    for [r, t] in [&last, &this] {
        row!(table, Line::blank(), board.show(r)?, board.show(t)?);
    }
    while this[0].degree() > m {
        let (quotient, remainder) = board.divide_with_remainder(&last[0], &this[0])?;
        let mut next = [remainder, board.subtract(&last[1], &board.short_product(&quotient, &this[1], terms + 1)?)?];
        if terms > MOST_BY_HAND {
            let unit = ring.normalizing_unit(&next[0], board.context)?;
            next = [board.multiply(&next[0], &unit)?, board.multiply(&next[1], &unit)?];
        }
        row!(table, ask(board.show(&quotient)?), ask(board.show(&next[0])?), ask(board.show(&next[1])?));
        last = std::mem::replace(&mut this, next);
    }
    trace.show(table);
    if terms > MOST_BY_HAND {
        note!(trace, "pade-rows-monic");
    }
    let [above, below] = [&this[0], &this[1]].map(|part| field.join(part, &board.space.variables[0]));
    let (above, below) = (above?, below?);
    if field.is_zero(&ring.coefficient(&this[1], 0)) {
        return Err(error!(Undefined, "no-pade-approximant", m, n, denominator = below));
    }
    let quotient = above.divide(&below, board.context)?;
    step!(trace, "r/t = {}", ask(&quotient); "pade-last-row");
    Ok(quotient)
}
