//! What an expression evaluates to, and the arithmetic of such values.

mod algebraic;
mod arithmetic;
mod coercion;
mod compare;
mod compound;
mod convert;
mod decimal;
mod division;
mod fraction;
mod functions;
mod interval;
mod plot;
mod space;
mod structure;
mod substitute;
mod terms;

use std::borrow::Cow;
use std::sync::Arc;

pub use algebraic::{ascending, with_digits};
pub use coercion::{generators, lift, open_generator, reduce_domain};
pub use compound::{Arranged, Equation, Factorization, Form, Solution, Solutions};
pub use decimal::{DEFAULT_DIGITS, Decimal, Rounded};
pub use fraction::Fraction;
pub use functions::{Entry, FunctionField};
pub use interval::Interval;
pub use plot::{Axis, Plot};
use rug::{Integer, Rational};
pub use space::{Polynomial, Space};
pub use structure::Structure;

use crate::algebra::domain::{Domain, Scalar};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::symbol::Symbol;

const MAX_LIST_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// What `print` returns.
    Nothing,
    Boolean(bool),
    /// An integer, a rational or a sum of square roots.
    Number(Scalar),
    /// Also an element of a ring other than the numbers, as a polynomial in no variable.
    Polynomial(Arc<Polynomial>),
    Fraction(Arc<Fraction>),
    Decimal(Arc<Decimal>),
    Text(Arc<str>),
    List(Arc<Vec<Value>>),
    Tuple(Arc<Vec<Value>>),
    Ring(Arc<Structure>),
    Factorization(Arc<Factorization>),
    Arranged(Arc<Arranged>),
    Equation(Arc<Equation>),
    Solution(Arc<Solution>),
    Solutions(Arc<Solutions>),
    Plot(Arc<Plot>),
}

