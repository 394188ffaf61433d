//! Polynomials modulo a word as bare coefficients: a word each, or a bit over GF(2). A term takes three words.
//! Source: none of its own; each operation is that of the dense or the binary ring.
//! Cost: that of the operation, with no pass to convert the operands or the result.

use kernel::{Context, Result};

use super::binary::{BinaryPolynomials, Bits};
use super::product::words::BINARY_TRANSFORM_LENGTH;
use super::remainder::{self, Reducer};
use super::{Convolution, Dense, DenseRing, Univariate};
use crate::ring::{Direct, Ring, WordRing};

#[derive(Clone, Debug, PartialEq)]
pub enum Compact {
    Bits(Bits),
    Words(Dense<u64>),
}

impl Compact {
    /// The degree plus one; 0 for zero.
    pub fn length(&self) -> usize {
        match self {
            Self::Bits(f) => f.length(),
            Self::Words(f) => f.len(),
        }
    }

    pub fn coefficient(&self, degree: usize) -> u64 {
        match self {
            Self::Bits(f) => f.get(degree).into(),
            Self::Words(f) => f.coefficients().get(degree).copied().unwrap_or(0),
        }
    }

    /// Whether it has so many terms or more.
    pub fn has_terms(&self, count: usize) -> bool {
        let (words, terms): (_, fn(&u64) -> usize) = match self {
            Self::Bits(f) => (f.words(), |word| word.count_ones() as usize),
            Self::Words(f) => (f.coefficients(), |&word| (word != 0).into()),
        };
        let mut seen = 0;
        words.iter().any(|word| {
            seen += terms(word);
            seen >= count
        })
    }
}

/// Evaluates the body on two polynomials of a [`CompactRing`]. It is given their ring, and the way back.
macro_rules! in_own_ring {
    ($compact:expr, $pair:expr, |$ring:ident, $f:ident, $g:ident, $wrap:ident| $body:expr) => {
        match $pair {
            (Compact::Bits($f), Compact::Bits($g)) => {
                let ($ring, $wrap) = (&BinaryPolynomials, Compact::Bits);
                $body
            }
            (Compact::Words($f), Compact::Words($g)) => {
                let ($ring, $wrap) = (&$compact.0, Compact::Words);
                $body
            }
            _ => unreachable!("one ring has one form"),
        }
    };
}

/// (Z/m)\[x\].
pub struct CompactRing(pub(crate) DenseRing<WordRing>);

impl CompactRing {
    pub fn new(base: WordRing) -> Self {
        Self(DenseRing::new(base))
    }

    /// From residues with their degrees, all below `length`.
    pub fn polynomial(&self, length: usize, terms: impl Iterator<Item = (usize, u64)>) -> Compact {
        if self.0.base.is_binary() {
            let mut words = vec![0; length.div_ceil(64)];
            terms.for_each(|(degree, bit)| words[degree / 64] |= bit << (degree % 64));
            return Compact::Bits(Bits::new(words));
        }
        let mut words = vec![0; length];
        terms.for_each(|(degree, word)| words[degree] = word);
        Compact::Words(self.0.polynomial(words))
    }

    pub fn add(&self, f: &Compact, g: &Compact, context: &Context) -> Result<Compact> {
        in_own_ring!(self, (f, g), |ring, f, g, wrap| ring.try_add(f, g, context).map(wrap))
    }

    pub fn negate(&self, f: &Compact) -> Compact {
        match f {
            Compact::Bits(_) => f.clone(),
            Compact::Words(f) => Compact::Words(self.0.negate(f)),
        }
    }

    pub fn derivative(&self, f: &Compact) -> Compact {
        match f {
            Compact::Bits(f) => {
                Compact::Bits(Bits::new(f.words().iter().map(|word| word >> 1 & (u64::MAX / 3)).collect()))
            }
            Compact::Words(f) => Compact::Words(self.0.derivative(f)),
        }
    }

    pub fn multiply(&self, f: &Compact, g: &Compact, context: &Context) -> Result<Compact> {
        match (f, g) {
            (Compact::Bits(f), Compact::Bits(g)) if f.length().min(g.length()) >= BINARY_TRANSFORM_LENGTH => {
                let product = self.0.try_multiply(&f.unpack(&self.0), &g.unpack(&self.0), context)?;
                Ok(Compact::Bits(Bits::pack(&self.0.base, product.coefficients())))
            }
            pair => in_own_ring!(self, pair, |ring, f, g, wrap| ring.try_multiply(f, g, context).map(wrap)),
        }
    }

    /// Whether it is led by a unit.
    pub fn is_divisor(&self, g: &Compact) -> bool {
        g.length() > 0 && self.0.base.inverse(&g.coefficient(g.length() - 1)).is_some()
    }

    /// Quotient and remainder, where [`Self::is_divisor`] holds.
    pub fn divide(&self, f: &Compact, g: &Compact, context: &Context) -> Result<[Compact; 2]> {
        in_own_ring!(self, (f, g), |ring, f, g, wrap| Ok(ring.divide_owned(f.clone(), g, context)?.map(wrap)))
    }

    /// `None` unless `f` is long and `g` short, with a unit to lead it.
    pub(crate) fn short_remainder(
        &self,
        f: &Dense<u64>,
        g: &Dense<u64>,
        context: &Context,
    ) -> Result<Option<Dense<u64>>> {
        let Some(reducer) = Reducer::new(&self.0, f.len(), g, context)? else { return Ok(None) };
        let blocks = f.coefficients().chunks(remainder::BLOCK).enumerate().rev();
        let parts = blocks.map(|(index, block)| {
            ((index * remainder::BLOCK) as u64, reducer.part(|row| self.0.base.dot(block, &row[..block.len()])))
        });
        reducer.join(parts).map(Some)
    }

    pub fn evaluate(&self, f: &Compact, point: u64, context: &Context) -> Result<u64> {
        match f {
            Compact::Bits(_) if point == 0 => Ok(f.coefficient(0)),
            Compact::Bits(f) => Ok((f.words().iter().fold(0, |sum, word| sum ^ word).count_ones() & 1).into()),
            Compact::Words(f) => {
                match self.short_remainder(f, &self.0.polynomial(vec![self.0.base.negate(&point), 1]), context)? {
                    Some(rest) => Ok(self.0.leading(&rest)),
                    None => self.0.evaluate(f, &point, context),
                }
            }
        }
    }
}
