use kernel::vector::Level;
use kernel::{Context, Random};
use rug::Integer;

use super::{distinct_degree, factor, is_irreducible, roots};
use crate::extension::{BinaryField, FiniteField, Quotient};
use crate::ring::{ModularRing, Ring, WordRing};
use crate::upoly::binary::Bits;
use crate::upoly::{DenseRing, samples};

/// Factors a·b²·c³·x: the product comes back, and Rabin's test, a separate algorithm, accepts each factor.
fn check<R: FiniteField>(field: R, length: usize) {
    let (ring, mut random, context) = (DenseRing::new(field), Random::with_seed(1), Context::default());
    let parts = [length, 4, 3].into_iter().zip(1..);
    let powers = parts.map(|(length, exponent)| {
        ring.try_power(&samples::polynomial(&ring, length, &mut random), &exponent.into(), &Context::default()).unwrap()
    });
    let f = ring
        .monic(
            &powers.fold(ring.variable(), |f, power| ring.try_multiply(&f, &power, &Context::default()).unwrap()),
            &Context::default(),
        )
        .unwrap();
    let factors = factor(&ring, &f, &context).unwrap();
    let product = factors.iter().fold(ring.one(), |all, (g, count)| {
        ring.try_multiply(
            &all,
            &ring.try_power(g, &(*count as u64).into(), &Context::default()).unwrap(),
            &Context::default(),
        )
        .unwrap()
    });
    assert_eq!(product, f);
    for (index, (g, _)) in factors.iter().enumerate() {
        assert!(is_irreducible(&ring, g, &context).unwrap());
        assert!(factors[..index].iter().all(|(other, _)| other != g));
    }
    let two_largest =
        ring.try_multiply(&factors[factors.len() - 1].0, &factors[factors.len() - 2].0, &Context::default()).unwrap();
    assert!(!is_irreducible(&ring, &two_largest, &context).unwrap());
    let roots = roots(&ring, &f, &context).unwrap();
    assert_eq!(roots.len(), factors.iter().filter(|(g, _)| g.len() == 2).count());
    assert!(roots.iter().all(|root| ring.base.is_zero(&ring.evaluate(&f, root, &Context::default()).unwrap())));
}

#[test]
fn over_prime_fields() {
    Level::for_each(|| samples::word_fields().for_each(|field| check(field, 70)));
    check(WordRing::new(2), 1500);
    check(ModularRing::new((Integer::from(1) << 127) - 1), 20);
}

#[test]
fn over_extension_fields() {
    fn gaussian<R: FiniteField>(base: R) -> Quotient<R> {
        let modulus = DenseRing::new(base.clone()).polynomial(vec![base.one(), base.zero(), base.one()]);
        Quotient::new(base, &modulus, &Context::default()).unwrap()
    }
    check(gaussian(WordRing::new(3)), 60);
    check(gaussian(WordRing::new((1 << 61) - 1)), 25);
    check(BinaryField::new(Bits::new(vec![0b111]), &Context::default()).unwrap(), 60);
    check(BinaryField::new(Bits::new(vec![0x87, 0, 1]), &Context::default()).unwrap(), 20);
}

#[test]
fn the_field_polynomial_holds_every_irreducible() {
    let context = Context::default();
    for (p, degree, counts) in [(2, 10, [(1, 2), (2, 1), (5, 6), (10, 99)]), (3, 6, [(1, 3), (2, 3), (3, 8), (6, 116)])]
    {
        let ring = DenseRing::new(WordRing::new(p));
        let f = ring.subtract(&ring.monomial(1, p.pow(degree) as usize), &ring.variable());
        let parts = distinct_degree(&ring, &f, &context).unwrap();
        assert_eq!(parts.iter().map(|(part, degree)| (*degree, part.degree() / degree)).collect::<Vec<_>>(), counts);
        assert_eq!(factor(&ring, &f, &context).unwrap().len(), counts.iter().map(|(_, count)| count).sum::<usize>());
    }
}
