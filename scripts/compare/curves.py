"""Elliptic curves and the methods for discrete logarithms, against PARI/GP."""

import math
from random import Random

import flint

from harness import Case, check, gp
from integers import method, prime, signed

POINT = '(P -> if(#P < 2, "infinity", Str("(", lift(P[1]), ",", lift(P[2]), ")")))'
# The curves of Kubert's families have points of large finite order, which random ones never do.
TORSION = [[0, -1, 1, 0, 0], [1, -1, 1, -3, 3], [1, 1, 1, -10, -10], [1, -1, 1, -14, 29], [1, 0, 0, -45, 81]]
TORSION += [[1, -1, 1, -122, 1721], [1, 0, 1, -19, 26], [1, 0, 0, -1070, 7812]]


def through_point(random: Random, bits: int) -> tuple[list[int], tuple[int, int]]:
    """Long or short, with a whole point."""
    a1, a2, a3 = (signed(random, bits) for _ in range(3)) if random.random() < 0.5 else (0, 0, 0)
    a4, x, y = (signed(random, bits) for _ in range(3))
    return [a1, a2, a3, a4, y * y + a1 * x * y + a3 * y - x**3 - a2 * x * x - a4 * x], (x, y)


def peer(coefficients: object, field: object, script: str) -> str:
    return f'E = ellinit({coefficients}, {field}); if(#E == 0, error("singular"), {script})'


@check
def sums(random: Random) -> Case:
    p = random.choice([1, prime(random, random.choice([1, 3, 8, 62, 64, 65, 256]))])
    a, point = through_point(random, 8 if p == 1 else 100)
    m, n = (signed(random, 4 if p == 1 else 200) for _ in range(2))
    source = f"({m})*{point} - ({n})*{point} in curve({a}, {'Q' if p == 1 else f'GF({p})'})"
    return gp(source, peer(a, p, f"print({POINT}(ellmul(E, {list(point)}, {m - n})))"))


@check
def invariants(random: Random) -> Case:
    p, (a, _) = random.choice([1, prime(random, 2), prime(random, 70)]), through_point(random, random.choice([2, 40]))
    curve = f"curve({a}, {'Q' if p == 1 else f'GF({p})'})"
    return gp(f"[discriminant({curve}), jinvariant({curve})]", peer(a, p, "print(lift([E.disc, E.j]))"))


@check
def sizes(random: Random) -> Case:
    bits = random.choice([2, 4, 6, 7, 8, 10, 16, 32, 48, 63, 64, 66])
    p, (a, point) = prime(random, bits), through_point(random, 70)
    if random.random() < 0.3:
        x, y = point
        a, point = random.choice([([0, 0, 0, 0, y * y - x**3], point), ([0, 0, 0, x, 0], (0, 0))])
    how = method(random, "mestre") if 49 < p < 2**40 else ""
    source = f"[size(curve({a}, GF({p})){how}), order({point} in curve({a}, GF({p})))]"
    return gp(source, peer(a, p, f"print([ellcard(E), ellorder(E, {list(point)})])"))


@check
def extension_sizes(random: Random) -> Case:
    p, n = random.choice([(2, 3), (2, 6), (2, 9), (2, 32), (3, 4), (3, 5), (3, 15), (5, 3), (11, 2), (65537, 2)])
    modulus = str(flint.fq_default_ctx(p, n).modulus()).replace("x", "a")
    degree = random.choice([1, n, n, n])
    entries = ["+".join(f"{random.randrange(p)}*a^{k}" for k in range(degree)) for _ in range(5)]
    a, field = f"[{', '.join(entries)}]", f"ffgen(Mod(1, {p})*({modulus}))"
    source = f"size(curve({a}, GF({p})[a]/({modulus})))"
    return gp(source, peer(f"subst({a}, a, {field})", field, "print(ellcard(E))"))


@check
def torsion(random: Random) -> Case:
    a, _ = through_point(random, random.choice([2, 2, 3, 30]))
    if random.random() < 0.4:
        a = random.choice(TORSION)
    change = f"({random.randint(1, 6)}/{random.randint(1, 6)})"
    scaled = "[" + ", ".join(f"({c})*{change}^{k}" for c, k in zip(a, [1, 2, 3, 4, 6], strict=True)) + "]"
    return gp(f"len(torsion(curve({scaled})))", peer(scaled, 1, "print(elltors(E)[1])"))


@check
def rational_orders(random: Random) -> Case:
    a, point = through_point(random, 2)
    script = f'o = ellorder(E, {list(point)}); print(if(o, o, "infinity"))'
    return gp(f"order({point}) in curve({a})", peer(a, 1, script))


@check
def point_logarithms(random: Random) -> Case:
    how = method(random, "babygiant", "pohlighellman", "rho")
    p, (a, point) = prime(random, random.choice([4, 10, 20] if how else [10, 36, 42])), through_point(random, 50)
    n, base = signed(random), list(point)
    script = f"print(elllog(E, ellmul(E, {base}, {n}), {base}, ellorder(E, {base})))"
    return gp(f"dlog({point}, ({n})*{point}{how}) in curve({a}, GF({p}))", peer(a, p, script))


@check
def logarithms(random: Random) -> Case | None:
    how = method(random, "babygiant", "pohlighellman", "rho", "indexcalculus")
    m = prime(random, random.choice([3, 8, 16, 26] if how else [45, 56, 64, 72]))
    m = random.choice([m, m, 2 * m * m]) if 2 < m < 1000 else m
    g, x = random.randrange(1, m), signed(random)
    if math.gcd(g, m) > 1:
        return None
    h = pow(g, x, m)
    return gp(f"dlog({g}, {h}, {m}{how})", f"g = Mod({g}, {m}); print(znlog({h}, g, znorder(g)))")
