//! Division of packed polynomials: bit by bit, or in blocks by a reciprocal.
//! Source: Newton's iteration; von zur Gathen and Gerhard, Modern Computer Algebra, §9.1.
//! Cost: O(⌈k/n⌉·M(n)) for degree n and a quotient of degree k; O(k + n) bit operations by a modulus of few terms.

use kernel::{Context, Result};

use super::Bits;

/// Up to this many digits, one shifted sum for each beats a reciprocal.
const PLAIN_DIGITS: usize = 24;
/// The least block of a long quotient, over which the cost of a call is spread.
const LEAST_BLOCK: usize = 256;
/// With at most this many terms, a modulus is subtracted term by term.
const SPARSE_TERMS: u32 = 8;

/// A nonzero polynomial, prepared for many reductions.
#[derive(Debug)]
pub struct Divisor {
    polynomial: Bits,
    method: Method,
}

#[derive(Debug)]
enum Method {
    /// The degrees below the leading one, which are few and well below it.
    Terms(Vec<usize>),
    Reciprocal(Bits),
}

impl Divisor {
    pub fn new(polynomial: Bits, context: &Context) -> Result<Self> {
        let degree = polynomial.length() - 1;
        let is_sparse = polynomial.words().iter().map(|word| word.count_ones()).sum::<u32>() <= SPARSE_TERMS;
        let terms = is_sparse.then(|| (0..degree).filter(|&place| polynomial.get(place)).collect::<Vec<_>>());
        let method = match terms.filter(|terms| terms.last().is_none_or(|&next| next <= degree - degree / 4)) {
            Some(terms) if degree >= 64 => Method::Terms(terms),
            _ => Method::Reciprocal(reciprocal(&polynomial, degree.max(64), context)?),
        };
        Ok(Self { polynomial, method })
    }

    pub fn polynomial(&self) -> &Bits {
        &self.polynomial
    }

    pub fn reduce(&self, mut f: Bits, context: &Context) -> Result<Bits> {
        let degree = self.polynomial.length() - 1;
        match &self.method {
            _ if f.length() <= degree => {}
            Method::Terms(terms) => {
                while f.length() > degree {
                    let start = f.length().saturating_sub(2 * degree);
                    let top = f.split_off(start + degree);
                    terms.iter().for_each(|place| f.add_shifted(&top, start + place));
                }
            }
            Method::Reciprocal(_) if f.length() <= 64.min(degree + PLAIN_DIGITS) => {
                f.reduce_word(self.polynomial.word_at(0))
            }
            Method::Reciprocal(series) => by_blocks(&mut f, &self.polynomial, series, |_, _| (), context)?,
        }
        Ok(f)
    }
}

/// The first `length` terms of 1/g in falling powers. Newton's step is s ↦ g·s² here.
fn reciprocal(g: &Bits, length: usize, context: &Context) -> Result<Bits> {
    if length == 1 {
        return Ok(Bits::new(vec![1]));
    }
    let high = reciprocal(g, length.div_ceil(2), context)?;
    let mut product = Bits::default();
    product
        .add_shifted(&g.above(g.length().saturating_sub(length)).product(&high.product(&high, context)?, context)?, 1);
    Ok(product.above(product.length() - length))
}

/// Leaves the remainder, and hands over each block of the quotient with its place.
fn by_blocks(
    f: &mut Bits,
    g: &Bits,
    series: &Bits,
    mut take: impl FnMut(&Bits, usize),
    context: &Context,
) -> Result<()> {
    let degree = g.length() - 1;
    while f.length() > degree {
        context.poll()?;
        let start = f.length().saturating_sub(degree + series.length());
        let digits = f.above(start + degree).product(series, context)?.above(series.length() - 1);
        if start == 0 {
            f.add_product(&digits, g, context)?;
        } else {
            f.add_shifted(&digits.product(g, context)?, start);
        }
        take(&digits, start);
    }
    Ok(())
}

/// The quotient and the remainder by a nonzero `g`.
pub fn divide(mut f: Bits, g: &Bits, context: &Context) -> Result<[Bits; 2]> {
    context.poll()?;
    let digits = (f.length() + 1).saturating_sub(g.length());
    if digits <= PLAIN_DIGITS {
        let mut quotient = 0;
        while let Some(gap) = f.length().checked_sub(g.length()) {
            f.add_shifted(g, gap);
            quotient |= 1 << gap;
        }
        return Ok([Bits::new(vec![quotient]), f]);
    }
    let (series, mut quotient) = (reciprocal(g, digits.min(g.length().max(LEAST_BLOCK)), context)?, Bits::default());
    by_blocks(&mut f, g, &series, |digits, place| quotient.add_shifted(digits, place), context)?;
    Ok([quotient, f])
}
