//! Sums of two squares, by trial or from the prime factors, and sums of four.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §20.1 and §20.10.
//! Cost: √(n/2) square roots; or the factors of n, and two products for each way and each prime.

use algebra::diophantine::{Point, squares};

use crate::prelude::*;
use crate::textbook::integers::factoring;

/// For a positive number.
type Search = fn(&Integer, &Context, &mut Trace) -> Result<Vec<Point>>;

pub const METHODS: [Method<Search>; 2] = [
    Method::new("trial", key!("method-squares-trial"), by_trial),
    Method::new("factors", key!("method-squares-factors"), by_factors),
];

/// Up to here, trial has at most 15 rows.
pub const HAND_TRIAL: u32 = 400;
const MAX_TRIAL: u64 = 100_000_000_000_000;
/// The ways times the prime factors.
const MAX_PRODUCTS: f64 = 1e6;
/// Of the squares that are too large for a sum of four, so many are written.
const MAX_REJECTED: u32 = 8;

fn by_trial(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Point>> {
    let n = n.to_u64().filter(|&n| n <= MAX_TRIAL).ok_or_else(|| too_many_products(METHODS[0].name))?;
    note!(trace, "try-smaller-square", n, last = (n / 2).isqrt());
    let (mut table, mut ways) = (table!(trace, "a", formula!("{} - a^2", n), "b"), Vec::new());
    for a in 0..=(n / 2).isqrt() {
        context.poll()?;
        let rest = n - a * a;
        let root = Some(rest.isqrt()).filter(|b| b * b == rest);
        row!(table, a, ask(rest), root.map_or_else(Line::blank, |b| ask(b).into()));
        ways.extend(root.map(|b| [a.into(), b.into()]));
    }
    trace.show(table);
    Ok(ways)
}

fn sum_of_squares(roots: &[Integer], hole: fn(Value) -> Hole) -> Hole {
    Hole::joined(roots.iter().map(|root| formula!("{}^2", hole(root.into()))), " + ")
}

fn by_factors(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Point>> {
    if *n == 1 {
        return by_trial(n, context, trace);
    }
    let factors = factoring::summarized(n, context, trace)?;
    if let Some((prime, _)) = factors.iter().find(|(prime, exponent)| prime.mod_u(4) == 3 && exponent % 2 == 1) {
        note!(trace, "two-squares-impossible", prime = ask(prime));
        return Ok(Vec::new());
    }
    let (split, others): (Vec<_>, Vec<_>) = factors.into_iter().partition(|(prime, _)| prime.mod_u(4) == 1);
    let count: f64 = split.iter().map(|(_, exponent)| f64::from(*exponent) + 1.0).product();
    if count * split.iter().map(|(_, exponent)| f64::from(*exponent)).sum::<f64>() > MAX_PRODUCTS {
        return Err(too_many_products(METHODS[1].name));
    }
    let mut primes = Vec::new();
    for (prime, exponent) in
        split.iter().cloned().chain(n.find_one(0).filter(|twos| twos % 2 == 1).map(|_| (2.into(), 1)))
    {
        let pair = squares::of_prime(&prime, context)?;
        step!(trace, "{} = {}", &prime, sum_of_squares(&pair, ask));
        primes.extend(std::iter::repeat_n((prime, pair), exponent as usize));
    }
    if primes.len() > 1 {
        note!(trace, "two-squares-identity");
    }
    let (mut product, first) = primes.first().cloned().unwrap_or((1.into(), [0.into(), 1.into()]));
    let mut ways = vec![first];
    for (prime, pair @ [c, d]) in primes.iter().skip(1) {
        product *= prime;
        let mut next = Vec::new();
        for way @ [a, b] in &ways {
            context.poll()?;
            let pairs = [d.clone(), -d.clone()].map(|d| [Integer::from(a * c) - b * &d, d * a + b * c]);
            let mut pairs = pairs.map(squares::ordered).to_vec();
            pairs.dedup();
            let sums = || Hole::joined(pairs.iter().map(|pair| sum_of_squares(pair, ask)), " = ");
            step!(
                trace,
                "{} = ({})·({}) = {}",
                &product,
                sum_of_squares(way, Hole::from),
                sum_of_squares(pair, Hole::from),
                sums()
            );
            next.extend(pairs);
        }
        next.order();
        next.dedup();
        ways = next;
    }
    let scale: Integer = others.iter().map(|(prime, exponent)| Integer::from(prime.pow(exponent / 2))).product();
    if scale != 1 {
        note!(trace, "two-squares-scale", scale = ask(&scale));
    }
    Ok(ways.into_iter().map(|way| way.map(|root| root * &scale)).collect())
}

/// Shows how the squares of a sum of four, ascending, are taken from the largest down.
pub fn explain_four(n: &Integer, roots: &[Integer; 4], trace: &mut Trace) {
    note!(trace, "four-squares-rule");
    let mut rest = n.clone();
    for (place, root) in roots.iter().enumerate().skip(2).rev() {
        let excess = (Integer::from(rest.sqrt_ref()) - root).to_u32();
        // Beyond a word, a square may have been passed over only because its rest is hard to factor.
        for step in (1..=excess.filter(|&excess| excess <= MAX_REJECTED && n.to_u64().is_some()).unwrap_or(0)).rev() {
            let larger = Integer::from(root + step);
            step!(trace, "{} - {}^2 = {}", &rest, &larger, rest.clone() - &larger * &larger;
                if place == 3 { words!("no-sum-of-three") } else { words!("no-sum-of-two") });
        }
        let next = rest.clone() - root * root;
        step!(trace, "{} - {}^2 = {}", &rest, ask(root), ask(&next));
        rest = next;
    }
    step!(trace, "{} = {}", rest, sum_of_squares(&roots[..2], ask));
    step!(trace, "{} = {}", n, sum_of_squares(roots, Hole::from));
}
