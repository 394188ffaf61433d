"""Rings with zero divisors. PARI/GP works over Z[a], where nothing vanishes, and reduces at the end."""

from collections.abc import Sequence
from random import Random

from harness import ANSWER, Case, check, gp
from polynomials import method

MODULI = [2, 3, 4, 6, 8, 9, 12]
RELATIONS = ["a^2", "a^2 - 1", "a^2 + 1", "a^2 + a", "a^3 + 1"]


class Ring:
    """Z/m, or a quotient of its polynomials or of those over Z."""

    def __init__(self, random: Random, moduli: Sequence[int] = (0, *MODULI)) -> None:
        self.random, self.modulus = random, random.choice(moduli)
        self.relation = random.choice(RELATIONS + [None] * 4 * bool(self.modulus))
        base = f"(Z/{self.modulus})" if self.modulus else "Z"
        self.name = f"{base}[a]/({self.relation})" if self.relation else base
        image = f"lift(e*Mod(1, {self.relation}))" if self.relation else "e"
        image = f"liftall({image}*Mod(1, {self.modulus}))" if self.modulus else image
        self.preamble = f"x; a; red = (e -> simplify({image})); "

    def element(self) -> str:
        """Never zero."""
        size = self.modulus or 5
        whole, part = (
            divmod(self.random.randrange(1, size**2), size) if self.relation else (self.random.randrange(1, size), 0)
        )
        return f"({whole} + {part}*a)" if self.relation else str(whole)

    def polynomial(self, degree: int) -> str:
        lower = [f"{self.element()}*x^{power}" for power in range(degree) if self.random.random() < 0.7]
        return "(" + " + ".join([f"{self.element()}*x^{degree}", *lower]) + ")"

    def matrix(self) -> tuple[str, str, int]:
        size = self.random.randint(1, 4)
        rows = [", ".join(self.element() for _ in range(size)) for _ in range(size)]
        return "[[" + "], [".join(rows) + "]]", "Mat([" + "; ".join(rows) + "])", size

    def elements(self) -> str:
        degree = 1 if not self.relation else int(self.relation[2])
        return f"vector({self.modulus}^{degree}, k, Pol(digits(k - 1, {self.modulus}), 'a))"

    def equal(self, call: str, value: str) -> Case:
        return gp(f"use {self.name}\nprint(lift({call}))", f"{self.preamble} print(red({value}) == {ANSWER})")


@check
def resultant(random: Random) -> Case:
    ring = Ring(random)
    f, g = (ring.polynomial(random.randint(1, 5)) for _ in "fg")
    return ring.equal(f"resultant({f}, {g}{method(random, ['sylvester'])})", f"polresultant({f}, {g}, x)")


@check
def discriminant(random: Random) -> Case:
    ring = Ring(random)
    f = ring.polynomial(random.randint(1, 6))
    return ring.equal(f"discriminant({f}{method(random, ['sylvester'])})", f"poldisc({f}, x)")


@check
def subresultants(random: Random) -> Case:
    ring, m, n = Ring(random), random.randint(1, 4), random.randint(1, 4)
    f, g = ring.polynomial(m), ring.polynomial(n)
    entry = f"if(i <= {n} - k, polcoef({f}, {m} + i - j, x), polcoef({g}, i + k - j, x))"
    minors = f"vector({min(m, n)} + 1, t, my(k = t - 1); matdet(matrix({m + n} - 2*k, {m + n} - 2*k, i, j, {entry})))"
    return ring.equal(f"subresultants({f}, {g})", minors)


@check
def pseudo_division(random: Random) -> Case:
    ring, n = Ring(random), random.randint(1, 3)
    m = n + random.randint(0, 3)
    f, g = ring.polynomial(m), ring.polynomial(n)
    return ring.equal(f"[part for part in pseudodiv({f}, {g})]", f"divrem(pollead({g}, x)^{m - n + 1}*{f}, {g}, x)~")


@check
def products_and_powers(random: Random) -> Case:
    ring, exponent = Ring(random), random.randint(0, 12)
    f, g = (ring.polynomial(random.randint(0, 9)) for _ in "fg")
    return ring.equal(f"{f}^{exponent}*{g} - subs({f}, x = {g})", f"{f}^{exponent}*{g} - subst({f}, x, {g})")


@check
def determinant(random: Random) -> Case:
    ring = Ring(random)
    ours, theirs, _ = ring.matrix()
    return ring.equal(f"det({ours}{method(random, ['laplace'])})", f"matdet({theirs})")


@check
def inverse_matrix(random: Random) -> Case:
    ring = Ring(random, MODULI)
    ours, theirs, size = ring.matrix()
    inverses = f"[e | e <- {ring.elements()}, red(e*matdet({theirs})) == 1]"
    script = f"{ring.preamble} m = red({inverses}[1]*matadjoint({theirs})); print(vector({size}, i, m[i, ]))"
    return gp(f"use {ring.name}\nprint(lift(inverse({ours})))", script)


@check
def roots(random: Random) -> Case:
    ring = Ring(random, MODULI)
    f = ring.polynomial(random.randint(1, 4))
    found = f"Set([red(e) | e <- {ring.elements()}, red(subst({f}, x, e)) == 0])"
    return gp(
        f"use {ring.name}\nprint(lift(roots({f})))",
        f"{ring.preamble} r = {ANSWER}; print(#r == #Set(r) && Set(r) == {found})",
    )


@check
def order(random: Random) -> Case:
    ring = Ring(random, MODULI)
    element = ring.element()
    script = f'{ring.preamble} p = red({element}); n = 1; while(p != 1, p = red(p*{element}); if(n++ > 2000, error("no unit"))); print(n)'
    return gp(f"use {ring.name}\nprint(order({element}))", script)
