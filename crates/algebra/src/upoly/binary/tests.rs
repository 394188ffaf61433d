use kernel::vector::Level;
use kernel::{Context, Random};

use super::{BinaryPolynomials, Bits};
use crate::euclid;
use crate::extension::{BinaryField, FiniteField};
use crate::gcd::with_cofactor;
use crate::ring::{Euclidean, Ring, WordRing, axioms};
use crate::upoly::convolution::Convolution;
use crate::upoly::product::schoolbook;
use crate::upoly::{DenseRing, Univariate, samples};

const RING: BinaryPolynomials = BinaryPolynomials;

fn sample(length: usize, random: &mut Random) -> Bits {
    let ring = DenseRing::new(WordRing::new(2));
    Bits::pack(&ring.base, samples::polynomial(&ring, length, random).coefficients())
}

fn with_terms(degrees: &[usize]) -> Bits {
    let mut f = Bits::default();
    degrees.iter().for_each(|&degree| f.add_shifted(&RING.one(), degree));
    f
}

#[test]
fn products_are_sums_of_shifts() {
    let mut random = Random::with_seed(1);
    Level::for_each(|| {
        for (m, n) in [(1, 1), (64, 64), (65, 300), (500, 3100), (3071, 3072), (3100, 6150), (7000, 6999)] {
            let (f, g) = (sample(m, &mut random), sample(n, &mut random));
            let mut expected = Bits::default();
            (0..m).filter(|&place| f.get(place)).for_each(|place| expected.add_shifted(&g, place));
            assert_eq!(f.product(&g, &Context::default()).unwrap(), expected, "{m} {n}");
            assert_eq!(
                g.product(&g, &Context::default()).unwrap(),
                g.product(&g.clone(), &Context::default()).unwrap()
            );
        }
    });
}

#[test]
fn divisions_and_reductions() {
    let mut random = Random::with_seed(2);
    let dense = [1, 2, 63, 64, 65, 129, 700].map(|length| sample(length, &mut random));
    for g in dense.into_iter().chain([&[128, 7, 2, 1, 0][..], &[100, 99, 0], &[64], &[300, 225, 0]].map(with_terms)) {
        for digits in [1, 24, 25, 64, 65, 256, 257, 2000] {
            let (q, r) = (sample(digits, &mut random), sample(g.length() - 1, &mut random));
            let f = RING.try_add(&q.product(&g, &Context::default()).unwrap(), &r, &Context::default()).unwrap();
            assert_eq!(
                RING.reduce(f.clone(), &RING.prepare(&g, &Context::default()).unwrap(), &Context::default()).unwrap(),
                r
            );
            assert_eq!(RING.divide_with_remainder(&f, &g, &Context::default()).unwrap(), (q, r));
        }
    }
}

#[test]
fn gcds_agree_with_euclid() {
    let (mut random, context) = (Random::with_seed(3), Context::default());
    for (m, n, common) in [(1, 1, 1), (30, 70, 2), (128, 127, 1), (129, 64, 64), (600, 600, 200), (14_000, 13_990, 900)]
    {
        let [a, b, h] = [m, n, common].map(|length| sample(length, &mut random));
        let (f, g) = (a.product(&h, &Context::default()).unwrap(), b.product(&h, &Context::default()).unwrap());
        let expected = euclid::extended(&RING, &f, &g, &context).unwrap();
        assert_eq!(with_cofactor(&RING, &f, &g, &context).unwrap(), [expected.gcd, expected.u]);
    }
}

#[test]
fn fields_and_their_polynomials() {
    let (mut random, context) = (Random::with_seed(4), Context::default());
    for modulus in [&[1, 0][..], &[8, 4, 3, 1, 0], &[64, 4, 3, 1, 0], &[128, 7, 2, 1, 0]] {
        let field = BinaryField::new(with_terms(modulus), &Context::default()).unwrap();
        axioms::check(&field, |random| field.random(random));
        let [a, b] = [9, 30].map(|length| (0..length).map(|_| field.random(&mut random)).collect::<Vec<_>>());
        assert_eq!(field.polynomial_product(&a, &b, &context).unwrap(), schoolbook(&field, &a, &b, &context).unwrap());
    }
}
