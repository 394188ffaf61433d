//! A line of someone's own work, with its verdict.

use kernel::message::{Argument, Key, Message};

use super::{Hole, Line};

/// From best to worst, so that the verdict on a whole is the greatest of its parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It claims nothing: the work starts from it.
    Given,
    #[default]
    Right,
    Undecided,
    Wrong,
}

impl Verdict {
    /// As JSON has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Given => "given",
            Self::Right => "right",
            Self::Undecided => "undecided",
            Self::Wrong => "wrong",
        }
    }

    pub fn label(self) -> Key {
        match self {
            Self::Given => key!("check-given"),
            Self::Right => key!("check-right"),
            Self::Undecided => key!("check-undecided"),
            Self::Wrong => key!("check-wrong"),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Checked {
    pub number: usize,
    pub typed: String,
    /// For typesetting, where it says the same as the text.
    pub formula: Option<Line>,
    pub verdict: Verdict,
    /// The name of the known slip that explains it.
    pub slip: Option<&'static str>,
    pub remarks: Vec<Line>,
}

impl Checked {
    pub fn of(verdict: Verdict, remarks: impl IntoIterator<Item = Line>) -> Self {
        Self { verdict, remarks: remarks.into_iter().collect(), ..Self::default() }
    }

    /// Takes in the verdict on another part of the same line.
    pub fn add(&mut self, other: Self) {
        self.verdict = self.verdict.max(other.verdict);
        self.slip = self.slip.or(other.slip);
        self.remarks.extend(other.remarks);
    }
}

impl Line {
    /// A message as a line of text.
    pub fn of_message(message: &Message) -> Self {
        let hole = |argument: &Argument| match argument {
            Argument::Text(text) => Hole::from(text.as_str()),
            Argument::Message(inner) => Self::of_message(inner).into(),
        };
        Self::text(message.key, message.arguments.iter().map(hole).collect())
    }
}
