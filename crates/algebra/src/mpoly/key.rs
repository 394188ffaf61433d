//! A packed monomial as one ordered, hashable value.

use std::hash::Hash;

use super::Sparse;

pub trait Key: Clone + Ord + Hash + Send + Sync {
    fn read(words: &[u64]) -> Self;
    fn write(&self, words: &mut Vec<u64>);
    fn times(&self, other: &Self) -> Self;
    /// `None` unless `other` divides `self`. `guards` is the top bit of each field of a word.
    fn over(&self, other: &Self, guards: u64) -> Option<Self>;

    fn all<E>(f: &Sparse<E>) -> Vec<Self> {
        f.monomials.chunks_exact(f.layout.words()).map(Self::read).collect()
    }
}

impl Key for u64 {
    fn read(words: &[u64]) -> Self {
        words[0]
    }

    fn write(&self, words: &mut Vec<u64>) {
        words.push(*self);
    }

    fn times(&self, other: &Self) -> Self {
        self + other
    }

    fn over(&self, other: &Self, guards: u64) -> Option<Self> {
        Some(self.wrapping_sub(*other)).filter(|quotient| quotient & guards == 0)
    }
}

impl Key for (u64, u64) {
    fn read(words: &[u64]) -> Self {
        (words[0], words[1])
    }

    fn write(&self, words: &mut Vec<u64>) {
        words.extend([self.0, self.1]);
    }

    fn times(&self, other: &Self) -> Self {
        (self.0 + other.0, self.1 + other.1)
    }

    fn over(&self, other: &Self, guards: u64) -> Option<Self> {
        self.0.over(&other.0, guards).zip(self.1.over(&other.1, guards))
    }
}

impl Key for Vec<u64> {
    fn read(words: &[u64]) -> Self {
        words.to_vec()
    }

    fn write(&self, words: &mut Vec<u64>) {
        words.extend(self);
    }

    fn times(&self, other: &Self) -> Self {
        self.iter().zip(other).map(|(a, b)| a + b).collect()
    }

    fn over(&self, other: &Self, guards: u64) -> Option<Self> {
        self.iter().zip(other).map(|(a, b)| a.over(b, guards)).collect()
    }
}
