//! Lenstra's elliptic curve method, on Montgomery curves in Suyama's family.
//! Source: H. W. Lenstra (1987); Montgomery (1987); Crandall and Pomerance, Prime Numbers, §7.4.
//! Cost: O(B) modular products a curve for a bound B; heuristically exp((√2 + o(1))·√(ln p ln ln p)) to find a prime p.

use std::sync::OnceLock;

use kernel::parallel::{PARALLEL_WORK, find_any};
use kernel::{Context, Result};
use rug::Integer;

use crate::integer::montgomery::Residues;
use crate::integer::sieve::{primes, primes_from};
use crate::ring::Ring;

/// So many curves with this stage-one bound, B1, are expected to find a factor of so many digits.
#[derive(Clone, Copy)]
pub struct Level {
    pub digits: u32,
    pub bound: u64,
    pub curves: u64,
}

pub const LEVELS: [Level; 9] = [
    Level { digits: 9, bound: 150, curves: 6 },
    Level { digits: 12, bound: 500, curves: 14 },
    Level { digits: 15, bound: 2_000, curves: 25 },
    Level { digits: 18, bound: 6_000, curves: 45 },
    Level { digits: 20, bound: 11_000, curves: 70 },
    Level { digits: 23, bound: 30_000, curves: 130 },
    Level { digits: 25, bound: 50_000, curves: 220 },
    Level { digits: 30, bound: 250_000, curves: 650 },
    Level { digits: 35, bound: 1_000_000, curves: 1_700 },
];

/// With this ratio of their bounds the two stages take about as long.
const STAGE_TWO_RATIO: u64 = 100;
/// Below this bound a curve is over before another thread wakes.
const PARALLEL_BOUND: u64 = 2_000;

/// What all curves of one level share.
struct Plan {
    /// The product of the prime powers up to the bound.
    scalar: Integer,
    stride: u64,
    /// The odd j below stride/2 that are prime to it.
    babies: Vec<u64>,
    /// For the i-th giant step, the indices of the babies with (i + 1)·stride ± j prime.
    pairs: Vec<Vec<u16>>,
}

impl Plan {
    fn new(bound: u64, context: &Context) -> Result<Self> {
        let powers = primes().take_while(|&prime| prime <= bound).map(|prime| prime.pow(bound.ilog(prime)));
        let powers: Vec<u64> = powers.collect();
        let blocks = powers.chunks(256).map(|block| block.iter().fold(Integer::from(1), |product, n| product * n));
        let stride = if bound < 5_000 { 210 } else { 2310 };
        let babies: Vec<u64> = (1..stride / 2).filter(|&j| Integer::from(j).gcd_u(stride as u32) == 1).collect();
        let mut pairs = vec![Vec::new(); (bound * STAGE_TWO_RATIO / stride + 1) as usize];
        let mut last_giant = vec![0; stride as usize];
        for prime in primes_from(bound + 1).take_while(|&prime| prime <= bound * STAGE_TWO_RATIO) {
            context.poll()?;
            let giant = (prime + stride / 2) / stride;
            let baby = prime.abs_diff(giant * stride);
            if std::mem::replace(&mut last_giant[baby as usize], giant) != giant {
                pairs[giant as usize - 1].push(babies.partition_point(|&j| j < baby) as u16);
            }
        }
        Ok(Self { scalar: blocks.product(), stride, babies, pairs })
    }
}

/// A proper factor of the modulus, if a curve of the level with this index finds one.
pub fn split<R: Residues>(ring: &R, index: usize, context: &Context) -> Result<Option<Integer>> {
    let attempt =
        |curve: &[[Integer; 2]; 2], plan: &Plan| Ok(ring.gcd_with_modulus(&try_curve(ring, curve, plan, context)?));
    search(&ring.characteristic(), index, &attempt, context)
}

/// From (A + 2)/4 and a point's x, as fractions, to a divisor of the modulus.
type Attempt<'a> = dyn Fn(&[[Integer; 2]; 2], &Plan) -> Result<Integer> + Sync + 'a;

fn search(n: &Integer, index: usize, attempt: &Attempt, context: &Context) -> Result<Option<Integer>> {
    static PLANS: [OnceLock<Plan>; LEVELS.len()] = [const { OnceLock::new() }; LEVELS.len()];
    let level = LEVELS[index];
    let plan = match PLANS[index].get() {
        Some(plan) => plan,
        None => Plan::new(level.bound, context).map(|plan| PLANS[index].get_or_init(|| plan))?,
    };
    find_any(level.curves as usize, if level.bound < PARALLEL_BOUND { 0 } else { PARALLEL_WORK }, &|index| {
        context.report(|| {
            message!("progress-elliptic-curves", curve = index + 1, curves = level.curves, digits = level.digits)
        });
        let sigma = context.random(level.bound + index as u64).i64(6..1 << 31);
        let (u, v) = (Integer::from(sigma * sigma - 5), Integer::from(4 * sigma));
        let cube = |n: &Integer| Integer::from(n * n) * n;
        let constant = [cube(&(v.clone() - &u)) * (u.clone() * 3 + &v), cube(&u) * &v * 16];
        let divisor = attempt(&[constant, [cube(&u), cube(&v)]], plan)?;
        Ok((divisor != 1 && divisor != *n).then_some(divisor))
    })
}

/// (X : Z); the y coordinate is never needed.
type Point<R> = [<R as Ring>::Element; 2];

