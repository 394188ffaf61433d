//! Division by a list of polynomials, one leading term at a time, and S-polynomials.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §2.3 and §2.6.
//! Cost: for each term dealt with, s tests of divisibility and t updates of a sorted map, with s divisors of t terms.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use kernel::Result;

use super::PolynomialRing;
use super::monomial::{self, Exponents, Ranked, leading_term};
use crate::domain::Scalar;
use crate::mpoly::{MonomialOrder, Sparse};
use crate::ring::{Direct, Ring};

pub type Term = (Exponents, Scalar);

/// The allocations and links that a term takes beside its exponents and digits.
const TERM_OVERHEAD_BYTES: u64 = 96;

/// A polynomial with its leading term set apart.
#[derive(Clone)]
pub struct Divisor {
    pub polynomial: Sparse,
    /// `None` for zero, which divides nothing.
    pub lead: Option<Term>,
}

impl Divisor {
    pub fn new(polynomial: Sparse, order: MonomialOrder) -> Self {
        let lead = leading_term(&polynomial, order).map(|(exponents, coefficient)| (exponents, coefficient.clone()));
        Self { polynomial, lead }
    }

    pub fn list(polynomials: &[Sparse], order: MonomialOrder) -> Vec<Self> {
        polynomials.iter().map(|f| Self::new(f.clone(), order)).collect()
    }
}

/// What became of one leading term.
pub struct Step {
    pub term: Term,
    /// The first divisor that fits and the term of its quotient, or `None` for a move to the remainder.
    pub divided: Option<(usize, Term)>,
}

/// A division under way: dividend = Σ quotientᵢ·divisorᵢ + remainder + rest.
pub struct Division<'a> {
    ring: &'a PolynomialRing<'a>,
    order: MonomialOrder,
    divisors: &'a [Divisor],
    rest: BTreeMap<Ranked, Scalar>,
    quotients: Vec<Vec<Term>>,
    remainder: Vec<Term>,
    finished_bytes: u64,
}

impl<'a> Division<'a> {
    pub fn new(ring: &'a PolynomialRing, f: &Sparse, divisors: &'a [Divisor], order: MonomialOrder) -> Self {
        let mut rest = BTreeMap::new();
        rest.extend(f.terms().map(|(exponents, coefficient)| (Ranked(exponents, order), coefficient.clone())));
        let quotients = vec![Vec::new(); divisors.len()];
        Self { ring, order, divisors, rest, quotients, remainder: Vec::new(), finished_bytes: 0 }
    }

    /// Deals with the leading term of the rest. `None` when nothing is left.
    pub fn step(&mut self) -> Result<Option<Step>> {
        let Some((Ranked(exponents, _), coefficient)) = self.rest.pop_last() else { return Ok(None) };
        let term_bytes = TERM_OVERHEAD_BYTES + 8 * exponents.len() as u64 + coefficient.bits() / 8;
        self.finished_bytes += term_bytes;
        self.ring.context.poll()?;
        self.ring.context.check_bytes((self.finished_bytes + term_bytes * self.rest.len() as u64) as f64)?;
        let mut leads = self.divisors.iter().enumerate().filter_map(|(index, g)| Some((index, g.lead.as_ref()?)));
        let Some((index, lead)) = leads.find(|(_, lead)| monomial::divides(&lead.0, &exponents)) else {
            self.remainder.push((exponents.clone(), coefficient.clone()));
            return Ok(Some(Step { term: (exponents, coefficient), divided: None }));
        };
        let field = &self.ring.base;
        let factor =
            (monomial::quotient(&exponents, &lead.0), field.divide_by_unit(&coefficient, &lead.1, self.ring.context)?);
        let negated = field.negate(&factor.1);
        for (tail, tail_coefficient) in self.divisors[index].polynomial.terms().filter(|term| term.0 != lead.0) {
            self.ring.context.poll()?;
            self.add(monomial::product(&tail, &factor.0)?, field.multiply(tail_coefficient, &negated));
        }
        self.quotients[index].push(factor.clone());
        Ok(Some(Step { term: (exponents, coefficient), divided: Some((index, factor)) }))
    }

    fn add(&mut self, exponents: Exponents, coefficient: Scalar) {
        match self.rest.entry(Ranked(exponents, self.order)) {
            Entry::Vacant(_) if coefficient.is_zero() => {}
            Entry::Vacant(entry) => {
                entry.insert(coefficient);
            }
            Entry::Occupied(mut entry) => {
                self.ring.base.add_assign(entry.get_mut(), &coefficient);
                if entry.get().is_zero() {
                    entry.remove();
                }
            }
        }
    }

    /// How many terms are still to be divided.
    pub fn rest_length(&self) -> usize {
        self.rest.len()
    }

    /// What is still to be divided.
    pub fn rest(&self) -> Sparse {
        self.ring.polynomial(self.rest.iter().map(|(key, coefficient)| (key.0.clone(), coefficient.clone())))
    }

    /// Runs to the end, and gives the quotients and the remainder.
    pub fn finish(mut self) -> Result<(Vec<Sparse>, Sparse)> {
        while self.step()?.is_some() {}
        let quotients = self.quotients.into_iter().map(|terms| self.ring.polynomial(terms)).collect();
        Ok((quotients, self.ring.polynomial(self.remainder)))
    }
}

/// The terms that bring two leading terms to their monic least common multiple.
pub fn cofactors(ring: &PolynomialRing, f: &Term, g: &Term) -> Result<[Term; 2]> {
    let lcm = monomial::lcm(&f.0, &g.0);
    let cofactor = |lead: &Term| Ok((monomial::quotient(&lcm, &lead.0), ring.base.reciprocal(&lead.1, ring.context)?));
    Ok([cofactor(f)?, cofactor(g)?])
}

/// Zero if either is zero.
pub fn s_polynomial(ring: &PolynomialRing, f: &Divisor, g: &Divisor) -> Result<Sparse> {
    let (Some(f_lead), Some(g_lead)) = (&f.lead, &g.lead) else { return Ok(ring.zero()) };
    let [u, v] = cofactors(ring, f_lead, g_lead)?.map(|term| ring.polynomial([term]));
    Ok(ring.subtract(&ring.product(&u, &f.polynomial)?, &ring.product(&v, &g.polynomial)?))
}
