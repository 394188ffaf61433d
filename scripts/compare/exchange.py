"""`export` as PARI/GP, Singular and SymPy read it, and their own output pasted back.

Each peer builds the value by itself, from the same coefficients, and compares it with the exported one.
"""

import subprocess
from random import Random

import sympy

from harness import ANSWER, Case, check, gp, python, singular

PRIMES = [2, 7, 32003, 2**31 - 1]
# Each with an irreducible modulus.
FIELDS = [(2, "a^3 + a + 1"), (3, "a^2 + 1"), (7, "a^3 - 2"), (0, "a^2 - 2"), (0, "a^3 - a - 1")]


def polynomial(random: Random, names: str, denominators: int = 1) -> str:
    def term() -> str:
        powers = "".join(f"*{name}^{random.randrange(4)}" for name in names)
        size = random.randint(-(10 ** random.choice([1, 1, 25])), 9)
        return f"({size}){powers}" + (f"/({random.randint(1, denominators)})" if denominators > 1 else "")

    return " + ".join(term() for _ in range(random.randint(1, 5)))


def exported(value: str, system: str) -> str:
    return f'print(export({value}, "{system}"))'


def field(prime: int, modulus: str) -> str:
    return f"{f'GF({prime})' if prime else 'Q'}[a]/({modulus})"


def rows(random: Random, names: str) -> list[list[str]]:
    width = random.randint(1, 3)
    return [[polynomial(random, names) for _ in range(width)] for _ in range(random.randint(1, 3))]


def nested(entries: list[list[str]]) -> str:
    return str(entries).replace("'", "")


@check
def pari_rationals(random: Random) -> Case:
    f = f"({polynomial(random, 'xyz', 9)})/({polynomial(random, 'xy')} + 1/3)"
    root, theirs = random.choice([("1", "1"), ("I", "I"), ("sqrt(5)", "quadgen(20)"), ("sqrt(-2)", "quadgen(-8)")])
    g = polynomial(random, "x", 9)
    script = f"print(exponent(0) == exponent(({ANSWER}) - [{f}, ({g})*(1 + {theirs})]))"
    return gp(exported(f"[{f}, ({g})*(1 + {root})]", "pari"), script)


@check
def pari_residues(random: Random) -> Case:
    modulus, f = random.choice([*PRIMES, 12, 2**89 - 1]), f"x^4 + {polynomial(random, random.choice(['x', 'xy']))}"
    script = f"my(f = {ANSWER}); print(f == ({f})*Mod(1, {modulus}) && characteristic(f) == {modulus})"
    return gp(exported(f"{f} mod {modulus}", "pari"), script)


@check
def pari_fields(random: Random) -> Case:
    (prime, modulus), f = random.choice(FIELDS), f"x^4 + {polynomial(random, 'ax')}"
    generator = f"Mod(a, {modulus})" if prime == 0 else f"Mod(Mod(1, {prime})*a, Mod(1, {prime})*({modulus}))"
    script = f"my(f = {ANSWER}); print(f == subst({f}, a, {generator}) && pollead(f).mod == {generator}.mod)"
    return gp(exported(f"{f} in {field(prime, modulus)}", "pari"), script)


@check
def pari_matrices(random: Random) -> Case:
    entries = rows(random, random.choice(["", "x"]))
    theirs = f"matrix({len(entries)}, {len(entries[0])}, i, j, {nested(entries)}[i][j])"
    return gp(
        exported(f"Matrix({nested(entries)})", "pari"), f'my(M = {ANSWER}); print(type(M) == "t_MAT" && M == {theirs})'
    )


@check
def pari_pasted(random: Random) -> Case:
    prime, modulus = random.choice(FIELDS)
    f = f"x^4 + {polynomial(random, 'ax')}"
    ring, one = random.choice(
        [
            ("Z/12", "Mod(1, 12)"),
            (
                field(prime, modulus),
                f"Mod(1, ({modulus}){f'*Mod(1, {prime})' if prime else ''})*{f'Mod(1, {prime})' if prime else 1}",
            ),
        ]
    )
    printed = subprocess.run(
        ["gp", "-q", "-f"], input=f"print(({f})*{one})", capture_output=True, text=True, check=True
    )
    return python(f"({printed.stdout.strip()}) == ({f} in {ring})", lambda: "true")


