//! Steps as HTML. Styles are written in place, so that a fragment looks the same inside another program's page.

use super::prose::Prose;
use super::{LinePrinter, Notation, markdown, mathml};
use crate::language::Language;
use crate::trace::{Alignment, Line, Row, Step, Table};

/// Any text, so that it shows as itself, in XML too.
pub fn escape(text: &str) -> String {
    let letter = |letter: char| match letter {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '"' => "&quot;".to_owned(),
        _ if letter.is_control() && letter != '\n' || matches!(letter, '\u{FFFE}' | '\u{FFFF}') => " ".to_owned(),
        _ => letter.to_string(),
    };
    text.chars().map(letter).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Formulas {
    MathMl,
    /// LaTeX between `\(` and `\)`.
    MathJax,
}

#[derive(Clone, Copy)]
pub struct Html {
    pub formulas: Formulas,
    pub language: Language,
}

impl Html {
    pub fn prose(self, prose: &Prose) -> String {
        prose.written(escape, |formula| match self.formulas {
            Formulas::MathMl => mathml::convert(formula).unwrap_or_else(|| format!("<code>{}</code>", escape(formula))),
            Formulas::MathJax => format!("\\({}\\)", escape(formula)),
        })
    }

    fn printer(self) -> LinePrinter<'static> {
        LinePrinter { markdown: true, ..LinePrinter::new(Notation::Latex, self.language, true) }
    }

    fn line(self, line: &Line) -> String {
        self.prose(&Prose::of_markdown(&self.printer().line(line)))
    }

    pub fn steps(self, steps: &[Step]) -> String {
        let step = |step: &Step| match step {
            Step::Heading(line) => format!("<p><strong>{}</strong></p>\n", self.line(line)),
            Step::Note(line) => format!("<p>{}</p>\n", self.line(line)),
            Step::Equation { formula, reason } => format!(
                "<p style=\"margin: 0.3em 0 0.3em 2em\">{} <small style=\"margin-left: 2em\"><em>{}</em></small></p>\n",
                self.line(formula),
                self.line(reason)
            ),
            Step::Table(table) => self.table(table),
            Step::Nested(inner) => format!("<div style=\"margin-left: 2em\">\n{}</div>\n", self.steps(inner)),
            _ => {
                let text = markdown::steps(std::slice::from_ref(step), &self.printer()).concat();
                format!("<p><em>{}</em></p>\n", self.prose(&Prose::of_markdown(text.trim_matches(['*', '\n']))))
            }
        };
        steps.iter().map(step).collect()
    }

    fn table(self, table: &Table) -> String {
        let row = |tag: &str, cells: &[Line], rule: Option<usize>| {
            let cell = |column: usize| {
                let side = if table.alignment(column) == Alignment::Left { "left" } else { "right" };
                let padding = if table.tight { "0 0.15em" } else { "0.15em 0.6em" };
                let bar = if table.bars.contains(&column) { "; border-left: 1px solid" } else { "" };
                let rule = if rule.is_some_and(|from| from <= column) { "; border-top: 1px solid" } else { "" };
                let content = cells.get(column).map(|line| self.line(line)).unwrap_or_default();
                format!("<{tag} style=\"text-align: {side}; padding: {padding}{bar}{rule}\">{content}</{tag}>")
            };
            format!("<tr>{}</tr>\n", (0..table.columns()).map(cell).collect::<String>())
        };
        let mut rule = (!table.headers.is_empty()).then_some(0);
        let mut text = rule.map(|_| row("th", &table.headers, None)).unwrap_or_default();
        for line in &table.rows {
            match line {
                Row::Cells(cells) => text += &row("td", cells, rule.take()),
                Row::Rule(from) => rule = Some(*from),
                Row::Omitted(count) => {
                    let words = escape(&self.language.text(&message!("rows-omitted", count)));
                    text += &format!("<tr><td colspan=\"{}\"><em>{words}</em></td></tr>\n", table.columns());
                }
            }
        }
        format!("<table style=\"border-collapse: collapse; margin: 0.5em 2em\">\n{text}</table>\n")
    }
}
