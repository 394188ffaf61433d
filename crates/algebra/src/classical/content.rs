//! Contents, and the normal form of a gcd, in any number of variables.
//! Source: schoolbook; Knuth, TAOCP 2, §4.6.1.
//! Cost: a content takes at most one gcd for each coefficient, and one exact division.

use kernel::{Result, Sorting};

use crate::domain::{Domain, Scalar, numeric_content};
use crate::field;
use crate::mpoly::{self, Sparse, SparseRing};
use crate::ring::Ring;

/// Up to this many zero coefficients for each term, a gcd in one variable is taken in dense form.
const DENSE_GAP: u64 = 1024;

/// The gcd of the coefficients of the powers of one variable, times the numeric content of the rest.
pub fn content(ring: &SparseRing<Domain>, f: &Sparse, variable: usize) -> Result<Sparse> {
    let mut parts = ring.collect(f, variable);
    parts.order_by_key(|(_, part)| part.len());
    let mut common = ring.zero();
    for (_, part) in &parts {
        if common.is_zero() || !common.is_constant() {
            common = common_divisor(ring, &common, part, false)?;
        }
    }
    let Some(rest) = ring.exact_quotient(f, &common)? else { return Ok(common) };
    Ok(ring.scale(&common, &numeric_content(&ring.base, rest.coefficients())))
}

/// The associate that prints with a positive first coefficient over Z, and otherwise with 1.
pub fn normalized(ring: &SparseRing<Domain>, f: Sparse, over_integers: bool) -> Result<Sparse> {
    Ok(match f.coefficients().get(f.leading_term()) {
        Some(leading) if over_integers && leading.compare(&Scalar::ZERO).is_lt() => ring.negate(&f),
        Some(leading) if !over_integers && *leading != Scalar::ONE => {
            ring.scale(&f, &ring.base.reciprocal(leading, ring.context)?)
        }
        _ => f,
    })
}

/// The [`normalized`] gcd. Over Z it keeps the content.
pub fn common_divisor(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse, over_integers: bool) -> Result<Sparse> {
    let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
    if let Some(rest) = ring.short_remainder(long, short)? {
        return common_divisor(ring, short, &rest, over_integers);
    }
    let is_dense = |f: &Sparse| f.degree(0) / DENSE_GAP <= f.len() as u64;
    let is_field = || field::is_field(&ring.base, ring.context);
    if ring.variables == 0 || ring.variables == 1 && (is_dense(f) && is_dense(g) || !is_field()?) {
        let domain = if over_integers { &Domain::Integers } else { &ring.base };
        return Ok(ring.sparse(field::gcd(domain, &ring.dense(f, 0)?, &ring.dense(g, 0)?, ring.context)?, 0));
    }
    if !is_field()? {
        return Err(error!(Undefined, "gcd-needs-field"));
    }
    let gcd = if over_integers { mpoly::gcd::over_integers(ring, f, g)? } else { mpoly::gcd::gcd(ring, f, g)? };
    normalized(ring, gcd, over_integers)
}
