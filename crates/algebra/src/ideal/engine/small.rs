//! Primes below 2^31, alone or eight at a time, whose products fit the lanes of a vector.
//! Source: delayed reduction, finished by Shoup's multiplication by a constant.
//! Cost: one multiply-add a lane for each product, a correction for up to 8 of them, and no division but in inverses.

use std::array;

use kernel::context::{Context, Random};
use rug::Integer;

use super::arithmetic::{Arithmetic, MAX_DEPTH, Multiplied, Span, subtract_rows_plainly};
use super::vectors::{self, LANES};
use super::{Outcome, Stop};
use crate::ring::WordRing;

/// The rows that share a read of a pivot row: as many as keep their factors in AVX-512's registers.
const PRIME_BATCH: usize = 2 * LANES;
const LANES_BATCH: usize = 4;

/// GF(p). A sum stays below `ceiling`, the largest multiple of p in a word.
#[derive(Clone, Copy)]
pub struct SmallPrime {
    pub prime: u32,
    ceiling: u64,
    /// 2^32 mod p.
    radix: u32,
    /// ⌊radix·2^32/p⌋ and ⌊2^32/p⌋, for Shoup's multiplication by `radix` and by 1.
    radix_ratio: u32,
    one_ratio: u32,
    depth: usize,
}

impl SmallPrime {
    /// The largest number whose `MAX_DEPTH` squares fit a word.
    pub const DEEPEST: u32 = (u64::MAX / MAX_DEPTH as u64).isqrt() as u32;

    /// `None` unless the prime is small.
    pub fn new(prime: u64) -> Option<Self> {
        let radix = (1 << 32) % prime;
        (prime < 1 << 31).then(|| Self {
            prime: prime as u32,
            ceiling: u64::MAX / prime * prime,
            radix: radix as u32,
            radix_ratio: ((radix << 32) / prime) as u32,
            one_ratio: ((1 << 32) / prime) as u32,
            depth: if prime <= u64::from(Self::DEEPEST) { MAX_DEPTH } else { MAX_DEPTH / 2 },
        })
    }
}

impl Arithmetic for SmallPrime {
    type Element = u32;
    type Sum = u64;
    const ZERO: u32 = 0;
    const BLANK: u64 = 0;
    const BATCH: usize = PRIME_BATCH;
    const IS_VECTORIZED: bool = true;

    fn one() -> u32 {
        1
    }

    #[inline(always)]
    fn sum(element: &u32) -> u64 {
        u64::from(*element)
    }

    #[inline(always)]
    fn is_blank(sum: &u64) -> bool {
        *sum == 0
    }

    #[inline(always)]
    fn settle(&self, sum: u64) -> u32 {
        let lower = |value: u32| value.min(value.wrapping_sub(self.prime));
        let times = |value: u32, factor: u32, ratio: u32| {
            let quotient = ((u64::from(value) * u64::from(ratio)) >> 32) as u32;
            lower(value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(self.prime)))
        };
        let high = times((sum >> 32) as u32, self.radix, self.radix_ratio);
        lower(high.wrapping_add(times(sum as u32, 1, self.one_ratio)))
    }

    fn pivot_inverse(&self, a: &u32, _: &Context) -> Outcome<u32> {
        let inverse = WordRing::new(self.prime.into()).inverse(&u64::from(*a));
        inverse.map(|inverse| inverse as u32).ok_or(Stop::Unlucky)
    }

    fn random(&self, random: &mut Random) -> u32 {
        random.u32(..self.prime)
    }

    fn random_bits(&self) -> u32 {
        self.prime.ilog2()
    }

    fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut u64, pairs: [[&u32; 2]; DEPTH]) {
        let total = pairs.iter().fold(0u64, |total, [a, b]| total.wrapping_add(u64::from(**a) * u64::from(**b)));
        *sum = sum.wrapping_sub(total).wrapping_add(if *sum < total { self.ceiling } else { 0 });
    }

    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[u64; ROWS]],
        span: Span,
        rows: &[Multiplied<u32, ROWS>; DEPTH],
    ) {
        if const { ROWS != PRIME_BATCH } {
            return subtract_rows_plainly(self, cells, span, rows);
        }
        let cells = cells.as_flattened_mut().as_chunks_mut().0.as_chunks_mut::<{ PRIME_BATCH / LANES }>().0;
        let rows: [_; DEPTH] = array::from_fn(|row| (rows[row].coefficients, rows[row].factors.as_chunks().0));
        vectors::subtract_rows(&[self.ceiling; LANES], cells, span.columns, &rows);
    }
}

