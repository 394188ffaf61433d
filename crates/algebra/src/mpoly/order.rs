//! Monomial orders.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::ops::Range;
use std::sync::{LazyLock, Mutex, PoisonError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MonomialOrder {
    Lex,
    GradedLex,
    GradedReverseLex,
    Composite(&'static Composite),
}

/// Weights, and then blocks of variables with an order each. It orders the monomials in any number of variables: those
/// beyond a row of weights weigh 0, and the last block takes all that are left.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Composite {
    /// The first row by which two monomials differ in weight decides.
    pub weights: Vec<Vec<u64>>,
    /// The length and the order of each. There is at least one.
    pub blocks: Vec<(usize, MonomialOrder)>,
}

impl Composite {
    /// The places of each block among so many variables.
    pub fn ranges(&self, variables: usize) -> impl Iterator<Item = (Range<usize>, MonomialOrder)> {
        let mut end = 0;
        self.blocks.iter().enumerate().map(move |(index, &(length, order))| {
            let start = end;
            end = if index + 1 == self.blocks.len() { variables } else { variables.min(start + length) };
            (start..end, order)
        })
    }

    pub fn weight(row: &[u64], exponents: impl IntoIterator<Item = u64>) -> u128 {
        let products = row.iter().zip(exponents).map(|(&weight, exponent)| u128::from(weight) * u128::from(exponent));
        products.fold(0, u128::saturating_add)
    }

    fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        let weight = |row: &[u64], exponents: &[u64]| Self::weight(row, exponents.iter().copied());
        let by_weight = self.weights.iter().map(|row| weight(row, a).cmp(&weight(row, b)));
        let by_block = self.ranges(a.len()).map(|(range, order)| order.compare(&a[range.clone()], &b[range]));
        by_weight.chain(by_block).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }
}

impl MonomialOrder {
    /// Each distinct one is stored once and for good, so that an order stays a word to copy.
    pub fn composite(weights: Vec<Vec<u64>>, blocks: Vec<(usize, Self)>) -> Self {
        static KNOWN: LazyLock<Mutex<HashSet<&'static Composite>>> = LazyLock::new(Mutex::default);
        if let ([], [(_, only)]) = (&*weights, &*blocks) {
            return *only;
        }
        let (wanted, mut known) = (Composite { weights, blocks }, KNOWN.lock().unwrap_or_else(PoisonError::into_inner));
        let stored = known.get(&wanted).copied().unwrap_or_else(|| Box::leak(Box::new(wanted)));
        known.insert(stored);
        Self::Composite(stored)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Lex => "lex",
            Self::GradedLex => "grlex",
            Self::GradedReverseLex => "grevlex",
            Self::Composite(composite) if composite.weights.is_empty() => "blocks",
            Self::Composite(_) => "weights",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Lex, Self::GradedLex, Self::GradedReverseLex].into_iter().find(|order| order.name() == name)
    }

    /// Compares exponent lists, with variable 0 the largest.
    pub fn compare(self, a: &[u64], b: &[u64]) -> Ordering {
        let degree = |exponents: &[u64]| exponents.iter().map(|&exponent| u128::from(exponent)).sum::<u128>();
        match self {
            Self::Lex => a.cmp(b),
            Self::GradedLex => degree(a).cmp(&degree(b)).then_with(|| a.cmp(b)),
            Self::GradedReverseLex => degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev())),
            Self::Composite(composite) => composite.compare(a, b),
        }
    }
}
