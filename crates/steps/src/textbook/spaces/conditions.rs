//! What a result with letters in it takes to be nonzero.
//! Source: schoolbook: vectors are independent wherever one maximal minor does not vanish.
//! Cost: an elimination and a factorization, and in one letter another elimination for each factor.

use algebra::linear;

use super::VectorBoard;
use super::board::constants;
use crate::prelude::*;
use crate::solvers::factoring::irreducible_factors;

/// The irreducible factors of the numerator of a value that is not 0.
pub(super) fn factors_of(value: &Value, domain: &Domain, context: &Context) -> Result<Vec<(Value, i64)>> {
    let [numerator, _] = value.fraction_parts();
    if !numerator.has_variable() {
        return Ok(Vec::new());
    }
    let (space, choice) =
        (Space::common(domain, [&numerator])?, Choice { asked: None, shows_steps: false, offer: None });
    let mut job = Job { context, trace: &mut Trace::off(), choice, ring: None, notes: &mut Vec::new() };
    Ok(irreducible_factors(&mut job, &space, &*space.embed(&numerator, context)?)?.1)
}

impl VectorBoard<'_> {
    fn factors(&self, value: &Value) -> Result<impl Iterator<Item = Value> + use<>> {
        let factors = match field::is_field(&self.ring.domain, self.context)? {
            true => factors_of(value, &self.ring.domain, self.context)?,
            false => Vec::from_iter(value.has_variable().then(|| (value.clone(), 1))),
        };
        Ok(factors.into_iter().map(|(factor, _)| factor))
    }

    pub(super) fn assume(&self, factors: impl IntoIterator<Item = Value>) {
        let mut assumed = self.assumed.borrow_mut();
        assumed.extend(factors);
        assumed.order_by(Value::canonical_order);
        assumed.dedup();
    }

    pub fn assume_nonzero(&self, entry: &Entry) -> Result<()> {
        self.factors(&self.show(entry)).map(|factors| self.assume(factors))
    }

    /// That every entry has a value.
    pub fn assume_defined(&self, rows: &[Vec<Entry>]) -> Result<()> {
        let mut functions = rows.iter().flatten().filter(|entry| entry.as_constant().is_none());
        functions
            .try_for_each(|entry| self.factors(&self.show(entry).fraction_parts()[1]).map(|found| self.assume(found)))
    }

    /// For vectors that are independent at most values of the letters. In one letter the condition is the weakest.
    pub fn assume_independent(&self, vectors: &[Vec<Entry>]) -> Result<()> {
        if constants(vectors).is_some() || !field::is_field(&self.ring.domain, self.context)? {
            return Ok(());
        }
        for factor in self.factors(&self.show(&self.simple_minor(vectors.to_vec())?))? {
            if kernel::error::defined(self.stay_independent(vectors, &factor))? != Some(true) {
                self.assume([factor]);
            }
        }
        Ok(())
    }

    /// What the row operations between two matrices with one row space divide by, in either direction.
    pub fn conditions_of_equivalence(&self, first: &[Vec<Entry>], second: &[Vec<Entry>]) -> Result<Vec<Value>> {
        self.assumed.take();
        for (from, to) in [(first, second), (second, first)].into_iter().filter(|_| !self.space.variables.is_empty()) {
            // A row that was left as it is needs no division, whatever the others are.
            let new = to.iter().filter(|row| !from.contains(row));
            let columns = linear::transpose(&Vec::from_iter(from.iter().chain(new).cloned()));
            let echelon = self.generic_echelon(columns, &mut Trace::off())?;
            self.assume_defined(&Vec::from_iter(echelon.rows.iter().map(|row| row[from.len()..].to_vec())))?;
        }
        Ok(self.assumed.take())
    }

    /// A maximal minor that is not 0, up to its sign: the product of pivots, each the shortest entry that is left.
    fn simple_minor(&self, mut rows: Matrix<Entry>) -> Result<Entry> {
        let mut minor = self.ring.one();
        loop {
            let places = (0..rows.len()).flat_map(|row| (0..linear::width(&rows)).map(move |column| (row, column)));
            let candidates = places.filter(|&(row, column)| !self.ring.is_zero(&rows[row][column]));
            let length = |entry: &Entry| (entry.as_constant().is_none(), entry.terms());
            let Some((row, column)) = candidates.min_by_key(|&(row, column)| length(&rows[row][column])) else {
                return Ok(minor);
            };
            let pivot_row = rows.swap_remove(row);
            minor = self.multiply(&minor, &pivot_row[column])?;
            for row in &mut rows {
                self.context.poll()?;
                let multiple = self.divide_by_unit(&row[column], &pivot_row[column])?;
                self.add_scaled(row, &pivot_row, &self.ring.negate(&multiple))?;
            }
        }
    }

    /// Whether they are known to be independent at the roots of a polynomial in one letter.
    fn stay_independent(&self, vectors: &[Vec<Entry>], factor: &Value) -> Result<bool> {
        let (context, [letter]) = (self.context, &*self.space.variables) else { return Ok(false) };
        let modulus = self.ring.split(factor, letter)?;
        let Some(modulus) = Entry::constants(modulus.coefficients()) else { return Ok(false) };
        let base = &self.ring.domain;
        let field = base.extend(letter.clone(), &self.space.dense_ring().polynomial(modulus), context)?;
        let special = VectorBoard::new(&Space::new(field, []), context);
        let rows = special.read_rows(&self.row_values(vectors))?;
        Ok(special.generic_echelon(rows, &mut Trace::off())?.pivots.len() == vectors.len())
    }
}
