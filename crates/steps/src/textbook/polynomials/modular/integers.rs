//! The gcd in Z\[x\] from one big prime, or from small primes up to a bound or until the image is stable.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §6.6 and §6.7.
//! Cost: O(n²) modular operations a prime in degree n; the lucky primes have O(n + b) bits in all, for b-bit inputs.

use algebra::domain::clear_denominators;
use algebra::upoly::{content, height_bits, primitive_part};

use super::images::{self, Image, Images, Primes, Verdict};
use crate::prelude::*;
use crate::textbook::polynomials::bounds;

/// Finding a prime of this many bits takes seconds.
const MAX_PRIME_BITS: u32 = 4096;
/// The significant digits with which the bound is shown.
const BOUND_DIGITS: u32 = 6;

/// When there are enough images.
#[derive(Clone, Copy, PartialEq)]
pub enum Stopping {
    BigPrime,
    Bound,
    Stable,
}

pub const OVER_RATIONALS: [Method<Stopping>; 3] = [
    Method::new("bigprime", key!("method-big-prime"), Stopping::BigPrime),
    SMALL_PRIMES,
    Method::new("early", key!("method-early"), Stopping::Stable),
];
pub const SMALL_PRIMES: Method<Stopping> = Method::new("modular", key!("method-small-primes"), Stopping::Bound);

/// The options `primes:` and `bound:`.
pub struct Choices {
    pub primes: Vec<Integer>,
    /// Its size, and the value as it was given.
    pub bound: Option<(Rational, Value)>,
}

/// The gcd in Z\[x\] of the multiples of `f` and `g` that have no denominators.
pub fn over_rationals(
    space: &Space,
    pair: [&Dense<Scalar>; 2],
    method: Method<Stopping>,
    choices: &Choices,
    keeps_content: bool,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integral> {
    let ring = DenseRing::new(Integers);
    let whole = pair.map(|f| ring.polynomial(clear_denominators(f.coefficients()).0));
    let contents = whole.each_ref().map(|f| content(f).abs());
    let common = if keeps_content { Integer::from(contents[0].gcd_ref(&contents[1])) } else { 1.into() };
    let primitive = whole.each_ref().map(primitive_part);
    for ((given, part), name) in pair.into_iter().zip(&primitive).zip(["f", "g"]) {
        let reason = if Integers.scalar_dense(part.clone()) == *given {
            words!("already-primitive")
        } else {
            words!("its-primitive-part")
        };
        step!(trace, "{} = {}", Symbol::new(name), space.integer_dense(part); reason);
    }
    let gcd = match &primitive {
        [zero, other] | [other, zero] if zero.is_zero() => {
            note!(trace, "gcd-with-zero-polynomial");
            other.clone()
        }
        [f, g] if f.degree().min(g.degree()) == 0 => {
            note!(trace, "gcd-with-constant");
            ring.one()
        }
        [f, g] => Search { space, f, g, method, context }.run(choices, trace)?,
    };
    if common > 1 {
        note!(trace, "multiply-by-content-gcd", first = &contents[0], second = &contents[1], common = ask(&common));
    } else if !keeps_content && ring.leading(&gcd) > 1 {
        note!(trace, "gcd-monic-over-rationals");
    }
    Ok(ring.scale(&gcd, &common))
}

/// The gcd of two primitive polynomials of positive degree.
struct Search<'a> {
    space: &'a Space,
    f: &'a Integral,
    g: &'a Integral,
    method: Method<Stopping>,
    context: &'a Context,
}

