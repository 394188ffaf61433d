//! Sums, products and lists of any length on one line, and what is said where the work is too long to write.

use crate::prelude::*;

/// A longer series is written with its first and its last few items.
const MAX_ITEMS: usize = 24;
const END_ITEMS: usize = 4;

/// `write` is called only for the items that show.
pub fn series<T, L: Into<Line>>(items: &[T], separator: &'static str, write: impl Fn(&T) -> L) -> Hole {
    let lines = |items: &[T]| items.iter().map(|item| write(item).into()).collect::<Vec<Line>>();
    if items.len() <= MAX_ITEMS {
        return Hole::joined(lines(items), separator);
    }
    let parts = [lines(&items[..END_ITEMS]), vec![formula!("…")], lines(&items[items.len() - END_ITEMS..])];
    Hole::joined(parts.concat(), separator)
}

/// A first factor that may follow a plus sign.
pub fn after_sign(value: Value) -> Line {
    if value.to_string().starts_with('-') { formula!("({})", value) } else { value.into() }
}

/// Says that no elementary method is short enough, and names the one that runs.
pub fn beyond_hand(method: Line, trace: &mut Trace) {
    note!(trace, "beyond-hand", method);
}
