//! Gcds and resultants over a field, from the remainder sequence.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §11.1 and §11.2.
//! Cost: O(M(n) log n) field operations for degree n, and O(n²) below the half-gcd's threshold and in characteristic 0.

use kernel::{Context, Result};

use super::half::{Progress, Sequence, monic_gcd, with_cofactor};
use crate::euclid::Bezout;
use crate::ring::{Direct, Ring};
use crate::upoly::binary::packed_if_binary;
use crate::upoly::{Convolution, Dense, DenseRing};

/// The monic gcd; 0 for two zeros.
pub fn over_field<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<Dense<R::Element>> {
    packed_if_binary!(ring, [f, g], |ring, [f, g], unpack| monic_gcd(ring, f, g, context).map(unpack))
}

fn gcd_and_cofactor<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<[Dense<R::Element>; 2]> {
    packed_if_binary!(ring, [f, g], |ring, [f, g], unpack| Ok(with_cofactor(ring, f, g, context)?.map(unpack)))
}

/// The monic gcd with the cofactors that Euclid's algorithm gives.
pub fn extended<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<Bezout<Dense<R::Element>>> {
    Bezout::from_first(ring, gcd_and_cofactor(ring, f, g, context)?, [f, g], context)
}

/// `None` when `f` and the modulus share a factor.
pub fn inverse_modulo<R: Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    modulus: &Dense<R::Element>,
    context: &Context,
) -> Result<Option<Dense<R::Element>>> {
    let [gcd, u] = gcd_and_cofactor(ring, f, modulus, context)?;
    ring.is_one(&gcd).then(|| Ok(ring.divide(u, modulus, context)?.1)).transpose()
}

/// The determinant of the Sylvester matrix; 0 if either polynomial is zero.
pub fn field_resultant<R: Direct + Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<R::Element> {
    let base = &ring.base;
    if f.is_zero() || g.is_zero() {
        return Ok(base.zero());
    }
    if base.is_binary() {
        return Ok(base.small((over_field(ring, f, g, context)?.len() == 1).into()));
    }
    let is_swapped = f.len() < g.len();
    let (f, g) = if is_swapped { (g, f) } else { (f, g) };
    // Over the remainders of degrees d(i), it is the product of (−1)^(d(i−1)·d(i))·lc(i)^(d(i−1) − d(i+1)).
    let mut is_negative = is_swapped && f.degree() & g.degree() & 1 == 1;
    let (mut degree, mut previous_leading, mut product) = (f.degree(), base.one(), base.one());
    let observe = &mut |progress: Progress<Dense<R::Element>>| {
        let (gap, leading, factor) = match progress {
            Progress::Step(quotient, divisor) => {
                let (gap, leading) = (quotient.degree(), ring.leading(divisor));
                is_negative ^= degree & (degree - gap) & 1 == 1;
                let factor = base.power(&base.multiply(&previous_leading, &leading), gap as u64);
                (gap, leading, factor)
            }
            Progress::Run(steps) => {
                let (earlier, leading) = (ring.leading(&steps.earlier), ring.leading(&steps.last));
                let factor = base.multiply(&base.power(&earlier, 2), &base.multiply(&previous_leading, &leading));
                (steps.count, leading, factor)
            }
        };
        (degree, previous_leading, product) = (degree - gap, leading, base.multiply(&product, &factor));
    };
    let gcd = Sequence { ring, context, observe }.finish([f.clone(), g.clone()], &mut Vec::new())?;
    Ok(match (gcd.degree(), is_negative) {
        (0, false) => product,
        (0, true) => base.negate(&product),
        _ => base.zero(),
    })
}

/// The resultant of f and g, from `lower`: that of the shorter with the remainder of the longer by it. `leading` leads
/// the shorter, and the degrees are those of f, g and the remainder.
pub fn resultant_from_remainder<R: Ring>(
    ring: &R,
    lower: &R::Element,
    leading: &R::Element,
    [m, n, rest]: [u64; 3],
    context: &Context,
) -> Result<R::Element> {
    let resultant = ring.try_multiply(lower, &ring.try_power(leading, &(m.max(n) - rest).into(), context)?, context)?;
    Ok(if m > n && m & n & 1 == 1 { ring.negate(&resultant) } else { resultant })
}
