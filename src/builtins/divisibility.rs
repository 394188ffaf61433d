//! Units, divisors and primes in any ring.

use algebra::domain::{Domain, Kind, Scalar};
use algebra::extension::FiniteField;
use algebra::field;
use algebra::ring::{Direct, Ring};
use kernel::error::{Error, Result};
use rug::Integer;
use steps::trace::{ask, note};
use steps::value::{Space, Structure, Value};

use super::shared::{BASE, divmod};
use super::{Builtin, Call, Gives, Topic, factoring, integers, polynomials};

const SCHOOL: &[(&str, &str)] = &[("school", "long division")];

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "Whether b is a multiple of a, for integers, polynomials or elements of a ring. `a | b` is the same.",
        examples: &[("6 | 120", "true"), ("divides(2x + 2, x^2 - 1) in Z", "false"), ("x + 1 | x^2 + 1 mod 2", "true")],
        ..Builtin::new(Topic::Integers, "divides", "a, b", 2..=2, divides)
    },
    Builtin {
        summary: "The quotient of a division with remainder, as `a div b`.",
        settings: &[BASE],
        methods: SCHOOL,
        examples: &[("quo(17, 5)", "3"), ("quo(x^3 + 2, x - 1)", "x^2 + x + 1")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Integers, "quo", "a, b", 2..=3, |call| part_of_division(call, 0))
    },
    Builtin {
        summary: "The remainder of a division, as `a % b`.",
        settings: &[BASE],
        methods: SCHOOL,
        examples: &[("rem(-17, 5)", "3"), ("rem(x^3 + 2, x^2 - 1)", "x + 2")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Integers, "rem", "a, b", 2..=3, |call| part_of_division(call, 1))
    },
    Builtin {
        summary: "Whether an element or a polynomial has an inverse: in the ring in use, in a given ring, or modulo m.",
        examples: &[("isunit(5, Z/12)", "true"), ("isunit(2x + 1) mod 4", "true"), ("isunit(x + 1, x^2 - 1)", "false")],
        ..Builtin::new(Topic::FiniteRings, "isunit", "a, ring", 1..=2, is_unit)
    },
];

fn part_of_division(call: &mut Call, index: usize) -> Result<Value> {
    Ok(divmod(call)?.as_list().map_or(Value::Nothing, |pair| pair[index].clone()))
}

fn operands(call: &Call, count: usize) -> Result<()> {
    let is_operand = |value: &Value| (value.as_number().is_some() || value.as_polynomial().is_some()).then_some(());
    (0..count).try_for_each(|index| call.read(index, "a number or a polynomial", is_operand))
}

fn is_in_integers(ring: Option<&Structure>) -> bool {
    ring.map(Structure::base) == Some(&Structure::Integers)
}

fn divides(call: &mut Call) -> Result<Value> {
    operands(call, 2)?;
    let [a, b] = [0, 1].map(|index| call.arguments[index].plain().clone());
    let is_whole = call.modulus.is_none() && (!call.is_ring_asked || is_in_integers(call.ring));
    if is_whole && call.polynomial_modulus.is_none() && a.as_number().is_some() && b.as_number().is_some() {
        let (a, b) = (call.integer(0)?, call.integer(1)?);
        if call.trace.is_on() && a != 0 {
            call.on(&[(&b).into(), (&a).into()], integers::divmod)?;
        }
        return Ok(b.is_divisible(&a).into());
    }
    let domain = call.space(call.arguments)?.domain;
    let (mut a, b) = (a.mapped_into(&domain, call.context)?, b.mapped_into(&domain, call.context)?);
    if let Some(modulus) = call.polynomial_modulus {
        a = monic_gcd(call, &a, modulus)?;
    }
    is_multiple(call, &domain, &a, &b).map(Value::from)
}

/// The gcd over the field of the coefficients.
fn monic_gcd(call: &mut Call, a: &Value, b: &Value) -> Result<Value> {
    let (space, _) = call.univariate(&[a.clone(), b.clone()])?;
    let gcd = call.quietly(&[a.clone(), b.clone()], polynomials::gcd)?;
    Ok(if gcd.has_variable() { gcd } else { space.scalar(&Scalar::ONE) })
}

fn is_multiple(call: &mut Call, domain: &Domain, a: &Value, b: &Value) -> Result<bool> {
    if a.is_zero() || b.is_zero() {
        return Ok(b.is_zero());
    }
    if let Some(constant) = a.as_constant().filter(|constant| domain.inverse(constant).is_none()) {
        let coefficients = b.as_polynomial().map_or(&[][..], |f| f.terms().coefficients());
        return coefficients.iter().try_fold(true, |all, c| Ok(all && divides_element(call, domain, constant, c)?));
    }
    let (quotient, remainder) = match a.as_constant() {
        Some(_) => (b.divide(a, call.context)?, 0.into()),
        None => b.divide_with_remainder(a, call.context)?,
    };
    note!(
        call.trace,
        "Divide ${}$ by ${}$: the quotient is ${}$, and the remainder ${}$.",
        b,
        a,
        ask(&quotient),
        ask(&remainder)
    );
    if !remainder.is_zero() || quotient.is_integral() {
        return Ok(remainder.is_zero());
    }
    if call.ring.is_none() && a.is_integral() && b.is_integral() && *domain == Domain::Rationals {
        call.host.note("this is true over Q and false over Z; `in Q` or `in Z` says which is meant");
        return Ok(a.has_variable());
    }
    Ok(!is_in_integers(call.ring))
}

