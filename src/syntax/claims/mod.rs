//! Written work, as `check` takes it. It follows the habits of paper, so the grammar sees only its expressions.

mod command;
mod line;
mod paper;
mod signs;

pub use command::{Command, extent, is_command, may_hold_command, opens_block, word_length};
pub use line::{Body, EITHER, Piece, Side, pieces};
pub use paper::{Entry, Row, before_reason, before_row_operations, is_title, rows};
