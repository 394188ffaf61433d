//! Primes below 2^31, alone or eight at a time, whose products fit the lanes of a vector.
//! Source: delayed reduction, finished by Shoup's multiplication by a constant.
//! Cost: one multiply-add a lane for each product, a correction for up to 8 of them, and no division but in inverses.

use rug::Integer;

use super::WordRing;

/// The words in the widest vector.
pub const LANES: usize = crate::vector::MOST_LANES;
/// The most products that are subtracted with one correction.
pub const MAX_DEPTH: usize = 8;

/// The largest number whose `MAX_DEPTH` squares fit a word.
pub const DEEPEST: u32 = (u64::MAX / MAX_DEPTH as u64).isqrt() as u32;

pub type Residues = [u32; LANES];
pub type Sums = [u64; LANES];
pub type PrimeLanes = SmallPrimes<LANES>;

/// A product of prime fields. A sum stays below its ceiling, the largest multiple of its prime in a word.
#[derive(Clone, Copy)]
pub struct SmallPrimes<const N: usize> {
    pub primes: [u32; N],
    pub ceilings: [u64; N],
    /// 2^32 mod p.
    radices: [u32; N],
    /// ⌊radix·2^32/p⌋ and ⌊2^32/p⌋, for Shoup's multiplication by the radix and by 1.
    ratios: [[u32; N]; 2],
    /// How many products one correction covers.
    pub depth: usize,
}

impl<const N: usize> SmallPrimes<N> {
    pub fn new(primes: [u32; N]) -> Self {
        let wide = primes.map(u64::from);
        Self {
            primes,
            ceilings: wide.map(|p| u64::MAX / p * p),
            radices: wide.map(|p| ((1 << 32) % p) as u32),
            ratios: [wide.map(|p| ((((1 << 32) % p) << 32) / p) as u32), wide.map(|p| ((1 << 32) / p) as u32)],
            depth: if primes.iter().all(|&prime| prime <= DEEPEST) { MAX_DEPTH } else { MAX_DEPTH / 2 },
        }
    }

    pub fn residues(&self, n: &Integer) -> [u32; N] {
        match n.to_i64() {
            Some(word) => self.primes.map(|prime| word.rem_euclid(prime.into()) as u32),
            None => self.primes.map(|prime| n.mod_u(prime)),
        }
    }

    #[inline(always)]
    pub fn reduce(&self, sums: [u64; N]) -> [u32; N] {
        let mut residues = [0; N];
        for lane in 0..N {
            let (prime, sum) = (self.primes[lane], sums[lane]);
            let lower = |value: u32| value.min(value.wrapping_sub(prime));
            let times = |value: u32, factor: u32, ratio: u32| {
                let quotient = ((u64::from(value) * u64::from(ratio)) >> 32) as u32;
                lower(value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(prime)))
            };
            let high = times((sum >> 32) as u32, self.radices[lane], self.ratios[0][lane]);
            residues[lane] = lower(high.wrapping_add(times(sum as u32, 1, self.ratios[1][lane])));
        }
        residues
    }

    /// `None` if any lane is zero.
    pub fn inverse(&self, mut a: [u32; N]) -> Option<[u32; N]> {
        for (residue, prime) in a.iter_mut().zip(self.primes) {
            *residue = WordRing::new(prime.into()).inverse(&u64::from(*residue))? as u32;
        }
        Some(a)
    }

    /// For at most `depth` pairs.
    #[inline(always)]
    pub fn subtract_products<const DEPTH: usize>(&self, sums: &mut [u64; N], pairs: [[&[u32; N]; 2]; DEPTH]) {
        for (lane, sum) in sums.iter_mut().enumerate() {
            let total = pairs.iter().fold(0u64, |total, [a, b]| total.wrapping_add(a[lane] as u64 * b[lane] as u64));
            *sum = sum.wrapping_sub(total).wrapping_add(if *sum < total { self.ceilings[lane] } else { 0 });
        }
    }
}
