//! The gcd and the lcm of polynomials, read from their factorizations.
//! Source: schoolbook.
//! Cost: that of factoring each.

use crate::prelude::*;
use crate::textbook::integers::divisibility::Common;
use crate::value::Factorization;

/// For nonzero polynomials over a field. Over Z their numeric factors count too.
pub fn common(
    board: &SparseBoard,
    polynomials: &[Sparse],
    wanted: Common,
    over_integers: bool,
    trace: &mut Trace,
) -> Result<Sparse> {
    let (ring, space, is_divisor) = (&board.ring, &board.space, wanted == Common::Divisor);
    let (mut units, mut rows) = (Vec::new(), Vec::<(Sparse, Vec<usize>)>::new());
    for (place, f) in polynomials.iter().enumerate() {
        let found = mpoly::factor::factor(ring, f)?;
        let powers = found.factors.iter().map(|(base, exponent)| (space.value(base.clone()), *exponent as i64));
        let product = Factorization::new(space.value(f.clone()), space.scalar(&found.unit), powers.collect());
        if f.len() > 1 && (found.unit != Scalar::ONE || !matches!(*found.factors, [(_, 1)])) {
            step!(trace, "{} = {}", board.show(f), ask(product); "factor-it");
        }
        units.push(Integers.typed(if over_integers { &found.unit } else { &Scalar::ONE }).abs());
        for (base, exponent) in found.factors {
            let row = rows.iter().position(|(known, _)| *known == base).unwrap_or(rows.len());
            rows.extend((row == rows.len()).then(|| (base, vec![0; polynomials.len()])));
            rows[row].1[place] = exponent;
        }
    }
    note!(trace, "choose-factor-exponents", is_divisor);
    let headers = polynomials.iter().map(|f| Line::from(board.show(f)));
    let last = formula!(if is_divisor { "min" } else { "max" });
    let mut table = Table::new(trace.is_on(), [Line::blank()].into_iter().chain(headers).chain([last]).collect());
    table.bars = vec![1, 1 + polynomials.len()];
    let (mut result, mut powers) = (ring.one(), Vec::new());
    for (base, exponents) in &rows {
        let chosen = if is_divisor { exponents.iter().min() } else { exponents.iter().max() }.copied().unwrap_or(0);
        table.labelled(board.show(base), exponents.iter().map(Line::from).chain([ask(chosen).into()]));
        result = board.multiply(&result, &board.power(base, chosen)?)?;
        powers.extend((chosen > 0).then(|| (space.value(base.clone()), chosen as i64)));
    }
    trace.show(table);
    let combine = if is_divisor { Integer::gcd } else { Integer::lcm };
    let number = units.iter().fold(units[0].clone(), combine);
    if units.iter().any(|unit| *unit != 1) {
        step!(trace, if is_divisor { "gcd({}) = {}" } else { "lcm({}) = {}" },
            series(&units, ", ", |unit| Value::from(unit)), ask(&number); "of-the-numeric-factors");
    }
    let result = ring.scale(&result, &space.domain.integer(&number));
    if result.len() > 1 && (number != 1 || !matches!(*powers, [(_, 1)])) {
        let product = Factorization::new(space.value(result.clone()), number.into(), powers);
        step!(trace, "{} = {}", product, board.ask(&result); "reason-multiply");
    }
    let normal = classical::normalized(ring, result.clone(), over_integers)?;
    if normal != result {
        step!(trace, "{}", board.ask(&normal); "make-it-monic");
    }
    Ok(normal)
}
