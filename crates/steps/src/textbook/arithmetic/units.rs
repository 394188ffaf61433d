//! The squares and the generators among the units modulo m, and an element of a given order in a finite ring.
//! Source: Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, §2.8 and §3.1.
//! Cost: m/2 squares; φ(m) powers; for an order n, its factors and a power for each of them and each candidate.

use algebra::integer::{functions, word_gcd};

use crate::prelude::*;
use crate::textbook::integers::{factoring, orders};

/// The lists are written for a modulus up to this.
const HAND_MODULUS: u64 = 250;
/// Up to this order, all powers of a root of unity are searched for the least of that order.
const MAX_SEARCHED_ORDER: u64 = 1_000_000;
/// Up to this order, those powers are written.
const HAND_ORDER: u64 = 100;

/// The squares modulo a positive number, ascending: all of them, or those of the units.
pub fn squares(modulus: &Integer, only_units: bool, context: &Context, trace: &mut Trace) -> Result<Vec<u64>> {
    let Some(m) = modulus.to_u64().filter(|&m| m <= HAND_MODULUS && trace.is_on()) else {
        beyond_hand(words!("by-marking-squares"), trace);
        return functions::squares_modulo(modulus, only_units, context);
    };
    note!(trace, "square-half", only_units, m, half = m / 2);
    let (mut table, mut squares) = (table!(trace, "k", "k^2", formula!("k^2 mod {}", m)), Vec::new());
    for root in (0..=m / 2).filter(|&root| !only_units || word_gcd(root, m) == 1) {
        row!(table, root, root * root, ask(root * root % m));
        squares.push(root * root % m);
    }
    trace.show(table);
    squares.order();
    squares.dedup();
    Ok(squares)
}

/// All of them for a positive modulus, ascending.
pub fn primitive_roots(modulus: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<u64>> {
    let Some(m) = modulus.to_u64().filter(|&m| m <= HAND_MODULUS && trace.is_on()) else {
        beyond_hand(words!("by-powers-of-generator"), trace);
        return functions::primitive_roots(modulus, context);
    };
    let Some(generator) = orders::primitive_root(modulus, context, trace)? else {
        note!(trace, "units-not-cyclic");
        return Ok(Vec::new());
    };
    let (generator, order) = (generator.to_u64_wrapping(), (0..m).filter(|&a| word_gcd(a, m) == 1).count() as u64);
    if m <= 2 {
        return Ok(vec![generator]);
    }
    note!(trace, "powers-of-same-order", base = generator, order);
    let (mut table, mut power, mut roots) = (table!(trace, "k", formula!("{}^k mod {}", generator, m)), 1, Vec::new());
    for exponent in 1..=order {
        power = power * generator % m;
        if word_gcd(exponent, order) == 1 {
            row!(table, exponent, if exponent > 1 { ask(power) } else { power.into() });
            roots.push(power);
        }
    }
    trace.show(table);
    roots.order();
    Ok(roots)
}

/// An element of order n in a finite field or in Z/m, if there is one: the least power of that order of the first
/// that is found. In a field, every element of that order is such a power.
pub fn of_order(ring: &Domain, n: &Integer, context: &Context, trace: &mut Trace) -> Result<Option<Scalar>> {
    let show = |element: &Scalar| Value::element(ring, element.clone());
    let exponent = if field::is_field(ring, context)? {
        let units = ring.size() - 1u32;
        note!(trace, "units-are-cyclic", order = ask(&units));
        units
    } else {
        let exponent = functions::carmichael(&integer::factor(&ring.characteristic(), context)?);
        note!(trace, "orders-divide-carmichael", m = ring.characteristic(), exponent = ask(&exponent));
        exponent
    };
    if !exponent.is_divisible(n) {
        step!(trace, "{} ∤ {}", n, &exponent);
        return Ok(None);
    }
    let cofactor = Integer::from(&exponent / n);
    step!(trace, "{}/{} = {}", &exponent, n, ask(&cofactor));
    if *n == 1 {
        return Ok(Some(ring.one()));
    }
    let factors = factoring::summarized(n, context, trace)?;
    let tests: Vec<Integer> = factors.iter().map(|(prime, _)| (n / prime).into()).collect();
    note!(trace, "unity-test", &cofactor, n);
    let mut table = table!(trace, "c", formula!("ω = c^{}", &cofactor));
    table.headers.extend(tests.iter().map(|test| formula!("ω^{}", test)).chain([Line::blank()]));
    // The powers of an element of the prime field stay in it.
    let mut index = if ring.degree() > 1 { ring.characteristic() } else { 2.into() };
    let root = loop {
        context.poll()?;
        let candidate = ring.element(&index);
        index += 1;
        if ring.inverse(&candidate).is_none() {
            continue;
        }
        let root = ring.try_power(&candidate, &cofactor, context)?;
        let powers = tests.iter().map(|test| ring.try_power(&root, test, context)).collect::<Result<Vec<_>>>()?;
        let is_found = !powers.iter().any(|power| ring.is_one(power));
        let verdict = if is_found { words!("cell-has-order", n) } else { words!("cell-smaller-order") };
        let cells = std::iter::once(&root).chain(&powers).map(|element| Line::from(ask(show(element))));
        table.labelled(show(&candidate), cells.chain([verdict]));
        if is_found {
            break root;
        }
    };
    trace.show(table);
    let Some(order) = n.to_u64().filter(|order| (3..=MAX_SEARCHED_ORDER).contains(order)) else {
        return Ok(Some(root));
    };
    note!(trace, "powers-of-same-order", base = show(&root), order);
    let mut table = Table::new(trace.is_on() && order <= HAND_ORDER, vec![formula!("k"), formula!("ω^k")]);
    let (mut least, mut power) = (root.clone(), root.clone());
    row!(table, 1, show(&root));
    for exponent in 2..order {
        context.poll()?;
        power = ring.multiply(&power, &root);
        if word_gcd(exponent, order) == 1 {
            row!(table, exponent, ask(show(&power)));
            if power.compare(&least).is_lt() {
                least = power.clone();
            }
        }
    }
    trace.show(table);
    note!(trace, "least-of-them", least = show(&least));
    Ok(Some(least))
}
