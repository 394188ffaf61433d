//! Roots and factors in R and C, and the Mahler measure.

use algebra::classical::leading_term;
use algebra::domain::{Domain, Scalar, Surd};
use algebra::real;
use algebra::real::{Measure, Part, RealFactor, Root, Splitting, Zero};
use algebra::ring::{Direct, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::{Dense, DenseRing};
use kernel::context::Context;
use kernel::error::{Error, Result};
use rayon::prelude::*;
use steps::trace::note;
use steps::value::{Arranged, Decimal, Factorization, Form, Space, Structure, Value, ascending, with_digits};

use crate::builtins::Call;

pub fn is_real_or_complex(call: &Call) -> bool {
    matches!(call.ring.map(Structure::base), Some(Structure::Reals | Structure::Complex))
}

pub(super) fn is_real(call: &Call) -> bool {
    matches!(call.ring.map(Structure::base), Some(Structure::Reals))
}

pub(super) fn require_numbers(domain: &Domain) -> Result<()> {
    if domain.is_numeric() {
        return Ok(());
    }
    Err(Error::argument("these coefficients are not real or complex numbers")
        .with_hint("`lift(f)` gives a polynomial with integer coefficients"))
}

pub(super) fn require_real<'a>(numbers: impl IntoIterator<Item = &'a Scalar>) -> Result<()> {
    if numbers.into_iter().all(|number| Surd::of(number).is_real()) {
        return Ok(());
    }
    Err(Error::argument("a coefficient is not real").with_hint("`roots`, `factor` and `solve` also work `in C`"))
}

/// The first argument, as a polynomial in one variable whose coefficients are numbers.
pub(super) fn polynomial(call: &Call) -> Result<(Space, Dense<Scalar>)> {
    call.method(&[])?;
    let (space, mut list) = call.univariate(&call.arguments[..1])?;
    require_numbers(&space.domain).map_err(|error| call.blame(0, error))?;
    Ok((space.over(real::any_roots()), list.remove(0)))
}

fn zero_value(zero: Zero, digits: u32, context: &Context) -> Result<Value> {
    let coordinate = with_digits(digits, |precision| precision.settle(zero, context))?;
    Ok(Value::of_coordinate(coordinate, &Space::new(Domain::Rationals, []), digits))
}

pub fn roots(call: &mut Call) -> Result<Value> {
    let ((_, f), digits, context) = (polynomial(call)?, call.digits()?, call.context);
    if f.is_zero() {
        return Err(Error::undefined("every number is a root of the zero polynomial"));
    }
    let zeros = real::distinct_zeros(&f, is_real(call), context)?;
    explain(call, &f)?;
    let points = zeros.into_par_iter().map(|zero| Ok(vec![zero_value(zero, digits, context)?]));
    Ok(Value::list(ascending(points.collect::<Result<_>>()?, digits, context)?.into_iter().flatten()))
}

/// Says how each factor over Q gives its roots.
fn explain(call: &mut Call, f: &Dense<Scalar>) -> Result<()> {
    if !call.trace.is_on() || f.degree() == 0 {
        return Ok(());
    }
    let (space, _) = polynomial(call)?;
    for (group, _) in real::zeros(f, call.context)? {
        let (factor, count) = (space.integer_dense(&group.minimal), group.zeros.len());
        let real = group.zeros.iter().filter(|zero| zero.is_real()).count();
        match group.zeros.first() {
            None => {}
            Some(Zero::Exact(root)) if root.is_rational() => {
                note!(call.trace, "The factor ${}$ gives the root ${}$.", factor, space.scalar(root));
            }
            Some(Zero::Exact(_)) => {
                note!(call.trace, "${}$ is irreducible over Q, and splits with square roots.", factor);
            }
            Some(Zero::Isolated(_)) => note!(
                call.trace,
                "${}$ is irreducible over Q. Disjoint discs isolate {} roots, {} of them real.",
                factor,
                count,
                real
            ),
        }
    }
    Ok(())
}

pub fn is_irreducible(call: &mut Call) -> Result<Value> {
    if let Some((_, splitting)) = in_several_variables(call)? {
        // A root is needed only where there is a proper factor.
        return Ok(matches!(splitting, Splitting::Found(found) if matches!(*found.factors, [(_, 1)])).into());
    }
    let (space, f) = polynomial(call)?;
    if !is_real(call) {
        note!(call.trace, "Over C only degree 1 is irreducible, and the degree is {}.", f.degree());
        return Ok((f.degree() == 1).into());
    }
    require_real(f.coefficients())?;
    let [c, b, a] = f.coefficients() else {
        note!(call.trace, "Over R only degrees 1 and 2 can be irreducible, and the degree is {}.", f.degree());
        return Ok((f.degree() == 1).into());
    };
    let discriminant = b.times(b).minus(&a.times(c).times(&4.into()));
    let shown = steps::trace::ask(space.scalar(&discriminant));
    note!(call.trace, "A real quadratic is irreducible when $b^2 - 4·a·c$ is negative. Here it is {}.", shown);
    Ok(discriminant.compare(&Scalar::ZERO).is_lt().into())
}

/// `None` for an argument in one variable.
fn in_several_variables(call: &Call) -> Result<Option<(Space, Splitting)>> {
    if call.arguments[0].as_polynomial().is_none_or(|f| f.space().variables.len() < 2) {
        return Ok(None);
    }
    call.method(&[])?;
    let (space, list) = call.polynomials(&call.arguments[..1])?;
    require_numbers(&space.domain).map_err(|error| call.blame(0, error))?;
    if is_real(call) {
        require_real(list[0].coefficients())?;
    }
    Ok(Some((space.over(real::any_roots()), real::absolute_factors(&list[0], is_real(call), call.context)?)))
}

