//! Words that start on a cache line, so that no vector straddles two, and that each thread reuses.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

use super::MOST_LANES;

/// Buffers of up to 2 to this power words are kept for reuse. Clearing larger ones costs little beside their use.
const KEPT_CLASSES: usize = 15;
/// Of each size. It covers a product of 2×2 matrices modulo three primes, and bounds the store at 12 MiB.
const KEPT_BUFFERS: usize = 24;

thread_local!(static KEPT: RefCell<[Vec<Vec<u64>>; KEPT_CLASSES + 1]> = RefCell::default());

pub struct Buffer {
    words: Vec<u64>,
    start: usize,
    length: usize,
}

impl Buffer {
    /// At least this many words of any value, in whole vectors.
    pub fn recycled(length: usize) -> Self {
        let length = length.next_multiple_of(MOST_LANES);
        let class = length.next_power_of_two().ilog2() as usize;
        let words = match KEPT.with_borrow_mut(|kept| kept.get_mut(class).map(Vec::pop)) {
            Some(kept) => kept.unwrap_or_else(|| vec![0; (1 << class) + MOST_LANES]),
            None => vec![0; length + MOST_LANES],
        };
        Self { start: words.as_ptr().align_offset(8 * MOST_LANES).min(MOST_LANES), words, length }
    }

    /// At least this many zeros, in whole vectors.
    pub fn zeros(length: usize) -> Self {
        Self::padded(&[], length)
    }

    /// The words, and then zeros to at least this length, in whole vectors.
    pub fn padded(contents: &[u64], length: usize) -> Self {
        let mut buffer = Self::recycled(length);
        buffer[..contents.len()].copy_from_slice(contents);
        buffer[contents.len()..].fill(0);
        buffer
    }

    /// Keeps this many words, in whole vectors.
    pub fn shorten(&mut self, length: usize) {
        self.length = self.length.min(length.next_multiple_of(MOST_LANES));
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let class = (self.words.len() - MOST_LANES).next_power_of_two().ilog2() as usize;
        // The store is gone while its thread ends.
        let _ = KEPT.try_with(|kept| {
            if let Some(kept) = kept.borrow_mut().get_mut(class).filter(|kept| kept.len() < KEPT_BUFFERS) {
                kept.push(std::mem::take(&mut self.words));
            }
        });
    }
}

impl Deref for Buffer {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.words[self.start..self.start + self.length]
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.words[self.start..self.start + self.length]
    }
}
