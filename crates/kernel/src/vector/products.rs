//! Products of matrices of residues, by blocks that stay in the cache.
//! Source: schoolbook, blocked as by Goto and van de Geijn (2008), with delayed reduction.
//! Cost: m·k·n multiply-adds, and one reduction of each entry for every [`DEPTH`] of them.

use super::sums::{GROUP, Reducer, TILE, bound, tiles};
use super::{Buffer, Vectors, enter_all, vectorised};
use crate::context::Context;
use crate::error::Result;
use crate::parallel::map_items;
use crate::word::WordRing;

/// The rows of a tile, which then takes 32 KiB.
const DEPTH: usize = 128;
/// The rows of the left factor that meet a tile while it is cached.
const HEIGHT: usize = 64;

/// The right factor of any number of products.
pub struct RightFactor {
    ring: WordRing,
    layout: Layout,
}

enum Layout {
    /// For each run of [`DEPTH`] rows.
    Tiles(Vectors, Vec<Buffer>),
    Columns(Vec<Vec<u64>>),
}

vectorised! {
    /// Adds to each target its combination of some rows, which lie in tiles. Weights that are all zero cost nothing.
    fn add_block<L>(lanes, targets: &mut [&mut [u64]], weights: &[u64], tiles: &[u64], depth: usize) {
        let (reducer, ring, mut sums) = (Reducer::new(lanes, bound(lanes, depth)), lanes.ring(), [0; TILE]);
        for (index, tile) in tiles.chunks_exact(depth * TILE).enumerate() {
            for (target, weights) in targets.iter_mut().zip(weights.chunks_exact(depth)) {
                if weights.iter().all(|&weight| weight == 0) {
                    continue;
                }
                for start in (0..TILE).step_by(GROUP * L::WIDTH) {
                    reducer.combine::<GROUP>(&mut sums[start..], weights, &tile[start..], TILE);
                }
                for (entry, sum) in target[index * TILE..].iter_mut().zip(&sums) {
                    *entry = ring.add(entry, sum);
                }
            }
        }
    }
}

impl RightFactor {
    /// The rows have one length.
    pub fn new(ring: WordRing, rows: &[&[u64]]) -> Self {
        let length = rows.first().map_or(0, |row| row.len());
        let layout = match Vectors::for_digits(ring).filter(|_| length >= TILE / 4) {
            Some(vectors) => {
                Layout::Tiles(vectors, rows.chunks(DEPTH).map(|run| tiles(vectors, run, length)).collect())
            }
            None => Layout::Columns((0..length).map(|column| rows.iter().map(|row| row[column]).collect()).collect()),
        };
        Self { ring, layout }
    }

    /// `targets += left·self`.
    pub fn add_product(&self, targets: &mut [&mut [u64]], left: &[&[u64]], context: &Context) -> Result<()> {
        let Some(entries) = targets.first().map(|target| target.len() * left[0].len()) else { return Ok(()) };
        let blocks = targets.chunks_mut(HEIGHT).zip(left.chunks(HEIGHT)).collect();
        // The lanes make a product several times cheaper than the unit of cost.
        map_items(blocks, HEIGHT * entries / 8, &|(targets, left)| self.add_rows(targets, left, context)).map(drop)
    }

    fn add_rows(&self, targets: &mut [&mut [u64]], left: &[&[u64]], context: &Context) -> Result<()> {
        match &self.layout {
            Layout::Tiles(vectors, runs) => {
                for (run, start) in runs.iter().zip((0..).step_by(DEPTH)) {
                    context.poll()?;
                    let depth = DEPTH.min(left[0].len() - start);
                    let mut weights = Buffer::zeros(left.len() * depth);
                    for (weights, row) in weights.chunks_exact_mut(depth).zip(left) {
                        weights.copy_from_slice(&row[start..start + depth]);
                    }
                    enter_all(*vectors, &mut weights);
                    add_block(*vectors, targets, &weights, run, depth);
                }
            }
            Layout::Columns(columns) => {
                for (place, column) in columns.iter().enumerate() {
                    context.poll()?;
                    for (target, row) in targets.iter_mut().zip(left) {
                        target[place] =
                            self.ring.add(&target[place], &self.ring.sum_of_products(row.iter().zip(column)));
                    }
                }
            }
        }
        Ok(())
    }
}
