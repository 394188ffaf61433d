//! Primes, factoring and residues of integers.
