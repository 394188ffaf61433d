//! The choice of a field to work in, and of a way to each order: F4 itself, FGLM, or F4 driven by a Hilbert series.
//! Source: our own schedule of Faugère's F4 (1999), FGLM (1993) and Traverso's method (1996).
//! Cost: a grevlex basis, then FGLM, or two ways in turn on growing budgets: a constant times the cheaper one.

use kernel::Result;

use super::extension::{Flattened, prime_field};
use super::f4::Options;
use super::fglm::Conversion;
use super::hilbert::HilbertDifference;
use super::job::Job;
use super::{BlockOrder, Outcome, Stop, perform};
use crate::ideal::monomial::Exponents;
use crate::ideal::{PolynomialRing, staircase};
use crate::mpoly::{MonomialOrder, Sparse, exponent_error};

/// What F4 may first spend in an awkward order: a millisecond or so, and more for each term of the generators, so
/// that a basis is recognized as one.
const FIRST_BUDGET: usize = 100_000;
const BUDGET_PER_TERM: usize = 300;
/// Two ways take turns, with budgets that grow by this factor.
const BUDGET_GROWTH: usize = 4;
/// The direct way is seldom the better, so it gets one part in this many of the other's budget.
const DIRECT_SHARE: usize = 4;
/// FGLM takes cubic time and quadratic memory in the number of solutions.
const MAX_CONVERTED_DIMENSION: usize = 20_000;

/// The reduced basis of the polynomials of an ideal that lack the eliminated variables, largest lead first.
pub fn basis(ring: &PolynomialRing, generators: &[Sparse], order: BlockOrder) -> Result<Vec<Sparse>> {
    let generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).collect();
    if generators.is_empty() {
        return Ok(Vec::new());
    }
    in_best_field(ring, &generators, order, &basis_in)
}

/// The reduced basis of some vectors, in an order that has positions.
pub fn module_basis(ring: &PolynomialRing, vectors: &[Sparse], order: BlockOrder) -> Result<Vec<Sparse>> {
    let vectors: Vec<_> = vectors.iter().filter(|f| !f.is_zero()).collect();
    if vectors.is_empty() {
        return Ok(Vec::new());
    }
    in_best_field(ring, &vectors, order, &|ring, input, order| f4(ring, input, order, Options::NONE))
}

/// Whether some monic polynomials are a Gröbner basis.
pub fn is_basis(ring: &PolynomialRing, polynomials: &[Sparse], order: BlockOrder) -> Result<bool> {
    let test: Work = &|ring, input, order| f4(ring, input, order, Options { is_test: true, ..Options::NONE });
    Ok(polynomials.len() < 2 || !in_best_field(ring, &Vec::from_iter(polynomials), order, test)?.is_empty())
}

/// The remainder of each polynomial by a monic Gröbner basis. One call for many is faster than many calls.
pub fn normal_forms(
    ring: &PolynomialRing,
    polynomials: &[Sparse],
    basis: &[Sparse],
    order: MonomialOrder,
) -> Result<Vec<Sparse>> {
    let count = polynomials.iter().filter(|f| !f.is_zero()).count();
    let input: Vec<_> = basis.iter().chain(polynomials).filter(|f| !f.is_zero()).collect();
    let forms = in_best_field(ring, &input, BlockOrder::plain(ring.variables, order), &|ring, input, order| {
        perform(ring, input, order, &|shape| Job::remainders(shape, input.len() - count, ring.context))
    })?;
    let mut forms = forms.into_iter();
    Ok(polynomials.iter().filter_map(|f| if f.is_zero() { Some(f.clone()) } else { forms.next() }).collect())
}

