//! Units, multiples, divisors and primes in any ring.

use algebra::domain::Extension;

use crate::prelude::*;
use crate::textbook::quotients;
use crate::value::Factorization;

pub fn is_multiple(job: &mut Job, domain: &Domain, a: &Value, b: &Value) -> Result<bool> {
    if a.is_zero() || b.is_zero() {
        note!(job.trace, "zero-divisibility");
        return Ok(b.is_zero());
    }
    if let Some(constant) = a.as_constant()
        && domain.try_inverse(constant, job.context)?.is_none()
    {
        let coefficients = b.as_polynomial().map_or(&[][..], |f| f.terms().coefficients());
        note!(job.trace, "multiples-of-gcd", element = a);
        let mut divides = |c: &Scalar| {
            let is_multiple = divides_element(job, domain, constant, c)?;
            step!(job.trace, if is_multiple { "{} ∣ {}" } else { "{} ∤ {}" }, a, Value::element(domain, c.clone()));
            Result::Ok(is_multiple)
        };
        return coefficients.iter().try_fold(true, |all, c| Ok(all && divides(c)?));
    }
    let (quotient, remainder) = match a.as_constant() {
        Some(_) => (b.divide(a, job.context)?, 0.into()),
        None => b.divide_with_remainder(a, job.context)?,
    };
    note!(
        job.trace,
        "divisibility-by-division",
        dividend = b,
        divisor = a,
        quotient = ask(&quotient),
        remainder = ask(&remainder)
    );
    if !remainder.is_zero() || quotient.is_integral() {
        return Ok(remainder.is_zero());
    }
    if job.ring.is_none() && a.is_integral() && b.is_integral() && *domain == Domain::Rationals {
        job.note(message!("true-over-rationals-only"));
        return Ok(a.has_variable());
    }
    Ok(!job.is_in_integers())
}

/// For an element with no inverse, of Z/m or of a quotient by one polynomial.
fn divides_element(job: &mut Job, domain: &Domain, a: &Scalar, b: &Scalar) -> Result<bool> {
    let Some(extension) = domain.extension() else {
        let [a, b] = [a, b].map(|residue| residue.to_integer().unwrap_or_default().into_owned());
        return Ok(b.is_divisible(&a.gcd(&domain.characteristic())));
    };
    let base = extension.ring.base();
    let space = Space::new(base.clone(), [extension.generator.clone()]);
    if *base == Domain::Integers {
        let [a, b, modulus] = [&*a.to_vector(), &*b.to_vector(), extension.ring.modulus()].map(|f| space.dense(f));
        let inverse = a.power_modulo(&(-1).into(), &modulus, job.context)?;
        return Ok(b.multiply(&inverse, job.context)?.divide_with_remainder(&modulus, job.context)?.1.is_integral());
    }
    if !field::is_field(base, job.context)? {
        return Err(error!(Argument, "divides-needs-field"));
    }
    let ring = space.dense_ring();
    let common = field::gcd(base, &a.to_vector(), extension.ring.modulus(), job.context)?;
    Ok(ring.divide(b.to_vector().into_owned(), &common, job.context)?.1.is_zero())
}

/// For a value that is already in the ring.
pub fn is_unit(job: &mut Job, value: &Value, ring: Option<&Structure>) -> Result<Value> {
    if let Some(n) = value.as_number() {
        let is_sign = n.is_integer() && n.times(n) == Scalar::ONE;
        if ring.is_none() && n.is_integer() && !is_sign && !n.is_zero() {
            job.note(message!("false-over-integers-only"));
        }
        let in_integers = ring.map(Structure::base) == Some(&Structure::Integers) || ring.is_none() && n.is_integer();
        note!(job.trace, "units-among-numbers", in_integers);
        return Ok(if in_integers { is_sign } else { !n.is_zero() }.into());
    }
    let Some(f) = value.as_polynomial().filter(|_| !value.is_zero()) else {
        note!(job.trace, "element-has-no-inverse", element = value);
        return Ok(false.into());
    };
    if let Some(element) = f.as_constant() {
        return quotients::is_unit(&f.space().domain, element, job.context, job.trace).map(Value::from);
    }
    let (domain, mut has_unit_term) = (&f.space().domain, false);
    note!(job.trace, "unit-polynomial");
    for (exponents, coefficient) in f.terms().terms() {
        job.context.poll()?;
        if exponents.iter().all(|&exponent| exponent == 0) {
            has_unit_term = quotients::is_unit(domain, coefficient, job.context, job.trace)?;
        } else if !is_nilpotent(domain, coefficient) {
            note!(job.trace, "coefficient-not-nilpotent", coefficient = f.space().scalar(coefficient));
            return Ok(false.into());
        }
    }
    Ok(has_unit_term.into())
}

