//! Tests and proofs of primality, factoring by smooth numbers, and square roots.

use algebra::integer::is_word_prime;
use algebra::integer::proof::{Plan, jacobi_sums};
use fastrand::Rng;
use insta::assert_snapshot;
use kernel::Context;
use rug::Integer;

use crate::support::{fail, run, sessions};

const SPLITTERS: [&str; 4] = ["pminus1", "dixon", "sieve", "ecm"];

fn prime_of_bits(random: &mut Rng, bits: u32) -> Integer {
    (1..bits).fold(Integer::from(1), |n, _| 2 * n + random.u8(..2)).next_prime()
}

fn by_jacobi_sums(n: &Integer) -> bool {
    jacobi_sums(n, &Plan::new(n).unwrap(), &Context::default()).unwrap()
}

#[test]
fn steps_of_the_tests() {
    assert_snapshot!(sessions(
        "steps isprime(341, method: fermat)
        steps isprime(29341, method: fermat)
        steps isprime(561, method: fermat, bases: [2, 5])
        steps isprime(561, method: solovay)
        steps isprime(2047, bases: 2)
        steps isprime(1009, bases: [2, 1009, 7])
        steps isprime(2047, bases: [2], proof: true)"
    ));
}

#[test]
fn steps_of_the_proofs() {
    assert_snapshot!(sessions(
        "steps isprime(127, method: lucaslehmer)
        steps isprime(2^9 - 1, method: lucaslehmer)
        steps isprime(27457, method: pocklington)
        steps isprime(1729, method: pocklington)
        steps isprime(10^30 + 57, proof: true)
        steps isprime(10^20 + 39, method: aprcl)"
    ));
}

#[test]
fn steps_of_factoring() {
    assert_snapshot!(sessions(
        "steps factor(13927189, method: pminus1)
        steps factor(65, method: pminus1)
        steps factor(1829, method: dixon, bound: 13)
        steps factor(87463, method: sieve)
        steps factor(6887, method: ecm)"
    ));
}

#[test]
fn steps_of_roots() {
    assert_snapshot!(sessions(
        "steps sqrtmod(2, 113)
        steps sqrtmod(5, 23)
        steps sqrtmod(2, 23^2)
        steps roots(x^3 + x + 2, method: hensel) mod 8
        steps hensel(x^2 - 2, 3, 7, 3)"
    ));
}

#[test]
fn refusals() {
    assert_snapshot!(sessions(
        "isprime(100, method: lucaslehmer)
        isprime(97, bases: [])
        isprime(97, bases: [1/2])
        isprime(97, method: trial, bases: 2)
        isprime(97, proof: 1)
        isprime(97, method: pocklington, bases: 1)
        isprime(10^1300 + 1, method: aprcl)
        factor(1000003*2000303, method: pminus1, bound: 100)
        factor(1829, method: rho, bound: 13)
        factor(1829, bound: 1)
        factor(1829, method: dixon, bound: 10^6)
        factor(x^2 - 1, method: ecm)
        hensel(x^2 - 2, 1, 7, 3)
        hensel(x^2 - 1, 1, 2, 3)
        roots(x^2 - 1, method: hensel)"
    ));
}

#[test]
fn every_method_finds_the_same_primes() {
    for method in ["fermat", "solovay", "millerrabin", "pocklington", "aprcl"] {
        let numbers = "concat([n for n in -2..600], [1105, 1729, 2047, 29341, 75361, 3215031751, 2^61 - 1])";
        assert_eq!(run(&format!("[n for n in {numbers} if isprime(n, method: {method}) != isprime(n)]")), "[]");
    }
    let mersenne = "[p for p in 1..130 if isprime(2^p - 1, method: lucaslehmer)]";
    assert_eq!(run(mersenne), "[2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]");
}

#[test]
fn chosen_bases_let_just_the_pseudoprimes_through() {
    let liars = |method| run(&format!("[n for n in 2..2100 if isprime(n, method: {method}, bases: 2) != isprime(n)]"));
    assert_eq!(liars("fermat"), "[341, 561, 645, 1105, 1387, 1729, 1905, 2047]");
    assert_eq!(liars("solovay"), "[561, 1105, 1729, 1905, 2047]");
    assert_eq!(liars("millerrabin"), "[2047]");
}

#[test]
fn jacobi_sums_agree_with_the_fast_test() {
    let mut random = Rng::with_seed(17);
    for n in (0..1500).map(|_| random.u64(3..1 << 40) >> random.u32(..30) | 3) {
        assert_eq!(by_jacobi_sums(&n.into()), is_word_prime(n), "{n}");
    }
    for bits in (40..340).step_by(13) {
        let [p, q] = [bits, bits / 2].map(|bits| prime_of_bits(&mut random, bits));
        assert!(by_jacobi_sums(&p), "{p}");
        assert!(!by_jacobi_sums(&(p * q)));
    }
}

