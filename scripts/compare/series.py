"""Series, Padé approximants, recurrences, integrals and sums, against PARI/GP."""

from random import Random

from harness import ANSWER, Case, check, gp


def polynomial(random: Random, degree: int, constant: int | None = None) -> str:
    first = random.randint(-9, 9) if constant is None else constant
    return f"({first}" + "".join(f" + ({random.randint(-9, 9)})*x^{power}" for power in range(1, degree + 1)) + ")"


def formula(random: Random, depth: int) -> str:
    """With the value 1 at 0."""
    if depth == 0:
        return polynomial(random, random.randint(1, 3), 1)
    f, g = formula(random, depth - 1), formula(random, random.randrange(depth))
    power = random.choice(["1/2", "-1/2", "2/3", "-3", "5/4"])
    return random.choice([f"({f}/{g})", f"({f}*{g})", f"sqrt({f})", f"({f}^({power}))", f"(3*{f} - 2*{g})"])


@check
def series(random: Random) -> Case:
    f, order = formula(random, random.randint(1, 3)), random.randint(1, 14)
    f = random.choice([f, f"({f} - 1)/x", f"{f}/x^2"])
    return gp(f"series({f}, {order})", f"print(truncate({f.replace('x', '(x + O(x^30))')} + O(x^{order})) == {ANSWER})")


@check
def pade(random: Random) -> Case:
    """The conditions leave only one fraction."""
    m, n = random.randint(0, 8), random.randint(0, 8)
    f = " + ".join(f"({random.randint(1, 10**6)})*x^{power}" for power in range(m + n + 1))
    degrees = f"poldegree(numerator(r)) <= {m} && poldegree(denominator(r)) <= {n}"
    return gp(f"pade({f}, {m}, {n})", f"my(r = {ANSWER}); print({degrees} && r - ({f}) + O(x^{m + n + 1}) == 0)")


@check
def recurrence(random: Random) -> Case:
    order = random.randint(1, 8)
    factors = [random.choice([-2, -1, 1, 3])] + [random.randint(-3, 3) for _ in range(order - 1)]
    terms = [random.randint(1, 9) for _ in range(order)]
    for start in range(order + 3):
        terms.append(sum(factor * term for factor, term in zip(factors, terms[start:], strict=True)))
    below = f"polrecip(denominator(bestapprPade(Ser({terms}), {order})))"
    return gp(f"recurrence({terms})", f"my(f = {below}); print(f/pollead(f) == {ANSWER})")


@check
def integrals(random: Random) -> Case:
    f = f"{polynomial(random, random.randint(0, 9))}*(y + 1) + {polynomial(random, 3)}"
    return gp(f"integrate({f}, x)", f"print(intformal({f}, x) == {ANSWER})")


@check
def sums(random: Random) -> Case:
    f, first = f"{polynomial(random, random.randint(0, 12))}*x + y*x", random.randint(-5, 5)
    theirs = f"my(s = sumformal({f}, x)); print(subst(s, x, z) - subst(s, x, {first - 1}) == {ANSWER})"
    return gp(f"sum({f}, x, {first}, z)", theirs)
