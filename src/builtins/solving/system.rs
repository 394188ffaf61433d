//! `solve` for polynomial systems.

use algebra::domain::Domain;
use algebra::ideal::Polynomial;
use algebra::mpoly::{MonomialOrder, gcd};
use algebra::ring::Ring;
use algebra::solve::{Answer, Solver, System, Universe};
use algebra::symbol::Symbol;
use algebra::{field, ideal};
use kernel::error::{Error, Result};
use steps::textbook::solving::{linear, system};
use steps::value::{Solution, Solutions, Space, Value, ascending, with_digits};

use super::roots::{is_real, is_real_or_complex, require_numbers};
use crate::builtins::Call;

/// The search in a field recurses once for each unknown.
const MAX_UNKNOWNS: usize = 2000;

/// The two sides of an equation, or of an expression that is set to zero.
pub(super) fn sides(value: &Value) -> [Value; 2] {
    match value {
        Value::Equation(equation) => [equation.left.clone(), equation.right.clone()],
        other => [other.plain().clone(), 0.into()],
    }
}

/// The arguments, with lists opened.
pub(super) fn flattened(values: &[Value]) -> Vec<Value> {
    values.iter().flat_map(|value| value.as_list().map_or_else(|| vec![value.clone()], flattened)).collect()
}

/// In other systems `solve(f, x)` names the unknown, and here it would set x to zero.
fn check_last_argument(call: &Call) -> Result<()> {
    let [_, .., last] = call.arguments else { return Ok(()) };
    let items = flattened(std::slice::from_ref(last));
    let is_variable = |item: &Value| item.as_variable().is_some() && item.as_constant().is_none();
    if call.setting("unknowns").is_some() || items.is_empty() || !items.iter().all(is_variable) {
        return Ok(());
    }
    let hint =
        format!("write `unknowns: {}` to solve for it, or `{} = 0` for an equation", Value::list(&items), items[0]);
    let error = Error::argument(format!("`{last}` is ambiguous here: an unknown, or an equation")).with_hint(hint);
    Err(call.blame(call.arguments.len() - 1, error))
}

/// The unknowns in their order, followed by the parameters, and how many are unknowns.
fn with_unknowns(call: &Call, space: Space) -> Result<(Space, usize)> {
    let read = |value: &Value| {
        let variable = |item: &Value| item.as_variable().filter(|_| item.as_constant().is_none());
        flattened(std::slice::from_ref(value))
            .iter()
            .map(variable)
            .collect::<Option<Vec<_>>>()
            .filter(|list| !list.is_empty())
    };
    let unknowns = call.read_setting("unknowns", "a list of variables", read)?.unwrap_or(space.variables.to_vec());
    if unknowns.len() > MAX_UNKNOWNS {
        return Err(Error::limit(format!("the system is over the limit of {MAX_UNKNOWNS} unknowns")));
    }
    if let Some(index) = (1..unknowns.len()).find(|&index| unknowns[..index].contains(&unknowns[index])) {
        return Err(Error::argument(format!("the unknown {} is listed twice", unknowns[index])));
    }
    let parameters = space.variables.iter().filter(|name| !unknowns.contains(name));
    let variables: Vec<Symbol> = unknowns.iter().chain(parameters).cloned().collect();
    Ok((Space::new(space.domain, variables), unknowns.len()))
}

fn read_system(call: &Call, space: &Space, equations: &[[Value; 2]]) -> Result<System> {
    let (context, ring) = (call.context, space.ring(call.context));
    let (mut numerators, mut denominators) = (Vec::new(), Vec::new());
    for sides in equations {
        let [left, right] = sides.each_ref().map(|side| side.mapped_into(&space.domain, context));
        let sides = [left?, right?];
        let [numerator, _] = sides[0].subtract(&sides[1], context)?.fraction_parts();
        numerators.push(space.embed(&numerator, context)?.into_owned());
        denominators.extend(sides.iter().map(|side| side.fraction_parts()[1].clone()));
    }
    let mut denominator = ring.one();
    for next in denominators.into_iter().chain(call.divisors.iter().flat_map(Value::fraction_parts)) {
        let [_, _, fresh] = gcd::cofactors(&ring, &denominator, &*space.embed(&next, context)?)?;
        denominator = ring.product(&denominator, &fresh)?;
    }
    Ok(System { equations: numerators, denominator })
}

fn universe(call: &Call, domain: &Domain) -> Result<Universe> {
    if is_real_or_complex(call) {
        require_numbers(domain)?;
        return Ok(if is_real(call) { Universe::Reals } else { Universe::Complex });
    }
    if !field::is_field(domain, call.context)? {
        return Err(Error::undefined("a system needs a field, and this ring has zero divisors")
            .with_hint("take a prime or irreducible modulus, or write congruences such as `x^2 = 1 mod 8`"));
    }
    Ok(if call.ring.is_none() && require_numbers(domain).is_ok() { Universe::Complex } else { Universe::Field })
}

pub fn solve(call: &mut Call) -> Result<Value> {
    let found = solutions(call)?;
    if matches!(&found, Value::Solutions(all) if matches!(**all, Solutions::Infinite { over_complex: true, .. })) {
        call.host.note("which of them lie in this field is not decided");
    }
    Ok(found)
}

