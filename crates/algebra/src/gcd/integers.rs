//! The gcd in Z\[x\]: images modulo word primes until they stabilize, then trial division.
//! Source: Brown (1971); von zur Gathen and Gerhard, Modern Computer Algebra, §6.7.
//! Cost: O(M(n) log n + n·b) word operations a prime, for degree n and b-word coefficients, with primes in proportion
//! to the bits of the scaled gcd; then two exact divisions.

use std::borrow::Cow;

use kernel::context::Context;
use kernel::error::Result;
use rug::Integer;

use super::{heuristic, over_field};
use crate::multimodular::{self, Basis, map_indices, threads_for};
use crate::ring::{Integers, Ring, WordRing};
use crate::upoly::{Dense, DenseRing, content, height_bits, primitive_part};

/// Up to this many limbs in all, one gcd of integers beats the primes.
const HEURISTIC_LIMBS: usize = 250;
/// A combination of the coefficients this far below the modulus is taken to have settled.
const SETTLED_BITS: u32 = 10;

/// The gcd with its content, and a positive leading coefficient; 0 for two zeros.
pub fn over_integers(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let ring = DenseRing::new(Integers);
    let (f, g) = if f.len() < g.len() { (g, f) } else { (f, g) };
    let ((f_content, f), (g_content, g)) = (split_content(f), split_content(g));
    let gcd = match g.len() {
        0 => f.into_owned(),
        1 => ring.one(),
        _ => of_primitive(&f, &g, context)?,
    };
    let content = f_content.gcd(&g_content);
    Ok(if content == 1 { gcd } else { ring.scale(&gcd, &content) })
}

fn split_content(f: &Dense<Integer>) -> (Integer, Cow<'_, Dense<Integer>>) {
    let content = content(f);
    if content == 1 {
        return (content, Cow::Borrowed(f));
    }
    let primitive = DenseRing::new(Integers).map(f, |c| c.div_exact_ref(&content).into());
    (content, Cow::Owned(primitive))
}

fn of_primitive(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let bits = height_bits(f.coefficients()).max(height_bits(g.coefficients()));
    if f.len() * (bits / 64 + 1) <= HEURISTIC_LIMBS
        && let Some(gcd) = heuristic::gcd(f, g, context)?
    {
        return Ok(gcd);
    }
    modular(f, g, context)
}

/// For primitive polynomials with deg f ≥ deg g ≥ 1.
pub(super) fn modular(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let ring = DenseRing::new(Integers);
    let divides = |divisor: &Dense<Integer>, multiple| Ok(ring.divide_exact(multiple, divisor, context)?.is_some());
    let scale = ring.leading(f).gcd(&ring.leading(g));
    let cost = f.len() * (g.len() + 200);
    let mut stream = multimodular::primes();
    // The primes whose images have the least degree so far.
    let (mut primes, mut images): (Vec<WordRing>, Vec<Vec<u64>>) = Default::default();
    let mut length = g.len() + 1;
    loop {
        context.report(|| format!("gcd: {} primes", primes.len()));
        let count = if primes.is_empty() { 1 } else { (primes.len() / 4 + 1).next_multiple_of(threads_for(cost)) };
        let batch: Vec<_> = stream.by_ref().take(count).collect();
        let basis = Basis::new(&batch);
        let [fs, gs] = [basis.reduce_all(f.coefficients(), context)?, basis.reduce_all(g.coefficients(), context)?];
        let found = map_indices(count, cost, &|index| {
            let (ring, scale) = (DenseRing::new(batch[index]), batch[index].integer(&scale));
            if scale == 0 {
                return Ok(None);
            }
            let gcd =
                over_field(&ring, &ring.polynomial(fs[index].clone()), &ring.polynomial(gs[index].clone()), context)?;
            Ok(Some((batch[index], ring.scale(&gcd, &scale).into_coefficients())))
        })?;
        for (prime, image) in found.into_iter().flatten() {
            if image.len() < length {
                (length, primes, images) = (image.len(), Vec::new(), Vec::new());
                if length == 1 {
                    return Ok(ring.one());
                }
                if length == g.len() && divides(g, f)? {
                    return Ok(g.clone());
                }
            }
            if image.len() == length {
                primes.push(prime);
                images.push(image);
            }
        }
        let basis = Basis::new(&primes);
        if has_settled(&basis, &primes, &images) {
            let candidate = primitive_part(&ring.polynomial(basis.combine_all(&images, context)?));
            let verdicts = map_indices(2, cost * primes.len(), &|index| divides(&candidate, [f, g][index]))?;
            if verdicts == [true; 2] {
                return Ok(candidate);
            }
        }
    }
}

/// Lifts one sum of the coefficients, with uneven weights lest they cancel, in place of them all.
fn has_settled(basis: &Basis, primes: &[WordRing], images: &[Vec<u64>]) -> bool {
    let Some(first) = images.first() else { return false };
    let weights: Vec<u64> =
        (1..=first.len() as u64).map(|i| 1 + (i.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 60)).collect();
    let sum = basis.combine_balanced(|index| primes[index].dot_words(&images[index], &weights));
    sum.significant_bits() + SETTLED_BITS < basis.modulus().significant_bits()
}
