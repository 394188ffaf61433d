//! The gcd over Q(α), by Langemyr and McCallum's method and by Encarnación's.
//! Source: Langemyr and McCallum (1989); Encarnación (1995).
//! Cost: O(n²d²) modular operations a prime, for degree n over a field of degree d, and a reconstruction at each.

use algebra::domain::{Extension, clear_denominators};
use algebra::field::{IntegralRing, SimpleField};
use algebra::upoly::height_bits;
use algebra::{gcd, multimodular};

use super::images::{self, Image, Images, Primes, Verdict};
use crate::prelude::*;

/// How the gcd is read from its residues.
#[derive(Clone, Copy, PartialEq)]
pub enum Recovery {
    Scaling,
    Reconstruction,
}

pub const OVER_NUMBER_FIELDS: [Method<Recovery>; 2] =
    [SCALING, Method::new("encarnacion", key!("method-encarnacion"), Recovery::Reconstruction)];
pub const SCALING: Method<Recovery> = super::SMALL_PRIMES.running(Recovery::Scaling);

/// The monic gcd over any number field.
pub fn over_number_field(
    space: &Space,
    pair: [&Dense<Scalar>; 2],
    method: Method<Recovery>,
    primes: &[Integer],
    context: &Context,
    trace: &mut Trace,
) -> Result<Dense<Scalar>> {
    let ring = space.dense_ring();
    if pair.into_iter().any(Dense::is_zero) {
        note!(trace, "monic-gcd-with-zero");
        return ring.monic(&ring.add(pair[0], pair[1]), context);
    }
    let Some(extension) = space.domain.extension().filter(|extension| *extension.ring.base() == Domain::Rationals)
    else {
        let name = space.free_name(&["θ", "γ"], "γ");
        let simple = SimpleField::new(&space.domain, name.clone(), context)?;
        step!(trace, "{} = {}", name, space.scalar(&simple.element); "is-primitive-element");
        let [f, g] = pair.map(|f| simple.forward_polynomial(f));
        let gcd = over_number_field(&space.over(simple.domain.clone()), [&f, &g], method, primes, context, trace)?;
        return Ok(simple.back_polynomial(&gcd));
    };
    Search::new(space, extension, pair, context, trace)?.run(method, primes, trace)
}

/// Two polynomials over Z\[β\] whose leading coefficients are integers.
struct Search<'a> {
    /// Over Q(β).
    space: Space,
    generator: Symbol,
    ring: IntegralRing,
    pair: [Vec<Integer>; 2],
    context: &'a Context,
}

impl<'a> Search<'a> {
    fn new(
        given: &Space,
        extension: &Extension,
        pair: [&Dense<Scalar>; 2],
        context: &'a Context,
        trace: &mut Trace,
    ) -> Result<Self> {
        let (ring, mut generator) = (IntegralRing::new(extension.ring.modulus()), extension.generator.clone());
        if ring.scale != 1 {
            generator = given.free_name(&["β", "ξ"], "ξ");
            step!(trace, "{} = {}·{}", &generator, ask(&ring.scale), &extension.generator; "is-algebraic-integer");
        }
        step!(trace, "m = {}", Space::new(Domain::Rationals, [generator.clone()]).integer_dense(&ring.modulus);
            "minimal-polynomial-of", &generator);
        let minimal = Integers.scalar_dense(ring.modulus.clone());
        let space = given.over(Domain::Rationals.extend(generator.clone(), &minimal, context)?);
        let [f, g] = pair.map(|f| given.dense_ring().monic(f, context).map(|monic| ring.primitive(&monic)));
        let search = Self { space, generator, ring, pair: [f?, g?], context };
        for (flat, name) in search.pair.iter().zip(["f", "g"]) {
            let reason = words!("integral-leading", leading = search.leading(flat));
            step!(trace, "{} = {}", Symbol::new(name), search.show(flat); reason);
        }
        Ok(search)
    }

    /// A flat polynomial over Q(β), or over one of its residue rings.
    fn unflatten(&self, flat: impl Iterator<Item = Scalar>) -> Dense<Scalar> {
        let (ring, flat) = (DenseRing::new(Domain::Rationals), flat.collect::<Vec<_>>());
        ring.polynomial(
            flat.chunks(self.ring.degree()).map(|part| Scalar::from_vector(ring.polynomial(part.to_vec()))).collect(),
        )
    }

    fn show(&self, flat: &[Integer]) -> Value {
        self.space.owned_dense(self.unflatten(flat.iter().map(Scalar::from)))
    }

