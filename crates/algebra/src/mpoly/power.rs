//! Powers of sparse polynomials, with their size estimated first.
//! Source: the binomial theorem, squaring, or Miller's recurrence; Knuth, TAOCP 2, §4.7; Monagan and Pearce (2012).
//! Cost: by the recurrence, O(t·T) coefficient operations for t terms and T in the power; else the products it takes.

use kernel::Result;
use rug::integer::IsPrime;
use rug::{Assign, Integer};

use super::coefficients::Preimage;
use super::{Coefficients, Layout, MAX_EXPONENT, Sparse, SparseRing, exponent_error};
use crate::integer::radix::log2_sum;
use crate::ring::Ring;

/// A dense product costs about this many products of terms for each term that it yields.
const DENSE_COST: f64 = 50.0;

/// A product of terms in the recurrence costs as much as this many in a product of polynomials.
const RECURRENCE_COST: f64 = 3.0;

/// C(n + k, k), the number of monomials of degree up to n in k variables.
fn simplex(n: f64, k: usize) -> f64 {
    (1..=k).map(|i| (n + i as f64) / i as f64).product()
}

/// What bounds the number of terms in the powers of a polynomial.
struct Growth {
    terms: usize,
    /// The spread of each free variable's exponents, in strides.
    widths: Vec<f64>,
    /// The largest total degree in those units.
    degree: f64,
}

impl Growth {
    fn of<E>(f: &Sparse<E>) -> Self {
        let (free, strides, low, high) = (f.free_variables(), f.strides(), f.valuations(), f.degrees());
        let steps = |variable: usize, exponent: u64| ((exponent - low[variable]) / strides[variable]) as f64;
        let degree = |term| free.iter().map(|&variable| steps(variable, f.exponent(term, variable))).sum::<f64>();
        Self {
            terms: f.len().max(1),
            widths: free.iter().map(|&variable| steps(variable, high[variable])).collect(),
            degree: (0..f.len()).map(degree).fold(0.0, f64::max),
        }
    }

    fn cells(&self, exponent: u64) -> f64 {
        self.widths.iter().map(|width| width * exponent as f64 + 1.0).product()
    }

