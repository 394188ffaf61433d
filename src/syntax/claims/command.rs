//! The `check` statement: where it ends, and its options.

use super::paper::{Entry, Row, form_option, rows};
use crate::syntax::lines::ends_in_operator;

const WORDS: [&str; 3] = ["check", "comprobar", "verificar"];

/// The length of the word `check`, if the text starts with it.
pub fn word_length(text: &str) -> Option<usize> {
    let word = &text[..text.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(text.len())];
    WORDS.iter().any(|known| known.eq_ignore_ascii_case(word)).then_some(word.len())
}

pub fn may_hold_command(source: &str) -> bool {
    source.split(|letter: char| !letter.is_alphanumeric()).any(|word| word_length(word).is_some())
}

/// The form that an option at the start names, and the rest.
fn leading_option(text: &str) -> (Option<&str>, &str) {
    let inner = text.trim_start().trim_start_matches('(');
    let end = inner.find(':').map_or(0, |colon| {
        let name = inner[colon + 1..].trim_start().trim_start_matches(char::is_alphabetic);
        inner.len() - name.len()
    });
    match form_option(&inner[..end]) {
        Some(form) => (Some(form), inner[end..].trim_start_matches([')', ',', ' '])),
        None => (None, text.trim_start()),
    }
}

/// The text before an option at the end, and the form that it names.
fn trailing_option(text: &str) -> (&str, Option<&str>) {
    let bare = text.trim_end().trim_end_matches(')');
    let start = bare.rfind(':').map_or(0, |colon| bare[..colon].trim_end().trim_end_matches(char::is_alphabetic).len());
    match form_option(&bare[start..]) {
        Some(form) => (bare[..start].trim_end_matches(['(', ',', ' ']), Some(form)),
        None => (text.trim_end(), None),
    }
}

/// Whether the line is `check {`, with or without options.
pub fn opens_block(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches(['>', ' ']);
    word_length(line).is_some_and(|length| leading_option(&line[length..]).1.starts_with('{'))
}

/// The length of the statement that starts the text. Inside braces only braces count, since a line may be unreadable.
pub fn extent(text: &str) -> usize {
    let (mut braces, mut brackets, mut resume, mut code_end) = (0, 0, 0, 0);
    for (at, letter) in text.char_indices() {
        let goes_on = |end: usize| braces > 0 || brackets > 0 || ends_in_operator(&text[..end]);
        match letter {
            _ if at < resume => continue,
            '#' | '\n' | '\r' if !goes_on(code_end) => break,
            '#' => {
                resume = text[at..].find(['\n', '\r']).map_or(text.len(), |length| at + length);
                continue;
            }
            '}' if braces == 0 => break,
            ';' if braces == 0 && brackets <= 0 => break,
            '{' => braces += 1,
            '}' => braces -= 1,
            '(' | '[' if braces == 0 => brackets += 1,
            ')' | ']' if braces == 0 => brackets -= 1,
            _ => {}
        }
        if !letter.is_whitespace() {
            code_end = at + letter.len_utf8();
        }
    }
    code_end
}

/// Whether a statement that starts with `check` is the command whatever that name holds: it has no other reading.
pub fn is_command(statement: &str, is_in_braces: bool) -> bool {
    let is_item = || {
        let has_separator = statement.contains([',', ':']) || statement.contains(" for ");
        is_in_braces && has_separator && crate::syntax::parse_program(&format!("{{{statement}}}"), false).is_ok()
    };
    opens_block(statement) || crate::syntax::parse_program(statement, false).is_err() && !is_item()
}

/// What a `check` statement or a file of bare lines holds.
pub struct Command<'a> {
    pub rows: Vec<Row>,
    /// The word after `answer:`.
    pub form: Option<&'a str>,
    /// The `mod m` or `in K` after a block.
    pub suffix: &'a str,
    /// Where a lone claim starts in the statement.
    pub claim_start: Option<usize>,
    /// `check` alone.
    pub is_board: bool,
}

impl<'a> Command<'a> {
    pub fn of_lines(text: &str) -> Self {
        Self { rows: rows(text, 1), form: None, suffix: "", claim_start: None, is_board: false }
    }

    pub fn of_statement(statement: &'a str) -> kernel::Result<Self> {
        let (first_form, rest) = leading_option(&statement[word_length(statement).unwrap_or(0)..]);
        let start = statement.len() - rest.len();
        let (rest, last_form) = trailing_option(rest);
        let command = Self { form: first_form.or(last_form), is_board: rest.is_empty(), ..Self::of_lines("") };
        if let Some(inner) = rest.strip_prefix('{') {
            let Some(end) = closing_brace(inner) else {
                let error = error!(Syntax, "never-closed", sign = '{');
                return Err(error.with_hint(message!("hint-add-closing", sign = '}')));
            };
            let suffix = inner[end + 1..].trim();
            let word = suffix.trim_start_matches(['(', ' ']).split(' ').next().unwrap_or_default();
            if suffix.is_empty() || ["mod", "mód", "in"].contains(&word) && suffix != word {
                // The lines count from the first under the brace.
                let is_bare = inner.lines().next().is_some_and(|first| first.split('#').next().is_some_and(is_blank));
                let mut rows = rows(&inner[..end], usize::from(!is_bare));
                if !inner[..end].contains(['\n', '\r']) {
                    rows.iter_mut().zip(1..).for_each(|(row, number)| row.number = number);
                }
                return Ok(Self { rows, suffix, ..command });
            }
        }
        let code = |line: &str| format!("{:<1$}", line.split('#').next().unwrap_or_default(), line.len());
        let text = rest.split(['\n', '\r']).map(code).collect::<Vec<_>>().join(" ");
        let rows = Vec::from_iter((!rest.is_empty()).then_some(Row { number: 1, entry: Entry::Claim(text) }));
        Ok(Self { rows, claim_start: Some(start), ..command })
    }
}

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

fn closing_brace(text: &str) -> Option<usize> {
    let (mut depth, mut is_comment) = (0, false);
    let (at, _) = text.char_indices().find(|(_, letter)| {
        is_comment = *letter == '#' || is_comment && !matches!(letter, '\n' | '\r');
        depth += if is_comment { 0 } else { i32::from(*letter == '{') - i32::from(*letter == '}') };
        depth < 0
    })?;
    Some(at)
}
