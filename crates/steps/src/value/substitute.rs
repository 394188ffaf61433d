//! Putting values in the place of variables.

use algebra::domain::{self, Domain, Scalar};
use algebra::mpoly::MAX_EXPONENT;
use algebra::ring::Ring;
use algebra::symbol::Symbol;
use kernel::{Context, Result};
use rug::Integer;

use super::{Equation, Polynomial, Space, Tree, Value};

impl Value {
    /// All at once, so `x = y, y = x` swaps.
    pub fn substitute(&self, images: &[(Symbol, Self)], context: &Context) -> Result<Self> {
        let each =
            |items: &[Self]| items.iter().map(|item| item.substitute(images, context)).collect::<Result<Vec<_>>>();
        if let Some(formula) = self.plain().as_tree() {
            let images: Vec<_> = images.iter().map(|(name, image)| (name.clone(), Tree::leaf(image))).collect();
            let formula = formula.substitute(&images, context)?;
            return if formula.variables().is_empty() { formula.value(context) } else { Ok(formula.into()) };
        }
        match self.plain() {
            Self::Polynomial(polynomial) => substitute(polynomial, images, context),
            Self::Fraction(fraction) => {
                let [numerator, denominator] = fraction.parts().map(|part| part.substitute(images, context));
                numerator?.divide(&denominator?, context)
            }
            Self::List(items) => each(items).map(Self::list),
            Self::Tuple(items) => each(items).map(Self::tuple),
            Self::Set(items) => Self::set(&each(items)?, context),
            Self::Ideal(items) => Ok(Self::Ideal(each(items)?.into())),
            Self::Equation(equation) => Ok(Equation {
                left: equation.left.substitute(images, context)?,
                right: equation.right.substitute(images, context)?,
                ..(**equation).clone()
            }
            .into()),
            number @ (Self::Number(_) | Self::Radical(_) | Self::Decimal(_)) => Ok(number.clone()),
            other => Err(error!(Argument, "cannot-substitute", kind = other.kind())),
        }
    }
}

fn substitute(polynomial: &Polynomial, images: &[(Symbol, Value)], context: &Context) -> Result<Value> {
    let (space, whole) = (polynomial.space(), || Value::from(polynomial.clone()));
    if images.iter().any(|(name, _)| space.domain.generator(name).is_some()) {
        return super::lift(&whole(), context).substitute(images, context);
    }
    let Some((variable, image)) = images.iter().find_map(|(name, image)| Some((space.index(name)?, image))) else {
        return Ok(whole());
    };
    if space.variables.len() == 1
        && let Some(value) = at_finite_point(polynomial, image, context)?
    {
        return Ok(value);
    }
    if let Some(value) = at_point(polynomial, images, context)? {
        return Ok(value);
    }
    if let Some(value) = in_one_variable(polynomial, image, context)? {
        return Ok(value);
    }
    let groups =
        space.ring(context).collect(polynomial.terms(), variable).into_iter().rev().map(|(exponent, coefficient)| {
            context.poll()?;
            Ok((exponent, space.value(coefficient).substitute(images, context)?))
        });
    // The image may be a whole number, which must meet the ring before it is raised to a power.
    let image = match image.plain() {
        Value::Decimal(_) => image.clone(),
        Value::Radical(_) if space.domain.is_numeric() => image.clone(),
        _ => image.mapped_into(&space.domain, context)?,
    };
    combine(&groups.collect::<Result<Vec<_>>>()?, 0, &image, &mut Vec::new(), context)
}

/// Σ coefficient·image^(exponent − offset), split in halves so that the products are balanced.
fn combine(
    groups: &[(u64, Value)],
    offset: u64,
    image: &Value,
    powers: &mut Vec<(u64, Value)>,
    context: &Context,
) -> Result<Value> {
    context.poll()?;
    let Some((lowest, coefficient)) = groups.first() else { return Ok(0.into()) };
    let mut sum = coefficient.clone();
    if groups.len() > 1 {
        let (low, high) = groups.split_at(groups.len().next_power_of_two() / 2);
        sum = combine(low, *lowest, image, powers, context)?
            .add(&combine(high, *lowest, image, powers, context)?, context)?;
    }
    let shift = lowest - offset;
    if shift == 0 {
        return Ok(sum);
    }
    if let Some((_, power)) = powers.iter().take(REMEMBERED_POWERS).find(|(exponent, _)| *exponent == shift) {
        return sum.multiply(power, context);
    }
    let power = image.power(&Integer::from(shift), context)?;
    if powers.len() < REMEMBERED_POWERS {
        powers.push((shift, power.clone()));
    }
    sum.multiply(&power, context)
}

/// A dense polynomial needs one power for each level of halving.
const REMEMBERED_POWERS: usize = 64;

