//! Certificates, parameters, invariants and geometry, as users see them.

use insta::assert_snapshot;

use crate::support::{formulas, sessions};

#[test]
fn certificates() {
    assert_snapshot!(sessions(
        "steps cofactors(y^3 + 9, [x^2 + y, x*y - 3])
        steps syzygies([x*z - y^2, y*w - z^2, x*w - y*z])
        steps groebner([x^2 + y, x*y - 3], transform: true)

        cofactors(x, [x^2 + y, x*y - 3])
        cofactors(0, [])
        cofactors(1, [])
        cofactors(x^2, [0, x, 0])
        cofactors(x^2 + 1, ideal(x + 1)) mod 2
        cofactors(2, [4, 6]) in Z
        cofactors(x^20 - 1, [x^4 - 1])
        groebner([], transform: true)
        groebner([x*y - 1, y^2 - x], order: lex, transform: true)
        syzygies([x])
        syzygies([0, x, x])
        syzygies([x, x + 1, y])
        syzygies([x^20, y^20])"
    ));
}

#[test]
fn an_inconsistent_system_ends_with_one() {
    for (system, last) in [
        ("x*y = 1, x^2 = 0, method: groebner", "1 = -(x*y + 1)*(x*y - 1) + y^2*(x^2)"),
        ("x + y = 1, x + y = 2", "1 = (x + y - 1) - (x + y - 2)"),
        ("y/x = 1, y = 0", "1 = (-(-x + y) + (y))/x"),
    ] {
        assert_eq!(formulas(&format!("steps solve({system})")).last().unwrap(), last);
    }
    assert!(formulas("steps solve(x^2 = -1, y = x) in R").iter().all(|line| !line.starts_with("1 = ")));
}

#[test]
fn parameters() {
    assert_snapshot!(sessions(
        "steps groebner([a*x - 3, x*y - 1], vars: [x, y])
        G = groebner([x^2 + y^2 - r^2, a*x + b*y], vars: [x, y], order: lex)
        G
        reduce(x^2, G)
        member(a*x + b*y, G)
        groebner([x - a, y^2 - x], vars: [x, y])
        groebner([x - a, x - b], vars: [x])
        groebner([x/a - y, y^2 = 1/b], vars: [x, y])
        groebner([a*x^2 + y, x*y + 1], vars: [x, y]) mod 2
        groebner([a/x - y], vars: [x, y])
        groebner([a*x], vars: [x], transform: true)

        steps solve(x^2 + y^2 = r^2, y = m*x, unknowns: [x, y])
        solve(a*x = 3, x*y = 1, unknowns: [x, y])
        solve(x + y = s, x*y = p, unknowns: [x, y])
        solve(x^2 + y^2 = a, x*y = b, unknowns: [x, y])
        solve(x^2 = a, y^2 = a, unknowns: [x, y])
        solve(x^2 = a^2, (y - x)^2 = 0, unknowns: [x, y])
        solve(x^2 = -2, y = a*x, unknowns: [x, y])
        solve((x - 1)^2 + (y - 1)^2 = a, (x - 1)*(y - 1) = 1, unknowns: [x, y])
        solve(x^2 = -2, y = a*x, unknowns: [x, y]) in R
        solve(x^2 = 2, y = a*x, unknowns: [x, y]) in Q
        solve(x*y = a, y/(x - 1) = x^2/(x - 1)/x, unknowns: [x, y])
        solve(x*y = a, x*z = b, unknowns: [x, y, z])
        solve(x*y = a, x = 0, unknowns: [x, y])
        solve(x*y = a, x*y = a + 1, unknowns: [x, y])
        solve(x^3 + x = a, y = x^2, unknowns: [x, y])
        solve(a*x = 3, x*y = 1, unknowns: [x, y]) mod 5"
    ));
}

