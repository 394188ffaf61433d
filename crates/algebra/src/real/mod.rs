//! Real and complex roots, certified with integer ball arithmetic.

mod aberth;
mod absolute;
mod ball;
mod descartes;
mod float;
pub mod horner;
mod isolate;
mod measure;
mod parts;
pub mod radical;
mod root;
mod sparse;
mod surds;
#[cfg(test)]
mod tests;
mod zeros;

pub use absolute::{Splitting, absolute_factors};
pub use ball::{Ball, Bounds};
pub use descartes::count_roots;
pub use isolate::check_degree;
pub use measure::Measure;
pub use parts::Part;
pub use root::Root;
pub use surds::{MAX_SURD_DEGREE, any_roots, field_of};
pub use zeros::{Conjugates, RealFactor, Zero, distinct_zeros, rational_factors, zeros};
