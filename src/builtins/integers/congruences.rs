//! `crt`, and `solve` for congruences and for equations over Z and K\[x\].

use std::collections::BTreeMap;

use algebra::field::is_field;
use steps::solvers::{Relation, congruences, systems};
use steps::value::lift;

use super::diophantine;
use crate::builtins::prelude::*;
use crate::builtins::solving;

pub fn crt(call: &mut Call) -> Result<Value> {
    let (residues, moduli, context) = (call.list(0)?, call.list(1)?, call.context);
    if residues.len() != moduli.len() {
        return Err(call.usage(message!(
            "residues-and-moduli-differ",
            residues = residues.len(),
            moduli = moduli.len()
        )));
    }
    if moduli.iter().any(Value::is_zero) {
        return Err(call.blame(1, error!(Undefined, "zero-among-moduli")));
    }
    if moduli.iter().all(|modulus| modulus.as_number().is_some()) {
        if residues.iter().any(Value::has_variable) {
            return by_coefficients(call);
        }
        let moduli = call.integer_list(1)?;
        let read = |(value, modulus): (&Value, &Integer)| match value.as_integer() {
            Some(n) => Ok(n.into_owned()),
            None => {
                let image = value
                    .mapped_into(&Domain::modular(&modulus.as_abs()), call.context)
                    .map_err(|error| call.blame(0, error))?;
                let residue = image.as_constant().and_then(Scalar::to_integer);
                residue
                    .map(std::borrow::Cow::into_owned)
                    .ok_or_else(|| call.blame(0, call.usage(message!("not-a-residue"))))
            }
        };
        let residues = residues.iter().zip(&moduli).map(read).collect::<Result<_>>()?;
        return congruences::combine(&mut call.job(), &Board::integers(context), residues, moduli);
    }
    let (space, mut residues) = call.univariate(&[residues, moduli].concat())?;
    let moduli = residues.split_off(moduli.len());
    congruences::combine(&mut call.job(), &Board::dense(&space, context), residues, moduli)
}

/// Polynomials modulo integers.
fn by_coefficients(call: &mut Call) -> Result<Value> {
    let (context, moduli) = (call.context, &call.arguments[1]);
    let mut residues = Vec::new();
    for (residue, modulus) in call.list(0)?.iter().zip(call.integer_list(1)?) {
        let own = residue.space().map_or(Integer::new(), |space| space.domain.characteristic());
        if !own.is_divisible(&modulus) {
            let error = error!(Argument, "polynomial-has-no-residue", own, modulus);
            return Err(call.blame(0, error));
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
        note!(call.trace, "combine-coefficients", &monomial);
        if let Some([residue, product]) = call.on(&[Value::list(column), moduli.clone()], crt)?.as_list() {
            terms.push(residue.multiply(&monomial, context)?);
            modulus = product.clone();
        }
    }
    Ok(Value::tuple([Value::sum(terms, context)?, modulus]))
}

pub fn solve_congruences(call: &mut Call) -> Result<Value> {
    let (mut relations, named) = call.relations()?;
    if let Some(modulus) = relations.iter().filter_map(|relation| relation.modulus.as_ref()?.space()).next() {
        let variable = modulus.variables[0].clone();
        return over_polynomials(call, &relations, named, variable);
    }
    for relation in relations.iter_mut().filter(|relation| relation.modulus.is_none()) {
        let characteristic = call.space(std::slice::from_ref(&relation.difference))?.domain.characteristic();
        relation.modulus = (characteristic != 0).then(|| characteristic.into());
    }
    if relations.iter().any(|relation| relation.modulus.is_none()) && call.ring != Some(&Structure::Integers) {
        call.host.note(message!("equation-holds-in-integers"));
    }
    over_integers(call, &relations, named)
}

pub fn solve_linear(call: &mut Call) -> Result<Value> {
    if call.ring == Some(&Structure::Integers)
        && let Some(found) = diophantine::solve_quadratic(call)?
    {
        return Ok(found);
    }
    let (relations, named) = call.relations()?;
    match call.ring {
        Some(Structure::Polynomials { base, variables }) => match (&**base, &variables[..]) {
            (Structure::Integers, _) => {
                Err(error!(Argument, "solve-needs-field").with_hint(message!("hint-rational-polynomials")))
            }
            (_, [variable]) => over_polynomials(call, &relations, named, variable.clone()),
            _ => Err(error!(Argument, "solve-needs-one-variable")),
        },
        _ => over_integers(call, &relations, named),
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
        return Err(error!(Argument, "moduli-mixed"));
    }
    let values: Vec<Value> = relations.iter().map(|relation| &relation.difference).chain(&moduli).cloned().collect();
    let space = Space::new(call.space(&values)?.domain, [variable.clone()]);
    if !is_field(&space.domain, call.context)? {
        return Err(error!(Argument, "solve-needs-field").with_hint(message!("hint-prime-coefficients")));
    }
    let unknowns = congruences::unknowns(relations, named, &space.variables)?;
    if unknowns.is_empty() {
        return Err(error!(Argument, "no-unknown-besides", variable));
    }
    congruences::over_polynomials(&mut call.job(), relations, &moduli, &space, &unknowns)
}

/// Of equations of higher degree, it keeps the rational solutions that are whole, if there are finitely many.
fn over_integers(call: &mut Call, relations: &[Relation], named: Option<Vec<Symbol>>) -> Result<Value> {
    // One linear equation in one unknown is solved as at school, and needs no gcd.
    let is_line = |f: &Value| {
        f.as_polynomial().is_some_and(|f| {
            f.space().domain == Domain::Rationals && f.space().variables.len() == 1 && f.terms().total_degree() == 1
        })
    };
    let is_school = call.condition.is_some_and(|condition| condition.variables().len() == 1)
        && call.choice().asked.is_none()
        && named.is_none()
        && matches!(relations, [Relation { difference, modulus: None, .. }] if is_line(difference));
    if !is_school && let Some(found) = congruences::over_integers(&mut call.job(), relations, named)? {
        if matches!(&found, Value::Solutions(all) if all.listed().into_iter().flatten().any(|one| one.is_family)) {
            let divisors = call.divisors.to_vec();
            systems::note_exceptions(&mut call.job(), divisors);
        }
        return Ok(found);
    }
    static RATIONALS: Structure = Structure::Domain(Domain::Rationals);
    call.ring = Some(&RATIONALS);
    let rational = solving::solutions(call)?;
    let listed = if let Value::Solutions(all) = &rational { all.listed() } else { None };
    let listed = listed.filter(|list| list.iter().all(|solution| !solution.is_family)).ok_or_else(|| {
        diophantine::beyond_quadratic(&Vec::from_iter(relations.iter().map(|relation| &relation.difference)))
    })?;
    note!(call.trace, "keep-whole-solutions");
    let is_whole = |solution: &&Solution| solution.assignments.iter().all(|(_, value)| value.as_integer().is_some());
    Ok(Solutions::Listed(listed.iter().filter(is_whole).cloned().collect()).into())
}
