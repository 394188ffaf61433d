//! Polynomial systems.

use insta::assert_snapshot;

use crate::support::{fail, program, run};

#[test]
fn each_solution_comes_once() {
    assert_eq!(run("solve([x^2, x*y, y^2])"), "x = 0, y = 0");
    assert_eq!(run("len(solve(x^2 + y + z = 1, x + y^2 + z = 1, x + y + z^2 = 1))"), "5");
    assert_eq!(run("len(solve((x^2 + y^2 - 3)^2, (x^3 - y - 1)^3))"), "6");
    assert_eq!(run("len(solve(x^2 + x*y = 3, y^2 - x*y = 5, z^3 = x^2))"), "12");
    assert_eq!(run("len(solve(x^6 = 1, y^6 = 1, z^6 = 1))"), "216");
}

#[test]
fn each_coordinate_is_exact_where_it_can_be() {
    assert_eq!(run("solve(x^3 = y, y^2 = 2) in R"), "x = -1.122462048, y = -sqrt(2)\nx = 1.122462048, y = sqrt(2)");
    assert_eq!(run("solve(x^2 + y^2 = 1, y = sqrt(3) x)[2]"), "x = 1/2, y = 1/2*sqrt(3)");
    assert_eq!(run("solve(x*y = sqrt(6), x = sqrt(2) + sqrt(3)*I*(y^2 - 3), y^2 = 3)"), "x = sqrt(2), y = sqrt(3)");
    // The minimal polynomial of y has degree 17, and y is real where x is not.
    assert!(run("solve(x^2 = -y, y^17 = 2)").contains("\nx = -1.020595910*I, y = 1.041616011\n"));
}

#[test]
fn a_coefficient_that_the_first_word_primes_divide_does_no_harm() {
    let script = "p = prevprime(2^50); q = prevprime(p); S = solve(x = 1 + p*q*y, y^17 = y + 1) in R";
    assert_eq!(run(&format!("{script}; (len(S), (S[1][1] - 1)/(p*q*S[1][2]))")), "(1, 1.000000000)");
}

#[test]
fn a_complex_curve_may_have_few_real_points() {
    assert_eq!(run("solve(x^2 + y^2 = -1) in R"), "no solution");
    assert_eq!(run("solve((x^2 - 1)^2 + (y - x)^2 = 0) in R"), "x = -1, y = -1\nx = 1, y = 1");
    assert_eq!(run("solve(x^2 + y^2 + z^2 = 3, x + y + z = 3) in R"), "x = 1, y = 1, z = 1");
    assert_eq!(run("solve(x + I*y = 2 + 3I) in R"), "x = 2, y = 3");
    assert!(
        run("solve((x - 999)^2 + (y - 999)^2 = 1/10^9) in R").starts_with("infinitely many solutions\ndimension 1")
    );
    let axis = "solve(x^2 + y^2 = 0, unknowns: [x, y, z]) in R";
    assert_eq!(run(axis), "infinitely many solutions\ndimension 1\nbasis [x, y]");
    assert!(run("solve(x^2 + y^2 = 3) in Q").starts_with("infinitely many solutions over C"));
}

#[test]
fn solutions_stay_in_the_field() {
    assert_eq!(run("solve((x^2 - 2)(2x - 1), y = x^2) in Q"), "x = 1/2, y = 1/4");
    assert_eq!(run("solve(x^2 = 2, y^2 = x + 2 - sqrt(2), x = y) in Q(sqrt(2))"), "x = sqrt(2), y = sqrt(2)");
    assert_eq!(run("solve(x^3 = 2, y = x^2) in Q[a]/(a^3 - 2)"), "x = a, y = a^2 in Q[a]/(a^3 - 2)");
    assert_eq!(run("[len(solve(y^2 = x^3 + x + 1) in GF(q)) for q in [2, 5, 23, 25]]"), "[2, 8, 27, 26]");
    assert_eq!(run("solve(x^(10^12) = 2) in GF(7)"), "x = 2\nx = 5");
    assert_eq!(run("len(solve(x^2 + y^2 = 25, x*y = 12) in GF(2^89 - 1))"), "4");
}

#[test]
fn linear_systems_give_their_general_solution() {
    assert_eq!(run("solve(x + y + z = 1, x - y = 3)"), "x = -1/2*z + 2, y = -1/2*z - 1, z = z");
    assert_eq!(run("solve(x + y = 1, unknowns: [y, x])"), "y = -x + 1, x = x");
    let finished = program(&[], "solve(a x + b y = 1, c x + d y = 0, unknowns: [x, y])");
    assert_eq!(finished.output, "x = d/(a*d - b*c), y = -c/(a*d - b*c)\n");
    assert!(finished.errors.contains("where a*d - b*c != 0"));
}

#[test]
fn poles_are_no_solutions() {
    assert_eq!(run("solve(x^2/(x - 1) = 1/(x - 1))"), "x = -1");
    assert_eq!(run("solve((x^2 - 1)/(x - 1) = 2)"), "no solution");
    assert_eq!(run("solve(1/x + 1/y = 1, x = y)"), "x = 2, y = 2");
    assert_eq!(run("solve(x/y = 2) in GF(3)"), "x = 1, y = 2\nx = 2, y = 1");
    assert_eq!(run("solve((x^2 + y^2)/x = 0) in R"), "no solution");
    assert_eq!(run("solve(num((x^2 - 1)/(x - 1)) = 2)"), "x = 1");
}

#[test]
fn solutions_are_counted_indexed_and_substituted() {
    assert_eq!(run("S = solve(x^2 + y^2 = 25, x + y = 7); (len(S), S[2][1], subs(x - y, S[1]))"), "(2, 4, -1)");
    assert_eq!(run("subs(x^3, (solve(x^3 = 2) in R)[1])"), "2.000000000");
}

#[test]
fn back_substitution_agrees_with_the_fast_path() {
    let mut random = fastrand::Rng::with_seed(5);
    for ring in ["C", "R", "Q", "GF(5)", "GF(11)"].into_iter().cycle().take(40) {
        let mut conic =
            || ["x^2", "x*y", "y^2", "x", "y", "1"].map(|term| format!("({})*{term}", random.i32(-1..=1))).join("+");
        let call = format!("solve(({})*(x - y), {}, unknowns: [x, y]) in {ring}", conic(), conic());
        assert!(run(&format!("steps {call}")).ends_with(&format!("\n{}", run(&call))), "{call}");
    }
}

#[test]
fn steps() {
    assert_snapshot!(run("steps solve(x^2 + y^2 = 25, x + y = 7, method: groebner)
        steps solve(20x*y - 10x - 4x^3 = 0, 10x^2 - 8y - 8y^3 = 0, method: groebner) in R
        steps solve(x + y + z = 1, x - y = 3, method: groebner)
        steps solve(x*y = 1, x = 0, method: groebner)
        steps solve(a x + y = 1, x - y = b, unknowns: [x, y])"));
}

#[test]
fn refusals() {
    let scripts = [
        "solve(x^2 - 2, x)",
        "solve(x = 1, x = a, unknowns: [x])",
        "solve(x = 1, unknowns: [x, x])",
        "solve(0 = 0)",
        "solve(\"x\")",
        "solve(x*y = 1) in GF(2^61 - 1)",
        "solve(x^2 = 1) in Q[a]/(a^2 - 1)",
        "steps solve(x^20 = 1, y^20 = 1)",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}
