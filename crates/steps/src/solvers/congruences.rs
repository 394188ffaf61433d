//! Congruences and equations over Z and K\[x\]: from values to coefficients, and on by their degree.

use algebra::congruence::systems::Congruence;
use algebra::congruence::{self, Constraint, Linear};
use algebra::domain::clear_denominators;

use super::{linear, nonlinear};
use crate::prelude::*;
use crate::textbook::integers::remainders;
use crate::value::lift;

/// left − right ≡ 0 (mod modulus).
pub struct Relation<'a> {
    /// As typed, if it was an equation.
    pub sides: Option<[&'a Value; 2]>,
    pub difference: Value,
    pub modulus: Option<Value>,
}

/// The named unknowns, or else all variables in natural order. Those in `known` are none.
pub fn unknowns(relations: &[Relation], named: Option<Vec<Symbol>>, known: &[Symbol]) -> Result<Vec<Symbol>> {
    let parts =
        relations.iter().flat_map(|relation| relation.sides.into_iter().flatten().chain([&relation.difference]));
    let mut found: Vec<Symbol> =
        parts.filter_map(Value::space).flat_map(|space| space.variables.iter().cloned()).collect();
    found.retain(|name| !known.contains(name));
    found.order();
    found.dedup();
    let Some(named) = named else { return Ok(found) };
    if let Some(parameter) = found.iter().find(|name| !named.contains(name)) {
        return Err(error!(Argument, "parameters-not-allowed", parameter));
    }
    match named.iter().enumerate().find(|(index, name)| known.contains(name) || named[..*index].contains(name)) {
        Some((_, name)) => Err(error!(Argument, "bad-unknown", name)),
        None => Ok(named),
    }
}

/// One line for each list of values.
pub fn solutions(
    unknowns: &[Symbol],
    points: impl IntoIterator<Item = Vec<Value>>,
    modulus: Option<Value>,
    is_family: bool,
) -> Value {
    let line = |values: Vec<Value>| Solution {
        assignments: unknowns.iter().cloned().zip(values).collect(),
        modulus: modulus.clone(),
        is_family,
    };
    Solutions::Listed(points.into_iter().map(line).collect()).into()
}

pub fn combine<R: Measured>(
    job: &mut Job,
    board: &Board<R>,
    residues: Vec<R::Element>,
    moduli: Vec<R::Element>,
) -> Result<Value> {
    let congruence = |(value, modulus)| Linear { coefficient: board.ring.one(), value, modulus };
    let system: Vec<_> = residues.into_iter().zip(moduli).map(congruence).collect();
    let name = match board.space.variables.first() {
        None => "x",
        Some(variable) if variable.as_str() == "f" => "g",
        Some(_) => "f",
    };

    let class = match job.choice.among(&remainders::suitable(job, board, &system)?)?.filter(|_| !system.is_empty()) {
        Some(solve) => solve(board, &system, &Symbol::new(name), job.trace)?,
        None => congruence::solve_all(&board.ring, &system, job.context)?,
    };
    let class = class.ok_or_else(|| error!(Undefined, "congruences-contradict"))?;
    Ok(Value::tuple([board.show(&class.residue), board.show(&class.modulus)]))
}

/// A relation with integer coefficients. Its modulus is 0 if it is an equation.
pub(crate) fn integral(job: &Job, relation: &Relation, space: &Space) -> Result<Congruence> {
    let modulus = relation.modulus.as_ref().and_then(Value::as_integer).unwrap_or_default().into_owned();
    let own = Space::common(&Domain::Rationals, [&relation.difference])?.domain;
    let is_residue = own.is_residues() && own.characteristic().is_divisible(&modulus);
    if own != Domain::Rationals && !is_residue {
        let ring = Value::from(Structure::Domain(own));
        return Err(error!(Argument, "coefficients-not-integers", ring));
    }
    let mut difference = lift(&relation.difference, job.context);
    let is_whole =
        |value: &Value| space.embed(value, job.context).map(|f| f.coefficients().iter().all(Scalar::is_integer));
    if modulus != 0 && !is_whole(&difference)? {
        difference = lift(&difference.mapped_into(&Domain::modular(&modulus), job.context)?, job.context);
    }
    let f = space.embed(&difference, job.context)?;
    let terms = f.terms().map(|(exponents, _)| exponents).zip(clear_denominators(f.coefficients()).0).collect();
    Ok(Congruence { terms, modulus })
}

