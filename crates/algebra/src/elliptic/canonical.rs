//! The trace of Frobenius over GF(p^n) for a small p, from the canonical lift of the j-invariant.
//! Source: Satoh (2000), with the iteration of Satoh, Skjernaa and Taguchi (2003). The modular polynomial's slope there
//! is p over the square of the unit root, up to a factor of norm 1.
//! Cost: O(n·(p + log n)) products in degree n, and two determinants of that size, modulo a word.

use kernel::{Context, Result};
use rug::Integer;

use super::Curve;
use crate::domain::{Domain, Scalar, Typed};
use crate::extension::{FiniteField, Quotient};
use crate::linear::{Matrix, residues};
use crate::ring::{Direct, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// The modular polynomial has p² terms.
const MOST_PRIME: u64 = 13;
/// Below this, Mestre's method is the quicker.
const LEAST_FIELD_BITS: u32 = 32;
/// Up to here the precision fits a word.
pub const MAX_LIFTED_BITS: u32 = 112;

/// Φ_p, with the coefficient of XᵃYᵇ in row b. Each is the one that cancels the highest pole left in Φ_p(j(q), j(qᵖ)).
fn modular_polynomial(ring: WordRing, prime: usize, context: &Context) -> Result<Matrix<u64>> {
    let (series, length) = (DenseRing::new(ring), prime * prime + prime + 1);
    let times = |f: &Dense<u64>, g: &Dense<u64>| {
        let product = series.try_multiply(f, g, context)?.into_coefficients();
        Result::Ok(series.polynomial(product.into_iter().take(length).collect()))
    };
    // q·j = E₄³/∏(1 − qⁿ)²⁴.
    let cubes = |n: usize| (1..=n).filter(|d| n.is_multiple_of(*d)).map(|d| d.pow(3) as i64).sum::<i64>();
    let eisenstein = series.polynomial((0..length).map(|n| ring.small((240 * cubes(n)).max(1))).collect());
    let mut j = times(&times(&eisenstein, &eisenstein)?, &eisenstein)?.into_coefficients();
    j.resize(length, 0);
    for n in (1..length).flat_map(|n| [n; 24]) {
        (n..length).for_each(|place| j[place] = ring.add(&j[place], &j[place - n]));
    }
    let spread = (0..length).map(|place| if place.is_multiple_of(prime) { j[place / prime] } else { 0 }).collect();
    let (bases, mut powers) = ([series.polynomial(j), series.polynomial(spread)], vec![[series.one(), series.one()]]);
    for last in 0..=prime {
        powers.push([times(&powers[last][0], &bases[0])?, times(&powers[last][1], &bases[1])?]);
    }
    let (mut rows, mut poles) = (vec![vec![0; prime + 2]; prime + 2], vec![0; length]);
    let place = |a: usize, b: usize| length - 1 - a - prime * b;
    for (a, b) in [(0, prime + 1)].into_iter().chain((0..=prime).rev().flat_map(|b| (0..=b).rev().map(move |a| (a, b))))
    {
        let coefficient = if b > prime { 1 } else { ring.negate(&poles[place(a, b)]) };
        for (a, b) in [(a, b), (b, a)].into_iter().take(1 + usize::from(a != b)) {
            rows[b][a] = coefficient;
            let (term, poles) = (times(&powers[a][0], &powers[b][1])?, &mut poles[place(a, b)..]);
            ring.add_scaled(poles, &term.coefficients()[..term.len().min(poles.len())], &coefficient);
        }
    }
    Ok(rows)
}

/// The integers of the unramified extension of the p-adic numbers, modulo a power of p.
struct Lifted<'a> {
    field: &'a Domain,
    ring: Quotient<WordRing>,
    context: &'a Context,
}

