//! Values and substitutions of sparse polynomials.
//! Source: Horner's rule in each variable, by halves for many terms; Knuth, TAOCP 2, §4.6.4.
//! Cost: at most n·t products and powers for t terms in n variables; in a substitution, those are of polynomials.

use kernel::Result;

use super::{Coefficients, Sparse, SparseRing};

/// Each substituted variable takes a level of recursion.
const MOST_SUBSTITUTED: usize = 1000;
/// From this many terms, halving a polynomial beats Horner's rule, as its products are balanced.
const HALVING_TERMS: usize = 32;

/// A coefficient with the exponent of its power.
type Term<E> = (u64, E);

/// Σ cᵢ·x^(eᵢ - e) over some descending exponents of which e is the last; `shift(c, n)` is c·xⁿ.
fn horner<E: Clone>(terms: &[Term<E>], add: &impl Fn(&E, &E) -> E, shift: &impl Fn(&E, u64) -> Result<E>) -> Result<E> {
    if terms.len() < HALVING_TERMS {
        let step = |sum, pair: &[Term<E>]| Ok(add(&shift(&sum, pair[0].0 - pair[1].0)?, &pair[1].1));
        return terms.windows(2).try_fold(terms[0].1.clone(), step);
    }
    let (high, low) = terms.split_at(terms.len() / 2);
    let gap = high[high.len() - 1].0 - low[low.len() - 1].0;
    Ok(add(&shift(&horner(high, add, shift)?, gap)?, &horner(low, add, shift)?))
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// The value at a point, which has a coordinate for each variable.
    pub fn evaluate(&self, f: &Sparse<R::Element>, point: &[R::Element]) -> Result<R::Element> {
        let base = &self.base;
        let shift = |value: &_, variable: usize, exponent| match exponent {
            1 => self.context.poll().and_then(|()| base.try_multiply(value, &point[variable], self.context)),
            _ => base.try_multiply(value, &self.scalar_power(&point[variable], exponent)?, self.context),
        };
        // Each entry is a run of terms that agree in the variables still to do: its first term and its value.
        let mut runs: Vec<_> = f.coefficients.iter().cloned().enumerate().collect();
        let occurring = f.occurring();
        for (position, &variable) in occurring.iter().enumerate().rev() {
            let agree = |a, b| occurring[..position].iter().rev().all(|&v| f.exponent(a, v) == f.exponent(b, v));
            let joined = runs.chunk_by_mut(|a, b| agree(a.0, b.0)).map(|run| {
                let first = run[0].0;
                run.iter_mut().for_each(|entry| entry.0 = f.exponent(entry.0, variable) as usize);
                let terms: Vec<_> =
                    run.iter_mut().map(|(e, c)| (*e as u64, std::mem::replace(c, base.zero()))).collect();
                let sum = horner(&terms, &|a, b| base.add(a, b), &|value, gap| shift(value, variable, gap))?;
                Ok((first, shift(&sum, variable, terms[terms.len() - 1].0)?))
            });
            runs = joined.collect::<Result<_>>()?;
        }
        Ok(runs.pop().map_or_else(|| base.zero(), |(_, value)| value))
    }

    /// Replaces the variables that have an image, all at once. `f` and the images are in this ring.
    pub fn substitute(
        &self,
        f: &Sparse<R::Element>,
        images: &[Option<Sparse<R::Element>>],
    ) -> Result<Sparse<R::Element>> {
        let occurring = f.occurring();
        let replaced: Vec<_> = occurring.iter().filter_map(|&v| Some((v, images[v].as_ref()?))).collect();
        if replaced.len() == occurring.len() && replaced.iter().all(|(_, image)| image.is_constant()) {
            let value = |image: &Option<Sparse<_>>| image.as_ref()?.coefficients.first().cloned();
            let point: Vec<_> = images.iter().map(|image| value(image).unwrap_or_else(|| self.base.zero())).collect();
            return Ok(self.constant(self.evaluate(f, &point)?));
        }
        if replaced.len() > MOST_SUBSTITUTED {
            return Err(error!(Limit, "substitution-limit", limit = MOST_SUBSTITUTED));
        }
        self.replace(f, &replaced)
    }

    fn replace(&self, f: &Sparse<R::Element>, images: &[(usize, &Sparse<R::Element>)]) -> Result<Sparse<R::Element>> {
        let Some((&(variable, image), others)) = images.split_first().filter(|_| !f.is_constant()) else {
            return Ok(f.clone());
        };
        let terms = self.collect(f, variable).into_iter().map(|(e, part)| Ok((e, self.replace(&part, others)?)));
        let terms = terms.collect::<Result<Vec<_>>>()?;
        let shift = |part: &Sparse<_>, exponent| self.product(part, &self.raise(image, exponent)?);
        if image.len() == 1 && !image.is_constant() {
            return Ok(self.sum(terms.iter().map(|(exponent, part)| shift(part, *exponent)).collect::<Result<_>>()?));
        }
        if terms.len() >= HALVING_TERMS {
            // The highest power is as large as the result, so a refusal comes before the work.
            self.raise(image, terms[0].0)?;
        }
        shift(&horner(&terms, &|a, b| self.add(a, b), &shift)?, terms[terms.len() - 1].0)
    }
}
