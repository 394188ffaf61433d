//! Powers of the Frobenius map a ↦ a^q modulo a polynomial, and Rabin's irreducibility test.
//! Source: Rabin (1980); von zur Gathen and Gerhard, Modern Computer Algebra, §14.9.
//! Cost: O(log q) modular products, O(log n) gcds and O(k log n) compositions, for a degree n with k prime factors.

use kernel::{Context, Result};
use rug::Integer;

use super::composition::ModularComposition;
use super::polynomials::FinitePolynomials;
use crate::gcd::monic_gcd;
use crate::ring::{Direct, Integers};

/// x^q modulo `f`.
pub fn image_of_variable<P: FinitePolynomials>(ring: &P, f: &P::Element, context: &Context) -> Result<P::Element> {
    let modulus = ring.prepare(f, context)?;
    ring.power_reduced(&ring.reduce(ring.x(), &modulus, context)?, &ring.field_size(), &modulus, context)
}

/// The map a ↦ a^(q^k).
pub enum Frobenius<P: FinitePolynomials> {
    Power(Integer),
    Composition(ModularComposition<P>),
}

impl<P: FinitePolynomials> Frobenius<P> {
    /// The cheaper form for the expected `uses`, given `image` = x^(q^k).
    pub fn new(
        ring: &P,
        (image, k): (&P::Element, usize),
        (modulus, degree): (&P::Modulus, usize),
        uses: usize,
        context: &Context,
    ) -> Result<Self> {
        let size = ring.field_size();
        // Both in modular products. The linear combinations add about half to a composition.
        let by_power = k * (size.significant_bits() as usize - 1 + usize::from(size.is_odd()));
        let by_composition = 3 * (degree / uses.max(1)).isqrt();
        if by_power <= by_composition {
            return Ok(Self::Power(Integers.power(&size, k as u64)));
        }
        ModularComposition::new(ring, image, (modulus, degree), uses, context).map(Self::Composition)
    }

    pub fn apply(&self, ring: &P, f: &P::Element, modulus: &P::Modulus, context: &Context) -> Result<P::Element> {
        match self {
            Self::Power(exponent) => ring.power_reduced(f, exponent, modulus, context),
            Self::Composition(substitution) => substitution.apply(ring, f, modulus, context),
        }
    }
}

/// For a monic `f` of degree n ≥ 2: x^(q^n) = x, and no x^(q^(n/r)) − x shares a factor with `f`, r prime.
pub fn is_irreducible<P: FinitePolynomials>(ring: &P, f: &P::Element, context: &Context) -> Result<bool> {
    let (degree, modulus, x) = (ring.length(f) - 1, ring.prepare(f, context)?, ring.x());
    let is_coprime = |g: &P::Element| Ok(ring.length(&monic_gcd(ring, f, g, context)?) == 1);
    let first = ring.power_reduced(&x, &ring.field_size(), &modulus, context)?;
    if !is_coprime(&ring.try_subtract(&first, &x, context)?)? {
        return Ok(false);
    }

    // Most reducible polynomials have a small factor, and these steps cost less than the test proper.
    let small = (degree / 2).min(2 * degree.ilog2() as usize);
    let step = Frobenius::new(ring, (&first, 1), (&modulus, degree), small, context)?;
    let (mut image, mut product) = (first.clone(), ring.one());
    for k in 2..=small {
        image = step.apply(ring, &image, &modulus, context)?;
        product = ring.multiply_reduced(&product, &ring.try_subtract(&image, &x, context)?, &modulus, context)?;
        if (k.is_power_of_two() || k == small) && !is_coprime(&product)? {
            return Ok(false);
        }
    }
    if small == degree / 2 {
        return Ok(true);
    }

    let is_prime = |r: usize| (2..=r.isqrt()).all(|d| !r.is_multiple_of(d));
    let cofactors = (2..=degree).filter(|&r| degree.is_multiple_of(r) && is_prime(r)).map(|r| degree / r);
    let mut targets: Vec<_> =
        [degree].into_iter().chain(cofactors.filter(|&k| k > small)).map(|k| (k, x.clone())).collect();
    image = first;
    for bit in 0..=degree.ilog2() {
        context.report(|| message!("progress-irreducibility", bit, steps = degree.ilog2()));
        let uses = 1 + targets.iter().filter(|(k, _)| k >> bit & 1 == 1).count();
        let map = Frobenius::new(ring, (&image, 1 << bit), (&modulus, degree), uses, context)?;
        for (_, value) in targets.iter_mut().filter(|(k, _)| k >> bit & 1 == 1) {
            *value = if *value == x { image.clone() } else { map.apply(ring, value, &modulus, context)? };
        }
        if bit < degree.ilog2() {
            image = map.apply(ring, &image, &modulus, context)?;
        }
    }
    let mut verdict = targets[0].1 == x;
    for (_, value) in &targets[1..] {
        verdict = verdict && is_coprime(&ring.try_subtract(value, &x, context)?)?;
    }
    Ok(verdict)
}
