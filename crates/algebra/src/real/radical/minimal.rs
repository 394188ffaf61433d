//! Polynomials that vanish at the sum, the product or a power of algebraic numbers, and at a sum of plain roots.
//! Source: Newton's identities; Bostan, Flajolet, Salvy and Schost, Fast computation of special resultants (2006).
//! Cost: O(D²) operations on rationals for a result of degree D.

use std::collections::BTreeMap;

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::sum::{Monomial, Sum};
use crate::domain::{Domain, Scalar, Typed, coordinates, matrix};
use crate::extension::Quotient;
use crate::ring::{Integers, Ring};
use crate::upoly::{Dense, DenseRing};
use crate::{field, linear};

/// The greatest degree of a polynomial that is factored to tell what a nested radical is.
pub const MAX_DEGREE: usize = 1024;

pub fn degree_error() -> kernel::Error {
    error!(Limit, "radical-degree-limit", limit = MAX_DEGREE)
}

pub fn check_degree(degree: usize) -> Result<usize> {
    if degree <= MAX_DEGREE { Ok(degree) } else { Err(degree_error()) }
}

/// The sums of the powers 0 to `count` of the roots.
fn power_sums(f: &Dense<Integer>, count: usize, context: &Context) -> Result<Vec<Rational>> {
    let descending: Vec<_> = f.coefficients().iter().rev().collect();
    let mut sums = vec![Rational::from(f.degree())];
    for k in 1..=count {
        context.poll()?;
        let own = descending.get(k).map_or(Integer::new(), |c| Integer::from(*c * k));
        let earlier = sums[1..].iter().rev().zip(&descending[1..]).map(|(sum, c)| Rational::from(sum * *c));
        sums.push(-(earlier.sum::<Rational>() + own) / descending[0]);
    }
    Ok(sums)
}

/// The inverse of [`power_sums`], for as many sums as there are roots.
fn with_power_sums(sums: &[Rational], context: &Context) -> Result<Dense<Scalar>> {
    let mut descending = vec![Rational::from(1)];
    for k in 1..sums.len() {
        context.poll()?;
        let products = sums[1..=k].iter().rev().zip(&descending).map(|(sum, c)| Rational::from(sum * c));
        descending.push(-products.sum::<Rational>() / Integer::from(k));
    }
    Ok(DenseRing::new(Domain::Rationals).polynomial(descending.into_iter().rev().map(Scalar::from).collect()))
}

fn both_power_sums(pair: [&Dense<Integer>; 2], context: &Context) -> Result<[Vec<Rational>; 2]> {
    let degree = check_degree(pair[0].degree() * pair[1].degree())?;
    let bits = pair.iter().flat_map(|f| f.coefficients()).map(Integer::significant_bits).max().unwrap_or(0);
    context.check_bits(f64::from(bits) * degree as f64)?;
    Ok([power_sums(pair[0], degree, context)?, power_sums(pair[1], degree, context)?])
}

/// Its roots are the sums of a root of each.
pub fn of_sum(pair: [&Dense<Integer>; 2], context: &Context) -> Result<Dense<Scalar>> {
    let [first, second] = both_power_sums(pair, context)?;
    let sum = |k: usize| {
        context.poll()?;
        let (mut total, mut binomial) = (Rational::new(), Integer::from(1));
        for j in 0..=k {
            total += Rational::from(&first[j] * &second[k - j]) * &binomial;
            binomial = binomial * (k - j) / (j + 1);
        }
        Ok(total)
    };
    with_power_sums(&(0..first.len()).map(sum).collect::<Result<Vec<_>>>()?, context)
}

/// Its roots are the products of a root of each.
pub fn of_product(pair: [&Dense<Integer>; 2], context: &Context) -> Result<Dense<Scalar>> {
    let [first, second] = both_power_sums(pair, context)?;
    with_power_sums(&Vec::from_iter(first.into_iter().zip(second).map(|(a, b)| a * b)), context)
}

fn field_of(f: &Dense<Integer>, context: &Context) -> Result<Quotient<Domain>> {
    Quotient::new(Domain::Rationals, &Integers.scalar_dense(f.clone()), context)
}

