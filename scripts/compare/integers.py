"""Integers, numerals, residues and congruences, against PARI/GP and plain searches."""

import itertools
import math
import re
from collections.abc import Iterable
from random import Random

import flint
import sympy

from harness import ANSWER, Case, check, gp, python

LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
PRODUCTS = ["school", "karatsuba", "differences", "modular", "ntt", "schonhage", "negacyclic"]


def natural(random: Random, most: int = 200) -> int:
    """Sizes cluster at the edges of machine words, where the paths change."""
    bits = min(most, random.choice([2, 4, 8, 16, 31, 32, 33, 62, 63, 64, 65, 128, most]))
    return random.choice([random.getrandbits(bits), random.getrandbits(bits), 2**bits - random.randrange(2)])


def signed(random: Random, most: int = 200) -> int:
    return natural(random, most) * random.choice([1, 1, -1])


def prime(random: Random, bits: int) -> int:
    n = random.getrandbits(bits) + 2
    while not flint.fmpz(n).is_probable_prime():
        n += 1
    return n


def smooth(random: Random, bits: int = 12) -> int:
    return math.prod(
        prime(random, random.randint(1, bits)) ** random.choice([1, 1, 2, 3]) for _ in range(random.randint(1, 3))
    )


def method(random: Random, *names: str) -> str:
    name = random.choice([None, *names])
    return f", method: {name}" if name else ""


def polynomial(random: Random, degree: int, bound: int, variable: str = "x") -> str:
    return (
        "("
        + " + ".join(
            [f"{variable}^{degree}"] + [f"({random.randint(-bound, bound)})*{variable}^{k}" for k in range(degree)]
        )
        + ")"
    )


def numeral(n: int, base: int, width: int = 1) -> str:
    text = ""
    while n or len(text) < width:
        n, text = n // base, LETTERS[n % base] + text
    return text


def lines(solutions: Iterable[str]) -> str:
    return "\n".join(solutions) or "no solution"


@check
def gcds(random: Random) -> Case:
    common = natural(random, 40)
    a, b, c = (signed(random) * random.choice([1, common]) for _ in range(3))
    how = method(random, "euclid")
    source = f"[gcd({a}, {b}{how}), lcm({a}, {b}{how}), gcd([{a}, {b}, {c}]), lcm({a}, {b}, {c}{how})]"
    return gp(source, f"print([gcd({a}, {b}), abs(lcm({a}, {b})), gcd([{a}, {b}, {c}]), abs(lcm([{a}, {b}, {c}]))])")


@check
def xgcd(random: Random) -> Case:
    a, b = signed(random), signed(random)
    return gp(
        f"xgcd({a}, {b}{method(random, 'euclid')})", f'[u, v, d] = gcdext({a}, {b}); print("(", d, ",", u, ",", v, ")")'
    )


