//! An irredundant primary decomposition. While the components so far meet in more than the ideal I, a polynomial g of
//! the excess shows what is missing: the minimal primes of I : g are associated to I. So the last test is the check.
//! Source: Shimoyama and Yokoyama (1996), with quotients to find the embedded primes as in Noro (2010).
//! Cost: the minimal primes; then a saturation for each generator of a prime whose component is not the prime itself.

use std::slice::from_ref;

use kernel::Result;

use super::factors::Powers;
use super::log::{Event, Log};
use super::splitting::{Goal, Splitter};
use super::{bases, fibre, meet, require, sorted};
use crate::ideal::{self, Basis, Ideal, PolynomialRing};
use crate::mpoly::Sparse;

pub struct Component {
    pub primary: Basis,
    pub prime: Basis,
}

/// Those of the largest dimension first. The unit ideal has none.
pub fn primary(ring: &PolynomialRing, generators: &Ideal, log: &mut Log) -> Result<Vec<Component>> {
    let basis = bases::reduced(ring, generators)?;
    let minimal = Splitter::new(ring, Goal::Primes, log).run(generators, &basis)?;
    let mut intersection = meet(ring, &basis, &minimal, log)?;
    // Each minimal prime stands for its component until a witness shows that to be smaller.
    let mut components: Vec<_> =
        minimal.iter().map(|prime| Component { primary: prime.clone(), prime: prime.clone() }).collect();
    let mut builder = Builder { ring, basis: &basis, known: Vec::new() };
    while let Some(witness) = bases::outside(ring, &intersection, &basis)?.into_iter().next() {
        ring.context.report(|| message!("progress-primary", count = components.len()));
        let colon = bases::colon(ring, &basis, &witness)?;
        log.record(|| Event::Witness { witness: witness.clone(), colon: colon.clone() });
        let mut primes = Vec::new();
        for prime in &minimal {
            primes.extend(bases::contains(ring, prime, &colon)?.then(|| prime.clone()));
        }
        let is_embedded = primes.is_empty();
        if is_embedded {
            primes = Splitter::new(ring, Goal::Primes, &mut Log::default()).run(&colon, &colon)?;
        }
        let mut found = Vec::new();
        for prime in primes {
            let (primary, powers) = builder.component(&prime)?;
            require(bases::contains(ring, &primary, &basis)? && !bases::contains(ring, &primary, from_ref(&witness))?)?;
            require(bases::contains(ring, &prime, &primary)?)?;
            log.record(|| Event::Primary { prime: prime.clone(), is_embedded, powers, component: primary.clone() });
            found.push(primary.clone());
            match components.iter_mut().find(|known| known.prime == prime) {
                Some(known) => {
                    require(known.primary == prime && !is_embedded)?;
                    known.primary = primary;
                }
                None => components.push(Component { primary, prime }),
            }
        }
        require(!found.is_empty())?;
        intersection = bases::intersect(ring, &intersection, &bases::intersect_all(ring, &found)?)?;
    }
    sorted(ring, components, |component| &component.prime)
}

struct Builder<'a> {
    ring: &'a PolynomialRing<'a>,
    basis: &'a [Sparse],
    /// For the generators that were taken in turn, the exponent of the last and the ideal then. Primes share many.
    known: Vec<(Vec<Sparse>, usize, Basis)>,
}

impl Builder<'_> {
    /// A component for an associated prime P, and the powers that it took. With J : p^k = J : p^∞, J is the
    /// intersection of that and J + (p^k), and for p in P only the second has P among its primes.
    fn component(&mut self, prime: &[Sparse]) -> Result<(Basis, Powers)> {
        let ring = self.ring;
        let (mut current, mut taken, mut powers) = (self.basis.to_vec(), Vec::new(), Vec::new());
        for generator in bases::simplest_first(prime.iter().rev().cloned().collect()) {
            taken.push(generator.clone());
            if !self.known.iter().any(|(path, ..)| *path == taken) {
                let (exponent, power) = stable_power(ring, &current, &generator)?;
                let next = if power.is_zero() { current.clone() } else { bases::sum(ring, &current, &[power])? };
                self.known.push((taken.clone(), exponent, next));
            }
            let (_, exponent, next) = self.known.iter().find(|(path, ..)| *path == taken).expect("it was just added");
            if *next != current {
                powers.push((generator, *exponent));
                current = next.clone();
            }
        }
        let dimension = bases::dimension(ring, prime)?.expect("a prime is proper");
        Ok((fibre::contraction(ring, current, fibre::free_variables(ring, prime, dimension)?)?, powers))
    }
}

/// The least k > 0 with J : p^k = J : p^∞, and the normal form of p^k.
fn stable_power(ring: &PolynomialRing, basis: &[Sparse], p: &Sparse) -> Result<(usize, Sparse)> {
    let mut power = bases::forms(ring, from_ref(p), basis)?.remove(0);
    if power.is_zero() {
        return Ok((1, power));
    }
    let saturation = bases::saturation(ring, basis, p)?;
    if ideal::is_unit_ideal(&saturation) {
        return Ok((1, Sparse::zero(ring.variables)));
    }
    let (mut excess, mut exponent) = (bases::outside(ring, &saturation, basis)?, 1);
    loop {
        let multiples = excess.iter().chain([&power]).map(|f| ring.product(f, p)).collect::<Result<Vec<_>>>()?;
        excess = bases::forms(ring, &multiples, basis)?;
        let next = excess.pop().expect("the power was put last");
        excess.retain(|f| !f.is_zero());
        if excess.is_empty() {
            return Ok((exponent, power));
        }
        (exponent, power) = (exponent + 1, next);
    }
}
