//! Terms grouped by their first variables, so that sums over the last ones fit in a small array.
//! Source: our own variation on summing products in a dense array.
//! Cost: one multiply-add for each pair of terms, and O(c/16) word operations to scan an array of c cells.

use std::ops::Range;

use kernel::{Context, Result};

use super::accumulator::Accumulator;
use super::{Layout, Sparse};

/// Cells of 16 bytes that half fill a level-2 cache of 1 MiB.
const WINDOW_CELLS: u64 = 1 << 15;
/// A window holds at least one variable, up to this many cells.
const MOST_CELLS: u64 = 1 << 18;
/// The flags that are read at once.
const FLAG_RUN: usize = 16;

/// The last variables of a one-word layout, whose exponents number the cells of a window in mixed radix.
/// Cells keep the order of monomials, and add when those multiply.
pub struct Split {
    layout: Layout,
    /// The number of exponents of each of those variables.
    bases: Vec<u64>,
    /// The fields of the other variables.
    key_mask: u64,
}

/// A polynomial's runs of terms that agree in the first variables.
pub struct Blocks {
    pub keys: Vec<u64>,
    ends: Vec<usize>,
    /// One for each term.
    pub cells: Vec<u32>,
}

impl Blocks {
    pub fn terms(&self, block: usize) -> Range<usize> {
        block.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[block]
    }
}

impl Split {
    /// Those that hold these degrees, widest first.
    pub fn candidates(layout: Layout, degrees: &[u64]) -> Vec<Self> {
        let (mut splits, mut cells, mut key_mask) = (Vec::new(), 1u64, u64::MAX);
        for (variable, &degree) in degrees.iter().enumerate().rev().filter(|_| layout.words() == 1) {
            (cells, key_mask) =
                (cells.saturating_mul(degree + 1), key_mask & !(layout.unit(variable) * layout.capacity()));
            if cells > if splits.is_empty() { MOST_CELLS } else { WINDOW_CELLS } {
                break;
            }
            if degree > 0 {
                splits.push(Self {
                    layout,
                    bases: degrees[variable..].iter().map(|degree| degree + 1).collect(),
                    key_mask,
                });
            }
        }
        splits.reverse();
        splits
    }

    pub fn width(&self) -> usize {
        self.bases.iter().product::<u64>() as usize
    }

    #[inline]
    pub fn key(&self, monomial: u64) -> u64 {
        monomial & self.key_mask
    }

    pub fn count_blocks<E>(&self, f: &Sparse<E>) -> usize {
        1 + f.monomials.windows(2).filter(|pair| self.key(pair[0] ^ pair[1]) != 0).count()
    }

    fn variables(&self) -> impl Iterator<Item = (usize, u64)> {
        (self.layout.variables() - self.bases.len()..).zip(self.bases.iter().copied())
    }

    pub fn blocks<E>(&self, f: &Sparse<E>) -> Blocks {
        let mut blocks = Blocks { keys: Vec::new(), ends: Vec::new(), cells: vec![0; f.len()] };
        for (variable, base) in self.variables() {
            let digits = blocks.cells.iter_mut().zip(f.column(variable));
            digits.for_each(|(cell, exponent)| *cell = *cell * base as u32 + exponent as u32);
        }
        for run in f.monomials.chunk_by(|a, b| self.key(a ^ b) == 0) {
            blocks.keys.push(self.key(run[0]));
            blocks.ends.push(blocks.ends.last().unwrap_or(&0) + run.len());
        }
        blocks
    }

    /// The monomial of each cell.
    pub fn monomials(&self) -> Vec<u64> {
        self.variables().fold(vec![0], |higher, (variable, base)| {
            let unit = self.layout.unit(variable);
            higher.into_iter().flat_map(|monomial| (0..base).map(move |exponent| monomial + exponent * unit)).collect()
        })
    }
}

/// A sum for each cell. Flags tell those in use, so a window that is nearly empty is quick to read.
#[derive(Default)]
pub struct Window<S> {
    sums: Vec<S>,
    flags: Vec<u8>,
    /// No cell from here on is in use.
    end: usize,
}

impl<S: Default> Window<S> {
    /// Makes an empty window of this width ready for cells up to `top`.
    pub fn open(&mut self, width: usize, top: usize) {
        self.sums.resize_with(width.next_multiple_of(FLAG_RUN), S::default);
        self.flags.resize(self.sums.len(), 0);
        self.end = (top + 1).next_multiple_of(FLAG_RUN);
    }

    /// Adds the product of two blocks, each given by its cells and its factors. Apart from its caller the
    /// innermost loop has all the registers to itself.
    #[inline(never)]
    pub fn add_blocks<A: Accumulator<Sum = S>>(
        &mut self,
        accumulator: &A,
        [a, b]: [(&[u32], &[A::Factor]); 2],
        context: &Context,
    ) -> Result<()> {
        let (short, long) = if a.0.len() <= b.0.len() { (a, b) } else { (b, a) };
        for (&offset, factor) in short.0.iter().zip(short.1) {
            context.poll()?;
            self.add_row(offset, long.0, long.1, |sum, other| accumulator.add_product(sum, factor, other));
        }
        Ok(())
    }

    /// Runs `add` on the sum at `offset` plus each cell, with the factor that goes with it.
    #[inline(always)]
    pub fn add_row<T>(&mut self, offset: u32, cells: &[u32], factors: &[T], add: impl Fn(&mut S, &T)) {
        let sums = &mut self.sums[offset as usize..];
        let flags = &mut self.flags[offset as usize..][..sums.len()];
        for (&cell, factor) in cells.iter().zip(factors) {
            add(&mut sums[cell as usize], factor);
            flags[cell as usize] = 1;
        }
    }

    /// Hands over the sums in use, highest cell first, for the caller to empty.
    #[inline]
    pub fn drain(&mut self, mut take: impl FnMut(usize, &mut S)) {
        let (runs, _) = self.flags[..self.end].as_chunks_mut::<FLAG_RUN>();
        for (index, run) in runs.iter_mut().enumerate().rev().filter(|(_, run)| u128::from_le_bytes(**run) != 0) {
            // The product gathers the lowest bit of each byte in the top byte.
            let bits = |flags: u64| (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32;
            let flags = u128::from_le_bytes(std::mem::take(run));
            let mut used = bits((flags >> 64) as u64) << 8 | bits(flags as u64);
            while let Some(place) = used.checked_ilog2() {
                used ^= 1 << place;
                let cell = index * FLAG_RUN + place as usize;
                take(cell, &mut self.sums[cell]);
            }
        }
    }

    /// The highest cell in use, whose sum the caller empties. Lower cells may be added to between calls.
    #[inline]
    pub fn pop(&mut self) -> Option<(usize, &mut S)> {
        let (runs, _) = self.flags[..self.end].as_chunks::<FLAG_RUN>();
        let run = runs.iter().rposition(|run| u128::from_le_bytes(*run) != 0)?;
        let cell = run * FLAG_RUN + u128::from_le_bytes(runs[run]).ilog2() as usize / 8;
        self.end = (run + 1) * FLAG_RUN;
        self.flags[cell] = 0;
        Some((cell, &mut self.sums[cell]))
    }
}
