//! From the factors at a point to the factors themselves over a finite field, one variable at a time.
//! Source: Zippel (1979); the sparse Hensel lifting by bivariate images of Monagan and Tuncer (2018).
//! Cost: for each variable, a bivariate lift for each point of the grid, or for each term of the longest coefficient.
//!
//! The factors so far give, at any values of their variables, the start of a lift in x and the new variable.
//! Those lifts are interpolated: on a grid for dense factors, and for sparse ones by Zippel's assumption that
//! a monomial which was absent at the point is absent altogether.

use std::borrow::Cow;

use kernel::{Random, Result};

use super::bivariate::{Lifter, Series, Shift, series_product};
use crate::mpoly::interpolation::{BlackBox, Bounds, Horner, random_point};
use crate::mpoly::modular::ImageField;
use crate::mpoly::{Sparse, SparseRing};
use crate::upoly::{Dense, DenseRing};

/// The grid is used while it has at most this many points for each image that the skeleton would take.
const GRID_ADVANTAGE: f64 = 2.0;
/// A factor with this many times the terms of any other is not interpolated, but left to the final division.
const DOMINANCE: usize = 2;

pub struct Lifting<'a, F: ImageField> {
    pub ring: &'a SparseRing<'a, F>,
    pub f: &'a Sparse<F::Element>,
    pub point: &'a [F::Element],
    /// The monic factors at the point.
    pub images: &'a [Dense<F::Element>],
    /// The leading coefficient that each factor is to have: a multiple of its own that divides that of `f`.
    pub leaders: &'a [Sparse<F::Element>],
}

/// The lifts in variable 0 and one other.
struct Stage<'a, F: ImageField> {
    ring: DenseRing<F>,
    lifter: &'a Lifter<'a, F>,
    there: Shift<F::Element>,
    back: Shift<F::Element>,
    /// The length of each factor's images.
    rows: &'a [usize],
    left_out: Option<usize>,
}

impl<F: ImageField> Stage<'_, F> {
    /// From the images of the polynomial, the leaders and the factors so far, each factor with its leader.
    /// The series are in powers of the distance from the point.
    fn lift(
        &self,
        images: &[Vec<F::Element>],
        precision: usize,
        ring: &SparseRing<F>,
    ) -> Result<Option<Vec<Series<F::Element>>>> {
        let (dense, field) = (&self.ring, &self.ring.base);
        let shifted = |image: &[F::Element], rows: usize| -> Series<_> {
            image.chunks(image.len() / rows).map(|row| self.there.apply(field, row, precision)).collect()
        };
        let degree = self.rows.iter().map(|rows| rows - 1).sum::<usize>();
        let (f, leaders) = (shifted(&images[0], degree + 1), shifted(&images[1], self.rows.len()));
        let (mut cells, mut factors) = (images[2].iter().cloned(), Vec::new());
        for (index, &rows) in self.rows.iter().enumerate() {
            if Some(index) != self.left_out {
                factors.push(dense.monic(&dense.polynomial(cells.by_ref().take(rows).collect()), ring.context)?);
            }
        }
        if factors.iter().any(|factor| factor.len() < 2) {
            return Ok(None);
        }
        if let Some(index) = self.left_out {
            let start = dense.polynomial(f.iter().map(|series| series[0].clone()).collect());
            let rest =
                factors.iter().try_fold(start, |rest, factor| dense.divide(rest, factor, ring.context).map(|q| q.0))?;
            factors.insert(index, dense.monic(&rest, ring.context)?);
        }
        if factors.iter().zip(self.rows).any(|(factor, &rows)| factor.len() != rows) {
            return Ok(None);
        }
        let Some(lifted) = self.lifter.lift(&f, &factors)? else { return Ok(None) };
        let led = |(factor, leader): (Series<_>, &Vec<_>)| {
            factor.iter().map(|series| series_product(field, series, leader, ring.context)).collect()
        };
        lifted.into_iter().zip(&leaders).map(led).collect::<Result<_>>().map(Some)
    }

    /// The cells of the factors that are not left out, one after another.
    fn cells(&self, factors: &[Series<F::Element>], width: usize) -> Vec<F::Element> {
        let kept = factors.iter().enumerate().filter(|&(index, _)| Some(index) != self.left_out);
        kept.flat_map(|(_, factor)| factor).flat_map(|series| self.back.apply(&self.ring.base, series, width)).collect()
    }
}

