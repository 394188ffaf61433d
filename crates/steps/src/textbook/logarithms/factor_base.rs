//! The small primes of Z/m, or the small irreducible polynomials of a finite field, and products of them.
//! Source: Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, §3.6.5.
//! Cost: a trial division for each member, for an element.

use crate::prelude::*;

/// Relations then take some seconds to find.
const MAX_MODULUS_BITS: u32 = 56;
const MAX_FIELD_BITS: u32 = 33;
/// Every linear polynomial is a member.
const MAX_COEFFICIENT_FIELD: u32 = 500;
/// Up to this size the base is as small as books take it. Beyond, it is as large as is quickest.
const HAND_BITS: u32 = 20;

pub struct FactorBase {
    pub members: Vec<Scalar>,
    /// In a field, the last member generates the constants, and these are its powers.
    constants: Vec<Scalar>,
    polynomials: Option<DenseRing<Domain>>,
}

impl FactorBase {
    /// For Z/m or a finite field.
    pub fn new(ring: &Domain, context: &Context) -> Result<Self> {
        let (size, too_large) = (ring.size(), || too_many_products("indexcalculus"));
        let (bits, length) = (size.significant_bits(), size.to_f64().ln().max(3.0));
        let bound = ((length * length.ln()).sqrt() * if bits <= HAND_BITS { 0.5 } else { 0.62 }).exp();
        let Some(field) = ring.extension().map(|extension| extension.ring.base()) else {
            let modulus = size.to_u64().filter(|_| bits <= MAX_MODULUS_BITS).ok_or_else(too_large)?;
            let primes = integer::primes().take_while(|&prime| prime < modulus && prime as f64 <= bound.max(5.0));
            let members = primes.filter(|prime| modulus % prime != 0).map(|prime| Scalar::from(prime as i64));
            return Ok(Self { members: members.collect(), constants: Vec::new(), polynomials: None });
        };
        let q = field.size().to_u32().filter(|&q| q <= MAX_COEFFICIENT_FIELD && bits <= MAX_FIELD_BITS);
        let (q, polynomials, mut members) = (q.ok_or_else(too_large)?, field.dense_ring(), Vec::new());
        let highest = (bound.log(q.into()).round() as usize).max(1).min(ring.degree() / field.degree() - 1);
        for (degree, index) in (1..=highest).flat_map(|d| (0..q.pow(d as u32)).map(move |index| (d, index))) {
            let f = field::monic_at(field, degree, &index.into());
            members.extend(field::is_irreducible(field, &f, context)?.then(|| Scalar::from_vector(f)));
        }
        let generator = generator(field, &(q - 1).into(), context)?;
        let constants = (0..q - 1).map(|exponent| field.power(&generator, exponent.into())).collect();
        members.extend((q > 2).then(|| Scalar::from_vector(polynomials.constant(generator))));
        Ok(Self { members, constants, polynomials: Some(polynomials) })
    }

    /// The exponent of each member in a unit, if it is a product of them.
    pub fn exponents(&self, unit: &Scalar, context: &Context) -> Result<Option<Vec<u64>>> {
        let mut exponents = vec![0; self.members.len()];
        let Some(polynomials) = &self.polynomials else {
            let word = |n: &Scalar| if let Scalar::Small(n) = n { *n as u64 } else { unreachable!("m fits a word") };
            let mut rest = word(unit);
            for (prime, exponent) in self.members.iter().map(word).zip(&mut exponents) {
                while rest % prime == 0 {
                    (rest, *exponent) = (rest / prime, *exponent + 1);
                }
            }
            return Ok((rest == 1).then_some(exponents));
        };
        let (mut rest, count) =
            (unit.to_vector().into_owned(), self.members.len() - usize::from(self.constants.len() > 1));
        for (member, exponent) in self.members[..count].iter().zip(&mut exponents) {
            while let Some(quotient) = polynomials.divide_exact(&rest, &member.to_vector(), context)? {
                (rest, *exponent) = (quotient, *exponent + 1);
            }
        }
        let constant = self.constants.iter().position(|constant| rest.coefficients() == std::slice::from_ref(constant));
        Ok(constant.map(|power| {
            exponents[count..].fill(power as u64);
            exponents
        }))
    }
}

/// The first element of this order, which is that of all the units.
pub fn generator(ring: &Domain, order: &Integer, context: &Context) -> Result<Scalar> {
    let mut index = Integer::ZERO;
    loop {
        context.poll()?;
        index += 1;
        if algebra::group::order(ring, &ring.element(&index), context)?.as_ref() == Some(order) {
            return Ok(ring.element(&index));
        }
    }
}
