//! Many numbers to residues and back, as products of matrices of digits, with a number in each lane.
//! Source: Doliskani, Giorgi, Lebreton and Schost, Simultaneous conversions with the residue number system (2018).
//! Cost: O(k·w) word products to reduce a number of w words at k primes, and O(k²) to bring one back.

use std::ops::Range;

use kernel::parallel::map_items;
use kernel::vector::sums::{GROUP, Reducer, TILE, exact_sums};
use kernel::vector::{Buffer, DIGIT_BITS, DIGIT_MASK, Vectors, enter_all, vectorised};
use kernel::{Context, Result};
use rug::Integer;

use super::Limbs;
use crate::ring::WordRing;

const BITS: usize = DIGIT_BITS as usize;
/// Numbers whose digits meet each prime together.
const BATCH: usize = 4 * TILE;

/// `None` unless the prime has just the bits of a digit.
pub(super) fn vectors(prime: WordRing) -> Option<Vectors> {
    Vectors::for_digits(prime).filter(|_| prime.modulus().ilog2() == DIGIT_BITS - 1)
}

/// The digit that starts `shift` bits into a limb.
#[inline(always)]
fn digit(limb: u64, next: u64, shift: usize) -> u64 {
    (limb >> shift | next << 1 << (63 - shift)) & DIGIT_MASK
}

/// For each prime, the residues of `count` numbers of up to `limbs` limbs, at most 800. `read` is
/// [`Limbs::copy_limbs`] for the number at an index.
pub fn to_residues(
    primes: &[Vectors],
    count: usize,
    limbs: usize,
    read: &(dyn Fn(usize, &mut [u64]) -> bool + Sync),
    context: &Context,
) -> Result<Vec<Vec<u64>>> {
    let limbs = limbs.max(1);
    let digits = (64 * limbs).div_ceil(BITS);
    let places = |&vectors: &Vectors| {
        let (prime, mut places, mut place) = (vectors.ring(), Buffer::zeros(digits), 1);
        for entry in &mut places[..digits] {
            *entry = place;
            place = prime.reduce(u128::from(place) << BITS);
        }
        enter_all(vectors, &mut places);
        places
    };
    let places: Vec<_> = primes.iter().map(places).collect();
    let mut residues: Vec<_> = primes.iter().map(|_| vec![0; count.next_multiple_of(TILE)]).collect();
    let mut lists: Vec<_> = residues.iter_mut().map(|list| list.chunks_mut(BATCH)).collect();
    let next_batch = |start| (start, lists.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>());
    let batches = (0..count).step_by(BATCH).map(next_batch).collect();
    map_items(batches, BATCH * primes.len() * (digits + 20) / 3, &|(start, targets): (usize, Vec<&mut [u64]>)| {
        context.poll()?;
        let width = (count - start).min(BATCH).next_multiple_of(TILE);
        let (mut columns, mut signs, mut number) =
            (Buffer::recycled((limbs + 1) * width), [0; BATCH], vec![0; limbs + 1]);
        for (column, sign) in signs[..width].iter_mut().enumerate() {
            *sign = u64::from(read((start + column).min(count - 1), &mut number[..limbs])).wrapping_neg();
            columns[column..].iter_mut().step_by(width).zip(&number).for_each(|(entry, &limb)| *entry = limb);
        }
        let top = columns.iter().rposition(|&limb| limb != 0).map(|index| index / width);
        if let Some((&vectors, top)) = primes.first().zip(top) {
            let highest = columns[top * width..][..width].iter().fold(0, |all, limb| all | limb);
            let used = (64 * top + highest.ilog2() as usize) / BITS + 1;
            let mut rows = Buffer::recycled(used * width);
            into_digits(vectors, &mut rows, &columns, width);
            for ((&vectors, places), target) in primes.iter().zip(&places).zip(targets) {
                reduce_batch(vectors, target, &places[..used], &rows, &signs);
            }
        }
        Ok(())
    })?;
    residues.iter_mut().for_each(|list| list.truncate(count));
    Ok(residues)
}

vectorised! {
    /// From rows of limbs, with a spare one, to rows of entered digits.
    fn into_digits<L>(lanes, digits: &mut [u64], limbs: &[u64], width: usize) {
        for (index, row) in digits.chunks_exact_mut(width).enumerate() {
            let ((low, high), shift) = (limbs[index * BITS / 64 * width..].split_at(width), index * BITS % 64);
            for ((entry, &low), &high) in row.iter_mut().zip(low).zip(high) {
                *entry = digit(low, high, shift);
            }
            for vector in row.chunks_exact_mut(L::WIDTH) {
                lanes.store(vector, lanes.enter(lanes.load(vector)));
            }
        }
    }
}

vectorised! {
    fn reduce_batch<L>(lanes, target: &mut [u64], places: &[u64], rows: &[u64], signs: &[u64]) {
        let (width, prime) = (target.len(), lanes.ring());
        let reducer = Reducer::new(lanes, u128::MAX);
        for start in (0..width).step_by(GROUP * L::WIDTH) {
            reducer.combine::<GROUP>(&mut target[start..], places, &rows[start..], width);
        }
        for (residue, &sign) in target.iter_mut().zip(signs) {
            *residue ^= (*residue ^ prime.negate(residue)) & sign;
        }
    }
}

