//! The Smith normal form over Z and K\[x\], by moves of rows and of columns.
//! Source: Jacobson, Basic Algebra I, §3.7.
//! Cost: O(m·n) ring operations for each division, on entries whose growth is not bounded.

use algebra::linear::{self, Smith};

use crate::prelude::*;
use crate::textbook::elimination::Elimination;
use crate::textbook::polynomials::hermite::magnitude;
use crate::textbook::polynomials::matrices::move_of;

struct Moves<'a, R: Ring> {
    matrix: Elimination<'a, R>,
    /// The moves so far, done to the identity: those of rows, and transposed those of columns.
    transforms: [Matrix<R::Element>; 2],
}

impl<R: Measured> Moves<'_, R> {
    /// Does one change to the rows, or else to the columns, and to their transform.
    fn apply(&mut self, on_columns: bool, change: &dyn Fn(&mut Matrix<R::Element>) -> Result<()>) -> Result<()> {
        change(&mut self.transforms[usize::from(on_columns)])?;
        if !on_columns {
            return change(&mut self.matrix.rows);
        }
        let mut columns = linear::transpose(&self.matrix.rows);
        change(&mut columns).map(|()| self.matrix.rows = linear::transpose(&columns))
    }

    fn subtract(&mut self, on_columns: bool, target: usize, factor: &R::Element, source: usize) -> Result<Line> {
        let board = self.matrix.board;
        self.apply(on_columns, &|lines| {
            let source = lines[source].clone();
            board.add_scaled(&mut lines[target], &source, &board.ring.negate(factor))
        })?;
        let name = |index: usize| formula!(if on_columns { "C_{}" } else { "R_{}" }, index + 1);
        Ok(formula!("{} ← {}", name(target), move_of(board, name(target), factor, name(source))))
    }

    /// Brings the least entry from `top` on to the corner there. False if all are 0.
    fn bring_least(&mut self, top: usize, trace: &mut Trace) -> Result<bool> {
        let (board, rows) = (self.matrix.board, &self.matrix.rows);
        let places = (top..linear::width(rows))
            .flat_map(|column| self.matrix.candidates(top, column).map(move |row| (row, column)));
        let Some((row, column)) = places.min_by_key(|&(row, column)| magnitude(board, &rows[row][column])) else {
            return Ok(false);
        };
        let (least, mut moves) = (board.show(&rows[row][column]), Vec::new());
        for (on_columns, place) in [(false, row), (true, column)].into_iter().filter(|&(_, place)| place != top) {
            self.apply(on_columns, &|lines| {
                lines.swap(top, place);
                Ok(())
            })?;
            moves.push(formula!(if on_columns { "C_{} ↔ C_{}" } else { "R_{} ↔ R_{}" }, top + 1, place + 1));
        }
        if !moves.is_empty() {
            note!(trace, "smith-bring-least", least, moves = Hole::joined(moves, ", "));
            self.matrix.show(&|_, _| false, &[], trace);
        }
        Ok(true)
    }

    /// Leaves remainders by the corner in the rest of its column, or else of its row. True if they are all 0.
    fn reduce(&mut self, on_columns: bool, top: usize, trace: &mut Trace) -> Result<bool> {
        let (board, count) = (self.matrix.board, self.transforms[usize::from(on_columns)].len());
        let (mut moves, mut changed, mut is_clear) = (Vec::new(), Vec::new(), true);
        for line in top + 1..count {
            let (rows, (row, column)) = (&self.matrix.rows, if on_columns { (top, line) } else { (line, top) });
            let (quotient, remainder) = board.divide_with_remainder(&rows[row][column], &rows[top][top])?;
            is_clear &= board.ring.is_zero(&remainder);
            if !board.ring.is_zero(&quotient) {
                moves.push(self.subtract(on_columns, line, &quotient, top)?);
                changed.push(line);
            }
        }
        if !moves.is_empty() {
            let corner = board.show(&self.matrix.rows[top][top]);
            note!(trace, "smith-reduce", on_columns, corner, moves = Hole::joined(moves, ", "));
            self.matrix.show(
                &|row, column| row.min(column) >= top && changed.contains(if on_columns { &column } else { &row }),
                &[],
                trace,
            );
        }
        Ok(is_clear)
    }

    /// If the corner does not divide some later entry, adds that entry's row to the corner's.
    fn divides_rest(&mut self, top: usize, trace: &mut Trace) -> Result<bool> {
        let (board, rows) = (self.matrix.board, self.matrix.rows.clone());
        for (row, entry) in (top + 1..rows.len()).flat_map(|row| rows[row].iter().map(move |entry| (row, entry))) {
            if !board.ring.is_zero(&board.remainder(entry, &rows[top][top])?) {
                let moves = self.subtract(false, top, &board.ring.small(-1), row)?;
                note!(
                    trace,
                    "smith-not-dividing",
                    corner = board.show(&rows[top][top]),
                    entry = board.show(entry),
                    moves
                );
                self.matrix.show(&|_, _| false, &[], trace);
                return Ok(false);
            }
        }
        Ok(true)
    }
}

pub fn smith<R: Measured>(board: &Board<R>, rows: Matrix<R::Element>, trace: &mut Trace) -> Result<Smith<R::Element>> {
    let (ring, height, width) = (&board.ring, rows.len(), linear::width(&rows));
    let matrix = Elimination { board, rows, columns: width, headers: Vec::new() };
    let mut moves = Moves { matrix, transforms: [height, width].map(|size| linear::identity(ring, size)) };
    note!(trace, "smith-rule");
    moves.matrix.show(&|_, _| false, &[], trace);
    let mut top = 0;
    while top < height.min(width) && moves.bring_least(top, trace)? {
        board.context.poll()?;
        if !(moves.reduce(false, top, trace)? && moves.reduce(true, top, trace)? && moves.divides_rest(top, trace)?) {
            continue;
        }
        let unit = ring.normalizing_unit(&moves.matrix.rows[top][top], board.context)?;
        if !ring.is_one(&unit) {
            moves.apply(false, &|rows| board.scaled(&rows[top], &unit).map(|row| rows[top] = row))?;
            note!(trace, "multiply-row-by-unit", row = top + 1, unit = board.show(&unit));
        }
        step!(trace, "d_{} = {}", top + 1, board.ask(&moves.matrix.rows[top][top]); "invariant-factor");
        top += 1;
    }
    let [left, right] = moves.transforms;
    Ok(Smith { left, form: moves.matrix.rows, right: linear::transpose(&right) })
}
