//! The cheapest choice of t and s for the test by Jacobi sums: s > √n, and q − 1 divides t for each prime q of s.
//! Source: Bosma and van der Hulst, Primality proving with cyclotomy (1990), for the idea; the costs are our own.
//! Cost: about a million word divisions at most.

use kernel::{Result, Sorting};
use rug::Integer;
use rug::ops::Pow;

use crate::integer::{is_word_prime, radix, word_factors};

/// Every t divides this: 2^5·3^3·5^2·7·11·13·17.
const EXPONENTS: u32 = 367_567_200;
/// A prime q needs a table of q logarithms.
const MAX_PRIME: u32 = 1 << 22;
/// Some minutes.
const MAX_BITS: u32 = 4096;
/// Costs count products of two residues. A division by n, with the sums before it, costs so many.
const DIVISION_COST: f64 = 2.7;
/// So does trying one power of n as a divisor.
const DIVISOR_COST: f64 = 1.5;

pub struct Plan {
    /// t.
    pub exponent: u32,
    /// s.
    pub modulus: Integer,
    /// The odd primes of s, ascending.
    pub primes: Vec<u32>,
}

struct Candidate {
    prime: u32,
    cost: f64,
}

impl Plan {
    /// For an n above 1.
    pub fn new(n: &Integer) -> Result<Self> {
        let over_limit = || error!(Limit, "proof-limit", limit = MAX_BITS);
        if n.significant_bits() > MAX_BITS {
            return Err(over_limit());
        }
        let mut divisors = vec![1];
        for (prime, exponent) in word_factors(EXPONENTS.into()) {
            (0..divisors.len() * exponent as usize).for_each(|index| divisors.push(divisors[index] * prime as u32));
        }
        divisors.retain(|divisor| divisor % 2 == 0);
        divisors.order();
        let primes = divisors.iter().map(|divisor| divisor + 1).filter(|&q| q <= MAX_PRIME && is_word_prime(q.into()));
        let mut candidates: Vec<_> = primes.map(|prime| Candidate { prime, cost: cost(n, prime) }).collect();
        let price = |candidate: &Candidate| candidate.cost / f64::from(candidate.prime).log2();
        candidates.order_by(|a, b| price(a).total_cmp(&price(b)));

        // The margin is far above the error of the logarithms.
        let (wanted, mut least, mut best) = (radix::log2(n) / 2.0 + 0.01, f64::INFINITY, None);
        for exponent in divisors {
            let search = f64::from(exponent) * DIVISOR_COST;
            if search > least {
                break;
            }
            let Some(chosen) = choose(&candidates, exponent, wanted) else { continue };
            let total = search + chosen.iter().map(|candidate| candidate.cost).sum::<f64>();
            if total < least {
                (least, best) = (total, Some((exponent, chosen)));
            }
        }
        let (exponent, chosen) = best.ok_or_else(over_limit)?;
        let mut primes: Vec<u32> = chosen.iter().map(|candidate| candidate.prime).collect();
        primes.order();
        let modulus = primes.iter().chain(&[2]).map(|&q| Integer::from(q).pow(multiplicity(q, exponent))).product();
        Ok(Self { exponent, modulus, primes })
    }
}

/// The greatest k for which each unit modulo q^k has an order that divides t.
fn multiplicity(prime: u32, mut exponent: u32) -> u32 {
    let mut count = 1 + u32::from(prime == 2);
    while exponent.is_multiple_of(prime) {
        (exponent, count) = (exponent / prime, count + 1);
    }
    count
}

/// The cheapest primes that bring s to the wanted bits, less those that turn out not to be needed.
fn choose(candidates: &[Candidate], exponent: u32, wanted: f64) -> Option<Vec<&Candidate>> {
    let bits = |prime: u32| f64::from(multiplicity(prime, exponent)) * f64::from(prime).log2();
    let mut suitable = candidates.iter().filter(|candidate| exponent.is_multiple_of(candidate.prime - 1));
    let (mut chosen, mut spare) = (Vec::new(), bits(2) - wanted);
    while spare < 0.0 {
        let next = suitable.next()?;
        spare += bits(next.prime);
        chosen.push(next);
    }
    chosen.reverse();
    chosen.retain(|candidate| {
        let is_needed = bits(candidate.prime) > spare;
        spare -= if is_needed { 0.0 } else { bits(candidate.prime) };
        is_needed
    });
    Some(chosen)
}

/// A power in Z\[ζ\]/(n) for each prime power of q − 1, or in Z/n where that has ζ; and the table of logarithms.
fn cost(n: &Integer, prime: u32) -> f64 {
    let per_bit = word_factors(u64::from(prime) - 1).map(|(p, k)| {
        let (order, degree) = (p.pow(k) as u32, (p.pow(k) - p.pow(k - 1)) as f64);
        if n.mod_u(order) == 1 { 1.5 } else { 1.3 * degree * ((degree + 1.0) / 2.0 + DIVISION_COST) }
    });
    let words = n.significant_digits::<u64>() as f64;
    per_bit.sum::<f64>() * f64::from(n.significant_bits()) + f64::from(prime) * 30.0 / (50.0 + words * words)
}
