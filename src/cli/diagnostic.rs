//! An error as the user sees it: the cause, the line with a caret under the place, and a hint.

use colored::{Color, Colorize};
use kernel::message::Key;
use kernel::{Error, ErrorKind};
use steps::language::Language;
use steps::render::text::wrap;
use unicode_width::UnicodeWidthStr;

use super::input::Chunk;
use crate::syntax::{self, Position};

/// How much of a long line is quoted, where there is no terminal to fit.
const QUOTED_COLUMNS: usize = 120;

/// The place of an error in its script.
pub fn position(error: &Error, chunk: &Chunk) -> Position {
    let inside = syntax::position(&chunk.text, error.span().map_or(0, |span| span.start));
    Position { line: chunk.first_line + inside.line - 1, ..inside }
}

/// A script's control characters must not drive the terminal.
fn visible(letters: impl Iterator<Item = char>) -> String {
    letters
        .map(|letter| {
            if letter.is_whitespace() {
                ' '
            } else if letter.is_control() {
                '?'
            } else {
                letter
            }
        })
        .collect()
}

/// The part of the line around the span, the columns before the span, and those it covers.
fn excerpt(text: &str, span: std::ops::Range<usize>, room: usize) -> Option<(String, usize, usize)> {
    let before = text.get(..span.start)?.rsplit('\n').next()?;
    let rest = text.get(span.start..)?.split('\n').next()?;
    let (inside, after) = rest.split_at_checked(span.len()).unwrap_or((rest, ""));
    let fits = before.len() + rest.len() <= room || before.chars().chain(rest.chars()).nth(room).is_none();
    let skipped = if fits { 0 } else { before.chars().count().saturating_sub(room / 3) };
    let before = format!("{}{}", if skipped > 0 { "..." } else { "" }, visible(before.chars().skip(skipped)));
    let left = if fits { room } else { room.saturating_sub(before.chars().count() + 3) };
    let inside = visible(inside.chars().take(left));
    let after = visible(after.chars().take(left - inside.chars().count()));
    let dots = if rest.chars().nth(left).is_some() { "..." } else { "" };
    Some((format!("{before}{inside}{after}{dots}"), before.width(), inside.width().max(1)))
}

pub fn describe(error: &Error, chunk: Option<&Chunk>, language: Language, color: bool, width: Option<usize>) -> String {
    let paint = |text: &str, shade: Color| if color { text.color(shade).bold().to_string() } else { text.to_owned() };
    let labelled = |label: Key, text: &str, shade: Color| {
        let label = &language.phrase(label);
        let lines =
            wrap(&visible(text.chars()), width.map_or(usize::MAX, |width| width.saturating_sub(label.width() + 1)));
        format!("{} {}", paint(label, shade), lines.join(&format!("\n{}", " ".repeat(label.width() + 1))))
    };
    if error.kind() == ErrorKind::Interrupted {
        return paint(&language.phrase(key!("interrupted")), Color::Red);
    }
    let mut lines = vec![labelled(key!("label-error"), &language.text(&error.message()), Color::Red)];
    if let Some((chunk, span)) = chunk.zip(error.span()) {
        let Position { line, column } = position(error, chunk);
        let number = chunk.origin.as_ref().map_or(String::new(), |_| line.to_string());
        let blank = " ".repeat(number.len());
        lines.extend(
            chunk
                .origin
                .as_ref()
                .map(|origin| format!("{blank}{} {origin}:{line}:{column}", paint("-->", Color::Blue))),
        );
        let room = width.map_or(QUOTED_COLUMNS, |width| width.saturating_sub(number.len() + 3));
        if let Some((quoted, indent, length)) = excerpt(&chunk.text, span, room) {
            let [numbered, bare] = [number, blank].map(|margin| paint(&format!("{margin} |"), Color::Blue));
            lines.push(format!("{numbered} {}", quoted.trim_end()));
            lines.push(format!("{bare} {}{}", " ".repeat(indent), paint(&"^".repeat(length), Color::Red)));
        }
    }
    lines.extend(language.hint(error).map(|hint| labelled(key!("label-hint"), &hint, Color::Cyan)));
    lines.join("\n")
}
