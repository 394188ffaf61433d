//! The fast, silent algorithms. Nothing here knows of syntax, values or terminals.
//!
//! In costs, M(n) is that of a product of polynomials of degree n, I(b) that of a product of b-bit integers, and Õ
//! hides logarithms. M(n) is Õ(n) over Z, Q, Z/m and K\[a\]/(m) on them, O(n^1.59) for packed GF(2)\[x\], and else
//! O(n²).
//!
//! This crate is implementation, and changes without notice. The `ruffini` crate has the public interface.

#![forbid(unsafe_code)]

#[macro_use]
extern crate kernel;

pub mod classical;
pub mod congruence;
pub mod decomposition;
pub mod diophantine;
pub mod domain;
pub mod elliptic;
pub mod euclid;
pub mod extension;
pub mod factor;
pub mod field;
pub mod fraction;
pub mod gcd;
pub mod group;
pub mod ideal;
pub mod integer;
pub mod lattice;
pub mod linear;
pub mod mpoly;
pub mod multimodular;
pub mod quadratic;
pub mod real;
pub mod ring;
pub mod solve;
pub mod symbol;
pub mod upoly;
