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

use crate::integer::{Montgomery, Residues, WordDivisor, primes};
use crate::ring::{Ring, random_below};

/// 32 digits, which take about a minute.
const MAX_PRIME_BITS: u32 = 107;
/// A number is given up if, after this share of the primes, what is left still has so much of its bits.
const EARLY_SHARE: usize = 8;
const EARLY_BITS: f64 = 0.72;

type Residue = [u64; 2];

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

/// Equations modulo q in echelon form. A row is the constant, then the coefficients of the wanted
/// logarithm and of each prime's. The last is the pivot, since large primes are rare and fill little.
struct Echelon {
    field: Montgomery<2>,
    /// At each length, the monic row of that length without its last entry.
    pivots: Vec<Option<Vec<Residue>>>,
    rank: usize,
}

impl Echelon {
    /// The wanted logarithm, once a row has no other unknown left.
    fn insert(&mut self, mut row: Vec<Residue>) -> Option<Integer> {
        let field = &self.field;
        while let Some(leading) = row.pop().filter(|_| !row.is_empty()) {
            if field.is_zero(&leading) {
                continue;
            }
            if let Some(pivot) = &self.pivots[row.len()] {
                for (entry, term) in row.iter_mut().zip(pivot).filter(|(_, term)| !field.is_zero(term)) {
                    *entry = field.subtract(entry, &field.multiply(term, &leading));
                }
                continue;
            }
            let inverse = field.inverse(&leading)?;
            row.iter_mut().for_each(|entry| *entry = field.multiply(entry, &inverse));
            if let [constant] = row[..] {
                return Some(field.lift(&constant));
            }
            self.rank += 1;
            let length = row.len();
            self.pivots[length] = Some(row);
            break;
        }
        None
    }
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
    let (ring, field) = (Montgomery::<2>::new(prime), Montgomery::<2>::new(order));
    let exponent = random_below(&Integer::from(order - 1), &mut context.random(0)) + 1;
    let (stride, stride_logarithm) =
        (ring.try_power(&ring.integer(base), &exponent, context)?, field.integer(&exponent));
    let (modulus, early_bound) = (prime.to_u128_wrapping(), (EARLY_BITS * bits / 2.0).exp2() as u64);
    let root = modulus.isqrt();
    let mut equations = Echelon { field, pivots: vec![None; odd.len() + 3], rank: 0 };
    // The point is target·base^offset. It is not in Montgomery's form, and products by the stride keep it so.
    let (start, mut offset) = (target.to_u128_wrapping(), field.zero());
    let (mut point, mut above, mut below) = ([start as u64, (start >> 64) as u64], Vec::new(), Vec::new());
    loop {
        context.poll()?;
        (point, offset) = (ring.multiply(&point, &stride), field.add(&offset, &stride_logarithm));
        let [a, b] = fraction(u128::from(point[1]) << 64 | u128::from(point[0]), modulus, root);
        above.clear();
        below.clear();
        if !is_smooth(a, &odd, early_bound, &mut above) || !is_smooth(b, &odd, early_bound, &mut below) {
            continue;
        }
        let mut row = vec![field.zero(); odd.len() + 3];
        (row[0], row[1]) = (offset, field.small(-1));
        above.iter().for_each(|index| row[2 + index] = field.add(&row[2 + index], &field.one()));
        below.iter().for_each(|index| row[2 + index] = field.subtract(&row[2 + index], &field.one()));
        if let Some(logarithm) = equations.insert(row) {
            return Ok(logarithm);
        }
        context.report(|| message!("progress-index-calculus", rank = equations.rank, most = odd.len() + 2));
    }
}
