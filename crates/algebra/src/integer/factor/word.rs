//! Factoring one machine word, with no allocation.
//! Source: trial division by inverses (Granlund and Montgomery, 1994), then Brent's form of rho (1980).
//! Cost: 128 trial divisions, then heuristically O(n^(1/4)) word products.

use kernel::word::{Montgomery, WordDivisor};

use crate::integer::primality::is_word_prime;

/// The odd primes up to 719. Past them, rho finds a factor sooner than division does.
const TRIAL_PRIMES: usize = 128;
/// Differences are multiplied together, so that this many steps of rho share one gcd.
const BATCH: u64 = 64;

const DIVISORS: [WordDivisor; TRIAL_PRIMES] = {
    let mut divisors = [WordDivisor::new(3); TRIAL_PRIMES];
    let (mut count, mut candidate) = (0, 3);
    while count < TRIAL_PRIMES {
        let mut index = 0;
        while index < count && candidate % divisors[index].prime != 0 {
            index += 1;
        }
        if index == count {
            divisors[count] = WordDivisor::new(candidate);
            count += 1;
        }
        candidate += 2;
    }
    divisors
};

/// Stein's binary algorithm.
pub fn word_gcd(mut a: u64, mut b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        let difference = a.abs_diff(b);
        (a, b) = (a.min(b), difference >> difference.trailing_zeros());
    }
    a << twos
}

/// The primes of a positive word with their exponents, in no fixed order.
pub fn word_factors(mut n: u64) -> impl Iterator<Item = (u64, u32)> {
    let mut divisors = DIVISORS.iter();
    std::iter::from_fn(move || {
        if n.is_multiple_of(2) {
            let twos = n.trailing_zeros();
            n >>= twos;
            return Some((2, twos));
        }
        for divisor in divisors.by_ref() {
            if divisor.prime * divisor.prime > n {
                return (n > 1).then(|| (std::mem::replace(&mut n, 1), 1));
            }
            let mut exponent = 0;
            while let Some(quotient) = divisor.quotient(n) {
                (n, exponent) = (quotient, exponent + 1);
            }
            if exponent > 0 {
                return Some((divisor.prime, exponent));
            }
        }
        let (prime, mut exponent) = ((n > 1).then(|| prime_factor(n))?, 0);
        while n.is_multiple_of(prime) {
            (n, exponent) = (n / prime, exponent + 1);
        }
        Some((prime, exponent))
    })
}

/// Of a number that none of the `DIVISORS` divides.
fn prime_factor(mut n: u64) -> u64 {
    while n > DIVISORS[TRIAL_PRIMES - 1].prime.pow(2) && !is_word_prime(n) {
        n = split(n);
    }
    n
}

/// A proper factor of a composite that has no small one.
pub fn split(n: u64) -> u64 {
    let root = n.isqrt();
    if root * root == n { root } else { (1..).map(|constant| rho(n, constant)).find(|&d| d != n).unwrap_or(n) }
}

/// Two of Brent's walks side by side, since each product waits for the one before it. A divisor above 1.
fn rho(n: u64, constant: u64) -> u64 {
    let ring = Montgomery::of_word(n);
    let step = |x: [u64; 1], shift: u64| ring.add(&ring.multiply(&x, &x), &[2 * constant + shift]);
    let advance = |[first, second]: [[u64; 1]; 2]| [step(first, 0), step(second, 1)];
    let (mut hares, mut length) = ([[2]; 2], BATCH / 4);
    loop {
        let tortoises = hares;
        let distances =
            |hares: [[u64; 1]; 2]| [ring.subtract(&tortoises[0], &hares[0]), ring.subtract(&tortoises[1], &hares[1])];
        (0..length).for_each(|_| hares = advance(hares));
        for _ in 0..length.div_ceil(BATCH) {
            let (mut retraced, mut product) = (hares, ring.one());
            for _ in 0..length.min(BATCH) {
                hares = advance(hares);
                let [first, second] = distances(hares);
                product = ring.multiply(&product, &ring.multiply(&first, &second));
            }
            match word_gcd(product[0], n) {
                1 => {}
                divisor if divisor < n => return divisor,
                _ => loop {
                    retraced = advance(retraced);
                    if let Some(divisor) = distances(retraced).map(|[d]| word_gcd(d, n)).into_iter().find(|&d| d > 1) {
                        return divisor;
                    }
                },
            }
        }
        length *= 2;
    }
}
