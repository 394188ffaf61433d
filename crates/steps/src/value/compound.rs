//! Values built from other values.

use std::cmp::Ordering;
use std::sync::Arc;

use algebra::mpoly::MonomialOrder;
use algebra::symbol::Symbol;
use kernel::Sorting;

use super::Value;

/// `value = unit · ∏ base^exponent`.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorization {
    pub value: Value,
    pub unit: Value,
    pub factors: Vec<(Value, i64)>,
}

impl Factorization {
    /// Puts the factors in canonical order: lone variables, then by degree and by coefficients.
    pub fn new(value: Value, unit: Value, mut factors: Vec<(Value, i64)>) -> Self {
        let lone = |base: &Value| base.as_variable().filter(|_| base.as_constant().is_none());
        factors.order_by(|(a, _), (b, _)| match (lone(a), lone(b)) {
            (Some(a), Some(b)) => a.cmp(&b),
            (Some(_), None) => Ordering::Less,
            (None, Some(_)) => Ordering::Greater,
            (None, None) => a.canonical_order(b),
        });
        Self { value, unit, factors }
    }
}

/// A value that prints in a special form, and otherwise acts as itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Arranged {
    /// `Nothing` for a polynomial with decimal coefficients, which has only its form.
    pub value: Value,
    pub form: Form,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Every polynomial inside has its terms in this order: a Gröbner basis, or a step towards one.
    Ordered(Ranking),
    /// One polynomial of a basis. It prints as any other, and keeps the order for `lt` and the like.
    Member(Ranking),
    /// The normal form of an element of this ring, in which its arithmetic stays.
    Residue(Arc<super::QuotientRing>),
    /// Σ coefficient·base^exponent, as `collect` and `apart` give it. A negative exponent divides.
    Powers(Vec<(Value, Value, i64)>),
    /// As it is written. It has no value where a variable stands under a root.
    Tree(super::Tree),
    /// n! with no value, as `valuation` takes it, since it may be far too large to work out.
    Factorial(rug::Integer),
    /// Stands for the list of the terms of the value, which is a polynomial.
    Terms(super::terms::Terms),
    /// Stands for a list of rows of residues. The value is one of them.
    Packed(super::Packed),
    /// A list of pairs of a condition and the answer under it, which print a line each.
    Cases,
    /// Text that prints bare: the source of a call, which `steps` and `quiz` run.
    Exercise,
    /// Text that prints bare, as `undecided` does.
    Word,
    /// A list of rows, drawn as the table of `+` or `*` on these elements.
    OperationTable { operator: char, elements: Vec<Value> },
}

/// A monomial order, and the variables from the largest down.
#[derive(Clone, Debug, PartialEq)]
pub struct Ranking {
    pub order: MonomialOrder,
    pub variables: Arc<[Symbol]>,
}

impl Ranking {
    pub(super) fn member(&self, item: &Value) -> Value {
        match item {
            Value::Polynomial(_) => Arranged { value: item.clone(), form: Form::Member(self.clone()) }.into(),
            _ => item.clone(),
        }
    }
}

/// `left = right`, or the congruence modulo an integer or a polynomial. The sides are as typed, not reduced.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub left: Value,
    pub right: Value,
    pub modulus: Option<Value>,
    /// It was written with `≡` under a ring, so outside `solve` it asks whether its sides are equal there.
    pub is_test: bool,
}

/// One line of the answer of `solve`: `x = 2, y = 1` or `x = 14 (mod 17)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub assignments: Vec<(Symbol, Value)>,
    pub modulus: Option<Value>,
    /// It has free unknowns, so it stands for more solutions than `len` could count.
    pub is_family: bool,
}

impl Solution {
    pub(super) fn values(&self) -> impl Iterator<Item = &Value> {
        self.assignments.iter().map(|(_, value)| value).chain(&self.modulus)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Solutions {
    /// Empty for `no solution`.
    Listed(Vec<Solution>),
    /// The components, or the solutions with their multiplicities. There is at least one.
    Parts(Vec<super::Part>),
    Infinite {
        dimension: usize,
        basis: Value,
        /// They were sought in a number field, and those over C are all that can be described.
        over_complex: bool,
    },
    /// The integer points of a hyperbola. Each comes from one of the starts by repeating one of two maps that undo each other.
    Recurrence { starts: Vec<Solution>, next: Solution, previous: Solution },
    /// Ascending, and not all of them points.
    Spans {
        unknown: Symbol,
        spans: Vec<super::Span>,
        /// Only the integers in them are meant.
        are_whole: bool,
    },
}

impl Solutions {
    pub fn listed(&self) -> Option<&[Solution]> {
        match self {
            Self::Listed(list) => Some(list),
            Self::Infinite { .. } | Self::Recurrence { .. } | Self::Spans { .. } | Self::Parts(_) => None,
        }
    }
}
