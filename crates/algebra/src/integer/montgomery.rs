//! The quickest ring for an odd modulus: Montgomery's form up to 8 words, and GMP's division beyond.

use kernel::word::Montgomery;
use kernel::{Context, Result};
use rug::Integer;

use crate::ring::{Direct, ModularRing, Ring, direct_arithmetic};

/// A form of Z/m whose elements can be read back as numbers.
pub trait Residues: Direct {
    /// `None` unless `a` is a unit.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        Some(self.integer(&self.lift(a).invert(&self.characteristic()).ok()?))
    }

    /// The number in `0..m`.
    fn lift(&self, a: &Self::Element) -> Integer;

    fn gcd_with_modulus(&self, a: &Self::Element) -> Integer {
        self.lift(a).gcd(&self.characteristic())
    }
}

impl Residues for ModularRing {
    fn lift(&self, a: &Integer) -> Integer {
        a.clone()
    }
}

impl<const WORDS: usize> Ring for Montgomery<WORDS> {
    type Element = [u64; WORDS];

    direct_arithmetic!();

    fn zero(&self) -> [u64; WORDS] {
        [0; WORDS]
    }

    fn one(&self) -> [u64; WORDS] {
        Montgomery::one(self)
    }

    fn is_zero(&self, a: &[u64; WORDS]) -> bool {
        *a == [0; WORDS]
    }

    fn integer(&self, n: &Integer) -> [u64; WORDS] {
        Montgomery::integer(self, n)
    }

    fn characteristic(&self) -> Integer {
        self.modulus()
    }

    fn negate(&self, a: &[u64; WORDS]) -> [u64; WORDS] {
        self.subtract(&[0; WORDS], a)
    }

    fn try_inverse(&self, a: &[u64; WORDS], _: &Context) -> Result<Option<[u64; WORDS]>> {
        Ok(self.inverse(a))
    }
}

impl<const WORDS: usize> Direct for Montgomery<WORDS> {
    #[inline]
    fn add(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        Montgomery::add(self, a, b)
    }

    #[inline]
    fn subtract(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        Montgomery::subtract(self, a, b)
    }

    #[inline(always)]
    fn multiply(&self, a: &[u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
        Montgomery::multiply(self, a, b)
    }
}

impl<const WORDS: usize> Residues for Montgomery<WORDS> {
    fn lift(&self, a: &[u64; WORDS]) -> Integer {
        Montgomery::lift(self, a)
    }
}

/// Evaluates `$work` with `$ring` bound to the quickest form of Z/`$modulus`, for an odd modulus beyond a word.
macro_rules! with_residues {
    ($modulus:expr, |$ring:ident| $work:expr) => {
        $crate::integer::montgomery::with_residues!(@sizes $modulus, $ring, $work, 2 3 4 6 8)
    };
    (@sizes $modulus:expr, $ring:ident, $work:expr, $($words:literal)*) => {
        $(if $modulus.significant_digits::<u64>() <= $words {
            let $ring = &$crate::integer::Montgomery::<$words>::new($modulus);
            $work
        } else)* {
            let $ring = &$crate::ring::ModularRing::new($modulus.clone());
            $work
        }
    };
}
pub(super) use with_residues;
