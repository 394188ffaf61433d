//! [`Domain`] as a ring: each operation goes to the typed ring behind it.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::inverse::inverse;
use super::{Domain, Scalar, Typed, clear_denominators, components, in_typed_ring, scaled};
use crate::extension::FiniteField;
use crate::ring::{Direct, Integers, Ring, power_by_squaring};
use crate::upoly::{Convolution, Crossovers, Dense, Division, division, product};

/// Below this many coefficients, moving to a typed ring costs more than it saves.
const TYPED_PRODUCT_LENGTH: usize = 4;

/// Runs `$operation` in the typed ring, or `$number` where elements are plain numbers.
macro_rules! delegate {
    ($domain:expr, $operation:ident($($argument:ident),*), $number:expr) => {
        match $domain {
            Domain::Integers | Domain::Rationals | Domain::Surds(_) => $number,
            Domain::Word(ring) => ring.scalar(ring.$operation($(&ring.typed($argument)),*)),
            Domain::Modular(ring) => ring.scalar(ring.$operation($(&ring.typed($argument)),*)),
            Domain::Extension(extension) => Scalar::from_vector(extension.ring.$operation($(&$argument.to_vector()),*)),
        }
    };
}

impl Ring for Domain {
    type Element = Scalar;

    fn zero(&self) -> Scalar {
        Scalar::ZERO
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        a.is_zero()
    }

    fn small(&self, n: i64) -> Scalar {
        match self.ground() {
            Self::Word(ring) => ring.scalar(ring.small(n)),
            Self::Modular(ring) if n < 0 => ring.small(n).into(),
            Self::Integers | Self::Rationals | Self::Modular(_) | Self::Surds(_) | Self::Extension(_) => {
                Scalar::Small(n)
            }
        }
    }

    fn integer(&self, n: &Integer) -> Scalar {
        match self.ground() {
            Self::Word(ring) => ring.scalar(ring.integer(n)),
            Self::Modular(ring) => ring.integer(n).into(),
            Self::Integers | Self::Rationals | Self::Surds(_) | Self::Extension(_) => n.into(),
        }
    }

    fn characteristic(&self) -> Integer {
        match self.ground() {
            Self::Word(ring) => ring.characteristic(),
            Self::Modular(ring) => ring.characteristic(),
            Self::Integers | Self::Rationals | Self::Surds(_) | Self::Extension(_) => Integer::new(),
        }
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        delegate!(self, negate(a), a.negated())
    }

    fn try_add(&self, a: &Scalar, b: &Scalar, _: &Context) -> Result<Scalar> {
        Ok(self.add(a, b))
    }

    fn try_multiply(&self, a: &Scalar, b: &Scalar, context: &Context) -> Result<Scalar> {
        let Some(extension) = self.extension() else { return Ok(self.multiply(a, b)) };
        let is_long = |a: &Scalar| matches!(a, Scalar::Vector(vector) if vector.len() >= TYPED_PRODUCT_LENGTH);
        if extension.typed.is_some() && is_long(a) && is_long(b) {
            return in_typed_ring!(self, |ring| Ok(ring.scalar(ring.try_multiply(
                &ring.typed(a),
                &ring.typed(b),
                context
            )?)));
        }
        extension.ring.try_multiply(&a.to_vector(), &b.to_vector(), context).map(Scalar::from_vector)
    }

    fn try_power(&self, base: &Scalar, exponent: &Integer, context: &Context) -> Result<Scalar> {
        if self.extension().is_none_or(|extension| extension.typed.is_none()) {
            return power_by_squaring(self, base, exponent, context);
        }
        in_typed_ring!(self, |ring| Ok(ring.scalar(ring.try_power(&ring.typed(base), exponent, context)?)))
    }

