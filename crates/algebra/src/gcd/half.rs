//! Euclid's remainder sequence by the half-gcd.
//! Source: Thull and Yap, A unified approach to HGCD algorithms for polynomials and integers (1990).
//! Cost: O(M(n) log n) field operations for degree n, and O(n²) below the ring's threshold and in characteristic 0.

use std::mem::replace;

use kernel::{Context, Result};

use crate::upoly::{Matrix, NormalSteps, Univariate};

/// Without cofactors to keep up, plain steps stay ahead until this many times the half-gcd's base case.
const PLAIN_RATIO: usize = 4;

type Pair<P> = [<P as crate::ring::Ring>::Element; 2];
type Observer<'a, E> = &'a mut dyn FnMut(Progress<E>);

pub enum Progress<'a, E> {
    /// A quotient, with the top of its divisor.
    Step(&'a E, &'a E),
    Run(NormalSteps<E>),
}

pub struct Sequence<'a, P: Univariate> {
    pub ring: &'a P,
    pub context: &'a Context,
    pub observe: Observer<'a, P::Element>,
}

impl<P: Univariate> Sequence<'_, P> {
    /// The last nonzero remainder. Each of `columns` undergoes the same row operations as the pair.
    pub fn finish(&mut self, mut pair: Pair<P>, columns: &mut Vec<Pair<P>>) -> Result<P::Element> {
        let ring = self.ring;
        let plain_length = ring.half_gcd_length().saturating_mul(if columns.is_empty() { PLAIN_RATIO } else { 1 });
        while !ring.is_zero(&pair[1]) {
            if ring.length(&pair[1]) < plain_length {
                self.advance(&mut pair, columns, 1)?;
                continue;
            }
            self.step(&mut pair, columns)?;
            if ring.length(&pair[1]) >= plain_length {
                self.context.report(|| message!("progress-half-gcd", degree = ring.length(&pair[0]) - 1));
                let matrix = self.halve(&mut pair, !columns.is_empty())?;
                if let Some(matrix) = matrix {
                    *columns = ring.transform(&matrix, columns, self.context)?;
                }
            }
        }
        let [gcd, _] = pair;
        Ok(gcd)
    }

    /// One step, or a run of them whose divisors are all longer than `stop`.
    fn advance(&mut self, pair: &mut Pair<P>, columns: &mut [Pair<P>], stop: usize) -> Result<()> {
        match self.ring.normal_run(pair, columns, stop) {
            Some(steps) => (self.observe)(Progress::Run(steps)),
            None => self.step(pair, columns)?,
        }
        self.context.poll()
    }

    fn step(&mut self, pair: &mut Pair<P>, columns: &mut [Pair<P>]) -> Result<()> {
        let ring = self.ring;
        let [quotient, remainder] = ring.divide_owned(replace(&mut pair[0], ring.zero()), &pair[1], self.context)?;
        (self.observe)(Progress::Step(&quotient, &pair[1]));
        pair[0] = replace(&mut pair[1], remainder);
        for column in columns {
            let [previous, current] = column;
            ring.try_add_product(previous, &ring.negate(&quotient), current, self.context)?;
            column.swap(0, 1);
        }
        Ok(())
    }

    /// Advances a pair of falling degrees until they straddle half the first. Gives the matrix of the
    /// steps, if it is wanted and there were any.
    fn halve(&mut self, pair: &mut Pair<P>, wants_matrix: bool) -> Result<Option<Matrix<P::Element>>> {
        let ring = self.ring;
        let half = ring.length(&pair[0]) / 2;
        let is_done = |pair: &Pair<P>| ring.length(&pair[1]) <= half;
        if is_done(pair) {
            return Ok(None);
        }
        let identity = || vec![[ring.one(), ring.zero()], [ring.zero(), ring.one()]];
        let mut columns = Vec::new();
        if ring.length(&pair[0]) < ring.half_gcd_length() {
            columns = identity();
            while !is_done(pair) {
                self.advance(pair, &mut columns, half)?;
            }
        } else {
            let first = self.halve_top(pair, half, &mut columns)?;
            if wants_matrix {
                columns = first.map_or_else(identity, Vec::from);
            }
            if !is_done(pair) {
                self.step(pair, &mut columns)?;
            }
            if !is_done(pair) {
                self.halve_top(pair, 2 * half + 1 - ring.length(&pair[0]), &mut columns)?;
            }
        }
        Ok(columns.try_into().ok())
    }

    /// Halves the part of the pair from `place` up, and applies the same steps to the rest and to `columns`.
    fn halve_top(
        &mut self,
        pair: &mut Pair<P>,
        place: usize,
        columns: &mut Vec<Pair<P>>,
    ) -> Result<Option<Matrix<P::Element>>> {
        let ring = self.ring;
        let [[a_low, a_high], [b_low, b_high]] = pair.each_mut().map(|f| ring.split(replace(f, ring.zero()), place));
        let mut high = [a_high, b_high];
        let matrix = self.halve(&mut high, true)?;
        columns.push([a_low, b_low]);
        if let Some(matrix) = &matrix {
            self.context.poll()?;
            *columns = ring.transform(matrix, columns, self.context)?;
        }
        *pair = columns.pop().expect("the low parts were pushed");
        pair.iter_mut().zip(&high).try_for_each(|(low, high)| ring.add_shifted(low, high, place, self.context))?;
        Ok(matrix)
    }
}

