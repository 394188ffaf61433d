//! Elliptic curves and their points as values.

use std::cmp::Ordering;
use std::sync::Arc;

use algebra::elliptic::{Curve, Point};

use super::Equation;
use crate::prelude::*;

/// Any point but the one at infinity, which all curves share.
#[derive(Clone, Debug, PartialEq)]
pub struct CurvePoint {
    pub curve: Arc<Curve>,
    pub coordinates: [Scalar; 2],
}

impl CurvePoint {
    /// The coordinates as elements of their ring.
    pub fn pair(&self) -> [Value; 2] {
        self.coordinates.clone().map(|coordinate| Value::element(&self.curve.ring, coordinate))
    }
}

/// The equation of a curve, in x and y unless its ring has taken those names.
pub fn curve_equation(curve: &Curve) -> Equation {
    let (bare, context) = (Space::new(curve.ring.clone(), []), Context::default());
    let names = [bare.free_name(&["x", "u"], "x"), bare.free_name(&["y", "v"], "y")];
    let (space, [a1, a2, a3, a4, a6]) = (Space::new(curve.ring.clone(), names), curve.coefficients.clone());
    let side = |terms: Vec<([u64; 2], Scalar)>| {
        space.value(space.ring(&context).polynomial(terms.into_iter().map(|(exponents, c)| (exponents.to_vec(), c))))
    };
    Equation {
        left: side(vec![([0, 2], Scalar::ONE), ([1, 1], a1), ([0, 1], a3)]),
        right: side(vec![([3, 0], Scalar::ONE), ([2, 0], a2), ([1, 0], a4), ([0, 0], a6)]),
        modulus: None,
        is_test: false,
    }
}

fn ring_name(ring: &Domain) -> Value {
    Structure::Domain(ring.clone()).into()
}

/// Why an equation whose discriminant is no unit is no elliptic curve.
fn singularity(curve: &Curve, is_field: bool, context: &Context) -> Result<Error> {
    let (invariants, ring) = (curve.invariants(), &curve.ring);
    let equation = crate::render::Printer::new(crate::render::Notation::Plain).weierstrass(curve);
    if !invariants.discriminant.is_zero() {
        let (discriminant, modulus) = (Integers.typed(&invariants.discriminant), ring.characteristic());
        let factor = Integer::from(discriminant.gcd_ref(&modulus));
        return Ok(error!(Undefined, "curve-singular-modulo", equation, discriminant, modulus, factor));
    }
    let error = error!(Undefined, "curve-singular", equation, ring = ring_name(ring));
    let Some(pair) = is_field.then(|| curve.singular_point(context)).transpose()?.flatten() else { return Ok(error) };
    let point = Value::tuple(pair.map(|coordinate| super::lift(&Value::element(ring, coordinate), context)));
    Ok(error.with_hint(message!("hint-singular-point", is_cusp = invariants.c4.is_zero(), point)))
}

impl Value {
    pub const INFINITY: Self = Self::Point(None);

    /// Refuses a singular equation, and a ring that is neither a field nor Z/n.
    pub fn curve(curve: Curve, context: &Context) -> Result<Self> {
        let ring = &curve.ring;
        if !ring.is_residues() && !field::is_field(ring, context)? || ring.characteristic() == 1 {
            return Err(error!(Argument, "curve-ring", ring = ring_name(ring)));
        }
        match ring.try_inverse(&curve.invariants().discriminant, context)? {
            Some(_) => Ok(Self::Curve(Arc::new(curve))),
            None => Err(singularity(&curve, field::is_field(ring, context)?, context)?),
        }
    }

    pub fn point(curve: &Arc<Curve>, point: Point) -> Self {
        Self::Point(point.map(|coordinates| Arc::new(CurvePoint { curve: Arc::clone(curve), coordinates })))
    }

    pub fn is_point(&self) -> bool {
        matches!(self, Self::Point(_))
    }

    pub fn as_finite_point(&self) -> Option<&CurvePoint> {
        if let Self::Point(point) = self { point.as_deref() } else { None }
    }

    /// `None` for anything but a point with coordinates.
    pub fn coordinates(&self) -> Point {
        self.as_finite_point().map(|point| point.coordinates.clone())
    }

    /// Whether it has the form `(x, y)` of a point.
    pub fn is_pair(&self) -> bool {
        let is_entry = |item: &Self| item.coefficients().is_some() || item.is_exact_number();
        matches!(self, Self::Tuple(items) if items.len() == 2 && items.iter().all(is_entry))
    }

