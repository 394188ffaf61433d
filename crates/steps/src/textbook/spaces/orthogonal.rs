//! Scalar and vector products, orthogonal bases, and least squares.
//! Source: schoolbook: Gram and Schmidt's process, and the normal equations.
//! Cost: O(n) ring operations for a product of length n, O(m²·n) to make m vectors orthogonal or to fit m unknowns.

use algebra::linear;

use super::VectorBoard;
use super::board::constants;
use crate::prelude::*;
use crate::textbook::after_sign;

/// The complex conjugate of a number, or of the coefficients of a function whose letters are real.
pub fn conjugate(value: &Value, context: &Context) -> Result<Value> {
    let of_number = |number: &Scalar| {
        let real = Scalar::from(Surd::of(number).parts().0);
        real.plus(&real).minus(number)
    };
    Ok(match value.plain() {
        Value::Number(number) if !number.is_rational() => Value::Number(of_number(number)),
        Value::Radical(radical) => radical.conjugate(context)?.into(),
        Value::Polynomial(f) if f.space().domain.surds().is_some() => {
            let coefficients: Vec<_> = f.terms().coefficients().iter().map(of_number).collect();
            f.space().value(f.space().ring(context).with_coefficients(f.terms(), coefficients))
        }
        Value::Fraction(fraction) if fraction.space().domain.surds().is_some() => {
            let [numerator, denominator] = fraction.parts().map(|part| conjugate(part, context));
            numerator?.divide(&denominator?, context)?
        }
        Value::Decimal(decimal) if !decimal.imaginary.is_zero() => {
            Decimal { imaginary: decimal.imaginary.negate(), ..Decimal::clone(decimal) }.into()
        }
        _ => value.clone(),
    })
}

/// For vectors of one length.
pub fn dot(u: &[Value], v: &[Value], context: &Context, trace: &mut Trace) -> Result<Value> {
    let products = u.iter().zip(v).map(|(a, b)| context.poll().and_then(|()| a.multiply(b, context)));
    let sum = Value::sum(products.collect::<Result<_>>()?, context)?;
    let term = |&place: &usize| formula!("{}·{}", after_sign(u[place].clone()), &v[place]);
    let terms = || if u.is_empty() { 0.into() } else { series(&Vec::from_iter(0..u.len()), " + ", term) };
    step!(trace, "{} = {}", terms(), ask(&sum); "dot-by-entries");
    Ok(sum)
}

/// For vectors of length 3.
pub fn cross(u: &[Value], v: &[Value], context: &Context, trace: &mut Trace) -> Result<Vec<Value>> {
    note!(trace, "cross-by-minors");
    let mut entry = |place: usize| {
        let (next, last) = ((place + 1) % 3, (place + 2) % 3);
        let minor = u[next].multiply(&v[last], context)?.subtract(&u[last].multiply(&v[next], context)?, context)?;
        step!(trace, "u_{}·v_{} - u_{}·v_{} = {}·{} - {}·{} = {}", next + 1, last + 1, last + 1, next + 1,
            &u[next], &v[last], &u[last], &v[next], ask(&minor); "cross-entry", place = place + 1);
        Ok(minor)
    };
    (0..3).map(&mut entry).collect()
}

