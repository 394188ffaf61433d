//! Vector spaces, eigenvalues and the forms of a matrix.

use algebra::linear::transpose;

use super::Topic;
use super::draw::Draw;
use super::matrices::{Rows, invertible, make_dependent, wide};

pub const SPACES: &[Topic] = &[
    Topic::new("image", |draw| format!("image({:?})", deficient(draw))).also(&["columnspace"]),
    Topic::new("rowspace", |draw| format!("rowspace({:?})", deficient(draw))),
    Topic::new("independence", independence).also(&["isindependent"]),
    Topic::new("coordinates", coordinates),
    Topic::new("spansum", |draw| two_spans(draw, "spansum")),
    Topic::new("spanintersect", |draw| two_spans(draw, "spanintersect")).also(&["spanintersection"]),
    Topic::new("dot", |draw| two_vectors(draw, "dot", draw.by([2, 3, 4]))).also(&["dotproduct"]),
    Topic::new("cross", |draw| two_vectors(draw, "cross", 3)).also(&["crossproduct"]),
    Topic::new("gramschmidt", gram_schmidt),
    Topic::new("leastsquares", least_squares),
];

pub const FORMS: &[Topic] = &[
    Topic::new("lu", lu),
    Topic::new("eigenvalues", eigenvalues),
    Topic::new("eigenvectors", eigenvectors).also(&["eigenspace"]),
    Topic::new("diagonalize", |draw| format!("diagonalize({:?})", diagonalizable(draw).0))
        .also(&["diagonalise", "diagonalization"]),
    Topic::new("minpoly", |draw| format!("minpoly({:?})", with_repeats(draw))).also(&["minimalpolynomial"]),
    Topic::new("jordan", jordan),
    Topic::new("frobenius", |draw| format!("frobenius({:?})", with_repeats(draw))),
];

fn vector(draw: &mut Draw, length: usize, size: i64) -> Vec<i64> {
    (0..length).map(|_| draw.nonzero(size)).collect()
}

fn dot(u: &[i64], v: &[i64]) -> i64 {
    u.iter().zip(v).map(|(a, b)| a * b).sum()
}

fn combination(weights: &[i64], vectors: &[Vec<i64>]) -> Vec<i64> {
    transpose(vectors).iter().map(|column| dot(weights, column)).collect()
}

fn deficient(draw: &mut Draw) -> Rows {
    let mut rows = if draw.level() == 1 { invertible(draw, 3, 1) } else { wide(draw) };
    make_dependent(draw, &mut rows);
    rows
}

fn independence(draw: &mut Draw) -> String {
    let mut rows = invertible(draw, draw.by([3, 3, 4]), draw.by([1, 2, 2]));
    if draw.one_in(2) {
        make_dependent(draw, &mut rows);
    }
    format!("isindependent({:?})", transpose(&rows))
}

fn coordinates(draw: &mut Draw) -> String {
    let basis = transpose(&invertible(draw, draw.by([2, 3, 4]), 1));
    format!("coordinates({:?}, {basis:?})", combination(&vector(draw, basis.len(), 3), &basis))
}

/// Two planes that share a line.
fn two_spans(draw: &mut Draw, function: &str) -> String {
    let basis = invertible(draw, draw.by([3, 3, 4]), 1);
    let weights = vector(draw, 2, draw.by([1, 2, 2]));
    let second = [basis[2].clone(), combination(&[weights[0], weights[1], draw.by([0, 1, 1])], &basis[..3])];
    format!("{function}({:?}, {second:?})", &basis[..2])
}

fn two_vectors(draw: &mut Draw, function: &str, length: usize) -> String {
    let size = draw.by([3, 6, 9]);
    format!("{function}({:?}, {:?})", vector(draw, length, size), vector(draw, length, size))
}

/// Short orthogonal vectors, each lengthened by multiples of those before it.
fn gram_schmidt(draw: &mut Draw) -> String {
    let (count, length) = draw.by([(2, 3), (3, 3), (3, 4)]);
    let short = |draw: &mut Draw| (0..count).map(|_| (0..length).map(|_| draw.int(-2..=2)).collect()).collect();
    let is_full = |row: &Vec<i64>| row.iter().filter(|&&entry| entry != 0).count() > 1;
    let is_orthogonal = |rows: &Rows| (0..count).all(|i| rows[..i].iter().all(|row| dot(row, &rows[i]) == 0));
    let basis = draw.until(short, |rows: &Rows| rows.iter().all(is_full) && is_orthogonal(rows));
    let lengthened = |last| combination(&[vector(draw, last, 2), vec![1]].concat(), &basis[..=last]);
    format!("gramschmidt({:?})", Rows::from_iter((0..count).map(lengthened)))
}