    /// A constant that lies in the ring, or maps into it.
    pub fn element_of(&self, ring: &Domain, context: &Context) -> Result<Scalar> {
        let outside = || error!(Argument, "not-in-curve-ring", value = self, ring = ring_name(ring));
        if self.coefficients().is_none() || Space::common(ring, [self]).is_ok_and(|space| space.domain != *ring) {
            return Err(outside());
        }
        self.mapped_into(ring, context)?.as_constant().cloned().ok_or_else(outside)
    }

    /// The point of this curve that a pair stands for, or a point of the same equation over a smaller ring.
    pub fn on_curve(&self, curve: &Arc<Curve>, context: &Context) -> Result<Self> {
        let ring = &curve.ring;
        let pair = match (self, self.as_list()) {
            (Self::Point(None), _) => return Ok(self.clone()),
            (Self::Point(Some(point)), _) if point.curve == *curve => return Ok(self.clone()),
            (Self::Point(Some(point)), _) => point.pair(),
            (_, Some([x, y])) => [x.clone(), y.clone()],
            _ => return Err(error!(Argument, "point-needs-pair", kind = self.kind())),
        };
        let coordinates = [pair[0].element_of(ring, context)?, pair[1].element_of(ring, context)?];
        let sides = [curve.left_side(&coordinates), curve.right_side(&coordinates[0])];
        if sides[0] == sides[1] {
            return Ok(Self::point(curve, Some(coordinates)));
        }
        let name = |scalar: Scalar| super::lift(&Self::element(ring, scalar), context);
        let ([left, right], point) = (sides.map(name), Self::tuple(pair.map(|part| super::lift(&part, context))));
        let equation = crate::render::Printer::new(crate::render::Notation::Plain).weierstrass(curve);
        let error = error!(Undefined, "point-off-curve", point, equation, ring = ring_name(ring), left, right);
        // A square root in a large field would hold up each test of membership.
        if !ring.is_finite() || ring.size().significant_bits() > u64::BITS || !field::is_field(ring, context)? {
            return Err(error);
        }
        let points = Vec::from_iter(
            curve.points_at(&coordinates[0], context)?.into_iter().map(|p| Self::tuple(p.map(name)).to_string()),
        );
        Err(error.with_hint(message!("hint-points-at", count = points.len(), points = points.join(", "))))
    }

    /// The curves and points in it over another ring: modulo a prime, or over a larger field.
    pub fn curves_over(&self, ring: &Domain, context: &Context) -> Result<Self> {
        let each =
            |items: &[Self]| items.iter().map(|item| item.curves_over(ring, context)).collect::<Result<Vec<_>>>();
        let image = |from: &Domain, scalar: &Scalar| {
            if from.is_finite() && !ring.is_finite() {
                return Err(error!(Argument, "residues-do-not-map"));
            }
            let element = Self::element(from, scalar.clone());
            let is_quotient =
                from.is_residues() && ring.is_finite() && from.characteristic().is_divisible(&ring.characteristic());
            if is_quotient { super::lift(&element, context) } else { element }.element_of(ring, context)
        };
        match self {
            Self::Curve(curve) if curve.ring != *ring => {
                let [a1, a2, a3, a4, a6] = curve.coefficients.each_ref().map(|a| image(&curve.ring, a));
                Self::curve(Curve { ring: ring.clone(), coefficients: [a1?, a2?, a3?, a4?, a6?] }, context)
            }
            Self::Point(Some(point)) if point.curve.ring != *ring => {
                let Self::Curve(curve) = Self::Curve(Arc::clone(&point.curve)).curves_over(ring, context)? else {
                    unreachable!("the image of a curve is a curve")
                };
                match point.coordinates.each_ref().map(|coordinate| image(&point.curve.ring, coordinate)) {
                    [Ok(x), Ok(y)] => Ok(Self::point(&curve, Some([x, y]))),
                    // The prime divides a denominator.
                    _ if point.curve.ring == Domain::Rationals && field::is_field(ring, context)? => Ok(Self::INFINITY),
                    [Err(error), _] | [_, Err(error)] => Err(error),
                }
            }
            _ if !self.any(&mut |inner| matches!(inner, Self::Curve(_) | Self::Point(_))) => Ok(self.clone()),
            Self::List(items) => each(items).map(Self::list),
            Self::Tuple(items) => each(items).map(Self::tuple),
            Self::Set(items) => Self::set(&each(items)?, context),
            _ => Ok(self.clone()),
        }
    }

