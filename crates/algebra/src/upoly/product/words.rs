//! Products modulo a word: the schoolbook with delayed reduction, then transforms modulo up to four primes.
//! Source: Pollard, The fast Fourier transform in a finite field (1971); Garner (1959).
//! Cost: O(n log m) word operations for lengths n ≥ m, and O(n·m) for a short factor; GF(2) is packed into bits.

use std::ops::Range;
use std::sync::LazyLock;

use kernel::parallel::{map_indices, map_items};
use kernel::vector::sums::{self, TILE};
use kernel::vector::transform::{self, PRIME_BITS, Shape, Transform};
use kernel::vector::{Buffer, DIGIT_BITS, Form, Level, MOST_LANES, Vectors, combine, enter_all};
use kernel::{Context, Result};

use crate::ring::WordRing;
use crate::upoly::binary::{Bits, PACKED_LENGTH};
use crate::upoly::{Columns, Convolution, DenseRing, Multiplier};

/// Four primes hold any sum of products of words.
const MOST_PRIMES: usize = 4;
/// Below this many products of terms, setting up the vector schoolbook costs more than it saves.
const VECTOR_PAIRS: usize = 100;
/// From this length a transform, with a word for each bit, beats Karatsuba's product of packed bits.
pub const BINARY_TRANSFORM_LENGTH: usize = 1 << 24;
/// Coefficients recovered together, within the first cache.
const RUN: usize = 512;

/// The length of the shorter factor from which transforms beat the schoolbook.
pub fn transform_length(ring: WordRing) -> usize {
    let has_vectors = Vectors::for_digits(ring).is_some_and(|vectors| vectors.supported().level() != Level::Portable);
    match (Level::current(), has_vectors, prime_count(ring, 128)) {
        (Level::Portable, _, primes) => 100 * primes,
        (_, true, 1) if transform::prime_index(ring).is_none() => 160,
        (_, true, primes) => 60 * primes,
        (_, false, primes) => 28 * primes,
    }
}

/// How many primes it takes to hold a sum of so many products.
fn prime_count(ring: WordRing, products: usize) -> usize {
    if transform::prime_index(ring).is_some() {
        return 1;
    }
    let bits = 2 * (ring.modulus().ilog2() + 1) + products.next_power_of_two().ilog2();
    (f64::from(bits) / PRIME_BITS) as usize + 1
}

pub fn product(ring: WordRing, a: &[u64], b: &[u64], context: &Context) -> Result<Vec<u64>> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if ring.is_binary() && (PACKED_LENGTH..BINARY_TRANSFORM_LENGTH).contains(&short.len()) {
        let (first, second) = (Bits::pack(&ring, a), (!std::ptr::eq(a, b)).then(|| Bits::pack(&ring, b)));
        let product = first.product(second.as_ref().unwrap_or(&first), context)?;
        let mut product = product.unpack(&DenseRing::new(ring)).into_coefficients();
        product.resize(a.len() + b.len() - 1, 0);
        return Ok(product);
    }
    if short.len() < 24 || short.len() < transform_length(ring) {
        return Ok(schoolbook(ring, long, short));
    }
    let plan = Plan::new(ring, Shape::for_product(a.len(), b.len()), short.len());
    let images = map_indices(plan.transforms.len(), 3 * Shape::new(long.len()).cost(), &|index| {
        plan.transforms[index].convolve(a, b, plan.is_wide(), context)
    })?;
    context.poll()?;
    plan.recover(&images, 0..a.len() + b.len() - 1, context)
}

