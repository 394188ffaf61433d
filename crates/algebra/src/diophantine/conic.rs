//! All integer solutions of a·x² + b·x·y + c·y² + d·x + e·y + f = 0, by the kind of conic that Δ = b² − 4ac shows.
//! Source: Lagrange (1769); Gauss, Disquisitiones Arithmeticae, articles 216 to 221.
//! Cost: that of factoring one number of the size of the conic's determinant, and for a hyperbola that of Pell's equation.

use kernel::{Context, Result};
use rug::ops::DivRounding;
use rug::{Integer, Rational};

use super::{Centred, Orbits, Parabola, Point, QuadraticForm};
use crate::integer::divisors;

/// An ellipse is searched line by line if it spans no more of them than this, so that nothing need be factored.
const MAX_SEARCHED: u32 = 64;

/// Its coefficients are coprime, and the first of them that is not 0 is positive and belongs to the form.
#[derive(Clone, Debug)]
pub struct Conic {
    pub form: QuadraticForm,
    pub linear: Linear,
}

/// The coefficients of x, y and 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linear(pub [Integer; 3]);

/// x and y as polynomials in an integer k, each by its coefficients of 1, k and k².
pub type Family = [[Integer; 3]; 2];

#[derive(Debug)]
pub enum Points {
    /// Ascending.
    Finite(Vec<Point>),
    Families(Vec<Family>),
    Orbits(Orbits),
}

impl Points {
    pub const NONE: Self = Self::Finite(Vec::new());

    pub fn finite(mut points: Vec<Point>) -> Self {
        points.sort();
        points.dedup();
        Self::Finite(points)
    }

    pub fn families(mut families: Vec<Family>) -> Self {
        families.sort();
        families.dedup();
        if families.is_empty() { Self::NONE } else { Self::Families(families) }
    }
}

impl Linear {
    pub fn at(&self, [x, y]: &Point) -> Integer {
        let [p, q, r] = &self.0;
        r.clone() + p * x + q * y
    }

    /// Without its content, and that content.
    pub fn primitive(self) -> (Self, Integer) {
        let content = self.0.iter().fold(Integer::new(), Integer::gcd);
        (Self(self.0.map(|coefficient| coefficient / &content)), content)
    }

    /// The integer points at which it is 0. The first coordinate that moves rises, and starts as low as it can from 0 on.
    pub fn zeros(&self) -> Option<Family> {
        let [p, q, r] = self.clone().primitive().0.0;
        let (gcd, u, v): (Integer, Integer, Integer) = p.extended_gcd_ref(&q).into();
        if gcd != 1 {
            return None;
        }
        let (point, moving) = ([-u * &r, -v * &r], usize::from(q == 0));
        let direction = if q > 0 || q == 0 && p < 0 { [q, -p] } else { [-q, p] };
        let shift = point[moving].clone().div_floor(&direction[moving]);
        Some([0, 1].map(|axis| [point[axis].clone() - &shift * &direction[axis], direction[axis].clone(), 0.into()]))
    }

    /// Where two that are not parallel have these values.
    pub fn meet([first, second]: &[Self; 2], [u, v]: Point) -> [Rational; 2] {
        let ([a, b, c], [p, q, r]) = (&first.0, &second.0);
        let (u, v, determinant) = (u - c, v - r, Integer::from(a * q) - b * p);
        [Integer::from(&u * q) - &v * b, v * a - u * p].map(|above| Rational::from((above, &determinant)))
    }
}

/// The point, if both coordinates are whole.
fn whole(point: [Rational; 2]) -> Option<Point> {
    point.iter().all(|part| *part.denom() == 1).then(|| point.map(|part| part.into_numer_denom().0))
}

impl Conic {
    /// From the coefficients of x², x·y, y², x, y and 1. The first three are not all 0.
    pub fn new(coefficients: [Integer; 6]) -> Self {
        let sign = coefficients.iter().find(|coefficient| **coefficient != 0).map_or(1, |first| first.cmp0() as i32);
        let content = coefficients.iter().fold(Integer::new(), Integer::gcd) * sign;
        let [a, b, c, d, e, f] = coefficients.map(|coefficient| coefficient / &content);
        Self { form: QuadraticForm { a, b, c }, linear: Linear([d, e, f]) }
    }

    /// x² − d·y² = n.
    pub fn pell(d: &Integer, n: &Integer) -> Self {
        Self::new([1.into(), 0.into(), -d.clone(), 0.into(), 0.into(), -n.clone()])
    }

    /// With x and y exchanged.
    pub fn mirrored(&self) -> Self {
        let (QuadraticForm { a, b, c }, [d, e, f]) = (self.form.clone(), self.linear.0.clone());
        Self::new([c, b, a, e, d, f])
    }

