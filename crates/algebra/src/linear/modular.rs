//! Determinants and echelon forms of integer matrices, from their images modulo primes.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.5; Cramer's rule for echelon forms.
//! Cost: O(n·(b + log n)) primes of O(n³) word operations each, for size n and b-bit entries.

use kernel::{Context, Result};
use rug::Integer;

use super::echelon::{eliminate, reduce_above};
use super::{Echelon, Matrix, combine_rows, transpose, width};
use crate::integer::radix::log2;
use crate::multimodular::{self, Driver, Lucky, primes_for};
use crate::ring::{Direct, Integers, WordRing};
use crate::upoly::height_bits;

/// From this many rows and columns the primes beat Bareiss's method, on entries of one word.
const LEAST_SIZE: usize = 12;

/// Whether the matrix is large enough, and its entries short enough, for the primes to pay.
pub fn pays(rows: &[Vec<Integer>]) -> bool {
    let size = rows.len().min(width(rows));
    size >= LEAST_SIZE && rows.iter().all(|row| height_bits(row) <= 8 * size * size)
}

fn image(rows: &[Vec<Integer>], prime: &WordRing) -> Matrix<u64> {
    rows.iter().map(|row| row.iter().map(|entry| prime.integer(entry)).collect()).collect()
}

/// Enough bits for twice Hadamard's bound on the minors that take all the rows.
fn minor_bits(rows: &[Vec<Integer>]) -> f64 {
    rows.iter().map(|row| log2(&Integers.dot(row, row).max(1.into())) / 2.0).sum::<f64>() + 2.0
}

pub fn determinant(rows: &[Vec<Integer>], context: &Context) -> Result<Integer> {
    let residue = |prime| {
        let (echelon, product) = eliminate(&prime, image(rows, &prime), context)?;
        Ok(Some(vec![if echelon.pivots.len() == rows.len() { product } else { 0 }]))
    };
    let mut driver = Driver::new(multimodular::primes(), rows.len().pow(3) / 3, &residue);
    Ok(driver.integers(minor_bits(rows), context)?.remove(0))
}

/// The pivots modulo one prime. There may be more over Q, never fewer.
pub fn likely_pivots(rows: &[Vec<Integer>], context: &Context) -> Result<Vec<usize>> {
    let prime = multimodular::primes().next().expect("there are primes");
    Ok(eliminate(&prime, image(rows, &prime), context)?.0.pivots)
}

/// The nonzero rows of the reduced echelon form times a denominator, and that denominator. It is proved:
/// the entries are minors of independent rows, and the others are checked to be combinations of the
/// result. `None` when the first prime was unlucky.
pub fn rref(rows: &[Vec<Integer>], context: &Context) -> Result<Option<(Echelon<Integer>, Integer)>> {
    let (pivots, columns) = (likely_pivots(rows, context)?, width(rows));
    if pivots.len() == columns {
        return Ok(Some((Echelon { rows: super::identity(&Integers, columns), pivots }, 1.into())));
    }
    let chosen =
        if pivots.len() == rows.len() { (0..rows.len()).collect() } else { likely_pivots(&transpose(rows), context)? };
    let independent: Matrix<_> = chosen.iter().map(|&index| rows[index].clone()).collect();
    let free: Vec<_> = (0..columns).filter(|column| pivots.binary_search(column).is_err()).collect();
    let bits = minor_bits(&independent);
    context.check_bytes(24.0 * primes_for(bits) as f64 * (pivots.len() * free.len()) as f64)?;
    let minors = |prime| {
        let (mut echelon, minor) = eliminate(&prime, image(&independent, &prime), context)?;
        if echelon.pivots != pivots {
            // Earlier pivots show that the first prime was unlucky, and an empty image displaces all others.
            return Ok((echelon.pivots.len() == pivots.len() && echelon.pivots < pivots).then(Vec::new));
        }
        reduce_above(&prime, &mut echelon, context)?;
        let entries =
            echelon.rows.iter().flat_map(|row| free.iter().map(|&column| prime.multiply(&row[column], &minor)));
        Ok(Some(entries.chain([minor]).collect()))
    };
    let driver = Driver::new(multimodular::primes(), pivots.len().pow(2) * columns, &minors);
    let mut entries = driver.keeping(Lucky::Shortest).integers(bits, context)?;
    let Some(denominator) = entries.pop() else { return Ok(None) };
    let mut reduced = vec![vec![Integer::new(); columns]; pivots.len()];
    for ((row, &pivot), entries) in reduced.iter_mut().zip(&pivots).zip(entries.chunks_mut(free.len())) {
        row[pivot] = denominator.clone();
        free.iter().zip(entries).for_each(|(&column, entry)| row[column] = std::mem::take(entry));
    }
    for (_, row) in rows.iter().enumerate().filter(|(index, _)| chosen.binary_search(index).is_err()) {
        context.poll()?;
        let weights: Vec<_> = pivots.iter().map(|&pivot| row[pivot].clone()).collect();
        let sum = combine_rows(&Integers, &weights, &reduced, context)?;
        if sum.iter().zip(row).any(|(sum, entry)| *sum != Integer::from(entry * &denominator))
            || sum.is_empty() && row.iter().any(|entry| *entry != 0)
        {
            return Ok(None);
        }
    }
    Ok(Some((Echelon { rows: reduced, pivots }, denominator)))
}
