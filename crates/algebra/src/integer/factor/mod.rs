//! Factoring integers by trial division, rho, elliptic curves and the quadratic sieve, each while it is the quickest.
//! Source: Crandall and Pomerance, Prime Numbers, chapters 5 to 7; the thresholds are our own.
//! Cost: at worst that of the sieve, heuristically exp((1 + o(1))·√(ln n ln ln n)) operations.

mod ecm;
mod quadratic;
mod rho;
#[cfg(test)]
mod tests;
mod word;

use kernel::{Context, Result, Sorting};
use rug::Integer;
pub use word::{word_factors, word_gcd};

use super::montgomery::with_residues;
use super::primality::is_prime;
use super::sieve::primes;

/// Primes, ascending, with their exponents.
pub type Factors = Vec<(Integer, u32)>;

const TRIAL_BOUND: u64 = 1 << 14;
/// Rho beats elliptic curves for factors up to about the square of this.
const RHO_STEPS: u64 = 1 << 10;
/// Curves look for factors up to this share of the digits before the sieve starts, which then
/// takes about twenty times as long as they did.
const CURVE_SHARE: f64 = 0.27;
/// Beyond the sieve, a level of curves is tried if its bound·curves·words² is at most this: minutes.
const MAX_CURVE_COST: f64 = 1e10;

/// The factors of |n|.
pub fn factor(n: &Integer, context: &Context) -> Result<Factors> {
    if *n == 0 {
        return Err(error!(Undefined, "factor-zero"));
    }
    let mut factors = Factors::new();
    let rest = match n.as_abs().to_u64() {
        Some(word) => word.into(),
        None => divide(n.clone().abs(), &mut factors, context)?,
    };
    let mut pending = vec![(rest, 1, 0)];
    while let Some((mut n, multiplicity, mut level)) = pending.pop() {
        // A prime that was dear to find is not looked for twice.
        for (prime, exponent) in factors.iter_mut().filter(|(prime, _)| *prime > TRIAL_BOUND) {
            *exponent += multiplicity * n.remove_factor_mut(prime);
        }
        if let Some(word) = n.to_u64() {
            factors.extend(word_factors(word).map(|(prime, exponent)| (prime.into(), multiplicity * exponent)));
        } else if let Some((root, exponent)) = perfect_power(&n, context)? {
            pending.push((root, multiplicity * exponent, level));
        } else if is_prime(&n, context)? {
            factors.push((n, multiplicity));
        } else {
            let divisor = split(&n, &mut level, context)?;
            let cofactor = n.div_exact(&divisor);
            let (small, large) = if divisor < cofactor { (divisor, cofactor) } else { (cofactor, divisor) };
            pending.extend([(large, multiplicity, level), (small, multiplicity, 0)]);
        }
    }
    factors.order();
    Ok(factors)
}

/// Moves the small primes into `factors`, and returns the rest. Division goes on while it pays, as it does for a factorial.
fn divide(mut n: Integer, factors: &mut Factors, context: &Context) -> Result<Integer> {
    let mut bound = TRIAL_BOUND;
    for prime in primes() {
        if prime > bound || n == 1 {
            break;
        }
        context.poll()?;
        if n.is_divisible_u(prime as u32) {
            let exponent = n.remove_factor_mut(&prime.into());
            factors.push((prime.into(), exponent));
            bound = bound.max(2 * prime).min(u32::MAX.into());
        }
    }
    Ok(n)
}

/// A root and a prime exponent, if n > 1 is a power.
pub fn perfect_power(n: &Integer, context: &Context) -> Result<Option<(Integer, u32)>> {
    if !n.is_perfect_power() {
        return Ok(None);
    }
    for exponent in primes().map(|prime| prime as u32).take_while(|&prime| prime <= n.significant_bits()) {
        context.poll()?;
        let (root, remainder): (Integer, Integer) = n.root_rem_ref(exponent).into();
        if remainder == 0 {
            return Ok(Some((root, exponent)));
        }
    }
    Ok(None)
}

/// A proper factor of an odd composite by elliptic curves alone, if any level of them finds one.
pub fn split_by_curves(n: &Integer, context: &Context) -> Result<Option<Integer>> {
    let mut levels = (0..ecm::LEVELS.len()).map(|level| with_residues!(n, |ring| ecm::split(ring, level, context)));
    levels.find_map(Result::transpose).transpose()
}

/// A proper factor of an odd composite that is no power by the quadratic sieve alone, if its size suits that.
pub fn split_by_sieve(n: &Integer, context: &Context) -> Result<Option<Integer>> {
    let suits = (quadratic::MIN_BITS..=quadratic::MAX_BITS).contains(&n.significant_bits());
    suits.then(|| quadratic::split(n, context)).transpose()
}

/// A proper factor of an odd composite that is no power. `level` is the first level of curves that
/// has not yet failed on a multiple of it.
fn split(n: &Integer, level: &mut usize, context: &Context) -> Result<Integer> {
    let bits = n.significant_bits();
    let digits = f64::from(bits) * std::f64::consts::LOG10_2;
    if *level == 0
        && let Some(divisor) = with_residues!(n, |ring| rho::split(ring, RHO_STEPS, context))?
    {
        return Ok(divisor);
    }
    let is_worthwhile = |level: &ecm::Level| match bits {
        ..quadratic::MIN_BITS => level.digits <= 15,
        quadratic::MIN_BITS..=quadratic::MAX_BITS => f64::from(level.digits) <= CURVE_SHARE * digits,
        _ => (level.bound * level.curves) as f64 * f64::from(bits.div_ceil(64)).powi(2) <= MAX_CURVE_COST,
    };
    while ecm::LEVELS.get(*level).is_some_and(is_worthwhile) {
        if let Some(divisor) = with_residues!(n, |ring| ecm::split(ring, *level, context))? {
            return Ok(divisor);
        }
        *level += 1;
    }
    let divisor = match bits {
        ..quadratic::MIN_BITS => with_residues!(n, |ring| rho::split(ring, u64::MAX, context))?,
        quadratic::MIN_BITS..=quadratic::MAX_BITS => Some(quadratic::split(n, context)?),
        _ => None,
    };
    divisor.ok_or_else(|| error!(Limit, "composite-digits-limit", digits = format!("{:.0}", digits)))
}
