//! How exponents are packed into words.
//! Source: Monagan and Pearce, Polynomial division using dynamic arrays, heaps, and packed exponent vectors (2007).
//! Cost: O(w) word operations for a product, a comparison, a gcd or an lcm of monomials of w words.

use kernel::Error;

pub const MAX_EXPONENT: u64 = (1 << 63) - 1;

pub fn exponent_error() -> Error {
    error!(Limit, "exponent-limit")
}

/// Equal fields, variable 0 highest, so that comparing words compares lexicographically and adding
/// them multiplies. The top bit of each field stays clear, to catch a borrow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    variables: usize,
    bits: u32,
    per_word: usize,
    words: usize,
}

impl Layout {
    /// The fewest words that hold exponents up to `largest`, with fields as wide as they allow.
    pub fn new(variables: usize, largest: u64) -> Self {
        debug_assert!(largest <= MAX_EXPONENT);
        let needed = (u64::BITS + 1 - largest.leading_zeros()).max(4);
        let words = variables.div_ceil((u64::BITS / needed) as usize).max(1);
        let per_word = variables.div_ceil(words).max(1);
        Self { variables, bits: u64::BITS / per_word as u32, per_word, words }
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn words(&self) -> usize {
        self.words
    }

    /// The largest exponent that fits.
    pub fn capacity(&self) -> u64 {
        (1 << (self.bits - 1)) - 1
    }

    pub fn wider(self, other: Self) -> Self {
        if self.bits < other.bits { other } else { self }
    }

    /// The word of a variable, and the shift of its field.
    #[inline]
    pub(super) fn place(&self, variable: usize) -> (usize, u32) {
        let (word, field) =
            if self.words == 1 { (0, variable) } else { (variable / self.per_word, variable % self.per_word) };
        (word, (self.per_word - 1 - field) as u32 * self.bits)
    }

    #[inline]
    pub fn exponent(&self, monomial: &[u64], variable: usize) -> u64 {
        let (word, shift) = self.place(variable);
        monomial[word] >> shift & self.capacity()
    }

    /// The exponent of one variable in each of some monomials.
    #[inline]
    pub(super) fn column(self, monomials: &[u64], variable: usize) -> impl Iterator<Item = u64> {
        let ((word, shift), mask) = (self.place(variable), self.capacity());
        monomials.chunks_exact(self.words).map(move |monomial| monomial[word] >> shift & mask)
    }

    /// A variable as a monomial of one word.
    pub(super) fn unit(&self, variable: usize) -> u64 {
        1 << self.place(variable).1
    }

    /// The first variable in which two distinct monomials differ.
    #[inline]
    pub(super) fn first_difference(&self, a: &[u64], b: &[u64]) -> usize {
        let word = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        (word + 1) * self.per_word - 1 - ((a[word] ^ b[word]).ilog2() / self.bits) as usize
    }

    pub fn unpack(&self, monomial: &[u64]) -> Vec<u64> {
        (0..self.variables).map(|variable| self.exponent(monomial, variable)).collect()
    }

    /// The top bit of each field of a word.
    pub(super) fn guards(&self) -> u64 {
        (1..=self.per_word as u32).fold(0, |guards, field| guards | 1 << (field * self.bits - 1))
    }

    /// The lcm of some monomials if `largest`, else their gcd, on all the fields of a word at once.
    pub(super) fn fold(&self, monomials: &[u64], largest: bool) -> Vec<u64> {
        let guards = self.guards();
        let pick = |a: u64, b: u64| {
            let no_less = ((a | guards) - b) & guards;
            (if largest { b } else { a }) ^ ((a ^ b) & (no_less - (no_less >> (self.bits - 1))))
        };
        if self.words == 1 {
            // Four chains side by side, since each step waits for the last.
            let ((runs, rest), first) = (monomials.as_chunks::<4>(), monomials.first().copied().unwrap_or(0));
            let chains = runs.iter().fold([first; 4], |all, run| std::array::from_fn(|k| pick(all[k], run[k])));
            let chains = if runs.is_empty() { &[][..] } else { &chains };
            return vec![chains.iter().chain(rest).copied().reduce(pick).unwrap_or(0)];
        }
        let mut folded = monomials.get(..self.words).map_or_else(|| vec![0; self.words], <[u64]>::to_vec);
        for monomial in monomials.chunks_exact(self.words) {
            folded.iter_mut().zip(monomial).for_each(|(folded, &word)| *folded = pick(*folded, word));
        }
        folded
    }

    /// The total degree of each monomial, if that fits a field with its top bit: one product then adds up a word.
    pub(super) fn total_degrees(&self, monomials: &[u64], most: u128) -> Option<Vec<i64>> {
        let (ones, shift) = (self.guards() >> (self.bits - 1), (self.per_word as u32 - 1) * self.bits);
        let mask = 2 * self.capacity() + 1;
        let total = |monomial: &[u64]| {
            (monomial.iter().fold(0u64, |sum, word| sum.wrapping_add(*word)).wrapping_mul(ones) >> shift & mask) as i64
        };
        (most <= u128::from(mask)).then(|| monomials.chunks_exact(self.words).map(total).collect())
    }

    /// Appends the monomial with these (variable, exponent) pairs.
    pub fn pack(&self, exponents: impl IntoIterator<Item = (usize, u64)>, monomials: &mut Vec<u64>) {
        let start = monomials.len();
        monomials.resize(start + self.words, 0);
        for (variable, exponent) in exponents {
            let (word, shift) = self.place(variable);
            monomials[start + word] |= exponent << shift;
        }
    }
}
