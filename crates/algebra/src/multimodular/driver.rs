//! The modular method: images at batches of primes, less the unlucky ones, until a bound or a test is met.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.4 and §6.7.
//! Cost: an image at each prime. Batches that grow with the primes so far leave O(log k) tests for k primes.

use std::cmp::Ordering;

use kernel::parallel::{Task, map_items, threads_for};
use kernel::{Context, Result};
use rug::Integer;

use super::{CrtBasis, PRIME_BITS, Primes};
use crate::ring::WordRing;

/// A combination of the numbers this far below the modulus is taken to have stabilized.
const STABLE_BITS: u32 = 10;

/// Which images are those of the true result, going by their lengths.
#[derive(Clone, Copy)]
pub enum Lucky {
    /// A short one goes on with zeros.
    All,
    Shortest,
    Longest,
}

/// An image, or `None` at a prime that is seen to be bad.
pub type Image<E = u64> = Option<Vec<E>>;
/// How many more primes to take, given how many are kept.
pub type Schedule<'a> = &'a dyn Fn(usize) -> Result<usize>;
/// The images at so many new primes.
type Source<'a, P, E> = Box<dyn FnMut(usize) -> Result<Vec<(P, Image<E>)>> + 'a>;

/// The primes that seem lucky so far, and their images. One `P` may stand for several primes, in lanes.
pub struct Driver<'a, P = WordRing, E = u64> {
    pub primes: Vec<P>,
    pub images: Vec<Vec<E>>,
    lucky: Lucky,
    dropped: usize,
    source: Source<'a, P, E>,
    /// Of one image, in products of words.
    cost: usize,
}

/// How many primes of [`PRIME_BITS`] have a product over 2^bits.
pub fn primes_for(bits: f64) -> usize {
    (bits / (f64::from(PRIME_BITS) - 0.01)).ceil() as usize
}

impl<'a, P: Copy + Send + 'a, E: Send> Driver<'a, P, E> {
    pub fn new(mut primes: Primes<'a, P>, cost: usize, image: Task<'a, P, Image<E>>) -> Self {
        let source = move |count| map_items(primes.by_ref().take(count).collect(), cost, &|p| Ok((p, image(p)?)));
        Self::with_source(cost, Box::new(source))
    }

    fn with_source(cost: usize, source: Source<'a, P, E>) -> Self {
        Self { primes: Vec::new(), images: Vec::new(), lucky: Lucky::All, dropped: 0, source, cost }
    }

    pub fn keeping(self, lucky: Lucky) -> Self {
        Self { lucky, ..self }
    }

    /// For images that may share their own work out: the schedule alone then says how many make a batch.
    pub fn unrounded(self) -> Self {
        Self { cost: 0, ..self }
    }

    /// Takes an image, unless those so far show that it is unlucky. It may show that they all were.
    pub fn admit(&mut self, prime: P, image: Image<E>) {
        let luck = match (&image, self.images.first(), self.lucky) {
            (None, ..) => Ordering::Less,
            (Some(new), Some(old), Lucky::Shortest) => old.len().cmp(&new.len()),
            (Some(new), Some(old), Lucky::Longest) => new.len().cmp(&old.len()),
            _ => Ordering::Equal,
        };
        match luck {
            Ordering::Less => return self.dropped += 1,
            Ordering::Equal => {}
            Ordering::Greater => (self.primes, self.images) = Default::default(),
        }
        self.primes.push(prime);
        self.images.extend(image);
    }

    fn take(&mut self, count: usize) -> Result<()> {
        (self.source)(count).map(|found| found.into_iter().for_each(|(prime, image)| self.admit(prime, image)))
    }

    /// Goes on until so many primes are kept.
    pub fn fill(&mut self, count: usize) -> Result<()> {
        while self.primes.len() < count {
            self.take(count - self.primes.len())?;
        }
        Ok(())
    }

    /// Goes on until the test, which sees at least one image, gives a result. `None` once the primes that were dropped
    /// outnumber the others by `patience`. After the first image a batch leaves no thread idle.
    pub fn search<T>(
        &mut self,
        patience: usize,
        schedule: Schedule,
        test: &mut dyn FnMut(&mut Self) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        while self.dropped.saturating_sub(self.primes.len()) < patience {
            let mut threads = 1;
            if !self.primes.is_empty() {
                if let Some(result) = test(self)? {
                    return Ok(Some(result));
                }
                threads = threads_for(self.cost);
            }
            self.take(schedule(self.primes.len())?.max(1).next_multiple_of(threads))?;
        }
        Ok(None)
    }

    /// As [`Driver::search`], where only finitely many primes are unlucky.
    pub fn until<T>(&mut self, schedule: Schedule, test: &mut dyn FnMut(&mut Self) -> Result<Option<T>>) -> Result<T> {
        Ok(self.search(usize::MAX, schedule, test)?.expect("the patience has no end"))
    }
}

impl<'a> Driver<'a> {
    /// The image is given the residues of two lists, which are reduced at a whole batch of primes together.
    pub fn reducing(
        mut primes: Primes<'a>,
        [first, second]: [&'a [Integer]; 2],
        cost: usize,
        image: &'a (dyn Fn(WordRing, [Vec<u64>; 2]) -> Result<Image> + Sync),
        context: &'a Context,
    ) -> Self {
        let source = move |count| {
            let batch: Vec<_> = primes.by_ref().take(count).collect();
            let basis = CrtBasis::new(&batch);
            let pairs = basis.reduce_all(first, context)?.into_iter().zip(basis.reduce_all(second, context)?);
            map_items(batch.into_iter().zip(pairs).collect(), cost, &|(p, pair)| Ok((p, image(p, pair.into())?)))
        };
        Self::with_source(cost, Box::new(source))
    }

    /// For images that learn from the earlier ones, and that pick their own primes.
    pub fn sequential(next: &'a mut dyn FnMut() -> Result<(WordRing, Image)>) -> Self {
        Self::with_source(0, Box::new(move |count| (0..count).map(|_| next()).collect()))
    }

    /// The result, if twice the absolute value of each of its numbers is at most 2^bits.
    pub fn integers(&mut self, bits: f64, context: &Context) -> Result<Vec<Integer>> {
        self.fill(primes_for(bits))?;
        CrtBasis::new(&self.primes).combine_all(&self.images, context)
    }

    /// The numbers so far, if they look complete. One sum of them, with uneven weights lest they cancel, tells.
    pub fn stable_integers(&self, context: &Context) -> Result<Option<Vec<Integer>>> {
        let weight = |place: u64| 1 + (place.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 60);
        let weights: Vec<_> = (1..=self.images[0].len() as u64).map(weight).collect();
        let basis = CrtBasis::new(&self.primes);
        let sum = basis.combine_balanced(|index| self.primes[index].dot_words(&self.images[index], &weights));
        let is_stable = sum.significant_bits() + STABLE_BITS < basis.modulus().significant_bits();
        is_stable.then(|| basis.combine_all(&self.images, context)).transpose()
    }
}
