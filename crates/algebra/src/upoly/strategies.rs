//! The algorithms that Z and Z/m choose for their polynomials, and from which lengths.

use kernel::parallel::map_items;
use kernel::vector::{self, Vectors};
use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRoundingAssign;

use super::binary::{BinaryPolynomials, Bits, PACKED_LENGTH};
use super::product::{self, words};
use super::{
    Columns, Combiner, Convolution, Crossovers, Dense, DenseRing, Division, Multiplier, NormalSteps, Univariate,
    combination, division, quotient,
};
use crate::ring::{Integers, ModularRing, WordRing};

/// Measured with AVX2 at primes of 16 and 50 bits.
const NARROW_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 6, split_division: 32, newton_division: 160, kept_inverse: 24, half_gcd: 300 };
/// Measured at a prime of 60 bits, where only the transforms have vectors.
const WIDE_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 4, split_division: 180, newton_division: 280, kept_inverse: 90, half_gcd: 160 };
/// A step is abnormal once in about `modulus`, so for less than this the runs are too short to pay.
const NORMAL_STEPS_MODULUS: u64 = 16;
/// The least number of steps that repays entering and leaving the lanes.
const NORMAL_STEPS: usize = 4;
/// Measured at a prime of 256 bits.
const LONG_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 2, split_division: 80, newton_division: 300, kept_inverse: 48, half_gcd: 48 };
/// Coefficients of a product in one parallel task.
const REDUCED_TOGETHER: usize = 64;

impl Convolution for Integers {
    fn polynomial_product(&self, a: &[Integer], b: &[Integer], context: &Context) -> Result<Vec<Integer>> {
        product::integers::product(self, a, b, context)
    }

    fn crossovers(&self) -> Crossovers {
        Crossovers { split_division: 48, ..Crossovers::NEVER }
    }

    fn polynomial_quotient(
        &self,
        f: &Dense<Integer>,
        g: &Dense<Integer>,
        context: &Context,
    ) -> Result<Option<Dense<Integer>>> {
        quotient::over_integers(f, g, context)
    }
}

impl Convolution for ModularRing {
    fn polynomial_product(&self, a: &[Integer], b: &[Integer], context: &Context) -> Result<Vec<Integer>> {
        let limbs = self.modulus().as_limbs().len();
        let mut product = Integers.polynomial_product(a, b, context)?;
        map_items(product.chunks_mut(REDUCED_TOGETHER).collect(), REDUCED_TOGETHER * (limbs * limbs + 60), &|chunk| {
            chunk.iter_mut().try_for_each(|n: &mut Integer| context.poll().map(|()| n.rem_euc_assign(self.modulus())))
        })?;
        Ok(product)
    }

    fn crossovers(&self) -> Crossovers {
        LONG_CROSSOVERS
    }
}

impl Convolution for WordRing {
    fn polynomial_product(&self, a: &[u64], b: &[u64], context: &Context) -> Result<Vec<u64>> {
        words::product(*self, a, b, context)
    }

    fn is_binary(&self) -> bool {
        self.modulus() == 2
    }

    fn crossovers(&self) -> Crossovers {
        match Vectors::for_digits(*self) {
            Some(_) => NARROW_CROSSOVERS,
            None => WIDE_CROSSOVERS,
        }
    }

    fn polynomial_division(
        &self,
        f: Dense<u64>,
        g: &Dense<u64>,
        inverse: &u64,
        context: &Context,
    ) -> Result<Division<u64>> {
        if !self.is_binary() || g.len().min(f.len().saturating_sub(g.len())) < PACKED_LENGTH {
            return division::by_unit_leading(self, f, g, inverse, context);
        }
        let [f, g] = [&f, g].map(|f| Bits::pack(self, f.coefficients()));
        Ok(BinaryPolynomials.divide_owned(f, &g, context)?.map(|f| f.unpack(&DenseRing::new(*self))).into())
    }

    fn matrix_product(
        &self,
        rows: [[&[u64]; 2]; 2],
        columns: &[[&[u64]; 2]],
        context: &Context,
    ) -> Result<Option<Columns<u64>>> {
        words::matrix_product(*self, rows, columns, context)
    }

    fn multiplier(&self, factor: &[u64], length: usize) -> Option<Multiplier<u64>> {
        words::multiplier(*self, factor, length)
    }

    fn combiner(&self, rows: &[Dense<u64>]) -> Combiner<u64> {
        let lists: Vec<_> = rows.iter().map(Dense::coefficients).collect();
        let by_vectors = Vectors::for_digits(*self).and_then(|vectors| vector::sums::combiner(vectors, &lists));
        by_vectors.unwrap_or_else(|| combination::by_dots(self, rows))
    }

    fn has_normal_steps(&self, most: usize) -> bool {
        self.modulus() >= NORMAL_STEPS_MODULUS && most >= NORMAL_STEPS && Vectors::new(*self).is_some()
    }

    fn normal_steps(&self, columns: &mut [[Vec<u64>; 2]], stop: usize) -> Option<NormalSteps<u64>> {
        vector::normal_steps(Vectors::new(*self)?, columns, stop)
    }
}
