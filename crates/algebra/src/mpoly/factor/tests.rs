use kernel::{Context, Random};

use super::{Factorization, factor, square_free};
use crate::domain::Domain;
use crate::mpoly::gcd::gcd;
use crate::mpoly::tests::{fields, galois, random_polynomial};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;

fn expand(ring: &SparseRing<Domain>, Factorization { unit, factors }: &Factorization) -> Sparse {
    let times = |product, (factor, exponent): &(Sparse, usize)| {
        ring.try_multiply(
            &product,
            &ring.try_power(factor, &(*exponent as u64).into(), &Context::default()).unwrap(),
            &Context::default(),
        )
        .unwrap()
    };
    factors.iter().fold(ring.constant(unit.clone()), times)
}

fn count(factorization: &Factorization) -> usize {
    factorization.factors.iter().map(|(_, exponent)| exponent).sum()
}

/// Some parts, of which one may be a square or a cube: a p-th power in the smallest fields.
fn random_parts(ring: &SparseRing<Domain>, most: usize, random: &mut Random) -> Vec<Sparse> {
    let bits = [2, 5, 60][random.usize(..3)];
    let draw = |_| random_polynomial(ring, random.usize(2..5), random.u64(1..=most as u64), bits, random);
    let mut parts: Vec<_> = (0..most).map(draw).collect();
    parts.extend(vec![parts[0].clone(); random.usize(..most)]);
    parts
}

#[test]
fn a_product_has_the_factors_of_its_parts_and_they_multiply_back() {
    let (context, random) = (Context::default(), &mut Random::with_seed(1));
    for (field, cases) in fields() {
        for _ in 0..cases {
            let most = if cases < 10 { 2 } else { 3 };
            let ring = SparseRing::new(field.clone(), random.usize(2..=most + 1), &context);
            let parts = random_parts(&ring, most, random);
            let f = parts
                .iter()
                .fold(ring.one(), |product, part| ring.try_multiply(&product, part, &Context::default()).unwrap());
            let found = factor(&ring, &f).unwrap();
            assert_eq!(expand(&ring, &found), f, "{field:?}");
            let expected: Vec<_> = parts.iter().map(|part| factor(&ring, part).unwrap()).collect();
            assert_eq!(count(&found), expected.iter().map(count).sum::<usize>(), "{field:?}: {f:?}");
            for (irreducible, _) in expected.iter().flat_map(|part| &part.factors) {
                assert_eq!(found.factors.iter().filter(|(other, _)| other == irreducible).count(), 1);
            }
        }
    }
}

#[test]
fn square_free_parts_are_square_free_and_multiply_back() {
    let (context, random) = (Context::default(), &mut Random::with_seed(2));
    for (field, cases) in fields() {
        for _ in 0..cases.div_ceil(3) {
            let ring = SparseRing::new(field.clone(), random.usize(1..4), &context);
            let parts = random_parts(&ring, if cases < 10 { 2 } else { 3 }, random);
            let f = parts
                .iter()
                .fold(ring.one(), |product, part| ring.try_multiply(&product, part, &Context::default()).unwrap());
            let found = square_free(&ring, &f).unwrap();
            assert_eq!(expand(&ring, &found), f);
            assert!(found.factors.is_sorted_by(|a, b| a.1 < b.1));
            let radical = found
                .factors
                .iter()
                .fold(ring.one(), |product, (part, _)| ring.try_multiply(&product, part, &Context::default()).unwrap());
            let singular = |common, variable| gcd(&ring, &common, &ring.derivative(&radical, variable)).unwrap();
            assert!((0..ring.variables).fold(radical.clone(), singular).is_constant());
        }
    }
}

#[test]
fn sparse_factors_in_ten_variables_are_found() {
    let (context, random) = (Context::default(), &mut Random::with_seed(3));
    for field in [Domain::Rationals, galois(2), galois(32003)] {
        let ring = SparseRing::new(field, 10, &context);
        let parts = [25, 20, 6].map(|terms| ring.add(&random_polynomial(&ring, terms, 4, 61, random), &ring.one()));
        let f = parts
            .iter()
            .fold(ring.one(), |product, part| ring.try_multiply(&product, part, &Context::default()).unwrap());
        let found = factor(&ring, &f).unwrap();
        assert_eq!((count(&found), expand(&ring, &found)), (3, f));
    }
}

#[test]
fn factors_of_high_degree_in_two_variables_are_found() {
    let (context, random) = (Context::default(), &mut Random::with_seed(4));
    let ring = SparseRing::new(galois(32003), 2, &context);
    // Each is irreducible in y, by Eisenstein's criterion at a simple root of the part that is free of y.
    let parts = [(); 3].map(|()| {
        let [a, b, c] = [(); 3].map(|()| ring.base.small(random.i64(1..32003)));
        ring.polynomial([(vec![9, 67], ring.base.one()), (vec![70, 0], a), (vec![1, 0], b), (vec![0, 0], c)])
    });
    let f = parts.iter().fold(ring.one(), |product, part| ring.product(&product, part).unwrap());
    let found = factor(&ring, &f).unwrap();
    assert_eq!((count(&found), expand(&ring, &found)), (3, f));
}
