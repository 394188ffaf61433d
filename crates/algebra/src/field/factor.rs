//! Factoring over the ring that a user chose.

use kernel::message::Message;
use kernel::{Context, Error, Result, Sorting};
use rug::{Integer, Rational};

use super::trager::NumberField;
use crate::domain::{Domain, Kind, Scalar, Typed, clear_denominators};
use crate::factor::finite::short::{MAX_DEGREE, Short, ShortRing};
use crate::factor::{Factorization, WHOLE, finite, integers, short};
use crate::field::{self, SimpleField};
use crate::ring::{Integers, Ring};
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

/// Refuses a ring with zero divisors, whose polynomials have no unique factorization.
pub fn require_unique_factorization(domain: &Domain, context: &Context) -> Result<()> {
    if *domain == Domain::Integers || field::is_field(domain, context)? {
        return Ok(());
    }
    let reason = match domain.ground() {
        Domain::Integers => {
            return Err(not_unique(message!("because-no-field")).with_hint(message!("hint-quotient-of-rationals")));
        }
        ground if field::is_field(ground, context)? => message!("because-reducible-modulus"),
        _ => message!("because-composite-modulus"),
    };
    Err(not_unique(reason).with_hint(message!("hint-factoring-rings")))
}

fn not_unique(reason: Message) -> Error {
    error!(Undefined, "no-unique-factorization", reason)
}

/// The multiple of a polynomial over Q that has whole coefficients, and the multiplier.
pub fn whole_multiple(f: &Dense<Scalar>) -> (Dense<Integer>, Integer) {
    let (numerators, denominator) = clear_denominators(f.coefficients());
    (WHOLE.polynomial(numerators), denominator)
}

fn through_integers(
    f: &Dense<Scalar>,
    split: fn(&Dense<Integer>, &Context) -> Result<Factorization<Integer>>,
    context: &Context,
) -> Result<Factorization<Scalar>> {
    let (whole, denominator) = whole_multiple(f);
    let Factorization { unit, factors } = split(&whole, context)?;
    let factors = factors.into_iter().map(|(factor, exponent)| (Integers.scalar_dense(factor), exponent));
    Ok(Factorization { unit: Rational::from((unit, denominator)).into(), factors: factors.collect() })
}

/// For a short polynomial whose coefficients are words, over Q or a prime field.
fn in_words(domain: &Domain, f: &Dense<Scalar>) -> Option<Factorization<Scalar>> {
    let word = |coefficient: &Scalar| if let Scalar::Small(n) = coefficient { Some(*n) } else { None };
    let words = (1..=MAX_DEGREE).contains(&f.degree()).then(|| f.coefficients().iter().map(word));
    let (words, ring) = (words?.collect::<Option<Vec<_>>>()?, DenseRing::new(domain.clone()));
    if let Some(&field) = domain.word() {
        let short = ShortRing(field);
        let factors = short.factor(short.monic(Short::new(words.into_iter().map(|n| n as u64))))?;
        let dense = |g: &Short| ring.polynomial(g.coefficients().iter().map(|&c| field.scalar(c)).collect());
        let factors = factors.iter().map(|(factor, multiplicity)| (dense(factor), *multiplicity)).collect();
        return Some(Factorization { unit: ring.leading(f), factors });
    }
    let (unit, mut factors) = (domain.kind() == Kind::Rationals).then(|| short::factor(words))??;
    // Boards list them as they come, and the prime would show in their order.
    factors.order_by(|f, g| f.len().cmp(&g.len()).then_with(|| f.iter().rev().cmp(g.iter().rev())));
    let dense = |g: Vec<i64>| (ring.polynomial(g.into_iter().map(Scalar::Small).collect()), 1);
    Some(Factorization { unit: Scalar::Small(unit), factors: factors.into_iter().map(dense).collect() })
}

