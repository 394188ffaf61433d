//! The fast, silent algorithms. Nothing here knows of syntax, values or terminals.
//!
//! This crate is implementation, and changes without notice. The `ruffini` crate has the public interface.

pub mod classical;
pub mod congruence;
pub mod domain;
pub mod euclid;
pub mod extension;
pub mod factor;
pub mod field;
pub mod gcd;
pub mod group;
pub mod ideal;
pub mod integer;
pub mod lattice;
pub mod linear;
pub mod mpoly;
pub mod multimodular;
pub mod real;
pub mod ring;
pub mod solve;
pub mod symbol;
pub mod upoly;
