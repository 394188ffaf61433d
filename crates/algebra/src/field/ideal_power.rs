//! Z\[β\] modulo a power of a prime ideal of degree one, which is Z/p^k, and the way back.
//! Source: A. K. Lenstra, Factoring polynomials over algebraic number fields (1983), with Babai's rounding (1986).
//! Cost: a Hensel lift, a lattice reduction and a linear system in the degree d; then O(d²) products for each element.

use kernel::{Context, Result};
use rug::Integer;

use crate::domain::{Domain, Scalar, Typed};
use crate::factor::WHOLE;
use crate::factor::bounds::log2;
use crate::factor::hensel::Lifting;
use crate::linear::{self, Matrix};
use crate::ring::{Direct, Euclidean, Integers, ModularRing, Ring};
use crate::upoly::{Dense, DenseRing};
use crate::{domain, lattice};

/// A residue is taken for a small element only if its coordinates are this near whole numbers.
const MARGIN_BITS: u32 = 4;

pub struct IdealPower {
    pub ring: ModularRing,
    /// The images of 1, β, β², ….
    powers: Vec<Integer>,
    /// A short basis of the elements whose image is 0.
    basis: Matrix<Integer>,
    /// The coordinates of p^k on that basis.
    pub weights: Vec<Integer>,
}

impl IdealPower {
    /// (p, β − root)^exponent, for a simple root of the minimal polynomial modulo p.
    pub fn new(
        minimal: &Dense<Integer>,
        root: u64,
        (prime, exponent): (&Integer, u32),
        context: &Context,
    ) -> Result<Self> {
        let local = DenseRing::new(ModularRing::new(prime.clone()));
        let linear = local.polynomial(vec![local.base.negate(&root.into()), 1.into()]);
        let (cofactor, _) =
            local.divide_with_remainder(&local.map(minimal, |c| local.base.integer(c)), &linear, context)?;
        let mut lifting = Lifting::new(minimal, prime, vec![linear, cofactor], context)?.expect("the root is simple");
        lifting.lift(exponent, context)?;
        let ring = ModularRing::new(lifting.modulus().clone());
        let root = ring.negate(&WHOLE.coefficient(&lifting.factors()[0], 0));
        let powers = ring.powers(&root, minimal.degree());
        let mut basis = linear::identity(&Integers, powers.len());
        basis.iter_mut().zip(&powers).for_each(|(row, power)| row[0] = (-power).into());
        basis[0][0].clone_from(ring.modulus());
        lattice::shorten(&mut basis, context)?;
        let mut system: Matrix<Scalar> =
            linear::transpose(&basis).into_iter().map(|row| row.into_iter().map(Scalar::from).collect()).collect();
        system.iter_mut().for_each(|row| row.push(Scalar::ZERO));
        system[0][powers.len()] = ring.modulus().into();
        let solved = domain::matrix::rref(&Domain::Rationals, system, context)?.rows;
        let weights = solved.iter().map(|row| Integers.typed(&row[powers.len()])).collect();
        Ok(Self { ring, powers, basis, weights })
    }

    pub fn image(&self, coordinates: &[Integer]) -> Integer {
        self.ring.reduce(Integer::dot(coordinates.iter().zip(&self.powers)).into())
    }

    /// For each weight, log₂ of the most that it times the image of a vector of length 1 can be, modulo
    /// p^k. That product is a dot product with the weight's multiples of the powers, taken as small as they come.
    pub fn weight_bounds(&self) -> Vec<f64> {
        let bound = |weight: &Integer| {
            let multiples = self.powers.iter().map(|power| self.ring.reduce((weight * power).into()));
            let squares = multiples.map(|multiple| self.ring.balanced(&multiple).square());
            log2(&(squares.sum::<Integer>() + 1)) / 2.0 + 0.01
        };
        self.weights.iter().map(bound).collect()
    }

    /// The coordinates of the element with this image that is much shorter than the basis, by Babai's rounding.
    pub fn small_element(&self, residue: &Integer) -> Option<Vec<Integer>> {
        let mut element = vec![Integer::new(); self.basis.len()];
        element[0].clone_from(residue);
        for (weight, row) in self.weights.iter().zip(&self.basis) {
            let (multiple, error) = Integer::from(residue * weight).div_rem_round(self.ring.modulus().clone());
            if (error << MARGIN_BITS).cmp_abs(self.ring.modulus()).is_gt() {
                return None;
            }
            Integers.add_scaled(&mut element, row, &-multiple);
        }
        Some(element)
    }
}
