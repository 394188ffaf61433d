//! Each space and each decomposition against its definition, on seeded random matrices over each ring.

use kernel::Random;

use crate::support::run;

/// Each field, and an element that is no whole number.
const FIELDS: [(&str, &str); 9] = [
    ("Q", "1/2"),
    ("Z/2", "1"),
    ("Z/7", "3"),
    ("Z/(2^89 - 1)", "1/3"),
    ("GF(4)", "a"),
    ("GF(9)", "a"),
    ("Q(sqrt(2))", "sqrt(2)"),
    ("Q[a]/(a^3 - 2)", "a"),
    ("Q", "t"),
];
const ROUNDS: usize = 6;

/// A product by rows and columns, which shares no code with the decompositions.
const PRELUDE: &str = "\
times(A, B) = [[sum([r[k]*c[k] for k in 1..len(r)]) for c in transpose(B)] for r in A]
shift(A, c) = [[A[i][j] + (if i == j { c } else { 0 }) for j in 1..len(A)] for i in 1..len(A)]
isnull(A) = len([e for r in A for e in r if e != 0]) == 0";

struct Sampler {
    random: Random,
    ring: &'static str,
    element: &'static str,
}

fn listed(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

impl Sampler {
    fn entry(&mut self) -> String {
        match self.random.usize(..6) {
            0 => format!("{} + {}", self.element, self.random.i64(-1..=1)),
            1 | 2 => "0".to_owned(),
            _ => self.random.i64(-3..=3).to_string(),
        }
    }

    fn filled(&mut self, [height, width]: [usize; 2], entry: impl Fn(&mut Self, usize, usize) -> String) -> String {
        listed((0..height).map(|i| listed((0..width).map(|j| entry(self, i, j)))))
    }

    fn matrix(&mut self, size: [usize; 2]) -> String {
        self.filled(size, |own, _, _| own.entry())
    }

    /// Its rank is often short.
    fn product(&mut self, [height, width]: [usize; 2]) -> String {
        let inner = self.random.usize(1..=4);
        format!("times({}, {})", self.matrix([height, inner]), self.matrix([inner, width]))
    }

    /// Lines that set A to a matrix that is similar to this one.
    fn similar(&mut self, form: &str, size: usize) -> String {
        let unit = |own: &mut Self, i, j| if i < j { own.random.i64(-1..=1) } else { i64::from(i == j) }.to_string();
        let [first, second] = [(); 2].map(|()| self.filled([size; 2], unit));
        format!("S = times(transpose({first}), {second})\nA = times(times(S, {form}), inverse(S))")
    }

    /// Every claim must be true, and the board of each call must end in its silent result.
    fn hold(&self, setup: &str, claims: &[&str], calls: &[&str]) {
        let start = format!("use {}\n{PRELUDE}\n{setup}", self.ring);
        let output = run(&format!("{start}\n{}", claims.join("\n")));
        assert_eq!(output, vec!["true"; claims.len()].join("\n"), "{start}\n{claims:#?}");
        for call in calls {
            let [result, board] = ["", "steps "].map(|word| run(&format!("{start}\n{word}{call}")));
            assert!(board.ends_with(&format!("\n{result}")), "{start}\n{call}\n{board}\n{result}");
        }
    }
}

fn over(rings: &[(&'static str, &'static str)], test: impl Fn(&mut Sampler)) {
    for (&(ring, element), seed) in rings.iter().zip(0..) {
        let mut sampler = Sampler { random: Random::with_seed(seed), ring, element };
        (0..ROUNDS).for_each(|_| test(&mut sampler));
    }
}

#[test]
fn spans_obey_the_formulas_for_dimensions() {
    over(&FIELDS, |own| {
        let [first, second, width] = [(); 3].map(|()| own.random.usize(1..=4));
        let setup = format!(
            "U = {}\nW = {}\nM = spanintersect(U, W)\nB = rowspace(U)\nv = U[1]",
            own.product([first, width]),
            own.product([second, width])
        );
        let claims = [
            "len(image(U)) == rank(U) and isindependent(image(U))",
            "rowspace(image(U)) == rowspace(transpose(U))",
            "isindependent(U) == (rank(U) == len(U))",
            "len(spansum(U, W)) + len(M) == rank(U) + rank(W)",
            "spansum(M, U) == B and spansum(M, W) == rowspace(W)",
            "len(B) == 0 or times([coordinates(v, B)], B) == [v]",
        ];
        own.hold(&setup, &claims, &["image(U)", "spanintersect(U, W)", "isindependent(W)"]);
    });
}

#[test]
fn spans_modulo_a_composite_are_those_that_a_search_finds() {
    over(&[("Z/4", "2"), ("Z/6", "3")], |own| {
        let ring = own.ring;
        let setup = format!(
            "K = elements({ring})\nspan(L) = if len(L) == 0 {{ {{[K[1], K[1]]}} }} else {{ \
             {{[i*L[1][k] + j*L[len(L)][k] for k in 1..2] for i in K for j in K}} }}\nU = {}\nW = {}",
            own.matrix([2, 2]),
            own.matrix([2, 2])
        );
        let claims = [
            "span(rowspace(U)) == span(U)",
            "span(image(U)) == span(transpose(U))",
            "span(spanintersect(U, W)) == intersect(span(U), span(W))",
            "isindependent(U) == (len(span(U)) == len(K)^2)",
            "not isindependent(U) or times([coordinates(W[1], U)], U) == [W[1]]",
        ];
        own.hold(&setup, &claims, &["rowspace(U)", "spanintersect(U, W)"]);
    });
}

#[test]
fn orthogonal_bases_and_least_squares() {
    over(&[("Q", "1/2"), ("Q(sqrt(2))", "sqrt(2)"), ("C", "I"), ("Q", "t")], |own| {
        let size = [(); 2].map(|()| own.random.usize(1..=3));
        let setup = format!(
            "A = {}\nb = {}[1]\nG = gramschmidt(A)\nz = leastsquares(A, b)\n\
             e = [dot(A[i], z) - b[i] for i in 1..len(b)]",
            own.product(size),
            own.matrix([1, size[0]])
        );
        let claims = [
            "rowspace(G) == rowspace(A) and len(G) == rank(A)",
            "isnull([[dot(G[i], G[j], hermitian: true) for j in 1..i - 1] for i in 1..len(G)])",
            "isnull([[dot(e, c, hermitian: true) for c in transpose(A)]])",
            "isnull([[dot(z, k, hermitian: true) for k in kernel(A)]])",
        ];
        own.hold(&setup, &claims, &["gramschmidt(A)", "leastsquares(A, b)"]);
    });
}

#[test]
fn lu_is_a_product_of_triangles() {
    over(&FIELDS, |own| {
        let size = [(); 2].map(|()| own.random.usize(1..=5));
        let matrix = if own.random.bool() { own.matrix(size) } else { own.product(size) };
        let claims = [
            "times(P, A) == times(L, U)",
            "isnull(shift(times(P, transpose(P)), -1))",
            "isnull([[shift(L, -1)[i][j] for j in i..len(L)] for i in 1..len(L)])",
            "isnull([[U[i][j] for j in 1..len(U[i]) if j < i] for i in 1..len(U)])",
            "len([r for r in U if not isnull([r])]) == rank(A)",
        ];
        own.hold(&format!("A = {matrix}\n(P, L, U) = lu(A)"), &claims, &["lu(A)"]);
    });
}

#[test]
fn jordan_forms_are_similar_to_their_matrices() {
    over(&FIELDS, |own| {
        let (size, roots) = (own.random.usize(1..=4), [own.entry(), own.element.to_owned()]);
        let form = own.filled([size; 2], |own, i, j| match i.cmp(&j) {
            std::cmp::Ordering::Less => own.random.i64(-1..=1).max(0).to_string(),
            std::cmp::Ordering::Equal => roots[own.random.usize(..3) / 2].clone(),
            std::cmp::Ordering::Greater => "0".to_owned(),
        });
        let setup = format!("{}\n(P, J) = jordan(A)\nn = len(A)\nE = eigenvalues(A)", own.similar(&form, size));
        let claims = [
            "times(A, P) == times(P, J) and det(P) != 0",
            "[J[i][i] for i in 1..n] == E",
            "isnull([[J[i][j] for j in 1..n if j < i or j > i + 1] for i in 1..n])",
            "isnull([[J[i][i + 1]*(J[i][i + 1] - 1), J[i][i + 1]*(E[i] - E[i + 1])] for i in 1..n - 1])",
            "len(eigenvectors(A, E[1])) == n - rank(shift(A, -E[1]))",
            "isnull(times(shift(A, -E[1]), transpose(eigenvectors(A, E[1]))))",
            "not isnull([[J[i][i + 1] for i in 1..n - 1]]) or times(A, diagonalize(A)[1]) == times(diagonalize(A)[1], J)",
        ];
        own.hold(&setup, &claims, &["jordan(A)", "eigenvectors(A)"]);
    });
}

#[test]
fn frobenius_forms_and_minimal_polynomials_are_invariants() {
    over(&FIELDS, |own| {
        // Equal blocks make repeated factors that need not be linear.
        let (size, block) =
            (own.random.usize(1..=if own.element == "t" { 4 } else { 5 }), [(); 4].map(|()| own.entry()));
        let is_joined = own.random.bool();
        let form = own.filled([size; 2], |_, i, j| match i / 2 == j / 2 {
            true => block[i % 2 * 2 + j % 2].clone(),
            false => i64::from(is_joined && (i, j) == (1, 2)).to_string(),
        });
        let setup = format!(
            "{}\n(P, F) = frobenius(A, transform: true)\nm = minpoly(A)\nd = degree(m, x)\n\
             V = shift([[0*e for e in r] for r in A], 1)\nlower = []\n\
             for k in 1..d {{ lower = append(lower, [e for r in V for e in r]); V = times(V, A) }}",
            own.similar(&form, size)
        );
        let claims = [
            "times(A, P) == times(P, F) and det(P) != 0",
            &format!("frobenius({form}) == F and frobenius(transpose(A)) == F"),
            "m == x^d - sum([c*x^(k - 1) for (k, c) in zip(1..d, coordinates([e for r in V for e in r], lower))])",
            "m == x^d - sum([F[len(F) - d + k][len(F)]*x^(k - 1) for k in 1..d])",
        ];
        own.hold(&setup, &claims, &["frobenius(A, transform: true)", "minpoly(A)"]);
    });
}
