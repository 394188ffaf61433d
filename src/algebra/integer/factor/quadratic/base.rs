//! The multiplier, the factor base and the sizes of the sieve.

use rug::Integer;

use crate::algebra::integer::montgomery::word_inverse;
use crate::algebra::integer::primality::word_jacobi;
use crate::algebra::integer::sieve::{primes, small_primes};
use crate::algebra::ring::{Ring, WordRing};

/// The factor base is a whole number of these, so that vector loops have no tail.
pub const LANES: usize = 16;

/// Bits of n; primes in the base; sieve length in KiB; primes too small to sieve with; and the
/// large-prime bound over the largest prime. Timed on products of two primes up to 266 bits, and
/// extrapolated from there. The base is interpolated between rows.
const SIZES: [(u32, usize, usize, usize, u64); 13] = [
    (80, 80, 4, 8, 20),
    (100, 144, 8, 8, 30),
    (120, 300, 16, 12, 40),
    (140, 600, 32, 16, 50),
    (160, 1_200, 32, 24, 60),
    (180, 2_400, 32, 32, 80),
    (200, 4_500, 64, 32, 100),
    (220, 9_000, 96, 32, 100),
    (240, 17_000, 192, 40, 120),
    (260, 30_000, 256, 48, 120),
    (280, 48_000, 384, 48, 150),
    (300, 70_000, 512, 48, 150),
    (340, 120_000, 768, 48, 150),
];

/// The primes that can divide a value of a polynomial, as parallel arrays. The first is 2.
pub struct Base {
    pub discriminant: Integer,
    pub primes: Vec<u32>,
    pub square_roots: Vec<u32>,
    pub logarithms: Vec<u8>,
    /// p divides a 32-bit v exactly when v·inverse mod 2^32 is at most the limit.
    pub inverses: Vec<u32>,
    pub limits: Vec<u32>,
    /// x runs over `-length/2..length/2`.
    pub length: usize,
    pub unsieved: usize,
    pub large_bound: u64,
}

impl Base {
    pub fn new(n: &Integer) -> Self {
        let bits = n.significant_bits();
        let row = SIZES.partition_point(|row| row.0 <= bits).clamp(1, SIZES.len() - 1);
        let (below, above) = (SIZES[row - 1], SIZES[row]);
        let (offset, span) = (bits.saturating_sub(below.0) as usize, (above.0 - below.0) as usize);
        let size = (below.1 + (above.1 - below.1) * offset / span).next_multiple_of(LANES);
        let (_, _, kibibytes, unsieved, large_ratio) = if 2 * offset < span { below } else { above };

        let multiple = Integer::from(n * multiplier(n));
        let discriminant = if multiple.mod_u(4) == 1 { multiple } else { multiple * 4 };
        let with_root =
            |prime| Some((prime as u32, square_root(discriminant.mod_u(prime as u32).into(), prime)? as u32));
        let (primes, square_roots): (Vec<u32>, Vec<u32>) =
            std::iter::once((2, 0)).chain(primes().skip(1).filter_map(with_root)).take(size).unzip();
        Self {
            logarithms: primes.iter().map(|&prime| f64::from(prime).log2().round() as u8).collect(),
            inverses: primes.iter().map(|&prime| word_inverse(prime.into()) as u32).collect(),
            limits: primes.iter().map(|&prime| u32::MAX / prime).collect(),
            large_bound: u64::from(primes[size - 1]) * large_ratio,
            length: kibibytes << 10,
            discriminant,
            primes,
            square_roots,
            unsieved,
        }
    }
}

/// Knuth and Schroeppel's choice: the k for which small primes take most out of values near √(k·n).
fn multiplier(n: &Integer) -> u32 {
    let sample = &small_primes()[1..n.significant_bits() as usize / 2];
    let symbols: Vec<i32> = sample.iter().map(|&prime| word_jacobi(n.mod_u(prime).into(), prime.into())).collect();
    let score = |k: u32| {
        let twos = match k * n.mod_u(8) % 8 {
            1 => 3.0,
            5 => 1.0,
            _ => 0.5,
        };
        let odd = sample.iter().zip(&symbols).map(|(&prime, symbol)| {
            let share = f64::from(prime).log2() / f64::from(prime - 1);
            f64::from(1 + symbol * word_jacobi(k.into(), prime.into())) * share
        });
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
