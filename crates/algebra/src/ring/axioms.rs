//! One set of axioms, run on every ring.

use kernel::context::Random;
use rug::Integer;

use super::{FiniteField, Integers, ModularRing, Quotient, Ring, WordRing, random_below};
use crate::upoly::DenseRing;

pub fn check<R: Ring>(ring: &R, mut sample: impl FnMut(&mut Random) -> R::Element) {
    let mut random = Random::with_seed(1);
    for _ in 0..100 {
        let [a, b, c] = [(); 3].map(|()| sample(&mut random));
        let product = ring.multiply(&a, &b);
        assert_eq!(ring.add(&a, &b), ring.add(&b, &a));
        assert_eq!(product, ring.multiply(&b, &a));
        assert_eq!(ring.multiply(&product, &c), ring.multiply(&a, &ring.multiply(&b, &c)));
        assert_eq!(ring.add(&ring.subtract(&a, &b), &b), a);
        assert_eq!(ring.multiply(&a, &ring.one()), a);
        assert!(ring.is_zero(&ring.add(&a, &ring.negate(&a))));
        let mut sum = product.clone();
        ring.add_product(&mut sum, &a, &c);
        assert_eq!(sum, ring.multiply(&a, &ring.add(&b, &c)));
        assert_eq!(ring.power(&a, 3), ring.multiply(&a, &ring.multiply(&a, &a)));
        if let Some(inverse) = ring.inverse(&a) {
            assert!(ring.is_one(&ring.multiply(&a, &inverse)));
        }
        if let Some(quotient) = ring.divide_exact(&product, &b) {
            assert_eq!(quotient, a);
        }
    }
}

#[test]
fn integers_and_residues() {
    let bound = Integer::from(1) << 130;
    check(&Integers, |random| random_below(&bound, random) - random_below(&bound, random));
    for modulus in [1, 2, 12, 65537, (1 << 61) - 1, (1 << 63) - 1] {
        let ring = WordRing::new(modulus);
        check(&ring, |random| ring.random(random));
        assert_eq!(ring.integer(&bound), Integer::from(&bound % modulus));
    }
    let ring = ModularRing::new(bound + 1);
    check(&ring, |random| ring.random(random));
}

#[test]
fn polynomials_and_their_quotients() {
    let polynomials = DenseRing::new(WordRing::new(3));
    let ring = Quotient::new(polynomials.base, &polynomials.polynomial(vec![1, 0, 2, 0, 2])).unwrap();
    check(&ring, |random| ring.random(random));
    check(&polynomials, |random| ring.random(random));
}
