//! Roots and factors in R and C, and Sturm's sequence.

use insta::assert_snapshot;

use crate::support::{fail, run};

#[test]
fn square_roots_are_exact_and_other_roots_are_decimals() {
    assert_eq!(run("factor(x^8 - 1) in R"), "(x - 1)*(x + 1)*(x^2 - sqrt(2)*x + 1)*(x^2 + 1)*(x^2 + sqrt(2)*x + 1)");
    assert_eq!(run("factor(x^4 - 2) in R"), "(x - 1.189207115)*(x + 1.189207115)*(x^2 + sqrt(2))");
    assert_eq!(run("factor(-2x^3(x^2 + 1)^2) in C"), "-2*x^3*(x - I)^2*(x + I)^2");
    assert_eq!(run("(roots(x^4 - 10x^2 + 1) in R)[4]"), "sqrt(2) + sqrt(3)");
    assert_eq!(run("roots(x^3 - sqrt(2)) in R"), "[1.122462048]");
    assert_eq!(run("roots(x^2 - I) in R"), "[]");
}

#[test]
fn parts_that_are_zero_or_on_a_tie_are_decided() {
    assert_eq!(run("roots(x^4 - 2) in C"), "[-1.189207115, 1.189207115, -1.189207115*I, 1.189207115*I]");
    assert_eq!(run("(roots((x - 1/4)^4 - 2, digits: 1) in C)[4]"), "0.3 + 1.*I");
    assert_eq!(run("mahler(x^2 + 5/2, digits: 1)"), "3.");
}

#[test]
fn ill_conditioned_roots_have_every_digit() {
    let wilkinson = "f = prod([x - k for k in 1..20]) - x^19/2^23; L = roots(f) in R; (len(L), L[9], L[10])";
    assert_eq!(run(wilkinson), "(10, 8.917250249, 20.84690810)");
    let mignotte = "L = roots(x^20 - 2(100x - 1)^2, digits: 25) in R\nL[2]\nL[3]";
    assert_eq!(run(mignotte), "0.009999999999999999999929289\n0.01000000000000000000007071");
}

#[test]
fn several_variables_split_by_square_roots() {
    assert_eq!(run("factor(2x^2 + 8y^2) in C"), "2*(x - 2*I*y)*(x + 2*I*y)");
    assert_eq!(run("factor(x^4 + y^4) in R"), "(x^2 - sqrt(2)*x*y + y^2)*(x^2 + sqrt(2)*x*y + y^2)");
    assert_eq!(run("len(factor(x^3 + y^3 + z^3 - 3x*y*z) in C)"), "3");
    assert_eq!(run("len(factor(x^5 - y^5) in R)"), "3");
    let norm = "f = prod(x + s*I*y^2 + t*sqrt(-2)*z + 1 for s in [-1, 1] for t in [-1, 1])";
    for (field, count) in [("R", 2), ("C", 4)] {
        let check = format!("{norm}; F = factor(f) in {field}; (len(F), prod(g^e for (g, e) in F) == F/lc(f))");
        assert_eq!(run(&check), format!("({count}, true)"));
    }
    let tests = "[isirreducible(f) for f in [x^2 + y^2, x^2 + y^2 - 1, x^3 - 2y^3, y^2 - sqrt(2)*x^3]]";
    assert_eq!(run(&format!("{tests} in R")), "[true, true, false, true]");
    assert_eq!(run(&format!("{tests} in C")), "[false, true, false, true]");
    assert!(fail("factor(x^3 - 2y^3) in C").contains("in Q[t]/("));
}

#[test]
fn irreducibility_depends_on_the_field() {
    assert_eq!(
        run("[isirreducible(f) for f in [3, x, x^2 + 1, x^2 - 2, x^4 + 1]] in R"),
        "[false, true, true, false, false]"
    );
    assert_eq!(run("isirreducible(x^2 + 1) in C"), "false");
}

#[test]
fn sturm_counts_the_roots_that_isolation_finds() {
    let script = "for n in 1..25 {
        f = poly([1, random(-3, 3), random(-3, 3)])^2 * poly([random(1, 9), random(-9, 9), 0, random(-9, 9)])
        assert(sturm(f, -1, 2) == len([r for r in (roots(f) in R) if r > -1 and r <= 2]))
    }";
    assert_eq!(run(script), "");
}

#[test]
fn steps() {
    assert_snapshot!(run("steps sturm(x^3 - 3x + 1)
        steps sturm((x^2 - 2)(x - 1)^2, 1, 2)
        steps roots((x^3 - 2)(x^2 - 3)(2x - 1)) in R"));
}

#[test]
fn refusals() {
    let scripts = [
        "roots(0) in R",
        "factor(x^2 + I) in R",
        "roots(x^100000 - 3) in C",
        "sturm(0)",
        "sturm(x, 1)",
        "sturm(x, 2, 1)",
        "sturm(x^2 + 1 mod 5)",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}
