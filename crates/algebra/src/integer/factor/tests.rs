use kernel::vector::Level;
use kernel::{Context, Random};
use rug::Integer;
use rug::ops::Pow;

use super::{Factors, ecm, factor, quadratic, word_factors, word_gcd};
use crate::integer::montgomery::with_residues;
use crate::integer::{expand, is_word_prime};
use crate::ring::random_below;

fn random_prime(bits: u32, random: &mut Random) -> Integer {
    let least = Integer::from(1) << (bits - 1);
    (random_below(&least, random) + least).next_prime()
}

#[test]
fn words_are_the_products_of_their_primes() {
    let mut random = Random::with_seed(1);
    let awkward =
        [u64::MAX, u64::MAX - 58, 727 * 727, 733 * 733, 733 * 739, 739u64.pow(6), 4_294_967_291 * 4_294_967_279];
    for n in (1..3000).chain(awkward).chain((0..300).map(|_| random.u64(1..) >> random.u32(..32))) {
        let factors: Vec<_> = word_factors(n).collect();
        assert_eq!(factors.iter().map(|(prime, exponent)| prime.pow(exponent)).product::<u64>(), n);
        assert!(
            factors
                .iter()
                .all(|&(prime, exponent)| is_word_prime(prime) && !(n / prime.pow(exponent)).is_multiple_of(prime))
        );
        assert_eq!(word_gcd(n, 360_360), Integer::from(n).gcd_u(360_360));
    }
}

#[test]
fn chosen_prime_powers_are_found_again() {
    let mut random = Random::with_seed(2);
    for _ in 0..40 {
        let mut factors: Factors =
            (0..random.u32(1..4)).map(|_| (random_prime(random.u32(2..30), &mut random), random.u32(1..4))).collect();
        factors.push((random_prime(random.u32(30..200), &mut random), random.u32(1..3)));
        factors.sort();
        factors.dedup_by(|a, b| a.0 == b.0);
        assert_eq!(factor(&-expand(&factors), &Context::default()).unwrap(), factors);
    }
}

#[test]
fn curves_find_a_small_factor_at_every_width() {
    let mut random = Random::with_seed(3);
    for bits in [30, 90, 160, 220, 350, 480, 600] {
        let small = random_prime(24, &mut random);
        let n = random_prime(bits, &mut random) * &small;
        let divisor = with_residues!(&n, |ring| ecm::split(ring, 0, &Context::default())).unwrap().unwrap();
        assert!(divisor == small || divisor * small == n);
    }
}

#[test]
fn the_sieve_splits_products_of_two_primes() {
    let mut random = Random::with_seed(4);
    Level::for_each(|| {
        for bits in [41, 41, 44, 47, 51, 56, 61] {
            let primes = [random_prime(bits, &mut random), random_prime(bits, &mut random)];
            assert!(primes.contains(&quadratic::split(&primes.iter().product(), &Context::default()).unwrap()));
        }
    });
}

#[test]
fn the_sieve_takes_a_number_with_a_repeated_prime() {
    let mut random = Random::with_seed(5);
    let n = random_prime(30, &mut random).pow(2) * random_prime(31, &mut random);
    let divisor = quadratic::split(&n, &Context::default()).unwrap();
    assert!(divisor > 1 && divisor < n && n.is_divisible(&divisor));
}