/// For an element with no inverse, of Z/m or of a quotient by one polynomial.
fn divides_element(call: &mut Call, domain: &Domain, a: &Scalar, b: &Scalar) -> Result<bool> {
    let Some(extension) = domain.extension() else {
        let [a, b] = [a, b].map(|residue| residue.to_integer().unwrap_or_default().into_owned());
        return Ok(b.is_divisible(&a.gcd(&domain.characteristic())));
    };
    let base = extension.ring.base();
    let space = Space::new(base.clone(), [extension.generator.clone()]);
    if *base == Domain::Integers {
        let [a, b, modulus] = [&*a.to_vector(), &*b.to_vector(), extension.ring.modulus()].map(|f| space.dense(f));
        let inverse = a.power_modulo(&(-1).into(), &modulus, call.context)?;
        return Ok(b.multiply(&inverse, call.context)?.divide_with_remainder(&modulus, call.context)?.1.is_integral());
    }
    if !field::is_field(base, call.context)? {
        return Err(Error::argument("`divides` needs a field under the generator, or a divisor that has an inverse"));
    }
    let ring = space.dense_ring();
    let common = field::gcd(base, &a.to_vector(), extension.ring.modulus(), call.context)?;
    Ok(ring.divide(b.to_vector().into_owned(), &common, call.context)?.1.is_zero())
}