/// The value at a constant of a finite ring, where nothing grows and no value need be built.
fn at_finite_point(polynomial: &Polynomial, point: &Value, context: &Context) -> Result<Option<Value>> {
    let space = polynomial.space();
    let pays = space.domain.word().is_some() || space.domain.is_finite() && polynomial.terms().degree(0) >= LONG_DEGREE;
    if !pays || point.as_constant().is_none() || Space::common(&space.domain, [point])?.domain != space.domain {
        return Ok(None);
    }
    let point = point.mapped_into(&space.domain, context)?.as_constant().cloned().unwrap_or(Scalar::ZERO);
    if let (Some(f), Some(ring), Scalar::Small(point)) = (polynomial.as_compact(), space.compact_ring(), &point) {
        return Ok(Some(space.scalar(&Scalar::Small(ring.evaluate(f, *point as u64, context)? as i64))));
    }
    let (sparse, terms) = (space.ring(context), polynomial.terms());
    if terms.degree(0) >= LONG_DEGREE
        && let Some(rest) =
            sparse.short_remainder(terms, &sparse.subtract(&sparse.variable(0), &sparse.constant(point.clone())))?
    {
        return Ok(Some(space.value(rest)));
    }
    let Some(ring) = space.domain.word() else { return Ok(Some(space.scalar(&sparse.evaluate(terms, &[point])?))) };
    let word = |scalar: &Scalar| algebra::domain::Typed::typed(ring, scalar);
    let point = word(&point);
    let mut value = 0;
    for (term, coefficient) in terms.coefficients().iter().enumerate() {
        let next = if term + 1 < terms.len() { terms.exponent(term + 1, 0) } else { 0 };
        value =
            ring.multiply(&ring.add(&value, &word(coefficient)), &ring.power(&point, terms.exponent(term, 0) - next));
    }
    Ok(Some(space.scalar(&Scalar::Small(value as i64))))
}

/// The value where each of several variables gets a rational, or an element of a finite ring, with no value built on
/// the way. High powers are left to the checks on their size.
fn at_point(polynomial: &Polynomial, images: &[(Symbol, Value)], context: &Context) -> Result<Option<Value>> {
    let (space, terms) = (polynomial.space(), polynomial.terms());
    if space.variables.len() < 2 || space.domain != Domain::Rationals && space.domain.word().is_none() {
        return Ok(None);
    }
    let coordinate = |variable: &Symbol| {
        let image = &images.iter().find(|(name, _)| name == variable)?.1;
        let is_own = image.space().is_some_and(|own| own.domain == space.domain);
        match image.as_constant().filter(|constant| constant.bits() <= SHORT_BITS)? {
            constant if is_own || space.domain == Domain::Rationals && image.as_rational().is_some() => {
                Some(constant.clone())
            }
            _ => image.as_integer().map(|n| space.domain.integer(&n)),
        }
    };
    let point = space.variables.iter().map(coordinate).collect::<Option<Vec<_>>>();
    let point = point.filter(|_| terms.degrees().iter().all(|&degree| degree <= SHORT_BITS));
    point.map(|point| Ok(space.scalar(&space.ring(context).evaluate(terms, &point)?))).transpose()
}

/// A coordinate of this many bits, to this power, takes under a millisecond.
const SHORT_BITS: u64 = 256;

/// From this degree, a value for each term costs more than the arithmetic.
const LONG_DEGREE: u64 = 32;

/// The space of the image over the polynomial's ring, if it has that ring and one variable.
fn target_space(space: &Space, image: &Value) -> Result<Option<Space>> {
    let target = Space::common(&space.domain, [image])?;
    Ok((target.domain == space.domain && target.variables.len() == 1).then_some(target))
}

/// A long polynomial at a rational number or a power of a letter, or over a finite ring at a dense polynomial, with no
/// value built on the way.
fn in_one_variable(polynomial: &Polynomial, image: &Value, context: &Context) -> Result<Option<Value>> {
    let (space, terms) = (polynomial.space(), polynomial.terms());
    if space.variables.len() > 1 || terms.degree(0) < LONG_DEGREE {
        return Ok(None);
    }
    let (degree, ring) = (terms.degree(0), space.ring(context));
    let is_dense = |terms: &algebra::mpoly::Sparse| terms.degree(0) / 4 < terms.len() as u64;
    if let Some(point) = image.as_number().filter(|point| point.is_rational())
        && space.domain == Domain::Rationals
        && is_dense(terms)
    {
        return Ok(Some(space.scalar(&ring.evaluate(terms, std::slice::from_ref(point))?)));
    }
    if let Some(inner) = image.as_polynomial().filter(|inner| inner.terms().coefficients() == [Scalar::ONE])
        && let ([_], step) = (&*inner.space().variables, inner.terms().degree(0))
        && step > 0
        && degree <= MAX_EXPONENT / step
        && let Some(target) = target_space(space, image)?
    {
        return Ok(Some(target.value(terms.clone().with_exponents(|_, exponent| exponent * step))));
    }
    // Below the characteristic, the powers of the image have no gaps.
    let fills = is_dense(terms) || terms.len() > 2 && space.domain.characteristic() > degree;
    let suits =
        |inner: &&Polynomial| inner.space().variables.len() == 1 && inner.terms().len() > 1 && is_dense(inner.terms());
    let Some(inner) = image.as_polynomial().filter(suits).filter(|_| fills && space.domain.is_finite()) else {
        return Ok(None);
    };
    let Some(target) = target_space(space, image)? else { return Ok(None) };
    let entry = size_of::<Scalar>() as f64 + f64::from(space.domain.characteristic().significant_bits()) / 8.0;
    let entries = degree as f64 * inner.terms().degree(0) as f64 * space.domain.tower_degree() as f64;
    context.check_bytes(8.0 * entries * entry)?;
    let [f, g] = [ring.dense(terms, 0)?, ring.dense(&*target.embed(image, context)?, 0)?];
    Ok(Some(target.owned_dense(domain::compose(&space.domain, &f, &g, context)?)))
}
