//! Conditions on two integers, one of which is a quadratic equation with finitely many solutions: each is tried.
//! Source: schoolbook.
//! Cost: that of solving the equation, and of evaluating the conditions at its solutions.

use algebra::diophantine::Points;

use crate::prelude::*;
use crate::school::Sign;
use crate::solvers::conics::conic;

/// Polynomials in the unknowns, and how each compares with zero.
type Case = Vec<(Value, Sign)>;

fn holds(case: &Case, images: &[(Symbol, Value)], context: &Context) -> Result<bool> {
    for (f, sign) in case {
        let value = f.substitute(images, context)?;
        let is_met = match sign {
            Sign::Equal | Sign::NotEqual => value.is_zero() == (*sign == Sign::Equal),
            Sign::Less | Sign::GreaterOrEqual => value.compare(&0.into())?.is_lt() == (*sign == Sign::Less),
            Sign::Greater | Sign::LessOrEqual => value.compare(&0.into())?.is_gt() == (*sign == Sign::Greater),
        };
        if !is_met {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The integer points that meet one of the first cases and none of the others. `None` unless each of the first has
/// such an equation.
pub(super) fn outside(
    first: &[Case],
    others: &[Case],
    unknowns: &[Symbol],
    context: &Context,
) -> Result<Option<Vec<Vec<Value>>>> {
    let (space, mut found) = (Space::new(Domain::Rationals, unknowns), Vec::new());
    for case in first {
        let equations = case
            .iter()
            .filter(|(f, sign)| *sign == Sign::Equal && f.space().is_some_and(|own| own.domain == space.domain));
        let conic = equations.filter_map(|(f, _)| space.embed(f, context).ok()).find_map(|f| conic(&space, &f));
        let Some(Points::Finite(points)) = conic.map(|conic| conic.solve(context)).transpose()? else {
            return Ok(None);
        };
        for point in points.into_iter().map(|point| point.map(Value::from).to_vec()) {
            context.poll()?;
            let images: Vec<_> = unknowns.iter().cloned().zip(point.clone()).collect();
            let is_other =
                others.iter().try_fold(false, |any, other| Ok::<_, Error>(any || holds(other, &images, context)?))?;
            if !is_other && holds(case, &images, context)? && !found.contains(&point) {
                found.push(point);
            }
        }
    }
    Ok(Some(found))
}
