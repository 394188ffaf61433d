//! Factoring of polynomials, step by step.

mod berlekamp;
mod cantor_zassenhaus;
mod criteria;
mod degrees;
mod finite;
mod hausmann;
mod hensel;
mod integers;
mod kronecker;
mod lattice_methods;
mod leading;
mod lll;
pub mod methods;
mod musser;
mod roots;
mod square_free;
mod trager;
mod zassenhaus;

use algebra::factor;
use algebra::upoly::{content, primitive_part};
pub use criteria::Question;
pub use lll::lll;

use crate::prelude::*;

/// About half a minute of operations on word-size residues.
const MAX_WORK: f64 = 2e9;

impl DenseBoard<'_> {
    fn field(&self) -> &Domain {
        &self.ring.base
    }

    fn modulo(&self, modulus: &Integer) -> Self {
        Self::dense(&self.space.over(Domain::modular(modulus)), self.context)
    }

    fn image(&self, f: &Integral) -> Dense<Scalar> {
        self.ring.map(f, |coefficient| self.field().integer(coefficient))
    }

    fn variable(&self) -> Value {
        self.space.variable(0)
    }

    fn show_integral(&self, f: &Integral) -> Value {
        self.space.integer_dense(f)
    }

    fn show_scalar(&self, scalar: &Scalar) -> Value {
        self.space.scalar(scalar)
    }

    pub(crate) fn show_powers(&self, powers: &[(Dense<Scalar>, usize)]) -> Hole {
        let power = |(base, exponent): &(Dense<Scalar>, usize)| match exponent {
            1 => Line::from(self.show(base)),
            _ => formula!("{}^{}", self.show(base), exponent),
        };
        Hole::joined(powers.iter().map(power), "·")
    }

    fn ask_product(&self, factors: &[Dense<Scalar>]) -> Hole {
        Hole::joined(factors.iter().map(|factor| self.ask(factor)), "·")
    }

    /// x − root.
    fn linear(&self, root: &Scalar) -> Dense<Scalar> {
        self.ring.polynomial(vec![self.field().negate(root), Scalar::ONE])
    }

    /// The unit and the rest: over Q primitive with a positive leading coefficient, elsewhere monic.
    fn normal_form(&self, f: &Dense<Scalar>) -> Result<(Scalar, Dense<Scalar>)> {
        if *self.field() != Domain::Rationals {
            return Ok((self.ring.leading(f), self.ring.monic(f, self.context)?));
        }
        let (integral, denominator) = field::whole_multiple(f);
        let (content, primitive) = (content(&integral), primitive_part(&integral));
        Ok((rug::Rational::from((content, denominator)).into(), Integers.scalar_dense(primitive)))
    }

    fn gcd(&self, f: &Dense<Scalar>, g: &Dense<Scalar>) -> Result<Dense<Scalar>> {
        Ok(self.normal_form(&field::gcd(self.field(), f, g, self.context)?)?.1)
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
