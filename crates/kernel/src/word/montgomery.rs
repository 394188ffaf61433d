//! Z/m for an odd modulus of a few words, with no division and no allocation.
//! Source: Montgomery (1985), with the reduction interleaved as in Koç, Acar and Kaliski (1996).
//! Cost: 2w² + w word products for a product modulo w words.

use rug::Integer;
use rug::integer::Order;
use rug::ops::RemRounding;

use super::word_inverse;

/// The residue a is held as a·R mod m, for R = 2^(64·WORDS), lowest word first.
#[derive(Clone, Copy, Debug)]
pub struct Montgomery<const WORDS: usize> {
    modulus: [u64; WORDS],
    /// −1/m mod 2^64.
    negated_inverse: u64,
    one: [u64; WORDS],
}

fn words<const WORDS: usize>(n: &Integer) -> [u64; WORDS] {
    let mut words = [0; WORDS];
    n.write_digits(&mut words, Order::Lsf);
    words
}

/// `a·b + c + d` as (low, high); it cannot overflow.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (sum as u64, (sum >> 64) as u64)
}

#[inline(always)]
fn add_words<const WORDS: usize>(a: &[u64; WORDS], b: &[u64; WORDS]) -> ([u64; WORDS], bool) {
    let (mut sum, mut carry) = ([0; WORDS], false);
    for i in 0..WORDS {
        let (partial, first) = a[i].overflowing_add(b[i]);
        let (total, second) = partial.overflowing_add(u64::from(carry));
        (sum[i], carry) = (total, first | second);
    }
    (sum, carry)
}

#[inline(always)]
fn subtract_words<const WORDS: usize>(a: &[u64; WORDS], b: &[u64; WORDS]) -> ([u64; WORDS], bool) {
    let (mut difference, mut borrow) = ([0; WORDS], false);
    for i in 0..WORDS {
        let (partial, first) = a[i].overflowing_sub(b[i]);
        let (total, second) = partial.overflowing_sub(u64::from(borrow));
        (difference[i], borrow) = (total, first | second);
    }
    (difference, borrow)
}

/// With no branch, since the condition is as good as random.
#[inline(always)]
fn select<const WORDS: usize>(condition: bool, if_so: &[u64; WORDS], mut if_not: [u64; WORDS]) -> [u64; WORDS] {
    for i in 0..WORDS {
        if_not[i] = std::hint::select_unpredictable(condition, if_so[i], if_not[i]);
    }
    if_not
}

impl<const WORDS: usize> Montgomery<WORDS> {
    /// The modulus is odd and fits the words.
    pub fn new(modulus: &Integer) -> Self {
        let one = words(&((Integer::from(1) << (64 * WORDS as u32)) % modulus));
        let modulus = words(modulus);
        Self { modulus, negated_inverse: word_inverse(modulus[0]).wrapping_neg(), one }
    }

    pub fn modulus(&self) -> Integer {
        Integer::from_digits(&self.modulus, Order::Lsf)
    }

    pub fn one(&self) -> [u64; WORDS] {
        self.one
    }

    pub fn integer(&self, n: &Integer) -> [u64; WORDS] {
        words(&Integer::from(n << (64 * WORDS as u32)).rem_euc(self.modulus()))
    }

    /// The number in `0..m`.
    #[inline(never)]
    pub fn lift(&self, a: &[u64; WORDS]) -> Integer {
        Integer::from_digits(&self.multiply(a, &std::array::from_fn(|i| u64::from(i == 0))), Order::Lsf)
    }

    #[inline]
    pub fn add(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        let (sum, carry) = add_words(a, b);
        self.reduce_once(sum, carry)
    }

    #[inline]
    pub fn subtract(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        let (difference, borrow) = subtract_words(a, b);
        add_words(&difference, &select(borrow, &self.modulus, [0; WORDS])).0
    }

    /// One word of the reduction after each row of the product, so the sum stays below 2m.
    #[inline(always)]
    pub fn multiply(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        let (mut sum, mut top) = ([0; WORDS], 0u64);
        for &digit in b {
            let (low, mut product_carry) = multiply_add(a[0], digit, sum[0], 0);
            let quotient = low.wrapping_mul(self.negated_inverse);
            let mut reduction_carry = multiply_add(quotient, self.modulus[0], low, 0).1;
            for i in 1..WORDS {
                let word;
                (word, product_carry) = multiply_add(a[i], digit, sum[i], product_carry);
                (sum[i - 1], reduction_carry) = multiply_add(quotient, self.modulus[i], word, reduction_carry);
            }
            (sum[WORDS - 1], top) = multiply_add(top, 1, product_carry, reduction_carry);
        }
        self.reduce_once(sum, top != 0)
    }

    /// Brings a value below 2m, whose top bit is `overflow`, below m.
    #[inline(always)]
    fn reduce_once(&self, value: [u64; WORDS], overflow: bool) -> [u64; WORDS] {
        let (reduced, borrow) = subtract_words(&value, &self.modulus);
        select(borrow & !overflow, &value, reduced)
    }
}

impl Montgomery<1> {
    #[inline]
    pub fn of_word(modulus: u64) -> Self {
        let one = [modulus.wrapping_neg() % modulus];
        Self { modulus: [modulus], negated_inverse: word_inverse(modulus).wrapping_neg(), one }
    }

    /// sum/2^64 modulo m, for a sum below m·2^64.
    #[inline(always)]
    pub fn reduce(&self, sum: u128) -> u64 {
        let multiple =
            multiply_add((sum as u64).wrapping_mul(self.negated_inverse.wrapping_neg()), self.modulus[0], 0, 0).1;
        let (difference, borrow) = ((sum >> 64) as u64).overflowing_sub(multiple);
        std::hint::select_unpredictable(borrow, difference.wrapping_add(self.modulus[0]), difference)
    }

    #[inline]
    pub fn word(&self, n: u64) -> [u64; 1] {
        [((u128::from(n) << 64) % u128::from(self.modulus[0])) as u64]
    }
}
