"""Division, gcds, resultants, interpolation and sizes against PARI/GP and FLINT."""

from collections.abc import Callable, Sequence
from random import Random

from harness import ANSWER, Case, check, gp, python

PRIMES = [2, 3, 5, 7, 13, 101, 65537, 2**61 - 1, 2**89 - 1]
SEQUENCES = ["euclid", "monic", "pseudo", "primitive", "subresultant"]

Coefficient = Callable[[Random], str | int]


def whole(random: Random, bits: int | None = None) -> int:
    bits = bits or random.choice([1, 1, 3, 8, 70])
    return random.randint(-(2**bits), 2**bits)


def fraction(random: Random) -> str:
    return f"{whole(random)}/{random.randint(1, 12)}"


def parameter(random: Random) -> str:
    return f"{whole(random, 2)}*y^{random.randint(0, 2)} + {whole(random, 2)}*z^{random.randint(0, 1)}"


def polynomial(random: Random, most: int, coefficient: Coefficient = whole, least: int = 0) -> str:
    return "(" + "+".join(f"({coefficient(random)})*x^{i}" for i in range(random.randint(least, most) + 1)) + ")"


def pair(random: Random, most: int, coefficient: Coefficient = whole) -> list[str]:
    """Often with a common factor."""
    common = polynomial(random, random.choice([0, most]), coefficient)
    return [f"{common}*{polynomial(random, most, coefficient)}" for _ in "fg"]


def method(random: Random, names: Sequence[str]) -> str:
    name = random.choice([None, *names])
    return f", method: {name}" if name else ""


def field(random: Random) -> tuple[str, str, Coefficient]:
    """The end of ruffini's line, PARI's 1, and a maker of coefficients."""
    if random.random() < 0.5:
        makers: list[Coefficient] = [whole, fraction]
        return " in Q", "1", random.choice(makers)
    prime = random.choice(PRIMES)
    return f" mod {prime}", f"Mod(1, {prime})", whole


def bare(call: str) -> str:
    """The result of a call, with no ring after it, and with square brackets for PARI to read."""
    return f"lift([item for item in {call}])"


def judged(call: str, test: str) -> Case:
    """PARI evaluates `test` with ruffini's answer as r."""
    return gp(call, f"r = {ANSWER}; print((() -> {test})())")


@check
def division(random: Random) -> Case:
    ring, one, coefficient = field(random)
    f, g = polynomial(random, 14, coefficient), polynomial(random, 6, coefficient)
    divisor = f"(x^7 + {g})" if random.random() < 0.3 else f"(x + {g}*x^2)"
    call = f"divmod(x*{f} + x^30, {divisor}{method(random, ['school'])}){ring}"
    return judged(bare(f"({call})"), f"r*{one} == divrem((x*{f} + x^30)*{one}, {divisor}*{one})~")


@check
def pseudo_division(random: Random) -> Case:
    makers: list[Coefficient] = [whole, parameter]
    coefficient = random.choice(makers)
    f, g = f"(3*x^7 + {polynomial(random, 6, coefficient)})", f"((y - 2)*x^3 + {polynomial(random, 2, coefficient)})"
    return judged(bare(f"pseudodiv({f}, {g}, x)"), f"r == divrem((y - 2)^5*{f}, {g})~")


@check
def ruffini(random: Random) -> Case:
    f, point = polynomial(random, 12, fraction), fraction(random)
    return judged(bare(f"ruffini({f}, {point})"), f"r == divrem({f}, x - ({point}))~")


@check
def integer_gcd(random: Random) -> Case:
    f, g = pair(random, 4)
    call = f"gcd(x*{f}, (x + 1)*{g}{method(random, SEQUENCES + ['bigprime', 'modular', 'early'])})"
    return judged(call, f"abs(r) == abs(gcd(x*{f}, (x + 1)*{g})) && pollead(r) >= 0")


