"""Factoring in one variable against PARI/GP and FLINT."""

from collections.abc import Callable, Sequence
from random import Random

import flint

from harness import ANSWER, Case, check, gp, python

PRIMES = [2, 2, 3, 3, 5, 7, 13, 101, 65537, 2**31 - 1, 2**61 - 1, 2**89 - 1]
FINITE_FIELDS = [
    (2, "a^2+a+1"),
    (2, "a^3+a+1"),
    (2, "a^8+a^4+a^3+a+1"),
    (3, "a^2+1"),
    (3, "a^3+2*a+1"),
    (5, "a^2+2"),
    (7, "a^3+2"),
    (2**31 - 1, "a^2+1"),
    (2**89 - 1, "a^2+1"),
]
NUMBER_FIELDS = [
    "a^2+1",
    "a^2-5",
    "a^3-2",
    "a^3-a-1",
    "a^4+1",
    "a^4-10*a^2+1",
    "a^4-34*a^2+9",
    "a^5-a+1",
    "a^6+a^3+1",
    "a^6+108",
    "a^8-40*a^6+352*a^4-960*a^2+576",
]
# Each factor with its exponent, and the printed product.
LISTED = "F = {}\nprint([[[g, e] for (g, e) in F], F])"

Coefficient = Callable[[], str | int]


def whole(random: Random, bits: int) -> str:
    return str(random.randint(-(2**bits), 2**bits))


def polynomial(random: Random, degree: int, coefficient: Coefficient, leading: str | int = "1") -> str:
    return "+".join([f"({leading})*x^{degree}"] + [f"({coefficient()})*x^{i}" for i in range(degree)])


def product(
    random: Random, factor: Callable[[], str], exponents: Sequence[int] = (1, 1, 1, 2, 3), most: int = 4
) -> str:
    return "*".join(f"({factor()})^{random.choice(exponents)}" for _ in range(random.randint(1, most)))


def integer_product(random: Random, degree: int = 12, most: int = 6, bits: Sequence[int] = (1, 1, 3, 10, 70)) -> str:
    def factor() -> str:
        size = random.choice(bits)
        return polynomial(random, random.randint(1, degree), lambda: whole(random, size), random.randint(1, 2**size))

    return f"({random.choice([1, 1, -1, 6, -35])})*" + product(random, factor, most=most)


def factored(ring: str, f: str, one: str = "1", method: str | None = None, normal: str = "g/pollead(g)") -> Case:
    """PARI's factors of f·one are ours, and our product is f."""
    call = f"factor({f}, method: {method})" if method else f"factor({f})"
    canonical = f"vecsort([Str(g = t[1]*u; [liftall({normal}), t[2]]) | t <- L, poldegree(t[1]) > 0])"
    return gp(
        f"use {ring}\n" + LISTED.format(call),
        f"A = {ANSWER}; u = {one}; f = ({f})*u; C = (L -> my(g); {canonical}); "
        "M = factor(f); print(A[2]*u == f && C(A[1]) == C(vector(#M~, i, M[i,])))",
    )


@check
def over_integers(random: Random) -> Case:
    return factored("default", integer_product(random))


@check
def over_rationals(random: Random) -> Case:
    def fraction() -> str:
        return f"{whole(random, 5)}/{random.randint(1, 12)}"

    return factored("Q", product(random, lambda: polynomial(random, random.randint(1, 7), fraction, "2/3")))


