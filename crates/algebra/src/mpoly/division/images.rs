//! Exact quotients of large dense polynomials, interpolated from quotients in variable 0 and proved by a product.
//! Source: evaluation and interpolation; Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapter 5.
//! Cost: O(t·d) word operations for each prime, for a dividend of t terms and a quotient of degree d; and a product.

use kernel::{Random, Result};

use crate::domain::{Domain, Scalar};
use crate::field::is_field;
use crate::mpoly::interpolation::{BlackBox, Bounds};
use crate::mpoly::modular::{Attempt, Embedding, ImageField, ResidueField, factor_bits, in_residue_field};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;
use crate::upoly::DenseRing;

/// For each term of the dividend, the images take as long as division by terms does on so many pairs,
const PAIRS_PER_TERM: f64 = 2000.0;
/// and on so many more for each degree of the quotient.
const PAIRS_PER_DEGREE: f64 = 30.0;
/// A dividend that fills less of its bounds may have a sparse quotient.
const LEAST_FILL: f64 = 0.25;

/// Those of the quotient in all the variables, if `g` could divide `f`.
pub fn quotient_bounds([f, g]: [&Sparse; 2]) -> Option<Bounds> {
    let [f, g] = [f, g].map(|f| Bounds::of(f, 0));
    let degrees = f.degrees.iter().zip(&g.degrees).map(|(a, b)| a.checked_sub(*b)).collect::<Option<_>>()?;
    Some(Bounds { degrees, total: f.total.checked_sub(g.total)? })
}

impl SparseRing<'_, Domain> {
    /// `None` where images do not pay or do not find it, which leaves open whether there is one.
    pub(in crate::mpoly) fn dense_quotient(&self, [f, g]: [&Sparse; 2]) -> Result<Option<Sparse>> {
        if self.variables < 2 || g.len() as f64 <= PAIRS_PER_TERM || f.len() < g.len() || g.degree(0) == 0 {
            return Ok(None);
        }
        // Higher degrees would leave them sparse, and might overflow a total.
        let is_low = |f: &Sparse| f.degrees().iter().all(|&degree| degree < f.len() as u64);
        let Some(bounds) = (is_low(f) && is_low(g)).then(|| quotient_bounds([f, g])).flatten() else { return Ok(None) };
        let fill = f.len() as f64 / Bounds::of(f, 0).points();
        let cost = f.len() as f64 * (PAIRS_PER_TERM + PAIRS_PER_DEGREE * bounds.total as f64);
        if fill < LEAST_FILL || fill * bounds.points() * (g.len() as f64) < cost {
            return Ok(None);
        }
        match &self.base {
            Domain::Integers | Domain::Rationals
                if [f, g].iter().all(|f| f.coefficients.iter().all(Scalar::is_integer)) =>
            {
                let quotient = self.over(Domain::Integers).quotient_by_images([f, g], bounds)?;
                Ok(quotient.filter(|q| self.base == Domain::Rationals || q.coefficients.iter().all(Scalar::is_integer)))
            }
            base if base.word().is_some() && is_field(base, self.context)? => self.quotient_by_images([f, g], bounds),
            _ => Ok(None),
        }
    }

    /// Over Z or a finite field.
    pub(in crate::mpoly) fn quotient_by_images(
        &self,
        [f, g]: [&Sparse; 2],
        mut bounds: Bounds,
    ) -> Result<Option<Sparse>> {
        let (attempt, rows) = (Attempt::first(f.total_degree() as u64), bounds.degrees.remove(0) as usize + 1);
        let random = &mut attempt.random(self.context);
        let mut images = |field: &ResidueField| {
            let found = in_residue_field!(field, |embedding| self.image(embedding, [f, g], &bounds, rows, random)?);
            Ok(found.map(|quotient| vec![quotient]))
        };
        let mut accept = |mut found: Vec<Sparse>| Ok((self.product(&found[0], g)? == *f).then(|| found.remove(0)));
        attempt.reconstruct(self, factor_bits(self, &[f]), &mut images, &mut accept)
    }

    fn image<F: ImageField>(
        &self,
        embedding: &Embedding<F>,
        pair: [&Sparse; 2],
        bounds: &Bounds,
        rows: usize,
        random: &mut Random,
    ) -> Result<Option<Sparse>> {
        let [Some(f), Some(g)] = &pair.map(|f| embedding.image(self, f)) else { return Ok(None) };
        let (ring, context) = (DenseRing::new(embedding.field.clone()), self.context);
        let operation = |images: Vec<Vec<F::Element>>| {
            let images: Vec<_> = images.into_iter().map(|image| ring.polynomial(image)).collect();
            let quotient = ring.divide_exact(&images[0], &images[1], context)?.filter(|q| q.len() <= rows);
            Ok(quotient.map(|q| (0..rows).map(|power| ring.coefficient(&q, power)).collect()))
        };
        let black_box = BlackBox { ring: &embedding.ring(self), inputs: &[f, g], first_free: 1, operation: &operation };
        Ok(black_box.on_grid(bounds, [rows, 1], random)?.and_then(|quotient| embedding.preimage(quotient)))
    }
}
