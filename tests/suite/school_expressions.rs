//! The working of an expression, a rule a line.

use insta::assert_snapshot;
use kernel::Random;
use ruffini::Format;

use crate::support::{fail, formulas, run, run_as, sessions};

fn boards(expressions: &[&str]) -> String {
    sessions(&expressions.iter().map(|expression| format!("steps {expression}\n\n")).collect::<String>())
}

#[test]
fn numbers() {
    let whole = ["2 + 3*(4 - 7)^2 - (-5)", "-2^2 + |3 - 8|", "5!/(3!*2!)", "17 div 5", "17 % 5 + 1", "7"];
    let fractions = ["1/4 + 1/5", "2/3*3/4 - 5/6", "(1/2 + 1/3)/(2 - 1/4)", "2/3 < 3/4", "6/(-8)"];
    let powers = ["2^10*2^5/2^12", "(2/3)^-2", "(2^3)^2", "8^(2/3)", "(1 + I)/(1 - I)"];
    assert_snapshot!(boards(&[&whole[..], &fractions, &powers].concat()));
}

#[test]
fn roots() {
    let simplified =
        ["sqrt(72) + sqrt(8)", "sqrt(2)*sqrt(6)", "sqrt(9/8)", "sqrt(-12)", "root(54, 3)", "sqrt(3 + 2sqrt(2))"];
    let rationalised = ["1/sqrt(2)", "2/(sqrt(5) - 1)", "6/root(2, 3)"];
    assert_snapshot!(boards(&[&simplified[..], &rationalised].concat()));
}

#[test]
fn polynomials_and_their_fractions() {
    let products = [
        "(x + 4)^3",
        "(2x - 3)^2 - (x + 1)(x - 1)",
        "2(x + 3) - 3(x - 1)",
        "(x + 1)(x - 2)(x + 3)",
        "(x + y)^40 - (x + y)^40",
    ];
    let fractions =
        ["(x^2 - 16)/(x - 4)", "1/(x - 1) - 2/(x^2 - 1)", "x/2 + x/3", "(2x^2y)^3/(4x y^2)", "(1 + 1/x)/(1 - 1/x)"];
    assert_snapshot!(boards(&[&products[..], &fractions].concat()));
}

#[test]
fn residues_and_quotient_rings() {
    let residues = [
        "17*23 + 45 mod 7",
        "3/5 mod 7",
        "391^-1 mod 1542",
        "3^100 + 2^50 mod 7",
        "9*10/2 mod 10",
        "(x + 3)(x + 4) mod 5",
    ];
    let rings = ["(a + 1)(a^2 + a) in GF(8)", "1/(a + 1) in GF(9)", "(x + 1)(x + 2) mod x^2 + 1"];
    assert_snapshot!(boards(&[&residues[..], &rings].concat()));
}

#[test]
fn a_call_takes_one_line_until_depth_opens_it() {
    let calls = ["gcd(12, 18) + lcm(4, 6)", "gcd(12, 18) + 1, depth: 2", "2*gcd(12, 18, depth: 2)"];
    assert_snapshot!(boards(&calls) + &sessions("p(x) = x^2 - 3x + 1\nsteps p(-2)\nf = x^3 + 1\nsteps f(1/2) - f(0)"));
    assert!(fail("steps 1 + 1, depth: 0").contains("positive integer"));
}

#[test]
fn every_format() {
    let script = "steps (1/2 + x)^2/sqrt(8)";
    assert_snapshot!(
        [Format::Unicode, Format::Latex, Format::Markdown, Format::Json]
            .map(|format| run_as(script, format))
            .join("\n\n")
    );
}

#[test]
fn a_call_inside_runs_once() {
    let counted = "n = 0\nnext() = { global n; n += 1; n }\nsteps next() + next()\nn";
    assert!(run(counted).ends_with("3\n2"));
    assert!(run("steps random(1, 1000) + 1; random(1, 1000)").ends_with(&run("random(1, 1000); random(1, 1000)")));
}

#[test]
fn a_name_called_steps_is_still_subtracted_from() {
    assert_eq!(run("steps = 5; steps - 2; steps -2"), "3");
}

fn expression(random: &mut Random, leaves: &[&str], depth: u32) -> String {
    if depth == 0 {
        return leaves[random.usize(..leaves.len())].to_owned();
    }
    let [a, b] = [depth - 1, random.usize(..depth as usize) as u32].map(|depth| expression(random, leaves, depth));
    match random.usize(..8) {
        0 | 1 => format!("{a} + {b}"),
        2 => format!("{a} - ({b})"),
        3 | 4 => format!("({a})*({b})"),
        5 => format!("({a})/({b})"),
        6 => format!("({b})^{}", [2, 2, 3, -1, 0][random.usize(..5)]),
        _ => format!("(-({a}))"),
    }
}

#[test]
fn each_line_equals_the_one_before_and_the_last_is_the_answer() {
    let kinds: [(&str, &[&str]); 7] = [
        ("", &["2", "3", "12", "1/2", "5/6", "0", "1"]),
        ("", &["2", "sqrt(2)", "sqrt(12)", "sqrt(3)", "1/3", "I"]),
        ("", &["3", "root(2, 3)", "root(16, 3)", "4^(1/3)"]),
        ("", &["x", "2x", "x^2", "y", "3", "1/2", "1"]),
        ("use Z/7; ", &["2", "17", "x", "5", "100"]),
        ("use GF(8); ", &["a", "a^2", "1", "a^9", "3"]),
        ("use Q[a]/(a^2 - a - 1); ", &["a", "2", "1/2", "a^3"]),
    ];
    let (mut random, mut worked) = (Random::with_seed(14), 0);
    for round in 0..280 {
        let (ring, leaves) = kinds[round % kinds.len()];
        let typed = expression(&mut random, leaves, 1 + round as u32 % 3);
        let Ok(answer) = ruffini::Interpreter::new().run(&format!("{ring}{typed}"), Format::Plain) else { continue };
        let shown = run(&format!("{ring}steps {typed}"));
        assert!(shown.ends_with(answer.trim_end()) && !shown.contains("no steps"), "{ring}{typed}\n{shown}");
        for line in formulas(&format!("{ring}steps {typed}")) {
            let line = line.trim_start_matches("= ");
            assert_eq!(run(&format!("{ring}{line} == {typed}")), "true", "{ring}{typed}\n{shown}");
            worked += 1;
        }
    }
    assert!(worked > 700, "{worked}");
}
