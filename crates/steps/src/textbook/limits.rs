//! How a teaching method refuses an input that would take it minutes.

use kernel::error::Error;

pub fn over_teaching_limit(message: impl Into<String>) -> Error {
    Error::limit(message).with_hint("without `steps` and `method:`, the call takes a much faster path")
}

/// The refusal of a method of factoring.
pub fn too_slow(method: &str) -> Error {
    Error::limit(format!("this input is over the limit of the method `{method}`, which would take too long"))
        .with_hint("leave out `steps` and `method:` for the fast algorithm")
}
