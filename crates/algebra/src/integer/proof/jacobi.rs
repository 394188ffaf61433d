//! The test of Adleman, Pomerance and Rumely, by Jacobi sums as Cohen and H. W. Lenstra gave it (APR-CL).
//! Source: Cohen and H. W. Lenstra (1984); Cohen, A Course in Computational Algebraic Number Theory, §9.1.
//! Cost: (log n)^O(log log log n): a power in Z\[ζ\]/(n) for each prime q of s and prime of q − 1, then t divisions.
//!
//! If n passes for each such pair, and each prime p of t meets the p-adic condition called L_p, then every divisor of
//! n is a power of n modulo s. As s > √n, trying the t powers settles it.

use std::sync::atomic::{AtomicUsize, Ordering};

use kernel::parallel::map_indices;
use kernel::{Context, Result};
use rug::Integer;

use super::Plan;
use super::cyclotomic::{Cyclotomic, Element};
use crate::integer::{is_word_prime, power_modulo, primes, word_factors};
use crate::ring::WordRing;

/// For a prime n, each of these gives a root of unity of order p^k with a chance of 1 − 1/p.
const ROOT_TRIES: usize = 40;
/// For a prime n the first further q meets L_p.
const FURTHER_PRIMES: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Composite,
    Passes,
    /// It passes, and L_p holds.
    Lifts,
}

/// Whether n is prime, for an n above 1.
pub fn jacobi_sums(n: &Integer, plan: &Plan, context: &Context) -> Result<bool> {
    let of_exponent: Vec<u32> = word_factors(plan.exponent.into()).map(|(prime, _)| prime as u32).collect();
    if let Some(prime) = of_exponent.iter().chain(&plan.primes).find(|&&prime| n.is_divisible_u(prime)) {
        return Ok(n == prime);
    }
    if n.is_perfect_power() {
        return Ok(false);
    }
    let (done, total) = (AtomicUsize::new(0), plan.primes.len());
    let cost = 30 * n.significant_bits() as usize * n.significant_digits::<u64>().pow(2);
    // The dearest go first, so that the threads end together.
    let outcomes = map_indices(total, cost, &|index| {
        let count = done.fetch_add(1, Ordering::Relaxed) + 1;
        context.report(|| message!("progress-jacobi-sums", count, total));
        let characters = Characters::new(plan.primes[total - 1 - index], context)?;
        let orders = word_factors(u64::from(characters.prime) - 1);
        orders.map(|(p, k)| Ok((p as u32, characters.test(n, p as usize, k, context)?))).collect::<Result<Vec<_>>>()
    })?
    .concat();
    if outcomes.iter().any(|(_, outcome)| *outcome == Outcome::Composite) {
        return Ok(false);
    }
    for p in of_exponent {
        let is_generator = p > 2 && WordRing::new((p * p).into()).power(&n.mod_u(p * p).into(), (p - 1).into()) != 1;
        if !is_generator && !outcomes.contains(&(p, Outcome::Lifts)) && !lifts_by_another_prime(n, p, context)? {
            return Ok(false);
        }
    }
    has_no_divisor(n, plan, context)
}

/// Meets L_p by a q modulo which n is no p-th power, or else finds that n is composite.
fn lifts_by_another_prime(n: &Integer, p: u32, context: &Context) -> Result<bool> {
    let k = 1 + u32::from(p == 2 && n.mod_u(4) == 3);
    let order = p.pow(k);
    let suits = |&q: &u32| {
        (q - 1) / order % p != 0
            && is_word_prime(q.into())
            && WordRing::new(q.into()).power(&n.mod_u(q).into(), ((q - 1) / p).into()) != 1
    };
    for q in (1..).map(|multiple| multiple * order + 1).filter(suits).take(FURTHER_PRIMES) {
        if n.is_divisible_u(q) {
            return Ok(*n == q);
        }
        match Characters::new(q, context)?.test(n, p as usize, k, context)? {
            Outcome::Passes => {}
            outcome => return Ok(outcome == Outcome::Lifts),
        }
    }
    Err(error!(Undefined, "jacobi-sums-undecided"))
}

