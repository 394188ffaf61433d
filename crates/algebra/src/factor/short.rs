//! Factoring in Z\[x\] at the size that is done on paper: one prime above the bound on the factors, so nothing is lifted.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, Algorithm 15.2.
//! Cost: one factorization modulo a word, and at most 2^(n − 1) trial divisions in degree n.

use std::sync::OnceLock;

use super::finite::short::{MAX_DEGREE, Short, ShortRing};
use crate::integer::{is_word_prime, word_gcd};
use crate::ring::WordRing;

const LEAST_BITS: usize = 12;
const MOST_BITS: usize = 59;

/// The least prime above 2^bits.
fn field(bits: usize) -> Option<WordRing> {
    static FIELDS: [OnceLock<Option<WordRing>>; MOST_BITS + 1] = [const { OnceLock::new() }; MOST_BITS + 1];
    *FIELDS.get(bits)?.get_or_init(|| (1 << bits..).find(|&n| is_word_prime(n)).map(WordRing::new))
}

/// Makes a polynomial primitive with a positive leading coefficient, and gives what it was divided by.
fn normalize(f: &mut [i64]) -> i64 {
    let content = f.iter().fold(0, |content, c| word_gcd(content, c.unsigned_abs())) as i64 * f[f.len() - 1].signum();
    f.iter_mut().for_each(|coefficient| *coefficient /= content);
    content
}

/// A true quotient is within the bound on the factors, so one that leaves the word is none.
fn exact_quotient(f: &[i64], g: &[i64]) -> Option<Vec<i64>> {
    let (mut rest, degree) = (f.iter().map(|&c| i128::from(c)).collect::<Vec<_>>(), g.len() - 1);
    let mut quotient = vec![0; f.len() - degree];
    for (shift, digit) in quotient.iter_mut().enumerate().rev() {
        *digit = i64::try_from(rest[shift + degree] / i128::from(g[degree])).ok()?;
        rest[shift..].iter_mut().zip(g).for_each(|(entry, &c)| *entry -= i128::from(*digit) * i128::from(c));
    }
    rest.iter().all(|&entry| entry == 0).then_some(quotient)
}

/// The content with its sign, and the primitive irreducible factors, with their lowest coefficients first.
/// `None` for a constant, a high degree, long coefficients, or a factor that repeats modulo the prime.
pub fn factor(mut f: Vec<i64>) -> Option<(i64, Vec<Vec<i64>>)> {
    if !(2..=MAX_DEGREE + 1).contains(&f.len()) {
        return None;
    }
    // Mignotte: a proper factor with the leading coefficient of f has none above 2^(n − 1)·‖f‖₂.
    let norm = f.iter().map(|&c| (c as f64).powi(2)).sum::<f64>().sqrt();
    let field = field((norm.log2().ceil() as usize + f.len()).max(LEAST_BITS))?;
    let (ring, unit) = (ShortRing(field), normalize(&mut f));
    let local = ring.factor(ring.monic(Short::new(f.iter().map(|&c| field.small(c)))))?;
    if local.iter().any(|(_, multiplicity)| *multiplicity > 1) {
        return None;
    }
    let balanced = |&c: &u64| if 2 * c > field.modulus() { c as i64 - field.modulus() as i64 } else { c as i64 };
    let (mut factors, mut unused, mut size) = (Vec::new(), (1_u32 << local.len()) - 1, 1);
    while 2 * size <= unused.count_ones() {
        let mut subsets = (1..unused).filter(|subset| subset & !unused == 0 && subset.count_ones() == size);
        let found = subsets.find_map(|subset| {
            let members = local.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1);
            let leading = Short::new([field.small(f[f.len() - 1])]);
            let product = members.fold(leading, |product, (_, (member, _))| ring.product(&product, member));
            let mut candidate: Vec<_> = product.coefficients().iter().map(balanced).collect();
            normalize(&mut candidate);
            exact_quotient(&f, &candidate).map(|quotient| (subset, candidate, quotient))
        });
        match found {
            Some((subset, factor, quotient)) => {
                factors.push(factor);
                (unused, f) = (unused & !subset, quotient);
            }
            None => size += 1,
        }
    }
    factors.push(f);
    Some((unit, factors))
}