fn is_unit(call: &mut Call) -> Result<Value> {
    operands(call, 1)?;
    let value = &call.arguments[0];
    let given = match call.arguments.get(1).or(call.polynomial_modulus) {
        None => None,
        Some(second) => match (second.as_ring(call.context)?, second.as_integer()) {
            (Some(ring), _) => Some(ring),
            (_, Some(modulus)) if *modulus > 1 => Some(Structure::Domain(Domain::modular(&modulus))),
            _ if second.has_variable() => {
                let gcd = monic_gcd(call, value, second)?;
                note!(
                    call.trace,
                    "It has an inverse just when its gcd with the modulus is constant. That gcd is ${}$.",
                    ask(&gcd)
                );
                return Ok((!gcd.has_variable()).into());
            }
            _ => return Err(call.expected(1, "a ring or a modulus")),
        },
    };
    let ring = given.as_ref().or(call.ring);
    let domain = given.as_ref().map_or_else(|| call.domain(), Structure::domain);
    let value = value.mapped_into(domain, call.context)?;
    if let Some(n) = value.as_number() {
        let is_sign = n.is_integer() && n.times(n) == Scalar::ONE;
        if ring.is_none() && n.is_integer() && !is_sign && !n.is_zero() {
            call.host.note("this is false over Z and true over Q; `in Z` or `in Q` says which is meant");
        }
        return Ok(if is_in_integers(ring) || ring.is_none() && n.is_integer() { is_sign } else { !n.is_zero() }.into());
    }
    let Some(f) = value.as_polynomial().filter(|_| !value.is_zero()) else { return Ok(false.into()) };
    let (domain, mut has_unit_term) = (&f.space().domain, false);
    note!(call.trace, "A unit has a constant term with an inverse, and each other coefficient has a power that is 0.");
    for (exponents, coefficient) in f.terms().terms() {
        call.context.poll()?;
        if exponents.iter().all(|&exponent| exponent == 0) {
            has_unit_term = domain.inverse(coefficient).is_some();
        } else if !is_nilpotent(domain, coefficient) {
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

/// The ring of algebraic integers, such as Z\[i\]/(i² + 1), in which the first argument is taken.
fn order_of_integers(call: &Call) -> Option<Domain> {
    let own = call.arguments[0].space().map(|space| &space.domain);
    let domain = own.or(call.ring.filter(|_| call.arguments[0].as_number().is_some()).map(Structure::domain))?;
    (domain.extension().is_some() && *domain.ground() == Domain::Integers).then(|| domain.clone())
}

/// In a field no integer is prime, so one that is asked about is taken as an integer.
fn note_field(call: &mut Call) {
    let is_number_field = |ring: &&Structure| match ring {
        Structure::Domain(domain) => domain.kind() == Kind::Algebraic && *domain.ground() != Domain::Integers,
        _ => call.is_ring_asked && matches!(ring, Structure::Reals | Structure::Complex),
    };
    if let Some(ring) = call.ring.filter(is_number_field).filter(|_| call.arguments[0].as_number().is_some()) {
        call.worked_in_ring.set(true);
        let (name, ring) = (call.builtin.name, Value::from(ring.clone()));
        call.host.note(&format!("`{name}` works in Z here, since {ring} holds the inverse of each integer but 0"));
    }
}

/// For a function whose answer on an integer changes among algebraic integers.
pub fn require_plain_integers(call: &mut Call) -> Result<()> {
    note_field(call);
    order_of_integers(call).map_or(Ok(()), |domain| {
        let (name, ring) = (call.builtin.name, Value::from(Structure::Domain(domain)));
        Err(Error::argument(format!("`{name}` cannot work in {ring}, where a prime of Z may split"))
            .with_hint(format!("`{name}(n) in Z` takes it as an integer, and `isprime` tests it in this ring")))
    })
}

/// Whether α is prime in Z\[a\]/(m), if the call is in such a ring. The quotient by α has |N(α)| = pᵏ elements,
/// and is a field just when gcd(α, m) modulo p is irreducible of degree k.
pub fn is_prime_element(call: &mut Call) -> Result<Option<bool>> {
    note_field(call);
    let Some(domain) = order_of_integers(call) else { return Ok(None) };
    let extension = domain.extension().filter(|extension| *extension.ring.base() == Domain::Integers);
    let extension = extension.ok_or_else(|| Error::argument("`isprime` cannot work in a tower over Z"))?;
    call.method(&[])?;
    let element = call.scalars(call.arguments)?.1.swap_remove(0);
    let norm = field::norm(&domain, &element, call.context)?.to_integer().unwrap_or_default().into_owned().abs();
    note!(
        call.trace,
        "The quotient of the ring by this element has as many elements as its norm says: {}.",
        ask(&norm)
    );
    if norm == 0 && !element.is_zero() {
        return Err(Error::argument("`isprime` cannot decide this for a zero divisor"));
    }
    let Ok((prime, degree)) = field::prime_power(&norm, call.context) else {
        return call.context.poll().map(|()| Some(false));
    };
    let space = Space::new(Domain::modular(&prime), [extension.generator.clone()]);
    let lifted = [&*element.to_vector(), extension.ring.modulus()].map(|f| space.over(Domain::Rationals).dense(f));
    let [f, modulus] = lifted.map(|f| space.ring(call.context).dense(&*space.embed(&f, call.context)?, 0));
    let common = field::gcd(&space.domain, &f?, &modulus?, call.context)?;
    note!(
        call.trace,
        "It is a field just when ${}$, the gcd with the modulus modulo {}, is irreducible of degree {}.",
        space.dense(&common),
        &prime,
        degree as usize
    );
    Ok(Some(common.degree() == degree as usize && field::is_irreducible(&space.domain, &common, call.context)?))
}

/// The divisors of a polynomial up to units, each as `factor` would write it.
pub fn polynomial_divisors(call: &mut Call) -> Result<Value> {
    call.method(&[])?;
    let factored = call.quietly(call.arguments, factoring::factor)?;
    let Value::Factorization(product) = &factored else { return Err(call.expected(0, "a polynomial other than 0")) };
    let is_exact = |(base, exponent): &(Value, i64)| *exponent > 0 && base.as_polynomial().is_some();
    if product.unit.is_zero() || !product.factors.iter().all(is_exact) {
        return Err(call.expected(0, "a polynomial other than 0 whose factors are exact"));
    }
    note!(call.trace, "Factor it as ${}$, and take each factor to each exponent up to its own.", ask(&factored));
    let mut divisors = match product.unit.as_integer().filter(|_| is_in_integers(call.ring)) {
        Some(content) => {
            call.quietly(&[Integer::from(&*content).into()], integers::divisors)?.as_list().unwrap_or_default().to_vec()
        }
        None => vec![Value::element(&call.space(call.arguments)?.domain, Scalar::ONE)],
    };
    let count =
        product.factors.iter().fold(divisors.len() as f64, |count, (_, exponent)| count * (*exponent as f64 + 1.0));
    call.context.check_length(count)?;
    call.context.check_bytes(count * 200.0)?;
    for (base, exponent) in &product.factors {
        for index in 0..divisors.len() * *exponent as usize {
            call.context.poll()?;
            divisors.push(divisors[index].multiply(base, call.context)?);
        }
    }
    divisors.sort_by(Value::canonical_order);
    Ok(Value::list(divisors))
}

/// How many times the polynomial g divides f.
pub fn multiplicity_of_factor(call: &mut Call) -> Result<Value> {
    let domain = call.space(call.arguments)?.domain;
    let [f, g] = [0, 1].map(|index| call.arguments[index].mapped_into(&domain, call.context));
    let (mut rest, divisor, mut count) = (f?, g?, 0);
    if rest.is_zero() || !divisor.has_variable() {
        return Err(Error::undefined("a multiplicity needs f other than 0, and a divisor that is not constant"));
    }
    note!(call.trace, "Divide by ${}$ until a remainder is not 0.", &divisor);
    loop {
        call.context.poll()?;
        let (quotient, remainder) = rest.divide_with_remainder(&divisor, call.context)?;
        note!(call.trace, "The quotient is ${}$, and the remainder ${}$.", ask(&quotient), ask(&remainder));
        if !remainder.is_zero() || is_in_integers(call.ring) && !quotient.is_integral() {
            return Ok(count.into());
        }
        (rest, count) = (quotient, count + 1);
    }
}
