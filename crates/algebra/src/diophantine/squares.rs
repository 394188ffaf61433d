//! Sums of two and of four squares.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §16.9 and §20.10; Brillhart (1972) for a prime;
//! Rabin and Shallit (1986) for four squares.
//! Cost: two squares take the factors of n and a product for each way; four, heuristically O(log n) tests of numbers near n^(1/4).

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::Point;
use crate::integer::{factor, is_prime, power_modulo};

/// The a ≤ b with a² + b² = p, for 2 or a prime that is 1 modulo 4: the first remainders below √p in Euclid's algorithm
/// on p and a square root of −1.
pub fn of_prime(prime: &Integer, context: &Context) -> Result<Point> {
    if *prime == 2 {
        return Ok([1.into(), 1.into()]);
    }
    let mut other = Integer::from(2);
    while other.jacobi(prime) != -1 {
        other += 1;
    }
    let (mut dividend, mut divisor) = (prime.clone(), power_modulo(&other, &(prime >> 2u32).into(), prime, context)?);
    let root = Integer::from(prime.sqrt_ref());
    while divisor > root {
        context.poll()?;
        dividend %= &divisor;
        std::mem::swap(&mut dividend, &mut divisor);
    }
    Ok([dividend % &divisor, divisor])
}

/// (a + b·i)(c + d·i).
fn product([a, b]: &Point, [c, d]: &Point) -> Point {
    [Integer::from(a * c) - b * d, Integer::from(a * d) + b * c]
}

/// With 0 ≤ a ≤ b.
pub fn ordered(point: Point) -> Point {
    let mut point = point.map(Integer::abs);
    point.sort();
    point
}

/// Every (a, b) with 0 ≤ a ≤ b and a² + b² = n, ascending.
pub fn two_squares(n: &Integer, context: &Context) -> Result<Vec<Point>> {
    if *n <= 0 {
        return Ok(Vec::from_iter((*n == 0).then(Point::default)));
    }
    if Integer::from(n >> n.find_one(0).unwrap_or(0)).mod_u(4) == 3 {
        return Ok(Vec::new());
    }
    let factors = factor(n, context)?;
    if factors.iter().any(|(prime, exponent)| prime.mod_u(4) == 3 && exponent % 2 == 1) {
        return Ok(Vec::new());
    }
    let split = factors.iter().filter(|(prime, _)| prime.mod_u(4) == 1);
    let count: f64 = split.map(|(_, exponent)| f64::from(*exponent) + 1.0).product();
    context.check_length(count)?;
    context.check_bytes(count * (96.0 + f64::from(n.significant_bits()) / 8.0))?;
    let mut ways: Vec<Point> = vec![[1.into(), 0.into()]];
    for (prime, exponent) in &factors {
        let choices = of_prime_power(prime, *exponent, context)?;
        let products = ways.iter().flat_map(|way| choices.iter().map(move |choice| (way, choice)));
        ways = products.map(|(way, choice)| context.poll().map(|()| product(way, choice))).collect::<Result<_>>()?;
    }
    ways = ways.into_iter().map(ordered).collect();
    ways.sort();
    ways.dedup();
    Ok(ways)
}

/// The Gaussian integers of norm pᵏ, up to units: each is a power of p times one of a prime above p.
fn of_prime_power(prime: &Integer, exponent: u32, context: &Context) -> Result<Vec<Point>> {
    let mut scale = Integer::from(prime.pow(exponent / 2));
    if prime.mod_u(4) != 1 {
        return Ok(vec![[scale.clone(), scale * (exponent % 2)]]);
    }
    let above = of_prime(prime, context)?;
    let (square, mut choices) = (product(&above, &above), Vec::new());
    let mut power = if exponent % 2 == 1 { above } else { [1.into(), 0.into()] };
    for _ in 0..=exponent / 2 {
        context.poll()?;
        let [a, b] = power.clone().map(|part| part * &scale);
        choices.extend((b != 0).then(|| [a.clone(), -b.clone()]));
        choices.push([a, b]);
        power = product(&power, &square);
        scale /= prime;
    }
    Ok(choices)
}

/// By Legendre's theorem, all numbers but those of the form 4ᵃ·(8b + 7) are.
pub fn is_sum_of_three(n: &Integer) -> bool {
    n.find_one(0).is_none_or(|twos| twos % 2 == 1 || Integer::from(n >> twos).mod_u(8) != 7)
}

/// Two squares with the larger as large as can be, if n needs no factoring beyond a word.
fn easy_pair(n: &Integer, context: &Context) -> Result<Option<Point>> {
    let odd = Integer::from(n >> n.find_one(0).unwrap_or(0));
    let is_easy = odd.to_u64().is_some() || odd.mod_u(4) == 1 && is_prime(&odd, context)?;
    Ok(if is_easy { two_squares(n, context)?.into_iter().next() } else { None })
}

/// Four numbers, ascending, whose squares add up to n ≥ 0. From the last down, each is the largest that leaves a rest
/// which is seen to be a sum of fewer squares.
pub fn four_squares(n: &Integer, context: &Context) -> Result<[Integer; 4]> {
    // Four squares with a sum divisible by 8 are all even, and so are three with a sum divisible by 4.
    let outer = n.find_one(0).map_or(0, |twos| twos.saturating_sub(1) / 2);
    let n = Integer::from(n >> (2 * outer));
    let (mut d, mut count) = (Integer::from(n.sqrt_ref()), 0u64);
    loop {
        let rest = n.clone() - &d * &d;
        let inner = rest.find_one(0).map_or(0, |twos| twos / 2);
        let rest = rest >> (2 * inner);
        let mut c = Integer::from(rest.sqrt_ref());
        while is_sum_of_three(&rest) && c >= 0 {
            context.poll()?;
            count += 1;
            context.report(|| message!("progress-four-squares", count));
            if let Some([a, b]) = easy_pair(&(rest.clone() - &c * &c), context)? {
                let mut roots = [a << inner, b << inner, c << inner, d].map(|root| root << outer);
                roots.sort();
                return Ok(roots);
            }
            c -= 1;
        }
        d -= 1;
    }
}
