//! The inner loops of the sieve: adding log p along the two progressions of each prime.
//! Source: the logarithmic sieve, unrolled; Crandall and Pomerance, Prime Numbers, §3.2.
//! Cost: 2·(⌊M/p⌋ + 1) additions of bytes for each prime p, on M cells.

use std::ops::Range;

/// Bytes past the end of a stretch, where a miss is written so that no branch need avoid it. There
/// are many, so that one write need not wait for the one before.
pub const SPILL: usize = 64;
/// Up to this many guaranteed hits, the loop for one prime is unrolled.
const UNROLLED: usize = 4;

/// How some of the primes hit a stretch of a given length.
pub struct SieveHits {
    length: usize,
    /// Runs of primes p with one value of ⌊length/p⌋, which is how often each root is sure to hit.
    runs: Vec<(Range<usize>, usize)>,
}

/// Parallel arrays. Each root is below its prime.
#[derive(Clone, Copy)]
pub struct Progressions<'a> {
    pub primes: &'a [u32],
    pub logarithms: &'a [u8],
    pub roots: &'a [Vec<u32>; 2],
}

impl SieveHits {
    pub fn new(primes: &[u32], indices: Range<usize>, length: usize) -> Self {
        let (mut runs, mut start) = (Vec::new(), indices.start);
        for run in primes[indices].chunk_by(|&p, &q| length / p as usize == length / q as usize) {
            runs.push((start..start + run.len(), length / run[0] as usize));
            start += run.len();
        }
        Self { length, runs }
    }

    /// Leaves the `SPILL` cells after the stretch with no meaning.
    #[inline(never)]
    pub fn sieve(&self, cells: &mut [u8], progressions: Progressions) {
        let cells = &mut cells[..self.length + SPILL];
        for (indices, guaranteed) in &self.runs {
            match *guaranteed {
                0 => sieve_run(cells, progressions, indices, 0),
                1 => sieve_run(cells, progressions, indices, 1),
                2 => sieve_run(cells, progressions, indices, 2),
                3 => sieve_run(cells, progressions, indices, 3),
                UNROLLED => sieve_run(cells, progressions, indices, UNROLLED),
                guaranteed => sieve_run(cells, progressions, indices, guaranteed),
            }
        }
    }
}

#[inline(always)]
fn sieve_run(cells: &mut [u8], progressions: Progressions, indices: &Range<usize>, guaranteed: usize) {
    let Progressions { primes, logarithms, roots: [first, second] } = progressions;
    let (primes, logarithms) = (&primes[indices.clone()], &logarithms[indices.clone()]);
    let (first, second) = (&first[indices.clone()], &second[indices.clone()]);
    let last = cells.len() - 1;
    for index in 0..primes.len() {
        let (prime, logarithm) = (primes[index] as usize, logarithms[index]);
        let mut add = |offset: usize| cells[offset] = cells[offset].wrapping_add(logarithm);
        let (mut one, mut other) = (first[index] as usize, second[index] as usize);
        for _ in 0..guaranteed {
            add(one);
            add(other);
            (one, other) = (one + prime, other + prime);
        }
        let spill = last - index % SPILL;
        add(one.min(spill));
        add(other.min(spill));
    }
}
