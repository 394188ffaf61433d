//! Tables of text, aligned and fitted to a width.

use unicode_width::UnicodeWidthStr;

use super::{LinePrinter, Notation};
use crate::trace::{Alignment, Row, Table};

/// A column is not wrapped to less than this; the table is cut into blocks of columns instead.
const NARROWEST_WRAPPED: usize = 16;

enum GridRow {
    Cells(Vec<String>),
    Rule(usize),
    Remark(String),
}

pub struct Grid {
    rows: Vec<GridRow>,
    alignments: Vec<Alignment>,
    bars: Vec<usize>,
    gap: usize,
    /// Stands over each block of columns after the first.
    continuation: String,
}

/// Breaks at spaces, and inside a word only where it is wider than a line.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    if text.width() <= width {
        return vec![text.to_owned()];
    }
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in text.split(' ') {
        if !line.is_empty() && line.width() + 1 + word.width() > width {
            lines.push(std::mem::take(&mut line));
        }
        line += if line.is_empty() { "" } else { " " };
        let letters: Vec<char> = word.chars().collect();
        for (index, part) in letters.chunks(width.max(1)).enumerate() {
            if index > 0 {
                lines.push(std::mem::take(&mut line));
            }
            line.extend(part);
        }
    }
    lines.push(line);
    lines
}

impl Grid {
    pub fn of_table(table: &Table, printer: &LinePrinter) -> Self {
        let cells =
            |lines: &[crate::trace::Line]| GridRow::Cells(lines.iter().map(|line| printer.line(line)).collect());
        let mut rows =
            if table.headers.is_empty() { Vec::new() } else { vec![cells(&table.headers), GridRow::Rule(0)] };
        rows.extend(table.rows.iter().map(|row| match row {
            Row::Cells(lines) => cells(lines),
            Row::Rule(column) => GridRow::Rule(*column),
            Row::Omitted(count) => {
                GridRow::Remark(format!("({})", printer.language.text(&message!("rows-omitted", count))))
            }
        }));
        let alignments = (0..table.columns()).map(|column| table.alignment(column)).collect();
        let continuation = printer.language.phrase(key!("table-continued"));
        Self { rows, alignments, continuation, bars: table.bars.clone(), gap: if table.tight { 1 } else { 3 } }
    }

    pub fn with_row_labels(header: Vec<String>, rows: Vec<Vec<String>>) -> Self {
        let alignments = vec![Alignment::Right; header.len()];
        let rows = [GridRow::Cells(header), GridRow::Rule(0)].into_iter().chain(rows.into_iter().map(GridRow::Cells));
        Self { rows: rows.collect(), alignments, bars: vec![1], gap: 2, continuation: String::new() }
    }

    fn gap_before(&self, column: usize) -> usize {
        if self.bars.contains(&column) { 3 } else { self.gap }
    }

    pub fn lines(&self, notation: Notation, width: Option<usize>) -> Vec<String> {
        self.lines_by_row(notation, width).into_iter().flatten().collect()
    }

    /// The lines of each row. A table cut into blocks of columns comes as one piece.
    pub fn lines_by_row(&self, notation: Notation, width: Option<usize>) -> Vec<Vec<String>> {
        let mut widths = vec![0; self.alignments.len()];
        for row in &self.rows {
            if let GridRow::Cells(cells) = row {
                widths.iter_mut().zip(cells).for_each(|(width, cell)| *width = cell.width().max(*width));
            }
        }
        let span = |widths: &[usize], first: usize, end: usize| {
            widths[first..end].iter().sum::<usize>()
                + (first + 1..end).map(|column| self.gap_before(column)).sum::<usize>()
        };
        let (columns, room) = (widths.len(), width.unwrap_or(usize::MAX));
        let capped = |cap: usize| widths.iter().map(|&width| width.min(cap)).collect::<Vec<_>>();
        let widest = widths.iter().copied().max().unwrap_or(0).clamp(NARROWEST_WRAPPED, room.max(NARROWEST_WRAPPED));
        if let Some(widths) =
            (NARROWEST_WRAPPED..=widest).rev().map(capped).find(|widths| span(widths, 0, columns) <= room)
        {
            return self.rows.iter().map(|row| self.row(row, 0..columns, &widths, notation)).collect();
        }
        let (widths, mut lines, mut first) = (capped(room), Vec::new(), 0);
        while first < columns {
            let end =
                (first + 2..=columns).take_while(|&end| span(&widths, first, end) <= room).last().unwrap_or(first + 1);
            lines.extend((first > 0).then(|| self.continuation.clone()));
            lines.extend(self.rows.iter().flat_map(|row| self.row(row, first..end, &widths, notation)));
            first = end;
        }
        vec![lines]
    }

    fn row(&self, row: &GridRow, columns: std::ops::Range<usize>, widths: &[usize], notation: Notation) -> Vec<String> {
        let [dash, bar, cross] =
            if notation == Notation::Unicode { ["─", " │ ", "─┼─"] } else { ["-", " | ", "-+-"] };
        let draw = |cell: &dyn Fn(usize) -> String, ruled_from: usize| {
            let parts = columns.clone().map(|column| {
                let gap = match (column == columns.start, self.bars.contains(&column)) {
                    (true, _) => String::new(),
                    (_, true) => (if column > ruled_from { cross } else { bar }).to_owned(),
                    (_, false) => (if column > ruled_from { dash } else { " " }).repeat(self.gap),
                };
                gap + &cell(column)
            });
            parts.collect::<String>().trim_end().to_owned()
        };
        match row {
            GridRow::Remark(text) => vec![text.clone()],
            GridRow::Rule(from) => {
                vec![draw(&|column| (if column < *from { " " } else { dash }).repeat(widths[column]), *from)]
            }
            GridRow::Cells(cells) => {
                let wrapped: Vec<_> = cells.iter().zip(widths).map(|(cell, &width)| wrap(cell, width)).collect();
                let height = columns.clone().filter_map(|column| wrapped.get(column)).map(Vec::len).max().unwrap_or(1);
                let cell = |column: usize, line: usize| {
                    let text = wrapped.get(column).and_then(|lines| lines.get(line)).map_or("", String::as_str);
                    let padding = " ".repeat(widths[column].saturating_sub(text.width()));
                    if self.alignments[column] == Alignment::Left { format!("{text}{padding}") } else { padding + text }
                };
                (0..height).map(|line| draw(&|column| cell(column, line), usize::MAX)).collect()
            }
        }
    }
}