impl Lifted<'_> {
    fn lift(&self, element: &Scalar) -> Dense<u64> {
        self.ring.typed(element)
    }

    /// Right modulo p.
    fn rough_inverse(&self, unit: &Dense<u64>) -> Result<Dense<u64>> {
        let image = self.field.ground().dense_ring().map(unit, |&word| self.field.small(word as i64));
        Ok(self.lift(&self.field.reciprocal(&Scalar::from_vector(image), self.context)?))
    }

    fn combination(&self, weights: &[u64], powers: &[Dense<u64>]) -> Dense<u64> {
        let mut sum = vec![0; self.ring.modulus().degree()];
        for (weight, power) in weights.iter().zip(powers).filter(|(weight, _)| **weight != 0) {
            self.ring.base().add_scaled(&mut sum[..power.len()], power.coefficients(), weight);
        }
        self.ring.polynomials().polynomial(sum)
    }

    fn value(&self, rows: &[Vec<u64>], x: &Dense<u64>, y: &Dense<u64>) -> Dense<u64> {
        let (ring, powers) = (&self.ring, self.ring.powers(x, rows.len()));
        rows.iter()
            .rev()
            .fold(ring.zero(), |sum, row| ring.add(&ring.multiply(&sum, y), &self.combination(row, &powers)))
    }

    /// The images of the generator's powers under the inverse of Frobenius, by Newton's method on the modulus.
    fn inverse_frobenius(&self, digits: u32) -> Result<Vec<Dense<u64>>> {
        let (ring, field, modulus) = (&self.ring, self.field, self.ring.modulus());
        let root = field.pth_root(&ring.scalar(ring.generator()), self.context)?;
        let (mut powers, derivative) =
            (ring.powers(&self.lift(&root), modulus.len()), ring.polynomials().derivative(modulus));
        let mut inverse = self.rough_inverse(&self.combination(derivative.coefficients(), &powers))?;
        for _ in 0..digits.next_power_of_two().ilog2() {
            self.context.poll()?;
            let [value, slope] = [modulus, &derivative].map(|f| self.combination(f.coefficients(), &powers));
            inverse = ring.multiply(&inverse, &ring.subtract(&ring.small(2), &ring.multiply(&slope, &inverse)));
            powers = ring.powers(&ring.subtract(&powers[1], &ring.multiply(&value, &inverse)), modulus.len());
        }
        Ok(powers)
    }

    fn norm(&self, element: Dense<u64>) -> Result<u64> {
        let (ring, degree) = (&self.ring, self.ring.modulus().degree());
        let row = |f: &Dense<u64>| (0..degree).map(|place| ring.polynomials().coefficient(f, place)).collect();
        let rows =
            Vec::from_iter(ring.powers(&ring.generator(), degree).iter().map(|x| row(&ring.multiply(x, &element))));
        residues::determinant(ring.base(), &rows, self.context)
    }
}

impl Curve {
    /// Whether [`Self::traces_by_lifting`] applies, given the size. A j in GF(p²) is a singular point of Φ_p.
    pub(super) fn has_canonical_lift(&self, context: &Context) -> Result<bool> {
        let (field, prime) = (&self.ring, self.ring.characteristic());
        if prime > MOST_PRIME || field.tower().count() != 1 || field.size().significant_bits() < LEAST_FIELD_BITS {
            return Ok(false);
        }
        let j = self.j_invariant(context)?;
        Ok(field.try_power(&j, &prime.square(), context)? != j)
    }

    /// Up to four numbers, of which the trace is one.
    pub(super) fn traces_by_lifting(&self, context: &Context) -> Result<Vec<Integer>> {
        let (field, prime) = (&self.ring, self.ring.characteristic().to_u64_wrapping());
        // A power of p that spans Hasse's interval, and one more digit for the division of the slope.
        let width = (field.size() * 16u8).sqrt();
        let digits = (1..).find(|&digits| prime.pow(digits) > width).expect("the powers grow");
        let (words, modulus) =
            (WordRing::new(prime.pow(digits + 1)), field.extension().expect("it is one").ring.modulus());
        let lifted = Lifted { field, ring: Quotient::new(words, &words.typed_dense(modulus), context)?, context };
        let (ring, images) = (&lifted.ring, lifted.inverse_frobenius(digits + 1)?);
        let rows = modular_polynomial(words, prime as usize, context)?;
        let slopes =
            Vec::from_iter(rows.iter().map(|row| {
                ring.polynomials().derivative(&ring.polynomials().polynomial(row.clone())).into_coefficients()
            }));
        // Φ_p(σ⁻¹y, y) = 0. Its slope in the first place is a multiple of p, so each round gains a digit.
        let mut y = lifted.lift(&self.j_invariant(context)?);
        let mut x = lifted.combination(y.coefficients(), &images);
        let inverse = lifted.rough_inverse(&lifted.value(&slopes, &y, &x))?;
        for _ in 0..digits {
            context.poll()?;
            y = ring.subtract(&y, &ring.multiply(&lifted.value(&rows, &x, &y), &inverse));
            x = lifted.combination(y.coefficients(), &images);
        }
        let below = ring.polynomials().map(&lifted.value(&slopes, &x, &y), |word| words.negate(&(word / prime)));
        let square =
            words.divide_by_unit(&lifted.norm(lifted.value(&slopes, &y, &x))?, &lifted.norm(below)?, context)?;
        let mut roots = vec![0];
        for place in (0..digits).map(|digit| prime.pow(digit)) {
            let longer = roots.iter().flat_map(|root| (0..prime).map(move |digit| root + digit * place));
            roots = longer
                .filter(|root| words.subtract(&words.multiply(root, root), &square) % (place * prime) == 0)
                .collect();
        }
        let whole = prime.pow(digits);
        Ok(roots.into_iter().map(|root| Integer::from(root) - if root > whole / 2 { whole } else { 0 }).collect())
    }
}
