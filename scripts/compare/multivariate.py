"""Products, gcds, resultants and factors in several variables against FLINT and Singular."""

import re
from collections.abc import Callable, Sequence
from random import Random
from typing import TypeAlias, TypeVar

import flint

from harness import ANSWER, Case, check, python, singular

NAMES = [f"x{index}" for index in range(1, 11)]
PRIMES = [2, 2, 3, 3, 5, 7, 101, 1031, 32003, 2**31 - 1, 2**62 - 57, 2**89 - 1]
# Characteristics with minimal polynomials.
FINITE_FIELDS = [
    (2, "a^2+a+1"),
    (2, "a^3+a+1"),
    (2, "a^8+a^4+a^3+a+1"),
    (3, "a^2+1"),
    (5, "a^2+2"),
    (7, "a^3+2"),
    (32003, "a^2+1"),
]
NUMBER_FIELDS = [(0, "a^2+1"), (0, "a^2-5"), (0, "a^2+a+1"), (0, "a^3-2"), (0, "2*a^3-a-3"), (0, "a^4-34*a^2+9")]

T = TypeVar("T")
Polynomial: TypeAlias = flint.fmpz_mpoly | flint.nmod_mpoly | flint.fmpz_mod_mpoly
Reader = Callable[[str], Polynomial]
# A characteristic with a minimal polynomial. Q has none.
Field = tuple[int, str | None]


class Shape:
    """The variables, sizes and coefficients of the polynomials of one case."""

    def __init__(
        self, random: Random, variables: int = 5, terms: int = 6, degree: int = 4, generator: bool = False
    ) -> None:
        self.random, self.generator = random, generator
        self.names = NAMES[: random.randint(2, variables)]
        self.terms, self.degree = random.randint(2, terms), random.randint(1, degree)
        self.bits = random.choice([1, 1, 3] if generator else [1, 1, 3, 10, 31, 62, 100])
        self.stride = random.choice([1, 1, 1, 1, 2, 3])
        self.is_homogeneous = random.random() < 0.1

    def coefficient(self) -> str:
        def whole() -> int:
            return self.random.choice([-1, 1]) * self.random.randint(1, 2**self.bits)

        return f"({whole()}+({whole()})*a)" if self.generator and self.random.random() < 0.5 else f"({whole()})"

    def monomial(self) -> str:
        if self.is_homogeneous:
            return "*".join(sorted(self.random.choices(self.names, k=self.degree)))

        def exponent() -> int:
            return self.stride * self.random.randint(0, self.degree) * (self.random.random() < 0.7)

        return "*".join(f"{name}^{exponent()}" for name in self.names)

    def polynomial(self) -> str:
        """One monomial has the coefficient 1 and no repeat, so this is zero in no ring."""
        first, *others = dict.fromkeys(self.monomial() for _ in range(self.terms))
        return f"({first}" + "".join(f"+{self.coefficient()}*{monomial}" for monomial in others) + ")"

    def product(self, most: int = 3, exponents: Sequence[int] = (1, 1, 1, 1, 2, 3)) -> str:
        """Never constant, so that no case is one of integers."""
        powers = (f"{self.polynomial()}^{self.random.choice(exponents)}" for _ in range(self.random.randint(1, most)))
        return "*".join([self.random.choice(self.names), *powers])

    def multiples(self) -> list[str]:
        common = self.product(2, (1, 1, 2))
        return [f"{common}*{self.product(2, (1,))}" for _ in range(2)]


def against_flint(
    shape: Shape,
    modulus: int,
    source: str,
    compute: Callable[[Reader], T],
    same: Callable[[Reader, str, T], bool] = lambda read, ours, theirs: read(ours) == theirs,
) -> Case:
    """`compute` and `same` are given a function that reads text as FLINT's polynomials."""
    kind = flint.fmpz_mod_mpoly_ctx if modulus >> 63 else flint.nmod_mpoly_ctx
    ring = (
        kind.get(tuple(shape.names), modulus, "deglex")
        if modulus
        else flint.fmpz_mpoly_ctx.get(tuple(shape.names), "deglex")
    )
    scope = dict(zip(shape.names, ring.gens(), strict=True))

    def read(text: str) -> Polynomial:
        # A long sum is too deep for Python's compiler.
        terms = re.split(r" (?=[-+] )", text) if "(" not in text else [text]
        return sum((eval(term.replace("^", "**"), scope) for term in terms), ring.constant(0))

    use = f"use GF({modulus})\n" if modulus else ""
    return python(use + source, lambda: compute(read), lambda ours, theirs: same(read, ours, theirs))


