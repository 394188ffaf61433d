//! Polynomials over Q(α) as polynomials over Z\[β\], where β = l·α is an algebraic integer, and trial division there.
//! Source: schoolbook division, without fractions.
//! Cost: O(n²d²) integer operations for a trial division in degree n, over a field of degree d.

use kernel::parallel::find_any;
use kernel::{Context, Result};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, clear_denominators};
use crate::ring::{Direct, Integers};
use crate::upoly::{Dense, DenseRing};

/// About how many products of words one of two coordinates costs, to tell when threads pay.
const PRODUCT_WORK: usize = 50;

/// Z\[β\]. A polynomial over it is flat: the coordinates of each coefficient in turn, lowest first.
pub struct IntegralRing {
    /// l, the least common denominator of the monic modulus.
    pub scale: Integer,
    /// The monic minimal polynomial of β.
    pub modulus: Dense<Integer>,
}

impl IntegralRing {
    /// From the monic minimal polynomial of α.
    pub fn new(modulus: &Dense<Scalar>) -> Self {
        let (mut coefficients, scale) = clear_denominators(modulus.coefficients());
        let mut power = Integer::from(1);
        for coefficient in coefficients.iter_mut().rev() {
            *coefficient *= &power;
            coefficient.div_exact_mut(&scale);
            power *= &scale;
        }
        Self { scale, modulus: DenseRing::new(Integers).polynomial(coefficients) }
    }

    pub fn degree(&self) -> usize {
        self.modulus.degree()
    }

    /// The positive rational multiple of `f` whose coordinates are coprime integers.
    pub fn primitive(&self, f: &Dense<Scalar>) -> Vec<Integer> {
        self.cleared(f.coefficients()).0
    }

    /// The same for any list, with the multiplier.
    pub fn cleared(&self, elements: &[Scalar]) -> (Vec<Integer>, Scalar) {
        let degree = self.degree();
        let mut flat = Vec::with_capacity(elements.len() * degree);
        for (index, element) in elements.iter().enumerate() {
            flat.extend_from_slice(element.to_vector().coefficients());
            flat.resize((index + 1) * degree, Scalar::ZERO);
        }
        let (mut flat, mut multiplier) = clear_denominators(&flat);
        if self.scale != 1 {
            let weights: Vec<_> = (0..degree).rev().map(|k| Integers.power(&self.scale, k as u64)).collect();
            flat.iter_mut().zip(weights.iter().cycle()).for_each(|(coordinate, weight)| *coordinate *= weight);
            multiplier *= &weights[0];
        }
        let content = flat.iter().rev().fold(Integer::new(), |gcd, next| if gcd == 1 { gcd } else { gcd.gcd(next) });
        if content > 1 {
            flat.iter_mut().for_each(|coordinate| coordinate.div_exact_mut(&content));
        }
        (flat, Rational::from((multiplier, content.max(1.into()))).into())
    }

    /// `flat/denominator` as a polynomial over Q(α).
    pub fn restore(&self, flat: &[Integer], denominator: &Integer) -> Dense<Scalar> {
        let polynomials = DenseRing::new(Domain::Rationals);
        let weights: Vec<_> = (0..self.degree()).map(|k| Integers.power(&self.scale, k as u64)).collect();
        let coefficient = |coordinates: &[Integer]| {
            let terms = coordinates.iter().zip(&weights);
            let vector = terms.map(|(c, weight)| Rational::from((Integer::from(c * weight), denominator)).into());
            Scalar::from_vector(polynomials.polynomial(vector.collect()))
        };
        polynomials.polynomial(flat.chunks(self.degree()).map(coefficient).collect())
    }

    /// Whether `divisor`, whose leading coefficient is a positive integer, divides `f` over the field.
    ///
    /// By Gauss's lemma the quotient by a monic factor has algebraic integers for coefficients, so its
    /// denominator divides the discriminant. A larger one ends the trial early.
    pub fn divides(&self, divisor: &[Integer], f: &[Integer], context: &Context) -> Result<bool> {
        let degree = self.degree();
        let (shift, length) = (divisor.len() / degree - 1, f.len() / degree);
        let leading = &divisor[shift * degree];
        let mut denominator = Integer::from(1);
        let mut quotient = vec![Integer::new(); length.saturating_sub(shift) * degree];
        // What is left of one coefficient of leading·denominator·f after divisor·quotient.
        let rest = |index: usize, quotient: &[Integer], denominator: &Integer| {
            let scale = Integer::from(leading * denominator);
            let mut sum: Vec<Integer> = f[index * degree..][..degree].iter().map(|c| (c * &scale).into()).collect();
            sum.resize(2 * degree - 1, Integer::new());
            for (term, coefficient) in
                quotient.chunks(degree).enumerate().take(index + 1).skip((index + 1).saturating_sub(shift))
            {
                context.poll()?;
                for (offset, coordinate) in coefficient.iter().enumerate().filter(|(_, coordinate)| **coordinate != 0) {
                    let row = &divisor[(index - term) * degree..][..degree];
                    sum[offset..].iter_mut().zip(row).for_each(|(sum, other)| *sum -= coordinate * other);
                }
            }
            Result::Ok(self.reduced(sum))
        };
        for index in (shift..length).rev() {
            let mut coefficient = rest(index, &quotient, &denominator)?;
            let common = coefficient.iter().fold(leading.clone(), |gcd, next| gcd.gcd(next));
            if common != *leading {
                let missing = Integer::from(leading / &common);
                quotient.iter_mut().for_each(|coordinate| *coordinate *= &missing);
                denominator *= missing;
                if u64::from(denominator.significant_bits()) > self.discriminant_bits() {
                    return Ok(false);
                }
            }
            coefficient.iter_mut().for_each(|coordinate| coordinate.div_exact_mut(&common));
            quotient[(index - shift) * degree..][..degree].swap_with_slice(&mut coefficient);
        }
        let nonzero = |index| Ok(rest(index, &quotient, &denominator)?.into_iter().find(|c| *c != 0));
        Ok(find_any(shift.min(length), PRODUCT_WORK * shift * degree * degree, &nonzero)?.is_none())
    }

    fn reduced(&self, mut product: Vec<Integer>) -> Vec<Integer> {
        let lower = &self.modulus.coefficients()[..self.degree()];
        while product.len() > lower.len()
            && let Some(top) = product.pop()
        {
            product.iter_mut().rev().zip(lower.iter().rev()).for_each(|(sum, other)| *sum -= &top * other);
        }
        product
    }

    /// Mahler's bound: |disc m| ≤ nⁿ·‖m‖^(2n − 2).
    fn discriminant_bits(&self) -> u64 {
        let height = self.modulus.coefficients().iter().map(Integer::significant_bits).max().unwrap_or(0);
        2 * self.degree() as u64 * u64::from(height + self.modulus.len().ilog2() + 1)
    }
}
