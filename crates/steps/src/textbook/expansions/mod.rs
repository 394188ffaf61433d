//! Power series, and what is done with their first terms; sums and integrals of polynomials.

mod laurent;
mod newton;
mod pade;
mod recurrence;
mod sums;

pub use laurent::{Expansion, expand};
pub use pade::pade;
pub use recurrence::recurrence;
pub use sums::{antiderivative, antidifference};
