//! Logarithms in GF(p^n) for a small p, by the function field sieve.
//! Source: Adleman (1994), in the form of Joux and Lercier (2006).
//! Cost: heuristically exp(O(m^(1/3)·log(m)^(2/3))) for a field of m bits; [`Plan`] estimates the seconds.
//!
//! For a prime q that divides p^n − 1 just once, the logarithm to a base of order q extends to a homomorphism from all
//! units onto Z/q. The work is done in a model of the least subfield that holds the base.

mod digits;
mod plan;
mod relations;
mod sieve;

use kernel::{Context, Result};
use rug::Integer;

use self::plan::Plan;
use self::relations::Model;
use super::equations::{Equations, MAX_ORDER_BITS};
use crate::domain::{Domain, Scalar, Typed, coordinates};
use crate::extension::{FiniteField, Quotient};
use crate::ring::{Direct, Integers, Ring, WordRing, random_below};
use crate::upoly::Dense;
use crate::{field, linear};

const MAX_SECONDS: f64 = 120.0;
/// Measured for each √q: where elements are packed, and where they are lists.
const RHO_SECONDS: [f64; 2] = [1.5e-7, 7e-7];
/// Below this, no plan is worth making.
const LEAST_ORDER_BITS: u32 = 32;

/// The degree of the subfield and the plan, where the sieve applies and should be quicker than rho.
pub fn plan(ring: &Domain, order: &Integer, context: &Context) -> Result<Option<(usize, Plan)>> {
    let Domain::Word(ground) = ring.ground() else { return Ok(None) };
    let units = |degree: usize| Integers.power(&ground.characteristic(), degree as u64) - 1u8;
    if !(LEAST_ORDER_BITS..=MAX_ORDER_BITS).contains(&order.significant_bits()) || !field::is_field(ring, context)? {
        return Ok(None);
    }
    let mut subfields = (1..=ring.degree()).filter(|&degree| ring.degree().is_multiple_of(degree));
    let degree = subfields.find(|&degree| units(degree).is_divisible(order));
    let degree = degree.filter(|&degree| !(units(degree) / order).is_divisible(order));
    let plan = degree.and_then(|degree| Some((degree, Plan::new(ground.modulus() as f64, degree)?)));
    let is_packed = ground.modulus() == 2 || ring.short_form().is_some();
    let rho = RHO_SECONDS[usize::from(!is_packed)] * order.to_f64().sqrt();
    Ok(plan.filter(|(_, plan)| plan.seconds < MAX_SECONDS.min(rho)))
}

/// The base has the prime order, and the target is a power of it.
pub fn logarithm(
    ring: &Domain,
    pair: [&Scalar; 2],
    order: &Integer,
    (degree, plan): (usize, Plan),
    context: &Context,
) -> Result<Integer> {
    let (ground, mut random) = (WordRing::new(ring.characteristic().to_u64_wrapping()), context.random(0));
    let model = Model::new(ground, degree, plan, &mut random, context)?;
    context.check_bytes(8.0 * (model.unknowns() as f64).powi(2))?;
    let field = Quotient::new(ground, &model.modulus, context)?;
    let [base, mut point] = in_model(ring, &field, pair, context)?;
    let exponent = random_below(&Integer::from(order - 1), &mut random) + 1;
    let (stride, mut offset) = (field.try_power(&base, &exponent, context)?, Integer::new());
    let (mut equations, mut splittings) = (Equations::new(order, model.unknowns()), 0);
    loop {
        context.poll()?;
        (point, offset) = (field.multiply(&point, &stride), offset + &exponent);
        let Some(powers) = model.split(&point)? else { continue };
        splittings += 1;
        let mut found = equations.insert(&powers, Some(&offset), context);
        // One splitting ties the target to the primes, and another the base. More make up for relations that run out.
        if splittings == 2 && found.is_none() {
            found = model.relations(|powers| equations.insert(&powers, None, context))?;
        }
        if let Some(logarithm) = found {
            return Ok(logarithm);
        }
    }
}

/// The coordinates over the prime field.
fn flattened(ring: &Domain, element: &Scalar) -> Vec<Scalar> {
    let Some(extension) = ring.extension() else { return vec![element.clone()] };
    let own = coordinates(&extension.ring, &element.to_vector());
    own.iter().flat_map(|coordinate| flattened(extension.ring.base(), coordinate)).collect()
}

/// Elements of a subfield, as polynomials in a root of the model's modulus.
fn in_model(
    ring: &Domain,
    model: &Quotient<WordRing>,
    pair: [&Scalar; 2],
    context: &Context,
) -> Result<[Dense<u64>; 2]> {
    let (ground, degree) = (model.base(), model.modulus().degree());
    let root = field::roots(ring, &ground.scalar_dense(model.modulus().clone()), context)?.swap_remove(0);
    let powers = ring.powers(&root, degree).into_iter();
    let columns: Vec<_> = powers.chain(pair.map(Scalar::clone)).map(|element| flattened(ring, &element)).collect();
    let rows = linear::rref(ground, linear::map(&linear::transpose(&columns), |c| ground.typed(c)), context)?.rows;
    Ok([degree, degree + 1].map(|column| model.polynomials().polynomial(rows.iter().map(|row| row[column]).collect())))
}

#[test]
fn the_sieve_finds_the_exponent_that_was_drawn() {
    use crate::symbol::Symbol;
    let (context, mut random) = (Context::default(), kernel::Random::with_seed(1));
    let field = |prime: u32, degree| {
        field::finite_field(&Integers.power(&prime.into(), degree), Symbol::new("a"), &context).unwrap()
    };
    let modulus = field::first_irreducible(&field(2, 2), 31, &context).unwrap();
    let tower = field(2, 2).extend(Symbol::new("b"), &modulus, &context).unwrap();
    // The base lies in a subfield of the degree given.
    let flat = [(2, 31, 31), (2, 49, 49), (3, 26, 13), (3, 23, 23), (5, 13, 13), (13, 7, 7), (101, 5, 5), (263, 5, 5)];
    for (ring, degree) in flat.map(|(prime, n, degree)| (field(prime, n), degree)).into_iter().chain([(tower, 31)]) {
        let units = Integers.power(&ring.characteristic(), degree as u64) - 1u8;
        let (order, _) = crate::integer::factor(&units, &context).unwrap().into_iter().max().unwrap();
        let base = ring.try_power(&ring.random(&mut random), &((ring.size() - 1u8) / &order), &context).unwrap();
        let exponent = random_below(&order, &mut random);
        let target = ring.try_power(&base, &exponent, &context).unwrap();
        let plan = Plan::new(ring.characteristic().to_f64(), degree).unwrap();
        assert_eq!(logarithm(&ring, [&base, &target], &order, (degree, plan), &context), Ok(exponent), "{ring:?}");
    }
}
