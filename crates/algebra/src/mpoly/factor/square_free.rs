//! Square-free decomposition, one variable at a time.
//! Source: Yun (1976); Musser (1971) where the characteristic is at most the degree.
//! Cost: for each variable, a content, and a gcd and two exact divisions for each exponent up to the highest.

use std::collections::BTreeMap;

use kernel::Result;

use super::{Powers, lone_variables};
use crate::domain::Domain;
use crate::extension::FiniteField;
use crate::mpoly::gcd::{content, normal_gcd};
use crate::mpoly::shape::Deflation;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;

/// A variable with a nonzero derivative, a low degree and a short leading coefficient. A p-th power has none.
pub fn main_variable(ring: &SparseRing<Domain>, f: &Sparse) -> Option<usize> {
    let prime = ring.base.characteristic().to_u64().unwrap_or(0);
    let has_derivative = |&variable: &usize| f.column(variable).any(|e| e.checked_rem(prime).unwrap_or(e) != 0);
    let cost = |&variable: &usize| {
        (f.degree(variable).saturating_sub(1)).saturating_mul(1 + u64::from(f.leading_terms(variable).ilog2()))
    };
    (0..ring.variables).filter(has_derivative).min_by_key(cost)
}

/// The root of a p-th power in characteristic p, and p.
pub fn pth_root(ring: &SparseRing<Domain>, f: &Sparse) -> Result<(Sparse, usize)> {
    let prime = ring.base.characteristic();
    let exponent = ring.base.size() / &prime;
    let roots = f.coefficients.iter().map(|c| ring.base.try_power(c, &exponent, ring.context));
    let prime = prime.to_u64_wrapping();
    Ok((ring.with_coefficients(f, roots.collect::<Result<Vec<_>>>()?).with_exponents(|_, e| e / prime), prime as usize))
}

/// Square-free parts that are primitive and separable in `variable`, and a rest whose derivative in it is zero.
pub fn split(ring: &SparseRing<Domain>, f: &Sparse, variable: usize) -> Result<(Powers, Sparse)> {
    let content = content(ring, f, variable)?;
    let f = if content.is_constant() { ring.normal(f)? } else { ring.normal(&ring.cofactor(f, &content)?)? };
    if f.degree(variable) == 1 {
        return Ok((vec![(f, 1)], content));
    }
    let derivative = ring.derivative(&f, variable);
    let mut repeated = normal_gcd(ring, &f, &derivative)?;
    if repeated.is_constant() {
        return Ok((vec![(f, 1)], content));
    }
    let (mut radical, mut parts) = (ring.cofactor(&f, &repeated)?, Vec::new());
    // Yun's method works on small polynomials, but sees exponents only modulo p. Musser's takes over there.
    let is_tame = ring.base.characteristic().to_u64().is_none_or(|p| p == 0 || p > f.degree(variable));
    let mut weighted = if is_tame { ring.cofactor(&derivative, &repeated)? } else { ring.zero() };
    let mut exponent = 0;
    while !radical.is_constant() {
        exponent += 1;
        let part;
        if is_tame {
            let difference = ring.subtract(&weighted, &ring.derivative(&radical, variable));
            part = normal_gcd(ring, &radical, &difference)?;
            (radical, weighted) = (ring.cofactor(&radical, &part)?, ring.cofactor(&difference, &part)?);
        } else {
            let higher = normal_gcd(ring, &radical, &repeated)?;
            (part, repeated) = (ring.cofactor(&radical, &higher)?, ring.cofactor(&repeated, &higher)?);
            radical = higher;
        }
        parts.extend((!part.is_constant()).then_some((part, exponent)));
    }
    Ok((parts, if is_tame { content } else { ring.product(&content, &repeated)? }))
}

/// One part for each exponent, ascending.
pub fn parts(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Powers> {
    let mut pieces = lone_variables(ring, f);
    let valuations = f.valuations();
    let (mut rest, mut scale) = (f.clone().with_exponents(|variable, e| e - valuations[variable]), 1);
    while !rest.is_constant() {
        let Some(variable) = main_variable(ring, &rest) else {
            let (root, prime) = pth_root(ring, &rest)?;
            (rest, scale) = (root, scale * prime);
            continue;
        };
        // In characteristic 0, putting powers for the variables keeps parts square-free, as none divides them.
        let deflation = Deflation::of(&[&rest]);
        if deflation.has_strides() && !ring.base.is_finite() {
            let deflated = parts(&deflation.ring(ring), &deflation.apply(&rest))?;
            pieces.extend(deflated.into_iter().map(|(part, exponent)| (deflation.undo(part), exponent)));
            break;
        }
        let found;
        (found, rest) = split(ring, &rest, variable)?;
        pieces.extend(found.into_iter().map(|(part, exponent)| (part, exponent * scale)));
    }
    let mut joined = BTreeMap::new();
    for (piece, exponent) in pieces {
        let part = joined.entry(exponent).or_insert_with(|| ring.one());
        *part = ring.product(part, &piece)?;
    }
    Ok(joined.into_iter().map(|(exponent, part)| (part, exponent)).collect())
}
