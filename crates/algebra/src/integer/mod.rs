//! Number theory: primes, factoring, and powers modulo an integer.

mod bernoulli;
pub mod choices;
mod count;
mod divisors;
mod factor;
mod fixed;
pub mod functions;
mod montgomery;
mod partitions;
mod primality;
pub mod proof;
pub mod radix;
mod repeating;
mod residues;
pub mod sequences;
mod sieve;
#[cfg(test)]
mod tests;
pub mod tonelli;

pub use bernoulli::{bernoulli, bernoulli_numbers};
pub use count::{nth_prime, prime_count};
pub use divisors::{check_divisor_count, divisors, divisors_of, expand, moebius, moebius_of, phi, sigma};
pub use factor::{Factors, factor, perfect_power, split_by_curves, split_by_sieve, word_factors, word_gcd};
pub use kernel::word::{Montgomery, WordDivisor};
pub use montgomery::Residues;
pub use partitions::partitions;
pub use primality::{is_prime, is_word_prime, next_prime, previous_prime, word_jacobi};
pub use repeating::repeating_digits;
pub use residues::{has_primitive_root, power_modulo, primitive_root};
pub use sieve::{primes, primes_from};
