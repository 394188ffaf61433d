//! The number-theoretic transform modulo primes just below 2^50, truncated after van der Hoeven so that its
//! cost grows smoothly between the powers of two.
//! Source: van der Hoeven, The truncated Fourier transform and applications (2004).
//! Cost: O(n log n) word operations for length n.

mod butterflies;
mod roots;

use std::sync::Arc;

pub use roots::{PRIME_COUNT, prime, prime_index};

use super::{Buffer, Form, MOST_LANES, Vectors, combine};
use crate::context::Context;
use crate::error::Result;
use crate::parallel::both;
use crate::word::WordRing;

/// Every prime has more bits than this.
pub const PRIME_BITS: f64 = 49.98;
/// The least transform, and the least step between truncated ones.
const LEAST_SIZE: usize = 32;
/// A node of up to this many words is finished level by level, within the first cache.
const CACHED_SIZE: usize = 2048;
/// A factor this many times longer than the other is cut into blocks, whose transforms have fewer levels.
const UNBALANCED_RATIO: usize = 16;

/// The length of a transform, a power of two, and how many of its values are worked out.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    size: usize,
    used: usize,
}

impl Shape {
    /// For results of this length, or for products modulo X^length − 1 if that is a power of two from 32 up.
    pub fn new(length: usize) -> Self {
        let size = length.next_power_of_two().max(LEAST_SIZE);
        Self { size, used: length.next_multiple_of((size / 16).max(LEAST_SIZE)) }
    }

    /// For [`Transform::convolve`].
    pub fn for_product(a: usize, b: usize) -> Self {
        let block = (a.min(b) * UNBALANCED_RATIO / 4).next_power_of_two().max(CACHED_SIZE);
        Self::new(if a + b > 4 * block { block } else { a + b - 1 })
    }

    /// About how many products of words one transform takes as long as.
    pub fn cost(self) -> usize {
        self.used * self.size.ilog2() as usize / 3
    }
}

/// Transforms of one shape modulo one prime.
pub struct Transform {
    vectors: Vectors,
    roots: Arc<Vec<u64>>,
    shape: Shape,
}

impl Transform {
    /// The modulus is a [`prime`].
    pub fn new(prime: WordRing, shape: Shape) -> Self {
        let vectors = Vectors::for_digits(prime).expect("the primes are odd digits");
        Self { vectors, roots: roots::table(vectors, shape.size), shape }
    }

    pub fn vectors(&self) -> Vectors {
        self.vectors
    }

    /// The values of a polynomial whose coefficients are digits, or any words if `is_wide`.
    pub fn forward(&self, coefficients: &[u64], is_wide: bool) -> Buffer {
        let (whole, rest) = coefficients.as_chunks::<MOST_LANES>();
        let filled = coefficients.len().next_power_of_two().max(LEAST_SIZE);
        let mut data = Buffer::recycled(self.shape.size);
        let (head, tail) = data[..filled].split_at_mut(MOST_LANES * whole.len());
        butterflies::enter(self.vectors, head, coefficients, is_wide);
        tail.fill(0);
        let last: [u64; MOST_LANES] = std::array::from_fn(|lane| rest.get(lane).copied().unwrap_or(0));
        butterflies::enter(self.vectors, tail, &last, is_wide);
        self.evaluate(&mut data, 0, filled, self.shape.used);
        data
    }

    /// Multiplies values by others, or squares them.
    pub fn multiply(&self, target: &mut [u64], other: Option<&[u64]>) {
        butterflies::multiply(self.vectors, &mut target[..self.shape.used], other, &self.roots);
    }

    /// The values of `a[0]·b[0] + a[1]·b[1]`.
    pub fn dot(&self, a: [&[u64]; 2], b: [&[u64]; 2]) -> Buffer {
        let mut sum = Buffer::recycled(self.shape.size);
        butterflies::dot(self.vectors, &mut sum[..self.shape.used], a, b, &self.roots);
        sum
    }

    /// From the values of products to their entered coefficients, short of the factor [`Transform::scale`].
    pub fn inverse(&self, data: &mut [u64]) {
        data[self.shape.used..].fill(0);
        self.interpolate(data, 0, self.shape.used);
    }

    /// The inverse of the number of leaves, times what a product divides by.
    pub fn scale(&self) -> u64 {
        let (ring, (width, shift)) = (self.vectors.ring(), roots::shape(self.vectors));
        let inverse = ring.modulus() - ((ring.modulus() - 1) >> (self.shape.size / width).ilog2());
        ring.reduce(u128::from(inverse) << shift)
    }

