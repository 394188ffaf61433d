//! Elliptic curves: what users see, the laws of the group, and each method against another.

use fastrand::Rng;
use insta::assert_snapshot;
use ruffini::{Format, Interpreter};

use crate::support::{fail, program, run, run_as, sessions};

const SMALL: &str = "E = curve(3, 8, GF(13)); P = (1, 5) in E; Q = (9, 7) in E";

/// A curve in the long form over GF(q), whose generator is `a`.
fn random_curve(random: &mut Rng, size: u64) -> String {
    let is_prime = run(&format!("isprime({size})")) == "true";
    loop {
        let entry = |_| format!("{} + {}*{}", random.u64(..size), random.u64(..size), if is_prime { "1" } else { "a" });
        let curve = format!("curve([{}], GF({size}))", [(); 5].map(entry).join(", "));
        if Interpreter::new().run(&curve, Format::Plain).is_ok() {
            return curve;
        }
    }
}

#[test]
fn curves_and_points() {
    assert_snapshot!(sessions(&format!(
        "{SMALL}
        [P + Q, P - Q, -P, 2Q, 9P, -4*P, 0*P, P + infinity, sum([P, P, P]), E(9, 6)]
        [size(E), |E|, len(E), order(P), order(infinity), dlog(P, Q), discriminant(E), jinvariant(E)]
        elements(E)
        [lift(P), P[1], P == (1, 5), P == Q, 9P == infinity, P in elements(E), {{Q, P, Q, infinity}}]
        [(x, y) for x in 0..2 for y in 0..12 if (x, y) in E]
        [R for R in E if order(R) == 3]
        (1, 5) + 2*(9, 7) in E
        [size(E) in GF(169), size(E) mod 5, size(E(GF(13^20)))]
        curve(-1, 0, Q)

        curve(y^2 + x*y + y = x^3 - x^2 + 1/2)
        curve(2v^2 = 2u^3 + 1 mod 7)
        curve(y^2 - x^3 - 1, 5)
        curve(1, 1) mod 5
        curve(sqrt(2), 1)
        C = curve(y^2 + x*y = x^3 + a, GF(4))
        elements(C)
        2*(a, 1) in C

        E = curve(0, 17); P = (-2, 3) in E
        [2P, 3P, order(P), dlog(P, 7P), dlog(P, -3P), torsion(E)]
        [3P mod 5, order(P) mod 7, size(E) mod 5, discriminant(E) mod 3]
        torsion(curve([1, 0, 0, -1070, 7812]))"
    )));
}

#[test]
fn refusals_say_why() {
    assert_snapshot!(sessions(&format!(
        "curve(-3, 2)
        curve(0, 0, GF(7))
        curve([0, 0, 0, 1, 1], GF(2))
        curve(1, 1, Z/93)
        curve(1, 1, 9)
        curve(1, 1, Z)
        curve(1, 2, 3, 4)
        curve(y^2 = 4x^3 + 1)
        curve(t, 1)
        size(curve(1, 1))
        size(curve(1, 1, GF(2^127 - 1)))
        size(curve(1, 1, Z/35))
        (2, sqrt(3)) in curve(0, 1)
        dlog((-2, 3), (2, 5)) in curve(0, 17)

        {SMALL}
        (1, 2) in E
        (3, 2) in E
        5 in E
        P + (9, 7)
        P*Q
        P/2
        P == O
        (2 in GF(13))*P
        P + ((0, 1) in curve(1, 1, GF(13)))
        dlog(Q, P)
        dlog(P, Q, method: indexcalculus)
        order(P, 13)
        torsion(E)"
    )));
}

#[test]
fn boards() {
    assert_snapshot!(sessions(&format!(
        "{SMALL}
        steps P - Q
        steps 3Q
        steps 100P
        steps (9, 7) in E
        steps size(E)
        steps order(P, method: divisors)
        steps dlog(P, 7P, method: babygiant)
        steps jinvariant(E)

        steps 2*(0, 0) in curve([0, -1, 1, 0, 0])
        steps order((-2, 3)) in curve(0, 17)
        steps torsion(curve([0, -1, 1, 0, 0]))
        steps size(curve(7, 1, GF(101)))
        steps size(curve(1, 1, GF(125)))
        steps 5*(38, 112) in curve(3, 7, Z/187)"
    )));
}

#[test]
fn formats_and_pictures() {
    let script = format!("{SMALL}\nE\n[P, infinity]");
    let formats = [Format::Unicode, Format::Latex, Format::Json].map(|format| run_as(&script, format));
    let plots = [format!("{SMALL}\nplot(E, P)"), "plot((8, 23) in curve(0, 17))".to_owned()].map(|plot| run(&plot));
    assert_snapshot!([formats.join("\n"), plots.join("\n")].join("\n"));
}

#[test]
fn a_multiplier_is_never_reduced_with_the_coordinates() {
    for multiple in ["15P", "n*P", "nP", "(7 + 8)*P", "f(15)", "[k*P for k in 14..15][2]", "15P mod 13", "-(-15)P"] {
        assert_eq!(run(&format!("{SMALL}; n = 15; f(k) = k*P\nuse GF(13)\n{multiple}")), "(9, 6)", "{multiple}");
    }
}

