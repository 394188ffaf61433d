//! Dense interpolation, with one point for each monomial that the degrees allow.
//! Source: Newton's interpolation on a lower set; van der Hoeven and Schost (2013).
//! Cost: N images, and O(N·n·d) field operations for each coefficient of an image, for N points, n variables, degree d.
//!
//! The points form a lower set of a grid. Divided differences along each axis in turn need no point outside
//! it, so a bound on the total degree saves a factor of up to n! on the whole box.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use kernel::parallel::map_indices;
use kernel::{Random, Result};

use super::{Axis, BlackBox, Horner};
use crate::mpoly::modular::ImageField;
use crate::mpoly::{Layout, Sparse};

/// About how many products of words an image costs, to tell when threads pay.
const IMAGE_WORK: usize = 1000;
/// Beyond this total degree, counting monomials exactly would cost too much.
const COUNTED_DEGREE: u64 = 1 << 16;

/// How many lines of fresh points are tried in place of a bad one.
const DETOURS: usize = 3;

/// Bounds on the degrees in the free variables, each and in all.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub degrees: Vec<u64>,
    pub total: u64,
}

impl Bounds {
    /// Those of `f` in the variables from `first_free` on.
    pub fn of<E>(f: &Sparse<E>, first_free: usize) -> Self {
        let mut totals = f.weighted_degrees(&vec![1; f.variables()]);
        for variable in 0..first_free {
            totals.iter_mut().zip(f.column(variable)).for_each(|(total, exponent)| *total -= exponent as i64);
        }
        let total = totals.into_iter().max().unwrap_or(0) as u64;
        Self { degrees: f.degrees().split_off(first_free), total }
    }

    /// The number of monomials within the bounds.
    pub fn points(&self) -> f64 {
        let whole_box = self.degrees.iter().map(|&degree| degree as f64 + 1.0).product();
        if self.total > COUNTED_DEGREE {
            return whole_box;
        }
        // How many have total degree at most each index, in the variables so far.
        let mut counts = vec![1.0; self.total as usize + 1];
        for &degree in &self.degrees {
            for total in (degree as usize + 1..counts.len()).rev() {
                counts[total] -= counts[total - degree as usize - 1];
            }
            (1..counts.len()).for_each(|total| counts[total] += counts[total - 1]);
        }
        whole_box.min(counts[counts.len() - 1])
    }
}

/// One walk through the grid. Depth 0 is the last variable.
struct Walk<'a, F: ImageField> {
    black_box: &'a BlackBox<'a, F>,
    trees: Vec<Horner>,
    axes: Vec<Axis<F::Element>>,
    /// A bad point with no way around it spoils the grid, and ends the other branches.
    is_spoilt: AtomicBool,
    seed: u64,
}

/// Points, each as the monomial of its indices, with the cells of the result there.
type Samples<E> = Sparse<Vec<E>>;
type LineMap<F, E> = fn(&Axis<E>, &F, &mut [E]);

