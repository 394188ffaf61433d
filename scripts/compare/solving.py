"""Systems against Singular, SymPy and exhaustive search; colourings and sudokus against exhaustive search."""

import ast
import itertools
import re
from collections.abc import Collection, Sequence
from random import Random

import mpmath
import sympy

from harness import Case, check, python, singular
from real import Number, is_real, number

NAMES = "xyz"
DIGITS = 60
TERMS = 4
COEFFICIENTS = ("1", "-1", "2", "-2", "3", "-5")

# For each vertex: its colour, if it has one, and the vertices next to it.
Colors = Sequence[int | None]
Neighbours = Sequence[Collection[int]]


def polynomial(
    random: Random, names: Sequence[str], degree: int, terms: int = TERMS, coefficients: Sequence[str] = COEFFICIENTS
) -> str:
    def monomial() -> str:
        return "*".join(random.choice([*names, "1"]) for _ in range(degree))

    return "+".join(f"({random.choice(coefficients)})*{monomial()}" for _ in range(terms))


def system(
    random: Random, names: Sequence[str], terms: int = TERMS, coefficients: Sequence[str] = COEFFICIENTS
) -> list[str]:
    """Often not radical, or with zeros that share a coordinate."""

    def part(degree: int, among: Sequence[str] = names) -> str:
        return polynomial(random, among, degree, terms, coefficients)

    kinds = [
        lambda: part(2),
        lambda: part(5 - len(names)),
        lambda: f"({part(1)})*({part(1)})",
        lambda: f"({part(4 - len(names))})^2",
        lambda: part(3, random.choice(names)),
        lambda: part(1, [f"{name}^2" for name in names]),
    ]
    return [random.choice(kinds)() for _ in names]


def points(lines: list[str]) -> list[dict[str, str]]:
    return [dict(part.split(" = ") for part in line.split(", ")) for line in lines if line != "no solution"]


def is_complete(lines: list[str], equations: list[str], count: int) -> bool:
    """As many distinct zeros as there are, with the real ones first and ascending."""
    found = [{name: number(text) for name, text in point.items()} for point in points(lines)]

    def size(point: dict[str, Number]) -> mpmath.mpf:
        return 1 + max(map(abs, point.values()))

    vanish = all(abs(number(f, **point)) < 1e-50 * size(point) ** 6 for point in found for f in equations)
    keys = [
        (not all(map(is_real, point.values())), [(float(z.real), float(z.imag)) for z in point.values()])
        for point in found
    ]
    return len(found) == count and vanish and all(a < b for a, b in itertools.pairwise(keys))


def zeros(ring: tuple[str, str], names: Sequence[str], equations: list[str]) -> str:
    """Singular prints the dimension and the number of distinct zeros."""
    return (
        f'LIB "primdec.lib"; ring r = {ring[0]}, ({",".join(names)}), dp; {ring[1]}'
        f"ideal i = {','.join(equations)}; i = std(i);\n"
        f"if (dim(i) == 0) {{ i = std(radical(i)); }} dim(i); vdim(i); kill r;"
    )


def agrees(lines: list[str], equations: list[str], theirs: str) -> bool:
    dimension, count = map(int, theirs.split())
    if dimension <= 0:
        return is_complete(lines, equations, count)
    is_family = len(lines) == 1 and sum(name == text for name, text in points(lines)[0].items()) == dimension
    return is_family or lines[:2] == ["infinitely many solutions", f"dimension {dimension}"]


def call(equations: list[str], names: Sequence[str], digits: int = DIGITS) -> str:
    return f"solve([{', '.join(equations)}], unknowns: [{', '.join(names)}], digits: {digits})"


@check
def complex_real_and_rational(random: Random) -> Case:
    names = NAMES[: random.randint(2, 3)]
    equations = system(random, names)

    def same(ours: str, theirs: str) -> bool:
        in_c, in_r, in_q = (part.strip().splitlines() for part in ours.split("--"))

        def those(pattern: str) -> list[str]:
            return [line for line in in_c if not re.search(pattern, line)] or ["no solution"]

        is_finite = int(theirs.split()[0]) <= 0
        return agrees(in_c, equations, theirs) and (not is_finite or (in_r, in_q) == (those("I"), those(r"[I.q]")))

    source = '\nprint("--")\n'.join(f"{call(equations, names)} in {ring}" for ring in "CRQ")
    return singular(source, zeros(("0", ""), names, equations), same)


@check
def square_root_coefficients(random: Random) -> Case:
    root, square = random.choice([("sqrt(2)", 2), ("I", -1), ("sqrt(15)", 15)])
    equations = system(random, "xy", coefficients=("1", "-1", "2", "a", "1-a"), terms=3)
    ours = [f.replace("a", root) for f in equations]
    script = zeros(("(0,a)", f"minpoly = a2-({square});"), "xy", equations)
    return singular(call(ours, "xy"), script, lambda text, theirs: agrees(text.splitlines(), ours, theirs))


@check
def poles(random: Random) -> Case | None:
    common, denominator = polynomial(random, "xy", 1), polynomial(random, "xy", 1)
    if sympy.sympify(common) == 0 or sympy.sympify(denominator) == 0:
        return None
    equations = [f"({common})*({polynomial(random, 'xy', 1)})", polynomial(random, "xy", 2)]
    ours = [f"({equations[0]})/({denominator})", f"({equations[1]})/({common})"]
    script = zeros(("0", ""), "xyw", [*equations, f"w*({common})*({denominator})-1"])
    return singular(call(ours, "xy"), script, lambda text, theirs: agrees(text.splitlines(), ours, theirs))


