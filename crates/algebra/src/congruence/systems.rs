//! Polynomial congruences in several unknowns, by a search that takes one prime of the modulus at a time.
//! Source: exhaustive search, lifted digit by digit.
//! Cost: p^n evaluations of the system in n unknowns, for each solution so far and each prime p of the modulus.

use kernel::{Context, Result, Sorting};
use rug::Integer;

use crate::integer::factor;
use crate::ring::WordRing;

/// The candidates for one prime: about a second.
const MAX_CANDIDATES: f64 = 2e7;

/// Σ coefficient·∏ unknown^exponent ≡ 0 (mod modulus), for a positive modulus.
pub struct Congruence {
    pub terms: Vec<(Vec<u64>, Integer)>,
    pub modulus: Integer,
}

impl Congruence {
    /// A test of the congruence modulo its common divisor with `divisor`.
    fn modulo(&self, divisor: u64) -> impl Fn(&[u64]) -> bool {
        let ring = WordRing::new(Integer::from(divisor).gcd(&self.modulus).to_u64_wrapping());
        let terms: Vec<_> =
            self.terms.iter().map(|(exponents, coefficient)| (exponents, ring.integer(coefficient))).collect();
        move |point| {
            let values = terms.iter().map(|(exponents, coefficient)| {
                let powers =
                    point.iter().zip(*exponents).map(|(x, &exponent)| ring.power(&(x % ring.modulus()), exponent));
                powers.fold(*coefficient, |product, power| ring.multiply(&product, &power))
            });
            values.fold(0, |sum, value| ring.add(&sum, &value)) == 0
        }
    }
}

/// The solutions modulo `period`, a common multiple of the moduli, in ascending order.
pub fn solve(
    congruences: &[Congruence],
    unknowns: usize,
    period: &Integer,
    context: &Context,
) -> Result<Vec<Vec<u64>>> {
    let too_many = || error!(Limit, "congruence-search-limit");
    period.to_i64().ok_or_else(too_many)?;
    let (mut solutions, mut reached) = (vec![vec![0; unknowns]], 1);
    for (prime, exponent) in factor(period, context)? {
        let prime = prime.to_u64_wrapping();
        for _ in 0..exponent {
            let lifts = (prime as f64).powf(unknowns as f64);
            if lifts * solutions.len() as f64 > MAX_CANDIDATES {
                return Err(too_many());
            }
            let tests: Vec<_> = congruences.iter().map(|congruence| congruence.modulo(reached * prime)).collect();
            let (mut next, mut point) = (Vec::new(), vec![0; unknowns]);
            for known in &solutions {
                for mut index in 0..lifts.round() as u64 {
                    context.poll()?;
                    for (coordinate, known) in point.iter_mut().zip(known) {
                        (*coordinate, index) = (known + index % prime * reached, index / prime);
                    }
                    if tests.iter().all(|test| test(&point)) {
                        next.push(point.clone());
                    }
                }
                context.check_length((next.len() * unknowns) as f64)?;
            }
            (solutions, reached) = (next, reached * prime);
        }
    }
    solutions.order();
    Ok(solutions)
}
