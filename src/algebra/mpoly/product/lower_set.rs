//! Dense products by evaluation at as many points as the product can have terms, modulo word primes.
//!
//! Kronecker's substitution fills the whole box of exponents, up to n! times more cells than a bound on the
//! total degree leaves. In Newton's basis at the nodes 0, 1, 2, …, evaluation and interpolation are triangular
//! along each axis, so they never leave the exponents within both bounds (van der Hoeven and Schost).

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use crate::algebra::mpoly::coefficients::Preimage;
use crate::algebra::mpoly::interpolation::Bounds;
use crate::algebra::mpoly::{Coefficients, Layout, Sparse, SparseRing};
use crate::algebra::multimodular::{self, Basis, PRIME_BITS, map_indices};
use crate::algebra::ring::{Ring, WordRing};
use crate::algebra::vector::sums::{GROUP, Reducer, TILE};
use crate::algebra::vector::{self, Vectors, vectorised};
use crate::context::Context;
use crate::error::Result;

/// The matrices of an axis grow with the square of its degree.
pub const MOST_DEGREE: u64 = 511;
/// The lines that a thread transforms at a time.
const LINES_PER_TASK: usize = 16 * TILE;
/// The terms of the product that a thread finishes at a time.
const TERMS_PER_TASK: usize = 1 << 12;

/// A value for each point. Threads write to different points of one list, which atomics allow at no cost.
type Values = Vec<AtomicU64>;

/// A triangular matrix: for each row, its first column and its entered residues.
type Triangle = Vec<(usize, Vec<u64>)>;

/// The changes of basis in one variable.
struct Matrices {
    to_newton: Triangle,
    to_values: Triangle,
    from_values: Triangle,
    from_newton: Triangle,
}

