//! Factors, roots and lifts as users see them.

use insta::assert_snapshot;

use crate::support::{fail, run};

fn transcript(scripts: &[&str], answer: fn(&str) -> String) -> String {
    scripts.iter().map(|script| format!("> {script}\n{}\n\n", answer(script))).collect()
}

#[test]
fn results() {
    let scripts = [
        "factor(-6x^3 + 6x)",
        "factor(2/3x^2 - 3/2)",
        "factor((x^2 - 1)/(2x^2 + 4x))",
        "factor((x^2 + 1)/(x + 2)) mod 5",
        "factor(t^4 + 4)",
        "factor(x^(10^9 + 2) - x^(10^9))",
        "factor(x^2 - 2sqrt(2)x + 2)",
        "factor(2x^4 - 20x^2 + 2) in Q(sqrt(2), sqrt(3))",
        "factor(x^4 + 4) in Q(I)",
        "factor(a*x^2 + a) in GF(9)",
        "[degree(g) for (g, e) in factor(x^360 - 1)]",
        "sqfree(4x^2*(x + 1)^2*(x - 1))",
        "sqfree(x^10 + a) in GF(25)",
        "sqfree(-360)",
        "[issquarefree(n) for n in [0, 1, 12, 30, 4x + 4, x^2*y, x^2 - y^2]]",
        "[isirreducible(f) for f in [0, 1, -7, 6, x, 2x, x/2, x^2, x^2 + y^2, x^2 - y^2]]",
        "ddf(2x^5 + 2x^2 + 2) mod 3",
        "roots(2x^4 - 3x^3 + x^2)",
        "roots(2x^2 - 3x + 1) in Z",
        "roots(x^2 - 1) mod 24",
        "roots(x^3 - x) mod 10^12",
        "roots(3x) mod 3",
        "roots(x^2 + a) in GF(2)[a]/(a^2 + 1)",
        "roots(x^2 + 1) in GF(2)[a]/(a^2 + 1)",
        "roots(x^3 - 2) in Q[a]/(a^3 - 2)",
        "roots(x^(10^9) - 1)",
        "multiplicity((x^2 - 2)^3, sqrt(2))",
        "multiplicity(x^(10^9), 0)",
        "hensel(6x^3 + x + 7, factor(6x^3 + x + 7) mod 5, 5, 4)",
        "lll([[1/2, 0], [7/2, 1/3], [4, 1/3]])",
    ];
    assert_snapshot!(transcript(&scripts, run));
}

#[test]
fn errors() {
    let scripts = [
        "factor(x^2 + 7) mod 8",
        "factor(x^2 + a) in GF(2)[a]/(a^2 + 1)",
        "factor(7x) mod 7",
        "factor(x^(10^9) + x + 1)",
        "factor(x^2 + 1, method: berlekamp)",
        "factor(x^40 + x + 1, method: hausmann)",
        "factor(x^30 + x + 1, method: trial) mod 1000003",
        "sqfree([x])",
        "ddf(x^2 + 1)",
        "ddf(x^2 + 1) mod 2",
        "roots(0)",
        "roots(x*y - 1)",
        "roots(1/x)",
        "multiplicity(x^2 - 1, 1/x)",
        "hensel(x^2 + 5, [x, x], 5, 3)",
        "hensel(x^2 + 1, [x + 1, x + 2], 5, 3)",
        "hensel(x^2 + 1, [y + 2, y + 3], 5, 3)",
        "hensel(5x^2 + x, [x], 5, 3)",
        "hensel(x^2 - 1, [x + 1, x - 1], 9, 3)",
        "hensel(x^2 - 1, [x + 1, x - 1], 3, 10^12)",
        "lll([[1, 2], [3]])",
        "lll([[x]])",
    ];
    assert_snapshot!(transcript(&scripts, fail));
}

#[test]
fn steps_over_finite_fields() {
    let scripts = [
        "steps factor(x^4 + x^3 + 2x^2 + x + 2, method: berlekamp) mod 3",
        "steps factor(x^4 + 1) mod 101",
        "steps factor(x^5 + 1, method: cantorzassenhaus) in GF(4)",
        "steps factor(2x^3 - 2, method: cantorzassenhaus) mod 7",
        "steps factor(x^7 + x^4 + x^3 + x + 1, method: trial) mod 2",
        "steps sqfree(x*(x + 1)^4*(x + 2)^3) mod 3",
        "steps sqfree(x^6 + a) in GF(9)",
        "steps isirreducible(x^4 + x + 1, method: criteria) mod 2",
        "steps roots(x^2 + 1) mod 29",
    ];
    assert_snapshot!(transcript(&scripts, run));
}

#[test]
fn steps_over_the_integers() {
    for method in ["zassenhaus", "kronecker", "hausmann", "lll", "vanhoeij"] {
        assert_snapshot!(method, run(&format!("steps factor(24x^4 + 22x^3 + 29x^2 + 16x + 5, method: {method})")));
    }
}

#[test]
fn steps_of_lifts_and_lattices() {
    let scripts = [
        "steps hensel(x^4 + 1, [x^2 + 2, x^2 - 2], 5, 5)",
        "steps hensel(2x^3 - 2x + 5, [x, x + 1, x - 1], 5, 4, method: quadratic)",
        "steps lll([[1, 1, 1], [-1, 0, 2], [3, 5, 6]])",
        "steps factor(x^4 + 1) in Q(sqrt(2))",
    ];
    assert_snapshot!(transcript(&scripts, run));
}

#[test]
fn steps_of_roots_and_criteria() {
    let scripts = [
        "steps roots(6x^4 + 11x^3 - 19x^2 + 18x - 8)",
        "steps roots(x^2 + 7) mod 88",
        "steps multiplicity(x^3 - 3x + 2, 1)",
        "steps sqfree(2x^5 - 2x^3 - 2x^2 + 2)",
        "steps isirreducible(x^3 + x + 1)",
        "steps isirreducible(x^4 + 1)",
        "steps isirreducible(x^4 + x + 1)",
        "steps isirreducible(x^4 + 8x + 12)",
        "steps isirreducible(x^4 - 10x^2 + 1)",
    ];
    assert_snapshot!(transcript(&scripts, run));
}

#[test]
fn irreducibility_is_decided_over_the_field_in_use() {
    let steps = crate::support::run("steps isirreducible(x^4 + 1) in Q[a]/(a^2 + 1)");
    assert_eq!(steps.lines().last(), Some("false"));
}
