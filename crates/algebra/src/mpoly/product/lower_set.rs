//! The monomials within bounds on each degree and on the total, and changes of basis along each axis of them.
//! Source: van der Hoeven and Schost (2013), with plain triangular matrices along each axis.
//! Cost: O(N·n·d) word operations for a change of basis on N monomials in n variables of degree d.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use kernel::parallel::map_indices;
use kernel::vector::sums::{GROUP, Reducer, TILE};
use kernel::vector::{self, Vectors, vectorised};
use kernel::{Context, Result};

use crate::mpoly::interpolation::Bounds;
use crate::mpoly::{Layout, Sparse};
use crate::ring::Direct;

/// The matrices of an axis grow with the square of its degree.
pub const MOST_DEGREE: u64 = 511;
/// The lines that a thread transforms at a time.
const LINES_PER_TASK: usize = 16 * TILE;
/// A set with fewer points stays in the cache as a whole.
const CACHED_POINTS: usize = 1 << 15;

/// A value for each point. Threads write to different points of one list, which atomics allow at no cost.
pub type Values = Vec<AtomicU64>;

/// A triangular matrix: for each row, its first column and its entered residues.
pub type Triangle = Vec<(usize, Vec<u64>)>;

/// The changes of basis in one variable.
pub struct Matrices {
    pub to_newton: Triangle,
    pub to_values: Triangle,
    pub from_values: Triangle,
    pub from_newton: Triangle,
}

impl Matrices {
    pub fn new(vectors: Vectors, size: usize) -> Self {
        let field = vectors.ring();
        // Each table follows from row k − 1 of itself: the entry to the left, and the one above with a weight.
        let table = |weight: &dyn Fn(i64, i64) -> [i64; 2]| {
            let mut rows = vec![vec![1]];
            for k in 1..size {
                let entry = |j: usize| {
                    let above = [j.wrapping_sub(1), j].map(|place| rows[k - 1].get(place).copied().unwrap_or(0));
                    field.dot(&above, &weight(k as i64, j as i64).map(|weight| field.small(weight)))
                };
                rows.push((0..=k).map(entry).collect());
            }
            rows
        };
        let entered = |mut row: Vec<u64>| {
            let length = row.len();
            row.resize(length.next_multiple_of(vector::MOST_LANES), 0);
            vector::enter_all(vectors, &mut row);
            row.truncate(length);
            row
        };
        let lower = |rows: Vec<Vec<u64>>| rows.into_iter().map(|row| (0, entered(row))).collect();
        let upper = |rows: Vec<Vec<u64>>| {
            (0..size).map(|j| (j, entered(rows[j..].iter().map(|row| row[j]).collect()))).collect()
        };
        let (mut differences, mut scale) = (table(&|_, _| [1, -1]), 1);
        for (row, k) in differences.iter_mut().zip(0u64..).skip(1) {
            scale = field.multiply(&scale, &field.inverse(&k).expect("the prime is above the degree"));
            row.iter_mut().for_each(|entry| *entry = field.multiply(entry, &scale));
        }
        // Stirling's numbers of the second kind, falling factorials, binomials over k!, and Stirling's of the first.
        Self {
            to_newton: upper(table(&|_, j| [1, j])),
            to_values: lower(table(&|_, j| [j, 1])),
            from_values: lower(differences),
            from_newton: upper(table(&|k, _| [1, 1 - k])),
        }
    }
}

/// The monomials within some bounds. Their places go by total degree, and then lexicographically.
pub struct LowerSet {
    /// In descending lexicographic order, and the place of each.
    pub monomials: Vec<u64>,
    pub places: Vec<u32>,
    /// How many have a total degree below each index.
    pub starts: Vec<u32>,
    /// The slabs of each variable that occurs.
    axes: Vec<Vec<Slab>>,
}

/// For each exponent of one variable, some places. Entry i of every row lies on one line.
type Slab = Vec<Vec<u32>>;

