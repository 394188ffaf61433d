//! Determinants, characteristic polynomials and echelon forms of integer matrices, from their images modulo primes.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.5; Abbott, Bronstein and Mulders (1999) for a divisor
//! of the determinant; Cramer's rule for echelon forms.
//! Cost: O(n·(b + log n)) primes of O(n³) word operations each, for size n and b-bit entries.

use kernel::{Context, Result};
use rug::Integer;

use super::echelon::{eliminate, free_columns, reduce_above};
use super::{Echelon, Matrix, by_hessenberg, columns, dixon, integer_product, transpose, width};
use crate::integer::radix::log2;
use crate::multimodular::{self, Driver, Lucky, primes_for};
use crate::ring::{Direct, Integers, WordRing};
use crate::upoly::height_bits;

/// From this many rows and columns the primes beat Bareiss's method, on entries of one word.
const LEAST_SIZE: usize = 12;
/// Lifting one solution costs as much as the primes for a determinant of this size.
const LIFTED_SIZE: usize = 48;
/// Lifting takes 4n² operations a prime for each right side, and elimination n³/3 for all.
const ROWS_FOR_A_SIDE: usize = 12;

/// Whether the matrix is large enough, and its entries short enough, for the primes to pay.
pub fn pays(rows: &[Vec<Integer>]) -> bool {
    let size = rows.len().min(width(rows));
    size >= LEAST_SIZE && rows.iter().all(|row| height_bits(row) <= 8 * size * size)
}

pub(super) fn image(rows: &[Vec<Integer>], prime: &WordRing) -> Matrix<u64> {
    super::map(rows, |entry| prime.integer(entry))
}

/// Enough bits for twice Hadamard's bound on the minors that take all the rows.
pub(super) fn minor_bits(rows: &[Vec<Integer>]) -> f64 {
    rows.iter().map(|row| log2(&Integers.dot(row, row).max(1.into())) / 2.0).sum::<f64>() + 2.0
}

pub fn determinant(rows: &[Vec<Integer>], context: &Context) -> Result<Integer> {
    let divisor = match rows.len() >= LIFTED_SIZE {
        false => 1.into(),
        true => match dixon::random_solution(rows, context)? {
            Some((_, denominator)) => denominator,
            None if rref(rows, context)?.is_some_and(|(echelon, _)| echelon.pivots.len() < rows.len()) => {
                return Ok(0.into());
            }
            None => 1.into(),
        },
    };
    Ok(determinant_over(rows, &divisor, context)? * divisor)
}

/// The determinant over one of its divisors.
pub(super) fn determinant_over(rows: &[Vec<Integer>], divisor: &Integer, context: &Context) -> Result<Integer> {
    let residue = |prime: WordRing| {
        let Some(inverse) = prime.inverse(&prime.integer(divisor)) else { return Ok(None) };
        let (echelon, product) = eliminate(&prime, image(rows, &prime), context)?;
        Ok(Some(vec![if echelon.pivots.len() == rows.len() { prime.multiply(&product, &inverse) } else { 0 }]))
    };
    let mut driver = Driver::new(multimodular::primes(), rows.len().pow(3) / 3, &residue);
    Ok(driver.integers(minor_bits(rows) - log2(divisor), context)?.remove(0))
}

/// The coefficients of det(x·I − A) from the constant up. Each is at most ∏ (1 + ‖row‖).
pub fn characteristic_polynomial(rows: &[Vec<Integer>], context: &Context) -> Result<Vec<Integer>> {
    let bits = rows.iter().map(|row| log2(&(Integers.dot(row, row).sqrt() + 2u8))).sum::<f64>() + 2.0;
    let coefficients = |prime| by_hessenberg(&prime, image(rows, &prime), context).map(Some);
    Driver::new(multimodular::primes(), rows.len().pow(3), &coefficients).integers(bits, context)
}

