//! A computation over Q, done at batches of random primes until every coefficient of its result is known.
//! Source: Traverso, Gröbner trace algorithms (1988); Arnold (2003), but spare primes stand in for her proof over Q.
//! Cost: one run, then a replay of its trace for every 8 primes of 30 bits, in proportion to the bits of the result.

use std::hash::{Hash, Hasher};

use kernel::context::Context;
use kernel::error::Result;
use kernel::word::small::{LANES, PrimeLanes, Residues, SmallPrime};
use rug::Integer;
use rustc_hash::{FxHashSet, FxHasher};

use super::arithmetic::Arithmetic;
use super::fractions::{Images, Moduli};
use super::job::{Course, Job};
use super::shape::{Coefficients, Shape};
use super::{Outcome, Stop};
use crate::domain::{Scalar, clear_denominators};
use crate::integer::is_word_prime;
use crate::multimodular::{map_indices, threads_for};

/// Between two attempts at reconstruction the primes grow by at least one part in this many.
const GROWTH: usize = 8;
/// The course is learned again when the batches that left it outnumber by this many those that kept to it.
const MAX_STRAYS: usize = 2;
/// In products of words, a batch or a polynomial is counted as this much for each of its coefficients.
const COST_PER_COEFFICIENT: usize = 200;

/// Distinct primes of 30 bits. They depend on the input, so no input can be built from them.
pub fn random_primes(input: &Coefficients<&Scalar>, context: &Context) -> impl Iterator<Item = u32> + use<> {
    let mut hasher = FxHasher::default();
    input.hash(&mut hasher);
    let (mut random, mut seen) = (context.random(hasher.finish()), FxHashSet::default());
    let candidates = std::iter::repeat_with(move || random.u32(1 << 30..SmallPrime::DEEPEST) | 1);
    candidates.filter(move |&odd| is_word_prime(odd.into()) && seen.insert(odd))
}

/// Each polynomial as integers over one denominator.
struct Input(Vec<(Vec<Integer>, Integer)>);

impl Input {
    fn image(&self, lanes: &PrimeLanes, context: &Context) -> Outcome<Coefficients<Residues>> {
        let residues = |n: &Integer| context.poll().map(|()| lanes.residues(n));
        let image = |(numerators, denominator): &(Vec<Integer>, Integer)| {
            let mut image = numerators.iter().map(residues).collect::<Result<Vec<_>>>()?;
            lanes.divide_all(&mut image, &residues(denominator)?, context).map(|()| image)
        };
        self.0.iter().map(image).collect()
    }
}

/// The result of a job with rational coefficients. `primes` never ends.
pub fn lift(
    job: &Job,
    input: &Coefficients<&Scalar>,
    primes: &mut dyn Iterator<Item = u32>,
    context: &Context,
) -> Outcome<(Shape, Coefficients<Scalar>)> {
    let cleared = |polynomial: &Vec<&Scalar>| clear_denominators(&Vec::from_iter(polynomial.iter().copied().cloned()));
    let input = Input(input.iter().map(cleared).collect());
    let mut draw = || PrimeLanes::new(std::array::from_fn(|_| primes.next().expect("the primes never end")));
    loop {
        let lanes = draw();
        let learned = input.image(&lanes, context).and_then(|image| job.learn(lanes, image, context));
        let lifted = learned.and_then(|(course, image)| {
            let coefficients = follow(job, &course, &input, Lift::new(lanes, image), &mut draw, context)?;
            Ok((course.shape, coefficients))
        });
        if !matches!(lifted, Err(Stop::Unlucky)) {
            return lifted;
        }
    }
}

