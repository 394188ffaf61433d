//! What nearly every built-in uses.

pub use steps::prelude::*;

pub use super::{Builtin, Call, Gives, MANY, Setting, Topic};
