//! Steps for a terminal or a text file.

use colored::Colorize;
use unicode_width::UnicodeWidthStr;

use super::LinePrinter;
use super::grid::Grid;
pub use super::grid::wrap;
use crate::trace::Step;

const INDENT: &str = "  ";
/// Between a formula and its reason.
const REASON_GAP: usize = 4;
/// Reasons line up after the widest formula of a run, as long as that is narrower than this.
const WIDEST_ALIGNED: usize = 72;

#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub printer: LinePrinter<'a>,
    /// The terminal's columns. A pipe has none, and nothing in it is wrapped.
    pub width: Option<usize>,
    pub color: bool,
}

impl Layout<'_> {
    /// The lines of each step, and of each row of a table.
    pub fn blocks(&self, steps: &[Step]) -> Vec<Vec<String>> {
        let mut blocks = Vec::new();
        let inner = Self { width: self.width.map(|width| width.saturating_sub(INDENT.len()).max(8)), ..*self };
        let is_equation = |step: &Step| matches!(step, Step::Equation { .. });
        let is_checked = |step: &Step| matches!(step, Step::Checked(_));
        for run in steps.chunk_by(|a, b| is_equation(a) && is_equation(b) || is_checked(a) && is_checked(b)) {
            match &run[0] {
                Step::Checked(_) => blocks.extend(super::checked::text(run, self)),
                Step::Heading(line) => {
                    let lines = self.wrapped(&self.printer.line(line)).into_iter();
                    let lines = lines.map(|line| if self.color { line.bold().to_string() } else { line });
                    blocks.push((!blocks.is_empty()).then(String::new).into_iter().chain(lines).collect());
                }
                Step::Note(line) => blocks.push(self.wrapped(&self.printer.line(line))),
                Step::Omitted(count) => blocks.push(vec![
                    self.dim(format!("({})", self.printer.language.text(&message!("steps-omitted", count)))),
                ]),
                Step::Equation { .. } => blocks.extend(indented(inner.equations(run))),
                Step::Table(table) => {
                    blocks.extend(indented(
                        Grid::of_table(table, &self.printer).lines_by_row(self.printer.notation, inner.width),
                    ));
                }
                Step::Nested(steps) => {
                    let deeper =
                        Self { width: inner.width.map(|width| width.saturating_sub(INDENT.len()).max(8)), ..*self };
                    blocks.extend(indented(indented(deeper.blocks(steps))));
                }
            }
        }
        blocks
    }

    fn wrapped(&self, text: &str) -> Vec<String> {
        wrap(text, self.width.unwrap_or(usize::MAX))
    }

    /// A formula whose further lines are indented, so that they are not taken for new steps.
    fn hanging(&self, formula: &str) -> Vec<String> {
        let Some(room) = self.width.filter(|&room| formula.width() > room) else { return vec![formula.to_owned()] };
        let mut lines = wrap(formula, room.saturating_sub(INDENT.len()));
        lines[1..].iter_mut().for_each(|line| line.insert_str(0, INDENT));
        lines
    }

    fn dim(&self, text: String) -> String {
        if self.color { text.dimmed().to_string() } else { text }
    }

    fn equations(&self, run: &[Step]) -> Vec<Vec<String>> {
        let pairs = run.iter().filter_map(|step| match step {
            Step::Equation { formula, reason } => Some((self.printer.line(formula), self.printer.line(reason))),
            _ => None,
        });
        let pairs: Vec<_> = pairs.collect();
        let room = self.width.unwrap_or(usize::MAX);
        let fits = |width: usize, reason: &str| width <= WIDEST_ALIGNED && width + REASON_GAP + reason.width() <= room;
        let column = pairs
            .iter()
            .filter(|(formula, reason)| fits(formula.width(), reason))
            .map(|(formula, _)| formula.width())
            .max();
        let lines = pairs.into_iter().map(|(formula, reason)| {
            let aligned = column.filter(|&column| column >= formula.width() && fits(column, &reason));
            match aligned.or_else(|| Some(formula.width()).filter(|&width| fits(width, &reason))) {
                _ if reason.is_empty() => self.hanging(&formula),
                Some(column) => {
                    vec![format!("{formula}{}{}", " ".repeat(column + REASON_GAP - formula.width()), self.dim(reason))]
                }
                None => {
                    let below = wrap(&reason, room.saturating_sub(REASON_GAP)).into_iter();
                    self.hanging(&formula)
                        .into_iter()
                        .chain(below.map(|line| " ".repeat(REASON_GAP) + &self.dim(line)))
                        .collect()
                }
            }
        });
        lines.collect()
    }
}

fn indented(mut blocks: Vec<Vec<String>>) -> Vec<Vec<String>> {
    blocks.iter_mut().flatten().filter(|line| !line.is_empty()).for_each(|line| line.insert_str(0, INDENT));
    blocks
}
