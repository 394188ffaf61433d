//! Integer 2 × 2 matrices of determinant ±1, and the product that the terms of a continued fraction make.
//! Source: Khinchin, Continued Fractions, §2, for the matrices; binary splitting for their product.
//! Cost: O(I(b) log b) bit operations for a product with entries of b bits.

use kernel::{Context, Result};
use rug::Integer;

pub type Point = [Integer; 2];

/// By rows. That of the terms a₀, …, aₖ has the last two convergents as its columns: pₖ, pₖ₋₁, qₖ, qₖ₋₁.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transform(pub [Integer; 4]);

fn dot(a: &Integer, x: &Integer, b: &Integer, y: &Integer) -> Integer {
    Integer::from(a * x) + b * y
}

impl Transform {
    pub fn identity() -> Self {
        Self([1, 0, 0, 1].map(Integer::from))
    }

    /// (x, y) ↦ (x + t·y, y).
    pub fn shear(t: Integer) -> Self {
        Self([1.into(), t, 0.into(), 1.into()])
    }

    /// (x, y) ↦ (−y, x).
    pub fn turn() -> Self {
        Self([0, -1, 1, 0].map(Integer::from))
    }

    pub fn of_terms(terms: &[Integer], context: &Context) -> Result<Self> {
        let mut product = Product::default();
        terms.iter().try_for_each(|term| product.push(term, context))?;
        product.total(context)
    }

    pub fn bits(&self) -> f64 {
        self.0.iter().map(Integer::significant_bits).max().unwrap_or(0).into()
    }

    pub fn apply(&self, [x, y]: &Point) -> Point {
        let [a, b, c, d] = &self.0;
        [dot(a, x, b, y), dot(c, x, d, y)]
    }

    pub fn times(&self, other: &Self) -> Self {
        let ([a, b, c, d], [p, q, r, s]) = (&self.0, &other.0);
        Self([dot(a, p, b, r), dot(a, q, b, s), dot(c, p, d, r), dot(c, q, d, s)])
    }

    /// The same within the limits. A long product does not hold up Ctrl-C.
    pub fn try_times(self, other: Self, context: &Context) -> Result<Self> {
        context.poll()?;
        let bits = self.bits() + other.bits();
        context.check_bits(bits)?;
        context.detached(8.0 * bits, move || self.times(&other))
    }

    /// The inverse times the determinant.
    pub fn adjugate(&self) -> Self {
        let [a, b, c, d] = self.0.clone();
        Self([d, -b, -c, a])
    }

    pub fn power(&self, exponent: u32, context: &Context) -> Result<Self> {
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Self::identity(), |power, bit| {
            let square = power.clone().try_times(power, context)?;
            if (exponent >> bit) & 1 == 1 { square.try_times(self.clone(), context) } else { Ok(square) }
        })
    }
}

/// The matrix of terms that come one at a time. They gather in words, and parts of like size are multiplied.
pub struct Product {
    /// From left to right, and so from large to small.
    parts: Vec<Transform>,
    words: [u64; 4],
}

const NO_TERMS: [u64; 4] = [1, 0, 0, 1];

impl Default for Product {
    fn default() -> Self {
        Self { parts: Vec::new(), words: NO_TERMS }
    }
}

impl Product {
    #[inline]
    pub fn push_word(&mut self, term: u64, context: &Context) -> Result<()> {
        let [p, earlier_p, q, earlier_q] = self.words;
        let next = |last: u64, earlier: u64| last.checked_mul(term)?.checked_add(earlier);
        match (next(p, earlier_p), next(q, earlier_q)) {
            (Some(next_p), Some(next_q)) => self.words = [next_p, p, next_q, q],
            _ => {
                self.flush(context)?;
                self.words = [term, 1, 1, 0];
            }
        }
        Ok(())
    }

    pub fn push(&mut self, term: &Integer, context: &Context) -> Result<()> {
        if let Some(word) = term.to_u64() {
            return self.push_word(word, context);
        }
        self.flush(context)?;
        self.push_part(Transform([term.clone(), 1.into(), 1.into(), 0.into()]), context)
    }

    fn flush(&mut self, context: &Context) -> Result<()> {
        let words = std::mem::replace(&mut self.words, NO_TERMS);
        self.push_part(Transform(words.map(Integer::from)), context)
    }

    fn push_part(&mut self, mut part: Transform, context: &Context) -> Result<()> {
        context.poll()?;
        while let Some(earlier) = self.parts.pop_if(|earlier| earlier.bits() <= 1.5 * part.bits()) {
            part = earlier.try_times(part, context)?;
        }
        self.parts.push(part);
        Ok(())
    }

    /// The product so far.
    pub fn total(&self, context: &Context) -> Result<Transform> {
        let last = Transform(self.words.map(Integer::from));
        self.parts.iter().rev().try_fold(last, |later, earlier| earlier.clone().try_times(later, context))
    }
}
