//! The integer points of a parabola or of parallel lines, whose quadratic terms are a multiple of one square u².
//! Source: Gauss, Disquisitiones Arithmeticae, articles 219 and 220.
//! Cost: that of one quadratic congruence.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::{Conic, Family, Linear, Points, Transform};
use crate::congruence::Class;
use crate::congruence::roots::root_classes;

/// quadratic(u) = slope·v, where u and v are whole just when x and y are.
#[derive(Debug)]
pub struct Parabola {
    pub u: Linear,
    pub v: Linear,
    /// The coefficients of 1, u and u².
    pub quadratic: [Integer; 3],
    /// Not negative.
    pub slope: Integer,
    /// From (u, v) to (x, y).
    back: Transform,
}

impl Parabola {
    /// For the discriminant 0.
    pub fn of(conic: &Conic) -> Self {
        let ((form, content), [d, e, f]) = (conic.form.primitive(), &conic.linear.0);
        let (p, q) = (form.a.sqrt(), if form.b < 0 { -form.c.sqrt() } else { form.c.sqrt() });
        let (_, s, r): (Integer, Integer, Integer) = p.extended_gcd_ref(&q).into();
        // u = p·x + q·y and v = ±(s·y − r·x), with the sign that makes the slope positive.
        let slope = Integer::from(d * &q) - e * &p;
        let sign = if slope < 0 { -1 } else { 1 };
        Self {
            v: Linear([Integer::from(&r * -sign), Integer::from(&s * sign), 0.into()]),
            quadratic: [f.clone(), Integer::from(d * &s) + e * &r, content],
            slope: slope.abs(),
            back: Transform([s, Integer::from(&q * -sign), r, Integer::from(&p * sign)]),
            u: Linear([p, q, 0.into()]),
        }
    }

    /// The rational roots of the quadratic, ascending.
    pub fn roots(&self) -> Vec<Rational> {
        let [c, b, a] = &self.quadratic;
        let discriminant = b.clone().square() - Integer::from(a * c) * 4u32;
        let root = discriminant.is_perfect_square().then(|| discriminant.sqrt());
        let sides = root.into_iter().flat_map(|root| [-root.clone(), root]);
        let mut roots: Vec<_> = sides.map(|side| Rational::from((side - b, Integer::from(a * 2u32)))).collect();
        roots.dedup();
        roots
    }

    /// The line on which u has this value.
    pub fn line(&self, u: &Rational) -> Linear {
        let [p, q, _] = self.u.0.clone();
        Linear([p * u.denom(), q * u.denom(), -u.numer().clone()])
    }

    /// For a positive slope, the u that make v whole, ascending.
    pub fn classes(&self, context: &Context) -> Result<Vec<Class<Integer>>> {
        let mut classes = root_classes(&(0..).zip(self.quadratic.clone()).collect(), &self.slope, context)?;
        classes.sort_by(|a, b| a.residue.cmp(&b.residue));
        Ok(classes)
    }

    /// The points with u = residue + modulus·k. The slope divides each coefficient of the quadratic in k.
    pub fn family(&self, Class { residue, modulus }: &Class<Integer>) -> Family {
        let [c, b, a] = &self.quadratic;
        let value = (b.clone() + a * residue) * residue + c;
        let v = [value, (Integer::from(a * residue) * 2u32 + b) * modulus, modulus.clone().square() * a];
        let u = [residue.clone(), modulus.clone(), 0.into()];
        let points = [0, 1, 2].map(|power| self.back.apply(&[u[power].clone(), (&v[power] / &self.slope).into()]));
        [0, 1].map(|axis| points.each_ref().map(|point| point[axis].clone()))
    }

    pub fn solve(&self, context: &Context) -> Result<Points> {
        Ok(Points::families(match self.slope == 0 {
            true => self.roots().iter().filter_map(|root| self.line(root).zeros()).collect(),
            false => self.classes(context)?.iter().map(|class| self.family(class)).collect(),
        }))
    }
}
