//! Results and steps as Markdown, with LaTeX formulas.

use super::LinePrinter;
use super::portable::portable;
use super::prose::Prose;
use crate::trace::{Alignment, Line, Row, Step, Table};

/// Any text, so that it shows as itself.
pub fn escape(text: &str) -> String {
    let letter = |letter: char| match letter {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '|' | '$' | '~' => format!("\\{letter}"),
        _ if letter.is_control() => " ".to_owned(),
        _ => letter.to_string(),
    };
    text.chars().map(letter).collect()
}

/// A paragraph that is not taken for a list item, a rule or indented code.
pub fn paragraph(text: &str) -> String {
    let text = text.trim_start();
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let is_marker = if digits.is_empty() {
        rest.starts_with(['-', '+', '='])
    } else {
        rest.starts_with(". ") || rest.starts_with(") ")
    };
    format!("{digits}{}{rest}\n", if is_marker { "\\" } else { "" })
}

/// One line of a result.
pub fn display(formula: &str) -> String {
    format!("$${}$$\n", portable(formula))
}

/// A formula in running text.
pub fn inline(formula: &str) -> String {
    match portable(formula) {
        formula if formula.is_empty() => formula,
        formula => format!("${formula}$"),
    }
}

/// A line of a trace.
pub(super) fn line(line: &Line, printer: &LinePrinter) -> String {
    Prose::of_markdown(&printer.line(line)).markdown()
}

/// Text as it is, in a fence longer than any run of backticks inside it.
pub fn fenced(text: &str) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}\n{text}\n{fence}\n")
}

pub fn steps(steps: &[Step], printer: &LinePrinter) -> Vec<String> {
    let step = |step: &Step| match step {
        Step::Heading(line) => format!("**{}**\n", self::line(line, printer)),
        Step::Note(line) => paragraph(&self::line(line, printer)),
        Step::Equation { formula, reason } => match line(reason, printer) {
            reason if reason.is_empty() => format!("- {}\n", line(formula, printer)),
            // Between two formulas a dash would read as a minus.
            reason => format!("- {} &emsp;({reason})\n", line(formula, printer)),
        },
        Step::Checked(line) => super::checked::markdown(line, printer),
        Step::Table(grid) => table(grid, printer),
        Step::Nested(inner) => {
            self::steps(inner, printer).join("\n").lines().map(|line| format!("> {line}\n")).collect()
        }
        Step::Omitted(count) => format!("*{}*\n", printer.language.text(&message!("steps-omitted", count))),
    };
    steps.iter().map(step).collect()
}

fn table(table: &Table, printer: &LinePrinter) -> String {
    let row = |cell: &dyn Fn(usize) -> String| {
        format!("| {} |\n", (0..table.columns()).map(cell).collect::<Vec<_>>().join(" | "))
    };
    let cell = |line: &Line| self::line(line, printer).replace("\\|", "&#124;").replace('|', "\\vert ");
    let cells = |cells: &[Line]| row(&|column| cells.get(column).map(cell).unwrap_or_default());
    let rule = row(&|column| if table.alignment(column) == Alignment::Left { ":--" } else { "--:" }.to_owned());
    let rows = table.rows.iter().map(|line| match line {
        Row::Cells(line) => cells(line),
        Row::Rule(_) => String::new(),
        Row::Omitted(count) => row(&|column| {
            if column == 0 { printer.language.text(&message!("rows-omitted", count)) } else { String::new() }
        }),
    });
    [cells(&table.headers), rule].into_iter().chain(rows).collect()
}