#[test]
fn block_and_weight_orders() {
    assert_snapshot!(sessions(
        "G = groebner([x - t^2, y - t^3], blocks: [[t], [x, y]])
        G
        reduce(t^5, G)
        isgroebner(G)
        lt(G[2])
        groebner([x - t^2, y - t^3], blocks: [1, 2], order: lex)
        steps spoly(x^3 - y, x*y - 1, weights: [1, 4])
        terms(x^3 + x*y + y^2, weights: [[1, 2], [0, 1]])
        steps lt(x*z + y^5, blocks: [[x], [y, z]])
        groebner([x, y], weights: [1])
        groebner([x, y], weights: [1, -1])
        groebner([x, y], blocks: [1, 2])
        groebner([x, y], blocks: [[x], [x, y]])
        groebner([x, y], blocks: [[x], [y]], vars: [y, x])
        groebner([x, y], blocks: 3)"
    ));
}

#[test]
fn invariants() {
    assert_snapshot!(sessions(
        "F = [x*z - y^2, y*w - z^2, x*w - y*z]
        steps hilbertpolynomial(F)
        steps hilbertfunction(F, 2)
        steps hilbertseries([x^2, x*y])
        steps degree([y - x^2, z - x^3])
        steps homogenize([y - x^2, z - x^3], w)
        hilbertfunction(F, 10^20)
        hilbertpolynomial([x^9 + y^9 + z^9]) mod 2
        hilbertpolynomial([x^(10^12)], vars: [x, y, z])
        hilbertseries([x^(10^12)])
        hilbertseries([1], vars: [x])
        hilbertseries([], vars: [x, y])
        hilbertseries([x + y^2, y])
        hilbertseries([y - x^2])
        hilbertseries([y - x^2], affine: true)
        hilbertfunction(F, -1)
        [degree(ideal(1)), degree(ideal(0)), degree(ideal(x^2, y^3))]
        homogenize(x^2 + y, y)
        homogenize(2x^2 + 3) mod 4
        homogenize(ideal(x*y - 1))

        steps staircase([x^3 - 2x*y, x^2*y - 2y^2 + x])
        staircase([x^2*y], vars: [y, x])
        staircase([x^60, x^20*y^20, y^50])
        staircase([x^2])"
    ));
}

#[test]
fn geometry() {
    assert_snapshot!(sessions(
        "steps implicitize(x = u^2/v, y = v^2/u, z = u)
        implicitize([3t/(1 + t^3), 3t^2/(1 + t^3)])
        implicitize([t, t^2, t^3, t^4])
        implicitize(t^2, t^3, vars: [u, v])
        implicitize([s, t])
        implicitize([1, 2])
        implicitize(x = a*t, y = t^2, t)
        implicitize([x - t^2, y - t^3], [t])
        implicitize(x = t, t^2, t^3)
        implicitize(x = t, x = t^2)

        steps vanishingideal([(0, 0), (1, 0), (0, 1), (1, 2)])
        vanishingideal([1, 2, 2])
        vanishingideal([])
        vanishingideal([(0, 0), (2, 3), (7, 3)], order: lex) mod 5
        vanishingideal(solve(u^2 = 2, v = u))
        vanishingideal((1, 2))
        vanishingideal([(1, 2), (1, 2, 3)])
        vanishingideal([(a, 2)])

        steps singularlocus(y^2 - x^3 - x^2)
        singularlocus(x^2 - y^2*z)
        singularlocus([y - x^2, z - x^3])
        singularlocus([x*z, y*z])
        singularlocus([(z - 1)*z, (z - 1)*x*y])
        singularlocus(x^2*y)
        singularlocus([1])
        singularlocus(y^2 - x^3 - 1) mod 3
        jacobian([x/y, x*y])
        jacobian(ideal(x^2 + z), vars: [z, y, x])
        jacobian([1])

        steps symmetrize(x^3 + y^3 + 3x*y)
        symmetrize(((x - y)*(x - z)*(y - z))^2)
        symmetrize(1/x + 1/y)
        symmetrize(x^2 + y^2) mod 2
        symmetrize(a*x + a*y, [x, y])
        symmetrize(5)
        symmetrize(x^2 + y)
        symmetrize(e1 + e2)"
    ));
}
