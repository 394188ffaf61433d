//! Partial fractions.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.11.
//! Cost: given the factors of the denominator, a modular inverse and O(e) divisions for each power p^e in it.

use super::remainders::Sequence;
use crate::prelude::*;
use crate::value::Factorization;

/// Terms (coefficient, base, exponent).
pub type Fractions = Vec<(Value, Value, i64)>;
/// For a numerator of lower degree than the denominator.
type Decompose = fn(&ParametricBoard, &Parametric, &Factorization, &mut Trace) -> Result<Fractions>;

pub const METHODS: [Method<Decompose>; 3] = [
    Method::new("roots", key!("method-apart-roots"), |board, f, g, trace| board.by_roots(f, g, trace)),
    Method::new("coefficients", key!("method-apart-coefficients"), |board, f, g, trace| {
        board.by_coefficients(f, g, trace)
    }),
    INVERSES,
];
pub const INVERSES: Method<Decompose> =
    Method::new("inverses", key!("method-apart-inverses"), |board, f, g, trace| board.by_inverses(f, g, trace));

/// One would solve for this many unknowns by hand.
const HAND_UNKNOWNS: usize = 6;

impl ParametricBoard<'_> {
    /// Those that suit the denominator, with the most elementary that is short first.
    pub fn fraction_methods(&self, denominator: &Factorization) -> Result<Vec<Method<Decompose>>> {
        let (mut degree, mut are_simple) = (0, true);
        for (factor, exponent) in &denominator.factors {
            let part = self.read(factor)?.degree() * *exponent as usize;
            (degree, are_simple) = (degree + part, are_simple && part <= 1);
        }
        let methods = &METHODS[usize::from(!are_simple)..];
        let most = if are_simple { 4 * HAND_UNKNOWNS } else { HAND_UNKNOWNS };
        Ok(if degree > most { preferring(INVERSES.name, methods) } else { methods.to_vec() })
    }

    /// A numerator over its factored denominator, in lowest terms, as terms (coefficient, base, exponent):
    /// the polynomial part, and then the fractions over the rising powers of each factor.
    pub fn partial_fractions(
        &self,
        f: &Parametric,
        denominator: &Factorization,
        method: Decompose,
        trace: &mut Trace,
    ) -> Result<Fractions> {
        let (ring, context, g) = (&self.ring, self.context, self.read(&denominator.value)?);
        let (whole, rest) = ring.divide(f.clone(), &g, context)?;
        let mut terms = Vec::new();
        if !whole.is_zero() {
            step!(trace, "{} = {}·{} + {}", self.show(f)?, ask(self.show(&whole)?), self.show(&g)?, ask(self.show(&rest)?);
                "polynomial-part");
            terms.push((self.value(&whole)?, 1.into(), 0));
        }
        if g.degree() == 0 {
            return Ok(terms);
        }
        step!(trace, "{} = {}", self.show(&g)?, ask(denominator.clone()); "factor-denominator");
        terms.extend(method(self, &rest, denominator, trace)?);
        Ok(terms)
    }

    fn by_inverses(&self, rest: &Parametric, denominator: &Factorization, trace: &mut Trace) -> Result<Fractions> {
        let (ring, context, g, mut terms) = (&self.ring, self.context, self.read(&denominator.value)?, Vec::new());
        note!(trace, "partial-fraction-numerator", numerator = self.show(rest)?);
        for (factor, exponent) in &denominator.factors {
            let base = self.read(factor)?;
            if base.degree() == 0 {
                continue;
            }
            if !trace.is_on() && base.degree() == 1 && self.constants(&g).is_none() {
                let digits = self.at_pole(rest, denominator, factor, *exponent as usize)?.into_iter().rev().zip(1..);
                for (digit, level) in digits.filter(|(digit, _)| !self.field().is_zero(digit)) {
                    terms.push((self.value(&ring.constant(digit))?, factor.clone(), -level));
                }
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

    /// The first terms of the numerator over the other factors, in powers of a linear one. That is the same inverse,
    /// taken a factor at a time, which keeps coefficients with parameters small.
    fn at_pole(
        &self,
        rest: &Parametric,
        denominator: &Factorization,
        pole: &Value,
        count: usize,
    ) -> Result<Vec<Entry>> {
        let (ring, field, context, linear) = (&self.ring, self.field(), self.context, self.read(pole)?);
        let slope = field.reciprocal(&ring.leading(&linear), context)?;
        let root = field.try_multiply(&field.negate(&ring.coefficient(&linear, 0)), &slope, context)?;
        let variable = ring.polynomial(vec![root, slope]);
        let shifted = ring.compose(rest, &variable, context)?;
        let mut series: Vec<_> = (0..count).map(|power| ring.coefficient(&shifted, power)).collect();
        let others =
            denominator.factors.iter().filter(|(factor, _)| factor != pole).map(|(factor, times)| (factor, *times));
        for (factor, times) in others.chain([(&denominator.unit, 1)]) {
            let divisor = ring.compose(&self.read(factor)?, &variable, context)?;
            let inverse = field.reciprocal(&ring.coefficient(&divisor, 0), context)?;
            for power in (0..times).flat_map(|_| 0..count) {
                let mut sum = series[power].clone();
                for (coefficient, earlier) in divisor.coefficients()[1..].iter().zip(series[..power].iter().rev()) {
                    field.try_add_product(&mut sum, &field.negate(coefficient), earlier, context)?;
                }
                series[power] = field.try_multiply(&sum, &inverse, context)?;
            }
        }
        Ok(series)
    }

    /// For coprime polynomials.
    fn inverse_modulo(&self, f: &Parametric, modulus: &Parametric) -> Result<Parametric> {
        if let (Some(f), Some(modulus)) = (self.constants(f), self.constants(modulus)) {
            return Ok(self.of_constants(&field::bezout(&self.field().domain, &f, &modulus, self.context)?.u));
        }
        self.bezout(f, modulus, Sequence::Subresultant, &mut Trace::off()).map(|[_, inverse, _]| inverse)
    }
}
