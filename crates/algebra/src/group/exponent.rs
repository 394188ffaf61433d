//! A multiple of the order of every unit of a finite ring.
//! Source: folklore: the structure of a finite ring as a product of local rings.
//! Cost: factoring the characteristic, the modulus at each of its primes p, and the Φ_d(p) that an order needs.

use kernel::{Context, Result, Sorting};
use rug::Integer;
use rug::ops::Pow;

use crate::domain::{Domain, Typed};
use crate::extension::FiniteField;
use crate::factor::finite;
use crate::field::is_field;
use crate::integer::{Factors, factor};
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::DenseRing;

pub struct Exponent {
    /// The multiple is their product. Apart they are easier to factor, and some need not be.
    cofactors: Vec<Integer>,
    /// Every nilpotent element vanishes at this power.
    pub nilpotency: u64,
}

impl Exponent {
    /// A finite ring is a product of local ones. In each, a unit to the power q − 1 is 1 plus a
    /// nilpotent, for the size q of its residue field, and a power of p takes that to 1.
    pub fn of(ring: &Domain, context: &Context) -> Result<Self> {
        let rank = if is_field(ring, context).unwrap_or(false) { 1 } else { ring.degree() as u64 };
        let (mut cofactors, mut nilpotency) = (Vec::new(), 1);
        for (prime, exponent) in factor(&ring.characteristic(), context)? {
            let frobenius_steps = (0u32..).take_while(|&steps| Integer::from((&prime).pow(steps)) < rank).count();
            cofactors.push((&prime).pow(exponent - 1 + frobenius_steps as u32).into());
            cofactors.extend(cyclotomic_values(&prime, &residue_degrees(ring, &prime, context)?));
            nilpotency = nilpotency.max(u64::from(exponent) * rank);
        }
        Ok(Self { cofactors, nilpotency })
    }

    pub fn value(&self) -> Integer {
        self.cofactors.iter().product()
    }

    /// Drops the cofactors beyond a word that the order of this unit can do without.
    pub fn trim<R: Direct>(&mut self, ring: &R, unit: &R::Element, context: &Context) -> Result<()> {
        self.cofactors.order();
        for index in (0..self.cofactors.len()).rev() {
            if self.cofactors[index].significant_bits() > u64::BITS {
                let cofactor = std::mem::replace(&mut self.cofactors[index], Integer::from(1));
                if !ring.is_one(&ring.try_power(unit, &self.value(), context)?) {
                    self.cofactors[index] = cofactor;
                }
            }
        }
        Ok(())
    }

    pub fn factors(&self, context: &Context) -> Result<Factors> {
        let mut factors = Factors::new();
        for cofactor in &self.cofactors {
            factors.extend(factor(cofactor, context)?);
        }
        factors.order();
        Ok(factors.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0.clone(), run.iter().map(|f| f.1).sum())).collect())
    }
}

/// Φ_d(p) for each d that divides one of the degrees n: their product is a multiple of each p^n − 1.
fn cyclotomic_values(prime: &Integer, degrees: &[usize]) -> Vec<Integer> {
    let mut values: Vec<(usize, Integer)> = Vec::new();
    for d in (1..=degrees.iter().max().copied().unwrap_or(0)).filter(|d| degrees.iter().any(|n| n % d == 0)) {
        let lower: Integer = values.iter().filter(|(divisor, _)| d % divisor == 0).map(|(_, value)| value).product();
        values.push((d, (Integer::from(prime.pow(d as u32)) - 1) / lower));
    }
    values.into_iter().map(|(_, value)| value).collect()
}

/// A list that holds the degree over GF(p) of each residue field of characteristic p.
fn residue_degrees(ring: &Domain, prime: &Integer, context: &Context) -> Result<Vec<usize>> {
    let Some(extension) = ring.extension() else { return Ok([1].into()) };
    let (base, modulus) = (extension.ring.base(), extension.ring.modulus());
    let (field, modulus) = if is_field(ring, context)? {
        return Ok([ring.degree()].into());
    } else if base.extension().is_none() {
        let field = Domain::modular(prime);
        let image = DenseRing::new(field.clone()).map(modulus, |residue| field.integer(&Integers.typed(residue)));
        (field, image)
    } else if is_field(base, context)? {
        (base.clone(), modulus.clone())
    } else {
        let lower = residue_degrees(base, prime, context)?;
        return Ok(lower.iter().flat_map(|degree| (1..=modulus.degree()).map(move |step| degree * step)).collect());
    };
    Ok(finite::domain::factor(&field, &modulus, context)?.iter().map(|(f, _)| f.degree() * field.degree()).collect())
}
