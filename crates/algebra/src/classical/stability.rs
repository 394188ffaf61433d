//! The Routh–Hurwitz criterion.
//! Source: Routh's table, made fraction-free; Gantmacher, The Theory of Matrices, chapter XV.
//! Cost: O(n²) exact operations for degree n, on numbers the size of the minors.

use kernel::{Context, Result};

use crate::domain::{Domain, Scalar};
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::Dense;

/// The leading principal minors of the Hurwitz matrix, up to the first that is not positive.
///
/// `f` has real coefficients and a positive leading one. Its roots all have negative real parts
/// exactly when every minor is positive. They are the first column of Routh's table without fractions.
pub fn hurwitz_minors(f: &Dense<Scalar>, context: &Context) -> Result<Vec<Scalar>> {
    let numbers = Domain::Rationals;
    let alternate = |start| f.coefficients().iter().rev().skip(start).step_by(2).cloned().collect::<Vec<_>>();
    let (mut upper, mut lower) = (alternate(0), alternate(1));
    let mut minors: Vec<Scalar> = Vec::new();
    while let Some(minor) = lower.first().cloned() {
        let divisor = minors.len().checked_sub(2).map_or(Scalar::ONE, |index| minors[index].clone());
        minors.push(minor.clone());
        if minor.compare(&Scalar::ZERO).is_le() {
            break;
        }
        let next = (1..upper.len()).map(|column| {
            context.poll()?;
            let below = lower.get(column).map_or(Scalar::ZERO, |entry| entry.times(&upper[0]));
            let cross = numbers.subtract(&minor.times(&upper[column]), &below);
            let whole = cross
                .to_integer()
                .zip(divisor.to_integer())
                .map_or(Ok(None), |(a, b)| Integers.divide_exact(&a, &b, context))?;
            whole.map_or_else(|| numbers.divide_by_unit(&cross, &divisor, context), |quotient| Ok(quotient.into()))
        });
        let next = next.collect::<Result<_>>()?;
        upper = std::mem::replace(&mut lower, next);
    }
    Ok(minors)
}
