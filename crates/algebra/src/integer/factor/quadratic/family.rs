//! The 2^(s−1) polynomials that share an A with s prime factors, and their roots modulo the base.
//! Source: Contini, Factoring integers with the self-initializing quadratic sieve (1997).
//! Cost: O(F·(s + log F)) word operations for each A, with F primes in the base, and O(F) for each further polynomial.

use kernel::word::floating::{LANES, Moduli, lanes};
use kernel::{Random, Sorting};
use rug::Integer;
use rustc_hash::FxHashSet;

use super::factor_base::FactorBase;

/// Smaller factors of A give more polynomials, but each is a prime lost to the sieve.
const FACTOR_BITS: f64 = 10.0;

/// Hands out values of A near √(D/2)/M, which keeps |Q| least on −M..M. None comes twice.
pub struct LeadingCoefficients {
    target_bits: f64,
    count: usize,
    /// How far in the base a factor may lie from the ideal one.
    reach: usize,
    used: FxHashSet<Vec<usize>>,
    random: Random,
}

impl LeadingCoefficients {
    pub fn new(base: &FactorBase, random: Random) -> Self {
        let target_bits = (base.discriminant.to_f64().log2() + 1.0) / 2.0 - (base.length as f64).log2();
        let factor_bits = f64::from(base.primes[base.primes.len() / 2]).log2().min(FACTOR_BITS);
        let count = (target_bits / factor_bits).ceil() as usize;
        Self { target_bits, count, reach: 20, used: FxHashSet::default(), random }
    }

    /// The indices in the base of the factors of a new A.
    pub fn choose(&mut self, base: &FactorBase) -> Vec<usize> {
        let bits = |prime: u32| f64::from(prime).log2();
        let last = base.primes.len() - 1;
        let nearest = |wanted: f64| base.primes.partition_point(|&prime| bits(prime) < wanted).min(last);
        loop {
            let centre = nearest(self.target_bits / self.count as f64);
            let range = centre.saturating_sub(self.reach)..=(centre + self.reach).min(last);
            let mut factors: Vec<usize> = (1..self.count).map(|_| self.random.usize(range.clone())).collect();
            factors.push(nearest(self.target_bits - factors.iter().map(|&i| bits(base.primes[i])).sum::<f64>()));
            factors.order();
            if !factors.is_sorted_by(|a, b| a < b) || factors.iter().any(|&i| base.square_roots[i] == 0) {
                continue;
            }
            if self.used.insert(factors.clone()) {
                return factors;
            }
            self.reach += 1;
            if self.reach > 4 * last {
                (self.count, self.reach) = (self.count + 1, 20);
            }
        }
    }
}

#[derive(Default)]
pub struct Family {
    pub factors: Vec<usize>,
    pub a: Integer,
    pub b: Integer,
    pub c: Integer,
    /// The offsets in the sieve, below each prime, where it divides Q. They mean nothing for 2
    /// and for the factors of A.
    pub roots: [Vec<u32>; 2],
    /// B is a signed sum of these, plus A if D is odd. Each is even, a root of D modulo its own
    /// factor of A, and 0 modulo the others.
    terms: Vec<Integer>,
    /// term/A modulo each prime: how far the roots move when the term changes sign.
    shifts: Vec<Vec<u32>>,
}

/// Moves both roots of each prime up or down by its shift.
#[inline(always)]
pub fn shift_roots([first, second]: &mut [Vec<u32>; 2], shifts: &[u32], primes: &[u32], is_up: bool) {
    let count = shifts.len();
    let (first, second, primes) = (&mut first[..count], &mut second[..count], &primes[..count]);
    let flip = if is_up { 0 } else { u32::MAX };
    for i in 0..count {
        // The shift, or p − shift, with no branch in the loop.
        let shift = (shifts[i] ^ flip).wrapping_add((primes[i] + 1) & flip);
        let (one, other) = (first[i] + shift, second[i] + shift);
        (first[i], second[i]) = (one.min(one.wrapping_sub(primes[i])), other.min(other.wrapping_sub(primes[i])));
    }
}

impl Family {
    pub fn size(&self) -> usize {
        1 << (self.factors.len() - 1)
    }

    /// Moves to the first polynomial of a new A.
    #[inline(always)]
    pub fn start(&mut self, base: &FactorBase, factors: Vec<usize>) {
        self.a = factors.iter().fold(Integer::from(1), |product, &index| product * base.primes[index]);
        self.terms.clear();
        let mut fractions = Vec::new();
        for &index in &factors {
            let prime = base.primes[index];
            let cofactor = Integer::from(&self.a / prime);
            let inverse = cofactor.clone().invert(&prime.into()).expect("the factors of A are distinct primes");
            let root = (inverse * base.square_roots[index]).mod_u(prime);
            let even = if root.is_multiple_of(2) { root } else { prime - root };
            fractions.push(([f64::from(even); LANES], [f64::from(prime); LANES]));
            self.terms.push(cofactor * even);
        }
        let parity = base.discriminant.mod_u(2);
        self.b = self.terms.iter().sum::<Integer>() + &self.a * parity;
        self.complete(base);
        self.shifts.resize(factors.len(), vec![0; base.primes.len()]);
        self.roots.iter_mut().for_each(|roots| roots.resize(base.primes.len(), 0));
        self.factors = factors;

        // term/A = numerator/q, and one inversion of A yields 1/q for each of its factors q.
        let mut prefixes = vec![[0.0; LANES]; fractions.len()];
        for (chunk, primes) in base.primes.as_chunks::<LANES>().0.iter().enumerate() {
            let range = chunk * LANES..(chunk + 1) * LANES;
            let moduli = Moduli::new(primes);
            let mut product = [1.0; LANES];
            for (prefix, (numerator, prime)) in prefixes.iter_mut().zip(&fractions) {
                *prefix = moduli.multiply(&product, numerator);
                product = moduli.multiply(&product, prime);
            }
            let mut inverse = moduli.inverse(&product, primes);
            let square_roots = lanes(|i| f64::from(base.square_roots[range.start + i]));
            let radius = moduli.multiply(&square_roots, &inverse);
            // Twice the offsets are length − B/A ± √D/A.
            let mut centre = [base.length as f64 - f64::from(parity); LANES];
            for ((prefix, (_, prime)), shifts) in prefixes.iter().zip(&fractions).zip(&mut self.shifts).rev() {
                let shifts = &mut shifts[range.clone()];
                moduli.store_product(prefix, &inverse, shifts);
                centre.iter_mut().zip(shifts).for_each(|(sum, shift)| *sum -= f64::from(*shift));
                inverse = moduli.multiply(&inverse, prime);
            }
            let half = lanes(|i| primes[i].div_ceil(2).into());
            for (roots, sign) in self.roots.iter_mut().zip([1.0, -1.0]) {
                let twice = lanes(|i| centre[i] + sign * radius[i]);
                moduli.store_product(&twice, &half, &mut roots[range.clone()]);
            }
        }
    }

    /// Moves to polynomial `index` from the one before it. In Gray code order one sign changes.
    #[inline(always)]
    pub fn advance(&mut self, base: &FactorBase, index: usize) {
        let term = index.trailing_zeros() as usize;
        let turns_negative = index >> (term + 1) & 1 == 0;
        self.b += &self.terms[term] * if turns_negative { -2 } else { 2 };
        self.complete(base);
        shift_roots(&mut self.roots, &self.shifts[term], &base.primes, turns_negative);
    }

    fn complete(&mut self, base: &FactorBase) {
        self.c = (Integer::from(self.b.square_ref()) - &base.discriminant).div_exact(&self.a) >> 2;
    }
}
