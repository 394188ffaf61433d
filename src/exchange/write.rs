//! Rows as CSV, a value a line, or a system for msolve, in forms that `read` gives back.

use std::path::Path;

use kernel::context::FileAccess;
use steps::prelude::*;
use steps::render::{self, Notation, Printer};

use crate::files;
use crate::size::Size;

/// What makes a spreadsheet run a cell as a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
const MSOLVE_PRIME_BITS: u32 = 31;

/// After an apostrophe, a spreadsheet runs nothing and makes no number or date.
fn guarded(text: &str) -> String {
    let start = text.trim_start();
    let is_live = start.len() < text.len()
        || start.starts_with(FORMULA_SIGNS)
        || start.starts_with(['\'', '#', '.', '(', '$'])
        || start.starts_with(|first: char| first.is_ascii_digit())
        || ["true", "false"].iter().any(|truth| truth.eq_ignore_ascii_case(start));
    if is_live || text.is_empty() { format!("'{text}") } else { text.to_owned() }
}

fn cell(value: &Value, is_spreadsheet: bool) -> String {
    match value.plain() {
        Value::Text(text) => guarded(text),
        _ => {
            let text = render::result_lines(value, Notation::Plain, &Domain::Rationals).concat();
            let is_number = || text[1..].bytes().all(|byte| byte.is_ascii_digit() || b"./".contains(&byte));
            if is_spreadsheet && text.starts_with('-') && !is_number() { format!("({text})") } else { text }
        }
    }
}

/// Whether `read` could take the first row for the names of the columns, though it is mathematics.
fn is_like_header(rows: &[Vec<Value>]) -> bool {
    let is_text = |value: &Value| matches!(value.plain(), Value::Text(_));
    let is_name =
        |value: &Value| value.as_variable().is_some() || value.as_number().is_some() && value.to_string() == "I";
    let is_number = |value: &Value| !is_text(value) && !value.has_variable();
    rows[0].first().is_some_and(|first| !is_text(first))
        && rows[0].iter().all(|value| is_name(value) || !is_number(value))
        && (rows[0].iter().all(is_name) || rows[0].iter().any(is_text) || rows[1..].iter().flatten().any(is_number))
}

fn lines(rows: &[Vec<Value>], separator: char, is_spreadsheet: bool) -> String {
    let is_like_header = rows.len() > 1 && (is_spreadsheet || rows[0].len() > 1) && is_like_header(rows);
    let mut text = String::new();
    for row in rows {
        for (column, value) in row.iter().enumerate() {
            let mut field = cell(value, is_spreadsheet);
            if is_like_header && text.is_empty() && !field.starts_with('(') {
                field = format!("({field})");
            }
            // Any of the separators may be taken for the file's own.
            let is_alone = !is_spreadsheet && row.len() == 1 && !matches!(value.plain(), Value::Text(_));
            if field.contains(['"', '\n', '\r']) || !is_alone && field.contains([',', ';', '\t', '|', separator]) {
                field = format!("\"{}\"", field.replace('"', "\"\""));
            }
            text.extend((column > 0).then_some(separator));
            text += &field;
        }
        text.push('\n');
    }
    text
}

/// The first two lines, and the polynomials without their ring.
fn system(items: &[Value], context: &Context) -> Result<(String, Vec<Value>)> {
    let refusal = || error!(Argument, "write-not-for-msolve");
    if !items.iter().all(|item| item.coefficients().is_some()) {
        return Err(refusal());
    }
    let space = Space::common(&Domain::Rationals, items)?;
    let characteristic = space.domain.characteristic();
    let is_small_prime = space.domain.is_residues()
        && characteristic.significant_bits() <= MSOLVE_PRIME_BITS
        && integer::is_prime(&characteristic, context)?;
    if space.variables.is_empty() || space.domain != Domain::Rationals && !is_small_prime {
        return Err(refusal());
    }
    let names: Vec<_> = space.variables.iter().map(Symbol::as_str).collect();
    let polynomials =
        items.iter().map(|item| item.plain().mapped_into(&space.domain, context)).collect::<Result<_>>()?;
    Ok((format!("{}\n{characteristic}\n", names.join(",")), polynomials))
}

fn check_cell(value: &Value) -> Result<()> {
    let mut refused = None;
    value.any(&mut |part| {
        let is_data = !matches!(
            part,
            Value::Nothing | Value::Function(_) | Value::Plot(_) | Value::Solution(_) | Value::Solutions(_)
        ) && !matches!(part, Value::Arranged(arranged) if matches!(arranged.form, Form::OperationTable { .. }));
        refused = (!is_data).then(|| part.kind());
        !is_data
    });
    refused.map_or(Ok(()), |kind| Err(error!(Argument, "write-bad-cell", kind)))
}

/// An item that is no list is a row of one cell.
pub fn write(path: &Path, items: &[Value], separator: Option<u8>, overwrites: bool, context: &Context) -> Result<()> {
    context.check_files()?;
    let (name, extension) = (path.display(), super::extension(path));
    let mut size = Size::default();
    items.iter().for_each(|item| size.add(item));
    let text = match extension.as_str() {
        "ms" => {
            let (head, polynomials) = system(items, context)?;
            let line = |f: &Value| Printer::new(Notation::Plain).value(f).text.replace(' ', "");
            size.write(context, move || head + &polynomials.iter().map(line).collect::<Vec<_>>().join(",\n") + "\n")?
        }
        "csv" | "tsv" | "txt" | "dat" => {
            let row = |item: &Value| match item {
                Value::Solution(solution) if solution.modulus.is_none() => {
                    item.items().unwrap_or_default().into_owned()
                }
                _ => item.as_slice().to_vec(),
            };
            let rows: Vec<_> = items.iter().map(row).collect();
            rows.iter().flatten().try_for_each(check_cell)?;
            let separator = separator.unwrap_or(if extension == "csv" { b',' } else { b'\t' }).into();
            let is_spreadsheet = matches!(extension.as_str(), "csv" | "tsv");
            size.write(context, move || lines(&rows, separator, is_spreadsheet))?
        }
        _ => return Err(error!(Argument, "write-bad-extension", name)),
    };
    context.poll()?;
    match context.files {
        FileAccess::Replayed => Ok(()),
        _ if overwrites => files::write_atomically(path, &text),
        _ if files::create_atomically(path, &text)? => Ok(()),
        _ => Err(error!(Io, "write-file-exists", name)),
    }
}
