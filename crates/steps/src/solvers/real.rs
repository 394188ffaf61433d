//! Roots and factors in R and C, and the Mahler measure.

use algebra::real::{self, Measure, Part, RealFactor, Root, Splitting, Zero};
use rayon::prelude::*;

use crate::prelude::*;
use crate::school::factoring::over_roots;
use crate::value::{Factorization, ascending, with_digits};

pub fn require_numbers(domain: &Domain) -> Result<()> {
    if domain.is_numeric() {
        return Ok(());
    }
    Err(error!(Argument, "coefficients-not-complex"))
}

pub fn require_real<'a>(numbers: impl IntoIterator<Item = &'a Scalar>) -> Result<()> {
    if numbers.into_iter().all(|number| Surd::of(number).is_real()) {
        return Ok(());
    }
    Err(error!(Argument, "coefficient-not-real"))
}

pub fn zero_value(zero: Zero, digits: u32, context: &Context) -> Result<Value> {
    let coordinate = with_digits(digits, |precision| precision.settle(zero, context))?;
    Ok(Value::of_coordinate(coordinate, &Space::new(Domain::Rationals, []), digits))
}

pub fn roots(job: &mut Job, space: &Space, f: &Dense<Scalar>, digits: u32) -> Result<Value> {
    if f.is_zero() {
        return Err(error!(Undefined, "roots-of-zero"));
    }
    let context = job.context;
    let zeros = real::distinct_zeros(f, job.is_real(), context)?;
    explain(job, space, f)?;
    kernel::parallel::start();
    let points = zeros.into_par_iter().map(|zero| Ok(vec![zero_value(zero, digits, context)?]));
    Ok(Value::list(ascending(points.collect::<Result<_>>()?, digits, context)?.into_iter().flatten()))
}

/// Says how each factor over Q gives its roots.
fn explain(job: &mut Job, space: &Space, f: &Dense<Scalar>) -> Result<()> {
    if !job.trace.is_on() || f.degree() == 0 {
        return Ok(());
    }

    for (group, _) in real::zeros(f, job.context)? {
        let (factor, count) = (space.integer_dense(&group.minimal), group.zeros.len());
        let real = group.zeros.iter().filter(|zero| zero.is_real()).count();
        match group.zeros.first() {
            None => {}
            Some(Zero::Exact(root)) if root.is_rational() => {
                note!(job.trace, "factor-gives-root", factor, root = space.scalar(root));
            }
            Some(Zero::Exact(_)) => {
                note!(job.trace, "splits-with-square-roots", factor);
            }
            Some(Zero::Isolated(_)) => note!(job.trace, "discs-isolate-roots", factor, count, real),
        }
    }
    Ok(())
}

pub fn is_irreducible(job: &mut Job, space: &Space, f: &Dense<Scalar>) -> Result<Value> {
    if !job.is_real() {
        note!(job.trace, "irreducible-over-complexes", degree = f.degree());
        return Ok((f.degree() == 1).into());
    }
    require_real(f.coefficients())?;
    let [c, b, a] = f.coefficients() else {
        note!(job.trace, "irreducible-over-reals", degree = f.degree());
        return Ok((f.degree() == 1).into());
    };
    let discriminant = b.times(b).minus(&a.times(c).times(&4.into()));
    let shown = ask(space.scalar(&discriminant));
    note!(job.trace, "real-quadratic-test", discriminant = shown);
    Ok(discriminant.compare(&Scalar::ZERO).is_lt().into())
}

pub fn factor_in_several_variables(
    given: &Value,
    context: &Context,
    space: &Space,
    splitting: Splitting,
) -> Result<Value> {
    let found = match splitting {
        Splitting::Found(found) => found,
        Splitting::Needs(minimal) => {
            let name = space.free_name(&["t"], "t");
            let modulus = Space::new(real::any_roots(), [name.clone()]).owned_dense(minimal);
            return Err(error!(Undefined, "factors-need-radicals", modulus, name));
        }
    };
    let (ring, mut unit) = (space.ring(context), found.unit);
    let mut factors = Vec::new();
    for (factor, exponent) in found.factors {
        let leading = &factor.coefficients()[factor.leading_term()];
        unit = unit.times(&space.domain.power(leading, exponent as u64));
        factors.push((space.value(ring.scale(&factor, &space.domain.reciprocal(leading, context)?)), exponent as i64));
    }
    Ok(Factorization::new(given.plain().clone(), space.scalar(&unit), factors).into())
}

