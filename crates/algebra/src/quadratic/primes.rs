//! Primes, irreducibles, factorizations and divisors in a quadratic order.
//! Source: Hardy and Wright, chapter XV; Cohen, A Course in Computational Algebraic Number Theory, §5.1 and §5.2.
//! Cost: factoring the norm, then a square root and the reduction of a form for each prime, or for each divisor
//! where factorization is not unique.

use std::cmp::Ordering;

use kernel::{Context, Result, Sorting};
use rug::Integer;
use rug::ops::RemRounding;

use super::{Element, Order};
use crate::congruence::roots::{Terms, prime_roots, roots_modulo};
use crate::integer;
use crate::ring::{Direct, Ring};

/// What a prime of Z does in the ring.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Splitting {
    Inert,
    Ramified,
    Split,
}

/// An irreducible that is not prime: it divides `element` times its conjugate, and neither of them.
#[derive(Clone, Debug)]
pub struct Witness {
    pub prime: Integer,
    pub element: Element,
}

impl Order {
    /// N(x + ω).
    fn norm_polynomial(&self) -> Terms {
        vec![(0, Integer::from(-&self.constant)), (1, self.trace.into()), (2, 1.into())]
    }

    pub fn splitting(&self, prime: &Integer) -> Splitting {
        match self.discriminant.kronecker(prime) {
            0 => Splitting::Ramified,
            1 => Splitting::Split,
            _ => Splitting::Inert,
        }
    }

    /// `None` if factorization is unique. By Minkowski's bound, prime ideals of a norm below (2/π)·√|D| generate the
    /// class group, and the primes of the conductor are below that too.
    pub fn witness(&self, context: &Context) -> Result<Option<&Witness>> {
        if self.is_euclidean() {
            return Ok(None);
        }
        if let Some(known) = self.witness.get() {
            return Ok(known.as_ref());
        }
        let (bound, mut found) = (self.discriminant.clone().abs().sqrt() * 2u8 / 3u8 + 1u8, None);
        for prime in integer::primes().map(Integer::from).take_while(|prime| *prime <= bound) {
            context.poll()?;
            if let Some(shift) = prime_roots(&self.norm_polynomial(), &prime, context)?.into_iter().next()
                && self.ideal_generator(&prime, &shift, context)?.is_none()
            {
                found = Some(Witness { prime, element: [shift, 1.into()] });
                break;
            }
        }
        Ok(self.witness.get_or_init(|| found).as_ref())
    }

    /// The order in which elements are listed: by the size of the norm, then from the right and from the top.
    fn compare(&self, a: &Element, b: &Element) -> Ordering {
        let key = |element: &Element| (self.norm(element).abs(), -self.trace_of(element), -element[1].clone());
        key(a).cmp(&key(b))
    }

    fn sorted(&self, elements: Vec<Element>, context: &Context) -> Result<Vec<Element>> {
        let mut chosen = elements.iter().map(|element| self.associate(element, context)).collect::<Result<Vec<_>>>()?;
        chosen.order_by(|a, b| self.compare(a, b));
        Ok(chosen)
    }

    /// The elements of norm ±n up to units, for a positive n. Each is an integer times the generator of an ideal
    /// with the basis m and r + ω. With `multiple`, only its divisors.
    pub fn with_norm(&self, n: &Integer, multiple: Option<&Element>, context: &Context) -> Result<Vec<Element>> {
        let halves = integer::factor(n, context)?.into_iter().map(|(prime, exponent)| (prime, exponent / 2));
        let mut found = Vec::new();
        for content in integer::divisors_of(&halves.collect::<Vec<_>>(), context)? {
            let norm = Integer::from(n / &content) / &content;
            let content = self.integer(&content);
            let rest = multiple.map_or(Some(self.zero()), |multiple| self.exact_quotient(multiple, &content));
            let Some([a, b]) = rest else { continue };
            for shift in roots_modulo(&self.norm_polynomial(), &norm, context)? {
                if (a.clone() - &b * &shift).rem_euc(&norm) == 0 {
                    let generator = self.ideal_generator(&norm, &shift, context)?;
                    found.extend(generator.map(|generator| self.multiply(&generator, &content)));
                }
            }
        }
        self.sorted(found, context)
    }

