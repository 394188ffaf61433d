//! Van Hoeij's recombination, with logarithmic-derivative columns fed a few bits at a time.
//! Source: van Hoeij (2002); Hart, van Hoeij and Novocin, Practical polynomial factoring in polynomial time (2011).
//! Cost: an LLL in dimension about r, for r modular factors, for every 28 bits or fewer fed; no bound is proved here.
//!
//! f·g′/g is additive in g, and has small coefficients when g is a factor in Z\[x\]. So the 0–1
//! vectors of the true factors are short in a knapsack lattice of those coefficients modulo p^k.

use kernel::{Context, Result, Sorting};
use rug::Integer;
use rustc_hash::FxHashMap;

use super::bounds::{self, LogarithmicBounds};
use super::recombine::Recombination;
use crate::lattice;
use crate::linear::Matrix;
use crate::ring::{Direct, ModularRing, Ring};
use crate::upoly::Dense;

/// The most that a column is scaled above the reduced basis before LLL runs again.
const FEED_BITS: u32 = 28;

/// Rows (2^guard·u, data) whose span holds the vector of every true factor.
pub struct Knapsack {
    rows: Matrix<f64>,
    /// The number of modular factors.
    size: usize,
    /// Fractional bits of the data: cutting off `size` fractions then errs by under half a unit.
    guard: u32,
    /// On the squared length of a true factor's vector, in units of 2^guard.
    squared_bound: f64,
    /// How far the next column may be scaled.
    feed_bits: u32,
}