/// The Chinese remainder Σ yᵢ·M/pᵢ − k·M, where k is the integer nearest to Σ yᵢ/pᵢ.
pub(super) struct MatrixCrt {
    vectors: Vectors,
    /// ⌊2^99/pᵢ⌋, entered.
    fractions: Buffer,
    /// For each place, that digit of each M/pᵢ and then of −M, entered.
    digits: Buffer,
}

impl MatrixCrt {
    pub fn new(primes: &[Vectors], modulus: &Integer) -> Self {
        let (count, vectors) = (primes.len(), primes[0]);
        let moduli = primes.iter().map(|prime| prime.ring().modulus());
        let fractions: Vec<_> =
            moduli.clone().map(|prime| ((1 << (2 * BITS - 1)) / u128::from(prime)) as u64).collect();
        let (mut fractions, mut digits) = (Buffer::padded(&fractions, count), Buffer::zeros(count * (count + 1)));
        let complement = (Integer::from(1) << (count * BITS)) - modulus;
        let mut limbs = vec![0; count + 1];
        for (column, number) in moduli.map(|prime| Integer::from(modulus / prime)).chain([complement]).enumerate() {
            number.copy_limbs(0, &mut limbs);
            for (row, bit) in digits.chunks_exact_mut(count + 1).zip((0..count * BITS).step_by(BITS)) {
                row[column] = digit(limbs[bit / 64], limbs[bit / 64 + 1], bit % 64);
            }
        }
        enter_all(vectors, &mut fractions);
        enter_all(vectors, &mut digits);
        Self { vectors, fractions, digits }
    }

    /// Hands over the numbers in a range, in two's complement, from their residues times the primes' weights.
    /// They are balanced, except within M/2^38 of ±M/2, where either sign may come.
    pub fn combine_limbs(
        &self,
        weighted: &[&[u64]],
        range: Range<usize>,
        take: &mut dyn FnMut(&mut [u64]),
        context: &Context,
    ) -> Result<()> {
        let count = weighted.len();
        let mut limbs = vec![0; count * BITS / 64 + 1];
        let (mut rows, mut columns) = (Buffer::recycled((count + 1) * TILE), Buffer::recycled(limbs.len() * TILE));
        for start in range.clone().step_by(TILE) {
            context.poll()?;
            let width = TILE.min(range.end - start);
            for (row, list) in rows.chunks_exact_mut(TILE).zip(weighted) {
                row[..width].copy_from_slice(&list[start..start + width]);
                row[width..].fill(0);
            }
            combine_tile(self.vectors, &mut columns, &mut rows, &self.fractions[..count], &self.digits);
            for column in 0..width {
                limbs.iter_mut().zip(columns.as_chunks::<TILE>().0).for_each(|(limb, row)| *limb = row[column]);
                take(&mut limbs);
            }
        }
        Ok(())
    }
}

vectorised! {
    /// From rows of weighted residues, with a spare one, to rows of limbs.
    fn combine_tile<L>(lanes, limbs: &mut [u64], rows: &mut [u64], fractions: &[u64], table: &[u64]) {
        let (count, limbs) = (fractions.len(), limbs.as_chunks_mut::<TILE>().0);
        for vector in rows[..count * TILE].chunks_exact_mut(L::WIDTH) {
            lanes.store(vector, lanes.enter(lanes.load(vector)));
        }
        for start in (0..TILE).step_by(GROUP * L::WIDTH) {
            let sums = exact_sums::<L, GROUP>(lanes, fractions, &rows[start..], TILE);
            for (vector, sum) in rows[count * TILE + start..].chunks_exact_mut(L::WIDTH).zip(sums) {
                let [_, half] = lanes.finish_sum(sum);
                let rounded = lanes.add_words(lanes.add_words(half, half), lanes.splat(1 << (BITS - 1)));
                lanes.store(vector, lanes.enter(lanes.split_words(rounded)[1]));
            }
        }
        let (mut digits, mut carries) = ([0; TILE], [0; TILE]);
        limbs[0] = [0; TILE];
        for (weights, bit) in table.chunks_exact(count + 1).zip((0..count * BITS).step_by(BITS)) {
            for start in (0..TILE).step_by(GROUP * L::WIDTH) {
                let sums = exact_sums::<L, GROUP>(lanes, weights, &rows[start..], TILE);
                for (place, sum) in (start..).step_by(L::WIDTH).zip(sums) {
                    let [low, high] = lanes.finish_sum(sum);
                    let [digit, spill] = lanes.split_words(lanes.add_words(low, lanes.load(&carries[place..])));
                    lanes.store(&mut digits[place..], digit);
                    lanes.store(&mut carries[place..], lanes.add_words(high, spill));
                }
            }
            limbs[bit / 64].iter_mut().zip(&digits).for_each(|(limb, digit)| *limb |= digit << (bit % 64));
            if bit % 64 + BITS >= 64 {
                limbs[bit / 64 + 1].iter_mut().zip(&digits).for_each(|(limb, digit)| *limb = digit >> (64 - bit % 64));
            }
        }
        for (limb, top) in limbs[count * BITS / 64].iter_mut().zip(digits) {
            *limb |= (top >> (BITS - 1)).wrapping_neg() << (count * BITS % 64);
        }
    }
}
