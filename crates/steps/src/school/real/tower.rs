//! A function of one unknown with roots in it: where its sign can change, and its exact sign at a point.
//! Source: schoolbook elimination; the test for zero is Liouville's bound, as in Burnikel, Funke, Mehlhorn, Schirra and
//! Schmitt, A Separation Bound for Real Algebraic Expressions (2001).
//! Cost: a zero takes about D times the size of the numbers in bits, for D the product of all the degrees.

use std::cmp::Ordering;

use super::point::{FIRST_BITS, Point};
use crate::prelude::*;
use crate::value::Interval;

/// Of the product of the degrees of the roots. Eliminating them gives a polynomial of this degree, in seconds.
const MAX_DEGREE: u64 = 128;

/// A variable that stands for the real root of a polynomial in the unknown and the radicals before it.
struct Radical {
    name: Symbol,
    degree: u32,
    radicand: Value,
}

/// A polynomial on whose sign it depends whether the function has a value.
enum Guard {
    NotZero(Value),
    NotNegative(Value),
}

/// A quotient of two polynomials over Q, in the unknown and in radicals.
type Quotient = [Value; 2];

pub struct Signed {
    unknown: Symbol,
    radicals: Vec<Radical>,
    /// From the inside out.
    guards: Vec<Guard>,
    quotient: Quotient,
}

/// Base-2 logarithms of a bound on all the conjugates of a number, and of a multiplier that makes it an algebraic integer.
#[derive(Clone, Copy)]
struct Height {
    size: f64,
    denominator: f64,
}

fn bits(n: &Integer) -> f64 {
    n.significant_digits::<bool>() as f64
}

impl Signed {
    pub fn new(tree: &Tree, unknown: &Symbol, context: &Context) -> Result<Self> {
        let quotient = [0.into(), 1.into()];
        let mut function = Self { unknown: unknown.clone(), radicals: Vec::new(), guards: Vec::new(), quotient };
        function.quotient = function.read(tree, context)?;
        Ok(function)
    }

    fn read(&mut self, tree: &Tree, context: &Context) -> Result<Quotient> {
        context.poll()?;
        let times = |a: &Value, b: &Value| a.multiply(b, context);
        match tree {
            Tree::Leaf(value) => self.read_leaf(value, context),
            Tree::Call(call) => self.read(&call.meaning, context),
            Tree::Either(_) => Err(error!(Argument, "two-values")),
            Tree::Negative(part) => self.read(part, context).and_then(|[a, b]| Ok([a.negate(context)?, b])),
            Tree::Sum(terms) => terms.iter().try_fold([0.into(), 1.into()], |[a, b]: Quotient, term| {
                let [c, d] = self.read(term, context)?;
                if b == d {
                    return Ok([a.add(&c, context)?, b]);
                }
                Ok([times(&a, &d)?.add(&times(&c, &b)?, context)?, times(&b, &d)?])
            }),
            Tree::Product(factors) => factors.iter().try_fold([1.into(), 1.into()], |[a, b]: Quotient, factor| {
                self.read(factor, context).and_then(|[c, d]| Ok([times(&a, &c)?, times(&b, &d)?]))
            }),
            Tree::Quotient(above, below) => {
                let ([a, b], divisor) = (self.read(above, context)?, self.read(below, context)?);
                let [d, c] = self.inverse(divisor)?;
                Ok([times(&a, &d)?, times(&b, &c)?])
            }
            Tree::Power(base, exponent) => {
                if exponent.has(&self.unknown) {
                    return Err(error!(Argument, "unknown-in-exponent", unknown = self.unknown));
                }
                let exponent = exponent.value(context)?;
                let refusal = || error!(Argument, "exponent-not-integer", kind = exponent.kind());
                let exponent = exponent.as_rational().ok_or_else(refusal)?;
                let base = self.read(base, context)?;
                let base = self.root(base, exponent.denom().to_u32().ok_or_else(refusal)?, context)?;
                let [a, b] = if *exponent < 0 { self.inverse(base)? } else { base };
                let count = exponent.numer().as_abs();
                Ok([a.power(&count, context)?, b.power(&count, context)?])
            }
            Tree::Root(radicand, degree) => {
                self.read(radicand, context).and_then(|inner| self.root(inner, *degree, context))
            }
            Tree::Absolute(part) => {
                let [a, b] = self.read(part, context)?;
                Ok([self.absolute(&a, context)?, self.absolute(&b, context)?])
            }
        }
    }

    fn read_leaf(&mut self, value: &Value, context: &Context) -> Result<Quotient> {
        let mut letters = value.space().into_iter().flat_map(|space| space.variables.iter());
        if let Some(other) = letters.find(|name| **name != self.unknown) {
            return Err(error!(Argument, "real-needs-one-unknown", unknown = self.unknown, other));
        }
        if value.as_rational().is_some() || value.as_polynomial().is_some_and(|f| f.space().domain == Domain::Rationals)
        {
            return Ok([value.plain().clone(), 1.into()]);
        }
        match Tree::of(value, context)? {
            _ if value.space().is_some_and(|space| !space.domain.is_numeric()) => {
                Err(error!(Argument, "real-needs-real-ring"))
            }
            _ if value.coefficients().is_some_and(|all| all.iter().any(|c| !Surd::of(c).is_real())) => {
                Err(error!(Argument, "real-needs-real-ring"))
            }
            Tree::Leaf(_) => Err(error!(Argument, "bad-equation-side", kind = value.kind())),
            opened => self.read(&opened, context),
        }
    }

