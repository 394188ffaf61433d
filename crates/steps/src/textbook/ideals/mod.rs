//! Division in several variables and Gröbner bases, step by step.

mod basis;
mod buchberger;
pub mod certificates;
mod decomposition;
mod division;
mod f4;
pub mod hilbert;
mod notation;
mod operations;
mod parameters;

pub use basis::Stage;
pub use buchberger::{BUCHBERGER, is_groebner};
pub use decomposition::tell;
pub use division::{divide, is_member, normal_form, s_polynomial};
pub use f4::F4;
pub use operations::{dimension, eliminate, intersect, is_in_radical, quotient, saturate};
pub use parameters::ParameterBoard;

use crate::prelude::*;

type Generators = Vec<Sparse>;