/// A line or a parabola through points that miss it by a difference of higher order, to which it is orthogonal.
fn least_squares(draw: &mut Draw) -> String {
    let (unknowns, residual) = draw.by([(2, &[1, -2, 1][..]), (2, &[1, -1, -1, 1]), (3, &[1, -3, 3, -1])]);
    let (start, miss, solution) = (draw.int(-1..=1), draw.nonzero(2), vector(draw, unknowns, 3));
    let powers = |point: i64| (0..unknowns as u32).map(|exponent| point.pow(exponent)).collect();
    let rows: Rows = (start..).take(residual.len()).map(powers).collect();
    let right: Vec<_> = rows.iter().zip(residual).map(|(row, error)| dot(row, &solution) + miss * error).collect();
    format!("leastsquares({rows:?}, {right:?})")
}

/// From level 2 the first pivot may be missing.
fn lu(draw: &mut Draw) -> String {
    let mut rows = invertible(draw, draw.by([3, 3, 4]), draw.by([2, 3, 2]));
    if draw.is_special() {
        let multiple = rows[1][0] / rows[0][0];
        rows[1] = combination(&[-multiple, 1], &rows[..2]);
        rows.swap(0, 1);
    }
    format!("lu({rows:?})")
}

/// A matrix with few zeros and small entries that is similar to this one over Z.
fn disguised(draw: &mut Draw, form: &Rows) -> Rows {
    const TRIES_FOR_A_BOUND: i64 = 50;
    let size = form.len();
    let conjugate = |draw: &mut Draw| {
        let mut rows = form.clone();
        for _ in 0..draw.int(2..=2 * size as i64 + 1) {
            let (target, shift) = (draw.random.usize(..size), draw.random.usize(1..size));
            let (source, multiple) = ((target + shift) % size, draw.sign());
            rows[target] = combination(&[1, multiple], &[rows[target].clone(), rows[source].clone()]);
            rows.iter_mut().for_each(|row| row[source] -= multiple * row[target]);
        }
        rows
    };
    let zeros = |rows: &Rows| rows.iter().flatten().filter(|&&entry| entry == 0).count();
    // Eigenvalues that are far apart leave no such matrix with entries of one digit, so the bound gives way.
    let mut tries = 0;
    loop {
        let (rows, bound) = (conjugate(draw), 9 + tries / TRIES_FOR_A_BOUND);
        if zeros(&rows) <= size * (size - 2) && rows.iter().flatten().all(|entry| entry.abs() <= bound) {
            return rows;
        }
        tries += 1;
    }
}

/// Of Jordan blocks, each an eigenvalue and a size.
fn with_blocks(draw: &mut Draw, blocks: &[(i64, usize)]) -> Rows {
    let size = blocks.iter().map(|(_, size)| size).sum();
    let places = blocks.iter().flat_map(|&(eigenvalue, size)| (0..size).map(move |index| (eigenvalue, index)));
    let mut form = vec![vec![0; size]; size];
    for (place, (eigenvalue, index)) in places.enumerate() {
        form[place][place] = eigenvalue;
        if index > 0 {
            form[place - 1][place] = 1;
        }
    }
    disguised(draw, &form)
}

/// With one of its eigenvalues, which at level 3 is repeated.
fn diagonalizable(draw: &mut Draw) -> (Rows, i64) {
    let [a, b, c] = draw.distinct(4);
    let blocks = draw.by([&[(a, 1), (b, 1)][..], &[(a, 1), (b, 1), (c, 1)], &[(a, 1), (a, 1), (b, 1)]]).to_vec();
    (with_blocks(draw, &blocks), a)
}

/// From level 2 a pair of them may be irrational or complex.
fn eigenvalues(draw: &mut Draw) -> String {
    if !draw.is_special() {
        return format!("eigenvalues({:?})", diagonalizable(draw).0);
    }
    let ([centre, third], radicand) = (draw.distinct(3), draw.pick(&[-1, -4, 2, 3]));
    format!(
        "eigenvalues({:?})",
        disguised(draw, &vec![vec![centre, radicand, 0], vec![1, centre, 0], vec![0, 0, third]])
    )
}

fn eigenvectors(draw: &mut Draw) -> String {
    let (rows, eigenvalue) = diagonalizable(draw);
    format!("eigenvectors({rows:?}, {eigenvalue})")
}

fn with_repeats(draw: &mut Draw) -> Rows {
    let [a, b] = draw.distinct(3);
    let choices = match draw.level() {
        1 => [vec![(a, 1), (a, 1), (b, 1)], vec![(a, 2), (b, 1)]],
        2 => [vec![(a, 2), (a, 1)], vec![(a, 3)]],
        _ => [vec![(a, 2), (a, 1), (b, 1)], vec![(a, 2), (b, 1), (b, 1)]],
    };
    let blocks = draw.pick(&choices);
    with_blocks(draw, &blocks)
}

fn jordan(draw: &mut Draw) -> String {
    let [a, b] = draw.distinct(4);
    let choices = match draw.level() {
        1 => vec![vec![(a, 2)]],
        2 => vec![vec![(a, 2), (b, 1)], vec![(a, 3)], vec![(a, 2), (a, 1)]],
        _ => vec![vec![(a, 2), (a, 2)], vec![(a, 3), (b, 1)], vec![(a, 2), (b, 2)], vec![(a, 3), (a, 1)]],
    };
    let blocks = draw.pick(&choices);
    format!("jordan({:?})", with_blocks(draw, &blocks))
}
