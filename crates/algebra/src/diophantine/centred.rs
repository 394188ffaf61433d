//! An ellipse or a hyperbola as seen from its centre, and the recurrence that runs along a hyperbola.
//! Source: Gauss, Disquisitiones Arithmeticae, articles 216 to 218.
//! Cost: a step modulo the centre's denominator for each power of the automorph, until one keeps the integer points.

use kernel::{Context, Result};
use rug::ops::RemRounding;
use rug::{Integer, Rational};
use rustc_hash::FxHashMap;

use super::{Conic, Linear, Point, QuadraticForm, Transform};

/// The powers of the automorph that are tried.
const MAX_POWER: u32 = 1_000_000;

/// form(X, Y) = value, for X = scale·x − offset₁ and Y = scale·y − offset₂. The form is primitive.
#[derive(Debug)]
pub struct Centred {
    pub form: QuadraticForm,
    pub value: Rational,
    pub scale: Integer,
    pub offset: Point,
}

/// Every solution comes from exactly one of the starts, by repeating one of two maps that undo each other.
#[derive(Debug)]
pub struct Orbits {
    /// Ascending. Each is the nearest of its orbit to the centre.
    pub starts: Vec<Point>,
    pub next: [Linear; 2],
    pub previous: [Linear; 2],
    /// The power of the least automorph that `next` is.
    pub power: u32,
}

impl Centred {
    /// For a discriminant other than 0.
    pub fn of(conic: &Conic) -> Self {
        let (QuadraticForm { a, b, c }, [d, e, f]) = (&conic.form, &conic.linear.0);
        let centre = [Integer::from(c * d) * 2u32 - b * e, Integer::from(a * e) * 2u32 - b * d];
        let discriminant = conic.form.discriminant();
        let common = centre.iter().fold(discriminant.clone(), Integer::gcd) * discriminant.cmp0() as i32;
        let (scale, offset) = (discriminant / &common, centre.map(|part| part / &common));
        let height = conic.form.at(&offset) + (Integer::from(f * &scale) + d * &offset[0] + e * &offset[1]) * &scale;
        let (form, content) = conic.form.primitive();
        Self { form, value: (-height, content).into(), scale, offset }
    }

    /// (x, y), if it is whole.
    pub fn original(&self, point: &Point) -> Option<Point> {
        let scaled = [0, 1].map(|axis| Integer::from(&point[axis] + &self.offset[axis]));
        scaled.iter().all(|part| part.is_divisible(&self.scale)).then(|| scaled.map(|part| part / &self.scale))
    }

    /// For a square discriminant: two primitive factors in x and y, and their product on the conic.
    pub fn factored(&self) -> ([Linear; 2], Rational) {
        let (QuadraticForm { a, b, c }, root) = (self.form.clone(), self.form.discriminant().sqrt());
        let pairs = match a == 0 {
            true => [[b, c], [0.into(), 1.into()]],
            false => [Integer::from(&b - &root), b + root].map(|second| [Integer::from(&a * 2u32), second]),
        };
        let mut product = self.value.clone();
        let factors = pairs.map(|[p, q]| {
            let gcd = Integer::from(p.gcd_ref(&q));
            let [p, q] = [p / &gcd, q / &gcd];
            let constant = -(Integer::from(&p * &self.offset[0]) + &q * &self.offset[1]);
            let (factor, content) = Linear([p * &self.scale, q * &self.scale, constant]).primitive();
            product /= content;
            factor
        });
        (factors, product)
    }

    /// The integer solutions, from the least automorph and at least one (X, Y) of each of its orbits.
    pub fn orbits(&self, automorph: &Transform, points: Vec<Point>, context: &Context) -> Result<Option<Orbits>> {
        let residue = |point: Point| point.map(|part| part.rem_euc(&self.scale));
        let mut by_residue: FxHashMap<Point, Vec<Point>> = FxHashMap::default();
        points.into_iter().for_each(|point| by_residue.entry(residue(point.clone())).or_default().push(point));
        // x and y are whole in one class of (X, Y), so an orbit has such points if it meets the orbit of that class.
        let whole = residue(self.offset.clone().map(|part| -part));
        let small = Transform(automorph.0.clone().map(|entry| entry % &self.scale));
        let (mut class, mut power, mut met) = (whole.clone(), 0, Vec::new());
        while power == 0 || class != whole {
            context.poll()?;
            if power == MAX_POWER {
                return Err(error!(Limit, "recurrence-limit"));
            }
            met.extend(by_residue.remove(&class).map(|points| (power, points)));
            (class, power) = (residue(small.apply(&class)), power + 1);
        }
        if met.is_empty() {
            return Ok(None);
        }
        let forward = automorph.power(power, context)?;
        let count: usize = met.iter().map(|(_, points)| points.len()).sum();
        context.check_bytes(count as f64 * forward.bits() / 4.0)?;
        let (ways, mut starts) = ([forward.adjugate(), forward], Vec::new());
        for (steps, points) in met {
            let back = automorph.adjugate().power(steps, context)?;
            for point in points {
                starts.extend(self.original(&nearest(back.apply(&point), &ways, context)?));
            }
        }
        starts.sort();
        starts.dedup();
        let [previous, next] = ways.map(|way| self.in_original(way));
        Ok(Some(Orbits { starts, next, previous, power }))
    }

    /// A map of (X, Y) that keeps the class of the integer points, as one of (x, y).
    fn in_original(&self, map: Transform) -> [Linear; 2] {
        let [first, second] = map.apply(&self.offset);
        let [a, b, c, d] = map.0;
        let shift = |axis: usize, image: Integer| (&self.offset[axis] - image) / &self.scale;
        [Linear([a, b, shift(0, first)]), Linear([c, d, shift(1, second)])]
    }
}

/// The point of an orbit with the least X² + Y², which is convex along it. Of two, the greater.
fn nearest(mut point: Point, ways: &[Transform; 2], context: &Context) -> Result<Point> {
    let size = |[x, y]: &Point| x.clone().square() + y * y;
    for way in ways {
        loop {
            context.poll()?;
            let next = way.apply(&point);
            if (size(&next), &point) >= (size(&point), &next) {
                break;
            }
            point = next;
        }
    }
    Ok(point)
}
