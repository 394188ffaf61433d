//! Arithmetic functions, continued fractions, and quadratic equations in integers.

use super::Topic;
use super::draw::{Draw, is_prime, x, y};

pub const TOPICS: &[Topic] = &[
    Topic::new("valuation", valuation),
    Topic::new("factorialvaluation", factorial_valuation).also(&["legendreformula", "trailingzeros"]),
    Topic::new("primepi", |draw| prime_count(draw, [20..=48, 50..=120, 121..=288])).by("sieve"),
    Topic::new("legendresieve", |draw| prime_count(draw, [25..=48, 49..=120, 121..=168])).by("legendre"),
    Topic::new("carmichael", carmichael),
    Topic::new("legendre", |draw| symbol(draw, [13..=47, 53..=199, 211..=1999]))
        .also(&["reciprocity"])
        .by("reciprocity"),
    Topic::new("eulercriterion", |draw| symbol(draw, [7..=13, 17..=31, 37..=97])).by("euler"),
    Topic::new("gausslemma", |draw| symbol(draw, [7..=13, 17..=23, 29..=43])).by("gauss"),
    Topic::new("quadraticresidues", |draw| format!("quadraticresidues({})", draw.sized([5..=17, 18..=31, 32..=53]))),
    Topic::new("primitiveroots", primitive_roots),
    Topic::new("rootofunity", root_of_unity).also(&["rootsofunity"]),
    Topic::new("partitions", |draw| format!("partitions({})", draw.sized([3..=13, 14..=24, 25..=36]))).by("pentagonal"),
    Topic::new("bernoulli", |draw| format!("bernoulli({})", draw.by([1, 2, 2]) * draw.sized([1..=10, 1..=10, 3..=12])))
        .by("recurrence"),
    Topic::new("period", period).also(&["repeatingdecimals"]),
    Topic::new("periodicfractions", periodic_fraction),
    Topic::new("fromcontfrac", from_terms),
    Topic::new("convergents", convergents),
    Topic::new("pell", pell),
    Topic::new("generalpell", general_pell),
    Topic::new("twosquares", |draw| two_squares(draw, 1)).by("trial"),
    Topic::new("twosquaresbyfactors", |draw| two_squares(draw, 2)).by("factors"),
    Topic::new("foursquares", |draw| format!("foursquares({})", draw.sized([15..=99, 100..=499, 500..=1999]))),
    Topic::new("diophantineellipse", ellipse),
    Topic::new("diophantineproduct", product),
];

fn valuation(draw: &mut Draw) -> String {
    let prime: i64 = draw.pick(draw.by([&[2, 3][..], &[2, 3, 5], &[3, 5, 7]]));
    let multiple = prime.pow(draw.sized([2..=4, 3..=5, 3..=5]) as u32) * draw.coprime_to(prime, 2..=20);
    match draw.is_special() {
        true => format!("valuation({}/{multiple}, {prime})", draw.coprime_to(multiple, 1..=30)),
        false => format!("valuation({multiple}, {prime})"),
    }
}

fn factorial_valuation(draw: &mut Draw) -> String {
    let base = draw.pick(draw.by([&[2, 3, 5][..], &[3, 5, 7, 10], &[6, 10, 12, 18]]));
    format!("valuation({}!, {base})", draw.sized([10..=60, 61..=300, 100..=2500]))
}

fn prime_count(draw: &mut Draw, sizes: [std::ops::RangeInclusive<i64>; 3]) -> String {
    format!("primepi({})", draw.sized(sizes))
}

fn carmichael(draw: &mut Draw) -> String {
    let is_smooth = |&n: &i64| !is_prime(n) && (20..=n).all(|prime| n % prime != 0 || !is_prime(prime));
    format!("carmichael({})", draw.until(|draw| draw.sized([12..=60, 61..=400, 401..=3000]), is_smooth))
}

fn symbol(draw: &mut Draw, sizes: [std::ops::RangeInclusive<i64>; 3]) -> String {
    let prime = draw.prime(draw.by(sizes));
    let sign = if draw.is_special() { -1 } else { 1 };
    format!("legendre({}, {prime})", sign * draw.int(2..=prime - 2))
}

fn primitive_roots(draw: &mut Draw) -> String {
    let moduli: [&[i64]; 3] = [
        &[5, 6, 7, 9, 10, 11, 13, 14, 17, 18, 19],
        &[22, 23, 24, 25, 26, 27, 29, 31, 34, 37, 38],
        &[41, 43, 45, 46, 47, 49, 50, 54, 58, 61, 62],
    ];
    format!("primitiveroots({})", draw.pick(draw.by(moduli)))
}

