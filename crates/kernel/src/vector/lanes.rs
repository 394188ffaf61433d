//! The operations from which every vector kernel is built.

use crate::word::WordRing;

/// The size of the operands of a vector product, and so of a modulus with more than one lane.
pub const DIGIT_BITS: u32 = 50;
pub const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
/// A multiple of every [`Lanes::WIDTH`].
pub const MOST_LANES: usize = 8;

/// Vectors of residues of an odd modulus p, each instruction set in a form of its own: integers or doubles.
///
/// Residues are reduced lazily. They come in three classes, each within the next:
///
/// | class  | integers | doubles      |
/// |--------|----------|--------------|
/// | least  | `0..p`   | within p/2   |
/// | narrow | `0..2p`  | within 0.9p  |
/// | loose  | `0..4p`  | within 3.6p  |
///
/// Zero has no bits set in either form.
pub trait Lanes: Copy {
    const WIDTH: usize;
    /// Products are Montgomery's: they divide by 2 to this power.
    const SHIFT: u32;
    /// Whether a sum of four narrow residues is loose. One of two always is.
    const HAS_HEADROOM: bool;
    type Vector: Copy;
    type Sum: Copy;

    fn ring(self) -> WordRing;
    fn splat(self, word: u64) -> Self::Vector;
    /// The first `WIDTH` words.
    fn load(self, words: &[u64]) -> Self::Vector;
    fn store(self, words: &mut [u64], x: Self::Vector);
    fn add_words(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// The low digit of each word, and the rest.
    fn split_words(self, x: Self::Vector) -> [Self::Vector; 2];

    /// Residues or digits, from plain words to this form. A residue then serves as a narrow one.
    fn enter(self, words: Self::Vector) -> Self::Vector;
    /// Narrow residues as plain words in `0..p`.
    fn leave(self, x: Self::Vector) -> Self::Vector;
    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn subtract(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn narrow(self, loose: Self::Vector) -> Self::Vector;
    fn least(self, loose: Self::Vector) -> Self::Vector;

    /// A least residue, prepared for many products.
    fn factor(self, least: Self::Vector) -> [Self::Vector; 2];
    /// A narrow product, of a loose residue or a digit.
    fn multiply(self, x: Self::Vector, factor: [Self::Vector; 2]) -> Self::Vector;
    /// The narrow sum of three products, with one reduction.
    fn three_products(self, least: [Self::Vector; 3], narrow: [Self::Vector; 3]) -> Self::Vector;
    /// The narrow product modulo X^WIDTH − r of two polynomials with a coefficient in each lane. `a` comes
    /// from `least`, `b` from `narrow`, and `wrapped` is r·b from `multiply`.
    fn block_product(self, a: Self::Vector, b: Self::Vector, wrapped: Self::Vector) -> Self::Vector;

    /// The start of an exact sum of just so many products of entered digits, at most 1024.
    fn start_sum(self, products: usize) -> Self::Sum;
    fn add_product(self, sum: Self::Sum, x: Self::Vector, y: Self::Vector) -> Self::Sum;
    /// As words: the low digit of the sum, and the rest.
    fn finish_sum(self, sum: Self::Sum) -> [Self::Vector; 2];
    /// `sum + x·y` for entered numbers, where that is one digit.
    fn add_small_product(self, sum: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    /// Readies a sum of two narrow residues for one more addition.
    #[inline(always)]
    fn reduce_lazily(self, x: Self::Vector) -> Self::Vector {
        if Self::HAS_HEADROOM { x } else { self.narrow(x) }
    }

    /// The least vector whose products are plain multiples by this residue.
    #[inline(always)]
    fn constant(self, residue: u64) -> Self::Vector {
        let shifted = if Self::SHIFT == 0 { residue } else { self.ring().reduce(u128::from(residue) << Self::SHIFT) };
        self.least(self.enter(self.splat(shifted)))
    }

    #[inline(always)]
    fn first_word(self, x: Self::Vector) -> u64 {
        let mut words = [0; MOST_LANES];
        self.store(&mut words, x);
        words[0]
    }
}