@check
def back_substitution(random: Random) -> Case:
    names = NAMES[: random.randint(2, 3)]
    source = f"{call(system(random, names), names, 10)} in {random.choice(['C', 'R', 'Q', 'GF(7)', 'GF(4)'])}"

    def ends_alike(ours: str, _: None) -> bool:
        return ours.endswith("\n" + ours.split("\n--\n")[0])

    return python(f'{source}\nprint("--")\nsteps {source}', lambda: None, ends_alike)


@check
def finite_field(random: Random) -> Case:
    p, names = random.choice([2, 3, 5, 7, 11, 13]), NAMES[: random.randint(1, 3)]
    equations = [f"{f}+x^9" for f in system(random, names)[: random.randint(1, 3)]]

    def search() -> str:
        values = eval(f"lambda {','.join(names)}: [{','.join(equations).replace('^', '**')}]")
        found = [
            point for point in itertools.product(range(p), repeat=len(names)) if not any(v % p for v in values(*point))
        ]
        return (
            "\n".join(", ".join(f"{n} = {v}" for n, v in zip(names, point, strict=True)) for point in found)
            or "no solution"
        )

    return python(f"{call(equations, names)} in GF({p})", search)


@check
def sums_of_squares(random: Random) -> Case:
    """Over R, f^2 + g^2 = 0 says that f = g = 0, though over C it is a curve."""
    f, g = (polynomial(random, "xy", random.randint(1, 2)) for _ in "fg")

    def kind(text: str) -> str:
        return text if text.count("=") and not re.search(r"= .*[xy]\b(?! =)", text) or "no" in text else "many"

    source = f'{call([f"({f})^2+({g})^2"], "xy", 10)} in R\nprint("--")\n{call([f, g], "xy", 10)} in R'
    return python(source, lambda: None, lambda ours, _: len({kind(text) for text in ours.split("\n--\n")}) == 1)


@check
def linear(random: Random) -> Case | None:
    def entry() -> str:
        return random.choice(["0", "1", "-1", "2", "a", "b", "a+1"])

    equations = ["+".join(f"({entry()})*{name}" for name in [*NAMES, "1"]) for _ in range(random.randint(1, 3))]

    def same(ours: str, theirs: list[sympy.Expr]) -> bool:
        values = [sympy.sympify(text) for point in points(ours.splitlines()) for text in point.values()]
        return len(values) == len(theirs) and all(sympy.cancel(a - b) == 0 for a, b in zip(values, theirs, strict=True))

    solved = [value for point in sympy.linsolve(sympy.sympify(equations), sympy.symbols("x y z")) for value in point]
    return python(call(equations, NAMES), lambda: solved, same) if solved else None


def extends(colors: Colors, neighbours: Neighbours, count: int) -> bool:
    """Whether the colours that are not None extend to all the vertices."""
    left = {v: set(range(count)) - {colors[w] for w in neighbours[v]} for v, c in enumerate(colors) if c is None}
    if not left:
        return all(colors[v] != colors[w] for v, others in enumerate(neighbours) for w in others)
    vertex = min(left, key=lambda v: len(left[v]))
    return any(extends([*colors[:vertex], c, *colors[vertex + 1 :]], neighbours, count) for c in left[vertex])


def colors_well(found: list[int], given: Colors, neighbours: Neighbours, count: int) -> bool:
    is_kept = len(found) == len(given) and all(
        c in (None, mine) and 0 <= mine < count for c, mine in zip(given, found, strict=True)
    )
    return is_kept and extends(found, neighbours, count)


@check
def coloring(random: Random) -> Case:
    size, count = random.randint(2, 22), random.randint(2, 4)
    edges = [(1, size)] + [tuple(random.sample(range(1, size + 1), 2)) for _ in range(random.randint(0, size * count))]
    neighbours = [{i + j - v - 1 for i, j in edges if v in (i, j)} for v in range(1, size + 1)]
    given = [random.randrange(count) if random.random() < 0.1 else None for _ in range(size)]
    clash = any(c is not None and given[w] == c for c, others in zip(given, neighbours, strict=True) for w in others)

    def same(ours: str, exists: bool) -> bool:
        return colors_well(ast.literal_eval(ours), given, neighbours, count) if exists else ours == "no solution"

    source = f"coloring({edges}, {count}, given: {[(v + 1, c) for v, c in enumerate(given) if c is not None]})"
    return python(source, lambda: not clash and extends(given, neighbours, count), same)


@check
def sudoku(random: Random) -> Case:
    block = random.choice([2, 3])
    side, share = block**2, random.uniform(0.35, 0.6)
    cells, digits = list(itertools.product(range(side), repeat=2)), random.sample(range(side), side)

    def sees(a: tuple[int, ...], b: tuple[int, ...]) -> bool:
        return a != b and (
            a[0] == b[0] or a[1] == b[1] or all(i // block == j // block for i, j in zip(a, b, strict=True))
        )

    neighbours = [[w for w, other in enumerate(cells) if sees(cell, other)] for cell in cells]
    given = [digits[(r * block + r // block + c) % side] if random.random() < share else None for r, c in cells]
    vertex = random.randrange(len(cells))
    given[vertex] = random.choice(sorted(set(range(side)) - {given[w] for w in neighbours[vertex]}))

    def flat(ours: str) -> list[int]:
        return [digit - 1 for row in ast.literal_eval(ours) for digit in row]

    def same(ours: str, exists: bool) -> bool:
        return colors_well(flat(ours), given, neighbours, side) if exists else ours == "no solution"

    text = "".join("." if c is None else str(c + 1) for c in given)
    return python(f'sudoku("{text}")', lambda: extends(given, neighbours, side), same)
