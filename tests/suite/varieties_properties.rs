//! Certificates are multiplied out, and invariants and equations are held against other ways to find them.

use fastrand::Rng;

use crate::support::run;

/// Each ring, with an element that is not in its prime field if it has one.
const RINGS: [(&str, &str); 6] =
    [("Q", "1/2"), ("GF(2)", "1"), ("GF(32003)", "2"), ("GF(2^89 - 1)", "-1"), ("GF(9)", "a"), ("Q[a]/(a^2 - 3)", "a")];
const DOT: &str = "combined(h, F) = sum([h[k]*F[k] for k in 1..len(F)])";

fn polynomial(random: &mut Rng, element: &str, letters: &[&str], terms: usize) -> String {
    let term = |random: &mut Rng| {
        let factors: String =
            (0..random.usize(..3)).map(|_| format!("*{}", letters[random.usize(..letters.len())])).collect();
        format!("({})*{}{factors}", random.i32(-4..5), if random.usize(..3) == 0 { element } else { "1" })
    };
    format!("({})", (0..terms).map(|_| term(random)).collect::<Vec<_>>().join(" + "))
}

fn system(random: &mut Rng, element: &str, count: usize) -> String {
    format!("[{}]", Vec::from_iter((0..count).map(|_| polynomial(random, element, &["x", "y", "z"], 3))).join(", "))
}

/// A common factor of a high degree changes neither cofactors nor syzygies, and takes the work off the paper.
#[test]
fn certificates_multiply_out_by_both_ways() {
    let mut random = Rng::with_seed(1);
    for (ring, element) in RINGS.repeat(3) {
        let generators = system(&mut random, element, 3);
        for factor in ["1", "w^20"] {
            run(&format!(
                "use {ring}\n{DOT}
                F = [{factor}*f for f in {generators}]
                both = groebner(F, order: lex, transform: true)
                assert(both[1] == groebner(F, order: lex))
                assert([combined(h, F) for h in both[2]] == both[1])
                f = x*F[1] + (y - 1)*F[3]
                assert(combined(cofactors(f, F), F) == f)
                S = syzygies(F)
                for h in S {{ assert(combined(h, F) == 0) }}
                E = [e1, e2, e3]
                M = concat([combined(h, E) for h in S], [p*q for p in E for q in E])
                for h in syzygies({generators}) {{ assert(member(combined(h, E), M)) }}
                assert(member(F[2]*e1 - F[1]*e2, M))"
            ));
        }
    }
}

#[test]
fn block_and_weight_orders_agree_with_buchberger() {
    let mut random = Rng::with_seed(2);
    for (ring, element) in RINGS {
        for order in [
            "blocks: [1, 2]",
            "blocks: [2, 1], order: grlex",
            "weights: [3, 0, 200]",
            "weights: [[1, 1, 0], [0, 2, 1]], order: lex",
        ] {
            let count = random.usize(2..4);
            let call =
                format!("use {ring}\ngroebner({}, vars: [x, y, z], {order}", system(&mut random, element, count));
            assert_eq!(run(&format!("{call})")), run(&format!("{call}, method: buchberger)")), "{call})");
        }
    }
}

/// Values this large make no small coefficient vanish.
#[test]
fn a_basis_with_parameters_specializes() {
    let mut random = Rng::with_seed(3);
    for order in ["lex", "grevlex"].repeat(10) {
        let [f, g] = [(); 2].map(|()| polynomial(&mut random, "a", &["x", "y", "x", "y", "b"], 3));
        let options = format!("vars: [x, y], order: {order}");
        run(&format!(
            "F = [{f}, {g}]
            assert(subs(groebner(F, {options}), a = 1009, b = 10007) == groebner(subs(F, a = 1009, b = 10007), {options}))"
        ));
    }
}

#[test]
fn solutions_with_parameters_specialize() {
    let mut random = Rng::with_seed(6);
    for _ in 0..10 {
        let [p, q, r] = [(); 3].map(|()| random.i32(1..4));
        run(&format!(
            "F = [(x - {p}*a)*(x*y - b), (y + {q}*x - 1)*(y - {r})]
            found = solve(F, unknowns: [x, y])
            assert(len(found) == len(solve(subs(F, a = 101, b = 53))))
            for s in found {{ assert(subs(F, a = 101, b = 53, x = subs(s[1], a = 101, b = 53), y = subs(s[2], a = 101, b = 53)) == [0, 0]) }}"
        ));
    }
}

#[test]
fn the_hilbert_function_counts_standard_monomials() {
    let mut random = Rng::with_seed(4);
    for (ring, element) in RINGS.repeat(2) {
        let generators = system(&mut random, element, 2);
        run(&format!(
            "use {ring}
            V = [x, y, z]
            G = groebner({generators}, vars: V)
            count = len([m for m in [x^i*y^j*z^k for i in 0..4 for j in 0..4 - i for k in 0..4 - i - j] if reduce(m, G, vars: V) == m])
            assert(hilbertfunction(G, 4, vars: V, affine: true) == count)
            assert(hilbertfunction(homogenize(G, vars: V), 4, vars: [x, y, z, h]) == count)
            far = hilbertfunction(G, 30, vars: V, affine: true)
            P = hilbertpolynomial(G, vars: V, affine: true)
            S = hilbertseries(G, vars: V, affine: true)
            use Q
            assert(subs(P, t = 30) == far and coeff(series(S, 5, t), t^4) == count)"
        ));
    }
}

#[test]
fn equations_vanish_where_they_should() {
    let mut random = Rng::with_seed(5);
    for (ring, element) in RINGS.repeat(2) {
        let [p, q, r] = [(); 3].map(|()| polynomial(&mut random, element, &["t"], 3));
        let points =
            Vec::from_iter((0..5).map(|_| format!("({}, {}*{element})", random.i32(-2..3), random.i32(-2..3))));
        let (points, symmetric) = (points.join(", "), polynomial(&mut random, element, &["e1", "e2", "e3"], 4));
        run(&format!(
            "use {ring}
            for g in implicitize([{p}/(t^3 + {r}), {q}]) {{ assert(subs(g, x = {p}/(t^3 + {r}), y = {q}) == 0) }}
            P = [{points}]
            common = [1]
            for point in P {{ common = groebner(intersect([x - point[1], y - point[2]], common)) }}
            assert(vanishingideal(P) == common)
            f = subs({symmetric}, e1 = x + y + z, e2 = x*y + x*z + y*z, e3 = x*y*z)
            assert(symmetrize(f, vars: [x, y, z]) == {symmetric})"
        ));
    }
}