impl Knapsack {
    pub fn new(size: usize) -> Self {
        let guard = size.ilog2() + 2;
        let rows = (0..size).map(|i| (0..size).map(|j| if i == j { unit(guard) } else { 0.0 }).collect()).collect();
        Self { rows, size, guard, squared_bound: size as f64, feed_bits: FEED_BITS }
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    /// The combination u of the modular factors that each row stands for.
    pub fn combinations(&self) -> impl Iterator<Item = impl Iterator<Item = i64>> {
        self.rows.iter().map(|row| row[..self.size].iter().map(|&entry| entry as i64 >> self.guard))
    }

    fn entry_bits(&self) -> u32 {
        bits(self.rows.iter().flatten().copied())
    }

    /// Adds the condition that a true factor's residues sum to at most 2^bound modulo the modulus.
    /// False if it has too few bits to help, or every row meets it already.
    pub fn add_column(
        &mut self,
        residues: &[Integer],
        ring: &ModularRing,
        bound: f64,
        context: &Context,
    ) -> Result<bool> {
        let spare = (bounds::log2(ring.modulus()) - bound).floor().max(0.0) as u32;
        if spare < self.useful_bits() {
            return Ok(false);
        }
        let mut remaining = spare + self.guard;
        let fractions: Vec<Integer> = residues.iter().map(|c| Integer::from(c << remaining) / ring.modulus()).collect();
        if self.is_met(&fractions, remaining) {
            return Ok(false);
        }
        // At most one unit from the bound, and half a unit from the cut.
        self.squared_bound += 2.25;
        let column = self.rows[0].len();
        let mut reduced_bits = self.entry_bits();
        self.rows.insert(0, vec![0.0; column]);
        self.rows.iter_mut().enumerate().for_each(|(i, row)| row.push(f64::from(i == 0)));
        while remaining > 0 && self.dimension() > 1 {
            let target = (reduced_bits + self.feed_bits).min(lattice::EXACT_BITS - 6).max(reduced_bits + 2);
            if target >= lattice::EXACT_BITS {
                return Err(lattice::entries_too_large());
            }
            loop {
                context.poll()?;
                let room = target.saturating_sub(bits(self.rows.iter().map(|row| row[column])));
                let step = room.min(remaining).min(target - reduced_bits);
                remaining -= step;
                self.feed(&fractions, remaining, step);
                if remaining == 0 || step <= self.feed_bits / 4 {
                    break;
                }
            }
            let squared_bound = self.squared_bound * unit(2 * self.guard);
            self.feed_bits = FEED_BITS.min(lattice::keep_short_vectors(&mut self.rows, squared_bound, context)?);
            context.report(|| message!("progress-van-hoeij", dimension = self.dimension(), size = self.size));
            reduced_bits = self.entry_bits();
            if self.classes().is_some() && self.is_met(&fractions, spare + self.guard) {
                break;
            }
        }
        Ok(true)
    }

    /// A column with fewer spare bits than this would add a row and remove none.
    fn useful_bits(&self) -> u32 {
        self.entry_bits() - self.guard + self.size.ilog2() + 4
    }

    /// Whether each row's sum of the fractions, which have this many binary places, is nearly whole.
    fn is_met(&self, fractions: &[Integer], places: u32) -> bool {
        self.combinations().all(|combination| {
            let (mut sum, mut weight) = (Integer::new(), 0.0);
            for (multiple, fraction) in combination.zip(fractions).filter(|(multiple, _)| *multiple != 0) {
                sum += fraction * multiple;
                weight += (multiple as f64).powi(2);
            }
            sum.keep_signed_bits(places).to_f64().abs() <= 2.0 * weight.sqrt() * unit(self.guard)
        })
    }

    /// Shifts the last column up, and brings in the `count` digits of each fraction above `place`.
    fn feed(&mut self, fractions: &[Integer], place: u32, count: u32) {
        let digits_of = |n: &Integer| (0..count).map(|i| i128::from(n.get_bit(place + i)) << i).sum::<i128>();
        let digits: Vec<i128> = fractions.iter().map(digits_of).collect();
        let sums: Vec<i128> =
            self.combinations().map(|u| u.zip(&digits).map(|(u, digit)| i128::from(u) * digit).sum()).collect();
        for (entry, sum) in self.rows.iter_mut().filter_map(|row| row.last_mut()).zip(sums) {
            *entry = (((*entry as i128) << count) + sum) as f64;
        }
    }

    /// The sets of factors that no row tells apart, if the rows are enough to span them. Each true
    /// factor is a union of such sets, so a set that gives a factor gives an irreducible one.
    pub fn classes(&self) -> Option<Vec<Vec<usize>>> {
        let mut classes: Vec<Vec<usize>> = Vec::new();
        let mut places = FxHashMap::default();
        for index in 0..self.size {
            let column: Vec<i64> = self.rows.iter().map(|row| row[index] as i64).collect();
            let place = *places.entry(column).or_insert(classes.len());
            if place == classes.len() {
                classes.push(Vec::new());
            }
            classes[place].push(index);
        }
        (classes.len() <= self.dimension()).then_some(classes)
    }
}

fn unit(bits: u32) -> f64 {
    f64::from(bits).exp2()
}

fn bits(entries: impl Iterator<Item = f64>) -> u32 {
    u64::BITS - entries.fold(0, |all, entry| all | entry.abs() as u64).leading_zeros()
}

/// The coefficients of each f·g′/g from one end, by division of power series.
struct End {
    f: Vec<Integer>,
    series: Vec<Series>,
    taken: usize,
}

struct Series {
    derivative: Vec<Integer>,
    g: Vec<Integer>,
    /// Of the first coefficient of g.
    inverse: Integer,
    quotient: Vec<Integer>,
}

impl End {
    fn new(
        f: &Dense<Integer>,
        factors: &[&Dense<Integer>],
        ring: &ModularRing,
        from_top: bool,
        context: &Context,
    ) -> Result<Self> {
        let ordered = |mut coefficients: Vec<Integer>| {
            if from_top {
                coefficients.reverse();
            }
            coefficients
        };
        let series = factors.iter().map(|g| {
            let derivative = ordered(super::WHOLE.derivative(g).into_coefficients());
            let g = ordered(g.coefficients().to_vec());
            let inverse = ring.reciprocal(&g[0], context)?;
            Ok(Series { derivative, g, inverse, quotient: Vec::new() })
        });
        Ok(Self { f: ordered(f.coefficients().to_vec()), series: series.collect::<Result<_>>()?, taken: 0 })
    }

    fn next(&mut self, ring: &ModularRing) -> Vec<Integer> {
        self.taken += 1;
        let next = self.series.iter_mut().map(|Series { derivative, g, inverse, quotient }| {
            let product = Integer::from(Integer::dot(derivative.iter().zip(self.f[..self.taken].iter().rev())));
            let known = Integer::from(Integer::dot(g[1..].iter().zip(quotient.iter().rev())));
            quotient.push(ring.multiply(&ring.reduce(product - known), inverse));
            quotient[self.taken - 1].clone()
        });
        next.collect()
    }
}

/// One coefficient of f·g′/g for each modular factor g, and the bound on it for a true factor.
pub struct Column {
    pub degree: usize,
    pub residues: Vec<Integer>,
    pub bound: f64,
}

/// The columns from both ends inwards, that with the smaller bound first.
pub struct Columns<'a> {
    ring: &'a ModularRing,
    bounds: &'a LogarithmicBounds,
    low: End,
    high: End,
}