    fn leading<'f>(&self, flat: &'f [Integer]) -> &'f Integer {
        &flat[flat.len() - self.ring.degree()]
    }

    fn run(&self, method: Method<Recovery>, given: &[Integer], trace: &mut Trace) -> Result<Dense<Scalar>> {
        let ([f, g], modulus, context) = (&self.pair, &self.ring.modulus, self.context);
        let count = height_bits(f).max(height_bits(g)) as f64 / 10.0 + 1.0;
        check_products(count * ((f.len() * g.len()) as f64 + (f.len() + g.len()) as f64 * count / 4.0), method.name)?;
        let resultant = gcd::integer_resultant(modulus, &DenseRing::new(Integers).derivative(modulus), context)?;
        let discriminant = if modulus.degree() % 4 >= 2 { -resultant } else { resultant };
        step!(trace, "Δ = {}", ask(&discriminant); "discriminant-of-m");
        let (a, b) = (self.leading(f), self.leading(g));
        let scale = (method.run == Recovery::Scaling).then(|| Integer::from(a.gcd_ref(b)) * &*discriminant.as_abs());
        if let Some(scale) = &scale {
            step!(trace, "c = |Δ|·gcd({}, {}) = {}", a, b, ask(scale); "gcd-denominator-bound");
        }
        let (mut primes, mut images, mut previous) = (Primes::new(given), Images::new(), Vec::new());
        loop {
            let prime = primes.next(&Integer::new(), context, trace)?;
            images.announce(&prime, context, trace);
            if let Some(multiple) = [&discriminant, a, b].into_iter().find(|n| n.is_divisible(&prime)) {
                note!(trace, "prime-skipped", &prime, is_discriminant = *multiple == discriminant, multiple);
                images.reject(&prime, Verdict::Skipped);
                continue;
            }
            let Some(image) = self.image(&prime, scale.as_ref(), trace)? else {
                images.reject(&prime, Verdict::Failed);
                continue;
            };
            if !images.admits(&prime, image.len(), trace) {
                continue;
            }
            images.join(&prime, &image);
            if image.len() == self.ring.degree() {
                images.conclude_coprime(trace);
                return Ok(self.space.dense_ring().one());
            }
            let candidate = if scale.is_some() {
                self.lift(&images, &mut previous, trace)
            } else {
                self.reconstruct(&images, trace)
            };
            let Some(candidate) = candidate else { continue };
            let candidate = primitive_multiple(candidate);
            if self.ring.divides(&candidate, f, context)? && self.ring.divides(&candidate, g, context)? {
                note!(trace, "candidate-divides-both");
                images.sum_up(trace);
                return Ok(self.ring.restore(&candidate, self.leading(&candidate)));
            }
            note!(trace, "candidate-fails-division");
        }
    }

    /// The flat gcd modulo the prime, monic or with the leading coefficient `scale`, unless Euclid fails.
    fn image(&self, prime: &Integer, scale: Option<&Integer>, trace: &mut Trace) -> Result<Option<Vec<Integer>>> {
        let base = Domain::modular(prime);
        let modulus = DenseRing::new(base.clone()).map(&self.ring.modulus, |c| base.integer(c));
        let space = self.space.over(base.extend(self.generator.clone(), &modulus, self.context)?);
        let pair = self.pair.each_ref().map(|flat| self.unflatten(flat.iter().map(|c| base.integer(c))));
        let mut gcd = match images::euclid(&space, pair, self.context, trace)? {
            Image::Gcd(gcd) => gcd,
            Image::ZeroDivisor(leading) => {
                note!(trace, "image-meets-zero-divisor", leading = space.scalar(&leading), prime);
                return Ok(None);
            }
        };
        step!(trace, "h = {} (mod {})", ask(space.dense(&gcd)), prime; "monic-gcd-by-euclid");
        if let Some(scale) = scale.filter(|_| gcd.len() > 1) {
            gcd = space.dense_ring().scale(&gcd, &base.integer(scale));
            step!(trace, "c·h = {} (mod {})", ask(space.dense(&gcd)), prime; "scale-by-c");
        }
        let rationals = DenseRing::new(Domain::Rationals);
        let coordinates = gcd.coefficients().iter().flat_map(|coefficient| {
            let (vector, rationals) = (coefficient.to_vector(), &rationals);
            (0..self.ring.degree()).map(move |index| Integers.typed(&rationals.coefficient(&vector, index)))
        });
        Ok(Some(coordinates.collect()))
    }

    /// The balanced lift, once a further prime has left it as it was.
    fn lift(&self, images: &Images, previous: &mut Vec<Integer>, trace: &mut Trace) -> Option<Vec<Integer>> {
        let lift = images.balanced();
        images.show_lift(&|| self.show(&lift), trace);
        if lift != *previous {
            *previous = lift;
            return None;
        }
        note!(trace, "candidate-unchanged");
        Some(lift)
    }

    /// The numerators of the small fractions with these residues, if each has one.
    fn reconstruct(&self, images: &Images, trace: &mut Trace) -> Option<Vec<Integer>> {
        if images.is_joined() {
            step!(trace, "h = {} (mod {})", ask(self.show(&images.residues)), &images.modulus; "chinese-remainders");
        }
        let mut fractions = Vec::new();
        for residue in &images.residues {
            let found =
                kernel::indivisible(|context| multimodular::rational_reconstruction(residue, &images.modulus, context));
            let Some(fraction) = found else {
                note!(trace, "no-small-fraction", residue, modulus = &images.modulus);
                return None;
            };
            fractions.push(Scalar::from(fraction));
        }
        step!(trace, "H = {}", ask(self.space.owned_dense(self.unflatten(fractions.iter().cloned()))); "rational-reconstruction");
        Some(clear_denominators(&fractions).0)
    }
}

/// With coprime coordinates and a positive leading coefficient.
fn primitive_multiple(flat: Vec<Integer>) -> Vec<Integer> {
    let (length, trimmed) = (flat.len(), DenseRing::new(Integers).polynomial(flat));
    let mut primitive = algebra::upoly::primitive_part(&trimmed).into_coefficients();
    primitive.resize(length, Integer::new());
    primitive
}
