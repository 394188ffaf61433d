//! Products of integers as convolutions of their digits. No factor is negative.
//! Source: Pollard (1971); one level of Schönhage and Strassen (1971), with plain modular products for its shifts.
//! Cost: O(n log n) modular products for n digits; for b bits, the second takes O(√b log b) of them, on O(√b) bits.

use algebra::classical::fourier::{fourier_prime, transform};
use algebra::integer::radix;

use super::Radix;
use crate::prelude::*;
use crate::textbook::moduli::{self, Chosen, Root};

/// Some seconds.
const MAX_DIGITS: usize = 1 << 17;
const MAX_RECORDED_DIGITS: usize = 1 << 12;
const BITS_PER_DIGIT: usize = 32;
const COLUMNS: [&str; 7] = ["j", "a_j", "b_j", "A_j", "B_j", "A_j·B_j", "c_j"];

fn most_digits(trace: &Trace) -> usize {
    if trace.is_on() { MAX_RECORDED_DIGITS } else { MAX_DIGITS }
}

/// Refuses factors that are too long to be cut into pieces of many bits.
pub(super) fn check_bits(factors: [&Integer; 2], trace: &Trace) -> Result<()> {
    factors.iter().try_for_each(|n| Radix(2).check(n, most_digits(trace) * BITS_PER_DIGIT))
}

/// The cyclic convolution of two lists, for a root of unity whose order is their length.
pub(super) fn convolve(
    Root { ring, element: root, .. }: &Root,
    lists: &[Vec<Integer>; 2],
    columns: [&'static str; 7],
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
    let mut table = trace.table(&columns);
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

/// The digits of both numbers, lowest first, and how many terms their convolution has, which is at least 2.
fn pieces([a, b]: [&Integer; 2], base: &Integer, context: &Context) -> Result<([Vec<Integer>; 2], usize)> {
    let mut lists = [radix::digits(a, base, context)?, radix::digits(b, base, context)?];
    lists.iter_mut().for_each(|list| list.reverse());
    let count = (lists[0].len() + lists[1].len() - 1).max(2);
    Ok((lists, count))
}

fn pad(lists: &mut [Vec<Integer>; 2], length: usize) {
    lists.iter_mut().for_each(|list| list.resize(length, Integer::new()));
}

fn carried(mut convolution: Vec<Integer>, base: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    convolution.reverse();
    let product = radix::from_digits(&convolution, base, context)?;
    step!(trace, "∑ c_j·{}^j = {}", base, ask(&product); "add-with-carries");
    Ok(product)
}

/// Number-theoretic transforms modulo the chosen moduli or three primes, and the Chinese remainder theorem.
pub fn modulo_primes(
    factors: [&Integer; 2],
    radix: Radix,
    chosen: &Chosen,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    factors.iter().try_for_each(|n| radix.check(n, most_digits(trace)))?;
    let base = Integer::from(radix.0);
    let (mut lists, count) = pieces(factors, &base, context)?;
    let terms = lists[0].len().min(lists[1].len());
    let [first, second] = lists.each_ref().map(|list| list.iter().max().cloned().unwrap_or_default());
    let (bound, mut moduli) = (Integer::from(&first * &second) * terms, chosen.moduli.clone());
    while chosen.moduli.is_empty() && moduli.len() < 3 {
        let floor = moduli.last().cloned().unwrap_or_else(|| bound.clone().root(3));
        moduli.push(fourier_prime(count.next_power_of_two().ilog2().into(), &floor, context)?);
    }
    let roots = chosen.roots_modulo(&moduli, count, context)?;
    let length = roots[0].order;
    pad(&mut lists, length);
    note!(trace, "transform-digits", radix = radix.0, length);
    explain(trace);
    step!(trace, "c_j ≤ {}·{}·{} = {}", terms, first, second, ask(&bound); "bound-by-largest-digits");
    let range = moduli::range(&moduli, (&bound, (&bound).into()), trace);
    if chosen.moduli.is_empty() {
        note!(trace, "transform-primes", length);
    }
    let mut images = Vec::new();
    for (root, modulus) in roots.iter().zip(&moduli) {
        heading!(trace, "transform-modulo", modulus, root = Integers.typed(&root.element), length);
        images.push(convolve(root, &lists, COLUMNS, context, trace)?);
    }
    let product = carried(moduli::recombine(&images, &moduli, false, context, trace)?, &base, context, trace)?;
    if range <= bound {
        moduli::confirm(product == Integer::from(factors[0] * factors[1]), &range, &bound, trace)?;
    }
    Ok(product)
}

/// Schönhage and Strassen's method: modulo 2^n + 1, a power of 2 is a root of unity.
pub fn schonhage([a, b]: [&Integer; 2], _: Radix, _: &Chosen, context: &Context, trace: &mut Trace) -> Result<Integer> {
    check_bits([a, b], trace)?;
    let bits = (a.significant_bits() + b.significant_bits()).max(1);
    let piece_bits = bits.div_ceil(bits.isqrt().next_power_of_two());
    let base = Integer::from(1) << piece_bits;
    let (mut lists, count) = pieces([a, b], &base, context)?;
    let length = count.next_power_of_two() as u32;
    pad(&mut lists, length as usize);
    let exponent = (2 * piece_bits + length.ilog2()).next_multiple_of(length / 2);
    let ring = Domain::modular(&((Integer::from(1) << exponent) + 1));
    let shift = 2 * exponent / length;
    note!(trace, "schoenhage-pieces", bits = piece_bits, length);
    explain(trace);
    note!(trace, "schoenhage-modulus", length, bits = 2 * piece_bits, exponent);
    note!(trace, "schoenhage-root", shift, length);
    let root = Root { element: ring.integer(&(Integer::from(1) << shift)), ring, order: length as usize };
    carried(convolve(&root, &lists, COLUMNS, context, trace)?, &base, context, trace)
}
