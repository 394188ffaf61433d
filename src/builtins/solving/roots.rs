//! Roots and factors in R and C, and the Mahler measure.

use algebra::real::{Splitting, absolute_factors, any_roots};
use steps::solvers::radicals::exact_roots;
use steps::solvers::real::{self, require_numbers, require_real};

use crate::builtins::prelude::*;

pub fn roots(call: &mut Call) -> Result<Value> {
    let ((space, f), digits) = (call.numeric_polynomial()?, call.digits()?);
    if f.degree() == 0 {
        note!(call.trace, "constant-has-no-roots");
    }
    let roots = real::roots(&mut call.job(), &space, &f, digits)?;
    if call.flag("exact", false)? { exact_roots(&mut call.job(), &roots, &space, &f) } else { Ok(roots) }
}

pub fn is_irreducible(call: &mut Call) -> Result<Value> {
    if let Some((_, splitting)) = in_several_variables(call)? {
        steps::solvers::from_factors::name_fast_path(&call.arguments[0], &mut call.trace);
        // A root is needed only where there is a proper factor.
        return Ok(matches!(splitting, Splitting::Found(found) if matches!(*found.factors, [(_, 1)])).into());
    }
    let (space, f) = call.numeric_polynomial()?;
    real::is_irreducible(&mut call.job(), &space, &f)
}

/// `None` for an argument in one variable.
fn in_several_variables(call: &Call) -> Result<Option<(Space, Splitting)>> {
    if call.arguments[0].as_polynomial().is_none_or(|f| f.space().variables.len() < 2) {
        return Ok(None);
    }
    call.no_method()?;
    let (space, list) = call.polynomials(&call.arguments[..1])?;
    require_numbers(&space.domain).map_err(|error| call.blame(0, error))?;
    if call.is_real() {
        require_real(list[0].coefficients())?;
    }
    Ok(Some((space.over(any_roots()), absolute_factors(&list[0], call.is_real(), call.context)?)))
}

pub fn factor(call: &mut Call) -> Result<Value> {
    let given = &call.arguments[0];
    if let Some((space, splitting)) = in_several_variables(call)? {
        return real::factor_in_several_variables(given, call.context, &space, splitting);
    }
    let ((space, f), digits) = (call.numeric_polynomial()?, call.digits()?);
    real::factor(&mut call.job(), given, &space, &f, digits)
}
