//! The rings Z\[ω\] of quadratic integers, such as Z\[i\], Z\[√−5\] and Z\[(1 + √5)/2\].
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, chapters XIV and XV.
//! Cost: four integer products for a product.

mod division;
mod ideals;
mod primes;
mod units;

use std::sync::{Arc, OnceLock};

use kernel::{Context, Result};
pub use primes::{Splitting, Witness};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, Surd, SurdField};
use crate::ring::{Direct, Ring, direct_arithmetic};

/// a + b·ω as \[a, b\].
pub type Element = [Integer; 2];

/// The order of discriminant D, with ω = (t + √D)/2 for t = D mod 2, so that ω² = t·ω + ⌊D/4⌋.
#[derive(Clone, Debug)]
pub struct Order {
    /// The square-free d with D = scale²·d.
    radicand: Integer,
    scale: Integer,
    discriminant: Integer,
    /// t.
    trace: u8,
    /// ⌊D/4⌋.
    constant: Integer,
    field: Domain,
    fundamental_unit: OnceLock<Element>,
    witness: OnceLock<Option<Witness>>,
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.discriminant == other.discriminant
    }
}

/// The x, y and d of x + y·√d, for a number with just one root.
fn parts(number: &Scalar) -> Option<(Rational, Rational, Integer)> {
    let Scalar::Surd(surd) = number else { return None };
    match &surd.terms()[..] {
        [(radicand, y)] => Some((Rational::new(), y.clone(), radicand.clone())),
        [(one, x), (radicand, y)] if *one == 1 => Some((x.clone(), y.clone(), radicand.clone())),
        _ => None,
    }
}

fn whole(rational: Rational) -> Option<Integer> {
    (*rational.denom() == 1).then(|| rational.into_numer_denom().0)
}

impl Order {
    fn new(radicand: &Integer, scale: Integer) -> Self {
        let discriminant = Integer::from(scale.square_ref()) * radicand;
        let mut field = SurdField::default();
        field.adjoin_root(radicand);
        field.declared = true;
        Self {
            radicand: radicand.clone(),
            scale,
            trace: discriminant.is_odd().into(),
            constant: Integer::from(&discriminant >> 2),
            discriminant,
            field: Domain::Surds(Arc::new(field)),
            fundamental_unit: OnceLock::new(),
            witness: OnceLock::new(),
        }
    }

    /// All the integers of the field of a quadratic irrational.
    pub fn maximal(number: &Scalar) -> Option<Self> {
        parts(number).map(|(_, _, radicand)| Self::new(&radicand, (2 - u8::from(radicand.mod_u(4) == 1)).into()))
    }

    /// Z\[α\], if α is a quadratic integer.
    pub fn generated_by(number: &Scalar) -> Option<Self> {
        let (_, y, radicand) = parts(number)?;
        Self::maximal(number)?.element(number)?;
        Some(Self::new(&radicand, whole(y.abs() * 2u8)?))
    }

    /// For a number that is 0 or 1 modulo 4. `None` if it is a square.
    pub fn with_discriminant(discriminant: &Integer, context: &Context) -> Result<Option<Self>> {
        if discriminant.is_perfect_square() {
            return Ok(None);
        }
        let odd = crate::integer::factor(discriminant, context)?.into_iter().filter(|(_, exponent)| exponent % 2 == 1);
        let radicand = odd.fold(discriminant.clone().signum(), |product, (prime, _)| product * prime);
        Ok(Some(Self::new(&radicand, Integer::from(discriminant / &radicand).sqrt())))
    }

    /// The least order that holds both, if they lie in one field.
    pub fn join(&self, other: &Self) -> Option<Self> {
        (self.radicand == other.radicand).then(|| Self::new(&self.radicand, self.scale.clone().gcd(&other.scale)))
    }

    /// The field of fractions.
    pub fn field(&self) -> &Domain {
        &self.field
    }

    pub fn discriminant(&self) -> &Integer {
        &self.discriminant
    }

    pub fn is_real(&self) -> bool {
        self.radicand > 0
    }

    /// ω.
    pub fn generator(&self) -> Scalar {
        self.number(&[0.into(), 1.into()])
    }

    /// The rational coordinates of a number of the field.
    pub fn coordinates(&self, number: &Scalar) -> Option<[Rational; 2]> {
        if let Some(rational) = number.to_rational() {
            return Some([rational.into_owned(), Rational::new()]);
        }
        let (x, y, _) = parts(number).filter(|(_, _, radicand)| *radicand == self.radicand)?;
        let half = y / &self.scale;
        Some([x - half.clone() * self.trace, half * 2u8])
    }

    /// `None` for a number outside the ring.
    pub fn element(&self, number: &Scalar) -> Option<Element> {
        let [a, b] = self.coordinates(number)?;
        Some([whole(a)?, whole(b)?])
    }

    pub fn number(&self, element: &Element) -> Scalar {
        let halves = [(1.into(), self.trace_of(element)), (self.radicand.clone(), self.scale.clone() * &element[1])];
        Surd::new(halves.map(|(radicand, twice)| (radicand, Rational::from((twice, 2)))).into()).into()
    }

    pub fn conjugate(&self, [a, b]: &Element) -> Element {
        [Integer::from(b * self.trace) + a, Integer::from(-b)]
    }

    fn trace_of(&self, [a, b]: &Element) -> Integer {
        Integer::from(a * 2u8) + b * self.trace
    }

    pub fn norm(&self, [a, b]: &Element) -> Integer {
        (Integer::from(b * self.trace) + a) * a - Integer::from(b.square_ref()) * &self.constant
    }

    pub fn is_unit(&self, element: &Element) -> bool {
        self.norm(element).abs() == 1
    }

    /// a/b as a numerator over a positive integer, for b other than 0.
    pub fn fraction(&self, a: &Element, b: &Element) -> (Element, Integer) {
        let (numerator, norm) = (self.multiply(a, &self.conjugate(b)), self.norm(b));
        if norm < 0 { (self.negate(&numerator), -norm) } else { (numerator, norm) }
    }

    /// a/b, if b is not 0 and divides a.
    pub fn exact_quotient(&self, a: &Element, b: &Element) -> Option<Element> {
        let (numerator, norm) = self.fraction(a, b);
        let is_exact = norm != 0 && numerator.iter().all(|part| part.is_divisible(&norm));
        is_exact.then(|| numerator.map(|part| part.div_exact(&norm)))
    }
}

impl Ring for Order {
    type Element = Element;

    direct_arithmetic!();

    fn zero(&self) -> Element {
        Element::default()
    }

    fn is_zero(&self, a: &Element) -> bool {
        a.iter().all(|part| *part == 0)
    }

    fn integer(&self, n: &Integer) -> Element {
        [n.clone(), Integer::new()]
    }

    fn characteristic(&self) -> Integer {
        Integer::new()
    }

    fn negate(&self, a: &Element) -> Element {
        a.clone().map(|part| -part)
    }

    fn try_inverse(&self, a: &Element, _: &Context) -> Result<Option<Element>> {
        Ok(self.exact_quotient(&self.one(), a))
    }

    fn divide_exact(&self, a: &Element, b: &Element, _: &Context) -> Result<Option<Element>> {
        Ok(self.exact_quotient(a, b))
    }
}

impl Direct for Order {
    fn add(&self, [a, b]: &Element, [c, d]: &Element) -> Element {
        [(a + c).into(), (b + d).into()]
    }

    fn multiply(&self, [a, b]: &Element, [c, d]: &Element) -> Element {
        let high = Integer::from(b * d);
        [Integer::from(a * c) + &high * &self.constant, high * self.trace + a * d + b * c]
    }
}
