//! The part of a linear map that belongs to one irreducible factor p of its characteristic polynomial.
//! Source: schoolbook: the kernels of the powers of N = p(A), and complements chosen from the top down.
//! Cost: deg p products, and a product and a few eliminations for each power of N.

use algebra::linear;

use super::VectorBoard;
use crate::prelude::*;

pub struct Primary<'a> {
    board: &'a VectorBoard<'a>,
    rows: &'a [Vec<Entry>],
    degree: usize,
    /// N.
    nilpotent: Matrix<Entry>,
    /// Bases of ker N ⊂ ker N² ⊂ …, for as long as they grow.
    kernels: Vec<Matrix<Entry>>,
}

impl<'a> Primary<'a> {
    /// `nilpotent` is p(A), for a p of this degree and multiplicity.
    pub fn new(
        board: &'a VectorBoard<'a>,
        rows: &'a [Vec<Entry>],
        nilpotent: Matrix<Entry>,
        [degree, multiplicity]: [usize; 2],
        trace: &mut Trace,
    ) -> Result<Self> {
        let (mut kernels, mut power) = (Vec::new(), nilpotent.clone());
        for exponent in 1..=multiplicity {
            let name = || if exponent == 1 { formula!("N") } else { formula!("N^{}", exponent) };
            if exponent > 1 {
                power = board.times(&power, &nilpotent)?;
                step!(trace, "{} = {}", name(), ask(board.ring.matrix(&power)));
            }
            let kernel = trace.nested(|trace| board.generic_echelon(power.clone(), trace))?.kernel(&board.ring);
            let is_whole = kernel.len() == degree * multiplicity;
            step!(trace, "dim ker {} = {} - {} = {}", name(), rows.len(), ask(rows.len() - kernel.len()), kernel.len();
                "size-less-rank");
            kernels.push(kernel);
            if is_whole {
                note!(trace, "kernels-stop-growing");
                break;
            }
        }
        Ok(Self { board, rows, degree, nilpotent, kernels })
    }

    /// The exponent of p in the minimal polynomial.
    pub fn height(&self) -> usize {
        self.kernels.len()
    }

    /// The exponents of p in the elementary divisors, descending. For a linear p, the sizes of the Jordan blocks.
    pub fn exponents(&self) -> Vec<usize> {
        let dimension = |level: usize| level.checked_sub(1).map_or(0, |below| self.kernels[below].len());
        let at_least = |level: usize| (dimension(level) - dimension(level - 1)) / self.degree;
        (0..at_least(1)).map(|block| (1..=self.height()).filter(|&level| at_least(level) > block).count()).collect()
    }

    /// v, N·v, N²·v, … until the last that is not 0, for one v in each block, in the order of [`Self::exponents`].
    pub fn chains(&self) -> Result<Vec<Matrix<Entry>>> {
        let (board, exponents, mut chains) = (self.board, self.exponents(), Vec::<Matrix<Entry>>::new());
        while let Some(&level) = exponents.get(chains.len()) {
            let mut taken = level.checked_sub(2).map_or_else(Vec::new, |below| self.kernels[below].clone());
            for chain in &chains {
                taken.extend(board.orbit(self.rows, &chain[chain.len() - level], self.degree)?);
            }
            let (start, all) = (taken.len(), [&taken[..], &self.kernels[level - 1]].concat());
            let pivots = board.generic_echelon(linear::transpose(&all), &mut Trace::off())?.pivots;
            // Where p is not linear, the orbit of one vector may hold the next.
            let most = if self.degree == 1 { usize::MAX } else { 1 };
            for &pivot in pivots.iter().filter(|&&pivot| pivot >= start).take(most) {
                chains.push(board.without_denominators(board.orbit(&self.nilpotent, &all[pivot], level)?)?);
            }
        }
        Ok(chains)
    }
}

impl VectorBoard<'_> {
    /// The first `count` of v, A·v, A²·v, …
    pub(super) fn orbit(&self, rows: &[Vec<Entry>], vector: &[Entry], count: usize) -> Result<Matrix<Entry>> {
        let mut orbit = vec![vector.to_vec()];
        while orbit.len() < count {
            orbit.push(self.applied(rows, &orbit[orbit.len() - 1])?);
        }
        Ok(orbit)
    }
}
