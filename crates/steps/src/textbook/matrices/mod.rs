//! Matrices on the board. Row operations and cofactors are in `polynomials::matrices`.

pub mod arithmetic;
pub mod bareiss;
pub mod invariants;
pub mod smith;