/// Repeats a course at fresh primes, one batch or more for each thread at a time.
fn follow(
    job: &Job,
    course: &Course,
    input: &Input,
    mut lift: Lift,
    draw: &mut dyn FnMut() -> PrimeLanes,
    context: &Context,
) -> Outcome<Coefficients<Scalar>> {
    let cost = COST_PER_COEFFICIENT * course.shape.supports.iter().map(Vec::len).sum::<usize>();
    let mut strays = 0;
    while !lift.reconstruct(context)? {
        let threads = threads_for(cost);
        let count = (lift.batches.len() / GROWTH).max(1).next_multiple_of(threads);
        context.check_bytes(lift.bytes_with(count))?;
        let batches: Vec<_> = (0..count).map(|_| draw()).collect();
        let images = map_indices(count, cost, &|index| {
            let lanes = batches[index];
            match input.image(&lanes, context).and_then(|image| job.repeat(course, lanes, image, context)) {
                Err(Stop::Failed(error)) => Err(error),
                outcome => Ok(outcome.ok().map(|image| lift.wanted(image))),
            }
        })?;
        for (lanes, image) in batches.into_iter().zip(images) {
            match image {
                Some(image) => lift.add(lanes, image),
                None => strays += 1,
            }
        }
        if strays >= lift.batches.len() + MAX_STRAYS {
            return Err(Stop::Unlucky);
        }
    }
    Ok(lift.known.into_iter().flatten().collect())
}

/// The polynomials that are known, and the images of the others.
struct Lift {
    batches: Vec<PrimeLanes>,
    images: Vec<Images>,
    known: Vec<Option<Vec<Scalar>>>,
    /// The denominator of the last polynomial that seemed known, most of which the next is likely to share.
    hint: Integer,
}

impl Lift {
    fn new(lanes: PrimeLanes, image: Coefficients<Residues>) -> Self {
        let known = image.iter().map(|polynomial| polynomial.is_empty().then(Vec::new)).collect();
        let images = image.into_iter().map(|polynomial| vec![polynomial]).collect();
        Self { batches: vec![lanes], images, known, hint: Integer::from(1) }
    }

    fn wanted(&self, mut image: Coefficients<Residues>) -> Coefficients<Residues> {
        image.iter_mut().zip(&self.known).filter(|(_, known)| known.is_some()).for_each(|(old, _)| *old = Vec::new());
        image
    }

    fn add(&mut self, lanes: PrimeLanes, image: Coefficients<Residues>) {
        self.batches.push(lanes);
        self.images.iter_mut().zip(image).filter(|(_, new)| !new.is_empty()).for_each(|(images, new)| images.push(new));
    }

    /// The memory for more batches, and for the fractions that they will give, which take twice as much.
    fn bytes_with(&self, more: usize) -> f64 {
        let coefficients: usize = self.images.iter().filter_map(|images| images.first()).map(Vec::len).sum();
        2.0 * (coefficients * size_of::<Residues>()) as f64 * (self.batches.len() + more) as f64
    }

    /// Tries the polynomials from the smallest up, and tells whether all are known.
    fn reconstruct(&mut self, context: &Context) -> Result<bool> {
        let moduli = Moduli::new(&self.batches);
        let (mut denominator, mut ready) = (moduli.denominator(self.hint.clone()), Vec::new());
        for index in (0..self.known.len()).rev().filter(|&index| self.known[index].is_none()) {
            let images = &self.images[index];
            if moduli.numerator(images, images[0].len() - 1, &mut denominator, context)?.is_none() {
                break;
            }
            ready.push((index, denominator.clone()));
        }
        let length = ready.iter().map(|(index, _)| self.images[*index][0].len()).max().unwrap_or(0);
        let polynomials = map_indices(ready.len(), COST_PER_COEFFICIENT * length * self.batches.len(), &|place| {
            let (index, denominator) = &ready[place];
            moduli.polynomial(&self.images[*index], denominator.clone(), context)
        })?;
        for ((index, denominator), polynomial) in ready.into_iter().zip(polynomials).filter(|(_, new)| new.is_some()) {
            (self.known[index], self.images[index], self.hint) = (polynomial, Vec::new(), denominator.into_value());
        }
        let count = self.known.iter().flatten().count();
        let (primes, total) = (self.batches.len() * LANES, self.known.len());
        context.report(|| format!("{primes} primes used, {count} of {total} polynomials known over Q"));
        Ok(count == total)
    }
}