#[test]
fn old_scripts_keep_their_names() {
    assert_eq!(run("curve = 2; torsion(k) = k + 1; infinity = 10^9\ntorsion(curve) + infinity"), "1000000003");
    assert_eq!(run("vars infinity, curve\ninfinity*curve"), "curve*infinity");
}

#[test]
fn points_form_a_group_of_the_counted_size() {
    let mut random = Rng::with_seed(1);
    for size in [2, 3, 4, 5, 8, 9, 27, 49, 53, 64, 81, 121, 128, 211, 243, 256, 625, 1009] {
        for _ in 0..4 {
            let curve = random_curve(&mut random, size);
            run(&format!(
                "E = {curve}; L = elements(E); N = size(E); assert(N == len(L) and N == len(set(L)))
                (A, B, C) = [L[random(1, N)] for k in 1..3]
                assert((A + B) + C == A + (B + C) and A + B == B + A and A - A == infinity and lift(A + B) in E)
                assert(N*A == infinity and order(A) == order(A, method: powers) and order(B) == order(B, method: divisors))
                assert(size(E, method: table) == N and ({size} < 50 or size(E, method: mestre) == N))"
            ));
            assert_eq!(run(&run(&curve)), run(&curve));
        }
    }
}

/// These have groups so far from cyclic that no point of their own settles the count.
#[test]
fn the_twist_settles_a_count() {
    for (curve, size) in [("-1, 0, GF(257)", 256), ("0, 1, GF(121)", 144), ("[0, 0, 1, 0, 0], GF(256)", 225)] {
        let script = format!("E = curve({curve}); [size(E), size(E, method: mestre), len(E)]");
        assert_eq!(run(&script), format!("{:?}", [size; 3]));
    }
    for (small, large) in
        [("1, 1, GF(5^12)", "a^4, a^6, GF(5^12)"), ("[1, 0, 0, 0, 1], GF(2^31)", "[a, 0, 0, 0, a^6], GF(2^31)")]
    {
        assert_eq!(run(&format!("size(curve({small}))")), run(&format!("size(curve({large}))")));
    }
}

#[test]
fn large_fields() {
    // The curve is supersingular modulo a prime that is 3 modulo 4.
    assert_eq!(run("[size(curve(1, 0, GF(p))) - p for p in [2^61 - 1, 2^64 - 189, 2^65 + 131]]"), "[1, 1, 1]");
    let script = "E = curve(237, 23699999999999789, GF(23700000000000011)); P = (1, 4) in E; [size(E), order(P)]";
    assert_eq!(run(script), "[23700000023204136, 5925000005801034]");
    assert_eq!(run("P = (0, 1) in curve(0, 1, GF(2^521 - 1)); [order(P), dlog(P, -P)]"), "[3, 2]");
    let script = "P = (1, 1) in curve(-3, 3, GF(nextprime(10^11))); dlog(P, 12345678901*P) == 12345678901 % order(P)";
    assert_eq!(run(script), "true");
}

#[test]
fn nagell_lutz_agrees_with_division_polynomials_on_all_of_mazurs_groups() {
    let curves = [
        ("0, 0, 1, -1, 0", 1),
        ("0, 0, 0, 1/4, 0", 4),
        ("0, 0, 0, 0, 8", 2),
        ("0, 0, 0, 0, 4", 3),
        ("0, 0, 0, -1, 0", 4),
        ("0, -1, 1, 0, 0", 5),
        ("0, 0, 0, 0, 1", 6),
        ("1, -1, 1, -3, 3", 7),
        ("1, 1, 1, 35, -28", 8),
        ("1, 1, 1, -10, -10", 8),
        ("1, -1, 1, -14, 29", 9),
        ("1, 0, 0, -45, 81", 10),
        ("1, -1, 1, -122, 1721", 12),
        ("1, 0, 1, -19, 26", 12),
        ("1, 0, 0, -1070, 7812", 16),
    ];
    for (coefficients, count) in curves {
        let call = format!("torsion(curve([{coefficients}]))");
        let board = run(&format!("steps {call}"));
        assert!(board.contains("Nagell") && board.ends_with(&run(&call)), "{board}");
        assert_eq!(run(&format!("len({call})")), count.to_string(), "{call}");
    }
}

#[test]
fn a_board_meets_the_same_factor_as_the_silent_path() {
    for count in [5, 6, 7, 720, 5040, -1001] {
        let multiple = format!("{count}*(38, 112) in curve(3, 7, Z/187)");
        let last = |script: &str| match Interpreter::new().run(script, Format::Plain) {
            Ok(output) => output.lines().last().unwrap().to_owned(),
            Err(error) => error.to_string(),
        };
        assert_eq!(last(&multiple), last(&format!("steps {multiple}")));
    }
}

#[test]
fn a_logarithm_in_a_large_field_of_small_characteristic() {
    assert_eq!(run("dlog(a, a^(3^50)) in GF(2^89)"), "717897987691852588770249");
}

#[test]
fn long_work_stops() {
    assert!(fail("10^9*((-2, 3) in curve(0, 17))").contains("limit"));
    for script in [
        "[size(curve(2, b, GF(nextprime(2^99)))) for b in 1..999]",
        "dlog(4, 9, 2*nextprime(2^100) + 1)",
        "dlog(a, a^5 + 1) in GF(2^127)",
    ] {
        let finished = program(&["--timeout", "0.2"], script);
        assert_ne!(finished.status, Some(0), "{script}");
    }
}
