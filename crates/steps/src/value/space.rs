//! Polynomials with named variables: the bridge between values and `algebra`.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use algebra::domain::{Domain, Scalar, Typed};
use algebra::mpoly::{MonomialOrder, Sparse, SparseRing};
use algebra::real::field_of;
use algebra::ring::{Integers, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::compact::Compact;
use algebra::upoly::{Dense, DenseRing};
use kernel::{Context, Result};
use rug::Integer;

use super::{Arranged, Form, Value, coercion};

/// A coefficient ring and a list of variables, in any order.
#[derive(Clone, Debug, PartialEq)]
pub struct Space {
    pub domain: Domain,
    pub variables: Arc<[Symbol]>,
}

/// Its space lists just the variables that occur, in natural order.
#[derive(Clone, Debug)]
pub struct Polynomial {
    space: Space,
    held: Held,
}

#[derive(Clone, Debug)]
enum Held {
    Terms(Sparse),
    /// With its terms, once something has asked for them.
    Compact(Box<(Compact, OnceLock<Sparse>)>),
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        let compact = self.as_compact().zip(other.as_compact());
        self.space == other.space && compact.map_or_else(|| self.terms() == other.terms(), |(f, g)| f == g)
    }
}

impl From<Polynomial> for Value {
    fn from(f: Polynomial) -> Self {
        Self::Polynomial(Arc::new(f))
    }
}

impl Polynomial {
    /// It is not constant.
    pub(super) fn from_compact(space: Space, f: Compact) -> Self {
        Self { space, held: Held::Compact(Box::new((f, OnceLock::new()))) }
    }

    pub fn space(&self) -> &Space {
        &self.space
    }

    pub fn terms(&self) -> &Sparse {
        match &self.held {
            Held::Terms(terms) => terms,
            Held::Compact(both) => both.1.get_or_init(|| Sparse::from_compact(&both.0)),
        }
    }

    pub fn degree(&self, variable: usize) -> u64 {
        self.as_compact().map_or_else(|| self.terms().degree(variable), |f| f.length() as u64 - 1)
    }

    pub fn as_compact(&self) -> Option<&Compact> {
        match &self.held {
            Held::Terms(_) => None,
            Held::Compact(both) => Some(&both.0),
        }
    }

    pub fn as_constant(&self) -> Option<&Scalar> {
        static ZERO: Scalar = Scalar::ZERO;
        self.space.variables.is_empty().then(|| self.terms().coefficients().first().unwrap_or(&ZERO))
    }

    pub(super) fn as_variable(&self) -> Option<Symbol> {
        match &*self.space.variables {
            [_] if self.as_compact().is_some() => None,
            [name] => {
                (self.terms().coefficients() == [Scalar::ONE] && self.terms().degree(0) == 1).then(|| name.clone())
            }
            _ => coercion::generators(&self.space.domain)
                .find(|name| self.space.domain.generator(name).as_ref() == self.as_constant())
                .cloned(),
        }
    }
}

thread_local! {
    /// For the operations of a `SparseRing` that never poll.
    static IDLE: Context = Context::default();
}

impl Space {
    pub fn new(domain: Domain, variables: impl Into<Arc<[Symbol]>>) -> Self {
        Self { domain, variables: variables.into() }
    }

