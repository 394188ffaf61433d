//! Products of integers as convolutions of their digits. No factor is negative.
//! Source: Pollard (1971); one level of Schönhage and Strassen (1971), with plain modular products for its shifts.
//! Cost: O(n log n) modular products for n digits; for b bits, the second takes O(√b log b) of them, on O(√b) bits.

use algebra::classical::fourier::{fourier_prime, transform};
use algebra::integer::{primitive_root, radix};
use algebra::multimodular::CrtBasis;
use algebra::ring::WordRing;

use super::Radix;
use crate::prelude::*;

/// Some seconds.
const MAX_DIGITS: usize = 1 << 17;
const MAX_RECORDED_DIGITS: usize = 1 << 12;
const BITS_PER_DIGIT: usize = 32;

fn most_digits(trace: &Trace) -> usize {
    if trace.is_on() { MAX_RECORDED_DIGITS } else { MAX_DIGITS }
}

/// The cyclic convolution of two lists, for a root of unity whose order is their length.
fn convolve(
    ring: &Domain,
    root: &Scalar,
    lists: &[Vec<Integer>; 2],
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    let length = lists[0].len();
    let forward =
        |list: &[Integer]| transform(ring, &list.iter().map(|n| ring.integer(n)).collect::<Vec<_>>(), root, context);
    let (left, right) = (forward(&lists[0])?, forward(&lists[1])?);
    let products: Vec<Scalar> = left.iter().zip(&right).map(|(a, b)| ring.multiply(a, b)).collect();
    let scale = ring.reciprocal(&ring.small(length as i64), context)?;
    let back = transform(ring, &products, &ring.reciprocal(root, context)?, context)?;
    let result: Vec<Integer> = back.iter().map(|value| Integers.typed(&ring.multiply(value, &scale))).collect();
    let mut table = trace.table(&["j", "a_j", "b_j", "A_j", "B_j", "A_j·B_j", "c_j"]);
    let show = |scalar: &Scalar| Integers.typed(scalar);
    for j in 0..length {
        let [first, second] = [&lists[0][j], &lists[1][j]];
        row!(table, j, first, second, show(&left[j]), show(&right[j]), ask(show(&products[j])), &result[j]);
    }
    table.bars = vec![1, 3, 6];
    trace.show(table);
    Ok(result)
}

fn explain(trace: &mut Trace) {
    note!(trace, "transform-definition");
    note!(trace, "transform-convolution");
}

/// The digits of both numbers, lowest first, padded to a power of two that holds their convolution.
fn pieces(factors: [&Integer; 2], base: &Integer, context: &Context) -> Result<[Vec<Integer>; 2]> {
    let mut lists = [radix::digits(factors[0], base, context)?, radix::digits(factors[1], base, context)?];
    let length = (lists[0].len() + lists[1].len() - 1).next_power_of_two().max(2);
    for list in &mut lists {
        list.reverse();
        list.resize(length, Integer::new());
    }
    Ok(lists)
}

fn carried(mut convolution: Vec<Integer>, base: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    convolution.reverse();
    let product = radix::from_digits(&convolution, base, context)?;
    step!(trace, "∑ c_j·{}^j = {}", base, ask(&product); "add-with-carries");
    Ok(product)
}

/// Number-theoretic transforms modulo three primes, and the Chinese remainder theorem.
pub fn three_primes(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    [a, b].iter().try_for_each(|n| radix.check(n, most_digits(trace)))?;
    let base = Integer::from(radix.0);
    let lists = pieces([a, b], &base, context)?;
    let length = lists[0].len();
    let bound = Integer::from(radix.0 - 1).square() * length;
    let (mut floor, mut fields) = (bound.clone().root(3), Vec::new());
    for _ in 0..3 {
        floor = fourier_prime(length.ilog2().into(), &floor, context)?;
        fields.push(WordRing::new(floor.to_u64_wrapping()));
    }
    note!(trace, "transform-digits", radix = radix.0, length);
    explain(trace);
    note!(trace, "transform-bound", &bound, primes = Hole::joined(fields.iter().map(WordRing::modulus), ", "));
    note!(trace, "transform-primes", length);
    let mut images = Vec::new();
    for field in &fields {
        let generator = primitive_root(&field.modulus().into(), context)?.expect("a prime has a primitive root");
        let root = field.power(&field.integer(&generator), (field.modulus() - 1) / length as u64);
        heading!(trace, "transform-modulo", modulus = field.modulus(), root, length);
        images.push(convolve(&Domain::Word(*field), &field.scalar(root), &lists, context, trace)?);
    }
    heading!(trace, "transform-recombine");
    let (basis, mut table) = (CrtBasis::new(&fields), table!(trace, "j", label!("column-residues"), "c_j"));
    let convolution = (0..length).map(|j| {
        let value = basis.combine(|index| images[index][j].to_u64_wrapping());
        row!(table, j, Value::tuple(images.iter().map(|image| &image[j])), ask(&value));
        value
    });
    let convolution = convolution.collect();
    trace.show(table);
    carried(convolution, &base, context, trace)
}

/// Schönhage and Strassen's method: modulo 2^n + 1, a power of 2 is a root of unity.
pub fn schonhage(a: &Integer, b: &Integer, _: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    [a, b].iter().try_for_each(|n| Radix(2).check(n, most_digits(trace) * BITS_PER_DIGIT))?;
    let bits = (a.significant_bits() + b.significant_bits()).max(1);
    let piece_bits = bits.div_ceil(bits.isqrt().next_power_of_two());
    let base = Integer::from(1) << piece_bits;
    let lists = pieces([a, b], &base, context)?;
    let length = lists[0].len() as u32;
    let exponent = (2 * piece_bits + length.ilog2()).next_multiple_of(length / 2);
    let ring = Domain::modular(&((Integer::from(1) << exponent) + 1));
    let shift = 2 * exponent / length;
    note!(trace, "schoenhage-pieces", bits = piece_bits, length);
    explain(trace);
    note!(trace, "schoenhage-modulus", length, bits = 2 * piece_bits, exponent);
    note!(trace, "schoenhage-root", shift, length);
    let convolution = convolve(&ring, &ring.integer(&(Integer::from(1) << shift)), &lists, context, trace)?;
    carried(convolution, &base, context, trace)
}
