//! Partial fractions.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.11.
//! Cost: given the factors of the denominator, a modular inverse and O(e) divisions for each power p^e in it.

use super::remainders::Sequence;
use crate::prelude::*;
use crate::value::Factorization;

impl ParametricBoard<'_> {
    /// A numerator over its factored denominator, in lowest terms, as terms (coefficient, base, exponent):
    /// the polynomial part, and then the fractions over the rising powers of each factor.
    pub fn partial_fractions(
        &self,
        f: &Parametric,
        denominator: &Factorization,
        trace: &mut Trace,
    ) -> Result<Vec<(Value, Value, i64)>> {
        let (ring, context, g) = (&self.ring, self.context, self.read(&denominator.value)?);
        let (whole, rest) = ring.divide(f.clone(), &g, context)?;
        let mut terms = Vec::new();
        if !whole.is_zero() {
            step!(trace, "{} = {}·{} + {}", self.show(f)?, ask(self.show(&whole)?), self.show(&g)?, ask(self.show(&rest)?);
                "polynomial-part");
            terms.push((self.value(&whole)?, 1.into(), 0));
        }
        step!(trace, "{} = {}", self.show(&g)?, ask(denominator.clone()); "factor-denominator");
        note!(trace, "partial-fraction-numerator", numerator = self.show(&rest)?);
        for (factor, exponent) in &denominator.factors {
            let base = self.read(factor)?;
            if base.degree() == 0 {
                continue;
            }
            heading!(trace, "partial-fraction-factor", factor, exponent = *exponent);
            let power = ring.try_power(&base, &(*exponent).into(), context)?;
            let cofactor = ring.divide(g.clone(), &power, context)?.0;
            let reduce = |h: Parametric| ring.divide(h, &power, context).map(|(_, remainder)| remainder);
            let inverse = self.inverse_modulo(&reduce(cofactor.clone())?, &power)?;
            step!(trace, "h^-1 ≡ {}", ask(self.show(&inverse)?); "inverse-of-cofactor", cofactor = self.show(&cofactor)?);
            let mut numerator = reduce(self.multiply(&reduce(rest.clone())?, &inverse)?)?;
            step!(trace, "A = {}", ask(self.show(&numerator)?); "multiply-and-reduce");
            let mut parts = Vec::new();
            for level in (1..=*exponent).rev() {
                let (quotient, digit) = ring.divide(numerator.clone(), &base, context)?;
                if *exponent > 1 && !numerator.is_zero() {
                    step!(trace, "{} = {}·p + {}", self.show(&numerator)?, self.show(&quotient)?, ask(self.show(&digit)?);
                        "remainder-over-power", exponent = level);
                }
                if !digit.is_zero() {
                    parts.push((self.value(&digit)?, factor.clone(), -level));
                }
                numerator = quotient;
            }
            terms.extend(parts.into_iter().rev());
        }
        Ok(terms)
    }

    /// For coprime polynomials.
    fn inverse_modulo(&self, f: &Parametric, modulus: &Parametric) -> Result<Parametric> {
        if let (Some(f), Some(modulus)) = (self.constants(f), self.constants(modulus)) {
            return Ok(self.of_constants(&domain::bezout(&self.field().domain, &f, &modulus, self.context)?.u));
        }
        self.bezout(f, modulus, Sequence::Subresultant, &mut Trace::off()).map(|[_, inverse, _]| inverse)
    }
}
