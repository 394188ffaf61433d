//! Gram and Schmidt's process over Q, without fractions.
//! Source: Erlingsson, Kaltofen and Musser, Generic Gram–Schmidt orthogonalization by exact division (1996).
//! Cost: O(m²·n) operations on integers the size of the Gram determinants, for m vectors of length n.

use kernel::{Context, Result};
use rug::Integer;

use super::{Scalar, clear_denominators, over_denominator};
use crate::linear::Matrix;
use crate::ring::{Integers, Ring};

/// Orthogonal vectors with the same span. One that depends on those before it gives none.
pub fn orthogonal_basis(vectors: &[Vec<Scalar>], context: &Context) -> Result<Matrix<Scalar>> {
    // Each orthogonal vector times the Gram determinant before it, and the determinant with it.
    let (mut basis, mut whole) = (Matrix::new(), Vec::<(Vec<Integer>, Integer)>::new());
    let one = Integer::from(1);
    for vector in vectors {
        let (vector, denominator) = clear_denominators(vector);
        let (mut rest, mut before) = (vector.clone(), &one);
        for (earlier, determinant) in &whole {
            let product = Integers.try_dot(&vector, earlier, context)?;
            for (entry, other) in rest.iter_mut().zip(earlier) {
                context.poll()?;
                *entry *= determinant;
                *entry -= &product * other;
                entry.div_exact_mut(before);
            }
            before = determinant;
        }
        let determinant = Integers.try_dot(&vector, &rest, context)?;
        if determinant != 0 {
            basis.push(over_denominator(rest.clone(), &(denominator * before), context)?);
            whole.push((rest, determinant));
        }
    }
    Ok(basis)
}
