//! The functions on ideals, as users see them.

use insta::assert_snapshot;

use crate::support::{fail, program, run};

/// Each line with its output.
fn transcript(script: &str, answer: fn(&str) -> String) -> String {
    script.lines().map(str::trim).map(|line| format!("> {line}\n{}\n\n", answer(line))).collect()
}

#[test]
fn steps_of_bases() {
    assert_snapshot!(transcript(
        "steps groebner([x^3 - 2x*y, x^2*y - 2y^2 + x])
         steps groebner([x*y - 1, x^2 - y], order: lex, criteria: false)
         steps groebner([2x^2 + y, 0, x*y + 1], depth: 2) mod 5
         steps groebner([x^2 + y^2 - 1, x*y - 2], method: f4)
         steps groebner([x, x + 1])
         steps groebner([0])
         steps isgroebner([x*y + 1, y^2 - 1])
         steps isgroebner([y - x^2, z - x^3], order: lex, vars: [y, z, x])",
        run
    ));
}

#[test]
fn steps_of_division() {
    assert_snapshot!(transcript(
        "steps divide(x^2*y + x*y^2 + y^2, [x*y - 1, y^2 - 1], order: lex)
         steps spoly(x^3*y^2 - x^2*y^3 + x, 3x^4*y + y^2, order: grlex)
         steps reduce(x^3 + y^3, [x - y, y^2 - 2])
         steps member(x*y^2 - x, [x*y + 1, y^2 - 1])",
        run
    ));
}

#[test]
fn steps_of_operations() {
    assert_snapshot!(transcript(
        "steps eliminate([x - t^2, y - t^3], [t])
         steps intersect([t^2*y], [t*y^2])
         steps quotient([x*z, y*z], [z])
         steps saturate([x^2*y], [x])
         steps inradical(x, [x^2])
         steps dimension([y - x^2, z - x^3])",
        run
    ));
}

#[test]
fn edge_cases() {
    assert_snapshot!(transcript(
        "(groebner([]), groebner([0, 0]), groebner([3]), groebner(2x, y), groebner([x^2 + y^2 = 1, x = y]))
         (divide(x, []), divide(x^2, [0, x]), divide(0, [x]), divide(x + 1, [2]), reduce(x, []), reduce(0, [x]))
         (member(0, []), member(1, []), inradical(0, []), inradical(x, [1]), isgroebner([]), isgroebner([0, x, 2x]))
         (eliminate([x - 1], [x]), eliminate([x, x + 1], x), eliminate([x - y], []), eliminate([x - y], [z]))
         (intersect([], [x]), intersect([1], [x]), quotient([x], []), quotient([], [x]), saturate([x*y], 0))
         (dimension([]), dimension([0], vars: [x, y]), dimension([x*y, x*z]), dimension([x^2, y^3]) mod 2)
         groebner([x^2 - a, a*x*y - 1], order: lex) in GF(4)
         groebner([x^2 - 2, y - sqrt(2)*x, x*y - 2sqrt(2)*z])
         groebner([x^3 - 2, (x - a)*y, y^2 - 1]) in Q[a]/(a^3 - 2)",
        run
    ));
}

#[test]
fn exponents_outgrow_each_packing() {
    for n in ["100", "30000", "2^30", "2^61"] {
        let script = format!("n = {n}; groebner([x - y^n, x*z^n*y^n - 1], order: lex) == [x - y^n, y^(2n)*z^n - 1]");
        assert_eq!(run(&script), "true", "{n}");
        assert_eq!(run(&format!("n = {n}; reduce(x^2, [x - y^n], order: lex) == y^(2n)")), "true", "{n}");
    }
    assert!(fail("reduce(x^2, [x - y^(2^62)], order: lex)").contains("limit"));
}

#[test]
fn mistakes_are_explained() {
    assert_snapshot!(transcript(
        "groebner([x^2, 2y]) mod 6
         groebner([2x, 3y]) in Z
         groebner([x], vars: [x, x])
         groebner([x], vars: [x, 2])
         groebner([x + a], vars: [x, a]) in GF(4)
         groebner([1/x])
         groebner([[x]])
         spoly(x, 0)
         member([x], [x])
         eliminate([x - y], [x + 1])
         quotient(17, 5)",
        fail
    ));
}

#[test]
fn growth_ends_at_the_memory_limit() {
    let finished = program(&["--max-memory", "64M", "-e", "reduce(x^(10^12), [x^2 + x + 1]) mod 7"], "");
    assert_eq!(finished.status, Some(1));
    assert!(finished.errors.contains("memory limit"), "{}", finished.errors);
}
