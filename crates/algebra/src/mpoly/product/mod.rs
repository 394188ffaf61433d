//! Products: the choice of a method by size and density.
//! Source: our own cost model, from measurements.
//! Cost: by that model, the least of s·t products of terms, Kronecker's substitution and evaluation on a lower set.

mod evaluation;
mod kronecker;
mod lower_set;
mod streaming;
mod windows;

use kernel::Result;

use self::kronecker::Radix;
use self::windows::Operands;
use super::accumulator::{General, ThreeWords, TwoWords, words};
use super::coefficients::Preimage;
use super::interpolation::Bounds;
use super::{Coefficients, Layout, MAX_EXPONENT, Sparse, SparseRing, exponent_error};
use crate::ring::Ring;

/// Up to this many products of terms, listing and sorting them costs less than setting up a table.
const SORTED_PAIRS: f64 = 32.0;

/// What the methods take, in nanoseconds, as measured on powers of sums of 1 to 6 variables.
mod cost {
    /// A pair of terms whose coefficients are words, and one whose are not.
    pub const WORD_PAIR: f64 = 1.0;
    pub const LONG_PAIR: f64 = 12.0;
    /// What a pair adds for each product of limbs.
    pub const LIMB_PAIR: f64 = 0.5;
    /// A cell of Kronecker's substitution, for each prime that its coefficients need.
    pub const CELL: f64 = 35.0;
    /// A point of a lower set, for each prime: along each axis, and for each other point on its line.
    pub const POINT: f64 = 8.0;
    pub const NEIGHBOUR: f64 = 0.3;
    /// An entry of the matrices of an axis, and all else that evaluation sets up.
    pub const ENTRY: f64 = 40.0;
    pub const SET_UP: f64 = 20_000.0;
}

/// The sizes of the coefficients of a polynomial, in bits.
struct Sizes {
    mean: f64,
    most: f64,
}

