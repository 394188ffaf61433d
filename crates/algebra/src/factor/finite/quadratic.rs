//! Square roots in GF(p^n) for an odd p, without a power of n digits.
//! Source: Doliskani and Schost, Taking roots over high extensions of finite fields (2014).
//! Cost: O(log n) modular compositions in degree n, and a square root modulo p.

use kernel::{Context, Result};

use super::composition::ModularComposition;
use crate::extension::{FiniteField, Quotient};
use crate::integer::tonelli;
use crate::ring::{Direct, Ring, WordRing};
use crate::upoly::{Dense, Univariate};

/// From this degree of the field, the formula beats splitting a quadratic.
pub const LEAST_DEGREE: usize = 8;

type Field = Quotient<WordRing>;

/// For a root r of the square, r^(q − 1) and trace(r)/r. They are a product and a sum over the conjugates of
/// r^(p − 1), whose number doubles at each step.
fn symbol_and_trace(field: &Field, square: &Dense<u64>, context: &Context) -> Result<[Dense<u64>; 2]> {
    let (ring, prime, degree) = (field.polynomials(), field.characteristic(), field.degree());
    let (ratio, modulus) =
        (field.try_power(square, &(prime.clone() >> 1), context)?, ring.prepare(field.modulus(), context)?);
    let conjugate = |a: &Dense<u64>| field.try_power(a, &prime, context);
    let (mut image, mut product, mut sum) = (conjugate(&field.generator())?, ratio.clone(), field.one());
    for bit in (0..degree.ilog2()).rev() {
        let frobenius = ModularComposition::new(ring, &image, (&modulus, degree), 3, context)?;
        let apply = |a: &Dense<u64>| frobenius.apply(ring, a, &modulus, context);
        sum = field.add(&sum, &field.multiply(&product, &apply(&sum)?));
        (image, product) = (apply(&image)?, field.multiply(&product, &apply(&product)?));
        if degree >> bit & 1 == 1 {
            sum = field.add(&field.one(), &field.multiply(&ratio, &conjugate(&sum)?));
            (image, product) = (conjugate(&image)?, field.multiply(&ratio, &conjugate(&product)?));
        }
    }
    Ok([product, sum])
}

/// The trace of a root lies in the prime field, where its square is known. A random factor keeps it from being 0.
fn square_root(field: &Field, square: &Dense<u64>, context: &Context) -> Result<Option<Dense<u64>>> {
    let mut random = context.random(0);
    while !square.is_zero() {
        let factor = field.random(&mut random);
        let scaled = field.multiply(square, &field.power(&factor, 2));
        let [symbol, ratio] = symbol_and_trace(field, &scaled, context)?;
        if !factor.is_zero() && !field.is_one(&symbol) {
            return Ok(None);
        }
        if let [below] = field.multiply(&scaled, &field.power(&ratio, 2)).coefficients() {
            let trace = field.integer(&tonelli::square_root(&(*below).into(), &field.characteristic(), context)?);
            return field.divide_by_unit(&trace, &field.multiply(&ratio, &factor), context).map(Some);
        }
    }
    Ok(Some(field.zero()))
}

/// The distinct roots of a·x² + b·x + c, in no set order.
pub fn roots(field: &Field, [c, b, a]: &[Dense<u64>; 3], context: &Context) -> Result<Vec<Dense<u64>>> {
    let discriminant = field.subtract(&field.power(b, 2), &field.multiply(&field.small(4), &field.multiply(a, c)));
    let Some(root) = square_root(field, &discriminant, context)? else { return Ok(Vec::new()) };
    let scale = field.reciprocal(&field.add(a, a), context)?;
    let mut roots =
        Vec::from([field.negate(&root), root].map(|root| field.multiply(&field.subtract(&root, b), &scale)));
    roots.dedup();
    Ok(roots)
}