    fn terms(&self, exponent: u64) -> f64 {
        let by_degree = simplex(self.degree * exponent as f64, self.widths.len());
        simplex(exponent as f64, self.terms - 1).min(self.cells(exponent)).min(by_degree)
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// `f^exponent`.
    pub fn raise(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        (R::routines().raise)(self, f, exponent)
    }

    pub(super) fn choose_power(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        if exponent <= 1 || f.is_zero() {
            return Ok(if exponent == 0 { self.one() } else { f.clone() });
        }
        let largest = f.degrees().into_iter().max().unwrap_or(0).checked_mul(exponent);
        let layout = Layout::new(self.variables, largest.filter(|&e| e <= MAX_EXPONENT).ok_or_else(exponent_error)?);
        if f.len() == 1 {
            return self.raise_terms(f, exponent);
        }
        if exponent == 2 {
            return self.product(f, f);
        }
        let characteristic = self.base.characteristic();
        let bits = f.coefficients.iter().map(|coefficient| self.base.bits(coefficient));
        let growth = Growth::of(f);
        if characteristic == 0 {
            // A typical coefficient is somewhat shorter than the sum of all, ‖f‖₁^exponent.
            let bits = exponent as f64 * log2_sum(bits);
            self.context.check_bytes(growth.terms(exponent) * Self::term_bytes(layout, 0.7 * bits))?;
            self.context.check_bits(bits)?;
            return self.expand(f, exponent, &growth, true);
        }
        let term_bytes = Self::term_bytes(layout, characteristic.significant_digits::<bool>() as f64);
        if characteristic.significant_digits::<u64>() > 16 || characteristic.is_probably_prime(24) == IsPrime::No {
            // Nilpotent terms die out, as in (2x + 1)^n modulo 4.
            let lasting = self.map(f, |coefficient| self.base.power(coefficient, exponent.min(64)));
            self.context.check_bytes(Growth::of(&lasting).terms(exponent) * term_bytes)?;
            return if lasting.len() < f.len() {
                self.by_squaring(f, exponent)
            } else {
                self.expand(f, exponent, &growth, false)
            };
        }
        // In characteristic p a p-th power is taken term by term, so each digit to base p stands alone.
        let prime = characteristic.to_u64().unwrap_or(u64::MAX);
        let rests = std::iter::successors(Some(exponent), |rest| Some(rest / prime).filter(|&rest| rest > 0));
        let digits: Vec<u64> = rests.map(|rest| rest % prime).collect();
        let terms = digits.iter().map(|&digit| growth.terms(digit)).product::<f64>().min(growth.terms(exponent));
        self.context.check_bytes(terms * term_bytes)?;
        digits.iter().rev().try_fold(self.one(), |high, &digit| {
            self.product(&self.raise_terms(&high, prime)?, &self.expand(f, digit, &growth, true)?)
        })
    }

    /// The sum of the powers of the terms.
    fn raise_terms(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        let powers = f.coefficients.iter().map(|coefficient| self.scalar_power(coefficient, exponent));
        Ok(self.with_coefficients(f, powers.collect::<Result<Vec<_>>>()?).with_exponents(|_, e| e * exponent))
    }

    /// A power of a coefficient. Its growth is watched, since that of a root of unity is none.
    pub(super) fn scalar_power(&self, base: &R::Element, exponent: u64) -> Result<R::Element> {
        const TELLING_BITS: f64 = 256.0;
        if exponent == 0 || self.base.is_one(base) {
            return Ok(self.base.one());
        }
        let mut result = base.clone();
        for bit in (0..exponent.ilog2()).rev() {
            let bits = self.base.bits(&result);
            if bits > TELLING_BITS && self.base.characteristic() == 0 {
                self.context.check_bits((bits - 1.0) * exponent as f64 / (exponent >> (bit + 1)) as f64)?;
            }
            self.context.poll()?;
            result = self.base.try_multiply(&result, &result, self.context)?;
            if exponent >> bit & 1 == 1 {
                result = self.base.try_multiply(&result, base, self.context)?;
            }
        }
        Ok(result)
    }

    /// `divisible` says that the characteristic is 0 or a prime above the exponent.
    fn expand(
        &self,
        f: &Sparse<R::Element>,
        exponent: u64,
        growth: &Growth,
        divisible: bool,
    ) -> Result<Sparse<R::Element>> {
        if exponent == 0 {
            return Ok(self.one());
        }
        let dimension = growth.widths.len();
        let layout = Layout::new(self.variables, f.degrees().into_iter().max().unwrap_or(0) * exponent);
        if divisible && f.len() == 2 && exponent > 1 {
            return self.of_two_terms(&f.repacked(layout), exponent);
        } else if divisible && dimension + 1 == f.len() {
            return self.by_binomial_theorem(f, exponent);
        }
        let mut squaring = growth.terms(exponent / 2).powi(2);
        if dimension == f.occurring().len() {
            squaring = squaring.min(DENSE_COST * growth.cells(exponent));
        }
        let is_whole = self.base.characteristic() == 0
            && f.coefficients.iter().all(|c| !matches!(self.base.preimage(c), Preimage::None));
        let (terms, steps) = (f.len() as f64 * growth.terms(exponent), exponent as f64 / (dimension + 1) as f64);
        if is_whole && layout.words() == 1 && RECURRENCE_COST < steps && RECURRENCE_COST * terms < squaring {
            return self.by_recurrence(&f.repacked(layout), exponent);
        }
        if squaring < terms * steps {
            return self.by_squaring(f, exponent);
        }
        (1..exponent).try_fold(f.clone(), |power, _| self.product(&power, f))
    }

    /// Miller's recurrence from f·g′ = n·f′·g, for integer coefficients, with each monomial of one word read as a
    /// power of one variable. Each term of the power takes one product for each term of `f`.
    fn by_recurrence(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        let whole = |c: &R::Element| match self.base.preimage(c) {
            Preimage::Word(n) => Integer::from(n),
            Preimage::Big(n) => n.clone(),
            Preimage::None => unreachable!("the coefficients are integers"),
        };
        let (factors, top): (Vec<_>, _) = (f.coefficients.iter().map(whole).collect(), f.monomials[0]);
        let (mut monomials, mut power) =
            (vec![top * exponent], vec![whole(&self.scalar_power(&f.coefficients[0], exponent)?)]);
        // For each term of `f` after the first, the term of the power that it meets next.
        let (mut next, lowest, mut weight) = (vec![0; f.len()], f.monomials[f.len() - 1] * exponent, Integer::new());
        loop {
            self.context.poll()?;
            let target = |term: usize, next: usize| monomials.get(next)?.checked_sub(top - f.monomials[term]);
            let highest = (1..f.len()).filter_map(|term| target(term, next[term])).max();
            let Some(monomial) = highest.filter(|&monomial| monomial >= lowest) else { break };
            let mut sum = Integer::new();
            for (term, next) in
                next.iter_mut().enumerate().skip(1).filter(|(term, next)| target(*term, **next) == Some(monomial))
            {
                weight.assign(i128::from(monomials[*next]) - i128::from(f.monomials[term] * exponent));
                weight *= &factors[term];
                sum += &weight * &power[*next];
                *next += 1;
            }
            if sum != 0 {
                weight.assign(&factors[0] * (top * exponent - monomial));
                monomials.push(monomial);
                power.push(sum.div_exact(&weight));
            }
        }
        Ok(Sparse {
            layout: f.layout,
            monomials,
            coefficients: power.into_iter().map(|n| self.base.owned(n)).collect(),
        })
    }

    fn by_squaring(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        (0..exponent.ilog2()).rev().try_fold(f.clone(), |power, bit| {
            let square = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.product(&square, f) } else { Ok(square) }
        })
    }

