//! Factors in several variables, in the form in which they print.

use crate::algebra::domain::{Domain, Scalar, clear_denominators};
use crate::algebra::mpoly::Sparse;
use crate::algebra::ring::{Field, Ring};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::value::{Space, Value};

type Powers = Vec<(Sparse<Scalar>, u64)>;

/// The irreducible factors of a nonzero polynomial, up to units.
pub fn irreducible_factors(_space: &Space, _f: &Sparse<Scalar>, _context: &Context) -> Result<Powers> {
    Err(Error::argument("this needs one variable"))
}

/// The square-free parts of a nonzero polynomial, up to units.
pub fn square_free_parts(_space: &Space, _f: &Sparse<Scalar>, _context: &Context) -> Result<Powers> {
    Err(Error::argument("this needs one variable"))
}

/// The first coefficient in printing order.
fn leading(f: &Sparse<Scalar>) -> &Scalar {
    &f.coefficients()[(0..f.len()).rev().max_by_key(|&term| f.term_degree(term)).unwrap_or(0)]
}

/// The unit and the factors of f: over Q primitive and positive, and elsewhere monic.
pub fn normalized(
    space: &Space,
    f: &Sparse<Scalar>,
    factors: Powers,
    context: &Context,
) -> Result<(Scalar, Vec<(Value, i64)>)> {
    let (field, ring) = (&space.domain, space.ring(context));
    let (mut unit, mut normal) = (leading(f).clone(), Vec::new());
    for (factor, exponent) in factors {
        let mut factor = ring.scale(&factor, &field.reciprocal(leading(&factor))?);
        if *field == Domain::Rationals {
            let multiple = Scalar::from(clear_denominators(factor.coefficients()).1);
            factor = ring.scale(&factor, &multiple);
            unit = field.divide(&unit, &field.power(&multiple, exponent))?;
        }
        normal.push((space.value(factor), exponent as i64));
    }
    Ok((unit, normal))
}
