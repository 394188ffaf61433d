//! Wang's correction: the leading coefficients of the factors, found before they are lifted.
//! Source: a variation on Wang, An improved multivariate polynomial factoring algorithm (1978).
//! Cost: factoring the leading coefficient; then O(k·(k + r)) runs of gcds, for its k factors and r of the image.

use std::cell::OnceCell;

use kernel::Result;

use super::{Powers, irreducibles};
use crate::domain::Domain;
use crate::euclid;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::{Euclidean, Ring};

/// The leading coefficient in variable 0. It is factored only once an image has split.
pub struct Leading<'a> {
    ring: &'a SparseRing<'a, Domain>,
    pub whole: Sparse,
    factors: OnceCell<Powers>,
}

impl<'a> Leading<'a> {
    pub fn new(ring: &'a SparseRing<'a, Domain>, f: &Sparse) -> Self {
        Self { ring, whole: f.leading_coefficient(), factors: OnceCell::new() }
    }

    pub fn factors(&self) -> Result<&Powers> {
        if let Some(factors) = self.factors.get() {
            return Ok(factors);
        }
        let factors = irreducibles(self.ring, &self.whole, true)?.into_iter();
        let factors =
            factors.map(|(factor, exponent)| Ok((self.ring.normal(&factor)?, exponent))).collect::<Result<_>>()?;
        Ok(self.factors.get_or_init(|| factors))
    }

    /// For each factor of the polynomial, a multiple of its leading coefficient that divides the whole one.
    ///
    /// The other variables have been sent into Z or K\[s\]. There `values` are the images of [`Self::factors`],
    /// `leaders` lead the primitive factors of the image, and `stray` holds the primes that belong to no
    /// factor. A prime of just one value shows where its polynomial goes; without one it goes everywhere.
    pub fn share<R: Euclidean>(
        &self,
        euclidean: &R,
        values: &[R::Element],
        stray: &R::Element,
        leaders: &[R::Element],
    ) -> Result<Vec<Sparse>> {
        let ring = self.ring;
        // What is left of `a` without the primes of `b`, and in how many rounds they went.
        let strip = |a: &R::Element, b: &R::Element| {
            let (mut rest, mut rounds) = (euclidean.normalize(a, ring.context)?, 0);
            loop {
                let common = euclid::gcd(euclidean, &rest, b, ring.context)?;
                if euclidean.is_one(&common) {
                    return Ok((rest, rounds));
                }
                (rest, rounds) = (euclidean.divide_with_remainder(&rest, &common, ring.context)?.0, rounds + 1);
            }
        };
        let mut shares = vec![ring.one(); leaders.len()];
        for (index, (factor, exponent)) in self.factors()?.iter().enumerate() {
            let mut others = values[..index].iter().chain(&values[index + 1..]).chain([stray]);
            let own: Result<_> = others.try_fold(values[index].clone(), |own, other| Ok(strip(&own, other)?.0));
            let own = own?;
            for (share, leader) in shares.iter_mut().zip(leaders) {
                let power = if euclidean.is_one(&own) { *exponent } else { strip(leader, &own)?.1 };
                *share = ring.product(share, &ring.raise(factor, power as u64)?)?;
            }
        }
        Ok(shares)
    }
}