    fn inverse(&mut self, [a, b]: Quotient) -> Result<Quotient> {
        if a.is_zero() {
            return Err(Error::division_by_zero());
        }
        self.guards.push(Guard::NotZero(a.clone()));
        Ok([b, a])
    }

    fn radical(&mut self, radicand: Value, degree: u32) -> Result<Value> {
        if let Some(known) = self.radicals.iter().find(|known| known.degree == degree && known.radicand == radicand) {
            return Ok((&known.name).into());
        }
        if self.radicals.iter().map(|known| u64::from(known.degree)).product::<u64>() * u64::from(degree) > MAX_DEGREE {
            return Err(error!(Limit, "real-radicals-limit", limit = MAX_DEGREE));
        }
        // No name that can be typed starts so.
        let name = Symbol::new(&format!("#{}", self.radicals.len()));
        self.radicals.push(Radical { name: name.clone(), degree, radicand });
        Ok(name.into())
    }

    fn absolute(&mut self, f: &Value, context: &Context) -> Result<Value> {
        match f.as_rational() {
            Some(rational) => Ok(rational.into_owned().abs().into()),
            None => self.radical(f.multiply(f, context)?, 2),
        }
    }

    /// The root of a/b is that of a·bⁿ⁻¹ over b, or over |b| for an even n.
    fn root(&mut self, [a, b]: Quotient, degree: u32, context: &Context) -> Result<Quotient> {
        if degree == 1 {
            return Ok([a, b]);
        }
        let radicand = a.multiply(&b.power(&(degree - 1).into(), context)?, context)?;
        if degree % 2 == 1 {
            return Ok([self.radical(radicand, degree)?, b]);
        }
        if radicand.as_rational().is_some_and(|rational| *rational < 0) {
            return Err(error!(Argument, "real-needs-real-ring"));
        }
        self.guards.push(Guard::NotNegative(radicand.clone()));
        Ok([self.radical(radicand, degree)?, self.absolute(&b, context)?])
    }

    /// Between two neighbours among these the function has one sign, or no value.
    pub fn critical_points(&self, context: &Context) -> Result<Vec<Point>> {
        let guards = self.guards.iter().map(|(Guard::NotZero(f) | Guard::NotNegative(f))| f);
        let mut points = Vec::new();
        for f in guards.chain(&self.quotient[..1]) {
            points.extend(Point::zeros_of(&self.eliminated(f, context)?, context)?);
        }
        Ok(points)
    }

    /// The value z of f is a zero of a monic R(x, z) = zᵏ·S(x, z). Where f is not 0 it is a zero of S, so by continuity
    /// S(x, 0) vanishes wherever f becomes 0, even if f then stays 0.
    fn eliminated(&self, f: &Value, context: &Context) -> Result<Value> {
        if self.levels(f) == 0 {
            return Ok(f.clone());
        }
        let value = Symbol::new("#");
        let names = [&value, &self.unknown].into_iter().chain(self.radicals.iter().map(|radical| &radical.name));
        let space = Space::new(Domain::Rationals, Vec::from_iter(names.cloned()));
        let ring = space.ring(context);
        let mut norm = ring.subtract(&ring.variable(0), &*space.embed(f, context)?);
        for (index, radical) in self.radicals.iter().enumerate().rev() {
            if norm.degree(index + 2) > 0 {
                let power = ring.monomial(Scalar::ONE, &[(index + 2, radical.degree.into())]);
                let relation = ring.subtract(&power, &*space.embed(&radical.radicand, context)?);
                norm = mpoly::resultant(&ring, &relation, &norm, index + 2)?;
            }
        }
        let lowest = ring.collect(&norm, 0).into_iter().min_by_key(|(exponent, _)| *exponent);
        Ok(lowest.map_or(0.into(), |(_, coefficient)| space.value(coefficient)))
    }

    /// How many of the radicals it takes to write f.
    fn levels(&self, f: &Value) -> usize {
        let occurs = |radical: &Radical| f.space().is_some_and(|space| space.index(&radical.name).is_some());
        self.radicals.iter().rposition(occurs).map_or(0, |last| last + 1)
    }

    /// `None` where it has no real value.
    pub fn sign(&self, point: &Point, context: &Context) -> Result<Option<Ordering>> {
        for guard in &self.guards {
            let is_defined = match guard {
                Guard::NotZero(f) => self.sign_of(f, point, context)?.is_ne(),
                Guard::NotNegative(f) => self.sign_of(f, point, context)?.is_ge(),
            };
            if !is_defined {
                return Ok(None);
            }
        }
        let sign = self.sign_of(&self.quotient[0], point, context)?;
        Ok(Some(if self.sign_of(&self.quotient[1], point, context)?.is_lt() { sign.reverse() } else { sign }))
    }

