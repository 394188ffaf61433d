"""Real and complex roots against FLINT's certified ones and PARI/GP."""

import re
from random import Random
from typing import TypeAlias

import flint
import mpmath

from harness import Case, check, gp, python

flint.ctx.prec = mpmath.mp.prec = 1500
TINY = mpmath.mpf(10) ** -300
X = flint.fmpz_poly([0, 1])
DECIMAL = r"(-?)\s*(\d+\.\d*)(?:\*10\^(-?\d+))?(\*I)?"

Number: TypeAlias = mpmath.mpf | mpmath.mpc


def number(text: str, **names: Number) -> Number:
    """The value of a number or a polynomial as ruffini prints it."""
    text = re.sub(r"(?<![\w.])\d+\.?\d*", lambda found: f"mpf('{found[0]}')", text).replace("^", "**")
    return eval(text, {"mpf": mpmath.mpf, "sqrt": mpmath.sqrt, "I": mpmath.mpc(0, 1), **names})


def prints_as(text: str, value: Number, digits: int) -> bool:
    """An exact text is the value, and a decimal one has each part rounded to all the digits."""
    if "." not in text:
        return bool(abs(number(text) - value) < TINY)
    parts = {False: value.real, True: value.imag}
    for sign, body, exponent, unit in re.findall(DECIMAL, text):
        last = mpmath.mpf(10) ** (int(exponent or 0) - len(body.split(".")[1]))
        error = abs(number(f"{sign}{body}*10^{exponent or 0}") - parts.pop(bool(unit)))
        if error > last / 2 + TINY or len(body.replace(".", "").lstrip("0")) != digits:
            return False
    return all(abs(part) < TINY for part in parts.values())


def place(value: Number) -> list[mpmath.mpf]:
    return [mpmath.nint(part / TINY) for part in (value.real, value.imag)]


def is_real(value: Number) -> bool:
    return bool(abs(value.imag) < TINY)


def roots(f: flint.fmpz_poly) -> list[tuple[mpmath.mpc, int]]:
    """Each with its multiplicity, in the order of printing."""
    found = [
        (mpmath.mpc(*(part.mid().str(450, radius=False) for part in (z.real, z.imag))), m) for z, m in f.complex_roots()
    ]
    return sorted(found, key=lambda root: (not is_real(root[0]), place(root[0])))


def dense(random: Random, degree: int, bits: int) -> flint.fmpz_poly:
    return flint.fmpz_poly([random.randint(-(2**bits), 2**bits) for _ in range(degree)] + [random.randint(1, 2**bits)])


def polynomial(random: Random) -> flint.fmpz_poly:
    """Of a kind that is hard to isolate, to round, or to recognise as exact."""

    def small(degree: int) -> flint.fmpz_poly:
        return dense(random, degree, 2)

    kinds = [
        lambda: dense(random, random.randint(1, 14), random.choice([1, 3, 30])),
        lambda: small(random.randint(1, 3))(X**2),
        lambda: small(random.randint(1, 3))((random.choice([1, 2, 4]) * X - random.randint(-5, 5)) ** 2),
        lambda: small(2)(small(2)),
        lambda: X ** random.randint(3, 14) - random.choice([2, -2]) * (random.choice([10, 1000]) * X - 1) ** 2,
        lambda: flint.fmpz_poly.cyclotomic(random.randint(1, 40)),
        lambda: flint.fmpz_poly.swinnerton_dyer(random.randint(1, 3))(small(1)),
        lambda: flint.fmpz_poly.chebyshev_t(random.randint(1, 16)),
        lambda: small(random.randint(1, 5))(X * 10 ** random.randint(1, 12)),
    ]
    f = random.choice(kinds)()
    return f * random.choice(kinds)() ** random.randint(1, 2) if random.random() < 0.3 else f


def written(f: flint.fmpz_poly) -> str:
    return "+".join(f"({c})*x^{power}" for power, c in enumerate(f.coeffs()) if c)


@check
def rounded_roots(random: Random) -> Case:
    f, ring, digits = polynomial(random), random.choice("RC"), random.choice([1, 2, 3, 10, 10, 50])

    def same(ours: str, theirs: list[mpmath.mpc]) -> bool:
        texts = [text for text in ours.strip("[]").split(", ") if text]
        return len(texts) == len(theirs) and all(
            prints_as(text, z, digits) for text, z in zip(texts, theirs, strict=True)
        )

    def wanted() -> list[mpmath.mpc]:
        return [z for z, _ in roots(f) if ring == "C" or is_real(z)]

    return python(f"roots({written(f)}, digits: {digits}) in {ring}", wanted, same)


@check
def factors(random: Random) -> Case:
    f, ring, x = polynomial(random), random.choice("RC"), flint.fmpq(random.randint(1, 999), 1009)

    def same(ours: str, theirs: int) -> bool:
        product, count = ours.splitlines()
        value = number(product, x=number(str(x))) / number(str(f(x)))
        return abs(value - 1) < 1e-40 and int(count) == theirs

    def count() -> int:
        return sum(ring == "C" or z.imag > -TINY for z, _ in roots(f))

    return python(f"F = factor({written(f)}, digits: 60) in {ring}\nF\nlen(F)", count, same)


@check
def measure(random: Random) -> Case:
    f, digits = polynomial(random), random.choice([1, 2, 10, 40])

    def value() -> mpmath.mpf:
        return abs(int(f.coeffs()[-1])) * mpmath.fprod(max(1, abs(z)) ** m for z, m in roots(f))

    return python(
        f"mahler({written(f)}, digits: {digits})", value, lambda ours, theirs: prints_as(ours, theirs, digits)
    )


@check
def irreducible(random: Random) -> Case:
    f = written(dense(random, random.randint(1, 3), 3))
    script = f'f = {f}; print(if(poldegree(f) == 1 || (poldegree(f) == 2 && poldisc(f) < 0), "true", "false"))'
    return gp(f"isirreducible({f}) in R", script)


@check
def sturm_count(random: Random) -> Case:
    f, (a, b) = written(polynomial(random)), sorted(random.randint(-6, 6) for _ in "ab")
    script = f"f = {f}; print(polsturm(f/gcd(f, f'), [{a}/2, {b}/2]) - !subst(f, x, {a}/2))"
    return gp(f"sturm({f}, {a}/2, {b}/2)", script)


@check
def sturm_sequence(random: Random) -> Case:
    f = written(dense(random, random.randint(1, 7), 2))
    return gp(f"sturm({f})", f"f = {f}; g = f'; S = [f]; while(g, S = concat(S, g); [f, g] = [g, -(f % g)]); print(S)")