    /// Shows `visit` each k up to the exponent, with its binomial coefficient.
    fn each_binomial(&self, exponent: u64, mut visit: impl FnMut(u64, &R::Element) -> Result<()>) -> Result<()> {
        let (base, modular) = (&self.base, self.base.characteristic() != 0);
        let (mut binomial, mut residue) = (Integer::from(1), base.one());
        for k in 0..exponent {
            self.context.poll()?;
            visit(k, &residue)?;
            residue = if modular {
                let inverse = base
                    .try_inverse(&base.small(k as i64 + 1), self.context)?
                    .expect("the prime is above the exponent");
                base.multiply(&base.multiply(&residue, &base.small((exponent - k) as i64)), &inverse)
            } else {
                binomial = binomial * (exponent - k) / (k + 1);
                base.integer(&binomial)
            };
        }
        visit(exponent, &residue)
    }

    /// (head + tail)^n. With affinely independent exponents no two summands share a monomial.
    fn by_binomial_theorem(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        let head = self.polynomial(f.terms().take(1).map(|(exponents, coefficient)| (exponents, coefficient.clone())));
        let (tail, mut tail_power, mut parts) = (self.subtract(f, &head), self.one(), Vec::new());
        self.each_binomial(exponent, |k, binomial| {
            if k > 0 {
                tail_power = self.product(&tail_power, &tail)?;
            }
            parts.push(self.product(&self.scale(&self.raise_terms(&head, exponent - k)?, binomial), &tail_power)?);
            Ok(())
        })?;
        Ok(self.sum(parts))
    }

    /// The same for two terms, in a layout that holds the power. The summands are single terms, and come in order.
    fn of_two_terms(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        let (base, (first, second)) = (&self.base, f.monomials.split_at(f.layout.words()));
        let (mut head_powers, mut tail_power) = (vec![base.one()], base.one());
        for last in 0..exponent as usize {
            self.context.poll()?;
            head_powers.push(base.try_multiply(&head_powers[last], &f.coefficients[0], self.context)?);
        }
        let mut power = Sparse { layout: f.layout, monomials: Vec::new(), coefficients: Vec::new() };
        self.each_binomial(exponent, |k, binomial| {
            if k > 0 {
                tail_power = base.try_multiply(&tail_power, &f.coefficients[1], self.context)?;
            }
            let head_power = head_powers.pop().expect("each summand has its power");
            let scaled = base.try_multiply(&head_power, binomial, self.context)?;
            let coefficient = base.try_multiply(&scaled, &tail_power, self.context)?;
            if !base.is_zero(&coefficient) {
                power.monomials.extend(first.iter().zip(second).map(|(a, b)| a * (exponent - k) + b * k));
                power.coefficients.push(coefficient);
            }
            Ok(())
        })?;
        Ok(power)
    }
}
