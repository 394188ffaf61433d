//! Factoring a positive integer by trial division, Pollard's rho or Fermat's method.
//! Source: Knuth, TAOCP 2, §4.5.4; Pollard (1975), with Floyd's cycle search.
//! Cost: for a prime factor p, π(p) divisions, or about √p steps of rho; Fermat's takes (a + b)/2 − √n for n = a·b.

use std::collections::BTreeMap;

use algebra::integer::{Factors, is_prime, perfect_power, primes};

use super::{smooth_orders, smooth_squares};
use crate::prelude::*;
use crate::value::Factorization;

/// Each search gives up after about a second. The limits are for a number of two words.
const MAX_TRIAL_DIVISOR: u64 = 100_000_000;
const MAX_STEPS: u64 = 1 << 21;
/// The table of trial division holds bits² in all.
const MAX_BITS: u32 = 1 << 14;

/// The prime factors of a number above 1, with repeats.
pub type Search = fn(&Integer, &Context, &mut Trace) -> Result<Vec<Integer>>;

pub const METHODS: [Method<Search>; 3] = [TRIAL, RHO, FERMAT];
pub const TRIAL: Method<Search> = Method::new("trial", key!("method-trial-division"), trial_division);
pub const RHO: Method<Search> =
    Method::new("rho", key!("method-rho"), |n, context, trace| by_splitting(n, &rho, context, trace));
pub const FERMAT: Method<Search> =
    Method::new("fermat", key!("method-fermat"), |n, context, trace| by_splitting(n, &fermat, context, trace));

/// A proper factor of an odd composite that is no power, with the bound on smoothness that the user chose, if any.
pub type SmoothSplitter = fn(&Integer, Option<u64>, &Context, &mut Trace) -> Result<Integer>;

pub const BY_SMOOTHNESS: [Method<SmoothSplitter>; 4] = [
    Method::new("pminus1", key!("method-pminus1"), smooth_orders::pollard),
    Method::new("dixon", key!("method-dixon"), smooth_squares::dixon),
    Method::new("sieve", key!("method-quadratic-sieve"), smooth_squares::quadratic_sieve),
    Method::new("ecm", key!("method-ecm"), smooth_orders::lenstra),
];

/// By hand one divides by primes up to the first of these, and takes what is left for a prime up to the second.
const HAND_DIVISOR: u64 = 1000;
const HAND_PRIME: u64 = 1_000_000_000_000;
/// The rows of Fermat's method that one would write.
const HAND_SQUARES: u32 = 20;

/// All of them, with the most elementary that is short on this positive number first.
pub fn methods(n: &Integer, context: &Context) -> Result<Vec<Method<Search>>> {
    let mut rest = n.clone();
    if n.significant_bits() > MAX_BITS {
        return Ok(METHODS.to_vec());
    }
    for prime in primes().take_while(|&prime| prime <= HAND_DIVISOR) {
        rest.remove_factor_mut(&prime.into());
    }
    if rest == 1 || rest <= HAND_PRIME && is_prime(&rest, context)? {
        return Ok(METHODS.to_vec());
    }
    let mut squares = (1..=HAND_SQUARES).map(|step| (n.clone().sqrt() + step).square() - n);
    let is_near_square = rest == *n && squares.any(|excess| excess.is_perfect_square());
    Ok(preferring(if is_near_square { FERMAT.name } else { RHO.name }, &METHODS))
}

/// The prime powers as they print.
pub fn product(factors: &[(Integer, u32)]) -> Value {
    let powers = factors.iter().map(|(prime, exponent)| (prime.into(), i64::from(*exponent))).collect();
    Factorization { value: integer::expand(factors).into(), unit: 1.into(), factors: powers }.into()
}

pub fn factor(n: &Integer, search: Search, context: &Context, trace: &mut Trace) -> Result<Factors> {
    collected(n, trace, |trace| search(n, context, trace))
}

pub fn factor_by_smoothness(
    n: &Integer,
    (split, bound): (SmoothSplitter, Option<u64>),
    context: &Context,
    trace: &mut Trace,
) -> Result<Factors> {
    collected(n, trace, |trace| {
        by_splitting(n, &|part, context, trace| split(part, bound, context, trace), context, trace)
    })
}

fn collected(
    n: &Integer,
    trace: &mut Trace,
    search: impl FnOnce(&mut Trace) -> Result<Vec<Integer>>,
) -> Result<Factors> {
    if n.significant_bits() > MAX_BITS {
        return Err(over_teaching_limit(message!("method-bits-limit", limit = MAX_BITS)));
    }
    if *n == 1 {
        note!(trace, "one-has-no-factor");
        return Ok(Factors::new());
    }

    let mut exponents = BTreeMap::new();
    search(trace)?.into_iter().for_each(|prime| *exponents.entry(prime).or_insert(0) += 1);
    Ok(exponents.into_iter().collect())
}

