//! The output formats.

use steps::render::Notation;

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
