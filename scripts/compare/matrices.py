"""Arithmetic, elimination and normal forms of matrices against FLINT and PARI/GP."""

from random import Random

import flint

from harness import ANSWER, Case, check, gp, python
from polynomials import method, whole

MODULI = [2, 3, 12, 26, 101, 1073741827, 2**61 - 1, 2**64, 2**89 - 1]


def matrix(random: Random, square: bool = False) -> flint.fmpz_mat:
    """Often of less than full rank, and on both sides of the size from which primes are used."""
    height, width = (random.choice([random.randint(1, 6), random.randint(1, 6), random.randint(11, 26)]) for _ in "hw")
    width, bits = height if square else width, random.choice([1, 4, 70])

    def draw(rows: int, columns: int) -> flint.fmpz_mat:
        return flint.fmpz_mat(
            [[whole(random, bits) * random.randint(0, 1) for _ in range(columns)] for _ in range(rows)]
        )

    inner = random.randint(1, max(height, width))
    return draw(height, width) if random.random() < 0.5 else draw(height, inner) * draw(inner, width)


def rows(A: flint.fmpz_mat | flint.fmpq_mat) -> str:
    return "[" + ", ".join("[" + ", ".join(map(str, row)) + "]" for row in A.tolist()) + "]"


@check
def determinant(random: Random) -> Case:
    A, modulus = matrix(random, square=True), random.choice([0, 0, 12, 7, 2**64])
    if modulus:
        return python(f"det({rows(A)}) mod {modulus}", lambda: A.det() % modulus)
    names = ["gauss", "bareiss"] + ["laplace", "cofactors"] * (A.nrows() < 7) + ["sarrus"] * (A.nrows() == 3)
    return python(f"det({rows(A)}{method(random, names)})", A.det)


@check
def echelon(random: Random) -> Case:
    A = matrix(random)
    name = method(random, ["gauss"])
    return python(
        f"[rref({rows(A)}{name}), rank({rows(A)}{name})]", lambda: f"[{rows(flint.fmpq_mat(A).rref()[0])}, {A.rank()}]"
    )


@check
def kernel(random: Random) -> Case:
    A = matrix(random)

    def is_basis(text: str, nullity: int) -> bool:
        basis = [
            [flint.fmpq(*map(int, entry.split("/"))) for entry in row.split(",")]
            for row in text[2:-2].split("], [")
            if row
        ]
        if not basis:
            return nullity == 0
        K = flint.fmpq_mat(basis)
        return len(basis) == nullity and K.rank() == nullity and not any((A * K.transpose()).entries())

    return python(f"kernel({rows(A)}){random.choice(['', ' in Z'])}", lambda: A.ncols() - A.rank(), is_basis)


@check
def inverse(random: Random) -> Case:
    A = matrix(random, square=True)
    names = ["gauss"] + ["adjugate"] * (A.nrows() < 7)
    return python(f"inverse({rows(A)}{method(random, names)})", lambda: rows(flint.fmpq_mat(A).inv()))


@check
def hermite(random: Random) -> Case:
    A = matrix(random)
    return python(f"hnf({rows(A)})", lambda: rows(A.hnf()))


def residues(A: flint.fmpz_mat, modulus: int) -> str:
    return rows(flint.fmpz_mat([[entry % modulus for entry in row] for row in A.tolist()]))


def semicolons(A: flint.fmpz_mat) -> str:
    """As both ruffini and PARI read it, for two rows or more."""
    return "[" + "; ".join(", ".join(map(str, row)) for row in A.tolist()) + "]"


@check
def arithmetic(random: Random) -> Case:
    A, scale, modulus = matrix(random), random.randint(-9, 9), random.choice([0, 0, *MODULI])
    source, value = f"({rows(A)}*{rows(A)}' - ({scale})*identity({A.nrows()}))^2", A * A.transpose()
    for place in range(A.nrows()):
        value[place, place] -= scale
    if modulus:
        return python(f"{source} mod {modulus}", lambda: residues(value**2, modulus))
    return python(source, lambda: rows(value**2))


