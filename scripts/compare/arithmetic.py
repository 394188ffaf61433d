"""Arithmetic functions, continued fractions and quadratic equations in integers, against PARI/GP, FLINT and SymPy."""

import math
import re
from random import Random

import flint
import sympy

from harness import ANSWER, Case, check, gp, python, same_text
from integers import method, natural, prime, signed, smooth


def sized(random: Random, digits: int) -> int:
    return random.randrange(10 ** random.randint(1, digits))


def nonsquare(random: Random, digits: int) -> int:
    n = sized(random, digits) + 2
    return n + (math.isqrt(n) ** 2 == n)


def as_vectors(ours: str, theirs: str) -> bool:
    return same_text(ours.replace("(", "[").replace(")", "]"), theirs)


@check
def valuations(random: Random) -> Case:
    p, base, n = prime(random, random.randint(1, 8)), random.randint(2, 400), sized(random, 3)
    q = f"{signed(random) or 1}*{p}^({random.randint(-70, 70)})"
    source = f"[valuation({q}, {p}), valuation({n}!, {base})]"
    return gp(source, f"print([valuation({q}, {p}), valuation({n}!, {base})])")


@check
def primepi(random: Random) -> Case:
    how = method(random, "sieve", "legendre")
    n = sized(random, 6 if how else 9)
    return gp(f"primepi({n}{how})", f"print(primepi({n}))")


@check
def partitions(random: Random) -> Case:
    how = method(random, "pentagonal")
    n = sized(random, 3 if how else 7)
    return gp(f"partitions({n}{how})", f"print(numbpart({n}))")


@check
def bernoulli(random: Random) -> Case:
    how = method(random, "recurrence")
    n = sized(random, 2 if how else 4)
    return gp(f"bernoulli({n}{how})", f"print(bernfrac({n}))")


@check
def carmichael(random: Random) -> Case:
    n = random.choice([smooth(random), natural(random, 70) + 1]) << random.randrange(5)
    return gp(f"carmichael({n})", f"print(lcm(znstar({n}).cyc))")


@check
def legendre(random: Random) -> Case:
    how = method(random, "reciprocity", "euler", "gauss")
    a, p = signed(random), max(3, prime(random, random.randint(2, 14 if "gauss" in how else 80)))
    return gp(f"legendre({a}, {p}{how})", f"print(kronecker({a}, {p}))")


@check
def residues_and_roots(random: Random) -> Case:
    m = sized(random, 3) + 2
    units = f"[a | a <- [1..{m}], gcd(a, {m}) == 1]"
    roots = f"[a | a <- {units}, znorder(Mod(a, {m})) == eulerphi({m})]"
    return gp(
        f"[quadraticresidues({m}), quadraticresidues({m}, all: true), primitiveroots({m})]",
        f"print([Set([a^2 % {m} | a <- {units}]), Set([a^2 % {m} | a <- [1..{m}]]), {roots}])",
    )


@check
def rootofunity(random: Random) -> Case:
    p = prime(random, random.randint(2, 70))
    n = math.gcd(p - 1, 720720) if random.random() < 0.8 else random.randint(1, 12)
    roots = f"[lift(r) | r <- powers(znprimroot({p})^({p - 1}/{n}), {n}), znorder(r, {n}) == {n}]"
    return gp(f"rootofunity({n}, GF({p}))", f'if({p - 1} % {n}, error("none"), print(vecmin({roots})))')


@check
def period(random: Random) -> Case:
    a, b, base = signed(random, 40), (sized(random, 3) + 1) * random.choice([1, 8, 75, 360]), random.randint(2, 60)
    script = (
        f"q = frac(abs({a}/{b})); k = 0; while(gcd(denominator(q*{base}^k), {base}) > 1, k++); "
        f"m = denominator(q*{base}^k); n = if(m == 1, 0, znorder(Mod({base}, m))); "
        f"digit = (i -> floor(q*{base}^i) % {base}); print([vector(k, i, digit(i)), vector(n, i, digit(k + i))])"
    )
    return gp(f"period({a}/{b}, {base})", script, as_vectors)


@check
def periodic_fractions(random: Random) -> Case:
    p, q, d = random.randint(-50, 50), random.choice([-1, 1]) * random.randint(1, 6), nonsquare(random, 2)

    def expansion() -> tuple[list[int], list[int]]:
        *before, repeat = sympy.continued_fraction_periodic(p, q, d)
        return before, repeat

    return python(f"contfrac(({p} + sqrt({d}))/({q}))", expansion)


