//! Primes below 2^31, alone or eight at a time, whose products fit the lanes of a vector.
//! Source: delayed reduction, finished by Shoup's multiplication by a constant.
//! Cost: one multiply-add a lane for each product, a correction for up to 8 of them, and no division but in inverses.

use rug::Integer;

use super::WordRing;

/// The words in the widest vector.
pub const LANES: usize = crate::vector::MOST_LANES;
/// The most products that are subtracted with one correction.
pub const MAX_DEPTH: usize = 8;

pub type Residues = [u32; LANES];
pub type Sums = [u64; LANES];

/// GF(p). A sum stays below `ceiling`, the largest multiple of p in a word.
#[derive(Clone, Copy)]
pub struct SmallPrime {
    pub prime: u32,
    pub ceiling: u64,
    /// 2^32 mod p.
    radix: u32,
    /// ⌊radix·2^32/p⌋ and ⌊2^32/p⌋, for Shoup's multiplication by `radix` and by 1.
    radix_ratio: u32,
    one_ratio: u32,
    /// How many products one correction covers.
    pub depth: usize,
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

    #[inline(always)]
    pub fn reduce(&self, sum: u64) -> u32 {
        let lower = |value: u32| value.min(value.wrapping_sub(self.prime));
        let times = |value: u32, factor: u32, ratio: u32| {
            let quotient = ((u64::from(value) * u64::from(ratio)) >> 32) as u32;
            lower(value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(self.prime)))
        };
        let high = times((sum >> 32) as u32, self.radix, self.radix_ratio);
        lower(high.wrapping_add(times(sum as u32, 1, self.one_ratio)))
    }

    pub fn inverse(&self, a: u32) -> Option<u32> {
        WordRing::new(self.prime.into()).inverse(&a.into()).map(|inverse| inverse as u32)
    }

    /// For at most `depth` pairs.
    #[inline(always)]
    pub fn subtract_products<const DEPTH: usize>(&self, sum: &mut u64, pairs: [[&u32; 2]; DEPTH]) {
        let total = pairs.iter().fold(0u64, |total, [a, b]| total.wrapping_add(u64::from(**a) * u64::from(**b)));
        *sum = sum.wrapping_sub(total).wrapping_add(if *sum < total { self.ceiling } else { 0 });
    }
}

/// A product of small prime fields.
#[derive(Clone, Copy)]
pub struct PrimeLanes {
    pub primes: Residues,
    pub ceilings: Sums,
    radices: Residues,
    radix_ratios: Residues,
    one_ratios: Residues,
}

impl PrimeLanes {
    /// None of the primes is above `SmallPrime::DEEPEST`.
    pub fn new(primes: Residues) -> Self {
        let fields = primes.map(|prime| SmallPrime::new(prime.into()).expect("the prime is small"));
        Self {
            primes,
            ceilings: fields.map(|field| field.ceiling),
            radices: fields.map(|field| field.radix),
            radix_ratios: fields.map(|field| field.radix_ratio),
            one_ratios: fields.map(|field| field.one_ratio),
        }
    }

    #[inline]
    pub fn residues(&self, n: &Integer) -> Residues {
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