@check
def special_forms(random: Random) -> Case:
    n, k = random.randint(2, 90), random.randint(2, 12)
    roots = "".join(
        f"*((x+{random.randint(-3, 3)})^4-{2 * (p + q)}*(x+1)^2+{(p - q) ** 2})" for p, q in [(2, 3), (5, 7)]
    )
    return factored(
        "default",
        random.choice(
            [
                f"x^{n}+({random.choice([-1, 1])})*{random.choice([1, 2, 4, 6])}^{k}",
                f"(x^{n}-1)*(x^{k}+1)*(x^{k + n}-1)/(x-1)",
                f"(x^{n}+1)*(x^2+{k}*x+1)",
                f"((x+1)^{n}-1){roots}",
                f"(x+1)^{n}-x^{n}-1",
                integer_product(random, 3, 3, (1, 2)).replace("x", f"(x^{k})"),
                "*".join(f"({random.randint(1, 3)}*x^2+{whole(random, 6)})" for _ in range(n // 2)),
            ]
        ),
    )


@check
def methods_over_integers(random: Random) -> Case:
    method = random.choice(["zassenhaus", "vanhoeij", "lll", "kronecker", "hausmann"])
    size = {"kronecker": (3, 2, (1, 2)), "hausmann": (3, 2, (1, 2)), "lll": (4, 3, (1, 5))}.get(method, (7, 4))
    return factored("default", integer_product(random, *size), method=method)


def finite_product(random: Random, p: int, degree: int, element: Coefficient | None = None) -> str:
    exponents = [1, 1, 1, 2, 3] + [p, p + 1, 2 * p] * (p < 8)
    element = element or (lambda: random.randrange(p))
    return f"{random.randrange(1, p)}*" + product(
        random, lambda: polynomial(random, random.randint(1, degree), element), exponents
    )


def finite_method(random: Random, size: int) -> str | None:
    return random.choice([None, None, "berlekamp", "cantorzassenhaus"] + ["trial"] * (size < 6))


@check
def over_prime_fields(random: Random) -> Case:
    p = random.choice(PRIMES)
    method = finite_method(random, p)
    return factored(f"GF({p})", finite_product(random, p, 7 if method else 25), f"Mod(1,{p})", method)


@check
def over_finite_fields(random: Random) -> Case:
    p, modulus = random.choice(FINITE_FIELDS)
    degree = int(modulus[2])

    def element() -> str:
        return "+".join(f"{random.randrange(p)}*a^{i}" for i in range(degree))

    f = finite_product(random, p, 5, element)
    return factored(
        f"GF({p})[a]/({modulus})", f, f"Mod(Mod(1,{p}),Mod(1,{p})*({modulus}))", finite_method(random, p**degree)
    )


@check
def over_number_fields(random: Random) -> Case:
    modulus = random.choice(NUMBER_FIELDS)

    def element() -> str:
        return "+".join(
            f"({whole(random, random.choice([1, 6]))})/{random.choice([1, 1, 2])}*a^{i}"
            for i in range(random.randint(1, 4))
        )

    special = [
        modulus.replace("a", "x"),
        modulus.replace("a", "(x+a)"),
        f"x^{random.randint(2, 12)}-1",
        "x^4+1",
        "x^6-2",
    ]

    def factor() -> str:
        return (
            random.choice(special) if random.random() < 0.3 else polynomial(random, random.randint(1, 4), element, "3")
        )

    return factored(
        f"Q[a]/({modulus})",
        product(random, factor, (1, 1, 2), 3),
        f"Mod(1,{modulus})",
        random.choice([None, None, "trager"]),
    )


def ring_and_polynomial(random: Random) -> tuple[str, str, str]:
    if random.random() < 0.5:
        return "Q", "1", integer_product(random, 4, 4, (1, 2, 4))
    p = random.choice(PRIMES)
    return f"GF({p})", f"Mod(1,{p})", finite_product(random, p, 4)


@check
def square_free_parts(random: Random) -> Case:
    ring, one, f = ring_and_polynomial(random)
    call = f"sqfree({f}{random.choice(['', ', method: yun', ', method: musser'])})"
    return gp(
        f"use {ring}\n" + LISTED.format(call),
        f"A = {ANSWER}; u = {one}; L = A[1]; "
        f"print(A[2]*u == ({f})*u && issquarefree(vecprod([t[1] | t <- L])*u) && #Set([t[2] | t <- L]) == #L)",
    )


@check
def tests(random: Random) -> Case:
    ring, one, f = ring_and_polynomial(random)
    f += random.choice(["", "+x^50", "+1"])
    calls = "[isirreducible(f), isirreducible(f, method: criteria), issquarefree(f)]"
    return gp(
        f"use {ring}\nf = {f}\n{calls}",
        f'f = ({f})*{one}; t = polisirreducible(f); print([if(v, "true", "false") | v <- [t, t, issquarefree(f)]])',
        lambda ours, theirs: ours == theirs.replace('"', ""),
    )


@check
def irreducible_by_hand(random: Random) -> Case:
    p = random.choice([2, 3, 5])
    f = polynomial(random, random.randint(2, 8), lambda: random.randint(-9, 9), 1)
    if random.random() < 0.5:
        verdict = f'print(if(polisirreducible(({f})*Mod(1,{p})), "true", "false"))'
        return gp(f"isirreducible({f}, method: trial) mod {p}", verdict)
    # The degrees decide only for an irreducible polynomial, and then nearly always.
    verdict = f'print(if(polisirreducible({f}), "true", error("undecided")))'
    return gp(f"isirreducible({f}, method: degrees)", verdict)


@check
def roots(random: Random) -> Case:
    ring, one, f = ring_and_polynomial(random)
    found = f"nfroots(, {f})" if ring == "Q" else f"lift(polrootsmod(({f})*{one}))"
    return gp(f"use {ring}\nroots({f})", f"print(vecsort(Vec({found})))")


@check
def roots_modulo_composites(random: Random) -> Case:
    m, f = random.randint(2, 3000), integer_product(random, 2, 3, (2, 4))
    return gp(f"roots({f}) mod {m}", f"f = {f}; print([r | r <- [0..{m - 1}], subst(f, x, r) % {m} == 0])")


@check
def multiplicity(random: Random) -> Case:
    ring, one, f = ring_and_polynomial(random)
    point = random.randint(-1, 1)
    return gp(f"use {ring}\nmultiplicity({f}, {point})", f"print(valuation(({f})*{one}, (x-({point}))*{one}))")


@check
def distinct_degrees(random: Random) -> Case:
    p = random.choice(PRIMES)
    f = polynomial(random, random.randint(1, 30), lambda: random.randrange(p))
    listed = 'if(!issquarefree(f), error("repeated")); M = factormodDDF(f); print(vector(#M~, i, [lift(M[i,1]/pollead(M[i,1])), M[i,2]]))'
    return gp(f"use GF({p})\n[[g, d] for (g, d) in ddf({f})]", f"f = ({f})*Mod(1,{p}); {listed}")


@check
def berlekamp_matrix(random: Random) -> Case:
    p, n = random.choice(PRIMES), random.randint(1, 9)
    f = polynomial(random, n, lambda: random.randrange(p))
    return gp(
        f"berlekampmatrix({f}) mod {p}",
        f"print([Vecrev(liftall(Mod(x, ({f})*Mod(1,{p}))^({p}*i)), {n}) | i <- [0..{n - 1}]])",
    )


@check
def hensel(random: Random) -> Case:
    p, k = random.choice(PRIMES), random.randint(1, 25)
    f = polynomial(random, random.randint(2, 12), lambda: whole(random, 12), p * random.randrange(9) + 1)
    method = random.choice(["", ", method: linear", ", method: quadratic", ", method: leading"])
    return gp(
        f"f = {f}\nhensel(f, factor(f) mod {p}, {p}, {k}{method})",
        f"f = {f}; L = {ANSWER}; m = {p}^{k}; M = factormod(f, {p}); P = [lift(M[i,1]^M[i,2]) | i <- [1..#M~]]; "
        f"print(Set(L*Mod(1,m)) == Set(if(#P > 1, polhensellift(f, P, {p}, {k}), [f/pollead(f)])*Mod(1,m)) && 2*vecmax(abs(concat([Vec(g) | g <- L]))) <= m)",
    )


@check
def lll(random: Random) -> Case:
    width, bits = random.randint(1, 8), random.choice([2, 8, 80])
    rows = [[random.randint(-(2**bits), 2**bits) for _ in range(width)] for _ in range(random.randint(1, 8))]

    def span(rows: list[list[int]]) -> list[list[flint.fmpz]]:
        return [row for row in flint.fmpz_mat(rows).hnf().tolist() if any(row)] if rows else []

    def is_reduced_basis(text: str, lattice: list[list[flint.fmpz]]) -> bool:
        basis = [[int(entry) for entry in row.split(",")] for row in text[2:-2].split("], [") if row]
        gram = flint.fmpz_mat(basis) * flint.fmpz_mat(basis).transpose()

        def minor(rows: Sequence[int], columns: Sequence[int]) -> flint.fmpz:
            return flint.fmpz_mat([[gram[i, j] for j in columns] for i in rows]).det()

        d = [minor(range(n), range(n)) for n in range(len(basis) + 1)]

        def mu(i: int, j: int) -> flint.fmpz:
            return minor([*range(j), i], range(j + 1))

        sizes = all(2 * abs(mu(i, j)) <= d[j + 1] for i in range(len(basis)) for j in range(i))
        order = all(4 * (d[i + 1] * d[i - 1] + mu(i, i - 1) ** 2) >= 3 * d[i] ** 2 for i in range(1, len(basis)))
        return span(basis) == lattice and len(basis) == len(lattice) and sizes and order

    return python(f"lll({rows})", lambda: span(rows), is_reduced_basis)
