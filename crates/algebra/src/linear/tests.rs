use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::hermite::Hermite;
use super::*;
use crate::domain::{Domain, Scalar, matrix};
use crate::mpoly::SparseRing;
use crate::ring::Integers;

pub(super) fn matrix<E>(height: usize, width: usize, mut entry: impl FnMut() -> E) -> Matrix<E> {
    (0..height).map(|_| (0..width).map(|_| entry()).collect()).collect()
}

pub(super) fn product<R: Ring>(ring: &R, a: &[Vec<R::Element>], b: &[Vec<R::Element>]) -> Matrix<R::Element> {
    a.iter().map(|row| combine_rows(ring, row, b, &Context::default()).unwrap()).collect()
}

fn laplace<R: Ring>(ring: &R, rows: &[Vec<R::Element>]) -> R::Element {
    let Some((first, rest)) = rows.split_first() else { return ring.one() };
    first.iter().enumerate().rev().fold(ring.zero(), |sum, (column, entry)| {
        let minor: Matrix<_> = rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        ring.try_subtract(
            &ring.try_multiply(entry, &laplace(ring, &minor), &Context::default()).unwrap(),
            &sum,
            &Context::default(),
        )
        .unwrap()
    })
}

#[test]
fn determinants_and_inverses_over_every_kind_of_ring() {
    let (context, mut random) = (Context::default(), Random::with_seed(1));
    let residues = [2, 7, 12, 8, 1u128 << 70].map(|modulus| Domain::modular(&modulus.into()));
    for domain in residues.into_iter().chain([Domain::Rationals, Domain::Integers]) {
        for size in (0..6).cycle().take(120) {
            let rows = matrix(size, size, || domain.small(random.i64(-2..4)));
            let expected = laplace(&domain, &rows);
            assert_eq!(determinant(&domain, &rows, &context).unwrap(), expected);
            assert_eq!(matrix::determinant(&domain, &rows, &context).unwrap(), expected);
            let inverse = matrix::inverse(&domain, &rows, &context).unwrap();
            assert_eq!(
                inverse.is_some(),
                domain.try_inverse(&expected, &kernel::Context::default()).unwrap().is_some()
            );
            assert!(inverse.is_none_or(|inverse| product(&domain, &inverse, &rows) == identity(&domain, size)));
        }
    }
}

#[test]
fn determinants_of_polynomials() {
    let (context, mut random) = (Context::default(), Random::with_seed(2));
    for domain in [Domain::Rationals, Domain::modular(&4.into())] {
        let ring = SparseRing::new(domain.clone(), 2, &context);
        for size in (1..5).cycle().take(60) {
            let rows = matrix(size, size, || {
                ring.polynomial(
                    (0..2).map(|_| (vec![random.u64(..2), random.u64(..2)], domain.small(random.i64(-2..3)))),
                )
            });
            assert_eq!(determinant(&ring, &rows, &context).unwrap(), laplace(&ring, &rows));
        }
    }
}

#[test]
fn fraction_free_elimination_agrees_with_gauss() {
    let (context, mut random, field) = (Context::default(), Random::with_seed(3), Domain::Rationals);
    for _ in 0..200 {
        let (height, width) = (random.usize(1..6), random.usize(1..6));
        let rows = matrix(height, width, || Scalar::from(Rational::from((random.i8(-1..2), random.u8(1..3)))));
        let echelon = matrix::rref(&field, rows.clone(), &context).unwrap();
        assert_eq!(echelon, rref(&field, rows.clone(), &context).unwrap());
        let basis = kernel(&field, rows.clone(), &context).unwrap();
        assert_eq!(basis.len() + echelon.pivots.len(), width);
        assert!(product(&field, &basis, &transpose(&rows)).iter().flatten().all(Scalar::is_zero));
    }
}

#[test]
fn the_hermite_form_is_reduced_and_its_transform_invertible() {
    let (context, mut random) = (Context::default(), Random::with_seed(4));
    for _ in 0..200 {
        let rows = matrix(random.usize(1..6), random.usize(1..6), || Integer::from(random.i8(-4..5) * random.i8(0..3)));
        let Hermite { form, transform, pivots } = hnf(&Integers, &rows, &context).unwrap();
        assert_eq!(product(&Integers, &transform, &rows), form);
        assert_eq!(determinant(&Integers, &transform, &context).unwrap().abs(), 1);
        assert!(pivots.is_sorted() && form[pivots.len()..].iter().flatten().all(|entry| *entry == 0));
        for (index, &pivot) in pivots.iter().enumerate() {
            assert!(form[index][pivot] > 0 && form[index][..pivot].iter().all(|entry| *entry == 0));
            assert!(form[..index].iter().all(|row| row[pivot] >= 0 && row[pivot] < form[index][pivot]));
        }
    }
}

#[test]
fn the_primes_agree_with_bareiss() {
    let (context, mut random) = (Context::default(), Random::with_seed(5));
    let first = crate::multimodular::primes().next().unwrap().characteristic();
    for round in 0..40 {
        let (height, width, inner) = (random.usize(11..15), random.usize(11..15), random.usize(1..16));
        let mut entry = || Integer::from(random.i8(-2..3)) << random.u32(..1 + round % 3 * 40);
        let mut rows = product(&Integers, &matrix(height, inner, &mut entry), &matrix(inner, width, &mut entry));
        if round % 4 == 0 {
            // The first prime now misses a pivot.
            rows.iter_mut().for_each(|row| row[0] *= &first);
        }
        let square: Matrix<_> = rows[..11].iter().map(|row| row[..11].to_vec()).collect();
        assert_eq!(modular::determinant(&square, &context), determinant(&Integers, &square, &context));
        let rows: Matrix<_> = rows.into_iter().map(|row| row.into_iter().map(Scalar::from).collect()).collect();
        let plain = rref(&Domain::Rationals, rows.clone(), &context).unwrap();
        assert_eq!(matrix::rank(&Domain::Rationals, rows.clone(), &context), Ok(plain.pivots.len()));
        assert_eq!(matrix::rref(&Domain::Rationals, rows, &context), Ok(plain));
    }
}
