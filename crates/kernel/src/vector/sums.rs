//! Long linear combinations of rows of digits, each reduced once: the kernel of the schoolbook product, of
//! modular composition, and of the passage between integers and residues.
//! Source: schoolbook, with delayed reduction.
//! Cost: w·n multiply-adds for w rows of n digits, and at most 3 modular products for each of the n sums.

use super::{Buffer, DIGIT_BITS, Lanes, MOST_LANES, Vectors, enter_all, vectorised};
use crate::context::Context;
use crate::error::Result;

/// Cuts a list into blocks of one weight a row, and gives each block's combination of the rows.
pub type Combiner<E> = Box<dyn Fn(&[E], &Context) -> Result<Vec<Vec<E>>> + Send + Sync>;

/// The most weights in one combination.
const MOST_WEIGHTS: usize = 1024;
/// Vectors that share the load of a weight. Their sums fill half of the registers.
pub const GROUP: usize = 4;
/// Columns that every instruction set takes in whole groups.
pub const TILE: usize = GROUP * MOST_LANES;

/// The exact sums of `weights[i]·rows[i·stride + j]` over i, for the first `N` vectors of j. All are entered.
#[inline(always)]
pub fn exact_sums<L: Lanes, const N: usize>(lanes: L, weights: &[u64], rows: &[u64], stride: usize) -> [L::Sum; N] {
    let mut sums = [lanes.start_sum(weights.len()); N];
    for (index, &weight) in weights.iter().enumerate() {
        let (weight, row) = (lanes.splat(weight), &rows[index * stride..index * stride + N * L::WIDTH]);
        for (sum, vector) in sums.iter_mut().zip(row.chunks_exact(L::WIDTH)) {
            *sum = lanes.add_product(*sum, weight, lanes.load(vector));
        }
    }
    sums
}

/// Takes such sums to residues.
pub struct Reducer<L: Lanes> {
    lanes: L,
    /// The residues of the first three powers of the digits' base.
    places: [[L::Vector; 2]; 3],
    /// Whether a whole sum is one digit.
    is_small: bool,
}

impl<L: Lanes> Reducer<L> {
    /// For sums up to `bound`.
    #[inline(always)]
    pub fn new(lanes: L, bound: u128) -> Self {
        let (ring, base) = (lanes.ring(), lanes.ring().reduce(1 << DIGIT_BITS));
        let places = [lanes.constant(1), lanes.constant(base), lanes.constant(ring.multiply(&base, &base))];
        let places = [lanes.factor(places[0]), lanes.factor(places[1]), lanes.factor(places[2])];
        Self { lanes, places, is_small: bound >> DIGIT_BITS == 0 }
    }

    /// Fills the first `N` vectors of the target with the residues of [`exact_sums`], as words.
    #[inline(always)]
    pub fn combine<const N: usize>(&self, target: &mut [u64], weights: &[u64], rows: &[u64], stride: usize) {
        let (lanes, target) = (self.lanes, target[..N * L::WIDTH].chunks_exact_mut(L::WIDTH));
        if self.is_small {
            let mut sums = [lanes.splat(0); N];
            for (index, &weight) in weights.iter().enumerate() {
                let (weight, row) = (lanes.splat(weight), &rows[index * stride..index * stride + N * L::WIDTH]);
                for (sum, vector) in sums.iter_mut().zip(row.chunks_exact(L::WIDTH)) {
                    *sum = lanes.add_small_product(*sum, weight, lanes.load(vector));
                }
            }
            for (vector, sum) in target.zip(sums) {
                lanes.store(vector, lanes.leave(lanes.multiply(sum, self.places[0])));
            }
            return;
        }
        for (vector, sum) in target.zip(exact_sums::<L, N>(lanes, weights, rows, stride)) {
            let [low, rest] = lanes.finish_sum(sum);
            let [middle, high] = lanes.split_words(rest);
            let low = lanes.multiply(lanes.enter(low), self.places[0]);
            let middle = lanes.multiply(lanes.enter(middle), self.places[1]);
            let high = lanes.multiply(lanes.enter(high), self.places[2]);
            lanes
                .store(vector, lanes.leave(lanes.narrow(lanes.add(lanes.reduce_lazily(lanes.add(low, middle)), high))));
        }
    }
}

