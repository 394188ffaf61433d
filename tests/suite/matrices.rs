//! Matrices as users see them: input, arithmetic, boards and errors.

use insta::assert_snapshot;
use ruffini::Format;

use crate::support::{run, run_as, sessions};

#[test]
fn input_and_parts() {
    assert_snapshot!(sessions(
        r"[1, 2; 3, 4;]
        [1; -2; x - 1]
        [1, 2; 3]
        [1 -2; 3 -4]
        [a b; c d]
        [1, 2;; 3, 4]

        A = matrix(3, 3, (i, j) -> 10i + j)
        (A[2], A[2, 3], A[:, 2], A[-1, :], A[2:-1, 1:2], A[[1, 3], 2:3])
        A[1..2, 2..3]
        A[1..3, 2]
        A[:, 4]
        A[1:2]
        A[:, 1] = [0, 0, 0]

        entry(i, j) = 1/(i + j - 1)
        matrix(2, 2, entry)
        matrix(2, 2, i + j)
        matrix(2, 2, [1, 2, 3])
        (identity(0), zeros(1, 2), diagonal(1, 2), companion(2x^2 + a*x + 1, x), vandermonde([2, t], 3))
        (identity(2)*9 in GF(7), vandermonde([3, 5], 4) mod 7)
        zeros(3)
        zeros(x^2 - 1)
        augment([1, 2; 3, 4], [1, 2, 3])
        stack([1, 2; 3, 4], [1, 2, 3])
        identity(10^6)
        matrix(10^9, 10^9, (i, j) -> 0)"
    ));
}

#[test]
fn arithmetic() {
    assert_snapshot!(sessions(
        r"A = [1, 2; 3, 4]; B = [0, 1; 1, 0]; v = [1, -1]
        (A + B, A - B, -A, A/2, x*A, A^0, A^-2, |A|)
        (AB, BA, ABA^-1 == A*B*A^-1, A(A + B), A'B, A^T, (AB)' == B'A', (A + B)(A - B))
        (A*v, v*A, 2v - [1, 1], v', v'*[v], sum([A, B]), prod([A, B, A]))
        A^-1 mod 7
        A^(10^18) in GF(4)
        (A^(10^18))' mod 7
        [x, 1; 1, 0]^(10^9) mod x^2 + 1 mod 5
        [1, 1; 0, 1]^(10^30)
        [sqrt(2), I; 0, 1]^-1
        [root(2, 3), 0; 0, 1]^3
        f(x) = x^2 - 5x - 2
        g = 1/(t + 1)
        (f(A), g(A), charpoly(B)(B))
        A *= B
        A
        solve(B*[x, y] = v)

        A = [1, 2; 3, 4]
        A + 1
        A - 2I
        A + [1, 2]
        A*[1, 2, 3]
        [1, 2]*[3, 4]
        [1, 2, 3; 4, 5, 6]^2
        A^n
        A/A
        A^(10^18)
        [[1, 2], [3]]*A
        2*[x + 1]
        [1, 2; 2, 4]^-1
        inverse([2, 8; 1, 1]) mod 26
        A^-1 in Z

        use GF(5)
        A = [1, 2; 3, 4]
        A^-1
        A^3*A^-3 == identity(2)
        inverse(A)*A
        charpoly(A)"
    ));
}

#[test]
fn letters_and_their_cases() {
    assert_snapshot!(sessions(
        r"rref([1, a; a, 1])
        rank([[a, 1]])
        rank([a, b; c, d])
        inverse([a, 1; 0, 1])
        kernel([a, 1, 0; 0, a, a])
        rank([1, a; a, 2], cases: true)
        rank([1, a; a, -1], cases: true) in R
        rref([1, a, 0; a^2, 2, 1], cases: true)
        inverse([1/a, 1; 1, 1], cases: true)
        rank([1, a; a, 1], cases: true) mod 5
        solve([a, 1, 1; 1, a, 1; 1, 1, a], [1, 1, 1], cases: true)
        solve(x + y = 1, 2x + 2y = k, unknowns: [x, y], cases: true)
        rank([a, b; 1, 1], cases: true)
        solve(a*x^2 = 1, unknowns: [x], cases: true)
        charpoly([x, 1; 0, a])
        solve([1, 2; 3, 4], identity(2))
        kernel([2, 4; 6, 8]) mod 12"
    ));
}

#[test]
fn boards() {
    assert_snapshot!(sessions(
        r"A = [1, 2; -3, 4]; B = [2, 0, 1; 3, 0, -1; 1, 4, 2]
        steps A*A'
        steps 2A - A
        steps A*[5, 6] mod 7
        steps A^5 mod 7
        steps A^-1
        f = x^2 + 3
        steps f(A)
        steps det(B, method: cofactors)
        steps det(B, method: bareiss)
        steps adjugate(B)
        steps charpoly(A)
        steps smith([4, 6; 6, 4], transform: true)
        steps smith([x, 0; 0, x + 1])
        steps rank([1, a; 1, 1], cases: true)"
    ));
}