impl LowerSet {
    /// For a layout of one word, in which at least two variables occur.
    pub fn new(layout: Layout, bounds: &Bounds) -> Result<Self> {
        let (mut monomials, mut totals) = (vec![0], vec![0u16]);
        for (variable, &degree) in bounds.degrees.iter().enumerate() {
            let (unit, mut longer) = (layout.unit(variable), (Vec::new(), Vec::new()));
            for (monomial, total) in monomials.into_iter().zip(totals) {
                let exponents = (0..degree.min(bounds.total - u64::from(total)) + 1).rev();
                longer.0.extend(exponents.clone().map(|exponent| monomial + exponent * unit));
                longer.1.extend(exponents.map(|exponent| total + exponent as u16));
            }
            (monomials, totals) = longer;
        }
        let mut starts = vec![0; bounds.total as usize + 2];
        totals.iter().for_each(|&total| starts[usize::from(total) + 1] += 1);
        (1..starts.len()).for_each(|total| starts[total] += starts[total - 1]);
        let (mut next, mut graded) = (starts.clone(), vec![0; monomials.len()]);
        let place = |(&monomial, total): (&u64, u16)| {
            let place = next[usize::from(total)];
            (next[usize::from(total)], graded[place as usize]) = (place + 1, monomial);
            place
        };
        let places = monomials.iter().zip(totals).map(place).collect();
        let occurring: Vec<_> = (0..bounds.degrees.len()).filter(|&variable| bounds.degrees[variable] > 0).collect();
        let axis = |index: usize| {
            // The points that agree in the first other variable lie close together.
            let (variable, other) = (occurring[index], occurring[usize::from(index == 0)]);
            let [height, count] = [variable, other].map(|variable| bounds.degrees[variable] as usize + 1);
            let is_cut = graded.len() >= CACHED_POINTS && graded.len() / (height * count) >= 2 * TILE;
            let mut slabs = vec![vec![Vec::new(); height]; if is_cut { count } else { 1 }];
            for ((exponent, slab), place) in
                layout.column(&graded, variable).zip(layout.column(&graded, other)).zip(0..)
            {
                slabs[if is_cut { slab as usize } else { 0 }][exponent as usize].push(place);
            }
            Ok(slabs)
        };
        let axes = map_indices(occurring.len(), 4 * graded.len(), &axis)?;
        Ok(Self { monomials, places, starts, axes })
    }

    pub fn places_of<E>(&self, f: &Sparse<E>) -> Vec<u32> {
        let mut index = 0;
        let place = |monomial: &u64| {
            index += self.monomials[index..].iter().take_while(|other| *other > monomial).count();
            self.places[index]
        };
        f.monomials.iter().map(place).collect()
    }

    /// Applies a matrix along each axis. Only the places below `end` count, and of them only the first
    /// `filled` exponents of each variable hold anything.
    pub fn transform(
        &self,
        vectors: Vectors,
        values: &Values,
        matrix: &Triangle,
        [end, filled]: [usize; 2],
        context: &Context,
    ) -> Result<()> {
        for slabs in &self.axes {
            let length = |row: &[u32]| row.partition_point(|&place| (place as usize) < end);
            let tasks = slabs
                .iter()
                .flat_map(|slab| (0..length(&slab[0])).step_by(LINES_PER_TASK).map(move |start| (slab, start)));
            let tasks: Vec<_> = tasks.collect();
            let task = |task: usize| {
                let (slab, start) = tasks[task];
                let rows = slab.iter().map_while(|row| row[..length(row).min(start + LINES_PER_TASK)].get(start..));
                transform_lines(vectors, values, matrix, &rows.collect::<Vec<_>>(), filled);
                context.poll()
            };
            map_indices(tasks.len(), 8 * end / tasks.len(), &task)?;
        }
        Ok(())
    }
}

fn transform_lines(vectors: Vectors, values: &[AtomicU64], matrix: &Triangle, rows: &[&[u32]], filled: usize) {
    let (mut tile, mut sums) = (vec![[0; TILE]; rows.len()], vec![[0; TILE]; rows.len()]);
    for start in (0..rows[0].len()).step_by(TILE) {
        let rows = &rows[..rows.partition_point(|row| start < row.len())];
        let (tile, mut any) = (&mut tile[..rows.len().min(filled)], 0);
        for (entries, row) in tile.iter_mut().zip(rows) {
            *entries = [0; TILE];
            for (entry, &place) in entries.iter_mut().zip(&row[start..]) {
                *entry = values[place as usize].load(Relaxed);
                any |= *entry;
            }
        }
        if any != 0 && rows.len() > 1 {
            vector::enter_all(vectors, tile.as_flattened_mut());
            multiply_tile(vectors, sums[..rows.len()].as_flattened_mut(), matrix, tile.as_flattened());
            for (row, sums) in rows.iter().zip(&sums) {
                row[start..].iter().zip(sums).for_each(|(&place, &sum)| values[place as usize].store(sum, Relaxed));
            }
        }
    }
}

vectorised! {
    /// The first rows of the matrix times a tile of entered residues, below which are zeros.
    fn multiply_tile<L>(lanes, sums: &mut [u64], matrix: &Triangle, tile: &[u64]) {
        let height = tile.len() / TILE;
        let reducer = Reducer::new(lanes, u128::from(lanes.ring().modulus()).pow(2) * height as u128);
        for (sums, (first, weights)) in sums.chunks_exact_mut(TILE).zip(matrix) {
            let Some(count) = height.checked_sub(*first).filter(|&count| count > 0) else {
                sums.fill(0);
                continue;
            };
            for start in (0..TILE).step_by(GROUP * L::WIDTH) {
                let weights = &weights[..count.min(weights.len())];
                reducer.combine::<GROUP>(&mut sums[start..], weights, &tile[first * TILE + start..], TILE);
            }
        }
    }
}
