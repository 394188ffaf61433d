//! Monomial orders.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MonomialOrder {
    Lex,
    GradedLex,
    GradedReverseLex,
}

impl MonomialOrder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lex => "lex",
            Self::GradedLex => "grlex",
            Self::GradedReverseLex => "grevlex",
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
        }
    }
}