@check
def convergents(random: Random) -> Case:
    p, q, d = signed(random, 30), natural(random, 8) + 1, nonsquare(random, 4)
    number = random.choice([f"({p} - sqrt({d}))/{q}", f"{p}/{q} + (2*{d}^3 + 1)^(1/3)"])
    terms = f"contfrac({number})[1..15]"
    script = f"default(realprecision, 600); t = {terms}; M = contfracpnqn(t, 14); v = vector(15, i, M[1, i]/M[2, i]); "
    return gp(f"[convergents({number}, 15), fromcontfrac(contfrac({number}, 15))]", script + "print([v, v[15]])")


@check
def pell(random: Random) -> Case:
    d, sign = nonsquare(random, 8), random.choice([1, 1, -1])
    if sign < 0:
        d = prime(random, d.bit_length())
    script = f'u = quadunit(4*{d}); if(norm(u) != {sign}, u = u^2); if(norm(u) != {sign}, error("none"), print([real(u), imag(u)]))'
    return gp(f"pell({d}, {sign})", script, as_vectors)


@check
def twosquares(random: Random) -> Case:
    how = method(random, "trial", "factors")
    n = math.prod(random.randint(0, 6 if how else 900) ** 2 + random.randint(1, 9) ** 2 for _ in range(4))
    n *= random.choice([1, 1, 3, 9])
    script = f"print(Set([vecsort(abs(v)) | v <- qfbsolve(Qfb(1, 0, 1), {n}, 3)]))"
    return gp(f"twosquares({n}{how})", script, as_vectors)


@check
def foursquares(random: Random) -> Case:
    n = natural(random, 600) << random.choice([0, 0, 1, 2, 7, 40])
    script = f"v = {ANSWER}; print(norml2(v) == {n} && v == vecsort(abs(v)) && #v == 4)"
    return gp(f"[k for k in foursquares({n})]", script)


def form(random: Random, is_definite: bool) -> tuple[int, int, int]:
    """Primitive, with a discriminant that is no square."""
    while True:
        a, b, c = random.randint(1, 30), random.randint(-30, 30), random.randint(-30, 30) * random.choice([1, 1, 4, 9])
        discriminant = b * b - 4 * a * c
        if math.gcd(a, b, c) == 1 and (discriminant < 0) == is_definite and not flint.fmpz(discriminant).is_square():
            return a, b, c


def points(text: str) -> list[list[int]]:
    return [[int(x), int(y)] for x, y in re.findall(r"x = (-?\d+), y = (-?\d+)$", text, re.MULTILINE)]


@check
def ellipses(random: Random) -> Case:
    (a, b, c), (x, y) = form(random, True), (sized(random, 7) * 6, sized(random, 7) * 6 + 6)
    n = a * x * x + b * x * y + c * y * y + random.choice([0, 0, 0, 1])
    units = f"[w | w <- qfbsolve(Qfb(1, {b % 2}, {(b % 2 - b * b + 4 * a * c) // 4}), 1, 3)]"
    # Each solution times each unit t + u·ω, as an automorph.
    turned = f"v*(w[1] + w[2]*{(b % 2 - b) // 2}*[1, 0; 0, 0] + w[2]*[0, {a}; {-c}, {(b % 2 + b) // 2}])"
    script = f"S = [{turned} | v <- qfbsolve(Qfb({a}, {b}, {c}), {n}, 3); w <- {units}]; print(Set(concat(S, -S)))"
    source = f"solve({a}*x^2 + ({b})*x*y + ({c})*y^2 = {n}) in Z"
    return gp(source, script, lambda ours, theirs: same_text(str(points(ours)), theirs))


@check
def hyperbolas(random: Random) -> Case:
    """PARI gives one solution for each orbit up to sign."""
    (a, b, c), (x, y) = form(random, False), (sized(random, 5), sized(random, 5) + 1)
    n = a * x * x + b * x * y + c * y * y + random.choice([0, 0, 0, 1]) or 1

    def same(ours: str, theirs: str) -> bool:
        starts = points(ours)
        return len(starts) == 2 * int(theirs) and all(a * x * x + b * x * y + c * y * y == n for x, y in starts)

    source = f"solve({a}*x^2 + ({b})*x*y + ({c})*y^2 = {n}) in Z"
    return gp(source, f"print(#qfbsolve(Qfb({a}, {b}, {c}), {n}, 3))", same)
