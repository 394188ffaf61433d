//! The methods for products of integers, and the product by residues.
//! Source: Knuth, TAOCP 2, §4.3.2.
//! Cost: O(b²) bit operations by residues, for b bits.

use algebra::congruence::Class;

use super::karatsuba::{self, Third};
use super::{Radix, columns, negacyclic, remainders, transforms};
use crate::prelude::*;
use crate::textbook::moduli::{self, Chosen};

/// Garner's method takes bits² steps, and its table as much memory.
const MAX_MODULAR_BITS: usize = 200_000;
const MAX_RECORDED_MODULAR_BITS: usize = 10_000;

/// No factor is negative.
pub type Multiply = fn([&Integer; 2], Radix, &Chosen, &Context, &mut Trace) -> Result<Integer>;

pub const METHODS: [Method<Multiply>; 7] = [SCHOOL, KARATSUBA, DIFFERENCES, MODULAR, NTT, SCHONHAGE, NEGACYCLIC];
pub const SCHOOL: Method<Multiply> =
    Method::new("school", key!("method-partial-products"), |[a, b], radix, _, context, trace| {
        columns::multiply(a, b, radix, context, trace)
    });
pub const KARATSUBA: Method<Multiply> =
    Method::new("karatsuba", key!("method-karatsuba"), |factors, radix, _, context, trace| {
        karatsuba::multiply(factors, Third::Sums, radix, context, trace)
    });
pub const DIFFERENCES: Method<Multiply> =
    Method::new("differences", key!("method-karatsuba-differences"), |factors, radix, _, context, trace| {
        karatsuba::multiply(factors, Third::Differences, radix, context, trace)
    });
pub const MODULAR: Method<Multiply> = Method::new("modular", key!("method-product-by-residues"), modular);
pub const NTT: Method<Multiply> = Method::new("ntt", key!("method-transforms-modulo"), transforms::modulo_primes);
pub const SCHONHAGE: Method<Multiply> = Method::new("schonhage", key!("method-schoenhage"), transforms::schonhage);
pub const NEGACYCLIC: Method<Multiply> = Method::new("negacyclic", key!("method-negacyclic"), negacyclic::multiply);

/// The product of factors of any sign, by a method for their magnitudes.
pub fn signed(
    [a, b]: [Integer; 2],
    method: Multiply,
    radix: Radix,
    chosen: &Chosen,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    let (is_negative, has_sign) = ((a < 0) != (b < 0), a < 0 || b < 0);
    let (a, b) = (a.abs(), b.abs());
    if has_sign {
        note!(trace, "multiply-without-signs", is_negative, &a, &b);
    }
    let product = method([&a, &b], radix, chosen, context, trace)?;
    Ok(if is_negative { -product } else { product })
}

/// Multiplies the residues modulo the chosen moduli or the first primes, and recombines them.
fn modular([a, b]: [&Integer; 2], _: Radix, chosen: &Chosen, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let most = if trace.is_on() { MAX_RECORDED_MODULAR_BITS } else { MAX_MODULAR_BITS };
    [a, b].iter().try_for_each(|n| Radix(2).check(n, most))?;
    let bits = (a.significant_bits() + b.significant_bits()).max(1);
    heading!(trace, "multiply-residues");
    let moduli = if chosen.moduli.is_empty() {
        note!(trace, "primes-for-product", bits);
        moduli::first_primes(&(Integer::from(1) << bits))
    } else {
        let range: Integer = chosen.moduli.iter().product();
        if range <= Integer::from(a * b) {
            return Err(error!(Undefined, "moduli-below-product", range, bits));
        }
        step!(trace, "M = {} = {}", Hole::joined(&chosen.moduli, "·"), ask(&range); "range-holds-product");
        chosen.moduli.clone()
    };
    let mut table = table!(trace, "m", formula!("{} mod m", a), formula!("{} mod m", b), label!("column-product-mod"));
    let mut classes = Vec::new();
    for modulus in moduli {
        context.poll()?;
        let [left, right] = [a, b].map(|n| Integer::from(n % &modulus));
        let residue = Integer::from(&left * &right) % &modulus;
        row!(table, &modulus, ask(left), ask(right), ask(&residue));
        classes.push(Class { residue, modulus });
    }
    trace.show(table);
    heading!(trace, "recombine-by-garner");
    Ok(remainders::garner(&Board::integers(context), &classes, &Symbol::new("c"), trace)?.residue)
}
