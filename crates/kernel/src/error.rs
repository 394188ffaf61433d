//! Errors as values: a cause, and where known a place and a hint.

use std::fmt;
use std::ops::Range;

pub type Result<T> = std::result::Result<T, Error>;

/// `None` where the result does not exist. A stop or a limit is still an error.
pub fn defined<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Undefined => Ok(None),
        result => result.map(Some),
    }
}

/// What went wrong. The `ruffini` crate has a public copy, which describes each kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Syntax,
    Name,
    Argument,
    Undefined,
    Limit,
    Interrupted,
    Assertion,
    Io,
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
    /// The message already says in which function it arose.
    is_inside: bool,
}

impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), hint: None, span: None, is_inside: false }))
    }

    pub fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub fn argument(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Argument, message)
    }

    pub fn undefined(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    /// The message names the limit, with the word "limit".
    pub fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// `action` reads as in "cannot `action`".
    pub fn io(action: impl fmt::Display, cause: &std::io::Error) -> Self {
        let cause = cause.to_string();
        Self::new(ErrorKind::Io, format!("cannot {action}: {}", cause.split(" (os error").next().unwrap_or_default()))
    }

    pub fn division_by_zero() -> Self {
        Self::undefined("division by zero")
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// Places the error, unless a narrower place is already known.
    pub fn at(mut self, span: impl Into<Range<usize>>) -> Self {
        self.0.span.get_or_insert_with(|| span.into());
        self
    }

    pub fn without_place(mut self) -> Self {
        self.0.span = None;
        self
    }

    /// Moves a place in other text into the message. Only the innermost is kept.
    pub fn inside(mut self, place: impl FnOnce() -> String) -> Self {
        if !std::mem::replace(&mut self.0.is_inside, true) {
            self.0.message = format!("{}, {}", self.0.message, place());
        }
        self.without_place()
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
