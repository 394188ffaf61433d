//! Whether a ring is a field, and the norm and trace of its elements.

use super::factoring;
use crate::prelude::*;
use crate::textbook::factoring::Question;
use crate::textbook::integers::sieve;

/// A field of more square roots has too many conjugates to write.
const MAX_WRITTEN_ROOTS: usize = 3;

pub fn is_field(job: &mut Job, ring: &Structure) -> Result<bool> {
    let witness = match ring {
        Structure::Domain(domain) => return is_exact_field(job, domain),
        Structure::Analytic { is_complex, domain } => return is_analytic_field(job, domain, *is_complex),
        Structure::Quotient(ring) => return super::quotient_rings::is_field(job, ring),
        Structure::Reals | Structure::Complex => return is_exact_field(job, &Domain::Rationals),
        Structure::Integers | Structure::Quadratic(_) => Value::from(2),
        Structure::Polynomials { variables, .. } => Value::from(&variables[0]),
    };
    note!(job.trace, "no-inverse-so-no-field", witness);
    Ok(false)
}

/// The modulus of the last generator, as a polynomial in it.
fn modulus(domain: &Domain) -> Option<(Space, &Dense<Scalar>)> {
    let extension = domain.extension()?;
    Some((Space::new(extension.ring.base().clone(), [extension.generator.clone()]), extension.ring.modulus()))
}

fn is_analytic_field(job: &mut Job, domain: &Domain, is_complex: bool) -> Result<bool> {
    let Some((space, f)) = modulus(domain) else { return Ok(false) };
    note!(job.trace, "field-if-irreducible", modulus = space.dense(f));
    let [c, b, a] = f.coefficients() else {
        match is_complex {
            true => note!(job.trace, "irreducible-over-complexes", degree = f.degree()),
            false => note!(job.trace, "irreducible-over-reals", degree = f.degree()),
        }
        return Ok(f.degree() == 1);
    };
    if is_complex {
        note!(job.trace, "irreducible-over-complexes", degree = 2);
        return Ok(false);
    }
    let discriminant = b.times(b).minus(&a.times(c).times(&4.into()));
    note!(job.trace, "real-quadratic-test", discriminant = ask(space.scalar(&discriminant)));
    Ok(discriminant.compare(&Scalar::ZERO).is_lt())
}

fn is_exact_field(job: &mut Job, domain: &Domain) -> Result<bool> {
    let context = job.context;
    if !job.trace.is_on() {
        return field::is_field(domain, context);
    }
    if let Some((space, f)) = modulus(domain) {
        if !field::is_field(&space.domain, context)? {
            note!(job.trace, "coefficients-are-no-field");
            return is_exact_field(job, &space.domain);
        }
        note!(job.trace, "field-if-irreducible", modulus = space.dense(f));
        let (f, choice) = (space.ring(context).sparse(f.clone(), 0), job.choice.of_part());
        let part = &mut Job { context, choice, ring: None, trace: job.trace, notes: job.notes };
        return match factoring::is_irreducible(part, &space, &f, &Question { over_integers: false, primes: Vec::new() })
        {
            Err(error) if error.kind() == ErrorKind::Limit => {
                beyond_hand(words!("by-factoring"), job.trace);
                field::is_field(domain, context)
            }
            verdict => Ok(verdict? == true.into()),
        };
    }
    if domain.is_residues() && domain.characteristic() > 1 {
        let (is_prime, verdict) = sieve::verdict(&domain.characteristic(), context)?;
        note!(job.trace, "field-if-prime");
        step!(job.trace, "m = {}", domain.characteristic(); verdict);
        return Ok(is_prime);
    }
    let is_field = field::is_field(domain, context)?;
    if is_field {
        note!(job.trace, "numbers-have-inverses");
    } else if domain.is_residues() {
        note!(job.trace, "field-if-prime");
    } else {
        note!(job.trace, "no-inverse-so-no-field", witness = 2);
    }
    Ok(is_field)
}

/// The norm or else the trace, over the ring that the domain extends.
pub fn norm_or_trace(job: &mut Job, domain: &Domain, element: &Scalar, is_norm: bool) -> Result<Value> {
    let (context, below) = (job.context, domain.subring().unwrap_or(domain));
    if job.trace.is_on() && domain.surds().is_some_and(|field| field.radicands().len() <= MAX_WRITTEN_ROOTS) {
        let conjugates = conjugates(domain.surds().map_or(&[], |field| field.radicands()), element);
        let combine = if is_norm { Scalar::times } else { Scalar::plus };
        let result = Value::Number(conjugates[1..].iter().fold(element.clone(), |all, next| combine(&all, next)));
        let written = series(&conjugates, if is_norm { "·" } else { " + " }, |conjugate| {
            formula!("({})", Value::Number(conjugate.clone()))
        });
        note!(job.trace, "conjugates-change-signs");
        step!(job.trace, "{} = {}", written, ask(&result); "of-the-conjugates", is_norm);
        return Ok(result);
    }
    let result = if is_norm { field::norm(domain, element, context) } else { field::trace(domain, element) };
    let result = Value::element(below, result?);
    if domain.subring().is_none() {
        note!(job.trace, "own-norm-and-trace");
    } else if super::rings::explain(domain, element, if is_norm { "determinant" } else { "trace" }, context, job.trace)?
    {
        step!(job.trace, if is_norm { "det = {}" } else { "tr = {}" }, ask(&result));
    } else {
        beyond_hand(words!("by-minimal-polynomial"), job.trace);
    }
    Ok(result)
}

/// The images of a number under each choice of signs for the roots of these independent radicands.
fn conjugates(radicands: &[Integer], number: &Scalar) -> Vec<Scalar> {
    let root = |radicand: &Integer| Scalar::from(Surd::new(vec![(radicand.clone(), 1.into())]));
    // The radicand of the product of each subset of the roots, at the index whose bits name the subset.
    let mut products = vec![Integer::from(1)];
    for radicand in radicands {
        let times = |other: &Integer| Surd::of(&root(other).times(&root(radicand))).terms()[0].0.clone();
        products.extend(products.iter().map(times).collect::<Vec<_>>());
    }
    let conjugate = |flipped: usize| {
        let term = |(radicand, rational): &(Integer, Rational)| {
            let subset = products.iter().position(|product| product == radicand).unwrap_or(0);
            (
                radicand.clone(),
                if (subset & flipped).count_ones() % 2 == 1 { -rational.clone() } else { rational.clone() },
            )
        };
        Surd::new(Surd::of(number).terms().iter().map(term).collect()).into()
    };
    (0..products.len()).map(conjugate).collect()
}