/// Each residue of n modulo p^k takes its own product of Jacobi sums.
#[test]
fn jacobi_sums_pass_primes_of_every_class() {
    let (exponent, primes) = (32 * 27 * 25, vec![5, 17, 41, 97, 101, 109]);
    let plan = Plan { exponent, modulus: primes.iter().map(|&q| Integer::from(q)).product(), primes };
    let mut n = Integer::from(1) << 50u32;
    for _ in 0..120 {
        n.next_prime_mut();
        assert!(jacobi_sums(&n, &plan, &Context::default()).unwrap(), "{n}");
    }
}

/// Carmichael numbers (6k + 1)(12k + 1)(18k + 1), and a strong pseudoprime to the first 13 primes.
#[test]
fn no_proof_lets_a_pseudoprime_through() {
    let factors = |k: u64| [6, 12, 18].map(|times| times * k + 1);
    let chernick = (1 << 22..).map(factors).filter(|primes| primes.iter().all(|&p| is_word_prime(p))).take(6);
    let mut numbers: Vec<Integer> = chernick.map(|primes| primes.into_iter().map(Integer::from).product()).collect();
    numbers.push(3_317_044_064_679_887_385_961_981_u128.into());
    for n in numbers {
        for option in ["method: aprcl", "method: pocklington", "method: fermat", "bases: [2, 3], proof: true"] {
            assert_eq!(run(&format!("isprime({n}, {option})")), "false", "{n}, {option}");
        }
    }
}

#[test]
fn a_proof_uses_the_form_of_a_number_past_the_limit_of_the_general_one() {
    assert_eq!(run("[isprime(n, proof: true) for n in [2^4253 - 1, 2^4259 - 1, 3*2^2816 + 1]]"), "[true, false, true]");
    assert!(fail("isprime(2^(2^20 + 7) - 1, proof: true)").contains("limit"));
}

#[test]
fn every_method_finds_the_same_factors() {
    let mut random = Rng::with_seed(3);
    for method in SPLITTERS {
        let differing = format!("[n for n in 1..1200 if text(factor(n, method: {method})) != text(factor(n))]");
        assert_eq!(run(&differing), "[]", "{method}");
        for _ in 0..25 {
            let n: Integer = (0..3)
                .map(|_| random.u32(3..15))
                .collect::<Vec<_>>()
                .into_iter()
                .map(|bits| prime_of_bits(&mut random, bits))
                .product();
            let key = run(&format!("factor({n})"));
            assert_eq!(run(&format!("factor({n}, method: {method})")), key, "{method}");
            assert!(run(&format!("steps factor({n}, method: {method})")).ends_with(&key), "{n}, {method}");
        }
    }
}

#[test]
fn the_silent_methods_reach_large_factors() {
    let mut random = Rng::with_seed(5);
    for (method, sizes) in [("sieve", [55, 56]), ("sieve", [33, 34]), ("ecm", [40, 120]), ("dixon", [29, 30])] {
        let [p, q] = sizes.map(|bits| prime_of_bits(&mut random, bits));
        assert_eq!(run(&format!("factor({p}*{q}, method: {method})")), format!("{p}*{q}"));
    }
    assert_eq!(run("factor((2^61 - 1)*(10^30 + 57), method: pminus1)"), run("factor((2^61 - 1)*(10^30 + 57))"));
}

#[test]
fn square_roots_agree_with_a_search() {
    for option in ["", ", method: tonelli", ", method: hensel"] {
        let wrong = format!("sqrtmod(a, m{option}) != [r for r in 0..m - 1 if (r^2 - a) % m == 0]");
        let moduli = "[1, 2, 8, 9, 17, 23, 41, 45, 97, 113, 250]";
        assert_eq!(run(&format!("[(a, m) for m in {moduli} for a in 0..m if {wrong}]")), "[]", "{option}");
    }
    for prime in ["2^64 - 2^32 + 1", "3*2^189 + 1", "2^127 - 1", "2^255 - 19"] {
        let agree = "sqrtmod(r^2, p) == [r, p - r] and sqrtmod(r^2, p, method: tonelli) == [r, p - r]";
        assert_eq!(run(&format!("p = {prime}\nr = 7^20\n{agree}")), "true");
    }
}

#[test]
fn lifted_roots_agree_with_the_fast_path() {
    let mut random = Rng::with_seed(9);
    for _ in 0..60 {
        let [a, b, c] = [(); 3].map(|()| random.i32(-9..10));
        let (f, modulus) =
            (format!("(x + {a})*(x + {b})*(2x + 1) + 6*{c}"), random.choice([16, 81, 125, 216]).unwrap());
        assert_eq!(
            run(&format!("roots({f}, method: hensel) mod {modulus}")),
            run(&format!("roots({f}) mod {modulus}"))
        );
        let solve = |option| run(&format!("solve({f} = 0 mod {modulus}{option})"));
        assert_eq!(solve(", method: hensel"), solve(""));
    }
}