/// The monic gcd; 0 for two zeros.
pub fn monic_gcd<P: Univariate>(ring: &P, f: &P::Element, g: &P::Element, context: &Context) -> Result<P::Element> {
    let mut sequence = Sequence { ring, context, observe: &mut |_| () };
    ring.normalize(&sequence.finish([f.clone(), g.clone()], &mut Vec::new())?, context)
}

/// The monic gcd, and the cofactor of `f` in Bézout's identity.
pub fn with_cofactor<P: Univariate>(ring: &P, f: &P::Element, g: &P::Element, context: &Context) -> Result<Pair<P>> {
    let mut columns = vec![[ring.one(), ring.zero()]];
    let gcd = Sequence { ring, context, observe: &mut |_| () }.finish([f.clone(), g.clone()], &mut columns)?;
    normalized(ring, [&gcd, &columns[0][0]], context)
}

/// The same, with each remainder made monic. In characteristic 0 its coefficients are then about n times shorter.
pub fn with_monic_remainders<P: Univariate>(
    ring: &P,
    f: &P::Element,
    g: &P::Element,
    context: &Context,
) -> Result<Pair<P>> {
    let (mut pair, mut columns) = ([f.clone(), g.clone()], [[ring.one(), ring.zero()]]);
    while !ring.is_zero(&pair[1]) {
        context.poll()?;
        Sequence { ring, context, observe: &mut |_| () }.step(&mut pair, &mut columns)?;
        if !ring.is_zero(&pair[1]) {
            [pair[1], columns[0][1]] = normalized(ring, [&pair[1], &columns[0][1]], context)?;
        }
    }
    normalized(ring, [&pair[0], &columns[0][0]], context)
}

/// The two pairs [r, s] with r ≡ s·residue whose r straddle half the degree of the modulus. The residue is reduced.
pub fn halfway<P: Univariate>(
    ring: &P,
    modulus: &P::Element,
    residue: &P::Element,
    context: &Context,
) -> Result<[Pair<P>; 2]> {
    let (mut pair, mut columns) = ([modulus.clone(), residue.clone()], [[ring.zero(), ring.one()]]);
    let half = ring.length(modulus) / 2;
    while ring.length(&pair[1]) > half {
        Sequence { ring, context, observe: &mut |_| () }.advance(&mut pair, &mut columns, half)?;
    }
    let ([first, second], [[earlier, later]]) = (pair, columns);
    Ok([[first, earlier], [second, later]])
}

fn normalized<P: Univariate>(ring: &P, [remainder, cofactor]: [&P::Element; 2], context: &Context) -> Result<Pair<P>> {
    let unit = ring.normalizing_unit(remainder, context)?;
    Ok([ring.try_multiply(remainder, &unit, context)?, ring.try_multiply(cofactor, &unit, context)?])
}
