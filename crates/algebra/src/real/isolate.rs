//! Isolating all the complex roots of a square-free integer polynomial.
//! Source: Bini (1996) for the starting points; Bini and Robol (2014); Carstensen (1991) for the discs.
//! Cost: up to n values of f, O(n²) floating-point operations and Aberth's sweeps in each round, for degree n; no bound
//! on the rounds is proved.
//!
//! The search is numerical and the result is proved: by Gerschgorin's theorem, if the discs of radius
//! n·|wᵢ| about the nodes are disjoint, each holds exactly one root.

use std::f64::consts::TAU;
use std::sync::Arc;

use kernel::parallel::map_items;
use kernel::{Context, Random, Result, Sorting};
use rug::Integer;

use super::aberth::{self, Nodes};
use super::ball::Ball;
use super::float::{Complex64, ExtendedComplex, Float};
use super::horner::value_at_center;
use super::root::{Root, Source};
use crate::upoly::Dense;

/// The work grows at least as the square of the degree, and takes minutes here.
pub const MAX_DEGREE: usize = 20_000;
/// Weights are right to this many bits below the distance to the nearest node.
const WEIGHT_BITS: f64 = 64.0;
/// A disc is done when it is this many bits, and a factor n, smaller than that distance:
/// from there Newton's method converges at once.
const ISOLATION_BITS: f64 = 8.0;
/// What a coefficient adds to a survey, in products of words.
const SURVEY_COST: usize = 200;
/// Machine numbers serve while every size lies within 2 to ± this, as Aberth's step squares a fourth power.
const NARROW_RANGE: f64 = 100.0;
/// Moves are shaken by this relative amount, so that no symmetry can trap the nodes.
const JITTER: f64 = 1.0 / (1u64 << 46) as f64;

pub fn check_degree(degree: usize) -> Result<()> {
    if degree <= MAX_DEGREE {
        return Ok(());
    }
    Err(error!(Limit, "isolation-degree-limit", degree, limit = MAX_DEGREE))
}

/// The real roots in ascending order, then each root above the real axis followed by its conjugate.
/// `f` is square-free and 0 is not a root.
pub fn isolate(f: &Dense<Integer>, context: &Context) -> Result<Vec<Root>> {
    check_degree(f.degree())?;
    let mut random = Random::with_seed(0);
    let mut points = starting_points(f, &mut random);
    let mut values = vec![None; points.len()];
    loop {
        let nodes = Nodes::new(&points);
        let survey = |(i, value)| Survey::new(f, &nodes, &points[i], i, value, context);
        let surveys: Vec<Survey> = map_items(values.iter_mut().enumerate().collect(), SURVEY_COST * f.len(), &survey)?;
        let margin = ISOLATION_BITS + (f.len() as f64).log2();
        let active: Vec<_> =
            (0..points.len()).filter(|&i| surveys[i].radius + margin > surveys[i].separation).collect();
        if active.is_empty() {
            return Ok(roots(f, points, &surveys));
        }
        context.report(|| message!("progress-isolation", isolated = points.len() - active.len(), count = points.len()));
        let weights: Vec<_> = surveys.iter().map(|survey| survey.weight).collect();
        let is_narrow = points.iter().zip(&surveys).all(|(point, survey)| {
            survey.separation > -NARROW_RANGE && survey.radius.max(point.center_log() as f64) < NARROW_RANGE
        });
        let search = if is_narrow { aberth::moves::<Complex64> } else { aberth::moves::<ExtendedComplex> };
        let moves = search(&points, &weights, &active, context)?;
        for i in active {
            let step = if moves[i].log().is_finite() {
                moves[i]
            } else {
                ExtendedComplex::polar(surveys[i].separation - 2.0, 1.0)
            };
            let step = step * ExtendedComplex::new(1.0 + JITTER * random.f64(), JITTER * (random.f64() - 0.5), 0);
            let step = Ball::point(step);
            points[i] = labelled(points[i].add(&step).with_exponent(step.exponent), i, f.degree());
            values[i] = None;
        }
    }
}