/// The pivots modulo one prime. There may be more over Q, never fewer.
pub fn likely_pivots(rows: &[Vec<Integer>], context: &Context) -> Result<Vec<usize>> {
    let prime = multimodular::primes().next().expect("there are primes");
    Ok(eliminate(&prime, image(rows, &prime), context)?.0.pivots)
}

/// The nonzero rows of the reduced echelon form times a denominator, and that denominator. It is proved:
/// the entries solve a system in independent rows, and the others are checked to be combinations of the
/// result. `None` when the first prime was unlucky.
pub fn rref(rows: &[Vec<Integer>], context: &Context) -> Result<Option<(Echelon<Integer>, Integer)>> {
    let (pivots, length) = (likely_pivots(rows, context)?, width(rows));
    if pivots.len() == length {
        return Ok(Some((Echelon { rows: super::identity(&Integers, length), pivots }, 1.into())));
    }
    let chosen =
        if pivots.len() == rows.len() { (0..rows.len()).collect() } else { likely_pivots(&transpose(rows), context)? };
    let independent: Matrix<_> = chosen.iter().map(|&index| rows[index].clone()).collect();
    let free = free_columns(&pivots, length);
    let solved = match free.len() * ROWS_FOR_A_SIDE <= pivots.len() {
        true => dixon::solve(&columns(&independent, &pivots), &transpose(&columns(&independent, &free)), context)?
            .map(|(solutions, denominator)| (transpose(&solutions), denominator)),
        false => free_minors(&independent, &pivots, &free, context)?,
    };
    let Some((entries, denominator)) = solved else { return Ok(None) };
    let others = rows.iter().enumerate().filter(|(index, _)| chosen.binary_search(index).is_err());
    let others: Matrix<_> = others.map(|(_, row)| row.clone()).collect();
    let mut sums = integer_product(&columns(&others, &pivots), &entries, context)?.into_iter().flatten();
    let is_spanned = |entry: &Integer| sums.next().unwrap_or_default() == Integer::from(entry * &denominator);
    if !columns(&others, &free).iter().flatten().all(is_spanned) {
        return Ok(None);
    }
    let mut reduced = vec![vec![Integer::new(); length]; pivots.len()];
    for ((row, &pivot), entries) in reduced.iter_mut().zip(&pivots).zip(entries) {
        row[pivot] = denominator.clone();
        free.iter().zip(entries).for_each(|(&column, entry)| row[column] = entry);
    }
    let is_echelon = reduced.iter().zip(&pivots).all(|(row, &pivot)| row[..pivot].iter().all(|entry| *entry == 0));
    Ok(is_echelon.then_some((Echelon { rows: reduced, pivots }, denominator)))
}

/// The free columns of the reduced form of independent rows, times the minor of the pivots, and that minor.
fn free_minors(
    rows: &[Vec<Integer>],
    pivots: &[usize],
    free: &[usize],
    context: &Context,
) -> Result<Option<(Matrix<Integer>, Integer)>> {
    let bits = minor_bits(rows);
    context.check_bytes(24.0 * primes_for(bits) as f64 * (pivots.len() * free.len()) as f64)?;
    let minors = |prime| {
        let (mut echelon, minor) = eliminate(&prime, image(rows, &prime), context)?;
        if echelon.pivots != pivots {
            // Earlier pivots show that the first prime was unlucky, and an empty image displaces all others.
            return Ok((echelon.pivots.len() == pivots.len() && *echelon.pivots < *pivots).then(Vec::new));
        }
        reduce_above(&prime, &mut echelon, context)?;
        let entries =
            echelon.rows.iter().flat_map(|row| free.iter().map(|&column| prime.multiply(&row[column], &minor)));
        Ok(Some(entries.chain([minor]).collect()))
    };
    let driver = Driver::new(multimodular::primes(), pivots.len().pow(2) * width(rows), &minors);
    let mut entries = driver.keeping(Lucky::Shortest).integers(bits, context)?;
    Ok(entries.pop().map(|minor| (super::from_entries(entries, free.len()), minor)))
}