@check
def power(random: Random) -> Case | None:
    A, modulus = matrix(random, square=True), random.choice(MODULI)
    exponent = random.choice([-1, 1]) * random.getrandbits(random.choice([2, 60]))
    if A.nrows() < 2:
        return None
    # PARI's elimination stops at a zero divisor, so the inverse is taken over Q.
    base = f"Mod({semicolons(A)}{'^-1' * (exponent < 0)}, {modulus})"
    unit = f"if({int(exponent < 0)}, Mod(matdet({semicolons(A)}), {modulus})^-1)"
    script = f"{unit}; M = lift({base}^{abs(exponent)}); print(vector(#M, i, M[i, ]))"
    return gp(f"{semicolons(A)}^({exponent}) mod {modulus}", script)


@check
def residue_echelon(random: Random) -> Case:
    A, p = matrix(random), random.choice([2, 2, 3, 1073741827, 2**61 - 1])

    def reduced() -> str:
        form, rank = flint.nmod_mat(A, p).rref()
        return f"({[[int(entry) for entry in row] for row in form.tolist()]}, {rank})"

    return python(f"(rref({rows(A)} in GF({p})), rank({rows(A)}) mod {p})", reduced)


@check
def characteristic(random: Random) -> Case | None:
    A, modulus, scale = matrix(random, square=True), random.choice([0, 0, *MODULI]), random.randint(1, 6)
    if A.nrows() < 2:
        return None
    if modulus:
        script = f"print(Vec(lift(Mod(charpoly({semicolons(A)}), {modulus}))) == {ANSWER})"
        return gp(f"coeffs(charpoly({rows(A)})) mod {modulus}", script)
    return gp(f"charpoly({rows(A)}/{scale})", f"print(charpoly({semicolons(A)}/{scale}) == {ANSWER})")


@check
def adjugate(random: Random) -> Case | None:
    A = matrix(random, square=True)
    script = f"M = matadjoint({semicolons(A)}); print(vector(#M, i, M[i, ]))"
    return gp(f"adjugate({rows(A)})", script) if A.nrows() > 1 else None


@check
def system(random: Random) -> Case | None:
    A = matrix(random, square=True)
    b = flint.fmpz_mat([[whole(random, 40)] for _ in range(A.nrows())])
    if A.det() == 0:
        return None
    source = f"[value for value in solve({rows(A)}, {rows(b)})[1]]"
    return python(source, lambda: rows(A.solve(b).transpose())[1:-1])


@check
def smith(random: Random) -> Case:
    A = matrix(random)
    return python(random.choice(["smith({})", "smith({}, transform: true)[2]"]).format(rows(A)), lambda: rows(A.snf()))


@check
def polynomial_smith(random: Random) -> Case:
    size = random.randint(2, 5)
    A = semicolons(flint.fmpz_mat([[random.choice([0, 0, 0, 1, 1, -2]) for _ in range(size)] for _ in range(size)]))
    script = f"print(Vecrev([f/pollead(f) | f <- matsnf(x - {A}, 2)]) == {ANSWER})"
    return gp(f"diagonal(smith(x*identity({size}) - {A}))", script)


@check
def rank_by_cases(random: Random) -> Case | None:
    """The rank at a small integer is that of its case, or else the general one."""
    size, point = random.randint(2, 4), random.randint(-2, 2)
    entries = [[random.choice(["0", "1", "-1", "2", "a", "a + 1", "a^2"]) for _ in range(size)] for _ in range(size)]
    A = "[" + "; ".join(", ".join(row) for row in entries) + "]"

    def at_point(ours: str, theirs: str) -> bool:
        cases = [line.rsplit(": ", 1) for line in ours.splitlines()]
        return dict(cases).get(f"a = {point}", cases[-1][1]) == theirs.strip()

    return (
        gp(f"rank({A}, cases: true)", f"print(matrank(subst({A}, a, {point})))", at_point)
        if "a" in A
        else arithmetic(random)
    )


@check
def constructors(random: Random) -> Case:
    points = [random.randint(-9, 9) for _ in range(random.randint(2, 5))]
    size, coefficients = len(points), [1, *points]
    ours = f"stack(companion(poly({coefficients})), vandermonde({points}), diagonal({points}), matrix({size}, {size}, (i, j) -> i - j^2))"
    powers, made = f"matrix({size}, {size}, i, j, {points}[i]^(j - 1))", f"matrix({size}, {size}, i, j, i - j^2)"
    blocks = f"[matcompanion(Pol({coefficients})); {powers}; matdiagonal({points}); {made}]"
    return gp(ours, f"M = matconcat({blocks}); print(vector(#M~, i, M[i, ]))")
