//! The seeded generator: Wang Yi's wyrand 4.2, with Lemire's reduction to a range.
//!
//! Saved scripts replay its stream through `random` and `exercise`, so no draw here may ever change. That is why it
//! is not left to a crate: `fastrand`, whose version 2.5 it matches, changes its stream between minor versions.

use std::ops::{Bound, RangeBounds};

#[derive(Clone, Debug)]
pub struct Random(u64);

/// A method for each type that draws evenly from a range of it, out of words of so many bits.
macro_rules! draws {
    ($($type:ident: $bits:literal),*) => {$(
        #[inline]
        pub fn $type(&mut self, range: impl RangeBounds<$type>) -> $type {
            let end = |bound: Bound<&$type>, last: $type, inward: i128| match bound {
                Bound::Included(&end) => end as i128,
                Bound::Excluded(&end) => end as i128 + inward,
                Bound::Unbounded => last as i128,
            };
            let (low, high) = (end(range.start_bound(), $type::MIN, 1), end(range.end_bound(), $type::MAX, -1));
            assert!(low <= high, "the range is empty");
            if (low, high) == ($type::MIN as i128, $type::MAX as i128) {
                return self.word() as $type;
            }
            (low + i128::from(self.below::<$bits>((high - low + 1) as u64))) as $type
        }
    )*};
}

impl Random {
    pub fn with_seed(seed: u64) -> Self {
        Self(seed)
    }

    /// The seed from which the rest of the stream follows.
    pub fn get_seed(&self) -> u64 {
        self.0
    }

    #[inline]
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x2d35_8dcc_aa6c_78a5);
        let product = u128::from(self.0) * u128::from(self.0 ^ 0x8bb8_4b93_962e_acc9);
        product as u64 ^ (product >> 64) as u64
    }

    /// The high half of word·count is even once the low halves under 2^BITS mod count are rejected.
    #[inline]
    fn below<const BITS: u32>(&mut self, count: u64) -> u64 {
        let mask = u64::MAX >> (64 - BITS);
        loop {
            let product = u128::from(self.word() & mask) * u128::from(count);
            let low = product as u64 & mask;
            if low >= count || low >= (count.wrapping_neg() & mask) % count {
                return (product >> BITS) as u64;
            }
        }
    }

    draws!(i8: 32, u8: 32, i32: 32, u32: 32, i64: 64, u64: 64, usize: 64);

    pub fn bool(&mut self) -> bool {
        self.word() & 1 == 0
    }

    /// From 0 to 1.
    pub fn f64(&mut self) -> f64 {
        (self.word() >> 1) as f64 / (1_u64 << 63) as f64
    }

    /// One of the items, if there are any.
    pub fn choice<T: Copy, const N: usize>(&mut self, items: [T; N]) -> Option<T> {
        (N > 0).then(|| items[self.usize(..N)])
    }

    /// `count` of the items, by reservoir sampling.
    pub fn choose_multiple<T>(&mut self, mut items: impl Iterator<Item = T>, count: usize) -> Vec<T> {
        let mut chosen: Vec<_> = items.by_ref().take(count).collect();
        for (index, item) in items.enumerate() {
            if let Some(slot) = chosen.get_mut(self.usize(..=count + index)) {
                *slot = item;
            }
        }
        chosen
    }
}
