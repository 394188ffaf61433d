//! The tests of Fermat, and of Solovay and Strassen, which a few composites pass.
//! Source: Solovay and Strassen (1977); Crandall and Pomerance, Prime Numbers, §3.4 and §3.5.
//! Cost: a modular power for each base.

use algebra::integer::{is_prime, power_modulo};
use rug::ops::RemRounding;

use crate::prelude::*;

const DEFAULT_BASES: [u32; 5] = [2, 3, 5, 7, 11];

/// The chosen bases, or else the first primes below n. A multiple of n says nothing, so it is left out.
pub fn usable_bases(n: &Integer, chosen: &[Integer], trace: &mut Trace) -> Vec<Integer> {
    if chosen.is_empty() {
        return DEFAULT_BASES.into_iter().filter(|base| base < n).map(Integer::from).collect();
    }
    let (multiples, usable): (Vec<_>, Vec<_>) = chosen.iter().cloned().partition(|base| base.is_divisible(n));
    for base in multiples {
        note!(trace, "base-is-multiple", base, n);
    }
    usable
}

pub fn verdict(passes: bool) -> Line {
    if passes { words!("cell-passes") } else { words!("cell-fails") }
}

/// With chosen bases the answer is whether n passes them. With none chosen it is whether n is prime.
fn conclude(
    n: &Integer,
    witness: Option<Integer>,
    chosen: &[Integer],
    context: &Context,
    trace: &mut Trace,
) -> Result<bool> {
    if let Some(base) = witness {
        note!(trace, "miller-rabin-witness", base, n);
        return Ok(false);
    }
    note!(trace, "probable-prime", n);
    if !chosen.is_empty() {
        return Ok(true);
    }
    let is_prime = is_prime(n, context)?;
    note!(trace, "settled-by-stronger-test", n, is_prime);
    Ok(is_prime)
}

pub fn fermat(n: &Integer, chosen: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    note!(trace, "fermat-test-condition", n);
    let (exponent, mut witness) = (Integer::from(n - 1), None);
    let mut table = trace.table(&["a", "a^(n - 1) mod n", ""]);
    for base in usable_bases(n, chosen, trace) {
        context.poll()?;
        let power = power_modulo(&base, &exponent, n, context)?;
        row!(
            table,
            &base,
            ask(&power).found_modulo(formula!("{}^{}", &base, &exponent), n.into()),
            verdict(power == 1)
        );
        if power != 1 {
            witness = Some(base);
            break;
        }
    }
    trace.show(table);
    conclude(n, witness, chosen, context, trace)
}

pub fn solovay_strassen(n: &Integer, chosen: &[Integer], context: &Context, trace: &mut Trace) -> Result<bool> {
    if n.is_even() {
        note!(trace, "only-even-prime");
        return Ok(*n == 2);
    }
    note!(trace, "solovay-condition", n);
    let (exponent, mut witness) = (Integer::from(n >> 1), None);
    let mut table = trace.table(&["a", "a^((n - 1)/2) mod n", "(a/n)", ""]);
    for base in usable_bases(n, chosen, trace) {
        context.poll()?;
        let (power, symbol) = (power_modulo(&base, &exponent, n, context)?, base.jacobi(n));
        let passes = symbol != 0 && power == Integer::from(symbol).rem_euc(n);
        let work = formula!("{}^{}", &base, &exponent);
        let hint = words!("move-jacobi-symbol", &base, n);
        row!(table, &base, ask(&power).found_modulo(work, n.into()), ask(symbol).hinted(hint), verdict(passes));
        if !passes {
            witness = Some(base);
            break;
        }
    }
    trace.show(table);
    conclude(n, witness, chosen, context, trace)
}
