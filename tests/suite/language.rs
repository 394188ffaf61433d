//! How input is read, and that printed values read back.

use fastrand::Rng;
use insta::assert_snapshot;
use ruffini::{ErrorKind, Format, Interpreter};

use crate::support::{fail, run, run_as};

fn table(inputs: &str, outcome: fn(&str) -> String) -> String {
    inputs.lines().map(|input| format!("> {}\n{}\n", input.trim(), outcome(input))).collect()
}

#[test]
fn input_is_read_as_on_paper() {
    assert_snapshot!(table(
        r"2xyz^2 + 1/2x^2
        a(b + c) + x^2(x + 1)
        2√3 + √2√6 + √8x
        x²y³ − x₁ × 2 + x_{12}
        -2^-1^2 + 2^3!
        3 \equiv 10 \pmod{7}
        10 mod 3 + 1
        1/(x + 1) mod x^2 + 1 mod 5
        (x + 1)^(10^30) mod 5 mod x^2 + 2
        10*11/2 mod 10
        1/(sqrt(2) + sqrt(3) + sqrt(5))
        (x^2 - y^2)/(x*y + y^2)
        8^(2/3) + 7/2 % 2
        (3 in GF(7)) + 5
        L = [[1, 2], [3, 4]]; L[2][1] = 9; L
        f(x, y) = x + y^2; f + f(1, 2)
        ½x + ¾
        [fib(10^18), fib(-20), gcd(fib(12), 27)] mod 1000
        for k in 1..9 { if k == 2 { continue }; if k == 4 { break }; k }
        sum(k^2 for k in 1..10 if isprime(k))
        n = nextprime(10^60)*nextprime(10^61); [ceil(sqrt(n)) - isqrt(n), floor(sqrt(49/4)), approx(sqrt(-8))]
        phi = 3; phi + PHI(10)",
        run
    ));
}

#[test]
fn doubtful_input_is_refused_with_its_cause() {
    assert_snapshot!(table(
        r"1,5 + 2
        2e-3
        x/2y
        1/2(x + 1)
        x 2
        2 3
        3!!
        1 < 3 > 2
        x + 1 = 2
        2pi
        sin(x)
        speed + 1
        f(x + 1)
        x(3)
        |x|
        7 // 2
        (1 + 2]
        0b102
        [1, 2][0]
        [1, 2] + 1
        x^(1/2)
        1/4 mod 12
        1/(x + 1) mod 4
        sqrt(2) in GF(7)
        (3 in GF(7)) + (3 in GF(5))
        gcd(4, 6, method: euclidd)
        gcd(4, 6, method = euclid)
        2½
        sum(1, k for k in 1..3)
        gcd(3 + root(2, 3), 5)
        euler_phi(12)
        C(5, 2)
        solve(2^x = 3 mod 11)
        f = x^2 + 1; f^2(3)
        g(n) = { n; break }; while true { g(1) }
        g(n) = 1/n; g(0)",
        fail
    ));
}

#[test]
fn each_limit_is_named() {
    let nested = format!("{}1{}", "(".repeat(100_000), ")".repeat(100_000));
    let (powers, signs) = (format!("{}1", "1^".repeat(100_000)), format!("{}1", "-".repeat(100_000)));
    let fixed =
        ["9^9^9^9", "(10^12)!", "(x + 1)^(10^9)", "1..10^13", "for k in 1..10^13 { }", "x^(2^64)", "1e99999999999"];
    let loops = ["L = []; while true { L = [L] }", "L = [1]; while true { L = [L, L, L, L] }", "g(n) = g(n + 1); g(0)"];
    for script in [&*nested, &powers, &signs].into_iter().chain(fixed).chain(loops) {
        let error = Interpreter::new().run(script, Format::Plain).unwrap_err();
        assert!(error.kind() == ErrorKind::Limit && error.message().contains("limit"), "{script:.40}: {error}");
    }
}

#[test]
fn input_just_under_the_limits_works() {
    assert_eq!(run(&format!("{}x{}", "(".repeat(1990), ")".repeat(1990))), "x");
    assert_eq!(run("g(n) = { if n == 0 { return 0 }; 1 + g(n - 1) }\ng(9000)"), "9000");
    let terms: Vec<_> = (0..20_000).map(|k| format!("{k}x^{k}")).collect();
    assert_eq!(run(&format!("f = {}\nf(1)", terms.join(" + "))), "199990000");
}

