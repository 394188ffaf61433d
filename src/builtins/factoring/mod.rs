//! Factors and roots of polynomials.

mod factors;
mod finite;
mod lifting;
mod roots;

use algebra::domain::Scalar;
use algebra::mpoly::Sparse;
use algebra::upoly::Dense;
pub use factors::factor;
use kernel::error::{Error, Result};
use steps::value::{Space, Value};

use super::{Builtin, Call};

pub const GROUPS: &[&[Builtin]] = &[factors::FUNCTIONS, finite::FUNCTIONS, roots::FUNCTIONS, lifting::FUNCTIONS];

/// Past this degree a polynomial that is not of a special form would take days.
const MAX_DEGREE: u128 = 1_000_000;

/// The first argument, a number or a polynomial in any variables.
fn polynomial(call: &Call) -> Result<(Space, Sparse<Scalar>)> {
    let is_polynomial = |value: &&Value| value.as_polynomial().is_some() || value.as_number().is_some();
    call.read(0, "a polynomial", |value| Some(value).filter(is_polynomial))?;
    let (space, mut terms) = call.polynomials(&call.arguments[..1])?;
    Ok((space, terms.swap_remove(0)))
}

/// The first argument, a polynomial in one variable.
fn univariate(call: &Call) -> Result<(Space, Dense<Scalar>)> {
    check_degree(polynomial(call)?.1.total_degree())?;
    let (space, mut dense) = call.univariate(&call.arguments[..1])?;
    Ok((space, dense.swap_remove(0)))
}

fn check_degree(degree: u128) -> Result<()> {
    if degree > MAX_DEGREE { Err(Error::limit("the degree is over the limit of 10^6 for factoring")) } else { Ok(()) }
}

/// A polynomial in at most one variable as x^power·rest, so that only the rest need be dense.
fn split_power(call: &Call, space: &Space, f: &Sparse<Scalar>) -> Result<(u64, Dense<Scalar>)> {
    let ring = space.ring(call.context);
    let power = f.valuations().first().copied().unwrap_or(0);
    check_degree(f.total_degree() - u128::from(power))?;
    if power == 0 {
        return Ok((0, ring.dense(f, 0)?));
    }
    let rest = ring.polynomial(f.terms().map(|(exponents, c)| (vec![exponents[0] - power], c.clone())));
    Ok((power, ring.dense(&rest, 0)?))
}
