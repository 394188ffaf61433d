//! What passes between a running session and its caller.

use std::time::Duration;

use super::{Output, Plot};

/// Something that a statement shows, in the order in which it happens.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The value of an expression that no `;` closes. A loop may show many.
    Result(Output<'a>),
    /// The work that `steps` asked for, ahead of its result.
    Steps(Output<'a>),
    /// A result that is a plot.
    Plot(Plot<'a>),
    /// A line from `print`.
    Print(Output<'a>),
    /// Text that is already laid out, such as the answer to `help` or `?name`.
    Page(Output<'a>),
    /// Something to know beside the result, such as how doubtful input was read.
    Note(&'a str),
    /// A sign of life from a long statement, about five times a second.
    #[non_exhaustive]
    Progress {
        /// How long the statement has run.
        elapsed: Duration,
        /// How far the work is. It is empty if the algorithm does not say.
        text: &'a str,
    },
}

/// Stops a running statement from another thread.
#[derive(Clone, Debug, Default)]
pub struct CancelHandle(pub(super) kernel::context::CancelHandle);

impl CancelHandle {
    /// Makes the running statement fail with [`ErrorKind::Interrupted`](crate::ErrorKind::Interrupted).
    pub fn cancel(&self) {
        self.0.cancel();
    }
}
