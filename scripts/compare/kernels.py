"""Long products, divisions, gcds, resultants and finite-field factorizations against FLINT.

Lengths and coefficient sizes are drawn across the points at which the kernels change.
"""

import sys
from collections.abc import Callable
from random import Random
from typing import TypeVar

import flint

from harness import Case, check, python

sys.set_int_max_str_digits(0)

PRIMES = [
    2,
    2,
    3,
    5,
    17,
    257,
    65537,
    998244353,
    2**31 - 1,
    2**50 - 27,
    2**50 - 13 * 2**32 + 1,
    2**51 - 129,
    2**60 - 93,
    2**62 - 57,
    2**63 - 25,
    2**64 - 59,
    2**127 - 1,
    2**255 - 19,
]
COMPOSITES = [4, 6, 15, 2**32, 10**15, 2**50 - 1, 2**62, 2**63 - 1, 10**40]
EXTENSIONS = [(2, 2), (2, 8), (2, 63), (2, 64), (2, 128), (3, 2), (3, 7), (65537, 3), (2**61 - 1, 2), (2**255 - 19, 2)]
BITS = [1, 2, 10, 24, 49, 50, 62, 63, 64, 65, 128, 300, 1000, 2500, 9000]

P = TypeVar("P")


def length(random: Random, most: int) -> int:
    """Spread evenly over the scales, and often next to a power of two."""
    n = int(most ** random.random())
    return max(1, min(most, 2 ** (n.bit_length() - 1) + random.randint(-1, 1))) if random.random() < 0.3 else n


def coefficients(random: Random, count: int, low: int, high: int) -> list[int]:
    """Lowest degree first: random, extreme, mostly zero, or of uneven sizes."""
    draws: list[Callable[[], int]] = [
        lambda: random.randint(low, high),
        lambda: random.randint(low, high),
        lambda: random.choice([low, high, high]),
        lambda: random.randint(low, high) * (random.random() < 0.1),
        lambda: random.randint(low, high) >> random.randrange(high.bit_length()),
    ]
    draw = random.choice(draws)
    return [draw() for _ in range(count)] + [random.randint(1, high)]


