"""Dense matrices, modulo a prime and over Z."""

from random import Random

from jobs import Flint, Jobs, Ntl, Pari, Ruffini, workload

PRIME = 1073741827
# Results over Z are compared modulo this.
WITNESS = 1000003

Rows = list[list[int]]


def drawn(random: Random, size: int, entries: range) -> Rows:
    return [random.choices(entries, k=size) for _ in range(size)]


def for_ntl(*matrices: Rows) -> str:
    return " ".join(map(str, matrices)).replace(",", "")


def modulo_prime(A: Rows, B: Rows, ours: str, flint: str, ntl: str) -> Jobs:
    reading = f"zz_p::init({PRIME}); mat_zz_p A, B, r; input >> A >> B"
    return {
        "ruffini": Ruffini(f"A = {A} in GF({PRIME})\nB = {B} in GF({PRIME})", f"r = {ours}", "r[2, 3]"),
        "FLINT": Flint(f"A = nmod_mat({A}, {PRIME})\nB = nmod_mat({B}, {PRIME})", f"r = {flint}", "r[1, 2]"),
        "NTL": Ntl(reading, ntl, "r[1][2]", for_ntl(A, B)),
    }


def over_integers(A: Rows, ours: tuple[str, str], flint: tuple[str, str], pari: tuple[str, str] | None = None) -> Jobs:
    """Each side is an expression, and a whole number in its value r."""
    jobs: Jobs = {
        "ruffini": Ruffini(f"A = {A}", f"r = {ours[0]}", f"{ours[1]} % {WITNESS}"),
        "FLINT": Flint(f"A = fmpz_mat({A})", f"r = {flint[0]}", f"{flint[1]} % {WITNESS}"),
    }
    if pari:
        jobs["PARI/GP"] = Pari(f"A = Mat({A}~);", f"r = {pari[0]};", f"{pari[1]} % {WITNESS}")
    return jobs


@workload("matrices")
def matrix_product(random: Random) -> Jobs:
    """Product of size 1000, modulo a 31-bit prime"""
    A, B = (drawn(random, 1000, range(PRIME)) for _ in "AB")
    return modulo_prime(A, B, "A*B", "A*B", "mul(r, A, B)")


@workload("matrices")
def matrix_inverse(random: Random) -> Jobs:
    """Inverse of size 800, modulo a 31-bit prime"""
    return modulo_prime(drawn(random, 800, range(PRIME)), [[1]], "inverse(A)", "A.inv()", "inv(r, A)")


@workload("matrices")
def matrix_rank(random: Random) -> Jobs:
    """Rank of size 2500, modulo 2"""
    A = drawn(random, 2500, range(2))
    return {
        "ruffini": Ruffini(f"A = {A} in GF(2)", "r = rank(A)", "r"),
        "NTL": Ntl("mat_GF2 A; input >> A", "long r = gauss(A)", "r", for_ntl(A)),
    }


@workload("matrices")
def matrix_determinant(random: Random) -> Jobs:
    """Determinant of size 400, 30-bit entries"""
    A = drawn(random, 400, range(-(2**30), 2**30))
    return over_integers(A, ("det(A)", "r"), ("A.det()", "r"), ("matdet(A)", "r"))


@workload("matrices")
def matrix_system(random: Random) -> Jobs:
    """System of size 500 over Q, 20-bit entries"""
    A, b = drawn(random, 500, range(-(2**20), 2**20)), random.choices(range(1000), k=500)
    theirs = (f"A.solve(fmpz_mat(500, 1, {b}))", "r[0, 0].p")
    return over_integers(A, (f"solve(A, {b})", "num(r[1][1])"), theirs)


@workload("matrices")
def matrix_characteristic(random: Random) -> Jobs:
    """Characteristic polynomial of size 200, 10-bit entries"""
    A = drawn(random, 200, range(-1000, 1000))
    return over_integers(A, ("charpoly(A)", "r(2)"), ("A.charpoly()", "r(2)"), ("charpoly(A)", "subst(r, x, 2)"))


@workload("matrices")
def matrix_hermite(random: Random) -> Jobs:
    """Hermite form of size 200, 10-bit entries"""
    return over_integers(drawn(random, 200, range(-1000, 1000)), ("hnf(A)", "r[2, 200]"), ("A.hnf()", "r[1, 199]"))


@workload("matrices")
def matrix_smith(random: Random) -> Jobs:
    """Smith form of size 100, 10-bit entries"""
    A = drawn(random, 100, range(-1000, 1000))
    return over_integers(A, ("smith(A)", "r[100, 100]"), ("A.snf()", "r[99, 99]"), ("matsnf(A)", "r[1]"))


@workload("matrices")
def matrix_lattice(random: Random) -> Jobs:
    """LLL on a knapsack of 70 weights of 800 bits"""
    A = [[random.getrandbits(800), *(int(row == column) for column in range(70))] for row in range(70)]
    return over_integers(A, ("lll(A)", "det(r*r')"), ("A.lll(delta=0.75)", "(r*r.transpose()).det()"))
