//! The representations of a number by a binary quadratic form whose discriminant Δ is no square. One of n by coprime
//! numbers makes the form equivalent to (n, B, C) for a square root B of Δ modulo 4n, and reduction decides that.
//! Source: Buell, Binary Quadratic Forms, chapters 2 to 4; Matthews (2002) for continued fractions in place of cycles.
//! Cost: factoring n, and a reduction of O(log n) steps for each root; for Δ > 0 also one period of O(√Δ·log Δ) terms.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::{DivRounding, Pow, RemRounding};
use rustc_hash::FxHashMap;

use super::transform::Product;
use super::{Irrational, Point, Transform};
use crate::congruence::roots::{common_classes, count_members, members, root_classes};
use crate::integer::{Factors, divisors_of, factor};

/// The square roots of the discriminant that are tried, for all square divisors together.
const MAX_CANDIDATES: f64 = 4e6;

/// a·x² + b·x·y + c·y².
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QuadraticForm {
    pub a: Integer,
    pub b: Integer,
    pub c: Integer,
}

impl QuadraticForm {
    pub fn discriminant(&self) -> Integer {
        self.b.clone().square() - Integer::from(&self.a * &self.c) * 4u32
    }

    pub fn at(&self, [x, y]: &Point) -> Integer {
        (Integer::from(&self.a * x) + &self.b * y) * x + y.clone().square() * &self.c
    }

    /// Without its content, and that content.
    pub fn primitive(&self) -> (Self, Integer) {
        let content = self.a.clone().gcd(&self.b).gcd(&self.c);
        let [a, b, c] = [&self.a, &self.b, &self.c].map(|coefficient| Integer::from(coefficient / &content));
        (Self { a, b, c }, content)
    }

    /// The substitution that keeps the form, for a solution of t² − Δ·u² = 4.
    pub fn automorph(&self, t: &Integer, u: &Integer) -> Transform {
        let first = (t.clone() - &self.b * u) / 2u32;
        let last = Integer::from(t - &first);
        Transform([first, -Integer::from(&self.c * u), Integer::from(&self.a * u), last])
    }

    /// Makes the substitution, and adds it to those made so far.
    fn substitute(&mut self, transform: &Transform, made: &mut Transform) {
        let [p, q, r, s] = transform.0.clone();
        let both = self.at(&[Integer::from(&p + &q), Integer::from(&r + &s)]);
        let (a, c) = (self.at(&[p, r]), self.at(&[q, s]));
        (*self, *made) = (Self { b: both - &a - &c, a, c }, made.times(transform));
    }

    /// For a positive form: the one of its class with −a < b ≤ a ≤ c, and b ≥ 0 if a = c, and the way there.
    fn reduced(mut self, context: &Context) -> Result<(Self, Transform)> {
        let mut made = Transform::identity();
        loop {
            context.poll()?;
            let shift = Integer::from(&self.a - &self.b).div_floor(Integer::from(&self.a * 2u32));
            self.substitute(&Transform::shear(shift), &mut made);
            if self.a < self.c || self.a == self.c && self.b >= 0 {
                return Ok((self, made));
            }
            self.substitute(&Transform::turn(), &mut made);
        }
    }

    /// Each s whose square divides n, with each primitive form (n/s², B, C) of this discriminant, for B modulo 2n/s².
    fn candidates(&self, n: &Integer, factors: &Factors, context: &Context) -> Result<Vec<(Integer, Self)>> {
        let (discriminant, parity) = (self.discriminant(), Integer::from(self.b.is_odd()));
        // B = 2t + parity.
        let condition = vec![(0, Integer::from(&parity - &discriminant) / 4u32), (1, parity.clone()), (2, 1.into())];
        let halves: Factors = factors.iter().map(|(prime, exponent)| (prime.clone(), exponent / 2)).collect();
        let (mut known, mut candidates, mut tried) = (FxHashMap::default(), Vec::new(), 0.0);
        for scale in divisors_of(&halves, context)? {
            let a = n / scale.clone().square();
            let mut lists = Vec::new();
            for (prime, _) in factors {
                let power = Integer::from(prime.pow(a.clone().remove_factor(prime).1));
                if !known.contains_key(&power) {
                    known.insert(power.clone(), root_classes(&condition, &power, context)?);
                }
                lists.push(known[&power].clone());
            }
            let classes = common_classes(lists, context)?;
            tried += count_members(&classes, &a.as_abs());
            if tried > MAX_CANDIDATES {
                return Err(error!(Limit, "form-classes-limit"));
            }
            for t in members(&classes, &a.as_abs(), context)? {
                context.poll()?;
                let b = t * 2u32 + &parity;
                let form = Self { c: (b.clone().square() - &discriminant) / &a / 4u32, a: a.clone(), b };
                candidates.extend((form.primitive().1 == 1).then(|| (scale.clone(), form)));
            }
        }
        Ok(candidates)
    }

