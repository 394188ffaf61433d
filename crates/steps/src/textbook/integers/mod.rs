//! Numerals, divisibility and congruences, step by step.

pub mod by_congruence;
pub mod columns;
pub mod complement;
pub mod congruences;
pub mod continued;
pub mod conversion;
pub mod diophantine;
pub mod divisibility;
pub mod elimination;
pub mod euclid;
pub mod factoring;
pub mod karatsuba;
pub mod lifting;
mod negacyclic;
pub mod orders;
pub mod powers;
pub mod primality;
pub mod products;
mod proofs;
mod pseudoprimes;
mod radix;
pub mod reciprocity;
pub mod remainders;
pub mod representatives;
pub mod sequences;
pub mod sieve;
mod smooth_orders;
mod smooth_squares;
pub mod tonelli;
pub mod transforms;

pub use radix::Radix;
