//! Products in Z\[x\], by transforms modulo many primes. Long coefficients are first cut into pieces, which are
//! laid end to end with room for their products, as in Kronecker's substitution.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §8.4, with the transforms of Pollard (1971).
//! Cost: O(k·N·(log N + k)) word operations for N pieces at k ≤ 96 primes, so Õ(n·b) for degree n and b bits.

use kernel::parallel::{map_indices, map_items};
use kernel::vector::sums::TILE;
use kernel::vector::transform::{self, PRIME_BITS, PRIME_COUNT, Shape, Transform};
use kernel::vector::{Form, Level, combine};
use kernel::{Context, Result};

use crate::multimodular::{CrtBasis, Limbs, to_residues};
use crate::ring::Ring;

/// The lengths of piece that are weighed against whole coefficients, in limbs.
const PIECE_LIMBS: [usize; 6] = [3, 5, 7, 10, 14, 21];
/// Pieces put together in one parallel task.
const TASK_PIECES: usize = 1024;

/// The sizes of a list of integers.
#[derive(Clone, Copy)]
struct Sizes {
    length: usize,
    most_bits: usize,
    nonzero: usize,
    limbs: usize,
}

impl Sizes {
    fn of<N: Limbs>(list: &[N]) -> Self {
        let empty = Self { length: list.len(), most_bits: 1, nonzero: 0, limbs: 0 };
        list.iter().map(N::bit_length).fold(empty, |sizes, bits| Self {
            most_bits: sizes.most_bits.max(bits),
            nonzero: sizes.nonzero + usize::from(bits > 0),
            limbs: sizes.limbs + bits.div_ceil(64),
            ..sizes
        })
    }
}

/// In cycles. GMP's products fall from quadratic at about 24 limbs, to nearly linear at 2000.
fn schoolbook_cost(long: Sizes, short: Sizes) -> f64 {
    let mean = |sizes: Sizes| sizes.limbs as f64 / sizes.nonzero.max(1) as f64;
    let (less, more) = (mean(long).min(mean(short)), mean(long).max(mean(short)));
    let for_each_limb = 1.6 * less.min(4.9 * less.sqrt()).min(20.0 * (less + 2.0).log2().powf(1.1));
    short.nonzero as f64 * (10.0 * long.length as f64 + long.nonzero as f64 * (30.0 + more * for_each_limb))
}

/// How the coefficients are cut and laid out.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    piece_limbs: usize,
    /// For a coefficient of each factor.
    pieces: [usize; 2],
    /// Of each factor, once laid out.
    lengths: [usize; 2],
    primes: usize,
}

impl Layout {
    fn new(sizes: [Sizes; 2], piece_limbs: usize) -> Self {
        let pieces = sizes.map(|sizes| sizes.most_bits.div_ceil(64 * piece_limbs));
        let lengths = [0, 1].map(|side| (sizes[side].length - 1) * (pieces[0] + pieces[1] - 1) + pieces[side]);
        let products = sizes[0].length.min(sizes[1].length) * pieces[0].min(pieces[1]);
        let bits: usize = sizes.iter().map(|sizes| sizes.most_bits.min(64 * piece_limbs)).sum();
        // One bit for the sign, and one to keep clear of half the modulus.
        let bits = bits + products.next_power_of_two().ilog2() as usize + 2;
        Self { piece_limbs, pieces, lengths, primes: (bits as f64 / PRIME_BITS) as usize + 1 }
    }

    fn stride(&self) -> usize {
        self.pieces[0] + self.pieces[1] - 1
    }

    /// In cycles, as measured with AVX2.
    fn cost(&self) -> f64 {
        let (points, primes) = ((self.lengths[0] + self.lengths[1] + TILE) as f64, self.primes as f64);
        let for_each_prime = 1500.0 + points * (18.0 + 1.2 * points.log2() + 0.55 * primes);
        primes * for_each_prime * if Level::current() == Level::Portable { 3.0 } else { 1.0 } + 50.0 * points
    }
}

/// The ring is Z, in the form that `N` gives it.
pub fn product<N: Limbs, R: Ring<Element = N>>(ring: &R, a: &[N], b: &[N], context: &Context) -> Result<Vec<N>> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() > 2 && long.len() * short.len() > 64 || long[long.len() - 1].bit_length() > 1 << 14 {
        let sizes = [long, short].map(Sizes::of);
        let whole = sizes[0].most_bits.max(sizes[1].most_bits).div_ceil(64);
        let layouts = PIECE_LIMBS.into_iter().filter(|&limbs| limbs < whole).chain([whole]);
        let layouts = layouts.map(|limbs| Layout::new(sizes, limbs)).filter(|layout| layout.primes <= PRIME_COUNT);
        let best = layouts.map(|layout| (layout.cost(), layout)).min_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, layout)) = best.filter(|&(cost, _)| cost < schoolbook_cost(sizes[0], sizes[1])) {
            return by_transforms([long, short], layout, context);
        }
    }
    super::schoolbook(ring, a, b, context)
}

