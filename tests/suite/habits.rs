//! Habits from paper and from other systems: each gets its value, or a note or hint that says what was read.

use insta::assert_snapshot;

use crate::support::{program, run, sessions};

#[test]
fn a_habit_that_means_something_else_gets_a_note() {
    assert_snapshot!(sessions(
        "4!=25
        (3*1A_16, 2F₁₆)
        1.5 E3
        [c mod 26 + 65 for c in 0..2]
        f(x) = 2x + 1
        f^-1
        multiplicity(48, 2)
        1 in ideal(4, 6)
        divide(17, 5)
        solve(2x + 3 == 7)

        z = 2 + 3i
        z*z
        1/z

        gcd(3 + 4i, 5)
        factor(3 + 4i)

        isprime(5) in Z[i]
        use Q[i]

        r(x) = (x^3 + 1) % (x^2 + 1)
        g(x) = gcd(x^2 - 1, x + 3)
        (r(2), r(3), r(y), g(5))

        use GF(7)
        sqrt(2)
        k = 8
        k in [1, 2]
        p(x) = x^2 + 1
        {k: p(k) for k in 0..2}
        {k: p(k) for k in 0..3}

        use Z
        rref([[2, 1], [0, 3]])
        apart(1/(x^2 - 1))"
    ));
}

#[test]
fn what_only_looks_like_a_habit_gets_none() {
    let script = "k = 3; k!=3; 4 != 25; 2x_16; 2A_1; 2 e3; 2^40 mod 2^32 + 1; p = 7; 10 mod p - 1; x^3 mod 1 + x^2
        f = x + 1; f^-1; multiplicity(x^2, 2); ideal(x, 1); reduce(5, [x]); ideal(2, x) mod 3
        2 + 3i
        (h + i + j)^2
        i^2 in Z[i]/(i^2 + 1)
        r(n) = (n^3 + 1) % (n^2 + 1); r(2); m(x) = x % 5; m(12)
        vars i
        i^2";
    let finished = program(&[], script);
    assert_eq!((finished.status, &*finished.errors), (Some(0), ""));
}

#[test]
fn a_refused_habit_gets_the_form_that_works() {
    assert_snapshot!(sessions(
        "3[x + 2(x - 1)]
        10 - [4 - (1 + 1)]
        2{3 + [4 - 1]}
        17 rem 5
        5 choose 2
        sqrt 4
        5 mdo 3
        whle x < 3 { x = 1 }
        function f(x) { x }"
    ));
}

#[test]
fn membership_compares_in_the_ring_as_equality_does() {
    let under_five = |line: &str| run(&format!("use Z/5; p(x) = x^2 + 1; {line}"));
    for line in ["0 in [p(2)]", "0 in {p(k) for k in 0..4}", "p(1) in [7]", "8 in [1, 3]", "8 not in 1..5"] {
        assert_eq!(under_five(line).trim(), "true", "{line}");
    }
    assert_eq!(under_five("3 in map(p, 0..4)").trim(), "false");
    assert_eq!(under_five("g = k -> k^2 + 1; map(g, 1..3)"), under_five("map(p, 1..3)"));
}

#[test]
fn a_function_of_polynomials_takes_the_parameter_as_its_variable() {
    let script = "m(x) = monic(2x + 4); n(x) = degree(x^2 + 1); c(t) = coeff((1 + t)^4, t^2); (m(1), n(3), c(2))";
    assert_eq!(run(script).trim(), "(3, 2, 6)");
    assert_eq!(run("d(x) = degree(x); e(t) = degree(t*x^2 + x); (d(5), e(0))").trim(), "(0, 1)");
}

#[test]
fn monic_follows_the_monomial_order() {
    assert_eq!(run("use lex; (lc(monic(2x + 3y^2)), monic(0))").trim(), "(1, 0)");
    assert_eq!(run("G = groebner([x - y^2, y^3 - 1], order: lex); monic(G[1]) == G[1]").trim(), "true");
}

#[test]
fn a_form_from_another_system_gets_the_hint_that_fits() {
    for (script, hint) in [
        ("inv([[1, 2], [3, 4]])", "inverse(M)"),
        ("P = (5, 1); 2P", "2P in E"),
        ("norm([3, 4])", "sqrt(dot(v, v))"),
        ("sum(k, k = 1..n)", "`k: 1..n`"),
        ("subs(x^2 + 1, x = [[1, 2], [3, 4]])", "f(A)"),
    ] {
        assert!(program(&[], script).errors.contains(hint), "{script}");
    }
}
