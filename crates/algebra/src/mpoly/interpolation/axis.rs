//! Newton's interpolation at the nodes s, s·r, s·r², …, where both of its halves are convolutions.
//! Source: Bostan and Schost, Polynomial evaluation and interpolation on special sets of points (2005).
//! Cost: O(n²) field operations for n nodes, as the convolutions are taken by dot products.
//!
//! With uₖ = (r − 1)(r² − 1)…(rᵏ − 1) and wₖ = (−1)ᵏ·r^C(k,2)/uₖ, the divided differences of the values vⱼ
//! are dₖ = r^−C(k,2)·Σ wₖ₋ⱼ·vⱼ/uⱼ, and the coefficients are cⱼ = s⁻ʲ/uⱼ·Σ wₖ₋ⱼ·uₖ·dₖ (Bostan and Schost).

use kernel::{Context, Random, Result};

use super::{inverses, random_unit};
use crate::extension::FiniteField;

/// A random ratio has too small an order less than half of the time, in a field that is large enough.
const RATIO_DRAWS: usize = 8;

pub struct Axis<E> {
    pub nodes: Vec<E>,
    kernel: Vec<E>,
    reversed_kernel: Vec<E>,
    /// 1/uⱼ, then uₖ/r^C(k,2), then s⁻ʲ/uⱼ.
    weights: [Vec<E>; 3],
}

impl<E: Clone> Axis<E> {
    /// `None` if the field seems too small for so many nodes.
    pub fn random<F: FiniteField<Element = E>>(field: &F, count: usize, random: &mut Random) -> Option<Self> {
        let mut draw = || random_unit(field, random);
        (0..RATIO_DRAWS).find_map(|_| Self::new(field, count, &draw(), &draw()))
    }

    fn new<F: FiniteField<Element = E>>(field: &F, count: usize, start: &E, ratio: &E) -> Option<Self> {
        let times = |a: &[E], b: &[E]| a.iter().zip(b).map(|(a, b)| field.multiply(a, b)).collect::<Vec<_>>();
        let ratios = field.powers(ratio, count);
        let (mut factorials, mut triangular) = (vec![field.one()], vec![field.one()]);
        for k in 1..count {
            factorials.push(field.multiply(&factorials[k - 1], &field.subtract(&ratios[k], &ratios[0])));
            triangular.push(field.multiply(&triangular[k - 1], &ratios[k - 1]));
        }
        let reciprocals = inverses(field, &factorials)?;
        let kernel = times(&times(&triangular, &reciprocals), &field.powers(&field.small(-1), count));
        let middle = times(&factorials, &inverses(field, &triangular)?);
        let last = times(&reciprocals, &field.powers(&field.inverse(start)?, count));
        Some(Self {
            nodes: ratios.iter().map(|power| field.multiply(power, start)).collect(),
            reversed_kernel: kernel.iter().rev().cloned().collect(),
            kernel,
            weights: [reciprocals, middle, last],
        })
    }

    /// From values at the first nodes to uₖ·dₖ.
    pub fn to_differences<F: FiniteField<Element = E>>(&self, field: &F, line: &mut [E]) {
        line.iter_mut().zip(&self.weights[0]).for_each(|(value, weight)| *value = field.multiply(value, weight));
        for k in (1..line.len()).rev() {
            let sum = field.dot(&line[..=k], &self.reversed_kernel[self.kernel.len() - 1 - k..]);
            line[k] = field.multiply(&sum, &self.weights[1][k]);
        }
    }

    /// From uₖ·dₖ to coefficients, lowest degree first.
    pub fn to_coefficients<F: FiniteField<Element = E>>(&self, field: &F, line: &mut [E]) {
        for j in 0..line.len() {
            line[j] = field.multiply(&field.dot(&line[j..], &self.kernel), &self.weights[2][j]);
        }
    }

    /// The coefficients of one polynomial for each place in the lists of values, which go with the nodes.
    pub fn interpolate<F: FiniteField<Element = E>>(
        &self,
        field: &F,
        values: &[Vec<E>],
        context: &Context,
    ) -> Result<Vec<Vec<E>>> {
        let polynomial = |place: usize| {
            let mut line: Vec<E> = values.iter().map(|list| list[place].clone()).collect();
            self.to_differences(field, &mut line);
            self.to_coefficients(field, &mut line);
            context.poll().map(|()| line)
        };
        (0..values[0].len()).map(polynomial).collect()
    }
}
