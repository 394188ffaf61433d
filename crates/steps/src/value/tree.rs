//! An expression as it is written. `(x + 1)^2` and `x^2 + 2x + 1` are one value, but two trees.

use std::sync::Arc;

use algebra::classical::sizes::absolute_square;
use algebra::domain::{Domain, Scalar, Surd};
use algebra::real::radical::{Monomial, Sum};
use algebra::symbol::Symbol;
use kernel::{Context, Result, Sorting};
use rug::Rational;

use super::{Arranged, Form, Space, Value};
use crate::trace::Step;

/// Brackets are implied: a sum inside a sum or a product prints in them.
#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    /// Any value, as it prints.
    Leaf(Value),
    /// A subtracted term is `Negative`.
    Sum(Vec<Tree>),
    Negative(Box<Tree>),
    /// `±e`, which has no single value.
    Either(Box<Tree>),
    Product(Vec<Tree>),
    Quotient(Box<Tree>, Box<Tree>),
    Power(Box<Tree>, Box<Tree>),
    /// With its degree.
    Root(Box<Tree>, u32),
    Absolute(Box<Tree>),
    Call(Arc<Application>),
}

/// A call inside an expression. The names `!` and `mod` print as those operators.
#[derive(Clone, Debug)]
pub struct Application {
    pub name: Symbol,
    pub arguments: Vec<Tree>,
    /// Its value, or the formula with the arguments in place.
    pub meaning: Tree,
    /// The steps of the call, which `depth:` opens.
    pub work: Vec<Step>,
}

impl PartialEq for Application {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.arguments, &self.meaning) == (&other.name, &other.arguments, &other.meaning)
    }
}

/// For a hole of a trace. It only prints; [`Tree::valued`] also acts as the value.
impl From<Tree> for Value {
    fn from(tree: Tree) -> Self {
        match tree {
            Tree::Leaf(value) => value,
            tree => Arranged { value: Self::Nothing, form: Form::Tree(tree) }.into(),
        }
    }
}

impl From<&Tree> for Value {
    fn from(tree: &Tree) -> Self {
        tree.clone().into()
    }
}

impl Tree {
    pub fn leaf(value: impl Into<Value>) -> Self {
        Self::Leaf(value.into())
    }

