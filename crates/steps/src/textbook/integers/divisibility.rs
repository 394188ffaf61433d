//! What follows from prime factorizations: gcd, lcm, divisors and the multiplicative functions.
//! Source: schoolbook; Hardy and Wright, An Introduction to the Theory of Numbers, chapter XVI.
//! Cost: that of factoring, or of Euclid's algorithm; listing τ divisors takes τ products.

use std::collections::BTreeSet;

use algebra::integer::Factors;

use super::{euclid, factoring};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Common {
    Divisor,
    Multiple,
}

type Find = fn(&[Integer], Common, &Context, &mut Trace) -> Result<Integer>;

pub const METHODS: [Method<Find>; 2] =
    [euclid::EUCLID.running(by_euclid), Method::new("factors", key!("method-compare-factorizations"), by_factors)];

/// Numbers up to here are factored at sight.
const HAND_FACTORED: u32 = 1000;

/// Both, with the shorter first: Euclid's algorithm gives a multiple only by way of the gcd, and two numbers at a time.
pub fn methods(numbers: &[Integer], wanted: Common) -> [Method<Find>; 2] {
    let mut methods = METHODS;
    let are_small = numbers.iter().all(|n| *n.as_abs() <= HAND_FACTORED);
    methods.swap(0, usize::from(are_small && (wanted == Common::Multiple || numbers.len() > 2)));
    methods
}

/// Two numbers at a time.
fn by_euclid(numbers: &[Integer], wanted: Common, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let (board, name) = (Board::integers(context), if wanted == Common::Divisor { "gcd" } else { "lcm" });
    let mut known = numbers[0].clone();
    for next in &numbers[1..] {
        if numbers.len() > 2 {
            heading!(trace, "find-common", name, &known, next);
        }
        let gcd = euclid::gcd(&board, &known, next, trace)?;
        if wanted == Common::Divisor || gcd == 0 {
            known = gcd;
            continue;
        }
        let (a, b) = (known.abs(), next.clone().abs());
        context.check_bits(f64::from(a.significant_bits()) + f64::from(b.significant_bits()))?;
        known = Integer::from(&a / &gcd) * &b;
        step!(trace, "lcm({}, {}) = {}·{}/{} = {}", &a, &b, &a, &b, &gcd, ask(&known); "product-over-gcd");
    }
    Ok(known.abs())
}

/// The least or the greatest exponent of each prime.
fn by_factors(numbers: &[Integer], wanted: Common, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let nonzero: Vec<Integer> = numbers.iter().filter(|n| **n != 0).map(|n| n.clone().abs()).collect();
    if nonzero.len() < numbers.len() {
        note!(trace, "zero-divisibility");
        if wanted == Common::Multiple || nonzero.is_empty() {
            return Ok(Integer::new());
        }
    }
    let lists = nonzero.iter().map(|n| factoring::summarized(n, context, trace)).collect::<Result<Vec<_>>>()?;
    let primes: BTreeSet<&Integer> = lists.iter().flatten().map(|(prime, _)| prime).collect();
    let (column, which) =
        if wanted == Common::Divisor { (formula!("min"), "least") } else { (formula!("max"), "greatest") };
    let headers = [formula!("p")].into_iter().chain(nonzero.iter().map(Line::from)).chain([column]);
    let (mut table, mut factors) = (Table::new(trace.is_on(), headers.collect()), Factors::new());
    table.bars = vec![1, 1 + nonzero.len()];
    for prime in primes {
        context.poll()?;
        let exponent =
            |list: &Factors| list.iter().find(|(other, _)| other == prime).map_or(0, |(_, exponent)| *exponent);
        let exponents = lists.iter().map(exponent);
        let chosen =
            if wanted == Common::Divisor { exponents.clone().min() } else { exponents.clone().max() }.unwrap_or(0);
        table.push([prime.into()].into_iter().chain(exponents.map(Line::from)).chain([ask(chosen).into()]).collect());
        factors.extend((chosen > 0).then(|| (prime.clone(), chosen)));
    }
    note!(trace, "choose-exponents", which);
    trace.show(table);
    let result = integer::expand(&factors);
    if !matches!(factors[..], [] | [(_, 1)]) {
        step!(trace, "{} = {}", factoring::product(&factors), ask(&result); "reason-multiply");
    }
    Ok(result)
}

fn joined(factors: &Factors, part: impl Fn(&Integer, u32) -> Line) -> Hole {
    Hole::joined(factors.iter().map(|(prime, exponent)| part(prime, *exponent)), "·")
}

/// Each prime multiplies the divisors so far by each of its powers.
pub fn divisors(factors: &Factors, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    let count = integer::check_divisor_count(factors, context)?;
    let mut divisors = vec![Integer::from(1)];
    if !factors.is_empty() {
        step!(trace, "{} = {}", joined(factors, |_, exponent| formula!("({} + 1)", exponent)), ask(count);
            "count-divisors");
        note!(trace, "list-divisors");
    }
    let mut table = trace.labelled_rows();
    for (prime, exponent) in factors {
        let known = divisors.len();
        for power in (1..=*exponent).map(|exponent| Integer::from(prime.pow(exponent))) {
            context.poll()?;
            let products: Vec<Integer> = divisors[..known].iter().map(|divisor| (divisor * &power).into()).collect();
            row!(table, &power, ask(Value::list(&products)));
            divisors.extend(products);
        }
        divisors.order();
    }
    trace.show(table);
    Ok(divisors)
}

pub fn phi(n: &Integer, factors: &Factors, trace: &mut Trace) -> Integer {
    let phi = integer::phi(factors);
    let part = |prime: &Integer, exponent: u32| match exponent {
        1 => formula!("({} - 1)", prime),
        2 => formula!("{}·({} - 1)", prime, prime),
        _ => formula!("{}^{}·({} - 1)", prime, exponent - 1, prime),
    };
    if let [(_, 1)] = factors[..] {
        step!(trace, "φ({}) = {}", n, ask(&phi); "totient-of-prime");
    } else if !factors.is_empty() {
        step!(trace, "φ({}) = {} = {}", n, joined(factors, part), ask(&phi); formula!("φ(p^k) = p^(k-1)·(p - 1)"));
    }
    phi
}

pub fn sigma(factors: &Factors, power: u32, trace: &mut Trace) -> Integer {
    let mut sums = Vec::new();
    for (prime, exponent) in factors {
        let sum = integer::sigma(&[(prime.clone(), *exponent)], power);
        let terms = (0..=*exponent).map(|exponent| Integer::from(prime.pow(exponent * power)));
        step!(trace, "{} = {}", Hole::joined(terms, " + "), ask(&sum); "divisor-sum-of-power", prime, exponent = *exponent);
        sums.push(sum);
    }
    let product: Integer = sums.iter().product();
    if sums.len() > 1 {
        step!(trace, "{} = {}", Hole::joined(&sums, "·"), ask(&product); "multiplicative-function");
    }
    product
}

pub fn moebius(factors: &Factors, trace: &mut Trace) -> i32 {
    let value = integer::moebius_of(factors);
    match factors.iter().find(|(_, exponent)| *exponent > 1) {
        Some((prime, _)) => note!(trace, "moebius-square", prime, value = ask(value)),
        None => step!(trace, "μ = (-1)^{} = {}", factors.len(), ask(value); "moebius-square-free"),
    }
    value
}
