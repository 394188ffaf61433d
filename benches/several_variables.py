"""Polynomials in several variables, against FLINT."""

from collections.abc import Callable, Sequence
from random import Random
from typing import Concatenate, ParamSpec

from jobs import Flint, Jobs, Ruffini, add, workload

WORD_PRIME = 2**60 - 93
TEN = [f"x{index}" for index in range(1, 11)]
# For each operation: what ruffini and FLINT run, and how each sums up its result.
SIZES = ("len(terms(r))", "len(r)")
OPERATIONS = {
    "product": ("f*g", "f*g", *SIZES),
    "quotient": ("f/g", "f/g", *SIZES),
    "power": ("f^n", "f**n", *SIZES),
    "gcd": ("gcd(f, g)", "f.gcd(g)", *SIZES),
    "resultant": ("resultant(f, g, t)", "f.resultant(g, 't')", *SIZES),
    "factor": ("factor(f)", "f.factor()", "len(r)", "len(r[1])"),
}

Sizes = ParamSpec("Sizes")


def jobs(operation: str, variables: Sequence[str], modulus: int = 0, **definitions: str | int) -> Jobs:
    ours, theirs, our_answer, their_answer = OPERATIONS[operation]
    lines = "\n".join(f"{name} = {value}" for name, value in definitions.items())
    ring = (
        f"nmod_mpoly_ctx.get({tuple(variables)}, {modulus}, 'lex')"
        if modulus
        else f"fmpz_mpoly_ctx.get({tuple(variables)}, 'lex')"
    )
    return {
        "ruffini": Ruffini((f"use GF({modulus})\n" if modulus else "") + lines, f"r = {ours}", our_answer),
        "FLINT": Flint(
            f"{', '.join(variables)} = {ring}.gens()\n{lines.replace('^', '**')}", f"r = {theirs}", their_answer
        ),
    }


def random_terms(random: Random, variables: Sequence[str], terms: int, degree: int, bits: int) -> str:
    """With a constant term, and each exponent up to `degree`."""

    def monomial() -> str:
        return "".join(f"*{variable}^{random.randint(0, degree)}" for variable in variables)

    return (
        "(1"
        + "".join(f" {random.choice('+-')} {random.randrange(1, 2**bits)}{monomial()}" for _ in range(terms - 1))
        + ")"
    )


def fateman(random: Random, exponent: int, modulus: int = 0) -> Jobs:
    return jobs("product", "xyzt", modulus, f=f"({random.randint(1, 2)} + x + y + z + t)^{exponent}", g="f + 1")


def pearce(random: Random, exponent: int) -> dict[str, str]:
    f = f"(1 + x + y + {random.randint(2, 4)}*z^2 + 3*t^3 + 5*u^5)^{exponent}"
    return {"f": f, "g": f"(1 + u + t + 2*z^2 + 3*y^3 + 5*x^5)^{exponent}"}


def dense_gcd(random: Random, count: int, exponent: int, modulus: int = 0) -> Jobs:
    def linear() -> str:
        return "(1" + "".join(f" {random.choice('+-')} {random.randint(2, 15)}*{v}" for v in TEN[:count]) + ")"

    parts = {
        "h": f"{linear()}^{exponent} + 3",
        "f": f"h*({linear()}^{exponent} - 1)",
        "g": f"h*({linear()}^{exponent} + 1)",
    }
    return jobs("gcd", TEN[:count], modulus, **parts)


def dense_factors(random: Random, modulus: int = 0) -> Jobs:
    return jobs("factor", "xyzt", modulus, h=f"(1 + x + y + z + t)^15 + {random.choice([2, 6, 10])}", f="h*(h + 1)")


def random_gcd(random: Random, variables: Sequence[str], terms: int, degree: int, bits: int, modulus: int = 0) -> Jobs:
    def draw() -> str:
        return random_terms(random, variables, terms, degree, bits)

    return jobs("gcd", variables, modulus, h=draw(), f=f"h*{draw()}", g=f"h*{draw()}")


def random_factors(
    random: Random, variables: Sequence[str], sizes: list[int], degree: int, bits: int, modulus: int = 0
) -> Jobs:
    return jobs(
        "factor",
        variables,
        modulus,
        f="*".join(random_terms(random, variables, terms, degree, bits) for terms in sizes),
    )


def random_pair(
    operation: str, random: Random, variables: Sequence[str], terms: int, degree: int, bits: int, modulus: int = 0
) -> Jobs:
    return jobs(
        operation, variables, modulus, **{name: random_terms(random, variables, terms, degree, bits) for name in "fg"}
    )


