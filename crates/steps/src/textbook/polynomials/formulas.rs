//! The closed formulas for small sizes: Sarrus's rule, the inverse by the adjugate, and discriminants up to degree 3.
//! Source: schoolbook.
//! Cost: a few products; the adjugate of size n takes n² determinants.

use crate::prelude::*;
use crate::textbook::after_sign;
use crate::textbook::matrices::invariants;

/// The adjugate takes size⁵ products.
pub const MAX_ADJUGATE_SIZE: usize = 10;

/// For three rows.
pub(super) fn sarrus(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Entry> {
    note!(trace, "sarrus-rule");
    let mut table = trace.table(&[]);
    table.bars.push(3);
    rows.iter().for_each(|row| table.push(row.iter().chain(&row[..2]).map(|entry| board.show(entry).into()).collect()));
    trace.show(table);
    let mut sums = Vec::new();
    for is_falling in [true, false] {
        let diagonal =
            |start: usize| [0, 1, 2].map(|row| &rows[row][(start + if is_falling { row } else { 2 - row }) % 3]);
        let diagonals = [0, 1, 2].map(diagonal);
        let products = diagonals.iter().map(|[a, b, c]| board.multiply(&board.multiply(a, b)?, c));
        let sum = products
            .collect::<Result<Vec<_>>>()?
            .iter()
            .try_fold(board.ring.zero(), |sum, next| board.add(&sum, next))?;
        let written =
            |[a, b, c]: &[&Entry; 3]| formula!("{}", series(&[a, b, c], "·", |entry| after_sign(board.show(entry))));
        step!(trace, "{} = {}", series(&diagonals, " + ", written), board.ask(&sum); "sarrus-diagonals", is_falling);
        sums.push(sum);
    }
    let value = board.subtract(&sums[0], &sums[1])?;
    step!(trace, "{} - {} = {}", board.show(&sums[0]), board.show(&sums[1]), board.ask(&value); "the-difference");
    Ok(value)
}

/// `None` when the determinant has no inverse.
pub(super) fn by_adjugate(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Option<Matrix<Entry>>> {
    let (ring, context) = (&board.ring, board.context);
    let expand = super::matrices::determinant_methods(board, rows)?[0].run;
    let determinant =
        if rows.len() == 2 { expand(board, rows, trace) } else { trace.nested(|trace| expand(board, rows, trace)) }?;
    let Some(inverse) = ring.try_inverse(&determinant, context)? else {
        note!(trace, "determinant-has-no-inverse", determinant = board.show(&determinant));
        return Ok(None);
    };
    if rows.len() != 2 {
        step!(trace, "det A = {}", board.ask(&determinant); "the-determinant");
    }
    let adjugate = invariants::adjugate(board, rows, trace)?;
    note!(trace, "divide-by-determinant", inverse = board.ask(&inverse));
    adjugate.iter().map(|row| board.scaled(row, &inverse)).collect::<Result<_>>().map(Some)
}

/// Each term of a discriminant: its coefficient, and the exponents of a, b, ….
const QUADRATIC: [(i64, &[usize]); 2] = [(1, &[0, 2, 0]), (-4, &[1, 0, 1])];
const CUBIC: [(i64, &[usize]); 5] =
    [(1, &[0, 2, 2, 0]), (-4, &[1, 0, 3, 0]), (-4, &[0, 3, 0, 1]), (-27, &[2, 0, 0, 2]), (18, &[1, 1, 1, 1])];

impl ParametricBoard<'_> {
    /// For degree 2 or 3.
    pub fn discriminant_by_formula(&self, f: &Parametric, trace: &mut Trace) -> Result<Entry> {
        let (board, coefficients) = (self.coefficients(), f.coefficients().iter().rev().collect::<Vec<_>>());
        let (terms, rule) = match f.degree() {
            2 => (&QUADRATIC[..], "Δ = b^2 - 4·a·c"),
            _ => (&CUBIC[..], "Δ = b^2·c^2 - 4·a·c^3 - 4·b^3·d - 27·a^2·d^2 + 18·a·b·c·d"),
        };
        let names = ["a = {}", "b = {}", "c = {}", "d = {}"].into_iter().zip(&coefficients);
        step!(trace, "{}", Hole::joined(names.map(|(name, entry)| formula!(name, board.ask(entry))), ", "); "name-the-coefficients");
        step!(trace, rule; "discriminant-of-degree", degree = f.degree());
        let (mut sum, mut written) = (board.ring.zero(), Vec::new());
        for (scale, exponents) in terms {
            let (mut product, mut factors) = (board.ring.small(*scale), Vec::new());
            factors.extend((*scale != 1).then(|| Line::from(scale.abs())));
            for (entry, &exponent) in coefficients.iter().zip(*exponents).filter(|(_, exponent)| **exponent > 0) {
                product = board.multiply(&product, &board.power(entry, exponent)?)?;
                factors.push(if exponent > 1 {
                    formula!("{}^{}", board.show(entry), exponent)
                } else {
                    board.show(entry).into()
                });
            }
            let sign = if written.is_empty() {
                ""
            } else if *scale < 0 {
                " - "
            } else {
                " + "
            };
            written.extend([formula!(sign), Hole::joined(factors, "·").into()]);
            sum = board.add(&sum, &product)?;
        }
        step!(trace, "Δ = {} = {}", Hole::joined(written, ""), board.ask(&sum); "reason-substitute");
        Ok(sum)
    }
}
