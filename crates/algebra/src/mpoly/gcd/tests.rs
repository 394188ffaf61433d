use kernel::{Context, Random};

use super::images::Method;
use super::reduction::by_method;
use super::{cofactors, gcd, over_integers};
use crate::domain::Domain;
use crate::mpoly::normal::WorkingRing;
use crate::mpoly::tests::{extension, fields, galois, random_polynomial};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;

/// Two multiples of a common factor, and that.
fn multiples(ring: &SparseRing<Domain>, random: &mut Random) -> [Sparse; 3] {
    let (degree, bits) = (random.u64(1..4), [3, 5, 70][random.usize(..3)]);
    let mut draw = || random_polynomial(ring, random.usize(1..7), degree, bits, random);
    let (common, a, b) = (ring.try_multiply(&draw(), &draw(), &Context::default()).unwrap(), draw(), draw());
    [
        ring.try_multiply(&a, &common, &Context::default()).unwrap(),
        ring.try_multiply(&b, &common, &Context::default()).unwrap(),
        common,
    ]
}

#[test]
fn the_gcd_holds_the_common_factor_and_leaves_coprime_cofactors() {
    let (context, random) = (Context::default(), &mut Random::with_seed(1));
    for (field, cases) in fields() {
        for _ in 0..cases {
            let ring = SparseRing::new(field.clone(), random.usize(1..6), &context);
            let [f, g, common] = multiples(&ring, random);
            let [divisor, a, b] = cofactors(&ring, &f, &g).unwrap();
            assert!(ring.is_multiple(&divisor, &common).unwrap(), "{field:?}: {f:?} and {g:?}");
            assert_eq!(
                [
                    ring.try_multiply(&a, &divisor, &Context::default()).unwrap(),
                    ring.try_multiply(&b, &divisor, &Context::default()).unwrap()
                ],
                [f, g]
            );
            assert_eq!(gcd(&ring, &a, &b).unwrap(), ring.one());
        }
    }
}

#[test]
fn brown_and_zippel_agree() {
    let (context, random) = (Context::default(), &mut Random::with_seed(2));
    let unsplit = extension(&Domain::Rationals, "a", &[-1, -1, 0, 0, 0, 0, 1]);
    for (field, cases) in fields().into_iter().chain([(unsplit, 1)]) {
        for _ in 0..cases.div_ceil(2) {
            let ring = SparseRing::new(field.clone(), random.usize(2..=if cases < 10 { 3 } else { 4 }), &context);
            let [f, g, _] = multiples(&ring, random);
            let working = WorkingRing::new(&ring, &field).unwrap();
            let [f, g] = [&f, &g].map(|f| working.enter(f).unwrap());
            let [dense, sparse] =
                [Method::Dense, Method::Sparse].map(|method| by_method(&working.ring, [&f, &g], Some(method)));
            assert_eq!(dense.unwrap(), sparse.unwrap());
        }
    }
}

#[test]
fn sparse_gcds_in_ten_variables_are_found() {
    let (context, random) = (Context::default(), &mut Random::with_seed(3));
    for field in [Domain::Rationals, galois(2), galois(101), galois(32003)] {
        let ring = SparseRing::new(field, 10, &context);
        let [common, a, b] =
            [30; 3].map(|terms| ring.add(&random_polynomial(&ring, terms, 6, 81, random), &ring.one()));
        let found = gcd(
            &ring,
            &ring.try_multiply(&a, &common, &Context::default()).unwrap(),
            &ring.try_multiply(&b, &common, &Context::default()).unwrap(),
        )
        .unwrap();
        assert_eq!(found, ring.monic(&common).unwrap());
    }
}

#[test]
fn unlucky_primes_are_survived() {
    let context = Context::default();
    let ring = SparseRing::new(Domain::Rationals, 2, &context);
    let (x, y) = (ring.variable(0), ring.variable(1));
    for prime in crate::multimodular::primes().take(3) {
        let prime = ring.small(prime.modulus() as i64);
        let line = ring.add(&ring.add(&x, &y), &ring.one());
        for common in [
            ring.add(
                &ring.try_multiply(&x, &y, &Context::default()).unwrap(),
                &ring.try_power(&prime, &3.into(), &Context::default()).unwrap(),
            ),
            ring.add(&ring.try_multiply(&prime, &x, &Context::default()).unwrap(), &line),
        ] {
            let [f, g] = [line.clone(), ring.add(&line, &prime)]
                .map(|cofactor| ring.try_multiply(&cofactor, &common, &Context::default()).unwrap());
            assert_eq!(over_integers(&ring, &f, &g).unwrap(), common);
        }
    }
}
