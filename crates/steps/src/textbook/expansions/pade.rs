//! Padé approximants, from Euclid's extended algorithm stopped halfway.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.9.
//! Cost: O((m + n)²) field operations.

use crate::prelude::*;

/// With more terms the remainders are made monic, which keeps their coefficients far smaller.
const MOST_BY_HAND: usize = 12;

/// The r/t ≡ f modulo x^(m + n + 1) with deg r ≤ m, deg t ≤ n and t(0) ≠ 0. `f` has no higher terms.
pub fn pade(board: &ParametricBoard, f: &Parametric, [m, n]: [usize; 2], trace: &mut Trace) -> Result<Value> {
    let (ring, field, terms) = (&board.ring, &board.ring.base, m + n + 1);
    if terms > MOST_BY_HAND
        && !trace.is_on()
        && let Some(quotient) = by_linear_system(board, f, [m, n])?
    {
        return Ok(quotient);
    }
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

/// Over numbers, where Euclid's fractions grow: the t of least degree that clears the powers above m. `None` if t(0) = 0.
fn by_linear_system(board: &ParametricBoard, f: &Parametric, [m, n]: [usize; 2]) -> Result<Option<Value>> {
    let (domain, context) = (&board.ring.base.domain, board.context);
    let is_suited = domain.kind() == Kind::Rationals && n > 0 && context.check_length(n as f64 * n as f64).is_ok();
    let Some(f) = board.constants(f).filter(|_| is_suited) else { return Ok(None) };
    let space = Space::new(Domain::Rationals, [board.space.variables[0].clone()]);
    let ring = space.dense_ring();
    let entry =
        |power: usize, shift: usize| power.checked_sub(shift).map_or(Scalar::ZERO, |at| ring.coefficient(&f, at));
    let rows = (m + 1..=m + n).map(|power| (0..=n).map(|shift| entry(power, shift)).collect()).collect();
    let below = domain::matrix::rref(&ring.base, rows, context)?.kernel(&ring.base).swap_remove(0);
    if below[0].is_zero() {
        return Ok(None);
    }
    let below = Integers.scalar_dense(Integers.dense_ring().polynomial(domain::clear_denominators(&below).0));
    let mut above = ring.try_multiply(&f, &below, context)?.into_coefficients();
    above.truncate(m + 1);
    space.owned_dense(ring.polynomial(above)).divide(&space.owned_dense(below), context).map(Some)
}