/// The index of a nilpotent is at most the length of its ring.
fn is_nilpotent(domain: &Domain, element: &Scalar) -> bool {
    let degree = domain.tower_degree() as u64;
    domain.power(element, degree * u64::from(domain.characteristic().significant_bits().max(1))).is_zero()
}

/// Whether α is prime in Z\[a\]/(m). The quotient by α has |N(α)| = pᵏ elements, and is a field just when gcd(α, m)
/// modulo p is irreducible of degree k.
pub fn is_prime(job: &mut Job, domain: &Domain, extension: &Extension, element: &Scalar) -> Result<bool> {
    let norm = field::norm(domain, element, job.context)?.to_integer().unwrap_or_default().into_owned().abs();
    note!(job.trace, "quotient-size-is-norm", norm = ask(&norm));
    if norm == 0 && !element.is_zero() {
        return Err(error!(Argument, "isprime-zero-divisor"));
    }
    let Ok((prime, degree)) = field::prime_power(&norm, job.context) else {
        return job.context.poll().map(|()| false);
    };
    let space = Space::new(Domain::modular(&prime), [extension.generator.clone()]);
    let lifted = [&*element.to_vector(), extension.ring.modulus()].map(|f| space.over(Domain::Rationals).dense(f));
    let [f, modulus] = lifted.map(|f| space.ring(job.context).dense(&*space.embed(&f, job.context)?, 0));
    let common = field::gcd(&space.domain, &f?, &modulus?, job.context)?;
    note!(job.trace, "quotient-field-test", gcd = space.dense(&common), &prime, degree = degree as usize);
    Ok(common.degree() == degree as usize && field::is_irreducible(&space.domain, &common, job.context)?)
}

/// How many times a polynomial that is not constant divides one that is not 0.
pub fn multiplicity(job: &mut Job, mut rest: Value, divisor: Value) -> Result<Value> {
    note!(job.trace, "multiplicity-divide", &divisor);
    let mut count = 0;
    loop {
        job.context.poll()?;
        let (quotient, remainder) = rest.divide_with_remainder(&divisor, job.context)?;
        note!(job.trace, "quotient-and-remainder", quotient = ask(&quotient), remainder = ask(&remainder));
        if !remainder.is_zero() || job.is_in_integers() && !quotient.is_integral() {
            return Ok(count.into());
        }
        (rest, count) = (quotient, count + 1);
    }
}

/// The products of these divisors with all those of the factors.
pub fn divisors(job: &Job, mut divisors: Vec<Value>, product: &Factorization) -> Result<Value> {
    let count =
        product.factors.iter().fold(divisors.len() as f64, |count, (_, exponent)| count * (*exponent as f64 + 1.0));
    job.context.check_length(count)?;
    job.context.check_bytes(count * 200.0)?;
    for (base, exponent) in &product.factors {
        for index in 0..divisors.len() * *exponent as usize {
            job.context.poll()?;
            divisors.push(divisors[index].multiply(base, job.context)?);
        }
    }
    divisors.order_by(Value::canonical_order);
    Ok(Value::list(divisors))
}

/// Products of balanced size keep the cost near that of the last one.
pub fn lcm_by_halves(numbers: &[Integer], context: &Context) -> Result<Integer> {
    if numbers.len() < 2 {
        return Ok(numbers.first().map_or_else(|| 1.into(), |only| only.clone().abs()));
    }
    let (left, right) = numbers.split_at(numbers.len() / 2);
    let (left, right) = (lcm_by_halves(left, context)?, lcm_by_halves(right, context)?);
    context.poll()?;
    context.check_bits(f64::from(left.significant_bits()) + f64::from(right.significant_bits()))?;
    Ok(left.lcm(&right))
}