@check
def singular_rings(random: Random) -> Case:
    prime, modulus = random.choice([*FIELDS, *((prime, "") for prime in [0, 12, 2**61 - 1, *PRIMES])])
    f = f"x^4 + y^5 + {polynomial(random, 'axy' if modulus else 'xy')}"
    ring = field(prime, modulus) if modulus else f"Z/{prime}" if prime else "Q"
    right_ring = f"(a != 0) && ({modulus} == 0)" if modulus else "(npars(basering) == 0)"
    tests = f"(f == {f}) && (number({prime}) == 0) && (number(1) != 0) && {right_ring}"
    return singular(exported(f"{f} in {ring}", "singular"), f"{ANSWER}\nprint({tests}); kill r;")


@check
def singular_structures(random: Random) -> Case:
    f, g = (f"x^4*y + {polynomial(random, 'xy', 9)}" for _ in range(2))
    value, test = random.choice(
        [
            (f"ideal({f}, {g})", f'(typeof(f) == "ideal") && (f[1] == {f}) && (f[2] == {g})'),
            (f"[{f}, [{g}, -1/2, 10^30]]", f"(f[1] == {f}) && (f[2][1] == {g}) && (2*f[2][2] == -1)"),
            (f"Matrix([[{f}, 1, 2], [{g}, 3, 4]])", f"(f[1, 1] == {f}) && (f[2, 1] == {g}) && (f[2, 3] == 4)"),
            (f"({f} + 1)/({g} + y^9)", f"(f*({g} + y^9) == {f} + 1)"),
        ]
    )
    return singular(exported(value, "singular"), f"{ANSWER}\nprint({test}); kill r;")


def in_sympy(text: str) -> object:
    return eval(text, dict(vars(sympy)))


@check
def sympy_values(random: Random) -> Case:
    f, g, n = polynomial(random, "xE", 9), polynomial(random, "x"), random.randint(2, 30)
    value = random.choice(
        [
            f"({f})/({g} + 1/3)",
            f"({f})*(sqrt({n}) - I/2)",
            f"root({n} + sqrt(2), 3)^2/3 - root({n}, 5)",
            f"Matrix({nested(rows(random, 'x'))})",
        ]
    )

    def same(ours: str, theirs: object) -> bool:
        difference = sympy.Matrix([in_sympy(ours)]) - sympy.Matrix([theirs])
        return not difference.has(sympy.Float) and all(
            abs(entry.subs({"x": sympy.Rational(7, 11), sympy.Symbol("E"): 3}).evalf(80, chop=True)) < 1e-40
            for entry in difference
        )

    return python(exported(value, "sympy"), lambda: sympy.sympify(value, {"E": sympy.Symbol("E")}), same)


@check
def sympy_residues(random: Random) -> Case:
    prime, f = random.choice(PRIMES), f"x^4 + y^5 + {polynomial(random, 'xy')}"
    return python(
        exported(f"{f} mod {prime}", "sympy"),
        lambda: sympy.Poly(sympy.sympify(f), modulus=prime),
        lambda ours, theirs: bool(in_sympy(ours) == theirs),
    )


@check
def sympy_pasted(random: Random) -> Case:
    f = f"({polynomial(random, 'xy', 9)})*(1 + sqrt({random.randint(2, 30)}))"
    value = random.choice([f, f"({polynomial(random, 'x', 9)})/(x^2 + 3)", f"Matrix({nested(rows(random, 'x'))})"])
    theirs = sympy.sympify(value)
    return python(f"({random.choice([str, sympy.latex])(theirs)}) == ({value})", lambda: "true")
