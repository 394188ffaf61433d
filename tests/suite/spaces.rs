//! Vector spaces, eigenvalues and the forms of a matrix, as users see them.

use insta::assert_snapshot;

use crate::support::{run, sessions};

#[test]
fn spans_and_products() {
    assert_snapshot!(sessions(
        "image([[1, 2, 3], [2, 4, 7]]) mod 7
        image([[0, 0], [0, 0]])
        rowspace([[2, 4], [0, 6], [4, 2]]) in Z
        rowspace([[2, 3]]) mod 6
        rowspace([[2, 0]]) mod 6
        rowspace([[1, a], [a, 1]])
        isindependent([])
        isindependent([[0, 0]])
        isindependent([[2, 3]]) mod 6
        isindependent([a, 1, 0], [1, a, 0])
        isindependent([[a, a + 1]])
        coordinates([3, 1], [[1, 1], [1, -1]]) in Z
        coordinates([1, 0], [[3, 8], [2, 1]]) mod 16
        coordinates([x, y], [[1, 1], [1, -1]])
        spansum([], [[2, 4]])
        spanintersect([[1, 0]], [[0, 1]])
        spanintersect([[2, 0], [0, 1]], [[3, 3]]) in Z

        coordinates([1, 0], [[1, 1], [1, -1]]) in Z
        coordinates([1, 2], [[1, 2], [2, 4]])
        coordinates([1, 2, 3], [[1, 0], [0, 1]])
        isindependent([1, 2])
        spansum([[1, 2]], [[1, 2, 3]])
        image([[1/2]]) in Z

        dot([1, 2], [[3], [4]]) mod 5
        dot([root(2, 3), 1], [root(4, 3), 1])
        dot([1, I], [1, I])
        cross([a, b, c], [1, 0, 0])
        gramschmidt([[1, 1], [2, 2], [0, 1]])
        gramschmidt([[1, I], [1, 0]])
        gramschmidt([[1, a], [0, 1]])
        leastsquares([[1, 1], [1, 1]], [1, 3])
        leastsquares([[1], [I]], [1, 0])

        dot([1, 2], [1, 2, 3])
        dot([[1, 2], [3, 4]], [1, 2])
        cross([1, 2], [3, 4])
        gramschmidt([[1, 2], [1, 0]]) mod 5
        leastsquares([[1], [2]], [1, 0]) mod 5
        leastsquares([[1], [2]], [1])"
    ));
}

#[test]
fn eigenvalues_in_each_ring() {
    assert_snapshot!(sessions(
        "A = [[0, -1, 0], [1, 0, 0], [0, 0, 3]]
        eigenvalues(A)
        eigenvalues(A) in R
        eigenvalues(A) in Q(I)
        eigenvalues(A) mod 7
        eigenvalues(A) in GF(9)
        eigenvalues(A) mod 6
        eigenvectors(A, I)
        eigenvectors(A, I) in R
        eigenvectors(A, 2)
        eigenvectors(A) mod 7
        diagonalize(A)
        diagonalize(A) in Q
        jordan(A) mod 2

        A = [[0, 0, 2], [1, 0, 0], [0, 1, 0]]
        eigenvalues(A, digits: 4)
        eigenvalues(A, exact: true)
        eigenvectors(A, root(2, 3))
        eigenvectors(A, root(3, 3))
        eigenvectors(A, a) in Q[a]/(a^3 - 2)
        eigenvectors(A, eigenvalues(A)[1])
        diagonalize(A)

        eigenvalues([[a, b], [b, a]])
        eigenvalues([[a, -b], [b, a]])
        eigenvalues([[a, 1], [1, 0]])
        diagonalize([[a, -b], [b, a]])
        diagonalize([[a, 1], [1, 0]])
        diagonalize([[a, 1], [0, b]])
        diagonalize([[1, a], [0, 1]])
        jordan([[1, a], [0, 1]])
        eigenvectors([[a, 0], [0, 1]], 1)
        minpoly([[a, 0], [0, 1]])
        minpoly([[x, 1], [0, 1]])
        minpoly([[x, 1], [0, 1]], x)
        frobenius([[a, 0], [0, b]])
        lu([[a, b], [c, d]])

        eigenvalues([])
        jordan([])
        minpoly([])
        lu([[0, 0, 1], [0, 2, 3]])
        lu([[2, 1], [3, 1]]) mod 6
        lu([[2, 1], [3, 1]]) in Z
        eigenvalues([[1, 2, 3], [4, 5, 6]])
        eigenvectors([[1]], [1])"
    ));
}

