//! The kernels against the plain methods, and the random inputs that the tests of gcds and factors share.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::division::images::quotient_bounds;
use super::interpolation::{BlackBox, Bounds};
use super::{SparseRing, resultant, unbalanced_resultant};
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::field::{self, finite_field};
use crate::mpoly::Sparse;
use crate::ring::{Direct, Ring, WordRing, random_below};
use crate::symbol::Symbol;
use crate::upoly::DenseRing;

pub fn galois(size: impl Into<Integer>) -> Domain {
    finite_field(&size.into(), Symbol::new("a"), &Context::default()).unwrap()
}

pub fn extension(base: &Domain, name: &str, modulus: &[i64]) -> Domain {
    let modulus = DenseRing::new(base.clone()).polynomial(modulus.iter().map(|&c| base.small(c)).collect());
    base.extend(Symbol::new(name), &modulus, &Context::default()).unwrap()
}

/// A field for each kind of place, with how many cases it can afford.
pub fn fields() -> Vec<(Domain, usize)> {
    let gaussian = extension(&Domain::Rationals, "a", &[1, 0, 1]);
    vec![
        (Domain::Rationals, 60),
        (galois(2), 40),
        (galois(3), 30),
        (galois(9), 20),
        (galois(32003), 30),
        (galois((1u64 << 63) - 25), 10),
        (galois((1u128 << 89) - 1), 4),
        (galois(10007 * 10007), 4),
        (galois(((1u128 << 61) - 1).pow(2)), 1),
        (extension(&galois(4), "b", &[1, 1, 0, 1]), 6),
        (extension(&Domain::Rationals, "a", &[-3, 0, 0, 2]), 5),
        (extension(&gaussian, "b", &[-2, 0, 1]), 2),
        (gaussian, 6),
    ]
}

pub fn random_scalar(domain: &Domain, bits: u32, random: &mut Random) -> Scalar {
    if domain.is_finite() {
        return domain.random(random);
    }
    if let Some(extension) = domain.extension() {
        let vector =
            (0..extension.ring.modulus().degree()).map(|_| random_scalar(extension.ring.base(), bits.min(8), random));
        return Scalar::from_vector(extension.ring.polynomials().polynomial(vector.collect()));
    }
    let numerator = random_below(&(Integer::from(2) << bits), random) - (Integer::from(1) << bits);
    Rational::from((numerator, if bits.is_multiple_of(5) { random.u32(1..4) } else { 1 })).into()
}

/// Not constant.
pub fn random_polynomial(
    ring: &SparseRing<Domain>,
    terms: usize,
    degree: u64,
    bits: u32,
    random: &mut Random,
) -> Sparse {
    loop {
        let term =
            |_| ((0..ring.variables).map(|_| random.u64(..=degree)).collect(), random_scalar(&ring.base, bits, random));
        let f = ring.polynomial((0..terms).map(term).collect::<Vec<_>>());
        if !f.is_constant() {
            return f;
        }
    }
}

