//! Musser's square-free decomposition, in any characteristic.
//! Source: Musser (1971); Geddes, Czapor and Labahn, Algorithms for Computer Algebra, Algorithms 8.1 and 8.3.
//! Cost: a gcd and two divisions for each exponent up to the highest, on polynomials up to the degree of f.

use algebra::factor::{Factorization, Powers};

use super::methods::MUSSER;
use crate::prelude::*;

impl DenseBoard<'_> {
    /// The polynomial is not zero.
    pub(super) fn square_free_by_musser(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Factorization<Scalar>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        let mut factors = self.musser(&f, trace)?;
        factors.order_by_key(|(_, exponent)| *exponent);
        Ok(Factorization { unit, factors })
    }

    fn musser(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Powers<Scalar>> {
        if f.degree() == 0 {
            return Ok(Vec::new());
        }
        let derivative = self.ring.derivative(f);
        step!(trace, "f′ = {}", self.ask(&derivative); "the-derivative");
        let (mut parts, mut c) = (Vec::new(), f.clone());
        if !derivative.is_zero() {
            c = self.gcd(f, &derivative)?;
            if c.degree() == 0 {
                step!(trace, "c = gcd(f, f′) = {}", ask(1); "so-square-free");
                return Ok(vec![(f.clone(), 1)]);
            }
            step!(trace, "c = gcd(f, f′) = {}", self.ask(&c); "the-repeated-factors");
            let w = self.quotient(f, &c)?;
            step!(trace, "w = f/c = {}", self.ask(&w); "musser-each-once");
            parts = self.peel(&mut c, w, trace)?;
            if c.degree() == 0 {
                step!(trace, "f = {}", self.show_powers(&parts); "musser-product");
                return Ok(parts);
            }
            step!(trace, "f = {}·c", self.show_powers(&parts); "musser-rest", p = self.field().characteristic());
        }
        let (root, p) = self.frobenius_root(&c, trace)?;
        parts.extend(self.musser(&root, trace)?.into_iter().map(|(part, exponent)| (part, exponent * p)));
        Ok(parts)
    }

    /// The parts whose exponents are no multiples of the characteristic. The others are left in c.
    fn peel(&self, c: &mut Dense<Scalar>, mut w: Dense<Scalar>, trace: &mut Trace) -> Result<Powers<Scalar>> {
        note!(trace, "musser-rows");
        let mut table = trace.table(&["i", "c", "w", "y = gcd(w, c)", "z = w/y"]);
        let (mut parts, mut exponent, mut work) = (Vec::new(), 0, 0.0);
        while w.degree() > 0 {
            self.context.poll()?;
            let words: u64 = c.coefficients().iter().map(|coefficient| 1 + coefficient.bits() / 64).sum();
            work += words as f64 * (w.len() as f64 + if trace.is_on() { 200.0 } else { 0.0 });
            check_products(work, MUSSER.name)?;
            exponent += 1;
            let y = self.gcd(&w, c)?;
            let z = self.quotient(&w, &y)?;
            let hole = if exponent == 1 { Hole::from } else { ask };
            row!(table, exponent, hole(self.show(c)), self.show(&w), self.ask(&y), self.ask(&z));
            parts.extend((z.degree() > 0).then_some((z, exponent)));
            (*c, w) = (self.quotient(c, &y)?, y);
        }
        trace.show(table);
        Ok(parts)
    }
}
