//! The primes of the transform, and their tables of roots of unity.
//! Source: folklore: roots of unity in bit-reversed order.
//! Cost: O(n) modular products for a table of n roots, which is kept.

use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use crate::vector::{Form, Level, MOST_LANES, Vectors, combine, vectorised};
use crate::word::WordRing;

/// Each prime is 1 modulo 2 to this power.
const ORDER_BITS: u32 = 32;
pub const PRIME_COUNT: usize = OFFSETS.len();
/// The least k that make 2^50 − k·2^32 + 1 prime.
const OFFSETS: [u16; 96] = [
    13, 19, 21, 63, 64, 96, 144, 168, 181, 231, 232, 238, 258, 261, 267, 289, 307, 319, 351, 361, 411, 412, 417, 426,
    432, 436, 453, 462, 478, 508, 513, 531, 538, 546, 576, 616, 631, 637, 673, 687, 706, 727, 741, 742, 762, 781, 784,
    789, 793, 802, 823, 828, 859, 862, 882, 894, 918, 928, 939, 987, 988, 1006, 1021, 1023, 1113, 1122, 1129, 1168,
    1191, 1203, 1218, 1239, 1272, 1281, 1308, 1324, 1329, 1401, 1428, 1443, 1474, 1488, 1498, 1527, 1584, 1596, 1609,
    1639, 1644, 1677, 1693, 1702, 1716, 1719, 1729, 1737,
];

pub fn prime(index: usize) -> WordRing {
    static PRIMES: LazyLock<[WordRing; PRIME_COUNT]> =
        LazyLock::new(|| OFFSETS.map(|offset| WordRing::new((1 << 50) - (u64::from(offset) << ORDER_BITS) + 1)));
    PRIMES[index]
}

/// Which prime of the transform this is, if any.
pub fn prime_index(ring: WordRing) -> Option<usize> {
    let gap = ((1u64 << 50) + 1).checked_sub(ring.modulus()).filter(|gap| gap.trailing_zeros() >= ORDER_BITS)?;
    OFFSETS.binary_search(&u16::try_from(gap >> ORDER_BITS).ok()?).ok()
}

/// The roots for a transform of this many words, as least factors: w[0] = 1, w[2j]² = w[j] and
/// w[2j + 1]² = −w[j]. A longer table starts with every shorter one.
pub fn table(vectors: Vectors, size: usize) -> Arc<Vec<u64>> {
    type Slot = RwLock<Option<Arc<Vec<u64>>>>;
    static TABLES: [[Slot; PRIME_COUNT]; Level::ALL.len()] = [const { [const { RwLock::new(None) }; PRIME_COUNT] }; _];

    let slot =
        &TABLES[vectors.supported().level() as usize][prime_index(vectors.ring()).expect("a prime of the transform")];
    let length = (size / shape(vectors).0 / 2).max(MOST_LANES);
    let known = slot.read().unwrap_or_else(PoisonError::into_inner).clone();
    known.filter(|table| table.len() >= length).unwrap_or_else(|| {
        let table = Arc::new(build(vectors, length));
        *slot.write().unwrap_or_else(PoisonError::into_inner) = Some(table.clone());
        table
    })
}

fn build(vectors: Vectors, length: usize) -> Vec<u64> {
    let ring = vectors.ring();
    let minus_one = ring.modulus() - 1;
    let generator = (2..).find(|base| ring.power(base, minus_one / 2) == minus_one).expect("half are no squares");
    let mut roots = Vec::with_capacity(length);
    roots.push(1);
    while roots.len() < length {
        let (half, step) = (roots.len(), ring.power(&generator, minus_one / (4 * roots.len() as u64)));
        roots.extend_from_within(..);
        if half < MOST_LANES {
            roots[half..].iter_mut().for_each(|root| *root = ring.multiply(root, &step));
        } else {
            combine(vectors, &mut roots[half..], (step, Form::Words), &[], Form::Words);
        }
    }
    into_factors(vectors, &mut roots);
    roots
}

vectorised! {
    fn into_factors<L>(lanes, roots: &mut [u64]) {
        let shift = lanes.factor(lanes.constant(lanes.ring().reduce(1 << L::SHIFT)));
        for vector in roots.chunks_exact_mut(L::WIDTH) {
            lanes.store(vector, lanes.least(lanes.multiply(lanes.enter(lanes.load(vector)), shift)));
        }
    }
}

vectorised! {
    /// The residue that an entry of the table multiplies by.
    pub fn residue<L>(lanes, root: u64) -> u64 {
        lanes.first_word(lanes.leave(lanes.multiply(lanes.enter(lanes.splat(1)), lanes.factor(lanes.splat(root)))))
    }
}

vectorised! {
    /// The number of lanes, and the power of two that their products divide by.
    pub fn shape<L>(_lanes) -> (usize, u32) {
        (L::WIDTH, L::SHIFT)
    }
}
