//! The minimal polynomial, and the diagonal, Jordan and Frobenius forms with their changes of basis.
//! Source: schoolbook: the primary decomposition, and a cyclic vector for each block.
//! Cost: the factors of the characteristic polynomial, and the work of `primary` for each.

use algebra::linear;

use super::VectorBoard;
use super::primary::Primary;
use super::spectrum::{Eigenvalue, Operator, Shifted};
use crate::prelude::*;

/// P and B with A·P = P·B.
pub type Similarity = [Matrix<Value>; 2];

impl Operator<'_> {
    fn primary(&self, factor: &Parametric, multiplicity: usize, trace: &mut Trace) -> Result<Primary<'_>> {
        let nilpotent = self.board.polynomial_at(factor, self.rows)?;
        heading!(trace, "factor-heading", factor = self.show(factor)?, multiplicity);
        step!(trace, "N = {}", ask(self.board.ring.matrix(&nilpotent)); "factor-at-matrix");
        Primary::new(self.board, self.rows, nilpotent, [factor.degree(), multiplicity], trace)
    }

    pub fn minimal_polynomial(&self, trace: &mut Trace) -> Result<Value> {
        let board = self.board;
        note!(trace, "minimal-divides-characteristic");
        let mut powers = self.factors.clone();
        for (factor, exponent) in powers.iter_mut().filter(|(_, exponent)| *exponent > 1) {
            *exponent = self.primary(factor, *exponent, trace)?.height();
            note!(trace, "minimal-exponent", exponent = ask(*exponent));
        }
        let minimal = self.expanded(&powers)?;
        if !board.space.variables.is_empty() {
            // It stays minimal while the lower powers of A are independent.
            let mut lower = vec![linear::identity(&board.ring, self.rows.len())];
            while lower.len() < minimal.degree() {
                lower.push(board.times(&lower[lower.len() - 1], self.rows)?);
            }
            board.assume_independent(&Vec::from_iter(lower.iter().map(|power| power.concat())))?;
        }
        step!(trace, "m = {}", ask(self.product(&powers)?));
        board.ring.collected(&minimal, &self.variable)
    }

    /// Refuses eigenvalues with which no vector can be worked out.
    pub fn require_exact(&self, eigenvalues: &[Eigenvalue]) -> Result<()> {
        for Eigenvalue { value, factor, .. } in eigenvalues {
            if value.as_decimal().is_some() {
                let (name, factor) = (Value::from(Symbol::new("a")), self.show(factor)?);
                let modulus = factor.substitute(&[(self.variable.clone(), name)], self.board.context)?;
                return Err(error!(Undefined, "eigenvalues-not-exact", factor, modulus));
            }
            if value.plain().as_tree().is_some() {
                return Err(error!(Undefined, "eigenvalue-with-root-of-letters", value));
            }
        }
        Ok(())
    }

    fn shifted(&self, own: &Eigenvalue, trace: &mut Trace) -> Result<Shifted<'_>> {
        heading!(trace, "eigenvalue-heading", eigenvalue = &own.value);
        let shifted = Shifted::new(self.board, self.rows, (own.value.plain(), Some(&own.factor)), trace)?;
        shifted.display(trace);
        Ok(shifted)
    }

    /// A basis of each eigenspace.
    pub fn eigenspaces(&self, eigenvalues: &[Eigenvalue], trace: &mut Trace) -> Result<Vec<Matrix<Value>>> {
        let mut eigenspace = |own: &Eigenvalue| {
            let shifted = self.shifted(own, trace)?;
            let basis = shifted.eigenvectors(false, trace)?;
            self.board.assume(shifted.board.assumed.take());
            shifted.values(&basis)
        };
        eigenvalues.iter().map(&mut eigenspace).collect()
    }

    pub fn diagonalize(&self, eigenvalues: &[Eigenvalue], trace: &mut Trace) -> Result<Similarity> {
        let mut blocks = Vec::new();
        for own in eigenvalues {
            let shifted = self.shifted(own, trace)?;
            let basis = shifted.eigenvectors(false, trace)?;
            if basis.len() < own.multiplicity {
                self.board.assume(shifted.board.assumed.take());
                let eigenvalue = crate::value::lift(&own.value, self.board.context);
                let (multiplicity, dimension) = (own.multiplicity, basis.len());
                return Err(error!(Undefined, "not-diagonalizable", eigenvalue, multiplicity, dimension));
            }
            for vector in basis {
                let given = vec![vector];
                let whole = shifted.board.without_denominators(given.clone())?;
                if whole != given {
                    note!(trace, "eigenvector-scaled", vector = shifted.board.ring.values(&whole[0]));
                }
                blocks.push((own.value.plain(), shifted.values(&whole)?));
            }
        }
        note!(trace, "diagonal-assembled");
        self.assembled(&blocks)
    }

    pub fn jordan(&self, eigenvalues: &[Eigenvalue], trace: &mut Trace) -> Result<Similarity> {
        let (mut blocks, mut count) = (Vec::new(), 0usize);
        for own in eigenvalues {
            let shifted = self.shifted(own, trace)?;
            let (board, nilpotent) = (&shifted.board, shifted.shifted.clone());
            let chains = if own.multiplicity == 1 {
                vec![board.without_denominators(shifted.eigenvectors(false, trace)?)?]
            } else {
                let primary = Primary::new(board, &shifted.rows, nilpotent, [1, own.multiplicity], trace)?;
                note!(trace, "jordan-sizes", sizes = ask(Value::list(primary.exponents())));
                primary.chains()?
            };
            for mut chain in chains {
                let length = chain.len();
                step!(trace, "v_{} = {}", count + length, board.ring.values(&chain[0]); "chain-start", length, below = length - 1);
                for (vector, place) in chain[1..].iter().zip((count + 1..count + length).rev()) {
                    step!(trace, "v_{} = N·v_{} = {}", place, place + 1, ask(board.ring.values(vector)));
                }
                count += length;
                chain.reverse();
                blocks.push((own.value.plain(), shifted.values(&chain)?));
            }
        }
        note!(trace, "jordan-assembled");
        self.assembled(&blocks)
    }

    /// From each eigenvalue with a chain that starts at an eigenvector.
    fn assembled(&self, blocks: &[(&Value, Matrix<Value>)]) -> Result<Similarity> {
        let (board, size) = (self.board, self.rows.len());
        let (mut columns, mut form) = (Vec::new(), vec![vec![board.show(&board.ring.zero()); size]; size]);
        for (eigenvalue, chain) in blocks {
            for (index, vector) in chain.iter().enumerate() {
                let place = columns.len();
                form[place][place] = (*eigenvalue).clone();
                if index > 0 {
                    form[place - 1][place] = board.show(&board.ring.one());
                }
                columns.push(vector.clone());
            }
        }
        if !board.space.variables.is_empty() {
            let wider = VectorBoard::holding(&board.ring.domain, columns.iter().flatten(), board.context)?;
            wider.assume_independent(&wider.read_rows(&columns)?)?;
            board.assume(wider.assumed.take());
        }
        Ok([linear::transpose(&columns), form])
    }

    /// The companion matrices of the invariant factors, each of which divides the next. P is empty unless it is wanted.
    pub fn frobenius(&self, wants_basis: bool, trace: &mut Trace) -> Result<Similarity> {
        let (board, size) = (self.board, self.rows.len());
        note!(trace, "frobenius-rule");
        let (mut invariants, mut primaries) = (Vec::<Vec<(Parametric, usize)>>::new(), Vec::new());
        for (factor, multiplicity) in &self.factors {
            let primary = (*multiplicity > 1).then(|| self.primary(factor, *multiplicity, trace)).transpose()?;
            let exponents = primary.as_ref().map_or(vec![1], Primary::exponents);
            if primary.is_some() {
                note!(trace, "elementary-exponents", exponents = ask(Value::list(&exponents)));
            }
            invariants.resize(invariants.len().max(exponents.len()), Vec::new());
            invariants.iter_mut().zip(exponents).for_each(|(powers, exponent)| powers.push((factor.clone(), exponent)));
            primaries.push(primary);
        }
        heading!(trace, "invariant-factors-heading");
        let (mut form, mut degrees) = (vec![vec![board.ring.zero(); size]; size], Vec::new());
        for powers in invariants.iter().rev() {
            let (invariant, start) = (self.expanded(powers)?, degrees.iter().sum::<usize>());
            step!(trace, "f_{} = {}", degrees.len() + 1, ask(self.show(&invariant)?));
            let degree = invariant.degree();
            for (index, coefficient) in invariant.coefficients()[..degree].iter().enumerate() {
                form[start + index][start + degree - 1] = board.ring.negate(coefficient);
                if index > 0 {
                    form[start + index][start + index - 1] = board.ring.one();
                }
            }
            degrees.push(degree);
        }
        note!(trace, "frobenius-assembled");
        let mut columns = Vec::new();
        if wants_basis || !board.space.variables.is_empty() {
            for (vector, degree) in self.cyclic_vectors(primaries, degrees.len())?.iter().rev().zip(degrees) {
                if wants_basis {
                    note!(trace, "cyclic-vector", vector = board.ring.values(vector), degree);
                }
                columns.extend(board.orbit(self.rows, vector, degree)?);
            }
            board.assume_independent(&columns)?;
        }
        Ok([linear::transpose(&columns), form].map(|matrix| board.row_values(&matrix)))
    }

    /// One for each invariant factor, from the last: the sum of a vector for each of its elementary divisors.
    fn cyclic_vectors(&self, primaries: Vec<Option<Primary>>, count: usize) -> Result<Matrix<Entry>> {
        /// How many unit vectors are tried where there is one block, since they give the simplest basis.
        const TRIALS: usize = 4;
        let (board, size) = (self.board, self.rows.len());
        for unit in linear::identity(&board.ring, size).into_iter().take(if count == 1 { TRIALS } else { 0 }) {
            let orbit = board.orbit(self.rows, &unit, size)?;
            if board.generic_echelon(orbit, &mut Trace::off())?.pivots.len() == size {
                return Ok(vec![unit]);
            }
        }
        let mut vectors = vec![vec![board.ring.zero(); size]; count];
        for (primary, (factor, _)) in primaries.into_iter().zip(&self.factors) {
            let primary = primary.map_or_else(|| self.primary(factor, 1, &mut Trace::off()), Ok)?;
            for (vector, chain) in vectors.iter_mut().zip(primary.chains()?) {
                board.add_scaled(vector, &chain[0], &board.ring.one())?;
            }
        }
        Ok(vectors)
    }
}
