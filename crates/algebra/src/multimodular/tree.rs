//! Remainder and Chinese-remainder trees over word primes.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §10.3.
//! Cost: O(I(64k) log k) bit operations for each number at k primes; O(k²) word products where that is quicker.

use std::ops::Range;
use std::sync::OnceLock;

use kernel::parallel::{map_indices, map_items};
use kernel::vector::transform::{self, PRIME_COUNT};
use kernel::vector::{Buffer, Form, Level, Vectors, combine};
use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use super::Limbs;
use super::digits::{self, MatrixCrt, to_residues};
use crate::ring::WordRing;

/// Up to this many primes, quadratic sums beat GMP's products and divisions.
const LEAF_PRIMES: usize = 48;
/// A number of up to this many limbs is reduced by one dot product a prime. It covers a leaf's product.
const DIRECT_LIMBS: usize = 96;
/// Numbers in one parallel task.
const CHUNK: usize = 64;
/// From this many numbers, the matrix products of [`digits`] repay their tables.
const MATRIX_NUMBERS: usize = 24;
/// Past this many primes, or limbs to reduce, the trees beat those products.
const MATRIX_SIZE: usize = 700;

/// Distinct word primes, prepared for moving numbers to residues and back.
pub struct CrtBasis {
    pub(super) primes: Vec<WordRing>,
    root: Node,
    /// Of the modulus, rounded down.
    half: Integer,
    weights: OnceLock<Vec<u64>>,
    /// The primes, if [`digits`] takes them all.
    vectors: Option<Vec<Vectors>>,
    matrix: OnceLock<MatrixCrt>,
}

struct Node {
    primes: Range<usize>,
    product: Integer,
    children: Option<Box<[Node; 2]>>,
    /// In a leaf, its product over each of its primes.
    cofactors: Vec<Integer>,
}

impl Node {
    fn new(all: &[WordRing], primes: Range<usize>) -> Self {
        if primes.len() > LEAF_PRIMES {
            let middle = primes.start + primes.len() / 2;
            let children = Box::new([Self::new(all, primes.start..middle), Self::new(all, middle..primes.end)]);
            let product = Integer::from(&children[0].product * &children[1].product);
            return Self { primes, product, children: Some(children), cofactors: Vec::new() };
        }
        let moduli = all[primes.clone()].iter().map(WordRing::modulus);
        let product = moduli.clone().fold(Integer::from(1), |product, prime| product * prime);
        let cofactors = moduli.map(|prime| Integer::from(&product / prime)).collect();
        Self { primes, product, children: None, cofactors }
    }

    /// Visits runs of primes in order, each with a short number that has the residues of `n` there.
    fn descend(&self, n: &Integer, visit: &mut dyn FnMut(Range<usize>, &Integer)) {
        if n.as_limbs().len() <= DIRECT_LIMBS {
            return visit(self.primes.clone(), n);
        }
        let rest = Integer::from(n % &self.product);
        match &self.children {
            Some(children) => children.iter().for_each(|child| child.descend(&rest, visit)),
            None => visit(self.primes.clone(), &rest),
        }
    }

    /// `outside` is the product of the primes outside this node, modulo those inside.
    fn weigh(&self, all: &[WordRing], outside: &Integer, weights: &mut Vec<u64>) {
        if let Some([left, right]) = self.children.as_deref() {
            for (child, sibling) in [(left, right), (right, left)] {
                child.weigh(all, &(Integer::from(outside * &sibling.product) % &child.product), weights);
            }
        }
        for (prime, cofactor) in all[self.primes.clone()].iter().zip(&self.cofactors) {
            let others = prime.multiply(&prime.integer(outside), &prime.integer(cofactor));
            weights.push(prime.inverse(&others).expect("the primes are distinct"));
        }
    }

    /// The sum over its primes of `digit(i)·product/prime`.
    fn ascend(&self, digit: &dyn Fn(usize) -> u64) -> Integer {
        let mut sum = Integer::with_capacity(64 * (self.product.as_limbs().len() + 2));
        if let Some([left, right]) = self.children.as_deref() {
            sum += &left.ascend(digit) * &right.product;
            sum += &right.ascend(digit) * &left.product;
        }
        for (index, cofactor) in self.primes.clone().zip(&self.cofactors) {
            sum += cofactor * digit(index);
        }
        sum
    }
}

impl CrtBasis {
    pub fn new(primes: &[WordRing]) -> Self {
        let vectors = primes.iter().map(|&prime| digits::vectors(prime)).collect();
        let root = Node::new(primes, 0..primes.len());
        let half = Integer::from(&root.product >> 1);
        Self { primes: primes.to_vec(), root, half, weights: OnceLock::new(), vectors, matrix: OnceLock::new() }
    }