fn has_no_divisor(n: &Integer, plan: &Plan, context: &Context) -> Result<bool> {
    let (root, residue, mut power) = (n.clone().sqrt(), Integer::from(n % &plan.modulus), Integer::from(1));
    for count in 1..plan.exponent {
        if count % 1024 == 0 {
            context.poll()?;
            context.report(|| message!("progress-possible-divisors", count, total = plan.exponent));
        }
        power *= &residue;
        power %= &plan.modulus;
        if power == 1 {
            break;
        }
        if power <= root && n.is_divisible(&power) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The characters modulo an odd prime q.
struct Characters {
    prime: u32,
    /// The logarithm of each unit, to the base of a primitive root.
    logarithms: Vec<u32>,
}

impl Characters {
    fn new(prime: u32, context: &Context) -> Result<Self> {
        context.poll()?;
        let (ring, units) = (WordRing::new(prime.into()), u64::from(prime) - 1);
        let mut generator = 2;
        while word_factors(units).any(|(p, _)| ring.power(&generator, units / p) == 1) {
            generator += 1;
        }
        let (mut logarithms, mut power) = (vec![0; prime as usize], 1);
        for logarithm in 0..prime - 1 {
            logarithms[power as usize] = logarithm;
            power = ring.multiply(&power, &generator);
        }
        Ok(Self { prime, logarithms })
    }

    /// j(χ^a, χ^b) = Σ χ^a(x)·χ^b(1 − x), where χ takes the primitive root to ζ.
    fn jacobi_sum(&self, ring: &mut Cyclotomic, a: u32, b: u32) -> Element {
        let (mut counts, units) = (vec![0u32; ring.order], &self.logarithms[2..]);
        for (x, complement) in units.iter().zip(units.iter().rev()) {
            counts[((a * x + b * complement) % ring.order as u32) as usize] += 1;
        }
        ring.sum(counts.into_iter().map(Integer::from).enumerate())
    }

    /// For the character of order p^k, checks that τ(χ)^(n − σ_n), or a power of it, is a root of unity modulo n.
    fn test(&self, n: &Integer, p: usize, k: u32, context: &Context) -> Result<Outcome> {
        let euler = |a: Integer| power_modulo(&a, &Integer::from(n >> 1), n, context);
        let (order, minus_one) = (p.pow(k), Integer::from(n - 1));
        let exponent = if order == 2 {
            let power = euler(-Integer::from(self.prime))?;
            [1.into(), minus_one.clone()].iter().position(|root| *root == power)
        } else {
            let mut ring = Cyclotomic::new(n, p, order);
            let [base, factor] = self.operands(&mut ring);
            root_of_unity(&mut ring, &base, &factor, context)?
        };
        let Some(exponent) = exponent else { return Ok(Outcome::Composite) };
        let lifts = exponent % p != 0
            && match order {
                2 => n.mod_u(4) == 1,
                _ => p > 2 || euler(self.prime.into())? == minus_one,
            };
        Ok(if lifts { Outcome::Lifts } else { Outcome::Passes })
    }

    /// The two products of Jacobi sums for which base^⌊n/p^k⌋·factor should be a root of unity.
    fn operands(&self, ring: &mut Cyclotomic) -> [Element; 2] {
        let (p, order) = (ring.prime, ring.order);
        let (residue, mut sum) = (ring.modulus.mod_u(order as u32) as usize, self.jacobi_sum(ring, 1, 1));
        if order == 4 {
            ring.square(&mut sum);
            let mut base = ring.sum([(0, self.prime.into())]);
            ring.multiply(&mut base, &sum);
            return [base, if residue == 1 { ring.root(0) } else { sum }];
        }
        let counts = |x: usize| if p == 2 { matches!(x % 8, 1 | 3) } else { !x.is_multiple_of(p) };
        if p == 2 {
            let other = self.jacobi_sum(ring, 2, 1);
            ring.multiply(&mut sum, &other);
        }
        // With x falling, the conjugate for x enters `running` once, and so the base x times and the factor ⌊r·x/p^k⌋ times.
        let [mut running, mut base, mut factor] = [(); 3].map(|()| ring.root(0));
        for x in (1..order).rev() {
            if let Some(inverse) = (1..order).find(|y| x * y % order == 1).filter(|_| counts(x)) {
                let conjugate = ring.conjugate(&sum, inverse);
                ring.multiply(&mut running, &conjugate);
            }
            ring.multiply(&mut base, &running);
            if residue * x / order > residue * (x - 1) / order {
                ring.multiply(&mut factor, &running);
            }
        }
        if !counts(residue) {
            let mut eighth = self.jacobi_sum(ring, 3 * order as u32 / 8, order as u32 / 8);
            ring.square(&mut eighth);
            ring.multiply(&mut factor, &eighth);
        }
        [base, factor]
    }
}

/// The h with base^⌊n/p^k⌋·factor = ζ^h, if there is one. It is enough to look modulo (n, ζ − z) for a root z of the
/// cyclotomic polynomial, as a prime n ≡ 1 (mod p^k) has.
fn root_of_unity(ring: &mut Cyclotomic, base: &Element, factor: &Element, context: &Context) -> Result<Option<usize>> {
    let (n, order) = (ring.modulus, ring.order);
    let exponent = Integer::from(n / order as u32);
    for candidate in primes().take(if n.mod_u(order as u32) == 1 { ROOT_TRIES } else { 0 }) {
        let root = power_modulo(&candidate.into(), &exponent, n, context)?;
        let powers = std::iter::successors(Some(Integer::from(1)), |power| Some(Integer::from(power * &root) % n));
        let powers: Vec<Integer> = powers.take(order).collect();
        if powers.iter().step_by(order / ring.prime).sum::<Integer>().is_divisible(n) {
            let value = power_modulo(&ring.at(base, &root), &exponent, n, context)? * ring.at(factor, &root) % n;
            return Ok(powers.iter().position(|power| *power == value));
        }
    }
    let mut value = ring.power(base, &exponent, context)?;
    ring.multiply(&mut value, factor);
    Ok((0..order).find(|&h| ring.root(h) == value))
}