    /// For a ≠ 0, the equation as (a linear expression)² = a polynomial in y, by its coefficients of 1, y and y².
    pub fn completed_square(&self) -> (Linear, [Integer; 3]) {
        let (QuadraticForm { a, b, .. }, [d, e, f]) = (&self.form, &self.linear.0);
        let four_a = Integer::from(a * 4u32);
        let rest =
            [d.clone().square() - &four_a * f, Integer::from(b * d) * 2u32 - &four_a * e, self.form.discriminant()];
        let root = Linear([Integer::from(a * 2u32), b.clone(), d.clone()]);
        // Without factoring, take out a divisor of the root whose square divides the other side.
        let content = root.clone().primitive().1;
        let common = rest.iter().fold(content.clone().square(), Integer::gcd);
        let divisor =
            if common.is_perfect_square() { common.sqrt() } else { Integer::from(2 - u32::from(content.is_odd())) };
        let square = divisor.clone().square();
        (Linear(root.0.map(|coefficient| coefficient / &divisor)), rest.map(|coefficient| coefficient / &square))
    }

    /// For an ellipse, the least and the greatest whole y of its real points. The first is the greater if there is none.
    pub fn span(&self) -> [Integer; 2] {
        let [constant, middle, leading] = self.completed_square().1;
        let (discriminant, below) = (middle.clone().square() - constant * &leading * 4u32, leading * -2);
        if discriminant < 0 {
            return [1.into(), 0.into()];
        }
        let root = discriminant.sqrt();
        [Integer::from(&middle - &root).div_ceil(&below), (middle + root).div_floor(&below)]
    }

    /// For a ≠ 0: what the completed square is at this y, and each rational x there, ascending.
    pub fn on_line(&self, y: &Integer) -> (Integer, Vec<Rational>) {
        let (root, [constant, middle, leading]) = self.completed_square();
        let square = (leading * y + middle) * y + constant;
        let mut roots = Vec::new();
        if square.is_perfect_square() {
            let (size, rest) = (square.clone().sqrt(), root.at(&[0.into(), y.clone()]));
            roots.extend([-size.clone(), size].map(|side| Rational::from((side - &rest, &root.0[0]))));
            roots.dedup();
        }
        (square, roots)
    }

    pub fn solve(&self, context: &Context) -> Result<Points> {
        let discriminant = self.form.discriminant();
        if discriminant == 0 {
            return Parabola::of(self).solve(context);
        }
        if discriminant < 0 {
            return self.on_ellipse(context).map(Points::finite);
        }
        let centred = Centred::of(self);
        if discriminant.is_perfect_square() {
            let (factors, product) = centred.factored();
            return on_product(&factors, &product, context);
        }
        if centred.value == 0 || *centred.value.denom() != 1 {
            return Ok(Points::finite(Vec::from_iter(
                centred.original(&Point::default()).filter(|_| centred.value == 0),
            )));
        }
        let Some((automorph, points)) = centred.form.indefinite_points(centred.value.numer(), context)? else {
            return Ok(Points::NONE);
        };
        Ok(centred.orbits(&automorph, points, context)?.map_or(Points::NONE, Points::Orbits))
    }

    fn on_ellipse(&self, context: &Context) -> Result<Vec<Point>> {
        for (conic, is_mirrored) in [(self.clone(), false), (self.mirrored(), true)] {
            let [first, last] = conic.span();
            if Integer::from(&last - &first) < MAX_SEARCHED {
                let lines = (0..MAX_SEARCHED).map(|step| Integer::from(&first + step)).take_while(|y| *y <= last);
                let points = lines.flat_map(|y| conic.on_line(&y).1.into_iter().map(move |x| [x, (&y).into()]));
                return Ok(points.filter_map(whole).map(|[x, y]| if is_mirrored { [y, x] } else { [x, y] }).collect());
            }
        }
        let centred = Centred::of(self);
        if *centred.value.denom() != 1 {
            return Ok(Vec::new());
        }
        let points = centred.form.definite_points(centred.value.numer(), context)?;
        Ok(points.iter().filter_map(|point| centred.original(point)).collect())
    }
}

/// Where two linear factors have this product.
fn on_product(factors: &[Linear; 2], product: &Rational, context: &Context) -> Result<Points> {
    if *product == 0 {
        return Ok(Points::families(factors.iter().filter_map(Linear::zeros).collect()));
    }
    let mut points = Vec::new();
    if *product.denom() == 1 {
        for divisor in divisors(product.numer(), context)?.into_iter().flat_map(|divisor| [-divisor.clone(), divisor]) {
            context.poll()?;
            let cofactor = Integer::from(product.numer() / &divisor);
            points.extend(whole(Linear::meet(factors, [divisor, cofactor])));
            context.check_length(points.len() as f64)?;
        }
    }
    Ok(Points::finite(points))
}
