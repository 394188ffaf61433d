//! Sylvester matrices and principal subresultant coefficients, over any ring.
//! Source: Brown and Traub (1971); the recurrence is the plain one in Ducos (2000), without his optimizations.
//! Cost: O(n²) ring operations for degree n; after a zero divisor, a determinant of size up to 2n for each coefficient.

use kernel::{Context, Result};

use crate::linear::{self, Matrix};
use crate::ring::Ring;
use crate::upoly::{Convolution, Dense, DenseRing};

/// The matrix whose determinant is the principal subresultant coefficient of this index: deg g − index
/// shifts of `f`, then deg f − index of `g`, cut square. Index 0 gives Sylvester's matrix.
pub fn sylvester<R: Convolution>(
    ring: &R,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    index: usize,
    context: &Context,
) -> Result<Matrix<R::Element>> {
    let size = f.degree() + g.degree() - 2 * index;
    context.check_length((size as f64).powi(2))?;
    let mut rows = Vec::new();
    for (polynomial, count) in [(f, g.degree() - index), (g, f.degree() - index)] {
        for shift in 0..count {
            context.poll()?;
            let mut row = vec![ring.zero(); shift];
            row.extend(polynomial.coefficients().iter().rev().cloned());
            row.resize(size, ring.zero());
            rows.push(row);
        }
    }
    Ok(rows)
}

/// The coefficients of index 0 to min(deg f, deg g), for nonzero `f` and `g`.
pub fn principal_coefficients<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<Vec<R::Element>> {
    if let Some(coefficients) = by_remainders(ring, f, g, context, &mut |_| Ok(()))? {
        return Ok(coefficients);
    }
    let minor = |index| linear::determinant(&ring.base, &sylvester(&ring.base, f, g, index, context)?, context);
    (0..f.len().min(g.len())).map(minor).collect()
}

/// The coefficient of index 0 alone.
pub fn resultant<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<R::Element> {
    match by_remainders(ring, f, g, context, &mut |_| Ok(()))? {
        Some(mut coefficients) => Ok(coefficients.swap_remove(0)),
        None => linear::determinant(&ring.base, &sylvester(&ring.base, f, g, 0, context)?, context),
    }
}

/// The coefficients from the chain of subresultants, of which `observe` sees each one that has its full
/// degree. `None` when a leading coefficient is a zero divisor.
pub fn by_remainders<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
    observe: &mut dyn FnMut(&Dense<R::Element>) -> Result<()>,
) -> Result<Option<Vec<R::Element>>> {
    let base = &ring.base;
    let (high, low) = if f.len() < g.len() { (g, f) } else { (f, g) };
    // Exchanging f and g moves each row of one past each row of the other.
    let signed = |index: usize, s: Dense<R::Element>| {
        if f.len() < g.len() && (f.degree() - index) * (g.degree() - index) % 2 == 1 { ring.negate(&s) } else { s }
    };
    let divided = |s: &Dense<R::Element>, divisor: &R::Element| {
        if base.divide_exact(divisor, divisor, context)?.is_none() {
            return Result::Ok(None);
        }
        let quotients =
            s.coefficients().iter().map(|c| context.poll().and_then(|()| base.divide_exact(c, divisor, context)));
        Ok(quotients.collect::<Result<Option<_>>>()?.map(|quotients| ring.polynomial(quotients)))
    };
    let mut principal = base.try_power(&ring.leading(low), &((high.degree() - low.degree()) as u64).into(), context)?;
    let mut coefficients = vec![base.zero(); low.len()];
    coefficients[low.degree()] = principal.clone();
    let (mut previous, mut current, mut divisor) = (high.clone(), low.clone(), base.one());
    let mut regular = low.clone();
    while regular.degree() > 0 {
        context.report(|| message!("progress-subresultants", degree = regular.degree()));
        let leading = ring.leading(&current);
        let remainder = ring.pseudo_remainder(&previous, &ring.negate(&current), context)?;
        let cancels = base.divide_exact(&leading, &leading, context)?.is_some();
        let Some(next) = divided(&remainder, &divisor)?.filter(|_| cancels) else { return Ok(None) };
        if next.is_zero() {
            break;
        }
        let gap = (regular.degree() - next.degree()) as u64;
        let scaled =
            ring.try_scale(&next, &base.try_power(&ring.leading(&next), &(gap - 1).into(), context)?, context)?;
        let scaled = divided(&scaled, &base.try_power(&principal, &(gap - 1).into(), context)?)?
            .filter(|scaled| scaled.len() == next.len());
        let Some(scaled) = scaled else { return Ok(None) };
        divisor =
            base.try_multiply(&base.try_power(&principal, &gap.into(), context)?, &ring.leading(&regular), context)?;
        (previous, current) = (std::mem::replace(&mut regular, scaled), next);
        principal = ring.leading(&regular);
        let subresultant = signed(regular.degree(), regular.clone());
        coefficients[regular.degree()] = ring.leading(&subresultant);
        observe(&subresultant)?;
    }
    Ok(Some(coefficients))
}
