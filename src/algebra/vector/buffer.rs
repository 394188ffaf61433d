//! Words that start on a cache line, so that no vector straddles two.

use std::ops::{Deref, DerefMut};

use super::MOST_LANES;

pub struct Buffer {
    words: Vec<u64>,
    start: usize,
}

impl Buffer {
    /// At least this many zeros, in whole vectors.
    pub fn zeros(length: usize) -> Self {
        Self::padded(&[], length)
    }

    /// The words, and then zeros to at least this length, in whole vectors.
    pub fn padded(contents: &[u64], length: usize) -> Self {
        let length = length.next_multiple_of(MOST_LANES);
        let mut words: Vec<u64> = Vec::with_capacity(length + MOST_LANES);
        let start = words.as_ptr().align_offset(8 * MOST_LANES).min(MOST_LANES);
        words.resize(start, 0);
        words.extend_from_slice(contents);
        words.resize(start + length, 0);
        Self { words, start }
    }

    /// Keeps this many words, in whole vectors.
    pub fn shorten(&mut self, length: usize) {
        self.words.truncate(self.start + length.next_multiple_of(MOST_LANES));
    }
}

impl Deref for Buffer {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.words[self.start..]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.words[self.start..]
    }
}
