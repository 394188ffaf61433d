//! A new variable, such as u = x² or u = x/y, in which the polynomial is simpler.

use algebra::factor::WHOLE;

use super::subject::{Finding, Rewrite, Subject};
use crate::prelude::*;

/// Σ cₖ·topᵏ·bottomⁿ⁻ᵏ, for two monomials with no variable in common.
pub struct Homogeneous {
    pub top: Sparse,
    pub bottom: Sparse,
    pub coefficients: Integral,
}

impl Homogeneous {
    /// With the highest monomials that serve, or else the lowest.
    pub fn of(subject: &Subject, is_highest: bool) -> Option<Self> {
        let terms = subject.terms(&subject.f);
        let last = terms.last()?.exponents(0);
        let offset =
            |term: &Sparse| Vec::from_iter(term.exponents(0).iter().zip(&last).map(|(&a, &b)| a as i64 - b as i64));
        let gcd = |numbers: &[i64]| numbers.iter().fold(Integer::new(), |gcd, &n| gcd.gcd(&n.into())).to_i64_wrapping();
        let span = offset(&terms[0]);
        let degree = gcd(&span);
        let direction: Vec<_> = span.iter().map(|length| length / degree).collect();
        let place = |term: &Sparse| {
            let offset = offset(term);
            let place = gcd(&offset);
            offset.iter().zip(&direction).all(|(length, step)| *length == place * step).then_some(place)
        };
        let places: Vec<_> = terms.iter().map(place).collect::<Option<_>>()?;
        let stride = if is_highest { gcd(&places) } else { 1 };
        let mut coefficients = vec![Integer::new(); (degree / stride) as usize + 1];
        for (term, place) in terms.iter().zip(places) {
            coefficients[(place / stride) as usize] = term.coefficients()[0].to_integer()?.into_owned();
        }
        let monomial = |sign: i64| {
            let powers = direction.iter().map(|step| (sign * step * stride).max(0) as u64);
            subject.ring.polynomial([(powers.collect(), Scalar::ONE)])
        };
        Some(Self { top: monomial(1), bottom: monomial(-1), coefficients: WHOLE.polynomial(coefficients) })
    }

    /// Whether it is a polynomial in a variable as it stands.
    pub fn is_plain(&self) -> bool {
        self.top.total_degree() == 1 && self.bottom.is_constant()
    }
}

struct Substitution {
    name: Symbol,
    meaning: Value,
    bottom: Value,
    /// The power of `bottom` by which the polynomial is divided.
    divisor: Value,
    /// The polynomial in the new variable.
    image: Value,
}

impl Substitution {
    fn of(subject: &Subject, is_highest: bool) -> Result<Option<Self>> {
        let Some(form) = Homogeneous::of(subject, is_highest).filter(|form| !form.is_plain()) else { return Ok(None) };
        let (name, bottom) = (subject.space.free_name(&["u", "t", "w"], "u"), subject.show(&form.bottom));
        let image = Space::new(Domain::Rationals, [name.clone()]).integer_dense(&form.coefficients);
        let meaning = subject.show(&form.top).divide(&bottom, subject.context)?;
        let divisor = bottom.power(&form.coefficients.degree().into(), subject.context)?;
        Ok(Some(Self { name, meaning, bottom, divisor, image }))
    }

    fn announce(&self, subject: &Subject, trace: &mut Trace) {
        let (f, name, meaning, image) = (subject.value, &self.name, &self.meaning, ask(&self.image));
        if self.bottom.has_variable() {
            note!(trace, "divide-and-substitute", f, divisor = &self.divisor, name, meaning, image);
        } else {
            note!(trace, "substitute-new-variable", f, name, meaning, image);
        }
    }

    fn undo(&self, factor: &Value, context: &Context) -> Result<Value> {
        let degree = factor.as_polynomial().map_or(0, |factor| factor.terms().degree(0));
        let restored = factor.substitute(&[(self.name.clone(), self.meaning.clone())], context)?;
        restored.multiply(&self.bottom.power(&degree.into(), context)?, context)
    }
}

pub fn splits(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let context = subject.context;
    for is_highest in [true, false] {
        let Some(substitution) = Substitution::of(subject, is_highest)? else { continue };
        let mut work = trace.aside();
        let (unit, factors) = super::split(&substitution.image, context, &mut work)?;
        if matches!(*factors, [(_, 1)]) {
            continue;
        }
        substitution.announce(subject, trace);
        trace.append(work);
        let Substitution { name, meaning, divisor, .. } = &substitution;
        match divisor.has_variable() {
            true => note!(trace, "undo-substitution-and-multiply", name, meaning, divisor),
            false => note!(trace, "undo-substitution", name, meaning),
        }
        let restored = factors.iter().map(|(factor, exponent)| Ok((substitution.undo(factor, context)?, *exponent)));
        let factors = restored.chain([Ok((Value::Number(unit), 1))]).collect::<Result<_>>()?;
        let reason = formula!("{} = {}", name, meaning);
        return Ok(Some(Finding::Splits(Rewrite { lines: Vec::new(), factors, reason })));
    }
    Ok(None)
}

/// With the lowest monomials the substitution can be undone, so it keeps a polynomial irreducible.
pub fn stays_whole(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let Some(substitution) = Substitution::of(subject, false)? else { return Ok(None) };
    if !super::finishes(&substitution.image, subject.context)? {
        return Ok(None);
    }
    substitution.announce(subject, trace);
    super::factor_by_rules(&substitution.image, subject.context, trace)?;
    note!(trace, "irreducible-as-its-image", f = subject.value);
    Ok(Some(Finding::Irreducible))
}
