//! The radical, the minimal primes and the primary components of an ideal, over Q, number fields and finite fields.
//!
//! [`splitting`] finds the parts, and nothing leaves this module before [`meet`] has checked them. Every basis here is
//! reduced, in grevlex.

mod bases;
mod eliminant;
mod factors;
mod fibre;
mod graph;
mod log;
mod primary;
mod splitting;

pub use bases::{contains, intersect_all, length, outside};
pub use graph::{Graph, graph};
use kernel::{Error, Result, Sorting};
pub use log::{Event, Log, Origin, Verdict};
pub use primary::{Component, primary};
use splitting::{Goal, Splitter};

use crate::ideal::{self, Basis, Ideal, PolynomialRing};
use crate::mpoly::{MonomialOrder, Sparse};

pub const ORDER: MonomialOrder = MonomialOrder::GradedReverseLex;

pub fn radical(ring: &PolynomialRing, generators: &Ideal, log: &mut Log) -> Result<Basis> {
    let basis = bases::reduced(ring, generators)?;
    let pieces = Splitter::new(ring, Goal::Radical, log).run(generators, &basis)?;
    meet(ring, &basis, &pieces, log)
}

/// Those of the largest dimension first. The unit ideal has none.
pub fn minimal_primes(ring: &PolynomialRing, generators: &Ideal, log: &mut Log) -> Result<Vec<Basis>> {
    let basis = bases::reduced(ring, generators)?;
    let primes = Splitter::new(ring, Goal::Primes, log).run(generators, &basis)?;
    meet(ring, &basis, &primes, log)?;
    sorted(ring, primes, |prime| prime)
}

pub fn is_prime(ring: &PolynomialRing, generators: &Ideal, log: &mut Log) -> Result<bool> {
    let basis = bases::reduced(ring, generators)?;
    Ok(Splitter::new(ring, Goal::Primality, log).run(generators, &basis)? == [basis])
}

/// The intersection of some radical ideals, once it is proved to be the radical of the ideal of `basis`.
fn meet(ring: &PolynomialRing, basis: &[Sparse], pieces: &[Basis], log: &mut Log) -> Result<Basis> {
    ring.context.report(|| message!("progress-decomposition-check", count = pieces.len()));
    for piece in pieces {
        require(contains(ring, piece, basis)?)?;
    }
    let intersection = if fill(ring, basis, pieces)? { basis.to_vec() } else { bases::intersect_all(ring, pieces)? };
    require(bases::are_nilpotent(ring, &intersection, basis)?)?;
    log.record(|| Event::Met { intersection: intersection.clone() });
    Ok(intersection)
}

/// Whether some ideals that hold one with finitely many zeros share no zero, and have as many in all. They then meet
/// in it, by the Chinese remainder theorem.
fn fill(ring: &PolynomialRing, basis: &[Sparse], pieces: &[Basis]) -> Result<bool> {
    if pieces.len() < 2 || bases::dimension(ring, basis)? != Some(0) {
        return Ok(false);
    }
    let total = pieces.iter().map(|piece| length(ring, piece)).sum::<Result<usize>>()?;
    // With finitely many zeros there are several pieces only if they are maximal ideals.
    Ok(total == length(ring, basis)? && (1..pieces.len()).all(|index| !pieces[..index].contains(&pieces[index])))
}

fn require(holds: bool) -> Result<()> {
    if holds { Ok(()) } else { Err(failed_check()) }
}

fn failed_check() -> Error {
    error!(Internal, "decomposition-check-failed")
}

/// By descending dimension, and then as the bases read, so that the order owes nothing to the search.
fn sorted<T>(ring: &PolynomialRing, items: Vec<T>, prime: impl Fn(&T) -> &Basis) -> Result<Vec<T>> {
    let keyed = items.into_iter().map(|item| {
        let basis = prime(&item);
        let degrees: Vec<_> = basis.iter().map(Sparse::total_degree).collect();
        Ok(((bases::dimension(ring, basis)?, degrees, ideal::leading_monomials(basis, ORDER)), item))
    });
    let mut keyed = keyed.collect::<Result<Vec<_>>>()?;
    keyed.order_by(|(a, first), (b, second)| {
        let by_terms = || {
            let differences = prime(first).iter().zip(prime(second)).map(|(f, g)| ring.subtract(f, g));
            let pair = prime(first).iter().zip(prime(second)).zip(differences).find(|(_, rest)| !rest.is_zero());
            pair.map_or(std::cmp::Ordering::Equal, |((f, g), rest)| {
                let [f, g] = [f, g].map(|h| bases::coefficient(h, &rest.exponents(0)));
                f.compare(&g)
            })
        };
        b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)).then_with(|| b.2.cmp(&a.2)).then_with(by_terms)
    });
    Ok(keyed.into_iter().map(|(_, item)| item).collect())
}
