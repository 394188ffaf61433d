//! The board: the ring that a method works in, and how its elements are written.

use std::cell::Cell;

use algebra::fraction::RationalFunction;
use algebra::mpoly::SparseRing;

use crate::prelude::*;

/// A ring whose elements can stand in a step.
pub trait Written: Ring {
    fn write(board: &Board<Self>, element: &Self::Element) -> Value;
}

pub struct Board<'a, R> {
    pub ring: R,
    /// The coefficients and the variables. Z has no variable.
    pub space: Space,
    /// The order of the terms, which matters only in several variables.
    pub order: MonomialOrder,
    pub context: &'a Context,
    /// The work so far of a method whose cost cannot be told in advance.
    pub(super) work: Cell<u64>,
}

/// K\[x\].
pub type DenseBoard<'a> = Board<'a, DenseRing<Domain>>;
/// K\[x, y, …\] in a monomial order.
pub type SparseBoard<'a> = Board<'a, SparseRing<'a, Domain>>;

/// A polynomial over Z.
pub type Integral = Dense<Integer>;
/// A polynomial in a main variable, whose coefficients may hold parameters.
pub type Parametric = Dense<Entry>;
/// A coefficient, or an entry of a matrix, which may hold parameters.
pub type Entry = RationalFunction;
/// K(t, u, …).
pub type EntryBoard<'a> = Board<'a, FunctionField<'a>>;
/// K(t, u, …)\[x\], whose space has only the main variable.
pub type ParametricBoard<'a> = Board<'a, DenseRing<FunctionField<'a>>>;

impl<'a> Board<'a, Integers> {
    pub fn integers(context: &'a Context) -> Self {
        Self::new(Integers, Space::new(Domain::Rationals, []), context)
    }
}

impl Written for Integers {
    fn write(_: &Board<Self>, n: &Integer) -> Value {
        n.into()
    }
}

impl<'a> DenseBoard<'a> {
    /// Polynomials in the first variable of the space.
    pub fn dense(space: &Space, context: &'a Context) -> Self {
        Self::new(space.dense_ring(), space.clone(), context)
    }
}

impl Written for DenseRing<Domain> {
    fn write(board: &Board<Self>, f: &Dense<Scalar>) -> Value {
        board.space.dense(f)
    }
}

impl<'a> SparseBoard<'a> {
    pub fn sparse(space: Space, order: MonomialOrder, context: &'a Context) -> Self {
        Self { order, ..Self::new(space.ring(context), space, context) }
    }
}

impl Written for SparseRing<'_, Domain> {
    fn write(board: &Board<Self>, f: &Sparse) -> Value {
        board.space.ordered(board.space.value(f.clone()), board.order)
    }
}

impl<'a> EntryBoard<'a> {
    pub fn entries(space: &Space, context: &'a Context) -> Self {
        Self::new(space.functions(context), space.clone(), context)
    }
}

impl Written for FunctionField<'_> {
    fn write(board: &Board<Self>, entry: &Entry) -> Value {
        board.ring.value(entry)
    }
}

impl<'a> ParametricBoard<'a> {
    /// The other variables of the space are the parameters.
    pub fn parametric(space: &Space, main: Symbol, context: &'a Context) -> Self {
        Self::new(DenseRing::new(space.functions(context)), Space::new(space.domain.clone(), [main]), context)
    }

    /// The board of the coefficients.
    pub fn coefficients(&self) -> EntryBoard<'a> {
        Board::new(self.ring.base.clone(), self.ring.base.space(), self.context)
    }
}

impl<R: Written> Board<'_, R> {
    pub fn show(&self, element: &R::Element) -> Value {
        R::write(self, element)
    }

    /// An element that a student would work out.
    pub fn ask(&self, element: &R::Element) -> Hole {
        ask(self.show(element))
    }
}

/// The ring's arithmetic, under the board's context.
impl<'a, R: Ring> Board<'a, R> {
    pub(super) fn new(ring: R, space: Space, context: &'a Context) -> Self {
        Self { ring, space, order: MonomialOrder::Lex, context, work: Cell::new(0) }
    }

    pub fn add(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.ring.try_add(a, b, self.context)
    }

    pub fn subtract(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.ring.try_subtract(a, b, self.context)
    }

    pub fn multiply(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.ring.try_multiply(a, b, self.context)
    }

    pub fn power(&self, base: &R::Element, exponent: usize) -> Result<R::Element> {
        self.ring.try_power(base, &exponent.into(), self.context)
    }

    pub fn reciprocal(&self, a: &R::Element) -> Result<R::Element> {
        self.ring.reciprocal(a, self.context)
    }

    pub fn divide_by_unit(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.ring.divide_by_unit(a, b, self.context)
    }

    /// `target[i] += factor·source[i]`.
    pub fn add_scaled(&self, target: &mut [R::Element], source: &[R::Element], factor: &R::Element) -> Result<()> {
        self.ring.try_add_scaled(target, source, factor, self.context)
    }

    pub fn scaled(&self, row: &[R::Element], factor: &R::Element) -> Result<Vec<R::Element>> {
        row.iter().map(|entry| self.multiply(entry, factor)).collect()
    }
}

impl<R: Euclidean> Board<'_, R> {
    pub fn divide_with_remainder(&self, a: &R::Element, b: &R::Element) -> Result<(R::Element, R::Element)> {
        self.ring.divide_with_remainder(a, b, self.context)
    }

    pub fn quotient(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        Ok(self.divide_with_remainder(a, b)?.0)
    }

    pub fn remainder(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.ring.remainder(a, b, self.context)
    }

    pub fn multiply_modulo(&self, a: &R::Element, b: &R::Element, modulus: &R::Element) -> Result<R::Element> {
        self.remainder(&self.multiply(a, b)?, modulus)
    }
}
