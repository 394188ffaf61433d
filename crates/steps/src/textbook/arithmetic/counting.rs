//! Counting the primes up to n: by the sieve of Eratosthenes, or by Legendre's inclusion and exclusion.
//! Source: Crandall and Pomerance, Prime Numbers, §3.2 and §3.7.
//! Cost: O(n log log n) crossings; Legendre's sum has O(n) terms.

use crate::prelude::*;
use crate::textbook::integers::sieve;

/// For n ≥ 2.
type Count = fn(u64, &Context, &mut Trace) -> Result<u64>;

pub const METHODS: [Method<Count>; 2] = [
    Method::new("sieve", key!("method-count-by-sieve"), by_sieve),
    Method::new("legendre", key!("method-count-by-legendre"), by_inclusion),
];

/// Up to here the table of the sieve has at most 65 rows.
pub const HAND_LIMIT: u64 = 100_000;
const MAX_SIEVED: u64 = 100_000_000;
const MAX_INCLUDED: u64 = 10_000_000;

fn by_sieve(n: u64, context: &Context, trace: &mut Trace) -> Result<u64> {
    if trace.is_on()
        && let Some(primes) = sieve::between(&2.into(), &n.into(), trace)
    {
        return Ok(primes.len() as u64);
    }
    if n > MAX_SIEVED {
        return Err(too_many_products(METHODS[0].name));
    }
    context.check_bytes(n as f64)?;
    note!(trace, "sieve-rule", first = 2, last = n, root = n.isqrt());
    let mut table = table!(trace, "p", label!("column-crossed-out"), label!("column-numbers-left"));
    let (mut is_crossed, mut left) = (vec![false; n as usize + 1], n - 1);
    for prime in 2..=n.isqrt() as usize {
        context.poll()?;
        if !is_crossed[prime] {
            let multiples = is_crossed[prime * prime..].iter_mut().step_by(prime);
            let count: u64 = multiples.map(|mark| u64::from(!std::mem::replace(mark, true))).sum();
            left -= count;
            row!(table, prime, count, ask(left).found_by(formula!("{} - {}", left + count, count)));
        }
    }
    trace.show(table);
    note!(trace, "sieve-leaves", count = left);
    Ok(left)
}

fn by_inclusion(n: u64, context: &Context, trace: &mut Trace) -> Result<u64> {
    if n > MAX_INCLUDED {
        return Err(too_many_products(METHODS[1].name));
    }
    let primes: Vec<u64> = integer::primes().take_while(|&prime| prime <= n.isqrt()).collect();
    if primes.is_empty() {
        return by_sieve(n, context, trace);
    }
    note!(trace, "inclusion-rule", n, primes = series(&primes, ", ", |&prime| prime));
    // Each product of some primes, and where those that may extend it start.
    let (mut products, mut sums) = (vec![(1, 0)], vec![n]);
    loop {
        context.poll()?;
        let extended = |&(product, first): &(u64, usize)| {
            let longer = primes[first..].iter().zip(first + 1..).map(move |(prime, next)| (product * prime, next));
            longer.take_while(|&(product, _)| product <= n)
        };
        products = products.iter().flat_map(extended).collect();
        if products.is_empty() {
            break;
        }
        let sum: u64 = products.iter().map(|(product, _)| n / product).sum();
        step!(trace, "{} = {}", series(&products, " + ", |&(product, _)| formula!("⌊{}/{}⌋", n, product)), ask(sum);
            "inclusion-level", count = sums.len());
        sums.push(sum);
    }
    let left = sums.iter().rev().fold(0, |rest, &sum| sum as i64 - rest) as u64;
    let signed = sums.iter().enumerate().map(|(level, &sum)| match level {
        0 => Line::from(sum),
        _ if level % 2 == 1 => formula!("- {}", sum),
        _ => formula!("+ {}", sum),
    });
    step!(trace, "{} = {}", Hole::joined(signed, " "), ask(left); "inclusion-survivors");
    let count = left - 1 + primes.len() as u64;
    step!(trace, "{} - 1 + {} = {}", left, primes.len(), ask(count); "inclusion-corrected");
    Ok(count)
}
