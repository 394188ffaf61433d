//! The solutions of polynomial systems.

pub mod coloring;
mod coordinates;
pub mod curve;
mod in_field;
mod isolated;
mod lift;
mod multiplication;
mod real_locus;
mod representation;
mod square_free;
mod variables;

pub use coordinates::{Coordinate, Point, Precision};
use kernel::Result;

use super::domain::{Domain, Scalar, Surd};
use super::ideal::operations::{saturate, with_inverse, with_new_variable};
use super::ideal::{self, PolynomialRing};
use super::mpoly::MonomialOrder;
use crate::mpoly::Sparse;

const ORDER: MonomialOrder = MonomialOrder::GradedReverseLex;

/// Where the solutions are sought.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Universe {
    Complex,
    Reals,
    /// The field of the coefficients.
    Field,
}

pub enum Answer {
    /// All of them, each once, in no set order.
    Points(Vec<Point>),
    /// A reduced basis of degree 1, which leaves some unknowns free.
    Linear(Vec<Sparse>),
    Infinite {
        dimension: usize,
        /// In graded reverse lexicographic order.
        basis: Vec<Sparse>,
        /// These are the solutions over C: no algorithm is known that tells which lie in a number field.
        over_complex: bool,
    },
}

#[derive(Clone, Copy)]
pub struct Solver<'a> {
    pub universe: Universe,
    pub precision: Precision<'a>,
}

/// The points where the equations vanish and the denominator does not.
#[derive(Clone)]
pub struct System {
    pub equations: Vec<Sparse>,
    pub denominator: Sparse,
}

impl System {
    /// A system with real coefficients and the same real solutions.
    pub fn with_real_coefficients(self, ring: &PolynomialRing) -> Result<Self> {
        let parts =
            |f: &Sparse| [ring.map(f, |c| Surd::of(c).parts().0.into()), ring.map(f, |c| Surd::of(c).parts().1.into())];
        let denominator = match parts(&self.denominator) {
            [real, imaginary] if imaginary.is_zero() => real,
            [real, imaginary] => ring.add(&ring.product(&real, &real)?, &ring.product(&imaginary, &imaginary)?),
        };
        Ok(Self { equations: self.equations.iter().flat_map(parts).filter(|f| !f.is_zero()).collect(), denominator })
    }

    /// The reduced basis of the closure of the solutions.
    pub fn basis(&self, ring: &PolynomialRing, order: MonomialOrder) -> Result<Vec<Sparse>> {
        if self.denominator.is_constant() {
            return ideal::groebner(ring, &self.equations, order);
        }
        saturate(ring, &self.equations, std::slice::from_ref(&self.denominator), order)
    }

    /// The same solutions as those of equations alone: a new first variable, if one is needed, is 1/denominator.
    fn closed<'a>(&self, ring: &PolynomialRing<'a>) -> Result<(PolynomialRing<'a>, Vec<Sparse>)> {
        if self.denominator.is_constant() {
            return Ok((ring.clone(), self.equations.clone()));
        }
        Ok((with_new_variable(ring), with_inverse(ring, &self.equations, &self.denominator)?))
    }
}

pub fn is_linear(polynomials: &[Sparse]) -> bool {
    polynomials.iter().all(|f| f.total_degree() <= 1)
}

impl Solver<'_> {
    /// The coefficients lie in a field. They are numbers for `Complex`, and real numbers for `Reals`.
    pub fn solve(&self, ring: &PolynomialRing, system: &System) -> Result<Answer> {
        let own_coordinates = |points: Vec<Point>| {
            Answer::Points(points.into_iter().map(|mut point| point.split_off(point.len() - ring.variables)).collect())
        };
        if ring.base.is_finite() && !(is_linear(&system.equations) && system.denominator.is_constant()) {
            let (ring, equations) = system.closed(ring)?;
            return Ok(own_coordinates(exact(in_field::points(&ring, equations)?)));
        }
        let basis = system.basis(ring, ORDER)?;
        let dimension = match ideal::dimension(ring, &basis, ORDER)? {
            None | Some(0) => return self.points(ring, basis).map(Answer::Points),
            Some(_) if is_linear(&basis) => return Ok(Answer::Linear(basis)),
            Some(dimension) => dimension,
        };
        let over_complex = self.universe == Universe::Field;
        if self.universe == Universe::Complex || over_complex && ring.base != Domain::Rationals {
            return Ok(Answer::Infinite { dimension, basis, over_complex });
        }
        let (wider, equations) = System { equations: basis.clone(), ..system.clone() }.closed(ring)?;
        match real_locus::real_dimension(&wider, equations, self.precision)? {
            (0, smaller) => self.points(&wider, smaller).map(own_coordinates),
            (real, _) if over_complex || real == dimension => Ok(Answer::Infinite { dimension, basis, over_complex }),
            (dimension, smaller) => {
                let basis = ideal::eliminate(&wider, &smaller, wider.variables - ring.variables, ORDER)?;
                Ok(Answer::Infinite { dimension, basis, over_complex })
            }
        }
    }

    /// The zeros of a reduced basis that has finitely many over the algebraic closure.
    fn points(&self, ring: &PolynomialRing, basis: Vec<Sparse>) -> Result<Vec<Point>> {
        match self.universe {
            Universe::Field if ring.base != Domain::Rationals => Ok(exact(in_field::points(ring, basis)?)),
            _ => self.isolated(ring, basis),
        }
    }
}

fn exact(points: Vec<Vec<Scalar>>) -> Vec<Point> {
    points.into_iter().map(|point| point.into_iter().map(Coordinate::Exact).collect()).collect()
}
