//! Dense products by evaluation at as many points as the product can have terms, modulo word primes.
//! Source: van der Hoeven and Schost, Multi-point evaluation in higher dimensions (2013).
//! Cost: O(N·n·d + d²) word operations for each prime, for N points in n variables of degree d.
//!
//! Kronecker's substitution fills the whole box of exponents, up to n! times more cells than a bound on the
//! total degree leaves. In Newton's basis at the nodes 0, 1, 2, …, evaluation and interpolation are triangular
//! along each axis, so they never leave the exponents within both bounds (van der Hoeven and Schost).

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use kernel::Result;
use kernel::parallel::{map_indices, map_items};
use kernel::vector::Vectors;

use super::lower_set::{LowerSet, Matrices, Values};
use crate::mpoly::coefficients::Preimage;
use crate::mpoly::interpolation::Bounds;
use crate::mpoly::{Coefficients, Sparse, SparseRing};
use crate::multimodular::{self, CrtBasis, PRIME_BITS};
use crate::ring::WordRing;

/// The terms of the product that a thread finishes at a time.
const TERMS_PER_TASK: usize = 1 << 12;

pub fn primes_for(bits: f64) -> usize {
    ((bits + 1.01) / (f64::from(PRIME_BITS) - 0.01)).ceil() as usize
}

/// Garner's method in two words, for a number below 2^126 and at most three primes.
struct ShortBasis {
    primes: Vec<WordRing>,
    /// The inverse of each prime modulo each later one.
    inverses: [[u64; 3]; 3],
}

impl ShortBasis {
    fn new(primes: &[WordRing]) -> Self {
        let inverse = |i: usize, j: usize| primes.get(i)?.inverse(&(primes.get(j)?.modulus() % primes[i].modulus()));
        let inverses = std::array::from_fn(|i| std::array::from_fn(|j| inverse(i, j).unwrap_or(0)));
        Self { primes: primes.to_vec(), inverses }
    }

    /// With digits of least absolute value, so that the sum is the balanced one.
    #[inline]
    fn combine(&self, residue: impl Fn(usize) -> u64) -> i128 {
        let (mut digits, mut sum, mut weight) = ([0i64; 3], 0i128, 1i128);
        for (index, prime) in self.primes.iter().enumerate() {
            let modulus = prime.modulus() as i64;
            let step = |rest: u64, (digit, inverse): (&i64, &u64)| {
                prime.multiply(&((rest as i64 + modulus - digit) as u64), inverse)
            };
            let digit = digits[..index].iter().zip(&self.inverses[index]).fold(residue(index), step) as i64;
            digits[index] = if digit > modulus / 2 { digit - modulus } else { digit };
            sum = sum.wrapping_add(weight.wrapping_mul(digits[index].into()));
            weight = weight.wrapping_mul(modulus.into());
        }
        sum
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// For coefficients with integer preimages and a one-word layout. No sum of products has more than `bits`.
    pub(super) fn product_by_evaluation(
        &self,
        pair: [&Sparse<R::Element>; 2],
        bounds: &Bounds,
        bits: f64,
    ) -> Result<Sparse<R::Element>> {
        let (layout, context) = (pair[0].layout, self.context);
        let (set, primes) =
            (LowerSet::new(layout, bounds)?, Vec::from_iter(multimodular::primes().take(primes_for(bits))));
        let (points, size) = (set.places.len(), bounds.degrees.iter().max().map_or(1, |&degree| degree as usize + 1));
        let operands = pair.map(|f| (f, set.places_of(f), Bounds::of(f, 0)));
        let image = |index: usize| {
            let vectors = Vectors::for_digits(primes[index]).expect("the primes suit the vector kernels");
            let (field, matrices) = (primes[index], Matrices::new(vectors, size));
            let evaluate = |(f, places, bounds): &(&Sparse<R::Element>, Vec<u32>, Bounds)| -> Result<Values> {
                let mut values = vec![0; points];
                for (coefficient, &place) in f.coefficients.iter().zip(places) {
                    values[place as usize] = match self.base.preimage(coefficient) {
                        Preimage::Word(n) => field.small(n),
                        Preimage::Big(n) => field.integer(n),
                        Preimage::None => unreachable!("the coefficients are integers"),
                    };
                }
                let values = values.into_iter().map(AtomicU64::new).collect();
                let filled = bounds.degrees.iter().max().map_or(1, |&degree| degree as usize + 1);
                set.transform(
                    vectors,
                    &values,
                    &matrices.to_newton,
                    [set.starts[bounds.total as usize + 1] as usize, filled],
                    context,
                )?;
                set.transform(vectors, &values, &matrices.to_values, [points, filled], context)?;
                Ok(values)
            };
            let mut product = evaluate(&operands[0])?;
            let other = if std::ptr::eq(pair[0], pair[1]) { None } else { Some(evaluate(&operands[1])?) };
            for (place, value) in product.iter_mut().map(AtomicU64::get_mut).enumerate() {
                *value = field.multiply(value, &other.as_ref().map_or(*value, |other| other[place].load(Relaxed)));
            }
            set.transform(vectors, &product, &matrices.from_values, [points, size], context)?;
            set.transform(vectors, &product, &matrices.from_newton, [points, size], context)?;
            Ok(product)
        };
        let images = map_indices(primes.len(), points * size, &image)?;
        let (short, long) = ((bits < 126.0).then(|| ShortBasis::new(&primes)), CrtBasis::new(&primes));
        let mut coefficients = vec![self.base.zero(); set.places.len()];
        let tasks = coefficients.chunks_mut(TERMS_PER_TASK).zip(set.places.chunks(TERMS_PER_TASK)).collect();
        map_items(tasks, TERMS_PER_TASK * primes.len() * 8, &|(coefficients, places): (&mut [R::Element], &[u32])| {
            for (coefficient, &place) in coefficients.iter_mut().zip(places) {
                let residue = |index: usize| images[index][place as usize].load(Relaxed);
                if let Some(short) = &short {
                    *coefficient = self.base.wide(short.combine(residue));
                } else if (0..images.len()).any(|index| residue(index) != 0) {
                    context.poll()?;
                    *coefficient = self.base.owned(long.combine_balanced(residue));
                }
            }
            Ok(())
        })?;
        let (mut monomials, mut nonzero) = (set.monomials, coefficients.iter().map(|c| !self.base.is_zero(c)));
        monomials.retain(|_| nonzero.next() == Some(true));
        if monomials.len() < points {
            coefficients.retain(|coefficient| !self.base.is_zero(coefficient));
        }
        context.poll().map(|()| Sparse { layout, monomials, coefficients })
    }
}
