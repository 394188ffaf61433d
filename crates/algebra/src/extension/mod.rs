//! Rings that adjoin a root to another, and what all finite fields share.

mod binary;
mod quotient;
mod short;

pub use binary::BinaryField;
use kernel::{Context, Random, Result};
pub use quotient::Quotient;
use rug::Integer;
pub(crate) use short::ShortQuotient;

use crate::ring::{Direct, Integers, ModularRing, Ring, WordRing, random_below};
use crate::upoly::Convolution;

/// A ring of `characteristic^degree` elements. The caller has checked that it is a field.
pub trait FiniteField: Direct + Convolution + 'static {
    fn degree(&self) -> usize;

    /// The element at `index` of `0..size`, in printing order: 0, 1, …, a, a + 1, ….
    fn element(&self, index: &Integer) -> Self::Element;

    /// `None` for zero. Elements do not grow, so this is as indivisible as a product.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        debug_assert!(self.characteristic() != 0);
        kernel::indivisible(|context| self.try_inverse(a, context))
    }

    /// The inverse of Frobenius.
    fn pth_root(&self, a: &Self::Element, context: &Context) -> Result<Self::Element> {
        if self.degree() == 1 {
            return Ok(a.clone());
        }
        self.try_power(a, &(self.size() / self.characteristic()), context)
    }

    fn size(&self) -> Integer {
        Integers.power(&self.characteristic(), self.degree() as u64)
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        self.element(&random_below(&self.size(), random))
    }
}

/// The digits of `index` in base q, lowest first and without end, as elements of a field of q.
pub fn digits<F: FiniteField>(field: &F, index: &Integer) -> impl Iterator<Item = F::Element> {
    let (size, mut rest) = (field.size(), index.clone());
    std::iter::repeat_with(move || {
        let (quotient, digit) = rest.div_rem_euc_ref(&size).into();
        rest = quotient;
        field.element(&digit)
    })
}

impl FiniteField for WordRing {
    fn degree(&self) -> usize {
        1
    }

    fn element(&self, index: &Integer) -> u64 {
        self.integer(index)
    }

    fn random(&self, random: &mut Random) -> u64 {
        random.u64(..self.modulus())
    }
}

impl FiniteField for ModularRing {
    fn degree(&self) -> usize {
        1
    }

    fn element(&self, index: &Integer) -> Integer {
        self.integer(index)
    }
}
