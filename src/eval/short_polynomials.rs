//! A polynomial of low degree in one variable, worked out in machine words from its sums, products and powers.
//! Anything else gives `None`, with no effect, and takes the general path.

use algebra::domain::{Domain, Scalar};
use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::{Space, Value};

use super::Evaluator;
use super::names::Meaning;
use super::origin::Origin;
use crate::syntax::{Binary, Expression, Kind, Operator, Unary};

const MAX_LENGTH: usize = 13;
/// Bounds the recursion, and how often a part is tried in vain.
const DEPTH: u32 = 6;

/// The lowest coefficient comes first, and those from `length` on are zero.
#[derive(Clone, Copy)]
struct Short {
    coefficients: [i64; MAX_LENGTH],
    length: usize,
}

impl Short {
    fn term(coefficient: i64, degree: usize) -> Self {
        let mut coefficients = [0; MAX_LENGTH];
        coefficients[degree] = coefficient;
        Self { coefficients, length: degree + 1 }
    }

    fn used(&self) -> &[i64] {
        &self.coefficients[..self.length]
    }

    /// `self += factor·x^shift·other`.
    fn add_scaled(&mut self, other: &Self, factor: i64, shift: usize) -> Option<()> {
        for (sum, term) in self.coefficients.get_mut(shift..shift + other.length)?.iter_mut().zip(other.used()) {
            *sum = sum.checked_add(term.checked_mul(factor)?)?;
        }
        self.length = self.length.max(shift + other.length);
        Some(())
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let mut product = Self::term(0, 0);
        for (shift, &factor) in self.used().iter().enumerate().filter(|(_, factor)| **factor != 0) {
            product.add_scaled(other, factor, shift)?;
        }
        Some(product)
    }
}

impl Evaluator<'_> {
    pub(super) fn short_polynomial(&self, expression: &Expression) -> Result<Option<Value>> {
        let mut variable = None;
        let Some((f, variable)) = self.short(expression, &mut variable, DEPTH).zip(variable) else { return Ok(None) };
        if self.quotient().is_some() || f.used()[1..].iter().all(|&coefficient| coefficient == 0) {
            return Ok(None);
        }
        self.pass_on(Origin::Polynomial);
        let word = self.domain().word();
        let space = Space::new(word.map_or(Domain::Rationals, |ring| Domain::Word(*ring)), [variable]);
        let coefficient = |&n: &i64| Scalar::Small(word.map_or(n, |ring| ring.small(n) as i64));
        let value = space.owned_dense(space.dense_ring().polynomial(f.used().iter().map(coefficient).collect()));
        if *self.domain() == space.domain { Ok(value) } else { value.mapped_into(self.domain(), self.context) }
            .map(Some)
    }

    fn short(&self, expression: &Expression, variable: &mut Option<Symbol>, depth: u32) -> Option<Short> {
        let mut part = |part: &Expression| self.short(part, variable, depth.checked_sub(1)?);
        match &expression.kind {
            Kind::Number(Scalar::Small(n)) => Some(Short::term(*n, 0)),
            Kind::Group(inner) => part(inner),
            Kind::Unary(Unary::Negate, inner) => Short::term(-1, 0).times(&part(inner)?),
            Kind::Binary(Binary::Power, base, exponent) => {
                let Kind::Number(Scalar::Small(exponent @ 1..=63)) = exponent.kind else { return None };
                let base = part(base)?;
                match base.used() {
                    [0, 1] => (exponent < MAX_LENGTH as i64).then(|| Short::term(1, exponent as usize)),
                    _ => (1..exponent).try_fold(base, |power, _| base.times(&power)),
                }
            }
            Kind::Sum(terms) => {
                let mut sum = Short::term(0, 0);
                for (is_subtracted, term) in terms {
                    sum.add_scaled(&part(term)?, if *is_subtracted { -1 } else { 1 }, 0)?;
                }
                Some(sum)
            }
            Kind::Product(factors) => {
                let mut product = part(&factors[0].1)?;
                for (operator, factor) in &factors[1..] {
                    matches!(operator, Operator::Times | Operator::Juxtaposed).then_some(())?;
                    product = product.times(&part(factor)?)?;
                }
                Some(product)
            }
            Kind::Name(name) if variable.as_ref() == Some(name) => Some(Short::term(1, 1)),
            Kind::Name(name) => match self.meaning(name) {
                Meaning::Value(Value::Number(Scalar::Small(n))) if self.origin_of(name) != Origin::Polynomial => {
                    Some(Short::term(n, 0))
                }
                // `2e+3` gets a note.
                Meaning::Variable
                    if variable.is_none()
                        && !name.as_str().eq_ignore_ascii_case("e")
                        && self.domain().generator(name).is_none() =>
                {
                    *variable = Some(name.clone());
                    Some(Short::term(1, 1))
                }
                _ => None,
            },
            _ => None,
        }
    }
}