impl<'a> Columns<'a> {
    /// The degree is at least 2, and the prime does not divide f(0).
    pub fn new(
        f: &Dense<Integer>,
        bounds: &'a LogarithmicBounds,
        factors: &[&Dense<Integer>],
        ring: &'a ModularRing,
        context: &Context,
    ) -> Result<Self> {
        let mut high = End::new(f, factors, ring, true, context)?;
        // The leading coefficient is lc(f)·deg g for every g, true or not.
        high.next(ring);
        Ok(Self { ring, bounds, low: End::new(f, factors, ring, false, context)?, high })
    }
}

impl Iterator for Columns<'_> {
    type Item = Column;

    fn next(&mut self) -> Option<Column> {
        let low = self.low.taken;
        let high = (self.high.f.len() - 2).checked_sub(self.high.taken).filter(|&high| high >= low)?;
        let (low_bound, high_bound) = (self.bounds.at(low), self.bounds.at(high));
        Some(if low_bound < high_bound {
            Column { degree: low, residues: self.low.next(self.ring), bound: low_bound }
        } else {
            Column { degree: high, residues: self.high.next(self.ring), bound: high_bound }
        })
    }
}

/// Lifted beyond the smallest bound, with one more for each modular factor.
const SPARE_BITS: f64 = 30.0;

/// Enough to settle most inputs from the outermost columns.
pub fn first_precision(f: &Dense<Integer>, factor_count: usize) -> f64 {
    LogarithmicBounds::new(f).outermost() + SPARE_BITS + factor_count as f64
}

/// Columns in a row that may tell nothing before the precision is raised instead.
const IDLE_COLUMNS: usize = 4;
/// The same while columns are within the precision, and the lattice already suggests factors.
const IDLE_COLUMNS_WITH_CLASSES: usize = 32;

pub fn recombine(mut state: Recombination, context: &Context) -> Result<Vec<Dense<Integer>>> {
    let mut precision = first_precision(&state.rest, state.unused.len().min(256));
    state.lifting.lift_to_bits(precision, context)?;
    for index in state.unused.clone() {
        state.take(&[index], context)?;
    }
    if state.unused.len() <= 1 {
        return Ok(state.finish());
    }
    let (f, members) = (state.rest.clone(), state.unused.clone());
    context.check_bytes(48.0 * (members.len() as f64).powi(2))?;
    let mut knapsack = Knapsack::new(members.len());
    loop {
        let ring = ModularRing::new(state.lifting.modulus().clone());
        let factors: Vec<_> = members.iter().map(|&index| &state.lifting.factors()[index]).collect();
        let may_be_hidden = precision < bounds::modulus_bits(&f, f.degree() / 2);
        let mut idle = 0;
        for column in Columns::new(&f, &LogarithmicBounds::new(&f), &factors, &ring, context)? {
            context.poll()?;
            if knapsack.add_column(&column.residues, &ring, column.bound, context)? {
                idle = 0;
                if settle(&mut state, &knapsack, &members, context)? {
                    return Ok(state.finish());
                }
            } else {
                idle += 1;
                let is_exhausted = column.bound > precision && idle > IDLE_COLUMNS;
                if may_be_hidden && (is_exhausted || idle > IDLE_COLUMNS_WITH_CLASSES && knapsack.classes().is_some()) {
                    break;
                }
            }
        }
        precision *= 2.0;
        state.lifting.lift_to_bits(precision, context)?;
        if settle(&mut state, &knapsack, &members, context)? {
            return Ok(state.finish());
        }
    }
}

/// Takes the classes that are true factors. True once the rest is at most one class.
fn settle(state: &mut Recombination, knapsack: &Knapsack, members: &[usize], context: &Context) -> Result<bool> {
    let Some(mut classes) = knapsack.classes() else { return Ok(false) };
    classes.iter_mut().flatten().for_each(|index| *index = members[*index]);
    classes.retain(|class| state.unused.contains(&class[0]));
    classes.order_by_key(|class| state.degree_of(class));
    for class in &classes {
        if class.len() == state.unused.len() {
            return Ok(true);
        }
        state.take(class, context)?;
    }
    Ok(classes.iter().filter(|class| state.unused.contains(&class[0])).count() <= 1)
}