    /// The first so many primes of the transform.
    pub fn of_transform(count: usize) -> &'static Self {
        type Slot = OnceLock<Box<CrtBasis>>;
        static KEPT: [[Slot; PRIME_COUNT]; Level::ALL.len()] = [const { [const { OnceLock::new() }; PRIME_COUNT] }; _];
        let primes = (0..count).map(transform::prime);
        KEPT[Level::current() as usize][count - 1].get_or_init(|| Self::new(&primes.collect::<Vec<_>>()).into())
    }

    /// For each prime, the inverse of the product of the others.
    pub fn weights(&self) -> &[u64] {
        self.weights.get_or_init(|| {
            let mut weights = Vec::with_capacity(self.primes.len());
            self.root.weigh(&self.primes, &Integer::from(1), &mut weights);
            weights
        })
    }

    /// See [`MatrixCrt::combine_limbs`]. The primes are just below 2^50.
    pub fn combine_limbs(
        &self,
        weighted: &[&[u64]],
        range: Range<usize>,
        take: &mut dyn FnMut(&mut [u64]),
        context: &Context,
    ) -> Result<()> {
        let vectors = self.vectors.as_ref().expect("the primes are digits");
        self.matrix
            .get_or_init(|| MatrixCrt::new(vectors, self.modulus()))
            .combine_limbs(weighted, range, take, context)
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &Integer {
        &self.root.product
    }

    /// For each prime, the residues of all the numbers.
    pub fn reduce_all(&self, numbers: &[Integer], context: &Context) -> Result<Vec<Vec<u64>>> {
        let limbs = numbers.iter().map(|n| n.as_limbs().len()).max().unwrap_or(0);
        if let Some(vectors) = self.vectors.as_ref().filter(|_| numbers.len() >= MATRIX_NUMBERS && limbs <= MATRIX_SIZE)
        {
            return to_residues(
                vectors,
                numbers.len(),
                limbs,
                &|index, limbs| numbers[index].copy_limbs(0, limbs),
                context,
            );
        }
        if let ([prime], true) = (&self.primes[..], limbs > DIRECT_LIMBS) {
            // A remainder by a word takes no copy of the number.
            let residue = |n: &Integer| context.poll().map(|()| prime.integer(&Integer::from(n % prime.modulus())));
            return Ok(vec![numbers.iter().map(residue).collect::<Result<_>>()?]);
        }
        let limb_powers = |prime: &WordRing| {
            let next = |power: &u64| Some(prime.reduce(u128::from(*power) << 64));
            std::iter::successors(Some(1), next).take(limbs.min(DIRECT_LIMBS)).collect::<Vec<_>>()
        };
        let powers: Vec<_> = self.primes.iter().map(limb_powers).collect();
        let mut residues = vec![vec![0; numbers.len()]; self.primes.len()];
        let mut lists: Vec<_> = residues.iter_mut().map(|list| list.chunks_mut(CHUNK)).collect();
        let with_targets = |chunk| (chunk, lists.iter_mut().filter_map(Iterator::next).collect());
        let chunks = numbers.chunks(CHUNK).map(with_targets).collect();
        map_items(chunks, CHUNK * powers.len() * (limbs + 8), &|(chunk, mut targets): (
            &[Integer],
            Vec<&mut [u64]>,
        )| {
            for (place, n) in chunk.iter().enumerate() {
                context.poll()?;
                self.root.descend(n, &mut |run, short| {
                    for index in run {
                        let prime = &self.primes[index];
                        let residue = prime.dot_words(short.as_limbs(), &powers[index]);
                        targets[index][place] = if *n < 0 { prime.negate(&residue) } else { residue };
                    }
                });
            }
            Ok(())
        })?;
        Ok(residues)
    }

    /// The number in `0..modulus` whose residue at the i-th prime is `residue(i)`.
    pub fn combine(&self, residue: impl Fn(usize) -> u64) -> Integer {
        self.combine_balanced(residue).rem_euc(self.modulus())
    }

    /// As [`CrtBasis::combine`], but the number of least absolute value.
    pub fn combine_balanced(&self, residue: impl Fn(usize) -> u64) -> Integer {
        self.combine_weighted(self.weights(), &residue)
    }

    /// The same times n, for n times the [`CrtBasis::weights`].
    pub(super) fn combine_weighted(&self, weights: &[u64], residue: &dyn Fn(usize) -> u64) -> Integer {
        let number =
            self.root.ascend(&|index| self.primes[index].multiply(&residue(index), &weights[index])) % self.modulus();
        if number > self.half { number - self.modulus() } else { number }
    }

    /// The balanced numbers with a list of residues for each prime. A short list goes on with zeros.
    pub fn combine_all(&self, images: &[Vec<u64>], context: &Context) -> Result<Vec<Integer>> {
        if let ([prime], [image]) = (&self.primes[..], images) {
            let balanced = |&residue: &u64| {
                residue as i64 - if residue > prime.modulus() / 2 { prime.modulus() as i64 } else { 0 }
            };
            return Ok(image.iter().map(balanced).map(Integer::from).collect());
        }
        let length = images.iter().map(Vec::len).max().unwrap_or(0);
        let cost = images.len() * (images.len() + 30);
        let suits = length >= MATRIX_NUMBERS && (1..=MATRIX_SIZE).contains(&images.len());
        let Some(vectors) = self.vectors.as_ref().filter(|_| suits) else {
            return map_indices(length, cost, &|place| {
                context.poll()?;
                Ok(self.combine_balanced(|index| images[index].get(place).copied().unwrap_or(0)))
            });
        };
        let weigh = |((image, &vectors), &weight): ((&Vec<u64>, &Vectors), &u64)| {
            let mut weighted = Buffer::padded(image, length);
            combine(vectors, &mut weighted, (weight, Form::Words), &[], Form::Words);
            weighted
        };
        let weighted: Vec<_> = images.iter().zip(vectors).zip(self.weights()).map(weigh).collect();
        let weighted: Vec<&[u64]> = weighted.iter().map(|list| &**list).collect();
        let chunks = map_indices(length.div_ceil(CHUNK), CHUNK * cost / 3, &|chunk| {
            let mut numbers = Vec::with_capacity(CHUNK);
            let take = &mut |limbs: &mut [u64]| {
                let n = Integer::from_complement(limbs);
                numbers.push(if n.cmp_abs(&self.half).is_le() { n } else { n.clone() - self.modulus() * n.signum() });
            };
            self.combine_limbs(&weighted, chunk * CHUNK..length.min((chunk + 1) * CHUNK), take, context)?;
            Ok(numbers)
        })?;
        Ok(chunks.into_iter().flatten().collect())
    }
}
