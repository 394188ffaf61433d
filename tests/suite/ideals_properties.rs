//! The fast route to Gröbner bases against the teaching methods, and against itself in other rings and orders.

use fastrand::Rng;

use crate::support::{program, run};

const ORDERS: [&str; 3] = ["grevlex", "grlex", "lex"];
/// Each ring, with an element that is not in its prime field if it has one.
const RINGS: [(&str, &str); 11] = [
    ("Q", "1/2"),
    ("GF(2)", "1"),
    ("GF(32003)", "2"),
    ("GF(2^31 - 1)", "-1"),
    ("GF(2^63 - 25)", "-1"),
    ("GF(2^89 - 1)", "-1"),
    ("GF(9)", "a"),
    ("GF(2^10)", "a"),
    ("Q[a]/(2a^2 - 3)", "a"),
    ("Q(sqrt(2), I)", "(sqrt(2) + I)"),
    ("Q", "10^30"),
];

fn polynomial(random: &mut Rng, element: &str, terms: usize) -> String {
    let term = |random: &mut Rng| {
        let factors: String = (0..random.usize(..4)).map(|_| ["*x", "*y", "*z"][random.usize(..3)]).collect();
        format!("({})*{}{factors}", random.i32(-4..5), if random.usize(..3) == 0 { element } else { "1" })
    };
    (0..terms).map(|_| term(random)).collect::<Vec<_>>().join(" + ")
}

fn system(random: &mut Rng, element: &str, count: usize, terms: usize) -> String {
    format!("[{}]", (0..count).map(|_| polynomial(random, element, terms)).collect::<Vec<_>>().join(", "))
}

fn katsura(n: i32) -> String {
    let u = |i: i32| if i.abs() <= n { format!("x{}", i.abs()) } else { "0".to_owned() };
    let sum = |term: &dyn Fn(i32) -> String| (-n..=n).map(term).collect::<Vec<_>>().join(" + ");
    let products = (0..n).map(|m| format!("{} - x{m}", sum(&|i| format!("{}*{}", u(i), u(m - i)))));
    format!("[{}, {} - 1]", products.collect::<Vec<_>>().join(", "), sum(&u))
}

fn last_line(script: &str) -> String {
    run(script).lines().last().unwrap_or_default().to_owned()
}

#[test]
fn every_method_gives_the_same_basis() {
    let mut random = Rng::with_seed(1);
    for (ring, element) in RINGS {
        for order in ORDERS.repeat(3) {
            let count = random.usize(2..4);
            let call =
                format!("use {ring}\nF = {}\ngroebner(F, order: {order}", system(&mut random, element, count, 3));
            let fast = run(&format!("{call})"));
            for options in ["method: buchberger", "method: f4", "criteria: false"] {
                assert_eq!(run(&format!("{call}, {options})")), fast, "{call}, {options})");
            }
        }
    }
}

/// These are too large for the exact attempt, so primes, the extra variable and the changes of order all take part.
#[test]
fn larger_systems_agree_with_buchberger() {
    let cyclic = "[x + y + z + t + u, x*y + y*z + z*t + t*u + u*x, x*y*z + y*z*t + z*t*u + t*u*x + u*x*y, \
                  x*y*z*t + y*z*t*u + z*t*u*x + t*u*x*y + u*x*y*z, x*y*z*t*u - 1]";
    let twisted = |a: &str| format!("{}; F = [f + {a}*x1 for f in F]", katsura(3));
    for (ring, system) in [("Q", cyclic), ("Q[a]/(a^2 + a + 3)", &twisted("a")), ("GF(49)", &twisted("a"))] {
        let start = format!("use {ring}\nF = {system}\nG = groebner(F)\n");
        assert_eq!(last_line(&format!("{start}G == groebner(F, method: buchberger)")), "true", "{ring}");
        let back =
            "L = groebner(F, order: lex)\n(isgroebner(L, order: lex), isgroebner(F, order: lex), groebner(L) == G)";
        assert_eq!(last_line(&format!("{start}{back}")), "(true, false, true)", "{ring}");
    }
}

/// Over Q no row is replaced by a mixture, so this holds mixtures against plain elimination.
#[test]
fn bases_over_q_reduce_to_those_modulo_primes() {
    let primes = "[32003, 2^31 - 1, 2^61 - 1]";
    let check = "assert([g mod p for g in G] == [g for g in groebner([f mod p for f in F])])";
    assert_eq!(run(&format!("F = {}\nG = groebner(F)\nfor p in {primes} {{ {check} }}\nlen(G)", katsura(7))), "74");
}

#[test]
fn the_thread_count_does_not_matter() {
    // Only the larger has enough products for its threads to share their look-up.
    let script = format!("F = {}\ngroebner(F)\ngroebner(F) mod 101\ngroebner({}) mod 32003", katsura(6), katsura(9));
    let [one, three] = ["1", "3"].map(|threads| program(&["--threads", threads], &script));
    assert_eq!((one.status, three.status), (Some(0), Some(0)));
    assert!(one.output == three.output);
}

#[test]
fn a_surface_is_implicitized() {
    let script = "X = s^3 + s*t + 1; Y = t^3 - s^2 + 2t; Z = s*t^2 + s - t
                  E = eliminate([x - X, y - Y, z - Z], [s, t])
                  (len(E), degree(E[1]), subs(E[1], x = X, y = Y, z = Z), isirreducible(E[1]))";
    assert_eq!(run(script), "(1, 9, 0, true)");
}

#[test]
fn operations_agree_with_their_steps() {
    let mut random = Rng::with_seed(2);
    for (ring, element) in [RINGS[0], RINGS[2], RINGS[6]] {
        for order in ORDERS {
            let (first, second) = (system(&mut random, element, 2, 2), system(&mut random, element, 2, 2));
            let start = format!("use {ring}\nF = {first}\nG = {second}\nf = {}\n", polynomial(&mut random, element, 5));
            let calls = "intersect(F, G; quotient(F, G; saturate(F, G; eliminate(F, [x]; reduce(f, F; member(f*F[1], F; \
                         inradical(f, F; dimension(F; isgroebner(F; divide(f, F";
            for call in calls.split(';').map(|call| format!("{}, order: {order})", call.trim())) {
                assert_eq!(last_line(&format!("{start}steps {call}")), run(&format!("{start}{call}")), "{start}{call}");
            }
            let identity = format!("(q, r) = divide(f, F, order: {order})\nq[1]*F[1] + q[2]*F[2] + r == f");
            assert_eq!(run(&format!("{start}{identity}")), "true", "{start}");
        }
    }
}
