//! Numbers that are written with roots, and the roots of polynomials in radicals.

use insta::assert_snapshot;
use kernel::Random;
use ruffini::Format;

use crate::support::{run, run_as, sessions};

#[test]
fn roots_are_simplified_and_denested() {
    assert_snapshot!(sessions(
        r"[root(16, 4), 8^(2/3), root(-8, 3), (6^(1/3))^3, 2^(-1/3), root(0, 5), root(7, 1), 4^0.25]
        [∛2, ∜12, \sqrt[5]{64}, 2∛2∛4, ∛|-8|, 2^0.123456]
        [2^(1/3)*3^(1/2), 1/(1 + 2^(1/3)), 1/sqrt(1 + sqrt(2))]
        [sqrt(3 + 2sqrt(2)), sqrt(4 + 3sqrt(2)), root(3 + 2sqrt(2), 4), root(7 + 5sqrt(2), 6)]
        [root(root(2, 3) - 1, 3), sqrt(root(5, 3) - root(4, 3))]
        [root(2 + sqrt(5), 3) + root(2 - sqrt(5), 3), sqrt(2 + sqrt(2)) + sqrt(2 - sqrt(2))]
        [sqrt(1 - sqrt(2)), sqrt(I), sqrt(1 + I), root(1 + I, 3), abs(1 + sqrt(2) + I)]
        sort([2^(1/2), 3^(1/3), 1, 5^(1/5), sqrt(1 + sqrt(2))])
        ({2^(1/3), 4^(1/6), 2}, ceil(-∛2), abs(1 - ∛2), approx(∛2 + I/2), approx(1) + ∛2)
        [minpoly(sqrt(1 + sqrt(2))), subs(x*y + 1/x, x = ∛2, y = ∛3)]"
    ));
}

#[test]
fn refusals_name_their_cause() {
    assert_snapshot!(sessions(
        r"x + ∛2
        root(2, 3) mod 7
        root(2, 3) in GF(7)
        root(-16, 4)
        sqrt(x)
        \sqrt[n]{2}
        ∛2*I < 1
        root(2, 10^10)
        (1 + sqrt(2))^(1/1000)
        (∛2)^(10^12)
        solve(x^5 - x - 1, exact: true)"
    ));
}

#[test]
fn digits_decide_no_equality() {
    let sum = "a = sqrt(2 + sqrt(2)) + sqrt(2 - sqrt(2)); b = sqrt(4 + 2sqrt(2)); e = 10^-400";
    assert_eq!(run(&format!("{sum}; (a == b, a - b, a + e == b, a + e > b, a < b)")), "(true, 0, false, true, false)");
}

#[test]
fn equations_in_radicals() {
    assert_snapshot!(sessions(
        "solve(x^3 = 2)
        solve(x^3 + x + 1 = 0) in R
        solve(x^3 = 2, exact: true)
        solve(x^4 - 2x^2 - 1, exact: true)
        solve(x^5 = 1, exact: true)
        roots(x^3 + x + 1, exact: true)
        steps roots(x^3 - 3x^2 + 3, exact: true)
        steps roots(x^4 + x - 1, exact: true) in R
        roots((x^6 - 2x^3 - 1)(x - 1), exact: true) in R
        solve(x^2 + y^2 = 1, y = x^2, exact: true) in R"
    ));
}

#[test]
fn every_notation() {
    let source = "[2^(1/3)*3^(1/2)/2, sqrt(1 + ∜2), root(3, 5), root(1 + 2I, 3)^2]";
    let printed = [Format::Unicode, Format::Latex, Format::Json].map(|format| run_as(source, format));
    assert_eq!(run(&format!("{} == {source}", printed[0])), "true");
    assert_snapshot!(printed.join("\n"));
}

fn draw(random: &mut Random) -> String {
    let (a, b, c) = (random.i32(1..6), random.i32(1..4), random.i32(2..8));
    match random.u8(..4) {
        0 => format!("({a}/{b} - root({c}, 3))"),
        1 => format!("({b}*{c}^({a}/4))"),
        2 => format!("sqrt({a} + {b}*sqrt({c}))"),
        _ => format!("({a} + {b}*sqrt({c}))"),
    }
}

#[test]
fn the_field_laws_hold_and_printed_forms_read_back() {
    let mut random = Random::with_seed(14);
    for _ in 0..20 {
        let names = format!("a = {}; b = {}", draw(&mut random), draw(&mut random));
        let laws = "[(a + b) - b == a, a*b/b == a, root(a^3, 3) == a, sqrt(a^2) == abs(a), (a < b) == (a^3 < b^3), \
            subs(minpoly(a), x = a) == 0, abs(approx(a*b) - approx(a)*approx(b)) < 10^-8]";
        assert_eq!(run(&format!("{names}; {{law for law in {laws}}}")), "{true}", "{names}");
        for format in [Format::Plain, Format::Unicode] {
            let printed = run_as(&format!("{names}; a/b"), format);
            assert_eq!(run(&format!("{names}; {printed} == a/b")), "true", "{names}");
        }
    }
}

#[test]
fn exact_roots_read_back_as_the_decimal_ones() {
    for f in ["x^3 - 3x + 1", "2x^3 + x^2 - 5", "x^4 + x - 1", "x^4 + 2x^2 + 5", "x^7 - 1", "x^6 + 3"] {
        let printed = run(&format!("roots({f}, exact: true)"));
        assert_eq!(run(&format!("approx({printed})")), run(&format!("approx(roots({f}) in C)")), "{f}");
    }
}