/// Its roots are a power of those of f.
pub fn of_power(f: &Dense<Integer>, exponent: &Integer, context: &Context) -> Result<Dense<Scalar>> {
    let (ring, traces) = (field_of(f, context)?, power_sums(f, f.degree() - 1, context)?);
    let (element, mut power) = (ring.try_power(&ring.generator(), exponent, context)?, ring.one());
    let mut sums = vec![traces[0].clone()];
    for _ in 0..f.degree() {
        power = ring.try_multiply(&power, &element, context)?;
        let terms = power.coefficients().iter().zip(&traces);
        sums.push(terms.filter_map(|(c, trace)| Some(c.to_rational()?.into_owned() * trace)).sum());
    }
    with_power_sums(&sums, context)
}

/// f(x^degree).
pub fn of_root(f: &Dense<Integer>, degree: u32) -> Result<Dense<Scalar>> {
    let mut spread = vec![Scalar::ZERO; check_degree(f.degree() * degree as usize)? + 1];
    spread.iter_mut().step_by(degree as usize).zip(f.coefficients()).for_each(|(place, c)| *place = c.into());
    Ok(DenseRing::new(Domain::Rationals).polynomial(spread))
}

/// The coefficients that write a root α of f as a polynomial in α^degree, which has the same degree over Q.
pub fn in_terms_of_power(f: &Dense<Integer>, degree: u32, context: &Context) -> Result<Vec<Scalar>> {
    let ring = field_of(f, context)?;
    let (element, mut power) = (ring.try_power(&ring.generator(), &degree.into(), context)?, ring.one());
    let mut columns = Vec::new();
    for _ in 0..f.degree() {
        columns.push(coordinates(&ring, &power));
        power = ring.try_multiply(&power, &element, context)?;
    }
    columns.push(coordinates(&ring, &ring.generator()));
    let solved = matrix::rref(&Domain::Rationals, linear::transpose(&columns), context)?;
    Ok(solved.rows.into_iter().filter_map(|mut row| row.pop()).collect())
}

/// The minimal polynomial of a sum without nested roots. In the field of its terms, only 1 has a trace.
pub fn of_plain(sum: &Sum, context: &Context) -> Result<Dense<Integer>> {
    let dimension = sum.dimension(MAX_DEGREE).ok_or_else(degree_error)?;
    context.check_bits(sum.bits() * dimension as f64)?;
    // The product of each monomial that the powers meet with the sum, by the places of its own monomials.
    let mut monomials = Vec::from_iter(Sum::integer(1).terms().map(|(monomial, _)| monomial.clone()));
    let (mut places, mut table) = (BTreeMap::from([(monomials[0].clone(), 0)]), Vec::new());
    while let Some(monomial) = monomials.get(table.len()).cloned() {
        let product = Sum::from_iter([(monomial, Rational::from(1))]).times(sum, context)?;
        let mut place = |monomial: &Monomial| {
            *places.entry(monomial.clone()).or_insert_with(|| {
                monomials.push(monomial.clone());
                monomials.len() - 1
            })
        };
        table.push(Vec::from_iter(product.terms().map(|(monomial, c)| (place(monomial), Scalar::from(c.clone())))));
    }
    let (mut power, mut sums) = (vec![Scalar::ONE], vec![Rational::from(dimension)]);
    for _ in 0..dimension {
        let mut next = vec![Scalar::ZERO; table.len()];
        for (coordinate, row) in power.iter().zip(&table).filter(|(coordinate, _)| !coordinate.is_zero()) {
            context.poll()?;
            row.iter().for_each(|(place, c)| next[*place] = next[*place].plus(&coordinate.times(c)));
        }
        sums.extend(next[0].to_rational().map(|part| part.into_owned() * Integer::from(dimension)));
        power = next;
    }
    let mut parts = field::square_free(&Domain::Rationals, &with_power_sums(&sums, context)?, context)?.factors;
    Ok(field::whole_multiple(&parts.swap_remove(0).0).0)
}
