//! Factoring of polynomials, step by step.

mod berlekamp;
mod cantor_zassenhaus;
mod criteria;
mod finite;
mod hausmann;
mod hensel;
mod integers;
mod kronecker;
mod lattice_methods;
mod lll;
mod roots;
mod square_free;
mod trager;
mod zassenhaus;

use algebra::domain::{Domain, Scalar, Typed};
use algebra::extension::FiniteField;
use algebra::factor::{self, Factorization};
use algebra::field;
use algebra::ring::{Integers, Ring};
use algebra::upoly::{Dense, DenseRing, content, primitive_part};
pub use hensel::Convergence;
use kernel::context::Context;
use kernel::error::{Error, Result};
pub use lll::lll;
use rug::Integer;

use crate::trace::{Hole, Line, Trace, ask, formula};
use crate::value::{Space, Value};

type Polynomial = Dense<Scalar>;
type Whole = Dense<Integer>;

/// About half a minute of operations on word-size residues.
const MAX_WORK: f64 = 2e9;

/// The ring of polynomials in one variable in which a method works and writes.
pub struct Board<'a> {
    space: Space,
    ring: DenseRing<Domain>,
    context: &'a Context,
}

impl<'a> Board<'a> {
    pub fn new(space: Space, context: &'a Context) -> Self {
        Self { ring: space.dense_ring(), space, context }
    }

    /// By the method of this name, which suits the ring. The polynomial is not zero.
    pub fn factor(&self, f: &Polynomial, method: &str, trace: &mut Trace) -> Result<Factorization<Scalar>> {
        match self.field() {
            Domain::Rationals => self.factor_over_rationals(f, method, trace),
            field if field.is_finite() => self.factor_over_finite_field(f, method, trace),
            _ => self.trager(f, trace),
        }
    }

    fn field(&self) -> &Domain {
        &self.ring.base
    }

    fn modulo(&self, modulus: &Integer) -> Self {
        Self::new(self.space.over(Domain::modular(modulus)), self.context)
    }

    fn image(&self, f: &Whole) -> Polynomial {
        self.ring.map(f, |coefficient| self.field().integer(coefficient))
    }

    fn variable(&self) -> Value {
        self.space.variable(0)
    }

    fn show(&self, f: &Polynomial) -> Value {
        self.space.dense(f)
    }

    fn show_whole(&self, f: &Whole) -> Value {
        self.space.integer_dense(f)
    }

    fn show_scalar(&self, scalar: &Scalar) -> Value {
        self.space.scalar(scalar)
    }

    fn show_powers(&self, powers: &[(Polynomial, usize)]) -> Hole {
        let power = |(base, exponent): &(Polynomial, usize)| match exponent {
            1 => Line::from(self.show(base)),
            _ => formula!("{}^{}", self.show(base), exponent),
        };
        Hole::joined(powers.iter().map(power), "·")
    }

    fn ask_product(&self, factors: &[Polynomial]) -> Hole {
        Hole::joined(factors.iter().map(|factor| ask(self.show(factor))), "·")
    }

    /// x − root.
    fn linear(&self, root: &Scalar) -> Polynomial {
        self.ring.polynomial(vec![self.field().negate(root), Scalar::ONE])
    }

    /// The unit and the rest: over Q primitive with a positive leading coefficient, elsewhere monic.
    fn normal_form(&self, f: &Polynomial) -> Result<(Scalar, Polynomial)> {
        if *self.field() != Domain::Rationals {
            return Ok((self.ring.leading(f), self.ring.monic(f, self.context)?));
        }
        let (whole, denominator) = field::whole_multiple(f);
        let (content, primitive) = (content(&whole), primitive_part(&whole));
        Ok((rug::Rational::from((content, denominator)).into(), Integers.scalar_dense(primitive)))
    }

    fn gcd(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        Ok(self.normal_form(&field::gcd(self.field(), f, g, self.context)?)?.1)
    }

    fn quotient(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        Ok(self.ring.divide(f.clone(), g, self.context)?.0)
    }

    /// The bits of the size of a finite field.
    fn size_bits(&self) -> f64 {
        factor::bounds::log2(&self.field().size())
    }

    /// Refuses this many operations in a finite field if they would take minutes.
    fn check_work(&self, method: &str, operations: f64) -> Result<()> {
        let words = f64::from(self.field().characteristic().significant_bits()) / 64.0;
        let ground = if words < 1.0 { 1.0 } else { 10.0 + words.powf(1.6) };
        let extension = self.field().extension().map_or(1.0, |_| 20.0 + 2.0 * (self.field().degree() as f64).powi(2));
        if operations * ground * extension > MAX_WORK { Err(too_slow(method)) } else { Ok(()) }
    }
}

fn too_slow(method: &str) -> Error {
    Error::limit(format!("this input is over the limit of the method `{method}`, which would take too long"))
        .with_hint("leave out `steps` and `method:` for the fast algorithm")
}