/// B·y² = x³ + A·x² + x.
struct Curve<'a, R: Residues> {
    ring: &'a R,
    /// (A + 2)/4.
    constant: R::Element,
}

impl<R: Residues> Curve<'_, R> {
    fn double(&self, [x, z]: &Point<R>) -> Point<R> {
        let ring = self.ring;
        let (sum, difference) = (ring.add(x, z), ring.subtract(x, z));
        let (sum, difference) = (ring.multiply(&sum, &sum), ring.multiply(&difference, &difference));
        let cross = ring.subtract(&sum, &difference);
        let scaled = ring.add(&difference, &ring.multiply(&self.constant, &cross));
        [ring.multiply(&sum, &difference), ring.multiply(&cross, &scaled)]
    }

    /// P + Q, given the x coordinate of P − Q.
    fn add_affine(&self, p: &Point<R>, q: &Point<R>, difference: &R::Element) -> Point<R> {
        let ring = self.ring;
        let u = ring.multiply(&ring.subtract(&p[0], &p[1]), &ring.add(&q[0], &q[1]));
        let v = ring.multiply(&ring.add(&p[0], &p[1]), &ring.subtract(&q[0], &q[1]));
        let (plus, minus) = (ring.add(&u, &v), ring.subtract(&u, &v));
        [ring.multiply(&plus, &plus), ring.multiply(difference, &ring.multiply(&minus, &minus))]
    }

    /// Montgomery's ladder, for a positive scalar.
    fn multiple(&self, x: &R::Element, scalar: &Integer, context: &Context) -> Result<Point<R>> {
        let start = [x.clone(), self.ring.one()];
        let mut ladder = [start.clone(), self.double(&start)];
        for position in (0..scalar.significant_bits() - 1).rev() {
            context.poll()?;
            let bit = usize::from(scalar.get_bit(position));
            ladder[1 - bit] = self.add_affine(&ladder[0], &ladder[1], x);
            ladder[bit] = self.double(&ladder[bit]);
        }
        Ok(ladder[0].clone())
    }

    /// `count` points that are `step` apart, from the first two.
    fn progression(&self, first: [Point<R>; 2], step: &Point<R>, count: usize) -> Vec<Point<R>> {
        let mut points = Vec::from(first);
        for index in 2..count {
            let [x, z] = self.add_affine(&points[index - 1], step, &points[index - 2][0]);
            points.push([self.ring.multiply(&x, &points[index - 2][1]), z]);
        }
        points
    }
}

/// Each X/Z by one shared inversion, or else the product of the Z, which has no inverse.
fn affine<R: Residues>(ring: &R, points: &[Point<R>]) -> std::result::Result<Vec<R::Element>, R::Element> {
    let mut product = ring.one();
    let mut quotients = Vec::with_capacity(points.len());
    for [x, z] in points {
        quotients.push(ring.multiply(x, &product));
        product = ring.multiply(&product, z);
    }
    let mut inverse = ring.inverse(&product).ok_or(product)?;
    for (quotient, [_, z]) in quotients.iter_mut().zip(points).rev() {
        *quotient = ring.multiply(quotient, &inverse);
        inverse = ring.multiply(&inverse, z);
    }
    Ok(quotients)
}

/// A residue that vanishes modulo each prime where the curve's order is smooth.
fn try_curve<R: Residues>(ring: &R, curve: &[[Integer; 2]; 2], plan: &Plan, context: &Context) -> Result<R::Element> {
    let fractions = curve.each_ref().map(|[above, below]| [ring.integer(above), ring.integer(below)]);
    let (curve, start) = match affine(ring, &fractions) {
        Ok(values) => (Curve { ring, constant: values[0].clone() }, values[1].clone()),
        Err(multiple) => return Ok(multiple),
    };
    match affine(ring, &[curve.multiple(&start, &plan.scalar, context)?]) {
        Ok(x) => stage_two(&curve, &x[0], plan, context),
        Err(multiple) => Ok(multiple),
    }
}

/// If the point has prime order i·stride ± j, its multiples by i·stride and by j share their x.
fn stage_two<R: Residues>(curve: &Curve<R>, x: &R::Element, plan: &Plan, context: &Context) -> Result<R::Element> {
    let (ring, point) = (curve.ring, [x.clone(), curve.ring.one()]);
    let double = curve.double(&point);
    let odd =
        curve.progression([point.clone(), curve.add_affine(&double, &point, x)], &double, plan.stride as usize / 4);
    let mut points: Vec<_> = plan.babies.iter().map(|&j| odd[j as usize / 2].clone()).collect();
    let giant = curve.multiple(x, &plan.stride.into(), context)?;
    points.extend(curve.progression([giant.clone(), curve.double(&giant)], &giant, plan.pairs.len()));
    let abscissas = match affine(ring, &points) {
        Ok(abscissas) => abscissas,
        Err(multiple) => return Ok(multiple),
    };
    let (babies, giants) = abscissas.split_at(plan.babies.len());
    // Two products, so that one need not wait for the other.
    let mut products = [ring.one(), ring.one()];
    for (giant, pairs) in giants.iter().zip(&plan.pairs) {
        context.poll()?;
        for (index, &baby) in pairs.iter().enumerate() {
            products[index % 2] =
                ring.multiply(&products[index % 2], &ring.subtract(giant, &babies[usize::from(baby)]));
        }
    }
    Ok(ring.multiply(&products[0], &products[1]))
}