    /// Modulo a prime p of the conductor the form is a multiple of a square, whose root p divides wherever it divides
    /// the value. That takes p² out of Δ and of the value, where it would give Δ many square roots to no purpose.
    fn descend(&mut self, prime: &Integer, made: &mut Transform) -> bool {
        let (discriminant, square) = (self.discriminant(), prime.clone().square());
        if !discriminant.is_divisible(&square) || (discriminant / &square).mod_u(4) > 1 {
            return false;
        }
        if self.a.is_divisible(prime) {
            self.substitute(&Transform::turn(), made);
        }
        let shift = match Integer::from(&self.a * -2).invert(prime) {
            Ok(inverse) => (inverse * &self.b).rem_euc(prime),
            Err(_) => self.c.is_odd().into(),
        };
        self.substitute(&Transform([prime.clone(), shift, 0.into(), 1.into()]), made);
        *self = self.primitive().0;
        true
    }

    /// Every point at which a primitive positive form has the value n > 0.
    pub fn definite_points(&self, n: &Integer, context: &Context) -> Result<Vec<Point>> {
        let (mut form, mut made, mut n) = (self.clone(), Transform::identity(), n.clone());
        let mut factors = factor(&n, context)?;
        for (prime, exponent) in &mut factors {
            while *exponent > 1 && form.descend(prime, &mut made) {
                context.poll()?;
                (n, *exponent) = (n / &*prime / &*prime, *exponent - 2);
            }
        }
        let (form, reduction) = form.reduced(context)?;
        let units: &[(i32, i32)] = match form.discriminant().to_i32() {
            Some(-3) => &[(2, 0), (1, 1), (-1, 1)],
            Some(-4) => &[(2, 0), (0, 1)],
            _ => &[(2, 0)],
        };
        let ways = units.iter().map(|&(t, u)| made.times(&reduction).times(&form.automorph(&t.into(), &u.into())));
        let (ways, mut points) = (Vec::from_iter(ways), Vec::new());
        let candidates = form.candidates(&n, &factors, context)?;
        let count = candidates.len();
        for (index, (scale, candidate)) in candidates.into_iter().enumerate() {
            context.report(|| message!("progress-forms", index, count));
            let (reduced, way) = candidate.reduced(context)?;
            if reduced == form {
                let point = way.adjugate().apply(&[scale, 0.into()]);
                points.extend(ways.iter().flat_map(|way| with_opposite(way.apply(&point))));
                context.check_length(points.len() as f64)?;
            }
        }
        Ok(points)
    }

    /// For a primitive form with Δ > 0 and n ≠ 0: the least automorph, and one point of each of its orbits with the
    /// value n. `None` if there is no such point.
    pub fn indefinite_points(&self, n: &Integer, context: &Context) -> Result<Option<(Transform, Vec<Point>)>> {
        // Two forms are properly equivalent if their roots reach one complete quotient after steps of like parity.
        let mut wanted: FxHashMap<_, Vec<Point>> = FxHashMap::default();
        let candidates = self.candidates(n, &factor(n, context)?, context)?;
        let count = candidates.len();
        for (index, (scale, candidate)) in candidates.into_iter().enumerate() {
            context.report(|| message!("progress-forms", index, count));
            let mut root = Irrational::root_of(&candidate);
            let terms = root.reduce(context)?;
            let point = Transform::of_terms(&terms, context)?.adjugate().apply(&[scale, 0.into()]);
            wanted.entry((root.p, root.q, terms.len() % 2)).or_default().push(point);
        }
        if wanted.is_empty() {
            return Ok(None);
        }
        let mut root = Irrational::root_of(self);
        let terms = root.reduce(context)?;
        let (start, lead) = (root.clone(), Transform::of_terms(&terms, context)?);
        let (mut product, mut count, mut points, mut bytes) = (Product::default(), 0, Vec::new(), 0.0);
        while count == 0 || count % 2 == 1 || root != start {
            if let Some(found) = wanted.remove(&(root.p.clone(), root.q.clone(), (terms.len() + count) % 2)) {
                let way = lead.times(&product.total(context)?);
                bytes += found.len() as f64 * way.bits() / 2.0;
                context.check_bytes(bytes)?;
                points.extend(found.iter().flat_map(|point| with_opposite(way.apply(point))));
            }
            product.push(&root.advance(), context)?;
            count += 1;
            context.report(|| message!("progress-period", count));
        }
        let [first, _, lower, last] = lead.times(&product.total(context)?).times(&lead.adjugate()).0;
        Ok((!points.is_empty()).then(|| (self.automorph(&(first + last).abs(), &(lower / &self.a).abs()), points)))
    }
}

fn with_opposite(point: Point) -> [Point; 2] {
    [point.clone().map(|coordinate| -coordinate), point]
}
