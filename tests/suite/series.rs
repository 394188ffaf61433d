//! Series, Padé approximants, recurrences, integrals and sums.

use fastrand::Rng;
use insta::assert_snapshot;

use crate::support::{run, sessions};

#[test]
fn series_and_approximants() {
    assert_snapshot!(sessions(
        "steps series((1 + x)/(1 - x - x^2), 6)
        steps series(sqrt(1 + 4x), 4)
        steps pade(1 + x + x^2/2 + x^3/6 + x^4/24, 2, 2)

        series((1 + x)^(-2/3), 3)
        series(root(8 + x, 3), 3)
        series(sqrt(2 + x), 3)
        series(sqrt(1 + sqrt(1 + x)*x), 4)
        series(x/(sqrt(1 + x) - 1), 3)
        series(1/(x^2 - x^3), 2)
        series(sqrt(x), 3, at: 4)
        series(1/(a - x), x, 3)
        series(sqrt(1 + a*x), 3, x)
        series(sqrt(2 + x), 3) mod 7
        series(1/(1 + 2x), 4) mod 9
        series(x^(10^15) + 1, 3)
        series(1/(1 - x), 0)
        series(5, 2)
        f(t) = 1/sqrt(1 - t)
        series(f(x), 3)
        P(x) = series(1/(1 - x), 4)
        P(2)
        pade(1/(1 - a*x), 1, 1, x)
        pade(sqrt(x), 1, 1, at: 1)

        series(sqrt(x), 3)
        series(sqrt(x^2 + x^3), 3)
        series(sqrt(a + x), 3, x)
        series(root(2 + x, 3), 3)
        series(sqrt(1 + x), 3) mod 2
        series(1/(sqrt(1 + x)^2 - 1 - x), 3)
        series(abs(x), 3)
        series(x < 1, 3)
        series(1/(x - y), 3)
        series(1/(2 - x), 3) in Z
        series(1/(1 - x), -1)
        series(1/(1 - x), 10^12)
        pade(1 + x^2, 1, 1)
        pade(1/x, 1, 1)"
    ));
}

#[test]
fn recurrences_integrals_and_sums() {
    assert_snapshot!(sessions(
        "steps recurrence([1, 1, 2, 3, 5, 8])
        recurrence([0, 0, 0])
        recurrence([0, 0, 1])
        recurrence([1, 2])
        recurrence([1, 0, 0, 1, 0, 1, 1, 1, 0]) mod 2
        recurrence([1, 2, 3]) mod 4
        recurrence([])
        recurrence([1, a])

        steps integrate(3x^2 - x + 1, x, 1, 2)
        integrate(x^2/a, x, 0, b)
        integrate(t, 0, sqrt(2))
        integrate(3)
        integrate(x*y)
        integrate(1/x)
        integrate(x^2, x, 1)
        integrate(x^2) mod 3
        integrate(x) in Z

        steps sum(k^2, k, 1, n)
        sum(a + d*k, k, 0, n - 1)
        sum(k^2, k, 1, 10^20)
        sum(1/k, k, 1, 4)
        sum(k, k, 5, 1)
        sum(1, k: m..n)
        sum(k^6, k, 1, 6) mod 7
        sum(k, k, 1, n) mod 5
        sum(k, k, 1, n) mod 2
        sum(1/k, k, 1, n)
        sum(1/k, k, 0, 3)
        sum(k, k, 1, k)
        sum(k, k, 1, 5/2)
        sum(k, j: 1..2, k: 1..2)
        sum(1, k, 1, n)
        sum(k^2, k, m, n)
        sum(w, x, y, z)
        k = 3
        sum(k^2, k, 1, n)
        sum(k^2, k: 1..n)"
    ));
}

/// With the constant term 1.
fn polynomial(random: &mut Rng, degree: usize) -> String {
    (1..=degree).fold("(1".to_owned(), |f, power| format!("{f} + ({})*x^{power}", random.i32(-5..6))) + ")"
}

#[test]
fn identities_hold() {
    let mut random = Rng::with_seed(1);
    for ring in ["Q", "GF(101)", "GF(11^2)", "Q(sqrt(2))"].repeat(5) {
        let [f, g] = [2, 3].map(|degree| polynomial(&mut random, degree));
        let (n, k) = (random.usize(1..20), random.usize(2..6));
        run(&format!(
            "use {ring}
            f = {f} + x^3
            g = {g} + x^4
            assert((series(f/g, {n})*g - f) % x^{n} == 0)
            assert((series(root(f/g, {k}), {n})^{k}*g - f) % x^{n} == 0)
            assert(pade(series(f/g, 8), 3, 4) == f/g)
            assert(diff(integrate(f*g, x), x) == f*g)
            s = sum(g, x, -2, m)
            assert(subs(s, m = {n}) == sum([g(j) for j in -2..{n}]))
            terms = [coeff(series(f/g, 12), x^j) for j in 0..11]
            assert(poly(reverse(coeffs(recurrence(terms)))) == den(f/g)/subs(den(f/g), x = 0))"
        ));
    }
}
