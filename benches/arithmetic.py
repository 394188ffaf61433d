"""Counting primes and partitions, Bernoulli numbers, and Pell's equation."""

from random import Random

import flint

from jobs import Flint, Jobs, Pari, Ruffini, workload

WITNESS = 1_000_003


@workload("wider")
def primepi(random: Random) -> Jobs:
    """The number of primes below about 10^10"""
    statement = f"r = primepi({random.randrange(105 * 10**8, 110 * 10**8)});"
    return {"ruffini": Ruffini("", statement, "r"), "PARI/GP": Pari("", statement, "r")}


@workload("wider")
def pell(random: Random) -> Jobs:
    """Pell's equation for 50 primes near 5·10^10"""
    primes: list[int] = []
    while len(primes) < 50:
        # For these primes the fundamental unit has norm 1.
        candidate = random.randrange(10**10, 10**11) | 3
        primes += [candidate] if flint.fmpz(candidate).is_prime() else []
    return {
        "ruffini": Ruffini(f"D = {primes}", f"r = sum(pell(d)[2] % {WITNESS} for d in D);", "r"),
        "PARI/GP": Pari(f"D = {primes};", f"r = vecsum([imag(quadunit(4*d)) % {WITNESS} | d <- D]);", "r"),
    }


@workload("wider")
def partitions(random: Random) -> Jobs:
    """The number of partitions of about 10^9"""
    n, answer = 10**9 + random.randrange(1000), f"r % {WITNESS}"
    return {
        "ruffini": Ruffini("", f"r = partitions({n});", answer),
        "PARI/GP": Pari("", f"r = numbpart({n});", answer),
        "FLINT": Flint("", f"r = fmpz({n}).partitions_p();", answer),
    }


@workload("wider")
def bernoulli(random: Random) -> Jobs:
    """The Bernoulli number at an index near 50,000"""
    n, answer = 50_000 + 2 * random.randrange(100), f"r % {WITNESS}"
    return {
        "ruffini": Ruffini("", f"r = num(bernoulli({n}));", answer),
        "PARI/GP": Pari("", f"r = numerator(bernfrac({n}));", answer),
        "FLINT": Flint("", f"r = fmpq.bernoulli({n}).p;", answer),
    }