impl Matrices {
    fn new(vectors: Vectors, size: usize) -> Self {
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
            scale = field.divide_exact(&scale, &k).expect("the prime is above the degree");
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
struct LowerSet {
    /// In descending lexicographic order, and the place of each.
    monomials: Vec<u64>,
    places: Vec<u32>,
    /// How many have a total degree below each index.
    starts: Vec<u32>,
    /// For each variable and each exponent, the places. Entry i of every row of a variable lies on one line.
    axes: Vec<Vec<Vec<u32>>>,
}

impl LowerSet {
    fn new(layout: Layout, bounds: &Bounds) -> Result<Self> {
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
        let axis = |variable: usize| {
            let mut rows = vec![Vec::new(); bounds.degrees[variable] as usize + 1];
            layout.column(&graded, variable).zip(0..).for_each(|(exponent, place)| rows[exponent as usize].push(place));
            Ok(rows)
        };
        let axes = map_indices(bounds.degrees.len(), graded.len(), &axis)?;
        Ok(Self { monomials, places, starts, axes })
    }

    fn places_of<E>(&self, f: &Sparse<E>) -> Vec<u32> {
        let mut index = 0;
        let place = |monomial: &u64| {
            index += self.monomials[index..].iter().take_while(|other| *other > monomial).count();
            self.places[index]
        };
        f.monomials.iter().map(place).collect()
    }

    /// Applies a matrix along each axis. Only the places below `end` count, and of them only the first
    /// `filled` exponents of each variable hold anything.
    fn transform(
        &self,
        vectors: Vectors,
        values: &Values,
        matrix: &Triangle,
        [end, filled]: [usize; 2],
        context: &Context,
    ) -> Result<()> {
        for axis in &self.axes {
            let rows: Vec<_> =
                axis.iter().map(|row| &row[..row.partition_point(|&place| (place as usize) < end)]).collect();
            let task = |task: usize| {
                let (mut tile, mut sums) = (Vec::new(), Vec::new());
                for start in (task * LINES_PER_TASK..(task + 1) * LINES_PER_TASK).step_by(TILE) {
                    let rows = rows
                        .iter()
                        .take_while(|row| start < row.len())
                        .map(|row| &row[start..row.len().min(start + TILE)]);
                    let height = rows.clone().count();
                    if height < 2 {
                        break;
                    }
                    tile.clear();
                    for (exponent, row) in rows.clone().take(filled).enumerate() {
                        tile.extend(row.iter().map(|&place| values[place as usize].load(Relaxed)));
                        tile.resize((exponent + 1) * TILE, 0);
                    }
                    sums.resize(height * TILE, 0);
                    vector::enter_all(vectors, &mut tile);
                    multiply_tile(vectors, &mut sums, matrix, &tile);
                    for (row, sums) in rows.zip(sums.chunks_exact(TILE)) {
                        row.iter().zip(sums).for_each(|(&place, &sum)| values[place as usize].store(sum, Relaxed));
                    }
                }
                context.poll()
            };
            map_indices(rows[0].len().div_ceil(LINES_PER_TASK), 4 * LINES_PER_TASK * rows.len(), &task)?;
        }
        Ok(())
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

pub fn primes_for(bits: f64) -> usize {
    ((bits + 1.01) / (f64::from(PRIME_BITS) - 0.01)).ceil() as usize
}

/// Garner's method in two words, for a number below 2^126 and at most three primes.
struct ShortBasis {
    primes: Vec<WordRing>,
    /// The inverse of each prime modulo each later one.
    inverses: [[u64; 3]; 3],
}

impl ShortBasis {
    fn new(primes: &[WordRing]) -> Self {
        let inverse = |i: usize, j: usize| primes.get(i)?.inverse(&(primes.get(j)?.modulus() % primes[i].modulus()));
        let inverses = std::array::from_fn(|i| std::array::from_fn(|j| inverse(i, j).unwrap_or(0)));
        Self { primes: primes.to_vec(), inverses }
    }

    /// With digits of least absolute value, so that the sum is the balanced one.
    #[inline]
    fn combine(&self, residue: impl Fn(usize) -> u64) -> i128 {
        let (mut digits, mut sum, mut weight) = ([0i64; 3], 0i128, 1i128);
        for (index, prime) in self.primes.iter().enumerate() {
            let modulus = prime.modulus() as i64;
            let step = |rest: u64, (digit, inverse): (&i64, &u64)| {
                prime.multiply(&((rest as i64 + modulus - digit) as u64), inverse)
            };
            let digit = digits[..index].iter().zip(&self.inverses[index]).fold(residue(index), step) as i64;
            digits[index] = if digit > modulus / 2 { digit - modulus } else { digit };
            sum = sum.wrapping_add(weight.wrapping_mul(digits[index].into()));
            weight = weight.wrapping_mul(modulus.into());
        }
        sum
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// For coefficients with integer preimages and a one-word layout. No sum of products has more than `bits`.
    pub(super) fn product_by_evaluation(
        &self,
        pair: [&Sparse<R::Element>; 2],
        bounds: &Bounds,
        bits: f64,
    ) -> Result<Sparse<R::Element>> {
        let (layout, context) = (pair[0].layout, self.context);
        let (set, primes) =
            (LowerSet::new(layout, bounds)?, Vec::from_iter(multimodular::primes().take(primes_for(bits))));
        let (points, size) = (set.places.len(), bounds.degrees.iter().max().map_or(1, |&degree| degree as usize + 1));
        let operands = pair.map(|f| (f, set.places_of(f), Bounds::of(f, 0)));
        let image = |index: usize| {
            let vectors = Vectors::for_digits(primes[index]).expect("the primes suit the vector kernels");
            let (field, matrices) = (primes[index], Matrices::new(vectors, size));
            let evaluate = |(f, places, bounds): &(&Sparse<R::Element>, Vec<u32>, Bounds)| -> Result<Values> {
                let mut values = vec![0; points];
                for (coefficient, &place) in f.coefficients.iter().zip(places) {
                    values[place as usize] = match self.base.preimage(coefficient) {
                        Preimage::Word(n) => field.small(n),
                        Preimage::Big(n) => field.integer(n),
                        Preimage::None => unreachable!("the coefficients are integers"),
                    };
                }
                let values = values.into_iter().map(AtomicU64::new).collect();
                let filled = bounds.degrees.iter().max().map_or(1, |&degree| degree as usize + 1);
                set.transform(
                    vectors,
                    &values,
                    &matrices.to_newton,
                    [set.starts[bounds.total as usize + 1] as usize, filled],
                    context,
                )?;
                set.transform(vectors, &values, &matrices.to_values, [points, filled], context)?;
                Ok(values)
            };
            let mut product = evaluate(&operands[0])?;
            let other = if std::ptr::eq(pair[0], pair[1]) { None } else { Some(evaluate(&operands[1])?) };
            for (place, value) in product.iter_mut().map(AtomicU64::get_mut).enumerate() {
                *value = field.multiply(value, &other.as_ref().map_or(*value, |other| other[place].load(Relaxed)));
            }
            set.transform(vectors, &product, &matrices.from_values, [points, size], context)?;
            set.transform(vectors, &product, &matrices.from_newton, [points, size], context)?;
            Ok(product)
        };
        let images = map_indices(primes.len(), points * size, &image)?;
        let (short, long) = ((bits < 126.0).then(|| ShortBasis::new(&primes)), Basis::new(&primes));
        let coefficient = |&place: &u32| {
            let residue = |index: usize| images[index][place as usize].load(Relaxed);
            match &short {
                Some(short) => self.base.wide(short.combine(residue)),
                None if context.poll().is_err() || (0..images.len()).all(|index| residue(index) == 0) => {
                    self.base.zero()
                }
                None => self.base.owned(long.combine_balanced(residue)),
            }
        };
        let mut coefficients: Vec<_> = if multimodular::threads_for(points * primes.len() * 8) > 1 {
            set.places.par_iter().with_min_len(TERMS_PER_TASK).map(coefficient).collect()
        } else {
            set.places.iter().map(coefficient).collect()
        };
        let (mut monomials, mut nonzero) = (set.monomials, coefficients.iter().map(|c| !self.base.is_zero(c)));
        monomials.retain(|_| nonzero.next() == Some(true));
        if monomials.len() < points {
            coefficients.retain(|coefficient| !self.base.is_zero(coefficient));
        }
        context.poll().map(|()| Sparse { layout, monomials, coefficients })
    }
}
