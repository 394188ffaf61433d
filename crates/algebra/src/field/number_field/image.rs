//! Euclid's algorithm over F_p\[β\]/(m), on flat words with one reduction for each coordinate.
//! Source: schoolbook, with Montgomery's reduction (1985).
//! Cost: O(n²d²) word operations for degree n, with m of degree d.

use kernel::word::Montgomery;
use kernel::{Context, Result};
use rug::Integer;

use super::IntegralRing;
use crate::extension::{FiniteField, Quotient};
use crate::multimodular;
use crate::ring::WordRing;
use crate::upoly::DenseRing;

/// The largest primes p for which 2·degree products stay below p·2^64, descending.
pub fn primes(degree: usize) -> multimodular::Primes<'static> {
    multimodular::primes_below(u64::MAX / (2 * degree as u64 + 2))
}

struct Residues {
    ring: Quotient<WordRing>,
    words: WordRing,
    degree: usize,
    montgomery: Montgomery<1>,
    /// −2^64 modulo p.
    negated_radix: u64,
}

/// The monic gcd modulo a prime from [`primes`], flat. `None` when a leading coefficient of
/// `f`, `g` or a remainder is no unit.
pub fn gcd_modulo(
    ring: &IntegralRing,
    f: &[Integer],
    g: &[Integer],
    words: WordRing,
    context: &Context,
) -> Result<Option<Vec<u64>>> {
    let degree = ring.degree();
    let residues = Residues {
        ring: Quotient::new(words, &DenseRing::new(words).map(&ring.modulus, |c| words.integer(c)), context)?,
        words,
        degree,
        montgomery: Montgomery::of_word(words.modulus()),
        negated_radix: words.negate(&words.reduce(1 << 64)),
    };
    let [mut previous, mut current] = [f, g].map(|flat| flat.iter().map(|c| words.integer(c)).collect::<Vec<_>>());
    if residues.leading_inverse(&previous).is_none() {
        return Ok(None);
    }
    loop {
        let Some(inverse) = residues.leading_inverse(&current) else { return Ok(None) };
        let inverse = residues.matrix(&inverse);
        residues.reduce(&mut previous, &current, &inverse, context)?;
        if previous.is_empty() {
            return Ok(Some(current.chunks(degree).flat_map(|c| residues.product(&inverse, c)).collect()));
        }
        std::mem::swap(&mut previous, &mut current);
    }
}

impl Residues {
    fn leading_inverse(&self, flat: &[u64]) -> Option<Vec<u64>> {
        let leading = self.ring.polynomials().polynomial(flat[flat.len() - self.degree..].to_vec());
        let mut inverse = self.ring.inverse(&leading)?.into_coefficients();
        inverse.resize(self.degree, 0);
        Some(inverse)
    }

    /// The matrix of multiplication by −2^64·element, row by row.
    fn matrix(&self, element: &[u64]) -> Vec<u64> {
        let mut matrix = vec![0; self.degree * self.degree];
        let mut column: Vec<u64> = element.iter().map(|c| self.words.multiply(c, &self.negated_radix)).collect();
        for index in 0..self.degree {
            matrix[index..].iter_mut().step_by(self.degree).zip(&column).for_each(|(entry, value)| *entry = *value);
            column.rotate_right(1);
            let top = self.words.negate(&std::mem::take(&mut column[0]));
            for (value, term) in column.iter_mut().zip(self.ring.modulus().coefficients()) {
                self.words.add_product(value, term, &top);
            }
        }
        matrix
    }

    fn product(&self, matrix: &[u64], element: &[u64]) -> Vec<u64> {
        matrix.chunks(self.degree).map(|row| self.words.negate(&self.montgomery.reduce(dot(row, element)))).collect()
    }

    /// Leaves the remainder in `f`, taking two terms of the quotient in each pass.
    fn reduce(&self, f: &mut Vec<u64>, g: &[u64], inverse: &[u64], context: &Context) -> Result<()> {
        let degree = self.degree;
        let zero = vec![0; degree];
        let padded = [&zero, g, &zero].concat();
        while f.len() >= g.len() {
            context.poll()?;
            let start = (f.len() - g.len()).saturating_sub(degree);
            let target = &mut f[start..];
            let high = self
                .matrix(&target.get(g.len()..g.len() + degree).map_or(zero.clone(), |top| self.product(inverse, top)));
            let next = target[g.len() - degree..].iter().zip(high.chunks(degree));
            let next =
                next.map(|(c, row)| self.words.add(c, &self.montgomery.reduce(dot(row, &padded[g.len() - degree..]))));
            let low = self.matrix(&self.product(inverse, &next.collect::<Vec<_>>()));
            let both: Vec<u64> =
                high.chunks(degree).zip(low.chunks(degree)).flat_map(|(h, l)| h.iter().chain(l)).copied().collect();
            // A constant degree unrolls the products.
            match degree {
                2 => self.add_multiples(2, target, &padded, &both),
                3 => self.add_multiples(3, target, &padded, &both),
                4 => self.add_multiples(4, target, &padded, &both),
                _ => self.add_multiples(degree, target, &padded, &both),
            }
            f.truncate(f.iter().rposition(|&word| word != 0).map_or(0, |top| (top + 1).next_multiple_of(degree)));
        }
        Ok(())
    }

    /// Adds to coefficient i the matrix times coefficients i and i + 1 of `padded`.
    #[inline(always)]
    fn add_multiples(&self, degree: usize, target: &mut [u64], padded: &[u64], matrix: &[u64]) {
        let matrix = &matrix[..2 * degree * degree];
        for (coefficient, pair) in target.chunks_exact_mut(degree).zip(padded.windows(2 * degree).step_by(degree)) {
            for (coordinate, row) in coefficient.iter_mut().zip(matrix.chunks_exact(2 * degree)) {
                *coordinate = self.words.add(coordinate, &self.montgomery.reduce(dot(row, pair)));
            }
        }
    }
}

#[inline(always)]
fn dot(a: &[u64], b: &[u64]) -> u128 {
    a.iter().zip(b).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum()
}
