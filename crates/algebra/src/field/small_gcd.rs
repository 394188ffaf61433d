//! Gcds of the size that is done on paper: the primitive remainder sequence in machine words.
//! Source: Knuth, TAOCP 2, Algorithm 4.6.1E.
//! Cost: O(n²) word products and word gcds, for degree n below 10.

use crate::domain::Scalar;
use crate::integer::word_gcd;
use crate::upoly::Dense;

/// Longer sequences seldom fit in words.
const MAX_LENGTH: usize = 10;

/// The gcd in Z\[x\] with its content and a positive leading coefficient. `None` if a number leaves the word.
pub fn gcd(f: &Dense<Scalar>, g: &Dense<Scalar>) -> Option<Vec<Scalar>> {
    let (mut first, mut second) = ([0; MAX_LENGTH], [0; MAX_LENGTH]);
    let (mut f, mut g) = (read(f, &mut first)?, read(g, &mut second)?);
    let content = i64::try_from(word_gcd(make_primitive(f)?, make_primitive(g)?)).ok()?;
    while let Some((&leading, rest)) = g.split_last() {
        while f.len() >= g.len() {
            let (&mut top, lower) = f.split_last_mut()?;
            let shift = lower.len() - rest.len();
            for (place, coefficient) in lower.iter_mut().enumerate() {
                let below = place.checked_sub(shift).map_or(0, |place| rest[place]);
                *coefficient = coefficient.checked_mul(leading)?.checked_sub(top.checked_mul(below)?)?;
            }
            let length = lower.iter().rposition(|&coefficient| coefficient != 0).map_or(0, |degree| degree + 1);
            f = &mut lower[..length];
        }
        make_primitive(f)?;
        (f, g) = (g, f);
    }
    let scale = content * f.last().map_or(0, |leading| leading.signum());
    f.iter().map(|coefficient| coefficient.checked_mul(scale).map(Scalar::Small)).collect()
}

fn read<'a>(f: &Dense<Scalar>, buffer: &'a mut [i64]) -> Option<&'a mut [i64]> {
    let words = buffer.get_mut(..f.len())?;
    for (word, coefficient) in words.iter_mut().zip(f.coefficients()) {
        let Scalar::Small(small) = coefficient else { return None };
        *word = *small;
    }
    Some(words)
}

/// Returns the content that it took out.
fn make_primitive(f: &mut [i64]) -> Option<u64> {
    let content =
        f.iter().rev().fold(0, |content, c| if content == 1 { 1 } else { word_gcd(content, c.unsigned_abs()) });
    if content > 1 {
        let divisor = i64::try_from(content).ok()?;
        f.iter_mut().for_each(|coefficient| *coefficient /= divisor);
    }
    Some(content)
}