    /// The product of two lists, as [`Transform::inverse`] leaves it. The shape is [`Shape::for_product`].
    pub fn convolve(&self, a: &[u64], b: &[u64], is_wide: bool, context: &Context) -> Result<Buffer> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let length = a.len() + b.len() - 1;
        let fixed = (!std::ptr::eq(a, b)).then(|| self.forward(short, is_wide));
        let times_short = |block: &[u64]| {
            context.poll()?;
            let mut values = self.forward(block, is_wide);
            context.poll()?;
            self.multiply(&mut values, fixed.as_deref());
            self.inverse(&mut values);
            Ok(values)
        };
        if length <= self.shape.used {
            return times_short(long);
        }
        // Each cyclic product is right from the degree of the short factor up.
        let (mut product, mut done) = (Buffer::zeros(length), 0);
        while done < length {
            let start = done.saturating_sub(short.len() - 1);
            let step = self.shape.size + 1 - short.len();
            let end = length.min(done + step);
            let values = times_short(&long[start..long.len().min(end)])?;
            product[done..end].copy_from_slice(&values[done - start..end - start]);
            done = end;
        }
        Ok(product)
    }

    /// Leaves the first `used` values of a node with `filled` coefficients, a power of two. The words after them
    /// mean nothing.
    fn evaluate(&self, data: &mut [u64], node: usize, filled: usize, used: usize) {
        let half = data.len() / 2;
        if used >= data.len() && filled > half {
            return self.forward_whole(data, node);
        }
        if filled > half {
            butterflies::forward(self.vectors, data, &self.roots, node, 2);
        } else if used > half {
            data.copy_within(..filled, half);
        }
        let ((low, high), filled) = (data.split_at_mut(half), filled.min(half));
        if used <= half {
            return self.evaluate(low, 2 * node, filled, used);
        }
        both(4 * used, &mut || self.evaluate(low, 2 * node, filled, half), &mut || {
            self.evaluate(high, 2 * node + 1, filled, used - half);
        });
    }

    fn forward_whole(&self, data: &mut [u64], node: usize) {
        if data.len() <= CACHED_SIZE {
            return butterflies::forward(self.vectors, data, &self.roots, node, usize::MAX);
        }
        butterflies::forward(self.vectors, data, &self.roots, node, 4);
        self.in_quarters(data, node, Self::forward_whole);
    }

    fn inverse_whole(&self, data: &mut [u64], node: usize) {
        if data.len() <= CACHED_SIZE {
            return butterflies::inverse(self.vectors, data, &self.roots, node, usize::MAX);
        }
        self.in_quarters(data, node, Self::inverse_whole);
        butterflies::inverse(self.vectors, data, &self.roots, node, 4);
    }

    fn in_quarters(&self, data: &mut [u64], node: usize, work: fn(&Self, &mut [u64], usize)) {
        let quarter = data.len() / 4;
        let two = |half: &mut [u64], first| half.chunks_mut(quarter).zip(first..).for_each(|(d, n)| work(self, d, n));
        let (low, high) = data.split_at_mut(2 * quarter);
        both(16 * quarter, &mut || two(low, 4 * node), &mut || two(high, 4 * node + 2));
    }

    /// A node holds `known` values, and after them its own coefficients, times its number of leaves. Works out
    /// the rest of those.
    fn interpolate(&self, data: &mut [u64], node: usize, known: usize) {
        if known == 0 {
            return;
        }
        if known == data.len() {
            return self.inverse_whole(data, node);
        }
        let (ring, half) = (self.vectors.ring(), data.len() / 2);
        let (root, one_half) = (roots::residue(self.vectors, self.roots[node]), ring.modulus().div_ceil(2));
        let blend = |target: &mut [u64], scale, source: &[u64], factor| {
            combine(self.vectors, target, (scale, Form::Entered), &[(source, factor)], Form::Entered);
        };
        let (low, high) = data.split_at_mut(half);
        if known >= half {
            self.inverse_whole(low, 2 * node);
            blend(&mut high[known - half..], ring.negate(&root), &low[known - half..], 1);
            self.interpolate(high, 2 * node + 1, known - half);
            butterflies::inverse(self.vectors, data, &self.roots, node, 2);
        } else {
            blend(&mut low[known..], one_half, &high[known..], ring.multiply(&root, &one_half));
            self.interpolate(low, 2 * node, known);
            blend(low, 2, high, ring.negate(&root));
        }
    }
}
