//! Finitely many complex zeros: the ideal is split where that is cheap, and each part is represented.
//! Source: folklore: independent variables, then factors in one variable; Rouillier (1999) for each part.
//! Cost: a Gröbner basis for each factor split off, and a rational univariate representation for each part.

use kernel::Result;
use rug::Integer;

use super::representation::{Outcome, represent};
use super::variables::{components, restricted};
use super::{Coordinate, ORDER, Point, Solver, Universe};
use crate::domain::{Domain, Scalar, Surd, Typed};
use crate::field;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::Sparse;
use crate::real::{self, check_degree, field_of};
use crate::ring::{Integers, Ring};

/// Each square root in the coefficients doubles the degree of the system.
const MAX_RADICANDS: usize = 10;
/// Listing more points than this takes gigabytes.
pub(super) const MAX_POINTS: f64 = 1e6;

pub(super) fn check_count(points: f64) -> Result<()> {
    if points <= MAX_POINTS {
        return Ok(());
    }
    Err(error!(Limit, "solution-search-limit"))
}

impl Solver<'_> {
    /// The zeros of a reduced basis whose coefficients are numbers.
    pub(super) fn isolated(&self, ring: &PolynomialRing, basis: Vec<Sparse>) -> Result<Vec<Point>> {
        if basis.iter().any(Sparse::is_constant) {
            return Ok(Vec::new());
        }
        let mut points = vec![vec![Coordinate::Exact(Scalar::ZERO); ring.variables]];
        for (variables, basis) in components(ring.variables, basis) {
            let (mut ring, basis) = restricted(ring, basis, &variables);
            ring.base = field_of(basis.iter().flat_map(Sparse::coefficients));
            let parts = self.connected(&ring, basis)?;
            check_count(points.len() as f64 * parts.len() as f64)?;
            let mut joined = Vec::new();
            for point in points {
                ring.context.poll()?;
                for (mut point, part) in std::iter::repeat_n(point, parts.len()).zip(&parts) {
                    variables.iter().zip(part).for_each(|(&variable, value)| point[variable] = value.clone());
                    joined.push(point);
                }
            }
            points = joined;
        }
        Ok(points)
    }

    fn connected(&self, ring: &PolynomialRing, basis: Vec<Sparse>) -> Result<Vec<Point>> {
        let context = ring.context;
        if ring.variables == 1 {
            let f = ring.dense(&basis[0], 0)?;
            if self.universe == Universe::Field {
                let roots = field::roots(&ring.base, &f, context)?;
                return Ok(roots.into_iter().map(|root| vec![Coordinate::Exact(root)]).collect());
            }
            let zeros = real::distinct_zeros(&f, self.universe == Universe::Reals, context)?;
            return zeros.into_iter().map(|zero| Ok(vec![self.precision.settle(zero, context)?])).collect();
        }
        if let Domain::Surds(field) = &ring.base {
            return self.with_square_roots(ring, &basis, field.radicands());
        }
        for f in &basis {
            let [variable] = f.occurring()[..] else { continue };
            check_degree(f.degree(variable) as usize)?;
            let factors = real::rational_factors(&ring.dense(f, variable)?, context)?;
            if let [(_, 1)] = factors[..] {
                continue;
            }
            let mut points = Vec::new();
            for (factor, _) in factors {
                let generators = [&basis[..], &[ring.sparse(Integers.scalar_dense(factor), variable)]].concat();
                points.extend(self.isolated(ring, ideal::groebner(ring, &generators, ORDER)?)?);
                check_count(points.len() as f64)?;
            }
            return Ok(points);
        }
        match represent(ring, &basis)? {
            Outcome::Found(representation) => self.read_points(&representation, context),
            Outcome::Radical(basis) => self.isolated(ring, basis),
        }
    }

    /// Each √d becomes an unknown s with s² = d, and of the solutions those are kept where s is that root.
    fn with_square_roots(&self, ring: &PolynomialRing, basis: &[Sparse], radicands: &[Integer]) -> Result<Vec<Point>> {
        if radicands.len() > MAX_RADICANDS {
            return Err(error!(Limit, "radicands-limit", limit = MAX_RADICANDS));
        }
        let count = radicands.len();
        let wider = PolynomialRing::new(Domain::Rationals, count + ring.variables, ring.context);
        // Bit i of an index tells whether the i-th root is in that product, which has a single term.
        let mut products = vec![Scalar::ONE];
        for radicand in radicands {
            let root = Surd::new(vec![(radicand.clone(), 1.into())]).into();
            products.extend(products.iter().map(|product| product.times(&root)).collect::<Vec<_>>());
        }
        let products: Vec<_> = products.iter().map(|product| Surd::of(product).terms()[0].clone()).collect();
        let rational = |f: &Sparse| {
            let mut terms = Vec::new();
            for (exponents, coefficient) in f.terms() {
                for (radicand, weight) in &Surd::of(coefficient).terms() {
                    let subset = products.iter().position(|(other, _)| other == radicand).expect("it is in the field");
                    let roots = (0..count).map(|bit| subset as u64 >> bit & 1);
                    terms.push((
                        roots.chain(exponents.clone()).collect(),
                        (weight.clone() / &products[subset].1).into(),
                    ));
                }
            }
            wider.polynomial(terms)
        };
        let square = |(index, d)| wider.subtract(&wider.monomial(Scalar::ONE, &[(index, 2)]), &wider.integer(d));
        let generators: Vec<_> = basis.iter().map(rational).chain(radicands.iter().enumerate().map(square)).collect();
        let is_principal = |root: &Coordinate| match root {
            Coordinate::Exact(number) => number.compare(&Scalar::ZERO).is_gt(),
            Coordinate::Enclosed(parts) => parts.iter().any(|(low, _)| *low > 0),
        };
        let mut points = self.isolated(&wider, ideal::groebner(&wider, &generators, ORDER)?)?;
        points.retain_mut(|point| point.drain(..count).all(|root| is_principal(&root)));
        Ok(points)
    }
}
