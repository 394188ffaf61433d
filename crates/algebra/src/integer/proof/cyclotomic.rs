//! Z\[ζ\]/(n), for a root of unity ζ whose order is a small prime power.
//! Source: Cohen and A. K. Lenstra, Implementation of a new primality test (1987).
//! Cost: for the degree m, a square takes m(m + 1)/2 products of coefficients and m divisions.

use kernel::{Context, Result};
use rug::ops::RemRoundingAssign;
use rug::{Assign, Integer};

/// The coefficients of 1, ζ, …, ζ^(m − 1), each in `0..n`.
pub type Element = Vec<Integer>;

/// Exponents of some hundred bits are cheapest with 16 odd powers at hand.
const WINDOW: u32 = 5;

pub struct Cyclotomic<'a> {
    pub modulus: &'a Integer,
    pub prime: usize,
    pub order: usize,
    degree: usize,
    /// A sum for each power of ζ. Keeping them spares a product every allocation.
    sums: Vec<Integer>,
    doubled: Integer,
}

impl<'a> Cyclotomic<'a> {
    pub fn new(modulus: &'a Integer, prime: usize, order: usize) -> Self {
        let sums = vec![Integer::new(); order];
        Self { modulus, prime, order, degree: order - order / prime, sums, doubled: Integer::new() }
    }

    /// Σ coefficient·ζ^exponent.
    pub fn sum(&mut self, terms: impl IntoIterator<Item = (usize, Integer)>) -> Element {
        terms.into_iter().for_each(|(exponent, coefficient)| self.sums[exponent % self.order] += coefficient);
        let mut element = vec![Integer::new(); self.degree];
        self.collect(&mut element);
        element
    }

    pub fn root(&mut self, exponent: usize) -> Element {
        self.sum([(exponent, 1.into())])
    }

    /// The image under ζ ↦ ζ^exponent.
    pub fn conjugate(&mut self, a: &Element, exponent: usize) -> Element {
        self.sum(a.iter().enumerate().map(|(index, coefficient)| (index * exponent, coefficient.clone())))
    }

    /// Reduces the sums into `target`, and clears them. With s = order/p, ζ^m = −(1 + ζ^s + … + ζ^(m − s)).
    fn collect(&mut self, target: &mut Element) {
        let (low, high) = self.sums.split_at_mut(self.degree);
        for (index, (sum, coefficient)) in low.iter_mut().zip(target).enumerate() {
            *sum -= &high[index % high.len()];
            sum.rem_euc_assign(self.modulus);
            coefficient.assign(&*sum);
        }
        self.sums.iter_mut().for_each(|sum| sum.assign(0));
    }

    pub fn multiply(&mut self, a: &mut Element, b: &Element) {
        for (i, first) in a.iter().enumerate() {
            for (j, second) in b.iter().enumerate() {
                self.sums[(i + j) % self.order] += first * second;
            }
        }
        self.collect(a);
    }

    pub fn square(&mut self, a: &mut Element) {
        for (i, first) in a.iter().enumerate() {
            self.doubled.assign(first.square_ref());
            self.sums[2 * i % self.order] += &self.doubled;
            self.doubled.assign(first << 1);
            for (j, second) in a.iter().enumerate().skip(i + 1) {
                self.sums[(i + j) % self.order] += &self.doubled * second;
            }
        }
        self.collect(a);
    }

    /// By a sliding window.
    pub fn power(&mut self, base: &Element, exponent: &Integer, context: &Context) -> Result<Element> {
        let mut square = base.clone();
        self.square(&mut square);
        let mut odd_powers = vec![base.clone()];
        for index in 1..1 << (WINDOW - 1) {
            let mut next = odd_powers[index - 1].clone();
            self.multiply(&mut next, &square);
            odd_powers.push(next);
        }
        let (mut result, mut top) = (self.root(0), exponent.significant_bits());
        while top > 0 {
            context.poll()?;
            let lowest = exponent.find_one(top.saturating_sub(WINDOW)).filter(|_| exponent.get_bit(top - 1));
            let bits = lowest.unwrap_or(top - 1)..top;
            top = bits.start;
            let digit = bits.clone().rev().fold(0, |digit, bit| 2 * digit + usize::from(exponent.get_bit(bit)));
            bits.for_each(|_| self.square(&mut result));
            if digit > 0 {
                self.multiply(&mut result, &odd_powers[digit / 2]);
            }
        }
        Ok(result)
    }

    /// The value with a number for ζ.
    pub fn at(&self, a: &Element, root: &Integer) -> Integer {
        a.iter().rev().fold(Integer::new(), |value, coefficient| (value * root + coefficient) % self.modulus)
    }
}
