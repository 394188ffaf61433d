//! A computation over Q, done at batches of random primes until every coefficient of its result is known.
//! Source: Traverso, Gröbner trace algorithms (1988); Arnold (2003), but spare primes stand in for her proof over Q.
//! Cost: one run, then a replay of its trace for every 8 primes of 31 bits, in proportion to the bits of the result.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use kernel::parallel::{map_items, threads_for};
use kernel::word::small::{DEEPEST, LANES, PrimeLanes, Residues};
use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::{FxHashSet, FxHasher};

use super::arithmetic::Arithmetic;
use super::fractions::Moduli;
use super::job::Job;
use super::shape::{Coefficients, Shaped};
use super::{Outcome, Stop};
use crate::domain::{Scalar, clear_denominators};
use crate::integer::is_word_prime;
use crate::multimodular::{Denominator, Driver};

/// Between two attempts at reconstruction the primes grow by at least one part in this many.
const GROWTH: usize = 8;
/// While the batches times the threads are fewer than this, all threads work on one batch, so that none is wasted.
const FEW_BATCHES: usize = 16;
/// The trace is learned again when the batches that left it outnumber by this many those that kept to it.
const MAX_UNLUCKY: usize = 2;
/// In products of words, a batch or a polynomial is counted as this much for each of its coefficients.
const COST_PER_COEFFICIENT: usize = 200;

/// Distinct primes of 31 bits. They depend on the input, so no input can be built from them.
pub fn random_primes(input: &Coefficients<&Scalar>, context: &Context) -> impl Iterator<Item = u32> + use<> {
    let mut hasher = FxHasher::default();
    input.hash(&mut hasher);
    let (mut random, mut seen) = (context.random(hasher.finish()), FxHashSet::default());
    let candidates = std::iter::repeat_with(move || random.u32(1 << 30..DEEPEST) | 1);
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
) -> Outcome<Shaped<Scalar>> {
    let cleared = |polynomial: &Vec<&Scalar>| clear_denominators(&Vec::from_iter(polynomial.iter().copied().cloned()));
    let input = Input(input.iter().map(cleared).collect());
    let mut draw = || PrimeLanes::new(std::array::from_fn(|_| primes.next().expect("the primes never end")));
    loop {
        let lanes = draw();
        let learned = input.image(&lanes, context).and_then(|image| job.learn(lanes, image, context));
        let (run, first) = match learned {
            Err(Stop::Unlucky) => continue,
            learned => learned?,
        };
        let known: Vec<_> =
            first.iter().map(|f| if f.is_empty() { Vec::new().into() } else { OnceLock::new() }).collect();
        let replay =
            |lanes| match input.image(&lanes, context).and_then(|image| job.replay(&run, lanes, image, context)) {
                Err(Stop::Failed(error)) => Err(error),
                outcome => Ok(outcome.ok().map(|mut image| {
                    forget(&mut image, &known);
                    image
                })),
            };
        let cost = COST_PER_COEFFICIENT * run.shape.supports.iter().map(Vec::len).sum::<usize>();
        let (threads, is_shared) = (threads_for(cost), run.is_shared());
        let schedule = |kept: usize| {
            let unknown = run.shape.supports.iter().zip(&known).filter(|(_, known)| known.get().is_none());
            // The fractions will take as much again as their residues.
            let bytes = 2 * size_of::<Residues>() * unknown.map(|(support, _)| support.len()).sum::<usize>();
            context.check_bytes(bytes as f64 * (kept + 1 + kept / GROWTH) as f64)?;
            let is_alone = is_shared && kept * threads < FEW_BATCHES;
            Ok(if is_alone { 1 } else { (kept / GROWTH).max(1).next_multiple_of(threads) })
        };
        let mut driver = Driver::new(Box::new(std::iter::repeat_with(&mut draw)), cost, &replay).unrounded();
        driver.admit(lanes, Some(first));
        let mut hint = Integer::from(1);
        let is_lucky = driver
            .search(MAX_UNLUCKY, &schedule, &mut |driver| reconstruct(driver, &known, &mut hint, context))?
            .is_some();
        drop(driver);
        if is_lucky {
            return Ok((run.shape, known.into_iter().filter_map(OnceLock::into_inner).collect()));
        }
    }
}

/// Frees the residues of the polynomials that are known.
fn forget(image: &mut Coefficients<Residues>, known: &[OnceLock<Vec<Scalar>>]) {
    image.iter_mut().zip(known).filter(|(_, known)| known.get().is_some()).for_each(|(old, _)| *old = Vec::new());
}

/// Tries the polynomials from the smallest up. `None` until all are known. The hint is the denominator of the last
/// that was found, most of which the next is likely to share.
fn reconstruct(
    Driver { primes, images, .. }: &mut Driver<PrimeLanes, Vec<Residues>>,
    known: &[OnceLock<Vec<Scalar>>],
    hint: &mut Integer,
    context: &Context,
) -> Result<Option<()>> {
    let moduli = Moduli::new(primes, context);
    let (mut denominator, mut ready) = (Denominator::new(hint.clone(), &moduli.basis), Vec::new());
    for (index, known) in known.iter().enumerate().rev().filter(|(_, known)| known.get().is_none()) {
        let images: Vec<_> = images.iter().map(|image| &image[index][..]).collect();
        if moduli.numerator(&images, images[0].len() - 1, &mut denominator)?.is_none() {
            break;
        }
        ready.push((images, denominator.clone(), known));
    }
    let length = ready.iter().map(|(images, ..)| images[0].len()).max().unwrap_or(0);
    let hints = map_items(ready, COST_PER_COEFFICIENT * length * primes.len(), &|(images, denominator, known)| {
        let found = moduli.polynomial(&images, denominator.clone())?;
        Ok(found.and_then(|coefficients| known.set(coefficients).ok()).map(|()| denominator.value))
    })?;
    hints.into_iter().flatten().for_each(|denominator| *hint = denominator);
    images.iter_mut().for_each(|image| forget(image, known));
    let (count, total) = (known.iter().filter_map(OnceLock::get).count(), known.len());
    context.report(|| message!("progress-basis-lifting", primes = primes.len() * LANES, count, total));
    Ok((count == total).then_some(()))
}