def over_integers(random: Random, words: int) -> flint.fmpz_poly:
    bits = random.choice(BITS)
    degree = length(random, max(2, words // (bits // 64 + 2)))
    return flint.fmpz_poly(coefficients(random, degree, 1 - 2**bits, 2**bits - 1))


def over_residues(random: Random, modulus: int, words: int) -> flint.fmpz_mod_poly:
    degree = length(random, words // (modulus.bit_length() // 32 + 1))
    return flint.fmpz_mod_poly_ctx(modulus)(coefficients(random, degree, 0, modulus - 1))


def listed(f: flint.fmpz_poly | flint.fmpz_mod_poly) -> list[int]:
    return [int(c) for c in reversed(f.coeffs())]


def typed(f: flint.fmpz_poly | flint.fmpz_mod_poly) -> str:
    return f"poly({listed(f) or [0]})"


def equals(ring: str, expression: str, expected: str) -> Case:
    """The peer's answer is typed back in, so that no long text has to be read."""
    return python(f"use {ring}\n{expression} == {expected}", lambda: "true")


@check
def product_of_residues(random: Random) -> Case:
    modulus = random.choice(PRIMES + COMPOSITES)
    f, g = (over_residues(random, modulus, 8000) for _ in "fg")
    return equals(f"Z/{modulus}", f"{typed(f)}*{typed(g)}", typed(f * g))


@check
def product_of_integers(random: Random) -> Case:
    f, g = (over_integers(random, 2500) for _ in "fg")
    if random.random() < 0.2:
        return equals("default", f"{typed(f)}^2", typed(f * f))
    return equals("default", f"{typed(f)}*{typed(g)}", typed(f * g))


@check
def division_of_residues(random: Random) -> Case:
    p = random.choice(PRIMES)
    q, g, r = (over_residues(random, p, 3000) for _ in "qgr")
    quotient, remainder = divmod(q * g + r, g)
    return equals(f"GF({p})", f"divmod({typed(q * g + r)}, {typed(g)})", f"({typed(quotient)}, {typed(remainder)})")


@check
def exact_quotient_of_integers(random: Random) -> Case:
    q, g = (over_integers(random, 700) for _ in "qg")
    return equals("default", f"{typed(q * g)}/{typed(g)}", typed(q))


@check
def gcd_of_residues(random: Random) -> Case:
    p = random.choice(PRIMES)
    a, b, h = (over_residues(random, p, 3000) for _ in "abh")
    return equals(f"GF({p})", f"gcd({typed(a * h)}, {typed(b * h)})", typed((a * h).gcd(b * h)))


@check
def bezout_of_residues(random: Random) -> Case | None:
    p = random.choice(PRIMES)
    a, b, h = (over_residues(random, p, most) for most in (2500, 2500, 100))
    f, g = a * h, b * h
    if f.degree() == g.degree():
        return None
    return equals(f"GF({p})", f"xgcd({typed(f)}, {typed(g)})", f"({', '.join(map(typed, f.xgcd(g)))})")


@check
def gcd_of_integers(random: Random) -> Case:
    a, b, h = (over_integers(random, 500) for _ in "abh")
    return equals("default", f"gcd({typed(a * h)}, {typed(b * h)})", typed((a * h).gcd(b * h)))


@check
def resultant_of_residues(random: Random) -> Case:
    p = random.choice(PRIMES)
    f, g = (over_residues(random, p, 3000) for _ in "fg")
    return python(f"use GF({p})\nresultant({typed(f)}, {typed(g)})", lambda: f.resultant(g))


@check
def resultant_of_integers(random: Random) -> Case:
    f, g = (over_integers(random, 100) for _ in "fg")
    return python(f"resultant({typed(f)}, {typed(g)})", lambda: f.resultant(g))


def factors_agree(ring: str, f: P, factors: list[tuple[P, int]], write: Callable[[P], str]) -> Case:
    """Ours are as many as the peer's, and each of those is among them."""
    theirs = ", ".join(f"({write(g)}, {exponent})" for g, exponent in factors)
    source = f"use {ring}\nF = [pair for pair in factor({write(f)})]\n"
    return python(
        source + f"[len(F), sum([1 for pair in [{theirs}] for ours in F if ours == pair])]", lambda: [len(factors)] * 2
    )


@check
def factors_over_prime_fields(random: Random) -> Case:
    p = random.choice(PRIMES)
    most = 2000 if p == 2 else 300
    f = (over_residues(random, p, most) * over_residues(random, p, 12) ** random.choice([1, 2, 3, 5])).monic()
    return factors_agree(f"GF({p})", f, f.factor()[1], typed)


def extension(
    random: Random,
) -> tuple[str, Callable[[int], flint.fq_default_poly], Callable[[flint.fq_default_poly], str]]:
    """The ring as ruffini names it, a maker of monic polynomials, and their writer."""
    p, degree = random.choice(EXTENSIONS)
    field = flint.fq_default_ctx(p, degree)
    ring = flint.fq_default_poly_ctx(field)

    def make(words: int) -> flint.fq_default_poly:
        count = length(random, max(3, words // (degree * p.bit_length() // 32 + 1)))
        return ring([field([random.randrange(p) for _ in range(degree)]) for _ in range(count)] + [1])

    def write(f: flint.fq_default_poly) -> str:
        elements = (f"poly({[int(digit) for digit in reversed(c.to_list())]}, a)" for c in reversed(f.coeffs()))
        return f"poly([{', '.join(elements)}])"

    modulus = " + ".join(f"{int(c)}*a^{i}" for i, c in enumerate(field.modulus().coeffs()))
    return f"GF({p})[a]/({modulus})", make, write


@check
def products_and_gcds_over_extensions(random: Random) -> Case:
    ring, make, write = extension(random)
    a, b, h = make(300), make(300), make(100)
    return equals(ring, f"gcd({write(a)}*{write(h)}, {write(b * h)})", write((a * h).gcd(b * h)))


@check
def factors_over_extensions(random: Random) -> Case:
    ring, make, write = extension(random)
    f = make(60) * make(4) ** random.choice([1, 2, 3])
    return factors_agree(ring, f, f.factor()[1], write)
