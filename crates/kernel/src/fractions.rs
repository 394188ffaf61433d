//! Many fractions in lowest terms, without a long gcd for each.
//! Source: folklore: one gcd with the product of the numerators, modulo the denominator.
//! Cost: for n fractions, O(n) products and divisions, and n gcds with a number that is mostly short.

use rug::{Assign, Integer, Rational};

use crate::context::Context;
use crate::error::Result;

/// Hands over each numerator over the positive denominator.
///
/// A gcd costs ten products or more. What any fraction cancels divides gcd(∏ numerators, denominator), which is
/// mostly far shorter than the denominator if the multiples of that are left out.
pub fn lowest_terms(
    numerators: Vec<Integer>,
    denominator: &Integer,
    take: &mut dyn FnMut(Rational),
    context: &Context,
) -> Result<()> {
    assert!(*denominator > 0);
    // Threads wait for one another in `realloc`, so nothing here grows.
    let limbs = denominator.as_limbs().len() + numerators.iter().map(|n| n.as_limbs().len()).max().unwrap_or(0);
    let [mut product, mut next] = [(); 2].map(|()| Integer::with_capacity(64 * (limbs + 1)));
    let mut are_multiples = Vec::with_capacity(numerators.len());
    product.assign(1);
    for numerator in &numerators {
        context.poll()?;
        next.assign(&product * numerator);
        next %= denominator;
        let is_multiple = next == 0 && numerator.is_divisible(denominator);
        if !is_multiple {
            std::mem::swap(&mut product, &mut next);
        }
        are_multiples.push(is_multiple);
    }
    let shared = product.gcd(denominator);
    for (numerator, is_multiple) in numerators.into_iter().zip(are_multiples) {
        context.poll()?;
        if is_multiple {
            take(numerator.div_exact(denominator).into());
            continue;
        }
        next.assign(numerator.gcd_ref(&shared));
        let below = Integer::from(denominator.div_exact_ref(&next));
        // SAFETY: the denominator is positive, and whatever it shares with this numerator divides `shared`.
        take(unsafe { Rational::from_canonical(numerator.div_exact(&next), below) });
    }
    Ok(())
}

/// The convergents of a continued fraction, one for each term. All terms but the first are positive.
pub fn convergents(terms: &[Integer], context: &Context) -> Result<Vec<Rational>> {
    assert!(terms.iter().skip(1).all(|term| *term > 0));
    let (mut last, mut earlier) = ([1, 0].map(Integer::from), [0, 1].map(Integer::from));
    let (mut convergents, mut bytes) = (Vec::new(), 0.0);
    for term in terms {
        context.poll()?;
        earlier.iter_mut().zip(&last).for_each(|(entry, next)| *entry += term * next);
        std::mem::swap(&mut last, &mut earlier);
        bytes += f64::from(last[0].significant_bits() / 8 + last[1].significant_bits() / 8);
        context.check_bytes(bytes)?;
        // SAFETY: the denominator is positive, and the two columns have the determinant ±1.
        convergents.push(unsafe { Rational::from_canonical(last[0].clone(), last[1].clone()) });
    }
    Ok(convergents)
}
