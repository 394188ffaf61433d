//! The units of a finite ring on the board, and primitive roots, from the prime factors of the size of the group.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.4.
//! Cost: factoring the size of the group, and a power for each of its primes and each candidate.

use algebra::group::{Abelian, Exponent, Units};
use algebra::integer::{Factors, expand, has_primitive_root};

use super::{divisibility, factoring};
use crate::prelude::*;
use crate::textbook::logarithms::{self, Taught};

/// A finite ring, and the way to write its elements.
pub struct Group<'a> {
    pub ring: &'a Domain,
    pub show: &'a dyn Fn(&Scalar) -> Value,
    pub context: &'a Context,
}

/// The place of an element of a finite ring in the order of printing, from 0.
pub fn place_of(ring: &Domain, element: &Scalar) -> Integer {
    let Some(base) = ring.subring() else { return Integers.typed(element) };
    element
        .to_vector()
        .coefficients()
        .iter()
        .rev()
        .fold(Integer::ZERO, |place, c| place * base.size() + place_of(base, c))
}

impl Abelian for Group<'_> {
    type Element = Scalar;

    fn identity(&self) -> Scalar {
        self.ring.one()
    }

    fn combine(&self, a: &Scalar, b: &Scalar, context: &Context) -> Result<Scalar> {
        Units(self.ring).combine(a, b, context)
    }

    fn invert(&self, a: &Scalar, context: &Context) -> Result<Scalar> {
        Units(self.ring).invert(a, context)
    }
}

impl Taught for Group<'_> {
    const IS_ADDITIVE: bool = false;

    fn context(&self) -> &Context {
        self.context
    }

    fn show(&self, element: &Scalar) -> Value {
        (self.show)(element)
    }

    fn column(&self, formula: Line) -> Line {
        formula.modulo(self.ring)
    }

    fn common_multiple(&self, trace: &mut Trace) -> Result<Factors> {
        let factors = Exponent::of(self.ring, self.context)?.factors(self.context)?;
        let (order, characteristic) = (expand(&factors), self.ring.characteristic());
        match self.ring.extension() {
            None => note!(trace, "order-divides-totient", characteristic, order = ask(order)),
            Some(_) => note!(trace, "order-divides-exponent", order),
        }
        Ok(factors)
    }

    fn label(&self, element: &Scalar) -> Integer {
        place_of(self.ring, element)
    }

    fn label_meaning(&self) -> Line {
        words!("label-of-unit", is_residue = self.ring.is_residues())
    }
}

impl Group<'_> {
    pub fn order(&self, unit: &Scalar, trace: &mut Trace) -> Result<Integer> {
        logarithms::order(self, unit, trace).map(|factors| expand(&factors))
    }

    /// Whether it is a field, or Z/m with a primitive root.
    pub fn has_cyclic_units(&self) -> Result<bool> {
        let Self { ring, context, .. } = *self;
        let has_root =
            || Ok::<_, Error>(ring.size() > 1 && has_primitive_root(&integer::factor(&ring.size(), context)?));
        Ok(field::is_field(ring, context)? || ring.is_residues() && has_root()?)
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
