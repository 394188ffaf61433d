//! What an expression evaluates to, and the arithmetic of such values.

mod algebraic;
mod arithmetic;
mod callable;
mod coercion;
mod collections;
mod compact;
mod compare;
mod compound;
mod convert;
mod curve;
mod decimal;
mod division;
mod fraction;
mod functions;
mod ideals;
mod interval;
mod matrix;
mod parts;
mod plot;
mod quotient;
mod radical;
mod space;
mod spans;
mod structure;
mod substitute;
mod terms;
mod tree;
mod truth;

use std::borrow::Cow;
use std::sync::Arc;

use algebra::domain::{Domain, Scalar};
use algebra::real::radical::Radical;
use algebra::symbol::Symbol;
pub use algebraic::{ascending, with_digits};
pub use callable::{Callable, Definition};
pub use coercion::{generators, lift, open_generator, reduce_domain};
pub use collections::Dictionary;
pub use compact::CompactPair;
pub use compound::{Arranged, Equation, Factorization, Form, Ranking, Solution, Solutions};
pub use curve::{CurvePoint, curve_equation};
pub use decimal::{DEFAULT_DIGITS, Decimal, Rounded};
pub use fraction::Fraction;
pub use functions::AsValues;
pub use interval::Interval;
use kernel::message::Message;
use kernel::{Context, Result};
pub use matrix::{Entries, Matrices, Packed, Shape};
pub use parts::Part;
pub use plot::{Axis, Plot};
pub use quotient::QuotientRing;
use rug::{Integer, Rational};
pub use space::{Polynomial, Space};
pub use spans::{End, Span};
pub use structure::{Structure, named_ring};
pub use tree::{Application, Tree};

