//! Sieving a family of polynomials, and factoring the values that stand out.
//! Source: Crandall and Pomerance, Prime Numbers, §6.1, with the small prime variation.
//! Cost: O(M log log F + F·⌈M/2^15⌉) word operations a polynomial, for M cells and F primes, and O(F) a candidate.

use kernel::vector::{Level, widest};
use kernel::{Context, Result};
use rug::{Assign, Integer};

use super::factor_base::{FactorBase, Sizes};
use super::family::{Family, shift_roots};
use super::hits::{Progressions, SPILL, SieveHits};
use super::relations::Relation;

/// The part of the sieve that the L1 cache holds.
const BLOCK: usize = 1 << 15;
/// A cell with this bit set is a candidate.
const MARK: u8 = 0x80;
/// Bits allowed for rounding and for prime powers, which are not sieved.
const SLACK: f64 = 0.7;
/// Cells are searched for marks this many at a time.
const STRIDE: usize = 128;

pub struct Sieve<'a> {
    base: &'a FactorBase,
    family: Family,
    cells: Vec<u8>,
    /// Those of the base, but 0 for the factors of A.
    logarithms: Vec<u8>,
    /// Primes below the length of a block go block by block, and the others through all at once.
    small: SieveHits,
    large: SieveHits,
    /// The roots of the small primes, counted from the start of the block at hand.
    block_roots: [Vec<u32>; 2],
    /// The length of a block modulo each small prime.
    block_shifts: Vec<u32>,
    /// The logarithms of the primes that are not sieved, but 0 for 2, whose power is read from the value.
    unsieved_logarithms: Vec<u32>,
    initial: u8,
    allowed_bits: u32,
    value: Integer,
    /// A mark for each prime of the base that may divide the value at hand, and the list of these.
    flags: Vec<u8>,
    candidate_primes: Vec<u32>,
    factors: Vec<u32>,
}

impl<'a> Sieve<'a> {
    pub fn new(base: &'a FactorBase) -> Self {
        let block = BLOCK.min(base.length);
        let value_bits = (base.length as f64).log2() + (base.discriminant.to_f64().log2() - 5.0) / 2.0;
        let Sizes { unsieved, unsieved_bits, .. } = base.sizes;
        let large_bits = (base.cofactor_bound as f64).log2();
        let first_large = base.primes.partition_point(|&prime| (prime as usize) < block);
        Self {
            base,
            family: Family::default(),
            cells: vec![0; base.length + SPILL],
            logarithms: Vec::new(),
            small: SieveHits::new(&base.primes, unsieved..first_large, block),
            large: SieveHits::new(&base.primes, first_large..base.primes.len(), base.length),
            block_roots: Default::default(),
            block_shifts: base.primes[..first_large].iter().map(|prime| block as u32 % prime).collect(),
            unsieved_logarithms: [0].iter().chain(&base.logarithms[1..unsieved]).map(|&bits| bits.into()).collect(),
            initial: MARK.saturating_sub((value_bits - large_bits - f64::from(unsieved_bits)) as u8),
            allowed_bits: (large_bits + SLACK) as u32,
            value: Integer::new(),
            flags: vec![0; base.primes.len().next_multiple_of(STRIDE)],
            candidate_primes: Vec::new(),
            factors: Vec::new(),
        }
    }

    /// Adds the relations of every polynomial whose A has these factors.
    pub fn run(&mut self, factors: Vec<usize>, found: &mut Vec<Relation>, context: &Context) -> Result<()> {
        widest(
            Level::Avx2,
            self,
            #[inline(always)]
            |sieve| sieve.run_inlined(factors, found, context),
        )
    }

    #[inline(always)]
    fn run_inlined(&mut self, factors: Vec<usize>, found: &mut Vec<Relation>, context: &Context) -> Result<()> {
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
        let (base, block) = (self.base, BLOCK.min(self.base.length));
        let whole = Progressions { primes: &base.primes, logarithms: &self.logarithms, roots: &self.family.roots };
        self.cells[..block].fill(self.initial);
        self.small.sieve(&mut self.cells, whole);
        for (moved, roots) in self.block_roots.iter_mut().zip(whole.roots).filter(|_| block < base.length) {
            roots[..self.block_shifts.len()].clone_into(moved);
        }
        for start in (block..base.length).step_by(block) {
            shift_roots(&mut self.block_roots, &self.block_shifts, &base.primes, false);
            self.cells[start..start + block].fill(self.initial);
            self.small.sieve(&mut self.cells[start..], Progressions { roots: &self.block_roots, ..whole });
        }
        self.large.sieve(&mut self.cells, whole);
    }

