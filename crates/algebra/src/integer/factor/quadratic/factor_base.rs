//! The multiplier, the factor base and the sizes of the sieve.
//! Source: Silverman, The multiple polynomial quadratic sieve (1987); Tonelli and Shanks for the square roots.
//! Cost: about 2F Jacobi symbols and F modular square roots for a base of F primes.

use kernel::word::floating::LANES;
use kernel::word::word_inverse;
use rug::Integer;

use crate::integer::factor::word;
use crate::integer::primality::{is_word_prime, word_jacobi};
use crate::integer::sieve::{primes, small_primes};
use crate::ring::WordRing;

/// The settings for a number of so many bits.
#[derive(Clone, Copy)]
pub struct Sizes {
    bits: u32,
    /// In the base. This alone is interpolated between rows.
    primes: usize,
    kibibytes: usize,
    /// Primes too small to sieve with, and how many bits they may take out of a candidate.
    pub unsieved: usize,
    pub unsieved_bits: u32,
    /// The bound on a large prime over the largest of the base.
    large_ratio: u64,
    /// A product of two large primes is split up to this power of their bound; 1 takes none.
    cofactor_power: f64,
}

impl Sizes {
    pub const fn new(bits: u32, primes: usize, kibibytes: usize, unsieved: (usize, u32), large: (u64, f64)) -> Self {
        let ((unsieved, unsieved_bits), (large_ratio, cofactor_power)) = (unsieved, large);
        Self { bits, primes, kibibytes, unsieved, unsieved_bits, large_ratio, cofactor_power }
    }

    pub fn for_bits(bits: u32) -> Self {
        let row = SIZES.partition_point(|row| row.bits <= bits).clamp(1, SIZES.len() - 1);
        let (below, above) = (SIZES[row - 1], SIZES[row]);
        let (offset, span) = (bits.saturating_sub(below.bits) as usize, (above.bits - below.bits) as usize);
        let primes = below.primes + (above.primes - below.primes) * offset / span;
        Self { bits, primes, ..if 2 * offset < span { below } else { above } }
    }
}

/// Timed on products of two primes up to 250 bits, and extrapolated from there.
const SIZES: [Sizes; 13] = [
    Sizes::new(80, 64, 4, (8, 11), (20, 1.0)),
    Sizes::new(100, 128, 4, (16, 15), (30, 1.0)),
    Sizes::new(120, 288, 16, (16, 16), (60, 1.0)),
    Sizes::new(140, 600, 16, (24, 18), (100, 1.0)),
    Sizes::new(160, 1_500, 32, (48, 21), (150, 1.0)),
    Sizes::new(180, 3_000, 32, (48, 22), (150, 1.0)),
    Sizes::new(200, 5_500, 64, (64, 24), (200, 1.0)),
    Sizes::new(220, 10_000, 64, (80, 25), (200, 1.0)),
    Sizes::new(240, 16_000, 96, (96, 17), (100, 1.72)),
    Sizes::new(260, 28_000, 128, (96, 16), (100, 1.74)),
    Sizes::new(280, 45_000, 192, (96, 16), (100, 1.76)),
    Sizes::new(300, 65_000, 256, (96, 16), (110, 1.78)),
    Sizes::new(340, 110_000, 384, (96, 16), (120, 1.8)),
];

/// The primes that can divide a value of a polynomial, as parallel arrays. The first is 2.
pub struct FactorBase {
    pub discriminant: Integer,
    pub primes: Vec<u32>,
    pub square_roots: Vec<u32>,
    pub logarithms: Vec<u8>,
    /// p divides a 32-bit v exactly when v·inverse mod 2^32 is at most the limit.
    pub inverses: Vec<u32>,
    pub limits: Vec<u32>,
    /// x runs over `-length/2..length/2`.
    pub length: usize,
    pub sizes: Sizes,
    /// The bounds on one prime beyond the base, and on a product of two.
    large_bound: u64,
    pub cofactor_bound: u64,
}

