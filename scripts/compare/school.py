"""Inequalities, and equations with roots, absolute values and letters, against SymPy."""

import re
from random import Random

import sympy

from harness import Case, check, python

X = sympy.Symbol("x", real=True)
SIGNS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge}


def read(text: str) -> sympy.Expr:
    return sympy.sympify(text.replace("^", "**"), locals={"x": X, "abs": sympy.Abs})


def linear(random: Random) -> str:
    return f"({random.choice([1, 1, 2, -3])}*x + {random.randint(-6, 6)})"


def real_set(text: str) -> sympy.Set:
    """The set that the lines of an answer describe."""
    if text == "all real numbers":
        return sympy.S.Reals
    parts = []
    for line in [] if text == "no solution" else text.splitlines():
        words = re.split(r" (<=|>=|<|>|=) ", line)
        links = zip(words[::2], words[1::2], words[2::2], strict=False)
        sets = [SIGNS.get(sign, sympy.Eq)(read(left), read(right)).as_set() for left, sign, right in links]
        parts.append(sympy.Intersection(*sets))
    return sympy.Union(*parts)


def outline(points: sympy.Set) -> list[tuple[str, str, bool, bool]]:
    """Each connected part by its ends to 30 digits, and whether it holds them."""
    parts = points.args if isinstance(points, sympy.Union) else [points]
    spans = [span for part in parts for span in (map(sympy.FiniteSet, part) if part.is_FiniteSet else [part])]
    spans = sorted((span for span in spans if not span.is_empty), key=lambda span: span.inf.evalf(30))
    return [(str(s.inf.evalf(30)), str(s.sup.evalf(30)), s.inf in s, s.sup in s) for s in spans]


def same_set(ours: str, theirs: sympy.Set) -> bool:
    return outline(real_set(ours)) == outline(theirs)


@check
def rational_inequality(random: Random) -> Case:
    a, b, c = (linear(random) for _ in range(3))
    left = random.choice([f"{a}*{b}", f"{a}/{b}", f"{a}^2*{b}/{c}", f"{a}*{b} + {c}", f"abs{a} - {b}"])
    sign, right = random.choice(list(SIGNS)), 0 if "^" in left else random.randint(-3, 3)
    poles = [sympy.solveset(read(divisor), X) for divisor in re.findall(r"/(\(.*?\))", left)]

    def solved() -> sympy.Set:
        return sympy.solveset(SIGNS[sign](read(left), right), X, sympy.S.Reals) - sympy.Union(*poles)

    return python(f"solve({left} {sign} {right})", solved, same_set)


@check
def square_root(random: Random) -> Case:
    radicand, right = linear(random), linear(random)

    def solved() -> sympy.Set:
        squared = sympy.solveset(read(f"{radicand} - {right}^2"), X, sympy.S.Reals)
        return sympy.FiniteSet(*(root for root in squared if read(right).subs(X, root) >= 0))

    return python(f"solve(sqrt{radicand} = {right})", solved, same_set)


@check
def letters(random: Random) -> Case:
    coefficients = [f"({random.randint(1, 4)}*{random.choice('pq1')} + {random.randint(0, 2)})" for _ in range(3)]
    f = "{}*x^2 + {}*x - {}".format(*coefficients)

    def are_roots(ours: str, count: int) -> bool:
        roots = [read(line.removeprefix("x = ")) for line in ours.splitlines() if line.startswith("x = ")]
        return len(roots) == count and all(sympy.simplify(read(f).subs(X, root)) == 0 for root in roots)

    return python(f"solve({f} = 0, unknowns: [x])", lambda: len(sympy.roots(read(f), X)), are_roots)
