//! The reduced row echelon form, and the rank and kernel that it shows.

use algebra::linear::{self, Echelon};
use steps::solvers::matrices::Question;
use steps::textbook::polynomials::hermite as taught;
use steps::textbook::polynomials::matrices::GAUSS;
use steps::value::{Entries, Matrices};

use super::cases::{CASES, with_letters};
use super::forms::integers;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[CASES],
        methods: &[&GAUSS],
        examples: &[
            ("rank([[1, 2], [2, 4]])", "1"),
            ("rank([[1, 2], [3, 1]]) mod 5", "1"),
            ("rank([[1, a], [a, 1]], cases: true)", "a = -1: 1\na = 1: 1\notherwise: 2"),
        ],
        gives: Gives::Counts,
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "rank", "A", 1..=1, |call| with_letters(call, Question::Rank, &rank))
    },
    Builtin {
        settings: &[CASES],
        methods: &[&GAUSS],
        examples: &[("rref([[1, 2, 3], [4, 5, 6]])", "[[1, 0, -1], [0, 1, 2]]")],
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "rref", "A", 1..=1, |call| {
            with_letters(call, Question::Pivots, &|call| {
                let (matrices, form, _) = reduced(call)?;
                call.within_ring(matrices.write(form), message!("hint-hnf"))
            })
        })
    },
    Builtin {
        settings: &[CASES],
        methods: &[&GAUSS],
        examples: &[("kernel([[1, 2, 3], [4, 5, 6]])", "[[1, -2, 1]]"), ("kernel([[2, 3]]) in Z", "[[3, -2]]")],
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "kernel", "A", 1..=1, |call| with_letters(call, Question::Pivots, &kernel))
    },
];

/// The form of the first argument, and the columns of its pivots.
fn reduced<'a>(call: &mut Call<'a>) -> Result<(Matrices<'a>, Entries, Vec<usize>)> {
    let (matrices, entries) = call.typed_matrix()?;
    let (form, pivots) = match call.method(&[GAUSS])? {
        Some(reduce) => {
            let Echelon { rows, pivots } = reduce(&matrices.board, entries.functions(), &mut call.trace)?;
            (Entries::Functions(rows), pivots)
        }
        None => matrices.rref(&entries)?,
    };
    Ok((matrices, form, pivots))
}

pub fn echelon<'a>(call: &mut Call<'a>) -> Result<(EntryBoard<'a>, Echelon<Entry>)> {
    let (matrices, form, pivots) = reduced(call)?;
    Ok((matrices.board, Echelon { rows: form.functions(), pivots }))
}

fn rank(call: &mut Call) -> Result<Value> {
    if call.method(&[GAUSS])?.is_none() {
        let (matrices, entries) = call.typed_matrix()?;
        return matrices.rank(&entries).map(Value::from);
    }
    let rank = reduced(call)?.2.len();
    note!(call.trace, "rank-counts-pivots");
    Ok(rank.into())
}

fn kernel(call: &mut Call) -> Result<Value> {
    let (height, width) = call.matrix_size(0)?;
    call.context.check_length(width as f64 * (width as f64 - height as f64))?;
    if call.is_in_integers() {
        call.no_method()?;
        note!(call.trace, "kernel-by-hermite");
        return integer_kernel(call, linear::transpose(&integers(call)?)).map(Value::matrix);
    }
    let (matrices, entries) = call.typed_matrix()?;
    let domain = &matrices.board.ring.domain;
    if domain.is_residues()
        && call.word("method").is_none()
        && !matches!(entries, Entries::Functions(_))
        && !field::is_field(domain, call.context)?
        && kernel::defined(matrices.rank(&entries))?.is_none()
    {
        return residue_kernel(call, &matrices, &entries.functions());
    }
    let (board, echelon) = echelon(call)?;
    note!(call.trace, "kernel-from-free-columns");
    Ok(board.ring.matrix(&echelon.kernel(&board.ring)))
}

/// The Hermite basis of the whole combinations of these columns that are zero.
fn integer_kernel(call: &mut Call, columns: Matrix<Integer>) -> Result<Matrix<Integer>> {
    let (bar, rows) = (linear::width(&columns), linear::augmented(&Integers, &columns));
    let form = match call.trace.is_on() && taught::is_short::<Integers>(&columns, &mut call.trace) {
        true => taught::hermite(&Board::integers(call.context), rows, bar, &mut call.trace)?,
        false => linear::integer_hermite(rows, call.context)?,
    };
    Ok(form
        .into_iter()
        .filter(|row| row[..bar].iter().all(|entry| *entry == 0))
        .map(|mut row| row.split_off(bar))
        .collect())
}

/// Where zero divisors leave no basis: generators, from the kernel over Z of (A | m·I).
fn residue_kernel(call: &mut Call, matrices: &Matrices, rows: &[Vec<Entry>]) -> Result<Value> {
    let (ring, modulus) = (&matrices.board.ring, matrices.board.ring.domain.characteristic());
    let mut columns =
        linear::transpose(&linear::map(rows, |entry| entry.as_constant().map_or(0.into(), |n| Integers.typed(n))));
    columns.extend(linear::map(&linear::identity(&Integers, rows.len()), |unit| Integer::from(unit * &modulus)));
    note!(call.trace, "kernel-of-residues", modulus);
    let mut generators = linear::map(&integer_kernel(call, columns)?, |entry| ring.integer(entry));
    generators.iter_mut().for_each(|vector| vector.truncate(linear::width(rows)));
    generators.retain(|vector| vector.iter().any(|entry| !ring.is_zero(entry)));
    call.host.note(message!("kernel-generators"));
    Ok(ring.matrix(&generators))
}
