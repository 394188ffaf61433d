//! One set of axioms, run on every ring.

use kernel::{Context, Random, Result};
use rug::Integer;

use super::{Direct, Integers, ModularRing, Ring, WordRing, random_below};
use crate::domain::Domain;
use crate::extension::{BinaryField, FiniteField, Quotient};
use crate::integer::Montgomery;
use crate::mpoly::SparseRing;
use crate::upoly::DenseRing;
use crate::upoly::binary::{BinaryPolynomials, Bits};

pub fn check<R: Ring>(ring: &R, mut sample: impl FnMut(&mut Random) -> R::Element) {
    let mut random = Random::with_seed(1);
    for _ in 0..100 {
        check_one(ring, [(); 3].map(|()| sample(&mut random)), &Context::default()).unwrap();
    }
}

fn check_one<R: Ring>(ring: &R, [a, b, c]: [R::Element; 3], context: &Context) -> Result<()> {
    let add = |a: &_, b: &_| ring.try_add(a, b, context).unwrap();
    let multiply = |a: &_, b: &_| ring.try_multiply(a, b, context).unwrap();
    let product = multiply(&a, &b);
    assert_eq!(add(&a, &b), add(&b, &a));
    assert_eq!(product, multiply(&b, &a));
    assert_eq!(multiply(&product, &c), multiply(&a, &multiply(&b, &c)));
    assert_eq!(add(&ring.try_subtract(&a, &b, context)?, &b), a);
    assert_eq!(multiply(&a, &ring.one()), a);
    assert!(ring.is_zero(&add(&a, &ring.negate(&a))));
    assert!(ring.is_zero(&ring.integer(&ring.characteristic())));
    let distributed = multiply(&a, &add(&b, &c));
    let mut sums = [product.clone(), product.clone()];
    ring.try_add_product(&mut sums[0], &a, &c, context)?;
    ring.try_add_scaled(&mut sums[1..], std::slice::from_ref(&c), &a, context)?;
    assert!(sums.iter().all(|sum| *sum == distributed));
    assert_eq!(ring.try_dot(&[a.clone(), a.clone()], &[b.clone(), c], context)?, distributed);
    assert_eq!(ring.try_power(&a, &3.into(), context)?, multiply(&a, &multiply(&a, &a)));
    assert!(ring.try_inverse(&a, context)?.is_none_or(|inverse| ring.is_one(&multiply(&a, &inverse))));
    assert!(ring.divide_exact(&product, &b, context)?.is_none_or(|quotient| quotient == a));
    Ok(())
}

/// The axioms, and that both kinds of arithmetic agree.
pub fn check_direct<R: Direct>(ring: &R, mut sample: impl FnMut(&mut Random) -> R::Element) {
    check(ring, &mut sample);
    let (mut random, context) = (Random::with_seed(2), &Context::default());
    for _ in 0..20 {
        let (a, b) = (sample(&mut random), sample(&mut random));
        assert_eq!(ring.try_subtract(&a, &b, context), Ok(ring.subtract(&a, &b)));
        assert_eq!(ring.try_multiply(&a, &b, context), Ok(ring.multiply(&a, &b)));
        assert_eq!(ring.try_power(&a, &5.into(), context), Ok(ring.power(&a, 5)));
    }
}

#[test]
fn integers_and_residues() {
    let bound = Integer::from(1) << 130;
    check_direct(&Integers, |random| random_below(&bound, random) - random_below(&bound, random));
    check_direct(&Domain::Integers, |random| random.i64(-9..9).into());
    for modulus in [1, 2, 12, 65537, (1 << 61) - 1, (1 << 63) - 1] {
        let ring = WordRing::new(modulus);
        check_direct(&ring, |random| ring.random(random));
        assert_eq!(ring.integer(&bound), Integer::from(&bound % modulus));
    }
    let ring = ModularRing::new(bound + 1);
    check_direct(&ring, |random| ring.random(random));
    let montgomery = Montgomery::<3>::new(ring.modulus());
    check_direct(&montgomery, |random| montgomery.integer(&ring.random(random)));
}

#[test]
fn polynomials_and_their_quotients() {
    let (polynomials, context) = (DenseRing::new(WordRing::new(3)), &Context::default());
    let ring = Quotient::new(polynomials.base, &polynomials.polynomial(vec![1, 0, 2, 0, 2]), context).unwrap();
    check_direct(&ring, |random| ring.random(random));
    check(&polynomials, |random| ring.random(random));
    let field = BinaryField::new(Bits::new(vec![0x87, 0, 1]), context).unwrap();
    check_direct(&field, |random| field.random(random));
    check(&BinaryPolynomials, |random| field.random(random));
    let sparse = SparseRing::new(Domain::Rationals, 2, context);
    check(&sparse, |random| {
        sparse.polynomial((0..4).map(|_| (vec![random.u64(..3), random.u64(..3)], random.i64(-3..4).into())))
    });
}

/// A stop reaches into one product or inverse of a ring whose elements are long.
#[test]
fn a_stop_is_an_error() {
    let context = &Context::default();
    let polynomials = DenseRing::new(Domain::Rationals);
    let long = |length: i64| polynomials.polynomial((1..=length).map(|n| (n * n % 7 + 1).into()).collect());
    let ring = Quotient::new(Domain::Rationals, &long(30), context).unwrap();
    context.cancel.cancel();
    assert!(ring.try_multiply(&long(20), &long(20), context).is_err());
    assert!(ring.try_inverse(&long(20), context).is_err());
}
