//! Lists of fractions: their lowest terms over one denominator, and their content.

use kernel::fractions::lowest_terms;
use kernel::{Context, Result};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar};

/// Each numerator over the denominator, which is not zero. The factor that all share is cancelled first.
pub fn over_denominator(mut numerators: Vec<Integer>, denominator: &Integer, context: &Context) -> Result<Vec<Scalar>> {
    let mut common = denominator.clone().abs();
    for numerator in &numerators {
        context.poll()?;
        if common != 1 && !numerator.is_divisible(&common) {
            common.gcd_mut(numerator);
        }
    }
    common *= denominator.clone().signum();
    let denominator = Integer::from(denominator.div_exact_ref(&common));
    for numerator in &mut numerators {
        context.poll()?;
        numerator.div_exact_mut(&common);
    }
    let mut fractions = Vec::with_capacity(numerators.len());
    lowest_terms(numerators, &denominator, &mut |fraction| fractions.push(fraction.into()), context)?;
    Ok(fractions)
}

/// The positive rational that leaves coprime integer coordinates; 1 in a finite ring, and 0 for zeros.
pub fn numeric_content(domain: &Domain, scalars: &[Scalar]) -> Scalar {
    fn include(scalar: &Scalar, parts: &mut (Integer, Integer)) {
        match scalar {
            Scalar::Fraction(rational) => {
                parts.0.gcd_mut(rational.numer());
                parts.1.lcm_mut(rational.denom());
            }
            Scalar::Surd(surd) => surd.scalars().iter().for_each(|(_, rational)| include(rational, parts)),
            Scalar::Vector(vector) => vector.coefficients().iter().for_each(|part| include(part, parts)),
            _ if parts.0 == 1 => {}
            _ => scalar.to_integer().iter().for_each(|n| parts.0.gcd_mut(n)),
        }
    }
    if domain.is_finite() {
        return i64::from(!scalars.iter().all(Scalar::is_zero)).into();
    }
    let mut parts = (Integer::new(), Integer::from(1));
    scalars.iter().for_each(|scalar| include(scalar, &mut parts));
    Rational::from(parts).into()
}

#[test]
fn fractions_are_in_lowest_terms() {
    let mut random = kernel::Random::with_seed(1);
    for _ in 0..500 {
        let numerators: Vec<_> = (0..random.usize(..6)).map(|_| Integer::from(6 * random.i32(-30..30))).collect();
        let denominator = Integer::from(random.i32(1..200) * [4, -3][random.usize(..2)]);
        let plain: Vec<Scalar> = numerators.iter().map(|n| Rational::from((n, &denominator)).into()).collect();
        assert_eq!(over_denominator(numerators, &denominator, &Context::default()), Ok(plain));
    }
}