@check
def field_gcd(random: Random) -> Case:
    ring, one, coefficient = field(random)
    f, g = pair(random, 4, coefficient)
    call = f"lift(gcd({f}*(x + 1), x^3*{g}{method(random, SEQUENCES)}){ring})"
    return judged(call, f"d = gcd({f}*(x + 1)*{one}, x^3*{g}*{one}); r*{one} == if(d == 0, 0, d/pollead(d))")


@check
def gcd_with_parameters(random: Random) -> Case:
    f, g = pair(random, 2, parameter)
    call = f"gcd(x*{f}, (x - y)*{g}{method(random, SEQUENCES)})"
    return judged(call, f"d = gcd(x*{f}, (x - y)*{g}); r == d || r == -d")


@check
def lcm(random: Random) -> Case:
    f, g = pair(random, 4)
    return judged(f"lcm(x*{f}, (x + 1)*{g})", f"f = x*{f}; g = (x + 1)*{g}; abs(r*gcd(f, g)) == abs(f*g)")


@check
def bezout(random: Random) -> Case:
    ring, one, coefficient = field(random)
    name = method(random, SEQUENCES)
    f, g = pair(random, 3 if name else 9, coefficient)
    f, g = f"({f}*x + x^20*{int(not name)})", f"({g}*x)"
    test = (
        f"f = {f}*{one}; g = {g}*{one}; r *= {one}; d = gcd(f, g); r[1] == if(d == 0, 0, d/pollead(d))"
        " && r[1] == r[2]*f + r[3]*g && (f*g == 0 || poldegree(r[2]) < max(1, poldegree(g) - poldegree(d)))"
    )
    return judged(bare(f"(xgcd({f}, {g}{name}){ring})"), test)


@check
def resultant(random: Random) -> Case:
    ring, one, coefficient = field(random)
    f, g = (polynomial(random, 11, coefficient) for _ in "fg")
    call = f"resultant({f}, {g}{method(random, ['sylvester', 'euclid'])}){ring}"
    return judged(call, f"f = {f}*{one}; g = {g}*{one}; r*{one} == if(f*g == 0, 0, polresultant(f, g, x))")


@check
def resultant_with_parameters(random: Random) -> Case:
    f, g = (f"(({parameter(random)} + y^3)*x^3 + {polynomial(random, 2, parameter)})" for _ in "fg")
    return judged(f"resultant({f}, {g}, x{method(random, ['sylvester', 'euclid'])})", f"r == polresultant({f}, {g}, x)")


@check
def subresultants(random: Random) -> Case:
    def small(random: Random) -> int:
        return random.choice([0, 0, 1, -1, 2])

    m, n = random.randint(1, 7), random.randint(1, 7)
    f, g = (f"({random.choice([1, -2, 3])}*x^{d} + {polynomial(random, d - 1, small)})" for d in (m, n))
    entry = f"if(i <= {n} - k, polcoef({f}, {m} + i - j), polcoef({g}, i + k - j))"
    minors = f"vector({min(m, n)} + 1, t, my(k = t - 1); matdet(matrix({m + n} - 2*k, {m + n} - 2*k, i, j, {entry})))"
    return judged(f"subresultants({f}, {g}{method(random, ['sylvester', 'euclid'])})", f"r == {minors}")


@check
def discriminant(random: Random) -> Case:
    modulus, degree = random.choice([0, 0, 2, 3, 5, 12, 8, 6, 9, 36, 101]), random.randint(1, 7)
    f = f"{random.randint(1, (modulus or 9) - 1)}*x^{degree} + {polynomial(random, degree - 1)}"
    if not modulus:
        return judged(f"discriminant({f}{method(random, ['sylvester', 'euclid'])})", f"r == poldisc({f})")
    return judged(f"discriminant({f}{method(random, ['sylvester'])}) mod {modulus}", f"r == poldisc({f}) % {modulus}")