#[test]
fn boards() {
    assert_snapshot!(sessions(
        "steps image([[1, 2, 3], [2, 4, 7]])
        steps isindependent([1, 2], [-2, -4])
        steps coordinates([5, 1], [[1, 1], [1, -1]])
        steps spanintersect([[1, 0], [0, 1]], [[1, 1]])
        steps rowspace([[2, 3]]) mod 6
        steps dot([-1, 2], [3, -4])
        steps cross([1, 2, 3], [4, -5, 6])
        steps gramschmidt([[1, 1, 0], [1, 0, 1], [0, -1, 1]])
        steps leastsquares([[1, 0], [1, 1], [1, 2]], [6, 0, 0])
        steps lu([[0, 1, 2], [2, 1, 1], [4, 5, 0]])
        steps eigenvalues([[1, 1], [1, 0]])
        steps eigenvectors([[2, 1], [1, 2]], 3)
        steps diagonalize([[4, 0, 0], [-3, 4, 3], [-1, 0, 5]])
        steps jordan([[7, 1, -3], [-3, 4, 3], [2, 1, 2]])
        steps minpoly([[4, 0, 0], [-3, 4, 3], [-1, 0, 5]])
        steps frobenius([[4, 0, 0], [-3, 4, 3], [-1, 0, 5]], transform: true)"
    ));
}

#[test]
fn row_equivalence_is_checked() {
    assert_snapshot!(sessions(
        "check { [[1, 2], [3, 4]]; ~ [[1, 2], [0, -2]]  R2 <- R2 - 3R1; ~ [[1, 0], [0, 1]] }
        check { [[1, 2, 3], [3, 4, 5]]; ~ [[1, 2, 3], [0, -2, 4]]; ~ [[1, 2, 3], [0, 1, -2]] }
        check [[1, 2], [3, 4]] ~ [[1, 2], [0, 0]]
        check [[1, 2], [2, 4]] ~ [[1, 2]]
        check [[1, 2], [3, 4]] ~ [[1, 0, 0], [0, 1, 0]]
        check [[1, 2], [3, 1]] ~ [[1, 2], [0, 0]] (mod 5)
        check { [[1, 2], [3, 1]]; ~ [[1, 2], [0, 0]] } mod 5
        check [[2, 0], [0, 1]] ~ [[1, 0], [0, 1]] in Z
        check { [[1, a], [a, 1]]; ~ [[1, a], [0, 1 - a^2]]; ~ [[1, a], [0, 1]] }
        check [[1, 2], [3, 4]] ~ 1
        check [[1, 2], [3, 4]] ≈ [[1, 0], [0, 1]]
        check sqrt(2) ~ 1.41
        check [[1, 2], [3, 4]] = [[1, 2], [3, 5]]
        check { A = [[1, 2], [2, 4]]; ~ [[1, 2], [0, 0]] }
        check A = [[1, 2], [2, 4]] ~ [[1, 2], [0, 1]]

        A = [[1, 2], [3, 4]]
        check A ~ rref(A) = [[1, 0], [0, 1]]"
    ));
}

#[test]
fn the_new_names_stay_free_for_scripts() {
    let script = "image = 3\ndot(u, v) = u + v\nvars cross\n[image, dot(1, 2), cross^2, lu]";
    assert_eq!(run(script), "[3, 3, cross^2, l*u]");
}
