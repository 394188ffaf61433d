//! Sieving a family of polynomials, and factoring the values that stand out.

use rug::{Assign, Integer};

use super::base::{Base, LANES};
use super::family::Family;
use super::relations::Relation;
use crate::context::Context;
use crate::error::Result;

/// The part of the sieve that the L1 cache holds.
const BLOCK: usize = 1 << 15;
/// Bytes past the end, where a miss is written so that no branch need avoid it.
const SPILL: usize = 64;
/// A cell with this bit set is a candidate.
const MARK: u8 = 0x80;
/// Bits allowed for rounding and for prime powers, which are not sieved.
const SLACK: f64 = 2.0;

pub struct Sieve<'a> {
    base: &'a Base,
    family: Family,
    cells: Vec<u8>,
    /// Those of the base, but 0 for the factors of A.
    logarithms: Vec<u8>,
    /// The next offsets of the primes that are sieved block by block.
    next: [Vec<u32>; 2],
    /// How often each prime surely strikes its block, or the whole sieve if it is larger than one.
    strikes: Vec<u32>,
    /// The first prime that is larger than a block.
    first_large: usize,
    initial: u8,
    value: Integer,
}

impl<'a> Sieve<'a> {
    pub fn new(base: &'a Base) -> Self {
        let block = BLOCK.min(base.length) as u32;
        let value_bits = (base.length as f64).log2() + (base.discriminant.to_f64().log2() - 5.0) / 2.0;
        let unsieved_bits = 2.6 * f64::from(base.primes[base.unsieved]).log2();
        let threshold = value_bits - (base.large_bound as f64).log2() - unsieved_bits;
        Self {
            base,
            family: Family::default(),
            cells: vec![0; base.length + SPILL],
            logarithms: Vec::new(),
            next: Default::default(),
            strikes: base.primes.iter().map(|&p| if p < block { block } else { base.length as u32 } / p).collect(),
            first_large: base.primes.partition_point(|&prime| prime < block),
            initial: MARK.saturating_sub(threshold as u8),
            value: Integer::new(),
        }
    }

    /// Adds the relations of every polynomial whose A has these factors.
    pub fn run(&mut self, factors: Vec<usize>, found: &mut Vec<Relation>, context: &Context) -> Result<()> {
        #[cfg(target_arch = "x86_64")]
        {
            #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512dq")]
            fn avx512(
                sieve: &mut Sieve,
                factors: Vec<usize>,
                found: &mut Vec<Relation>,
                context: &Context,
            ) -> Result<()> {
                sieve.run_portable(factors, found, context)
            }
            if is_x86_feature_detected!("avx512bw") {
                // SAFETY: the features were just detected.
                return unsafe { avx512(self, factors, found, context) };
            }
        }
        self.run_portable(factors, found, context)
    }

    #[inline(always)]
    fn run_portable(&mut self, factors: Vec<usize>, found: &mut Vec<Relation>, context: &Context) -> Result<()> {
        self.logarithms.clone_from(&self.base.logarithms);
        factors.iter().for_each(|&index| self.logarithms[index] = 0);
        self.family.start(self.base, factors);
        for index in 0..self.family.size() {
            context.poll()?;
            if index > 0 {
                self.family.advance(self.base, index);
            }
            self.fill();
            self.scan(found);
        }
        Ok(())
    }

    /// Adds log p to each cell whose value p divides.
    #[inline(always)]
    fn fill(&mut self) {
        let (base, length) = (self.base, self.base.length);
        let (small, large) = (base.unsieved..self.first_large, self.first_large..base.primes.len());
        for (next, roots) in self.next.iter_mut().zip(&self.family.roots) {
            next.clear();
            next.extend(&roots[small.clone()]);
        }
        for start in (0..length).step_by(BLOCK) {
            let end = length.min(start + BLOCK);
            self.cells[start..end].fill(self.initial);
            let [first, second] = &mut self.next;
            for ((index, first), second) in small.clone().zip(first).zip(second) {
                let stroke = (base.primes[index], self.logarithms[index], self.strikes[index]);
                [*first, *second] = strike(&mut self.cells, [*first, *second], stroke, end, length + index % SPILL);
            }
        }
        let [first, second] = &self.family.roots;
        for ((index, first), second) in large.clone().zip(&first[large.clone()]).zip(&second[large]) {
            let stroke = (base.primes[index], self.logarithms[index], self.strikes[index]);
            strike(&mut self.cells, [*first, *second], stroke, length, length + index % SPILL);
        }
    }

