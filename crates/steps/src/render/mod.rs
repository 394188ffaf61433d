//! Values and traces as text, in each output format.

mod checked;
mod collections;
mod curve;
mod elision;
mod grid;
pub mod html;
pub mod json;
pub mod latex;
mod line;
pub mod markdown;
pub mod mathml;
mod matrix;
mod notation;
pub mod plot;
mod polynomial;
mod portable;
pub mod prose;
mod radical;
mod ring;
pub mod text;
mod tree;
mod value;

use std::fmt;

pub use elision::{shorten_steps, shorten_text};
pub use line::LinePrinter;
pub use matrix::grid_lines;
pub use notation::Notation;
pub use value::{Printer, result_lines};

use crate::value::Value;

/// The longest value that a message quotes whole.
const QUOTED_LENGTH: usize = 80;

/// For messages: plain, without its ring, and cut short when it is long.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = Printer::new(Notation::Plain).value(self).text;
        formatter.write_str(&elision::shorten_without_words(&text, QUOTED_LENGTH, Notation::Plain))
    }
}
