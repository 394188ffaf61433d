//! Short vectors over GF(p) in one word, and their places in a block of the sieve.
//! Source: folklore; each coordinate has a spare bit, which shows when a sum reaches p.
//! Cost: O(1) word operations for a sum or a place.

/// The scores of a block stay in the cache. Its coordinates then take at most 32 bits.
const MAX_POINTS: u64 = 1 << 16;

pub type Digits = u64;

pub struct Block {
    pub dimension: usize,
    width: usize,
    /// In each coordinate: the spare bit, what p lacks to reach it, and p.
    spare: Digits,
    lack: Digits,
    primes: Digits,
    /// The place of each vector of half the dimension, the bits of such a vector, and their count.
    places: Vec<u16>,
    half_bits: usize,
    half_count: usize,
}

impl Block {
    /// Of at most this dimension.
    pub fn new(prime: u64, dimension: usize) -> Self {
        let (dimension, width) = (dimension.min(MAX_POINTS.ilog(prime) as usize), (prime - 1).ilog2() as usize + 2);
        let (ones, half) = ((0..dimension).map(|place| 1 << (place * width)).sum::<Digits>(), dimension.div_ceil(2));
        let (spare, primes, half_count) = (ones << (width - 1), ones * prime, prime.pow(half as u32));
        let mut places = vec![0; 1 << (half * width)];
        for place in 0..half_count {
            let digits = (0..half).map(|index| (place / prime.pow(index as u32) % prime) << (index * width));
            places[digits.sum::<Digits>() as usize] = place as u16;
        }
        let (half_bits, half_count) = (half * width, half_count as usize);
        Self { dimension, width, spare, lack: spare - primes, primes, places, half_bits, half_count }
    }

    /// The coordinates past the dimension are left out.
    pub fn pack(&self, vector: &[u64]) -> Digits {
        vector.iter().take(self.dimension).rev().fold(0, |digits, digit| digits << self.width | digit)
    }

    #[inline]
    pub fn add(&self, a: Digits, b: Digits) -> Digits {
        let reached = (a + (b + self.lack)) & self.spare;
        a + b - (self.primes & ((reached << 1) - (reached >> (self.width - 1))))
    }

    /// The number that has these digits in base p.
    #[inline]
    pub fn place(&self, digits: Digits) -> usize {
        let (low, high) = (digits as usize & (self.places.len() - 1), digits as usize >> self.half_bits);
        usize::from(self.places[low]) + usize::from(self.places[high]) * self.half_count
    }
}

#[test]
fn packed_sums_have_the_right_places() {
    let mut random = kernel::Random::with_seed(1);
    for (prime, dimension) in [2, 3, 5, 17, 37, 251, 257, 2477].into_iter().flat_map(|prime| [(prime, 3), (prime, 20)])
    {
        let block = Block::new(prime, dimension);
        for _ in 0..200 {
            let [a, b] = [(); 2].map(|()| (0..block.dimension).map(|_| random.u64(..prime)).collect::<Vec<_>>());
            let place = a.iter().zip(&b).rev().fold(0, |place, (a, b)| place * prime + (a + b) % prime);
            assert_eq!(block.place(block.add(block.pack(&a), block.pack(&b))), place as usize);
        }
    }
}
