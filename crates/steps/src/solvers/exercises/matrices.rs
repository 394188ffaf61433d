//! Systems of equations, and matrices.

use super::Topic;
use super::draw::{Draw, Small, joined, letter, with_roots, x, y};

pub const SYSTEMS: &[Topic] = &[
    Topic::new("systems", small_system).also(&["system"]),
    Topic::new("substitution", with_unit).by("substitution"),
    Topic::new("elimination", small_system).by("elimination"),
    Topic::new("gauss", |draw| system(draw, draw.by([3, 3, 4]))).by("gauss"),
    Topic::new("cramer", |draw| system(draw, draw.by([2, 3, 3]))).by("cramer"),
    Topic::new("lineconic", curves).also(&["nonlinearsystems"]),
    Topic::new("groebnersystems", curves).by("groebner"),
];

pub const TOPICS: &[Topic] = &[
    Topic::new("determinant", |draw| format!("det({:?})", square(draw, draw.by([3, 3, 4])))).also(&["det"]).by("gauss"),
    Topic::new("laplace", |draw| format!("det({:?})", square(draw, draw.by([3, 3, 4]))))
        .also(&["cofactors"])
        .by("laplace"),
    Topic::new("matrixinverse", |draw| format!("inverse({:?})", invertible(draw, draw.by([2, 3, 4]), 1))),
    Topic::new("sarrus", |draw| format!("det({:?})", square(draw, 3))).by("sarrus"),
    Topic::new("adjugate", |draw| format!("inverse({:?})", invertible(draw, draw.by([2, 3, 3]), 2))).by("adjugate"),
    Topic::new("rref", |draw| format!("rref({:?})", wide(draw))),
    Topic::new("rank", |draw| format!("rank({:?})", wide(draw))),
    Topic::new("kernel", |draw| format!("kernel({:?})", wide(draw))),
    Topic::new("lattice", lattice).also(&["lll"]),
    Topic::new("matrixproduct", product),
    Topic::new("matrixpower", |draw| format!("{:?}^{}", filled(draw, [2, 2], 2), draw.by([2, 3, 5]))),
    Topic::new("cofactorexpansion", |draw| format!("det({:?})", square(draw, draw.by([3, 3, 4])))).by("cofactors"),
    Topic::new("bareiss", |draw| format!("det({:?})", square(draw, draw.by([3, 3, 4])))).by("bareiss"),
    Topic::new("adjugatematrix", |draw| format!("adjugate({:?})", invertible(draw, draw.by([2, 3, 3]), 3))),
    Topic::new("hill", modular_inverse).also(&["matrixinversemod"]),
    Topic::new("matrixsystem", matrix_system),
    Topic::new("charpoly", |draw| format!("charpoly({:?})", filled(draw, [draw.by([2, 3, 3]); 2], draw.by([5, 2, 4]))))
        .also(&["characteristicpolynomial"]),
    Topic::new("hermite", |draw| format!("hnf({:?})", with_invariants(draw))).also(&["hnf"]),
    Topic::new("smith", |draw| format!("smith({:?})", with_invariants(draw))),
];

pub(super) type Rows = Vec<Vec<i64>>;

/// A product of two triangles, so that elimination stays in small whole numbers. The pivots are at most this large.
pub(super) fn invertible(draw: &mut Draw, size: usize, pivot: i64) -> Rows {
    let spread = if size == 2 { 3 } else { 2 };
    let product = |draw: &mut Draw| {
        let mut rows = vec![vec![0; size]; size];
        for top in (0..size).rev() {
            rows[top][top] = if top == 0 { draw.int(1..=pivot.min(2)) } else { draw.nonzero(pivot) };
            (top + 1..size).for_each(|column| rows[top][column] = draw.nonzero(spread));
            for below in top + 1..size {
                let multiple = draw.nonzero(spread);
                rows[below] = rows[below].iter().zip(&rows[top]).map(|(own, other)| own + multiple * other).collect();
            }
        }
        rows
    };
    let is_full = |row: &Vec<i64>| row.iter().filter(|&&entry| entry != 0).count() > 1;
    draw.until(product, |rows| rows.iter().all(is_full) && rows.iter().flatten().all(|entry| entry.abs() <= 9))
}

/// Makes the last row a combination of the others.
pub(super) fn make_dependent(draw: &mut Draw, rows: &mut Rows) {
    let last = rows.len() - 1;
    let [a, b] = if last == 1 { [draw.pick(&[2, 3, -2]), 0] } else { [draw.int(1..=2), draw.sign()] };
    rows[last] = rows[0].iter().zip(&rows[last - 1]).map(|(first, other)| a * first + b * other).collect();
}

fn square(draw: &mut Draw, size: usize) -> Rows {
    let mut rows = invertible(draw, size, 3);
    if draw.is_special() {
        make_dependent(draw, &mut rows);
    }
    rows
}

fn filled(draw: &mut Draw, [height, width]: [usize; 2], size: i64) -> Rows {
    (0..height).map(|_| (0..width).map(|_| draw.nonzero(size)).collect()).collect()
}

fn product(draw: &mut Draw) -> String {
    let ([height, inner, width], size) = (draw.by([[2, 2, 2], [2, 3, 2], [3, 3, 3]]), draw.by([3, 4, 5]));
    format!("{:?}*{:?}", filled(draw, [height, inner], size), filled(draw, [inner, width], size))
}

/// The key of a Hill cipher.
fn modular_inverse(draw: &mut Draw) -> String {
    let (modulus, size) = (draw.by([7, 26, 26]), draw.by([2, 2, 3]));
    let mut rows = invertible(draw, size, 1);
    for row in &mut rows {
        let unit = draw.coprime_to(modulus, 1..=modulus - 1);
        row.iter_mut().for_each(|entry| *entry = (*entry * unit).rem_euclid(modulus));
    }
    format!("inverse({rows:?}) mod {modulus}")
}

