"""Integers, and dense polynomials in one variable."""

import math
from random import Random

import flint

from jobs import Flint, Jobs, Ntl, Pari, Ruffini, Statement, workload

WORD_PRIME = 2**60 - 93
# Results over Z are compared modulo this.
WITNESS = 1000003
MINIMAL = "a^4 - 34*a^2 + 9"

# Two polynomials over a number field: for each, a row of coordinates for each coefficient.
Pair = list[list[list[int]]]


def random_polynomial(random: Random, degree: int, bits: int) -> flint.fmpz_poly:
    lower = [random.randrange(-(2**bits), 2**bits) for _ in range(degree)]
    return flint.fmpz_poly(lower + [random.randrange(1, 2**bits)])


def for_ntl(operation: str, modulus: int, polynomials: dict[str, flint.fmpz_poly]) -> Ntl:
    kind = "GF2X" if modulus == 2 else f"zz_p::init({modulus}); zz_pX" if modulus else f"zz_p::init({WITNESS}); ZZX"
    at_three = "eval(conv<zz_pX>(r), zz_p(3))"
    factor = "MakeMonic(f); " * (modulus > 2) + "auto v = CanZass(f)"
    statement, answer = {
        "product": ("mul(r, f, g)", at_three),
        "gcd": ("GCD(r, f, g)", at_three),
        "resultant": ("ZZ n = resultant(f, g, 1)", f"n % {WITNESS}"),
        "factor": (factor if modulus else "ZZ c; vec_pair_ZZX_long v; factor(c, v, f)", "v.length()"),
    }[operation]
    lists = (" ".join(str(c % modulus if modulus else c) for c in f.coeffs()) for f in polynomials.values())
    data = " ".join(f"[{items}]" for items in lists)
    return Ntl(f"{kind} f, g, r; input >> {' >> '.join(polynomials)}", statement, answer, data)


def jobs(operation: str, modulus: int = 0, **polynomials: flint.fmpz_poly) -> Jobs:
    """An operation of the table below, over Z or modulo a prime."""
    witness = modulus or WITNESS
    at_three = [f"lift(r(3)) mod {witness}", f"lift(subst(r, x, 3)) % {witness}", f"int(r(3)) % {witness}"]
    pari_gcd = "gcd(f, g); r /= pollead(r)" if modulus else "gcd(f, g)"
    statements, answers = {
        "product": (["f*g"] * 3, at_three),
        "gcd": (["gcd(f, g)", pari_gcd, "f.gcd(g)"], at_three),
        "resultant": (["resultant(f, g)", "polresultant(f, g)", "f.resultant(g)"], [f"r % {witness}"] * 3),
        "factor": (["factor(f)", "factor(f)", "f.factor()"], ["len(r)", "matsize(r)[1]", "len(r[1])"]),
    }[operation]
    ours, pari, theirs = [f"use GF({modulus})"] if modulus else [], [], []
    for name, f in polynomials.items():
        rising = [int(c) % modulus if modulus else int(c) for c in f.coeffs()]
        ours.append(f"{name} = poly({rising[::-1]})")
        pari.append(f"{name} = Polrev({rising})" + (f" * Mod(1, {modulus});" if modulus else ";"))
        theirs.append(f"{name} = nmod_poly({rising}, {modulus})" if modulus else f"{name} = fmpz_poly({rising})")
    kinds: list[type[Statement]] = [Ruffini, Pari, Flint]
    programs = zip(["ruffini", "PARI/GP", "FLINT"], kinds, [ours, pari, theirs], statements, answers, strict=True)
    found: Jobs = {
        name: job("\n".join(setup), f"r = {statement};", answer) for name, job, setup, statement, answer in programs
    }
    return {**found, "NTL": for_ntl(operation, modulus, polynomials)}


@workload("core")
def mul_mod_p(random: Random) -> Jobs:
    """Product, degree 500,000, modulo a 60-bit prime"""
    return jobs("product", WORD_PRIME, **{name: random_polynomial(random, 500_000, 59) for name in "fg"})


@workload("core")
def mul_z(random: Random) -> Jobs:
    """Product, degree 30,000, 1000-bit coefficients"""
    return jobs("product", **{name: random_polynomial(random, 30_000, 1000) for name in "fg"})


@workload("core")
def gcd_mod_p(random: Random) -> Jobs:
    """Gcd of degree 10,000 at degree 50,000, modulo a 60-bit prime"""
    f, g, common = (random_polynomial(random, degree, 59) for degree in (40_000, 39_999, 10_000))
    return jobs("gcd", WORD_PRIME, f=f * common, g=g * common)


