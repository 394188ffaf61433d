//! Lines that hold matrices: row equivalence, and answers that are right in more than one way.

use algebra::linear;

use super::{Checked, Link, Mark, Setting, Verdict};
use crate::prelude::*;
use crate::school::all_of;
use crate::textbook::spaces::VectorBoard;
use crate::textbook::spaces::spans::Spans;

/// In what a list of vectors or of matrices may differ from the key.
#[derive(Clone, Debug)]
pub enum MatrixFreedom {
    /// Any basis of the same space.
    Basis,
    /// Each vector times any factor but 0.
    Lengths,
    /// Any (P, B) with A·P = P·B for this A, and Jordan blocks in any order.
    Similarity(Value),
    /// Any (P, L, U) with P·A = L·U for this A. P may be left out where it is the identity.
    Triangles(Value),
}

/// The rows of a list of lists of one length.
fn rows_of(value: &Value) -> Option<Matrix<Value>> {
    let rows: Matrix<_> = value.as_list()?.iter().map(|row| row.as_list().map(<[_]>::to_vec)).collect::<Option<_>>()?;
    let is_row = |row: &Vec<Value>| row.len() == rows[0].len() && row.iter().all(|entry| entry.as_list().is_none());
    rows.iter().all(is_row).then_some(rows)
}

/// Whether it is a matrix, entry by entry.
pub(super) fn is_written(tree: &Tree) -> bool {
    let rows = super::answers::items(tree).unwrap_or_default();
    !rows.is_empty() && rows.iter().all(|row| super::answers::items(row).is_some())
}

/// Where two matrices first differ, which says more than to show both.
pub(super) fn difference(left: &Value, right: &Value, context: &Context) -> Result<Option<Line>> {
    let Some((left, right)) = rows_of(left).zip(rows_of(right)) else { return Ok(None) };
    let [first, second] = [&left, &right].map(|rows| (rows.len(), linear::width(rows)));
    if first != second {
        let [first, second] = [first, second].map(|(height, width)| formula!("{} × {}", height, width));
        return Ok(Some(words!("check-matrix-sizes", first, second)));
    }
    for (row, column) in (0..first.0).flat_map(|row| (0..first.1).map(move |column| (row, column))) {
        let (first, second) = (&left[row][column], &right[row][column]);
        if !first.equals(second, context)? {
            return Ok(Some(words!("check-entry-differs", row = row + 1, column = column + 1, first, second)));
        }
    }
    Ok(None)
}

fn size(rows: &[Vec<Entry>]) -> [usize; 2] {
    [rows.len(), linear::width(rows)]
}

/// Whether `test(row, column, entry)` holds throughout.
fn everywhere(rows: &[Vec<Entry>], test: impl Fn(usize, usize, &Entry) -> bool) -> bool {
    rows.iter().enumerate().all(|(i, row)| row.iter().enumerate().all(|(j, entry)| test(i, j, entry)))
}

impl<'a> Setting<'a> {
    /// Whether its value is a list, which makes `~` the sign of row equivalence.
    pub fn is_list(&self, tree: &Tree) -> bool {
        let holds_list = tree.any(&mut |part| part.as_leaf().is_some_and(|leaf| leaf.as_list().is_some()));
        holds_list && tree.value(self.context).ok().is_none_or(|value| value.as_list().is_some())
    }

    /// Matrices in their common ring.
    fn on_board(&self, all: &[Matrix<Value>], domain: &Domain) -> Result<(VectorBoard<'a>, Vec<Matrix<Entry>>)> {
        let board = VectorBoard::holding(domain, all.iter().flatten().flatten(), self.context)?;
        let all = all.iter().map(|rows| board.read_rows(rows)).collect::<Result<_>>()?;
        Ok((board, all))
    }