impl FactorBase {
    pub fn new(n: &Integer, sizes: Sizes) -> Self {
        // Whole vectors leave the loops no tail.
        let size = sizes.primes.next_multiple_of(LANES);
        let multiple = Integer::from(n * multiplier(n));
        let discriminant = if multiple.mod_u(4) == 1 { multiple } else { multiple * 4 };
        let with_root =
            |prime| Some((prime as u32, square_root(discriminant.mod_u(prime as u32).into(), prime)? as u32));
        let (primes, square_roots): (Vec<u32>, Vec<u32>) =
            std::iter::once((2, 0)).chain(primes().skip(1).filter_map(with_root)).take(size).unzip();
        let large_bound = u64::from(primes[size - 1]) * sizes.large_ratio;
        Self {
            logarithms: primes.iter().map(|&prime| f64::from(prime).log2().round() as u8).collect(),
            inverses: primes.iter().map(|&prime| word_inverse(prime.into()) as u32).collect(),
            limits: primes.iter().map(|&prime| u32::MAX / prime).collect(),
            large_bound,
            cofactor_bound: (large_bound as f64).powf(sizes.cofactor_power) as u64,
            length: sizes.kibibytes << 10,
            discriminant,
            primes,
            square_roots,
            sizes,
        }
    }

    /// What is left of a value after the base, as at most two primes within the bound.
    pub fn large_primes(&self, rest: u64) -> Option<[u32; 2]> {
        if rest <= self.large_bound {
            return Some([1, rest as u32]);
        }
        let largest = u64::from(self.primes[self.primes.len() - 1]);
        if rest > self.cofactor_bound || rest < largest * largest || is_word_prime(rest) {
            return None;
        }
        let divisor = word::split(rest);
        (divisor.max(rest / divisor) <= self.large_bound).then_some([divisor as u32, (rest / divisor) as u32])
    }
}

/// Knuth and Schroeppel's choice: the k for which small primes take most out of values near √(k·n).
fn multiplier(n: &Integer) -> u32 {
    let sample = &small_primes()[1..n.significant_bits() as usize / 2];
    let symbols: Vec<i32> = sample.iter().map(|&prime| word_jacobi(n.mod_u(prime).into(), prime.into())).collect();
    let shares: Vec<f64> = sample.iter().map(|&prime| f64::from(prime).log2() / f64::from(prime - 1)).collect();
    let score = |k: u32| {
        let twos = match k * n.mod_u(8) % 8 {
            1 => 3.0,
            5 => 1.0,
            _ => 0.5,
        };
        let odd = sample
            .iter()
            .zip(&symbols)
            .zip(&shares)
            .map(|((&prime, symbol), share)| f64::from(1 + symbol * word_jacobi(k.into(), prime.into())) * share);
        twos + odd.sum::<f64>() - f64::from(k).log2() / 2.0
    };
    let square_free = (1..100).step_by(2).filter(|k| [9, 25, 49].iter().all(|square| k % square != 0));
    square_free.map(|k| (score(k), k)).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(1, |(_, k)| k)
}

/// Tonelli and Shanks's method, for an odd prime.
fn square_root(a: u64, prime: u64) -> Option<u64> {
    match word_jacobi(a, prime) {
        0 => return Some(0),
        -1 => return None,
        _ => {}
    }
    let ring = WordRing::new(prime);
    let twos = (prime - 1).trailing_zeros();
    let odd = (prime - 1) >> twos;
    let mut generator = ring.power(&(2..prime).find(|&z| word_jacobi(z, prime) == -1)?, odd);
    // root² = a·error, and each round halves the bound on the order of the error.
    let (mut root, mut error) = (ring.power(&a, odd.div_ceil(2)), ring.power(&a, odd));
    for level in (1..twos).rev() {
        let square = ring.multiply(&generator, &generator);
        if ring.power(&error, 1 << (level - 1)) != 1 {
            (root, error) = (ring.multiply(&root, &generator), ring.multiply(&error, &square));
        }
        generator = square;
    }
    Some(root)
}
