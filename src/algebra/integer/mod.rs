//! Number theory: primes, factoring, residues and their groups.

mod divisors;
mod factor;
mod montgomery;
mod primality;
mod residues;
mod sieve;

pub use divisors::{divisors, moebius, phi, sigma};
pub use factor::{Factors, factor, perfect_power};
pub use primality::{is_prime, is_word_prime, next_prime, previous_prime};
pub use residues::{power_modulo, primitive_root};
pub use sieve::{primes, primes_from};