fn plain_product(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Sparse {
    let pairs = f.terms().flat_map(|(a, c)| {
        g.terms().map(move |(b, d)| (a.iter().zip(b).map(|(a, b)| a + b).collect(), ring.base.multiply(c, d)))
    });
    ring.polynomial(pairs)
}

/// Variables, terms and degree that reach each kind of table and each length of monomial.
const SHAPES: [(usize, usize, u64); 9] = [
    (1, 300, 200),
    (2, 4, 3),
    (2, 200, 14),
    (3, 150, 5),
    (3, 60, 30),
    (5, 80, 3),
    (10, 60, 9),
    (12, 30, 99),
    (40, 20, 999),
];

#[test]
fn products_and_quotients_agree_with_the_plain_method() {
    let (context, random) = (Context::default(), &mut Random::with_seed(1));
    let rationals = [2, 20, 24, 31, 48, 62, 63, 101, 301].map(|bits| (Domain::Rationals, bits));
    let moduli = [2u128, 32003, (1 << 31) - 1, (1 << 63) - 25, (1 << 89) - 1, 9].map(|size| (galois(size), 0));
    for (domain, bits) in rationals.into_iter().chain(moduli) {
        for (variables, terms, degree) in SHAPES {
            let ring = SparseRing::new(domain.clone(), variables, &context);
            let [f, g] = [terms, terms / 2 + 1].map(|terms| random_polynomial(&ring, terms, degree, bits, random));
            let product = ring.product(&f, &g).unwrap();
            assert_eq!(product, plain_product(&ring, &f, &g), "{domain:?}, {bits} bits, {variables} variables");
            assert_eq!(ring.exact_quotient(&product, &g).unwrap().as_ref(), Some(&f));
            if g.len() > 1 {
                let spoilt = ring.add(&product, &random_polynomial(&ring, 1, degree, bits, random));
                assert_eq!(ring.exact_quotient(&spoilt, &g).unwrap(), None);
            }
        }
    }
}

#[test]
fn a_long_polynomial_and_a_short_one_agree_with_the_dense_methods() {
    let (context, random) = (Context::default(), &mut Random::with_seed(4));
    let rationals = [3, 31, 61, 62, 63, 65].map(|bits| (Domain::Rationals, bits));
    let fields = [2u128, 3, 9, 32003, (1 << 63) - 25, (1 << 89) - 1].map(|size| (galois(size), 0));
    for (domain, bits) in rationals.into_iter().chain(fields).chain([(Domain::modular(&12.into()), 0)]) {
        let (ring, dense) = (SparseRing::new(domain.clone(), 1, &context), DenseRing::new(domain.clone()));
        for (terms, degree) in [(2, 1), (5, 3), (9, 8), (4, 512), (30, 40)] {
            let lift = ring.monomial(Scalar::ONE, &[(0, random.u64(..3) * 700)]);
            let f = plain_product(&ring, &random_polynomial(&ring, 8000, 6000, bits, random), &lift);
            let g = random_polynomial(&ring, terms, degree, bits, random);
            assert_eq!(ring.product(&f, &g).unwrap(), plain_product(&ring, &f, &g), "{domain:?}, {bits} bits");
            let Some(rest) = ring.short_remainder(&f, &g).unwrap() else {
                assert!(degree > 8 || !domain.is_residues() || domain.characteristic() == 12);
                continue;
            };
            let [long, short] = [&f, &g].map(|f| ring.dense(f, 0).unwrap());
            assert_eq!(ring.dense(&rest, 0).unwrap(), dense.divide(long.clone(), &short, &context).unwrap().1);
            if domain.characteristic() != 12 {
                for (pair, copies) in [([&f, &g], [&long, &short]), ([&g, &f], [&short, &long])] {
                    let expected = field::resultant(&domain, copies[0], copies[1], &context).unwrap();
                    assert_eq!(unbalanced_resultant(&ring, pair[0], pair[1]).unwrap(), Some(expected));
                }
            }
        }
    }
}

#[test]
fn images_find_a_quotient_just_where_there_is_one() {
    let (context, random) = (Context::default(), &mut Random::with_seed(5));
    for (domain, bits) in [(Domain::Integers, 4), (Domain::Integers, 99), (galois(2), 0), (galois(32003), 0)] {
        for variables in [2, 3, 4] {
            let ring = SparseRing::new(domain.clone(), variables, &context);
            let [q, g] = [30, 20].map(|terms| random_polynomial(&ring, terms, 3, bits, random));
            let f = plain_product(&ring, &q, &g);
            let bounds = quotient_bounds([&f, &g]).unwrap();
            assert_eq!(ring.quotient_by_images([&f, &g], bounds.clone()).unwrap(), Some(q));
            assert_eq!(ring.quotient_by_images([&ring.add(&f, &ring.one()), &g], bounds).unwrap(), None);
        }
    }
}

#[test]
fn a_grid_goes_around_its_bad_points() {
    let (context, random) = (Context::default(), &mut Random::with_seed(6));
    let (ring, bad) = (SparseRing::new(WordRing::new(211), 3, &context), AtomicUsize::new(0));
    let f = ring
        .polynomial(Vec::from_iter((0..900).map(|_| (vec![0, random.u64(..30), random.u64(..30)], random.u64(..211)))));
    let operation = |mut images: Vec<Vec<u64>>| {
        bad.fetch_add(usize::from(images[0][0] == 0), Relaxed);
        Ok(images.pop().filter(|image| image[0] != 0))
    };
    let black_box = BlackBox { ring: &ring, inputs: &[&f], first_free: 1, operation: &operation };
    assert_eq!(black_box.on_grid(&Bounds::of(&f, 1), [1, 1], random).unwrap().as_ref(), Some(&f));
    assert!(bad.into_inner() > 0);
}

#[test]
fn powers_are_repeated_products() {
    let (context, random) = (Context::default(), &mut Random::with_seed(2));
    for domain in [Domain::Rationals, galois(2), galois(5), galois(9), Domain::modular(&12.into())] {
        for _ in 0..20 {
            let ring = SparseRing::new(domain.clone(), random.usize(1..4), &context);
            let (f, exponent) = (random_polynomial(&ring, random.usize(1..6), 2, 5, random), random.u64(..9));
            let (f, exponent) = if ring.variables == 1 {
                (ring.add(&f, &ring.monomial(Scalar::ONE, &[(0, 40)])), 3 * exponent)
            } else {
                (f, exponent)
            };
            let expected = (0..exponent).fold(ring.one(), |power, _| plain_product(&ring, &power, &f));
            assert_eq!(ring.raise(&f, exponent).unwrap(), expected);
        }
    }
}

#[test]
fn the_grid_and_the_subresultants_give_one_resultant() {
    let (context, random) = (Context::default(), &mut Random::with_seed(3));
    for domain in [Domain::Rationals, galois(2), galois(7), galois(9), galois(32003)] {
        for _ in 0..10 {
            let ring = SparseRing::new(domain.clone(), random.usize(2..4), &context);
            let [f, g] = [4, 3].map(|degree| random_polynomial(&ring, 7, degree, 10 + degree as u32, random));
            let expected = resultant::by_subresultants(&ring, [&f, &g]).unwrap();
            assert_eq!(resultant(&ring, &f, &g, 0).unwrap(), expected);
            if f.degree(0) > 0 && g.degree(0) > 0 {
                let bounds = Bounds { degrees: vec![24; ring.variables - 1], total: 48 };
                assert_eq!(resultant::on_grid(&ring, [&f, &g], &bounds, 140.0).unwrap(), expected);
            }
        }
    }
}
