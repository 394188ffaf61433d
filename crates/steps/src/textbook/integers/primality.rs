//! Whether a number above 1 is prime, by trial division or by Miller and Rabin's test.
//! Source: Miller (1976); Rabin (1980); Crandall and Pomerance, Prime Numbers, §3.5.
//! Cost: π(√n) divisions by trial; O(log n) modular products for each of at most 25 bases.

use algebra::integer::proof::mersenne_exponent;
use algebra::integer::{is_prime, power_modulo, primes};
use algebra::ring::random_below;

use super::factoring::{RHO, TRIAL, factor, trial_limit};
use super::{proofs, pseudoprimes};
use crate::prelude::*;

/// The least composite that passes for each of the first 1, 2, 3, … primes as bases (OEIS A014233).
const STRONG_PSEUDOPRIMES: [u128; 13] = [
    2_047,
    1_373_653,
    25_326_001,
    3_215_031_751,
    2_152_302_898_747,
    3_474_749_660_383,
    341_550_071_728_321,
    341_550_071_728_321,
    3_825_123_056_546_413_051,
    3_825_123_056_546_413_051,
    3_825_123_056_546_413_051,
    318_665_857_834_031_151_167_461,
    3_317_044_064_679_887_385_961_981,
];
/// A composite passes for at most a quarter of all bases.
const RANDOM_BASES: usize = 24;
/// About ten seconds.
const MAX_BITS: u32 = 1 << 14;

/// `steps` takes trial division where the fifty primes up to here decide.
const HAND_DIVISOR: u64 = 229;

/// Up to this size n − 1 is factored at once, and Pocklington's proof is the shortest.
const POCKLINGTON_BITS: u32 = 140;

/// The second argument has the bases that the user chose, if any.
type Test = fn(&Integer, &[Integer], &Context, &mut Trace) -> Result<bool>;

pub const MILLER_RABIN: Method<Test> = Method::new("millerrabin", key!("method-miller-rabin"), miller_rabin);
pub const FERMAT: Method<Test> = Method::new("fermat", key!("method-fermat-test"), pseudoprimes::fermat);
pub const SOLOVAY: Method<Test> = Method::new("solovay", key!("method-solovay"), pseudoprimes::solovay_strassen);
pub const POCKLINGTON: Method<Test> = Method::new("pocklington", key!("method-pocklington"), proofs::pocklington);
const LUCAS_LEHMER: Method<Test> = Method::new("lucaslehmer", key!("method-lucas-lehmer"), proofs::lucas_lehmer);
const JACOBI_SUMS: Method<Test> = Method::new("aprcl", key!("method-aprcl"), proofs::jacobi_sums);

pub const METHODS: [Method<Test>; 8] = [
    TRIAL.running(by_trial),
    MILLER_RABIN,
    RHO.running(|n, _, context, trace| Ok(matches!(factor(n, RHO.run, context, trace)?[..], [(_, 1)]))),
    FERMAT,
    SOLOVAY,
    LUCAS_LEHMER,
    POCKLINGTON,
    JACOBI_SUMS,
];

/// The methods whose `true` is a proof.
pub const PROOFS: [&str; 4] = [TRIAL.name, LUCAS_LEHMER.name, POCKLINGTON.name, JACOBI_SUMS.name];

/// Those that suit the number, with the shortest first.
pub fn methods(n: &Integer, wants_proof: bool, context: &Context) -> Result<Vec<Method<Test>>> {
    let mut small = primes().take_while(|&prime| prime <= HAND_DIVISOR);
    let is_mersenne = *n > 1 && mersenne_exponent(n).is_some();
    let first = match n.significant_bits() {
        _ if *n < HAND_DIVISOR.pow(2) || small.any(|prime| n.is_divisible_u(prime as u32)) => METHODS[0],
        _ if wants_proof && is_mersenne => LUCAS_LEHMER,
        _ if !wants_proof || !is_prime(n, context)? => MILLER_RABIN,
        ..=POCKLINGTON_BITS => POCKLINGTON,
        _ => JACOBI_SUMS,
    };
    let mut methods = preferring(first.name, &METHODS);
    methods.retain(|method| is_mersenne || method.name != LUCAS_LEHMER.name);
    Ok(methods)
}

fn by_trial(n: &Integer, _: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    let (root, limit) = (n.clone().sqrt(), trial_limit(n));
    note!(trace, "trial-bound", n, root = ask(&root));
    let mut table = trace.table(&["p", "n mod p"]);
    let mut divisor = None;
    for prime in primes().take_while(|&prime| prime <= root) {
        context.poll()?;
        if prime > limit / if trace.is_on() { 10 } else { 1 } {
            return Err(error!(Limit, "trial-root-limit"));
        }
        let remainder = n.mod_u(prime as u32);
        row!(table, prime, ask(remainder));
        if remainder == 0 {
            divisor = Some(prime);
            break;
        }
    }
    trace.show(table);
    match divisor {
        Some(prime) => step!(trace, "{} = {}·{}", n, prime, ask(Integer::from(n / prime)); "so-composite"),
        None => note!(trace, "trial-none-so-prime"),
    }
    Ok(divisor.is_none())
}

fn miller_rabin(n: &Integer, chosen: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    if n.is_even() {
        note!(trace, "only-even-prime");
        return Ok(*n == 2);
    }
    if n.significant_bits() > MAX_BITS {
        return Err(over_teaching_limit(message!("method-bits-limit", limit = MAX_BITS)));
    }
    let minus_one = Integer::from(n - 1);
    let twos = minus_one.find_one(0).unwrap_or(0);
    let odd = Integer::from(&minus_one >> twos);
    step!(trace, "{} = 2^{}·{}", &minus_one, ask(twos), ask(&odd); "miller-rabin-split");
    note!(trace, "miller-rabin-condition");
    let enough = STRONG_PSEUDOPRIMES.iter().position(|bound| n < bound);
    let mut bases: Vec<Integer> = primes().take(enough.unwrap_or(0) + 1).map(Integer::from).collect();
    let is_enough = enough.is_some() && bases.iter().all(|base| chosen.contains(base));
    if !chosen.is_empty() {
        bases = pseudoprimes::usable_bases(n, chosen, trace);
    } else if enough.is_none() {
        let mut random = context.random(0);
        bases.extend((0..RANDOM_BASES).map(|_| random_below(&Integer::from(n - 3), &mut random) + 2));
    }
    let mut table = trace.table(&["a", "a^d, a^(2d), … mod n", ""]);
    for base in &bases {
        let mut powers = vec![power_modulo(base, &odd, n, context)?];
        while let Some(last) =
            powers.last().filter(|last| powers.len() < twos as usize && **last != 1 && **last != minus_one)
        {
            context.poll()?;
            powers.push(Integer::from(last.square_ref()) % n);
        }
        let passes = powers[0] == 1 || powers.last() == Some(&minus_one);
        row!(table, base, Hole::joined(powers.iter().map(ask), ", "), pseudoprimes::verdict(passes));
        if !passes {
            trace.show(table);
            note!(trace, "miller-rabin-witness", base, n);
            return Ok(false);
        }
    }
    trace.show(table);
    match enough {
        _ if !chosen.is_empty() && !is_enough => note!(trace, "probable-prime", n),
        Some(last) => note!(trace, "miller-rabin-proved", bound = Integer::from(STRONG_PSEUDOPRIMES[last]), n),
        None => note!(trace, "miller-rabin-probable", count = RANDOM_BASES),
    }
    Ok(true)
}
