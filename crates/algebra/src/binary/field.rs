//! GF(2)\[a\]/(m), with packed elements.

use std::sync::Arc;

use kernel::context::{Context, infallible};
use kernel::error::Result;
use rug::Integer;

use super::division::Divisor;
use super::{BinaryPolynomials, Bits};
use crate::gcd::with_cofactor;
use crate::ring::{Crossovers, Field, FiniteField, Ring};
use crate::upoly::Univariate;

/// Measured in GF(2^8) and GF(2^128).
const CROSSOVERS: Crossovers =
    Crossovers { dot_division: 2, split_division: 40, newton_division: 80, kept_inverse: 24, half_gcd: 40 };

#[derive(Clone, Debug)]
pub struct BinaryField(Arc<Divisor>);

impl BinaryField {
    /// The modulus has degree at least 1.
    pub fn new(modulus: Bits) -> Self {
        Self(Arc::new(Divisor::new(modulus)))
    }

    fn reduce(&self, f: Bits) -> Bits {
        BinaryPolynomials.reduce(f, &self.0)
    }
}

impl Ring for BinaryField {
    type Element = Bits;

    fn zero(&self) -> Bits {
        Bits::default()
    }

    fn is_zero(&self, a: &Bits) -> bool {
        BinaryPolynomials.is_zero(a)
    }

    fn is_one(&self, a: &Bits) -> bool {
        a.words() == [1]
    }

    fn integer(&self, n: &Integer) -> Bits {
        BinaryPolynomials.integer(n)
    }

    fn characteristic(&self) -> Integer {
        2.into()
    }

    fn add(&self, a: &Bits, b: &Bits) -> Bits {
        BinaryPolynomials.add(a, b)
    }

    fn add_assign(&self, target: &mut Bits, a: &Bits) {
        target.add_shifted(a, 0);
    }

    fn subtract(&self, a: &Bits, b: &Bits) -> Bits {
        self.add(a, b)
    }

    fn negate(&self, a: &Bits) -> Bits {
        a.clone()
    }

    fn multiply(&self, a: &Bits, b: &Bits) -> Bits {
        self.reduce(a.times(b))
    }

    fn inverse(&self, a: &Bits) -> Option<Bits> {
        let [gcd, u] = infallible(|context| with_cofactor(&BinaryPolynomials, a, self.0.polynomial(), context));
        self.is_one(&gcd).then(|| self.reduce(u))
    }

    fn dot(&self, a: &[Bits], b: &[Bits]) -> Bits {
        self.reduce(BinaryPolynomials.dot(a, b))
    }

    /// Kronecker substitution, bit against bit.
    fn polled_product(&self, a: &[Bits], b: &[Bits], context: &Context) -> Result<Vec<Bits>> {
        let (stride, length) = (2 * self.degree() - 1, a.len() + b.len() - 1);
        let flatten = |list: &[Bits]| {
            let mut flat = Bits::default();
            list.iter().enumerate().rev().for_each(|(index, element)| flat.add_shifted(element, index * stride));
            flat
        };
        let (first, second) = (flatten(a), (!std::ptr::eq(a, b)).then(|| flatten(b)));
        let mut flat = first.product(second.as_ref().unwrap_or(&first), context)?;
        let elements = (0..length).rev().map(|index| self.0.reduce(flat.split_off(index * stride), context));
        let mut product = elements.collect::<Result<Vec<_>>>()?;
        product.reverse();
        Ok(product)
    }

    fn crossovers(&self) -> Crossovers {
        CROSSOVERS
    }
}

impl Field for BinaryField {}

impl FiniteField for BinaryField {
    fn degree(&self) -> usize {
        self.0.polynomial().length() - 1
    }

    fn element(&self, index: &Integer) -> Bits {
        Bits::new(index.as_limbs().to_vec())
    }
}
