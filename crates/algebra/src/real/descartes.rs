//! Counting the real roots in an interval, by Descartes's rule of signs and bisection.
//! Source: Collins and Akritas (1976).
//! Cost: O(n²) sums of integers for each bisection, in degree n. Close roots take many.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use crate::ring::{Direct, Integers, Ring};
use crate::upoly::{Dense, DenseRing, height_bits};

/// f(x + 1).
fn shifted(mut f: Vec<Integer>, context: &Context) -> Result<Vec<Integer>> {
    for start in 0..f.len() {
        context.poll()?;
        for place in (start..f.len() - 1).rev() {
            let (lower, upper) = f.split_at_mut(place + 1);
            lower[place] += &upper[0];
        }
    }
    Ok(f)
}

/// The bound on the roots in (0, 1), which is exact when it is 0 or 1.
fn sign_changes(f: &[Integer], context: &Context) -> Result<usize> {
    let image = shifted(f.iter().rev().cloned().collect(), context)?;
    let signs: Vec<_> = image.iter().map(Integer::cmp0).filter(|sign| sign.is_ne()).collect();
    Ok(signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
}

/// The distinct roots in (low, high], for low < high. `None` after so many bisections, as at a multiple root.
pub fn count_roots(
    f: &Dense<Integer>,
    [low, high]: [&Rational; 2],
    mut bisections: usize,
    context: &Context,
) -> Result<Option<usize>> {
    let (ring, scale) = (DenseRing::new(Integers), low.denom().clone().lcm(high.denom()));
    let [start, end] = [low, high].map(|bound| Rational::from(bound * &scale).into_numer_denom().0);
    let growth = height_bits(&[start.clone(), end.clone(), scale.clone()]) + 2;
    let check = |copies: usize, bits: usize| context.check_bytes((copies * f.len()) as f64 * bits as f64 / 8.0);
    check(8, height_bits(f.coefficients()) + f.len() * growth)?;
    let mut power = Integers.one();
    let mut scaled = f.coefficients().to_vec();
    for coefficient in scaled.iter_mut().rev() {
        *coefficient *= &power;
        power = Integers.multiply(&power, &scale);
    }
    let line = ring.polynomial(vec![start.clone(), end - start]);
    let on_unit = ring.compose(&ring.polynomial(scaled), &line, context)?.into_coefficients();
    let (mut count, mut pending) = (usize::from(on_unit.iter().sum::<Integer>() == 0), vec![on_unit]);
    while let Some(mut left) = pending.pop() {
        match sign_changes(&left, context)? {
            exact @ 0..=1 => count += exact,
            _ if bisections == 0 => return Ok(None),
            _ => {
                bisections -= 1;
                check(pending.len() + 3, height_bits(&left) + 2 * f.len())?;
                left.iter_mut().rev().zip(0_u32..).for_each(|(coefficient, places)| *coefficient <<= places);
                let right = shifted(left.clone(), context)?;
                count += usize::from(right[0] == 0);
                pending.extend([left, right]);
            }
        }
    }
    Ok(Some(count))
}
