//! Matrices as grids: on a terminal, and in LaTeX.

use algebra::domain::Domain;
use unicode_width::UnicodeWidthStr;

use super::ring::rings_shown;
use super::{Notation, Printer};
use crate::value::Value;

/// amsmath gives a `pmatrix` no more columns.
const MOST_PMATRIX_COLUMNS: usize = 10;
/// TeX cannot break a matrix, so a larger one stays a list, which it can.
const MOST_TYPESET_SIZE: usize = 24;
/// The width of a terminal that does not tell.
const USUAL_WIDTH: usize = 100;

impl Printer<'_> {
    /// `None` unless the notation is LaTeX and the list is a matrix that fits a page.
    pub(super) fn typeset_matrix(&self, list: &Value) -> Option<String> {
        let (rows, columns) = (self.notation == Notation::Latex).then(|| grid_size(list))??;
        (rows.max(columns) <= MOST_TYPESET_SIZE).then_some(())?;
        let rows: Vec<_> = self.cells(list).iter().map(|row| row.join(" & ")).collect();
        Some(match (rows.join(" \\\\ "), columns <= MOST_PMATRIX_COLUMNS) {
            (body, true) => format!("\\begin{{pmatrix}} {body} \\end{{pmatrix}}"),
            (body, false) => {
                format!("\\left(\\begin{{array}}{{{}}} {body} \\end{{array}}\\right)", "c".repeat(columns))
            }
        })
    }

    fn cells(&self, matrix: &Value) -> Vec<Vec<String>> {
        matrix.rows().into_iter().map(|row| row.iter().map(|entry| self.value(entry).text).collect()).collect()
    }

    /// Lines of one width.
    fn grid(&self, matrix: &Value) -> Vec<String> {
        let cells = self.cells(matrix);
        let width = |column: usize| cells.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let widths: Vec<_> = (0..cells[0].len()).map(width).collect();
        // An entry with spaces in it needs more between it and the next.
        let gap = if cells.iter().flatten().any(|cell| cell.contains(' ')) { "   " } else { "  " };
        let line = |(index, row): (usize, &Vec<String>)| {
            let (left, right) = match (index == 0, index + 1 == cells.len()) {
                (true, true) => ('[', ']'),
                (true, false) => ('⎡', '⎤'),
                (false, true) => ('⎣', '⎦'),
                (false, false) => ('⎢', '⎥'),
            };
            let row: Vec<_> =
                row.iter().zip(&widths).map(|(cell, width)| " ".repeat(width - cell.width()) + cell).collect();
            format!("{left} {} {right}", row.join(gap))
        };
        cells.iter().enumerate().map(line).collect()
    }
}

/// A list of tuples, such as points, is no grid.
fn grid_size(value: &Value) -> Option<(usize, usize)> {
    let Value::List(rows) = value else { return None };
    rows.iter().all(|row| matches!(row, Value::List(_))).then(|| value.matrix_size())?
}

/// A matrix of several rows, or a tuple of matrices side by side, if that fits the terminal.
pub fn grid_lines(value: &Value, ring_in_use: &Domain, width: Option<usize>) -> Option<Vec<String>> {
    let matrices = if let Value::Tuple(items) = value { &items[..] } else { std::slice::from_ref(value) };
    let sizes = matrices.iter().map(grid_size).collect::<Option<Vec<_>>>()?;
    let (height, room) =
        (sizes.iter().map(|size| size.0).max().filter(|&rows| rows > 1)?, width.unwrap_or(USUAL_WIDTH));
    let (printer, rings) = (Printer::new(Notation::Unicode), rings_shown(value));
    (rings.len() <= 1 && sizes.iter().all(|size| 3 * size.1 <= room)).then_some(())?;
    let mut lines = vec![String::new(); height];
    for (place, grid) in matrices.iter().map(|matrix| printer.grid(matrix)).enumerate() {
        let blank = " ".repeat(grid[0].width());
        for (index, line) in lines.iter_mut().enumerate() {
            *line += if place == 0 {
                ""
            } else if index + 1 == height {
                ",  "
            } else {
                "   "
            };
            *line += (index + grid.len()).checked_sub(height).map_or(&blank, |row| &grid[row]);
        }
    }
    lines.iter_mut().for_each(|line| line.truncate(line.trim_end().len()));
    lines[height - 1].extend(rings.iter().filter(|ring| *ring != ring_in_use).map(|ring| printer.suffix(ring)));
    lines.iter().all(|line| line.width() <= room).then_some(lines)
}
