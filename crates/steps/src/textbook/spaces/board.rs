//! Vectors and matrices over one ring, whose entries may hold letters.

use std::cell::RefCell;
use std::ops::Deref;

use algebra::linear::{self, Echelon};

use crate::prelude::*;
use crate::textbook::polynomials::matrices::GAUSS;
use crate::value::{Entries, Matrices};

/// Past this many rows or columns, no row operations are written.
const MAX_REDUCED_SIZE: usize = 12;

pub struct VectorBoard<'a> {
    matrices: Matrices<'a>,
    /// The irreducible polynomials in the letters that were taken not to vanish.
    pub assumed: RefCell<Vec<Value>>,
}

impl<'a> Deref for VectorBoard<'a> {
    type Target = EntryBoard<'a>;

    fn deref(&self) -> &Self::Target {
        &self.matrices.board
    }
}

pub(super) fn constants(rows: &[Vec<Entry>]) -> Option<Matrix<Scalar>> {
    rows.iter().map(|row| Entry::constants(row)).collect()
}

/// In the form that the fast paths take.
fn typed(rows: &[Vec<Entry>]) -> Entries {
    constants(rows).map_or_else(|| Entries::Functions(rows.to_vec()), Entries::Scalars)
}

impl<'a> VectorBoard<'a> {
    pub fn new(space: &Space, context: &'a Context) -> Self {
        Self { matrices: Matrices::over(space, context), assumed: RefCell::default() }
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
        Ok(self.matrices.product(&typed(left), &typed(right))?.functions())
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

    /// f(A), by Horner's rule in a power of A, as Paterson and Stockmeyer do: 2·√d products for degree d.
    pub fn polynomial_at(&self, f: &Parametric, rows: &[Vec<Entry>]) -> Result<Matrix<Entry>> {
        let (size, stride) = (rows.len(), f.degree().isqrt() + 1);
        self.context.check_length((size * size) as f64 * stride as f64)?;
        let mut powers = vec![linear::identity(&self.ring, size), rows.to_vec()];
        while powers.len() <= stride.min(f.degree()) {
            powers.push(self.times(&powers[powers.len() - 1], rows)?);
        }
        let mut value = vec![vec![self.ring.zero(); size]; size];
        for (index, block) in f.coefficients().chunks(stride).rev().enumerate() {
            if index > 0 {
                value = self.times(&value, &powers[stride])?;
            }
            for (weight, power) in block.iter().zip(&powers) {
                self.context.poll()?;
                value.iter_mut().zip(power).try_for_each(|(sum, row)| self.add_scaled(sum, row, weight))?;
            }
        }
        Ok(value)
    }

    /// det(x·I − A).
    pub fn characteristic_polynomial(&self, rows: &[Vec<Entry>]) -> Result<Parametric> {
        self.matrices.characteristic_polynomial(&typed(rows))
    }

    /// The reduced row echelon form, with no word of what it assumes.
    pub(super) fn generic_echelon(&self, rows: Matrix<Entry>, trace: &mut Trace) -> Result<Echelon<Entry>> {
        if trace.is_on() && rows.len().max(linear::width(&rows)) <= MAX_REDUCED_SIZE {
            return (GAUSS.run)(self, rows, trace);
        }
        note!(trace, "rows-reduced-in-silence");
        let (reduced, pivots) = self.matrices.rref(&typed(&rows))?;
        Ok(Echelon { rows: reduced.functions(), pivots })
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
