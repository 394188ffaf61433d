//! The exact forms of the decimals in a list of roots or of solutions.

use algebra::real::radical::Formula;
use algebra::real::{self, Conjugates, Zero};
use algebra::solve::System;

use crate::prelude::*;
use crate::value::Interval;

/// A note is worth only the work of a textbook's equation.
const MAX_NOTED_DEGREE: u128 = 12;
const MAX_NOTED_BITS: u64 = 24;
const MAX_NOTED_LENGTH: usize = 48;

/// The zeros of one polynomial, and their radicals once they are asked for.
struct Roots {
    name: Symbol,
    groups: Vec<(Conjugates, Option<Vec<Value>>)>,
}

fn holds(decimal: &Decimal, parts: [Interval; 2]) -> bool {
    let meets = |(a, b): (&Interval, Interval)| a.low <= b.high && b.low <= a.high;
    [&decimal.real, &decimal.imaginary].into_iter().zip(parts).all(meets)
}

/// More bits than its own enclosure has.
fn bits_for(decimal: &Decimal) -> u32 {
    4 * decimal.digits + 192
}

/// The one candidate that passes.
fn only<T>(candidates: impl Iterator<Item = Result<Option<T>>>) -> Result<T> {
    let mut passed = candidates.filter_map(Result::transpose).collect::<Result<Vec<_>>>()?;
    passed.pop().filter(|_| passed.is_empty()).ok_or_else(|| error!(Undefined, "roots-too-close"))
}

impl Roots {
    fn of(name: &Symbol, f: &Dense<Scalar>, context: &Context) -> Result<Self> {
        let groups = real::zeros(f, context)?.into_iter().map(|(group, _)| (group, None));
        Ok(Self { name: name.clone(), groups: groups.collect() })
    }

    /// The place of the factor that this decimal is a root of.
    fn group_of(&mut self, decimal: &Decimal, context: &Context) -> Result<usize> {
        only(self.groups.iter_mut().enumerate().flat_map(|(place, (group, _))| {
            let inexact = group.zeros.iter_mut().filter(|zero| matches!(zero, Zero::Isolated(_)));
            inexact.map(move |zero| {
                let parts = zero.ball(bits_for(decimal), context)?.bounds();
                Ok(holds(decimal, parts.map(|(low, high)| Interval::new(low, high))).then_some(place))
            })
        }))
    }

    fn exact(&mut self, decimal: &Decimal, context: &Context, trace: &mut Trace) -> Result<Value> {
        let place = self.group_of(decimal, context)?;
        let (group, radicals) = &mut self.groups[place];
        if radicals.is_none() {
            explain(&group.minimal, &self.name, context, trace)?;
            *radicals = Value::roots_in_radicals(&group.minimal, context)?;
        }
        let factor = Space::new(Domain::Rationals, [self.name.clone()]).integer_dense(&group.minimal);
        let refusal = || error!(Undefined, "no-formula-in-radicals", factor, degree = group.minimal.degree());
        let test = |root: &Value| Ok(holds(decimal, root.enclosure(bits_for(decimal), context)?).then(|| root.clone()));
        only(radicals.as_ref().ok_or_else(refusal)?.iter().map(test))
    }
}

/// Names the formula for one factor, with what goes into it.
fn explain(f: &Dense<Integer>, name: &Symbol, context: &Context, trace: &mut Trace) -> Result<()> {
    if !trace.is_on() {
        return Ok(());
    }
    let Some((formula, shift)) = Formula::of(f, context)? else { return Ok(()) };
    let space = Space::new(Domain::Rationals, [name.clone()]);
    let new = if shift == 0 { name.clone() } else { space.free_name(&["t", "s"], "t") };
    let in_variable = |name: Symbol, coefficients: Vec<Rational>| {
        let space = Space::new(Domain::Rationals, [name]);
        space.owned_dense(space.dense_ring().polynomial(coefficients.into_iter().map(Scalar::from).collect()))
    };
    let (factor, image) = (space.integer_dense(f), in_variable(new.clone(), vec![shift.clone(), 1.into()]));
    heading!(trace, "radicals-of-factor", &factor);
    if shift != 0 {
        let moved = factor.substitute(&[(name.clone(), image.clone())], context)?;
        let moved = moved.divide(&f.leading().map_or(1.into(), Value::from), context)?;
        note!(trace, "remove-second-term", name, image, moved = ask(moved));
    }
    let other = Space::new(Domain::Rationals, [name.clone(), new.clone()]).free_name(&["y", "z", "w"], "y");
    match formula {
        Formula::Binomial { degree, constant } => {
            note!(trace, "roots-of-binomial", power = Value::from(new).power(&degree.into(), context)?, constant);
        }
        Formula::InPower(degree, outer) => {
            let outer = Space::new(Domain::Rationals, [other.clone()]).owned_dense(outer);
            let power = Value::from(new).power(&degree.into(), context)?;
            note!(trace, "roots-in-power", name = other, power, outer = ask(outer));
        }
        Formula::Cubic([p, q]) => {
            let discriminant = q.clone().square() / 4u32 + p.clone().pow(3u32) / 27u32;
            note!(trace, "cardano-formula", p, q, discriminant = ask(&discriminant));
            if discriminant < 0 {
                note!(trace, "casus-irreducibilis");
            }
        }
        Formula::Quartic(coefficients) => {
            let resolvent = in_variable(other, Formula::resolvent(&coefficients).into());
            let [p, q, r] = coefficients;
            note!(trace, "descartes-formula", p, q, r, resolvent = ask(resolvent));
        }
    }
    Ok(())
}

