//! Counting irreducible polynomials, and the search for a generator of a finite field.
//! Source: Gauss's formula; Lidl and Niederreiter, Finite Fields, chapter 3.
//! Cost: a power for each divisor of the degree; factoring q − 1, then a power for each prime and candidate.

use algebra::group::Exponent;

use crate::prelude::*;
use crate::textbook::integers::orders::Group;

/// The number of monic irreducibles of a positive degree over the field with `size` elements, by Gauss's formula.
pub fn count_irreducibles(size: &Integer, degree: u64, context: &Context, trace: &mut Trace) -> Result<Integer> {
    context.check_bits(f64::from(size.significant_bits() - 1) * degree as f64)?;
    note!(trace, "count-irreducibles");
    let (mut table, mut sum) = (trace.table(&["d", "μ(d)", "q^(n/d)"]), Integer::new());
    for divisor in integer::divisors(&degree.into(), context)? {
        let sign = integer::moebius(&divisor, context)?;
        if sign != 0 || trace.is_on() {
            let power = Integers.try_power(size, &(degree / divisor.clone()), context)?;
            row!(table, &divisor, ask(sign), ask(&power));
            sum += power * sign;
        }
    }
    trace.show(table);
    let count = Integer::from(&sum / degree);
    step!(trace, "N = {}/{} = {}", sum, degree, ask(&count); "add-and-divide-by-degree");
    Ok(count)
}

/// The first element of a finite field, in printing order, whose powers are all the units.
pub fn primitive_element(field: &Domain, context: &Context, trace: &mut Trace) -> Result<Scalar> {
    let units = field.size() - 1u8;
    let primes = Exponent::of(field, context)?.factors(context)?;
    let exponents: Vec<Integer> = primes.iter().map(|(prime, _)| (&units / prime).into()).collect();
    note!(trace, "primitive-element-test", &units);
    // The powers of an element of the prime field stay in it.
    let first = if field.degree() > 1 { field.characteristic() } else { Integer::from(1) };
    let group = Group { ring: field, show: &|element| Value::element(field, element.clone()), context };
    group.generator(first, &exponents, [words!("cell-not-primitive"), words!("cell-primitive")], trace)
}

/// Shows that the powers of θ span a number field.
pub fn explain_simple(field: &Domain, simple: &field::SimpleField, trace: &mut Trace) {
    let Some(extension) = simple.domain.extension() else { return };
    let (modulus, space) = (extension.ring.modulus(), Space::new(Domain::Rationals, [Symbol::new("t")]));
    step!(trace, "θ = {}", Value::element(field, simple.element.clone()); "sum-of-generators");
    step!(trace, "m = {}", ask(space.dense(modulus)); "minimal-polynomial-of", generator = formula!("θ"));
    note!(trace, "degree-of-whole-field", degree = modulus.degree());
}
