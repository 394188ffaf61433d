//! Brent and Kung's modular composition: f(g) modulo a polynomial, from a table of powers of g.
//! Source: Brent and Kung (1978); von zur Gathen and Gerhard, Modern Computer Algebra, §12.2.
//! Cost: m modular products for a table of m powers; then n/m of them and O(n²) field operations a use, in degree n.

use kernel::{Context, Result};

use super::polynomials::FinitePolynomials;

/// The table stays under this size, at the price of more products in each composition.
const TABLE_BYTES: usize = 48 << 20;

pub struct ModularComposition<P: FinitePolynomials> {
    /// g^0, …, g^(m − 1).
    table: P::Table,
    /// g^m.
    stride: P::Element,
}

impl<P: FinitePolynomials> ModularComposition<P> {
    /// Balances the m products of the table against the degree/m of each of the expected `uses`.
    pub fn new(
        ring: &P,
        g: &P::Element,
        (modulus, degree): (&P::Modulus, usize),
        uses: usize,
        context: &Context,
    ) -> Result<Self> {
        let count = (degree * uses).isqrt().min(TABLE_BYTES / ring.bytes(degree)).min(degree).max(2);
        let mut powers = vec![ring.one(), g.clone()];
        for exponent in 2..=count {
            context.poll()?;
            // Squares are the cheaper products.
            let other = if exponent % 2 == 0 { exponent / 2 } else { 1 };
            powers.push(ring.multiply_reduced(&powers[exponent - other], &powers[other], modulus, context)?);
        }
        let stride = powers.swap_remove(count);
        Ok(Self { table: ring.tabulate(powers), stride })
    }

    pub fn apply(&self, ring: &P, f: &P::Element, modulus: &P::Modulus, context: &Context) -> Result<P::Element> {
        ring.combine(&self.table, f, context)?.iter().rev().try_fold(ring.zero(), |value, block| {
            context.poll()?;
            let mut value = ring.multiply_reduced(&value, &self.stride, modulus, context)?;
            ring.try_add_assign(&mut value, block, context)?;
            Ok(value)
        })
    }
}
