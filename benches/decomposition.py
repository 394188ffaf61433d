"""Radicals, minimal primes and primary decompositions, against Singular."""

from collections.abc import Callable
from itertools import combinations
from random import Random

from jobs import Jobs, Ruffini, Singular, add
from systems import cyclic, katsura, noon

PRIME = 32003
FUNCTIONS = {"radical": "radical", "components": "minAssGTZ", "primary": "primdecGTZ"}

# The variables and the generators.
System = tuple[list[str], list[str]]


def family(make: Callable[[int, Random], list[object]], size: int) -> System:
    generators = [str(f) for f in make(size, Random(0))]
    return [f"x{index}" for index in range(size + (make is katsura))], generators


def entries(rows: int, columns: int) -> list[str]:
    return [f"x{row}{column}" for row in range(rows) for column in range(columns)]


def adjacent_minors(rows: int, columns: int) -> System:
    corners = [(i, j) for i in range(rows - 1) for j in range(columns - 1)]
    return entries(rows, columns), [f"x{i}{j}*x{i + 1}{j + 1} - x{i}{j + 1}*x{i + 1}{j}" for i, j in corners]


def permanents(rows: int, columns: int) -> System:
    pairs = [(*two, *others) for two in combinations(range(rows), 2) for others in combinations(range(columns), 2)]
    return entries(rows, columns), [f"x{i}{k}*x{j}{m} + x{i}{m}*x{j}{k}" for i, j, k, m in pairs]


def homogeneous_cyclic(size: int) -> System:
    names, generators = family(cyclic, size)
    return [*names, "z"], [*generators[:-1], f"{'*'.join(names)} - z^{size}"]


def contestants(function: str, system: System, prime: int) -> Jobs:
    names, generators = (", ".join(part) for part in system)
    setup = (f"use GF({prime})\n" if prime else "") + f"F = [{generators}]"
    theirs = f'LIB "primdec.lib"; option(redSB); ring R = {prime}, ({names}), dp; ideal F = {generators};'
    count = "size(std(r))" if function == "radical" else "size(r)"
    return {
        "ruffini": Ruffini(setup, f"r = {function}(F, vars: [{names}])", "len(r)"),
        "Singular": Singular(theirs, f"def r = {FUNCTIONS[function]}(F);", count),
    }


SYSTEMS: list[tuple[str, str, str, Callable[[], System], int]] = [
    ("radical", "cyclic-6", "cyclic-6", lambda: family(cyclic, 6), PRIME),
    ("radical", "minors", "the adjacent 2 x 2 minors of a 4 x 4 matrix", lambda: adjacent_minors(4, 4), 0),
    ("radical", "permanents", "the 2 x 2 permanents of a 4 x 4 matrix", lambda: permanents(4, 4), 0),
    ("components", "cyclic-6", "cyclic-6", lambda: family(cyclic, 6), 0),
    ("components", "minors", "the adjacent 2 x 2 minors of a 4 x 4 matrix", lambda: adjacent_minors(4, 4), 0),
    ("components", "noon-4", "noon-4", lambda: family(noon, 4), 0),
    ("primary", "cyclic-5", "homogeneous cyclic-5", lambda: homogeneous_cyclic(5), 0),
    ("primary", "katsura-7", "katsura-7", lambda: family(katsura, 7), PRIME),
    ("primary", "permanents", "the 2 x 2 permanents of a 3 x 3 matrix", lambda: permanents(3, 3), 0),
]

for function, name, title, make, prime in SYSTEMS:

    def build(_: Random, function: str = function, make: Callable[[], System] = make, prime: int = prime) -> Jobs:
        return contestants(function, make(), prime)

    add("ideals", f"{function}-{name}", f"`{function}` of {title} {f'modulo {prime}' if prime else 'over Q'}", build)
