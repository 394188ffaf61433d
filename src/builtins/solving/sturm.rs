//! Sturm's sequence.

use steps::solvers::real::require_real;
use steps::textbook::solving::sturm::{self, Endpoint};

use crate::builtins::prelude::*;

/// With this many terms the sequence is long, and its numbers grow.
const BISECTED_TERMS: usize = 24;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    examples: &[
        ("sturm(x^3 - 3x + 1)", "[x^3 - 3*x + 1, 3*x^2 - 3, 2*x - 1, 9/4]"),
        ("sturm(x^3 - 3x + 1, 0, 2)", "2"),
    ],
    gives: Gives::Counts,
    ..Builtin::new(Topic::Factoring, "sturm", "f, a, b", 1..=3, sturm)
}];

fn sturm(call: &mut Call) -> Result<Value> {
    let ((space, f), context) = (call.numeric_polynomial()?, call.context);
    require_real(f.coefficients()).map_err(|error| call.blame(0, error))?;
    if f.is_zero() {
        return Err(call.blame(0, error!(Undefined, "sturm-of-zero")));
    }
    let end = |index| {
        call.read(index, message!("a-real-number"), |value| value.as_number().filter(|n| Surd::of(n).is_real()))
    };
    let ends = if call.arguments.len() == 1 { None } else { Some([end(1)?, end(2)?]) };
    if ends.is_some_and(|[low, high]| low.compare(high).is_gt()) {
        return Err(call.blame(2, call.usage(message!("interval-reversed"))));
    }
    if let Some(ends) = ends.filter(|_| !call.trace.is_on())
        && let Some(count) = by_bisection(&f, ends, context)?
    {
        return Ok(count.into());
    }
    let sequence = sturm::sequence(&space, f, ends.is_some() && !call.trace.is_on(), &mut call.trace, context)?;
    if let Some(ends) = ends {
        return Ok(sturm::count(&space, &sequence, ends.map(Endpoint::At), &mut call.trace, context)?.into());
    }
    if call.trace.is_on() {
        sturm::count(&space, &sequence, [Endpoint::MinusInfinity, Endpoint::PlusInfinity], &mut call.trace, context)?;
    }
    Ok(Value::list(sequence.into_iter().map(|f| space.owned_dense(f))))
}

/// `None` where Sturm's sequence is the faster way to the count.
fn by_bisection(f: &Dense<Scalar>, [low, high]: [&Scalar; 2], context: &Context) -> Result<Option<usize>> {
    let terms = f.coefficients().iter().filter(|coefficient| !coefficient.is_zero()).count();
    match (low.to_rational(), high.to_rational()) {
        (Some(low), Some(high))
            if low < high && terms >= BISECTED_TERMS && f.coefficients().iter().all(Scalar::is_rational) =>
        {
            algebra::real::count_roots(&field::whole_multiple(f).0, [&low, &high], terms / 2, context)
        }
        _ => Ok(None),
    }
}
