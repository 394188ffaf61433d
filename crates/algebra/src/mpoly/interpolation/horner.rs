//! Giving values to the last variables of a polynomial one by one, many times over.
//! Source: the recursive scheme of Horner, with tables of powers.
//! Cost: one product for each node of the tree of monomials, so at most n·t for t terms in n variables.

use kernel::{Context, Result};

use super::Cells;
use crate::mpoly::{Coefficients, Sparse};

/// One variable's part of the tree of terms: each run of terms sums to one term of the level above.
struct Level {
    exponents: Vec<u32>,
    run_ends: Vec<usize>,
    degree: usize,
}

/// The tree of the monomials of a polynomial whose degrees fit 32 bits.
pub struct Horner {
    /// From the last variable down.
    levels: Vec<Level>,
    cells: Cells,
    /// The cell of each term that is left in the end.
    places: Vec<usize>,
}

impl Horner {
    pub fn new<E>(f: &Sparse<E>, first_free: usize) -> Self {
        // Each term that starts a run, with the first variable in which it differs from the term before.
        let difference =
            |term| if term == 0 { 0 } else { f.layout.first_difference(f.monomial(term - 1), f.monomial(term)) };
        let mut heads: Vec<(usize, usize)> = (0..f.len()).map(|term| (term, difference(term))).collect();
        let level = |variable: usize| {
            let exponents: Vec<_> = heads.iter().map(|&(term, _)| f.exponent(term, variable) as u32).collect();
            let ends_run = |&end: &usize| heads.get(end).is_none_or(|&(_, differing)| differing < variable);
            let run_ends = (1..=heads.len()).filter(ends_run).collect();
            heads.retain(|&(_, differing)| differing < variable);
            Level { degree: exponents.iter().copied().max().unwrap_or(0) as usize, exponents, run_ends }
        };
        let levels = (first_free..f.variables()).rev().map(level).collect();
        let cells = Cells::of(f, first_free);
        Self { levels, cells, places: heads.iter().map(|&(term, _)| cells.cell(f, term)).collect() }
    }

    /// The degree in the variable that is `depth` places from the last.
    pub fn degree(&self, depth: usize) -> usize {
        self.levels[depth].degree
    }

    /// Gives that variable a value, whose powers are listed, in the terms that are left.
    pub fn step<R: Coefficients>(
        &self,
        ring: &R,
        depth: usize,
        values: &[R::Element],
        powers: &[R::Element],
    ) -> Vec<R::Element> {
        let (Level { exponents, run_ends, .. }, mut start) = (&self.levels[depth], 0);
        let sum = |&end: &usize| {
            let run = std::mem::replace(&mut start, end)..end;
            let factors = exponents[run.clone()].iter().map(|&exponent| &powers[exponent as usize]);
            ring.sum_of_products(values[run].iter().zip(factors))
        };
        run_ends.iter().map(sum).collect()
    }

    /// The image, from the terms that are left after the last step.
    pub fn finish<R: Coefficients>(&self, ring: &R, values: &[R::Element]) -> Vec<R::Element> {
        let mut image = vec![ring.zero(); self.cells.len()];
        self.places.iter().zip(values).for_each(|(&place, value)| image[place] = value.clone());
        image
    }

    /// The image at a point, which has a coordinate for every variable.
    pub fn image<R: Coefficients>(
        &self,
        ring: &R,
        coefficients: &[R::Element],
        point: &[R::Element],
        context: &Context,
    ) -> Result<Vec<R::Element>> {
        let mut values = std::borrow::Cow::Borrowed(coefficients);
        for (depth, coordinate) in point.iter().rev().take(self.levels.len()).enumerate() {
            context.poll()?;
            values = self.step(ring, depth, &values, &ring.powers(coordinate, self.degree(depth) + 1)).into();
        }
        Ok(self.finish(ring, &values))
    }
}
