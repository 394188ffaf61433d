//! The fast route to Gröbner bases and normal forms.
//!
//! Monomials and coefficients are kept apart. [`f4`] and [`preprocessing`] see only monomials, [`pivots`] only
//! coefficients, and over Q [`lifting`] repeats the linear algebra at many primes. [`strategy`] picks the way to each
//! order.

mod arithmetic;
mod dense_rows;
mod elimination;
mod extension;
mod f4;
mod fglm;
mod fractions;
mod hilbert;
mod job;
mod layout;
mod leads;
mod lifting;
mod matrix;
mod packing;
mod pairs;
mod pivots;
mod plan;
mod preprocessing;
mod selection;
mod shape;
mod small;
mod store;
pub mod strategy;
mod table;
#[cfg(test)]
mod tests;
mod trace;
mod wave;

use arithmetic::Arithmetic;
pub use hilbert::hilbert_numerator;
use job::{Budget, Job};
use kernel::word::small::SmallPrimes;
use kernel::{Context, Error};
pub use packing::BlockOrder;
use shape::{Coefficients, Shape, Shaped};
use store::Store;

use super::PolynomialRing;
use crate::domain::{Domain, Scalar, Typed};
use crate::mpoly::Sparse;

/// The widths that are tried for an exponent.
const EXPONENT_BITS: [u32; 4] = [8, 16, 32, 64];
/// In characteristic 0, a job of this much `Matrix::work` takes about a millisecond in exact arithmetic, which proves
/// its result.
const EXACT_WORK: usize = 2000;
/// Exact arithmetic also gives way when its coefficients take this many times the memory of those it was given.
const EXACT_GROWTH: usize = 256;

/// Why an attempt ended without a result.
#[derive(Debug)]
enum Stop {
    Failed(Error),
    /// An exponent needs a wider field.
    Overflow,
    OverBudget,
    /// A prime divides something that is not zero over Q.
    Unlucky,
}

type Outcome<T> = Result<T, Stop>;

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Planner<'a> = &'a dyn for<'s> Fn(&'s Shape) -> Outcome<Job<'s>>;

/// Does a job on polynomials that are not zero, with the narrowest exponents that will do.
fn perform(ring: &PolynomialRing, input: &[&Sparse], order: BlockOrder, plan: Planner) -> Outcome<Vec<Sparse>> {
    for bits in EXPONENT_BITS {
        let attempt = Shape::pack(input, order, bits, ring.context)
            .and_then(|(shape, coefficients)| run_in(&ring.base, &plan(&shape)?, &coefficients, ring.context));
        match attempt {
            Err(Stop::Overflow) => {}
            other => return other.and_then(|(shape, coefficients)| Ok(shape.unpack(ring, coefficients)?)),
        }
    }
    Err(Stop::Overflow)
}

/// Picks the arithmetic. Number fields have only the exact kind, and so only small jobs.
fn run_in(field: &Domain, job: &Job, input: &Coefficients<&Scalar>, context: &Context) -> Outcome<Shaped<Scalar>> {
    let typed = Typing { job, input, budget: Budget::UNLIMITED, context };
    match field {
        Domain::Word(words) if words.modulus() < 1 << 31 => {
            let prime = SmallPrimes::new([words.modulus() as u32]);
            typed.run(prime, |scalar| [words.typed(scalar) as u32], |[residue]| words.scalar(residue.into()))
        }
        Domain::Word(words) => typed.run(*words, |scalar| words.typed(scalar), |residue| words.scalar(residue)),
        Domain::Modular(ring) => typed.run(&**ring, |scalar| ring.typed(scalar), Scalar::from),
        _ if field.is_finite() => typed.run(field, Scalar::clone, |scalar| scalar),
        _ => {
            let bytes: usize = input.iter().flatten().map(|&c| <&Domain>::bytes(std::slice::from_ref(c))).sum();
            let budget = Budget { work: EXACT_WORK, bytes: EXACT_GROWTH * bytes };
            match (Typing { budget, ..typed }).run(field, Scalar::clone, |scalar| scalar) {
                Err(Stop::OverBudget) if *field == Domain::Rationals => {
                    lifting::lift(job, input, &mut lifting::random_primes(input, context), context)
                }
                outcome => outcome,
            }
        }
    }
}

/// A job with its coefficients as scalars.
#[derive(Clone, Copy)]
struct Typing<'a> {
    job: &'a Job<'a>,
    input: &'a Coefficients<&'a Scalar>,
    budget: Budget,
    context: &'a Context,
}

impl Typing<'_> {
    fn run<A: Arithmetic>(
        self,
        arithmetic: A,
        there: impl Fn(&Scalar) -> A::Element,
        back: impl Fn(A::Element) -> Scalar,
    ) -> Outcome<Shaped<Scalar>> {
        let input = self.input.iter().map(|polynomial| polynomial.iter().copied().map(&there).collect()).collect();
        let (shape, output) = self.job.run(Store::new(arithmetic, input, self.context), self.budget)?;
        let terms: usize = output.iter().map(Vec::len).sum();
        self.context.check_bytes(terms as f64 * (size_of::<Scalar>() + 8 * shape.table.packing.words()) as f64)?;
        Ok((shape, output.into_iter().map(|polynomial| polynomial.into_iter().map(&back).collect()).collect()))
    }
}
