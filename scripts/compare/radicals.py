"""Radicals against PARI/GP: their values, their minimal polynomials, and roots in radicals."""

from random import Random

from harness import ANSWER, Case, check, gp

# The real root of a negative number, and otherwise the principal one. A root would magnify an inexact zero.
PRELUDE = (
    "default(realprecision, 300); "
    "my(root = (a, n) -> if(abs(a) < 1e-200, 0, "
    "abs(imag(a)) < 1e-200 && real(a) < 0 && n % 2, -sqrtn(-real(a), n), sqrtn(a, n))); "
)


def atom(random: Random) -> str:
    a, b, c = random.randint(1, 9), random.randint(1, 5), random.randint(2, 12)
    degree = random.choice([2, 3, 3, 4])
    return random.choice(
        [
            f"root({c}/{b}, {degree})",
            f"({a}/{b} + root({c}, {degree}))",
            f"root({a} + {b}*sqrt({c}), {min(degree, 3)})",
            f"root({a} - {b}*sqrt({c}), 3)",
            f"root(({a} + {b}*root({c}, 3))^2, 2)",
        ]
    )


def expression(random: Random) -> str:
    return f"{atom(random)} {random.choice('+-*')} {atom(random)}^{random.choice([1, 2])}"


@check
def value(random: Random) -> Case:
    number = expression(random) if random.random() < 0.7 else f"{atom(random)}/(20 + {atom(random)})"
    return gp(number, f"{PRELUDE}print(abs(({ANSWER}) - ({number})) < 1e-200)")


@check
def minimal_polynomial(random: Random) -> Case:
    number = expression(random)
    return gp(
        f"minpoly({number})",
        f"{PRELUDE}my(f = {ANSWER}); print(polisirreducible(f) && abs(subst(f, 'x, {number})) < 1e-150)",
    )


@check
def order(random: Random) -> Case:
    a, b = atom(random), atom(random)
    return gp(f"{a} < {b}", f'{PRELUDE}print(if(real({b} - {a}) > 1e-200, "true", "false"))')


@check
def roots(random: Random) -> Case:
    degree, stride = random.choice([(3, 1), (3, 1), (4, 1), (4, 1), (2, 2), (2, 3), (3, 2), (1, random.randint(3, 12))])
    lower = " + ".join(f"({random.randint(-9, 9)})*x^{k * stride}" for k in range(degree))
    f = f"{random.randint(1, 3)}*x^{degree * stride} + {lower}"
    return gp(
        f"roots({f}, exact: true)",
        f"{PRELUDE}my(f = {f}, ours = {ANSWER}, theirs = polroots(f/gcd(f, f'))); "
        "print(#ours == #theirs && vecmax([vecmin([abs(a - b) | a <- ours]) | b <- theirs]) < 1e-100)",
    )
