//! A table in a trace: columns of values, a matrix, or a sum laid out as on paper.

use super::{Line, MAX_RECORDED, Template, drop_middle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
}

#[derive(Clone, Debug)]
pub enum Row {
    /// A short row is filled with blanks.
    Cells(Vec<Line>),
    /// A horizontal line, from this column to the last.
    Rule(usize),
    /// This many rows were not kept.
    Omitted(usize),
}

impl Row {
    /// How many rows it stands for.
    pub fn count(&self) -> usize {
        if let Self::Omitted(count) = self { *count } else { 1 }
    }
}

/// Cells are aligned right, apart from columns that hold words.
#[derive(Clone, Debug)]
pub struct Table {
    pub headers: Vec<Line>,
    pub rows: Vec<Row>,
    /// A vertical line stands before each of these columns, as in Ruffini's rule.
    pub bars: Vec<usize>,
    /// One space between columns, for digits and the terms of a long division.
    pub tight: bool,
    /// The first column names the rows, unless this is a matrix of like entries.
    pub is_matrix: bool,
    /// It is filled in a column at a time, as that of Ruffini's rule is.
    pub is_worked_by_columns: bool,
    on: bool,
}

impl Table {
    pub fn new(on: bool, headers: Vec<Line>) -> Self {
        Self {
            headers,
            rows: Vec::new(),
            bars: Vec::new(),
            tight: false,
            is_matrix: false,
            is_worked_by_columns: false,
            on,
        }
    }

    pub fn is_on(&self) -> bool {
        self.on
    }

    pub fn push(&mut self, cells: Vec<Line>) {
        self.add(Row::Cells(cells));
    }

    /// A row of a label and any number of cells, which are not worked out while the table is off.
    pub fn labelled(&mut self, label: impl Into<Line>, cells: impl IntoIterator<Item = impl Into<Line>>) {
        if self.on {
            self.push(std::iter::once(label.into()).chain(cells.into_iter().map(Into::into)).collect());
        }
    }

    pub fn rule(&mut self, from_column: usize) {
        self.add(Row::Rule(from_column));
    }

    fn add(&mut self, row: Row) {
        if !self.on {
            return;
        }
        drop_middle(&mut self.rows, MAX_RECORDED, Row::Omitted, Row::count);
        self.rows.push(row);
    }

    pub fn cell_rows(&self) -> impl Iterator<Item = &Vec<Line>> {
        self.rows.iter().filter_map(|row| if let Row::Cells(cells) = row { Some(cells) } else { None })
    }

    pub fn columns(&self) -> usize {
        self.cell_rows().map(Vec::len).fold(self.headers.len(), usize::max)
    }

    pub fn alignment(&self, column: usize) -> Alignment {
        let mut cells = self.cell_rows().filter_map(|cells| cells.get(column));
        let is_words = |cell: &Line| !cell.is_formula && matches!(cell.template, Template::Words(_));
        if !self.tight && cells.any(is_words) { Alignment::Left } else { Alignment::Right }
    }
}