impl<F: ImageField> Walk<'_, F> {
    /// The inputs with a value for one more variable.
    fn step(&self, values: &[&[F::Element]], depth: usize, node: &F::Element) -> Vec<Vec<F::Element>> {
        let field = &self.black_box.ring.base;
        let powers = field.powers(node, self.trees.iter().map(|tree| tree.degree(depth)).max().unwrap_or(0) + 1);
        self.trees.iter().zip(values).map(|(tree, values)| tree.step(field, depth, values, &powers)).collect()
    }

    /// The result at a point, from the inputs with all its coordinates put in.
    fn cells(&self, values: &[impl AsRef<[F::Element]>]) -> Result<Option<Vec<F::Element>>> {
        let ring = self.black_box.ring;
        ring.context.poll()?;
        let images = self.trees.iter().zip(values).map(|(tree, values)| tree.finish(&ring.base, values.as_ref()));
        (self.black_box.operation)(images.collect())
    }

    /// The result at a bad node of the last axis, interpolated from fresh nodes on its line. A grid with more points
    /// than the field has elements seldom misses every bad one.
    fn detour(&self, values: &[&[F::Element]], node: &F::Element) -> Result<Option<Vec<F::Element>>> {
        let (ring, depth) = (self.black_box.ring, self.axes.len() - 1);
        let (count, mut random) = (self.axes[depth].nodes.len(), Random::with_seed(self.seed));
        for _ in 0..DETOURS {
            let Some(axis) = Axis::random(&ring.base, count, &mut random) else { break };
            let line = axis.nodes.iter().map(|node| self.cells(&self.step(values, depth, node)).transpose());
            if let Some(line) = line.collect::<Option<Result<Vec<_>>>>().transpose()? {
                let (cells, powers) =
                    (axis.interpolate(&ring.base, &line, ring.context)?, ring.base.powers(node, count));
                return Ok(Some(cells.iter().map(|cell| ring.base.dot(cell, &powers)).collect()));
            }
        }
        Ok(None)
    }

    /// Samples every point that starts with `indices`, given the inputs with those values put in.
    fn visit(
        &self,
        values: &[&[F::Element]],
        indices: &[u64],
        room: u64,
        layout: Layout,
    ) -> Result<Option<Samples<F::Element>>> {
        let (ring, depth) = (self.black_box.ring, indices.len());
        let mut samples = Sparse::empty(layout);
        let sample = |indices: &[u64], cells: Option<Vec<F::Element>>| {
            if cells.is_none() {
                self.is_spoilt.store(true, Relaxed);
            }
            let mut monomials = Vec::new();
            layout.pack((0..ring.variables).rev().zip(indices.iter().copied()), &mut monomials);
            cells.map(|cells| Sparse { layout, monomials, coefficients: vec![cells] })
        };
        let Some(axis) = self.axes.get(depth) else { return Ok(sample(indices, self.cells(values)?)) };
        let branch = |index: usize| {
            if self.is_spoilt.load(Relaxed) {
                return Ok(None);
            }
            let (node, indices) = (&axis.nodes[index], [indices, &[index as u64]].concat());
            let fewer = self.step(values, depth, node);
            let fewer: Vec<_> = fewer.iter().map(Vec::as_slice).collect();
            if indices.len() < self.axes.len() {
                return self.visit(&fewer, &indices, room - index as u64, layout);
            }
            let cells = self.cells(&fewer)?;
            Ok(sample(&indices, if cells.is_some() { cells } else { self.detour(values, node)? }))
        };
        let count = axis.nodes.len().min(room as usize + 1);
        let work =
            if depth == 0 { IMAGE_WORK + values.iter().map(|values| 4 * values.len()).sum::<usize>() } else { 0 };
        for part in map_indices(count, work, &branch)? {
            let Some(mut part) = part else { return Ok(None) };
            samples.monomials.append(&mut part.monomials);
            samples.coefficients.append(&mut part.coefficients);
        }
        Ok(Some(samples))
    }

    /// Applies a map to each cell's values on each line of the grid, for each direction in turn.
    fn along_lines(
        &self,
        samples: &mut Samples<F::Element>,
        lines: &[Vec<Vec<usize>>],
        transform: LineMap<F, F::Element>,
    ) -> Result<()> {
        let (ring, mut values) = (self.black_box.ring, Vec::new());
        for (axis, lines) in self.axes.iter().zip(lines) {
            for line in lines {
                for cell in 0..samples.coefficients[0].len() {
                    values.extend(line.iter().map(|&point| samples.coefficients[point][cell].clone()));
                    if values.iter().any(|value| !ring.base.is_zero(value)) {
                        ring.context.poll()?;
                        transform(axis, &ring.base, &mut values);
                    }
                    line.iter()
                        .zip(values.drain(..))
                        .for_each(|(&point, value)| samples.coefficients[point][cell] = value);
                }
            }
        }
        Ok(())
    }
}

/// The lines of two or more points along one variable, each in the order of its nodes.
fn lines<E>(samples: &Samples<E>, variable: usize) -> Vec<Vec<usize>> {
    let shadow = Sparse {
        layout: samples.layout,
        monomials: samples.monomials_without(variable),
        coefficients: vec![(); samples.len()],
    };
    let order = shadow.descending_terms();
    let lines = order.chunk_by(|&a, &b| shadow.monomial(a) == shadow.monomial(b));
    lines.filter(|line| line.len() > 1).map(<[usize]>::to_vec).collect()
}

impl<F: ImageField> BlackBox<'_, F> {
    /// The result within `bounds`, whose images have `rows` rows of `width` cells.
    pub fn on_grid(
        &self,
        bounds: &Bounds,
        [rows, width]: [usize; 2],
        random: &mut Random,
    ) -> Result<Option<Sparse<F::Element>>> {
        let (field, variables) = (&self.ring.base, self.ring.variables);
        self.ring.context.check_bytes(bounds.points() * ((rows * width + 16) * size_of::<F::Element>()) as f64)?;
        let degrees = bounds.degrees.iter().rev().map(|&degree| degree.min(bounds.total));
        let axes = degrees.clone().map(|degree| Axis::random(field, degree as usize + 1, random));
        let Some(axes) = axes.collect() else { return Ok(None) };
        let trees = self.inputs.iter().map(|f| Horner::new(f, self.first_free)).collect();
        let walk = Walk { black_box: self, trees, axes, is_spoilt: false.into(), seed: random.u64(..) };
        let layout = Layout::new(variables, degrees.fold(rows.max(width) as u64, u64::max));
        let values: Vec<_> = self.inputs.iter().map(|f| f.coefficients()).collect();
        let Some(mut samples) = walk.visit(&values, &[], bounds.total, layout)? else { return Ok(None) };
        let lines: Vec<_> = (self.first_free..variables).rev().map(|variable| lines(&samples, variable)).collect();
        walk.along_lines(&mut samples, &lines, Axis::to_differences)?;
        walk.along_lines(&mut samples, &lines, Axis::to_coefficients)?;
        let (order, mut result) = (samples.descending_terms(), Sparse::empty(layout));
        for cell in (0..rows * width).rev() {
            let mut head = Vec::new();
            layout.pack([(0, (cell / width) as u64), (self.first_free - 1, (cell % width) as u64)], &mut head);
            for &point in order.iter().filter(|&&point| !field.is_zero(&samples.coefficients[point][cell])) {
                result.monomials.extend(samples.monomial(point).iter().zip(&head).map(|(a, b)| a + b));
                result.coefficients.push(samples.coefficients[point][cell].clone());
            }
        }
        Ok(Some(result))
    }
}
