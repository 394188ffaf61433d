use kernel::vector::Level;
use kernel::{Context, Random};
use rug::Integer;

use super::{extended, field_resultant, heuristic, integer_resultant, integers, over_field, over_integers, resultant};
use crate::domain::Typed;
use crate::euclid;
use crate::extension::FiniteField;
use crate::ring::{Euclidean, Integers, ModularRing, Ring, WordRing};
use crate::upoly::{Convolution, Dense, DenseRing, primitive_part, samples};

/// Res(f, g) = (−1)^(deg f·deg g)·lc(g)^(deg f − deg r)·Res(g, r).
fn plain_resultant<R: Convolution>(ring: &DenseRing<R>, f: &Dense<R::Element>, g: &Dense<R::Element>) -> R::Element {
    let (base, mut product, mut f, mut g) = (&ring.base, ring.base.one(), f.clone(), g.clone());
    while g.len() > 1 {
        let r = ring.remainder(&f, &g, &Context::default()).unwrap();
        product = base
            .try_multiply(
                &product,
                &base
                    .try_power(&ring.leading(&g), &((f.degree() - r.degree()) as u64).into(), &Context::default())
                    .unwrap(),
                &Context::default(),
            )
            .unwrap();
        product = base
            .try_multiply(
                &product,
                &base
                    .try_power(&base.small(-1), &((f.degree() * g.degree()) as u64).into(), &Context::default())
                    .unwrap(),
                &Context::default(),
            )
            .unwrap();
        (f, g) = (g, r);
    }
    base.try_multiply(
        &product,
        &base.try_power(&ring.leading(&g), &f.degree().into(), &Context::default()).unwrap(),
        &Context::default(),
    )
    .unwrap()
}

fn check_against_euclid<R: FiniteField>(field: R, sizes: &[(usize, usize, usize)]) {
    let (ring, mut random, context) = (DenseRing::new(field), Random::with_seed(1), Context::default());
    for &(m, n, common) in sizes {
        let [a, b, h] = [m, n, common].map(|length| samples::polynomial(&ring, length, &mut random));
        let (f, mut g) = (
            ring.try_multiply(&a, &h, &Context::default()).unwrap(),
            ring.try_multiply(&b, &h, &Context::default()).unwrap(),
        );
        if m == n {
            // A sudden fall of the degree.
            g = ring.add(
                &f,
                &ring.try_multiply(&samples::polynomial(&ring, m / 3, &mut random), &h, &Context::default()).unwrap(),
            );
        }
        let expected = euclid::extended(&ring, &f, &g, &context).unwrap();
        assert_eq!(over_field(&ring, &f, &g, &context).unwrap(), expected.gcd, "{m} {n}");
        assert_eq!(extended(&ring, &f, &g, &context).unwrap(), expected, "{m} {n}");
        assert_eq!(field_resultant(&ring, &f, &g, &context).unwrap(), plain_resultant(&ring, &f, &g), "{m} {n}");
    }
}

#[test]
fn half_gcds_agree_with_euclid() {
    let sizes = [(2, 1, 1), (6, 7, 1), (9, 8, 3), (40, 40, 1), (90, 61, 1), (150, 149, 60), (420, 419, 1)];
    Level::for_each(|| samples::word_fields().for_each(|field| check_against_euclid(field, &sizes)));
    for modulus in [5, 101, (1 << 50) - 27, (1 << 60) - 93] {
        check_against_euclid(WordRing::new(modulus), &[(1700, 1699, 1), (1300, 1300, 400)]);
    }
    check_against_euclid(ModularRing::new((Integer::from(1) << 89) - 1), &sizes[..6]);
}

#[test]
fn a_zero_divisor_is_an_error() {
    let (ring, mut random) = (DenseRing::new(WordRing::new(17 * 19)), Random::with_seed(2));
    let [f, g] = [300, 299].map(|length| samples::polynomial(&ring, length, &mut random));
    assert!(over_field(&ring, &f, &g, &Context::default()).is_err());
}

#[test]
fn integer_gcds_by_both_routes() {
    let (ring, mut random, context) = (DenseRing::new(Integers), Random::with_seed(3), Context::default());
    for (length, common, bits) in [(4, 1, 20), (5, 3, 9), (30, 20, 70), (60, 40, 400), (3, 2, 60_000)] {
        let [a, b, h] = [length + 1, length, common].map(|length| samples::integers(length, bits, &mut random));
        let [a, b, h] = [a, b, h].map(|f| primitive_part(&f));
        let (f, g) = (
            ring.try_multiply(&a, &h, &Context::default()).unwrap(),
            ring.try_multiply(&b, &h, &Context::default()).unwrap(),
        );
        assert_eq!(integers::modular(&f, &g, &context).unwrap(), h);
        assert!(heuristic::gcd(&f, &g, &context).unwrap().is_none_or(|gcd| gcd == h));
        let scaled = |f, factor: i32| ring.scale(f, &factor.into());
        assert_eq!(over_integers(&scaled(&f, -6), &scaled(&g, 4), &context).unwrap(), scaled(&h, 2));
    }
}

#[test]
fn integer_resultants_agree_with_subresultants() {
    let (mut random, context) = (Random::with_seed(4), Context::default());
    for (m, n, bits) in [(10, 10, 1), (12, 31, 64), (40, 39, 150), (100, 3, 5)] {
        let (f, g) = (samples::integers(m, bits, &mut random), samples::integers(n, bits, &mut random));
        assert_eq!(integer_resultant(&f, &g, &context), resultant::by_subresultants(&f, &g, &context));
    }
}

#[test]
fn gcds_in_words_agree_or_give_up() {
    let (ring, mut random, context) = (DenseRing::new(Integers), Random::with_seed(9), Context::default());
    let mut found = 0;
    for _ in 0..3000 {
        let [a, b, h] = [(); 3].map(|()| {
            let height = random.choice([1, 3, 20, 1 << 15, 1 << 31]).unwrap();
            ring.polynomial((0..random.usize(..6)).map(|_| random.i64(-height..=height).into()).collect())
        });
        let [f, g] = [a, b].map(|cofactor| ring.try_multiply(&cofactor, &h, &Context::default()).unwrap());
        let expected = Integers.scalar_dense(over_integers(&f, &g, &context).unwrap());
        if let Some(gcd) = crate::field::small_gcd::gcd(&Integers.scalar_dense(f), &Integers.scalar_dense(g)) {
            assert_eq!(gcd, expected.coefficients());
            found += 1;
        }
    }
    assert!(found > 1000);
    let least = Integers.scalar_dense(ring.constant(i64::MIN.into()));
    assert_eq!(crate::field::small_gcd::gcd(&least, &least), None);
}
