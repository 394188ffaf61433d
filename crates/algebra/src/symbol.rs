//! Names of variables and generators, in natural order.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashSet;

/// Each spelling is stored once, for the life of the process, so that its address tells it from others.
#[derive(Clone, Debug)]
pub struct Symbol(&'static str);

impl PartialEq for Symbol {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl Hash for Symbol {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.as_ptr().hash(hasher);
    }
}

impl Symbol {
    pub fn new(name: &str) -> Self {
        static SPELLINGS: LazyLock<Mutex<FxHashSet<&'static str>>> = LazyLock::new(Mutex::default);
        let mut spellings = SPELLINGS.lock().unwrap_or_else(PoisonError::into_inner);
        Self(spellings.get(name).copied().unwrap_or_else(|| {
            let stored: &str = name.to_owned().leak();
            spellings.insert(stored);
            stored
        }))
    }

    pub fn as_str(&self) -> &str {
        self.0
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
        if self == other { Ordering::Equal } else { self.sort_key().cmp(&other.sort_key()) }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}
