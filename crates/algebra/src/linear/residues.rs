//! Matrices modulo a word: packed into bits over GF(2), and with seven half-size products for eight when they are large.
//! Source: Strassen (1969), in Winograd's form.
//! Cost: O(n^2.81) word operations for a product of size n, and O(n³) for the rest.

use kernel::vector::{BitMatrix, Vectors};
use kernel::{Context, Result, defined};

use super::{Echelon, Matrix, augmented, eliminate, inverse_by_adjugate, width};
use crate::ring::WordRing;

/// The least sizes at which the saved product pays for 15 sums, with vector kernels and without.
const STRASSEN_IN_LANES: usize = 1400;
const STRASSEN_IN_WORDS: usize = 256;
/// A smaller matrix over GF(2) does not repay the tables.
const PACKED_SIZE: usize = 24;

fn is_packed(ring: &WordRing, rows: &[Vec<u64>]) -> bool {
    ring.modulus() == 2 && rows.len().min(width(rows)) >= PACKED_SIZE
}

/// The left factor has as many columns as the right one has rows.
pub fn product(ring: &WordRing, left: &[Vec<u64>], right: &[Vec<u64>], context: &Context) -> Result<Matrix<u64>> {
    if is_packed(ring, left) {
        return Ok(BitMatrix::pack(left).product(&BitMatrix::pack(right), context)?.unpack());
    }
    let crossover = if Vectors::for_digits(*ring).is_some() { STRASSEN_IN_LANES } else { STRASSEN_IN_WORDS };
    strassen(ring, left, right, crossover, context)
}

/// The four blocks, row by row. Zeros make the sizes even.
fn quarters(rows: &[Vec<u64>]) -> [Matrix<u64>; 4] {
    let (height, length) = (rows.len().div_ceil(2), width(rows).div_ceil(2));
    [(0, 0), (0, length), (height, 0), (height, length)].map(|(top, start)| {
        let part = |index: usize| {
            let entries = rows.get(index).map_or(&[][..], |row| &row[start..]);
            entries.iter().copied().chain(std::iter::repeat(0)).take(length).collect()
        };
        (top..top + height).map(part).collect()
    })
}

pub fn entrywise(first: &[Vec<u64>], second: &[Vec<u64>], join: impl Fn(&u64, &u64) -> u64) -> Matrix<u64> {
    first.iter().zip(second).map(|(a, b)| a.iter().zip(b).map(|(a, b)| join(a, b)).collect()).collect()
}

pub(super) fn strassen(
    ring: &WordRing,
    left: &[Vec<u64>],
    right: &[Vec<u64>],
    crossover: usize,
    context: &Context,
) -> Result<Matrix<u64>> {
    if left.len().min(right.len()).min(width(right)) < crossover {
        return super::product(ring, left, right, context);
    }
    let add = |a: &[Vec<u64>], b: &[Vec<u64>]| entrywise(a, b, |a, b| ring.add(a, b));
    let subtract = |a: &[Vec<u64>], b: &[Vec<u64>]| entrywise(a, b, |a, b| ring.subtract(a, b));
    let times = |a: &[Vec<u64>], b: &[Vec<u64>]| strassen(ring, a, b, crossover, context);
    let ([a11, a12, a21, a22], [b11, b12, b21, b22]) = (quarters(left), quarters(right));
    let (s1, t1) = (add(&a21, &a22), subtract(&b12, &b11));
    let (s2, t2) = (subtract(&s1, &a11), subtract(&b22, &t1));
    let (p1, p5) = (times(&a11, &b11)?, times(&s1, &t1)?);
    let u2 = add(&p1, &times(&s2, &t2)?);
    let u3 = add(&u2, &times(&subtract(&a11, &a21), &subtract(&b22, &b12))?);
    let upper = (add(&p1, &times(&a12, &b21)?), add(&add(&u2, &p5), &times(&subtract(&a12, &s2), &b22)?));
    let lower = (subtract(&u3, &times(&a22, &subtract(&t2, &b21))?), add(&u3, &p5));
    let halves = [upper, lower].into_iter().flat_map(|(first, second)| first.into_iter().zip(second));
    let rows = halves.map(|(first, second)| first.into_iter().chain(second).take(width(right)).collect());
    Ok(rows.take(left.len()).collect())
}

/// It fails on a column of zero divisors.
pub fn rref(ring: &WordRing, rows: Matrix<u64>, context: &Context) -> Result<Echelon<u64>> {
    if !is_packed(ring, &rows) {
        return super::rref(ring, rows, context);
    }
    let mut bits = BitMatrix::pack(&rows);
    Ok(Echelon { pivots: bits.eliminate(true, context)?, rows: bits.unpack() })
}

/// It fails on a column of zero divisors.
pub fn rank(ring: &WordRing, rows: &[Vec<u64>], context: &Context) -> Result<usize> {
    Ok(pivots(ring, rows, context)?.len())
}

/// Their columns. It fails on a column of zero divisors.
pub fn pivots(ring: &WordRing, rows: &[Vec<u64>], context: &Context) -> Result<Vec<usize>> {
    if is_packed(ring, rows) {
        return BitMatrix::pack(rows).eliminate(false, context);
    }
    Ok(eliminate(ring, rows.to_vec(), context)?.0.pivots)
}

pub fn determinant(ring: &WordRing, rows: &[Vec<u64>], context: &Context) -> Result<u64> {
    if is_packed(ring, rows) {
        return Ok(u64::from(rank(ring, rows, context)? == rows.len()));
    }
    match defined(eliminate(ring, rows.to_vec(), context))? {
        Some((echelon, product)) => Ok(if echelon.pivots.len() == rows.len() { product } else { 0 }),
        None => Ok(triangulate(ring, &mut rows.to_vec(), context)?),
    }
}

/// Goes to an upper triangle by Euclid's algorithm on each column, which needs no unit, and gives the determinant of the
/// first columns.
fn triangulate(ring: &WordRing, rows: &mut [Vec<u64>], context: &Context) -> Result<u64> {
    let mut determinant = ring.small(1);
    for column in 0..rows.len() {
        let (above, below) = rows.split_at_mut(column + 1);
        let kept = &mut above[column];
        for row in below {
            while row[column] != 0 {
                context.poll()?;
                if kept[column] == 0 || row[column] < kept[column] {
                    std::mem::swap(kept, row);
                    determinant = ring.negate(&determinant);
                } else {
                    let factor = ring.negate(&(row[column] / kept[column]));
                    ring.add_scaled(&mut row[column..], &kept[column..], &factor);
                }
            }
        }
        determinant = ring.multiply(&determinant, &kept[column]);
    }
    Ok(determinant)
}

/// `None` unless the determinant is a unit.
pub fn inverse(ring: &WordRing, rows: &[Vec<u64>], context: &Context) -> Result<Option<Matrix<u64>>> {
    if ring.modulus() == 1 {
        return inverse_by_adjugate(ring, rows, context);
    }
    if let Some(echelon) = defined(rref(ring, augmented(ring, rows), context))? {
        return Ok(echelon.into_inverse());
    }
    let mut rows = augmented(ring, rows);
    let unit = ring.inverse(&triangulate(ring, &mut rows, context)?);
    unit.map_or(Ok(None), |_| Ok(rref(ring, rows, context)?.into_inverse()))
}
