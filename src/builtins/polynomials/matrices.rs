//! Matrices, as lists of rows.

use algebra::field::is_field;
use algebra::linear::{self, Echelon};
use steps::textbook::polynomials::hermite as taught;
use steps::textbook::polynomials::matrices as by_hand;
use steps::textbook::polynomials::matrices::GAUSS;
use steps::value::Equation;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&by_hand::DETERMINANTS],
        examples: &[("det([[1, 2], [3, 4]])", "-2"), ("det([[x, 1], [1, x]])", "x^2 - 1")],
        ..Builtin::new(Topic::Matrices, "det", "A", 1..=1, determinant)
    },
    Builtin {
        methods: &[&GAUSS],
        examples: &[("rank([[1, 2], [2, 4]])", "1"), ("rank([[1, 2], [3, 1]]) mod 5", "1")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Matrices, "rank", "A", 1..=1, rank)
    },
    Builtin {
        methods: &[&GAUSS],
        examples: &[("rref([[1, 2, 3], [4, 5, 6]])", "[[1, 0, -1], [0, 1, 2]]")],
        ..Builtin::new(Topic::Matrices, "rref", "A", 1..=1, |call| {
            let (board, echelon) = echelon(call)?;
            call.within_ring(board.ring.matrix(&echelon.rows), message!("hint-hnf"))
        })
    },
    Builtin {
        methods: &[&GAUSS],
        examples: &[("kernel([[1, 2, 3], [4, 5, 6]])", "[[1, -2, 1]]"), ("kernel([[2, 3]]) in Z", "[[3, -2]]")],
        ..Builtin::new(Topic::Matrices, "kernel", "A", 1..=1, kernel)
    },
    Builtin {
        examples: &[("transpose([[1, 2, 3], [4, 5, 6]])", "[[1, 4], [2, 5], [3, 6]]")],
        ..Builtin::new(Topic::Matrices, "transpose", "A", 1..=1, |call| {
            let columns = linear::transpose(&call.rows()?);
            note!(call.trace, "columns-become-rows");
            for (column, place) in columns.iter().zip(1..) {
                step!(call.trace, "R_{} = {}", place, ask(Value::list(column)); "the-column", place);
            }
            Ok(Value::list(columns.into_iter().map(Value::list)))
        })
    },
    Builtin {
        examples: &[("hnf([[2, 4], [3, 5]])", "[[1, 1], [0, 2]]"), ("hnf([[x, 1], [x^2, 0]])", "[[x, 1], [0, x]]")],
        ..Builtin::new(Topic::Matrices, "hnf", "A", 1..=1, hermite)
    },
];

/// The equations and the unknowns of `solve(A, b)`, if the call has that form.
pub fn linear_system(call: &Call) -> Result<Option<(Value, Value)>> {
    let is_entry = |entry: &Value| entry.as_number().is_some() || entry.space().is_some();
    let is_row = |row: &Value| row.as_list().is_some_and(|entries| !entries.is_empty() && entries.iter().all(is_entry));
    let [matrix, right] = call.arguments else { return Ok(None) };
    let (Some(matrix), Some(right)) =
        (matrix.as_list().filter(|rows| !rows.is_empty() && rows.iter().all(is_row)), right.as_list())
    else {
        return Ok(None);
    };
    let right: Vec<_> =
        right.iter().map(|entry| if let Some([only]) = entry.as_list() { only } else { entry }.clone()).collect();
    let entries: Vec<_> = matrix.iter().filter_map(Value::as_list).flatten().cloned().collect();
    // In `solve([[x + y, x - y]], [x, y])` the second list names the unknowns.
    let variables = call.space(&entries)?.variables;
    let names_unknown = |entry: &Value| entry.as_variable().is_some_and(|name| variables.contains(&name));
    if !right.iter().all(is_entry)
        || right.iter().all(names_unknown) && !right.is_empty()
        || call.setting("unknowns").is_some()
    {
        return Ok(None);
    }
    let rows = call.rows()?;
    if rows.len() != right.len() {
        let message = message!("right-side-length", rows = rows.len(), entries = right.len());
        return Err(call.blame(1, Error::argument(message)));
    }
    let space = call.space(&[&entries[..], &right].concat())?;
    let named =
        |stem: &str| (1..=linear::width(&rows)).map(|index| Symbol::new(&format!("{stem}{index}"))).collect::<Vec<_>>();
    let is_free = |names: &Vec<Symbol>| names.iter().all(|name| space.is_free(name));
    let names = ["x", "y", "z", "u"].into_iter().map(named).find(is_free);
    let names = names.ok_or_else(|| call.usage(message!("no-names-for-unknowns")))?;
    let unknowns = names.iter().map(|name| Value::from(name).mapped_into(&space.domain, call.context));
    let unknowns = unknowns.collect::<Result<Vec<_>>>()?;
    let equations = rows.iter().zip(&right).map(|(row, right)| {
        let terms = row.iter().zip(&unknowns).map(|(entry, unknown)| entry.multiply(unknown, call.context));
        let left = Value::sum(terms.collect::<Result<_>>()?, call.context)?;
        Ok(Equation { left, right: right.plain().clone(), modulus: None, is_test: false })
    });
    Ok(Some((Value::list(equations.collect::<Result<Vec<_>>>()?), Value::list(unknowns))))
}

