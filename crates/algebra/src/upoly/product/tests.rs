use kernel::vector::{Level, transform};
use kernel::{Context, Random};
use rug::Integer;

use super::{integers, schoolbook, words};
use crate::domain::{Domain, Scalar};
use crate::integer::is_word_prime;
use crate::ring::{Integers, Ring, WordRing};
use crate::upoly::{Convolution, DenseRing, samples};

/// One product at a time, with no kernel.
fn plain(ring: WordRing, a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        b.iter().enumerate().for_each(|(j, y)| ring.add_product(&mut product[i + j], x, y));
    }
    product
}

fn word_rings() -> impl Iterator<Item = WordRing> {
    samples::word_fields().chain([12, 1 << 40, 1 << 62, (1 << 63) - 1, (1 << 50) - 1].map(WordRing::new))
}

#[test]
fn the_primes_of_the_transform_are_prime_and_large_enough() {
    for index in 0..transform::PRIME_COUNT {
        let prime = transform::prime(index);
        assert!(is_word_prime(prime.modulus()) && (prime.modulus() as f64).log2() > transform::PRIME_BITS);
        assert_eq!(transform::prime_index(prime), Some(index));
    }
}

#[test]
fn word_products_around_each_threshold() {
    let mut random = Random::with_seed(1);
    Level::for_each(|| {
        for ring in word_rings() {
            let (edge, top) = (words::transform_length(ring), ring.modulus() - 1);
            for (m, n) in [(1, 1), (3, 2), (9, 11), (10, 10), (1, 130), (37, 23), (edge - 1, edge), (edge, edge + 1)] {
                for fill in [None, Some(top), Some(top / 2)] {
                    let mut list = |length| (0..length).map(|_| fill.unwrap_or(random.u64(..=top))).collect::<Vec<_>>();
                    let (a, b) = (list(m), list(n));
                    assert_eq!(
                        ring.polynomial_product(&a, &b, &Context::default()).unwrap(),
                        plain(ring, &a, &b),
                        "{ring:?} {m} {n}"
                    );
                    let (mut sum, mut expected) = (b.clone(), b.clone());
                    ring.add_scaled(&mut sum, &b, &a[0]);
                    expected.iter_mut().zip(&b).for_each(|(sum, term)| ring.add_product(sum, term, &a[0]));
                    assert_eq!(sum, expected);
                }
            }
        }
    });
}

#[test]
fn long_word_products_have_the_right_values() {
    let mut random = Random::with_seed(2);
    Level::for_each(|| {
        for field in [WordRing::new((1 << 63) - 25), WordRing::new((1 << 30) - 35), transform::prime(5)] {
            let ring = DenseRing::new(field);
            let truncated = (0..=16).map(|step| (512 + 64 * step, 513));
            for (m, n) in truncated.chain([(4096, 4097), (9000, 8000), (30_000, 400), (40_000, 39_000)]) {
                let (f, g) = (samples::polynomial(&ring, m, &mut random), samples::polynomial(&ring, n, &mut random));
                let extreme = ring.polynomial(vec![field.modulus() - 1; m]);
                let point = random.u64(..field.modulus());
                for (f, g) in [(&f, &g), (&extreme, &extreme)] {
                    let expected = field.multiply(
                        &ring.evaluate(f, &point, &Context::default()).unwrap(),
                        &ring.evaluate(g, &point, &Context::default()).unwrap(),
                    );
                    assert_eq!(
                        ring.evaluate(
                            &ring.try_multiply(f, g, &Context::default()).unwrap(),
                            &point,
                            &Context::default()
                        )
                        .unwrap(),
                        expected,
                        "{field:?} {m} {n}"
                    );
                }
            }
        }
    });
}

#[test]
fn integer_products_in_every_layout() {
    let (mut random, context) = (Random::with_seed(3), Context::default());
    Level::for_each(|| {
        let sizes =
            [(1, 1), (20, 21), (49, 50), (63, 64), (65, 128), (1000, 1), (192, 193), (1000, 1000), (2300, 2300)];
        for ((m, n), (a_bits, b_bits)) in
            sizes.into_iter().flat_map(|bits| [(1, 2), (33, 32), (140, 5)].map(|l| (l, bits)))
        {
            let extreme = |length, bits: usize| vec![(Integer::from(1) << bits) - 1u8; length];
            let mut sample = |length, bits| samples::integers(length, bits, &mut random).into_coefficients();
            let negative = extreme(n, b_bits).into_iter().map(|n| -n).collect();
            let mut uneven = sample(m, a_bits);
            uneven.iter_mut().enumerate().for_each(|(index, n)| *n >>= index * 77 % (2 * a_bits));
            for (a, b) in
                [(sample(m, a_bits), sample(n, b_bits)), (extreme(m, a_bits), negative), (uneven, sample(n, 1))]
            {
                let expected = schoolbook(&Integers, &a, &b, &context).unwrap();
                for limbs in [1, 3, a_bits.max(b_bits).div_ceil(64)] {
                    assert_eq!(integers::in_pieces(&a, &b, limbs).unwrap(), expected, "{m} {a_bits} {b_bits} {limbs}");
                }
                assert_eq!(
                    Integers.polynomial_product(&a, &a, &Context::default()).unwrap(),
                    schoolbook(&Integers, &a, &a, &context).unwrap()
                );
                let scalars = |list: &[Integer]| list.iter().map(Scalar::from).collect::<Vec<_>>();
                assert_eq!(
                    Domain::Rationals.polynomial_product(&scalars(&a), &scalars(&b), &Context::default()).unwrap(),
                    scalars(&expected)
                );
            }
        }
    });
}

#[test]
fn huge_coefficients_and_unbalanced_lengths() {
    let (mut random, context) = (Random::with_seed(4), Context::default());
    for (m, n, bits) in [(6, 5, 300_000), (12_000, 30, 90)] {
        let [a, b] = [m, n].map(|length| samples::integers(length, bits, &mut random).into_coefficients());
        assert_eq!(
            Integers.polynomial_product(&a, &b, &Context::default()).unwrap(),
            schoolbook(&Integers, &a, &b, &context).unwrap()
        );
    }
}

#[test]
fn a_cancelled_product_stops() {
    let context = Context::default();
    context.cancel.cancel();
    assert!(WordRing::new(101).polynomial_product(&[1; 5000], &[2; 5000], &context).is_err());
    assert!(Integers.polynomial_product(&vec![7.into(); 5000], &vec![9.into(); 5000], &context).is_err());
}