def any_modulus(random: Random) -> int:
    return random.choice([0, random.choice(PRIMES)])


def has_factors(read: Reader, ours: str, theirs: tuple[flint.fmpz | flint.nmod, list[tuple[Polynomial, int]]]) -> bool:
    (unit, factors), (our_unit, *lines) = theirs, ours.splitlines()
    pairs = [(str(read(factor)), int(exponent)) for factor, exponent in zip(lines[::2], lines[1::2], strict=False)]
    return read(our_unit) == unit and sorted(pairs) == sorted((str(factor), exponent) for factor, exponent in factors)


def factors(shape: Shape, modulus: int, f: str) -> Case:
    source = f"F = factor({f})\nprint(lc({f}) / prod([lc(g)^e for (g, e) in F]) * x1^0)\nfor (g, e) in F {{ print(g); print(e) }}"
    return against_flint(shape, modulus, source, lambda read: read(f).factor(), has_factors)


@check
def products(random: Random) -> Case:
    shape = Shape(random, variables=random.choice([2, 3, 10]), terms=120, degree=9)
    f = f"{shape.polynomial()}*{shape.polynomial()}"
    return against_flint(shape, any_modulus(random), f"print({f})", lambda read: read(f))


@check
def powers_and_quotients(random: Random) -> Case:
    shape = Shape(random, variables=3, terms=7, degree=2)
    f, g = (f"(x1^13+{shape.polynomial()})^{random.randint(0, 7)}" for _ in range(2))
    return against_flint(shape, any_modulus(random), f"print(({f}*{g}*x1)/({g}*x1))", lambda read: read(f))


def gcd_case(shape: Shape, modulus: int) -> Case:
    f, g = shape.multiples()
    return against_flint(shape, modulus, f"gcd({f}, {g})", lambda read: read(f).gcd(read(g)))


@check
def gcds(random: Random) -> Case:
    return gcd_case(Shape(random), any_modulus(random))


@check
def sparse_gcds(random: Random) -> Case:
    return gcd_case(Shape(random, variables=10, terms=8, degree=6), random.choice([0, 0, 101, 32003, 2**62 - 57]))


@check
def factors_over_integers(random: Random) -> Case:
    shape = Shape(random, terms=5, degree=3)
    # python-flint cannot sort factors with long coefficients.
    shape.bits = min(shape.bits, 10)
    return factors(shape, 0, shape.product())


@check
def factors_modulo_primes(random: Random) -> Case:
    shape = Shape(random, variables=4, terms=5, degree=3)
    # python-flint cannot sort factors with long coefficients.
    return factors(
        shape, random.choice([p for p in PRIMES if p < 2**31]), f"{shape.product(2)}*(x1*x2^4+{shape.polynomial()})"
    )


@check
def special_factors(random: Random) -> Case:
    shape, n, k = Shape(random, variables=3, terms=3, degree=2), random.randint(2, 12), random.randint(1, 4)
    shape.stride, shape.bits = 1, 1
    u, v = f"(x1^3+{shape.polynomial()})", f"(x2^3+{shape.polynomial()})"
    f = random.choice(
        [
            f"x1^{n}-x2^{n * k}",
            f"x1^{n}+x2^{n}+1",
            f"(x1+x2)^{n}-x1^{n}-x2^{n}+x1*x2*(x1+x2)*x1",
            f"{u}^{k + 1}-{v}^{k + 1}+x1*{u}-x1*{v}",
            f"{u}^4+4*{v}^4*x1^4",
            f"{u}^4-2*(x1+x2)*{u}^2+(x1-x2)^2",
        ]
    )
    return factors(shape, random.choice([0, 0, 2, 3, 5, 13, 32003]), f)


