//! A polynomial of low degree in one variable, worked out in machine words from its sums, products and powers.

use algebra::domain::{Domain, Scalar};
use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::{Space, Value};

use super::code::Node;
use super::compiler::Compiler;
use super::run::Run;
use crate::eval::Evaluator;
use crate::eval::names::Meaning;
use crate::eval::origin::Origin;
use crate::syntax::{Binary, Expression, Kind, Operator, Unary};

const MAX_LENGTH: usize = 13;
/// Bounds the height of a tree of terms.
const MOST_OPERANDS: usize = 32;
/// Bounds the recursion, and how often a part is tried in vain.
pub const DEPTH: u32 = 6;

/// The lowest coefficient comes first, and those from `length` on are zero.
#[derive(Clone, Copy)]
pub struct Short {
    coefficients: [i64; MAX_LENGTH],
    length: usize,
}

impl Short {
    fn term(coefficient: i64, degree: usize) -> Self {
        let mut coefficients = [0; MAX_LENGTH];
        coefficients[degree] = coefficient;
        Self { coefficients, length: degree + 1 }
    }

    pub fn used(&self) -> &[i64] {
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

    fn power(&self, exponent: usize) -> Option<Self> {
        match self.used() {
            [constant] => Some(Self::term(constant.checked_pow(exponent as u32)?, 0)),
            [0, 1] => (exponent < MAX_LENGTH).then(|| Self::term(1, exponent)),
            _ => (1..exponent).try_fold(*self, |power, _| self.times(&power)),
        }
    }

    /// Adds the other with this sign, or else multiplies by it.
    fn join(&mut self, other: &Self, sign: Option<i64>) -> Option<()> {
        match sign {
            Some(sign) => self.add_scaled(other, sign, 0),
            None => self.times(other).map(|product| *self = product),
        }
    }
}

pub enum Term {
    Known(Short),
    Word(Node),
    /// A sum with this sign, or else a product.
    Pair(Option<i64>, Box<[Term; 2]>),
    Power(Box<Term>, usize),
}

impl Term {
    #[inline]
    fn join(&mut self, other: Self, sign: Option<i64>) -> Option<()> {
        if let (Self::Known(first), Self::Known(second)) = (&mut *self, &other) {
            return first.join(second, sign);
        }
        *self = Self::Pair(sign, Box::new([std::mem::replace(self, Self::Known(Short::term(0, 0))), other]));
        Some(())
    }
}

impl Run<'_> {
    pub fn polynomial(&mut self, term: &Term) -> Option<Short> {
        match term {
            Term::Known(f) => Some(*f),
            Term::Word(node) => Some(Short::term(self.integer(node)?, 0)),
            Term::Pair(sign, pair) => {
                let mut f = self.polynomial(&pair[0])?;
                f.join(&self.polynomial(&pair[1])?, *sign).map(|()| f)
            }
            Term::Power(base, exponent) => self.polynomial(base)?.power(*exponent),
        }
    }
}

impl Evaluator<'_> {
    pub(in crate::eval) fn short_polynomial(&self, expression: &Expression) -> Result<Option<Value>> {
        let mut variable = None;
        let term = Compiler::new(self, true).term(expression, &mut variable, DEPTH);
        let (Some(Term::Known(f)), Some(variable)) = (term, variable) else { return Ok(None) };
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
}

impl Compiler<'_, '_> {
    pub fn term(&mut self, expression: &Expression, variable: &mut Option<Symbol>, depth: u32) -> Option<Term> {
        let most = if self.is_direct { usize::MAX } else { MOST_OPERANDS };
        let mut part = |part: &Expression| self.term(part, variable, depth.checked_sub(1)?);
        let constant = |n| Term::Known(Short::term(n, 0));
        Some(match &expression.kind {
            Kind::Number(Scalar::Small(n)) => constant(*n),
            Kind::Group(inner) => part(inner)?,
            Kind::Unary(Unary::Negate, inner) => {
                let mut negated = constant(0);
                negated.join(part(inner)?, Some(-1)).map(|()| negated)?
            }
            Kind::Binary(Binary::Power, base, exponent) => {
                let Kind::Number(Scalar::Small(exponent @ 1..=63)) = exponent.kind else { return None };
                match part(base)? {
                    Term::Known(base) => Term::Known(base.power(exponent as usize)?),
                    base => Term::Power(Box::new(base), exponent as usize),
                }
            }
            Kind::Sum(terms) if terms.len() <= most => {
                let mut sum = constant(0);
                for (is_subtracted, term) in terms {
                    sum.join(part(term)?, Some(if *is_subtracted { -1 } else { 1 }))?;
                }
                sum
            }
            Kind::Product(factors) if factors.len() <= most => {
                let mut product = part(&factors[0].1)?;
                for (operator, factor) in &factors[1..] {
                    matches!(operator, Operator::Times | Operator::Juxtaposed).then_some(())?;
                    product.join(part(factor)?, None)?;
                }
                product
            }
            Kind::Name(name) if variable.as_ref() == Some(name) => Term::Known(Short::term(1, 1)),
            Kind::Name(name) if !self.is_direct => match self.read(name) {
                Some(node) => Term::Word(node),
                None if self.is_free(name) => self.variable(name, self.evaluator.meaning(name), variable)?,
                None => return None,
            },
            Kind::Name(name) => match self.evaluator.meaning(name) {
                Meaning::Value(Value::Number(Scalar::Small(n))) => {
                    (self.evaluator.origin_of(name) != Origin::Polynomial).then(|| constant(n))?
                }
                meaning => self.variable(name, meaning, variable)?,
            },
            _ => return None,
        })
    }

    /// Takes the name as the variable, if there is none yet.
    fn variable(&self, name: &Symbol, meaning: Meaning, variable: &mut Option<Symbol>) -> Option<Term> {
        // `2e+3` gets a note.
        let suits = matches!(meaning, Meaning::Variable)
            && !name.as_str().eq_ignore_ascii_case("e")
            && self.evaluator.domain().generator(name).is_none();
        (suits && variable.replace(name.clone()).is_none()).then(|| Term::Known(Short::term(1, 1)))
    }
}