impl<F: ImageField> Lifting<'_, F> {
    /// The factors with their leaders, apart from one. Once that has been chosen it is in `left_out`.
    pub fn run(&self, left_out: &mut Option<usize>, random: &mut Random) -> Result<Option<Vec<Sparse<F::Element>>>> {
        let ring = self.ring;
        let rows: Vec<_> = self.images.iter().map(Dense::len).collect();
        if self.f.degree(0) as usize != rows.iter().map(|rows| rows - 1).sum::<usize>() {
            return Ok(None);
        }
        let lifter = Lifter::new(&ring.base, self.f.degree(0) as usize, ring.context)?;
        // The polynomial and its leaders, with values for more and more of the variables from 1 on.
        let mut levels =
            vec![[Cow::Borrowed(self.f), Cow::Owned(ring.stack(self.leaders.iter().map(|leader| (leader, 1))))]];
        for variable in 1..ring.variables - 1 {
            ring.context.poll()?;
            levels.push(
                levels[variable - 1]
                    .each_ref()
                    .map(|f| Cow::Owned(ring.specialised(f, variable, &self.point[variable]))),
            );
        }
        let mut factors: Vec<_> = self.images.iter().map(|image| ring.sparse(image.clone(), 0)).collect();
        for (variable, [f, leaders]) in (1..ring.variables).zip(&levels).rev() {
            ring.context.report(|| {
                message!(
                    "progress-factor-lifting",
                    variable = ring.variables - variable + 1,
                    variables = ring.variables
                )
            });
            if f.degree(0) != self.f.degree(0) || leaders.rows().len() < rows.len() {
                return Ok(None);
            }
            let largest = (0..factors.len()).max_by_key(|&index| factors[index].len()).unwrap_or(0);
            let rivals = factors.iter().filter(|factor| DOMINANCE * factor.len() > factors[largest].len()).count();
            if variable == 1 || rivals == 1 && variable + 1 < ring.variables {
                left_out.get_or_insert(largest);
            }
            let kept: Vec<_> = (0..rows.len()).filter(|&index| Some(index) != *left_out).collect();
            let known = ring.stack(kept.iter().map(|&index| (&factors[index], rows[index])));
            let (length, value) =
                (f.degree(variable).max(leaders.degree(variable)) as usize + 2, &self.point[variable]);
            ring.context.check_bytes((length as f64).powi(2) * size_of::<F::Element>() as f64)?;
            let stage = Stage {
                ring: DenseRing::new(ring.base.clone()),
                lifter: &lifter,
                there: Shift::new(&ring.base, value, length),
                back: Shift::new(&ring.base, &ring.base.negate(value), length),
                rows: &rows,
                left_out: *left_out,
            };
            let Some(lifted) = self.interpolate(&stage, [f, leaders, &known], variable, length, random)? else {
                return Ok(None);
            };
            let parts = lifted.unstack(kept.iter().map(|&index| rows[index]));
            kept.into_iter().zip(parts).for_each(|(index, factor)| factors[index] = factor);
        }
        left_out.map(|index| factors.remove(index));
        Ok(Some(factors))
    }

    /// The stack of the factors in one more variable, in which they have degree below `length − 1`.
    fn interpolate(
        &self,
        stage: &Stage<F>,
        inputs: [&Sparse<F::Element>; 3],
        variable: usize,
        length: usize,
        random: &mut Random,
    ) -> Result<Option<Sparse<F::Element>>> {
        let (ring, first_free, known) = (self.ring, variable + 1, inputs[2]);
        // One lift to the full precision gives the degrees, and shows most false factors as endless series.
        let point = random_point(ring, random);
        let images =
            inputs.map(|f| Horner::new(f, first_free).image(&ring.base, &f.coefficients, &point, ring.context));
        let images = images.into_iter().collect::<Result<Vec<_>>>()?;
        let Some(first) = stage.lift(&images, length, ring)? else { return Ok(None) };
        let width_of = |factor: &Series<F::Element>| {
            factor.iter().filter_map(|series| series.iter().rposition(|c| !ring.base.is_zero(c))).max().unwrap_or(0) + 1
        };
        if first.iter().any(|factor| width_of(factor) == length) {
            return Ok(None);
        }
        let kept = first.iter().enumerate().filter(|&(index, _)| Some(index) != stage.left_out);
        let (rows, width) =
            kept.fold((0, 1), |(rows, width), (_, factor)| (rows + factor.len(), width_of(factor).max(width)));
        let operation = |images: Vec<Vec<F::Element>>| {
            if first_free == ring.variables {
                return Ok(Some(stage.cells(&first, width)));
            }
            Ok(stage.lift(&images, width, ring)?.map(|factors| stage.cells(&factors, width)))
        };
        let black_box = BlackBox { ring, inputs: &inputs, first_free, operation: &operation };
        let (bounds, terms) =
            (Bounds::of(known, first_free), known.rows().iter().map(|row| row.len()).max().unwrap_or(0));
        if bounds.points() <= GRID_ADVANTAGE * terms as f64 {
            return black_box.on_grid(&bounds, [rows, width], random);
        }
        black_box.on_skeleton(known, width, random)
    }
}
