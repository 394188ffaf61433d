//! Factoring over Z and Q: the prime, the bound and the lift that the methods share.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 15; Mignotte (1974).
//! Cost: Berlekamp's method at the least good prime, and a lift to O(n + b) bits, for degree n and b-bit coefficients.

use algebra::factor::{Factorization, WHOLE, balanced};

use super::hensel::Convergence;
use crate::prelude::*;
use crate::textbook::polynomials::bounds::norm_squared;

/// Monic factors of f/lc(f) modulo a power of a prime.
#[derive(Clone)]
pub(super) struct Modular {
    pub prime: Integer,
    pub ring: ModularRing,
    pub factors: Vec<Integral>,
}

impl DenseBoard<'_> {
    pub(super) fn factor_over_rationals(
        &self,
        f: &Dense<Scalar>,
        split: fn(&Self, Integral, &mut Trace) -> Result<Vec<Integral>>,
        trace: &mut Trace,
    ) -> Result<Factorization<Scalar>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        let power = f.coefficients().iter().position(|coefficient| !coefficient.is_zero()).unwrap_or(0);
        let rest = self.ring.polynomial(f.coefficients()[power..].to_vec());
        let mut factors = Vec::from_iter((power > 0).then(|| (self.ring.variable(), power)));
        if power > 0 {
            step!(trace, "f = {}·{}", self.show_powers(&factors), self.show(&rest); "go-on-with-cofactor");
        }
        factors.extend(self.factor_each_part(&rest, trace, &|part, trace| {
            let factors = split(self, Integers.typed_dense(part), trace)?;
            Ok(factors.into_iter().map(|factor| Integers.scalar_dense(factor)).collect())
        })?);
        Ok(Factorization { unit, factors })
    }

    /// The factors of a square-free f at the smallest prime that works. If there is one, f is irreducible.
    pub(super) fn factor_modulo_prime(&self, f: &Integral, keep_constant: bool, trace: &mut Trace) -> Result<Modular> {
        heading!(trace, "choose-prime");
        let mut table = trace.table(&["p", ""]);
        let mut primes = integer::primes().map(Integer::from);
        let (prime, local, image) = loop {
            self.context.poll()?;
            let prime = primes.next().expect("a square-free polynomial has a good prime");
            let local = self.modulo(&prime);
            let image = local.image(f);
            if image.degree() < f.degree() {
                row!(table, &prime, words!("prime-divides-leading"));
            } else if keep_constant && image.coefficients()[0].is_zero() {
                row!(table, &prime, words!("prime-divides-constant"));
            } else if !field::is_square_free(local.field(), &image, self.context)? {
                row!(table, &prime, words!("prime-repeats-factor", &prime));
            } else {
                row!(table, &prime, words!("prime-is-good"));
                break (prime, local, image);
            }
        };
        trace.show(table);
        let monic = local.ring.monic(&image, self.context)?;
        let mut factors = trace.nested(|trace| local.berlekamp(&monic, trace))?;
        factors.order_by(|a, b| local.show(a).canonical_order(&local.show(b)));
        let unit = Some(local.ring.leading(&image)).filter(|unit| *unit != Scalar::ONE);
        let shown = unit.iter().map(|unit| local.show_scalar(unit).into()).chain(factors.iter().map(|g| local.ask(g)));
        step!(trace, "f ≡ {} (mod {})", Hole::joined(shown, "·"), &prime; "by-berlekamp");
        if factors.len() == 1 {
            note!(trace, "irreducible-modulo-prime", &prime);
        }
        let factors = factors.iter().map(|factor| Integers.typed_dense(factor)).collect();
        Ok(Modular { ring: ModularRing::new(prime.clone()), prime, factors })
    }

    /// Twice |lc f| times Mignotte's bound: past it, balanced residues show every small factor.
    pub(super) fn recovery_bound(&self, f: &Integral, trace: &mut Trace) -> Integer {
        let half = f.degree() as u32 / 2;
        let binomial = Integer::from(Integer::binomial_u(half, half / 2));
        let squares = norm_squared(f);
        let bound = (Integer::from(binomial.square_ref()) * &squares).sqrt();
        note!(trace, "mignotte-bounds-factors", half, quarter = half / 2);
        step!(trace, "B = ⌊{}·√({})⌋ = {}", &binomial, &squares, ask(&bound); "coefficients-are-whole");
        let needed = bound * WHOLE.leading(f) * 2u8;
        step!(trace, "2·lc(f)·B = {}", ask(&needed); "modulus-must-be-larger");
        needed
    }

    /// Lifts to the first power of the prime above the bound.
    pub(super) fn lift_above(
        &self,
        f: &Integral,
        local: &mut Modular,
        bound: &Integer,
        trace: &mut Trace,
    ) -> Result<()> {
        let (mut exponent, mut modulus) = (1, local.prime.clone());
        while modulus <= *bound {
            self.context.poll()?;
            (exponent, modulus) = (exponent + 1, modulus * &local.prime);
        }
        step!(trace, "m = {}^{} = {}", &local.prime, ask(exponent), &modulus; "first-large-power");
        let precision = (&local.prime, exponent);
        local.factors =
            trace.nested(|trace| self.hensel(f, &local.factors, precision, Convergence::Quadratic, trace))?;
        local.ring = ModularRing::new(modulus);
        for (index, factor) in local.factors.iter().enumerate() {
            step!(trace, "g_{} = {}", index + 1, self.show_integral(factor); "hensel-lift-modulo");
        }
        Ok(())
    }

    /// Divides a factor out of f, and says so.
    pub(super) fn split_off(&self, f: &mut Integral, factor: Integral, trace: &mut Trace) -> Result<Integral> {
        *f = WHOLE.divide_exact(f, &factor, self.context)?.expect("it was found as a factor");
        step!(trace, "f = {}·{}", self.show_integral(&factor), ask(self.show_integral(f)); "go-on-with-cofactor");
        Ok(factor)
    }

    /// lc(f) times some of the lifted factors, in balanced residues.
    pub(super) fn candidate(&self, f: &Integral, local: &Modular, subset: &[usize]) -> Result<Integral> {
        let mut product = WHOLE.constant(WHOLE.leading(f));
        for &index in subset {
            self.context.poll()?;
            product = balanced(&WHOLE.try_multiply(&product, &local.factors[index], self.context)?, &local.ring);
        }
        Ok(product)
    }
}

/// g₁·g₃.
pub(super) fn subset_name(subset: &[usize]) -> Line {
    Hole::joined(subset.iter().map(|index| crate::trace::formula!("g_{}", index + 1)), "·").into()
}
