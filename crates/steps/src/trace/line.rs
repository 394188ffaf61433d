//! One line of a trace: a formula or a message, and the values that fill it.

use algebra::domain::Domain;
use algebra::ring::Ring;
use kernel::message::Key;

use crate::value::Value;

/// In text, `$…$` encloses a formula.
///
/// A formula is written as on the board: `·` for products, `^` and `_` before a hole, a letter, a
/// number or a `(…)`, and `≡ ≠ ≤ ≥ ± → ⇒ ∣ ∤ ∈ ≈ √ … ⌊ ⌋ ‖ ∏ ∑` and Greek letters, which each format
/// spells in its own way. A value is bracketed where its neighbours demand it. Values show without
/// their ring and text without quotes, and a matrix in a formula or note stays on one line.
#[derive(Clone, Debug)]
pub struct Line {
    pub template: Template,
    pub holes: Vec<Hole>,
    pub is_formula: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Template {
    /// The same in every language. Each `{}` takes the next hole.
    Signs(&'static str),
    /// The holes are the key's arguments, which a language places as it needs.
    Words(Key),
}

#[derive(Clone, Debug)]
pub struct Hole {
    pub content: Content,
    /// `quiz` has the student work this value out.
    pub asked: bool,
    pub task: Option<Box<Task>>,
}

/// What `quiz` cannot tell from the formula around a value, as in a table.
#[derive(Clone, Debug, Default)]
pub struct Task {
    /// Any value that is congruent modulo this is right.
    pub modulus: Option<Value>,
    /// The move that finds the value.
    pub hint: Option<Line>,
    /// It is worked out before the others of its row.
    pub is_first: bool,
}

#[derive(Clone, Debug)]
pub enum Content {
    Value(Value),
    /// Lines with a separator between them, for a sum or list of any length.
    Lines(Vec<Line>, &'static str),
}

/// Marks a value that a student would work out at this step. Mark it only where it first appears.
pub fn ask(value: impl Into<Value>) -> Hole {
    Hole { content: Content::Value(value.into()), asked: true, task: None }
}

impl Line {
    pub fn text(key: Key, holes: Vec<Hole>) -> Self {
        Self { template: Template::Words(key), holes, is_formula: false }
    }

    pub fn formula(signs: &'static str, holes: Vec<Hole>) -> Self {
        debug_assert_eq!(signs.matches("{}").count(), holes.len(), "{signs}");
        Self { template: Template::Signs(signs), holes, is_formula: true }
    }

    pub fn blank() -> Self {
        Self { is_formula: false, ..Self::formula("", Vec::new()) }
    }

    /// The header of a column of residues, which names the modulus if they are those of an integer.
    pub fn modulo(self, ring: &Domain) -> Self {
        if ring.is_residues() {
            Self::formula("{} mod {}", vec![self.into(), ring.characteristic().into()])
        } else {
            self
        }
    }

    /// Whether it is one hole and nothing else.
    pub fn is_bare(&self) -> bool {
        self.template == Template::Signs("{}")
    }
}

/// What heads a column: a formula with no holes, or any line.
pub trait Header {
    fn header(self) -> Line;
}

impl Header for &'static str {
    fn header(self) -> Line {
        Line::formula(self, Vec::new())
    }
}

impl Header for Line {
    fn header(self) -> Line {
        self
    }
}

impl Hole {
    pub fn modulo(mut self, modulus: impl Into<Value>) -> Self {
        self.task.get_or_insert_default().modulus = Some(modulus.into());
        self
    }

    pub fn hinted(mut self, hint: Line) -> Self {
        self.task.get_or_insert_default().hint = Some(hint);
        self
    }

    /// With the hint to work out this formula.
    pub fn found_by(self, work: Line) -> Self {
        self.hinted(super::words!("move-work-out", work))
    }

    /// A residue, with the hint to work out this formula and reduce it.
    pub fn found_modulo(self, work: Line, modulus: Value) -> Self {
        self.hinted(super::words!("move-work-out-modulo", work, &modulus)).modulo(modulus)
    }

    /// The inverse of an element, with the hint that says what that is.
    pub fn inverse_of(self, element: Value, modulus: Value) -> Self {
        self.hinted(super::words!("move-invert-modulo", element, &modulus)).modulo(modulus)
    }

    pub fn first(mut self) -> Self {
        self.task.get_or_insert_default().is_first = true;
        self
    }

    /// `Hole::joined(terms, " + ")` fills one `{}` with any number of lines or values.
    pub fn joined<T: Into<Line>>(lines: impl IntoIterator<Item = T>, separator: &'static str) -> Self {
        Self {
            content: Content::Lines(lines.into_iter().map(Into::into).collect(), separator),
            asked: false,
            task: None,
        }
    }
}

impl<T: Into<Value>> From<T> for Hole {
    fn from(value: T) -> Self {
        Self { content: Content::Value(value.into()), asked: false, task: None }
    }
}

impl From<Line> for Hole {
    fn from(line: Line) -> Self {
        Self::joined([line], "")
    }
}

impl From<Hole> for Line {
    fn from(hole: Hole) -> Self {
        Self::formula("{}", vec![hole])
    }
}

impl<T: Into<Value>> From<T> for Line {
    fn from(value: T) -> Self {
        Hole::from(value).into()
    }
}
