//! Orders, primitive roots and logarithms, from the prime factors of the size of the group.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.4; Shanks (1971).
//! Cost: factoring the size of the group and a power for each of its primes; a logarithm is O(√n) products for order n.

use algebra::group::Exponent;
use algebra::integer::{expand, has_primitive_root};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{divisibility, factoring};
use crate::prelude::*;

/// Each table has at most this many rows.
const MAX_BABY_STEPS: u64 = 100_000;

type Logarithm = fn(&Group, &Scalar, &Scalar, &mut Trace) -> Result<Option<Integer>>;

pub const BABY_GIANT: Method<Logarithm> =
    Method::new("babygiant", key!("method-baby-giant"), |group, base, target, trace| {
        group.baby_giant(base, target, trace)
    });

pub const POWERS: Method<Logarithm> =
    Method::new("powers", key!("method-list-powers"), |group, base, target, trace| {
        group.search(base, target, 0, trace)
    });

/// For a unit.
type Order = fn(&Group, &Scalar, &mut Trace) -> Result<Option<Integer>>;

pub const ORDERS: [Method<Order>; 2] = [
    POWERS.running(|group, unit, trace| group.search(unit, &group.ring.one(), 1, trace)),
    Method::new("divisors", key!("method-order-divisors"), |group, unit, trace| group.order(unit, trace).map(Some)),
];

/// One would list this many powers by hand.
const HAND_POWERS: u64 = 12;

/// A finite ring, and the way to write its elements.
pub struct Group<'a> {
    pub ring: &'a Domain,
    pub show: &'a dyn Fn(&Scalar) -> Value,
    pub context: &'a Context,
}

