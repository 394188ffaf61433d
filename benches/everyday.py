"""Many small calls, and mid-size ones that no core workload resembles, against PARI/GP."""

from collections.abc import Callable
from random import Random

from jobs import Jobs, Pari, Ruffini, add, workload

WITNESS = 1_000_003


def loop(name: str, summary: str, count: int, terms: Callable[[int], tuple[str, str]]) -> None:
    """Sums a term in k. `terms` gives it in both languages, for a seeded digit."""

    def build(random: Random) -> Jobs:
        ours, theirs = terms(random.randint(1, 6))
        return {
            "ruffini": Ruffini("", f"r = sum({ours} for k in 1..{count})", "r"),
            "PARI/GP": Pari("", f"r = sum(k = 1, {count}, {theirs});", "r"),
        }

    add("everyday", name, summary, build)


def both(text: str, ours: str, theirs: str) -> tuple[str, str]:
    return ours.format(text), theirs.format(text)


loop(
    "small-gcds",
    "100,000 gcds of a cubic and a quadratic, each built in the loop",
    100_000,
    lambda c: both(f"gcd((x - k)*(x^2 + {c}), (x - k)*(x + 5))", "degree({})", "poldegree({})"),
)
loop(
    "small-factors",
    "20,000 quartics factored over Z",
    20_000,
    lambda c: both(f"(x^2 - {c}*x + k + 9)*(x^2 - k)", "len(factor({}))", "#factor({})~"),
)
loop(
    "small-factors-mod-p",
    "30,000 sextics factored modulo 7",
    30_000,
    lambda c: both(f"x^6 + {c}*x^3 + k*x + k^3", "len(factor({}) in GF(7))", "#factormod({}, 7)~"),
)
loop(
    "word-factors",
    "10,000 integers of 16 digits factored",
    10_000,
    lambda c: both(f"{c}*10^15 + k", "len(factor({}))", "omega({})"),
)
loop(
    "word-primes",
    "A million integers of 18 digits tested",
    1_000_000,
    lambda c: both(f"isprime({c}*10^17 + k)", "if {} {{ 1 }} else {{ 0 }}", "{}"),
)


def single(ours: tuple[str, str, str], theirs: tuple[str, str, str]) -> Jobs:
    return {"ruffini": Ruffini(*ours), "PARI/GP": Pari(*theirs)}


@workload("everyday")
def recursion(_: Random) -> Jobs:
    """A binomial coefficient by Pascal's rule, in 1.4 million calls"""
    ours = "c(n, k) = if k == 0 or k == n { 1 } else { c(n - 1, k - 1) + c(n - 1, k) }"
    theirs = "c(n, k) = if(k == 0 || k == n, 1, c(n - 1, k - 1) + c(n - 1, k));"
    return single((ours, "r = c(22, 11)", "r"), (theirs, "r = c(22, 11);", "r"))


@workload("everyday")
def indexing(_: Random) -> Jobs:
    """A sieve up to 500,000, written with a list and loops"""
    ours = "for p in 2..n { if L[p] == 1 { for m in 2..(n div p) { L[m*p] = 0 } } }"
    theirs = "for(p = 2, n, if(L[p] == 1, for(m = 2, n \\ p, L[m*p] = 0)));"
    return single(
        ("n = 500000\nL = [1 for k in 1..n]", ours, "sum(L)"), ("n = 500000; L = vector(n, k, 1);", theirs, "vecsum(L)")
    )


@workload("everyday")
def general_discriminant(_: Random) -> Jobs:
    """The discriminant of the general polynomial of degree 7"""
    setup = "f = " + " + ".join(f"c{k}*x^{k}" for k in range(8))
    at = [f"c{k}" for k in range(8)]
    ours = f"subs(r, {', '.join(f'{name} = {k * k + 1}' for k, name in enumerate(at))})"
    theirs = f"substvec(r, [{', '.join(at)}], {[k * k + 1 for k in range(8)]})"
    return single((setup, "r = discriminant(f, x)", ours), (setup + ";", "r = poldisc(f, x);", theirs))


@workload("everyday")
def harmonic_sum(random: Random) -> Jobs:
    """A sum of 50,000 fractions"""
    term = f"1/(2*k + {random.randrange(9)})"
    return single(
        ("", f"r = sum({term} for k in 1..50000)", f"den(r) % {WITNESS}"),
        ("", f"r = sum(k = 1, 50000, {term});", f"denominator(r) % {WITNESS}"),
    )
