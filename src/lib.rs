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

mod builtins;
mod cli;
mod eval;
mod files;
mod format;
mod interpreter;
mod syntax;
mod transcript;

/// The `ruffini` program, for the binary alone.
#[doc(hidden)]
pub use cli::main as command_line;
pub use format::Format;
pub use interpreter::{Interpreter, Value};
pub use kernel::context::CancelHandle;
pub use kernel::error::{Error, ErrorKind};