/// The same, with the work as a sub-algorithm and the result on one line.
pub fn summarized(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Factors> {
    let factors = match trace.nested(|trace| factor(n, TRIAL.run, context, trace)) {
        Err(error) if error.kind() == ErrorKind::Limit => integer::factor(n, context),
        outcome => outcome,
    }?;
    state(n, &factors, trace);
    Ok(factors)
}

pub fn state(n: &Integer, factors: &Factors, trace: &mut Trace) {
    match &factors[..] {
        [(_, 1)] => note!(trace, "is-prime", n),
        _ => step!(trace, "{} = {}", n, ask(product(factors)); "factor-into-primes"),
    }
}

fn words_in(n: &Integer) -> u64 {
    n.significant_digits::<u64>().max(2) as u64
}

pub fn trial_limit(n: &Integer) -> u64 {
    MAX_TRIAL_DIVISOR * 2 / words_in(n)
}

fn trial_division(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    note!(trace, "trial-divide");
    let mut table = trace.labelled_rows();
    let (mut rest, mut found, limit) = (n.clone(), Vec::new(), trial_limit(n));
    let cell = |rest: &Integer, found: &[Integer]| match found.last() {
        Some(prime) => ask(rest).found_by(formula!("{}/{}", Integer::from(rest * prime), prime)),
        None => rest.into(),
    };
    for prime in primes().take_while(|&prime| prime <= limit) {
        context.poll()?;
        while rest != prime && rest.is_divisible_u(prime as u32) {
            row!(table, cell(&rest, &found), ask(prime).hinted(words!("move-least-prime", number = &rest)));
            rest /= prime;
            found.push(prime.into());
        }
        if rest < prime * prime {
            break;
        }
    }
    let is_settled = rest < limit * limit;
    if !is_settled && !is_prime(&rest, context)? {
        return Err(error!(Limit, "trial-factor-limit", limit));
    }
    row!(table, cell(&rest, &found), &rest);
    row!(table, 1);
    trace.show(table);
    if !is_settled {
        note!(trace, "trial-rest-probably-prime", limit, &rest);
    } else if rest > 100 && found.last() != Some(&rest) {
        note!(trace, "trial-rest-prime", root = rest.clone().sqrt(), &rest);
    }
    found.push(rest);
    Ok(found)
}

type Splitter<'a> = &'a dyn Fn(&Integer, &Context, &mut Trace) -> Result<Integer>;

/// Takes out the twos, and splits what is left until every part is prime.
fn by_splitting(n: &Integer, split: Splitter, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    let twos = n.find_one(0).unwrap_or(0);
    let (mut found, mut pending) = (vec![Integer::from(2); twos as usize], vec![(Integer::from(n >> twos), 1)]);
    if twos > 0 {
        step!(trace, "{} = 2^{}·{}", n, ask(twos), ask(&pending[0].0); "take-out-twos");
    }
    while let Some((part, times)) = pending.pop().filter(|(part, _)| *part > 1) {
        if is_prime(&part, context)? {
            note!(trace, "prime-by-test", &part);
            found.extend(std::iter::repeat_n(part, times));
        } else if let Some((root, exponent)) = perfect_power(&part, context)? {
            step!(trace, "{} = {}^{}", &part, ask(&root), exponent; "perfect-power");
            pending.push((root, times * exponent as usize));
        } else {
            heading!(trace, "split-number", &part);
            let divisor = split(&part, context, trace)?;
            pending.extend([(part / &divisor, times), (divisor, times)]);
        }
    }
    Ok(found)
}

fn step_limit(n: &Integer, trace: &Trace) -> u64 {
    MAX_STEPS * 2 / words_in(n) / if trace.is_on() { 2 } else { 1 }
}

fn out_of_steps(limit: u64) -> Error {
    over_teaching_limit(message!("factor-steps-limit", limit))
}

/// Floyd's form. Some constant works, since the number has two different prime factors.
fn rho(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let (mut constant, limit) = (0u32, step_limit(n, trace));
    loop {
        constant += 1;
        note!(trace, "rho-iterate", constant, n);
        note!(trace, "rho-paces");
        let advance = |t: Integer| (t.square() + constant) % n;
        let mut table = trace.table(&["i", "x", "y", "gcd(x - y, n)"]);
        let (mut slow, mut fast, mut divisor, mut count) = (Integer::from(2), Integer::from(2), Integer::from(1), 0);
        while divisor == 1 {
            context.poll()?;
            count += 1;
            if count > limit {
                return Err(out_of_steps(limit));
            }
            (slow, fast) = (advance(slow), advance(advance(fast)));
            divisor = Integer::from(&slow - &fast).gcd(n);
            row!(table, count, ask(&slow), ask(&fast), ask(&divisor));
        }
        trace.show(table);
        if divisor != *n {
            step!(trace, "{} = {}·{}", n, &divisor, ask(Integer::from(n / &divisor)); "rho-met");
            return Ok(divisor);
        }
        note!(trace, "rho-retry");
    }
}

/// The least a with a² − n a square.
fn fermat(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let (mut a, limit) = (n.clone().sqrt() + 1u8, step_limit(n, trace));
    note!(trace, "fermat-search", n);
    let mut table = trace.table(&["a", "a^2 - n", ""]);
    let mut excess = Integer::from(a.square_ref()) - n;
    for _ in 0..limit {
        context.poll()?;
        if excess.is_perfect_square() {
            let b = excess.clone().sqrt();
            row!(table, &a, ask(&excess), formula!("= {}^2", ask(&b)));
            trace.show(table);
            let (lower, upper) = (Integer::from(&a - &b), Integer::from(&a + &b));
            step!(trace, "{} = {}^2 - {}^2 = {}·{}", n, &a, &b, ask(&lower), ask(upper); "difference-of-squares");
            return Ok(lower);
        }
        row!(table, &a, ask(&excess), words!("fermat-no-square"));
        excess += &a;
        a += 1;
        excess += &a;
    }
    Err(out_of_steps(limit))
}
