//! Roots of radicals, denested where a root lies in the field of its radicand, or does so after one more plain root.
//! Source: Borodin, Fagin, Hopcroft and Tompa, Decreasing the nesting depth of expressions involving square
//! roots (1985), for the multipliers. The search is complete for the square root of a + b·√r, and not in general.
//! Cost: factoring in degree n·d for each multiplier, for an nth root of a number of degree d.

use kernel::{Context, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::sum::{MAX_INDEX, index_error};
use super::{Radical, Sum, minimal};
use crate::integer;

/// Multipliers are tried while the polynomial to factor has at most this degree.
const MAX_SEARCH_DEGREE: usize = 36;
/// Up to this degree, fractions and small powers are taken out of a radicand.
const MAX_TIDIED_INDEX: u32 = 4;
const TRIAL_BOUND: u64 = 1000;

/// The r for which form/r^degree has whole coefficients with no small power in common.
fn outside(form: &Sum, degree: u32) -> Rational {
    if degree > MAX_TIDIED_INDEX || form.single_term().is_some_and(|(_, size)| *size.as_abs() == 1) {
        return 1.into();
    }
    let denominator = form.terms().fold(Integer::from(1), |common, (_, c)| common.lcm(c.denom()));
    let whole = form.scaled(denominator.clone().pow(degree));
    let mut content = whole.terms().fold(Integer::new(), |common, (_, c)| common.gcd(c.numer()));
    let primes = integer::primes().take_while(|&prime| prime < TRIAL_BOUND).map(Integer::from);
    let powers = primes.map(|prime| {
        let count = content.remove_factor_mut(&prime) / degree;
        prime.pow(count)
    });
    (powers.product::<Integer>(), denominator).into()
}

impl Radical {
    /// The real root of a real number, which is the positive one for an even degree; else the principal root.
    /// Of the even roots of a negative number only the square root is taken.
    pub fn root(&self, degree: u32, context: &Context) -> Result<Self> {
        self.extract(degree, context)?.shortened(context)
    }

    pub(super) fn extract(&self, degree: u32, context: &Context) -> Result<Self> {
        if degree > MAX_INDEX {
            return Err(index_error());
        }
        if degree == 1 || self.form.is_zero() {
            return Ok(self.clone());
        }
        if !self.is_real() {
            return if degree == 2 { self.complex_square_root(context) } else { self.principal_root(degree, context) };
        }
        if self.sign(context)?.is_gt() {
            return self.principal_root(degree, context);
        }
        let unit = match degree {
            2 => Sum::imaginary_unit(),
            _ if degree % 2 == 1 => Sum::integer(-1),
            _ => return Err(error!(Undefined, "even-root-of-negative", degree)),
        };
        self.scaled(-1, context)?.principal_root(degree, context)?.times(&Self::plain(unit), context)
    }

    /// √z = √((|z| + Re z)/2) ± i·√((|z| − Re z)/2), in which only positive numbers stand under a root.
    fn complex_square_root(&self, context: &Context) -> Result<Self> {
        let conjugate = self.conjugate(context)?;
        let size = self.times(&conjugate, context)?.extract(2, context)?.scaled((1, 2), context)?;
        let real = self.plus(&conjugate, context)?;
        let part = |sign: i32| size.plus(&real.scaled((sign, 4), context)?, context)?.extract(2, context);
        let unit = Sum::imaginary_unit().scaled(self.compare(&conjugate, context)? as i32);
        let form = part(1)?.form.plus(&part(-1)?.form.times(&unit, context)?);
        Self::settled(form, || minimal::of_root(&*self.minimal_polynomial(context)?, 2), context)
    }

    /// Of a number that is positive or not real.
    fn principal_root(&self, degree: u32, context: &Context) -> Result<Self> {
        let vanishing = || minimal::of_root(&*self.minimal_polynomial(context)?, degree);
        if let Some((monomial, size)) = self.form.single_term().filter(|_| !self.form.has_imaginary_unit()) {
            return Self::settled(Sum::root_of_term(monomial, size, degree, context)?, vanishing, context);
        }
        minimal::check_degree(self.minimal_polynomial(context)?.degree() * degree as usize)?;
        for (prime, _) in integer::factor(&degree.into(), context)? {
            let prime = prime.to_u32_wrapping();
            if let Some(root) = self.denested(prime, context)? {
                return root.extract(degree / prime, context);
            }
        }
        let scale = outside(&self.form, degree);
        let radicand = self.form.scaled(scale.clone().recip().pow(degree));
        Self::settled(radicand.nested((1, degree).into()).scaled(scale), vanishing, context)
    }

    /// The principal root, if it is a sum of square roots or a polynomial in the radicand.
    fn root_in_field(&self, degree: u32, context: &Context) -> Result<Option<Self>> {
        let f = self.minimal_polynomial(context)?;
        let root = Self::settled(self.form.nested((1, degree).into()), || minimal::of_root(&f, degree), context)?;
        let Some(identity) = &root.identity else { return Ok(Some(root)) };
        if identity.root.polynomial().degree() > f.degree() {
            return Ok(None);
        }
        let coefficients = minimal::in_terms_of_power(identity.root.polynomial(), degree, context)?;
        let form = self.form.put_into(&coefficients, context)?;
        super::check_size(&form)?;
        Ok(Some(Self { identity: root.identity.filter(|_| form.is_nested()), form }))
    }

    fn denested(&self, prime: u32, context: &Context) -> Result<Option<Self>> {
        if let Some(root) = self.root_in_field(prime, context)? {
            return Ok(Some(root));
        }
        if self.form.is_nested() || self.form.dimension(MAX_SEARCH_DEGREE / prime as usize).is_none() {
            return Ok(None);
        }
        let terms = self.form.terms().filter(|(monomial, _)| !monomial.primes.is_empty() && !monomial.is_imaginary);
        // A sum of square roots is found whatever rational it is multiplied by.
        let powers = (1..prime).filter(|_| prime > 2).map(|k| Rational::from(prime).pow(k).into());
        for multiplier in terms.map(|(monomial, _)| Sum::term(monomial.clone(), 1.into())).chain(powers) {
            let multiplier = Self::plain(multiplier);
            if let Some(root) = self.times(&multiplier, context)?.root_in_field(prime, context)? {
                return root.times(&multiplier.extract(prime, context)?.inverse(context)?, context).map(Some);
            }
        }
        Ok(None)
    }
}
