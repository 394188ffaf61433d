//! Systems by substitution, elimination, Gauss's method and Cramer's rule.

use insta::assert_snapshot;
use kernel::Random;

use crate::support::{run, sessions};

const METHODS: [&str; 4] = ["substitution", "elimination", "gauss", "cramer"];

fn boards(calls: &[&str]) -> String {
    sessions(&calls.iter().map(|call| format!("steps solve{call}")).collect::<Vec<_>>().join("\n\n"))
}

#[test]
fn the_default_suits_the_system() {
    assert_snapshot!(boards(&[
        "(x + y = 10, x - y = 2)",
        "(y = 2x - 1, 3x + 2y = 12)",
        "(3x - y = 7, 2x + 3y = 1)",
        "(x/2 + y/3 = 4, 5x = 4y - 4)",
        "(x + y + z = 6, 2x - y + z = 3, 3x + 2y - 2z = 1)",
        "(2x + 3y = 1, 3x + 4y = 2) mod 7",
        "(a*x + y = 1, x - y = b, unknowns: [x, y])",
    ]));
}

#[test]
fn one_solution_none_and_a_family() {
    let systems = [
        "2x + y - z = 8, 3x + y - 2z = 11, x - 2y - z = -3",
        "2x + 4y = 3, x + 2y = 1",
        "x + y + z = 1, x - y = 3, 2x + z = 4",
    ];
    for method in METHODS {
        let calls = systems.map(|system| format!("({system}, method: {method})"));
        assert_snapshot!(method, boards(&calls.each_ref().map(String::as_str)));
    }
}

#[test]
fn curves() {
    assert_snapshot!(boards(&[
        "(x^2 + y^2 = 25, x + y = 7)",
        "(y = x^2 + 1, y = x - 1) in R",
        "(x^2 + y^2 = 25, x^2 + y^2 - 12x + 11 = 0)",
        "(x*y = 6, x^2 + y^2 = 13)",
        "(x^2 - y^2 = 0, x^2 + x*y + y^2 = 3)",
        "(1/x + 1/y = 2, 1/x - 1/y = 1)",
        "(x^2 + y^2 = 1, x + y = 1) mod 5",
        "(y = x^3, y = x + 3, digits: 4) in R",
        "(x^2 + y^2 = 25, x + y = 7, method: cramer)",
    ]));
}

/// The board ends with the fast answer, and each solution satisfies each equation on it.
fn check_board(equations: &str, method: &str, ring: &str) -> String {
    let (board, answer) =
        (run(&format!("steps solve({equations}{method}){ring}")), run(&format!("solve({equations}){ring}")));
    assert!(board.ends_with(&format!("\n{answer}")), "{equations}{ring}\n{board}\nfast: {answer}");
    if answer.lines().count() > 1 || answer == "no solution" {
        return board;
    }
    let point = answer.split(" (mod").next().unwrap().split(" in ").next().unwrap();
    let formulas = board.lines().filter_map(|line| line.strip_prefix("  ")?.split("    ").next());
    let equations = formulas.filter(|formula| formula.contains(" = ") && !formula.starts_with(['=', ' ', 'D']));
    let links =
        equations.filter(|formula| !formula.contains(['D', '|']) && !formula.contains(" or ")).flat_map(|formula| {
            let sides: Vec<_> = formula.split(" = ").collect();
            Vec::from_iter(
                sides
                    .windows(2)
                    .map(|pair| format!("subs(x + ({}) - ({}), {point}) == subs(x, {point})", pair[0], pair[1])),
            )
        });
    let setting = ring.replace(" mod 5", "use GF(5)").replace(" in", "use");
    let script = [setting].into_iter().chain(links).collect::<Vec<_>>().join("\n");
    assert!(run(&script).lines().all(|verdict| verdict == "true"), "{board}\n{script}");
    board
}

#[test]
fn every_method_agrees_with_the_fast_answer() {
    let (mut random, mut kinds) = (Random::with_seed(14), [0; 3]);
    for round in 0..90 {
        let (ring, extra) =
            [("", "1/2"), ("", "5"), (" mod 5", "4"), (" in GF(4)", "a"), ("", "k"), ("", "sqrt(2)")][round % 6];
        let unknowns = &["x", "y", "z", "w"][..random.usize(2..=if extra == "k" { 3 } else { 4 })];
        let count = unknowns.len() + random.choice([1, 1, 1, if extra == "k" { 1 } else { 2 }, 0]).unwrap() - 1;
        let mut number = || random.choice(["0", "1", "1", "-1", "2", "-3", extra]).unwrap();
        let mut equation = || {
            let left: Vec<_> = unknowns.iter().map(|unknown| format!("({})*{unknown}", number())).collect();
            format!("{} = {}", left.join(" + "), number())
        };
        let equations: Vec<_> = (0..count.max(2)).map(|_| equation()).collect();
        let system = format!("{}, unknowns: [{}]", equations.join(", "), unknowns.join(", "));
        // With a letter, a system may be refused for having no solution in general.
        let Ok(answer) = ruffini::Interpreter::new().run(&format!("solve({system}){ring}"), ruffini::Format::Plain)
        else {
            continue;
        };
        kinds[if answer.starts_with("no") {
            0
        } else {
            1 + usize::from(unknowns.iter().any(|name| answer.contains(&format!("{name} = {name}"))))
        }] += 1;
        for method in METHODS {
            check_board(&system, &format!(", method: {method}"), ring);
        }
    }
    assert!(kinds.iter().all(|&count| count >= 5), "{kinds:?}");
}

#[test]
fn a_line_and_a_conic_take_substitution() {
    let mut random = Random::with_seed(15);
    for ring in ["", " in R", " in Q", " mod 7"].repeat(12) {
        let [a, b, c, d, e, f] = [(); 6].map(|()| random.choice([1, 1, 2, 3, -1, -2, 5]).unwrap());
        let conic = [format!("x^2 + ({d})*y^2"), format!("x*y + ({d})*x"), format!("y^2 + ({d})*x")];
        let system = format!("({a})*x + ({b})*y = {c}, {} = {}", conic[random.usize(..3)], e * f);
        let (board, answer) = (run(&format!("steps solve({system}){ring}")), run(&format!("solve({system}){ring}")));
        assert!(board.contains("Substitution:") && board.ends_with(&answer), "{board}\nfast: {answer}");
    }
}
