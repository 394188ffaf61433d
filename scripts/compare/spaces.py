"""Vector spaces, eigenvalues and the forms of a matrix. PARI/GP judges what is not unique by its definition."""

from random import Random

from harness import ANSWER, Case, check, gp

# Our name, PARI's image of an entry e, and an element that is no whole number.
RATIONALS = ("Q", "e", "1/2")
FIELDS = [
    RATIONALS,
    ("Z/2", "e*Mod(1, 2)", "1"),
    ("Z/5", "e*Mod(1, 5)", "2"),
    ("Z/(2^89 - 1)", "e*Mod(1, 2^89 - 1)", "1/3"),
    ("(Z/3)[a]/(a^2 + 1)", "subst(e, a, g)*g^0", "a"),
    ("Q[a]/(a^3 - 2)", "e*Mod(1, a^3 - 2)", "a"),
]
Rows = list[list[str]]


def listed(rows: Rows) -> str:
    return "[" + ", ".join("[" + ", ".join(row) + "]" for row in rows) + "]"


def product(left: Rows, right: Rows) -> Rows:
    def entry(row: list[str], column: tuple[str, ...]) -> str:
        return " + ".join(f"({a})*({b})" for a, b in zip(row, column, strict=True) if "0" not in (a, b)) or "0"

    return [[entry(row, column) for column in zip(*right, strict=True)] for row in left]