@check
def interpolation(random: Random) -> Case:
    ring, one, coefficient = field(random)
    xs = random.sample(range(-9, 10), random.randint(1, 9))
    ys = "[" + ", ".join(str(coefficient(random)) for _ in xs) + "]"
    call = f"lift(interpolate({xs}, {ys}{method(random, ['newton', 'lagrange', 'crt'])}){ring})"

    def answer(text: str) -> str:
        return text.replace(" ", "")

    return gp(
        call,
        f"print(lift(polinterpolate({xs}*{one}, {ys}*{one})))",
        lambda ours, theirs: answer(ours) == answer(theirs),
    )


@check
def product(random: Random) -> Case:
    ring, one, coefficient = random.choice([field(random), (" mod 12", "Mod(1, 12)", whole), ("", "1", parameter)])
    f, g = (f"(x + {polynomial(random, 7, coefficient)}*x^2)" for _ in "fg")
    names = ["school", "karatsuba", "differences", "fft"]
    names += ["modular"] * (coefficient is not parameter) + ["negacyclic"] * ("mod" not in ring)
    call = f"lift(multiply({f}, {g}{method(random, names)}){ring})"
    return judged(call, f"r*{one} == {f}*{g}*{one}")


@check
def transform(random: Random) -> Case:
    prime = random.choice([17, 97, 193, 7681])
    length = random.choice([n for n in range(1, 50) if (prime - 1) % n == 0])
    root = next(w for w in range(1, prime) if [k for k in range(1, length + 1) if pow(w, k, prime) == 1] == [length])
    values = [random.randrange(prime) for _ in range(length)]
    sums = [sum(v * pow(root, j * k, prime) for j, v in enumerate(values)) % prime for k in range(length)]
    name = method(random, ["fft", "school"])
    return python(f"[fft({values}, {root}{name}), ifft({sums}, {root}{name})] mod {prime}", lambda: [sums, values])


@check
def parts(random: Random) -> Case:
    f = f"({polynomial(random, 8, fraction)} + x^9/{random.choice([-3, 1, 5])})"
    calls = f"[coeffs({f}), degree({f}), lc({f}), content({f}), primitive({f}), diff({f}), height({f}), length({f}), monic({f})]"
    sizes = "vecmax(abs(Vec(f))), vecsum(abs(Vec(f)))"
    return judged(calls, f"f = {f}; r == [Vec(f), 9, pollead(f), content(f), f/content(f), f', {sizes}, f/pollead(f)]")


@check
def cyclotomic(random: Random) -> Case:
    n = random.randint(1, 3000)
    return judged(f"cyclotomic({n})", f"r == polcyclo({n})")


@check
def partial_fractions(random: Random) -> Case:
    f = polynomial(random, 6)
    g = "*".join(
        f"(x^3*{random.randint(0, 1)} + {polynomial(random, 1, lambda r: r.randint(1, 4), 1)})^{random.randint(1, 3)}"
        for _ in range(3)
    )
    return judged(f"apart({f}/({g}){method(random, ['coefficients', 'inverses'])})", f"r == {f}/({g})")


@check
def sizes(random: Random) -> Case:
    f = f"({polynomial(random, 8, lambda r: whole(r, 6))}*x + 3 + x^10)"
    calls = ", ".join(f"{name}({f}, digits: 20)" for name in ("norm2", "bombieri", "mahler", "factorbound"))
    norm, weighted = "sqrt(norml2(Vec(f)))", "sqrt(sum(i = 0, 10, polcoef(f, i)^2/binomial(10, i)))"
    values = f"[{norm}, {weighted}, vecprod([max(1, abs(z)) | z <- polroots(f)]), 10*{norm}]"
    return judged(f"[{calls}]", f"f = {f}; v = {values}; vecmax(vector(4, i, abs(r[i]/v[i] - 1))) < 6e-20")


@check
def stability(random: Random) -> Case:
    f = polynomial(random, 6, lambda r: r.randint(1, 30), 1)
    return gp(f"isstable({f})", f'print(if(vecmax(real(polroots({f}))) < -1e-25, "true", "false"))')
