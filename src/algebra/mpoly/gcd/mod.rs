//! Greatest common divisors in any number of variables.

use rug::Integer;

use super::{Sparse, SparseRing};
use crate::algebra::domain::{Domain, Scalar, clear_denominators};
use crate::algebra::ring::{Field, Ring};
use crate::error::Result;

type Polynomial = Sparse<Scalar>;

/// The gcd over a field. Its lexicographically first term has coefficient 1; gcd(0, 0) is 0.
pub fn gcd(ring: &SparseRing<Domain>, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
    if f.is_zero() || g.is_zero() {
        return ring.monic(if f.is_zero() { g } else { f });
    }
    if f.len() == 1 || g.len() == 1 {
        let least = f.valuations().into_iter().zip(g.valuations()).map(|(a, b)| a.min(b));
        return Ok(ring.polynomial([(least.collect(), ring.base.one())]));
    }
    let variable = f.occurring()[0].min(g.occurring()[0]);
    let split = |f: &Polynomial| -> Result<_> {
        let content = ring.collect(f, variable).iter().try_fold(ring.zero(), |d, (_, c)| gcd(ring, &d, c))?;
        Ok((ring.monic(&ring.exact_quotient(f, &content)?.unwrap_or_else(|| ring.zero()))?, content))
    };
    let ((mut f, f_content), (mut g, g_content)) = (split(f)?, split(g)?);
    while !g.is_zero() {
        while !f.is_zero() && f.degree(variable) >= g.degree(variable) {
            let (a, b) = (ring.collect(&f, variable).swap_remove(0), ring.collect(&g, variable).swap_remove(0));
            let shift = ring.product(&a.1, &ring.monomial(ring.base.one(), &[(variable, a.0 - b.0)]))?;
            f = ring.subtract(&ring.product(&f, &b.1)?, &ring.product(&g, &shift)?);
        }
        f = std::mem::replace(&mut g, split(&f)?.0);
    }
    ring.product(&f, &gcd(ring, &f_content, &g_content)?)
}

/// The gcd in Z\[x…\] of polynomials with integer coefficients, content included. Its
/// lexicographically first term is positive.
pub fn over_integers(ring: &SparseRing<Domain>, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
    let content = |f: &Polynomial| clear_denominators(&f.coefficients).0.iter().fold(Integer::new(), |d, c| d.gcd(c));
    let monic = gcd(&SparseRing::new(Domain::Rationals, ring.variables, ring.context), f, g)?;
    let scale = content(f).gcd(&content(g)) * clear_denominators(&monic.coefficients).1;
    Ok(ring.scale(&monic, &scale.into()))
}

/// [`gcd`], then `f` and `g` divided by it. Both quotients of gcd(0, 0) are 0.
pub fn cofactors(ring: &SparseRing<Domain>, f: &Polynomial, g: &Polynomial) -> Result<[Polynomial; 3]> {
    let gcd = gcd(ring, f, g)?;
    let over = |f| Ok(ring.exact_quotient(f, &gcd)?.unwrap_or_else(|| ring.zero()));
    let (f, g): (Result<_>, Result<_>) = (over(f), over(g));
    Ok([gcd, f?, g?])
}

impl<R: Field> SparseRing<'_, R> {
    /// With coefficient 1 on its lexicographically first term. Zero stays zero.
    pub fn monic(&self, f: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        match f.coefficients.first() {
            Some(leading) if !self.base.is_one(leading) => Ok(self.scale(f, &self.base.reciprocal(leading)?)),
            _ => Ok(f.clone()),
        }
    }
}
