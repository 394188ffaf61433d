//! Errors as values: a cause, and where known a place and a hint.

use std::ops::Range;

use crate::message::{Argument, Message, ToArgument};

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
    message: Message,
    hint: Option<Message>,
    span: Option<Range<usize>>,
    /// In which function it arose.
    place: Option<Message>,
}

/// `error!(Undefined, "no-inverse-modulo", value, modulus)`: a kind, then as for [`message!`].
#[macro_export]
macro_rules! error {
    ($kind:ident, $($message:tt)*) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, $crate::message!($($message)*))
    };
}

impl Error {
    /// The message of a [`ErrorKind::Limit`] names the limit, in English with the word "limit".
    #[cold]
    pub fn new(kind: ErrorKind, message: Message) -> Self {
        Self(Box::new(Details { kind, message, hint: None, span: None, place: None }))
    }

    pub fn argument(message: Message) -> Self {
        Self::new(ErrorKind::Argument, message)
    }

    pub fn undefined(message: Message) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    /// `failure` says what could not be done. The cause stays in the system's words.
    pub fn io(failure: Message, cause: &std::io::Error) -> Self {
        let cause = cause.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        error!(Io, "failure-with-cause", failure, cause)
    }

    pub fn division_by_zero() -> Self {
        error!(Undefined, "division-by-zero")
    }

    /// For a hint that varies, or that several errors share. It goes before the message's own `.hint`.
    pub fn with_hint(mut self, hint: Message) -> Self {
        self.0.hint = Some(hint);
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
    pub fn inside(mut self, place: impl FnOnce() -> Message) -> Self {
        self.0.place.get_or_insert_with(place);
        self.without_place()
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, in one sentence.
    pub fn message(&self) -> Message {
        match (&self.0.message, &self.0.place) {
            (cause, Some(place)) => message!("error-in-place", cause, place),
            (cause, None) => cause.clone(),
        }
    }

    /// The message without its place.
    pub fn cause(&self) -> &Message {
        &self.0.message
    }

    /// What [`with_hint`](Self::with_hint) gave.
    pub fn given_hint(&self) -> Option<&Message> {
        self.0.hint.as_ref()
    }

    /// The bytes of the source text at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }
}

impl ToArgument for Error {
    fn to_argument(&self) -> Argument {
        Argument::Message(self.message())
    }
}
