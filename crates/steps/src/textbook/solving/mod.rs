//! Real roots, polynomial systems and colourings, as they are worked by hand.

pub mod coloring;
pub mod linear;
pub mod sturm;
pub mod system;