    fn sign_of(&self, f: &Value, point: &Point, context: &Context) -> Result<Ordering> {
        let radicals = &self.radicals[..self.levels(f)];
        if radicals.is_empty() && point.as_rational().is_none() {
            let minimal = Space::new(Domain::Rationals, [self.unknown.clone()]).integer_dense(&point.minimal);
            if f.divide_with_remainder(&minimal, context)?.1.is_zero() {
                return Ok(Ordering::Equal);
            }
        }
        let (mut bits, separation) = (FIRST_BITS, self.separation(f, radicals, point));
        loop {
            context.check_bits(4.0 * f64::from(bits))?;
            let mut values = vec![point.enclosure(bits, context)?];
            for radical in radicals {
                values.push(self.enclose(&radical.radicand, &values, bits, context)?.root(radical.degree, bits));
            }
            let Interval { low, high } = self.enclose(f, &values, bits, context)?;
            let width = Rational::from(&high - &low);
            if low.cmp0() == high.cmp0() {
                return Ok(low.cmp0());
            }
            if self::bits(width.denom()) - self::bits(width.numer()) > separation + 1.0 {
                return Ok(Ordering::Equal);
            }
            bits *= 2;
        }
    }

    /// Where each variable of f stands in a list that has the unknown first, and then the radicals.
    fn places(&self, f: &Value) -> Vec<usize> {
        let place =
            |name: &Symbol| self.radicals.iter().position(|radical| radical.name == *name).map_or(0, |at| at + 1);
        f.space().into_iter().flat_map(|space| space.variables.iter().map(place)).collect()
    }

    fn enclose(&self, f: &Value, values: &[Interval], bits: u32, context: &Context) -> Result<Interval> {
        let (places, mut sum) = (self.places(f), Interval::default());
        for (exponents, coefficient) in terms(f) {
            let mut term = Interval::exact(coefficient);
            for (&place, exponent) in places.iter().zip(exponents) {
                let mut square = values[place].clone();
                context.check_bits(exponent as f64 * self::bits(square.high.clone().abs().ceil().numer()))?;
                for bit in 0..u64::BITS - exponent.leading_zeros() {
                    context.poll()?;
                    if bit > 0 {
                        square = square.multiply(&square).shortened(2 * bits);
                    }
                    if exponent >> bit & 1 == 1 {
                        term = term.multiply(&square).shortened(2 * bits);
                    }
                }
            }
            sum = sum.add(&term);
        }
        Ok(sum)
    }

    /// If f is not 0 at the point, it is at least 2 to the minus this: a norm of an algebraic integer is at least 1.
    fn separation(&self, f: &Value, radicals: &[Radical], point: &Point) -> f64 {
        let coefficients = point.minimal.coefficients();
        let largest = coefficients.iter().map(bits).fold(0.0, f64::max);
        let mut heights = vec![Height { size: largest + 1.0, denominator: coefficients.last().map_or(0.0, bits) }];
        for radical in radicals {
            let Height { size, denominator } = self.height(&radical.radicand, &heights);
            heights.push(Height { size: size / f64::from(radical.degree), denominator });
        }
        let Height { size, denominator } = self.height(f, &heights);
        let degree =
            radicals.iter().fold(point.minimal.degree() as f64, |all, radical| all * f64::from(radical.degree));
        denominator + (degree - 1.0) * (size + denominator)
    }

    fn height(&self, f: &Value, heights: &[Height]) -> Height {
        let (places, terms) = (self.places(f), terms(f));
        let weigh = |exponents: &[u64], part: fn(Height) -> f64| {
            places.iter().zip(exponents).map(|(&place, &exponent)| exponent as f64 * part(heights[place])).sum::<f64>()
        };
        let sizes = terms.iter().map(|(exponents, c)| bits(c.numer()) + weigh(exponents, |height| height.size));
        let common = terms.iter().fold(Integer::from(1), |common, (_, c)| common.lcm(c.denom()));
        let degrees = f.as_polynomial().map(|f| f.terms().degrees()).unwrap_or_default();
        Height {
            size: sizes.fold(0.0, f64::max) + (terms.len().max(1) as f64).log2(),
            denominator: bits(&common) + weigh(&degrees, |height| height.denominator),
        }
    }
}

/// Of a polynomial over Q.
fn terms(f: &Value) -> Vec<(Vec<u64>, Rational)> {
    let rational = |c: &Scalar| c.to_rational().unwrap_or_default().into_owned();
    match f.as_polynomial() {
        Some(f) => f.terms().terms().map(|(exponents, c)| (exponents, rational(c))).collect(),
        None => f.as_number().map(|c| (Vec::new(), rational(c))).into_iter().collect(),
    }
}
