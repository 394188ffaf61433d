"""Counting primes and partitions, Bernoulli numbers, Pell's equation, proofs, logarithms and curves."""

from random import Random

import flint

from jobs import Flint, Jobs, Pari, Ruffini, workload

WITNESS = 1_000_003


@workload("numbers")
def primepi(random: Random) -> Jobs:
    """The number of primes below about 10^10"""
    statement = f"r = primepi({random.randrange(105 * 10**8, 110 * 10**8)});"
    return {"ruffini": Ruffini("", statement, "r"), "PARI/GP": Pari("", statement, "r")}


@workload("numbers")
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


@workload("numbers")
def partitions(random: Random) -> Jobs:
    """The number of partitions of about 10^9"""
    n, answer = 10**9 + random.randrange(1000), f"r % {WITNESS}"
    return {
        "ruffini": Ruffini("", f"r = partitions({n});", answer),
        "PARI/GP": Pari("", f"r = numbpart({n});", answer),
        "FLINT": Flint("", f"r = fmpz({n}).partitions_p();", answer),
    }


@workload("numbers")
def bernoulli(random: Random) -> Jobs:
    """The Bernoulli number at an index near 50,000"""
    n, answer = 50_000 + 2 * random.randrange(100), f"r % {WITNESS}"
    return {
        "ruffini": Ruffini("", f"r = num(bernoulli({n}));", answer),
        "PARI/GP": Pari("", f"r = numerator(bernfrac({n}));", answer),
        "FLINT": Flint("", f"r = fmpq.bernoulli({n}).p;", answer),
    }


def prime_from(start: int, is_safe: bool = False) -> int:
    n = flint.fmpz(start)
    while not (n.is_probable_prime() and (not is_safe or (n >> 1).is_probable_prime())):
        n += 1
    return int(n)


@workload("numbers")
def prove_prime(random: Random) -> Jobs:
    """A proof for a prime of 200 digits"""
    setup = f"n = {prime_from(random.randrange(10**199, 10**200))};"
    return {
        "ruffini": Ruffini(setup, "r = isprime(n, proof: true)", "if r { 1 } else { 0 }"),
        "PARI/GP": Pari(setup, "r = isprime(n);", "r"),
    }


@workload("numbers")
def logarithm(random: Random) -> Jobs:
    """A discrete logarithm modulo a safe prime of 80 bits"""
    p = prime_from(random.getrandbits(79) + 2**79, is_safe=True)
    h = pow(9, random.randrange(p), p)
    return {
        "ruffini": Ruffini("", f"r = dlog(9, {h}, {p})", "r"),
        "PARI/GP": Pari("", f"r = znlog({h}, Mod(9, {p}));", "r"),
    }


@workload("numbers")
def curve_sizes(random: Random) -> Jobs:
    """The points of 40 curves over a field of 62 bits"""
    p = prime_from(random.getrandbits(61) + 2**61)
    return {
        "ruffini": Ruffini("", f"r = sum(size(curve(3, b, GF({p}))) for b in 1..40)", "r"),
        "PARI/GP": Pari("", f"r = sum(b = 1, 40, ellcard(ellinit([3, b], {p})));", "r"),
    }
