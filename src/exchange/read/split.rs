//! From the text of a table to its cells: which separator it has, and its rows.

use steps::prelude::*;

use super::numerals::{Mark, Numeral, Reading};
use super::{Reader, quoted};

/// It splits nothing, for a file of one column.
pub const NO_SEPARATOR: u8 = 0x1F;
/// How many lines have a say in the separator.
const SAMPLED_LINES: usize = 200;

/// A cell is a number if it has one reading as such, and otherwise its text.
pub struct Row {
    pub line: usize,
    /// Without the empty ones at the end.
    pub cells: Vec<Value>,
}

pub struct Sheet {
    /// Those that are not blank.
    pub rows: Vec<Row>,
    pub separator: u8,
    /// Whether some number can only have a decimal point, and whether some can only have a decimal comma.
    pub marks: [bool; 2],
}

pub fn is_empty(cell: &Value) -> bool {
    matches!(cell, Value::Text(text) if text.is_empty())
}

/// Spreadsheets write `#N/A` in a cell, and `#` over a column of numbers. Markdown's fence counts as a comment.
fn is_comment(line: &str, is_spreadsheet: bool) -> bool {
    let Some(rest) = line.trim_start_matches(' ').strip_prefix('#') else { return line.starts_with("```") };
    let is_cell = rest.starts_with(|next: char| next.is_ascii_uppercase() || ",;\t".contains(next));
    rest.is_empty() || rest.starts_with([' ', '#']) || !is_spreadsheet && !is_cell
}

fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200B}'..='\u{200F}' | '\u{FEFF}'))
}

/// Whether the separator stands between two cells that are not empty, outside quotes and brackets.
fn splits(line: &str, separator: u8) -> bool {
    let (mut depth, mut is_quoted) = (0_usize, false);
    let mut cells = line.as_bytes().split(|&byte| {
        is_quoted ^= byte == b'"';
        match byte {
            b'(' | b'[' | b'{' if !is_quoted => depth += 1,
            b')' | b']' | b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        byte == separator && depth == 0 && !is_quoted
    });
    let mut next_filled = || cells.any(|cell| !cell.trim_ascii().is_empty());
    next_filled() && next_filled()
}

impl Reader<'_> {
    fn separator(&self, text: &str, is_spreadsheet: bool) -> Result<u8> {
        let lines =
            (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && !is_comment(line, is_spreadsheet));
        let lines: Vec<(usize, &str)> = lines.take(SAMPLED_LINES).collect();
        let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|(_, line)| test(line)).count();
        let is_one_number =
            |line: &str| self.options.decimal == Some(Mark::Comma) && Numeral::of(line.trim()).is_some();
        let commas = if count(&is_one_number) > 0 { 0 } else { count(&|line| splits(line, b',')) };
        // Decimal commas abound in a file with another separator.
        let other = [b';', b'\t', b'|'].map(|sign| (count(&|line| splits(line, sign)), sign));
        let other =
            other.into_iter().filter(|&(found, sign)| 2 * found > if sign == b'|' { lines.len() } else { commas });
        if let Some((_, sign)) = other.max_by_key(|(found, _)| *found) {
            return Ok(sign);
        }
        let is_numbers = |line: &str| {
            let is_number = |word: &str| word.split('/').all(|part| Numeral::of(part).is_some());
            line.split_ascii_whitespace().nth(1).is_some() && line.split_ascii_whitespace().all(is_number)
        };
        let spaced: Vec<_> = lines.iter().filter(|(_, line)| is_numbers(line)).collect();
        match spaced.first() {
            None => {}
            Some(_) if 2 * spaced.len() < lines.len() => {}
            Some(_) if spaced.iter().any(|(_, line)| Numeral::of(line.trim()).is_none()) => return Ok(b' '),
            Some((line, text)) => {
                return Err(self.on_line(*line, error!(Syntax, "data-ambiguous-spaces", text = quoted(text))));
            }
        }
        // A column that stands alone may still have empty ones beside it.
        let is_padded =
            |sign: &u8| is_spreadsheet && count(&|line| line.trim().starts_with(char::from(*sign))) == lines.len();
        Ok(if commas > 0 { b',' } else { [b',', b';'].into_iter().find(is_padded).unwrap_or(NO_SEPARATOR) })
    }

    fn cell(&self, text: &str, marks: &mut [bool; 2]) -> Result<Value> {
        if let Ok(small) = text.parse::<i64>() {
            return Ok(small.into());
        }
        // `="007"` is how a spreadsheet is told to keep the zeros.
        let text = trimmed(text);
        let text = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
        match Numeral::of(text).map(|numeral| (numeral.reading, numeral)) {
            Some((Reading::Whole, numeral)) => numeral.value(Mark::Point, self.context),
            Some((Reading::Only(mark), numeral)) if self.options.decimal.is_none_or(|asked| asked == mark) => {
                marks[mark as usize] = true;
                numeral.value(mark, self.context)
            }
            _ => Ok(text.into()),
        }
    }

    pub(super) fn split(&self, text: &str, is_spreadsheet: bool) -> Result<Sheet> {
        // Excel may name the separator on a line of its own.
        let first = text.lines().next().unwrap_or_default();
        let named =
            first.trim_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next()).filter(u8::is_ascii);
        let text = if named.is_some() { &text[first.len()..] } else { text };
        let separator = self.options.separator.or(named).map_or_else(|| self.separator(text, is_spreadsheet), Ok)?;
        // Comments go first, since a quote in one opens nothing. The lines keep their numbers.
        let mut is_quoted = false;
        let mut kept = |line: &str| {
            let is_kept = is_quoted || !is_comment(line, is_spreadsheet);
            is_quoted ^= is_kept && line.matches('"').count() % 2 == 1;
            is_kept
        };
        let text: Cow<str> = match text.contains('#') || text.contains('`') {
            true => text.split_inclusive('\n').map(|line| if kept(line) { line } else { "\n" }).collect(),
            false => text.into(),
        };
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let (mut sheet, mut record) =
            (Sheet { rows: Vec::new(), separator, marks: [false; 2] }, csv::StringRecord::new());
        let (mut count, mut last) = (0, (0, 0));
        while reader.read_record(&mut record).map_err(|_| error!(Io, "exam-not-text", name = self.path.display()))? {
            // The reader's place is before any empty lines that it skips.
            let (byte, line) = record.position().map_or(last, |place| (place.byte() as usize, place.line() as usize));
            last = (byte, line + text[byte..].bytes().take_while(|&byte| byte == b'\n').count());
            count += record.len();
            self.context.poll().and_then(|()| self.context.check_length(count as f64))?;
            let mut cells = Vec::with_capacity(record.len());
            for field in record.iter().filter(|field| separator != b' ' || !field.is_empty()) {
                let field = if separator == NO_SEPARATOR { trimmed(field).trim_end_matches([',', ';']) } else { field };
                cells.push(self.cell(field, &mut sheet.marks).map_err(|error| self.on_line(last.1, error))?);
            }
            while cells.pop_if(|cell| is_empty(cell)).is_some() {}
            if !cells.is_empty() {
                sheet.rows.push(Row { line: last.1, cells });
            }
        }
        // Such a cell takes the rest of the file, with its last line end.
        let rest = text[last.0..].trim_start_matches('\n');
        let has_quote = rest.starts_with('"') || rest.contains(&format!("{}\"", char::from(separator)));
        if has_quote && rest.matches('"').count() % 2 == 1 {
            return Err(self.on_line(last.1, error!(Syntax, "data-quote-never-closed")));
        }
        Ok(sheet)
    }
}
