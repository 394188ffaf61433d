//! Z/m for a modulus of any size.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use super::{Direct, Integers, Ring, direct_arithmetic};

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

    direct_arithmetic!();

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

    fn negate(&self, a: &Integer) -> Integer {
        if *a == 0 { Integer::new() } else { (&self.modulus - a).into() }
    }

    fn try_inverse(&self, a: &Integer, _: &Context) -> Result<Option<Integer>> {
        Ok(a.invert_ref(&self.modulus).map(Integer::from))
    }

    /// One reduction for each entry, which costs as much as four products.
    fn try_add_combinations(
        &self,
        targets: &mut [&mut [Integer]],
        weights: &[&[Integer]],
        sources: &[&[Integer]],
        context: &Context,
    ) -> Result<()> {
        Integers.try_add_combinations(targets, weights, sources, context)?;
        let mut entries = targets.iter_mut().flat_map(|row| row.iter_mut());
        entries.try_for_each(|entry| context.poll().map(|()| *entry %= &self.modulus))
    }
}

impl Direct for ModularRing {
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        let sum = Integer::from(a + b);
        if sum >= self.modulus { sum - &self.modulus } else { sum }
    }

    fn multiply(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduce((a * b).into())
    }

    fn add_product(&self, target: &mut Integer, a: &Integer, b: &Integer) {
        *target += a * b;
        *target %= &self.modulus;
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
}