    fn try_add_scaled(
        &self,
        target: &mut [Scalar],
        source: &[Scalar],
        factor: &Scalar,
        context: &Context,
    ) -> Result<()> {
        let Some(ring) = scaled::with_long_fractions(self, factor) else {
            return target
                .iter_mut()
                .zip(source)
                .try_for_each(|(sum, term)| self.try_add_product(sum, term, factor, context));
        };
        let (length, factors) = (target.len().min(source.len()), std::slice::from_ref(factor));
        scaled::add_product(ring, &mut target[..length], &source[..length], factors, context)
    }

    fn try_inverse(&self, a: &Scalar, context: &Context) -> Result<Option<Scalar>> {
        Ok(match self {
            Self::Integers => a.reciprocal().filter(Scalar::is_integer),
            Self::Rationals | Self::Surds(_) => a.reciprocal(),
            Self::Word(ring) => ring.inverse(&ring.typed(a)).map(|inverse| ring.scalar(inverse)),
            Self::Modular(ring) => ring.try_inverse(&ring.typed(a), context)?.map(Scalar::from),
            Self::Extension(extension) => inverse(&extension.ring, &a.to_vector(), context)?.map(Scalar::from_vector),
        })
    }

    fn divide_exact(&self, a: &Scalar, b: &Scalar, context: &Context) -> Result<Option<Scalar>> {
        if *self != Self::Integers {
            return self.try_inverse(b, context)?.map(|inverse| self.try_multiply(a, &inverse, context)).transpose();
        }
        Ok(match (a, b) {
            (Scalar::Small(a), Scalar::Small(b)) if *b > 0 => (a % b == 0).then(|| Scalar::Small(a / b)),
            _ => match a.to_integer().zip(b.to_integer()) {
                Some((a, b)) => Integers.divide_exact(&a, &b, context)?.map(Scalar::from),
                None => b.reciprocal().map(|inverse| a.times(&inverse)).filter(Scalar::is_integer),
            },
        })
    }
}

impl Direct for Domain {
    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        delegate!(self, add(a, b), a.plus(b))
    }

    fn multiply(&self, a: &Scalar, b: &Scalar) -> Scalar {
        if self.extension().is_some() {
            return kernel::indivisible(|context| self.try_multiply(a, b, context));
        }
        delegate!(self, multiply(a, b), a.times(b))
    }
}

impl Convolution for Domain {
    fn is_binary(&self) -> bool {
        self.word().is_some_and(Convolution::is_binary)
    }

    fn polynomial_division(
        &self,
        f: Dense<Scalar>,
        g: &Dense<Scalar>,
        inverse: &Scalar,
        context: &Context,
    ) -> Result<Division<Scalar>> {
        match scaled::with_long_fractions(self, inverse) {
            Some(ring) => scaled::divide(ring, f, g, inverse, context),
            None => division::by_unit_leading(self, f, g, inverse, context),
        }
    }

    fn polynomial_product(&self, a: &[Scalar], b: &[Scalar], context: &Context) -> Result<Vec<Scalar>> {
        match self {
            Self::Integers | Self::Rationals if a.iter().chain(b).all(Scalar::is_integer) => {
                product::integers::product(self, a, b, context)
            }
            _ if a.len().min(b.len()) < TYPED_PRODUCT_LENGTH => product::schoolbook(self, a, b, context),
            Self::Integers | Self::Rationals => {
                let ((a, a_denominator), (b, b_denominator)) = (clear_denominators(a), clear_denominators(b));
                let denominator = a_denominator * b_denominator;
                let restore = |n: Integer| context.poll().map(|()| Rational::from((n, &denominator)).into());
                Integers.polynomial_product(&a, &b, context)?.into_iter().map(restore).collect()
            }
            Self::Extension(extension) if extension.typed.is_none() => typed_product(&extension.ring, a, b, context),
            Self::Word(_) | Self::Modular(_) | Self::Extension(_) => {
                in_typed_ring!(self, |ring| typed_product(ring, a, b, context))
            }
            Self::Surds(field) if field.radicands().len() <= components::MOST_ROOTS => {
                components::of_surds([a, b], &|a, b| Self::Rationals.polynomial_product(a, b, context), context)
            }
            Self::Surds(_) => product::schoolbook(self, a, b, context),
        }
    }