    /// The primes that divide a prime of Z, where factorization is unique.
    pub fn primes_over(&self, prime: &Integer, context: &Context) -> Result<Vec<Element>> {
        match self.splitting(prime) {
            Splitting::Inert => Ok(vec![self.integer(prime)]),
            _ => self.with_norm(prime, None, context),
        }
    }

    /// The integer that is prime if the element is: its norm, or for an integer times a unit, that integer if it
    /// could be inert.
    pub fn deciding_integer(&self, a: &Element) -> Option<Integer> {
        let (content, norm) = (Integer::from(a[0].gcd_ref(&a[1])), self.norm(a).abs());
        if content == 1 {
            return Some(norm);
        }
        (norm == Integer::from(content.square_ref()) && self.splitting(&content) == Splitting::Inert).then_some(content)
    }

    pub fn is_prime(&self, a: &Element, context: &Context) -> Result<bool> {
        self.deciding_integer(a).map_or(Ok(false), |n| integer::is_prime(&n, context))
    }

    /// The factors of the norm of an element other than 0. Its content is split off first, as the easier part.
    pub fn norm_factors(&self, a: &Element, context: &Context) -> Result<integer::Factors> {
        let content = Integer::from(a[0].gcd_ref(&a[1]));
        let mut factors = integer::factor(&content, context)?;
        let mut rest = self.norm(a) / content.square();
        factors.iter_mut().for_each(|(prime, exponent)| *exponent = 2 * *exponent + rest.remove_factor_mut(prime));
        factors.extend(integer::factor(&rest, context)?);
        factors.order();
        Ok(factors)
    }

    /// The unit and the prime powers of an element other than 0, where factorization is unique.
    pub fn factor(&self, a: &Element, context: &Context) -> Result<(Element, Vec<(Element, u32)>)> {
        let (mut rest, mut factors) = (a.clone(), Vec::new());
        for (rational, _) in self.norm_factors(a, context)? {
            for prime in self.primes_over(&rational, context)? {
                let (mut exponent, mut powers) = (0, vec![(prime.clone(), 1)]);
                // Squaring the divisor while it goes keeps a high power cheap.
                while let Some((power, times)) = powers.pop() {
                    context.poll()?;
                    if let Some(quotient) = self.exact_quotient(&rest, &power) {
                        (rest, exponent) = (quotient, exponent + times);
                        powers.extend([(power.clone(), times), (self.multiply(&power, &power), 2 * times)]);
                    }
                }
                factors.extend((exponent > 0).then_some((prime, exponent)));
            }
        }
        self.sort_factors(&mut factors);
        Ok((rest, factors))
    }

    pub fn sort_factors(&self, factors: &mut [(Element, u32)]) {
        factors.order_by(|(a, _), (b, _)| self.compare(a, b));
    }

    /// The divisors of an element other than 0, up to units.
    pub fn divisors(&self, a: &Element, context: &Context) -> Result<Vec<Element>> {
        if !self.is_euclidean() {
            let mut divisors = Vec::new();
            for norm in integer::divisors_of(&self.norm_factors(a, context)?, context)? {
                divisors.extend(self.with_norm(&norm, Some(a), context)?);
                context.check_length(divisors.len() as f64)?;
            }
            return Ok(divisors);
        }
        let factors = self.factor(a, context)?.1;
        let norms: Vec<_> = factors.iter().map(|(prime, exponent)| (self.norm(prime), *exponent)).collect();
        integer::check_divisor_count(&norms, context)?;
        let mut divisors = vec![self.one()];
        for (prime, exponent) in &factors {
            for index in 0..divisors.len() * *exponent as usize {
                context.poll()?;
                divisors.push(self.multiply(&divisors[index], prime));
            }
        }
        self.sorted(divisors, context)
    }

    pub fn is_irreducible(&self, a: &Element, context: &Context) -> Result<bool> {
        let (size, is_prime) = (self.norm(a).abs(), self.is_prime(a, context)?);
        if size <= 1 || is_prime || self.is_euclidean() {
            return Ok(is_prime);
        }
        // Of two proper factors, one has a norm of at most the root.
        let (root, norms) = (size.sqrt(), integer::divisors_of(&self.norm_factors(a, context)?, context)?);
        for norm in norms[1..].iter().take_while(|norm| **norm <= root) {
            if !self.with_norm(norm, Some(a), context)?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
