use kernel::vector::Level;
use kernel::{Context, Random};
use rug::Integer;

use super::{DenseRing, Univariate, samples};
use crate::extension::{FiniteField, Quotient};
use crate::ring::{Integers, ModularRing, Ring, WordRing};

/// Divides q·g + r by g, directly and through a prepared modulus.
fn check_divisions<R: FiniteField>(field: R, sizes: &[(usize, usize)]) {
    let (ring, mut random) = (DenseRing::new(field), Random::with_seed(1));
    for &(digits, length) in sizes {
        let [q, g, r] = [digits, length, length - 1].map(|length| samples::polynomial(&ring, length, &mut random));
        let f = ring.add(&ring.try_multiply(&q, &g, &Context::default()).unwrap(), &r);
        assert_eq!(
            ring.reduce(f.clone(), &ring.prepare(&g, &Context::default()).unwrap(), &Context::default()).unwrap(),
            r,
            "{digits} {length}"
        );
        assert_eq!(ring.divide(f, &g, &Context::default()).unwrap(), (q, r), "{digits} {length}");
    }
}

#[test]
fn divisions_around_each_threshold() {
    let lengths = [1, 2, 9, 33, 64, 65, 66, 129, 257, 700];
    let sizes: Vec<_> =
        lengths.iter().flat_map(|&length| [1, 7, length, 2 * length + 3].map(|d| (d, length))).collect();
    Level::for_each(|| samples::word_fields().for_each(|field| check_divisions(field, &sizes)));
    check_divisions(ModularRing::new((Integer::from(1) << 127) - 1), &sizes[..32]);
    let base = DenseRing::new(WordRing::new(7));
    check_divisions(
        Quotient::new(base.base, &base.polynomial(vec![1, 0, 1]), &Context::default()).unwrap(),
        &sizes[..32],
    );
}

#[test]
fn divide_exacts_of_integer_polynomials() {
    let (ring, mut random, context) = (DenseRing::new(Integers), Random::with_seed(2), Context::default());
    for (m, n, bits) in [(5, 5, 10), (23, 24, 70), (24, 24, 1), (100, 3, 40), (40, 150, 300), (200, 60, 64)] {
        let (q, g) = (samples::integers(m, bits, &mut random), samples::integers(n, bits, &mut random));
        let f = ring.try_multiply(&q, &g, &Context::default()).unwrap();
        assert_eq!(ring.divide_exact(&f, &g, &context).unwrap(), Some(q));
        // The second error is invisible to the first prime.
        for error in [1, kernel::vector::transform::prime(0).modulus() as i64] {
            assert_eq!(ring.divide_exact(&ring.add(&f, &ring.small(error)), &g, &context).unwrap(), None);
        }
    }
}

#[test]
fn a_quotient_may_be_far_larger_than_the_dividend() {
    let ring = DenseRing::new(Integers);
    let power = |degree| {
        ring.try_power(&ring.subtract(&ring.monomial(1.into(), degree), &ring.one()), &40.into(), &Context::default())
            .unwrap()
    };
    let (f, g) = (power(16), power(1));
    assert_eq!(
        ring.try_multiply(&ring.divide_exact(&f, &g, &Context::default()).unwrap().unwrap(), &g, &Context::default())
            .unwrap(),
        f
    );
}