fn root_of_unity(draw: &mut Draw) -> String {
    let pair =
        |draw: &mut Draw| (draw.sized([3..=8, 4..=12, 6..=16]), draw.prime(draw.by([7..=31, 37..=73, 79..=193])));
    let (order, prime) = draw.until(pair, |(order, prime)| (prime - 1) % order == 0);
    format!("rootofunity({order}, GF({prime}))")
}

fn period(draw: &mut Draw) -> String {
    let below =
        draw.pick(draw.by([&[3, 6, 7, 9, 11, 12][..], &[13, 14, 21, 22, 27, 28, 37, 44], &[7, 9, 11, 12, 13, 20]]));
    let above = draw.coprime_to(below, 1..=below - 1);
    match draw.level() {
        3 => format!("period({above}/{below}, {})", draw.pick(&[2, 3, 5, 8])),
        _ => format!("period({above}/{below})"),
    }
}

/// The length of the period of √d, and 0 for a square.
fn period_length(d: i64) -> i64 {
    let (root, mut p, mut q, mut length) = (d.isqrt(), 0, 1, 0);
    while root * root != d && (length == 0 || q != 1) {
        p = (p + root) / q * q - p;
        (q, length) = ((d - p * p) / q, length + 1);
    }
    length
}

fn radicand(draw: &mut Draw) -> i64 {
    let lengths = draw.by([1..=2, 3..=4, 5..=8]);
    draw.until(|draw| draw.sized([2..=40, 7..=99, 13..=99]), |&d| lengths.contains(&period_length(d)))
}

fn periodic_fraction(draw: &mut Draw) -> String {
    match draw.is_special() {
        true => format!("contfrac(({} + sqrt({}))/{})", draw.int(1..=5), draw.pick(&[2, 3, 5, 7]), draw.int(2..=3)),
        false => format!("contfrac(sqrt({}))", radicand(draw)),
    }
}

fn from_terms(draw: &mut Draw) -> String {
    let level = draw.level();
    let mut terms = |count: usize| Vec::from_iter((0..count).map(|_| draw.int(1..=4)));
    match level {
        1 => format!("fromcontfrac({:?})", terms(4)),
        _ => format!("fromcontfrac({:?}, {:?})", terms(level - 1), terms(2)),
    }
}

fn convergents(draw: &mut Draw) -> String {
    if draw.level() > 1 {
        return format!("convergents(sqrt({}), {})", radicand(draw), draw.level() + 3);
    }
    let below = draw.int(11..=40);
    format!("convergents({}/{below})", draw.coprime_to(below, below + 3..=99))
}

fn pell(draw: &mut Draw) -> String {
    let d = radicand(draw);
    if draw.level() > 1 && period_length(d) % 2 == 1 { format!("pell({d}, -1)") } else { format!("pell({d})") }
}

/// A product of so many sums of two squares, or in the special case 3 times one.
fn two_squares(draw: &mut Draw, parts: usize) -> String {
    let size = if parts == 1 { draw.by([7, 12, 20]) } else { draw.by([3, 5, 7]) };
    let n: i64 = (0..parts).map(|_| draw.int(1..=size).pow(2) + draw.int(2..=size + 1).pow(2)).product();
    format!("twosquares({})", if draw.is_special() { 3 * n } else { n })
}

fn ellipse(draw: &mut Draw) -> String {
    let (b, c) = (if draw.level() > 1 { draw.sign() } else { 0 }, draw.int(1..=5));
    let (d, p, q) = (if draw.level() > 2 { draw.nonzero(4) } else { 0 }, draw.int(0..=4), draw.int(1..=3));
    let left = x().power(2) + x() * y() * b + y().power(2) * c + x() * d;
    format!("solve({left} = {}) in Z", p * p + b * p * q + c * q * q + d * p)
}

fn product(draw: &mut Draw) -> String {
    let (n, [p, q]) = (draw.pick(&[3, 4, 5, 7, 8, 9, 11, 12, 13, 15, 16, 20, 21]), draw.distinct(4));
    match draw.level() {
        1 => format!("solve(x^2 - y^2 = {n}) in Z"),
        2 => format!("solve({} = {}) in Z", x() * y() + x() * q + y() * p, n - p * q),
        _ => format!("solve({} = {n}) in Z", (x() + y() * p) * (x() + y() * q)),
    }
}

fn general_pell(draw: &mut Draw) -> String {
    let d = draw.pick(draw.by([&[2, 3][..], &[5, 6, 7], &[10, 11, 14, 15]]));
    let value = |draw: &mut Draw| draw.int(1..=draw.by([8, 10, 14])).pow(2) - d * draw.int(1..=3).pow(2);
    format!("pell({d}, {})", draw.until(value, |n| (2..=60).contains(&n.abs())))
}
