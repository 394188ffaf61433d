//! Input as a course writes it: its value under a ring, its notation, and the notes on what is doubtful.

use insta::assert_snapshot;

use crate::support::{fail, program, run, run_as, sessions};

#[test]
fn formulas_and_comparisons_under_a_ring() {
    assert_snapshot!(sessions(
        r#"use Z/3
        p(x) = x^5 + x^4 + x^3 + 2x^2 + 1
        (p(1), p(degree(x)), x^p(1), map(p, 0..2))
        len(1..p(1))
        v = p(1)
        sum(p(k) for k in 0..2)
        g(n) = { n^2 }
        g(4)

        use GF(7)
        assert(3*5 == 1 and isprime(7))
        [k for k in 1..6 if k^2 == 2]
        k = 3
        k^2 == 2
        (x + 1)^7 ≡ x^7 + 1
        solve(3x ≡ 2)
        S = {j^2 for j in 1..6}

        q(x) = x^2 + 1
        [a for a in 0..4 if q(a) == 0] mod 5
        fibo(n) = if n == 0 { 0 } else if n == 1 { 1 } else { fibo(n - 1) + fibo(n - 2) }
        fibo(12) mod 5"#
    ));
}

#[test]
fn counts_stay_whole_where_the_modulus_was_their_ring() {
    assert_snapshot!(sessions(
        r#"f = x^7 - x
        degree(gcd(f, f)) mod 5
        d(f) = { return degree(f) }
        d(f) mod 5
        degree(f) + 1 mod 5
        factor((x + 1)^7)[1][2] mod 5
        size(L) = { return len(L) }
        size([x, 2, 3, 4, 5, 6, 7]) mod 5
        num(22/7) mod 5
        symmetric(6 in Z/7, 7) mod 7"#
    ));
}

#[test]
fn brackets_after_calls_and_parameters_as_variables() {
    assert_snapshot!(sessions(
        r#"(cyclotomic(5)(2)^2, 1/diff(x^2)(2), gcd(x, x + 1)(5), binomial(5, 2)(3), degree(x^2)(3))
        [p(0) for p in sturm(x^3 - 2x + 1)]
        diff(x^2)(x + 1)
        f = x^2
        (f + 1)(3)
        n = degree(f)
        n(3)

        f = x^2
        d(x) = diff(x^3)
        p(x) = f
        nth(n) = diff(x^5, n)
        D(g) = diff(g)
        h(x) = if x < 0 { 0 } else { diff(x^3, x) }
        newton(x) = x - f(x)/f'(x)
        (d(2), p(3), nth(2), D(x^3), h(2), newton(4))"#
    ));
}

#[test]
fn a_basis_keeps_its_order() {
    assert_snapshot!(sessions(
        r#"G = groebner([y - x^2, z - x^3], order: lex, vars: [z, y, x])
        (map(lt, G), reduce(z*y, G), isgroebner([G[1], G[2]]), divide(z*w, G))
        groebner(G)
        use lex z > y > x
        lt(x^5 + z)
        use default
        lt(x^5 + z)

        lex = GF(5)
        use lex
        3*4"#
    ));
}

#[test]
fn no_ring_is_dropped() {
    assert_snapshot!(sessions(
        r#"(x^2 - 1) div (2x + 2) in Z[x]
        (x^2 - 1) mod (2x + 2) in Z
        inverse(x, x^2 + 2) in Z
        k = 2 in Q[a]/(a^3 - 2)
        (norm(k), norm(2 in Q(sqrt(2))), factor(x^2 + 1 in C))
        phi(10) in Z/3
        isprime(5) in Q(I)
        rank([[x, 1], [-1, x]]) mod x^2 + 1
        K = Q(sqrt(2))[b]/(b^2 + 1)
        isomorphisms(K, K)

        use Z[i]/(i^2 + 1)
        filter(isprime, [2, 3, 5, 7, 2 + i, 1 + 3i])
        (1 + i | 2, 2 + i | 3, isunit(i))
        factor(5)

        K = R[x]/(x^2 + 1)
        (K, isfield(K), isfield(R[x]/(x^2 - 2)))
        1/(1 + x) in K
        factor(t^2 - 2) in K"#
    ));
}