/// The unknown of a term of degree 1, `Some(None)` for the constant term, and `None` for any other.
fn linear_place(exponents: &[u64]) -> Option<Option<usize>> {
    let mut occurring = exponents.iter().enumerate().filter(|(_, exponent)| **exponent > 0);
    match (occurring.next(), occurring.next()) {
        (None, _) => Some(None),
        (Some((index, 1)), None) => Some(Some(index)),
        _ => None,
    }
}

/// `None` unless every term is linear.
pub(crate) fn constraint<R: Ring>(
    board: &Board<R>,
    unknowns: usize,
    terms: &[(Vec<u64>, R::Element)],
    modulus: &R::Element,
) -> Result<Option<Constraint<R::Element>>> {
    let (ring, context) = (&board.ring, board.context);
    let mut constraint =
        Constraint { coefficients: vec![ring.zero(); unknowns], value: ring.zero(), modulus: modulus.clone() };
    for (exponents, coefficient) in terms {
        let Some(place) = linear_place(exponents) else { return Ok(None) };
        match place {
            Some(index) => ring.try_add_assign(&mut constraint.coefficients[index], coefficient, context)?,
            None => constraint.value = ring.try_subtract(&constraint.value, coefficient, context)?,
        }
    }
    Ok(Some(constraint))
}

/// `None` for equations that are not linear, and have no modulus.
pub fn over_integers(job: &mut Job, relations: &[Relation], named: Option<Vec<Symbol>>) -> Result<Option<Value>> {
    let unknowns = unknowns(relations, named, &[])?;
    let space = Space::new(Domain::Rationals, unknowns.clone());
    let system = relations.iter().map(|relation| integral(job, relation, &space)).collect::<Result<Vec<_>>>()?;
    let board = Board::integers(job.context);
    let constraints =
        system.iter().map(|Congruence { terms, modulus }| constraint(&board, unknowns.len(), terms, modulus));
    let Some(mut constraints) = constraints.collect::<Result<Option<Vec<_>>>>()? else {
        return nonlinear::over_integers(job, &system, &space);
    };
    // A residue that has changed sides twice is back as it was written: in Z/6, 2 and not −4.
    for (constraint, relation) in constraints.iter_mut().zip(relations) {
        if constraint.modulus != 0 && relation.difference.space().is_some_and(|space| space.domain.is_residues()) {
            constraint.value = board.remainder(&constraint.value, &constraint.modulus)?;
        }
    }
    linear::solve(job, &board, relations, &constraints, &unknowns).map(Some)
}

/// The moduli are polynomials of the space, or 0 for an equation.
pub fn over_polynomials(
    job: &mut Job,
    relations: &[Relation],
    moduli: &[Value],
    space: &Space,
    unknowns: &[Symbol],
) -> Result<Value> {
    let whole = Space::new(space.domain.clone(), [unknowns, &space.variables].concat());
    let (board, context) = (Board::dense(space, job.context), job.context);
    let mut system = Vec::new();
    for (relation, modulus) in relations.iter().zip(moduli) {
        let mut parts = vec![(Vec::new(), whole.embed(&relation.difference, context)?.into_owned())];
        for index in 0..unknowns.len() {
            let split = |(exponents, f): (Vec<u64>, _)| {
                let powers = whole.ring(context).collect(&f, index).into_iter();
                powers.map(move |(power, part)| ([&exponents[..], &[power]].concat(), part))
            };
            parts = parts.into_iter().flat_map(split).collect();
        }
        let terms =
            parts.into_iter().map(|(exponents, f)| Ok((exponents, whole.ring(context).dense(&f, unknowns.len())?)));
        let terms: Vec<(Vec<u64>, Dense<Scalar>)> = terms.collect::<Result<_>>()?;
        system.push((terms, space.ring(context).dense(&*space.embed(modulus, context)?, 0)?));
    }
    let constraints = system.iter().map(|(terms, modulus)| constraint(&board, unknowns.len(), terms, modulus));
    match constraints.collect::<Result<Option<Vec<_>>>>()? {
        Some(constraints) => linear::solve(job, &board, relations, &constraints, unknowns),
        None => nonlinear::over_polynomials(job, &system, space, unknowns),
    }
}
