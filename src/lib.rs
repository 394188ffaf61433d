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

mod algebra;
mod builtins;
mod cli;
mod context;
mod error;
mod eval;
mod files;
mod interpreter;
mod render;
mod symbol;
mod syntax;
mod textbook;
mod trace;
mod transcript;
mod value;

/// The `ruffini` program, for the binary alone.
#[doc(hidden)]
pub use cli::main as command_line;
pub use context::CancelHandle;
pub use error::{Error, ErrorKind};
pub use interpreter::{Interpreter, Value};
pub use render::Format;