    fn crossovers(&self) -> Crossovers {
        match self {
            Self::Integers | Self::Rationals => Integers.crossovers(),
            Self::Word(_) => Crossovers {
                split_division: 8,
                newton_division: 32,
                kept_inverse: 8,
                half_gcd: 32,
                ..Crossovers::NEVER
            },
            Self::Modular(ring) => ring.crossovers(),
            Self::Extension(extension) => extension.ring.crossovers(),
            Self::Surds(field) if field.radicands().len() <= components::MOST_ROOTS => {
                Crossovers { split_division: 8, ..Crossovers::NEVER }
            }
            Self::Surds(_) => Crossovers::NEVER,
        }
    }
}

fn typed_product<R: Typed>(ring: &R, a: &[Scalar], b: &[Scalar], context: &Context) -> Result<Vec<Scalar>> {
    let typed = |list: &[Scalar]| list.iter().map(|scalar| ring.typed(scalar)).collect::<Vec<_>>();
    let (first, second) = (typed(a), (!std::ptr::eq(a, b)).then(|| typed(b)));
    let product = ring.polynomial_product(&first, second.as_ref().unwrap_or(&first), context)?;
    Ok(product.into_iter().map(|element| ring.scalar(element)).collect())
}

/// Meaningful where `is_finite` holds.
impl FiniteField for Domain {
    fn degree(&self) -> usize {
        self.extension().map_or(1, |extension| extension.ring.degree())
    }

    fn element(&self, index: &Integer) -> Scalar {
        self.extension()
            .map_or_else(|| self.integer(index), |extension| Scalar::from_vector(extension.ring.element(index)))
    }
}

/// The quotient and remainder of two polynomials, worked out in the typed ring.
pub fn divide(domain: &Domain, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<Division<Scalar>> {
    in_typed_ring!(domain, |ring| {
        let (quotient, remainder) = ring.dense_ring().divide(ring.typed_dense(f), &ring.typed_dense(g), context)?;
        Ok((ring.scalar_dense(quotient), ring.scalar_dense(remainder)))
    })
}

/// f(g), worked out in the typed ring.
pub fn compose(domain: &Domain, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
    in_typed_ring!(domain, |ring| {
        Ok(ring.scalar_dense(ring.dense_ring().compose(&ring.typed_dense(f), &ring.typed_dense(g), context)?))
    })
}

/// As [`divide`], for a quotient that nothing is known of. It is refused if it may not fit in memory.
pub fn divide_within_limit(
    domain: &Domain,
    f: &Dense<Scalar>,
    g: &Dense<Scalar>,
    context: &Context,
) -> Result<Division<Scalar>> {
    let digits = f.len().saturating_sub(g.degree()) as f64;
    if let Some(bits) = g.coefficients().iter().map(Scalar::bits).max().filter(|_| !domain.is_finite()) {
        // Each digit of the quotient is longer than the last.
        context.check_bytes(digits * digits * bits.saturating_sub(1) as f64 / (16 * g.len()) as f64)?;
    }
    divide(domain, f, g, context)
}

/// How many times a monic polynomial that is not constant divides one that is not zero. The trials double, then halve.
pub fn multiplicity(domain: &Domain, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<usize> {
    let (mut rest, mut count, mut powers, mut is_rising) = (f.clone(), 0, vec![g.clone()], true);
    while let Some(power) = powers.last() {
        context.poll()?;
        let (quotient, remainder) = divide_within_limit(domain, &rest, power, context)?;
        if remainder.is_zero() {
            (rest, count) = (quotient, count + (1 << (powers.len() - 1)));
        }
        is_rising &= remainder.is_zero();
        if is_rising {
            powers.push(domain.dense_ring().try_multiply(power, power, context)?);
        } else {
            powers.pop();
        }
    }
    Ok(count)
}