    /// With each point as the pair of its coordinates.
    pub fn points_as_pairs(&self) -> Self {
        match self {
            Self::Point(Some(point)) => Self::tuple(point.pair()),
            Self::List(items) if items.iter().any(Self::is_point) => {
                Self::list(items.iter().map(Self::points_as_pairs))
            }
            _ => self.clone(),
        }
    }

    /// The curve of these points; `None` if all are at infinity.
    pub fn common_curve<'a>(points: impl IntoIterator<Item = &'a Self>) -> Result<Option<&'a Arc<Curve>>> {
        let mut curves = points.into_iter().filter_map(Self::as_finite_point).map(|point| &point.curve);
        let first = curves.next();
        match first.zip(curves.find(|curve| Some(*curve) != first)) {
            Some((first, second)) => {
                let [first, second] = [first, second].map(|curve| Self::Curve(Arc::clone(curve)));
                Err(error!(Argument, "curves-differ", first, second))
            }
            None => Ok(first),
        }
    }

    /// One of the two is a point.
    pub(super) fn add_points(&self, other: &Self, context: &Context) -> Result<Self> {
        if let Some(stranger) = [self, other].into_iter().find(|term| !term.is_point()) {
            return Err(error!(Argument, "point-added-to-other", kind = stranger.kind()));
        }
        let Some(curve) = Self::common_curve([self, other])? else { return Ok(Self::INFINITY) };
        Ok(Self::point(curve, curve.sum(&self.coordinates(), &other.coordinates(), context)?))
    }

    /// The integer that a factor of this point stands for. A residue modulo n does, if n times the point is infinity.
    pub fn multiplier(&self, factor: &Self, context: &Context) -> Result<Integer> {
        let Some(count) = factor.as_constant().and_then(Scalar::to_integer) else {
            return Err(error!(Argument, "point-multiplier", kind = factor.kind()));
        };
        let modulus = factor.space().map_or(Integer::ZERO, |space| space.domain.characteristic());
        match self.as_finite_point() {
            Some(point) if point.curve.multiple(&self.coordinates(), &modulus, context)?.is_some() => {
                Err(error!(Argument, "point-times-residue", modulus))
            }
            _ => Ok(count.into_owned()),
        }
    }

    /// One of the two is a point.
    pub(super) fn multiply_point(&self, other: &Self, context: &Context) -> Result<Self> {
        let (point, factor) = if self.is_point() { (self, other) } else { (other, self) };
        let count = point.multiplier(factor, context)?;
        let Some(CurvePoint { curve, .. }) = point.as_finite_point() else { return Ok(Self::INFINITY) };
        Ok(Self::point(curve, curve.multiple(&point.coordinates(), &count, context)?))
    }

    /// A point equals the pair of its coordinates. On paper 0 and O are the point at infinity, and here they are not.
    pub(super) fn equals_point(&self, other: &Self, context: &Context) -> Result<bool> {
        match (self.as_finite_point(), other.as_list()) {
            _ if other.is_zero() || other.as_variable().is_some_and(|name| name.as_str() == "O") => {
                Err(error!(Argument, "point-against-zero", other))
            }
            (Some(point), Some(_)) => Self::tuple(point.pair()).equals(other, context),
            _ => Ok(self == other),
        }
    }

    /// Infinity comes first among points, and the others stand where their pairs would. One of the two is a point.
    pub(super) fn point_order(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Point(Some(p)), Self::Point(Some(q))) => {
                let sides = [p, q].map(|point| point.coordinates.iter().chain(&point.curve.coefficients));
                let [left, right] = sides;
                left.zip(right).map(|(a, b)| a.compare(b)).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }
            // It is also the order of a point that has no finite one.
            (Self::Point(None), Self::Number(_)) => Ordering::Greater,
            (Self::Number(_), Self::Point(None)) => Ordering::Less,
            (Self::Point(None), _) | (_, Self::Point(None)) => {
                (*other == Self::INFINITY).cmp(&(*self == Self::INFINITY))
            }
            _ => self.points_as_pairs().canonical_order(&other.points_as_pairs()),
        }
    }
}