#[test]
fn doubtful_input_gets_a_note_or_an_error() {
    assert_snapshot!(sessions(
        r#"x^5 + 1 % x^2 + 2x + 1
        1.0 E-5
        1 + O(x^4)
        x2 + 2xy + y2
        x2 + y2 - 1
        x1 + x2 + abc + bca
        f = x^2
        + 3x
        any
        2 rate
        2sinx
        step gcd(12, 18)
        quiz
        1_00
        {k | k in 1..5}
        x|-3|
        y'

        memo = [0, 0]
        f(n) = { memo[n] = 1; n }
        (f(1), f(2))
        f(1)"#
    ));
}

#[test]
fn course_notation() {
    assert_snapshot!(sessions(
        r#"((FF)_16, (101.1)_2, 2x₁, ||-3| - |5||, 3 ∤ 7, 17 (mód 5), ［1，2］)
        (19)_8
        (10 in Z9, size(Z_2[x]/(x^2 + x + 1)), units(ℤ₈), characteristic(𝔽₄))
        n = 5
        (x + 1)^5 in Z_n
        g(t) = a*t^2
        (g'(3), g'', (x^3)′)
        (4 | 2 mod 6, isunit(x) mod x^2 + 1, isunit(3, 9))
        2x + 2 | x^2 - 1
        solve((x + 1)p(x) ≡ 1 (mod x^2 + 1))
        solve([[1, 2], [2, 4]], [1, 2])
        solve([[1, 2], [3, 4]], [5, 6]) mod 7
        interpolate((0, 1), (2, 5))
        divisors(2x^2 - 2) in Z
        hensel(x^4 + 1, [x^2 + 2, x^2 - 2], 5)"#
    ));
}

#[test]
fn steps_of_the_course_forms() {
    assert_snapshot!(sessions(
        r#"steps ruffini(x^3 - 1, 2x - 1)
        steps multiplicity(x^4 + 2x^2 + 1, x^2 + 1)
        steps divisors(x^2 - 1)
        steps x + 1 | x^2 + 1
        steps crt([x + 1, 2x + 3], [3, 5])
        steps hensel(6x^2 + 5x + 1, [x + 4, x + 5], 7)
        steps subtract(37, 83, method: nines)
        steps isprime(2 + i) in Z[i]/(i^2 + 1)
        steps minpoly(sqrt(2) + sqrt(3)) in Q(sqrt(2))"#
    ));
}

#[test]
fn help_knows_the_words_of_a_course() {
    assert_snapshot!(sessions(
        r#"?mod
        ?in
        ?chinese
        ?berlekamp
        ?diophantine"#
    ));
}

#[test]
fn a_fraction_before_a_variable_has_brackets_in_unicode() {
    assert_eq!(run_as("-3/2*x + 1/2", ruffini::Format::Unicode), "-(3/2)x + 1/2");
    assert_eq!(run("-(3/2)x + 1/2"), "-3/2*x + 1/2");
}

#[test]
fn a_raised_memory_limit_reaches_ring_operations() {
    let script = "powmod((x^200000 - 1)/(x - 1) + 2^40000, 2, x^500000 - 2);";
    let finished = program(&["--max-memory", "64G", "--timeout", "2", "-e", script], "");
    assert!(finished.status == Some(0) || finished.errors.contains("limit"), "{}", finished.errors);
    assert!(!finished.errors.contains("panicked") && !finished.errors.contains("internal"), "{}", finished.errors);
}

#[test]
fn a_slip_deep_in_brackets_is_found_in_one_pass() {
    for (opening, closing) in
        [("f(", ")"), ("steps({", "})"), ("if true {", "}"), ("[if true {", "} else {1}]"), ("{1 for k in ", "}")]
    {
        assert!(fail(&format!("{}+*{}", opening.repeat(60), closing.repeat(60))).contains('*'), "{opening}");
    }
}
