//! Aberth's iteration on the secular equation of a polynomial.
//! Source: Aberth (1973); Bini and Robol, Solving secular and polynomial equations: a multiprecision algorithm (2014).
//! Cost: O(n·m) floating-point operations for each of at most 64 + 2m sweeps, with m of the n nodes moving.
//!
//! For distinct nodes zⱼ and weights wⱼ = f(zⱼ)/(lc·∏(zⱼ − zₖ)), the roots of f are those of
//! 1 + Σ wⱼ/(x − zⱼ). That form is well conditioned once the nodes are near the roots, so the search
//! needs only 53 bits, however many the weights took. Each root is held as its node plus a move.

use kernel::{Context, Result};

use super::ball::Ball;
use super::float::{ExtendedComplex, Float};

/// Two doubles give the difference of two nodes to full precision if they share fewer bits than this.
const SHARED_BITS: i32 = 45;
/// Where the rounding errors of a sum are taken to begin.
const NOISE: f64 = 1.0 / (1u64 << 47) as f64;

/// Exact points, each also as the sum of two floats.
pub struct Nodes<'a, F> {
    points: &'a [Ball],
    parts: Vec<(F, F)>,
}

impl<'a, F: Float> Nodes<'a, F> {
    pub fn new(points: &'a [Ball]) -> Self {
        let parts = points.iter().map(|point| {
            let rounded = Ball::point(point.rough_center());
            (F::from_wide(rounded.rough_center()), F::from_wide(point.subtract(&rounded).rough_center()))
        });
        Self { points, parts: parts.collect() }
    }

    /// Each other node j, with zᵢ − zⱼ.
    pub fn differences(&self, i: usize) -> impl Iterator<Item = (usize, F)> {
        let (high, low) = self.parts[i];
        let close = high * F::real(0.5f64.powi(SHARED_BITS));
        self.parts.iter().enumerate().filter(move |&(j, _)| j != i).map(move |(j, &(other_high, other_low))| {
            let difference = (high - other_high) + (low - other_low);
            (j, if difference.is_smaller_than(close) { self.exact_difference(i, j) } else { difference })
        })
    }

    #[cold]
    fn exact_difference(&self, i: usize, j: usize) -> F {
        F::from_wide(self.points[i].subtract(&self.points[j]).rough_center())
    }

    /// The next correction to the move of node i. `None` once only noise is left.
    fn correction(&self, i: usize, weights: &[F], moves: &[F]) -> Option<F> {
        let (own, zero) = (moves[i], F::real(0.0));
        let (mut sum, mut size, mut slope, mut repulsion) = (F::real(1.0), F::real(1.0), zero, zero);
        self.differences(i).for_each(|(j, difference)| {
            let to_node = difference + own;
            let inverse = to_node.reciprocal();
            let term = weights[j] * inverse;
            sum = sum + term;
            size = size + term.size();
            slope = slope + term * inverse;
            repulsion = repulsion + (inverse - (to_node - moves[j]).reciprocal());
        });
        // The equation times x − zᵢ, which removes the pole at this node.
        let value = own * sum + weights[i];
        if !(own * size * F::real(NOISE)).is_smaller_than(value) {
            return None;
        }
        let correction = value * (sum - own * slope + value * repulsion).reciprocal();
        (correction.is_finite() && (own * F::real(NOISE)).is_smaller_than(correction)).then_some(correction)
    }
}

/// How far each active node should move to reach a root.
pub fn moves<F: Float>(
    points: &[Ball],
    weights: &[ExtendedComplex],
    active: &[usize],
    context: &Context,
) -> Result<Vec<ExtendedComplex>> {
    let nodes = Nodes::<F>::new(points);
    let weights: Vec<F> = weights.iter().map(|&weight| F::from_wide(weight)).collect();
    let mut moves = vec![F::real(0.0); points.len()];
    let mut moving = active.to_vec();
    // From afar, m nodes close in on a cluster by a factor of 1 − 2/m in each sweep.
    for _ in 0..64 + 2 * active.len() {
        let mut still_moving = Vec::new();
        for i in moving {
            context.poll()?;
            if let Some(correction) = nodes.correction(i, &weights, &moves) {
                moves[i] = moves[i] - correction;
                still_moving.push(i);
            }
        }
        moving = still_moving;
    }
    Ok(moves.into_iter().map(F::to_wide).collect())
}
