use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::floating::{Lattice, keep_exactly};
use super::*;
use crate::linear::{self, Matrix};
use crate::ring::Integers;

fn span(rows: &[Vec<Integer>]) -> Vec<(usize, Vec<Integer>)> {
    linear::hermite_basis(&Integers, rows.to_vec(), &Context::default()).unwrap()
}

/// By Gram–Schmidt in fractions, which shares nothing with the code under test.
fn assert_reduced(rows: &[Vec<Integer>]) {
    let dot = |a: &[Rational], b: &[Rational]| a.iter().zip(b).map(|(a, b)| Rational::from(a * b)).sum::<Rational>();
    let mut orthogonal: Matrix<Rational> = Vec::new();
    for row in rows {
        let mut rest: Vec<Rational> = row.iter().map(Rational::from).collect();
        let mut last = Rational::new();
        for earlier in &orthogonal {
            last = dot(&rest, earlier) / dot(earlier, earlier);
            assert!(*last.as_abs() <= (1, 2));
            rest.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= Rational::from(&last * other));
        }
        if let Some(previous) = orthogonal.last() {
            assert!(dot(&rest, &rest) >= (Rational::from((3, 4)) - last.square()) * dot(previous, previous));
        }
        orthogonal.push(rest);
    }
}

#[test]
fn exact_reduction_keeps_the_lattice() {
    let context = Context::default();
    let mut random = context.random(1);
    for _ in 0..200 {
        let (height, width, size) = (random.usize(0..7), random.usize(1..7), 1 << random.u32(0..40));
        let rows: Matrix<Integer> =
            (0..height).map(|_| (0..width).map(|_| random.i64(-size..=size).into()).collect()).collect();
        let reduced = lll(&rows, &context).unwrap();
        assert_reduced(&reduced);
        assert_eq!(span(&reduced), span(&rows));
    }
}

#[test]
fn every_path_keeps_a_planted_short_vector() {
    let context = Context::default();
    let mut random = context.random(2);
    for size in [2, 3, 7, 8, 9, 16, 17] {
        let mut rows: Matrix<f64> = (0..size).map(|i| (0..size).map(|j| f64::from(i == j)).collect()).collect();
        for _ in 0..3 {
            let mut weights: Vec<i64> = (1..size).map(|_| random.i64(..) >> 33).collect();
            weights.push(-weights.iter().sum::<i64>());
            rows.iter_mut().zip(weights).for_each(|(row, weight)| row.push(weight as f64));
        }
        let (mut widest, mut exact, mut portable) = (rows.clone(), rows.clone(), Lattice::new(&rows));
        keep_short_vectors(&mut widest, size as f64, &context).unwrap();
        keep_exactly(&mut exact, size as f64, &context).unwrap();
        assert!(portable.run((size as f64).sqrt(), &context).unwrap());
        assert_eq!(portable.basis, Lattice::new(&widest).basis);
        for kept in [widest, exact] {
            assert_eq!(kept.len(), 1);
            assert!(kept[0][..size].iter().all(|entry| *entry == kept[0][0] && entry.abs() == 1.0));
        }
    }
}

#[test]
fn a_large_lattice_ends_reduced_and_the_same() {
    let (context, mut random) = (Context::default(), Random::with_seed(6));
    let mut weight = || crate::ring::random_below(&(Integer::from(1) << 1200), &mut random);
    let rows: Matrix<_> =
        linear::identity(&Integers, 20).into_iter().map(|unit| [vec![weight()], unit].concat()).collect();
    let reduced = lll(&rows, &context).unwrap();
    let mut again = Reduction::new(&reduced, &context).unwrap().unwrap();
    again.finish(&context).unwrap();
    assert_eq!(again.rows(), &reduced);
    assert_eq!(linear::integer_hermite(reduced, &context), linear::integer_hermite(rows, &context));
}

#[test]
fn shortening_ends_near_the_root_of_the_determinant() {
    let (size, bits, mut random) = (50, 120, Random::with_seed(7));
    let modulus = Integer::from(1) << (size * bits);
    let mut rows = linear::identity(&Integers, size);
    rows.iter_mut().for_each(|row| row[0] = crate::ring::random_below(&modulus, &mut random));
    rows[0][0] = modulus;
    shorten(&mut rows, &Context::default()).unwrap();
    assert!(rows.iter().all(|row| crate::upoly::height_bits(row) <= bits + 2));
}

#[test]
fn minors_by_primes_are_those_of_exact_divisions() {
    let context = Context::default();
    let mut random = context.random(5);
    let mut rows: Matrix<Integer> =
        (0..50).map(|_| (0..53).map(|_| random.i64(-30_000..30_000).into()).collect()).collect();
    let [all, fewer] = [50, 47].map(|count| Reduction::new(&rows[..count], &context).unwrap().unwrap());
    assert!(super::gram::minors(&rows, &context).unwrap().is_some());
    assert!(super::gram::minors(&rows[..47], &context).unwrap().is_none());
    for row in 0..47 {
        assert_eq!(all.squared_height(row), fewer.squared_height(row));
        assert!((0..row).all(|earlier| all.coefficient(row, earlier) == fewer.coefficient(row, earlier)));
    }
    rows[49] = rows[3].clone();
    assert!(Reduction::new(&rows, &context).unwrap().is_none());
}