class Field:
    def __init__(self, random: Random, chosen: tuple[str, str, str] | None = None) -> None:
        self.random = random
        self.name, self.image, self.element = chosen or random.choice(FIELDS)

    def entry(self) -> str:
        return self.random.choice(["0", "0", "1", "-1", "2", "-3", self.element])

    def matrix(self, height: int, width: int) -> Rows:
        return [[self.entry() for _ in range(width)] for _ in range(height)]

    def deficient(self, width: int) -> Rows:
        inner = self.random.randint(1, 4)
        return product(self.matrix(self.random.randint(1, 5), inner), self.matrix(inner, width))

    def conjugate(self, rows: Rows) -> Rows:
        """By a few row operations, each undone on the columns."""
        for _ in range(len(rows) + 1 if len(rows) > 1 else 0):
            i, j = self.random.sample(range(len(rows)), 2)
            rows[i] = [f"{a} + ({b})" for a, b in zip(rows[i], rows[j], strict=True)]
            for row in rows:
                row[j] = f"{row[j]} - ({row[i]})"
        return rows

    def split(self) -> Rows:
        """Its eigenvalues are in the field, and repeat."""
        size, roots = self.random.randint(1, 5), [self.entry(), self.entry()]
        rows = [[self.random.choice("001") if j > i else "0" for j in range(size)] for i in range(size)]
        for i, row in enumerate(rows):
            row[i] = self.random.choice(roots)
        return self.conjugate(rows)

    def square(self) -> Rows:
        """With repeated factors of any degree."""
        size, degree = self.random.randint(1, 6), self.random.randint(1, 3)
        block = self.matrix(degree, degree)
        rows = [
            [block[i % degree][j % degree] if i // degree == j // degree else "0" for j in range(size)]
            for i in range(size)
        ]
        if size > degree and self.random.random() < 0.5:
            rows[0][degree] = "1"
        return self.conjugate(rows)

    def judged(self, result: str, claim: str, **matrices: Rows) -> Case:
        """In the claim, R is our result, M makes a matrix of a list of rows, and S tests two spans of columns."""
        given = "".join(f"{name} = {listed(rows)}\n" for name, rows in matrices.items())
        preamble = (
            f"x; a; g = ffgen(Mod(1, 3)*(a^2 + 1), 'a); K = (e -> {self.image}); "
            "M = (L -> matrix(#L, if(#L, #L[1]), i, j, K(L[i][j]))); "
            "S = ((X, Y) -> matrank(X) == matrank(Y) && (!matrank(X) || matrank(concat(X, Y)) == matrank(X))); "
        )
        theirs = "".join(f"{name} = M({listed(rows)}); " for name, rows in matrices.items())
        return gp(f"use {self.name}\n{given}print({result})", f"{preamble}{theirs}R = {ANSWER}; print({claim})")


def each(call: str) -> str:
    """The parts of a tuple as a list."""
    return f"[part for part in {call}]"


@check
def spans(random: Random) -> Case:
    field, width = Field(random), random.randint(1, 5)
    call, space = random.choice(
        [
            ("image(A)", "A"),
            ("rowspace(A)", "A~"),
            ("spansum(A, B)", "concat(A~, B~)"),
            ("spanintersect(A, B)", "matintersect(matimage(A~), matimage(B~))"),
        ]
    )
    claim = f"#R == matrank({space}) && S(M(R)~, {space})"
    return field.judged(call, claim, A=field.deficient(width), B=field.deficient(width))


@check
def coordinates(random: Random) -> Case:
    field, count = Field(random), random.randint(1, 4)
    basis = field.matrix(count, random.randint(1, 5))
    vector = product(field.matrix(1, count), basis)
    result = "if isindependent(B) { [coordinates(V[1], B)] } else { [] }"
    return field.judged(result, f"if(matrank(B) == {count}, M(R)*B == V, R == [])", B=basis, V=vector)


@check
def gramschmidt(random: Random) -> Case:
    field = Field(random, RATIONALS)
    count = random.randint(1, 4)
    rows = field.matrix(count, count + random.randint(0, 2))
    claim = "if(matrank(A) < #A~, #R == matrank(A), Q = qfgaussred(A*A~); "
    claim += "matrix(#Q, #Q, i, j, if(i == j, 1, Q[j, i]*(j < i)))*M(R) == A)"
    return field.judged("gramschmidt(A)", claim, A=rows)


@check
def leastsquares(random: Random) -> Case:
    field = Field(random, RATIONALS)
    rows = field.deficient(random.randint(1, 4))
    claim = "A~*(A*R~ - B[1,]~) == 0 && (matrank(A) == #A || R*matker(A) == 0)"
    return field.judged("leastsquares(A, B[1])", claim, A=rows, B=field.matrix(1, len(rows)))


@check
def products(random: Random) -> Case:
    field = Field(random)
    claim = "K(R[1]) == A[1,]*A[2,]~ && M([R[2]])[1,]*A[3,]~ == matdet(A)"
    return field.judged("[dot(A[1], A[2]), cross(A[1], A[2])]", claim, A=field.matrix(3, 3))


@check
def minpoly(random: Random) -> Case:
    field = Field(random)
    return field.judged("minpoly(A)", "Pol(apply(K, Vec(R))) == minpoly(A)", A=field.square())


@check
def frobenius(random: Random) -> Case:
    field = Field(random)
    claim = "[P, F] = apply(M, R); G = matfrobenius(A); "
    claim += "A*P == P*F && matdet(P) != 0 && matfrobenius(F) == G && #select(e -> e, concat(Vec(F))) == "
    claim += "#select(e -> e, concat(Vec(G)))"
    return field.judged(each("frobenius(A, transform: true)"), f"if(1, {claim})", A=field.square())


@check
def jordan(random: Random) -> Case:
    field = Field(random)
    claim = "[P, J] = apply(M, R); A*P == P*J && matdet(P) != 0 && matrix(#J, #J, i, j, "
    claim += "i != j && J[i, j] != 0 && !(j == i + 1 && J[i, j] == 1 && J[i, i] == J[j, j])) == 0"
    return field.judged(each("jordan(A)"), f"if(1, {claim})", A=field.split())


@check
def eigenvectors(random: Random) -> Case:
    field = Field(random)
    claim = "vecprod([x - K(e) | e <- R[1]]) == charpoly(A) && S(M(R[2])~, matker(A - K(R[1][1])))"
    return field.judged("[eigenvalues(A), eigenvectors(A, eigenvalues(A)[1])]", claim, A=field.split())


@check
def diagonalize(random: Random) -> Case | None:
    """Over C, where the eigenvalues need a square root."""
    a, b, c, d = (random.randint(-9, 9) for _ in range(4))
    if (a - d) ** 2 + 4 * b * c == 0:
        return None
    claim = "[P, D] = [Mat(apply(Vec, Col(L))) | L <- R]; "
    claim += f"print(normlp([{a}, {b}; {c}, {d}]*P - P*D) < 1e-25 && abs(matdet(P)) > 1e-9 && matisdiagonal(D))"
    return gp(each(f"diagonalize([[{a}, {b}], [{c}, {d}]])"), f"R = {ANSWER}; {claim}")


@check
def eigenvalues(random: Random) -> Case:
    size = random.randint(1, 6)
    rows = [[str(random.randint(-3, 3)) for _ in range(size)] for _ in range(size)]
    theirs = "Mat([" + "; ".join(", ".join(row) for row in rows) + "])"
    claim = f"print(normlp(Vec(vecprod([x - e | e <- R]) - charpoly({theirs}))) < 1e-15)"
    return gp(f"eigenvalues({listed(rows)}, digits: 30)", f"R = {ANSWER}; {claim}")


@check
def lu(random: Random) -> Case:
    field = Field(random)
    claim = "[P, L, U] = apply(M, R); P*A == L*U && P*P~ == 1 && "
    claim += "matrix(#L, #L, i, j, j >= i && L[i, j] != (i == j)) == 0 && matrix(#L, #U, i, j, j < i && U[i, j]) == 0"
    return field.judged(each("lu(A)"), f"if(1, {claim})", A=field.deficient(random.randint(1, 5)))
