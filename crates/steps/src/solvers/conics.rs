//! One quadratic equation in two integers: from a polynomial to a conic, and from its points to solutions.

use algebra::diophantine::{Conic, Point, Points};
use algebra::domain::clear_denominators;

use super::congruences::solutions;
use super::systems::note_exceptions;
use crate::prelude::*;
use crate::textbook::conics::{self, Plane};

/// The conic f = 0, if f has degree 2 in the two variables of its space, with rational coefficients.
pub fn conic(space: &Space, f: &Sparse) -> Option<Conic> {
    if space.variables.len() != 2 || f.total_degree() != 2 || !space.domain.is_numeric() {
        return None;
    }
    f.coefficients().iter().all(Scalar::is_rational).then(|| {
        let mut coefficients: [Integer; 6] = Default::default();
        for ((exponents, _), coefficient) in f.terms().zip(clear_denominators(f.coefficients()).0) {
            let place = match exponents[0] + exponents[1] {
                2 => exponents[1],
                1 => 3 + exponents[1],
                _ => 5,
            };
            coefficients[place as usize] = coefficient;
        }
        Conic::new(coefficients)
    })
}

/// The integer points of a conic at which the denominator is not 0, which for infinitely many a note says.
/// The space has the two unknowns.
pub fn solve(job: &mut Job, space: &Space, conic: &Conic, denominator: &Sparse) -> Result<Value> {
    job.choice.none()?;
    let (unknowns, context) = (&*space.variables, job.context);
    let plane = Plane { names: [unknowns[0].clone(), unknowns[1].clone()], context };
    let has_exceptions = !denominator.is_constant();
    if has_exceptions {
        note!(job.trace, "conic-clear-denominator", denominator = space.value(denominator.clone()));
    }
    let solution = |values: [Value; 2]| Solution {
        assignments: unknowns.iter().cloned().zip(values).collect(),
        modulus: None,
        is_family: false,
    };
    let values = |point: Point| point.map(Value::from);
    let points = conics::solve(&plane, conic, job.trace)?;
    if !matches!(points, Points::Finite(_)) {
        note_exceptions(job, vec![space.value(denominator.clone())]);
    }
    match points {
        Points::Finite(points) => {
            let mut kept = Vec::new();
            for point in points {
                context.poll()?;
                if has_exceptions
                    && space.ring(context).evaluate(denominator, &point.each_ref().map(Scalar::from))?.is_zero()
                {
                    note!(job.trace, "conic-drop-point", point = Value::from(solution(values(point))));
                } else {
                    kept.push(solution(values(point)));
                }
            }
            Ok(Solutions::Listed(kept).into())
        }
        Points::Families(families) => {
            Ok(solutions(unknowns, families.iter().map(|family| plane.family(family).to_vec()), None, true))
        }
        Points::Orbits(orbits) => {
            let [next, previous] =
                [orbits.next, orbits.previous].map(|map| solution(map.map(|linear| plane.linear(&linear))));
            let starts = orbits.starts.into_iter().map(|start| solution(values(start))).collect();
            Ok(Solutions::Recurrence { starts, next, previous }.into())
        }
    }
}