impl Group<'_> {
    /// Whether a few powers from the exponent `first` on reach the target, or come round.
    pub fn is_short_search(&self, base: &Scalar, target: &Scalar, first: u64) -> bool {
        let powers: Vec<_> = (first..=HAND_POWERS).map(|exponent| self.ring.power(base, exponent)).collect();
        powers.contains(target) || powers.contains(&self.ring.power(base, HAND_POWERS + 1))
    }

    /// The least exponent from `first` on whose power is the target.
    fn search(&self, base: &Scalar, target: &Scalar, first: u64, trace: &mut Trace) -> Result<Option<Integer>> {
        let Self { ring, show, context } = *self;
        note!(trace, "list-powers", base = show(base), target = show(target));
        let mut table = table!(trace, "k", formula!("{}^k", show(base)));
        let (mut seen, mut power) = (FxHashSet::default(), ring.power(base, first));
        for exponent in first..=MAX_BABY_STEPS {
            context.poll()?;
            row!(table, exponent, if exponent > 1 { ask(show(&power)) } else { show(&power).into() });
            if power == *target {
                trace.show(table);
                note!(trace, "power-found", target = show(target), exponent = ask(exponent));
                return Ok(Some(exponent.into()));
            }
            if !seen.insert(power.clone()) {
                trace.show(table);
                note!(trace, "powers-come-round", target = show(target));
                return Ok(None);
            }
            power = ring.multiply(&power, base);
        }
        Err(too_many_products(POWERS.name))
    }

    /// From a multiple of the order of a unit, drops each prime for as long as the power stays 1.
    pub fn order(&self, unit: &Scalar, trace: &mut Trace) -> Result<Integer> {
        let Self { ring, show, context } = *self;
        let factors = Exponent::of(ring, context)?.factors(context)?;
        let mut order = expand(&factors);
        match ring.extension() {
            None => {
                note!(trace, "order-divides-totient", characteristic = ring.characteristic(), order = ask(&order))
            }
            Some(_) => note!(trace, "order-divides-exponent", &order),
        }
        if factors.is_empty() {
            return Ok(order);
        }
        factoring::state(&order, &factors, trace);
        note!(trace, "order-drop-primes");
        let mut table = trace.table(&["n", "q", "n/q"]);
        table.headers.extend([formula!("{}^(n/q)", show(unit)).modulo(ring), Line::blank()]);
        for (prime, exponent) in &factors {
            for _ in 0..*exponent {
                let smaller = Integer::from(&order / prime);
                let power = ring.try_power(unit, &smaller, context)?;
                let verdict = if ring.is_one(&power) { words!("order-drop") } else { words!("order-keep") };
                row!(table, &order, prime, &smaller, ask(show(&power)), verdict);
                if !ring.is_one(&power) {
                    break;
                }
                order = smaller;
            }
        }
        trace.show(table);
        note!(trace, "order-found", order = ask(&order));
        Ok(order)
    }

    /// The first unit from this index on that has none of these powers equal to 1. The verdicts are "no" and "yes".
    pub fn generator(
        &self,
        mut index: Integer,
        exponents: &[Integer],
        verdicts: [Line; 2],
        trace: &mut Trace,
    ) -> Result<Scalar> {
        let Self { ring, show, context } = *self;
        let mut table = trace.table(&["g"]);
        table
            .headers
            .extend(exponents.iter().map(|exponent| formula!("g^{}", exponent).modulo(ring)).chain([Line::blank()]));
        loop {
            context.poll()?;
            let (candidate, mut powers) = (ring.element(&index), Vec::new());
            let is_unit = !ring.is_residues() || ring.inverse(&candidate).is_some();
            while is_unit && powers.len() < exponents.len() && powers.last() != Some(&Scalar::ONE) {
                powers.push(ring.try_power(&candidate, &exponents[powers.len()], context)?);
            }
            let is_found = is_unit && powers.last() != Some(&Scalar::ONE);
            let verdict = if is_unit { verdicts[usize::from(is_found)].clone() } else { words!("cell-not-unit") };
            let cell = |place| powers.get(place).map_or_else(Line::blank, |power| ask(show(power)).into());
            table.labelled(show(&candidate), (0..exponents.len()).map(cell).chain([verdict]));
            if is_found {
                trace.show(table);
                return Ok(candidate);
            }
            index += 1;
        }
    }

    /// Shanks's method, for a base that is a unit.
    fn baby_giant(&self, base: &Scalar, target: &Scalar, trace: &mut Trace) -> Result<Option<Integer>> {
        let Self { ring, show, context } = *self;
        let order = trace.nested(|trace| self.order(base, trace))?;
        let steps = (Integer::from(&order - 1).sqrt() + 1u8).to_u64().filter(|&steps| steps <= MAX_BABY_STEPS);
        let steps = steps.ok_or_else(too_many_steps)?;
        note!(trace, "logarithm-split", base = show(base), &order, steps = ask(steps));
        heading!(trace, "baby-steps");
        let mut table = table!(trace, "j", formula!("{}^j", show(base)).modulo(ring));
        let (mut babies, mut power) = (FxHashMap::default(), ring.one());
        for baby in 0..steps {
            context.poll()?;
            row!(table, baby, if baby > 1 { ask(show(&power)) } else { show(&power).into() });
            babies.entry(power.clone()).or_insert(baby);
            power = ring.multiply(&power, base);
        }
        trace.show(table);
        heading!(trace, "giant-steps");
        let (stride, mut giant) = (ring.reciprocal(&power, context)?, target.clone());
        step!(trace, "{}^-{} ≡ {}", show(base), steps, ask(show(&stride)); "giant-step-factor");
        let mut table = table!(trace, "i", formula!("{}·{}^i", show(target), show(&stride)).modulo(ring));
        for count in 0..steps {
            context.poll()?;
            row!(table, count, if count > 0 { ask(show(&giant)) } else { show(&giant).into() });
            if let Some(baby) = babies.get(&giant) {
                trace.show(table);
                step!(trace, "{}·{} + {} = {}", count, steps, baby, ask(count * steps + baby); "baby-step-found", baby);
                return Ok(Some((count * steps + baby).into()));
            }
            giant = ring.multiply(&giant, &stride);
        }
        trace.show(table);
        note!(trace, "no-baby-step");
        Ok(None)
    }
}

fn too_many_steps() -> Error {
    over_teaching_limit(message!("baby-steps-limit", limit = MAX_BABY_STEPS))
}

/// Tries 2, 3, … until no power at φ/q is 1. The modulus is positive.
pub fn primitive_root(modulus: &Integer, context: &Context, trace: &mut Trace) -> Result<Option<Integer>> {
    if *modulus <= 2 {
        note!(trace, "only-one-unit");
        return Ok(Some(Integer::from(modulus - 1)));
    }
    let factors = factoring::summarized(modulus, context, trace)?;
    if !has_primitive_root(&factors) {
        return Ok(None);
    }
    let phi = divisibility::phi(modulus, &factors, trace);
    let exponents: Vec<Integer> =
        factoring::summarized(&phi, context, trace)?.iter().map(|(prime, _)| (&phi / prime).into()).collect();
    note!(trace, "primitive-root-test", &phi);
    let (ring, verdicts) = (&Domain::modular(modulus), [words!("cell-smaller-order"), words!("cell-primitive")]);
    let group = Group { ring, show: &|residue| Value::Number(residue.clone()), context };
    group.generator(2.into(), &exponents, verdicts, trace).map(|root| Some(Integers.typed(&root)))
}
