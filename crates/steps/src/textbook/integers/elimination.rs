//! Linear congruences in several unknowns with one modulus, by Gauss and Jordan's elimination.
//! Source: schoolbook.
//! Cost: O(m·n·r) ring operations for m congruences of rank r in n unknowns, up to m·n gcds, and a Hermite form.

use algebra::congruence::{Constraint, Family};
use algebra::symbol::Symbol;
use kernel::error::Result;

use crate::textbook::{Board, Measured};
use crate::trace::{Hole, Line, Table, Trace, ask, note};

/// How an elimination ended.
pub enum Outcome<E> {
    Solved(Option<Family<E>>),
    /// A column has entries, but no unit among them to divide by.
    Stuck,
}

impl<E> Outcome<E> {
    pub fn family(self) -> Option<Family<E>> {
        if let Self::Solved(family) = self { family } else { None }
    }
}

struct Matrix<'a, R: Measured> {
    board: &'a Board<'a, R>,
    unknowns: &'a [Symbol],
    modulus: &'a R::Element,
    /// The coefficients of each congruence, and last its right side.
    rows: Vec<Vec<R::Element>>,
}

impl<R: Measured> Matrix<'_, R> {
    /// The entries after the column `worked` have just been worked out.
    fn show(&self, worked: Option<usize>, trace: &mut Trace) {
        if !trace.is_on() {
            return;
        }
        let mut table = Table::new(true, self.unknowns.iter().map(Line::from).collect());
        table.bars.push(self.unknowns.len());
        for row in &self.rows {
            let hole = |column| if worked.is_some_and(|worked| column > worked) { ask } else { Hole::from };
            table.push(
                row.iter().enumerate().map(|(column, entry)| hole(column)(self.board.show(entry)).into()).collect(),
            );
        }
        trace.show(table);
    }

    fn reduce(&mut self, row: usize) -> Result<()> {
        self.board.context.poll()?;
        for entry in &mut self.rows[row] {
            *entry = self.board.remainder(entry, self.modulus)?;
        }
        Ok(())
    }

    /// The first row from `top` on with a unit in the column, and its inverse.
    fn pivot(&self, top: usize, column: usize) -> Result<Option<(usize, R::Element)>> {
        let ring = &self.board.ring;
        for (index, row) in self.rows.iter().enumerate().skip(top).filter(|(_, row)| !ring.is_zero(&row[column])) {
            let bezout = ring.bezout(&row[column], self.modulus, self.board.context)?;
            if ring.is_one(&bezout.gcd) {
                return Ok(Some((index, self.board.remainder(&bezout.u, self.modulus)?)));
            }
        }
        Ok(None)
    }

    /// Makes the entry at `top` 1, and the rest of its column 0.
    fn clear(&mut self, top: usize, column: usize, inverse: &R::Element, trace: &mut Trace) -> Result<()> {
        let (ring, before) = (&self.board.ring, self.rows.clone());
        if !ring.is_one(inverse) {
            note!(
                trace,
                "Multiply row {} by {}, the inverse of {}.",
                top + 1,
                self.board.ask(inverse),
                self.board.show(&before[top][column])
            );
        }
        self.rows[top] =
            before[top].iter().map(|entry| self.board.multiply(entry, inverse)).collect::<Result<Vec<_>>>()?;
        self.reduce(top)?;
        let pivot = self.rows[top].clone();
        for index in (0..before.len()).filter(|&index| index != top && !ring.is_zero(&before[index][column])) {
            note!(
                trace,
                "Subtract {} times row {} from row {}.",
                self.board.show(&before[index][column]),
                top + 1,
                index + 1
            );
            self.board.add_scaled(&mut self.rows[index], &pivot, &ring.negate(&before[index][column]))?;
            self.reduce(index)?;
        }
        if self.rows != before {
            self.show(Some(column), trace);
        }
        Ok(())
    }

    /// The solutions, read from the reduced matrix whose rows have their pivots in these columns.
    fn family(&self, pivots: &[usize]) -> Family<R::Element> {
        let (ring, count) = (&self.board.ring, self.unknowns.len());
        let vector = |column: usize| {
            let mut vector = vec![ring.zero(); count];
            pivots.iter().zip(&self.rows).for_each(|(&pivot, row)| vector[pivot] = row[column].clone());
            vector
        };
        let direction = |column: usize| {
            let is_pivot = pivots.contains(&column);
            let mut direction = if is_pivot { vec![ring.zero(); count] } else { vector(column) };
            direction[column] = if is_pivot { self.modulus.clone() } else { ring.small(-1) };
            direction
        };
        Family { point: vector(count), directions: (0..count).map(direction).collect() }
    }
}

/// All constraints have the same nonzero modulus, and there is at least one.
pub fn solve<R: Measured>(
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<Outcome<R::Element>> {
    let (ring, modulus) = (&board.ring, &constraints[0].modulus);
    let rows = constraints
        .iter()
        .map(|constraint| [&constraint.coefficients[..], std::slice::from_ref(&constraint.value)].concat());
    let mut matrix = Matrix { board, unknowns, modulus, rows: rows.collect() };
    (0..constraints.len()).try_for_each(|row| matrix.reduce(row))?;
    note!(trace, "Write the system as a matrix, and work modulo {}.", board.show(modulus));
    matrix.show(None, trace);
    let mut pivots = Vec::new();
    for (column, unknown) in unknowns.iter().enumerate() {
        let top = pivots.len();
        let Some((row, inverse)) = matrix.pivot(top, column)? else {
            if matrix.rows[top..].iter().any(|row| !ring.is_zero(&row[column])) {
                return Ok(Outcome::Stuck);
            }
            note!(trace, "No row is left with {} in it, so it is free.", unknown);
            continue;
        };
        if row != top {
            note!(
                trace,
                "Swap rows {} and {}, for a coefficient of {} that has an inverse.",
                top + 1,
                row + 1,
                unknown
            );
            matrix.rows.swap(top, row);
        }
        matrix.clear(top, column, &inverse, trace)?;
        pivots.push(column);
    }
    if let Some(value) =
        matrix.rows[pivots.len()..].iter().filter_map(|row| row.last()).find(|value| !ring.is_zero(value))
    {
        note!(trace, "A row says that $0 ≡ {}$, so there is no solution.", board.show(value));
        return Ok(Outcome::Solved(None));
    }
    note!(trace, "Each row that is not 0 now gives one unknown.");
    Ok(Outcome::Solved(Some(matrix.family(&pivots).normalized(ring, board.context)?)))
}