pub fn factor(job: &mut Job, given: &Value, space: &Space, f: &Dense<Scalar>, digits: u32) -> Result<Value> {
    if job.is_real() {
        require_real(f.coefficients())?;
    }
    let context = job.context;
    // Each is the exponent, and the coefficients under the leading 1 from the highest down.
    let mut factors: Vec<(usize, Vec<Value>)> = Vec::new();
    for (group, exponent) in if f.is_zero() { Vec::new() } else { real::zeros(f, context)? } {
        let parts = match job.is_real() {
            true => group.real_factors(context)?,
            false => group.zeros.into_iter().map(RealFactor::Linear).collect(),
        };
        kernel::parallel::start();
        let parts = parts.into_par_iter().map(|part| Ok((exponent, lower_coefficients(part, digits, context)?)));
        factors.extend(parts.collect::<Result<Vec<_>>>()?);
    }
    if !job.trace.is_on() || !over_roots(&space.dense(f), job.is_real(), context, job.trace)? {
        explain(job, space, f)?;
    }
    let is_variable = |coefficients: &[Value]| coefficients == [0.into()];
    factors.order_by(|(_, a), (_, b)| {
        let by_coefficients = || Value::list(a).canonical_order(&Value::list(b));
        is_variable(b).cmp(&is_variable(a)).then(a.len().cmp(&b.len())).then_with(by_coefficients)
    });
    let factors = factors.into_iter().map(|(exponent, coefficients)| (monic(space, coefficients), exponent as i64));
    let unit = space.scalar(f.leading().unwrap_or(&Scalar::ZERO));
    Ok(Factorization { value: given.plain().clone(), unit, factors: factors.collect() }.into())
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
pub fn mahler(f: &Dense<Scalar>, digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let mut measure = Measure::new(f, context)?;
    let measure = Decimal::of_real(digits, context, |bits| measure.enclose(bits, context))?;
    if trace.is_on() && f.degree() > 0 {
        note!(trace, "mahler-roots");
        let mut table = table!(trace, "r", label!("column-multiplicity"));
        for (group, exponent) in real::zeros(f, context)? {
            for zero in group.zeros {
                row!(table, zero_value(zero, digits, context)?, exponent);
            }
        }
        trace.show(table);
    }
    step!(trace, "|{}|·∏ max(1, |r|) ≈ {}", Value::Number(f.leading().cloned().unwrap_or(Scalar::ZERO)), ask(measure.clone());
        "over-all-roots");
    Ok(measure)
}

/// The field of square roots over which `f` has the factors that it has in R or C.
pub fn splitting_field(job: &Job, domain: &Domain, f: &Dense<Scalar>) -> Result<Domain> {
    let inexact = || error!(Undefined, "denominator-needs-radicals");
    if !domain.is_numeric() {
        return Ok(domain.clone());
    }
    let mut numbers = Vec::new();
    for (group, _) in real::zeros(f, job.context)? {
        let factors = match job.ring.map(Structure::base) {
            Some(Structure::Reals) => group.real_factors(job.context)?,
            _ => group.zeros.into_iter().map(real::RealFactor::Linear).collect(),
        };
        for factor in factors {
            match factor {
                real::RealFactor::Linear(real::Zero::Exact(root)) => numbers.push(root),
                real::RealFactor::Quadratic(quadratic) => numbers.extend(quadratic.into_coefficients()),
                _ => return Err(inexact()),
            }
        }
    }
    Ok(Space::common(domain, &numbers.into_iter().map(Value::Number).collect::<Vec<_>>())?.domain)
}
