//! Factoring over a number field at one prime ideal: Lenstra's method, with Belabas's form of van Hoeij's.
//! Source: Belabas, A relative van Hoeij algorithm over number fields (2004).
//! Cost: for each doubling of the precision, a Hensel lift, a lattice reduction in the degree of the field, and van
//! Hoeij's in about as many dimensions as there are modular factors.
//!
//! Let m be the minimal polynomial of the integral generator β, of degree d. For an algebraic integer γ,
//! m′(β)·γ = Σ σ(γ)·m(β)/(β − σ(β)) over the embeddings σ. So its coordinates are whole, and at most
//! d·Σ|mᵢ|·max|σ(γ)|.

use kernel::{Context, Result, Sorting};
use rug::Integer;
use rustc_hash::FxHashMap;

use super::ideal_power::IdealPower;
use crate::domain::{Domain, Scalar};
use crate::factor::bounds::LogarithmicBounds;
use crate::factor::hensel::Lifting;
use crate::factor::local::{best_splitting, good_image};
use crate::factor::van_hoeij::{Columns, Knapsack};
use crate::factor::{WHOLE, finite, product};
use crate::field::IntegralRing;
use crate::integer;
use crate::integer::radix::{log2, log2_sum};
use crate::ring::{Direct, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// Bits in each coordinate past the bound on a column, at the first precision.
const SPARE_BITS: f64 = 20.0;
/// Prime ideals whose factor degrees are compared. Each costs far less than the lattice.
const IDEALS: usize = 4;
/// The lattice grows with the coefficients, so one more is compared for so many of their bits.
const BITS_PER_IDEAL: f64 = 500.0;
const MOST_IDEALS: usize = 32;

struct Search<'a> {
    ring: &'a DenseRing<Domain>,
    integral: IntegralRing,
    f: &'a Dense<Scalar>,
    /// The primitive multiple of f over Z\[β\], flat.
    flat: Vec<Integer>,
    /// The factor that each set of modular factors has been found to give.
    found: FxHashMap<Vec<usize>, Dense<Scalar>>,
    /// 1/m′(β).
    scale: Scalar,
    context: &'a Context,
}

/// The monic factors of a monic square-free f with f(0) ≠ 0, over Q\[α\]/(modulus) of degree 2 or more.
pub fn factor(
    ring: &DenseRing<Domain>,
    modulus: &Dense<Scalar>,
    f: &Dense<Scalar>,
    context: &Context,
) -> Result<Vec<Dense<Scalar>>> {
    let integral = IntegralRing::new(modulus);
    let (minimal, flat, degree) = (integral.modulus.clone(), integral.primitive(f), integral.degree());
    let slope = WHOLE.derivative(&minimal);
    let (mut primes, mut roots) = (integer::primes_from(f.len() as u64), FxHashMap::default());
    let next_image = || loop {
        let field = WordRing::new(primes.next().expect("there are more primes"));
        if let Some((root, image)) = image_at(field, &minimal, &flat, context)? {
            roots.insert(field.modulus(), root);
            return Ok((field, image));
        }
    };
    let height = flat.iter().map(log2).fold(0.0, f64::max);
    let ideals = (IDEALS + (height / BITS_PER_IDEAL) as usize).min(MOST_IDEALS);
    let Some(local) = best_splitting(f.degree(), next_image, |tried, _| tried < ideals, context)? else {
        return Ok(vec![f.clone()]);
    };
    let (prime, root) = (&local.prime, roots[&local.prime.to_u64_wrapping()]);

    let sizes = embedded_sizes(&minimal, &flat);
    let field_bits = log2_sum(minimal.coefficients().iter().map(log2)) + 1.5 * (degree as f64).log2();
    let bounds = LogarithmicBounds::of_sizes(sizes);
    let mut bits = field_bits + SPARE_BITS + bounds.outermost().max(height / 2.0).max(log2(&flat[flat.len() - degree]));
    let scale = ring.base.reciprocal(&ring.leading(&integral.restore(slope.coefficients(), &1.into())), context)?;
    let mut search = Search { ring, integral, f, flat, found: FxHashMap::default(), scale, context };
    context.check_bytes(48.0 * (local.factors.len() as f64).powi(2))?;
    let (mut knapsack, mut idle_columns) = (Knapsack::new(local.factors.len()), 2);
    loop {
        context.check_bytes(bits * (degree as f64).powi(3) / 4.0)?;
        let exponent = (bits * degree as f64 / log2(prime)).ceil() as u32;
        let ideal = IdealPower::new(&minimal, root, (prime, exponent), context)?;
        let image = WHOLE.polynomial(search.flat.chunks(degree).map(|c| ideal.image(c)).collect());
        let mut lifting = Lifting::new(&image, prime, local.factors.clone(), context)?.expect("it is square-free");
        lifting.lift(exponent, context)?;
        let slope = ideal.image(slope.coefficients());
        if let Some(factors) = search.settle(&knapsack, lifting.factors(), &ideal, &slope)? {
            return Ok(factors);
        }
        let (weight_bounds, mut idle) = (ideal.weight_bounds(), 0);
        for column in Columns::new(&image, &bounds, &Vec::from_iter(lifting.factors()), &ideal.ring, context)? {
            idle += 1;
            for (weight, weight_bound) in ideal.weights.iter().zip(&weight_bounds) {
                context.poll()?;
                let weight = ideal.ring.multiply(weight, &slope);
                let residues: Vec<_> = column.residues.iter().map(|c| ideal.ring.multiply(c, &weight)).collect();
                if !knapsack.add_column(&residues, &ideal.ring, column.bound + field_bits + weight_bound, context)? {
                    break;
                }
                idle = 0;
                if let Some(factors) = search.settle(&knapsack, lifting.factors(), &ideal, &slope)? {
                    return Ok(factors);
                }
            }
            if idle > idle_columns {
                break;
            }
        }
        (bits, idle_columns) = (2.0 * bits, 4 * idle_columns);
    }
}

