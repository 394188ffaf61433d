//! Arithmetic functions and quadratic equations in integers: each method against another, and against a search.

use std::collections::BTreeSet;

use algebra::diophantine::{Conic, Point, Points};
use fastrand::Rng;
use kernel::Context;
use rug::Integer;

use crate::support::run;

/// The search covers the coordinates up to this size.
const BOX: i64 = 40;

#[track_caller]
fn assert_all(claim: &str, range: &str) {
    assert_eq!(run(&format!("[n for n in {range} if not ({claim})]")), "[]", "{claim}");
}

#[track_caller]
fn assert_steps_agree(call: &str) {
    let (board, result) = (run(&format!("steps {call}")), run(call));
    assert!(board.ends_with(&format!("\n{result}")), "{call} gives {result}, and its steps\n{board}");
}

#[test]
fn methods_agree_with_the_fast_path() {
    assert_all("partitions(n) == partitions(n, method: pentagonal)", "concat(0..150, [277, 600, 1234, 3001])");
    assert_all("bernoulli(n) == bernoulli(n, method: recurrence)", "concat(0..50, [96, 210])");
    for method in ["sieve", "legendre"] {
        assert_all(&format!("primepi(n) == primepi(n, method: {method})"), "concat(0..130, [9408, 9409, 654321])");
    }
    for method in ["reciprocity", "euler", "gauss"] {
        assert_all(
            &format!("all(legendre(a, n, method: {method}) == legendre(a, n) for a in -25..45)"),
            "primes(3, 45)",
        );
    }
    for method in ["trial", "factors"] {
        let numbers = "concat(0..330, [5^6*13^2*2, 1105^2*9, 2^9*17^3])";
        assert_all(&format!("twosquares(n) == twosquares(n, method: {method})"), numbers);
    }
}

#[test]
fn results_meet_their_definitions() {
    let units = "[a for a in 1..n if gcd(a, n) == 1]";
    assert_all(&format!("carmichael(n) == max([order(a, n) for a in {units}])"), "1..70");
    assert_all(&format!("primitiveroots(n) == [a for a in {units} if order(a, n) == phi(n)]"), "2..70");
    assert_all(&format!("quadraticresidues(n) == sort(unique([a^2 % n for a in {units}]))"), "1..70");
    assert_all("all(valuation(n!, b) == valuation(1*n!, b) for b in 2..18)", "0..30");
    assert_all("rootofunity(n, GF(181)) == min([a for a in 1..180 if order(a, 181) == n])", "divisors(180)");
    assert_all("order(rootofunity(n, Z/720), 720) == n", "divisors(12)");
    assert_all("sum(k^2 for k in foursquares(n)) == n", "concat(0..200, [7*4^30, 10^50 + 7, 3^301])");
    assert_all("partitions(385n + 369) % 385 == 0", "[0, 1, 50, 1000]");
    let is_least = "all(isqrt(n*y^2 + 1)^2 != n*y^2 + 1 for y in 1..min(pell(n)[2] - 1, 200))";
    assert_all(&format!("isqrt(n)^2 == n or pell(n)[1]^2 - n*pell(n)[2]^2 == 1 and {is_least}"), "2..70");
    assert_all("pell(n)[1]^2 - n*pell(n)[2]^2 == 1", "[1000099, 10^9 + 9, 10^30 + 2, 4^40 - 1]");
}

#[test]
fn steps_agree_with_the_fast_path() {
    let mut random = Rng::with_seed(17);
    for _ in 0..60 {
        let (a, b, m) = (random.i32(-60..60), random.i32(1..90), random.i32(2..200));
        let d = m + i32::from(m.isqrt().pow(2) == m);
        let surd = format!("({a} + {}*sqrt({d}))/{}", if random.bool() { 1 } else { -2 }, random.i32(1..6));
        assert_eq!(run(&format!("fromcontfrac(contfrac({surd})) == {surd}")), "true", "{surd}");
        assert_eq!(run(&format!("convergents(contfrac({surd}), 9) == convergents({surd}, 9)")), "true", "{surd}");
        for call in [
            format!("valuation({m}!, {})", b + 1),
            format!("period({a}/{b}, {})", random.i32(2..17)),
            format!("carmichael({m})"),
            format!("quadraticresidues({m}, all: {})", random.bool()),
            format!("primitiveroots({m})"),
            format!("contfrac({surd})"),
            format!("fromcontfrac([{a}, {b}], [{}, {}])", random.i32(1..9), random.i32(1..9)),
            format!("pell({d})"),
            format!("pell({d}, {})", (d.isqrt() + random.i32(0..3)).pow(2) - d),
        ] {
            assert_steps_agree(&call);
        }
    }
}

