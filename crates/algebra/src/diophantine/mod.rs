//! Continued fractions, and quadratic equations in two integers.

mod centred;
mod conic;
mod continued;
mod forms;
mod parabola;
mod pell;
pub mod squares;
mod transform;

pub use centred::{Centred, Orbits};
pub use conic::{Conic, Family, Linear, Points};
pub use continued::{Irrational, repeating_form};
pub use forms::QuadraticForm;
pub use parabola::Parabola;
pub use pell::{fundamental_unit, least_positive, pell};
pub use transform::{Point, Transform};
