//! Reduction of a basis of large integers, by reducing its leading bits again and again.
//! Source: a heuristic variation on Lehmer's gcd (1938), for lattices.
//! Cost: for each 36 bits or fewer gained, a floating-point LLL and O(n³) products by a word, in dimension n.

use kernel::{Context, Result};
use rug::Integer;

use super::keep_short_vectors;
use crate::integer::radix::log2;
use crate::linear::Matrix;
use crate::upoly::height_bits;

/// Doubles reduce this many bits in one pass, in a small dimension.
const LEADING_BITS: usize = 36;
/// A pass that takes fewer bits than this off the product of the lengths has gained nothing.
const LEAST_GAIN: f64 = 8.0;

/// Shortens the rows by unimodular moves. They end close to reduced if the successive minima of the
/// lattice are of one size, but nothing is promised.
pub fn shorten(rows: &mut Matrix<Integer>, context: &Context) -> Result<()> {
    let top = |rows: &Matrix<Integer>| rows.iter().map(|row| height_bits(row)).max().unwrap_or(0);
    let (size, mut bits, mut kept) = (rows.len(), top(rows), LEADING_BITS);
    let (mut least_bits, mut least_product) = (bits, f64::INFINITY);
    loop {
        context.report(|| message!("progress-lattice", bits));
        let shift = bits.saturating_sub(kept) as u32;
        // The identity on the left records the moves, and keeps the rows independent.
        let extended = |(index, row): (usize, &Vec<Integer>)| {
            let leading = row.iter().map(|entry| Integer::from(entry >> shift).to_f64());
            (0..size).map(|column| f64::from(column == index)).chain(leading).collect()
        };
        let mut moves: Matrix<f64> = rows.iter().enumerate().map(extended).collect();
        kept = LEADING_BITS.min(keep_short_vectors(&mut moves, f64::MAX, context)? as usize);
        let combined = moves.iter().map(|multiples| {
            context.poll()?;
            let mut sum = vec![Integer::new(); rows[0].len()];
            for (row, &multiple) in rows.iter().zip(multiples).filter(|(_, multiple)| **multiple != 0.0) {
                sum.iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry * multiple as i64);
            }
            Ok(sum)
        });
        *rows = combined.collect::<Result<_>>()?;
        // Near the end the gain of a pass is shared by all the rows, and may be under a bit for each.
        let product: f64 = rows.iter().map(|row| log2(&Integer::dot(row.iter().zip(row)).into()).max(0.0) / 2.0).sum();
        bits = top(rows);
        if bits + 1 >= least_bits && product + LEAST_GAIN >= least_product {
            return Ok(());
        }
        (least_bits, least_product) = (least_bits.min(bits), least_product.min(product));
    }
}