fn schoolbook(ring: WordRing, long: &[u64], short: &[u64]) -> Vec<u64> {
    let length = long.len() + short.len() - 1;
    if let Some(vectors) = Vectors::for_digits(ring).filter(|_| long.len() * short.len() >= VECTOR_PAIRS) {
        let split = short.len().next_multiple_of(MOST_LANES);
        let mut entered = Buffer::padded(short, split + long.len() + 2 * TILE);
        entered[..short.len()].reverse();
        entered[split + TILE..][..long.len()].copy_from_slice(long);
        enter_all(vectors, &mut entered);
        let mut product = vec![0; length.next_multiple_of(MOST_LANES)];
        sums::schoolbook(vectors, &mut product, &entered[..short.len()], &entered[split..][..long.len() + 2 * TILE]);
        product.truncate(length);
        return product;
    }
    let coefficient = |degree: usize| {
        let first = (degree + 1).saturating_sub(long.len());
        ring.sum_of_products(short[first..].iter().zip(long[..=degree - first].iter().rev()))
    };
    (0..length).map(coefficient).collect()
}

/// See [`Convolution::matrix_product`].
pub fn matrix_product(
    ring: WordRing,
    rows: [[&[u64]; 2]; 2],
    columns: &[[&[u64]; 2]],
    context: &Context,
) -> Result<Option<Columns<u64>>> {
    let longest = |lists: &[[&[u64]; 2]]| lists.as_flattened().iter().map(|list| list.len()).max().unwrap_or(0);
    let (entries, operands) = (longest(&rows), longest(columns));
    if 2 * entries.min(operands) < transform_length(ring) {
        return Ok(None);
    }
    let length = |row: &[&[u64]; 2], column: &[&[u64]; 2]| {
        let lengths = row.iter().zip(column).filter(|(a, b)| !a.is_empty() && !b.is_empty());
        lengths.map(|(a, b)| a.len() + b.len() - 1).max().unwrap_or(0)
    };
    let longest_result =
        columns.iter().flat_map(|column| rows.iter().map(|row| length(row, column))).max().unwrap_or(0);
    let shape = Shape::new(longest_result.max(entries).max(operands));
    let plan = Plan::new(ring, shape, 2 * entries.min(operands));
    let mut images = map_indices(plan.transforms.len(), 10 * shape.cost(), &|index| {
        context.poll()?;
        let transform = &plan.transforms[index];
        let forward = |pair: &[&[u64]; 2]| pair.map(|list| transform.forward(list, plan.is_wide()));
        let rows = rows.each_ref().map(forward);
        let entries = columns.iter().map(forward).flat_map(|[top, bottom]| {
            rows.each_ref().map(|[left, right]| {
                let mut entry = transform.dot([left, right], [&top, &bottom]);
                transform.inverse(&mut entry);
                entry
            })
        });
        Ok(entries.collect::<Vec<_>>().into_iter())
    })?;
    let mut next =
        |length| plan.recover(&images.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>(), 0..length, context);
    let entries = columns.iter().map(|column| Ok([next(length(&rows[0], column))?, next(length(&rows[1], column))?]));
    entries.collect::<Result<_>>().map(Some)
}

/// See [`Convolution::multiplier`].
pub fn multiplier(ring: WordRing, factor: &[u64], length: usize) -> Option<Multiplier<u64>> {
    if ring.is_binary() || 2 * factor.len() < transform_length(ring).max(64) {
        return None;
    }
    let shape = Shape::new(length);
    let plan = Plan::new(ring, shape, factor.len());
    let fixed: Vec<_> = plan.transforms.iter().map(|transform| transform.forward(factor, plan.is_wide())).collect();
    Some(Box::new(move |operand, range, context| {
        let image = |index: usize| {
            let transform = &plan.transforms[index];
            let mut values = transform.forward(operand, plan.is_wide());
            transform.multiply(&mut values, Some(&fixed[index]));
            transform.inverse(&mut values);
            Ok(values)
        };
        plan.recover(&map_indices(fixed.len(), 2 * shape.cost(), &image)?, range, context)
    }))
}

/// Transforms modulo enough primes for the exact coefficients, or modulo the ring's own modulus if that is one.
struct Plan {
    ring: WordRing,
    transforms: Vec<Transform>,
}

