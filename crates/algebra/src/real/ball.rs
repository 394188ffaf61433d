//! Discs in the complex plane, with integer arithmetic that never loses the true value.
//! Source: midpoint–radius arithmetic; van der Hoeven, Ball arithmetic (2009).
//! Cost: O(I(b)) bit operations for a product or a quotient with centres of b bits.

use rug::{Integer, Rational};

use super::float::ExtendedComplex;
use crate::domain::{Scalar, Surd};

/// Bits of the centre that are kept below the radius.
const RADIUS_BITS: i64 = 24;

/// The least and the greatest value that a real number may have.
pub type Bounds = (Rational, Rational);

/// The disc about `(real + imaginary·i)·2^exponent` of radius `radius·2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub real: Integer,
    pub imaginary: Integer,
    pub radius: Integer,
    pub exponent: i64,
}

pub fn bit_length(n: &Integer) -> i64 {
    n.significant_digits::<bool>() as i64
}

/// ⌊n·2^shift⌋.
fn shifted(n: &Integer, shift: i64) -> Integer {
    (n << shift as isize).into()
}

impl Ball {
    pub fn integer(n: Integer) -> Self {
        Self { real: n, ..Self::default() }
    }

    /// The disc about 0 of radius 2^exponent.
    pub fn error(exponent: i64) -> Self {
        Self { radius: 1.into(), exponent, ..Self::default() }
    }

    /// A rational or a sum of square roots, to about `places` binary places.
    pub fn number(number: &Scalar, places: u32) -> Self {
        let (real, imaginary) = Surd::of(number).parts();
        let [real, imaginary] = [real, imaginary].map(|part| {
            let (low, high) = part.enclosure(places + number.bits() as u32);
            let [low, high] = [(low << places).floor(), (high << places).ceil()].map(|end| end.into_numer_denom().0);
            (high - &low, low)
        });
        Self { real: real.1, imaginary: imaginary.1, radius: real.0 + imaginary.0, exponent: -i64::from(places) }
    }

    pub(super) fn point(value: ExtendedComplex) -> Self {
        if value.exponent == ExtendedComplex::ZERO.exponent {
            return Self::default();
        }
        let whole = |part: f64| Integer::from((part * (1u64 << 56) as f64) as i64);
        let (real, imaginary) = (whole(value.mantissa.real), whole(value.mantissa.imaginary));
        Self { real, imaginary, radius: Integer::new(), exponent: value.exponent - 56 }
    }

    pub(super) fn rough_center(&self) -> ExtendedComplex {
        let excess = (bit_length(&self.real).max(bit_length(&self.imaginary)) - 64).max(0);
        let part = |n: &Integer| if *n == 0 { 0.0 } else { shifted(n, -excess).to_f64() };
        ExtendedComplex::new(part(&self.real), part(&self.imaginary), self.exponent + excess)
    }

    pub fn center(&self) -> Self {
        Self { radius: Integer::new(), ..self.clone() }
    }

    pub fn conjugate(&self) -> Self {
        Self { imaginary: (-&self.imaginary).into(), ..self.clone() }
    }

    pub fn negate(&self) -> Self {
        Self { real: (-&self.real).into(), ..self.conjugate() }
    }

    /// The radius is below 2 to this power.
    pub fn radius_log(&self) -> i64 {
        self.exponent + bit_length(&self.radius)
    }

    /// The modulus of the centre lies between 2 to this power and 2 to two less.
    pub fn center_log(&self) -> i64 {
        self.exponent + bit_length(&self.real).max(bit_length(&self.imaginary)) + 1
    }

    /// How many leading bits are certain.
    pub fn accuracy(&self) -> i64 {
        if self.radius == 0 { i64::MAX } else { self.center_log() - 2 - self.radius_log() }
    }

    /// Whether the square around the disc holds 0.
    pub fn may_be_zero(&self) -> bool {
        self.real.cmp_abs(&self.radius).is_le() && self.imaginary.cmp_abs(&self.radius).is_le()
    }

    /// The only integer that a disc far smaller than 1 can hold, if it does.
    pub fn integer_inside(&self) -> Option<Integer> {
        let nearest = (shifted(&self.real, self.exponent + 1) + 1u8) >> 1u32;
        self.subtract(&Self::integer(nearest.clone())).may_be_zero().then_some(nearest)
    }

    /// Bounds on the real and on the imaginary part.
    pub fn bounds(&self) -> [Bounds; 2] {
        let end = |n: Integer| Rational::from(n) << self.exponent as isize;
        [&self.real, &self.imaginary].map(|part| (end((part - &self.radius).into()), end((part + &self.radius).into())))
    }

    pub(super) fn with_exponent(&self, exponent: i64) -> Self {
        let shift = self.exponent - exponent;
        // Each of the three floors loses less than a unit.
        let radius = shifted(&self.radius, shift) + if shift < 0 { 3u8 } else { 0 };
        Self { real: shifted(&self.real, shift), imaginary: shifted(&self.imaginary, shift), radius, exponent }
    }

    fn trimmed(self) -> Self {
        let excess = bit_length(&self.radius) - RADIUS_BITS;
        if excess > RADIUS_BITS { self.with_exponent(self.exponent + excess) } else { self }
    }

    fn center_bound(&self) -> Integer {
        (&*self.real.as_abs() + &*self.imaginary.as_abs()).into()
    }

    pub fn add(&self, other: &Self) -> Self {
        let (fine, coarse) = if self.exponent < other.exponent { (self, other) } else { (other, self) };
        let mut sum = coarse.with_exponent(fine.exponent);
        sum.real += &fine.real;
        sum.imaginary += &fine.imaginary;
        sum.radius += &fine.radius;
        sum.trimmed()
    }

    pub fn subtract(&self, other: &Self) -> Self {
        self.add(&other.negate())
    }

    pub fn multiply(&self, other: &Self) -> Self {
        let real = Integer::from(&self.real * &other.real) - &self.imaginary * &other.imaginary;
        let imaginary = Integer::from(&self.real * &other.imaginary) + &self.imaginary * &other.real;
        let radius = (self.center_bound() + &self.radius) * &other.radius + other.center_bound() * &self.radius;
        Self { real, imaginary, radius, exponent: self.exponent + other.exponent }.trimmed()
    }

    /// The quotient, to at most about `bits` bits. `None` when the divisor may be zero.
    pub fn divide(&self, divisor: &Self, bits: i64) -> Option<Self> {
        let least = divisor.real.clone().abs().max(divisor.imaginary.clone().abs()) - &divisor.radius;
        if least <= 0 {
            return None;
        }
        let shift = (bits + RADIUS_BITS + bit_length(&least) - bit_length(&self.center_bound())).max(0);
        let (product, norm) = if divisor.imaginary == 0 {
            (self.center(), divisor.real.clone())
        } else {
            let norm = Integer::from(divisor.real.square_ref()) + divisor.imaginary.square_ref();
            (self.center().multiply(&divisor.center().conjugate()), norm)
        };
        let [real, imaginary] = [&product.real, &product.imaginary].map(|part| shifted(part, shift) / &norm);
        let mut quotient =
            Self { real, imaginary, radius: Integer::new(), exponent: self.exponent - divisor.exponent - shift };
        // |a/b − a₀/b₀| ≤ (r_a + |a₀/b₀|·r_b)/|b|, and each division by an integer loses less than a unit.
        quotient.radius =
            (shifted(&self.radius, shift) + (quotient.center_bound() + 2u8) * &divisor.radius) / least + 3u8;
        Some(quotient.trimmed())
    }
}
