//! Sparse interpolation when the monomials are unknown, after Ben-Or and Tiwari.
//! Source: Ben-Or and Tiwari (1988), with early termination (Kaltofen and Lee, 2003); the shifts are our variation.
//! Cost: O(g·t) images for g groups of variables; O(g·t²) field operations and a root search for each sum of t terms.
//!
//! Along a geometric progression a sum of t terms obeys a recurrence of order t, whose roots are the values
//! of its monomials. Shifting the progression multiplies each coefficient by a power that gives some of its
//! exponents away, so only small logarithms are needed, and any finite field will do.

use std::ops::Range;

use kernel::parallel::map_indices;
use kernel::{Random, Result};
use rustc_hash::FxHashMap;

use super::progression::Progression;
use super::{BlackBox, inverses, random_point, random_unit, vandermonde};
use crate::factor::finite::roots;
use crate::mpoly::Sparse;
use crate::mpoly::modular::ImageField;
use crate::upoly::{DenseRing, Recurrence};

/// The first images, and the least that are added while no recurrence is stable.
const ROUND_IMAGES: usize = 9;
/// The exponents that one shift tells apart. Its logarithms cost the square root of this for each term.
const SHIFT_RANGE: u64 = 1 << 20;
/// A random element seldom has an order below the size of its field over this.
const ORDER_MARGIN: u64 = 64;
/// About how many products of words a root costs, to tell when threads pay.
const ROOT_WORK: usize = 10_000;

/// The exponent below `range` of each element, by baby and giant steps.
fn logarithms<F: ImageField>(field: &F, base: &F::Element, elements: &[F::Element], range: u64) -> Option<Vec<u64>> {
    let step = (range * elements.len() as u64 / 2).isqrt().clamp(1, range);
    let table: FxHashMap<_, _> = field.powers(base, step as usize).into_iter().zip(0..step).collect();
    let back = field.inverse(&field.power(base, step))?;
    let logarithm = |element: &F::Element| {
        let strides = std::iter::successors(Some(element.clone()), |rest| Some(field.multiply(rest, &back)));
        (0..range).step_by(step as usize).zip(strides).find_map(|(start, rest)| Some(start + table.get(&rest)?))
    };
    elements.iter().map(logarithm).collect()
}

impl<F: ImageField> BlackBox<'_, F> {
    /// Whichever of several results has the fewest terms, with its index. Each is a range of the cells, for
    /// `first_free` 1, and has at most these degrees.
    pub fn by_recurrences(
        &self,
        choices: &[Range<usize>],
        degrees: &[u64],
        random: &mut Random,
    ) -> Result<Option<(usize, Sparse<F::Element>)>> {
        let (field, context) = (&self.ring.base, self.ring.context);
        let ratio = random_point(self.ring, random);
        let (mut progression, mut sequences) = (Progression::new(self, &ratio), Vec::new());
        let mut recurrences = Vec::new();
        let choice = loop {
            let seen = sequences.first().map_or(0, Vec::len);
            if !progression.extend(&mut sequences, ROUND_IMAGES.max(seen / 2))? {
                return Ok(None);
            }
            recurrences.resize(sequences.len(), Recurrence::new(field));
            for (recurrence, sequence) in recurrences.iter_mut().zip(&sequences) {
                recurrence.extend(field, sequence, context)?;
            }
            let of = |choice: usize| recurrences[choices[choice].clone()].iter();
            let stable = (0..choices.len()).filter(|&choice| of(choice).all(Recurrence::is_stable));
            if let Some(choice) = stable.min_by_key(|&choice| of(choice).map(Recurrence::order).sum::<usize>()) {
                break choice;
            }
        };
        let (cells, ring) = (choices[choice].clone(), DenseRing::new(field.clone()));
        let recurrences = &recurrences[cells.clone()];
        let count = recurrences.iter().map(Recurrence::order).max().unwrap_or(0);
        let find = |row: usize| roots(&ring, &ring.polynomial(recurrences[row].polynomial.clone()), context);
        let nodes = map_indices(cells.len(), count * ROOT_WORK, &find)?;
        let is_split = |(nodes, recurrence): (&Vec<_>, &Recurrence<_>)| {
            nodes.len() == recurrence.order() && !nodes.contains(&field.zero())
        };
        if !nodes.iter().zip(recurrences).all(is_split) {
            return Ok(None);
        }
        let shifts = self.shifts(degrees);
        let (base, mut runs) = (random_unit(field, random), vec![sequences]);
        for variables in &shifts {
            let (mut shift, mut weight, mut sequences) = (vec![field.one(); ratio.len()], base.clone(), Vec::new());
            for variable in variables.clone() {
                shift[variable] = weight;
                weight = field.power(&shift[variable], degrees[variable] + 1);
            }
            progression.restart(&shift);
            if !progression.extend(&mut sequences, count)? {
                return Ok(None);
            }
            runs.push(sequences);
        }
        // For each run, the coefficients of all the terms; and the exponents of each.
        let (mut solutions, mut monomials) = (vec![Vec::new(); runs.len()], Vec::new());
        for (row, nodes) in nodes.iter().enumerate() {
            let sequences: Vec<_> = runs.iter().map(|run| run[cells.start + row].as_slice()).collect();
            let found = vandermonde::solve(field, nodes, &sequences, context)?;
            solutions.iter_mut().zip(found).for_each(|(all, found)| all.extend(found));
            monomials.extend(nodes.iter().map(|_| vec![row as u64]));
        }
        let Some(reciprocals) = inverses(field, &solutions[0]) else { return Ok(None) };
        for (variables, shifted) in shifts.into_iter().zip(&mut solutions[1..]) {
            field.multiply_each(shifted, &reciprocals);
            let bases = degrees[variables].iter().map(|degree| degree + 1);
            let Some(logarithms) = logarithms(field, &base, shifted, bases.clone().product()) else { return Ok(None) };
            for (monomial, mut rest) in monomials.iter_mut().zip(logarithms) {
                for base in bases.clone() {
                    monomial.push(rest % base);
                    rest /= base;
                }
            }
        }
        Ok(Some((choice, self.ring.polynomial(monomials.into_iter().zip(solutions.swap_remove(0))))))
    }

    /// The free variables, in groups whose exponents one logarithm can hold.
    fn shifts(&self, degrees: &[u64]) -> Vec<Range<usize>> {
        let limit = (self.ring.base.size() / ORDER_MARGIN).to_u64().map_or(SHIFT_RANGE, |room| room.min(SHIFT_RANGE));
        let (mut groups, mut range) = (Vec::<Range<usize>>::new(), 1u64);
        for (variable, degree) in degrees.iter().enumerate().skip(self.first_free) {
            range = range.saturating_mul(degree + 1);
            match groups.last_mut() {
                Some(group) if range <= limit => group.end += 1,
                _ => {
                    groups.push(variable..variable + 1);
                    range = degree + 1;
                }
            }
        }
        groups
    }
}
