//! Division with remainder, and arithmetic modulo a polynomial.

use algebra::domain;
use algebra::domain::{Domain, Scalar};
use algebra::mpoly::{MonomialOrder, Sparse};
use algebra::ring::{Direct, Ring};
use algebra::upoly::Dense;
use kernel::{Context, Error, Result};
use rug::{Integer, Rational};

use super::coercion::open_generator;
use super::{Space, Structure, Value};

impl Space {
    /// Quotient and remainder in the first variable.
    pub fn divide_dense(&self, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<(Value, Value)> {
        // A divisor may vanish on its way into the ring.
        if g.is_zero() {
            return Err(Error::division_by_zero());
        }
        let (quotient, remainder) = domain::divide_within_limit(&self.domain, f, g, context)?;
        Ok((self.owned_dense(quotient), self.owned_dense(remainder)))
    }
}

impl Value {
    /// Euclidean division. In several variables, no term of the remainder is a multiple of the
    /// divisor's leading term.
    pub fn divide_with_remainder(&self, divisor: &Self, context: &Context) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::division_by_zero());
        }
        if let (Self::Number(Scalar::Small(a)), Self::Number(Scalar::Small(b))) = (self, divisor)
            && let Some(quotient) = a.checked_div_euclid(*b)
        {
            return Ok((quotient.into(), a.rem_euclid(*b).into()));
        }
        if let (Some(a), Some(b)) = (self.as_integer(), divisor.as_integer()) {
            let (quotient, remainder): (Integer, Integer) = a.div_rem_euc_ref(&b).into();
            return Ok((quotient.into(), remainder.into()));
        }
        if let (Some(a), Some(b)) = (self.as_rational(), divisor.as_rational()) {
            let ratio = Rational::from(&*a / &*b);
            let quotient = if *b > 0 { ratio.floor() } else { ratio.ceil() };
            let remainder = &*a - Rational::from(&quotient * &*b);
            return Ok((quotient.into(), remainder.into()));
        }
        if self.space().is_none() && divisor.space().is_none() {
            let culprit = if self.as_rational().is_some() { divisor } else { self };
            return Err(error!(Argument, "remainder-of-kind", kind = culprit.kind()));
        }
        if divisor.as_number().is_some() && self.as_constant().is_none() {
            return Err(error!(Argument, "remainder-by-number"));
        }
        if let Some(pair) = self.compact_pair(divisor, context)?
            && let Some(division) = pair.division(context)?
        {
            return Ok(division);
        }
        let space = Space::common(&Domain::Rationals, [self, divisor])?;
        let (f, g) = (space.embed(self, context)?, space.embed(divisor, context)?);
        if space.variables.len() > 1 {
            return divide_by_leading_term(&space, f.into_owned(), &g, context);
        }
        let ring = space.ring(context);
        space.divide_dense(&ring.dense(&f, 0)?, &ring.dense(&g, 0)?, context)
    }

    /// Euclidean division in a ring. Over Z the quotient must have integer coefficients.
    pub fn divide_in(&self, ring: Option<&Structure>, divisor: &Self, context: &Context) -> Result<(Self, Self)> {
        let (quotient, remainder) = self.divide_with_remainder(divisor, context)?;
        if ring.map(Structure::base) == Some(&Structure::Integers) && divisor.has_variable() && !quotient.is_integral()
        {
            return Err(error!(Undefined, "quotient-has-fractions"));
        }
        Ok((quotient, remainder))
    }

    /// Whether no coefficient is a fraction or a square root.
    pub fn is_integral(&self) -> bool {
        let is_whole = |c: &Scalar| !matches!(c, Scalar::Fraction(_) | Scalar::Surd(_));
        self.as_polynomial()
            .map_or(self.as_number().is_some_and(is_whole), |f| f.terms().coefficients().iter().all(is_whole))
    }

    /// `self^exponent` modulo a polynomial. A rational function stands for a product with an inverse.
    pub fn power_modulo(&self, exponent: &Integer, modulus: &Self, context: &Context) -> Result<Self> {
        let domain = Space::common(&Domain::Rationals, [self, modulus])?.domain;
        let modulus = modulus.mapped_into(&domain, context)?;
        let Some(polynomial) = modulus.as_polynomial().filter(|polynomial| polynomial.as_constant().is_none()) else {
            return Err(error!(Argument, "modulus-is-constant").with_hint(message!("hint-leading-terms-vanish")));
        };
        let [name] = &*polynomial.space().variables else {
            return self.power_modulo_several(exponent, &modulus, context);
        };
        let dense = polynomial.space().ring(context).dense(polynomial.terms(), 0)?;
        let quotient = domain.extend(name.clone(), &dense, context)?;
        let no_inverse = |value: &Self| {
            error!(Undefined, "no-inverse-modulo", value, modulus).with_hint(message!("jacobi-common-factor"))
        };
        let invert = |value: &Self| {
            let image = value.mapped_into(&quotient, context)?;
            image
                .as_constant()
                .map_or(Ok(None), |c| algebra::field::inverse(&quotient, c, context))?
                .map(|c| Self::element(&quotient, c))
                .ok_or_else(|| no_inverse(value))
        };
        let [mut above, mut below] = self.fraction_parts();
        if *exponent < 0 {
            std::mem::swap(&mut above, &mut below);
        }
        let base = above.mapped_into(&quotient, context)?.multiply(&invert(&below)?, context)?;
        let power = base.power(&exponent.as_abs(), context)?;
        let opened = power.as_polynomial().and_then(|f| open_generator(f.space(), f.terms(), context));
        Ok(opened.unwrap_or(power))
    }

    fn power_modulo_several(&self, exponent: &Integer, modulus: &Self, context: &Context) -> Result<Self> {
        if *exponent < 0 || matches!(self.plain(), Self::Fraction(_)) {
            return Err(error!(Argument, "inverse-needs-one-variable"));
        }
        if self.as_constant().is_some() {
            return self.power(exponent, context);
        }
        let reduce = |value: Self| Ok::<_, Error>(value.divide_with_remainder(modulus, context)?.1);
        let mut result = Self::from(1);
        for bit in (0..exponent.significant_bits()).rev() {
            result = reduce(result.multiply(&result, context)?)?;
            if exponent.get_bit(bit) {
                result = reduce(result.multiply(self, context)?)?;
            }
        }
        Ok(result)
    }
}

/// Removes, a layer at a time, every term that the leading term of `g` divides.
fn divide_by_leading_term(space: &Space, mut f: Sparse, g: &Sparse, context: &Context) -> Result<(Value, Value)> {
    let ring = space.ring(context);
    let leading = g.terms().max_by(|(a, _), (b, _)| MonomialOrder::GradedLex.compare(a, b));
    let (monomial, coefficient) = leading.ok_or_else(Error::division_by_zero)?;
    let inverse = space.domain.reciprocal(coefficient, context)?;
    let mut layers = Vec::new();
    loop {
        let layer = ring.polynomial(f.terms().filter_map(|(exponents, coefficient)| {
            let exponents = exponents.iter().zip(&monomial).map(|(a, b)| a.checked_sub(*b)).collect::<Option<_>>()?;
            Some((exponents, space.domain.multiply(coefficient, &inverse)))
        }));
        if layer.is_zero() {
            return Ok((space.value(ring.sum(layers)), space.value(f)));
        }
        context.poll()?;
        f = ring.subtract(&f, &ring.product(&layer, g)?);
        layers.push(layer);
    }
}