const MAX_LIST_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// What `print` returns.
    Nothing,
    Boolean(bool),
    /// An integer, a rational or a sum of square roots.
    Number(Scalar),
    /// Any other number that is written with roots.
    Radical(Arc<Radical>),
    /// Also an element of a ring other than the numbers, as a polynomial in no variable.
    Polynomial(Arc<Polynomial>),
    Fraction(Arc<Fraction>),
    Decimal(Arc<Decimal>),
    Text(Arc<str>),
    List(Arc<Vec<Value>>),
    Tuple(Arc<Vec<Value>>),
    /// In canonical order, with no item twice.
    Set(Arc<Vec<Value>>),
    Dictionary(Arc<Dictionary>),
    Function(Arc<Callable>),
    /// Its generators, as they were given.
    Ideal(Arc<Vec<Value>>),
    Ring(Arc<Structure>),
    Curve(Arc<algebra::elliptic::Curve>),
    /// Of a curve. `None` is `infinity`.
    Point(Option<Arc<CurvePoint>>),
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
                Form::Packed(packed) => packed.list(),
                _ if arranged.value == Self::Nothing => self,
                _ => arranged.value.plain(),
            },
            _ => self,
        }
    }

    /// As [`Value::plain`], for a question to which a list says no.
    fn plain_unless_packed(&self) -> &Self {
        if self.as_packed().is_some() { self } else { self.plain() }
    }

    pub fn as_number(&self) -> Option<&Scalar> {
        match self.plain_unless_packed() {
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
        match self.plain_unless_packed() {
            Self::Polynomial(polynomial) => polynomial.as_constant(),
            other => other.as_number(),
        }
    }

    /// Those of a number or a polynomial.
    pub fn coefficients(&self) -> Option<&[Scalar]> {
        self.as_polynomial().map(|f| f.terms().coefficients()).or(self.as_number().map(std::slice::from_ref))
    }

    /// The items of a list, or else the value alone.
    pub fn as_slice(&self) -> &[Self] {
        self.as_list().unwrap_or(std::slice::from_ref(self))
    }

    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        match self.plain_unless_packed() {
            Self::Polynomial(polynomial) => Some(polynomial),
            _ => None,
        }
    }

    /// A lone variable, or the generator of a ring.
    pub fn as_variable(&self) -> Option<Symbol> {
        self.as_polynomial()?.as_variable()
    }

    /// The items of a list, tuple or set.
    pub fn as_list(&self) -> Option<&[Self]> {
        match self.plain() {
            Self::List(items) | Self::Tuple(items) | Self::Set(items) => Some(items),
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
            Self::Point(point) => point.as_ref()?.pair().into_iter().collect(),
            Self::Solutions(solutions) => match &**solutions {
                Solutions::Parts(parts) => parts.iter().map(Part::item).collect(),
                _ => solutions.listed()?.iter().cloned().map(Self::from).collect(),
            },
            Self::Ideal(generators) => Cow::Borrowed(&generators[..]),
            Self::Text(text) => text.chars().map(|letter| letter.to_string().into()).collect(),
            Self::Dictionary(dictionary) => dictionary.iter().map(|(key, _)| key.clone()).collect(),
            _ => match self.ranking() {
                Some(ranking) => self.as_list()?.iter().map(|item| ranking.member(item)).collect(),
                None => Cow::Borrowed(self.as_list()?),
            },
        })
    }

    /// The monomial order and the variables under which it was found.
    pub fn ranking(&self) -> Option<&Ranking> {
        match self {
            Self::Arranged(arranged) => match &arranged.form {
                Form::Ordered(ranking) | Form::Member(ranking) => Some(ranking),
                _ => None,
            },
            _ => None,
        }
    }

    /// Whether it is a polynomial or rational function that is not constant.
    pub fn has_variable(&self) -> bool {
        self.space().is_some() && self.as_constant().is_none()
    }

    /// Maps the numbers and polynomials inside it. A special form survives where `leaf` changes nothing.
    pub fn map_leaves(&self, leaf: &impl Fn(&Self) -> Result<Self>, context: &Context) -> Result<Self> {
        let each = |items: &[Self]| items.iter().map(|item| item.map_leaves(leaf, context)).collect::<Result<Vec<_>>>();
        match self {
            Self::List(items) => Ok(Self::List(each(items)?.into())),
            Self::Tuple(items) => Ok(Self::Tuple(each(items)?.into())),
            Self::Ideal(items) => Ok(Self::Ideal(each(items)?.into())),
            Self::Set(items) => Self::set(&each(items)?, context),
            Self::Dictionary(dictionary) => dictionary.map_values(|value| value.map_leaves(leaf, context)),
            Self::Number(_) | Self::Radical(_) | Self::Polynomial(_) | Self::Fraction(_) | Self::Decimal(_) => {
                leaf(self)
            }
            Self::Arranged(_) if self.as_packed().is_some() => self.plain().map_leaves(leaf, context),
            _ if self.residue_ring().is_some() => leaf(self),
            Self::Arranged(arranged) if !matches!(arranged.form, Form::Powers(_) | Form::Terms(_) | Form::Tree(_)) => {
                Ok(Arranged { value: arranged.value.map_leaves(leaf, context)?, form: arranged.form.clone() }.into())
            }
            Self::Factorization(_) | Self::Arranged(_) if self.plain() != self => {
                let mapped = self.plain().map_leaves(leaf, context)?;
                Ok(if mapped == *self.plain() { self.clone() } else { mapped })
            }
            _ => Ok(self.clone()),
        }
    }

    /// Whether `test` holds for this value or for any that prints inside it.
    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        if let (Self::Arranged(arranged), Some(_)) = (self, self.term_count()) {
            return test(&arranged.value);
        }
        if let Some(packed) = self.as_packed() {
            return test(&packed.sample());
        }
        test(self)
            || match self {
                Self::List(items) | Self::Tuple(items) | Self::Set(items) | Self::Ideal(items) => {
                    items.iter().any(|item| item.any(test))
                }
                Self::Dictionary(dictionary) => dictionary.iter().any(|(key, value)| key.any(test) || value.any(test)),
                Self::Factorization(product) => {
                    product.unit.any(test) || product.factors.iter().any(|(base, _)| base.any(test))
                }
                Self::Arranged(arranged) => arranged.value.any(test),
                Self::Equation(equation) => {
                    [&equation.left, &equation.right].into_iter().chain(&equation.modulus).any(|side| side.any(test))
                }
                Self::Point(Some(point)) if point.curve.ring.extension().is_some() => point.pair().iter().any(test),
                Self::Solution(solution) => solution.values().any(|value| value.any(test)),
                Self::Solutions(solutions) => match &**solutions {
                    Solutions::Listed(list) => list.iter().flat_map(Solution::values).any(|value| value.any(test)),
                    Solutions::Parts(parts) => parts.iter().flat_map(Part::values).any(|value| value.any(test)),
                    Solutions::Infinite { basis, .. } => basis.any(test),
                    Solutions::Recurrence { starts, next, previous } => {
                        starts.iter().chain([next, previous]).flat_map(Solution::values).any(|value| value.any(test))
                    }
                    Solutions::Spans { spans, .. } => spans.iter().flat_map(Span::ends).any(|end| end.any(test)),
                },
                _ => false,
            }
    }

    /// Refuses a list that is too deep for the stack, or that holds too much once its shared parts are counted.
    pub fn check_items(items: &[Self], context: &Context) -> Result<()> {
        fn count(items: &[Value], depth: usize, total: &mut usize, context: &Context) -> Result<()> {
            if depth > MAX_LIST_DEPTH {
                return Err(error!(Limit, "nesting-limit", limit = MAX_LIST_DEPTH));
            }
            *total += items.len();
            context.check_length(*total as f64)?;
            let mut below = |inner: &[Value]| count(inner, depth + 1, total, context);
            items.iter().try_for_each(|item| match item {
                Value::Dictionary(dictionary) => dictionary.iter().try_for_each(|(key, value)| {
                    below(std::slice::from_ref(key)).and_then(|()| below(std::slice::from_ref(value)))
                }),
                Value::Function(function) => {
                    function.captured().iter().try_for_each(|(_, value)| below(std::slice::from_ref(value)))
                }
                _ => item.as_list().map_or(Ok(()), &mut below),
            })
        }
        count(items, 1, &mut 0, context)
    }

    /// The ring and variables of a polynomial, ring element or rational function.
    pub fn space(&self) -> Option<&Space> {
        match self.plain_unless_packed() {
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
    pub fn kind(&self) -> Message {
        match self.plain() {
            Self::Nothing => message!("nothing"),
            Self::Boolean(_) => message!("a-truth-value"),
            Self::Number(Scalar::Small(_) | Scalar::Big(_)) => message!("an-integer"),
            Self::Number(Scalar::Fraction(_)) => message!("a-fraction"),
            Self::Number(_) => message!("an-irrational-number"),
            Self::Radical(_) => message!("a-radical"),
            Self::Polynomial(polynomial) if polynomial.as_constant().is_some() => message!("a-ring-element"),
            Self::Polynomial(_) => message!("a-polynomial"),
            Self::Fraction(_) => message!("a-rational-function"),
            formula if formula.as_tree().is_some() => message!("a-formula-with-roots"),
            Self::Decimal(_) | Self::Arranged(_) => message!("an-approximation"),
            Self::Text(_) => message!("text"),
            Self::List(_) => message!("a-list"),
            Self::Tuple(_) => message!("a-tuple"),
            Self::Set(_) => message!("a-set"),
            Self::Dictionary(_) => message!("a-dictionary"),
            Self::Function(_) => message!("a-function"),
            Self::Ideal(_) => message!("an-ideal"),
            Self::Ring(_) => message!("a-ring"),
            Self::Curve(_) => message!("a-curve"),
            Self::Point(Some(_)) => message!("a-point"),
            Self::Point(None) => message!("the-point-at-infinity"),
            Self::Factorization(_) => message!("a-factorization"),
            Self::Equation(equation) if equation.modulus.is_some() => message!("a-congruence"),
            Self::Equation(_) => message!("an-equation"),
            Self::Solution(_) => message!("a-solution"),
            Self::Solutions(_) => message!("a-solution-set"),
            Self::Plot(_) => message!("a-plot"),
        }
    }
}