impl Plan {
    fn new(ring: WordRing, shape: Shape, products: usize) -> Self {
        let first = transform::prime_index(ring).unwrap_or(0);
        let primes = (first..first + prime_count(ring, products)).map(transform::prime);
        Self { ring, transforms: primes.map(|prime| Transform::new(prime, shape)).collect() }
    }

    fn is_wide(&self) -> bool {
        self.ring.modulus() >> DIGIT_BITS != 0
    }

    /// The residues of a range of coefficients, by Garner's mixed radix.
    fn recover(&self, images: &[Buffer], range: Range<usize>, context: &Context) -> Result<Vec<u64>> {
        // The product of the first j primes over that of the first i, modulo prime i.
        static RATIOS: LazyLock<[[u64; MOST_PRIMES]; MOST_PRIMES]> = LazyLock::new(|| {
            std::array::from_fn(|i| {
                let (prime, places) = (transform::prime(i), places(transform::prime(i)));
                let inverse = prime.inverse(&places[i]).expect("the primes are distinct");
                places.map(|place| prime.multiply(&place, &inverse))
            })
        });
        let (ring, places, vectors) = (self.ring, places(self.ring), Vectors::for_digits(self.ring));
        let recover_run = |(run, start): (&mut [u64], usize)| {
            let stride = run.len().next_multiple_of(MOST_LANES);
            let mut digits = Buffer::recycled(images.len() * stride);
            for (i, (transform, image)) in self.transforms.iter().zip(images).enumerate() {
                let (prime, (earlier, digit)) = (transform.vectors().ring(), digits.split_at_mut(i * stride));
                digit[stride - MOST_LANES..stride].fill(0);
                digit[..run.len()].copy_from_slice(&image[start..][..run.len()]);
                let terms: [_; MOST_PRIMES] =
                    std::array::from_fn(|j| (&earlier[j.min(i) * stride..], prime.negate(&RATIOS[i][j])));
                let scale = (prime.multiply(&transform.scale(), &RATIOS[i][0]), Form::Entered);
                combine(transform.vectors(), &mut digit[..stride], scale, &terms[..i], Form::Words);
            }
            let (lowest, higher) = digits.split_at_mut(stride);
            let terms: [_; MOST_PRIMES - 1] =
                std::array::from_fn(|j| (&higher[j.min(images.len() - 1) * stride..], places[j + 1]));
            match (vectors, &terms[..images.len() - 1]) {
                _ if self.transforms[0].vectors().ring() == ring => {}
                (Some(vectors), terms) => combine(vectors, lowest, (1, Form::Words), terms, Form::Words),
                (None, &[a, b]) => add_places(ring, lowest, [a, b]),
                (None, &[a, b, c]) => add_places(ring, lowest, [a, b, c]),
                (None, &[a]) => add_places(ring, lowest, [a]),
                (None, _) => add_places(ring, lowest, []),
            }
            run.copy_from_slice(&lowest[..run.len()]);
            context.poll()
        };
        let mut residues = vec![0; range.len()];
        let runs = residues.chunks_mut(RUN).zip(range.step_by(RUN)).collect();
        map_items(runs, 2 * RUN * images.len(), &recover_run)?;
        Ok(residues)
    }
}

/// The residues of the products of the first primes.
fn places(ring: WordRing) -> [u64; MOST_PRIMES] {
    let mut places = [1; MOST_PRIMES];
    for index in 1..MOST_PRIMES {
        places[index] = ring.reduce(u128::from(places[index - 1]) * u128::from(transform::prime(index - 1).modulus()));
    }
    places
}

fn add_places<const N: usize>(ring: WordRing, lowest: &mut [u64], terms: [(&[u64], u64); N]) {
    let terms = terms.map(|(digits, place)| (&digits[..lowest.len()], u128::from(place)));
    for (index, word) in lowest.iter_mut().enumerate() {
        *word = ring
            .reduce(terms.iter().fold((*word).into(), |sum, (digits, place)| sum + u128::from(digits[index]) * place));
    }
}
