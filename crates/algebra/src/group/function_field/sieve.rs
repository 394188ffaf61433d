//! Sieving a space of pairs of polynomials over GF(p) for those whose two sides are smooth.
//! Source: Gordon and McCurley (1993), who walk a Gray code.
//! Cost: O(log b) sums of short vectors for each point, where the primes have degrees up to b.
//!
//! The points at which a prime divides one side are a subspace, so they are listed and not searched for.

use kernel::{Context, Result};

use super::digits::{Block, Digits};
use crate::linear;
use crate::ring::{Euclidean, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// The side in x, and the side in y.
pub type Pair = [Dense<u64>; 2];

/// Where a power of one prime divides one side.
struct Multiples {
    degree: u8,
    /// For each member of the basis, the earlier ones that make it a multiple, if any do.
    kernel: Vec<Option<Digits>>,
    /// Those that lie within a block, each with its own member.
    within: Vec<Digits>,
}

pub struct Sieve {
    prime: u64,
    /// The first members of the basis span a block, and the others move from block to block.
    block: Block,
    degrees: Vec<[usize; 2]>,
    bound: usize,
    multiples: Vec<Multiples>,
}

/// The coordinate to raise at this step of a Gray code, counted from 1.
fn changed_digit(mut step: u64, prime: u64) -> usize {
    let mut place = 0;
    while step.is_multiple_of(prime) {
        (step, place) = (step / prime, place + 1);
    }
    place
}

impl Sieve {
    /// The modulus is below 2^15, and the primes rise in degree.
    pub fn new(ring: &DenseRing<WordRing>, basis: &[Pair], primes: &[Dense<u64>], context: &Context) -> Result<Self> {
        let (block, mut multiples) = (Block::new(ring.base.modulus(), basis.len()), Vec::new());
        let bound = primes.last().map_or(0, Dense::degree);
        let powers =
            primes.iter().flat_map(|prime| (1..=bound / prime.degree()).map(move |exponent| (prime, exponent)));
        for (prime, exponent) in powers {
            let power = ring.try_power(prime, &exponent.into(), context)?;
            for side in 0..2 {
                let residues = basis.iter().map(|pair| ring.remainder(&pair[side], &power, context));
                let residues = residues.collect::<Result<Vec<_>>>()?;
                let row = |place| residues.iter().map(|residue| ring.coefficient(residue, place)).collect();
                let echelon = linear::rref(&ring.base, (0..power.degree()).map(row).collect(), context)?;
                // Such a prime is rare, and would miss whole blocks.
                if echelon.pivots.iter().any(|&pivot| pivot >= block.dimension) {
                    continue;
                }
                let (mut kernel, mut within) = (vec![None; basis.len()], Vec::new());
                let free = (0..basis.len()).filter(|member| !echelon.pivots.contains(member));
                for (member, vector) in free.zip(echelon.kernel(&ring.base)) {
                    within.extend((member < block.dimension).then(|| block.pack(&vector)));
                    kernel[member] = Some(block.pack(&vector[..member]));
                }
                multiples.push(Multiples { degree: prime.degree() as u8, kernel, within });
            }
        }
        let degrees = basis.iter().map(|pair| pair.each_ref().map(|side| side.len().saturating_sub(1))).collect();
        Ok(Self { prime: ring.base.modulus(), block, degrees, bound, multiples })
    }

    /// Shows `visit` the coordinates of the points that are likely smooth, lowest first, until it finds something or so
    /// many points are sieved. The last coordinate is 1, as a constant factor changes nothing.
    pub fn search<T>(
        &self,
        mut points: f64,
        mut visit: impl FnMut(&[u64]) -> Result<Option<T>>,
        context: &Context,
    ) -> Result<Option<T>> {
        let (prime, mut gray_code, mut top) = (self.prime, Vec::new(), [0; 2]);
        for (layer, degrees) in self.degrees.iter().enumerate() {
            top = [0, 1].map(|side| top[side].max(degrees[side]));
            // A pair that is not smooth lacks more than the bound. One that is may lack some high powers.
            let threshold = (top[0] + top[1]).saturating_sub(self.bound);
            let inner = layer.min(self.block.dimension);
            let (mut scores, mut point) = (vec![0; prime.pow(inner as u32) as usize], vec![0; layer + 1]);
            gray_code.extend((gray_code.len() + 1..scores.len()).map(|step| changed_digit(step as u64, prime) as u8));
            point[layer] = 1;
            let starts = self.multiples.iter().filter_map(|multiples| {
                let dimension = multiples.kernel[..inner].iter().flatten().count() as u32;
                Some((multiples, multiples.kernel[layer]?, &gray_code[..prime.pow(dimension) as usize - 1]))
            });
            let mut starts: Vec<_> = starts.collect();
            for block in 1.. {
                context.poll()?;
                self.score(&starts, &mut scores);
                for (place, _) in scores.iter().enumerate().filter(|(_, score)| usize::from(**score) >= threshold) {
                    (0..inner).for_each(|digit| point[digit] = place as u64 / prime.pow(digit as u32) % prime);
                    if let Some(found) = visit(&point)? {
                        return Ok(Some(found));
                    }
                }
                points -= scores.len() as f64;
                let member = inner + changed_digit(block, prime);
                if points < 0.0 {
                    return Ok(None);
                } else if member >= layer {
                    break;
                }
                point[member] = (point[member] + 1) % prime;
                for (multiples, start, _) in &mut starts {
                    *start = self.block.add(*start, multiples.kernel[member].unwrap_or(0));
                }
            }
        }
        Ok(None)
    }

    /// At each point of a block, the degrees of the primes that divide a side, added up.
    fn score(&self, starts: &[(&Multiples, Digits, &[u8])], scores: &mut [u8]) {
        scores.fill(0);
        for &(multiples, mut point, gray_code) in starts {
            let mut mark = |point: Digits| {
                let score = &mut scores[self.block.place(point)];
                *score = score.saturating_add(multiples.degree);
            };
            mark(point);
            for &digit in gray_code {
                point = self.block.add(point, multiples.within[usize::from(digit)]);
                mark(point);
            }
        }
    }
}
