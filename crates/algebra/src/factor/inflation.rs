//! A test that g(x^p) stays irreducible.
//! Source: Capelli's theorem, tested in residue fields; Schinzel, Polynomials with Special Regard to Reducibility.
//! Cost: at most 12 distinct-degree factorizations of g modulo small primes, and 3 modular powers for each.

use kernel::{Context, Result};
use rug::Integer;

use super::local::good_image;
use super::{WHOLE, finite};
use crate::integer;
use crate::ring::{Direct, Integers, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// Primes at which a root is tested for being a power; each catches about half of those that are not.
const POWER_TESTS: usize = 3;
/// Higher powers get more tests, since factoring g(x^prime) costs more.
const MAX_POWER_TESTS: usize = 12;

/// True only if g(x^prime) is irreducible, for an irreducible g. By Capelli's theorem it is unless a
/// root α of g is such a power in Q(α), and then so are its norm and its image in each residue field.
pub fn stays_irreducible(g: &Dense<Integer>, prime: u32, context: &Context) -> Result<bool> {
    let is_power = |n: &Integer| n.clone().abs().root_rem(Integer::new(), prime).1 == 0;
    let norm = rug::Rational::from((&g.coefficients()[0], WHOLE.leading(g)));
    let is_negative = (norm < 0) != (g.degree() % 2 == 1);
    if !is_power(norm.numer()) || !is_power(norm.denom()) || prime == 2 && is_negative {
        return Ok(true);
    }
    let mut tests = 0;
    for modulus in (1..).map(|k| 2 * k * u64::from(prime) + 1).filter(|&n| integer::is_word_prime(n)) {
        let ring = DenseRing::new(WordRing::new(modulus));
        let Some(image) = good_image(g, ring.base, context)? else { continue };
        for (part, degree) in finite::distinct_degree(&ring, &image, context)?.iter().take(POWER_TESTS) {
            let exponent = (Integers.power(&modulus.into(), *degree as u64) - 1u8) / prime;
            if !ring.is_one(&ring.power_modulo(&ring.variable(), &exponent, part, context)?) {
                return Ok(true);
            }
        }
        tests += 1;
        if tests >= (POWER_TESTS * (prime as usize - 1)).min(MAX_POWER_TESTS) {
            break;
        }
    }
    Ok(false)
}