#[test]
fn a_failed_statement_changes_nothing() {
    let mut interpreter = Interpreter::new();
    interpreter.run("n = 1; L = [1]; 5", Format::Plain).unwrap();
    let error =
        interpreter.run("if true { n = 2; m = 3; L = append(L, 2); use GF(3); 7; 1/0 }", Format::Plain).unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Undefined, Some(58..59)));
    assert_eq!(interpreter.evaluate("(n, m, L, ans, 4x)").unwrap().unwrap().to_string(), "(1, m, [1], 5, 4*x)");
}

#[test]
fn another_thread_can_cancel() {
    let mut interpreter = Interpreter::new();
    let handle = interpreter.cancel_handle();
    let worker = std::thread::spawn(move || interpreter.run("while true { }", Format::Plain));
    while !worker.is_finished() {
        handle.cancel();
        std::thread::yield_now();
    }
    assert_eq!(worker.join().unwrap().unwrap_err().kind(), ErrorKind::Interrupted);
}

/// Each ring, and the constants that its random expressions hold.
const RINGS: [(&str, &[&str]); 6] = [
    ("", &["2", "-3", "1/2", "2^70"]),
    ("", &["sqrt(2)", "I", "sqrt(-3)/2", "2"]),
    (" mod 7", &["2", "5"]),
    (" mod 2^89 - 1", &["2", "-5"]),
    (" in GF(9)", &["a", "a + 1", "2"]),
    (" in Q[a]/(a^3 - 2)", &["a", "a^2/3", "2"]),
];

fn expression(random: &mut Rng, constants: &[&str], depth: u32) -> String {
    let variables = ["x", "y", "x", "n", "i", "s", "x2", "x_1", "α", "beta"];
    let Some(depth) = depth.checked_sub(1) else {
        let leaves = if random.bool() { constants } else { &variables };
        return (*random.choice(leaves).unwrap()).to_owned();
    };
    let (left, right) = (expression(random, constants, depth), expression(random, constants, depth));
    match random.u8(..9) {
        0 => format!("({left})^2"),
        1 => format!("({left})/(y + ({right})*z)"),
        operator => format!("({left}) {} ({right})", ["+", "-", "*", "*"][usize::from(operator) % 4]),
    }
}

#[test]
fn printed_values_read_back_as_themselves() {
    let mut random = Rng::with_seed(1);
    for (ring, constants) in RINGS.repeat(40) {
        let source = format!("({})*x{ring}", expression(&mut random, constants, 3));
        let plain = run(&source);
        for format in [Format::Plain, Format::Unicode] {
            assert_eq!(run(&run_as(&source, format)), plain, "{source}");
        }
    }
}

#[test]
fn equal_values_print_the_same() {
    let mut random = Rng::with_seed(2);
    for (ring, constants) in RINGS.repeat(15) {
        let [f, g, h] = [(); 3].map(|()| format!("({})", expression(&mut random, constants, 2)));
        assert_eq!(run(&format!("{f}*({g} + {h}){ring}")), run(&format!("{h}*{f} + {f}*{g}{ring}")), "{f} {g} {h}");
    }
}

#[test]
fn word_arithmetic_agrees_with_the_general_path_at_the_edges() {
    let edges = ["0", "1", "-1", "-7", "3", "3037000500", "9223372036854775807", "-9223372036854775808"];
    let outcome = |script: String| Interpreter::new().run(&script, Format::Plain).map_err(|error| error.kind());
    for (a, b) in edges.iter().flat_map(|a| edges.map(|b| (a, b))) {
        for formula in ["A + B", "A - B", "-A*B", "A/B", "A div B", "A % B", "A^(B % 5 - 1)"] {
            // An item of a list is never taken by the shortcut.
            let general = formula.replace('A', "[A][1]").replace('B', "[B][1]");
            assert_eq!(
                outcome(format!("A = {a}; B = {b}; {formula}")),
                outcome(format!("A = {a}; B = {b}; {general}"))
            );
        }
    }
}

#[test]
fn typed_terms_agree_with_the_general_path() {
    for (ring, _) in RINGS {
        let general = run(&format!("(14y)*(x^2)*(y) - (a^4)*(x) + (3) - (x^0) + (x) - (x){ring}"));
        assert_eq!(run(&format!("14y*x^2*y - a^4*x + 3 - x^0 + x - x{ring}")), general);
    }
}

#[test]
fn a_colour_code_is_named() {
    assert!(fail("\x1b[31m1 + 1\x1b[0m").contains("escape code"));
}

#[test]
fn numbers_that_are_made_on_another_thread_are_right() {
    assert_eq!(run("n = 400000!; n % 400009"), "151680");
    assert_eq!(run("n = fib(10^7); [n % 1000, fib(10^7) mod 1000]"), "[875, 875]");
}
