//! A value as a student sees it: its terms, their coefficients, its numerator and denominator, and its factors.

use algebra::mpoly::gcd;

use crate::prelude::*;
use crate::value::Factorization;

/// A value with more terms is not written out by hand.
pub const MAX_TERMS: usize = 40;

/// Its nonzero terms, in the order in which it prints them. A rational function is one term.
pub fn terms(value: &Value, context: &Context) -> Result<Vec<Value>> {
    let values = |terms: &[Tree]| terms.iter().map(|term| term.value(context)).collect::<Result<Vec<_>>>();
    match Tree::of(value.plain(), context)? {
        Tree::Sum(terms) => {
            let (own, written) = (values(&terms)?, value.as_tree().map(|tree| values(tree.terms())).transpose()?);
            Ok(written
                .filter(|written| written.len() == own.len() && own.iter().all(|term| written.contains(term)))
                .unwrap_or(own))
        }
        _ => Ok(Vec::from_iter((!value.is_zero()).then(|| value.plain().clone()))),
    }
}

pub fn is_single(value: &Value, context: &Context) -> Result<bool> {
    Ok(!matches!(Tree::of(value.plain(), context)?, Tree::Sum(_)))
}

/// The rational number at the front of a term, with its sign.
pub fn coefficient(term: &Value, context: &Context) -> Result<Rational> {
    fn front(tree: &Tree) -> Rational {
        match tree {
            Tree::Negative(inner) => -front(inner),
            Tree::Product(factors) => front(&factors[0]),
            Tree::Quotient(above, _) => front(above),
            _ => tree.as_leaf().and_then(Value::as_rational).map_or(1.into(), Cow::into_owned),
        }
    }
    Ok(front(&Tree::of(term.plain(), context)?.terms()[0]))
}

/// Whether it prints with a minus in front.
pub fn is_negative(term: &Value, context: &Context) -> Result<bool> {
    Ok(coefficient(term, context)? < 0)
}

/// The least positive integer that clears the fractions from its terms.
fn common_denominator(value: &Value, context: &Context) -> Result<Integer> {
    let denominator = |all: Integer, term: &Value| Ok(all.lcm(coefficient(term, context)?.denom()));
    terms(value, context)?.iter().try_fold(1.into(), denominator)
}

/// With no fraction inside either.
pub fn numerator_and_denominator(value: &Value, context: &Context) -> Result<[Value; 2]> {
    let [above, below] = value.fraction_parts();
    let scale = Value::from(common_denominator(&above, context)?.lcm(&common_denominator(&below, context)?));
    Ok([above.multiply(&scale, context)?, below.multiply(&scale, context)?])
}

/// The greatest common divisor of two values with no fractions in them, that of their coefficients included.
pub fn common_factor(a: &Value, b: &Value, context: &Context) -> Result<Value> {
    let mut content = Integer::new();
    for term in [terms(a, context)?, terms(b, context)?].concat() {
        content.gcd_mut(coefficient(&term, context)?.numer());
    }
    if !a.has_variable() || !b.has_variable() {
        return Ok(content.into());
    }
    let space = Space::common(&Domain::Rationals, [a, b])?;
    let common = space.value(gcd::gcd(&space.ring(context), &*space.embed(a, context)?, &*space.embed(b, context)?)?);
    common.multiply(&(common_denominator(&common, context)? * content).into(), context)
}

pub fn common_multiple(values: &[Value], context: &Context) -> Result<Value> {
    values.iter().try_fold(Value::from(1), |all, next| {
        all.multiply(&next.divide(&common_factor(&all, next, context)?, context)?, context)
    })
}

/// By the fast algorithm. A constant is its own unit.
pub fn factorization(value: &Value, context: &Context) -> Result<Factorization> {
    let Some(f) = value.as_polynomial().filter(|_| value.has_variable()) else {
        return Ok(Factorization::new(value.plain().clone(), value.plain().clone(), Vec::new()));
    };
    let found = mpoly::factor::factor(&f.space().ring(context), f.terms())?;
    let factors = found.factors.into_iter().map(|(factor, exponent)| (f.space().value(factor), exponent as i64));
    Ok(Factorization::new(value.plain().clone(), f.space().scalar(&found.unit), factors.collect()))
}

pub fn product_of(unit: &Value, factors: &[(Value, i64)]) -> Tree {
    let powers = factors.iter().map(|(base, exponent)| Tree::leaf(base).power(*exponent));
    Tree::scaled([Tree::leaf(unit)].into_iter().chain(powers))
}

/// As a product of irreducible factors. One term stays as it is.
pub fn factored(value: &Value, context: &Context) -> Result<Tree> {
    if is_single(value, context)? {
        return Ok(Tree::leaf(value.plain()));
    }
    factorization(value, context).map(|found| product_of(&found.unit, &found.factors))
}

/// Whether a reader would see no difference.
pub fn look_alike(a: &Tree, b: &Tree) -> bool {
    let text = |tree: &Tree| crate::render::Printer::new(crate::render::Notation::Plain).value(&tree.into()).text;
    text(a) == text(b)
}

/// The values that a tree divides by and that hold a variable, as polynomials.
pub fn divisors(tree: &Tree, context: &Context) -> Result<Vec<Value>> {
    let mut parts = Vec::new();
    tree.each(&mut |part| parts.push(part));
    let mut found = Vec::new();
    for part in parts {
        let divisor = match part {
            Tree::Quotient(_, below) => below.value(context)?.fraction_parts()[0].clone(),
            Tree::Power(base, exponent) if is_negative(&exponent.value(context)?, context)? => {
                base.value(context)?.fraction_parts()[0].clone()
            }
            Tree::Leaf(value) => value.fraction_parts()[1].clone(),
            _ => continue,
        };
        for (factor, _) in factorization(&divisor, context)?.factors {
            if !found.contains(&factor) {
                found.push(factor);
            }
        }
    }
    Ok(found)
}

/// `x ≠ 4` for each of these irreducible polynomials.
pub fn exclusions(divisors: &[Value], context: &Context) -> Result<Hole> {
    let line = |divisor: &Value| -> Result<Line> {
        if let Some(f) = divisor.as_polynomial()
            && let ([name], 1) = (&*f.space().variables, f.terms().total_degree())
        {
            let root = Value::from(name)
                .subtract(&divisor.divide(&f.space().scalar(&f.terms().coefficients()[0]), context)?, context)?;
            return Ok(formula!("{} ≠ {}", name, ask(root)));
        }
        Ok(formula!("{} ≠ 0", divisor))
    };
    Ok(Hole::joined(divisors.iter().map(line).collect::<Result<Vec<_>>>()?, ", "))
}
