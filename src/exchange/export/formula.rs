//! Numbers and polynomials as formulas, in the spelling of some system.

use steps::prelude::*;

/// The words of a system for what stands in a formula.
pub trait Spelling {
    fn title(&self) -> &'static str;
    /// Whether the name means something else there, or cannot be typed.
    fn is_reserved(&self, name: &str) -> bool;
    /// The principal root, if there is an exact form for it. The radicand is written already.
    fn root(&self, radicand: &str, degree: u32) -> Option<String>;

    fn power_sign(&self) -> &'static str {
        "^"
    }

    fn fraction(&self, size: &Rational) -> String {
        size.to_string()
    }

    fn variable(&self, name: &Symbol) -> Result<String> {
        checked_name(self, name)
    }

    /// Of a square-free integer.
    fn square_root(&self, radicand: &Integer) -> Option<String> {
        match (*radicand < 0, radicand.clone().abs()) {
            (true, size) if size == 1 => Some("I".to_owned()),
            (is_imaginary, size) => Some(self.root(&size.to_string(), 2)? + if is_imaginary { "*I" } else { "" }),
        }
    }
}

pub fn checked_name(spelling: &(impl Spelling + ?Sized), name: &Symbol) -> Result<String> {
    match spelling.is_reserved(name.as_str()) {
        true => Err(error!(Argument, "export-bad-name", name, system = spelling.title())),
        false => Ok(name.to_string()),
    }
}

pub fn is_among(name: &str, words: &str) -> bool {
    words.split_ascii_whitespace().any(|word| word == name)
}

pub fn no_root(spelling: &dyn Spelling) -> Error {
    error!(Argument, "export-no-root", system = spelling.title())
}

/// Whether one of these signs stands outside all brackets, after the start.
fn has_outer(text: &str, signs: &str) -> bool {
    let mut depth = 0;
    text.char_indices().any(|(at, letter)| {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        depth == 0 && at > 0 && signs.contains(letter)
    })
}

/// Fit to be a factor.
pub fn factor(text: String) -> String {
    if has_outer(&text, "+-") { format!("({text})") } else { text }
}

/// Fit to be a divisor, or the base of a power.
pub fn atom(text: String) -> String {
    if has_outer(&text, "+-*/^") || text.starts_with('-') { format!("({text})") } else { text }
}

fn sum(terms: impl IntoIterator<Item = Result<String>>) -> Result<String> {
    let mut text = String::new();
    for term in terms {
        let term = term?;
        match term.strip_prefix('-') {
            _ if text.is_empty() => text = term,
            Some(size) => text.extend([" - ", size]),
            None => text.extend([" + ", &term]),
        }
    }
    Ok(if text.is_empty() { "0".to_owned() } else { text })
}

fn term(coefficient: String, factors: &[String]) -> String {
    match coefficient.as_str() {
        _ if factors.is_empty() => coefficient,
        "1" => factors.join("*"),
        "-1" => format!("-{}", factors.join("*")),
        _ => format!("{}*{}", factor(coefficient), factors.join("*")),
    }
}

fn rational(spelling: &dyn Spelling, number: &Rational) -> String {
    match () {
        () if *number.denom() == 1 => number.to_string(),
        () if *number < 0 => format!("-{}", spelling.fraction(&number.clone().abs())),
        () => spelling.fraction(number),
    }
}

/// A rational, or a sum of square roots.
pub fn number(spelling: &dyn Spelling, number: &Scalar) -> Result<String> {
    sum(Surd::of(number).terms().iter().map(|(radicand, size)| {
        let root = (*radicand != 1).then(|| spelling.square_root(radicand).ok_or_else(|| no_root(spelling)));
        Ok(term(rational(spelling, size), root.transpose()?.as_slice()))
    }))
}

/// A real radicand is positive in the normal form, so every root is the principal one.
fn radical(spelling: &dyn Spelling, form: &algebra::real::radical::Sum) -> Result<String> {
    let power = |base: String, exponent: &Rational| {
        let root = spelling.root(&base, exponent.denom().to_u32_wrapping()).ok_or_else(|| no_root(spelling))?;
        let raised =
            || format!("{}{}{}", atom(root.clone()), spelling.power_sign(), atom(exponent.numer().to_string()));
        Ok(if *exponent.numer() == 1 { root.clone() } else { raised() })
    };
    sum(form.terms().map(|(monomial, size)| {
        let primes = monomial.primes.iter().map(|(prime, exponent)| power(prime.to_string(), exponent));
        let nested = monomial.nested.iter().map(|(base, exponent)| power(radical(spelling, base)?, exponent));
        let factors = primes.chain(nested).chain(monomial.is_imaginary.then(|| Ok("I".to_owned())));
        Ok(term(rational(spelling, size), &factors.collect::<Result<Vec<_>>>()?))
    }))
}

