//! Proofs that a number above 1 is prime: Lucas and Lehmer's, Pocklington's, and APR-CL.
//! Source: Crandall and Pomerance, Prime Numbers, §4.1, §4.2.1 and §4.4.
//! Cost: p squares for 2^p − 1; factoring n − 1 and a few powers for each of its primes; that of the Jacobi sums.

use algebra::integer::proof::{self, Plan};
use algebra::integer::{Factors, expand, factor, is_prime, power_modulo, primes, word_factors};

use super::factoring::product;
use super::pseudoprimes::usable_bases;
use crate::prelude::*;

/// The table of Lucas and Lehmer's test holds p² bits.
const MAX_WRITTEN_EXPONENT: u32 = 1 << 14;
const TRIAL_BOUND: u64 = 1 << 14;
/// A prime n fails a base for q once in q times.
const POCKLINGTON_BASES: usize = 200;

pub fn lucas_lehmer(n: &Integer, _: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    let exponent = proof::mersenne_exponent(n).ok_or_else(|| error!(Argument, "not-mersenne"))?;
    step!(trace, "{} = 2^{} - 1", n, ask(exponent); "mersenne-form");
    let least = word_factors(exponent.into()).map(|(prime, _)| prime as u32).min().unwrap_or(exponent);
    if least < exponent {
        note!(trace, "mersenne-composite-exponent", least, exponent, divisor = ask((Integer::from(1) << least) - 1u8));
        return Ok(false);
    }
    if exponent == 2 {
        note!(trace, "is-prime", n);
        return Ok(true);
    }
    if trace.is_on() && exponent > MAX_WRITTEN_EXPONENT {
        return Err(over_teaching_limit(message!("method-bits-limit", limit = MAX_WRITTEN_EXPONENT)));
    }
    note!(trace, "lucas-lehmer-condition", last = exponent - 2);
    let (mut table, mut index, mut last) = (trace.table(&["k", "s_k mod n"]), 0, Integer::from(4));
    row!(table, 0, 4);
    let mut visit = |term: &Integer| {
        index += 1;
        let previous = std::mem::replace(&mut last, term.clone());
        row!(table, index, ask(term).found_modulo(formula!("{}^2 - 2", previous), n.into()));
    };
    let is_prime = proof::lucas_lehmer(exponent, &mut visit, context)?;
    trace.show(table);
    note!(trace, "lucas-lehmer-verdict", is_prime, n);
    Ok(is_prime)
}

/// The fewest prime powers of n − 1 whose product is above √n, from its small primes if they are enough.
fn factored_part(n: &Integer, context: &Context) -> Result<Factors> {
    let (root, mut rest, mut factors) = (n.clone().sqrt(), Integer::from(n - 1), Factors::new());
    for prime in primes().take_while(|&prime| prime < TRIAL_BOUND).map(Integer::from) {
        let exponent = rest.remove_factor_mut(&prime);
        factors.extend((exponent > 0).then_some((prime, exponent)));
    }
    if expand(&factors) <= root {
        factors.extend(factor(&rest, context).map_err(|error| match error.kind() {
            ErrorKind::Limit => error.with_hint(message!("hint-proof-needs-no-factors")),
            _ => error,
        })?);
    }
    factors.order_by_key(|(prime, exponent)| Integer::from(prime.pow(exponent)));
    let mut chosen = Factors::new();
    while let Some(power) = factors.pop().filter(|_| expand(&chosen) <= root) {
        chosen.push(power);
    }
    chosen.order();
    Ok(chosen)
}

pub fn pocklington(n: &Integer, chosen: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    if n.is_even() {
        note!(trace, "only-even-prime");
        return Ok(*n == 2);
    }
    let below = Integer::from(n - 1);
    let bases = match chosen {
        [] => primes().take(POCKLINGTON_BASES).map(Integer::from).filter(|base| base < n).collect(),
        _ => usable_bases(n, chosen, trace),
    };
    // Most composites fail here, before n − 1 is factored.
    if let Some(base) = bases.first() {
        let power = power_modulo(base, &below, n, context)?;
        if power != 1 {
            step!(trace, "{}^{} ≡ {} (mod {})", base, &below, ask(power), n; "not-one-so-composite");
            return Ok(false);
        }
    }
    let factors = factored_part(n, context)?;
    let part = expand(&factors);
    step!(trace, "n - 1 = {}·{}", &part, ask(Integer::from(&below / &part)); "pocklington-split", n);
    step!(trace, "F = {}", product(&factors); "pocklington-part");
    for (prime, _) in factors.iter().filter(|(prime, _)| prime.to_u64().is_none()) {
        if !trace.nested(|trace| pocklington(prime, &[], context, trace))? {
            return Err(error!(Undefined, "pocklington-undecided", prime));
        }
        note!(trace, "pocklington-recursion", prime);
    }
    note!(trace, "pocklington-condition");
    let mut table = trace.table(&["q", "a", "a^(n - 1) mod n", "b = a^((n - 1)/q) mod n", "gcd(b - 1, n)"]);
    'primes: for (prime, _) in &factors {
        let exponent = Integer::from(&below / prime);
        for base in &bases {
            context.poll()?;
            let power = power_modulo(base, &exponent, n, context)?;
            let (full, common) = (power_modulo(&power, prime, n, context)?, Integer::from(&power - 1).gcd(n));
            let worked = |value, exponent| ask(value).found_modulo(formula!("{}^{}", base, exponent), n.into());
            row!(table, prime, base, worked(&full, &below), worked(&power, &exponent), ask(&common));
            if full == 1 && common == 1 {
                continue 'primes;
            }
            if full != 1 || common != *n {
                trace.show(table);
                note!(trace, "miller-rabin-witness", base, n);
                return Ok(false);
            }
        }
        // A Carmichael number may never give itself away here.
        if chosen.is_empty() && !is_prime(n, context)? {
            trace.show(table);
            note!(trace, "settled-by-stronger-test", n, is_prime = false);
            return Ok(false);
        }
        return Err(error!(Undefined, "pocklington-undecided", prime));
    }
    trace.show(table);
    note!(trace, "pocklington-proved", n);
    Ok(true)
}

pub fn jacobi_sums(n: &Integer, _: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    let plan = Plan::new(n)?;
    let (exponent, modulus) = (plan.exponent, &plan.modulus);
    step!(trace, "t = {}", exponent; "aprcl-exponent");
    step!(trace, "s = {}", product(&factor(modulus, context)?); "aprcl-modulus");
    note!(trace, "aprcl-characters");
    let mut table = table!(trace, "q", label!("column-character-orders"));
    for &prime in &plan.primes {
        let orders = word_factors(u64::from(prime) - 1).map(|(p, k)| p.pow(k));
        row!(table, prime, Hole::joined(orders, ", "));
    }
    trace.show(table);
    let is_prime = proof::jacobi_sums(n, &plan, context)?;
    note!(trace, "aprcl-verdict", is_prime, exponent);
    Ok(is_prime)
}
