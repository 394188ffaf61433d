//! Logarithms modulo a prime p by index calculus.
//! Source: Adleman (1979), with the fractions of Blake, Fuji-Hara, Mullin and Vanstone (1984).
//! Cost: O(B) word operations a candidate and O(B³) field operations to eliminate, for B ≈ 3·p^0.095 small primes; the
//! candidates a relation takes grow as the smooth fractions thin out.
//!
//! For a prime q that divides p − 1 just once, the logarithm to a base of order q extends to a
//! homomorphism from all units onto Z/q. A residue y is a fraction ±a/b with a and b near √p. Where
//! both are smooth, that gives a linear equation between the logarithms of y and of small primes.

use kernel::{Context, Result};
use rug::Integer;

use super::equations::Equations;
use crate::integer::{Montgomery, WordDivisor, primes};
use crate::ring::{Ring, random_below};

/// 32 digits, which take about a minute.
const MAX_PRIME_BITS: u32 = 107;
/// A number is given up if, after this share of the primes, what is left still has so much of its bits.
const EARLY_SHARE: usize = 8;
const EARLY_BITS: f64 = 0.72;

/// Whether to take index calculus over rho, which needs 2^(order bits/2) steps. The two were timed
/// level near orders of 44 bits modulo primes of 64, and of 60 modulo primes of 96.
pub fn suits(prime: &Integer, order: &Integer) -> bool {
    let (bits, order_bits) = (prime.significant_bits(), order.significant_bits());
    let cofactor = Integer::from(prime - 1) / order;
    bits <= MAX_PRIME_BITS && order_bits >= (12 + bits / 2).clamp(38, 64) && !cofactor.is_divisible(order)
}

/// The a and |b| with y ≡ a/b, from Euclid's algorithm stopped half way.
fn fraction(y: u128, prime: u128, root: u128) -> [u64; 2] {
    let (mut remainders, mut cofactors) = ((prime, y), (0, 1));
    while remainders.1 > root {
        let quotient = remainders.0 / remainders.1;
        remainders = (remainders.1, remainders.0 - quotient * remainders.1);
        cofactors = (cofactors.1, cofactors.0 + quotient as u64 * cofactors.1);
    }
    [remainders.1 as u64, cofactors.1]
}

/// Appends the index of each prime factor, where 0 stands for 2, and tells whether that was all of `n`.
fn is_smooth(mut n: u64, odd: &[WordDivisor], early_bound: u64, factors: &mut Vec<usize>) -> bool {
    factors.extend((0..n.trailing_zeros()).map(|_| 0));
    n >>= n.trailing_zeros();
    let (first, rest) = odd.split_at(odd.len() / EARLY_SHARE);
    for (divisors, offset, bound) in [(first, 1, early_bound), (rest, 1 + first.len(), 1)] {
        for (index, divisor) in divisors.iter().enumerate() {
            while let Some(quotient) = divisor.quotient(n) {
                n = quotient;
                factors.push(offset + index);
            }
        }
        if n > bound {
            return false;
        }
    }
    true
}

/// The base has the prime order, the target is a power of it, and [`suits`] holds.
pub fn logarithm(
    prime: &Integer,
    base: &Integer,
    target: &Integer,
    order: &Integer,
    context: &Context,
) -> Result<Integer> {
    let bits = f64::from(prime.significant_bits());
    let odd: Vec<_> = primes().skip(1).take((bits / 10.5 + 1.5).exp2() as usize).map(WordDivisor::new).collect();
    let ring = Montgomery::<2>::new(prime);
    let exponent: Integer = random_below(&Integer::from(order - 1), &mut context.random(0)) + 1;
    let stride = ring.try_power(&ring.integer(base), &exponent, context)?;
    let (modulus, early_bound) = (prime.to_u128_wrapping(), (EARLY_BITS * bits / 2.0).exp2() as u64);
    let root = modulus.isqrt();
    let mut equations = Equations::new(order, odd.len() + 1);
    // The point is target·stride^steps. It is not in Montgomery's form, and products by the stride keep it so.
    let (start, mut steps) = (target.to_u128_wrapping(), 0u64);
    let (mut point, mut above, mut below) = ([start as u64, (start >> 64) as u64], Vec::new(), Vec::new());
    loop {
        context.poll()?;
        (point, steps) = (ring.multiply(&point, &stride), steps + 1);
        let [a, b] = fraction(u128::from(point[1]) << 64 | u128::from(point[0]), modulus, root);
        above.clear();
        below.clear();
        if !is_smooth(a, &odd, early_bound, &mut above) || !is_smooth(b, &odd, early_bound, &mut below) {
            continue;
        }
        let powers: Vec<_> = above.iter().map(|&at| (at, 1)).chain(below.iter().map(|&at| (at, -1))).collect();
        if let Some(logarithm) = equations.insert(&powers, Some(&(exponent.clone() * steps)), context) {
            return Ok(logarithm);
        }
    }
}
