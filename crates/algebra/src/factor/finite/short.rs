//! Factoring modulo a word prime in the degrees that are done on paper, where allocation would cost more than arithmetic.
//! Source: Cantor and Zassenhaus (1981); von zur Gathen and Gerhard, Modern Computer Algebra, Algorithm 14.13.
//! Cost: O(n³ + n² log p) word operations for each round of splitting, in degree n up to [`MAX_DEGREE`].

use kernel::Random;

use crate::ring::WordRing;

pub const MAX_DEGREE: usize = 8;
/// Each try splits with probability at least 4/9.
const MOST_TRIES: usize = 200;

/// The lowest coefficient comes first, the last in use is not zero, and the rest are.
#[derive(Clone, Copy)]
pub struct Short {
    coefficients: [u64; MAX_DEGREE + 1],
    length: usize,
}

impl Short {
    pub fn new(used: impl IntoIterator<Item = u64>) -> Self {
        let mut f = Self { coefficients: [0; MAX_DEGREE + 1], length: MAX_DEGREE + 1 };
        f.coefficients.iter_mut().zip(used).for_each(|(place, coefficient)| *place = coefficient);
        f.trimmed()
    }

    #[inline]
    fn trimmed(mut self) -> Self {
        while self.length > 0 && self.coefficients[self.length - 1] == 0 {
            self.length -= 1;
        }
        self
    }

    #[inline]
    pub fn coefficients(&self) -> &[u64] {
        &self.coefficients[..self.length]
    }

    /// Of a polynomial that is not zero.
    pub fn degree(&self) -> usize {
        self.length - 1
    }
}

/// GF(p)\[x\].
pub struct ShortRing(pub WordRing);

impl ShortRing {
    #[inline]
    fn plus(&self, mut f: Short, coefficient: u64, degree: usize) -> Short {
        f.coefficients[degree] = self.0.add(&f.coefficients[degree], &coefficient);
        f.length = f.length.max(degree + 1);
        f.trimmed()
    }

    pub fn monic(&self, mut f: Short) -> Short {
        let leading = f.coefficients().last().filter(|leading| **leading != 1);
        if let Some(inverse) = leading.and_then(|leading| self.0.inverse(leading)) {
            f.coefficients[..f.length].iter_mut().for_each(|c| *c = self.0.multiply(c, &inverse));
        }
        f
    }

    /// The residue of a sum of at most 2·[`MAX_DEGREE`] products, which for a modulus below 2^60 is in range.
    #[inline]
    fn total(&self, sum: u128) -> u64 {
        if sum == 0 { 0 } else { self.0.reduce(sum) }
    }

    /// Divides by a monic polynomial. The quotient is left above the remainder, which is returned.
    #[inline]
    fn divide_sums(&self, sums: &mut [u128], divisor: &Short) -> Short {
        let (degree, modulus) = (divisor.degree(), self.0.modulus());
        for top in (degree..sums.len()).rev() {
            let digit = self.total(sums[top]);
            sums[top] = digit.into();
            if digit != 0 {
                let below = sums[top - degree..top].iter_mut().zip(&divisor.coefficients);
                below.for_each(|(sum, &c)| *sum += u128::from(modulus - digit) * u128::from(c));
            }
        }
        let mut remainder = Short { coefficients: [0; MAX_DEGREE + 1], length: degree.min(sums.len()) };
        (0..remainder.length).for_each(|place| remainder.coefficients[place] = self.total(sums[place]));
        remainder.trimmed()
    }

    fn remainder(&self, f: &Short, divisor: &Short) -> Short {
        self.divide_sums(&mut f.coefficients.map(u128::from)[..f.length], divisor)
    }

    fn exact_quotient(&self, f: &Short, divisor: &Short) -> Option<Short> {
        let sums = &mut f.coefficients.map(u128::from)[..f.length];
        let is_exact = self.divide_sums(sums, divisor).length == 0;
        is_exact.then(|| Short::new(sums[divisor.degree()..].iter().map(|&digit| digit as u64)))
    }

    fn sums(f: &Short, g: &Short) -> ([u128; 2 * MAX_DEGREE + 1], usize) {
        let mut sums = [0; 2 * MAX_DEGREE + 1];
        for (shift, &a) in f.coefficients().iter().enumerate() {
            sums[shift..].iter_mut().zip(g.coefficients()).for_each(|(sum, &b)| *sum += u128::from(a) * u128::from(b));
        }
        (sums, (f.length + g.length).saturating_sub(1))
    }

