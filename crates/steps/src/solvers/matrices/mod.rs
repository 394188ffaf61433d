//! Matrices: systems read off an echelon form, and the values of a letter at which elimination goes another way.

mod special;

use algebra::linear::{self, Echelon};
pub use special::{Question, Special, note_assumptions, special_values};

use super::no_solution;
use super::systems::{linear_row, solution};
use crate::prelude::*;

/// From the reduced form of an augmented matrix. A free unknown stands for itself.
pub fn solutions(board: &EntryBoard, echelon: &Echelon<Entry>, unknowns: &[Symbol]) -> Result<Value> {
    let (count, context) = (unknowns.len(), board.context);
    if echelon.pivots.last() == Some(&count) {
        return Ok(no_solution());
    }
    let free = |name: &Symbol| Value::from(name).mapped_into(&board.ring.domain, context);
    let mut values = unknowns.iter().map(free).collect::<Result<Vec<_>>>()?;
    for (row, &pivot) in echelon.rows.iter().zip(&echelon.pivots) {
        context.poll()?;
        let moving = (pivot + 1..count).filter(|&column| !board.ring.is_zero(&row[column]));
        let terms =
            moving.map(|column| board.show(&board.ring.negate(&row[column])).multiply(&values[column], context));
        values[pivot] = Value::sum(terms.chain([Ok(board.show(&row[count]))]).collect::<Result<_>>()?, context)?;
    }
    let space = Space::new(board.ring.domain.clone(), unknowns);
    Ok(Solutions::Listed(vec![solution(&space, values, echelon.pivots.len() < count)]).into())
}

/// The X with A·X = B, from the reduced form of (A | B), where A has so many columns.
pub fn matrix_solution(board: &EntryBoard, echelon: &Echelon<Entry>, columns: usize) -> Result<Value> {
    let rank = echelon.pivots.partition_point(|&pivot| pivot < columns);
    if rank < echelon.pivots.len() {
        return Ok(no_solution());
    }
    if rank < columns {
        return Err(error!(Undefined, "many-matrices-solve", rank, columns));
    }
    Ok(board
        .ring
        .matrix(&linear::columns(&echelon.rows[..rank], &Vec::from_iter(columns..linear::width(&echelon.rows)))))
}

/// The augmented matrix of equations in the first variables of the space, if they are linear in those.
pub fn augmented(equations: &[[Value; 2]], space: &Space, unknowns: usize, context: &Context) -> Result<Option<Value>> {
    let (board, mut rows) = (Board::entries(space, context), Vec::new());
    for [left, right] in equations {
        let [above, below] = left.subtract(right, context)?.mapped_into(&space.domain, context)?.fraction_parts();
        let divides_by_unknown =
            below.space().is_some_and(|own| space.variables[..unknowns].iter().any(|name| own.index(name).is_some()));
        let row = linear_row(&board, space, unknowns, &*space.embed(&above, context)?)?;
        let Some(row) = row.filter(|_| !divides_by_unknown) else { return Ok(None) };
        rows.push(board.scaled(&row, &board.reciprocal(&board.ring.entry(&below)?)?)?);
    }
    Ok(Some(board.ring.matrix(&rows)))
}
