//! Tables of text, aligned and fitted to a width.

use unicode_width::UnicodeWidthStr;

use super::{LinePrinter, Notation};
use crate::trace::{Alignment, Row, Table};

/// A column is not wrapped to less than this; the table is cut into blocks of columns instead.
const NARROWEST_WRAPPED: usize = 16;
/// Before a table is cut, its columns move this close.
const NARROWEST_GAP: usize = 2;

#[derive(Clone)]
enum GridRow {
    Cells(Vec<String>),
    Rule(usize),
    /// It stands for this many rows.
    Remark(String, usize),
}

#[derive(Clone)]
pub struct Grid {
    rows: Vec<GridRow>,
    alignments: Vec<Alignment>,
    bars: Vec<usize>,
    gap: usize,
    /// Stands over each block of columns after the first.
    continuation: String,
    /// The first column names the rows, and so stands in each block.
    has_labels: bool,
}

/// The words, with each sign and `(mod` kept before what follows it: a line that starts with a sign is seen to go on.
fn unbroken(text: &str, width: usize) -> Vec<String> {
    let (mut words, mut is_open) = (Vec::<String>::new(), false);
    for word in text.split(' ') {
        match words.last_mut().filter(|last| is_open && last.width() + 1 + word.width() <= width) {
            Some(last) => *last += &format!(" {word}"),
            None => words.push(word.to_owned()),
        }
        is_open = matches!(word, "+" | "-" | "=" | "≡" | "(mod");
    }
    words
}

/// Breaks at spaces, and inside a word only where it is wider than a line.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    if text.width() <= width {
        return vec![text.to_owned()];
    }
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in unbroken(text, width) {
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
                GridRow::Remark(format!("({})", printer.language.text(&message!("rows-omitted", count))), *count)
            }
        }));
        let alignments = (0..table.columns()).map(|column| table.alignment(column)).collect();
        let continuation = printer.language.phrase(key!("table-continued"));
        let gap = if table.tight { 1 } else { 3 };
        Self { rows, alignments, continuation, bars: table.bars.clone(), gap, has_labels: !table.is_matrix }
    }

    pub fn with_row_labels(header: Vec<String>, rows: Vec<Vec<String>>) -> Self {
        let alignments = vec![Alignment::Right; header.len()];
        let rows = [GridRow::Cells(header), GridRow::Rule(0)].into_iter().chain(rows.into_iter().map(GridRow::Cells));
        Self { rows: rows.collect(), alignments, bars: vec![1], gap: 2, continuation: String::new(), has_labels: true }
    }

    /// Whether a bar stands between two neighbours on the page. That after the labels does in each block.
    fn has_bar(&self, pair: &[usize]) -> bool {
        self.bars.iter().any(|&bar| pair[0] < bar && bar <= pair[1])
    }

    fn span(&self, columns: &[usize], widths: &[usize]) -> usize {
        let gaps = columns.windows(2).map(|pair| if self.has_bar(pair) { 3 } else { self.gap });
        columns.iter().map(|&column| widths[column]).chain(gaps).sum()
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
        let (all, room) = (Vec::from_iter(0..widths.len()), width.unwrap_or(usize::MAX));
        let capped = |cap: usize| widths.iter().map(|&width| width.min(cap)).collect::<Vec<_>>();
        let widest = widths.iter().copied().max().unwrap_or(0).clamp(NARROWEST_WRAPPED, room.max(NARROWEST_WRAPPED));
        match (NARROWEST_WRAPPED..=widest).rev().map(capped).find(|widths| self.span(&all, widths) <= room) {
            Some(widths) => self.rows.iter().map(|row| self.row(row, &all, &widths, notation)).collect(),
            None if self.gap > NARROWEST_GAP => {
                Self { gap: NARROWEST_GAP, ..self.clone() }.lines_by_row(notation, width)
            }
            None => vec![self.in_blocks(widths, room, notation)],
        }
    }

    /// As many columns at a time as fit, after the labels or else the numbers of the rows.
    fn in_blocks(&self, mut widths: Vec<usize>, room: usize, notation: Notation) -> Vec<String> {
        if !self.has_labels {
            let (numbered, width) = self.numbered();
            widths.insert(0, width);
            return numbered.in_blocks(widths, room, notation);
        }
        widths[0] = widths[0].min(room / 2).max(1);
        let rest = room.saturating_sub(widths[0] + 3).max(1);
        widths[1..].iter_mut().for_each(|width| *width = rest.min(*width));
        let mut blocks = vec![vec![0]];
        for column in 1..widths.len() {
            let block = blocks.last_mut().expect("there is a first block");
            block.push(column);
            if block.len() > 2 && self.span(block, &widths) > room {
                block.pop();
                blocks.push(vec![0, column]);
            }
        }
        let lines = |block: &Vec<usize>| {
            self.rows.iter().flat_map(|row| self.row(row, block, &widths, notation)).collect::<Vec<_>>()
        };
        blocks.iter().map(lines).collect::<Vec<_>>().join(&self.continuation)
    }

    /// The matrix with R1, R2, … before its rows, and the width of those.
    fn numbered(&self) -> (Self, usize) {
        let headers = usize::from(matches!(self.rows.get(1), Some(GridRow::Rule(0))));
        let mut count = 0;
        let rows = self.rows.iter().enumerate().map(|(index, row)| match row {
            GridRow::Cells(cells) => {
                count += usize::from(index >= headers);
                let label = if index < headers { String::new() } else { format!("R{count}") };
                GridRow::Cells([&[label], &cells[..]].concat())
            }
            GridRow::Rule(from) => GridRow::Rule(if *from == 0 { 0 } else { from + 1 }),
            GridRow::Remark(text, omitted) => {
                count += omitted;
                GridRow::Remark(text.clone(), *omitted)
            }
        });
        let grid = Self {
            rows: rows.collect(),
            alignments: [&[Alignment::Left], &self.alignments[..]].concat(),
            bars: [0].iter().chain(&self.bars).map(|bar| bar + 1).collect(),
            gap: self.gap,
            continuation: self.continuation.clone(),
            has_labels: true,
        };
        (grid, 1 + count.to_string().len())
    }

    fn row(&self, row: &GridRow, columns: &[usize], widths: &[usize], notation: Notation) -> Vec<String> {
        let [dash, bar, cross] =
            if notation == Notation::Unicode { ["─", " │ ", "─┼─"] } else { ["-", " | ", "-+-"] };
        let draw = |cell: &dyn Fn(usize) -> String, ruled_from: usize| {
            let parts = columns.iter().enumerate().map(|(place, &column)| {
                let gap = match (place == 0, place > 0 && self.has_bar(&columns[place - 1..])) {
                    (true, _) => String::new(),
                    (_, true) => (if column > ruled_from { cross } else { bar }).to_owned(),
                    (_, false) => (if column > ruled_from { dash } else { " " }).repeat(self.gap),
                };
                gap + &cell(column)
            });
            parts.collect::<String>().trim_end().to_owned()
        };
        match row {
            GridRow::Remark(text, _) => vec![text.clone()],
            GridRow::Rule(from) => {
                vec![draw(&|column| (if column < *from { " " } else { dash }).repeat(widths[column]), *from)]
            }
            GridRow::Cells(cells) => {
                let wrapped: Vec<_> = cells.iter().zip(widths).map(|(cell, &width)| wrap(cell, width)).collect();
                let height = columns.iter().filter_map(|&column| wrapped.get(column)).map(Vec::len).max().unwrap_or(1);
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
