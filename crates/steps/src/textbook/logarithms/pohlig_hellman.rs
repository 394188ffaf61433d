//! A logarithm modulo each prime power of the order, a digit at a time, and the Chinese remainder theorem.
//! Source: Pohlig and Hellman (1978); Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, 3.63.
//! Cost: for each q^e in the order n, e digits of O(log n + √q) operations.

use algebra::congruence::{Class, intersect};
use algebra::integer::{Factors, expand};

use super::{Taught, baby_giant};
use crate::prelude::*;
use crate::textbook::integers::factoring;

/// A subgroup up to this order is listed, and a digit is read off the list.
const MAX_LISTED: u32 = 24;

/// The base has an order with these factors, and the power of the target to it is the identity.
pub fn logarithm<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    factors: &Factors,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    let (order, mut class) = (expand(factors), Class::everything(&Integers));
    if !factors.is_empty() {
        factoring::state(&order, factors, trace);
        note!(trace, "pohlig-hellman-plan");
    }
    for (prime, exponent) in factors {
        let Some(part) = modulo_prime_power(group, [base, target], &order, (prime, *exponent), trace)? else {
            note!(trace, "pohlig-hellman-no-digit");
            return Ok(None);
        };
        class = intersect(&Integers, &class, &part, group.context())?.expect("the moduli are coprime");
    }
    if factors.len() > 1 {
        heading!(trace, "pohlig-hellman-join");
        step!(trace, "x ≡ {} (mod {})", ask(&class.residue), &order; "pohlig-hellman-remainders");
    }
    Ok(Some(class.residue))
}

fn modulo_prime_power<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    order: &Integer,
    (prime, exponent): (&Integer, u32),
    trace: &mut Trace,
) -> Result<Option<Class<Integer>>> {
    let (modulus, mut cofactor) = (Integer::from(prime.pow(exponent)), Integer::from(order / prime));
    let (root, [g, h, gamma]) = (group.raised(base, &cofactor)?, [formula!("g"), formula!("h"), formula!("γ")]);
    heading!(trace, "pohlig-hellman-part", &modulus);
    step!(trace, "γ = {} = {}", group.power_line(g.clone(), &cofactor), ask(group.show(&root)); "pohlig-hellman-root", prime);
    let count = prime.to_u32().filter(|&count| count <= MAX_LISTED).unwrap_or(0);
    let powers = (0..count).map(|digit| group.raised(&root, digit)).collect::<Result<Vec<_>>>()?;
    if powers.len() > 2 {
        let mut table = table!(trace, "d", group.column(group.power_line(gamma.clone(), formula!("d"))));
        for (digit, power) in powers.iter().enumerate() {
            row!(table, digit, if digit > 1 { ask(group.show(power)) } else { group.show(power).into() });
        }
        trace.show(table);
    }
    let rest = if G::IS_ADDITIVE { formula!("h - x·g") } else { formula!("{}·{}^-x", h, g) };
    let test = group.power_line(rest, formula!("m"));
    note!(trace, "pohlig-hellman-digits", test = test.clone(), power = group.power_line(gamma, formula!("d")), prime);
    let mut table = table!(trace, "x", "m", group.column(test), "d");
    let (mut known, mut place, mut terms) = (Integer::ZERO, Integer::from(1), Vec::new());
    for index in 0..exponent {
        let rest = group.times(target, &group.raised(base, order - known.clone())?)?;
        let power = group.raised(&rest, &cofactor)?;
        let digit = match count {
            0 => trace.nested(|trace| baby_giant::logarithm(group, [&root, &power], prime, trace))?,
            _ => powers.iter().position(|listed| *listed == power).map(Integer::from),
        };
        let cell = digit.as_ref().map_or_else(Line::blank, |digit| ask(digit).into());
        row!(table, &known, &cofactor, ask(group.show(&power)), cell);
        let Some(digit) = digit else {
            trace.show(table);
            return Ok(None);
        };
        terms.push(if index == 0 { Line::from(&digit) } else { formula!("{}·{}", &digit, &place) });
        known += digit * &place;
        (place, cofactor) = (place * prime, cofactor / prime);
    }
    trace.show(table);
    match exponent {
        1 => step!(trace, "x ≡ {} (mod {})", &known, &modulus),
        _ => step!(trace, "x ≡ {} ≡ {} (mod {})", series(&terms, " + ", Line::clone), ask(&known), &modulus),
    }
    Ok(Some(Class { residue: known, modulus }))
}
