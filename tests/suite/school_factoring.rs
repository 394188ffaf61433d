//! Factoring by school rules, and completing the square.

use insta::assert_snapshot;
use kernel::Random;

use crate::support::{run, sessions};

fn boards(function: &str, arguments: &[&str]) -> String {
    sessions(&arguments.iter().map(|argument| format!("steps {function}({argument})\n\n")).collect::<String>())
}

#[test]
fn special_products() {
    let polynomials =
        ["x^2 - 36", "18 - 2x^2", "x^2/4 - 1", "8x^3 + 27y^3", "x^5 - 32", "4x^2 - 12x + 9", "x^3 - 6x^2 + 12x - 8"];
    assert_snapshot!(boards("factor", &[&polynomials[..], &["x^4 + 4", "x^6 - 1", "6x^2*y", "x + 1"]].concat()));
}

#[test]
fn trinomials_and_groups() {
    let trinomials = ["x^2 + 10x + 24", "6x^2 - x - 2", "x^2 - x*y - 6y^2", "x^2 + x - 1", "91x^2 + 44x - 551"];
    let groups = ["x*y + 4x + 6y + 24", "x^3 + x^2 - x - 1", "x^2 - y^2 + 2y - 1", "x^2 - y^2 + x - y"];
    let others = ["x^4 - 5x^2 + 4", "x^2 + 3x*y + 2y^2 + x + 3y - 2", "(x^2 - 1)/(x^2 + 5x + 6)"];
    assert_snapshot!(boards("factor", &[&trinomials[..], &groups, &others].concat()));
}

#[test]
fn roots_and_what_remains() {
    let roots = ["6x^3 - 25x^2 + 2x + 8", "x^4 - x^3 - 7x^2 + x + 6", "2x^3 + x^2 + x - 1", "x^3 + x + 1"];
    let rest = ["x^3 - 7x*y^2 + 6y^3", "x^4 + 3x^3 + 5x^2 + 5x + 2 + x^2 + 1", "x^5 - 6x + 3", "x^6 - x^2 - x"];
    let refused = ["x^3 + y^3 + z^3 - 3x*y*z", "x^5 - x - 1, method: school", "x^2 - 1 mod 5, method: school"];
    assert_snapshot!(boards("factor", &[&roots[..], &rest, &refused].concat()));
}

#[test]
fn real_and_complex_factors() {
    assert_snapshot!(boards("factor", &["x^3 - x^2 - 2x + 2 in R", "2x^3 + 8x in C", "x^4 - 2x in R"]));
}

#[test]
fn small_fields_take_trial_division() {
    assert!(run("steps factor(x^4 + 1) mod 3").contains("Irreducible polynomials of degree 2"));
    assert!(run("steps factor(x^4 + 1) mod 101").contains("too many divisors"));
}

#[test]
fn completing_the_square() {
    let quadratics =
        ["x^2 - 6x + 5", "2x^2 + 3x - 1", "-x^2 + 4x", "x^2 + 4", "a*x^2 + b*x + c", "x^2 + 4y^2 - 2x + 8y"];
    let others = ["x^2 + x*y + y^2, y", "3x^2 + x + 1 mod 7", "x^2 + x mod 2", "x^3", "x^2 + y, y", "5"];
    assert_snapshot!(boards("completesquare", &[quadratics, others].concat()));
    assert_eq!(run("f = completesquare(x^2 + 2x); [f + 1, f(3), degree(f)]"), "[x^2 + 2*x + 1, 15, 2]");
}

/// Holds each line that starts with `=` to the one before it, and the result to the fast answer. Counts those lines.
fn check_board(call: &str) -> usize {
    let board = run(&format!("steps {call}"));
    assert_eq!(board.lines().last().unwrap(), run(call), "{call}");
    // The reason for a long line stands below it.
    let lines = board.lines().filter(|line| !line.starts_with("      "));
    let formulas: Vec<_> = lines.map(|line| line.trim().split("    ").next().unwrap()).collect();
    let link =
        |pair: &[&str]| Some(format!("({}) == ({})", pair[0].trim_start_matches("= "), pair[1].strip_prefix("= ")?));
    let links: Vec<_> = formulas.windows(2).filter_map(link).collect();
    assert!(run(&links.join("\n")).lines().all(|verdict| verdict == "true"), "{board}");
    links.len()
}

fn random_factor(random: &mut Random, monomials: &[&str]) -> String {
    let count = random.usize(2..=3);
    let terms = random.choose_multiple(monomials.iter(), count).into_iter();
    let terms =
        terms.map(|monomial| format!("({})*{monomial}", random.choice([1, 1, 1, -1, -1, 2, -2, 3, 4, -9]).unwrap()));
    format!("({})^{}", terms.collect::<Vec<_>>().join(" + "), random.choice([1, 1, 1, 2]).unwrap())
}

#[test]
fn each_line_equals_the_one_before() {
    let (mut random, mut links) = (Random::with_seed(14), 0);
    let kinds =
        [&["1", "x"][..], &["1", "x", "x^2"], &["1", "x^2", "x^3"], &["x", "y"], &["1", "x", "y", "x*y", "y^2"]];
    for monomials in kinds.repeat(50) {
        let factors: Vec<_> = (0..random.usize(1..=3)).map(|_| random_factor(&mut random, monomials)).collect();
        links += check_board(&format!("factor({}/{})", factors.join("*"), random.choice([1, 1, 6]).unwrap()));
    }
    assert!(links > 500, "{links}");
}

#[test]
fn a_completed_square_reads_back() {
    let mut random = Random::with_seed(15);
    for _ in 0..40 {
        let [a, b, c] =
            [(); 3].map(|()| random.choice(["1", "-1", "2", "-3", "1/2", "k", "(k - 1)", "y", "sqrt(2)"]).unwrap());
        let f = format!("{a}*x^2 + ({b})*x + ({c}) + {}*y^2", random.i64(0..2));
        assert!(check_board(&format!("completesquare({f})")) >= 2, "{f}");
        assert_eq!(run(&format!("({}) == {f}", run(&format!("completesquare({f})")))), "true", "{f}");
    }
}