impl VectorBoard<'_> {
    fn conjugates(&self, vector: &[Entry]) -> Result<Vec<Entry>> {
        if self.ring.domain.surds().is_none() {
            return Ok(vector.to_vec());
        }
        vector.iter().map(|entry| self.ring.entry(&conjugate(&self.show(entry), self.context)?)).collect()
    }

    /// Whether some entry has an imaginary part.
    pub fn is_complex(&self, rows: &[Vec<Entry>]) -> Result<bool> {
        rows.iter().try_fold(false, |found, row| Ok(found || self.conjugates(row)? != *row))
    }

    /// Orthogonal vectors with the same span. One that depends on those before it gives none.
    pub fn gram_schmidt(&self, vectors: &[Vec<Entry>], is_hermitian: bool, trace: &mut Trace) -> Result<Matrix<Entry>> {
        if !trace.is_on()
            && self.ring.domain == Domain::Rationals
            && let Some(rationals) = constants(vectors)
        {
            return Ok(linear::map(&domain::orthogonal_basis(&rationals, self.context)?, |c| {
                Entry::Constant(c.clone())
            }));
        }
        note!(trace, "gram-schmidt-rule");
        // Beside each vector, what it is multiplied by in a scalar product, and its product with itself.
        let (mut basis, mut duals) = (Matrix::new(), Vec::<(Vec<Entry>, Entry)>::new());
        for (vector, place) in vectors.iter().zip(1usize..) {
            let (mut rest, mut terms) = (vector.clone(), vec![formula!("v_{}", place)]);
            for ((earlier, (dual, square)), index) in basis.iter().zip(&duals).zip(1usize..) {
                self.context.poll()?;
                if index + 1 == place {
                    step!(trace, "u_{}·u_{} = {}", index, index, self.ask(square));
                }
                let product = self.ring.try_dot(vector, dual, self.context)?;
                if self.ring.is_zero(square) && !self.ring.is_zero(&product) {
                    return Err(error!(Undefined, "isotropic-vector", vector = self.ring.values(earlier)));
                }
                step!(trace, "v_{}·u_{} = {}", place, index, self.ask(&product));
                if !self.ring.is_zero(&product) {
                    let weight = self.divide_by_unit(&product, square)?;
                    self.add_scaled(&mut rest, earlier, &self.ring.negate(&weight))?;
                    terms.extend(trace.is_on().then(|| formula!("{}·u_{}", bracketed(self.show(&weight)), index)));
                }
            }
            let formula = || Hole::joined(terms.clone(), " - ");
            if self.is_null(&rest) {
                step!(trace, "{} = {}", formula(), ask(self.ring.values(&rest)); "vector-is-dependent", place);
                continue;
            }
            step!(trace, "u_{} = {} = {}", basis.len() + 1, formula(), ask(self.ring.values(&rest)));
            let dual = if is_hermitian { self.conjugates(&rest)? } else { rest.clone() };
            let square = self.ring.try_dot(&rest, &dual, self.context)?;
            duals.push((dual, square));
            basis.push(rest);
        }
        self.assume_defined(&basis)?;
        self.assume_independent(&basis)?;
        Ok(basis)
    }

    /// The shortest x that makes ‖A·x − b‖ least, and the rank of A.
    pub fn least_squares(
        &self,
        rows: &[Vec<Entry>],
        right: &[Entry],
        trace: &mut Trace,
    ) -> Result<(Vec<Entry>, usize)> {
        let (count, is_complex) = (linear::width(rows), self.is_complex(rows)?);
        self.context.check_length(count as f64 * count as f64)?;
        let adjoint = linear::transpose(rows).into_iter().map(|column| self.conjugates(&column));
        let adjoint = adjoint.collect::<Result<Matrix<_>>>()?;
        let (mut system, side) = (self.times(&adjoint, rows)?, self.applied(&adjoint, right)?);
        let (sign, shown) = (|| if is_complex { formula!("A^*") } else { formula!("A^T") }, self.ring.values(&side));
        note!(trace, "normal-equations", adjoint = sign());
        self.display(&system, &|_, _| true, trace);
        step!(trace, "{}·b = {}", sign(), ask(shown));
        system.iter_mut().zip(side).for_each(|(row, entry)| row.push(entry));
        let mut echelon = self.echelon(&system, trace)?;
        // Only in a ring where a sum of squares can vanish.
        if echelon.pivots.last() == Some(&count) {
            return Err(error!(Undefined, "normal-equations-fail"));
        }
        let (mut solution, rank) = (vec![self.ring.zero(); count], echelon.pivots.len());
        for (index, row) in echelon.rows.iter_mut().enumerate() {
            let last = row.pop();
            echelon.pivots.get(index).zip(last).into_iter().for_each(|(&pivot, value)| solution[pivot] = value);
        }
        if rank < count {
            let kernel = echelon.kernel(&self.ring);
            note!(
                trace,
                "least-squares-family",
                solution = self.ring.values(&solution),
                kernel = self.ring.matrix(&kernel)
            );
            let free = kernel.len();
            let orthogonal =
                trace.nested(|trace| self.gram_schmidt(&[kernel, vec![solution]].concat(), true, trace))?;
            solution = orthogonal.into_iter().nth(free).unwrap_or_else(|| vec![self.ring.zero(); count]);
        }
        step!(trace, "x = {}", ask(self.ring.values(&solution)));
        Ok((solution, rank))
    }
}

/// A weight that stands between a minus sign and a vector.
fn bracketed(weight: Value) -> Line {
    if weight.as_rational().is_some_and(|ratio| *ratio.denom() != 1) {
        formula!("({})", weight)
    } else {
        after_sign(weight)
    }
}
