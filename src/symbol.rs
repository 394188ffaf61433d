//! Names of variables and generators, in natural order.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(Arc<str>);

impl Symbol {
    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The name without its final digits, and those digits.
    pub fn split_index(&self) -> (&str, &str) {
        self.0.split_at(self.0.trim_end_matches(|c: char| c.is_ascii_digit()).len())
    }

    fn sort_key(&self) -> (&str, usize, &str, &str) {
        let (stem, digits) = self.split_index();
        let number = digits.trim_start_matches('0');
        (stem, number.len(), number, digits)
    }
}

/// Alphabetical, with final digits compared as a number: `x2` comes before `x10`.
impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        self.sort_key().cmp(&other.sort_key())
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
