//! Complex numbers with 53 bits, for the search that comes before any proof.

use std::ops::{Add, Mul, Sub};

pub trait Float: Copy + Send + Sync + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn from_wide(wide: ExtendedComplex) -> Self;
    fn to_wide(self) -> ExtendedComplex;
    fn reciprocal(self) -> Self;
    /// |re| + |im|.
    fn size(self) -> Self;
    fn is_smaller_than(self, other: Self) -> bool;
    fn is_finite(self) -> bool;

    fn real(value: f64) -> Self {
        Self::from_wide(ExtendedComplex::new(value, 0.0, 0))
    }
}

/// Two machine numbers.
#[derive(Clone, Copy, Debug)]
pub struct Complex64 {
    pub real: f64,
    pub imaginary: f64,
}

impl Complex64 {
    fn scaled(self, exponent: i64) -> Self {
        let factor = f64::from_bits(((exponent + 1023).clamp(0, 2047) as u64) << 52);
        Self { real: self.real * factor, imaginary: self.imaginary * factor }
    }
}

impl Add for Complex64 {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { real: self.real + other.real, imaginary: self.imaginary + other.imaginary }
    }
}

impl Sub for Complex64 {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { real: self.real - other.real, imaginary: self.imaginary - other.imaginary }
    }
}

impl Mul for Complex64 {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self {
            real: self.real * other.real - self.imaginary * other.imaginary,
            imaginary: self.real * other.imaginary + self.imaginary * other.real,
        }
    }
}

impl Float for Complex64 {
    fn from_wide(wide: ExtendedComplex) -> Self {
        wide.mantissa.scaled(wide.exponent)
    }

    fn to_wide(self) -> ExtendedComplex {
        ExtendedComplex::new(self.real, self.imaginary, 0)
    }

    fn reciprocal(self) -> Self {
        let scale = (self.real * self.real + self.imaginary * self.imaginary).recip();
        Self { real: self.real * scale, imaginary: -self.imaginary * scale }
    }

    fn size(self) -> Self {
        Self::real(self.real.abs() + self.imaginary.abs())
    }

    fn is_smaller_than(self, other: Self) -> bool {
        self.size().real < other.size().real
    }

    fn is_finite(self) -> bool {
        self.size().real.is_finite()
    }

    fn real(real: f64) -> Self {
        Self { real, imaginary: 0.0 }
    }
}

/// `mantissa·2^exponent`, which cannot overflow. The mantissa's size lies in `1..2`.
#[derive(Clone, Copy, Debug)]
pub struct ExtendedComplex {
    pub mantissa: Complex64,
    pub exponent: i64,
}

impl ExtendedComplex {
    pub const ZERO: Self = Self { mantissa: Complex64 { real: 0.0, imaginary: 0.0 }, exponent: -(1 << 50) };

    pub fn new(real: f64, imaginary: f64, exponent: i64) -> Self {
        match ((real.abs() + imaginary.abs()).to_bits() >> 52 & 0x7ff) as i64 {
            0 => Self::ZERO,
            biased => Self {
                mantissa: Complex64 { real, imaginary }.scaled(1023 - biased),
                exponent: exponent + biased - 1023,
            },
        }
    }

    /// The number of modulus 2^log at this angle.
    pub fn polar(log: f64, angle: f64) -> Self {
        let modulus = (log - log.floor()).exp2();
        Self::new(modulus * angle.cos(), modulus * angle.sin(), log.floor() as i64)
    }

    /// log₂ of the modulus.
    pub fn log(self) -> f64 {
        self.mantissa.real.hypot(self.mantissa.imaginary).log2() + self.exponent as f64
    }

    fn of(mantissa: Complex64, exponent: i64) -> Self {
        Self::new(mantissa.real, mantissa.imaginary, exponent)
    }

    fn aligned(self, other: Self, operation: fn(Complex64, Complex64) -> Complex64) -> Self {
        let exponent = self.exponent.max(other.exponent);
        // Anything 2^200 times smaller is lost in any case, and subnormal numbers are slow.
        let part = |x: Self| {
            if exponent - x.exponent > 200 { Complex64::real(0.0) } else { x.mantissa.scaled(x.exponent - exponent) }
        };
        Self::of(operation(part(self), part(other)), exponent)
    }
}

impl Add for ExtendedComplex {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.aligned(other, Complex64::add)
    }
}

impl Sub for ExtendedComplex {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.aligned(other, Complex64::sub)
    }
}

impl Mul for ExtendedComplex {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::of(self.mantissa * other.mantissa, self.exponent.saturating_add(other.exponent))
    }
}

impl Float for ExtendedComplex {
    fn from_wide(wide: ExtendedComplex) -> Self {
        wide
    }

    fn to_wide(self) -> ExtendedComplex {
        self
    }

    fn reciprocal(self) -> Self {
        Self::of(self.mantissa.reciprocal(), -self.exponent)
    }

    fn size(self) -> Self {
        Self { mantissa: self.mantissa.size(), ..self }
    }

    fn is_smaller_than(self, other: Self) -> bool {
        self.exponent < other.exponent
            || self.exponent == other.exponent && self.mantissa.is_smaller_than(other.mantissa)
    }

    fn is_finite(self) -> bool {
        self.mantissa.is_finite()
    }
}
