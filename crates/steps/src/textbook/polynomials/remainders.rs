//! One division after another, by the rule of each remainder sequence.
//! Source: Collins (1967); Brown and Traub (1971); Knuth, TAOCP 2, §4.6.1.
//! Cost: O(n²) coefficient operations for degree n. Over Q the coefficients grow exponentially in length for `pseudo`,
//! quadratically for `euclid`, and linearly for the others.

use crate::prelude::*;
use crate::textbook::integers::euclid::EUCLID;

pub const SEQUENCES: [Method<Sequence>; 5] = [
    EUCLID.running(Sequence::Euclid),
    Method::new("monic", key!("method-monic-remainders"), Sequence::Monic),
    Method::new("pseudo", key!("method-pseudo-remainders"), Sequence::Pseudo),
    Method::new("primitive", key!("method-primitive-remainders"), Sequence::Primitive),
    Method::new("subresultant", key!("method-subresultant-sequence"), Sequence::Subresultant),
];

/// Coefficients of this many bits are taken to go on growing as those of random polynomials do.
const GROWN_BITS: u64 = 2000;
/// The cost of the divisions that are left is estimated from this many of them.
const SAMPLES: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Sequence {
    Euclid,
    Monic,
    Pseudo,
    Primitive,
    Subresultant,
}

impl Sequence {
    pub(super) fn has_fractions(self) -> bool {
        matches!(self, Self::Euclid | Self::Monic)
    }

    pub(super) fn explain(self, trace: &mut Trace) {
        match self {
            Self::Euclid => note!(trace, "sequence-euclid"),
            Self::Monic => note!(trace, "sequence-monic"),
            Self::Pseudo => note!(trace, "sequence-pseudo"),
            Self::Primitive => {
                note!(trace, "sequence-primitive")
            }
            Self::Subresultant => {
                note!(trace, "sequence-subresultant");
                note!(trace, "sequence-subresultant-factors");
            }
        }
    }
}

/// multiplier·dividend = quotient·divisor + remainder, and remainder = factor·next.
pub(super) struct Reduction {
    pub multiplier: Entry,
    pub quotient: Parametric,
    pub remainder: Parametric,
    pub factor: Entry,
    pub next: Parametric,
    /// Collins's a, b and δ.
    pub parts: (Entry, Entry, usize),
}

/// A sequence under way.
pub(super) struct RemainderSequence<'b, 'a> {
    board: &'b ParametricBoard<'a>,
    sequence: Sequence,
    pub dividend: Parametric,
    divisor: Parametric,
    a: Entry,
    b: Entry,
    divisions: usize,
    /// The degree at which the sequence will end, once the estimate of its cost has needed it.
    final_degree: Option<usize>,
}

impl<'b, 'a> RemainderSequence<'b, 'a> {
    pub(super) fn new(board: &'b ParametricBoard<'a>, f: &Parametric, g: &Parametric, sequence: Sequence) -> Self {
        let one = board.field().one();
        Self {
            board,
            sequence,
            dividend: f.clone(),
            divisor: g.clone(),
            a: one.clone(),
            b: one,
            divisions: 0,
            final_degree: None,
        }
    }

    /// The next division, unless the divisor is 0.
    pub(super) fn advance(&mut self) -> Result<Option<Reduction>> {
        let (board, ring, field) = (self.board, &self.board.ring, self.board.field());
        let Some(leading) = self.divisor.leading().cloned() else { return Ok(None) };
        board.context.poll()?;
        board.context.report(|| message!("progress-remainder-sequence", degree = self.divisor.degree()));
        self.check_size()?;
        self.divisions += 1;
        if !field::is_field(&field.domain, board.context)? {
            field.reciprocal(&leading, board.context).map_err(|error| board.no_division(error))?;
        }
        let digits = self.dividend.len().saturating_sub(self.divisor.degree());
        let (multiplier, (quotient, remainder)) = if self.sequence.has_fractions() {
            (field.one(), ring.divide(self.dividend.clone(), &self.divisor, board.context)?)
        } else {
            (
                board.coefficients().power(&leading, digits)?,
                ring.pseudo_divide(&self.dividend, &self.divisor, board.context)?,
            )
        };
        let parts = (self.a.clone(), self.b.clone(), digits.saturating_sub(1));
        let factor = match self.sequence {
            _ if remainder.is_zero() => field.one(),
            Sequence::Subresultant if digits == 0 => field.one(),
            Sequence::Euclid | Sequence::Pseudo => field.one(),
            Sequence::Monic => ring.leading(&remainder),
            Sequence::Primitive => board.content(&remainder)?,
            Sequence::Subresultant => self.collins_factor(leading, parts.2)?,
        };
        let next = if field.is_one(&factor) { remainder.clone() } else { board.divided(&remainder, &factor)? };
        self.dividend = std::mem::replace(&mut self.divisor, next.clone());
        Ok(Some(Reduction { multiplier, quotient, remainder, factor, next, parts }))
    }

    fn collins_factor(&mut self, leading: Entry, gap: usize) -> Result<Entry> {
        let field = self.board.coefficients();
        let factor = field.multiply(&self.a, &field.power(&self.b, gap)?)?;
        if gap > 0 {
            self.b = field.divide_by_unit(&field.power(&leading, gap)?, &field.power(&self.b, gap - 1)?)?;
        }
        self.a = leading;
        Ok(factor)
    }

    /// Refuses as soon as the growth so far shows that the divisions that are left would take too long.
    fn check_size(&mut self) -> Result<()> {
        let (board, length) = (self.board, self.divisor.len() as f64);
        let name = SEQUENCES.iter().find(|method| method.run == self.sequence).map_or("", |method| method.name);
        let digits = self.dividend.len().saturating_sub(self.divisor.degree()).max(2) as f64;
        if board.field().domain.is_finite() {
            return check_products(board.product_cost(&self.divisor) * length * (digits + length), name);
        }
        let bits = self.divisor.coefficients().iter().map(Entry::bits).max().unwrap_or(0);
        board.context.check_bytes(digits * digits * bits.saturating_sub(1) as f64 / (16.0 * length))?;

        if bits < GROWN_BITS || self.divisions < 4 {
            return check_products(board.product_cost(&self.divisor) * length * (digits + length / 4.0), name);
        }
        if self.final_degree.is_none()
            && let (Some(f), Some(g)) = (board.constants(&self.dividend), board.constants(&self.divisor))
        {
            self.final_degree = field::gcd(&board.field().domain, &f, &g, board.context).ok().map(|gcd| gcd.degree());
        }
        let (done, gap) = (self.divisions as f64, digits - 1.0);
        let left = (self.divisor.degree() - self.final_degree.unwrap_or(0)) / gap as usize;
        let costs = (0..=left).step_by(left / SAMPLES + 1).map(|ahead| {
            let growth = match (self.sequence, 1.0 + ahead as f64 / done) {
                (Sequence::Pseudo, _) => (1.0 + std::f64::consts::SQRT_2).powi(ahead as i32),
                (Sequence::Euclid, ratio) => ratio * ratio,
                (_, ratio) => ratio,
            };
            board.grown_product_cost(&self.divisor, growth) * (length - ahead as f64 * gap) * digits
        });
        check_products(costs.sum::<f64>() * (left / SAMPLES + 1) as f64, name)
    }
}
