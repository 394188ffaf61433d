//! Each fast path against the plain one, at sizes past its crossover.

use kernel::vector::Level;
use kernel::{Context, Random};
use rug::Integer;

use super::tests::{matrix, product as schoolbook};
use super::*;
use crate::ring::{Integers, ModularRing, WordRing};

const MODULI: [u64; 7] = [2, 3, 12, 1_073_741_827, (1 << 50) - 27, (1 << 61) - 1, 1 << 62];

#[test]
fn products_of_residues_agree_with_the_schoolbook() {
    let (context, mut random) = (Context::default(), Random::with_seed(1));
    Level::for_each(|| {
        for ring in MODULI.map(WordRing::new) {
            let [height, depth, length] = [70, 140, 40].map(|size| size - random.usize(..9));
            let mut entry = || ring.negate(&random.u64(..ring.modulus().min(1 << random.clone().u32(1..63))));
            let (left, right) = (matrix(height, depth, &mut entry), matrix(depth, length, &mut entry));
            let expected = schoolbook(&ring, &left, &right);
            assert_eq!(residues::product(&ring, &left, &right, &context).unwrap(), expected);
            assert_eq!(residues::strassen(&ring, &left, &right, 9, &context).unwrap(), expected);
        }
    });
}

#[test]
fn blocked_and_packed_elimination_find_a_planted_form() {
    let (context, mut random) = (Context::default(), Random::with_seed(2));
    for ring in [2, 2, 2, 2, 3, 1_073_741_827, (1 << 61) - 1].map(WordRing::new) {
        let (height, length) = (random.usize(60..90), random.usize(60..140));
        let pivots: Vec<_> = (0..length).filter(|_| random.u8(..3) > 0).take(height - 9).collect();
        let mut form = matrix(height, length, || 0);
        for (row, &pivot) in form.iter_mut().zip(&pivots) {
            (pivot + 1..length).filter(|at| !pivots.contains(at)).for_each(|at| row[at] = random.u64(..ring.modulus()));
            row[pivot] = 1;
        }
        let mut rows = form.clone();
        for _ in 0..20 * height {
            let (target, source) = (random.usize(..height), random.usize(..height));
            let source = if source == target { vec![0; length] } else { rows[source].clone() };
            ring.add_scaled(&mut rows[target], &source, &random.u64(..ring.modulus()));
        }
        assert_eq!(residues::rank(&ring, &rows, &context), Ok(pivots.len()));
        let planted = Echelon { rows: form, pivots };
        assert_eq!(rref(&ring, rows.clone(), &context).as_ref(), Ok(&planted));
        assert_eq!(residues::rref(&ring, rows, &context), Ok(planted));
    }
}

#[test]
fn square_matrices_of_residues_agree_with_berkowitz() {
    let (context, mut random) = (Context::default(), Random::with_seed(3));
    for ring in MODULI.repeat(4).into_iter().chain([6; 30]).map(WordRing::new) {
        let size = if ring.modulus() == 6 { 3 } else { random.usize(1..30) };
        let rows = matrix(size, size, || random.u64(..ring.modulus()));
        let large = ModularRing::new(ring.modulus().into());
        let whole = map(&rows, |&entry| Integer::from(entry));
        assert_eq!(
            residues::determinant(&ring, &rows, &context).unwrap(),
            determinant(&large, &whole, &context).unwrap()
        );
        assert_eq!(residues::inverse(&ring, &rows, &context), inverse_by_adjugate(&ring, &rows, &context));
        if let Ok(found) = by_hessenberg(&ring, rows.clone(), &context) {
            assert_eq!(found, characteristic_polynomial(&ring, &rows, &context).unwrap().coefficients());
        }
    }
}

#[test]
fn integer_matrices_agree_with_the_plain_methods() {
    let (context, mut random) = (Context::default(), Random::with_seed(4));
    for round in 0..24 {
        let (height, length) = if round % 2 == 0 { (17, 17) } else { (random.usize(16..20), random.usize(16..20)) };
        let (inner, bits) = (if round % 3 == 0 { 13 } else { 17 }, 1 + round % 4 * 20);
        let mut entry = || Integer::from(random.i8(-2..3)) << random.u32(..bits);
        let (mut left, right) = (matrix(height, inner, &mut entry), matrix(inner, length, &mut entry));
        // Many invariant factors.
        left.iter_mut().take(round as usize % 5 * 4).flatten().for_each(|entry| *entry *= 34);
        let rows = schoolbook(&Integers, &left, &right);
        assert_eq!(integer_product(&left, &right, &context).unwrap(), rows);
        assert_eq!(integer_hermite(rows.clone(), &context), hermite_rows(&Integers, rows.clone(), &context));
        let fast = |rows| integer_hermite(rows, &context);
        let Smith { left, form, right } = smith(&Integers, rows.clone(), true, &fast, &context).unwrap();
        assert_eq!(schoolbook(&Integers, &schoolbook(&Integers, &left, &rows), &right), form);
        assert_eq!(smith(&Integers, rows.clone(), false, &fast, &context).unwrap().form, form);
        assert!((1..height.min(length)).all(|at| form[at][at].is_divisible(&form[at - 1][at - 1])));
        assert!([left, right].iter().all(|moves| determinant(&Integers, moves, &context).unwrap().abs() == 1));
        if height == length {
            let plain = characteristic_polynomial(&Integers, &rows, &context).unwrap();
            assert_eq!(modular::characteristic_polynomial(&rows, &context).unwrap(), plain.coefficients());
        }
    }
}

#[test]
fn lifting_solves_and_divides_the_determinant() {
    let (context, mut random) = (Context::default(), Random::with_seed(5));
    for (bits, is_singular) in [(1, false), (30, false), (90, false), (9, true)] {
        let mut entry = || Integer::from(random.i8(-9..10)) << random.u32(..bits);
        let (mut rows, rights) = (matrix(50, 50, &mut entry), matrix(2, 50, &mut entry));
        if is_singular {
            rows[7] = rows[3].clone();
        }
        assert_eq!(modular::determinant(&rows, &context), determinant(&Integers, &rows, &context));
        let solved = dixon::solve(&rows, &rights, &context).unwrap();
        assert_eq!(solved.is_none(), is_singular);
        if let Some((numerators, denominator)) = solved {
            assert_eq!(
                schoolbook(&Integers, &numerators, &transpose(&rows)),
                map(&rights, |b| Integer::from(b * &denominator))
            );
        }
    }
}