    /// The smallest space over `domain` that holds all the values, its variables in natural order.
    pub fn common<'a>(domain: &Domain, values: impl IntoIterator<Item = &'a Value>) -> Result<Self> {
        let mut domain = domain.clone();
        let mut lists: Vec<&Arc<[Symbol]>> = Vec::new();
        for value in values {
            if let Some(space) = value.space() {
                domain = coercion::join(&domain, &space.domain)?;
                if !space.variables.is_empty() && lists.last().is_none_or(|last| **last != space.variables) {
                    lists.push(&space.variables);
                }
            } else if let Some(number) = value.as_number() {
                if !number.is_rational() {
                    domain = coercion::join(&domain, &field_of([number]))?;
                }
            } else if value.as_radical().is_some() {
                return Err(super::radical::no_place(value, None));
            } else {
                return Err(error!(Argument, "expected-number-or-polynomial", kind = value.kind()));
            }
        }
        if let ([list], None) = (&*lists, domain.extension()) {
            return Ok(Self { domain, variables: (*list).clone() });
        }
        let mut variables: Vec<Symbol> = lists.into_iter().flat_map(|list| list.iter().cloned()).collect();
        variables.sort();
        variables.dedup();
        variables.retain(|name| coercion::generators(&domain).all(|generator| generator != name));
        Ok(Self::new(domain, variables))
    }

    /// The same variables over another ring.
    pub fn over(&self, domain: Domain) -> Self {
        Self { domain, variables: self.variables.clone() }
    }

    pub fn index(&self, name: &Symbol) -> Option<usize> {
        self.variables.iter().position(|variable| variable == name)
    }

    /// Whether no variable and no generator has this name.
    pub fn is_free(&self, name: &Symbol) -> bool {
        self.index(name).is_none() && self.domain.generator(name).is_none()
    }

    /// The first free name among the preferred ones, and then among `stem` with 1, 2, … after it.
    pub fn free_name(&self, preferred: &[&str], stem: &str) -> Symbol {
        let numbered = (1..).map(|index| Symbol::new(&format!("{stem}{index}")));
        let mut names = preferred.iter().map(|name| Symbol::new(name)).chain(numbered);
        names.find(|name| self.is_free(name)).expect("the names in use are finitely many")
    }

    pub fn ring<'a>(&self, context: &'a Context) -> SparseRing<'a, Domain> {
        SparseRing::new(self.domain.clone(), self.variables.len(), context)
    }

    pub fn dense_ring(&self) -> DenseRing<Domain> {
        DenseRing::new(self.domain.clone())
    }

    /// A number or polynomial as an element of this space.
    pub fn embed<'a>(&self, value: &'a Value, context: &Context) -> Result<Cow<'a, Sparse>> {
        match value.plain() {
            Value::Polynomial(polynomial) if polynomial.space == *self => Ok(Cow::Borrowed(polynomial.terms())),
            Value::Polynomial(polynomial) => {
                coercion::embed(&polynomial.space, polynomial.terms(), self, context).map(Cow::Owned)
            }
            Value::Number(number) => {
                let scalar = coercion::convert(number, &field_of([number]), &self.domain)?;
                Ok(Cow::Owned(self.ring(context).constant(scalar)))
            }
            other => Err(error!(Argument, "expected-polynomial", kind = other.kind())),
        }
    }

    /// A polynomial of this space as a value.
    pub fn value(&self, terms: Sparse) -> Value {
        let domain = match &self.domain {
            Domain::Surds(field) if !field.declared => field_of(terms.coefficients()),
            Domain::Integers => Domain::Rationals,
            Domain::Rationals | Domain::Word(_) | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => {
                self.domain.clone()
            }
        };
        if terms.is_constant() && domain.is_numeric() {
            return Value::Number(terms.coefficients().first().cloned().unwrap_or(Scalar::ZERO));
        }
        let occurs = |variable: usize| (0..terms.len()).any(|term| terms.exponent(term, variable) > 0);
        if self.variables.is_sorted() && (0..self.variables.len()).all(occurs) {
            return Polynomial { space: self.over(domain), held: Held::Terms(terms) }.into();
        }
        let mut names: Vec<Symbol> = self
            .variables
            .iter()
            .enumerate()
            .filter(|&(index, _)| occurs(index))
            .map(|(_, name)| name.clone())
            .collect();
        names.sort();
        let places: Vec<_> = self.variables.iter().map(|name| names.binary_search(name).ok()).collect();
        let terms = terms.renumbered(names.len(), &places);
        Polynomial { space: Self::new(domain, names), held: Held::Terms(terms) }.into()
    }

    /// A polynomial in the first variable as a value.
    pub fn dense(&self, f: &Dense<Scalar>) -> Value {
        self.owned_dense(f.clone())
    }

    pub fn owned_dense(&self, f: Dense<Scalar>) -> Value {
        self.value(IDLE.with(|context| self.ring(context).sparse(f, 0)))
    }

    /// An integer polynomial in the first variable, whatever this space's ring.
    pub fn integer_dense(&self, f: &Dense<Integer>) -> Value {
        self.over(Domain::Rationals).owned_dense(Integers.scalar_dense(f.clone()))
    }

    /// An element of the coefficient ring as a value.
    pub fn scalar(&self, scalar: &Scalar) -> Value {
        if self.domain.is_numeric() {
            return Value::Number(scalar.clone());
        }
        let space = Self::new(self.domain.clone(), []);
        space.value(IDLE.with(|context| space.ring(context).constant(scalar.clone())))
    }

    pub fn variable(&self, index: usize) -> Value {
        self.value(IDLE.with(|context| self.ring(context).monomial(self.domain.one(), &[(index, 1)])))
    }

    /// Makes the polynomials in `value` print in a monomial order on this space's variables.
    pub fn ordered(&self, value: Value, order: MonomialOrder) -> Value {
        Arranged { value, form: Form::Ordered(super::Ranking { order, variables: self.variables.clone() }) }.into()
    }
}
