//! Yun's square-free decomposition, in any characteristic.
//! Source: Yun (1976); von zur Gathen and Gerhard, Modern Computer Algebra, §14.6.
//! Cost: O(M(n) log n) field operations for degree n; each p-th root adds a gcd for each pair of parts.

use kernel::{Context, Result, Sorting};

use super::Parts;
use crate::ring::{Direct, Ring};
use crate::upoly::{Convolution, Dense, DenseRing};

type Gcd<'a, E> = &'a dyn Fn(&Dense<E>, &Dense<E>) -> Result<Dense<E>>;

/// The coprime square-free parts of `f` with their multiplicities, which rise.
///
/// `f` and the values of `gcd` are normal: monic over a field, primitive and positive over Z. `root` takes
/// the p-th root of a coefficient, and is not called in characteristic 0.
pub fn decompose<R: Direct + Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    gcd: Gcd<R::Element>,
    root: &dyn Fn(&R::Element) -> Result<R::Element>,
    context: &Context,
) -> Result<Parts<R::Element>> {
    if f.len() < 2 {
        return Ok(Vec::new());
    }
    let divide = |f: &Dense<R::Element>, g: &Dense<R::Element>| {
        let quotient = if ring.is_one(g) { Some(f.clone()) } else { ring.divide_exact(f, g, context)? };
        quotient.ok_or_else(|| error!(Undefined, "square-free-needs-field"))
    };
    let derivative = ring.derivative(f);
    let repeated = gcd(f, &derivative)?;
    if repeated.len() == 1 {
        return Ok(vec![(f.clone(), 1)]);
    }
    let (mut rest, mut weighted) = (divide(f, &repeated)?, divide(&derivative, &repeated)?);
    // In characteristic p this loop sees each multiplicity only modulo p.
    let mut parts = Vec::new();
    for multiplicity in 1..f.len() {
        if rest.len() == 1 {
            break;
        }
        context.poll()?;
        weighted = ring.subtract(&weighted, &ring.derivative(&rest));
        let part = if weighted.is_zero() { rest.clone() } else { gcd(&rest, &weighted)? };
        if part.len() > 1 {
            (rest, weighted) = (divide(&rest, &part)?, divide(&weighted, &part)?);
            parts.push((part, multiplicity));
        }
    }
    let seen: usize = parts.iter().map(|(part, multiplicity)| part.degree() * multiplicity).sum();
    let Some(p) = ring.characteristic().to_usize().filter(|&p| p > 1 && seen < f.degree()) else { return Ok(parts) };

    let power = parts.iter().try_fold(repeated, |rest, (part, count)| {
        divide(&rest, &ring.try_power(part, &(*count as u64 - 1).into(), context)?)
    })?;
    let base = ring.polynomial(power.coefficients().iter().step_by(p).map(root).collect::<Result<_>>()?);
    let mut merged = Vec::new();
    for (mut outer, times) in decompose(ring, &base, gcd, root, context)? {
        for (part, multiplicity) in &mut parts {
            let common = gcd(part, &outer)?;
            (*part, outer) = (divide(part, &common)?, divide(&outer, &common)?);
            merged.push((common, *multiplicity + p * times));
        }
        merged.push((outer, p * times));
    }
    parts.extend(merged);
    parts.retain(|(part, _)| part.len() > 1);
    parts.order_by_key(|&(_, multiplicity)| multiplicity);
    Ok(parts)
}
