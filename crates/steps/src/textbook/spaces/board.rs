//! Vectors and matrices over one ring, whose entries may hold letters.

use std::cell::RefCell;
use std::ops::Deref;

use algebra::linear::{self, Echelon};

use crate::prelude::*;
use crate::textbook::polynomials::matrices::GAUSS;

/// Past this many rows or columns, no row operations are written.
const MAX_REDUCED_SIZE: usize = 12;

pub struct VectorBoard<'a> {
    board: EntryBoard<'a>,
    /// The irreducible polynomials in the letters that were taken not to vanish.
    pub assumed: RefCell<Vec<Value>>,
}

impl<'a> Deref for VectorBoard<'a> {
    type Target = EntryBoard<'a>;

    fn deref(&self) -> &Self::Target {
        &self.board
    }
}

pub(super) fn constants(rows: &[Vec<Entry>]) -> Option<Matrix<Scalar>> {
    rows.iter().map(|row| Entry::constants(row)).collect()
}

fn entries(rows: Matrix<Scalar>) -> Matrix<Entry> {
    rows.into_iter().map(|row| row.into_iter().map(Entry::Constant).collect()).collect()
}

impl<'a> VectorBoard<'a> {
    pub fn new(space: &Space, context: &'a Context) -> Self {
        Self { board: Board::entries(space, context), assumed: RefCell::default() }
    }

    /// The board over `domain` that holds these values too.
    pub fn holding<'v>(
        domain: &Domain,
        values: impl IntoIterator<Item = &'v Value>,
        context: &'a Context,
    ) -> Result<Self> {
        Ok(Self::new(&Space::common(domain, values)?, context))
    }

    pub fn read_rows(&self, rows: &[Vec<Value>]) -> Result<Matrix<Entry>> {
        rows.iter().map(|row| self.context.poll().and_then(|()| self.ring.entries(row))).collect()
    }

    pub fn row_values(&self, rows: &[Vec<Entry>]) -> Matrix<Value> {
        rows.iter().map(|row| row.iter().map(|entry| self.show(entry)).collect()).collect()
    }

    pub fn is_null(&self, vector: &[Entry]) -> bool {
        vector.iter().all(|entry| self.ring.is_zero(entry))
    }

    /// Puts a matrix on the board. A student works out the entries for which `is_asked(row, column)` holds.
    pub fn display(&self, rows: &[Vec<Entry>], is_asked: &dyn Fn(usize, usize) -> bool, trace: &mut Trace) {
        let mut table = trace.matrix();
        for (index, row) in rows.iter().enumerate().filter(|_| trace.is_on()) {
            let hole = |column| if is_asked(index, column) { ask } else { Hole::from };
            table.push(row.iter().enumerate().map(|(column, entry)| hole(column)(self.show(entry)).into()).collect());
        }
        trace.show(table);
    }

    pub fn times(&self, left: &[Vec<Entry>], right: &[Vec<Entry>]) -> Result<Matrix<Entry>> {
        let row = |row: &Vec<Entry>| {
            self.context.poll().and_then(|()| linear::combine_rows(&self.ring, row, right, self.context))
        };
        left.iter().map(row).collect()
    }

    /// A·v.
    pub fn applied(&self, rows: &[Vec<Entry>], vector: &[Entry]) -> Result<Vec<Entry>> {
        rows.iter().map(|row| self.context.poll().and_then(|()| self.ring.try_dot(row, vector, self.context))).collect()
    }

    /// A + c·I.
    pub fn shifted(&self, mut rows: Matrix<Entry>, shift: &Entry) -> Result<Matrix<Entry>> {
        for (index, row) in rows.iter_mut().enumerate() {
            row[index] = self.add(&row[index], shift)?;
        }
        Ok(rows)
    }

    /// f(A) for a monic f that is not constant, by Horner's rule.
    pub fn polynomial_at(&self, f: &Parametric, rows: &[Vec<Entry>]) -> Result<Matrix<Entry>> {
        let mut lower = f.coefficients().iter().rev().skip(1);
        let first = lower.next().map_or(Ok(rows.to_vec()), |shift| self.shifted(rows.to_vec(), shift))?;
        lower.try_fold(first, |value, shift| self.shifted(self.times(&value, rows)?, shift))
    }

    /// det(x·I − A).
    pub fn characteristic_polynomial(&self, rows: &[Vec<Entry>]) -> Result<Parametric> {
        linear::characteristic_polynomial(&self.ring, rows, self.context)
    }

    /// The reduced row echelon form, with no word of what it assumes.
    pub(super) fn generic_echelon(&self, rows: Matrix<Entry>, trace: &mut Trace) -> Result<Echelon<Entry>> {
        if trace.is_on() && rows.len().max(linear::width(&rows)) <= MAX_REDUCED_SIZE {
            return (GAUSS.run)(&self.board, rows, trace);
        }
        note!(trace, "rows-reduced-in-silence");
        match constants(&rows) {
            Some(scalars) => {
                let Echelon { rows, pivots } = domain::matrix::rref(&self.ring.domain, scalars, self.context)?;
                Ok(Echelon { rows: entries(rows), pivots })
            }
            None => linear::rref(&self.ring, rows, self.context),
        }
    }

    /// The reduced row echelon form, which holds while the columns of its pivots are independent.
    pub fn echelon(&self, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Echelon<Entry>> {
        let echelon = self.generic_echelon(rows.to_vec(), trace)?;
        if !self.space.variables.is_empty() {
            let column = |&pivot: &usize| rows.iter().map(|row| row[pivot].clone()).collect();
            self.assume_independent(&Vec::from_iter(echelon.pivots.iter().map(column)))?;
        }
        Ok(echelon)
    }

    /// The vectors, all times one factor that clears their denominators.
    pub fn without_denominators(&self, mut vectors: Matrix<Entry>) -> Result<Matrix<Entry>> {
        let mut scale = self.ring.one();
        for entry in vectors.iter().flatten().filter(|entry| entry.as_constant().is_none()) {
            let [_, denominator] = &*self.ring.parts(&self.multiply(entry, &scale)?);
            scale = self.multiply(&scale, &self.ring.polynomial(denominator.clone()))?;
        }
        vectors = vectors.iter().map(|vector| self.scaled(vector, &scale)).collect::<Result<_>>()?;
        if !self.ring.domain.is_numeric() {
            return Ok(vectors);
        }
        let mut multiple = Integer::from(1);
        for entry in vectors.iter().flatten() {
            self.context.poll()?;
            for number in self.ring.parts(entry)[0].coefficients() {
                Surd::of(number).terms().iter().for_each(|(_, rational)| multiple.lcm_mut(rational.denom()));
            }
        }
        vectors.iter().map(|vector| self.scaled(vector, &self.ring.integer(&multiple))).collect()
    }
}
