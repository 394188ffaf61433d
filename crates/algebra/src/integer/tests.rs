use kernel::{Context, Random};
use rug::Integer;
use rug::integer::IsPrime;

use super::{Montgomery, is_prime, nth_prime, primes, primes_from, radix};
use crate::congruence::roots::{Terms, evaluate, roots_modulo};
use crate::ring::random_below;

fn gmp_says_prime(n: &Integer) -> bool {
    n.is_probably_prime(30) != IsPrime::No
}

#[test]
fn primality_agrees_with_gmp() {
    let context = Context::default();
    // Strong pseudoprimes to base 2, squares of Wieferich primes, and Lucas pseudoprimes.
    let deceivers = [
        2047u128,
        3_215_031_751,
        3_825_123_056_546_413_051,
        318_665_857_834_031_151_167_461,
        1093 * 1093,
        3511 * 3511,
        3239,
        5777,
    ];
    let edges = [0, 32, 64, 128, 192, 256, 384, 512].map(|bits| Integer::from(1) << bits);
    let around = edges.iter().flat_map(|edge| (-400..400).map(move |offset| Integer::from(edge + offset)));
    for n in deceivers.map(Integer::from).into_iter().chain(around) {
        assert_eq!(is_prime(&n, &context).unwrap(), n > 0 && gmp_says_prime(&n), "{n}");
    }
}

#[test]
fn the_sieve_lists_every_prime_of_a_stretch() {
    for start in [0, 16_000, 1 << 32, 1 << 50, u64::MAX - 3000] {
        let expected: Vec<u64> = (start..=start + 3000).filter(|&n| gmp_says_prime(&n.into())).collect();
        assert_eq!(primes_from(start).take_while(|&prime| prime <= start + 3000).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn counting_finds_the_same_prime_as_listing() {
    let listed: Vec<u64> = primes().take(60_000).collect();
    for index in [1, 2, 9_999, 10_000, 10_001].into_iter().chain((10_007..60_000).step_by(1_999)) {
        assert_eq!(nth_prime(index as u64, &Context::default()).unwrap(), listed[index - 1]);
    }
}

#[test]
fn montgomery_arithmetic_holds_at_the_top_of_its_words() {
    let mut random = Random::with_seed(1);
    let modulus = (Integer::from(1) << 192u32) - 1u32;
    let ring = Montgomery::<3>::new(&modulus);
    let mut numbers: Vec<Integer> = (0..10).map(|_| random_below(&modulus, &mut random)).collect();
    numbers.extend([0, 1, -1, -2].map(Integer::from));
    for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
        let (x, y) = (ring.integer(a), ring.integer(b));
        let results = [ring.add(&x, &y), ring.subtract(&x, &y), ring.multiply(&x, &y)];
        assert_eq!(results, [Integer::from(a + b), (a - b).into(), (a * b).into()].map(|n| ring.integer(&n)));
    }
}

#[test]
fn digits_give_the_number_back() {
    let (mut random, context) = (Random::with_seed(2), Context::default());
    for bits in 0..200u32 {
        let base = random_below(&(Integer::from(1) << random.u32(..70)), &mut random) + 2;
        for n in [random_below(&(Integer::from(1) << bits), &mut random), Integer::from(&base * &base)] {
            let digits = radix::digits(&n, &base, &context).unwrap();
            assert!(digits.iter().all(|digit| *digit < base) && (digits[0] != 0 || digits.len() == 1));
            assert_eq!(radix::from_digits(&digits, &base, &context).unwrap(), n);
        }
    }
}

#[test]
fn roots_are_those_that_a_search_finds() {
    let (mut random, context) = (Random::with_seed(3), Context::default());
    for modulus in (1..130).chain([243, 256, 360]).map(Integer::from) {
        let exponents = [0, random.u64(1..3), random.u64(3..6), random.u64(6..1 << 40)];
        let f: Terms =
            exponents[..random.usize(1..5)].iter().map(|&exponent| (exponent, random.i32(-9..10).into())).collect();
        let points = (0..modulus.to_u32_wrapping()).map(Integer::from);
        let expected: Vec<Integer> = points.filter(|x| evaluate(&f, x, &modulus, &context).unwrap() == 0).collect();
        assert_eq!(roots_modulo(&f, &modulus, &context).unwrap(), expected, "{f:?} modulo {modulus}");
    }
}
