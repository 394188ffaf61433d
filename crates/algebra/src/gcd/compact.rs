//! Gcds and resultants of compact polynomials.
//! Source: the half-gcd, after a first remainder by blocks where one polynomial is short.
//! Cost: O(M(n) log n) word operations at degree n, and O(m·n) beside a short polynomial of degree m.

use kernel::{Context, Result};

use super::{field_resultant, monic_gcd, resultant_from_remainder};
use crate::upoly::binary::BinaryPolynomials;
use crate::upoly::compact::{Compact, CompactRing};

impl CompactRing {
    /// The monic gcd, modulo a prime.
    pub fn gcd(&self, f: &Compact, g: &Compact, context: &Context) -> Result<Compact> {
        match if f.length() < g.length() { (g, f) } else { (f, g) } {
            (Compact::Bits(f), Compact::Bits(g)) => monic_gcd(&BinaryPolynomials, f, g, context).map(Compact::Bits),
            (Compact::Words(long), Compact::Words(short)) => {
                let rest = self.short_remainder(long, short, context)?;
                monic_gcd(&self.0, rest.as_ref().unwrap_or(long), short, context).map(Compact::Words)
            }
            _ => unreachable!("one ring has one form"),
        }
    }

    /// The determinant of the Sylvester matrix, modulo a prime; 0 if either polynomial is zero.
    pub fn resultant(&self, f: &Compact, g: &Compact, context: &Context) -> Result<u64> {
        let (Compact::Words(f), Compact::Words(g)) = (f, g) else {
            return Ok((f.length().min(g.length()) > 0 && self.gcd(f, g, context)?.length() == 1).into());
        };
        let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
        let Some(rest) = self.short_remainder(long, short, context)? else {
            return field_resultant(&self.0, f, g, context);
        };
        let lower = field_resultant(&self.0, short, &rest, context)?;
        let degrees = [f, g, &rest].map(|f| f.degree() as u64);
        resultant_from_remainder(&self.0.base, &lower, &self.0.leading(short), degrees, context)
    }
}