#[test]
fn grids() {
    let script = "[1, -20; x + 1, 1/2] mod 7\nsmith([2, 4, 4; 6, 8, 0], transform: true)\n[[1, 2]]\n[(1, 2), (3, 4)]";
    assert_snapshot!([Format::Unicode, Format::Latex].map(|format| run_as(script, format)).join("\n"));
}

#[test]
fn a_large_matrix_of_residues_is_still_a_list() {
    let setup = "W = matrix(16, 16, (i, j) -> i^j + j*(i + 3)^2)\nA = W in GF(101)\nL = [row for row in A]\n";
    let uses = [
        "X",
        "print(X)",
        "len(X)",
        "X[3]",
        "X[2, 5]",
        "X[:, 2]",
        "X[1..2, 2]",
        "(X, 1)",
        "{1: X}",
        "X == L",
        "2X - X'",
        "X*X mod 101",
        "X*W",
        "x*X",
        "X*X[1]",
        "append(X, 1)",
        "map(sum, X)",
        "rank(X)",
        "trace(X)",
        "latex(X)",
        "Y = X; Y[1, 1] = 0; (Y, X)",
        "M = [0]; M[1] = X; M",
        "X[1] in X",
        "X in GF(101)",
        "text(X)",
        "solve(X, X[1])",
    ];
    for format in [Format::Plain, Format::Json] {
        let [packed, listed] =
            ["A", "L"].map(|name| run_as(&format!("{setup}X = {name}\n{}", uses.join("\n")), format));
        assert!(packed.replace("X = A", "X = L") == listed);
    }
}

#[test]
fn identities_hold_over_each_ring() {
    let mut random = fastrand::Rng::with_seed(16);
    let rings = [
        ("Q", "1/2"),
        ("GF(2)", "1"),
        ("GF(101)", "1"),
        ("Z/12", "1"),
        ("Z/(2^70 + 2)", "3^40"),
        ("GF(9)", "a"),
        ("Q[a]/(a^3 - 2)", "a"),
        ("Q", "sqrt(2)"),
        ("Q", "t"),
        ("GF(3)", "1/(t + 1)"),
    ];
    for (round, (ring, element)) in rings.iter().cycle().take(30).enumerate() {
        let size = 1 + round / rings.len();
        let mut matrix = || {
            let mut entry = || format!("{} + {}*{element}", random.i8(-5..6), random.i8(-1..2));
            format!("matrix({size}, {size}, [{}])", Vec::from_iter((0..size * size).map(|_| entry())).join(", "))
        };
        let script = format!(
            "use {ring}\nA = {}\nB = {}\nE = identity({size})\nf = charpoly(A)\n\
             [det(A*B) == det(A)*det(B), (A*B)' == B'*A', A*(B + E) == A*B + A, A^5 == A^2*A^3, A*adjugate(A) == det(A)*E, \
             f == det(x*E - A), det(A, method: cofactors) == det(A), f(A) == 0*E]",
            matrix(),
            matrix()
        );
        assert!(!run(&script).contains("false"), "{script}");
    }
}

#[test]
fn smith_forms_meet_their_definition() {
    let mut random = fastrand::Rng::with_seed(61);
    for round in 0..24 {
        let (ring, letter, most) = [("default", "1", 8), ("Q", "x", 3), ("GF(3)", "x", 4)][round % 3];
        let (rows, columns) = (random.usize(1..=most), random.usize(1..=most));
        let entries = (0..rows * columns)
            .map(|_| format!("{}*({} + {letter})", random.i8(-3..4) * random.i8(0..3), random.i8(-2..2)));
        let script = format!(
            "use {ring}\nA = matrix({rows}, {columns}, [{}])\n(U, D, V) = smith(A, transform: true)\nd = diagonal(D)\n\
             (T, H) = hnf(A, transform: true)\n\
             [U*A*V == D, D == smith(A), T*A == H, H == hnf(A), degree(det(U)*det(V)*det(T)) == 0, \
             [d[k + 1] == 0 or divides(d[k], d[k + 1]) for k in 1..len(d) - 1]]",
            Vec::from_iter(entries).join(", ")
        );
        assert!(!run(&script).contains("false"), "{script}");
    }
}

#[test]
fn a_large_system_is_solved_as_its_equations_are() {
    for (ring, rank) in [("default", 9), ("default", 6), ("GF(7)", 7), ("GF(4)", 9), ("Q", 8)] {
        let script = format!(
            "A = matrix(9, {rank}, (i, j) -> (i + 2j)^j % 11)*matrix({rank}, 9, (i, j) -> (i*j + i^3)^j % 5)\nb = A*(1..9)\n\
             X = [x1, x2, x3, x4, x5, x6, x7, x8, x9]\nuse {ring}\nsolve(A, b)\nsolve(A*X = b, unknowns: X)"
        );
        let output = run(&script);
        assert_eq!(output.lines().next(), output.lines().nth(1), "{script}");
    }
}
