//! The steps of an algorithm, as data that every format can render and `quiz` can ask about.
//!
//! Record with [`note!`], [`step!`] and [`row!`], which evaluate nothing while the trace is off.

mod checked;
mod line;
mod table;

pub use checked::{Checked, Verdict};
use kernel::Result;
pub use line::{Content, Header, Hole, Line, Task, Template, ask};
pub use table::{Alignment, Row, Table};

/// A trace keeps this many steps, and a table this many rows, so that it cannot fill the memory.
const MAX_RECORDED: usize = 200_000;

#[derive(Clone, Debug)]
pub enum Step {
    /// Opens a stage of the algorithm.
    Heading(Line),
    /// A sentence.
    Note(Line),
    /// A displayed formula and its reason. In a run of these, the reasons are aligned.
    Equation {
        formula: Line,
        reason: Line,
    },
    Table(Table),
    /// The steps of a sub-algorithm, which `depth:` opens.
    Nested(Vec<Step>),
    /// A line that `check` has judged.
    Checked(Box<Checked>),
    /// This many steps were not kept.
    Omitted(usize),
}

impl Step {
    /// How many steps it stands for.
    pub fn count(&self) -> usize {
        if let Self::Omitted(count) = self { *count } else { 1 }
    }
}

#[derive(Debug, Default)]
pub struct Trace {
    steps: Vec<Step>,
    /// The levels of sub-algorithms still to record; 0 is off.
    depth: u32,
}

impl Trace {
    pub fn off() -> Self {
        Self::default()
    }

    pub fn with_depth(depth: u32) -> Self {
        Self { steps: Vec::new(), depth }
    }

    pub fn is_on(&self) -> bool {
        self.depth > 0
    }

    /// The levels that it records.
    pub fn depth(&self) -> u32 {
        self.depth
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.steps
    }

    pub fn push(&mut self, step: Step) {
        if !self.is_on() {
            return;
        }
        drop_middle(&mut self.steps, MAX_RECORDED, Step::Omitted, Step::count);
        self.steps.push(step);
    }

    /// An empty trace of the same depth, for steps that are shown later or not at all.
    pub fn aside(&self) -> Self {
        Self::with_depth(self.depth)
    }

    /// Takes over the steps of an aside, and tells whether it had any.
    pub fn append(&mut self, aside: Self) -> bool {
        let has_steps = !aside.steps.is_empty();
        aside.steps.into_iter().for_each(|step| self.push(step));
        has_steps
    }

    /// A table to fill with [`row!`] and then hand to [`Trace::show`]. The headers are formulas; none
    /// gives a bare grid.
    pub fn table(&self, headers: &[&'static str]) -> Table {
        Table::new(self.is_on(), headers.iter().map(|header| header.header()).collect())
    }

    /// A bare grid whose rows have no labels.
    pub fn matrix(&self) -> Table {
        let mut table = self.table(&[]);
        table.is_matrix = true;
        table
    }

    /// A bare grid with a bar after its first column.
    pub fn labelled_rows(&self) -> Table {
        let mut table = self.table(&[]);
        table.bars.push(1);
        table
    }

    pub fn show(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.push(Step::Table(table));
        }
    }

    /// Runs a sub-algorithm, whose steps show only at a greater `depth:`. Sum it up in a step after it.
    pub fn nested<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut inner = Self::with_depth(self.depth.saturating_sub(1));
        let result = run(&mut inner);
        if !inner.steps.is_empty() {
            self.push(Step::Nested(inner.steps));
        }
        result
    }
}

/// Where there are more than `most` items, replaces the middle by a marker that counts what it held.
pub fn drop_middle<T>(items: &mut Vec<T>, most: usize, marker: impl Fn(usize) -> T, count: impl Fn(&T) -> usize) {
    if items.len() > most {
        let middle = most / 2..items.len() - most / 3;
        let omitted = items[middle.clone()].iter().map(count).sum();
        items.splice(middle, [marker(omitted)]);
    }
}

/// `words!("does-not-divide", &term, value = ask(n))`: a [`Line`] of text from the catalogue. A bare name
/// is its own value.
#[macro_export]
macro_rules! words {
    // `$never` matches nothing: an optional `&` can be passed on only with a variable inside it.
    ($key:literal $(, $(& $(@$never:tt)?)? $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::trace::Line::text(
            ::kernel::key!($key $(, $name)*),
            vec![$($crate::trace::Hole::from(::kernel::argument!($(& $($never)?)? $name $(, $value)?))),*],
        )
    };
}

/// `label!("column-remainder")`: words from the catalogue that are set as a formula.
#[macro_export]
macro_rules! label {
    ($($line:tt)*) => {
        $crate::trace::Line { is_formula: true, ..$crate::trace::words!($($line)*) }
    };
}

/// `formula!("{}^2 - {}", a, b)`: a [`Line`] that is all mathematics.
#[macro_export]
macro_rules! formula {
    ($template:expr $(, $hole:expr)* $(,)?) => {
        $crate::trace::Line::formula($template, vec![$($crate::trace::Hole::from($hole)),*])
    };
}

/// `heading!(trace, "lift-to-modulus", modulus)`.
#[macro_export]
macro_rules! heading {
    ($trace:expr, $key:literal $($arguments:tt)*) => {
        $crate::trace::heading!($trace, $crate::trace::words!($key $($arguments)*))
    };
    ($trace:expr, $line:expr) => {
        if $trace.is_on() {
            $trace.push($crate::trace::Step::Heading($line));
        }
    };
}

/// `note!(trace, "gcd-is-last-divisor", gcd = ask(d))`.
#[macro_export]
macro_rules! note {
    ($trace:expr, $($line:tt)*) => {
        if $trace.is_on() {
            $trace.push($crate::trace::Step::Note($crate::trace::words!($($line)*)));
        }
    };
}

/// `step!(trace, "{} = {}·{} + {}", a, ask(q), b, ask(r); "divide-by", divisor = b)`: a formula, then its reason, which
/// is a message, any [`Line`], or left out.
#[macro_export]
macro_rules! step {
    ($trace:expr, $template:expr $(, $hole:expr)* ; $key:literal $($arguments:tt)*) => {
        $crate::trace::step!($trace, $template $(, $hole)*; $crate::trace::words!($key $($arguments)*))
    };
    ($trace:expr, $template:expr $(, $hole:expr)* ; $reason:expr $(,)?) => {
        if $trace.is_on() {
            $trace.push($crate::trace::Step::Equation {
                formula: $crate::trace::formula!($template $(, $hole)*),
                reason: $reason,
            });
        }
    };
    ($trace:expr, $template:expr $(, $hole:expr)* $(,)?) => {
        $crate::trace::step!($trace, $template $(, $hole)*; $crate::trace::Line::blank())
    };
}

/// `table!(trace, "k", label!("column-bit"))`: as [`Trace::table`], where a header has words or values.
#[macro_export]
macro_rules! table {
    ($trace:expr $(, $header:expr)* $(,)?) => {
        $crate::trace::Table::new($trace.is_on(), vec![$($crate::trace::Header::header($header)),*])
    };
}

/// `row!(table, r, ask(q), Line::blank(), words!("cell-fails"))`: a cell is a value or a [`Line`].
#[macro_export]
macro_rules! row {
    ($table:expr $(, $cell:expr)* $(,)?) => {
        if $table.is_on() {
            $table.push(vec![$($crate::trace::Line::from($cell)),*]);
        }
    };
}

pub use formula;
pub use heading;
pub use label;
pub use note;
pub use row;
pub use step;
pub use words;

pub use crate::table;