    #[inline(always)]
    fn scan(&mut self, found: &mut Vec<Relation>) {
        const STRIDE: usize = 64;
        let coefficients = [&self.family.a, &self.family.b, &self.family.c];
        let (rounded, low_words) = (coefficients.map(Integer::to_f64), coefficients.map(Integer::to_i64_wrapping));
        let allowed_bits = (self.base.large_bound as f64).log2() + SLACK;
        for start in (0..self.base.length).step_by(STRIDE) {
            if self.cells[start..start + STRIDE].iter().fold(0, |union, cell| union | cell) < MARK {
                continue;
            }
            for offset in start..start + STRIDE {
                if self.cells[offset] < MARK {
                    continue;
                }
                let x = offset as i64 - self.base.length as i64 / 2;
                let size = rounded.iter().fold(0.0, |sum, c| sum * x as f64 + c).abs();
                let twos = low_words.iter().fold(0i64, |sum, &c| sum.wrapping_mul(x).wrapping_add(c)).trailing_zeros();
                let known = twos + self.unsieved_bits(offset as u32) + u32::from(self.cells[offset] - self.initial);
                if size.log2() - f64::from(known) <= allowed_bits {
                    found.extend(self.relation(offset as u32, x));
                }
            }
        }
    }

    /// For the primes of one chunk of the base, all ones where the offset is a root and else 0.
    #[inline(always)]
    fn hits(&self, start: usize, offset: u32) -> [u32; LANES] {
        let lanes = |values: &[u32]| <[u32; LANES]>::try_from(&values[start..start + LANES]).unwrap_or_default();
        let (primes, inverses, limits) =
            (lanes(&self.base.primes), lanes(&self.base.inverses), lanes(&self.base.limits));
        let (first, second) = (lanes(&self.family.roots[0]), lanes(&self.family.roots[1]));
        let mut hits = [0; LANES];
        for i in 0..LANES {
            let scaled = |root: u32| (offset + primes[i] - root).wrapping_mul(inverses[i]);
            hits[i] = if scaled(first[i]).min(scaled(second[i])) <= limits[i] { u32::MAX } else { 0 };
        }
        hits
    }

    #[inline(always)]
    fn unsieved_bits(&self, offset: u32) -> u32 {
        let mut bits = 0;
        for start in (0..self.base.unsieved).step_by(LANES) {
            let logarithms = &self.base.logarithms[start..start + LANES];
            for (i, (hit, &logarithm)) in self.hits(start, offset).into_iter().zip(logarithms).enumerate() {
                bits += if (1..self.base.unsieved).contains(&(start + i)) { hit & u32::from(logarithm) } else { 0 };
            }
        }
        bits
    }

    /// Factors Q(x) by real divisions, so that a relation never rests on the sieve's estimates.
    #[inline(always)]
    fn relation(&mut self, offset: u32, x: i64) -> Option<Relation> {
        let mut suspects = Vec::with_capacity(48);
        suspects.push(0);
        suspects.extend(&self.family.factors);
        for start in (0..self.base.primes.len()).step_by(LANES) {
            let hits = self.hits(start, offset);
            if hits.iter().fold(0, |union, hit| union | hit) != 0 {
                let mut mask = (0..LANES).fold(0, |mask, i| mask | hits[i] & 1 << i);
                while mask != 0 {
                    suspects.push(start + mask.trailing_zeros() as usize);
                    mask &= mask - 1;
                }
            }
        }
        let (family, value) = (&self.family, &mut self.value);
        value.assign(&family.a * x);
        *value += &family.b;
        *value *= x;
        *value += &family.c;
        let mut factors = Vec::with_capacity(48);
        factors.extend([0, 0].into_iter().chain(family.factors.iter().map(|&index| index as u32)));
        for index in suspects {
            while *value != 0 && value.is_divisible_u(self.base.primes[index]) {
                value.div_exact_u_mut(self.base.primes[index]);
                factors.push(index as u32);
            }
        }
        let large = value.as_abs().to_u64().filter(|rest| (1..=self.base.large_bound).contains(rest))?;
        let root = (Integer::from(&family.a * (2 * x)) + &family.b).abs();
        Some(Relation { root, factors, is_negative: *value < 0, large })
    }
}

/// Adds the logarithm at both progressions up to `end`, and returns their next offsets. The count
/// of sure strikes changes slowly from prime to prime, so the loop's end is predicted.
#[inline(always)]
fn strike(cells: &mut [u8], offsets: [u32; 2], stroke: (u32, u8, u32), end: usize, spill: usize) -> [u32; 2] {
    let (prime, logarithm, sure) = (stroke.0 as usize, stroke.1, stroke.2);
    let mut add = |offset: usize| cells[offset] = cells[offset].wrapping_add(logarithm);
    let (mut first, mut second) = (offsets[0] as usize, offsets[1] as usize);
    for _ in 0..sure {
        add(first);
        add(second);
        (first, second) = (first + prime, second + prime);
    }
    add(std::hint::select_unpredictable(first < end, first, spill));
    add(std::hint::select_unpredictable(second < end, second, spill));
    [first, second].map(|offset| std::hint::select_unpredictable(offset < end, offset + prime, offset) as u32)
}
