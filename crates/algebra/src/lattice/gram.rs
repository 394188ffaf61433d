//! The whole numbers of the Gram–Schmidt process, from their images modulo primes.
//! Source: they are minors of the Gram matrix; Cohen, A Course in Computational Algebraic Number Theory, §2.6.3.
//! Cost: O(n·(b + log n)) primes of n³/6 word operations each, in dimension n with b-bit entries.

use kernel::{Context, Result};
use rug::Integer;

use crate::integer::radix::log2;
use crate::linear::{Matrix, integer_product, modular, transpose};
use crate::multimodular::{self, Driver, primes_for};
use crate::ring::{Direct, WordRing};

/// From this many rows the primes beat exact divisions.
const LEAST_ROWS: usize = 48;

/// For each row i and each j ≤ i, μ\[i\]\[j\] times the Gram determinant of the rows up to j. `None` where the
/// primes do not pay or fit, or the rows may be dependent.
pub(super) fn minors(rows: &[Vec<Integer>], context: &Context) -> Result<Option<Matrix<Integer>>> {
    let size = rows.len();
    if size < LEAST_ROWS || !modular::pays(rows) || modular::likely_pivots(rows, context)?.len() < size {
        return Ok(None);
    }
    let gram = integer_product(rows, &transpose(rows), context)?;
    // Each is at most the product of the squared lengths.
    let bits = gram.iter().enumerate().map(|(index, row)| log2(&row[index])).sum::<f64>() + 2.0;
    if context.check_bytes(12.0 * primes_for(bits) as f64 * (size * size) as f64).is_err() {
        return Ok(None);
    }
    let image = |prime: WordRing| {
        let (mut coefficients, mut inverses, mut determinants) = (Matrix::new(), Vec::new(), vec![1]);
        let mut image = Vec::with_capacity(size * (size + 1) / 2);
        for (index, row) in gram.iter().enumerate() {
            context.poll()?;
            // The products of this row with the orthogonal ones.
            let mut products = Vec::with_capacity(index + 1);
            for (entry, earlier) in row.iter().zip(&coefficients) {
                products.push(prime.subtract(&prime.integer(entry), &prime.dot(&products, earlier)));
            }
            let own: Vec<_> = products.iter().zip(&inverses).map(|(a, b)| prime.multiply(a, b)).collect();
            let square = prime.subtract(&prime.integer(&row[index]), &prime.dot(&products, &own));
            let Some(inverse) = prime.inverse(&square) else { return Ok(None) };
            image.extend(products.iter().chain([&square]).zip(&determinants).map(|(a, b)| prime.multiply(a, b)));
            determinants.push(prime.multiply(&determinants[index], &square));
            coefficients.push(own);
            inverses.push(inverse);
        }
        Ok(Some(image))
    };
    let mut all = Driver::new(multimodular::primes(), size.pow(3) / 6, &image).integers(bits, context)?.into_iter();
    Ok(Some((1..=size).map(|length| all.by_ref().take(length).collect()).collect()))
}
