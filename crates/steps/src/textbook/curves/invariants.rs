//! The discriminant and the j-invariant by their formulas.
//! Source: Silverman, The Arithmetic of Elliptic Curves, III.1.
//! Cost: a few dozen products.

use super::Points;
use crate::prelude::*;

impl Points<'_> {
    pub fn discriminant(&self, trace: &mut Trace) -> Value {
        let invariants = self.curve.invariants();
        let discriminant = self.entry(&invariants.discriminant);
        let [a1, a2, a3, a4, a6] = self.curve.coefficients.each_ref().map(|a| self.entry(a));
        if self.curve.is_short() {
            let rule = formula!("-16·(4·a^3 + 27·b^2)");
            step!(trace, "Δ = -16·(4·{}^3 + 27·{}^2) = {}", a4, a6, ask(&discriminant); rule);
            return discriminant;
        }
        let [b2, b4, b6, b8] = invariants.b.each_ref().map(|b| ask(self.entry(b)));
        step!(trace, "(a_1, a_2, a_3, a_4, a_6) = {}", Value::tuple([a1, a2, a3, a4, a6]));
        step!(trace, "b_2 = a_1^2 + 4·a_2 = {}", b2);
        step!(trace, "b_4 = 2·a_4 + a_1·a_3 = {}", b4);
        step!(trace, "b_6 = a_3^2 + 4·a_6 = {}", b6);
        step!(trace, "b_8 = b_2·a_6 - a_1·a_3·a_4 + a_2·a_3^2 - a_4^2 = {}", b8);
        step!(trace, "Δ = -b_2^2·b_8 - 8·b_4^3 - 27·b_6^2 + 9·b_2·b_4·b_6 = {}", ask(&discriminant));
        discriminant
    }

    pub fn j_invariant(&self, trace: &mut Trace) -> Result<Value> {
        let (discriminant, c4) = (self.discriminant(trace), self.entry(&self.curve.invariants().c4));
        let j = self.entry(&self.curve.j_invariant(self.context)?);
        match self.curve.is_short() {
            true => {
                step!(trace, "c_4 = -48·{} = {}", self.entry(&self.curve.coefficients[3]), ask(&c4); formula!("-48·a"))
            }
            false => step!(trace, "c_4 = b_2^2 - 24·b_4 = {}", ask(&c4)),
        }
        step!(trace, "j = {}^3/{} = {}", c4, discriminant, ask(&j); formula!("c_4^3/Δ"));
        Ok(j)
    }
}