fn matrix<'a>(call: &Call<'a>) -> Result<(EntryBoard<'a>, Matrix<Entry>)> {
    let rows = call.rows()?;
    let board = Board::entries(&call.space(&rows.concat()).map_err(|error| call.blame(0, error))?, call.context);
    let entries = rows.iter().map(|row| board.ring.entries(row)).collect::<Result<_>>()?;
    Ok((board, entries))
}

fn square<'a>(call: &Call<'a>) -> Result<(EntryBoard<'a>, Matrix<Entry>)> {
    let (board, rows) = matrix(call)?;
    if rows.len() != linear::width(&rows) {
        let message = message!(
            "needs-square-matrix",
            function = call.builtin.name,
            rows = rows.len(),
            columns = linear::width(&rows)
        );
        return Err(call.blame(0, Error::argument(message)));
    }
    Ok((board, rows))
}

fn constants(rows: &[Vec<Entry>]) -> Option<Matrix<Scalar>> {
    rows.iter().map(|row| Entry::constants(row)).collect()
}

fn entries(rows: Matrix<Scalar>) -> Matrix<Entry> {
    rows.into_iter().map(|row| row.into_iter().map(Entry::Constant).collect()).collect()
}

fn determinant(call: &mut Call) -> Result<Value> {
    let (board, rows) = square(call)?;
    Ok(board.ring.value(&match (call.method(&by_hand::determinant_methods(&board, &rows)?)?, constants(&rows)) {
        (Some(method), _) => method(&board, &rows, &mut call.trace)?,
        (None, Some(rows)) => Entry::Constant(domain::matrix::determinant(&board.ring.domain, &rows, call.context)?),
        (None, None) => linear::determinant(&board.ring, &rows, call.context)?,
    }))
}

pub fn trace(call: &mut Call) -> Result<Value> {
    let (board, rows) = square(call)?;
    let sum = rows.iter().zip(0..).try_fold(board.ring.zero(), |sum, (row, index)| board.add(&sum, &row[index]))?;
    let diagonal = || series(&Vec::from_iter(0..rows.len()), " + ", |&index| board.show(&rows[index][index]));
    step!(call.trace, "{} = {}", diagonal(), board.ask(&sum); "sum-of-diagonal");
    Ok(board.show(&sum))
}

fn echelon<'a>(call: &mut Call<'a>) -> Result<(EntryBoard<'a>, Echelon<Entry>)> {
    let (board, rows) = matrix(call)?;
    let echelon = match (call.method(&[GAUSS])?, constants(&rows)) {
        (Some(reduce), _) => reduce(&board, rows, &mut call.trace)?,
        (None, Some(rows)) => {
            let Echelon { rows, pivots } = domain::matrix::rref(&board.ring.domain, rows, call.context)?;
            Echelon { rows: entries(rows), pivots }
        }
        (None, None) => linear::rref(&board.ring, rows, call.context)?,
    };
    Ok((board, echelon))
}

