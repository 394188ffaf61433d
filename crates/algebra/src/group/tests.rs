use kernel::Context;
use rug::Integer;

use super::{logarithm, order};
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::ring::{Direct, Ring};
use crate::symbol::Symbol;
use crate::upoly::DenseRing;

fn quotient(base: &Domain, name: &str, modulus: &[i64]) -> Domain {
    let coefficients = modulus.iter().map(|&index| base.element(&index.into())).collect();
    base.extend(Symbol::new(name), &DenseRing::new(base.clone()).polynomial(coefficients), &Context::default()).unwrap()
}

#[test]
fn orders_and_logarithms_match_the_list_of_powers() {
    let context = Context::default();
    let modular = |m: u32| Domain::modular(&m.into());
    let mut rings: Vec<Domain> = [1, 2, 8, 9, 10, 24, 31, 36].map(modular).into();
    rings.extend([
        quotient(&modular(2), "a", &[1, 1, 0, 0, 1]),
        quotient(&modular(2), "a", &[0, 1, 0, 0, 0, 1]),
        quotient(&modular(4), "a", &[0, 0, 1]),
        quotient(&modular(6), "a", &[1, 0, 1]),
        quotient(&quotient(&modular(2), "a", &[1, 1, 1]), "b", &[2, 1, 1]),
        quotient(&quotient(&modular(2), "a", &[0, 0, 1]), "b", &[1, 3, 1]),
    ]);
    for ring in rings {
        let size = ring.size().to_u64().unwrap();
        let elements: Vec<Scalar> = (0..size).map(|index| ring.element(&index.into())).collect();
        for base in &elements {
            let powers: Vec<Scalar> = (0..=size).map(|exponent| ring.power(base, exponent)).collect();
            let period = (1..powers.len()).find(|&exponent| ring.is_one(&powers[exponent]));
            assert_eq!(order(&ring, base, &context).unwrap(), period.map(Integer::from), "{base:?} in {ring:?}");
            for target in &elements {
                let least = powers.iter().position(|power| power == target).map(Integer::from);
                assert_eq!(
                    logarithm(&ring, base, target, &context).unwrap(),
                    least,
                    "{base:?}, {target:?} in {ring:?}"
                );
            }
        }
    }
}

#[test]
fn rho_finds_logarithms_and_knows_when_there_is_none() {
    let context = Context::default();
    // Both are primes that are 1 modulo the prime q, so the product has two independent subgroups of order q.
    let q = crate::integer::next_prime(&(Integer::from(1) << 33), &context).unwrap();
    let mut primes = (1..)
        .map(|k| Integer::from(&q * k) + 1)
        .filter(|p: &Integer| p.is_probably_prime(30) != rug::integer::IsPrime::No);
    let [first, second] = [primes.next().unwrap(), primes.next().unwrap()];
    let ring = Domain::modular(&Integer::from(&first * &second));
    let cofactor = (first - 1) / &q * ((second - 1) / &q);
    let [base, stranger] = [2, 3].map(|n| ring.try_power(&ring.small(n), &cofactor, &context).unwrap());
    let target = ring.power(&base, 5_123_456_789);
    assert_eq!(logarithm(&ring, &base, &target, &context).unwrap(), Some(5_123_456_789u64.into()));
    assert_eq!(logarithm(&ring, &base, &stranger, &context).unwrap(), None);
}
