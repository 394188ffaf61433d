//! `crt`, and `solve` for congruences and for equations over Z and K\[x\].

use std::collections::BTreeMap;

use algebra::congruence::systems::Congruence;
use algebra::congruence::{Constraint, Linear};
use algebra::domain::{Domain, Scalar, clear_denominators};
use algebra::field::is_field;
use algebra::ring::{Integers, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::Dense;
use kernel::context::Context;
use kernel::error::{Error, Result};
use rug::Integer;
use steps::textbook::{Board, Measured};
use steps::trace::note;
use steps::value::{Space, Structure, Value, lift};

use super::equations::Relation;
use super::{equations, linear, nonlinear};
use crate::builtins::Call;

pub fn crt(call: &mut Call) -> Result<Value> {
    let (residues, moduli) = (call.list(0)?, call.list(1)?);
    if residues.len() != moduli.len() {
        return Err(call.usage(format!("there are {} residues and {} moduli", residues.len(), moduli.len())));
    }
    if moduli.iter().any(Value::is_zero) {
        return Err(call.blame(1, Error::undefined("a modulus is zero")));
    }
    if moduli.iter().all(|modulus| modulus.as_number().is_some()) {
        if residues.iter().any(Value::has_variable) {
            return by_coefficients(call);
        }
        let moduli = super::integer_list(call, 1)?;
        let read = |(value, modulus): (&Value, &Integer)| match value.as_integer() {
            Some(n) => Ok(n.into_owned()),
            None => {
                let image = value
                    .mapped_into(&Domain::modular(&modulus.as_abs()), call.context)
                    .map_err(|error| call.blame(0, error))?;
                let residue = image.as_constant().and_then(Scalar::to_integer);
                residue.map(std::borrow::Cow::into_owned).ok_or_else(|| {
                    call.blame(
                        0,
                        call.usage("a residue modulo an integer is a number, or a polynomial over the numbers"),
                    )
                })
            }
        };
        let residues = residues.iter().zip(&moduli).map(read).collect::<Result<_>>()?;
        return combine(call, &Board::integers(call.context), residues, moduli);
    }
    let (space, mut residues) = call.univariate(&[residues, moduli].concat())?;
    let moduli = residues.split_off(moduli.len());
    combine(call, &Board::dense(&space, call.context), residues, moduli)
}

/// Polynomials modulo integers.
fn by_coefficients(call: &mut Call) -> Result<Value> {
    let (context, moduli) = (call.context, &call.arguments[1]);
    let mut residues = Vec::new();
    for (residue, modulus) in call.list(0)?.iter().zip(super::integer_list(call, 1)?) {
        let own = residue.space().map_or(Integer::new(), |space| space.domain.characteristic());
        if !own.is_divisible(&modulus) {
            return Err(
                call.blame(0, Error::argument(format!("a polynomial modulo {own} has no residue modulo {modulus}")))
            );
        }
        residues.push(if own == 0 { residue.clone() } else { lift(residue, context) });
    }
    let space = Space::common(&Domain::Rationals, &residues)?;
    let mut columns = BTreeMap::new();
    for (index, residue) in residues.iter().enumerate() {
        for (exponents, coefficient) in space.embed(residue, context)?.terms() {
            columns.entry(exponents).or_insert_with(|| vec![Value::from(0); residues.len()])[index] =
                space.scalar(coefficient);
        }
    }
    let (ring, mut terms, mut modulus) = (space.ring(context), Vec::new(), Value::from(1));
    for (exponents, column) in columns.into_iter().rev() {
        let monomial = space.value(ring.polynomial([(exponents, Scalar::ONE)]));
        note!(call.trace, "Combine the coefficients of ${}$.", &monomial);
        if let Some([residue, product]) = call.on(&[Value::list(column), moduli.clone()], crt)?.as_list() {
            terms.push(residue.multiply(&monomial, context)?);
            modulus = product.clone();
        }
    }
    Ok(Value::tuple([Value::sum(terms, context)?, modulus]))
}

fn combine<R: Measured>(
    call: &mut Call,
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
    let unknown = Symbol::new(name);
    let method = call.method(&linear::SYSTEM_METHODS)?.filter(|_| !system.is_empty());
    let class = linear::one_unknown(call, board, &system, &unknown, method)?.ok_or_else(|| {
        Error::undefined("the congruences contradict one another, so there is no solution")
            .with_hint("two residues must agree modulo the gcd of their moduli")
    })?;
    Ok(Value::tuple([board.show(&class.residue), board.show(&class.modulus)]))
}

pub fn solve_congruences(call: &mut Call) -> Result<Value> {
    let (mut relations, named) = equations::read(call)?;
    if let Some(modulus) = relations.iter().filter_map(|relation| relation.modulus.as_ref()?.space()).next() {
        let variable = modulus.variables[0].clone();
        return over_polynomials(call, &relations, named, variable);
    }
    for relation in relations.iter_mut().filter(|relation| relation.modulus.is_none()) {
        let characteristic = call.space(std::slice::from_ref(&relation.difference))?.domain.characteristic();
        relation.modulus = (characteristic != 0).then(|| characteristic.into());
    }
    if relations.iter().any(|relation| relation.modulus.is_none()) && call.ring != Some(&Structure::Integers) {
        call.host.note("an equation with no `mod` of its own is taken to hold in the integers");
    }
    over_integers(call, &relations, named)
}

pub fn solve_linear(call: &mut Call) -> Result<Value> {
    let (relations, named) = equations::read(call)?;
    match call.ring {
        Some(Structure::Polynomials { base, variables }) => match (&**base, &variables[..]) {
            (Structure::Integers, _) => {
                Err(Error::argument("`solve` needs polynomials over a field").with_hint("try `in Q[x]`"))
            }
            (_, [variable]) => over_polynomials(call, &relations, named, variable.clone()),
            _ => Err(Error::argument("`solve` needs a ring of polynomials in one variable")
                .with_hint("in several variables, `divide(f, F)` and `member(f, F)` look for multipliers")),
        },
        _ => over_integers(call, &relations, named),
    }
}

/// A relation with integer coefficients. Its modulus is 0 if it is an equation.
fn integral(call: &Call, relation: &Relation, space: &Space) -> Result<Congruence> {
    let modulus = relation.modulus.as_ref().and_then(Value::as_integer).unwrap_or_default().into_owned();
    let own = Space::common(&Domain::Rationals, [&relation.difference])?.domain;
    let is_residue = own.is_residues() && own.characteristic().is_divisible(&modulus);
    if own != Domain::Rationals && !is_residue {
        let ring = Value::from(Structure::Domain(own));
        return Err(Error::argument(format!("the coefficients must be integers here, and they lie in {ring}")));
    }
    let mut difference = lift(&relation.difference, call.context);
    let is_whole =
        |value: &Value| space.embed(value, call.context).map(|f| f.coefficients().iter().all(Scalar::is_integer));
    if modulus != 0 && !is_whole(&difference)? {
        difference = lift(&difference.mapped_into(&Domain::modular(&modulus), call.context)?, call.context);
    }
    let f = space.embed(&difference, call.context)?;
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
fn constraint<R: Ring>(
    ring: &R,
    unknowns: usize,
    terms: &[(Vec<u64>, R::Element)],
    modulus: &R::Element,
    context: &Context,
) -> Result<Option<Constraint<R::Element>>> {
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

fn over_integers(call: &mut Call, relations: &[Relation], named: Option<Vec<Symbol>>) -> Result<Value> {
    let unknowns = equations::unknowns(relations, named, &[])?;
    let space = Space::new(Domain::Rationals, unknowns.clone());
    let system = relations.iter().map(|relation| integral(call, relation, &space)).collect::<Result<Vec<_>>>()?;
    let constraints = system
        .iter()
        .map(|Congruence { terms, modulus }| constraint(&Integers, unknowns.len(), terms, modulus, call.context));
    match constraints.collect::<Result<Option<Vec<_>>>>()? {
        Some(constraints) => linear::solve(call, &Board::integers(call.context), relations, &constraints, &unknowns),
        None => nonlinear::over_integers(call, &system, &space),
    }
}

fn over_polynomials(
    call: &mut Call,
    relations: &[Relation],
    named: Option<Vec<Symbol>>,
    variable: Symbol,
) -> Result<Value> {
    let moduli: Vec<Value> = relations.iter().map(|relation| relation.modulus.clone().unwrap_or(0.into())).collect();
    let is_foreign = |modulus: &Value| modulus.space().is_none_or(|space| *space.variables != [variable.clone()]);
    if relations.iter().filter_map(|relation| relation.modulus.as_ref()).any(is_foreign) {
        return Err(Error::argument(
            "the moduli must all be integers, or all polynomials in one and the same variable",
        )
        .with_hint("`use GF(p)` reduces the coefficients"));
    }
    let values: Vec<Value> = relations.iter().map(|relation| &relation.difference).chain(&moduli).cloned().collect();
    let space = Space::new(call.space(&values)?.domain, [variable.clone()]);
    if !is_field(&space.domain, call.context)? {
        return Err(Error::argument("`solve` needs polynomials over a field")
            .with_hint("take a prime modulus for the coefficients"));
    }
    let unknowns = equations::unknowns(relations, named, &space.variables)?;
    if unknowns.is_empty() {
        return Err(Error::argument(format!(
            "there is no unknown besides {variable}, the variable of the polynomials"
        ))
        .with_hint("name the unknown polynomial with another letter, as in `solve(x*p = 1 mod x^2 + 1)`"));
    }
    let whole = Space::new(space.domain.clone(), unknowns.iter().cloned().chain([variable]).collect::<Vec<_>>());
    let (ring, context) = (space.dense_ring(), call.context);
    let mut system = Vec::new();
    for (relation, modulus) in relations.iter().zip(&moduli) {
        let mut parts = vec![(Vec::new(), whole.embed(&relation.difference, context)?.into_owned())];
        for index in 0..unknowns.len() {
            let split = |(exponents, f): (Vec<u64>, _)| {
                whole
                    .ring(context)
                    .collect(&f, index)
                    .into_iter()
                    .map(move |(power, part)| ([&exponents[..], &[power]].concat(), part))
            };
            parts = parts.into_iter().flat_map(split).collect();
        }
        let terms =
            parts.into_iter().map(|(exponents, f)| Ok((exponents, whole.ring(context).dense(&f, unknowns.len())?)));
        let terms: Vec<(Vec<u64>, Dense<Scalar>)> = terms.collect::<Result<_>>()?;
        system.push((terms, space.ring(context).dense(&*space.embed(modulus, context)?, 0)?));
    }
    match system
        .iter()
        .map(|(terms, modulus)| constraint(&ring, unknowns.len(), terms, modulus, call.context))
        .collect::<Result<Option<Vec<_>>>>()?
    {
        Some(constraints) => linear::solve(call, &Board::dense(&space, context), relations, &constraints, &unknowns),
        None => nonlinear::over_polynomials(call, &system, &space, &unknowns),
    }
}
