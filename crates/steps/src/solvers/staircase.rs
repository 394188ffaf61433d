//! The monomials of an ideal in two variables, as a picture.

use algebra::ideal::monomial::Exponents;

use crate::prelude::*;
use crate::value::{Axis, Plot};

/// A shorter axis would have marks between the integers.
const LEAST_SIDE: u64 = 6;

/// No corner divides another.
pub fn staircase(board: &SparseBoard, leads: &[Exponents]) -> Plot {
    let mut corners: Vec<[u64; 2]> = leads.iter().map(|lead| [lead[0], lead[1]]).collect();
    corners.order();
    let sides = [0, 1].map(|axis| corners.iter().map(|corner| corner[axis] + 2).fold(LEAST_SIDE, u64::max));
    let at = |point: [u64; 2]| [0, 1].map(|axis| point[axis] as f64 / sides[axis] as f64);
    let (mut edge, mut height) = (Vec::new(), sides[1]);
    for &[across, up] in &corners {
        edge.extend([at([across, height]), at([across, up])]);
        height = up;
    }
    edge.push(at([sides[0], height]));
    let axis =
        |axis: usize| Axis { name: board.space.variables[axis].clone(), low: 0.into(), high: sides[axis].into() };
    let monomial = |corner: &[u64; 2]| board.space.value(board.ring.polynomial([(corner.to_vec(), Scalar::ONE)]));
    let ideal = Value::list(corners.iter().map(monomial));
    let marks = corners.iter().map(|corner| (monomial(corner), at(*corner))).collect();
    let mut plot = Plot {
        title: None,
        axes: [0, 1].map(axis),
        curves: Vec::new(),
        marks,
        poles: Vec::new(),
        corners: Some(corners),
    };
    let dots = plot.lattice().into_iter().flatten().flatten().filter(|(_, is_inside)| !is_inside);
    let paths = dots.map(|(point, _)| vec![at(point)]).chain((!leads.is_empty()).then_some(edge)).collect();
    plot.curves.push((ideal, paths));
    plot
}