    /// The degrees add up to at most [`MAX_DEGREE`].
    pub fn product(&self, f: &Short, g: &Short) -> Short {
        let (sums, length) = Self::sums(f, g);
        Short::new(sums[..length].iter().map(|&sum| self.total(sum)))
    }

    fn multiply(&self, f: &Short, g: &Short, modulus: &Short) -> Short {
        let (mut sums, length) = Self::sums(f, g);
        self.divide_sums(&mut sums[..length], modulus)
    }

    /// For a reduced base and a positive exponent.
    fn power(&self, base: &Short, exponent: u64, modulus: &Short) -> Short {
        (0..exponent.ilog2()).rev().fold(*base, |power, bit| {
            let square = self.multiply(&power, &power, modulus);
            if exponent >> bit & 1 == 1 { self.multiply(base, &square, modulus) } else { square }
        })
    }

    /// f^p, which is f at the image x^p of x.
    fn frobenius(&self, f: &Short, image: &Short, modulus: &Short) -> Short {
        let horner = |sum: Short, &c: &u64| self.plus(self.multiply(&sum, image, modulus), c, 0);
        f.coefficients().iter().rev().fold(Short::new([]), horner)
    }

    /// With a monic first argument.
    fn gcd(&self, mut f: Short, mut g: Short) -> Short {
        while g.length > 1 {
            g = self.monic(g);
            (f, g) = (g, self.remainder(&f, &g));
        }
        if g.length == 0 { f } else { Short::new([1]) }
    }

    /// Hands over the factors of a product of distinct irreducibles of one degree.
    fn split(
        &self,
        f: Short,
        degree: usize,
        image: &Short,
        random: &mut Random,
        found: &mut dyn FnMut(Short),
    ) -> Option<()> {
        if f.degree() == degree {
            found(f);
            return Some(());
        }
        let (prime, image) = (self.0.modulus(), self.remainder(image, &f));
        let part = (0..MOST_TRIES).find_map(|_| {
            let mut term = match degree {
                1 => Short::new([random.u64(..prime), 1]),
                _ => Short::new((0..f.degree()).map(|_| random.u64(..prime))),
            };
            let mut trace = term;
            for _ in 1..degree {
                term = self.frobenius(&term, &image, &f);
                trace = Short::new(trace.coefficients.iter().zip(&term.coefficients).map(|(a, b)| self.0.add(a, b)));
            }
            let vanishing = if prime == 2 { trace } else { self.plus(self.power(&trace, prime / 2, &f), prime - 1, 0) };
            Some(self.gcd(f, vanishing)).filter(|part| (1..f.degree()).contains(&part.degree()))
        })?;
        self.split(self.exact_quotient(&f, &part)?, degree, &image, random, found)?;
        self.split(part, degree, &image, random, found)
    }

    /// The factors of a monic polynomial with their multiplicities, by rising degree. `None` for a prime of over 60 bits.
    pub fn factor(&self, mut f: Short) -> Option<Vec<(Short, usize)>> {
        let (prime, mut random) = (Some(self.0.modulus()).filter(|prime| prime >> 60 == 0)?, Random::with_seed(0));
        let mut factors = Vec::with_capacity(f.degree());
        let mut image = self.power(&self.remainder(&Short::new([0, 1]), &f), prime, &f);
        let (mut power, mut degree) = (image, 1);
        while 2 * degree <= f.degree() {
            if degree > 1 {
                power = self.frobenius(&power, &image, &f);
            }
            let product = self.gcd(f, self.plus(power, prime - 1, 1));
            if product.degree() > 0 {
                self.split(product, degree, &image, &mut random, &mut |factor| {
                    let mut multiplicity = 0;
                    while let Some(quotient) = self.exact_quotient(&f, &factor) {
                        (f, multiplicity) = (quotient, multiplicity + 1);
                    }
                    factors.push((factor, multiplicity));
                })?;
                [image, power] = [image, power].map(|residue| self.remainder(&residue, &f));
            }
            degree += 1;
        }
        factors.extend((f.degree() > 0).then_some((f, 1)));
        Some(factors)
    }
}
