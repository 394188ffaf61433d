//! From geometry to equations and back: parametrisations, points, singularities and symmetric polynomials.

mod implicit;
mod points;
mod singular;
mod symmetric;

pub use implicit::implicitize;
pub use points::vanishing_ideal;
pub use singular::{jacobian, parts_by_dimension, singular_locus};
pub use symmetric::symmetrize;
