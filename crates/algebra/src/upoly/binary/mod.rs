//! GF(2)\[x\], with 64 coefficients to a word.
//! Source: for the gcd steps, a variation on Lehmer's method; Knuth, TAOCP 2, Algorithm 4.5.2L.
//! Cost: O(w) word operations on w words for each run of Euclid's steps, which gains up to 64 degrees.

mod bits;
mod division;
#[cfg(test)]
mod tests;

pub use bits::Bits;
use kernel::{Context, Error, Result};
use rug::Integer;

pub use self::division::Divisor;
use crate::ring::{Euclidean, Ring};
use crate::upoly::{NormalSteps, Univariate};

/// Shorter polynomials are not worth packing.
pub const PACKED_LENGTH: usize = 12;
/// Runs of steps on the leading words stay ahead of the half-gcd up to here.
const HALF_GCD_LENGTH: usize = 6000;

/// Evaluates the body on polynomials of a `DenseRing<R>`, packed if that is over GF(2). It is given their ring,
/// references to them, and the way back.
macro_rules! packed_if_binary {
    ($dense:expr, $polynomials:expr, |$ring:ident, $pattern:pat_param, $unpack:ident| $body:expr) => {{
        use $crate::upoly::binary::{BinaryPolynomials, Bits, PACKED_LENGTH};
        let (dense, polynomials) = ($dense, $polynomials);
        if dense.base.is_binary() && polynomials.iter().all(|f| f.len() >= PACKED_LENGTH) {
            let packed = polynomials.map(|f| Bits::pack(&dense.base, f.coefficients()));
            let ($ring, $pattern, $unpack) = (&BinaryPolynomials, packed.each_ref(), |f: Bits| f.unpack(dense));
            $body
        } else {
            let ($ring, $pattern, $unpack) = (dense, polynomials, std::convert::identity::<Dense<R::Element>>);
            $body
        }
    }};
}

pub(crate) use packed_if_binary;

/// GF(2)\[x\].
#[derive(Clone, Copy, Debug)]
pub struct BinaryPolynomials;

impl Ring for BinaryPolynomials {
    type Element = Bits;

    fn zero(&self) -> Bits {
        Bits::default()
    }

    fn is_zero(&self, f: &Bits) -> bool {
        f.words().is_empty()
    }

    fn integer(&self, n: &Integer) -> Bits {
        Bits::new(vec![n.is_odd().into()])
    }

    fn characteristic(&self) -> Integer {
        2.into()
    }

    fn negate(&self, f: &Bits) -> Bits {
        f.clone()
    }

    fn try_add(&self, f: &Bits, g: &Bits, _: &Context) -> Result<Bits> {
        Ok(f.plus(g))
    }

    fn try_add_assign(&self, target: &mut Bits, f: &Bits, context: &Context) -> Result<()> {
        self.add_shifted(target, f, 0, context)
    }

    fn try_multiply(&self, f: &Bits, g: &Bits, context: &Context) -> Result<Bits> {
        f.product(g, context)
    }

    fn try_add_product(&self, target: &mut Bits, f: &Bits, g: &Bits, context: &Context) -> Result<()> {
        target.add_product(f, g, context)
    }

    fn try_inverse(&self, f: &Bits, _: &Context) -> Result<Option<Bits>> {
        Ok((f.length() == 1).then(|| f.clone()))
    }
}

impl Euclidean for BinaryPolynomials {
    fn divide_with_remainder(&self, f: &Bits, g: &Bits, context: &Context) -> Result<(Bits, Bits)> {
        self.divide_owned(f.clone(), g, context).map(Into::into)
    }

    fn normalizing_unit(&self, _: &Bits, _: &Context) -> Result<Bits> {
        Ok(self.one())
    }
}

impl Univariate for BinaryPolynomials {
    type Modulus = Divisor;

    fn length(&self, f: &Bits) -> usize {
        f.length()
    }

    fn split(&self, mut f: Bits, place: usize) -> [Bits; 2] {
        let high = f.split_off(place);
        [f, high]
    }

    fn add_shifted(&self, target: &mut Bits, f: &Bits, place: usize, _: &Context) -> Result<()> {
        target.add_shifted(f, place);
        Ok(())
    }

    fn divide_owned(&self, f: Bits, g: &Bits, context: &Context) -> Result<[Bits; 2]> {
        if self.is_zero(g) { Err(Error::division_by_zero()) } else { division::divide(f, g, context) }
    }

    fn half_gcd_length(&self) -> usize {
        HALF_GCD_LENGTH
    }

    fn prepare(&self, modulus: &Bits, context: &Context) -> Result<Divisor> {
        if self.is_zero(modulus) { Err(Error::division_by_zero()) } else { Divisor::new(modulus.clone(), context) }
    }

    fn reduce(&self, f: Bits, modulus: &Divisor, context: &Context) -> Result<Bits> {
        modulus.reduce(f, context)
    }

    /// Lehmer's way: the steps that the leading 128 bits decide, of any degree, make a matrix of single words.
    fn normal_run(&self, pair: &mut [Bits; 2], columns: &mut [[Bits; 2]], stop: usize) -> Option<NormalSteps<Bits>> {
        let shift = pair[0].length().max(pair[1].length()).saturating_sub(128);
        let mut tops = pair.each_ref().map(|f| u128::from(f.word_at(shift + 64)) << 64 | u128::from(f.word_at(shift)));
        let length = |top: u128| (u128::BITS - top.leading_zeros()) as usize;
        let floor = stop.saturating_sub(shift).max(length(tops[0] | tops[1]).saturating_sub(64));
        let (mut rows, mut count) = ([[1u64, 0], [0, 1]], 0);
        while length(tops[1]) > floor {
            while let Some(gap) = length(tops[0]).checked_sub(length(tops[1])) {
                tops[0] ^= tops[1] << gap;
                rows[0] = [rows[0][0] ^ rows[1][0] << gap, rows[0][1] ^ rows[1][1] << gap];
            }
            (tops, rows, count) = ([tops[1], tops[0]], [rows[1], rows[0]], count + 1);
        }
        if count == 0 {
            return None;
        }
        for column in columns.iter_mut().chain([pair]) {
            *column = rows.map(|row| Bits::combination(row, column));
        }
        Some(NormalSteps { count, earlier: self.one(), last: self.one() })
    }
}