/// Of each kind in turn, and mostly through an integer point.
fn conic(random: &mut Rng, kind: usize) -> [i64; 6] {
    let mut small = |size: i64| random.i64(-size..=size);
    let [p, q, r, s, u, v] = [3, 3, 3, 3, 5, 5].map(&mut small);
    let [a, b, c, d, e] = match kind % 6 {
        0 => [p * r, p * s + q * r, q * s, small(9), small(9)],
        1 => [r * p * p, 2 * r * p * q, r * q * q, small(9), small(9)],
        2 => [r * p * p, 2 * r * p * q, r * q * q, u * p, u * q],
        3 => [small(6), small(6), small(6), 0, 0],
        4 => [4, 4, 4, 9, 9].map(&mut small).map(|coefficient| coefficient * (1 + coefficient.abs() % 2)),
        _ => [5, 5, 5, 9, 9].map(&mut small),
    };
    let f = if small(2) == 0 { small(30) } else { -(a * u * u + b * u * v + c * v * v + d * u + e * v) };
    if [a, b, c] == [0; 3] { conic(random, kind) } else { [a, b, c, d, e, f] }
}

/// Some of the points, among which are all that lie in the box.
fn members(points: &Points) -> Vec<Point> {
    match points {
        Points::Finite(points) => points.clone(),
        Points::Families(families) => {
            let at = |k: i64| families.iter().map(move |family| family.clone().map(|[c, b, a]| (a * k + b) * k + c));
            (-8 * BOX..=8 * BOX).flat_map(at).collect()
        }
        Points::Orbits(orbits) => {
            let mut points = orbits.starts.clone();
            for map in [&orbits.next, &orbits.previous] {
                let image = |point: &Point| Some(map.each_ref().map(|linear| linear.at(point)));
                let orbit = |start| std::iter::successors(image(start), image).take(8);
                points.extend(orbits.starts.iter().flat_map(orbit));
            }
            assert_eq!(BTreeSet::from_iter(&points).len(), points.len(), "the orbits overlap");
            points
        }
    }
}

#[test]
fn a_conic_has_the_points_that_a_search_finds() {
    let mut random = Rng::with_seed(1769);
    for kind in 0..1500 {
        let coefficients @ [a, b, c, d, e, f] = conic(&mut random, kind);
        let points = members(&Conic::new(coefficients.map(Integer::from)).solve(&Context::default()).unwrap());
        for [x, y] in &points {
            assert_eq!((x.clone() * a + y.clone() * b + d) * x + (y.clone() * c + e) * y + f, 0, "{coefficients:?}");
        }
        let grid = (-BOX..=BOX).flat_map(|x| (-BOX..=BOX).map(move |y| [x, y]));
        for point in grid.filter(|[x, y]| (a * x + b * y + d) * x + (c * y + e) * y + f == 0) {
            assert!(points.contains(&point.map(Integer::from)), "{coefficients:?} lacks {point:?}");
        }
    }
}

#[test]
fn a_wide_ellipse_has_the_points_of_its_lines() {
    let mut random = Rng::with_seed(1801);
    for _ in 0..150 {
        let scale = random.i64(1..7);
        let (a, c) = (random.i64(1..6), random.i64(1..6) * scale * scale);
        let (b, d, e) = (random.i64(-1..=1) * scale, random.i64(-2..=2) * random.i64(0..2), random.i64(0..2));
        let (x, y) = (random.i64(30..200) * scale, random.i64(70..200));
        let conic = Conic::new([a, b, c, d, e, -((a * x + b * y + d) * x + (c * y + e) * y)].map(Integer::from));
        let [first, last] = conic.span().map(|end| end.to_i64().unwrap());
        let roots = (first..=last).flat_map(|y| conic.on_line(&y.into()).1.into_iter().map(move |x| (x, y)));
        let found = roots.filter(|(x, _)| *x.denom() == 1).map(|(x, y)| [x.numer().clone(), y.into()]);
        assert_eq!(members(&conic.solve(&Context::default()).unwrap()), Vec::from_iter(BTreeSet::from_iter(found)));
    }
}

#[test]
fn the_board_of_a_conic_agrees_with_the_fast_path() {
    let mut random = Rng::with_seed(1657);
    for kind in 0..400 {
        let [a, b, c, d, e, f] = conic(&mut random, kind);
        let left = format!("({a})*x^2 + ({b})*x*y + ({c})*y^2 + ({d})*x + ({e})*y + ({f})");
        assert_steps_agree(&format!("solve({left} = 0, unknowns: [x, y]) in Z"));
    }
}