@workload("core")
def gcd_z(random: Random) -> Jobs:
    """Gcd of degree 1500 at degree 3000, 1000-bit coefficients"""
    f, g, common = (random_polynomial(random, 1500, 1000) for _ in range(3))
    return jobs("gcd", f=f * common, g=g * common)


@workload("core")
def resultant_z(random: Random) -> Jobs:
    """Resultant, degree 400, 100-bit coefficients"""
    return jobs("resultant", **{name: random_polynomial(random, 400, 100) for name in "fg"})


@workload("core")
def factor_mod_p(random: Random) -> Jobs:
    """Factors, degree 2000, modulo a 60-bit prime"""
    return jobs("factor", WORD_PRIME, f=random_polynomial(random, 2000, 59))


@workload("core")
def factor_mod_2(random: Random) -> Jobs:
    """Factors, degree 10,000, modulo 2"""
    return jobs("factor", 2, f=random_polynomial(random, 9999, 8) + flint.fmpz_poly([0, 1]) ** 10_000)


@workload("core")
def factor_z(random: Random) -> Jobs:
    """Four factors of degree 200 with 64-bit coefficients"""
    return jobs("factor", f=math.prod(random_polynomial(random, 200, 64) for _ in range(4)))


@workload("core")
def factor_swinnerton_dyer(random: Random) -> Jobs:
    """A shifted Swinnerton-Dyer polynomial of degree 256"""
    return jobs("factor", f=flint.fmpz_poly.swinnerton_dyer(8)(flint.fmpz_poly([random.randrange(1, 4), 1])))


def number_field_pair(random: Random, common: tuple[int, int], cofactor: tuple[int, int]) -> Pair:
    """Two monic multiples of a factor over Q[a]/(MINIMAL), as lists of rows. Each size is a degree and bits."""
    ring = flint.fmpz_mpoly_ctx.get(("x", "a"), "lex")
    x, a = ring.gens()

    def monic(degree: int, bits: int) -> flint.fmpz_mpoly:
        return x**degree + ring.from_dict(
            {(i, j): random.randrange(-(2**bits), 2**bits) for i in range(degree) for j in range(4)}
        )

    factor = monic(*common)
    pair = [monic(*cofactor) * factor % (a**4 - 34 * a**2 + 9) for _ in range(2)]
    return [[[int(f[i, j]) for j in reversed(range(4))] for i in reversed(range(f.degrees()[0] + 1))] for f in pair]


def spelt(pair: Pair, constructor: str) -> str:
    lists = (", ".join(f"{constructor}({row}, a)" for row in rows) for rows in pair)
    return "".join(f"{name} = {constructor}([{entries}]);\n" for name, entries in zip("fg", lists, strict=True))


def number_field_gcd(pair: Pair, option: str = "") -> Ruffini:
    return Ruffini(f"use Q[a]/({MINIMAL})\n{spelt(pair, 'poly')}", f"r = gcd(f, g{option})", "degree(r)")


@workload("core")
def gcd_number_field(random: Random) -> Jobs:
    """Gcd of degree 100 at degree 300 over Q[a]/(a^4 - 34a^2 + 9), 1000-bit coefficients"""
    pair = number_field_pair(random, (100, 1000), (200, 300))
    pari = Pari(f'install(nfgcd, "GGGDG");\n{spelt(pair, "Pol")}', f"r = nfgcd(f, g, {MINIMAL});", "poldegree(r)")
    return {"ruffini": number_field_gcd(pair), "PARI/GP": pari}


def beside_euclid(pair: Pair) -> Jobs:
    return {"ruffini": number_field_gcd(pair), "method: euclid": number_field_gcd(pair, ", method: euclid")}


@workload("methods")
def euclid_50(random: Random) -> Jobs:
    """Gcd of degree 25 at degree 50 over Q[a]/(a^4 - 34a^2 + 9), 27-digit coefficients"""
    return beside_euclid(number_field_pair(random, (25, 40), (25, 40)))


@workload("methods")
def euclid_100(random: Random) -> Jobs:
    """Gcd of degree 12 at degree 100 over the same field, 362-digit coefficients"""
    return beside_euclid(number_field_pair(random, (12, 596), (88, 596)))


@workload("core")
def factor_60_digits(random: Random) -> Jobs:
    """A product of two 30-digit primes"""
    primes = (n for n in iter(lambda: random.randrange(4 * 10**29, 10**30), None) if flint.fmpz(n).is_probable_prime())
    setup = f"n = {next(primes) * next(primes)};"
    return {
        "ruffini": Ruffini(setup, "r = factor(n)", "len(r)"),
        "PARI/GP": Pari(setup, "r = factor(n);", "matsize(r)[1]"),
    }