fn factor_in_several_variables(call: &Call, space: &Space, splitting: Splitting) -> Result<Value> {
    let found = match splitting {
        Splitting::Found(found) => found,
        Splitting::Needs(minimal) => {
            let name = (1..).map(|index| Symbol::new(&format!("t{index}")));
            let name = [Symbol::new("t")].into_iter().chain(name).find(|name| space.index(name).is_none());
            let name = name.expect("the variables are finitely many");
            let modulus = Space::new(real::any_roots(), [name.clone()]).owned_dense(minimal);
            return Err(Error::undefined(
                "in several variables, `factor` writes only square roots, and these factors need more",
            )
            .with_hint(format!(
                "one of them is found over a field with a root of {modulus}, as in `in Q[{name}]/({modulus})`"
            )));
        }
    };
    let (ring, mut unit) = (space.ring(call.context), found.unit);
    let mut factors = Vec::new();
    for (factor, exponent) in found.factors {
        let leading = &factor.coefficients()[leading_term(&factor)];
        unit = unit.times(&space.domain.power(leading, exponent as u64));
        factors.push((
            space.value(ring.scale(&factor, &space.domain.reciprocal(leading, call.context)?)),
            exponent as i64,
        ));
    }
    Ok(Factorization::new(call.arguments[0].plain().clone(), space.scalar(&unit), factors).into())
}

pub fn factor(call: &mut Call) -> Result<Value> {
    if let Some((space, splitting)) = in_several_variables(call)? {
        return factor_in_several_variables(call, &space, splitting);
    }
    let ((space, f), digits, context) = (polynomial(call)?, call.digits()?, call.context);
    if is_real(call) {
        require_real(f.coefficients())?;
    }
    // Each is the exponent, and the coefficients under the leading 1 from the highest down.
    let mut factors: Vec<(usize, Vec<Value>)> = Vec::new();
    for (group, exponent) in if f.is_zero() { Vec::new() } else { real::zeros(&f, context)? } {
        let parts = match is_real(call) {
            true => group.real_factors(context)?,
            false => group.zeros.into_iter().map(RealFactor::Linear).collect(),
        };
        let parts = parts.into_par_iter().map(|part| Ok((exponent, lower_coefficients(part, digits, context)?)));
        factors.extend(parts.collect::<Result<Vec<_>>>()?);
    }
    explain(call, &f)?;
    let is_variable = |coefficients: &[Value]| coefficients == [0.into()];
    factors.sort_by(|(_, a), (_, b)| {
        let by_coefficients = || Value::list(a).canonical_order(&Value::list(b));
        is_variable(b).cmp(&is_variable(a)).then(a.len().cmp(&b.len())).then_with(by_coefficients)
    });
    let factors = factors.into_iter().map(|(exponent, coefficients)| (monic(&space, coefficients), exponent as i64));
    let unit = space.scalar(f.leading().unwrap_or(&Scalar::ZERO));
    Ok(Factorization { value: call.arguments[0].plain().clone(), unit, factors: factors.collect() }.into())
}

fn lower_coefficients(factor: RealFactor, digits: u32, context: &Context) -> Result<Vec<Value>> {
    Ok(match factor {
        RealFactor::Linear(zero) => vec![zero_value(zero, digits, context)?.multiply(&(-1).into(), context)?],
        RealFactor::Quadratic(f) => f.into_coefficients().into_iter().rev().skip(1).map(Value::Number).collect(),
        RealFactor::Conjugates(mut root) => vec![
            scaled_part(&mut root, Part::Real, -2, digits, context)?,
            scaled_part(&mut root, Part::Norm, 1, digits, context)?,
        ],
    })
}

fn scaled_part(root: &mut Root, part: Part, scale: i32, digits: u32, context: &Context) -> Result<Value> {
    if let Some(exact) = root.rational_part(part, context)? {
        return Ok((exact * scale).into());
    }
    let scale = real::Ball::integer(scale.into());
    let enclose = |bits: u32| {
        let [real, _] = part.of(root.refine(bits.into(), context)?).multiply(&scale).bounds();
        Ok(real)
    };
    Ok(Decimal::of_real(digits, context, enclose)?.into())
}

fn monic(space: &Space, mut coefficients: Vec<Value>) -> Value {
    coefficients.insert(0, 1.into());
    coefficients.reverse();
    if let Some(exact) = coefficients.iter().map(|value| value.as_number().cloned()).collect() {
        return space.owned_dense(DenseRing::new(space.domain.clone()).polynomial(exact));
    }
    let terms = coefficients.into_iter().enumerate().rev().filter(|(_, coefficient)| *coefficient != 0.into());
    let terms = terms.map(|(degree, coefficient)| (coefficient, space.variable(0), degree as i64));
    Arranged { value: Value::Nothing, form: Form::Powers(terms.collect()) }.into()
}

/// |lc|·∏ max(1, |root|), for a polynomial whose coefficients are numbers.
pub fn mahler(f: &Dense<Scalar>, digits: u32, context: &Context) -> Result<Decimal> {
    let mut measure = Measure::new(f, context)?;
    Decimal::of_real(digits, context, |bits| measure.enclose(bits, context))
}
