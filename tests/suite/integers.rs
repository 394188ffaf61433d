//! Integers, numerals, residues and congruences: results, refusals, and each method against the fast path.

use fastrand::Rng;

use crate::support::{fail, run};

#[track_caller]
fn assert_results(cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(run(script), *expected, "{script}");
    }
}

/// The call, which lacks its last bracket, gives one result by every method, watched or not.
#[track_caller]
fn assert_methods_agree(call: &str, ending: &str, methods: &[&str]) {
    let expected = run(&format!("{call}){ending}"));
    for method in methods {
        let script = format!("{call}, method: {method}){ending}");
        assert_eq!(run(&script), expected, "{script}");
        assert!(run(&format!("steps {script}")).ends_with(&expected), "steps {script}");
    }
}

fn signed(random: &mut Rng) -> i128 {
    random.i128(..) >> random.u32(..128)
}

#[test]
fn edge_cases_have_their_textbook_values() {
    assert_results(&[
        ("[gcd([]), lcm([]), gcd(-5), lcm(0, 0), lcm(0, 7)]", "[0, 1, 5, 0, 0]"),
        ("gcd(-2^63, 0)", "9223372036854775808"),
        ("lcm(2^62, 2^62 - 1) == 2^124 - 2^62", "true"),
        ("[xgcd(0, 0), xgcd(0, -5), xgcd(-4, 4)]", "[(0, 0, 0), (5, 0, -1), (4, 0, 1)]"),
        ("factor(-12/35)", "-2^2*3*5^-1*7^-1"),
        ("[phi(1), sigma(1), moebius(1), divisors(-1)]", "[1, 1, 1, [1]]"),
        ("sigma(2^62 + 2^61)", "18446744073709551612"),
        ("[binomial(5, -1), binomial(5, 6), binomial(-3, 3), binomial(-1, 10^30), fib(-6)]", "[0, 0, -10, 1, -8]"),
        ("primes(2^64 - 60, 2^64 + 20) == [2^64 - 59, 2^64 + 13]", "true"),
        ("[contfrac(-1/2), contfrac((1 + sqrt(5))/2, 4)]", "[[-1, 2], [1, 1, 1, 1]]"),
        ("[base(0, 2), complement(0, 2), complement(-128, 2)]", "[\"0\", \"0\", \"10000000\"]"),
        (
            "[frombase(\"-ff\", 16), frombase(\"1010 1111\", 2), fromcomplement(\"111\", 2, diminished: true)]",
            "[-255, 175, 0]",
        ),
        ("[inverse(3, 1), inverse(3, -7), inverse(2/3, 7), powmod(0, 0, 5), powmod(3, -5, 7)]", "[0, 5, 5, 1, 3]"),
        ("[order(0, 1), primitiveroot(2), primitiveroot(4), dlog(0, 0, 5), dlog(2, 0, 8)]", "[1, 1, 3, 1, 3]"),
        ("[sqrtmod(-1, 13), sqrtmod(1/4, 7), symmetric([3, 4], 6)]", "[[5, 8], [3, 4], [3, -2]]"),
        ("[crt([], []), crt([1, 2], [-3, 5]), crt([1, 3], [4, 6])]", "[(0, 1), (7, 15), (9, 12)]"),
    ]);
}

#[test]
fn a_modulus_keeps_huge_binomials_and_fibonacci_numbers_small() {
    assert_results(&[
        ("fib(10^18) mod 10^9 + 7", "209783453"),
        ("(fib(-10000) mod 1001) == fib(-10000) % 1001", "true"),
        ("(binomial(20000, 7001) mod 10007) == binomial(20000, 7001) % 10007", "true"),
        ("(binomial(-20000, 7001) mod 30011) == binomial(-20000, 7001) % 30011", "true"),
        ("binomial(5*7^30, 2*7^30) mod 7", "3"),
        ("use GF(7); fib(6000) > 10^1000", "true"),
    ]);
}

#[test]
fn residues_work_modulo_polynomials_and_in_finite_rings() {
    assert_results(&[
        ("inverse(x + 1, x^2 + 1)", "-1/2*x + 1/2"),
        ("inverse(x + 1, x^2 + 1) mod 3", "x + 2 (mod 3)"),
        ("powmod(x + 1, 5, 5)", "x^5 + 1 (mod 5)"),
        ("powmod(x + y, 2, x^2 + 1)", "2*x*y + y^2 - 1"),
        ("dlog(x, x + 1, x^4 + x + 1) mod 2", "4"),
        ("crt([1, 2], [x, x - 1])", "(x + 1, x^2 - x)"),
        ("order(3) mod 7", "6"),
        ("use GF(9); [inverse(a), order(a + 1), dlog(a + 1, 2), powmod(a, 5), inverse(3, 7)]", "[2*a, 8, 4, a, 5]"),
        ("use GF(2^128); dlog(a, a^(2^100))", "1267650600228229401496703205376"),
    ]);
}

