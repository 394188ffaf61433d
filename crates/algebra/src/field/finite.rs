//! Building GF(q): the search for the first irreducible polynomial of a degree.
//! Source: trial in order; von zur Gathen and Gerhard, Modern Computer Algebra, §14.9, has the random form.
//! Cost: about n irreducibility tests in degree n; that count is heuristic, as the candidates are not random.

use kernel::message::Message;
use kernel::{Context, Error, ErrorKind, Result};
use rug::Integer;

use super::is_irreducible;
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::integer;
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

/// The search for a modulus tests about n candidates of degree n.
const MAX_DEGREE: u32 = 10_000;
const MAX_SIZE_BITS: usize = 1 << 20;

/// The characteristic and the degree of the field with `size` elements.
pub fn prime_power(size: &Integer, context: &Context) -> Result<(Integer, u32)> {
    let (mut prime, mut degree) = (size.clone(), 1);
    while prime > 3
        && let Some((root, exponent)) = integer::perfect_power(&prime, context)?
    {
        (prime, degree) = (root, degree * exponent);
    }
    if prime < 2 || !integer::is_prime(&prime, context)? {
        let error = error!(Undefined, "field-size-not-prime-power");
        return Err(if *size > 1 { error.with_hint(message!("hint-integers-modulo")) } else { error });
    }
    Ok((prime, degree))
}

/// The field with `size` elements. Its modulus is the first monic irreducible in printing order.
pub fn finite_field(size: &Integer, generator: Symbol, context: &Context) -> Result<Domain> {
    let refusal = |limit: Message| Err(Error::new(ErrorKind::Limit, limit).with_hint(message!("hint-give-modulus")));
    if size.as_limbs().len() > MAX_SIZE_BITS / 64 {
        return refusal(message!("field-size-limit"));
    }
    let (prime, degree) = prime_power(size, context)?;
    if degree > MAX_DEGREE {
        return refusal(message!("field-degree-limit", limit = MAX_DEGREE));
    }
    let base = Domain::modular(&prime);
    if degree == 1 {
        return Ok(base);
    }
    let field = base.extend(generator, &first_irreducible(&base, degree as usize, context)?, context)?;
    field.extension().map(|extension| extension.is_field.set(true));
    Ok(field)
}

/// The first monic irreducible polynomial of a positive degree over a finite field, in printing order.
pub fn first_irreducible(field: &Domain, degree: usize, context: &Context) -> Result<Dense<Scalar>> {
    let size = field.size();
    let mut index = if has_irreducible_binomial(&size, degree) { Integer::new() } else { size };
    loop {
        context.report(|| message!("progress-irreducible-search", index));
        let candidate = monic_at(field, degree, &index);
        if is_irreducible(field, &candidate, context)? {
            return Ok(candidate);
        }
        index += 1;
    }
}

/// Some x^n − c is irreducible exactly when each prime of n divides q − 1, and 4 does if it divides n.
fn has_irreducible_binomial(size: &Integer, degree: usize) -> bool {
    let units = Integer::from(size - 1u8);
    let has_each_prime = units.clone().pow_mod(&usize::BITS.into(), &degree.into()).is_ok_and(|power| power == 0);
    has_each_prime && (!degree.is_multiple_of(4) || units.is_divisible_u(4))
}

/// The monic polynomial of this degree whose lower coefficients are the digits of `index` in base q.
pub fn monic_at(field: &Domain, degree: usize, index: &Integer) -> Dense<Scalar> {
    let digits = crate::extension::digits(field, index).take(degree);
    DenseRing::new(field.clone()).polynomial(digits.chain([Scalar::ONE]).collect())
}

#[test]
fn conjugates_are_the_roots_that_splitting_finds() {
    use crate::domain::Typed;
    use crate::factor::finite;
    use crate::ring::{Direct, Integers};
    let (context, mut random) = (Context::default(), kernel::Random::with_seed(1));
    for (prime, degree) in [(2, 12), (3, 6), (5, 4), (7, 3), (10007, 6)] {
        let size = Integers.power(&prime.into(), degree);
        let field = finite_field(&size, Symbol::new("a"), &context).unwrap();
        for length in 3..25 {
            let coefficients = (0..length).map(|_| Scalar::from(random.i64(0..prime))).chain([Scalar::ONE]);
            let f = field.dense_ring().polynomial(coefficients.collect());
            let mut plain = finite::roots(&field.dense_ring(), &f, &context).unwrap();
            kernel::Sorting::order_by(&mut plain[..], Scalar::compare);
            assert_eq!(finite::domain::roots(&field, &f, &context), Ok(plain));
        }
    }
}