/// A product of small prime fields, which acts as one field while all of them take the same course.
#[derive(Clone, Copy)]
pub struct Lanes {
    pub primes: [u32; LANES],
    ceilings: [u64; LANES],
    radices: [u32; LANES],
    radix_ratios: [u32; LANES],
    one_ratios: [u32; LANES],
}

impl Lanes {
    /// None of the primes is above `SmallPrime::DEEPEST`.
    pub fn new(primes: [u32; LANES]) -> Self {
        let fields = primes.map(|prime| SmallPrime::new(prime.into()).expect("the prime is small"));
        Self {
            primes,
            ceilings: fields.map(|field| field.ceiling),
            radices: fields.map(|field| field.radix),
            radix_ratios: fields.map(|field| field.radix_ratio),
            one_ratios: fields.map(|field| field.one_ratio),
        }
    }

    pub fn residues(&self, n: &Integer) -> [u32; LANES] {
        match n.to_i64() {
            Some(word) => self.primes.map(|prime| word.rem_euclid(prime.into()) as u32),
            None => self.primes.map(|prime| n.mod_u(prime)),
        }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> SmallPrime {
        SmallPrime {
            prime: self.primes[lane],
            ceiling: self.ceilings[lane],
            radix: self.radices[lane],
            radix_ratio: self.radix_ratios[lane],
            one_ratio: self.one_ratios[lane],
            depth: MAX_DEPTH,
        }
    }
}

impl Arithmetic for Lanes {
    type Element = [u32; LANES];
    type Sum = [u64; LANES];
    const ZERO: Self::Element = [0; LANES];
    const BLANK: Self::Sum = [0; LANES];
    const BATCH: usize = LANES_BATCH;
    const IS_VECTORIZED: bool = true;

    fn one() -> Self::Element {
        [1; LANES]
    }

    #[inline(always)]
    fn sum(element: &Self::Element) -> Self::Sum {
        array::from_fn(|lane| element[lane].into())
    }

    #[inline(always)]
    fn is_blank(sum: &Self::Sum) -> bool {
        sum.iter().fold(0, |any, lane| any | lane) == 0
    }

    #[inline(always)]
    fn settle(&self, sum: Self::Sum) -> Self::Element {
        let mut result = Self::ZERO;
        for (lane, (result, sum)) in result.iter_mut().zip(sum).enumerate() {
            *result = self.lane(lane).settle(sum);
        }
        result
    }

    /// Fails where some of the primes have a zero and others do not.
    fn pivot_inverse(&self, a: &Self::Element, context: &Context) -> Outcome<Self::Element> {
        let mut result = *a;
        for (lane, element) in result.iter_mut().enumerate() {
            *element = self.lane(lane).pivot_inverse(element, context)?;
        }
        Ok(result)
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        self.primes.map(|prime| random.u32(..prime))
    }

    fn random_bits(&self) -> u32 {
        self.primes.iter().map(|prime| prime.ilog2()).min().unwrap_or(0)
    }

    fn depth(&self) -> usize {
        MAX_DEPTH
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut Self::Sum, pairs: [[&Self::Element; 2]; DEPTH]) {
        for [a, b] in pairs {
            for (lane, sum) in sum.iter_mut().enumerate() {
                self.lane(lane).subtract_products(sum, [[&a[lane], &b[lane]]]);
            }
        }
    }

    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[Self::Sum; ROWS]],
        span: Span,
        rows: &[Multiplied<Self::Element, ROWS>; DEPTH],
    ) {
        let rows: [_; DEPTH] = array::from_fn(|row| (rows[row].coefficients, &rows[row].factors[..]));
        vectors::subtract_rows(&self.ceilings, cells, span.columns, &rows);
    }
}
