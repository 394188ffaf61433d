//! Closed intervals with rational ends.

use kernel::Sorting;
use rug::Rational;
use rug::ops::Pow;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interval {
    pub low: Rational,
    pub high: Rational,
}

impl Interval {
    pub fn new(low: Rational, high: Rational) -> Self {
        debug_assert!(low <= high);
        Self { low, high }
    }

    pub fn exact(value: Rational) -> Self {
        Self { low: value.clone(), high: value }
    }

    pub fn is_zero(&self) -> bool {
        self.low == 0 && self.high == 0
    }

    pub fn contains_zero(&self) -> bool {
        self.low <= 0 && self.high >= 0
    }

    pub fn middle(&self) -> Rational {
        Rational::from(&self.low + &self.high) >> 1u32
    }

    pub fn add(&self, other: &Self) -> Self {
        Self::new((&self.low + &other.low).into(), (&self.high + &other.high).into())
    }

    pub fn negate(&self) -> Self {
        Self::new(-self.high.clone(), -self.low.clone())
    }

    pub fn multiply(&self, other: &Self) -> Self {
        let mut corners =
            [(&self.low, &other.low), (&self.low, &other.high), (&self.high, &other.low), (&self.high, &other.high)]
                .map(|(a, b)| Rational::from(a * b));
        corners.order();
        let [low, _, _, high] = corners;
        Self { low, high }
    }

    /// `None` when it holds zero.
    pub fn reciprocal(&self) -> Option<Self> {
        (!self.contains_zero()).then(|| Self::new(self.high.clone().recip(), self.low.clone().recip()))
    }

    /// The real root, right to `precision` binary places. For an even degree, that of the part that is not negative.
    pub fn root(&self, degree: u32, precision: u32) -> Self {
        let below = |end: &Rational| {
            let scaled = Rational::from(end << (degree * precision));
            let root = Rational::from(scaled.clone().floor().into_numer_denom().0.root(degree));
            (root.clone().pow(degree) == scaled, root)
        };
        let bound = |end: &Rational, is_upper: bool| match below(&end.clone().abs()) {
            _ if *end < 0 && degree.is_multiple_of(2) => Rational::new(),
            (is_exact, root) if *end < 0 => -(root + u8::from(!is_exact && !is_upper)) >> precision,
            (is_exact, root) => (root + u8::from(!is_exact && is_upper)) >> precision,
        };
        Self::new(bound(&self.low, false), bound(&self.high, true))
    }

    /// Widened until its ends have about `precision` significant bits, which stops their growth.
    pub fn shortened(self, precision: u32) -> Self {
        if self.low == self.high {
            return self;
        }
        let round = |end: Rational, direction: fn(Rational) -> Rational| {
            let size = i64::from(end.numer().significant_bits()) - i64::from(end.denom().significant_bits());
            let shift = (i64::from(precision) - size) as i32;
            direction(end << shift) >> shift
        };
        Self::new(round(self.low, Rational::floor), round(self.high, Rational::ceil))
    }
}
