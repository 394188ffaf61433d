//! Products of matrices over any ring, and over Z by word primes.
//! Source: schoolbook; von zur Gathen and Gerhard, Modern Computer Algebra, §5.4.
//! Cost: m·k·n ring operations. Over Z, as many word operations for each 50 bits of an entry of the result.

use kernel::{Context, Result};
use rug::Integer;

use super::{Matrix, from_entries, residues, slices, width};
use crate::multimodular::{self, CrtBasis, primes_for};
use crate::ring::{Integers, Ring};
use crate::upoly::height_bits;

/// From this size in each direction the primes pay, where an entry needs no more of them than there are rows.
const MODULAR_SIZE: usize = 16;
/// Beyond this, a sum of products of entries takes too long to wait for after Ctrl-C.
const LONG_BITS: f64 = 4e6;

/// The left factor has as many columns as the right one has rows.
pub fn product<R: Ring>(
    ring: &R,
    left: &[Vec<R::Element>],
    right: &[Vec<R::Element>],
    context: &Context,
) -> Result<Matrix<R::Element>> {
    let mut rows = vec![vec![ring.zero(); width(right)]; left.len()];
    let mut targets: Vec<_> = rows.iter_mut().map(Vec::as_mut_slice).collect();
    ring.try_add_combinations(&mut targets, &slices(left), &slices(right), context)?;
    Ok(rows)
}

pub(super) fn height(rows: &[Vec<Integer>]) -> f64 {
    rows.iter().map(|row| height_bits(row)).max().unwrap_or(0) as f64
}

pub fn integer_product(left: &[Vec<Integer>], right: &[Vec<Integer>], context: &Context) -> Result<Matrix<Integer>> {
    let (depth, length) = (right.len(), width(right));
    let bits = height(left) + height(right) + (depth.max(1) as f64).log2() + 1.0;
    context.check_bits(bits)?;
    // An entry is as long as the longest in its row of one factor and in its column of the other.
    let of_rows: f64 = left.iter().map(|row| height_bits(row) as f64).sum();
    let of_column = |column: usize| right.iter().map(|row| row[column].significant_digits::<u8>()).max().unwrap_or(0);
    let of_columns: f64 = (0..length).map(|column| of_column(column) as f64).sum();
    context.check_bytes(of_rows / 8.0 * length as f64 + of_columns * left.len() as f64)?;
    if bits >= LONG_BITS {
        let entry = |row: &Vec<Integer>, column: usize| {
            let pairs: Vec<_> = row.iter().zip(right).map(|(a, other)| (a.clone(), other[column].clone())).collect();
            context.poll()?;
            context.detached(bits, move || pairs.into_iter().map(|(a, b)| a * b).sum::<Integer>())
        };
        return left.iter().map(|row| (0..length).map(|column| entry(row, column)).collect()).collect();
    }
    let (size, count) = (left.len().min(depth).min(length), primes_for(bits));
    let is_sparse = || left.iter().flatten().filter(|entry| **entry != 0).count() * 16 < left.len() * depth;
    let words = count * (left.len() * depth + depth * length + left.len() * length);
    if size < MODULAR_SIZE || count > 4 * size || is_sparse() || context.check_bytes(8.0 * words as f64).is_err() {
        return product(&Integers, left, right, context);
    }
    let primes: Vec<_> = multimodular::primes().take(count).collect();
    let basis = CrtBasis::new(&primes);
    let pairs = basis.reduce_all(&left.concat(), context)?.into_iter().zip(basis.reduce_all(&right.concat(), context)?);
    let images = primes.iter().zip(pairs).map(|(prime, (left, right))| {
        Ok(residues::product(prime, &from_entries(left, depth), &from_entries(right, length), context)?.concat())
    });
    Ok(from_entries(basis.combine_all(&images.collect::<Result<Vec<_>>>()?, context)?, length))
}