/// The roots of f, with radicals in the place of the decimals.
pub fn exact_roots(job: &mut Job, roots: &Value, space: &Space, f: &Dense<Scalar>) -> Result<Value> {
    if roots.as_slice().iter().all(|root| root.as_decimal().is_none()) {
        return Ok(roots.clone());
    }
    let mut known = Roots::of(&space.variables[0], f, job.context)?;
    let exact = |root: &Value| root.as_decimal().map_or(Ok(root.clone()), |d| known.exact(d, job.context, job.trace));
    roots.as_slice().iter().map(exact).collect::<Result<Vec<_>>>().map(Value::list)
}

/// A polynomial in one unknown that vanishes at every solution.
fn eliminant(space: &Space, system: &System, unknown: usize, context: &Context) -> Result<Dense<Scalar>> {
    let (ring, count) = (space.ring(context), space.variables.len());
    if let ([equation], 1) = (&*system.equations, count) {
        return ring.dense(equation, 0);
    }
    let places: Vec<_> = (0..count).map(|variable| Some((variable + count - 1 - unknown) % count)).collect();
    let basis = system.basis(&ring, MonomialOrder::GradedReverseLex)?;
    let moved: Vec<_> = basis.into_iter().map(|f| f.renumbered(count, &places)).collect();
    let found = ideal::eliminate(&ring, &moved, count - 1, MonomialOrder::Lex)?;
    let f = found.first().ok_or_else(|| error!(Undefined, "exact-needs-finitely-many"))?;
    Space::new(space.domain.clone(), [space.variables[unknown].clone()]).ring(context).dense(f, 0)
}

fn listed(answer: &Value) -> Option<&[Solution]> {
    let Value::Solutions(solutions) = answer else { return None };
    solutions.listed().filter(|_| answer.any(&mut |value| value.as_decimal().is_some()))
}

/// The solutions of a system in all the variables of the space, with radicals in the place of the decimals.
pub fn exact_solutions(job: &mut Job, answer: &Value, space: &Space, system: &System) -> Result<Value> {
    let Some(mut solutions) = listed(answer).map(<[_]>::to_vec) else { return Ok(answer.clone()) };
    for (unknown, name) in space.variables.iter().enumerate() {
        let assignments = solutions.iter_mut().flat_map(|solution| &mut solution.assignments);
        let decimals: Vec<_> = assignments.filter(|(own, value)| own == name && value.as_decimal().is_some()).collect();
        if decimals.is_empty() {
            continue;
        }
        let mut known = Roots::of(name, &eliminant(space, system, unknown, job.context)?, job.context)?;
        for (_, value) in decimals {
            if let Some(decimal) = value.as_decimal() {
                *value = known.exact(decimal, job.context, job.trace)?;
            }
        }
    }
    Ok(Solutions::Listed(solutions).into())
}

/// Says that the decimals which solve one small equation have exact forms, and gives the real ones if they are short.
pub fn note_exact_form(job: &mut Job, answer: &Value, space: &Space, system: &System) -> Result<()> {
    let (Some(solutions), [name], [equation]) = (listed(answer), &*space.variables, &*system.equations) else {
        return Ok(());
    };
    let is_small = |c: &Scalar| c.is_rational() && c.bits() <= MAX_NOTED_BITS;
    if equation.total_degree() > MAX_NOTED_DEGREE || !equation.coefficients().iter().all(is_small) {
        return Ok(());
    }
    let context = job.context;
    let (mut known, mut forms) = (Roots::of(name, &space.ring(context).dense(equation, 0)?, context)?, Vec::new());
    let decimals = solutions.iter().flat_map(|solution| &solution.assignments).filter_map(|(_, x)| x.as_decimal());
    for decimal in decimals {
        let Some(place) = kernel::error::defined(known.group_of(decimal, context))? else { return Ok(()) };
        match Formula::of(&known.groups[place].0.minimal, context)? {
            None => return Ok(()),
            _ if !decimal.imaginary.is_zero() => {}
            Some((Formula::Binomial { .. } | Formula::InPower(..), _)) => {
                let form = kernel::error::defined(known.exact(decimal, context, &mut Trace::off()))?;
                forms.push(form.map(|form| format!("{name} = {form}")).filter(|text| text.len() <= MAX_NOTED_LENGTH));
            }
            Some(_) => forms.push(None),
        }
    }
    job.note(match forms.into_iter().collect::<Option<Vec<_>>>().filter(|forms| !forms.is_empty()) {
        Some(forms) => message!("exact-form", forms = forms.join(", ")),
        None => message!("exact-form-exists"),
    });
    Ok(())
}
