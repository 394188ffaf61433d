//! Square-free decomposition, one variable at a time.
//! Source: Yun (1976); Musser (1971) where the characteristic is at most the degree.
//! Cost: for each variable, a content, and a gcd and two exact divisions for each exponent up to the highest.

use std::borrow::Cow;
use std::collections::BTreeMap;

use kernel::Result;

use super::{Powers, lone_variables};
use crate::domain::Domain;
use crate::extension::FiniteField;
use crate::field::is_field;
use crate::gcd::over_field;
use crate::mpoly::gcd::{content, normal_gcd};
use crate::mpoly::interpolation::{random_point, scale_by_monomials};
use crate::mpoly::modular::{Attempt, ImageField, in_residue_field};
use crate::mpoly::shape::Deflation;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;
use crate::upoly::DenseRing;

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

/// A polynomial in one variable as a power of one that is no p-th power, with the exponent.
pub fn deepest_root<'f>(ring: &SparseRing<Domain>, f: &'f Sparse) -> Result<(Cow<'f, Sparse>, usize)> {
    let (mut root, mut exponent) = (Cow::Borrowed(f), 1);
    while ring.base.is_finite()
        && !root.is_constant()
        && main_variable(ring, &root).is_none()
        && is_field(&ring.base, ring.context)?
    {
        let (next, prime) = pth_root(ring, &root)?;
        (root, exponent) = (Cow::Owned(next), exponent * prime);
    }
    Ok((root, exponent))
}

/// Whether one image in `variable` keeps its degree and has no square factor, which proves the same of a primitive `f`.
fn has_square_free_image(ring: &SparseRing<Domain>, f: &Sparse, variable: usize) -> Result<bool> {
    fn test<F: ImageField>(
        ring: &SparseRing<F>,
        f: &Sparse,
        values: Option<Vec<F::Element>>,
        variable: usize,
    ) -> Result<bool> {
        let (Some(mut values), dense) = (values, DenseRing::new(ring.base.clone())) else { return Ok(false) };
        let mut point = random_point(ring, &mut ring.context.random(0));
        point[variable] = ring.base.one();
        scale_by_monomials(&ring.base, &mut values, f, 0, &point);
        let mut sums = vec![ring.base.zero(); f.degree(variable) as usize + 1];
        f.column(variable).zip(&values).for_each(|(e, value)| ring.base.add_assign(&mut sums[e as usize], value));
        let (length, image) = (sums.len(), dense.polynomial(sums));
        Ok(image.len() == length && over_field(&dense, &image, &dense.derivative(&image), ring.context)?.len() == 1)
    }
    let total = f.degrees().into_iter().fold(0, u64::saturating_add);
    // The image is dense, and a gcd may find a better variable.
    if total > f.len() as u64 {
        return Ok(false);
    }
    let field = Attempt::first(total).residue_field(&ring.base, ring.context)?;
    in_residue_field!(&field, |embedding| test(&embedding.ring(ring), f, embedding.scalars(&f.coefficients), variable))
}

/// Square-free parts that are primitive and separable in `variable`, and a rest whose derivative in it is zero.
pub fn split(ring: &SparseRing<Domain>, f: &Sparse, variable: usize) -> Result<(Powers, Sparse)> {
    let content = content(ring, f, variable)?;
    let f = if content.is_constant() { ring.normal(f)? } else { ring.normal(&ring.cofactor(f, &content)?)? };
    if f.degree(variable) == 1 || ring.variables > 1 && has_square_free_image(ring, &f, variable)? {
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
