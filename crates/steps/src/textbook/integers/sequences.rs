//! Binomial coefficients, Fibonacci numbers, and square roots digit by digit.
//! Source: schoolbook; Knuth, TAOCP 1, §1.2.6 and §1.2.8.
//! Cost: k products for C(n, k); n sums or 3·log₂ n products for F(n); O(d²) digit operations for a root of d digits.

use algebra::integer::sequences;
use rug::ops::RemRounding;

use crate::prelude::*;

const MAX_FACTORS: u32 = 200;
/// Up to this index each Fibonacci number is written, and up to the next the doubled indices.
const MAX_ADDED: u32 = 30;
const MAX_DOUBLED: u32 = 10_000;
const MAX_ROOT_BITS: u32 = 400;

/// By the falling product, for any number or polynomial on top. `None` if that is too long.
pub fn binomial(top: &Value, k: &Integer, context: &Context, trace: &mut Trace) -> Result<Option<Value>> {
    let (mut k, natural) = (k.clone(), top.as_integer().filter(|n| **n >= 0));
    if k < 0 || natural.as_ref().is_some_and(|n| **n < k) {
        step!(trace, "C({}, {}) = {}", top, &k, ask(0); "cannot-choose-so-many");
        return Ok(Some(0.into()));
    }
    if let Some(others) = natural.map(|n| Integer::from(&*n - &k)).filter(|others| *others < k) {
        step!(trace, "C({}, {}) = C({}, {})", top, &k, top, ask(&others); formula!("C(n, k) = C(n, n - k)"));
        k = others;
    }
    let Some(count) = k.to_u32().filter(|&count| count <= MAX_FACTORS) else {
        beyond_hand(words!("by-factorial-formula"), trace);
        return Ok(None);
    };
    if count == 0 {
        step!(trace, "C({}, 0) = {}", top, ask(1); "one-empty-choice");
        return Ok(Some(1.into()));
    }
    let factors = (0..count).map(|index| top.subtract(&index.into(), context)).collect::<Result<Vec<_>>>()?;
    step!(trace, "C({}, {}) = ({})/{}!", top, count, series(&factors, "·", Value::clone), count; "falling-product", count);
    let (above, below) = (Value::product(factors, context)?, sequences::factorial(&k, context)?);
    let quotient = above.divide(&(&below).into(), context)?;
    step!(trace, "= {}/{}", ask(above), ask(below); "reason-multiply");
    step!(trace, "= {}", ask(&quotient); "reason-divide");
    Ok(Some(quotient))
}

/// F(n), or a number congruent to it. `None` if the numbers are too long.
pub fn fibonacci(n: &Integer, modulus: Option<&Integer>, trace: &mut Trace) -> Option<Integer> {
    let index = n.clone().abs();
    if index > MAX_DOUBLED && (modulus.is_none() || index.significant_bits() > u64::BITS) {
        beyond_hand(words!("by-doubling-formulas"), trace);
        return None;
    }
    let reduce = |n: Integer| modulus.into_iter().fold(n, RemRounding::rem_euc);
    if let Some(modulus) = modulus {
        note!(trace, "reduce-each-modulo", modulus);
    }
    let (mut current, mut next) = (Integer::new(), reduce(1.into()));
    if let Some(count) = index.to_u32().filter(|&count| count <= MAX_ADDED) {
        note!(trace, "fibonacci-rule");
        let mut cells = vec![Line::from(0)];
        for place in 1..=count {
            let sum = reduce(Integer::from(&current + &next));
            current = std::mem::replace(&mut next, sum);
            cells.push(if place > 1 { ask(&current).into() } else { (&current).into() });
        }
        let mut table = trace.labelled_rows();
        table.labelled(formula!("k"), 0..=count);
        table.labelled(formula!("F(k)"), cells);
        trace.show(table);
    } else {
        note!(trace, "fibonacci-doubling");
        let mut table = trace.table(&["k", "F(k)", "F(k + 1)"]);
        for bit in (0..index.significant_bits()).rev() {
            let even = reduce((Integer::from(&next * 2u8) - &current) * &current);
            let odd = reduce(current.square() + next.square());
            (current, next) = if index.get_bit(bit) { (odd.clone(), reduce(even + odd)) } else { (even, odd) };
            row!(table, Integer::from(&index >> bit), ask(&current), ask(&next));
        }
        trace.show(table);
    }
    if *n < 0 {
        current *= if n.is_even() { -1 } else { 1 };
        step!(trace, "F({}) = {}", n, ask(&current); formula!("F(-k) = (-1)^(k + 1)·F(k)"));
    }
    Some(current)
}

/// The whole part of the root of a number that is not negative.
pub fn square_root(n: &Integer, trace: &mut Trace) -> Integer {
    let mut root = Integer::new();
    if n.significant_bits() > MAX_ROOT_BITS {
        beyond_hand(words!("by-karatsuba-root"), trace);
        return n.clone().sqrt();
    } else if *n < 400 {
        root = (0..20).rfind(|root| root * root <= *n).unwrap_or(0).into();
    } else {
        note!(trace, "root-by-digits");
        let (mut table, mut rest) = (trace.table(&["c", "d", "(20·r + d)·d", "c - (20·r + d)·d", "r"]), Integer::new());
        for place in (0..n.to_string().len().div_ceil(2) as u32).rev() {
            let current = rest * 100u8 + (n / Integer::from(100).pow(place)) % 100u8;
            let product = |digit: u32| (root.clone() * 20u8 + digit) * digit;
            let digit = (0..10).rfind(|&digit| product(digit) <= current).unwrap_or(0);
            let taken = product(digit);
            (rest, root) = (Integer::from(&current - &taken), root * 10u8 + digit);
            row!(table, current, ask(digit), ask(taken), ask(&rest), &root);
        }
        trace.show(table);
    }
    let next = Integer::from(&root + 1u8);
    step!(trace, "{}^2 = {} ≤ {} < {} = {}^2", ask(&root), root.clone().square(), n, next.clone().square(), next;
        "between-squares");
    root
}