#[test]
fn logarithms_modulo_a_safe_prime_are_in_reach() {
    assert_results(&[("p = 2*50000000000000549 + 1; q = (p - 1)/2; dlog(4, 4^(q - 12345) mod p, p) - q", "-12345")]);
}

#[test]
fn solve_gives_every_solution_once() {
    assert_results(&[
        ("solve(5x = 0 mod 5)", "x = 0 (mod 1)"),
        ("solve(x/2 = 3 mod 7, x)", "x = 6 (mod 7)"),
        ("solve(2x = 4) mod 6", "x = 2 (mod 3)"),
        ("solve([2x = 4] mod 6)", "x = 2 (mod 3)"),
        ("solve(x + y = 3 mod 5, x - y = 1 mod 5)", "x = 2, y = 1 (mod 5)"),
        ("solve(2x + 4y = 2 mod 6)", "x = k, y = k + 2 (mod 3)"),
        ("solve(x^2 + y^2 = 3 mod 4)", "no solution"),
        ("len(solve(x^2 + y^2 = 1 mod 12))", "32"),
        ("solve(x^2 = 1 mod 4, x = 1 mod 3)", "x = 1 (mod 12)\nx = 7 (mod 12)"),
        ("solve(x^2 = 0 mod 10^20)", "x = 0 (mod 10000000000)"),
        ("len(solve(x^(10^18 + 2) = 1 mod 101))", "2"),
        ("solve(3k + 5t = 1) in Z", "k = 5*s + 2, t = -3*s - 1"),
        ("solve(3x + 5y = 1, unknowns: [y, x]) in Z", "y = 3*k + 2, x = -5*k - 3"),
        ("solve(x/2 + y/3 = 1) in Z", "x = 2*k, y = -3*k + 3"),
        ("solve(2x^2 - 3x + 1 = 0) in Z", "x = 1"),
        ("solve(x*u + (x + 1)*v = 1) in Q[x]", "u = (x + 1)*k - 1, v = -x*k + 1"),
        ("solve(x*u + x^2*v = 1) in Q[x]", "no solution"),
        ("use GF(3); solve(p^2 = x mod x^2 + 1)", "p = x + 2 (mod x^2 + 1)\np = 2*x + 1 (mod x^2 + 1)"),
        ("use GF(3); len(solve(p^2 = 1 mod x^2 - 1))", "4"),
    ]);
}

#[test]
fn refusals_name_their_cause() {
    let scripts = [
        "gcd([4, 1/2])",
        "prevprime(2)",
        "contfrac(root(2, 3))",
        "base(5, 60)",
        "frombase(101, 2)",
        "frombase(\"1G\", 16)",
        "fromcomplement(\"4734\", 10)",
        "add(100, 100, base: 2, width: 8)",
        "divmod(7, 2, 8)",
        "inverse(4, 6)",
        "inverse(x, 7)",
        "inverse(x + 1, x^2 - 1)",
        "inverse(3) in Z",
        "order(2, 4)",
        "order(x, x^2 + 1)",
        "primitiveroot(8)",
        "dlog(2, 3, 7)",
        "jacobi(2, 8)",
        "ratrecon(10, 101)",
        "crt([1, 2], [4, 6])",
        "crt([1, 3], [4, 6], method: gauss)",
        "solve(x = 1 mod x^2 + 1)",
        "solve(a*x = 1 mod 5, unknowns: [x])",
        "solve(p = 1 mod x, p = 2 mod 5)",
        "solve(x*u = 1) in Z[x]",
        "solve(x^2 + y^3 = 25) in Z",
    ];
    insta::assert_snapshot!(scripts.map(|script| format!("> {script}\n{}\n", fail(script))).concat());
}

#[test]
fn work_beyond_a_limit_is_refused() {
    for script in [
        "divisors(1000!)",
        "sigma(2, 10^10)",
        "isprime(2^(2^20) + 1)",
        "nextprime(10^100000)",
        "prime(10^30)",
        "primes(10^12)",
        "binomial(10^12, 10^11)",
        "binomial(x, 10^6)",
        "fib(10^20)",
        "digits(2^(10^8), 2)",
        "complement(5, 2, width: 10^12)",
        "multiply(2^(10^7), 3, method: karatsuba)",
        "steps gcd(3^100000, 2^100000)",
        "sqrtmod(0, 2^100)",
        "solve(x^2 + y^2 = 1 mod 1000003)",
    ] {
        assert!(fail(script).contains("limit"), "{script}");
    }
}