@check
def inseparable_factors(random: Random) -> Case:
    """Some variables of some factors occur only in p-th powers."""
    prime, shape = random.choice([2, 2, 3, 3, 5, 7]), Shape(random, variables=4, terms=5, degree=3)
    shape.stride, shape.bits = 1, 2

    def factor() -> str:
        text = f"({shape.polynomial()}+x1^4*x2+x1+1)"
        for name in random.sample(shape.names, random.randint(0, len(shape.names) - 1)):
            text = text.replace(name, f"({name}^{random.choice([prime, prime, prime**2 if prime < 5 else 1])})")
        return text

    return factors(shape, prime, "*".join(factor() for _ in range(random.randint(1, 3))))


@check
def resultants(random: Random) -> Case:
    shape = Shape(random, variables=3, terms=9, degree=5)
    shape.stride, main = 1, random.choice(shape.names)
    f, g = (f"({shape.polynomial()}+{main}^6*{random.choice(shape.names)})" for _ in range(2))
    modulus = random.choice([0, 0, 2, 5, 32003])
    return against_flint(shape, modulus, f"resultant({f}, {g}, {main})", lambda read: read(f).resultant(read(g), main))


def against_singular(shape: Shape, field: Field, source: str, script: str) -> Case:
    prime, minimal = field
    if not minimal:
        return singular(source, f"ring r = 0, ({', '.join(shape.names)}), Dp; {script}")
    ring = f"ring r = ({prime}, a), ({', '.join(shape.names)}), Dp; minpoly = {minimal};"
    return singular(f"use {f'GF({prime})' if prime else 'Q'}[a]/({minimal})\n{source}", f"{ring} {script}")


@check
def gcds_over_extensions(random: Random) -> Case:
    shape = Shape(random, variables=3, terms=4, degree=2, generator=True)
    f, g = shape.multiples()
    script = f"print(simplify(gcd({f}, {g}), 1) == ({ANSWER}));"
    return against_singular(shape, random.choice(FINITE_FIELDS + NUMBER_FIELDS), f"gcd({f}, {g})", script)


def counted_factors(shape: Shape, field: Field, f: str) -> Case:
    """Ours multiply back, and are as many as Singular's."""
    source = f"F = factor({f})\nprint([F, len(F), sum([e for (g, e) in F])])"
    script = (
        f"poly f = {f}; vector v = {ANSWER}; list L = factorize(f, 2); intvec ones = 1:size(L[2]); "
        "intmat total = transpose(ones)*L[2]; print(v[1] == f && v[2] == size(L[1]) && v[3] == total[1, 1]);"
    )
    return against_singular(shape, field, source, script)


@check
def factors_with_long_fractions(random: Random) -> Case:
    shape = Shape(random, variables=4, terms=5, degree=3)
    shape.bits, shape.stride = random.choice([40, 62, 100, 300]), 1
    return counted_factors(shape, (0, None), f"{shape.product(2)}*({shape.polynomial()}/{random.randint(1, 99)}+x2^4)")


@check
def factors_over_extensions(random: Random) -> Case:
    shape = Shape(random, variables=3, terms=3, degree=2, generator=True)
    shape.stride = 1
    f = f"{shape.product(2, (1, 1, 2))}*(x1^2+({random.randint(-5, 5)})*x2^2*(x1+1)^2+x1^2*x2^2)"
    return counted_factors(shape, random.choice(FINITE_FIELDS + NUMBER_FIELDS), f)


@check
def completed_squares(random: Random) -> Case:
    shape = Shape(random, variables=3, terms=3, degree=1)
    shape.stride, (x, y) = 1, shape.names[:2]
    f = f"{shape.coefficient()}*{x}^2+{shape.coefficient()}*{x}*{y}+{shape.coefficient()}*{y}^2+{shape.coefficient()}*{x}"
    return against_singular(shape, (0, None), f"completesquare({f})", f"poly f = {f}; print(f == {ANSWER});")
