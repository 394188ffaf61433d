//! P·A = L·U by elimination, keeping the multipliers.
//! Source: Doolittle's method.
//! Cost: O(m·n·r) ring operations for an m × n matrix of rank r.

use algebra::domain::triangular::{self, Triangles, pivot_row};
use algebra::linear;

use super::VectorBoard;
use super::board::constants;
use crate::prelude::*;
use crate::textbook::Elimination;
use crate::textbook::polynomials::matrices::subtraction;

/// Past this many rows or columns, no row operations are written.
const MAX_WRITTEN_SIZE: usize = 12;

impl VectorBoard<'_> {
    /// P, L and U.
    pub fn lu(&self, rows: Matrix<Entry>, trace: &mut Trace) -> Result<[Matrix<Entry>; 3]> {
        self.context.check_length(rows.len() as f64 * rows.len() as f64)?;
        let is_written = trace.is_on() && rows.len().max(linear::width(&rows)) <= MAX_WRITTEN_SIZE;
        let Triangles { order, lower, upper } = match constants(&rows) {
            _ if is_written => self.doolittle(rows, trace)?,
            Some(scalars) => triangular::lu(&self.ring.domain, scalars, self.context)?.map(Entry::Constant),
            None => triangular::doolittle(&self.ring, rows, self.context)?,
        };
        self.assume_defined(&lower)?;
        self.assume_defined(&upper)?;
        let units = linear::identity(&self.ring, order.len());
        let permutation: Matrix<_> = order.iter().map(|&row| units[row].clone()).collect();
        if is_written {
            note!(trace, "lu-lower");
            self.display(&lower, &|row, column| row > column, trace);
            note!(
                trace,
                "lu-permutation",
                is_identity = order.is_sorted(),
                order = Value::list(order.iter().map(|row| row + 1))
            );
        } else {
            note!(trace, "rows-reduced-in-silence");
        }
        Ok([permutation, lower, upper])
    }

    fn doolittle(&self, rows: Matrix<Entry>, trace: &mut Trace) -> Result<Triangles<Entry>> {
        note!(trace, "lu-rule");
        self.display(&rows, &|_, _| false, trace);
        let (columns, mut parts, mut top) = (linear::width(&rows), Triangles::start(&self.ring, rows), 0);
        for column in 0..columns {
            let Some(found) = pivot_row(&self.ring, &parts.upper, [top, column], self.context)? else { continue };
            parts.exchange(top, found);
            let (pivot_row, mut remarks) = (parts.upper[top].clone(), vec![None; parts.upper.len()]);
            let pivot = &pivot_row[column];
            let below = (top + 1..remarks.len()).filter(|&row| !self.ring.is_zero(&parts.upper[row][column]));
            let below: Vec<_> = below.collect();
            if found != top || !below.is_empty() {
                heading!(trace, "column-pivot", column = column + 1, pivot = self.show(pivot));
            }
            if found != top {
                note!(trace, "lu-exchange", first = top + 1, second = found + 1);
            }
            for &row in &below {
                let entry = &parts.upper[row][column];
                let multiplier = self.divide_by_unit(entry, pivot)?;
                step!(trace, "l_({},{}) = {}/{} = {}", row + 1, top + 1, self.show(entry), self.show(pivot),
                    self.ask(&multiplier); "lu-multiplier");
                self.add_scaled(&mut parts.upper[row], &pivot_row, &self.ring.negate(&multiplier))?;
                let operation = subtraction(self, row + 1, &multiplier, top + 1);
                remarks[row] = Some(words!("row-operation", row = row + 1, operation));
                parts.lower[row][top] = multiplier;
            }
            if found != top || !below.is_empty() {
                let matrix = Elimination { board: self, rows: parts.upper.clone(), columns, headers: Vec::new() };
                matrix.show(&|row, place| place > column && below.contains(&row), &remarks, trace);
            }
            top += 1;
        }
        Ok(parts)
    }
}