    /// One term is itself, and none is 0.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(terms, 0, Self::Sum)
    }

    /// One factor is itself, and none is 1.
    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(factors, 1, Self::Product)
    }

    fn joined(parts: impl IntoIterator<Item = Self>, empty: i32, join: fn(Vec<Self>) -> Self) -> Self {
        let mut parts = Vec::from_iter(parts);
        if parts.len() > 1 { join(parts) } else { parts.pop().unwrap_or(Self::leaf(empty)) }
    }

    /// A product without the factors 1, in which a leading -1 is a bare sign.
    pub fn scaled(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut factors: Vec<_> = factors.into_iter().filter(|factor| !factor.is(1)).collect();
        if factors.len() > 1 && factors[0].is(-1) {
            factors.remove(0);
            return Self::product(factors).negative();
        }
        Self::product(factors)
    }

    pub fn negative(self) -> Self {
        Self::Negative(self.into())
    }

    pub fn plus(self, other: Self) -> Self {
        Self::Sum(vec![self, other])
    }

    pub fn minus(self, other: Self) -> Self {
        self.plus(other.negative())
    }

    pub fn times(self, other: Self) -> Self {
        Self::Product(vec![self, other])
    }

    /// A denominator of 1 is left out.
    pub fn over(self, denominator: Self) -> Self {
        if denominator.is(1) { self } else { Self::Quotient(self.into(), denominator.into()) }
    }

    /// An exponent of 1 is left out.
    pub fn power(self, exponent: impl Into<Value>) -> Self {
        let exponent = Self::leaf(exponent);
        if exponent.is(1) { self } else { Self::Power(self.into(), exponent.into()) }
    }

    pub fn root(self, degree: u32) -> Self {
        Self::Root(self.into(), degree)
    }

    pub fn as_leaf(&self) -> Option<&Value> {
        if let Self::Leaf(value) = self { Some(value) } else { None }
    }

    /// Whether it is the leaf `n`.
    pub fn is(&self, n: i64) -> bool {
        self.as_leaf().and_then(Value::as_constant) == Some(&Scalar::Small(n))
    }

    /// The terms of a sum, or else the tree alone.
    pub fn terms(&self) -> &[Self] {
        if let Self::Sum(terms) = self { terms } else { std::slice::from_ref(self) }
    }

    /// The factors of a product, or else the tree alone.
    pub fn factors(&self) -> &[Self] {
        if let Self::Product(factors) = self { factors } else { std::slice::from_ref(self) }
    }

    /// The parts directly below it. That of a call is its meaning.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Leaf(_) => Vec::new(),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().collect(),
            Self::Negative(part) | Self::Either(part) | Self::Root(part, _) | Self::Absolute(part) => vec![part],
            Self::Quotient(first, second) | Self::Power(first, second) => vec![first, second],
            Self::Call(call) => vec![&call.meaning],
        }
    }

    /// The same operation on other parts. A call gives way to its meaning.
    pub fn map_parts(&self, map: &mut dyn FnMut(&Self) -> Result<Self>) -> Result<Self> {
        Ok(match self {
            Self::Leaf(_) => self.clone(),
            Self::Sum(terms) => Self::Sum(terms.iter().map(map).collect::<Result<_>>()?),
            Self::Product(factors) => Self::Product(factors.iter().map(map).collect::<Result<_>>()?),
            Self::Negative(part) => map(part)?.negative(),
            Self::Either(part) => Self::Either(map(part)?.into()),
            Self::Root(part, degree) => map(part)?.root(*degree),
            Self::Absolute(part) => Self::Absolute(map(part)?.into()),
            Self::Quotient(above, below) => Self::Quotient(map(above)?.into(), map(below)?.into()),
            Self::Power(base, exponent) => Self::Power(map(base)?.into(), map(exponent)?.into()),
            Self::Call(call) => map(&call.meaning)?,
        })
    }

    pub fn map_leaves(&self, map: &dyn Fn(&Value) -> Result<Value>) -> Result<Self> {
        match self {
            Self::Leaf(value) => map(value).map(Self::Leaf),
            // An exponent is no element of the ring.
            Self::Power(base, exponent) => Ok(Self::Power(base.map_leaves(map)?.into(), exponent.clone())),
            _ => self.map_parts(&mut |part| part.map_leaves(map)),
        }
    }

    /// Whether `test` holds for this tree or any part of it.
    pub fn any(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        test(self) || self.parts().into_iter().any(|part| part.any(test))
    }

    /// Visits each part before the whole.
    pub fn each<'t>(&'t self, visit: &mut dyn FnMut(&'t Self)) {
        self.parts().into_iter().for_each(|part| part.each(visit));
        visit(self);
    }

    pub fn depth(&self) -> usize {
        self.parts().into_iter().map(|part| part.depth() + 1).max().unwrap_or(0)
    }

    /// The least ring that holds the coefficients of its leaves.
    pub fn domain(&self) -> Result<Domain> {
        let mut leaves = Vec::new();
        self.each(&mut |part| leaves.extend(part.as_leaf().filter(|value| value.space().is_some())));
        Ok(Space::common(&Domain::Rationals, leaves)?.domain)
    }

    /// In natural order.
    pub fn variables(&self) -> Vec<Symbol> {
        let mut names = Vec::new();
        self.each(&mut |part| {
            names.extend(part.as_leaf().and_then(Value::space).into_iter().flat_map(|space| space.variables.to_vec()));
        });
        names.order();
        names.dedup();
        names
    }

    pub fn has(&self, variable: &Symbol) -> bool {
        self.any(&mut |part| part.as_leaf().and_then(Value::space).is_some_and(|space| space.index(variable).is_some()))
    }

    /// Puts trees in the place of variables, all at once, and works nothing out.
    pub fn substitute(&self, images: &[(Symbol, Self)], context: &Context) -> Result<Self> {
        let Self::Leaf(value) = self else { return self.map_parts(&mut |part| part.substitute(images, context)) };
        match images.iter().find(|(name, _)| self.has(name)) {
            None => Ok(self.clone()),
            Some((name, image)) if value.as_variable().as_ref() == Some(name) => Ok(image.clone()),
            Some(_) => Self::of(value, context)?.substitute(images, context),
        }
    }

    /// A value opened down to rationals, elements of rings, variables and roots.
    pub fn of(value: &Value, context: &Context) -> Result<Self> {
        if let Some(tree) = value.as_tree() {
            return Ok(tree.clone());
        }
        Ok(match value.plain() {
            Value::Fraction(fraction) => {
                let [above, below] = fraction.parts();
                Self::of(above, context)?.over(Self::of(below, context)?)
            }
            Value::Number(Scalar::Surd(surd)) => Self::sum(Surd::terms(surd).iter().map(|(radicand, rational)| {
                signed(rational.into(), Vec::from_iter((*radicand != 1).then(|| Self::leaf(radicand).root(2))))
            })),
            Value::Radical(radical) => Self::of_radical(radical.form(), context)?,
            Value::Polynomial(f) if f.as_constant().is_none() => {
                let mut terms: Vec<_> = f.terms().terms().collect();
                terms.order_by_key(|(exponents, _)| {
                    std::cmp::Reverse(exponents.iter().map(|&e| u128::from(e)).sum::<u128>())
                });
                let term = |(exponents, coefficient): (Vec<u64>, &Scalar)| {
                    context.poll()?;
                    let powers = f.space().variables.iter().zip(exponents).filter(|(_, exponent)| *exponent > 0);
                    let powers = powers.map(|(name, exponent)| Self::leaf(name).power(exponent));
                    let coefficient = f.space().scalar(coefficient);
                    Ok(match coefficient.as_number().is_some_and(|number| !number.is_rational()) {
                        true => Self::product([Self::of(&coefficient, context)?].into_iter().chain(powers)),
                        false => signed(coefficient, powers.collect()),
                    })
                };
                Self::sum(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?)
            }
            other => Self::Leaf(other.clone()),
        })
    }

    fn of_radical(sum: &Sum, context: &Context) -> Result<Self> {
        let term = |(monomial, size): (&Monomial, &Rational)| {
            context.poll()?;
            let root =
                |base: Self, exponent: &Rational| base.root(exponent.denom().to_u32_wrapping()).power(exponent.numer());
            let mut factors: Vec<_> =
                monomial.primes.iter().map(|(prime, exponent)| root(Self::leaf(prime), exponent)).collect();
            for (base, exponent) in &monomial.nested {
                factors.push(root(Self::of_radical(base, context)?, exponent));
            }
            factors.extend(monomial.is_imaginary.then(|| Self::leaf(-1).root(2)));
            Ok(signed(size.into(), factors))
        };
        sum.terms().map(term).collect::<Result<Vec<_>>>().map(Self::sum)
    }

    /// What the exact engine makes of it. A root, an absolute value or an exponent with a variable in it has none.
    pub fn value(&self, context: &Context) -> Result<Value> {
        context.poll()?;
        let all = |parts: &[Self]| parts.iter().map(|part| part.value(context)).collect::<Result<Vec<_>>>();
        match self {
            Self::Leaf(value) => {
                value.plain().as_tree().map_or_else(|| Ok(value.plain().clone()), |tree| tree.value(context))
            }
            Self::Sum(terms) => Value::sum(all(terms)?, context),
            Self::Product(factors) => Value::product(all(factors)?, context),
            Self::Negative(part) => part.value(context)?.negate(context),
            Self::Either(_) => Err(error!(Argument, "two-values")),
            Self::Quotient(above, below) => above.value(context)?.divide(&below.value(context)?, context),
            Self::Power(base, exponent) => {
                let (base, exponent) = (base.value(context)?, exponent.value(context)?);
                let refusal = || error!(Argument, "exponent-not-integer", kind = exponent.kind());
                base.rational_power(&*exponent.as_rational().ok_or_else(refusal)?, context)
            }
            Self::Root(part, degree) => part.value(context)?.root(*degree, context),
            Self::Absolute(part) => {
                let value = part.value(context)?;
                if let Some(complex) = value.as_number().filter(|number| !Surd::of(number).is_real()) {
                    return Value::Number(absolute_square(complex)).root(2, context);
                }
                if value.compare(&0.into())?.is_lt() { value.negate(context) } else { Ok(value) }
            }
            Self::Call(call) => call.meaning.value(context),
        }
    }

    /// A value that prints as this tree.
    pub fn valued(self, context: &Context) -> Result<Value> {
        Ok(Arranged { value: self.value(context)?, form: Form::Tree(self) }.into())
    }
}

/// A term, with the sign of a rational coefficient in front of it all.
fn signed(coefficient: Value, factors: Vec<Tree>) -> Tree {
    match coefficient.as_rational().filter(|r| **r < 0) {
        Some(negative) => Tree::scaled([Tree::leaf(-negative.into_owned())].into_iter().chain(factors)).negative(),
        None => Tree::scaled([Tree::Leaf(coefficient.clone())].into_iter().chain(factors)),
    }
}

impl Value {
    /// The tree that it prints as, if it has one.
    pub fn as_tree(&self) -> Option<&Tree> {
        let Self::Arranged(arranged) = self else { return None };
        if let Form::Tree(tree) = &arranged.form { Some(tree) } else { None }
    }
}