    fn spans<'b>(&self, board: &'b VectorBoard, all: &[Matrix<Value>]) -> Result<Spans<'b>> {
        let is_whole = all.iter().flatten().flatten().all(|entry| entry.as_integer().is_some());
        Spans::new(board, is_whole && board.ring.domain.is_numeric() && self.is_in(&Structure::Integers))
    }

    pub(super) fn row_equivalence(&self, link: &Link) -> Result<Checked> {
        let values = self.sides(link)?.iter().map(rows_of).collect::<Option<Vec<_>>>();
        let values = values.ok_or_else(|| error!(Argument, "check-rows-need-matrices"))?;
        let (board, all) = self.on_board(&values, &self.domain_of(link)?)?;
        let (spans, before, after) = (self.spans(&board, &values)?, &all[0], &all[1]);
        let wrong = |remark| Ok(Checked::of(Verdict::Wrong, [remark]));
        if linear::width(before) != linear::width(after) {
            return wrong(words!("check-columns-differ", before = linear::width(before), after = linear::width(after)));
        }
        if let Some(row) = spans.first_outside(after, before)? {
            return wrong(words!("check-row-not-combination", row = row + 1));
        }
        if let Some(row) = spans.first_outside(before, after)? {
            return wrong(words!("check-row-lost", row = row + 1));
        }
        let mut remarks = Vec::from_iter((before.len() != after.len()).then(|| words!("check-row-count-changed")));
        let conditions = board.conditions_of_equivalence(before, after)?;
        let conditions = Vec::from_iter(conditions.into_iter().map(|factor| formula!("{} ≠ 0", factor)));
        remarks.extend((!conditions.is_empty()).then(|| words!("check-where", conditions = all_of(conditions))));
        Ok(Checked::of(Verdict::Right, remarks))
    }
}

impl MatrixFreedom {
    /// `trees` are the items of the answer, or the one list of them.
    pub(super) fn mark(&self, trees: &[Tree], key: &Value, domain: &Domain, setting: Setting) -> Result<Mark> {
        let values = trees.iter().map(|tree| setting.value(tree, domain)).collect::<Result<Vec<_>>>()?;
        let is_one_vector = |only: &Value| only.as_slice().first().is_some_and(|entry| entry.as_list().is_none());
        let given = match &*values {
            [only] if !is_one_vector(only) => only.clone(),
            _ => Value::list(values),
        };
        let all: Vec<_> = match self {
            Self::Basis | Self::Lengths => vec![key, &given],
            Self::Similarity(matrix) => {
                [matrix].into_iter().chain(key.as_slice().last()).chain(given.as_slice()).collect()
            }
            Self::Triangles(matrix) => [matrix].into_iter().chain(given.as_slice()).collect(),
        };
        let Some(all) = all.into_iter().map(rows_of).collect::<Option<Vec<_>>>() else { return Ok(Mark::Wrong(None)) };
        let (board, entries) = setting.on_board(&all, domain)?;
        let spans = setting.spans(&board, &all)?;
        let is_right = match (self, &*entries) {
            (Self::Basis, [key, own]) => size(key) == size(own) && spans.are_equal(key, own)?,
            (Self::Lengths, [key, own]) => {
                let mut pairs = key.chunks(1).zip(own.chunks(1));
                pairs.try_fold(size(key) == size(own), |all, (a, b)| Result::Ok(all && spans.are_equal(a, b)?))?
            }
            (Self::Similarity(_), [matrix, key, basis, form]) => {
                [basis, form].iter().all(|part| size(part) == size(matrix))
                    && (form == key || is_jordan_form(&board, key) && is_jordan_form(&board, form))
                    && board.times(matrix, basis)? == board.times(basis, form)?
                    && Spans::new(&board, false)?.is_independent(basis, &mut Trace::off())?
            }
            (Self::Triangles(_), [matrix, lower, upper]) => are_triangles(&board, matrix, lower, upper)?,
            (Self::Triangles(_), [matrix, permutation, lower, upper]) => {
                let units = linear::identity(&board.ring, matrix.len());
                permutation.len() == units.len()
                    && units.iter().all(|unit| permutation.contains(unit))
                    && are_triangles(&board, &board.times(permutation, matrix)?, lower, upper)?
            }
            _ => false,
        };
        // To say how it differs from the key would mislead.
        Ok(if is_right { Mark::Right { is_reduced: true } } else { Mark::Wrong(None) })
    }
}

fn is_jordan_form(board: &VectorBoard, rows: &[Vec<Entry>]) -> bool {
    let joins_block =
        |i: usize, j: usize, entry: &Entry| j == i + 1 && board.ring.is_one(entry) && rows[i][i] == rows[j][j];
    everywhere(rows, |i, j, entry| i == j || board.ring.is_zero(entry) || joins_block(i, j, entry))
}

fn are_triangles(
    board: &VectorBoard,
    product: &[Vec<Entry>],
    lower: &[Vec<Entry>],
    upper: &[Vec<Entry>],
) -> Result<bool> {
    let ring = &board.ring;
    Ok(size(lower) == [product.len(); 2]
        && size(upper) == size(product)
        && everywhere(lower, |i, j, entry| if i == j { ring.is_one(entry) } else { j < i || ring.is_zero(entry) })
        && everywhere(upper, |i, j, entry| j >= i || ring.is_zero(entry))
        && board.times(lower, upper)? == product)
}
