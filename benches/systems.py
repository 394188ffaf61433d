"""Gröbner bases and real solutions, against msolve."""

import re
from collections.abc import Callable
from itertools import combinations_with_replacement
from random import Random

import flint

from jobs import MSOLVE, Jobs, Process, Ruffini, add, workload

PRIME = 2**30 + 3

System = list[flint.fmpz_mpoly]


def unknowns(count: int) -> tuple[flint.fmpz_mpoly, ...]:
    return tuple(flint.fmpz_mpoly_ctx.get(("x", count), "degrevlex").gens())


def cyclic(n: int, _: Random) -> System:
    x, system = unknowns(n), []
    runs = list(x)
    for length in range(1, n):
        system.append(sum(runs))
        runs = [run * x[(start + length) % n] for start, run in enumerate(runs)]
    return system + [runs[0] - 1]


def katsura(n: int, _: Random) -> System:
    x = unknowns(n + 1)
    u = {sign * index: x[index] for index in range(n + 1) for sign in (1, -1)}
    return [sum(u[i] * u.get(m - i, 0) for i in u) - u[m] for m in range(n)] + [sum(u.values()) - 1]


def eco(n: int, _: Random) -> System:
    *x, last = unknowns(n)
    return [(x[k] + sum(a * b for a, b in zip(x, x[k + 1 :], strict=False))) * last - k - 1 for k in range(n - 1)] + [
        sum(x) + 1
    ]


def noon(n: int, _: Random) -> System:
    x = unknowns(n)
    return [10 * each * (sum(other**2 for other in x) - each**2) - 11 * each + 10 for each in x]


def reimer(n: int, _: Random) -> System:
    return [2 * sum((-1) ** index * x**power for index, x in enumerate(unknowns(n))) - 1 for power in range(2, n + 2)]


def quadrics(n: int, random: Random) -> System:
    monomials = [a * b for a, b in combinations_with_replacement([*unknowns(n), 1], 2)]
    return [sum(random.randint(-99, 99) * monomial for monomial in monomials) for _ in range(n)]


def contestants(system: System, prime: int, statement: str, flags: list[str], answer: Callable[[str], str]) -> Jobs:
    names, polynomials = ",".join(system[0].context().names()), [str(f).replace(" ", "") for f in system]
    setup = (f"use GF({prime})\n" if prime else "") + f"F = [{', '.join(polynomials)}]"
    source = f"{names}\n{prime}\n" + ",\n".join(polynomials) + "\n"
    return {
        "ruffini": Ruffini(setup, "r = " + statement.format(names), "len(r)"),
        "msolve": Process(lambda path, _: [MSOLVE, *flags, "-f", path], source, answer),
    }


def basis(system: System, prime: int) -> Jobs:
    # Asked for the leading ideal alone, msolve would not lift a basis over Q. Modulo p that saves only printing.
    def length(output: str) -> str:
        found = re.search(r"length of basis:\s*(\d+)", output)
        assert found, "msolve printed no basis"
        return found[1]

    # Its probabilistic elimination is the faster modulo p, and its exact one over Q.
    flags = ["-l", "44", "-g", "1"] if prime else ["-l", "2", "-g", "2"]
    return contestants(system, prime, "groebner(F, vars: [{}])", flags, length)


for suite, family, size, prime in [
    ("core", cyclic, 8, PRIME),
    ("core", katsura, 10, PRIME),
    ("core", cyclic, 7, 0),
    ("core", katsura, 9, 0),
    ("wider", eco, 12, PRIME),
    ("wider", noon, 8, PRIME),
    ("wider", reimer, 7, PRIME),
    ("wider", quadrics, 11, PRIME),
    ("wider", eco, 11, 0),
    ("wider", noon, 7, 0),
    ("wider", reimer, 6, 0),
    ("wider", quadrics, 7, 0),
    ("large", cyclic, 9, PRIME),
    ("large", katsura, 13, PRIME),
    ("large", eco, 14, PRIME),
    ("large", reimer, 8, PRIME),
    ("large", cyclic, 8, 0),
    ("large", katsura, 10, 0),
    ("large", eco, 12, 0),
]:
    name, field = f"{family.__name__}-{size}", "modulo a 31-bit prime" if prime else "over Q"

    def build(
        random: Random, family: Callable[[int, Random], System] = family, size: int = size, prime: int = prime
    ) -> Jobs:
        return basis(family(size, random), prime)

    add(suite, f"groebner-{name}-{'mod-p' if prime else 'q'}", f"The grevlex basis of {name} {field}", build)


@workload("wider")
def solve_katsura_8(random: Random) -> Jobs:
    """The real solutions of katsura-8"""
    system = katsura(8, random)

    # msolve prints a list of boxes, each a list of intervals.
    def count(output: str) -> str:
        return str("".join(output.split()).count("]],[[") + 1)

    return contestants(system, 0, "solve(F) in R", [], count)