impl Search<'_> {
    fn run(&self, choices: &Choices, trace: &mut Trace) -> Result<Integral> {
        let ring = DenseRing::new(Integers);
        let (is_big, is_early) = (self.method.run == Stopping::BigPrime, self.method.run == Stopping::Stable);
        let mut is_bound_proved = choices.bound.is_none();
        let mut floor = self.twice_bound(choices.bound.as_ref(), trace)?;
        let scale = ring.leading(self.f).gcd(&ring.leading(self.g));
        step!(trace, "b = gcd({}, {}) = {}", ring.leading(self.f), ring.leading(self.g), ask(&scale);
            "gcd-leading-divides");
        let (mut primes, mut images, mut previous) = (Primes::new(&choices.primes), Images::new(), Dense::ZERO);
        loop {
            let prime = primes.next(&if is_big { floor.clone() } else { Integer::new() }, self.context, trace)?;
            images.announce(&prime, self.context, trace);
            if scale.is_divisible(&prime) {
                note!(trace, "prime-divides-b", &prime);
                images.reject(&prime, Verdict::Skipped);
                continue;
            }
            let image = self.image(&prime, &scale, trace)?;
            if !images.admits(&prime, image.len(), trace) {
                continue;
            }
            images.join(&prime, image.coefficients());
            if image.len() == 1 {
                images.conclude_coprime(trace);
                return Ok(ring.one());
            }
            let lift = ring.polynomial(images.balanced());
            images.show_lift(&|| self.space.integer_dense(&lift), trace);
            let is_stable = is_early && lift == std::mem::replace(&mut previous, lift.clone());
            if is_stable {
                note!(trace, "candidate-unchanged");
            } else if images.modulus > floor {
                note!(trace, "modulus-above-bound");
            } else if !is_big {
                continue;
            }
            let candidate = primitive_part(&lift);
            if self.divides_both(&candidate, trace)? {
                images.sum_up(trace);
                return Ok(candidate);
            }
            if !is_bound_proved && images.modulus > floor {
                note!(trace, "given-bound-too-small");
                (floor, is_bound_proved) = (self.twice_bound(None, trace)?, true);
            } else if is_big && images.has_discarded() && images.modulus > floor {
                // Bombieri's bound is on the gcd itself, and its multiple H can exceed it by a factor √2.
                note!(trace, "double-bound");
                floor *= 2u8;
            }
            if is_big {
                note!(trace, "take-another-prime", &prime);
                images.discard();
            }
        }
    }

    /// ⌊2·B⌋, after a check that the primes above it are within reach.
    fn twice_bound(&self, given: Option<&(Rational, Value)>, trace: &mut Trace) -> Result<Integer> {
        let (f, g) = (self.f, self.g);
        let bound = if let Some((bound, value)) = given {
            step!(trace, "B = {}", value; "given-bound");
            bound.clone()
        } else {
            check_products((f.len() * g.len()) as f64 * 50.0, self.method.name)?;
            let bound = trace.nested(|trace| bounds::least_bound([f, g], BOUND_DIGITS, self.context, trace))?;
            step!(trace, "B = {}", bound.clone(); "lesser-bound");
            bound.real.high
        };
        let floor = (bound * 2u8).floor().into_numer_denom().0;
        if self.method.run == Stopping::BigPrime && floor.significant_bits() > MAX_PRIME_BITS {
            return Err(too_many_products(self.method.name));
        }
        let primes = f64::from(floor.significant_bits()) / 10.0;
        let words = height_bits(f.coefficients()).max(height_bits(g.coefficients())) as f64 / 64.0;
        let each = (f.len() * g.len()) as f64 / 16.0 + (f.len() + g.len()) as f64 * (words + primes);
        check_products(primes * each, self.method.name)?;
        Ok(floor)
    }

    /// The gcd modulo the prime, with the leading coefficient `scale`.
    fn image(&self, prime: &Integer, scale: &Integer, trace: &mut Trace) -> Result<Integral> {
        let space = self.space.over(Domain::modular(prime));
        let ring = space.dense_ring();
        let pair = [self.f, self.g].map(|f| ring.map(f, |coefficient| ring.base.integer(coefficient)));
        let Image::Gcd(gcd) = images::euclid(&space, pair, self.context, trace)? else {
            unreachable!("a prime leaves no zero divisor");
        };
        step!(trace, "h = {} (mod {})", ask(space.dense(&gcd)), prime; "monic-gcd-by-euclid");
        let scaled = ring.scale(&gcd, &ring.base.integer(scale));
        if *scale != 1 && gcd.len() > 1 {
            step!(trace, "{}·h = {} (mod {})", scale, ask(space.dense(&scaled)), prime; "scale-by-b");
        }
        Ok(Integers.typed_dense(&scaled))
    }

    fn divides_both(&self, candidate: &Integral, trace: &mut Trace) -> Result<bool> {
        let show = |f: &Integral| self.space.integer_dense(f);
        step!(trace, "d = {}", ask(show(candidate)); "primitive-part-of-candidate");
        for (multiple, name) in [(self.f, "f"), (self.g, "g")] {
            let name = Symbol::new(name);
            let Some(quotient) = DenseRing::new(Integers).divide_exact(multiple, candidate, self.context)? else {
                note!(trace, "candidate-does-not-divide", name);
                return Ok(false);
            };
            step!(trace, "{} = {}·d", name, ask(show(&quotient)); "by-trial-division");
        }
        Ok(true)
    }
}