fn matrix_system(draw: &mut Draw) -> String {
    let mut rows = wide(draw);
    let right: Vec<_> = rows.iter_mut().filter_map(Vec::pop).collect();
    format!("solve({rows:?}, {right:?})")
}

/// A chain of divisors on the diagonal, stirred by a few moves on rows and columns.
fn with_invariants(draw: &mut Draw) -> Rows {
    let size = draw.by([2, 3, 3]);
    let (mut rows, mut divisor) = (vec![vec![0; size]; size], 1);
    for (index, row) in rows.iter_mut().enumerate() {
        divisor *= if index + 1 == size { draw.int(2..=4) } else { draw.int(1..=2) };
        row[index] = divisor;
    }
    for step in 0..draw.by([4, 6, 8]) {
        let (source, multiple) = (rows[(step / 2 + 1) % size].clone(), draw.sign());
        rows[step / 2 % size].iter_mut().zip(source).for_each(|(own, other)| *own += multiple * other);
        rows = algebra::linear::transpose(&rows);
    }
    rows
}

/// Short vectors, each lengthened by a multiple of another.
fn lattice(draw: &mut Draw) -> String {
    let size = draw.by([2, 3, 3]);
    let entry = |draw: &mut Draw, is_diagonal| if is_diagonal { draw.int(3..=5) } else { draw.int(-1..=1) };
    let mut rows: Rows = (0..size).map(|row| (0..size).map(|column| entry(draw, row == column)).collect()).collect();
    for step in 0..draw.by([2, 2, 4]) {
        let (source, multiple) = (rows[step % size].clone(), draw.nonzero(draw.by([3, 2, 2])));
        rows[(step + 1) % size].iter_mut().zip(source).for_each(|(own, other)| *own += multiple * other);
    }
    format!("lll({rows:?})")
}

/// One column more than it has rows.
pub(super) fn wide(draw: &mut Draw) -> Rows {
    let size = draw.by([2, 3, 4]);
    let mut rows = invertible(draw, size, 1);
    add_right_sides(draw, &mut rows, 3);
    if draw.level() > 1 && draw.one_in(2) {
        make_dependent(draw, &mut rows);
    }
    rows
}

/// Those of a whole solution of this size.
fn add_right_sides(draw: &mut Draw, rows: &mut Rows, size: i64) {
    let solution: Vec<_> = rows.iter().map(|_| draw.nonzero(size)).collect();
    rows.iter_mut().for_each(|row| row.push(row.iter().zip(&solution).map(|(a, value)| a * value).sum()));
}

/// From level 2 it may have no solution, or a family.
fn with_coefficients(draw: &mut Draw, mut rows: Rows) -> String {
    let size = rows.len();
    add_right_sides(draw, &mut rows, if size == 2 { 6 } else { 4 });
    if draw.is_special() {
        make_dependent(draw, &mut rows);
        rows[size - 1][size] += draw.pick(&[0, 0, 1, -2]);
    }
    let names = if size == 4 { &["w", "x", "y", "z"][..] } else { &["x", "y", "z"][..size] };
    let equation = |row: &Vec<i64>| {
        let left = names.iter().zip(row).fold(0.into(), |sum: Small, (name, &a)| sum + letter(name) * a);
        format!("{left} = {}", row[size])
    };
    format!("solve({})", joined(rows.iter().map(equation), ", "))
}

fn system(draw: &mut Draw, size: usize) -> String {
    let rows = match size {
        2 => {
            let largest = draw.by([3, 6, 6]);
            let row = |draw: &mut Draw| vec![draw.int(1..=largest), draw.nonzero(largest)];
            draw.until(|draw| vec![row(draw), row(draw)], |rows| rows[0][0] * rows[1][1] != rows[0][1] * rows[1][0])
        }
        _ => invertible(draw, size, draw.by([1, 3, 2])),
    };
    with_coefficients(draw, rows)
}

fn small_system(draw: &mut Draw) -> String {
    system(draw, draw.by([2, 2, 3]))
}

/// Some unknown has the coefficient 1.
fn with_unit(draw: &mut Draw) -> String {
    let [p, q, slope] = draw.distinct(5);
    if draw.level() > 1 {
        let rows = invertible(draw, draw.level(), 1);
        return with_coefficients(draw, rows);
    }
    let [a, b] = draw.until(|draw| [draw.int(1..=4), draw.nonzero(3)], |[a, b]| a + b * slope != 0);
    format!("solve(y = {}, {} = {})", (x() - p) * slope + q, x() * a + y() * b, a * p + b * q)
}

fn curves(draw: &mut Draw) -> String {
    let ([p, q], sign) = (draw.distinct(5), draw.sign());
    let circle = format!("x^2 + y^2 = {}", p * p + q * q);
    match draw.level() {
        1 => {
            let line = draw.linear(1..=3, 5);
            format!("solve(y = {}, y = {line})", with_roots(&[p, q]) + &line)
        }
        // A line of slope ±1 meets the circle again in whole numbers, touches it, or is moved clear of it.
        2 => {
            let right = if draw.is_special() { p.abs() + q.abs() + 4 } else { p + sign * q };
            format!("solve({circle}, {} = {right}) in R", x() + y() * sign)
        }
        _ if draw.one_in(2) => format!("solve({circle}, x*y = {})", p * q),
        _ => {
            let centre = draw.nonzero(4);
            format!(
                "solve({circle}, {} = {})",
                (x() - centre).power(2) + y().power(2) - centre * centre,
                p * p + q * q - 2 * p * centre
            )
        }
    }
}
