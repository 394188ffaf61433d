//! The inverse and the roots of a power series, by Newton's iteration.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §9.1 and §9.4.
//! Cost: O(M(n)) for n terms of an inverse, and O(M(n) log k) for those of a k-th root.

use algebra::fraction::RationalFunction;

use crate::prelude::*;

/// Up to this degree the terms of an inverse follow fastest one by one.
const RECURRENCE_DEGREE: usize = 16;
/// From this many terms in each factor, one product in all the letters beats one for each pair of coefficients.
const JOINED_TERMS: usize = 16;

/// Polynomials as series that are cut off after some terms.
impl ParametricBoard<'_> {
    pub(super) fn cut(&self, f: &Parametric, terms: usize) -> Parametric {
        self.ring.polynomial(f.coefficients()[..terms.min(f.len())].to_vec())
    }

    /// The lowest power that is cut off.
    pub(super) fn cut_at(&self, terms: usize) -> Value {
        self.space.value(self.space.ring(self.context).monomial(Scalar::ONE, &[(0, terms as u64)]))
    }

    pub(super) fn short_product(&self, f: &Parametric, g: &Parametric, terms: usize) -> Result<Parametric> {
        // The lower half of Newton's error is zero.
        let zeros = g.coefficients().iter().take_while(|entry| self.ring.base.is_zero(entry)).count();
        if zeros > 0 && zeros < terms {
            let high =
                self.short_product(f, &self.ring.polynomial(g.coefficients()[zeros..].to_vec()), terms - zeros)?;
            let zeros = std::iter::repeat_n(self.ring.base.zero(), zeros);
            return Ok(self.ring.polynomial(zeros.chain(high.into_coefficients()).collect()));
        }
        let [f, g] = [f, g].map(|factor| self.cut(factor, terms));
        let [Some(f), Some(g)] = [&f, &g].map(|factor| RationalFunction::constants(factor.coefficients())) else {
            return Ok(self.cut(&self.product_with_letters(&f, &g)?, terms));
        };
        let ring = self.space.dense_ring();
        let product = ring.try_multiply(&ring.polynomial(f), &ring.polynomial(g), self.context)?;
        Ok(self.ring.polynomial(product.into_coefficients().into_iter().take(terms).map(Entry::Constant).collect()))
    }

    /// Long factors with no letter in a denominator are multiplied as polynomials in all the letters.
    fn product_with_letters(&self, f: &Parametric, g: &Parametric) -> Result<Parametric> {
        let is_polynomial = |entry: &Entry| !matches!(entry, Entry::Quotient(parts) if !parts[1].is_constant());
        if f.len().min(g.len()) < JOINED_TERMS || !f.coefficients().iter().chain(g.coefficients()).all(is_polynomial) {
            return self.multiply(f, g);
        }
        self.read(&self.value(f)?.multiply(&self.value(g)?, self.context)?)
    }

    pub(super) fn short_power(&self, f: &Parametric, exponent: &Integer, terms: usize) -> Result<Parametric> {
        let constant = self.ring.base.try_power(&self.ring.coefficient(f, 0), exponent, self.context)?;
        if terms == 1 {
            return Ok(self.ring.constant(constant));
        }
        let mut power = self.ring.one();
        for bit in (0..exponent.significant_bits()).rev() {
            power = self.short_product(&power, &power, terms)?;
            if exponent.get_bit(bit) {
                power = self.short_product(&power, f, terms)?;
            }
        }
        Ok(power)
    }

    /// Doubles the terms that are right until there are enough.
    fn iterate(
        &self,
        first: Entry,
        terms: usize,
        trace: &mut Trace,
        next: impl Fn(&Parametric, usize) -> Result<Parametric>,
    ) -> Result<Parametric> {
        let (mut g, mut known) = (self.ring.constant(first), 1);
        step!(trace, "g_0 = {}", ask(self.show(&g)?); "right-modulo", power = self.cut_at(1));
        for index in 1usize.. {
            if known >= terms {
                break;
            }
            known = terms.min(2 * known);
            self.context.report(|| message!("progress-series", count = known, terms));
            g = next(&g, known)?;
            step!(trace, "g_{} = {}", index, ask(self.show(&g)?).modulo(self.cut_at(known)); "right-modulo", power = self.cut_at(known));
        }
        Ok(g)
    }

    pub(super) fn series_inverse(&self, f: &Parametric, terms: usize, trace: &mut Trace) -> Result<Parametric> {
        let first = self.ring.base.reciprocal(&self.ring.coefficient(f, 0), self.context)?;
        if f.degree() == 0 {
            return Ok(self.ring.constant(first));
        }
        if f.degree() <= RECURRENCE_DEGREE && !trace.is_on() {
            // Read from the top, it is a long division, which takes a few products for each term.
            let reversed = |f: &Parametric| self.ring.polynomial(f.coefficients().iter().rev().cloned().collect());
            let bits = f.coefficients().iter().map(Entry::bits).fold(first.bits(), u64::max) as f64;
            let growth = if self.space.domain.is_finite() { 0.0 } else { (bits + 4.0) * terms as f64 / 16.0 };
            if self.context.check_bytes(terms as f64 * (growth + bits / 8.0 + 64.0)).is_ok() && terms > 0 {
                let power = self.ring.monomial(self.ring.base.one(), f.degree() + terms - 1);
                return Ok(reversed(&self.ring.divide(power, &reversed(f), self.context)?.0));
            }
        }
        heading!(trace, "newton-inverse", f = self.show(&self.cut(f, terms))?);
        self.iterate(first, terms, trace, |g, known| {
            let error = self.subtract(&self.ring.one(), &self.short_product(f, g, known)?)?;
            self.add(g, &self.short_product(g, &error, known)?)
        })
    }

    /// The root that starts with `first`. Its degree is a unit of the ring.
    pub(super) fn series_root(
        &self,
        f: &Parametric,
        degree: u32,
        first: Entry,
        terms: usize,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        match degree {
            2 => heading!(trace, "newton-square-root", f = self.show(&self.cut(f, terms))?),
            _ => heading!(trace, "newton-root", f = self.show(&self.cut(f, terms))?, degree, lower = degree - 1),
        }
        self.iterate(first, terms, trace, |g, known| {
            let power = self.short_power(g, &(degree - 1).into(), known)?;
            let error = self.subtract(&self.short_product(&power, g, known)?, &self.cut(f, known))?;
            let slope = self.multiply(&power, &self.ring.small(degree.into()))?;
            let inverse = self.series_inverse(&slope, known.div_ceil(2), &mut Trace::off())?;
            self.subtract(g, &self.short_product(&error, &inverse, known)?)
        })
    }
}
