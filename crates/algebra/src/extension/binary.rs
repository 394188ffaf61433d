//! GF(2)\[a\]/(m), with packed elements.
//! Source: schoolbook; polynomials over it multiply by Kronecker's substitution.
//! Cost: O(M(n)) for a product and O(M(n) log n) for an inverse, for m of degree n.

use std::sync::Arc;

use kernel::{Context, Result};
use rug::Integer;

use crate::extension::FiniteField;
use crate::gcd::with_cofactor;
use crate::ring::{Direct, Ring};
use crate::upoly::binary::{BinaryPolynomials, Bits, Divisor};
use crate::upoly::{Convolution, Crossovers, Univariate};

/// Measured in GF(2^8) and GF(2^128).
const CROSSOVERS: Crossovers =
    Crossovers { dot_division: 2, split_division: 40, newton_division: 80, kept_inverse: 24, half_gcd: 40 };

#[derive(Clone, Debug)]
pub struct BinaryField(Arc<Divisor>);

impl BinaryField {
    /// The modulus has degree at least 1.
    pub fn new(modulus: Bits, context: &Context) -> Result<Self> {
        Ok(Self(Arc::new(Divisor::new(modulus, context)?)))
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

    fn negate(&self, a: &Bits) -> Bits {
        a.clone()
    }

    fn try_add(&self, a: &Bits, b: &Bits, _: &Context) -> Result<Bits> {
        Ok(a.plus(b))
    }

    fn try_add_assign(&self, target: &mut Bits, a: &Bits, context: &Context) -> Result<()> {
        BinaryPolynomials.try_add_assign(target, a, context)
    }

    fn try_multiply(&self, a: &Bits, b: &Bits, context: &Context) -> Result<Bits> {
        self.0.reduce(a.product(b, context)?, context)
    }

    fn try_power(&self, base: &Bits, exponent: &Integer, context: &Context) -> Result<Bits> {
        BinaryPolynomials.power_reduced(base, exponent, &self.0, context)
    }

    fn try_dot(&self, a: &[Bits], b: &[Bits], context: &Context) -> Result<Bits> {
        self.0.reduce(BinaryPolynomials.try_dot(a, b, context)?, context)
    }

    fn try_inverse(&self, a: &Bits, context: &Context) -> Result<Option<Bits>> {
        let [gcd, u] = with_cofactor(&BinaryPolynomials, a, self.0.polynomial(), context)?;
        self.is_one(&gcd).then(|| self.0.reduce(u, context)).transpose()
    }
}

impl Direct for BinaryField {
    fn add(&self, a: &Bits, b: &Bits) -> Bits {
        a.plus(b)
    }

    fn multiply(&self, a: &Bits, b: &Bits) -> Bits {
        kernel::indivisible(|context| self.try_multiply(a, b, context))
    }
}

impl Convolution for BinaryField {
    /// Kronecker substitution, bit against bit.
    fn polynomial_product(&self, a: &[Bits], b: &[Bits], context: &Context) -> Result<Vec<Bits>> {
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

impl FiniteField for BinaryField {
    fn degree(&self) -> usize {
        self.0.polynomial().length() - 1
    }

    /// Each f is E² + a·O², for its even and odd terms. The modulus is too, and vanishes, which gives the root of a.
    fn pth_root(&self, square: &Bits, context: &Context) -> Result<Bits> {
        let halves = |f: &Bits| {
            [0, 1].map(|first| {
                let mut words = vec![0; f.length() / 128 + 1];
                let places = (first..f.length()).step_by(2).filter(|&place| f.get(place));
                places.for_each(|place| words[place / 128] |= 1 << (place / 2 % 64));
                Bits::new(words)
            })
        };
        let ([even, odd], [above, below]) = (halves(square), halves(self.0.polynomial()));
        Ok(even.plus(&self.divide_by_unit(&self.try_multiply(&odd, &above, context)?, &below, context)?))
    }

    fn element(&self, index: &Integer) -> Bits {
        Bits::new(index.as_limbs().to_vec())
    }
}
