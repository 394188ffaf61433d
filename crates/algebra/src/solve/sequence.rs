//! Linearly recurrent sequences modulo a prime.
//! Source: Berlekamp (1968); Massey, Shift-register synthesis and BCH decoding (1969).
//! Cost: O(n·d) word operations for n terms of a recurrence of degree d.

use kernel::context::{Context, Random};
use kernel::error::Result;

use crate::ring::{Direct, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// The values of a random linear form on a basis. It hides a factor with a chance of about `size`/p.
pub fn random_form(field: &WordRing, size: usize) -> Vec<u64> {
    let mut random = Random::with_seed(field.modulus());
    (0..size).map(|_| random.u64(..field.modulus())).collect()
}

/// The monic recurrence of least degree, by Berlekamp and Massey. Twice its degree in terms decide it.
pub fn recurrence(field: &WordRing, terms: &[u64], context: &Context) -> Result<Dense<u64>> {
    let backwards: Vec<u64> = terms.iter().rev().copied().collect();
    let (mut current, mut previous, mut scale, mut gap) = (vec![1], vec![1], field.small(-1), 0);
    for index in 0..terms.len() {
        context.poll()?;
        gap += 1;
        let error = field.dot(&current, &backwards[terms.len() - 1 - index..]);
        if error == 0 {
            continue;
        }
        let degree = current.len() - 1;
        let replaced = (2 * degree <= index).then(|| current.clone());
        current.resize(degree.max(index + 1 - degree) + 1, 0);
        field.add_scaled(&mut current[gap..], &previous, &field.multiply(&error, &scale));
        if let Some(replaced) = replaced {
            (previous, scale, gap) = (replaced, field.negate(&field.reciprocal(&error, context)?), 0);
        }
    }
    current.reverse();
    Ok(DenseRing::new(*field).polynomial(current))
}

/// The N with Σ terms\[k\]/t^(k+1) = N/f, for a sequence that obeys f.
pub fn numerator(ring: &DenseRing<WordRing>, f: &Dense<u64>, terms: &[u64], context: &Context) -> Result<Dense<u64>> {
    let backwards = ring.polynomial(terms[..f.degree()].iter().rev().copied().collect());
    Ok(ring.polynomial(
        ring.try_multiply(f, &backwards, context)?.into_coefficients().into_iter().skip(f.degree()).collect(),
    ))
}

/// `length` coefficients, the highest first.
pub fn descending(f: &Dense<u64>, length: usize) -> impl Iterator<Item = u64> {
    (0..length).rev().map(|degree| f.coefficients().get(degree).copied().unwrap_or(0))
}
