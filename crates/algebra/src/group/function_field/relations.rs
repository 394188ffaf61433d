//! A finite field with two generators, each a polynomial in the other, and the relations between their small primes.
//! Source: Joux and Lercier, The function field sieve in the medium prime case (2006).
//! Cost: that of the sieve, and two factorizations for each relation.
//!
//! An element a(x)·y + b(x) is a polynomial in x, and another in y. Where both are smooth, that is a relation.

use kernel::{Context, Random, Result};
use rustc_hash::FxHashMap;

use super::plan::Plan;
use super::sieve::{Pair, Sieve};
use crate::extension::{FiniteField, digits};
use crate::factor::finite::{factor, is_irreducible};
use crate::gcd::{halfway, over_field};
use crate::ring::{Euclidean, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// A search is given up after so many times the points that it should take.
const PATIENCE: f64 = 12.0;
/// One curve in n has a factor of degree n. After this many times n, those of this degree may all have been tried.
const CURVES_PER_DEGREE: usize = 30;

/// Primes of the factor base, each with an exponent.
pub type Powers = Vec<(usize, i64)>;

pub struct Model<'a> {
    pub ring: DenseRing<WordRing>,
    /// The minimal polynomial of x.
    pub modulus: Dense<u64>,
    y_in_x: Dense<u64>,
    x_in_y: Dense<u64>,
    /// The same on both sides. Number 2i is the i-th in x, and 2i + 1 is that in y.
    primes: Vec<Dense<u64>>,
    places: FxHashMap<Dense<u64>, usize>,
    plan: Plan,
    context: &'a Context,
}

impl<'a> Model<'a> {
    pub fn new(base: WordRing, degree: usize, plan: Plan, random: &mut Random, context: &'a Context) -> Result<Self> {
        let (ring, mut primes) = (DenseRing::new(base), Vec::new());
        for degree in 1..=plan.bound {
            for index in 0..base.modulus().pow(degree as u32) {
                let candidate = ring.polynomial(digits(&base, &index.into()).take(degree).chain([1]).collect());
                primes.extend(is_irreducible(&ring, &candidate, context)?.then_some(candidate));
            }
        }
        let places = primes.iter().cloned().zip(0..).collect();
        let mut tries = 0;
        loop {
            let degrees = [plan.degrees[0] + tries / (CURVES_PER_DEGREE * degree), plan.degrees[1]];
            let [y_in_x, x_in_y] =
                degrees.map(|degree| ring.polynomial((0..degree).map(|_| base.random(random)).chain([1]).collect()));
            let vanishing = ring.subtract(&ring.compose(&x_in_y, &y_in_x, context)?, &ring.variable());
            if let Some((modulus, _)) =
                factor(&ring, &vanishing, context)?.into_iter().find(|(f, _)| f.degree() == degree)
            {
                return Ok(Self { ring, modulus, y_in_x, x_in_y, primes, places, plan, context });
            }
            tries += 1;
        }
    }

    pub fn unknowns(&self) -> usize {
        2 * self.primes.len()
    }

    /// Shows `visit` products of primes that are constant, until it finds something.
    pub fn relations<T>(&self, visit: impl FnMut(Powers) -> Option<T>) -> Result<Option<T>> {
        let one = || self.ring.one();
        self.search([[one(), one()], [self.y_in_x.clone(), self.ring.variable()]], self.plan.relation_points, visit)
    }

    /// An element as a product of primes and a constant. It is a fraction of half the degree, whose large factors
    /// descend. `None` if one of them is too large, as is usual.
    pub fn split(&self, element: &Dense<u64>) -> Result<Option<Powers>> {
        let ([_, [above, below]], mut factors) = (halfway(&self.ring, &self.modulus, element, self.context)?, vec![]);
        for (part, sign) in [(above, 1), (below, -1)] {
            let own = factor(&self.ring, &part, self.context)?;
            if own.last().is_some_and(|(largest, _)| largest.degree() > self.plan.descent_bound) {
                return Ok(None);
            }
            factors.extend(own.into_iter().map(|(prime, count)| (prime, sign * count as i64)));
        }
        let mut powers = Powers::new();
        for (prime, exponent) in factors {
            match self.places.get(&prime) {
                Some(place) => powers.push((2 * place, exponent)),
                None => {
                    let Some(lower) = self.descend(&prime)? else { return Ok(None) };
                    powers.extend(lower.into_iter().map(|(place, count)| (place, count * exponent)));
                }
            }
        }
        Ok(Some(powers))
    }

    /// A large prime in x as a product of small ones, from the elements whose side in x it divides.
    fn descend(&self, prime: &Dense<u64>) -> Result<Option<Powers>> {
        let (ring, context) = (&self.ring, self.context);
        let generator = |[b, a]: &Pair| -> Result<Pair> {
            let in_x = ring.subtract(&ring.try_multiply(a, &self.y_in_x, context)?, b);
            let [a, b] = [a, b].map(|f| ring.compose(f, &self.x_in_y, context));
            let in_y = ring.subtract(&ring.try_multiply(&a?, &ring.variable(), context)?, &b?);
            Ok([ring.divide_with_remainder(&in_x, prime, context)?.0, in_y])
        };
        let [first, second] = halfway(ring, prime, &ring.remainder(&self.y_in_x, prime, context)?, context)?;
        self.search([generator(&first)?, generator(&second)?], self.plan.descent_points, Some)
    }

    /// Shows `visit` the side in y over the side in x, for smooth combinations of two pairs with polynomials in x.
    fn search<T>(
        &self,
        generators: [Pair; 2],
        points: f64,
        mut visit: impl FnMut(Powers) -> Option<T>,
    ) -> Result<Option<T>> {
        let (ring, context, points) = (&self.ring, self.context, PATIENCE * points);
        let mut basis = Vec::from(generators);
        while (ring.base.modulus() as f64).powi(basis.len() as i32 - 1) < points {
            let [in_x, in_y] = &basis[basis.len() - 2];
            let in_y = ring.try_multiply(in_y, &self.x_in_y, context)?;
            basis.push([ring.try_multiply(in_x, &ring.variable(), context)?, in_y]);
        }
        let visit = |point: &[u64]| {
            let [a, b] = [0, 1].map(|first| ring.polynomial(point.iter().skip(first).step_by(2).copied().collect()));
            // A common factor only repeats a lower point.
            if over_field(ring, &a, &b, context)?.degree() > 0 {
                return Ok(None);
            }
            let mut powers = Powers::new();
            for (side, sign) in [(0, -1), (1, 1)] {
                let mut sum = ring.zero();
                basis.iter().zip(point).for_each(|(pair, c)| ring.add_assign(&mut sum, &ring.scale(&pair[side], c)));
                if sum.is_zero() {
                    return Ok(None);
                }
                for (prime, count) in factor(ring, &sum, context)? {
                    let Some(place) = self.places.get(&prime) else { return Ok(None) };
                    powers.push((2 * place + side, sign * count as i64));
                }
            }
            Ok(visit(powers))
        };
        Sieve::new(ring, &basis, &self.primes, context)?.search(points, visit, context)
    }
}