/// A simple root of m in the field, and the image of f there, if that is good.
fn image_at(
    field: WordRing,
    minimal: &Dense<Integer>,
    flat: &[Integer],
    context: &Context,
) -> Result<Option<(u64, Dense<u64>)>> {
    context.poll()?;
    let ring = DenseRing::new(field);
    let reduce = |coordinates: &[Integer]| ring.polynomial(coordinates.iter().map(|c| field.integer(c)).collect());
    let modulus = reduce(minimal.coefficients());
    let (derivative, mut roots) = (ring.derivative(&modulus), finite::roots(&ring, &modulus, context)?);
    roots.order();
    let slopes = roots.iter().map(|root| ring.evaluate(&derivative, root, context)).collect::<Result<Vec<_>>>()?;
    let Some((root, _)) = roots.into_iter().zip(slopes).find(|(_, slope)| *slope != 0) else { return Ok(None) };
    let values = flat.chunks(minimal.degree()).map(|c| Ok(ring.evaluate(&reduce(c), &root, context)?.into()));
    let image = WHOLE.polynomial(values.collect::<Result<_>>()?);
    if image.len() * minimal.degree() < flat.len() {
        return Ok(None);
    }
    Ok(good_image(&image, field, context)?.map(|image| (root, image)))
}

/// For each coefficient, log₂ of a bound on all its embeddings, from Fujiwara's bound on the roots of m.
fn embedded_sizes(minimal: &Dense<Integer>, flat: &[Integer]) -> Vec<f64> {
    let from_top = minimal.coefficients().iter().rev().enumerate().skip(1);
    let radius = 1.0 + from_top.map(|(depth, c)| log2(c) / depth as f64).fold(0.0, f64::max);
    let size =
        |coordinates: &[Integer]| log2_sum(coordinates.iter().enumerate().map(|(k, c)| log2(c) + k as f64 * radius));
    flat.chunks(minimal.degree()).map(size).collect()
}

impl Search<'_> {
    /// The factorization, if all the classes of modular factors but the largest give true factors.
    fn settle(
        &mut self,
        knapsack: &Knapsack,
        lifted: &[Dense<Integer>],
        ideal: &IdealPower,
        slope: &Integer,
    ) -> Result<Option<Vec<Dense<Scalar>>>> {
        let Some(mut classes) = knapsack.classes() else { return Ok(None) };
        if classes.len() == 1 {
            return Ok(Some(vec![self.f.clone()]));
        }
        classes.order_by_key(|class| class.iter().map(|&index| lifted[index].degree()).sum::<usize>());
        let mut factors = Vec::new();
        for class in &classes {
            if !self.found.contains_key(class) {
                let chosen = class.iter().map(|&index| lifted[index].clone()).collect();
                let factor = self.true_factor(chosen, ideal, slope)?;
                self.found.extend(factor.map(|factor| (class.clone(), factor)));
            }
            if let Some(factor) = self.found.get(class) {
                factors.push(factor.clone());
            } else if factors.len() + 1 == classes.len() {
                let divisor = product(self.ring, factors.clone(), self.context)?;
                factors.push(self.ring.divide(self.f.clone(), &divisor, self.context)?.0);
            } else {
                return Ok(None);
            }
        }
        Ok(Some(factors))
    }

    /// The monic factor of f whose image is this product, if there is one and the precision shows it.
    fn true_factor(
        &self,
        chosen: Vec<Dense<Integer>>,
        ideal: &IdealPower,
        slope: &Integer,
    ) -> Result<Option<Dense<Scalar>>> {
        let leading = &self.flat[self.flat.len() - self.integral.degree()];
        let multiple = ideal.ring.multiply(leading, slope);
        let mut flat = Vec::new();
        for coefficient in product(&DenseRing::new(ideal.ring.clone()), chosen, self.context)?.coefficients() {
            self.context.poll()?;
            let Some(element) = ideal.small_element(&ideal.ring.multiply(coefficient, &multiple)) else {
                return Ok(None);
            };
            flat.extend(element);
        }
        let candidate = self.ring.scale(&self.integral.restore(&flat, leading), &self.scale);
        let divides = candidate.leading() == Some(&Scalar::ONE)
            && self.integral.divides(&self.integral.primitive(&candidate), &self.flat, self.context)?;
        Ok(divides.then_some(candidate))
    }
}
