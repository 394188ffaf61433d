//! The coordinates of a rational univariate representation's points: exact where square roots suffice, else enclosed.
//! Source: Rouillier (1999), evaluated in ball arithmetic.
//! Cost: factoring and isolating in degree D, for D points; then a value in degree D for each coordinate and precision.

use kernel::parallel::{PARALLEL_WORK, map_items};
use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::representation::Representation;
use super::{Solver, Universe};
use crate::domain::{Domain, Scalar, Typed};
use crate::real::{Ball, Bounds, Conjugates, MAX_SURD_DEGREE, Root, Zero, horner};
use crate::ring::Integers;
use crate::upoly::Dense;
use crate::{factor, field};

#[derive(Clone, Debug)]
pub enum Coordinate {
    Exact(Scalar),
    /// Bounds on the real and the imaginary part, which are tight enough to print.
    Enclosed(Box<[Bounds; 2]>),
}

pub type Point = Vec<Coordinate>;

/// How well a number must be known.
#[derive(Clone, Copy)]
pub struct Precision<'a> {
    /// Nearly always enough.
    pub bits: u32,
    /// Whether bounds on a real number will do. They must if they are equal.
    pub is_settled: &'a (dyn Fn(&Bounds) -> bool + Sync),
}

impl Precision<'_> {
    pub fn settle(&self, zero: Zero, context: &Context) -> Result<Coordinate> {
        let (mut root, mut bits) = match zero {
            Zero::Exact(number) => return Ok(Coordinate::Exact(number)),
            Zero::Isolated(root) => (root, self.bits),
        };
        loop {
            let bounds = root.enclose(bits, context)?;
            if bounds.iter().all(self.is_settled) {
                return Ok(Coordinate::Enclosed(bounds.into()));
            }
            bits *= 2;
        }
    }
}

/// One root of a representation, and the bits that evaluation there is known to lose.
struct RootEvaluator<'a> {
    representation: &'a Representation,
    root: Root,
    lost: i64,
    /// f′ at the root, once it is known to enough bits.
    denominator: Option<Ball>,
}

impl RootEvaluator<'_> {
    /// A coordinate that is not zero, to `bits` leading bits.
    fn coordinate(&mut self, variable: usize, bits: u32, context: &Context) -> Result<Ball> {
        let bits = i64::from(bits);
        let denominator = match self.denominator.take().filter(|ball| ball.accuracy() >= bits + 4) {
            Some(known) => known,
            None => self.value(&self.representation.derivative, bits + 4, context)?,
        };
        let numerator = self.value(&self.representation.numerators[variable], bits + 4, context)?;
        Ok(numerator.divide(self.denominator.insert(denominator), bits).expect("its leading bits are certain"))
    }

    fn value(&mut self, f: &Dense<Integer>, bits: i64, context: &Context) -> Result<Ball> {
        loop {
            let value = horner::value(f, self.root.refine(bits + self.lost, context)?, context)?;
            match value.accuracy() {
                known if known >= bits => return Ok(value),
                known if known > 0 => self.lost = self.root.ball().accuracy() - known + 32,
                _ => self.lost = 2 * self.lost + bits,
            }
        }
    }

    /// The one among the conjugates that this coordinate is.
    fn identify(&mut self, variable: usize, conjugates: &[Zero], context: &Context) -> Result<Zero> {
        let (mut candidates, mut bits) = (conjugates.to_vec(), 32);
        while candidates.len() > 1 {
            let ball = self.coordinate(variable, bits, context)?;
            for mut zero in std::mem::take(&mut candidates) {
                context.poll()?;
                candidates.extend(zero.ball(bits, context)?.subtract(&ball).may_be_zero().then_some(zero));
            }
            bits *= 2;
        }
        Ok(candidates.pop().expect("a coordinate is a root of its minimal polynomial"))
    }
}

impl Solver<'_> {
    /// The roots of a rational polynomial that lie in the universe, by their minimal polynomials.
    pub(super) fn roots(&self, f: &Dense<Integer>, context: &Context) -> Result<Vec<(Dense<Integer>, Vec<Zero>)>> {
        if self.universe == Universe::Field {
            let roots = field::roots(&Domain::Rationals, &Integers.scalar_dense(f.clone()), context)?;
            return Ok(vec![(f.clone(), roots.into_iter().map(Zero::Exact).collect())]);
        }
        let group = |(factor, _)| {
            let mut zeros = Conjugates::of(&factor, context)?.zeros;
            zeros.retain(|zero| self.universe == Universe::Complex || zero.is_real());
            Ok((factor, zeros))
        };
        factor::over_integers(f, context)?.factors.into_iter().map(group).collect()
    }

    pub(super) fn read_points(&self, representation: &Representation, context: &Context) -> Result<Vec<Point>> {
        let mut points = Vec::new();
        for (factor, zeros) in self.roots(&representation.f, context)? {
            let mut roots = Vec::new();
            for zero in zeros {
                context.poll()?;
                match zero {
                    Zero::Exact(root) => points.extend(super::exact(vec![representation.point(&root, context)?])),
                    Zero::Isolated(root) => {
                        roots.push(RootEvaluator {
                            representation,
                            root,
                            lost: factor.len() as i64,
                            denominator: None,
                        });
                    }
                }
            }
            if roots.is_empty() {
                continue;
            }
            let start = points.len();
            points.resize(start + roots.len(), Vec::new());
            for variable in 0..representation.numerators.len() {
                let column = self.column(&factor, &mut roots, variable, context)?;
                points[start..].iter_mut().zip(column).for_each(|(point, coordinate)| point.push(coordinate));
            }
        }
        Ok(points)
    }

    /// One coordinate at some roots of an irreducible factor. Its minimal polynomial is worked out only if it may
    /// be a sum of square roots, or if a part of it may be exactly zero or on a rounding tie.
    fn column(
        &self,
        factor: &Dense<Integer>,
        roots: &mut [RootEvaluator],
        variable: usize,
        context: &Context,
    ) -> Result<Vec<Coordinate>> {
        let representation = roots[0].representation;
        let mut minimal = representation.minimal_polynomial(factor, variable, MAX_SURD_DEGREE, context)?;
        if minimal.is_none() {
            let enclose = |at: &mut RootEvaluator| {
                let [real, mut imaginary] = at.coordinate(variable, self.precision.bits, context)?.bounds();
                if at.root.is_real() {
                    imaginary = (Rational::new(), Rational::new());
                }
                let bounds = [real, imaginary];
                Ok(bounds.iter().all(self.precision.is_settled).then(|| Coordinate::Enclosed(bounds.into())))
            };
            if let Some(column) = map_items(roots.iter_mut().collect(), PARALLEL_WORK, &enclose)?.into_iter().collect()
            {
                return Ok(column);
            }
            minimal = representation.minimal_polynomial(factor, variable, factor.degree(), context)?;
        }
        let conjugates = Conjugates::of(&minimal.expect("its degree is at most that of the factor"), context)?.zeros;
        let settle =
            |at: &mut RootEvaluator| self.precision.settle(at.identify(variable, &conjugates, context)?, context);
        map_items(roots.iter_mut().collect(), PARALLEL_WORK, &settle)
    }
}
