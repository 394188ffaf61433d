"""Cofactors and Hilbert series, against Singular's `lift` and `hilb`."""

from collections.abc import Callable
from random import Random

from jobs import Jobs, Ruffini, Singular, add
from systems import System, cyclic, katsura

PRIME = 32003

Family = Callable[[int, Random], System]


def setups(system: System, prime: int, extra: str = "") -> tuple[str, str]:
    names, listed = ",".join(system[0].context().names()), ", ".join(str(f) for f in system)
    ours = (f"use GF({prime})\n" if prime else "") + f"V = [{names}{extra}]\nF = [{listed}]\n"
    return ours, f"option(redSB); ring R = {prime}, ({names}{extra}), dp; ideal F = {listed};\n"


def lift(system: System, prime: int) -> Jobs:
    """The member is that of the reduced basis with the largest leading monomial."""
    ours, theirs = setups(system, prime)
    return {
        "ruffini": Ruffini(
            ours + "f = groebner(F, vars: V)[1]",
            "r = cofactors(f, F, vars: V)",
            "len(terms(sum([r[k]*F[k] for k in 1..len(F)])))",
        ),
        "Singular": Singular(
            theirs + "ideal G = std(F); poly f = G[size(G)]",
            "matrix r = lift(F, f)",
            "size((matrix(F) * r)[1, 1])",
        ),
    }


def hilbert(system: System, prime: int) -> Jobs:
    """Of the homogenized generators. The answer is the degree."""
    ours, theirs = setups(system, prime, ",h")
    return {
        "ruffini": Ruffini(
            ours + "F = map(homogenize, F)", "r = hilbertseries(F, vars: V)", "abs(subs(num(r), t = 1)) in Q"
        ),
        "Singular": Singular(
            theirs + "option(noredSB); F = homog(F, h)", "ideal G = std(F); intvec r = hilb(G, 1)", "mult(G)"
        ),
    }


for task, family, size, prime in [
    (lift, katsura, 7, PRIME),
    (lift, cyclic, 6, PRIME),
    (lift, katsura, 6, 0),
    (hilbert, cyclic, 7, PRIME),
    (hilbert, katsura, 8, 0),
]:
    name, field = f"{family.__name__}-{size}", f"modulo {prime}" if prime else "over Q"
    what = "The cofactors of the largest member of the basis" if task is lift else "The Hilbert series"

    def build(
        random: Random,
        task: Callable[[System, int], Jobs] = task,
        family: Family = family,
        size: int = size,
        prime: int = prime,
    ) -> Jobs:
        return task(family(size, random), prime)

    add("ideals", f"{task.__name__}-{name}-{'mod-p' if prime else 'q'}", f"{what} of {name} {field}", build)