type Input<'a> = &'a [&'a Sparse];
type Answer = Outcome<Vec<Sparse>>;
type Work<'a> = &'a dyn Fn(&PolynomialRing, Input, BlockOrder) -> Answer;

/// Works over the prime field: as it is if it holds the input, and else with the modulus of the extension first.
fn in_best_field(ring: &PolynomialRing, input: Input, order: BlockOrder, work: Work) -> Result<Vec<Sparse>> {
    let outcome = match prime_field(&ring.base, input) {
        Some(base) => work(&PolynomialRing { base, ..ring.clone() }, input, order),
        None if !Flattened::suits(&ring.base) => work(ring, input, order),
        None if ring.base.is_finite() => with_generator(ring, input, order, work),
        None => match work(ring, input, order) {
            Err(Stop::OverBudget) => with_generator(ring, input, order, work),
            outcome => outcome,
        },
    };
    outcome.map_err(|stop| match stop {
        Stop::Failed(error) => error,
        Stop::Overflow => exponent_error(),
        // Only a modulus that is not prime leaves an element without an inverse.
        Stop::Unlucky => error!(Undefined, "coefficient-not-invertible"),
        Stop::OverBudget => unreachable!("the last way that is tried has no budget"),
    })
}

fn with_generator(ring: &PolynomialRing, input: Input, order: BlockOrder, work: Work) -> Answer {
    let field = Flattened::new(ring)?;
    let flattened: Vec<_> = input.iter().map(|f| field.flatten(f)).collect();
    let input: Vec<_> = [&field.modulus].into_iter().chain(&flattened).collect();
    let output = work(&field.ring, &input, BlockOrder { generators: 1, ..order })?;
    Ok(output.iter().filter(|&f| *f != field.modulus).map(|f| field.unflatten(f)).collect())
}

fn f4(ring: &PolynomialRing, generators: Input, order: BlockOrder, options: Options) -> Answer {
    perform(ring, generators, order, &|shape| Ok(Job::Basis(shape, options.clone())))
}

/// `None` if the budget ran out.
fn within_budget<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Err(Stop::OverBudget) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// F4 is at its best in grevlex. Any other order is reached from there, unless the direct way is short.
fn basis_in(ring: &PolynomialRing, generators: Input, order: BlockOrder) -> Answer {
    if order == order.grevlex() {
        return f4(ring, generators, order, Options::NONE);
    }
    let mut budget = FIRST_BUDGET + BUDGET_PER_TERM * generators.iter().map(|f| f.len()).sum::<usize>();
    let direct = |budget| within_budget(f4(ring, generators, order, Options { budget, ..Options::NONE }));
    if let Some(basis) = direct(budget)? {
        return Ok(basis);
    }
    if Flattened::suits(&ring.base) && !ring.base.is_finite() {
        return Err(Stop::OverBudget);
    }
    let graded = f4(ring, generators, order.grevlex(), Options::NONE)?;
    let graded: Vec<_> = graded.iter().collect();
    let leads: Vec<Exponents> = graded.iter().map(|f| order.grevlex_lead(f)).collect();
    if let [one] = graded[..]
        && one.is_constant()
    {
        return Ok(vec![one.clone()]);
    }
    if staircase::is_finite(ring.variables, &leads)
        && let Some(standard) = staircase::standard(ring.variables, &leads, MAX_CONVERTED_DIMENSION, ring.context)?
    {
        let plan = |shape: &_| Conversion::new(shape, &standard, order, ring.context);
        return perform(ring, &graded, order.grevlex(), &|shape| plan(shape).map(Job::Conversion));
    }
    // A graded basis, made homogeneous, generates an ideal whose Hilbert series its leads give.
    let counted = leads.into_iter().filter(|lead| lead[order.unknowns()..].iter().all(|&exponent| exponent == 0));
    let difference = Some(HilbertDifference::new(counted.collect(), ring.context)?);
    let homogeneous = BlockOrder { homogenized: true, ..order };
    loop {
        budget = budget.saturating_mul(BUDGET_GROWTH);
        let options =
            Options { budget: budget.saturating_mul(DIRECT_SHARE), difference: difference.clone(), is_test: false };
        if let Some(basis) = within_budget(f4(ring, &graded, homogeneous, options))? {
            return Ok(basis);
        }
        if let Some(basis) = direct(budget)? {
            return Ok(basis);
        }
    }
}
