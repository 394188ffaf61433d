//! Lines of checked work, in each format. Text shows a line as it was typed, and LaTeX typesets it where it can.

use colored::Colorize;
use serde_json::{Value as Json, json};
use unicode_width::UnicodeWidthStr;

use super::text::{Layout, wrap};
use super::{LinePrinter, latex, markdown};
use crate::trace::{Checked, Step, Verdict};

/// What was typed must not drive the terminal.
fn visible(typed: &str) -> String {
    typed.chars().map(|letter| if letter.is_control() { '?' } else { letter }).collect()
}

fn label(line: &Checked, printer: &LinePrinter) -> String {
    printer.language.phrase(line.verdict.label())
}

/// The number, the verdict and the line, with the remarks below it.
pub fn text(run: &[Step], layout: &Layout) -> Vec<Vec<String>> {
    let lines: Vec<_> =
        run.iter().filter_map(|step| if let Step::Checked(line) = step { Some(line) } else { None }).collect();
    // Every line is shown, but a huge value in a remark is cut short.
    let printer = &LinePrinter { full: false, ..layout.printer };
    let digits = lines.iter().map(|line| line.number.to_string().len()).max().unwrap_or(0);
    let usual =
        [Verdict::Given, Verdict::Right, Verdict::Wrong].map(|verdict| printer.language.phrase(verdict.label()));
    let labels = lines.iter().map(|line| label(line, printer)).chain(usual);
    let width = labels.map(|label| label.width()).max().unwrap_or(0);
    let margin = digits + width + 4;
    let room = layout.width.map_or(usize::MAX, |columns| columns.saturating_sub(margin).max(16));
    let block = |line: &Checked| {
        let word = format!("{:<width$}", label(line, printer));
        let word = match line.verdict {
            _ if !layout.color => word,
            Verdict::Given => word.dimmed().to_string(),
            Verdict::Right => word.green().to_string(),
            Verdict::Undecided => word.yellow().to_string(),
            Verdict::Wrong => word.red().bold().to_string(),
        };
        let remarks = line.remarks.iter().flat_map(|remark| wrap(&visible(&printer.line(remark)), room));
        let rows = wrap(&visible(&line.typed), room).into_iter().chain(remarks).enumerate();
        let row = |(index, text)| match index {
            0 => format!("{:>digits$}  {word}  {text}", line.number),
            _ => format!("{:margin$}{text}", ""),
        };
        rows.map(row).collect()
    };
    lines.into_iter().map(|line| block(line)).collect()
}

pub fn latex(line: &Checked, printer: &LinePrinter) -> String {
    let shown = line
        .formula
        .as_ref()
        .map_or_else(|| format!("\\texttt{{{}}}", latex::escape(&line.typed)), |formula| printer.line(formula));
    let font = if line.verdict > Verdict::Right { "bfseries" } else { "itshape" };
    let remarks = line
        .remarks
        .iter()
        .map(|remark| format!("\n{{\\advance\\leftskip by 4em\\small {}\\par}}", printer.line(remark)));
    let (number, label, remarks) = (line.number, latex::escape(&label(line, printer)), remarks.collect::<String>());
    format!("\\makebox[2em][l]{{{number}}}{shown}\\hfill\\quad{{\\small\\{font} {label}}}\\par{remarks}")
}

pub fn markdown(line: &Checked, printer: &LinePrinter) -> String {
    let shown =
        line.formula.as_ref().map_or_else(|| markdown::escape(&line.typed), |formula| markdown::line(formula, printer));
    let stress = if line.verdict > Verdict::Right { "**" } else { "" };
    let remarks: String =
        line.remarks.iter().map(|remark| format!("  - {}\n", markdown::line(remark, printer))).collect();
    format!("- ({}) {shown} — {stress}{}{stress}\n{remarks}", line.number, label(line, printer))
}

pub fn json(line: &Checked, printer: &LinePrinter) -> Json {
    let remarks: Json = line.remarks.iter().map(|remark| printer.line(remark)).collect();
    json!({ "type": "check", "line": line.number, "text": line.typed, "verdict": line.verdict.name(), "slip": line.slip, "remarks": remarks })
}