impl<R: Coefficients> SparseRing<'_, R> {
    pub fn product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        (R::routines().product)(self, f, g)
    }

    pub(in crate::mpoly) fn choose_product(
        &self,
        f: &Sparse<R::Element>,
        g: &Sparse<R::Element>,
    ) -> Result<Sparse<R::Element>> {
        let (f, g) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if f.is_zero() {
            return Ok(self.zero());
        }
        if self.is_tiny_product(f, g) {
            return self.listed_product(f, g);
        }
        let degrees: Vec<u64> = f.degrees().into_iter().zip(g.degrees()).map(|(a, b)| a + b).collect();
        let largest = degrees.iter().copied().max().unwrap_or(0);
        if largest > MAX_EXPONENT {
            return Err(exponent_error());
        }
        if let Some(product) = self.streamed_product(f, g)? {
            return Ok(product);
        }
        let layout = Layout::new(self.variables, largest);
        let (f, g) = (&*f.repacked(layout), &*g.repacked(layout));
        let (sizes, pairs) = ([f, g].map(|f| self.sizes(f)), f.len() as f64 * g.len() as f64);
        let bits = self.product_bits(&sizes)?;
        if f.len() == 1 || pairs <= SORTED_PAIRS {
            self.context.check_bytes(g.len() as f64 * bits / 8.0)?;
            return self.listed_product(f, g);
        }
        for (fractions, other) in [(f, g), (g, f)] {
            if let Some((denominator, inverse)) = self.base.denominator(&fractions.coefficients) {
                return Ok(self.scale(&self.product(&self.scale(fractions, &denominator), other)?, &inverse));
            }
        }
        let term_bytes = Self::term_bytes(layout, bits);
        if let Some(product) = self.gapless_product(f, g, term_bytes)? {
            return Ok(product);
        }
        let words = words(&self.base, &f.coefficients).zip(words(&self.base, &g.coefficients));
        let limb_pairs = sizes[0].mean * sizes[1].mean / 4096.0;
        let pair_cost =
            if words.is_some() { cost::WORD_PAIR } else { cost::LONG_PAIR + cost::LIMB_PAIR * limb_pairs.powf(0.9) };
        if let Some(product) = self.dense_product([f, g], &degrees, &sizes, pairs * pair_cost, term_bytes)? {
            return Ok(product);
        }
        // By Cauchy and Schwarz no partial sum exceeds ‖a‖₂·‖b‖₂.
        let norm = |words: &[i64]| words.iter().map(|&word| (word as f64).powi(2)).sum::<f64>().sqrt();
        let operands = Operands { f, g, degrees: &degrees, term_bytes, context: self.context };
        if R::HAS_WORDS
            && let Some((a, b)) = words
        {
            let fits = norm(&a) * norm(&b) < 0.99 * i128::MAX as f64;
            return if fits {
                operands.product(&TwoWords(&self.base), &a, &b)
            } else {
                operands.product(&ThreeWords(&self.base), &a, &b)
            };
        }
        if R::HAS_ONLY_WORDS {
            unreachable!("every coefficient is a word");
        }
        operands.product(&General(&self.base), &f.coefficients, &g.coefficients)
    }

    /// Few terms, word coefficients and room for the exponents: there is nothing to estimate.
    fn is_tiny_product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> bool {
        let above_all = |f: &Sparse<R::Element>| f.monomials.iter().fold(0, |bits, word| bits | word);
        f.len() as f64 * g.len() as f64 <= SORTED_PAIRS
            && f.layout == g.layout
            && (above_all(f) + above_all(g)) & f.layout.guards() == 0
            && f.coefficients.iter().chain(&g.coefficients).all(|c| matches!(self.base.preimage(c), Preimage::Word(_)))
    }

    /// `None` unless a method that ignores sparseness fits in memory and costs less than `budget`.
    fn dense_product(
        &self,
        [f, g]: [&Sparse<R::Element>; 2],
        degrees: &[u64],
        sizes: &[Sizes; 2],
        budget: f64,
        term_bytes: f64,
    ) -> Result<Option<Sparse<R::Element>>> {
        let bits = sizes[0].most + sizes[1].most + (f.len() as f64).log2() + 0.01;
        let primes = evaluation::primes_for(bits) as f64;
        if budget < cost::CELL * primes * g.len() as f64 {
            return Ok(None);
        }
        let radix = Radix::new(f, g, degrees);
        let fits = |cells: f64| self.context.check_bytes(cells * (term_bytes + 32.0 * primes)).is_ok();
        let cells = radix.as_ref().map(Radix::cells).filter(|&cells| fits(cells));
        let kronecker = cells.map_or(f64::INFINITY, |cells| cells * primes * cost::CELL);
        let (axes, largest) =
            (degrees.iter().filter(|&&degree| degree > 0).count(), degrees.iter().max().unwrap_or(&0));
        let is_integral = |c: &R::Element| !matches!(self.base.preimage(c), Preimage::None);
        if axes > 1 && f.layout.words() == 1 && *largest <= lower_set::MOST_DEGREE {
            let bounds = Bounds { degrees: degrees.to_vec(), total: Bounds::of(f, 0).total + Bounds::of(g, 0).total };
            let (points, line) =
                (bounds.points(), (*largest as f64 / 2.0).min(bounds.total as f64 / (axes + 1) as f64));
            let point = axes as f64 * (cost::POINT + cost::NEIGHBOUR * line) + primes;
            let evaluation = cost::SET_UP + primes * (points * point + cost::ENTRY * (*largest as f64).powi(2));
            if evaluation < budget.min(kronecker)
                && points < f64::from(u32::MAX)
                && fits(points)
                && f.coefficients.iter().chain(&g.coefficients).all(is_integral)
            {
                return self.product_by_evaluation([f, g], &bounds, bits).map(Some);
            }
        }
        radix.filter(|_| kronecker < budget).map(|radix| self.product_by_substitution(f, g, &radix)).transpose()
    }

    /// The memory of one term whose coefficient has this many bits.
    pub(super) fn term_bytes(layout: Layout, bits: f64) -> f64 {
        const ALLOCATION: f64 = 16.0;
        (8 * layout.words() + size_of::<R::Element>()) as f64 + if bits < 63.0 { 0.0 } else { ALLOCATION + bits / 8.0 }
    }

    fn sizes(&self, f: &Sparse<R::Element>) -> Sizes {
        let bits = |coefficient| match self.base.preimage(coefficient) {
            Preimage::Word(n) => f64::from(u64::BITS - n.unsigned_abs().leading_zeros()),
            _ => self.base.bits(coefficient),
        };
        let (sum, most) =
            f.coefficients.iter().map(bits).fold((0.0, 0.0), |(sum, most), bits| (sum + bits, bits.max(most)));
        Sizes { mean: sum / f.len() as f64, most }
    }

    /// The mean size of a coefficient of the product. Fails if the largest is over the limit.
    fn product_bits(&self, [f, g]: &[Sizes; 2]) -> Result<f64> {
        if f.most + g.most >= 63.0 && self.base.characteristic() != 0 {
            return Ok(f.mean.max(g.mean));
        }
        self.context.check_bits(f.most + g.most)?;
        Ok(f.mean + g.mean)
    }

    fn listed_product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        let mut loose = Sparse::empty(f.layout);
        loose.monomials.reserve(f.len() * g.monomials.len());
        loose.coefficients.reserve(f.len() * g.len());
        for (i, a) in f.coefficients.iter().enumerate() {
            for (j, b) in g.coefficients.iter().enumerate() {
                self.context.poll()?;
                let coefficient = self.base.try_multiply(a, b, self.context)?;
                if !self.base.is_zero(&coefficient) {
                    loose.monomials.extend(f.monomial(i).iter().zip(g.monomial(j)).map(|(x, y)| x + y));
                    loose.coefficients.push(coefficient);
                }
            }
        }
        Ok(if f.len() == 1 { loose } else { self.combined(loose) })
    }
}
