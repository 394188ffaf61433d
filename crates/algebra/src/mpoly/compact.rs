//! Between the terms of a polynomial in one variable modulo a word and its compact form.
//! Source: none; with one variable, a monomial is its exponent.
//! Cost: one pass.

use super::{Layout, Sparse};
use crate::domain::Scalar;
use crate::upoly::compact::{Compact, CompactRing};

impl Sparse {
    pub fn from_compact(f: &Compact) -> Self {
        let degrees = (0..f.length()).rev().filter(|&degree| f.coefficient(degree) != 0);
        let mut monomials = Vec::with_capacity(degrees.clone().count());
        monomials.extend(degrees.map(|degree| degree as u64));
        let coefficients = monomials.iter().map(|&degree| Scalar::Small(f.coefficient(degree as usize) as i64));
        Self { layout: Layout::new(1, f.length() as u64), coefficients: coefficients.collect(), monomials }
    }

    pub fn to_compact(&self, ring: &CompactRing) -> Compact {
        let terms = self.monomials.iter().zip(&self.coefficients).map(|term| match term {
            (&degree, &Scalar::Small(residue)) => (degree as usize, residue as u64),
            _ => unreachable!("a residue below 2^63 is small"),
        });
        ring.polynomial(self.degree(0) as usize + 1, terms)
    }
}