@check
def arithmetic(random: Random) -> Case:
    a, b, base = signed(random, 400), signed(random) or 1, random.choice([2, 3, 8, 10, 16, 36, 100, 2**32 - 1])
    calls = [
        f"add({a}, {b}, base: {base}{method(random, 'school', 'complement')})",
        f"subtract({a}, {b}, base: {base}{random.choice([', diminished: true', ', method: school', ', method: complement'])})",
        f"multiply({a}, {b}, base: {base}{method(random, *PRODUCTS)})",
        f"divmod({a}, {b}, base: {base}{method(random, 'school')})",
    ]
    return python(f"[{', '.join(calls)}]", lambda: [a + b, a - b, a * b, ((a - a % abs(b)) // b, a % abs(b))])


@check
def numerals(random: Random) -> Case:
    n, base, large = signed(random), random.randint(2, 36), natural(random, 70) + 2
    how, text = method(random, "division", "grouping"), "-" * (n < 0) + numeral(abs(n), base)
    source = f'print(base({n}, {base}{how}), frombase("{text.lower()}", {base}{how}), digits({n}, {large}))'
    return gp(source, f'print("{text}", {n}, if({n}, digits({n}, {large}), [0]))')


@check
def complements(random: Random) -> Case:
    n, base, less = signed(random, 70), random.randint(2, 16), random.randrange(2)
    width = next(w for w in itertools.count(1) if less - base ** (w - 1) <= n < base ** (w - 1))
    text, flag = (
        numeral(n if n >= 0 else n + base**width - less, base, width),
        f"diminished: {'true' if less else 'false'}",
    )
    source = f'print(complement({n}, {base}, {flag}{method(random, "school", "complement")}), fromcomplement("{text}", {base}, {flag}))'
    return python(source, lambda: f"{text} {n}")


@check
def factor(random: Random) -> Case:
    n = random.choice(
        [signed(random, 110), smooth(random, 28), prime(random, random.randint(20, 55)) * prime(random, 55)]
    )
    return gp(f"[[p, e] for (p, e) in factor({n})]", f"f = factor(abs({n})); 1/({n}); print(vector(#f~, i, f[i,]))")


@check
def multiplicative(random: Random) -> Case:
    n, how = smooth(random, 6), method(random, "trial", "rho", "fermat")
    n, k = n if how else random.choice([n, natural(random, 70) + 1]), random.randrange(4)
    source = f"[phi({n}{how}), sigma({n}{how}), sigma({n}, {k}), moebius({n}{how}), divisors({n}{how})]"
    return gp(source, f"print([eulerphi({n}), sigma({n}), sigma({n}, {k}), moebius({n}), divisors({n})])")


@check
def primality(random: Random) -> Case:
    p = prime(random, random.randint(2, 90))
    n = random.choice([natural(random), p, p * (2 * p - 1), p * p])
    source = f"[isprime({n}{method(random, 'millerrabin')}), nextprime({n}), prevprime({n} + 3), primes({n}, {n} + 90)]"
    return gp(
        source,
        f"print([if(ispseudoprime({n}), true, false), nextprime({n} + 1), precprime({n} + 2), primes([{n}, {n} + 90])])",
    )


@check
def sequences(random: Random) -> Case:
    n, k, i, index = signed(random, 70), random.randint(0, 40), random.randint(-300, 300), natural(random, 22) + 1
    r = f"{signed(random)}/{natural(random) + 1}"
    source = f"[binomial({n}, {k}), fib({i}), isqrt({abs(n)}), prime({index}), contfrac({r}), contfrac({k}/7 - sqrt({k}^2 + 2), 12)]"
    return gp(
        source,
        f"default(realprecision, 200); print([binomial({n}, {k}), fibonacci({i}), sqrtint({abs(n)}), prime({index}), contfrac({r}), "
        f"contfrac({k}/7 - sqrt({k}^2 + 2))[1..12]])",
    )


@check
def chosen_products(random: Random) -> Case:
    a, b, bits = signed(random, 60), signed(random, 60), random.randint(1, 70)
    primes = random.sample([193, 257, 449, 577, 641, 769], random.randint(2, 4))
    roots = [pow(int(sympy.primitive_root(p)), (p - 1) // 64 * random.randrange(1, 64, 2), p) for p in primes]
    calls = [
        f"multiply({a}, {b}, moduli: {[2**64, 3**40, *primes]})",
        f"multiply({a}, {b}, moduli: {primes}, root: {roots})",
        f"multiply({a}, {b}, method: negacyclic) mod {2**bits + 1}",
    ]
    return python(f"[{', '.join(calls)}]", lambda: [a * b, a * b, a * b % (2**bits + 1)])


@check
def powers(random: Random) -> Case:
    a, e = signed(random), signed(random)
    how = method(random, "squaring", "lefttoright", "euler", "crt")
    m = smooth(random) if "euler" in how or "crt" in how else natural(random) + 2
    return gp(f"powmod({a}, {e}, {m}{how})", f"print(lift(Mod({a}, {m})^({e})))")


@check
def inverse(random: Random) -> Case:
    a, m = signed(random), natural(random) + 2
    return gp(f"inverse({a}, {m}{method(random, 'euclid')})", f"print(lift(1/Mod({a}, {m})))")


@check
def symbols(random: Random) -> Case:
    a, m = signed(random), natural(random) + 1
    return gp(
        f"[jacobi({a}, {m | 1}), symmetric({a}, {m})]", f"print([kronecker({a}, {m | 1}), centerlift(Mod({a}, {m}))])"
    )


@check
def ratrecon(random: Random) -> Case:
    m = natural(random) + 3
    a, bound = random.randrange(m), math.isqrt((m - 1) // 2)
    return gp(
        f"ratrecon({a}, {m})",
        f"r = bestappr(Mod({a}, {m}), {bound}); 1/(abs(numerator(r)) <= {bound}); Mod(r, {m}); print(r)",
    )


@check
def orders(random: Random) -> Case:
    m, a = random.choice([smooth(random, 20), prime(random, 70)]), natural(random)
    return gp(f"order({a}, {m})", f"print(znorder(Mod({a}, {m})))")


@check
def primitiveroot(random: Random) -> Case:
    m = random.choice([random.randint(2, 300), prime(random, 40) ** random.randint(1, 2) * random.randint(1, 2)])
    return gp(
        f"primitiveroot({m})",
        f"m = {m}; 1/(#znstar(m)[2] < 2); g = 1; while(gcd(g, m) > 1 || znorder(Mod(g, m)) < eulerphi(m), g++); print(g)",
    )


@check
def small_dlog(random: Random) -> Case:
    m = random.randint(1, 2000)
    g = random.randrange(m)
    h = random.choice([random.randrange(m), pow(g, random.randrange(m), m)])
    return python(f"dlog({g}, {h}, {m})", lambda: [pow(g, x, m) for x in range(m + 1)].index(h))


@check
def dlog(random: Random) -> Case | None:
    m = random.choice([prime(random, 36), prime(random, 62), prime(random, 20) ** 3 * prime(random, 24)])
    g, x = random.randrange(1, m), natural(random)
    return (
        gp(f"dlog({g}, {pow(g, x, m)}, {m})", f"print({x} % znorder(Mod({g}, {m})))") if math.gcd(g, m) == 1 else None
    )


@check
def sqrtmod(random: Random) -> Case | None:
    m = random.choice([smooth(random, 40), prime(random, 200), 2 ** random.randint(1, 90)])
    a = random.randrange(m) ** random.choice([1, 2, 2]) % m
    if math.gcd(a, m) > 1000:
        return None
    return python(f"sqrtmod({a}, {m})", lambda: sorted(sympy.sqrt_mod(a, m, all_roots=True)))


@check
def crt(random: Random) -> Case:
    how = method(random, "substitution", "gauss", "garner", "garnertable")
    count, x = random.randint(1, 5), natural(random)
    moduli = list({prime(random, 30) if "g" in how else natural(random, 70) + 1 for _ in range(count)})
    residues = [x + m * signed(random, 8) + (random.random() < 0.1) for m in moduli]
    pairs = ", ".join(f"Mod({r}, {m})" for r, m in zip(residues, moduli, strict=True))
    return gp(f"crt({residues}, {moduli}{how})", f'c = chinese([{pairs}]); print("(", lift(c), ",", c.mod, ")")')


@check
def linear_congruences(random: Random) -> Case:
    x = random.randrange(1000)
    drawn = [(random.randint(1, 40), random.randint(1, 24)) for _ in range(random.randint(1, 3))]
    system = [(a, a * x + (random.random() < 0.2), m) for a, m in drawn]

    def search() -> str:
        period = math.lcm(*(m for _, _, m in system))
        found = [x for x in range(2 * period) if all((a * x - b) % m == 0 for a, b, m in system)]
        return lines(f"x = {first} (mod {found[1] - first})" for first in found[:1])

    return python(
        f"solve({', '.join(f'{a}x = {b} mod {m}' for a, b, m in system)}{method(random, 'substitution')})", search
    )


@check
def polynomial_congruences(random: Random) -> Case:
    system = [
        (polynomial(random, random.randint(2, 5), 6), random.randint(1, 300 // count**3))
        for count in [random.randint(1, 2)]
        for _ in range(count)
    ]
    period, test = math.lcm(*(m for _, m in system)), " && ".join(f"{f} % {m} == 0" for f, m in system)
    script = f's = [x | x <- [0..{period - 1}], {test}]; if(#s, for(i = 1, #s, print("x = ", s[i], " (mod {period})")), print("no solution"))'
    return gp(f"solve({', '.join(f'{f} = 0 mod {m}' for f, m in system)})", script)


def points(answer: str, modulus: int) -> set[tuple[int, ...]]:
    """The members of an answer in x and y, modulo a multiple of its own modulus."""
    found = set()
    for line in answer.splitlines() if answer != "no solution" else []:
        parts = re.fullmatch(r"x = (.*), y = (.*) \(mod (\d+)\)", line)
        assert parts, f"not a solution in x and y: {line}"
        x, y, period = parts.groups()
        for k1, k2 in itertools.product(range(int(period)), repeat=2):
            found.add(tuple(eval(side, {"k": k1, "k1": k1, "k2": k2}) % int(period) for side in (x, y)))
    return {
        p
        for p in itertools.product(range(modulus), repeat=2)
        if found and (p[0] % int(period), p[1] % int(period)) in found
    }


@check
def two_unknowns(random: Random) -> Case:
    modulus, power = random.randint(2, 12), random.choice([1, 1, 2])
    system = [
        [random.randint(1, 20) for _ in "abc"] + [random.choice([modulus, modulus, 2])]
        for _ in range(random.randint(1, 2))
    ]
    how = method(random, "euclid") if power == 1 else ""
    source = f"solve({', '.join(f'{a}x^{power} + {b}y = {c} mod {m}' for a, b, c, m in system)}{how})"
    square = itertools.product(range(2 * modulus), repeat=2)

    def search() -> set[tuple[int, int]]:
        return {(x, y) for x, y in square if all((a * x**power + b * y - c) % m == 0 for a, b, c, m in system)}

    return python(source, search, lambda ours, theirs: points(ours, 2 * modulus) == theirs)


@check
def diophantine(random: Random) -> Case:
    count = random.randint(2, 4)
    rows = [
        [random.randint(1, 60) * random.choice([1, -1]) for _ in range(count)]
        for _ in range(random.randint(1, count - 1))
    ]
    values, names = [random.randint(-99, 99) for _ in rows], ["w", "x", "y", "z"][:count]
    equations = [
        " + ".join(f"({a})*{name}" for a, name in zip(row, names, strict=True)) + f" = {b}"
        for row, b in zip(rows, values, strict=False)
    ]
    how = method(random, "euclid", "congruence" if len(rows) == 1 else "euclid")
    source = f"s = solve({', '.join(equations)}{how}) in Z\n"
    source += "if s == solve(x = 0, x = 1) { print([]) } else { print([c for c in s[1]]) }"
    matrix = ";".join(",".join(map(str, row)) for row in rows)
    script = (
        f"my(M = Mat([{matrix}]), B = {values}~, S = {ANSWER}~, T = matsolvemod(M, 0, B, 1), V = variables(S)); "
        "print(if(#S == 0, T == 0, M*S == B && mathnf(simplify(Mat(vector(#V, i, deriv(S, V[i]))))) == mathnf(matkerint(M))))"
    )
    return gp(source, script)


@check
def polynomial_residues(random: Random) -> Case:
    p, e = random.choice([2, 3, 7, 101, 2**61 - 1, 2**89 - 1]), signed(random, 70)
    f, m = polynomial(random, random.randint(1, 9), 50), polynomial(random, random.randint(1, 7), 50)
    how = method(random, "squaring", "lefttoright", "euler", "crt")
    source = f"lift(powmod({f}, {e}, {m}{how}) mod {p})"
    return gp(source, f"print(liftall(Mod(1, {p})*liftall(Mod(Mod(1, {p})*{f}, Mod(1, {p})*{m})^({e}))))")


@check
def polynomial_crt(random: Random) -> Case:
    p, count = random.choice([0, 2, 5, 101]), random.randint(1, 3)
    residues, moduli = ([polynomial(random, random.randint(1, 4), 5) for _ in range(count)] for _ in "rm")
    call = f"crt([{', '.join(residues)}], [{', '.join(moduli)}]{method(random, 'substitution')})"
    one = f"Mod(1, {p})" if p else "1"
    pairs = ", ".join(f"Mod({one}*{r}, {one}*{m})" for r, m in zip(residues, moduli, strict=True))
    source = f"[lift(part) for part in ({call} mod {p})]" if p else f"[part for part in {call}]"
    # With equal moduli, gp 2.15 overlooks a contradiction.
    confirm = f'foreach([{pairs}], r, if(Mod(lift(c), r.mod) != r, error("no solution")))'
    return gp(source, f"c = chinese([{pairs}]); {confirm}; print(liftall([lift(c), c.mod/pollead(c.mod)]))")


@check
def finite_fields(random: Random) -> Case:
    p, n = random.choice([(2, 8), (2, 33), (3, 7), (7, 12), (101, 4), (65537, 2)])
    f, x = polynomial(random, n - 1, p, "a"), natural(random)
    modulus = str(flint.fq_default_ctx(p, n).modulus()).replace("x", "a")
    source = f"[order({f}), dlog({f}, {f}^{x})] in GF({p})[a]/({modulus})"
    return gp(source, f"o = fforder(subst({f}, a, ffgen(Mod(1, {p})*({modulus})))); print([o, {x} % o])")