fn rank(call: &mut Call) -> Result<Value> {
    let (board, rows) = matrix(call)?;
    if let (None, Some(rows)) = (call.method(&[GAUSS])?, constants(&rows)) {
        return domain::matrix::rank(&board.ring.domain, rows, call.context).map(Value::from);
    }
    let rank = echelon(call)?.1.pivots.len();
    note!(call.trace, "rank-counts-pivots");
    Ok(rank.into())
}

fn kernel(call: &mut Call) -> Result<Value> {
    let width = linear::width(&call.rows()?) as f64;
    call.context.check_length(width * (width - call.list(0)?.len() as f64))?;
    if call.is_in_integers() {
        call.no_method()?;
        let columns = linear::transpose(&integers(call)?);
        note!(call.trace, "kernel-by-hermite");
        if call.trace.is_on() && taught::is_short::<Integers>(&columns, &mut call.trace) {
            let (bar, rows) = (linear::width(&columns), linear::augmented(&Integers, &columns));
            let form = taught::hermite(&Board::integers(call.context), rows, bar, &mut call.trace)?;
            let basis = form.iter().filter(|row| row[..bar].iter().all(|entry| *entry == 0));
            return Ok(Value::list(basis.map(|row| Value::list(&row[bar..]))));
        }
        let hermite = linear::hnf(&Integers, &columns, call.context)?;
        return Ok(Value::list(hermite.transform.into_iter().skip(hermite.pivots.len()).map(Value::list)));
    }
    let (board, echelon) = echelon(call)?;
    note!(call.trace, "kernel-from-free-columns");
    Ok(board.ring.matrix(&echelon.kernel(&board.ring)))
}

pub fn inverse(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 1 {
        return Err(call.usage(message!("matrix-with-modulus")).with_hint(message!("hint-inverse-modulo")));
    }
    let (board, rows) = square(call)?;
    let inverse = match (call.method(&by_hand::inverse_methods(rows.len()))?, constants(&rows)) {
        (Some(invert), _) => invert(&board, &rows, &mut call.trace)?,
        (None, Some(rows)) => domain::matrix::inverse(&board.ring.domain, &rows, call.context)?.map(entries),
        (None, None) => linear::inverse_by_adjugate(&board.ring, &rows, call.context)?,
    };
    let over_field = is_field(&board.ring.domain, call.context)?;
    let inverse = inverse.ok_or_else(|| error!(Undefined, "singular-matrix", over_field))?;
    call.within_ring(board.ring.matrix(&inverse), message!("hint-unimodular"))
}

fn integers(call: &Call) -> Result<Matrix<rug::Integer>> {
    let (board, rows) = matrix(call)?;
    let rows = constants(&rows)
        .filter(|rows| board.ring.domain == Domain::Rationals && rows.iter().flatten().all(Scalar::is_integer));
    let rows =
        rows.ok_or_else(|| call.blame(0, call.usage(message!("needs-integer-entries", function = call.builtin.name))))?;
    Ok(rows.iter().map(|row| row.iter().map(|entry| Integers.typed(entry)).collect()).collect())
}

fn hermite(call: &mut Call) -> Result<Value> {
    fn form<R: Measured>(board: &Board<R>, rows: Matrix<R::Element>, trace: &mut Trace) -> Result<Value> {
        let (height, width) = (rows.len(), linear::width(&rows));
        let mut form = match trace.is_on() && taught::is_short::<R>(&rows, trace) {
            true => taught::hermite(board, rows, width, trace)?,
            false => linear::hermite_basis(&board.ring, rows, board.context)?.into_iter().map(|(_, row)| row).collect(),
        };
        form.resize(height, vec![board.ring.zero(); width]);
        Ok(Value::list(form.iter().map(|row| Value::list(row.iter().map(|entry| board.show(entry))))))
    }
    let rows = call.rows()?;
    let space = call.space(&rows.concat())?;
    if space.variables.is_empty() && space.domain == Domain::Rationals {
        return form(&Board::integers(call.context), integers(call)?, &mut call.trace);
    }
    let (space, entries) = call.univariate(&rows.concat())?;
    let mut entries = entries.into_iter();
    let rows = rows.iter().map(|row| entries.by_ref().take(row.len()).collect()).collect();
    form(&Board::dense(&space, call.context), rows, &mut call.trace)
}
