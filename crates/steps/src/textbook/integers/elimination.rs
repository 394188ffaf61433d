//! Linear congruences in several unknowns with one modulus, by Gauss and Jordan's elimination.
//! Source: schoolbook.
//! Cost: O(m·n·r) ring operations for m congruences of rank r in n unknowns, up to m·n gcds, and a Hermite form.

use algebra::congruence::{Constraint, Family};

use crate::prelude::*;
use crate::textbook::elimination::{Clearing, Elimination, Pivoting};

/// Divides by units modulo m, and says each operation in a sentence.
struct Modulo<'a, E> {
    modulus: &'a E,
    unknowns: &'a [Symbol],
    /// A column has entries, but no unit among them to divide by.
    is_stuck: bool,
}

impl<R: Measured> Pivoting<R> for Modulo<'_, R::Element> {
    fn pivot(
        &mut self,
        matrix: &mut Elimination<R>,
        top: usize,
        column: usize,
        trace: &mut Trace,
    ) -> Result<Option<R::Element>> {
        let (board, unknown, candidates) =
            (matrix.board, &self.unknowns[column], Vec::from_iter(matrix.candidates(top, column)));
        for &row in &candidates {
            let bezout = board.ring.bezout(&matrix.rows[row][column], self.modulus, board.context)?;
            if board.ring.is_one(&bezout.gcd) {
                if row != top {
                    let (first, second) = (top + 1, row + 1);
                    note!(trace, "swap-for-unit", first, second, unknown);
                    matrix.rows.swap(top, row);
                }
                return board.remainder(&bezout.u, self.modulus).map(Some);
            }
        }
        self.is_stuck |= !candidates.is_empty();
        note!(trace, "unknown-is-free-modulo", unknown);
        Ok(None)
    }

    fn explain(&mut self, matrix: &Elimination<R>, clearing: Clearing<R::Element>, trace: &mut Trace) {
        let (board, Clearing { top, column, pivot, inverse, multiples }) = (matrix.board, clearing);
        if !board.ring.is_one(&inverse) {
            note!(
                trace,
                "multiply-row-by-inverse",
                row = top + 1,
                inverse = board.ask(&inverse),
                pivot = board.show(&pivot)
            );
        }
        for (row, multiple) in
            multiples.iter().enumerate().filter_map(|(row, multiple)| Some((row, multiple.as_ref()?)))
        {
            note!(trace, "subtract-row-multiple", factor = board.show(multiple), source = top + 1, target = row + 1);
        }
        if !board.ring.is_one(&inverse) || multiples.iter().any(Option::is_some) {
            matrix.show(&|_, place| place > column, &[], trace);
        }
    }

    fn normalize(&self, board: &Board<R>, row: &mut [R::Element]) -> Result<()> {
        row.iter_mut().try_for_each(|entry| board.remainder(entry, self.modulus).map(|reduced| *entry = reduced))
    }
}

/// The solutions, or the outer `None` if some pivot has no inverse. The constraints, of which there is at least one,
/// have the same nonzero modulus.
pub fn solve<R: Measured>(
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<Option<Option<Family<R::Element>>>> {
    let (ring, modulus, count) = (&board.ring, &constraints[0].modulus, unknowns.len());
    let rows =
        constraints.iter().map(|row| [&row.coefficients[..], std::slice::from_ref(&row.value)].concat()).collect();
    let mut matrix = Elimination { board, rows, columns: count, headers: unknowns.iter().map(Line::from).collect() };
    let mut pivoting = Modulo { modulus, unknowns, is_stuck: false };
    matrix.rows.iter_mut().try_for_each(|row| pivoting.normalize(board, row))?;
    note!(trace, "system-as-matrix", modulus = board.show(modulus));
    matrix.show(&|_, _| false, &[], trace);
    let pivots = matrix.reduce(&mut pivoting, trace)?;
    if pivoting.is_stuck {
        return Ok(None);
    }
    if let Some(row) = matrix.candidates(pivots.len(), count).next() {
        note!(trace, "contradictory-row", value = board.show(&matrix.rows[row][count]));
        return Ok(Some(None));
    }
    note!(trace, "rows-give-unknowns");
    let vector = |column: usize| {
        let mut vector = vec![ring.zero(); count];
        pivots.iter().zip(&matrix.rows).for_each(|(&pivot, row)| vector[pivot] = row[column].clone());
        vector
    };
    let direction = |column: usize| {
        let is_pivot = pivots.contains(&column);
        let mut direction = if is_pivot { vec![ring.zero(); count] } else { vector(column) };
        direction[column] = if is_pivot { modulus.clone() } else { ring.small(-1) };
        direction
    };
    let family = Family { point: vector(count), directions: (0..count).map(direction).collect() };
    Ok(Some(Some(family.normalized(ring, board.context)?)))
}