#[inline(always)]
pub(super) fn bound<L: Lanes>(lanes: L, weights: usize) -> u128 {
    u128::from(lanes.ring().modulus()).pow(2) * weights as u128
}

vectorised! {
    /// The product of two lists of entered residues, in whole vectors. The first is reversed. The second has
    /// [`TILE`] zeros on either side.
    pub fn schoolbook<L>(lanes, product: &mut [u64], reversed: &[u64], padded: &[u64]) {
        let (reducer, length) = (Reducer::new(lanes, bound(lanes, reversed.len())), padded.len() - 2 * TILE);
        let mut start = 0;
        while start + 1 < reversed.len() + length {
            let count = if start + GROUP * L::WIDTH <= product.len() { GROUP * L::WIDTH } else { L::WIDTH };
            // The degrees in the first factor that reach these places.
            let (least, end) = ((start + 1).saturating_sub(length), reversed.len().min(start + count));
            let weights = &reversed[reversed.len() - end..reversed.len() - least];
            let rows = &padded[TILE + start + 1 - end..];
            if count == L::WIDTH {
                reducer.combine::<1>(&mut product[start..], weights, rows, 1);
            } else {
                reducer.combine::<GROUP>(&mut product[start..], weights, rows, 1);
            }
            start += count;
        }
    }
}

vectorised! {
    /// Combines entered rows of [`TILE`] residues, once for each run of as many entered weights as there are rows.
    fn combine_tile<L>(lanes, targets: &mut [u64], weights: &[u64], tile: &[u64]) {
        let rows = tile.len() / TILE;
        let reducer = Reducer::new(lanes, bound(lanes, rows));
        for start in (0..TILE).step_by(GROUP * L::WIDTH) {
            for (target, weights) in targets.chunks_exact_mut(TILE).zip(weights.chunks(rows)) {
                reducer.combine::<GROUP>(&mut target[start..], weights, &tile[start..], TILE);
            }
        }
    }
}

/// The rows, entered and padded to one length, with the first [`TILE`] columns of all before the next.
pub(super) fn tiles(vectors: Vectors, rows: &[&[u64]], length: usize) -> Buffer {
    let mut tiles = Buffer::zeros(rows.len() * length.next_multiple_of(TILE));
    for (index, row) in rows.iter().enumerate() {
        for (tile, part) in row.chunks(TILE).enumerate() {
            tiles[(tile * rows.len() + index) * TILE..][..part.len()].copy_from_slice(part);
        }
    }
    enter_all(vectors, &mut tiles);
    tiles
}

/// Linear combinations of fixed rows. The rows are kept tile by tile, so that each tile meets all the weights while cached.
pub fn combiner(vectors: Vectors, rows: &[&[u64]]) -> Option<Combiner<u64>> {
    let (count, length) = (rows.len(), rows.iter().map(|row| row.len()).max()?);
    if count > MOST_WEIGHTS {
        return None;
    }
    let tiles = tiles(vectors, rows, length);
    Some(Box::new(move |weights, context| {
        let mut entered = Buffer::padded(weights, weights.len());
        enter_all(vectors, &mut entered);
        let mut sums: Vec<_> = weights.chunks(count).map(|_| Vec::with_capacity(length + TILE)).collect();
        let mut parts = Buffer::zeros(sums.len() * TILE);
        for tile in tiles.chunks_exact(count * TILE) {
            context.poll()?;
            combine_tile(vectors, &mut parts, &entered[..weights.len()], tile);
            sums.iter_mut().zip(parts.chunks_exact(TILE)).for_each(|(sum, part)| sum.extend_from_slice(part));
        }
        Ok(sums)
    }))
}