#[cfg(test)]
pub(super) fn in_pieces<N: Limbs>(a: &[N], b: &[N], piece_limbs: usize) -> Result<Vec<N>> {
    by_transforms([a, b], Layout::new([a, b].map(Sizes::of), piece_limbs), &Context::default())
}

fn by_transforms<N: Limbs>(factors: [&[N]; 2], layout: Layout, context: &Context) -> Result<Vec<N>> {
    let Layout { piece_limbs, pieces, lengths, primes } = layout;
    let (stride, shape) = (layout.stride(), Shape::for_product(lengths[0], lengths[1]));
    context.check_bytes(8.0 * primes as f64 * (lengths[0] + lengths[1]) as f64)?;
    let transforms: Vec<_> = (0..primes).map(|index| Transform::new(transform::prime(index), shape)).collect();
    let vectors: Vec<_> = transforms.iter().map(Transform::vectors).collect();
    let residues = |side: usize| {
        let read = |index: usize, limbs: &mut [u64]| {
            let (place, piece) = if stride == 1 { (index, 0) } else { (index / stride, index % stride) };
            factors[side][place].copy_limbs(piece.min(pieces[side]) * piece_limbs, limbs)
        };
        to_residues(&vectors, lengths[side], piece_limbs, &read, context)
    };
    let is_square = std::ptr::eq(factors[0], factors[1]);
    let second = if is_square { vec![Vec::new(); primes] } else { residues(1)? };
    let (basis, operands) =
        (CrtBasis::of_transform(primes), residues(0)?.into_iter().zip(second).enumerate().collect());
    let length = lengths[0] + lengths[1] - 1;
    let images = map_items(operands, 3 * Shape::new(length).cost(), &|(index, (a, b)): (usize, (Vec<_>, Vec<_>))| {
        let transform = &transforms[index];
        let mut image = transform.convolve(&a, if is_square { &a } else { &b }, false, context)?;
        let scale = transform.vectors().ring().multiply(&transform.scale(), &basis.weights()[index]);
        image.shorten(length);
        combine(transform.vectors(), &mut image, (scale, Form::Entered), &[], Form::Words);
        Ok(image)
    })?;

    let images: Vec<&[u64]> = images.iter().map(|image| &**image).collect();
    let (count, each) = (length / stride, TASK_PIECES.div_ceil(stride));
    let parts = map_indices(count.div_ceil(each), each * stride * primes * (primes + 20) / 3, &|task| {
        let mut joiner = Joiner { piece_limbs, stride, taken: 0, limbs: Vec::new(), numbers: Vec::with_capacity(each) };
        let range = task * each * stride..length.min((task + 1) * each * stride);
        basis.combine_limbs(&images, range, &mut |piece| joiner.take(piece), context)?;
        Ok(joiner.numbers)
    })?;
    let mut product = Vec::with_capacity(count);
    parts.into_iter().for_each(|part| product.extend(part));
    Ok(product)
}

/// Adds up the overlapping pieces of each coefficient of a product, in two's complement.
struct Joiner<N> {
    piece_limbs: usize,
    stride: usize,
    taken: usize,
    limbs: Vec<u64>,
    numbers: Vec<N>,
}

impl<N: Limbs> Joiner<N> {
    fn take(&mut self, piece: &mut [u64]) {
        if self.stride == 1 {
            return self.numbers.push(N::from_complement(piece));
        }
        let sign = |limbs: &[u64]| limbs.last().map_or(0, |&top| (top as i64 >> 63) as u64);
        let start = self.taken * self.piece_limbs;
        self.limbs.resize(start + piece.len() + 1, sign(&self.limbs));
        let mut carry = 0;
        for (limb, &term) in self.limbs[start..].iter_mut().zip(piece.iter().chain([&sign(piece)])) {
            let sum = u128::from(*limb) + u128::from(term) + carry;
            (*limb, carry) = (sum as u64, sum >> 64);
        }
        self.taken += 1;
        if self.taken == self.stride {
            self.numbers.push(N::from_complement(&mut self.limbs));
            self.limbs.clear();
            self.taken = 0;
        }
    }
}