add("core", "mul-dense-4", "f*(f + 1) for f = (1 + x + y + z + t)^25", lambda random: fateman(random, 25))
add(
    "core",
    "mul-sparse-5",
    "Product of two 12th powers of six terms",
    lambda random: jobs("product", "xyztu", modulus=0, **pearce(random, 12)),
)
add("core", "gcd-7", "Dense gcd of degree 6 at degree 12 in 7 variables", lambda random: dense_gcd(random, 7, 6))
add("core", "factor-4", "Two dense factors of degree 15 in 4 variables", dense_factors)


def wider(
    name: str,
    summary: str,
    build: Callable[Concatenate[Random, Sizes], Jobs],
    *sizes: Sizes.args,
    **named: Sizes.kwargs,
) -> None:
    add("wider", name, summary, lambda random: build(random, *sizes, **named))


wider("mul-dense-mod-p", "mul-dense-4 modulo a 60-bit prime", fateman, 25, WORD_PRIME)
wider("mul-dense-long", "mul-dense-4 with the exponent 31, and coefficients over 64 bits", fateman, 31)
wider("gcd-dense-mod-p", "Dense gcd of degree 12 in 4 variables modulo 32003", dense_gcd, 4, 12, 32003)
wider("gcd-sparse-10", "Gcd and cofactors of 500 random terms in 10 variables", random_gcd, TEN, 500, 10, 20)
wider("gcd-sparse-long", "The same with 150 terms and 300-bit coefficients", random_gcd, TEN, 150, 10, 300)
wider("gcd-sparse-mod-p", "The same with 300 terms modulo 32003", random_gcd, TEN, 300, 10, 14, 32003)
wider("gcd-sparse-mod-2", "The same with 150 terms modulo 2", random_gcd, TEN, 150, 10, 8, 2)
wider("factor-dense-mod-p", "factor-4 modulo 32003", dense_factors, 32003)
wider(
    "factor-plane",
    "Three factors of 600 random terms of degree 30 in 2 variables",
    random_factors,
    "xy",
    [600] * 3,
    30,
    30,
)
wider("factor-sparse-10", "Two factors of 100 random terms in 10 variables", random_factors, TEN, [100, 100], 8, 20)
wider("factor-sparse-many", "Five factors of 6 random terms in 10 variables", random_factors, TEN, [6] * 5, 4, 10)
wider(
    "factor-sparse-mod-p",
    "Three factors of 30 random terms in 10 variables modulo 32003",
    random_factors,
    TEN,
    [30] * 3,
    5,
    14,
    32003,
)


@workload("wider")
def mul_sparse_mod_p(random: Random) -> Jobs:
    """mul-sparse-5 modulo a 60-bit prime"""
    return jobs("product", "xyztu", WORD_PRIME, **pearce(random, 12))


@workload("wider")
def mul_sparse_10(random: Random) -> Jobs:
    """Product of 1500 random terms by as many, in 10 variables"""
    return random_pair("product", random, TEN, 1500, 10, 20)


@workload("wider")
def mul_sparse_long(random: Random) -> Jobs:
    """Product of 1500 random terms by as many, in 3 variables, with 500-bit coefficients"""
    return random_pair("product", random, "xyz", 1500, 40, 500)


@workload("wider")
def quotient_dense(_: Random) -> Jobs:
    """f*(f + 1) over f, for f = (1 + x + y + z + t)^20"""
    return jobs("quotient", "xyzt", g="(1 + x + y + z + t)^20", f="g*(g + 1)")


@workload("wider")
def quotient_sparse(random: Random) -> Jobs:
    """A product of two 10th powers of six terms over one of them"""
    parts = pearce(random, 10)
    return jobs("quotient", "xyztu", g=parts["g"], f=f"g*{parts['f']}")


@workload("wider")
def power_linear(_: Random) -> Jobs:
    """(1 + x + y + z + t)^70"""
    return jobs("power", "xyzt", f="1 + x + y + z + t", n=70)


@workload("wider")
def power_random(random: Random) -> Jobs:
    """The 20th power of 12 random terms in 3 variables"""
    return jobs("power", "xyz", f=random_terms(random, "xyz", 12, 4, 8), n=20)


@workload("wider")
def resultant_plane(random: Random) -> Jobs:
    """Resultant of two curves of degree 14 in each variable"""
    return random_pair("resultant", random, "tx", 300, 14, 30)


@workload("wider")
def resultant_implicit(random: Random) -> Jobs:
    """The equation of a rational curve of degree 20"""

    def draw() -> str:
        return "(" + " + ".join(f"{random.randint(1, 99)}*t^{power}" for power in range(21)) + ")"

    return jobs("resultant", "txy", h=draw(), f=f"x*h - {draw()}", g=f"y*h - {draw()}")
