//! Monomials as plain lists of exponents, for the work that is not hot.

use std::cmp::Ordering;

use kernel::Result;

use crate::mpoly::{MAX_EXPONENT, MonomialOrder, Sparse, exponent_error};

pub type Exponents = Vec<u64>;

pub fn divides(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

pub fn are_coprime(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).all(|(&a, &b)| a == 0 || b == 0)
}

pub fn lcm(a: &[u64], b: &[u64]) -> Exponents {
    a.iter().zip(b).map(|(&a, &b)| a.max(b)).collect()
}

pub fn product(a: &[u64], b: &[u64]) -> Result<Exponents> {
    a.iter().zip(b).map(|(a, b)| Some(a + b).filter(|&sum| sum <= MAX_EXPONENT).ok_or_else(exponent_error)).collect()
}

/// `a/b`, where `b` divides `a`.
pub fn quotient(a: &[u64], b: &[u64]) -> Exponents {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

pub fn degree(a: &[u64]) -> u128 {
    a.iter().map(|&exponent| u128::from(exponent)).sum()
}

/// The largest term of `f`, or `None` for zero.
pub fn leading_term<E>(f: &Sparse<E>, order: MonomialOrder) -> Option<(Exponents, &E)> {
    match order {
        MonomialOrder::Lex => f.terms().next(),
        _ => f.terms().max_by(|a, b| order.compare(&a.0, &b.0)),
    }
}

/// The leading monomials of those that are not zero.
pub fn leading_monomials<E>(polynomials: &[Sparse<E>], order: MonomialOrder) -> Vec<Exponents> {
    polynomials.iter().filter_map(|f| Some(leading_term(f, order)?.0)).collect()
}

/// A monomial that carries its order, to be the key of a sorted map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ranked(pub Exponents, pub MonomialOrder);

impl Ord for Ranked {
    fn cmp(&self, other: &Self) -> Ordering {
        self.1.compare(&self.0, &other.0)
    }
}

impl PartialOrd for Ranked {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