/// The irreducible factors, in no set order: over Q primitive with a positive leading coefficient,
/// and over other fields monic. Zero has the unit 0 and no factors.
pub fn factor(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Factorization<Scalar>> {
    require_unique_factorization(domain, context)?;
    if let Some(factorization) = in_words(domain, f) {
        return Ok(factorization);
    }
    if domain.kind() == Kind::Rationals {
        return through_integers(f, integers::over_integers, context);
    }
    let ring = DenseRing::new(domain.clone());
    let unit = ring.leading(f);
    if f.degree() <= 1 {
        return Ok(Factorization {
            unit,
            factors: Vec::from_iter((f.degree() == 1).then_some((ring.monic(f, context)?, 1))),
        });
    }
    if domain.is_finite() {
        return Ok(Factorization { unit, factors: finite::domain::factor(domain, f, context)? });
    }
    let mut factors = Vec::new();
    if let Some(field) = NumberField::new(domain) {
        for (part, exponent) in square_free(domain, f, context)?.factors {
            factors.extend(field.factor(part, context)?.into_iter().map(|factor| (factor, exponent)));
        }
    } else {
        let simple = SimpleField::new(domain, Symbol::new("θ"), context)?;
        let images = factor(&simple.domain, &simple.forward_polynomial(f), context)?.factors;
        factors.extend(images.iter().map(|(image, exponent)| (simple.back_polynomial(image), *exponent)));
    }
    Ok(Factorization { unit, factors })
}

/// Coprime square-free parts with distinct exponents, in the normal form of [`factor`].
pub fn square_free(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Factorization<Scalar>> {
    require_unique_factorization(domain, context)?;
    if domain.kind() == Kind::Rationals {
        return through_integers(f, integers::square_free_over_integers, context);
    }
    let ring = DenseRing::new(domain.clone());
    let factors = if f.degree() == 0 {
        Vec::new()
    } else if domain.is_finite() {
        finite::domain::square_free(domain, f, context)?
    } else {
        let gcd = &|a: &_, b: &_| field::gcd(domain, a, b, context);
        finite::decompose(&ring, &ring.monic(f, context)?, gcd, &|c| Ok(c.clone()), context)?
    };
    Ok(Factorization { unit: ring.leading(f), factors })
}

/// Whether no square of a polynomial of positive degree divides f.
pub fn is_square_free(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<bool> {
    require_unique_factorization(domain, context)?;
    let field = if domain.kind() == Kind::Rationals { &Domain::Rationals } else { domain };
    let derivative = DenseRing::new(domain.clone()).derivative(f);
    Ok(!f.is_zero() && field::gcd(field, f, &derivative, context)?.degree() == 0)
}

/// Over the field of fractions, so a content does not count, and constants are not irreducible.
pub fn is_irreducible(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<bool> {
    require_unique_factorization(domain, context)?;
    if f.degree() <= 1 || f.coefficients()[0].is_zero() {
        return Ok(f.degree() == 1);
    }
    if domain.is_finite() {
        return finite::domain::is_irreducible(domain, f, context);
    }
    Ok(matches!(factor(domain, f, context)?.factors.as_slice(), [(_, 1)]))
}

/// The distinct roots of a nonzero polynomial in Z or a field, in printing order.
pub fn roots(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Vec<Scalar>> {
    require_unique_factorization(domain, context)?;
    let mut roots: Vec<Scalar> = if f.degree() == 0 {
        Vec::new()
    } else if domain.kind() == Kind::Rationals {
        let factors = integers::linear_factors(&whole_multiple(f).0, context)?;
        let roots = factors.iter().map(|g| (-Rational::from((&g.coefficients()[0], &g.coefficients()[1]))).into());
        roots.filter(|root: &Scalar| *domain == Domain::Rationals || root.is_integer()).collect()
    } else if domain.is_finite() {
        finite::domain::roots(domain, f, context)?
    } else {
        let factors = factor(domain, f, context)?.factors;
        factors.iter().filter(|(g, _)| g.degree() == 1).map(|(g, _)| domain.negate(&g.coefficients()[0])).collect()
    };
    roots.order_by(Scalar::compare);
    Ok(roots)
}
