//! Z/m for a modulus of any size.

use kernel::context::Context;
use kernel::error::Result;
use kernel::parallel::map_items;
use rug::Integer;
use rug::ops::{RemRounding, RemRoundingAssign};

use super::{Crossovers, Field, FiniteField, Integers, Ring};

/// Measured at a prime of 256 bits.
const CROSSOVERS: Crossovers =
    Crossovers { dot_division: 2, split_division: 80, newton_division: 300, kept_inverse: 48, half_gcd: 48 };
/// Coefficients of a product in one parallel task.
const REDUCED_TOGETHER: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModularRing {
    modulus: Integer,
}

impl ModularRing {
    /// The modulus is positive.
    pub fn new(modulus: Integer) -> Self {
        debug_assert!(modulus > 0);
        Self { modulus }
    }

    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    pub fn reduce(&self, n: Integer) -> Integer {
        n.rem_euc(&self.modulus)
    }

    /// The representative of a residue in `(-m/2, m/2]`.
    pub fn balanced(&self, residue: &Integer) -> Integer {
        let below = Integer::from(residue - &self.modulus);
        if below.cmp_abs(residue).is_lt() { below } else { residue.clone() }
    }
}

impl Ring for ModularRing {
    type Element = Integer;

    fn zero(&self) -> Integer {
        Integer::new()
    }

    fn is_zero(&self, a: &Integer) -> bool {
        *a == 0
    }

    fn integer(&self, n: &Integer) -> Integer {
        n.rem_euc(&self.modulus).into()
    }

    fn characteristic(&self) -> Integer {
        self.modulus.clone()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        let sum = Integer::from(a + b);
        if sum >= self.modulus { sum - &self.modulus } else { sum }
    }

    fn negate(&self, a: &Integer) -> Integer {
        if *a == 0 { Integer::new() } else { (&self.modulus - a).into() }
    }

    fn multiply(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduce((a * b).into())
    }

    fn add_product(&self, target: &mut Integer, a: &Integer, b: &Integer) {
        *target += a * b;
        *target %= &self.modulus;
    }

    fn inverse(&self, a: &Integer) -> Option<Integer> {
        a.invert_ref(&self.modulus).map(Integer::from)
    }

    fn subtract(&self, a: &Integer, b: &Integer) -> Integer {
        let difference = Integer::from(a - b);
        if difference < 0 { difference + &self.modulus } else { difference }
    }

    fn add_assign(&self, target: &mut Integer, a: &Integer) {
        *target += a;
        if *target >= self.modulus {
            *target -= &self.modulus;
        }
    }

    fn dot(&self, a: &[Integer], b: &[Integer]) -> Integer {
        self.reduce(Integers.dot(a, b))
    }

    fn polled_product(&self, a: &[Integer], b: &[Integer], context: &Context) -> Result<Vec<Integer>> {
        let limbs = self.modulus.as_limbs().len();
        let mut product = Integers.polled_product(a, b, context)?;
        map_items(product.chunks_mut(REDUCED_TOGETHER).collect(), REDUCED_TOGETHER * (limbs * limbs + 60), &|chunk| {
            chunk.iter_mut().try_for_each(|n: &mut Integer| context.poll().map(|()| n.rem_euc_assign(&self.modulus)))
        })?;
        Ok(product)
    }

    fn crossovers(&self) -> Crossovers {
        CROSSOVERS
    }
}

impl Field for ModularRing {}

impl FiniteField for ModularRing {
    fn degree(&self) -> usize {
        1
    }

    fn element(&self, index: &Integer) -> Integer {
        self.integer(index)
    }
}
