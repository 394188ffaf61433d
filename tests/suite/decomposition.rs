//! Ideals as values, quotient rings and decomposition.

use fastrand::Rng;
use insta::assert_snapshot;
use ruffini::Format;

use crate::support::{fail, program, run, run_as, sessions};

const FIELDS: [&str; 7] = ["Q", "GF(2)", "GF(3)", "GF(32003)", "GF(2^89 - 1)", "GF(4)", "Q(sqrt(2))"];

fn polynomial(random: &mut Rng, terms: usize) -> String {
    let term = |random: &mut Rng| {
        let factors: String = (0..random.usize(..3)).map(|_| ["*x", "*y", "*z"][random.usize(..3)]).collect();
        format!("({}){factors}", random.i32(-3..4))
    };
    format!(
        "({} + {})",
        ["x", "y", "z"][random.usize(..3)],
        (1..terms).map(|_| term(random)).collect::<Vec<_>>().join(" + ")
    )
}

/// Products with shared factors, which have several components and often embedded ones.
fn generators(random: &mut Rng) -> String {
    let factors: Vec<_> = (0..4).map(|_| polynomial(random, 2)).collect();
    let count = random.usize(2..4);
    let mut product = || format!("{}*{}", factors[random.usize(..4)], factors[random.usize(..4)]);
    (0..count).map(|_| product()).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_parts_are_what_their_names_say() {
    let mut random = Rng::with_seed(1);
    for field in FIELDS.repeat(6) {
        let script = format!(
            "use {field}
            J = ideal({})
            (N, P, S) = (radical(J), components(J), primary(J))
            (M, T) = (ideal(1), ideal(1))
            for A in P {{ M = intersect(M, A) }}
            for A in S {{ T = intersect(T, A) }}
            M == N and T == J and J <= N and isradical(N) and isradical(J) == (J == N)
            [inradical(f, J) for f in N] == [true for f in N]
            [isprime(A) for A in P] == [true for A in P]
            len([A for A in P for B in P if A <= B]) == len(P)
            [len(primary(A)) == 1 for A in S] == [true for A in S]
            len([A for A in S for B in S if radical(A) == radical(B)]) == len(S)",
            generators(&mut random)
        );
        assert_eq!(run(&script), ["true"; 6].join("\n"), "{script}");
    }
}

#[test]
fn multiplicities_add_up_to_the_dimension_of_the_quotient() {
    let mut random = Rng::with_seed(2);
    for _ in 0..12 {
        let [a, b, c] = [(); 3].map(|()| random.i32(-2..3));
        let script = format!(
            "F = [(x^2 - ({a}))^2*(x - ({b})), (y - x)^2*(y + ({c})) + (x - ({b}))*y]
            s = solve(F, multiplicities: true)
            [sum([m for (point, m) in s]), len(s) - len(solve(F)), len(basis(Q[x, y]/ideal(F)))]"
        );
        assert_eq!(run(&script), "[15, 0, 15]", "{script}");
    }
}

#[test]
fn a_quotient_is_a_ring_that_acts_on_itself() {
    let mut random = Rng::with_seed(3);
    for field in FIELDS {
        let [f, g] = [(); 2].map(|()| polynomial(&mut random, 4));
        let script = format!(
            "A = {field}[x, y, z]/(x^2 - y*z + 1, y^2 - x - z, z^2 - x*y)
            (u, v) = ({f} in A, {g} in A)
            u*v == ({f}*{g} in A) and (u + v)^3 == u^3 + 3u^2*v + 3u*v^2 + v^3
            norm(u*v) == norm(u)*norm(v)
            w = u*(x in A) + 1
            norm(w) == 0 or w*inverse(w) == 1 and v/w*w == v"
        );
        assert_eq!(run(&script), ["true"; 3].join("\n"), "{script}");
    }
}

#[test]
fn known_decompositions() {
    let cyclic = "a + b + c + d, a*b + b*c + c*d + d*a, a*b*c + b*c*d + c*d*a + d*a*b, a*b*c*d - 1";
    let minors = "a*e - b*d, b*f - c*e, d*h - e*g, e*k - f*h";
    for (script, counts) in [
        (format!("J = ideal({cyclic})"), "(2, 8)"),
        (format!("J = ideal({minors})"), "(3, 4)"),
        // No generator factors, and no variable tells the zeros apart.
        ("J = ideal(x^2 - 2, y^2 - 2, z^2 - 2)".into(), "(4, 4)"),
        ("J = ideal(x^2 - t, y^2 - t)".into(), "(2, 2)"),
        ("J = ideal(x^2 - t, y^2 - t - 1)".into(), "(1, 1)"),
        // No linear form does.
        ("use GF(2)\nJ = ideal(x^2 + x + 1, y^2 + y + 1, z^4 + z + 1)".into(), "(4, 4)"),
        // Inseparable over the first choice of free variables.
        ("use GF(3)\nJ = ideal(x^3 - u, y^3 - v)".into(), "(1, 1)"),
        ("use GF(3)\nJ = ideal(s^15, t^15, u^15, u^5 - s^3*t*x + s^2*t^2*x + s^2*t^2*y - s*t^3*y)".into(), "(1, 4)"),
    ] {
        assert_eq!(run(&format!("{script}\nn = (len(components(J)), len(primary(J)))\nn")), counts, "{script}");
    }
    assert_eq!(
        run("radical([x^2 - u*v, y^2 - u*v]) mod 2"),
        "[y^2 + u*v, x + y] (mod 2)".replace("y^2 + u*v", "u*v + y^2")
    );
}

#[test]
fn arithmetic_of_ideals() {
    assert_snapshot!(sessions(
        "A = ideal(x, y - 3)
        A + ideal(x, z)
        x*A
        A^0
        A*A mod 3
        prod([A, A]) == A^2
        [A <= A, A < A, A > A^2, A == [y - 3, x + y - 3], len(A)]
        ideal(A, z)
        1/y + x mod A

        ideal(x) + 1

        ideal(x)/ideal(y)

        ideal(x)^-1

        ideal(x, y, z)^(10^9)

        x <= ideal(x)

        ideal(2x) <= ideal(3x) in Z"
    ));
}

#[test]
fn quotient_rings() {
    assert_snapshot!(sessions(
        "A = Q[x, y]/(x^2 - y, y^2 - 1)
        x^(10^20 + 1) in A
        lift(x^3 in A)
        basis(A, order: lex, vars: [y, x])
        isfield(A)
        steps multiplicationmatrix(x, A)
        steps inverse(x, A)
        use A
        f = x^2 + t*x^3
        f^2
        print(f)
        inverse(x)*x == 1
        factor(f)

        B = GF(3)[x, y]/(x^2 + y^2, x*y - 1)
        size(B)
        (x + y)^9/x in B

        Q[x]/ideal(x^2 - 1, x^4 - 1)
        basis(Q[x, y]/(x, x - 1))
        multiplicationmatrix(a + 1) in GF(9)
        x^2*y in Q[x, y]/(x*y - 1)

        inverse(x, Q[x, y]/(x^2 - x, x*y))

        basis(Q[x, y]/(x*y))

        basis(ideal(x, y))

        Q[x, y]/(x*y, z)

        (x in Q[x, y]/(x*y)) + (x in Q[x, y]/(x*y - 1))

        use Q[x, y]/(x*y)
        check x*y = 0"
    ));
}

#[test]
fn boards() {
    assert_snapshot!(sessions(
        "steps components([x*z - y^2, x^3 - y*z])

        steps isradical([x^2 + y^2 - 1, y - 1])

        steps isprime(ideal(x^2 - 2, y^2 - 2))

        steps ismaximal(ideal(x^2 - 2, y^2 - 3))

        steps solve(y = x^3 - x^2, y = 0, multiplicities: true)"
    ));
}

#[test]
fn solving_by_components() {
    assert_snapshot!(sessions(
        "solve(y = x^2, z = x^3, components: true)
        solve(x*y = z*w, components: true)
        solve(x^2 + y^2 + z^2 = 1, z = x + y, components: true)[1]
        solve(x*(x^2 + y^2)*((x - 1)^2 + y^2) = 0, components: true) in R
        solve(x*(y^2 - 2) = 0, components: true) mod 5
        solve(x*y/(x - 1) = 0, components: true)
        solve(x = 1, x = 2, components: true)
        solve((x^3 - 2)^2*(x - 1), multiplicities: true, exact: true) in R
        approx(solve((x^2 - 2)^2, multiplicities: true))
        solve(x^5 - 1, multiplicities: true) mod 5

        solve(x*y = 0, multiplicities: true)

        solve(x^2 > 1, components: true)

        solve(a*x = 0, unknowns: [x], components: true)

        components(ideal(x^2 + 1)) in C

        radical(12)"
    ));
}

#[test]
fn other_formats() {
    let script = "solve(y = x^2, y = 0, multiplicities: true)\nsolve(x*(x^2 + y^2 - 1), components: true)\nx^3 in Q[x, y]/(x^2 - y, y^2)";
    assert_snapshot!([Format::Latex, Format::Json].map(|format| run_as(script, format)).join("\n"));
}

#[test]
fn old_names_stay_free() {
    assert_eq!(run("basis = 2\nradical(n) = n + basis\nvars primary\nradical(primary)"), "primary + 2");
    assert!(fail("Q[x]/(3)").contains("modulus"));
}

#[test]
fn any_right_decomposition_is_accepted() {
    let problem = run("exercise(primary)");
    let (key, words) =
        (run(&problem), |answer: &str| program(&[], format!("practice primary, count: 1\n{answer}\nq\n")).output);
    assert_eq!(key, "[[x], [x^4, y]]", "{problem}");
    assert_snapshot!([words("[[x^4, x*y, y^5], [2x]]"), words("[[x], [x, y]]")].join("\n"));
}

#[test]
fn a_multiplicity_is_marked_with_its_point() {
    let key = run(&run("exercise(multiplicities)"));
    let marked = |answer: &str| program(&[], format!("practice multiplicities, count: 1\n{answer}\n\nq\n")).output;
    assert_snapshot!([marked(&key), marked(&key.replace("multiplicity 2", "multiplicity 3"))].join("\n"));
}
