//! An exact-algebra interpreter that shows its work.
//!
//! ```
//! use ruffini::{Format, Interpreter};
//!
//! let mut interpreter = Interpreter::new();
//! assert_eq!(interpreter.run("f = x^2 - 1\nfactor(f)", Format::Plain)?, "(x - 1)*(x + 1)\n");
//! let square = interpreter.evaluate("f^2")?.expect("an expression has a value");
//! assert_eq!(square.render(Format::Unicode), "x⁴ - 2x² + 1");
//! # Ok::<(), ruffini::Error>(())
//! ```
//!
//! A [`Session`] does the same within limits, and streams what it shows as [`Event`]s.

#![forbid(unsafe_code)]

#[macro_use]
extern crate kernel;

mod builtins;
mod cli;
mod error;
mod eval;
mod exam;
mod exchange;
mod files;
mod format;
mod interpreter;
mod session;
mod size;
mod syntax;
mod transcript;
mod value;

/// What `ruffini-kernel` needs beyond a [`Session`], for that binary alone.
#[doc(hidden)]
pub use cli::cells;
/// The `ruffini` program, for the binary alone.
#[doc(hidden)]
pub use cli::main as command_line;
pub use error::{Error, ErrorKind};
pub use format::Format;
pub use interpreter::Interpreter;
pub use session::{CancelHandle, Event, Output, Plot, Session};
pub use value::Value;

/// Runs the manual's example.
#[cfg(doctest)]
#[doc = include_str!("../docs/running.md")]
struct Manual;