pub type Coefficient<'a> = &'a dyn Fn(&Scalar) -> Result<String>;

/// Any number, polynomial or rational function, given the text of each coefficient.
pub fn formula(spelling: &dyn Spelling, value: &Value, coefficient: Coefficient, context: &Context) -> Result<String> {
    match value.plain() {
        Value::Radical(number) => radical(spelling, number.form()),
        Value::Fraction(fraction) => {
            let [above, below] = fraction.parts().map(|part| formula(spelling, part, coefficient, context));
            Ok(format!("{}/{}", factor(above?), atom(below?)))
        }
        Value::Polynomial(f) if f.as_constant().is_none() => {
            let names = f.space().variables.iter().map(|name| spelling.variable(name)).collect::<Result<Vec<_>>>()?;
            sum(f.terms().terms().map(|(exponents, scalar)| {
                context.poll()?;
                let powers = names.iter().zip(exponents).filter_map(|(name, exponent)| match exponent {
                    0 => None,
                    1 => Some(name.clone()),
                    _ => Some(format!("{name}{}{exponent}", spelling.power_sign())),
                });
                Ok(term(coefficient(scalar)?, &powers.collect::<Vec<_>>()))
            }))
        }
        constant => coefficient(constant.as_constant().unwrap_or(&Scalar::ZERO)),
    }
}

/// With residues as whole numbers, and generators as variables.
pub fn lifted(spelling: &dyn Spelling, value: &Value, context: &Context) -> Result<String> {
    if let Value::Fraction(fraction) = value.plain() {
        let [above, below] = fraction.parts().map(|part| lifted(spelling, part, context));
        return Ok(format!("{}/{}", factor(above?), atom(below?)));
    }
    formula(spelling, &steps::value::lift(value, context), &|scalar| number(spelling, scalar), context)
}

/// The modulus of an extension, as a polynomial in its generator.
pub fn modulus(extension: &domain::Extension) -> Value {
    Space::new(extension.ring.base().clone(), [extension.generator.clone()]).dense(extension.ring.modulus())
}

/// An element of a simple extension, as a polynomial in something that is written already.
pub fn at_root(spelling: &dyn Spelling, element: &Dense<Scalar>, root: &str) -> Result<String> {
    let powers = element.coefficients().iter().enumerate().rev().filter(|(_, scalar)| !scalar.is_zero());
    sum(powers.map(|(exponent, scalar)| {
        let power = if exponent == 1 { root.to_owned() } else { format!("{root}{}{exponent}", spelling.power_sign()) };
        Ok(term(number(spelling, scalar)?, (exponent > 0).then_some(power).as_slice()))
    }))
}

/// The extension, if the ring is a field that one generator makes from Q or from GF(p).
pub fn simple_field<'d>(domain: &'d Domain, context: &Context) -> Result<Option<&'d domain::Extension>> {
    let is_simple = |extension: &&domain::Extension| {
        *extension.ring.base() == Domain::Rationals || extension.ring.base().is_residues()
    };
    let Some(extension) = domain.extension().filter(is_simple) else { return Ok(None) };
    Ok(field::is_field(domain, context)?.then_some(extension))
}

/// The square-free numbers other than 1 whose roots stand in the coefficients.
pub fn radicands(values: &[Value], context: &Context) -> Vec<Integer> {
    let mut found = std::collections::BTreeSet::new();
    for value in values.iter().flat_map(Value::fraction_parts) {
        for scalar in steps::value::lift(&value, context).coefficients().unwrap_or_default() {
            if let Scalar::Surd(surd) = scalar {
                found.extend(
                    surd.terms().iter().map(|(radicand, _)| radicand.clone()).filter(|radicand| *radicand != 1),
                );
            }
        }
    }
    found.into_iter().collect()
}