#[test]
fn methods_on_numerals_agree() {
    let mut random = Rng::with_seed(1);
    for _ in 0..25 {
        let (a, b, base) = (signed(&mut random), signed(&mut random), random.u32(2..37));
        let (operands, conversions) =
            (format!("{a}, {b}, base: {}", [base, 10, u32::MAX][random.usize(..3)]), ["division", "grouping"]);
        assert_methods_agree(&format!("base({a}, {base}"), "", &conversions);
        assert_methods_agree(&format!("frombase(base({a}, {base}), {base}"), "", &conversions);
        assert_methods_agree(
            &format!("complement({a}, {base}, diminished: {}", random.bool()),
            "",
            &["school", "complement"],
        );
        assert_methods_agree(&format!("add({operands}"), "", &["school", "complement"]);
        assert_methods_agree(&format!("subtract({operands}"), "", &["school", "complement"]);
        assert_eq!(run(&format!("subtract({operands}, diminished: true)")), run(&format!("{a} - ({b})")));
        assert_methods_agree(
            &format!("multiply({operands}"),
            "",
            &["school", "karatsuba", "modular", "ntt", "schonhage"],
        );
        assert_methods_agree(&format!("divmod({a}, {}, base: {base}", b | 1), "", &["school"]);
    }
}

#[test]
fn methods_on_divisibility_agree() {
    let mut random = Rng::with_seed(2);
    for n in (1..30).chain([561, 1024, 2047, 3 * 3 * 7 * 7 * 11]) {
        for function in ["factor", "divisors", "phi", "sigma", "moebius"] {
            assert_methods_agree(&format!("{function}({n}"), "", &["trial", "rho", "fermat"]);
        }
        assert_methods_agree(&format!("isprime({n}"), "", &["trial", "rho", "fermat", "millerrabin"]);
        let [a, b, c] = [(); 3].map(|()| random.i32(-6..7) * [1, n][random.usize(..2)]);
        assert_methods_agree(&format!("gcd({a}, {b}, {c}"), "", &["euclid", "factors"]);
        assert_methods_agree(&format!("lcm({a}, {b}"), "", &["euclid", "factors"]);
        assert_methods_agree(&format!("xgcd({a}, {b}"), "", &["euclid"]);
    }
}

#[test]
fn methods_on_residues_agree() {
    let mut random = Rng::with_seed(3);
    for m in 1..40 {
        let [a, b, c, d] = [(); 4].map(|()| random.i32(-60..60) | 64);
        assert_methods_agree(&format!("powmod({a}, {}, {m}", random.u32(..500)), "", &["squaring", "euler"]);
        assert_methods_agree(&format!("powmod(x^2 + {a}x, {m}, x^3 + {b}x + {c}"), " mod 3", &["squaring", "euler"]);
        assert_methods_agree(&format!("dlog({m}, {m}^{} mod 101, 101", c.abs()), "", &["babygiant"]);
        assert_methods_agree(&format!("solve({a}x = {b} mod {m}"), "", &["euclid"]);
        assert_methods_agree(&format!("solve({a}x = {b} mod {m}, {c}x = {d} mod 12"), "", &["substitution"]);
        assert_methods_agree(&format!("solve({a}x = {b} mod {m}, {c}x = {d} mod 41"), "", &["gauss", "garner"]);
        assert_methods_agree(&format!("crt([{a}x, {b}], [x^2 + 1, x + {m}]"), "", &["substitution", "gauss", "garner"]);
        assert_methods_agree(&format!("solve({a}x + {b}y + {c}z = {d}, x + {m}z = 1"), " in Z", &["euclid"]);
        assert_methods_agree(
            &format!("solve({a}x + {b}y = {c} mod 5, {d}x + {m}y = 1 mod 5"),
            "",
            &["elimination", "euclid"],
        );
        let calls = [
            format!("sqrtmod({a}, {m})"),
            format!("jacobi({a}, {})", m | 1),
            format!("order(41, {m})"),
            format!("solve(x^3 = x mod {m}, x^2 = {b} mod 6)"),
        ];
        for call in calls {
            assert!(run(&format!("steps {call}")).ends_with(&run(&call)), "{call}");
        }
    }
}
