//! Square systems over Z, solved over Q by p-adic lifting.
//! Source: Dixon (1982).
//! Cost: one inverse modulo p, and then O(n²) word operations a right side for each digit, where the entries are words.
//! There are twice as many digits as the solution has, whatever Hadamard's bound says.

use kernel::vector::RightFactor;
use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::modular::{image, minor_bits};
use super::product::height;
use super::{Matrix, from_entries, map, residues, slices, transpose};
use crate::multimodular::{self, CrtBasis, primes_for, rational_reconstruction};
use crate::ring::WordRing;

/// So few digits are put together by Horner's rule.
const SHORT_RUN: usize = 32;

/// The residuals (b − A·x)/p^k stay about as long as the entries, so a few other primes hold them exactly.
struct Lifting<'a> {
    prime: WordRing,
    inverse: RightFactor,
    others: Vec<Other>,
    basis: CrtBasis,
    /// For each digit, that of each unknown of each system.
    digits: Matrix<u64>,
    context: &'a Context,
}

struct Other {
    prime: WordRing,
    negated: RightFactor,
    residuals: Vec<u64>,
}

impl Lifting<'_> {
    fn residual(&self, place: usize) -> u64 {
        match &*self.others {
            [Other { prime, residuals, .. }] => {
                let excess = if residuals[place] > prime.modulus() / 2 { prime.modulus() } else { 0 };
                self.prime.small(residuals[place] as i64 - excess as i64)
            }
            others => self.prime.integer(&self.basis.combine_balanced(|index| others[index].residuals[place])),
        }
    }

    fn step(&mut self, size: usize) -> Result<()> {
        let times = |factor: &RightFactor, sums: &mut [u64], vectors: &[u64]| {
            factor.add_product(
                &mut Vec::from_iter(sums.chunks_mut(size)),
                &Vec::from_iter(vectors.chunks(size)),
                self.context,
            )
        };
        let residuals: Vec<_> = (0..self.others[0].residuals.len()).map(|place| self.residual(place)).collect();
        let mut digits = vec![0; residuals.len()];
        times(&self.inverse, &mut digits, &residuals)?;
        for Other { prime, negated, residuals } in &mut self.others {
            times(negated, residuals, &digits)?;
            let scale = prime.inverse(&self.prime.modulus()).expect("the primes differ");
            residuals.iter_mut().for_each(|residual| *residual = prime.multiply(residual, &scale));
        }
        self.digits.push(digits);
        Ok(())
    }

    /// The number with these digits. The powers are those of p for [`SHORT_RUN`] digits, twice as many, and so on.
    fn number(&self, digits: &[Vec<u64>], place: usize, powers: &[Integer]) -> Integer {
        if digits.len() <= SHORT_RUN {
            return digits.iter().rev().fold(Integer::new(), |sum, digit| sum * self.prime.modulus() + digit[place]);
        }
        let level = ((digits.len() - 1) / SHORT_RUN).ilog2() as usize;
        let (low, high) = digits.split_at(SHORT_RUN << level);
        self.number(high, place, powers) * &powers[level] + self.number(low, place, powers)
    }

    /// Numerators and a denominator that agree with the digits, and leave so many bits of the modulus spare.
    fn fractions(&self, spare_bits: u32) -> Result<Option<(Vec<Integer>, Integer)>> {
        let power = |digits: usize| Integer::from(self.prime.modulus()).pow(digits as u32);
        let runs =
            std::iter::successors(Some(SHORT_RUN), |run| Some(2 * run)).take_while(|&run| run < self.digits.len());
        let (powers, modulus) = (runs.map(power).collect::<Vec<_>>(), power(self.digits.len()));
        let (bits, mut numerators, mut denominator) = (modulus.significant_bits(), Vec::new(), Integer::from(1));
        for place in 0..self.digits[0].len() {
            self.context.poll()?;
            let (_, mut numerator) =
                (self.number(&self.digits, place, &powers) * &denominator).div_rem_round(modulus.clone());
            if numerator.significant_bits() + spare_bits + u64::BITS > bits {
                let Some(fraction) = rational_reconstruction(&numerator, &modulus, self.context)? else {
                    return Ok(None);
                };
                numerators.iter_mut().chain([&mut denominator]).for_each(|n| *n *= fraction.denom());
                numerator = fraction.into_numer_denom().0;
            }
            if 2 * denominator.significant_bits() > bits {
                return Ok(None);
            }
            numerators.push(numerator);
        }
        let is_proved = numerators.iter().chain([&denominator]).all(|n| n.significant_bits() + spare_bits < bits);
        Ok(is_proved.then_some((numerators, denominator)))
    }
}

/// For each right side b the numerators of the x with A·x = b, and their least common denominator. `None` if A is
/// singular modulo the prime. It is proved, since A·x ≡ b holds for numbers too small to differ.
pub fn solve(
    rows: &[Vec<Integer>],
    rights: &[Vec<Integer>],
    context: &Context,
) -> Result<Option<(Matrix<Integer>, Integer)>> {
    let (size, across) = (rows.len(), transpose(rows));
    let spare_bits = (height(rows) + (size as f64).log2()).max(height(rights)).ceil() + 3.0;
    let mut primes: Vec<_> = multimodular::primes().take(primes_for(spare_bits) + 1).collect();
    context.check_bytes(8.0 * primes.len() as f64 * (size * size) as f64)?;
    // The digits are residues at the other primes too.
    let prime = primes.remove((0..primes.len()).min_by_key(|&index| primes[index].modulus()).unwrap_or(0));
    let Some(inverse) = residues::inverse(&prime, &image(&across, &prime), context)? else { return Ok(None) };
    let other = |&prime: &WordRing| {
        context.poll()?;
        let negated = RightFactor::new(prime, &slices(&map(&across, |entry| prime.negate(&prime.integer(entry)))));
        Ok(Other { prime, negated, residuals: image(rights, &prime).concat() })
    };
    let (inverse, others) =
        (RightFactor::new(prime, &slices(&inverse)), primes.iter().map(other).collect::<Result<_>>()?);
    let mut lifting = Lifting { prime, inverse, others, basis: CrtBasis::new(&primes), digits: Vec::new(), context };
    let enough = primes_for(2.0 * (minor_bits(&across) + height(rights)) + spare_bits) + 2;
    loop {
        let count = lifting.digits.len();
        let wanted = (count + count / 4 + 4).min(if count < enough { enough } else { usize::MAX });
        context.check_bytes(16.0 * wanted as f64 * (size * rights.len()) as f64)?;
        context.report(|| message!("progress-dixon", count, enough));
        (count..wanted).try_for_each(|_| lifting.step(size))?;
        if let Some((mut numerators, mut denominator)) = lifting.fractions(spare_bits as u32)? {
            let common = numerators.iter().fold(denominator.clone(), |common, numerator| common.gcd(numerator));
            numerators.iter_mut().chain([&mut denominator]).for_each(|n| n.div_exact_mut(&common));
            return Ok(Some((from_entries(numerators, size), denominator)));
        }
    }
}

/// [`solve`] for a random right side. The denominator divides the determinant, and mostly leaves little of it.
pub fn random_solution(rows: &[Vec<Integer>], context: &Context) -> Result<Option<(Vec<Integer>, Integer)>> {
    let mut random = context.random(0);
    let right = rows.iter().map(|_| Integer::from(random.u64(..1 << 16))).collect();
    Ok(solve(rows, &[right], context)?.map(|(mut numerators, denominator)| (numerators.remove(0), denominator)))
}