/// Writes the odd number 2·index + 1 below the last bit, so that nodes are nonzero and distinct.
fn labelled(point: Ball, index: usize, count: usize) -> Ball {
    let mut point = point.center().with_exponent(point.exponent - i64::from(count.ilog2()) - 2);
    point.real += 2 * index + 1;
    point
}

/// Points on the circles that the upper hull of (k, log |aₖ|) gives as the moduli of the roots.
fn starting_points(f: &Dense<Integer>, random: &mut Random) -> Vec<Ball> {
    let slope = |a: (usize, f64), b: (usize, f64)| (b.1 - a.1) / (b.0 - a.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for (k, coefficient) in f.coefficients().iter().enumerate().filter(|(_, coefficient)| **coefficient != 0) {
        let corner = (k, Ball::integer(coefficient.clone()).rough_center().log());
        while matches!(hull[..], [.., a, b] if slope(a, b) <= slope(b, corner)) {
            hull.pop();
        }
        hull.push(corner);
    }
    let mut points = Vec::new();
    for edge in hull.windows(2) {
        let (count, offset) = (edge[1].0 - edge[0].0, random.f64());
        for k in 0..count {
            let point = ExtendedComplex::polar(-slope(edge[0], edge[1]), TAU * (offset + k as f64 / count as f64));
            points.push(labelled(Ball::point(point), points.len(), f.degree()));
        }
    }
    points
}

/// What one node knows. The sizes are base-2 logarithms.
struct Survey {
    weight: ExtendedComplex,
    /// Of its Gerschgorin disc, doubled to cover the rounding of n floating-point products.
    radius: f64,
    /// At most the distance to 0 and to every other node.
    separation: f64,
    /// Of lc·∏(zᵢ − zⱼ), which is near f′ at the root.
    slope: f64,
}

impl Survey {
    fn new(
        f: &Dense<Integer>,
        nodes: &Nodes<ExtendedComplex>,
        point: &Ball,
        i: usize,
        known_value: &mut Option<Ball>,
        context: &Context,
    ) -> Result<Self> {
        context.poll()?;
        let mut product = Ball::integer(f.coefficients()[f.degree()].clone()).rough_center();
        let mut nearest = point.rough_center().exponent;
        nodes.differences(i).for_each(|(_, difference)| {
            product = product * difference;
            nearest = nearest.min(difference.exponent);
        });
        let (slope, separation) = (product.log(), nearest as f64 - 1.0);
        let tolerance = (slope + separation - WEIGHT_BITS) as i64;
        let value = match known_value {
            Some(value) if value.radius_log() <= tolerance + 8 => value,
            _ => known_value.insert(value_at_center(f, point, tolerance, context)?),
        };
        let largest = value.center_log().max(value.radius_log()) + 1;
        let radius = largest as f64 - slope + (f.degree() as f64).log2() + 1.0;
        Ok(Self { weight: value.rough_center() * product.reciprocal(), radius, separation, slope })
    }
}

fn roots(f: &Dense<Integer>, points: Vec<Ball>, surveys: &[Survey]) -> Vec<Root> {
    let source = Arc::new(Source::new(f.clone()));
    let (mut real, mut complex) = (Vec::new(), Vec::new());
    for (point, survey) in points.into_iter().zip(surveys) {
        let mut ball = point.add(&Ball::error(survey.radius.ceil() as i64));
        // A disc that meets the axis lies so near its mirror image that the two hold the same root.
        if ball.imaginary.cmp_abs(&ball.radius).is_le() {
            ball.imaginary = Integer::new();
        }
        let side = ball.imaginary.cmp0();
        let root = Root::new(source.clone(), ball, survey.separation as i64 - 1, survey.slope as i64);
        match side {
            std::cmp::Ordering::Equal => real.push(root),
            std::cmp::Ordering::Greater => complex.extend([root.clone(), root.conjugate()]),
            std::cmp::Ordering::Less => {}
        }
    }
    real.order_by(|a, b| a.ball().center().subtract(&b.ball().center()).real.cmp0());
    real.append(&mut complex);
    real
}
