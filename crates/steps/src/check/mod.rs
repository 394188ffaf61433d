//! The judge of written work: whether each line follows from the one before, and which known slip explains one that
//! does not. A verdict of "right" always rests on exact algebra. Small values are tried only to show a difference.

mod answers;
mod claim;
mod conics;
mod decompositions;
mod equations;
mod exponents;
mod forms;
mod habits;
mod identities;
mod judge;
mod lattices;
mod links;
mod matrices;
mod missteps;
mod sets;
mod setting;
mod slips;
mod varieties;

pub use answers::{Expected, Freedom, Mark, solutions_claim, tuple};
pub use claim::{Claim, Lead, Link, Relation, Statement};
pub use decompositions::Ideals;
pub use forms::AnswerForm;
pub use judge::{Judge, Report};
pub use matrices::MatrixFreedom;
pub use setting::{Setting, is_misreading};

pub use crate::trace::{Checked, Verdict};
