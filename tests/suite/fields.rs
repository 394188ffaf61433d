//! Finite rings, finite fields and number fields.

use insta::assert_snapshot;

use crate::polynomials::session;
use crate::support::run;

#[test]
fn field_steps() {
    assert_snapshot!(session(
        "steps primitiveelement(GF(9))
        steps countirreducibles(3,4)
        use Q[a]/(a^3 - 2)
        steps minpoly(a^2+1)
        steps norm(a+1)
        steps gcd((x^3 + 4)(x + a), (x^3 + 4)(x + a + 7), method: modular, primes: [7, 13])
        use Q[a]/(3a^2 - 2)
        steps gcd(3x^2 - 2, (x - a)(x + 5), method: encarnacion)"
    ));
}

#[test]
fn odd_rings_and_elements() {
    assert_snapshot!(session(
        r#"elements(Q)
        elements(GF(2^128))
        table(Z/10000, "+")
        table(Z/3, "-")
        size(GF(2^128))
        size(Z)
        isfield(Z)
        zerodivisors(GF(7))
        zerodivisors(Z)
        primitiveelement(Z/9)
        primitiveelement(GF(2))
        primitiveelement(GF(2^128))
        irreducibles(4, 1)
        irreducibles(6, 2)
        irreducibles(2, 0)
        irreducibles(2, 100)
        countirreducibles(1, 2)
        isomorphisms(GF(4), GF(8))
        isomorphisms(GF(5), Z/5)
        isomorphisms(Q(sqrt(2)), Q[a]/(a^2-8))
        isomorphisms(Q[a]/(a^2-8), Q(sqrt(2)))
        isomorphisms(GF(2)[a]/(a^2), GF(2)[b]/(b^2+1))
        isomorphisms(GF(16), GF(4)[b]/(b^2+b+a))
        isomorphisms(GF(4)[b]/(b^2+b+a), GF(16, c))
        minpoly(3)
        minpoly(x)
        minpoly(a) mod 5
        minpoly(x+1) in Q[x]/(x^2-2)
        norm(x-a) in Q[a]/(a^3-2)
        norm(3) in Q[a]/(a^3-2)
        norm(0) in Q[a]/(a^3-2)
        norm(2+i) in Z[i]/(i^2+1)
        norm(sqrt(2)) in Q(sqrt(2), sqrt(3))
        trace(a) in GF(4)"#
    ));
}

#[test]
fn large_finite_fields_obey_fermat() {
    for size in ["2^128", "3^40", "nextprime(2^255)^2"] {
        let script =
            format!("q = {size}; use GF(q); e = a^3 + a + 2\n[e^q == e, e*(1/e) == 1, subs(minpoly(e), x = e) == 0]");
        assert_eq!(run(&script), "[true, true, true]");
    }
}

#[test]
fn every_element_is_zero_a_unit_or_a_zero_divisor() {
    for ring in ["Z/36", "(Z/4)[a]/(a^2 + 2)", "(Z/6)[a]/(a^2 + a + 1)", "GF(2)[a, b]/(a^2, b^2 + a*b + 1)", "GF(27)"] {
        let script = format!(
            "K = {ring}; E = elements(K)
            units(K) == [u for u in E if len([v for v in E if u*v == 1]) > 0]
            zerodivisors(K) == [u for u in E if u != 0 and len([v for v in E if u*v == 0]) > 1]"
        );
        assert_eq!(run(&script), "true\ntrue", "{ring}");
    }
}

#[test]
fn norms_multiply_and_traces_add() {
    for ring in ["GF(125)", "Q[a]/(2a^3 - a - 7)", "(Z/12)[a]/(a^3 + 2)", "Q[b, a]/(b^2 - 2, a^2 - b)"] {
        let script = format!(
            "use {ring}; u = 2a^2 + 3a - 1; v = 4a^2 - 6a + 5
            [norm(u*v) == norm(u)*norm(v), trace(u + v) == trace(u) + trace(v), subs(norm(x - u), x = u) == 0]"
        );
        assert_eq!(run(&script), "[true, true, true]", "{ring}");
    }
}
