//! What it takes to write values out, estimated before it is tried.

use std::f64::consts::LOG2_10;

use kernel::context::NUMBER_WORKSPACE;
use kernel::{Context, Result};
use steps::trace::{Content, Line, Step};
use steps::value::Value;

/// The text is held in its pieces, joined, and once more in its format.
const COPIES: f64 = 3.0;
/// The string of one item or term, however short.
const PIECE_BYTES: f64 = 64.0;
/// Many small numbers are written at least this much faster, bit for bit, than one of millions of digits.
const SMALL_NUMBER_SPEED: f64 = 32.0;

#[derive(Default)]
pub struct Size {
    pieces: f64,
    bits: f64,
    largest_bits: f64,
}

impl Size {
    fn add_piece(&mut self, bits: f64) {
        *self = Self { pieces: self.pieces + 1.0, bits: self.bits + bits, largest_bits: self.largest_bits.max(bits) };
    }

    pub fn add(&mut self, value: &Value) {
        value.any(&mut |part| {
            match part {
                Value::Number(number) => self.add_piece(number.bits() as f64),
                Value::Radical(radical) => self.add_piece(radical.bits()),
                Value::Polynomial(f) => f.terms().coefficients().iter().for_each(|c| self.add_piece(c.bits() as f64)),
                Value::Fraction(fraction) => fraction.parts().into_iter().for_each(|part| self.add(part)),
                // Rounding multiplies each end of the enclosure by a power of ten as long.
                Value::Decimal(decimal) => self.add_piece(2.0 * f64::from(decimal.digits) * LOG2_10),
                Value::Text(text) => self.add_piece(text.len() as f64 * LOG2_10),
                _ => self.add_piece(0.0),
            }
            false
        });
    }

    fn add_line(&mut self, line: &Line) {
        for hole in &line.holes {
            match &hole.content {
                Content::Value(value) => self.add(value),
                Content::Lines(lines, _) => lines.iter().for_each(|line| self.add_line(line)),
            }
        }
    }

    pub fn add_steps(&mut self, steps: &[Step]) {
        for step in steps {
            match step {
                Step::Heading(line) | Step::Note(line) => self.add_line(line),
                Step::Equation { formula, reason } => {
                    [formula, reason].into_iter().for_each(|line| self.add_line(line))
                }
                Step::Checked(line) => line.remarks.iter().for_each(|remark| self.add_line(remark)),
                Step::Table(table) => table.cell_rows().flatten().for_each(|line| self.add_line(line)),
                Step::Nested(inner) => self.add_steps(inner),
                Step::Omitted(_) => {}
            }
        }
    }

    /// Runs `write`, which cannot poll, if there is memory for it, and so that the statement can still be stopped.
    pub fn write<T: Send + 'static>(&self, context: &Context, write: impl FnOnce() -> T + Send + 'static) -> Result<T> {
        let text_bytes = self.pieces * PIECE_BYTES + self.bits / LOG2_10 * COPIES;
        kernel::memory::check_spare(text_bytes + self.largest_bits / 8.0 * NUMBER_WORKSPACE)?;
        context.detached(self.largest_bits.max(self.bits / SMALL_NUMBER_SPEED + self.pieces), write)
    }
}
