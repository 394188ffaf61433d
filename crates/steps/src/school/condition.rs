//! Equations and inequalities between trees, joined by `and` and `or`.

use std::cmp::Ordering;

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Sign {
    /// Whether it is true of a left side that compares so with the right.
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    /// After the sides are swapped, or multiplied by a negative number.
    pub fn turned(self) -> Self {
        match self {
            Self::Equal | Self::NotEqual => self,
            Self::Less => Self::Greater,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::Greater => Self::Less,
            Self::GreaterOrEqual => Self::LessOrEqual,
        }
    }

    pub fn is_order(self) -> bool {
        self != self.turned()
    }

    /// `left < right` and so on.
    pub fn between(self, left: impl Into<Hole>, right: impl Into<Hole>) -> Line {
        let signs = match self {
            Self::Equal => "{} = {}",
            Self::NotEqual => "{} ≠ {}",
            Self::Less => "{} < {}",
            Self::LessOrEqual => "{} ≤ {}",
            Self::Greater => "{} > {}",
            Self::GreaterOrEqual => "{} ≥ {}",
        };
        Line::formula(signs, vec![left.into(), right.into()])
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub left: Tree,
    pub sign: Sign,
    pub right: Tree,
}

impl Comparison {
    pub fn equation(left: Tree, right: Tree) -> Self {
        Self { left, sign: Sign::Equal, right }
    }

    pub fn sides(&self) -> [&Tree; 2] {
        [&self.left, &self.right]
    }

    /// Whether the two read as `a < b <= c`.
    pub fn is_chained_to(&self, next: &Self) -> bool {
        let side = |sign: Sign| sign.is_order().then(|| sign.holds(Ordering::Less));
        self.right == next.left && side(self.sign).is_some() && side(self.sign) == side(next.sign)
    }

    pub fn line(&self) -> Line {
        self.sign.between(&self.left, &self.right)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    Compare(Comparison),
    /// Joined by `and`, by commas or in a chain. With no part it is true.
    All(Vec<Condition>),
    /// Joined by `or`. With no part it is false.
    Any(Vec<Condition>),
}

impl From<Comparison> for Condition {
    fn from(comparison: Comparison) -> Self {
        Self::Compare(comparison)
    }
}

impl Condition {
    /// One part is itself.
    pub fn joined(join: fn(Vec<Self>) -> Self, parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut parts: Vec<Self> = parts.into_iter().map(Into::into).collect();
        if parts.len() == 1 { parts.remove(0) } else { join(parts) }
    }

    /// From left to right.
    pub fn comparisons(&self) -> Vec<&Comparison> {
        match self {
            Self::Compare(comparison) => vec![comparison],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::comparisons).collect(),
        }
    }

    /// In natural order.
    pub fn variables(&self) -> Vec<Symbol> {
        let sides = self.comparisons().into_iter().flat_map(Comparison::sides);
        let mut names: Vec<_> = sides.flat_map(Tree::variables).collect();
        names.order();
        names.dedup();
        names
    }

    /// Its truth, given that of each comparison. All are asked for, from left to right.
    pub fn truth(&self, holds: &mut dyn FnMut(&Comparison) -> Result<bool>) -> Result<bool> {
        match self {
            Self::Compare(comparison) => holds(comparison),
            Self::All(parts) => parts.iter().try_fold(true, |all, part| Ok(part.truth(holds)? && all)),
            Self::Any(parts) => parts.iter().try_fold(false, |any, part| Ok(part.truth(holds)? || any)),
        }
    }

    pub fn line(&self) -> Line {
        let part = |part: &Self| match (self, part) {
            (Self::All(_), Self::Any(_)) | (Self::Any(_), Self::All(_)) => formula!("({})", part.line()),
            _ => part.line(),
        };
        match self {
            Self::Compare(comparison) => comparison.line(),
            Self::All(parts) => match &**parts {
                [Self::Compare(first), Self::Compare(second)] if first.is_chained_to(second) => {
                    second.sign.between(first.line(), &second.right)
                }
                _ => all_of(parts.iter().map(part)),
            },
            Self::Any(parts) => any_of(parts.iter().map(part)),
        }
    }
}

/// Formulas with `and` between them.
pub fn all_of(lines: impl IntoIterator<Item = Line>) -> Line {
    lines.into_iter().reduce(|first, second| label!("school-and", first, second)).unwrap_or_else(Line::blank)
}

/// Formulas with `or` between them.
pub fn any_of(lines: impl IntoIterator<Item = Line>) -> Line {
    lines.into_iter().reduce(|first, second| label!("school-or", first, second)).unwrap_or_else(Line::blank)
}
