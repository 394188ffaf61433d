//! Values and traces as text, in each output format.

mod collections;
mod elision;
mod grid;
pub mod json;
pub mod latex;
mod line;
pub mod markdown;
mod notation;
pub mod plot;
mod polynomial;
mod ring;
pub mod text;
mod value;

use std::fmt;

pub use elision::{shorten_steps, shorten_text};
pub use line::LinePrinter;
pub use notation::Notation;
pub use value::{Printer, result_lines};

use crate::value::Value;

/// How results and steps are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// ASCII, which reads back as input.
    Plain,
    /// Superscripts and mathematical signs, which also read back.
    Unicode,
    /// A LaTeX fragment.
    Latex,
    /// Markdown with `$…$` formulas.
    Markdown,
    /// One JSON object on one line.
    Json,
}

impl Format {
    pub(crate) const NAMES: [(&'static str, Self); 5] = [
        ("plain", Self::Plain),
        ("unicode", Self::Unicode),
        ("latex", Self::Latex),
        ("markdown", Self::Markdown),
        ("json", Self::Json),
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, format)| *format)
    }

    pub(crate) fn notation(self) -> Notation {
        match self {
            Self::Plain | Self::Json => Notation::Plain,
            Self::Unicode => Notation::Unicode,
            Self::Latex | Self::Markdown => Notation::Latex,
        }
    }
}

/// The longest value that a message quotes whole.
const QUOTED_LENGTH: usize = 80;

/// For messages: plain, without its ring, and cut short when it is long.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = Printer::new(Notation::Plain).value(self).text;
        formatter.write_str(&shorten_text(&text, QUOTED_LENGTH, Notation::Plain))
    }
}