    #[inline(always)]
    fn scan(&mut self, found: &mut Vec<Relation>) {
        let Family { a, b, c, .. } = &self.family;
        let rounded = [a.to_f64(), b.to_f64(), c.to_f64()];
        let low_words = [a.to_i64_wrapping(), b.to_i64_wrapping(), c.to_i64_wrapping()];
        for start in (0..self.base.length).step_by(STRIDE) {
            let mut marks = marks(self.cells[start..].first_chunk().expect("the length is a multiple of the stride"));
            while marks != 0 {
                let offset = start + marks.trailing_zeros() as usize;
                marks &= marks - 1;
                let x = offset as i64 - self.base.length as i64 / 2;
                let size = (rounded[0] * x as f64 + rounded[1]) * x as f64 + rounded[2];
                let bits = ((size.abs().to_bits() >> 52) as u32).saturating_sub(1023);
                let twos = low_words.iter().fold(0i64, |sum, &c| sum.wrapping_mul(x).wrapping_add(c)).trailing_zeros();
                let known = twos + self.unsieved_bits(offset as u32) + u32::from(self.cells[offset] - self.initial);
                if bits <= known + self.allowed_bits {
                    found.extend(self.relation(offset as u32, x));
                }
            }
        }
    }

    #[inline(always)]
    fn unsieved_bits(&self, offset: u32) -> u32 {
        let hits = divides_at(self.base, &self.family, offset).zip(&self.unsieved_logarithms);
        hits.map(|(hit, logarithm)| u32::from(hit) * logarithm).sum()
    }

    /// Factors Q(x) by real divisions, so that a relation never rests on the sieve's estimates.
    #[inline(always)]
    fn relation(&mut self, offset: u32, x: i64) -> Option<Relation> {
        for (flag, hit) in self.flags.iter_mut().zip(divides_at(self.base, &self.family, offset)) {
            *flag = u8::from(hit) * MARK;
        }
        self.candidate_primes.clear();
        for (chunk, flags) in self.flags.as_chunks().0.iter().enumerate() {
            let mut marks = marks(flags);
            while marks != 0 {
                self.candidate_primes.push((chunk * STRIDE) as u32 + marks.trailing_zeros());
                marks &= marks - 1;
            }
        }
        self.divide(x)
    }

    #[inline(never)]
    fn divide(&mut self, x: i64) -> Option<Relation> {
        let Self { family, value, factors, base, .. } = self;
        value.assign(&family.a * x);
        *value += &family.b;
        *value *= x;
        *value += &family.c;
        let twos = value.find_one(0)?;
        *value >>= twos;
        factors.clear();
        factors.resize(2 + twos as usize, 0);
        let own = family.factors.iter().map(|&index| index as u32);
        factors.extend(own.clone());
        for index in own.chain(self.candidate_primes.iter().copied()) {
            while value.is_divisible_u(base.primes[index as usize]) {
                value.div_exact_u_mut(base.primes[index as usize]);
                factors.push(index);
            }
        }
        let large = base.large_primes(value.as_abs().to_u64()?)?;
        let root = (Integer::from(&family.a * (2 * x)) + &family.b).abs();
        Some(Relation { root, factors: factors.clone(), is_negative: *value < 0, large })
    }
}

/// For each prime of the base, whether the offset is at one of its roots.
#[inline(always)]
fn divides_at<'a>(base: &'a FactorBase, family: &'a Family, offset: u32) -> impl Iterator<Item = bool> + 'a {
    let divisors = base.primes.iter().zip(&base.inverses).zip(&base.limits);
    divisors.zip(&family.roots[0]).zip(&family.roots[1]).map(move |((((prime, &inverse), &limit), first), second)| {
        (offset + prime - first).wrapping_mul(inverse).min((offset + prime - second).wrapping_mul(inverse)) <= limit
    })
}

/// One bit for each marked cell.
#[inline(always)]
fn marks(cells: &[u8; STRIDE]) -> u128 {
    let words = cells.as_chunks::<8>().0;
    let marks = |word: &[u8; 8]| u64::from_le_bytes(*word) & u64::from_le_bytes([MARK; 8]);
    if words.iter().fold(0, |union, word| union | marks(word)) == 0 {
        return 0;
    }
    // The product gathers the top bit of each byte into the top byte.
    let gathered = words.iter().map(|word| marks(word).wrapping_mul(0x0002_0408_1020_4081) >> 56);
    gathered.enumerate().fold(0, |mask, (index, bits)| mask | u128::from(bits) << (8 * index))
}
