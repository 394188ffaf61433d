use std::array;

use kernel::vector::Level;
use kernel::word::small::{DEEPEST, LANES, MAX_DEPTH, PrimeLanes, SmallPrimes};
use kernel::{Context, Random};
use rug::Integer;

use super::arithmetic::{Arithmetic, Multiplied, Span};
use super::f4::Options;
use super::hilbert::HilbertDifference;
use super::job::Job;
use super::shape::Shape;
use super::{BlockOrder, lifting};
use crate::domain::{Domain, Scalar};
use crate::ideal::{PolynomialRing, groebner};
use crate::mpoly::MonomialOrder::GradedReverseLex;
use crate::multimodular::primes_below;
use crate::ring::WordRing;

fn deepest_primes() -> impl Iterator<Item = u32> {
    primes_below(DEEPEST.into()).map(|ring| ring.modulus() as u32)
}

/// Holds a pass over several rows against products that are reduced one at a time. Half the entries are -1.
fn check_kernel<A: Arithmetic, const ROWS: usize, const DEPTH: usize>(arithmetic: &A) {
    let (mut random, one) = (Random::with_seed(1), A::one());
    let mut element =
        || if random.bool() { arithmetic.negated_product(&one, &one) } else { arithmetic.random(&mut random) };
    let (columns, mut cells) = ([4, 0, 3, 1], vec![[const { A::ZERO_SUM }; ROWS]; 5]);
    let mut expected = vec![[const { A::ZERO }; ROWS]; 5];
    for _ in 0..40 {
        let lists: [[_; 4]; DEPTH] = array::from_fn(|_| array::from_fn(|_| element()));
        let rows =
            lists.each_ref().map(|list| Multiplied { coefficients: list, factors: array::from_fn(|_| element()) });
        arithmetic.subtract_rows(&mut cells, Span { columns: &columns, is_run: false }, &rows);
        for row in &rows {
            for (column, coefficient) in columns.into_iter().zip(row.coefficients) {
                for (entry, factor) in expected[column as usize].iter_mut().zip(&row.factors) {
                    let mut sum = A::sum(entry);
                    arithmetic.subtract_products(&mut sum, [[factor, coefficient]]);
                    *entry = arithmetic.reduce(sum);
                }
            }
        }
    }
    assert!(cells.into_iter().map(|cell| cell.map(|sum| arithmetic.reduce(sum))).eq(expected));
}

#[test]
fn kernels_agree_with_single_products_at_the_largest_primes() {
    Level::for_each(|| {
        let mut primes = deepest_primes();
        let lanes = PrimeLanes::new(array::from_fn(|_| primes.next().unwrap()));
        check_kernel::<_, 4, MAX_DEPTH>(&lanes);
        check_kernel::<_, 1, 2>(&lanes);
        check_kernel::<_, 16, MAX_DEPTH>(&SmallPrimes::new([lanes.primes[0]]));
        check_kernel::<_, 16, MAX_DEPTH>(&SmallPrimes::new([2]));
        check_kernel::<_, 16, 4>(&SmallPrimes::new([(1 << 31) - 1]));
    });
    check_kernel::<_, 4, 2>(&WordRing::new((1 << 63) - 25));
    check_kernel::<_, 4, MAX_DEPTH>(&WordRing::new((1 << 61) - 1));
}

#[test]
fn sums_reduce_to_their_residues() {
    let mut random = Random::with_seed(2);
    for prime in [2, 3, 32003, 65521, (1 << 30) + 3, (1 << 31) - 1] {
        for sum in [0, prime, u64::MAX].into_iter().chain((0..200).map(|_| random.u64(..))) {
            assert_eq!(u64::from(SmallPrimes::new([prime as u32]).reduce([sum])[0]), sum % prime);
        }
    }
}

/// The primes are known here, so coefficients can be built from them: in the batch that learns, and in later ones.
#[test]
fn unlucky_primes_are_passed_over() {
    let context = Context::default();
    let ring = PolynomialRing::new(Domain::Rationals, 3, &context);
    let primes: Vec<_> = deepest_primes().take(4 * LANES).collect();
    for places in [&[0][..], &[3], &[0, 1, 2, 3, 4, 5, 6], &[9], &[0, 8, 16, 24], &[8, 9, 10, 11, 12, 13, 14, 15]] {
        let bad: Integer = places.iter().map(|&place| Integer::from(primes[place])).product();
        let long = || Scalar::from((Integer::from(1) << 500) + 1u8);
        let (x, y, z, one) = (vec![1, 0, 0], vec![0, 1, 0], vec![0, 0, 1], vec![0; 3]);
        let systems = [
            // The rank falls, a lead vanishes, and a denominator does.
            [
                vec![(x.clone(), 1.into()), (y.clone(), long())],
                vec![(x.clone(), 1.into()), (y.clone(), long().plus(&(&bad).into()))],
            ],
            [
                vec![(x.clone(), (&bad).into()), (z.clone(), long())],
                vec![(vec![1, 1, 0], 1.into()), (one.clone(), 1.into())],
            ],
            [
                vec![(x, Scalar::from(&bad).reciprocal().unwrap()), (y, 1.into())],
                vec![(z, long()), (one, (&bad).into())],
            ],
        ];
        for system in systems {
            let generators = system.map(|terms| ring.polynomial(terms));
            let order = BlockOrder::plain(3, GradedReverseLex);
            let (shape, input) = Shape::pack(&generators.each_ref(), order, 8, &context).unwrap();
            let job = Job::Basis(&shape, Options::NONE);
            let (shape, output) = lifting::lift(&job, &input, &mut deepest_primes(), &context).unwrap();
            assert_eq!(shape.unpack(&ring, output).unwrap(), groebner(&ring, &generators, GradedReverseLex).unwrap());
        }
    }
}

#[test]
fn the_first_missing_lead_has_the_least_degree() {
    let least = |leads: &[[u64; 3]]| {
        HilbertDifference::new(leads.iter().map(Vec::from).collect(), &Context::default()).unwrap().least_degree()
    };
    assert_eq!(least(&[]), None);
    assert_eq!(least(&[[2, 1, 0], [0, 2, 2], [1, 0, 3], [0, 0, 5]]), Some(3));
    assert_eq!(least(&[[1 << 40, 1, 0], [1, 1 << 41, 0]]), Some((1 << 40) + 1));
}