impl Value {
    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(Arc::new(items.into_iter().map(Into::into).collect()))
    }

    pub fn tuple<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::Tuple(Arc::new(items.into_iter().map(Into::into).collect()))
    }

    /// An element of a ring.
    pub fn element(domain: &Domain, scalar: Scalar) -> Self {
        Space::new(domain.clone(), []).scalar(&scalar)
    }

    /// A variable over the rationals.
    pub fn variable(name: Symbol) -> Self {
        Space::new(Domain::Rationals, [name]).variable(0)
    }

    /// The value itself, without the special form in which it prints.
    pub fn plain(&self) -> &Self {
        match self {
            Self::Factorization(factorization) => factorization.value.plain(),
            Self::Arranged(arranged) => match &arranged.form {
                Form::Terms(terms) => terms.of(&arranged.value),
                _ if arranged.value == Self::Nothing => self,
                _ => arranged.value.plain(),
            },
            _ => self,
        }
    }

    pub fn as_number(&self) -> Option<&Scalar> {
        match self.plain() {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }

    /// A whole number. A residue is none.
    pub fn as_integer(&self) -> Option<Cow<'_, Integer>> {
        self.as_number()?.to_integer()
    }

    pub fn as_rational(&self) -> Option<Cow<'_, Rational>> {
        self.as_number()?.to_rational()
    }

    /// A number or an element of any ring.
    pub fn as_constant(&self) -> Option<&Scalar> {
        match self.plain() {
            Self::Polynomial(polynomial) => polynomial.as_constant(),
            other => other.as_number(),
        }
    }

    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        match self.plain() {
            Self::Polynomial(polynomial) => Some(polynomial),
            _ => None,
        }
    }

    /// A lone variable, or the generator of a ring.
    pub fn as_variable(&self) -> Option<Symbol> {
        self.as_polynomial()?.as_variable()
    }

    /// The items of a list or tuple.
    pub fn as_list(&self) -> Option<&[Self]> {
        match self.plain() {
            Self::List(items) | Self::Tuple(items) => Some(items),
            _ => None,
        }
    }

    /// What `for`, `len` and an index see.
    pub fn items(&self) -> Option<Cow<'_, [Self]>> {
        Some(match self {
            Self::Factorization(factorization) => {
                factorization.factors.iter().map(|(base, power)| Self::tuple([base.clone(), (*power).into()])).collect()
            }
            Self::Solution(solution) => solution.assignments.iter().map(|(_, value)| value.clone()).collect(),
            Self::Solutions(solutions) => solutions.listed()?.iter().cloned().map(Self::from).collect(),
            Self::Text(text) => text.chars().map(|letter| letter.to_string().into()).collect(),
            _ => Cow::Borrowed(self.as_list()?),
        })
    }

    /// Whether `test` holds for this value or for any that prints inside it.
    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        if let (Self::Arranged(arranged), Some(_)) = (self, self.term_count()) {
            return test(&arranged.value);
        }
        test(self)
            || match self {
                Self::List(items) | Self::Tuple(items) => items.iter().any(|item| item.any(test)),
                Self::Factorization(product) => {
                    product.unit.any(test) || product.factors.iter().any(|(base, _)| base.any(test))
                }
                Self::Arranged(arranged) => arranged.value.any(test),
                Self::Equation(equation) => {
                    [&equation.left, &equation.right].into_iter().chain(&equation.modulus).any(|side| side.any(test))
                }
                Self::Solution(solution) => solution.values().any(|value| value.any(test)),
                Self::Solutions(solutions) => match &**solutions {
                    Solutions::Listed(list) => list.iter().flat_map(Solution::values).any(|value| value.any(test)),
                    Solutions::Infinite { basis, .. } => basis.any(test),
                },
                _ => false,
            }
    }

    /// Refuses a list that is too deep for the stack, or that holds too much once its shared parts are counted.
    pub fn check_items(items: &[Self], context: &Context) -> Result<()> {
        fn count(items: &[Value], depth: usize, total: &mut usize, context: &Context) -> Result<()> {
            if depth > MAX_LIST_DEPTH {
                return Err(Error::limit(format!("lists are nested past the limit of {MAX_LIST_DEPTH}")));
            }
            *total += items.len();
            context.check_length(*total as f64)?;
            items.iter().filter_map(Value::as_list).try_for_each(|inner| count(inner, depth + 1, total, context))
        }
        count(items, 1, &mut 0, context)
    }

    /// The ring and variables of a polynomial, ring element or rational function.
    pub fn space(&self) -> Option<&Space> {
        match self.plain() {
            Self::Polynomial(polynomial) => Some(polynomial.space()),
            Self::Fraction(fraction) => Some(fraction.space()),
            _ => None,
        }
    }

    /// Whether a polynomial, ring element or rational function occurs in it.
    pub fn holds_polynomial(&self) -> bool {
        self.any(&mut |value| value.space().is_some())
    }

    /// What it is, for an error message.
    pub fn kind(&self) -> &'static str {
        match self.plain() {
            Self::Nothing => "nothing",
            Self::Boolean(_) => "a truth value",
            Self::Number(Scalar::Small(_) | Scalar::Big(_)) => "an integer",
            Self::Number(Scalar::Fraction(_)) => "a fraction",
            Self::Number(_) => "an irrational number",
            Self::Polynomial(polynomial) if polynomial.as_constant().is_some() => "a ring element",
            Self::Polynomial(_) => "a polynomial",
            Self::Fraction(_) => "a rational function",
            Self::Decimal(_) | Self::Arranged(_) => "an approximation",
            Self::Text(_) => "text",
            Self::List(_) => "a list",
            Self::Tuple(_) => "a tuple",
            Self::Ring(_) => "a ring",
            Self::Factorization(_) => "a factorization",
            Self::Equation(equation) if equation.modulus.is_some() => "a congruence",
            Self::Equation(_) => "an equation",
            Self::Solution(_) => "a solution",
            Self::Solutions(_) => "a set of solutions",
            Self::Plot(_) => "a plot",
        }
    }
}
