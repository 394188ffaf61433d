//! Errors as other programs see them: plain text, with none of the means to make one.

use std::fmt;
use std::ops::Range;

use kernel::error as inner;
use steps::language::Language;

/// What went wrong, in the terms that a calling program would branch on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the language, or has two readings.
    Syntax,
    /// A name has no meaning.
    Name,
    /// An operation was given something that it does not take.
    Argument,
    /// The result does not exist, as with a division by zero.
    Undefined,
    /// The result exists, but is too large or too slow to work out.
    Limit,
    /// The computation was cancelled.
    Interrupted,
    /// An `assert` failed.
    Assertion,
    /// A file or stream could not be read or written.
    Io,
    /// A fault in ruffini itself.
    Internal,
}

/// Why a statement failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    hint: Option<String>,
    span: Option<Range<usize>>,
}

impl Error {
    /// Not a `From`, which would make the inner type part of the interface.
    pub(crate) fn of(error: &inner::Error, language: Language) -> Self {
        let kind = match error.kind() {
            inner::ErrorKind::Syntax => ErrorKind::Syntax,
            inner::ErrorKind::Name => ErrorKind::Name,
            inner::ErrorKind::Argument => ErrorKind::Argument,
            inner::ErrorKind::Undefined => ErrorKind::Undefined,
            inner::ErrorKind::Limit => ErrorKind::Limit,
            inner::ErrorKind::Interrupted => ErrorKind::Interrupted,
            inner::ErrorKind::Assertion => ErrorKind::Assertion,
            inner::ErrorKind::Io => ErrorKind::Io,
            inner::ErrorKind::Internal => ErrorKind::Internal,
        };
        let (message, hint) = (language.text(&error.message()), language.hint(error));
        Self(Box::new(Details { kind, message, hint, span: error.span() }))
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, in one sentence.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to try instead.
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }

    /// The bytes of the source text at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl std::error::Error for Error {}