pub fn solutions(call: &mut Call) -> Result<Value> {
    call.method(&[])?;
    check_last_argument(call)?;
    let equations: Vec<_> = flattened(call.arguments).iter().map(sides).collect();
    let (space, unknowns) = with_unknowns(call, call.space(&[equations.as_flattened(), call.divisors].concat())?)?;
    let (context, digits, universe) = (call.context, call.digits()?, universe(call, &space.domain)?);
    let (ring, mut system) = (space.ring(context), read_system(call, &space, &equations)?);
    if universe == Universe::Reals {
        system = system.with_real_coefficients(&ring)?;
    }
    if unknowns < space.variables.len() {
        return with_parameters(call, &space, unknowns, &system);
    }
    if unknowns == 0 && system.equations.iter().all(Polynomial::is_zero) {
        return Err(call.usage("there is no unknown here, and what is left is always true"));
    }
    // A square root that the named ring lacks has widened it, and the solutions must not use it.
    let named =
        call.ring.map(|ring| ring.domain()).filter(|named| universe == Universe::Field && **named != space.domain);
    if named.is_some_and(|named| require_numbers(named).is_ok()) && space.domain.surds().is_some() {
        return Err(Error::argument("a coefficient is not in the field where the solutions are sought")
            .with_hint("solve `in R`, `in C`, or in a field such as `Q(sqrt(2))`"));
    }
    let answer = with_digits(digits, |precision| match (Solver { universe, precision }) {
        solver if call.trace.is_on() => system::solve(&space, &system, &solver, digits, &mut call.trace, context),
        solver => solver.solve(&ring, &system),
    })?;
    if !matches!(answer, Answer::Points(_)) {
        note_exceptions(call, vec![space.value(system.denominator)]);
    }
    Ok(match answer {
        Answer::Points(points) => {
            let values = |point: Vec<_>| point.into_iter().map(|x| Value::of_coordinate(x, &space, digits)).collect();
            let points = ascending(points.into_iter().map(values).collect(), digits, context)?;
            Solutions::Listed(points.into_iter().map(|values| solution(&space, values, false)).collect())
        }
        Answer::Linear(basis) => {
            let mut values: Vec<_> = (0..unknowns).map(|variable| space.variable(variable)).collect();
            for (f, lead) in basis.iter().zip(ideal::leading_monomials(&basis, MonomialOrder::Lex)) {
                let variable = lead.iter().position(|&exponent| exponent > 0).expect("its degree is 1");
                values[variable] = space.value(ring.subtract(&ring.variable(variable), f));
            }
            Solutions::Listed(vec![solution(&space, values, true)])
        }
        Answer::Infinite { dimension, basis, over_complex } => {
            let basis = Value::list(basis.into_iter().map(|f| space.value(f)));
            Solutions::Infinite {
                dimension,
                basis: space.ordered(basis, MonomialOrder::GradedReverseLex),
                over_complex,
            }
        }
    }
    .into())
}

fn solution(space: &Space, values: Vec<Value>, is_family: bool) -> Solution {
    Solution { assignments: space.variables.iter().cloned().zip(values).collect(), modulus: None, is_family }
}

fn note_exceptions(call: &mut Call, divisors: Vec<Value>) {
    let mut conditions: Vec<_> =
        divisors.iter().filter(|divisor| divisor.as_constant().is_none()).map(|f| format!("{f} != 0")).collect();
    conditions.dedup();
    if !conditions.is_empty() {
        call.host.note(&format!("this holds where {}", conditions.join(" and ")));
    }
}

/// The general solution of a linear system, for all but special values of its parameters.
fn with_parameters(call: &mut Call, space: &Space, unknowns: usize, system: &System) -> Result<Value> {
    let (context, ring) = (call.context, space.ring(call.context));
    let parameters = Value::list(&space.variables[unknowns..]);
    let row = |f: &Polynomial| {
        let mut terms = vec![Vec::new(); unknowns + 1];
        for (mut exponents, coefficient) in f.terms() {
            if exponents[..unknowns].iter().fold(0, |degree, &exponent| degree + exponent.min(2)) > 1 {
                return Err(Error::argument(format!(
                    "a system with the parameters {parameters} must be linear in its unknowns"
                ))
                .with_hint(
                    "give the parameters values, or list them as unknowns; `groebner(F, order: lex)` eliminates",
                ));
            }
            let column = exponents[..unknowns].iter().position(|&exponent| exponent > 0).unwrap_or(unknowns);
            exponents[..unknowns].fill(0);
            terms[column]
                .push((exponents, if column < unknowns { coefficient.clone() } else { ring.base.negate(coefficient) }));
        }
        Ok(terms.into_iter().map(|terms| space.value(ring.polynomial(terms))).collect())
    };
    let (rows, names) = (system.equations.iter().map(row).collect::<Result<_>>()?, &space.variables[..unknowns]);
    let found = linear::eliminate(rows, names, &mut call.trace, context)?;
    let numerator = |value: &Value| value.fraction_parts()[0].clone();
    let mut divisors = vec![numerator(&found.minor)];
    let images: Vec<_> = names.iter().cloned().zip(found.values.iter().cloned()).collect();
    let denominator = space.value(system.denominator.clone()).substitute(&images, context)?;
    if denominator.is_zero() || found.conditions.iter().any(|rest| numerator(rest).as_constant().is_some()) {
        note_exceptions(call, divisors);
        return Ok(Solutions::Listed(Vec::new()).into());
    }
    if let Some(rest) = found.conditions.first() {
        return Err(Error::undefined(format!("in general there is no solution: it needs {} = 0", numerator(rest)))
            .with_hint("list the parameters as unknowns to find the values that have one"));
    }
    divisors.push(numerator(&denominator));
    note_exceptions(call, divisors);
    Ok(Solutions::Listed(vec![solution(space, found.values, found.is_family)]).into())
}
