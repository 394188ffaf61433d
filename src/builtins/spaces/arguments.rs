//! Reading vectors and lists of them, and saying what their letters were taken to be.

use algebra::linear;
use steps::solvers::systems::note_exceptions;
use steps::textbook::spaces::VectorBoard;
use steps::value::{Entries, Matrices};

use crate::builtins::prelude::*;

/// A flat list, or a matrix of one row or one column.
pub fn vector(call: &Call, index: usize) -> Result<Vec<Value>> {
    let read = |value: &Value| {
        let items = value.as_list().filter(|_| !matches!(value.plain(), Value::Set(_)))?;
        let lone = |item: &Value| if let Some([only]) = item.as_list() { Some(only.clone()) } else { None };
        let column = || items.iter().map(lone).collect::<Option<Vec<_>>>();
        let row = if let [only] = items { only.as_list().map(<[_]>::to_vec) } else { None };
        let entries = row.or_else(column).unwrap_or_else(|| items.to_vec());
        entries.iter().all(|entry| entry.as_list().is_none()).then_some(entries)
    };
    call.read(index, message!("a-vector"), read)
}

/// A list of vectors of one length, which may be the rows of a matrix.
pub fn vectors(call: &Call, index: usize) -> Result<Matrix<Value>> {
    let wrong = |message| call.blame(index, Error::argument(message).with_hint(message!("hint-vectors-form")));
    let items = call.read(index, message!("a-list-of-vectors"), Value::as_list)?;
    let rows = items.iter().map(|item| item.as_list().map(<[_]>::to_vec)).collect::<Option<Matrix<_>>>();
    let rows = rows.ok_or_else(|| wrong(message!("item-not-vector")))?;
    same_length(&rows).map_err(|error| wrong(error.message()))?;
    Ok(rows)
}

/// One list of vectors, or a vector in each argument.
pub fn spread_vectors(call: &Call) -> Result<Matrix<Value>> {
    if call.arguments.len() == 1 {
        return vectors(call, 0);
    }
    let rows = (0..call.arguments.len()).map(|index| vector(call, index)).collect::<Result<Matrix<_>>>()?;
    same_length(&rows)?;
    Ok(rows)
}

pub fn same_length(vectors: &[Vec<Value>]) -> Result<()> {
    let first = linear::width(vectors);
    match vectors.iter().find(|vector| vector.len() != first) {
        Some(other) => Err(error!(Argument, "vector-lengths-differ", first, second = other.len())),
        None => Ok(()),
    }
}

/// The board that holds the rows, and the rows on it.
pub fn on_board<'a>(call: &Call<'a>, rows: &[Vec<Value>]) -> Result<(VectorBoard<'a>, Matrix<Entry>)> {
    let board = VectorBoard::new(&call.space(&rows.concat())?, call.context);
    let rows = board.read_rows(rows)?;
    Ok((board, rows))
}

/// The same for a matrix that the call has read.
pub fn of_typed<'a>((matrices, entries): (Matrices<'a>, Entries)) -> (VectorBoard<'a>, Matrix<Entry>) {
    (VectorBoard::new(&matrices.board.space, matrices.board.context), entries.functions())
}

/// Passes on a result or an error, after the note on what it assumed.
pub fn assuming<T>(call: &mut Call, board: &VectorBoard, outcome: Result<T>) -> Result<T> {
    note_exceptions(&mut call.job(), board.assumed.take());
    outcome
}
