"""Gröbner bases and the operations on ideals, against Singular."""

from collections.abc import Sequence
from random import Random

from harness import ANSWER, Case, check, singular

ORDERS = {"grevlex": "dp", "grlex": "Dp", "lex": "lp"}
PRIMES = [2, 3, 7, 101, 32003, 65521, 536870909, 2147483647]
EXTENSIONS = [
    (0, "a^2 - 2"),
    (0, "a^3 - a - 1"),
    (0, "2*a^2 + 3"),
    (2, "a^2 + a + 1"),
    (3, "a^2 + 1"),
    (5, "a^3 + a + 1"),
    (2, "a^9 + a^4 + 1"),
]
# Singular lists a reduced basis from the smallest up, and may leave it with a zero or not monic.
PROCEDURES = """proc same(ideal ours, ideal theirs) {
  ideal basis = simplify(groebner(theirs), 3); int n = size(basis); int k;
  if (size(ours) != n) { return(0); }
  intvec ascending = sortvec(basis);
  for (k = 1; k <= n; k++) { if (ours[k] != basis[ascending[n + 1 - k]]) { return(0); } }
  return(1);
}
proc saturation(ideal I, ideal J) {
  I = std(I); ideal next = quotient(I, J);
  while (size(reduce(next, I)) > 0) { I = std(next); next = quotient(I, J); }
  return(simplify(I, 3));
}
"""


class Ring:
    """A random field, list of variables and order, as each side writes them."""

    def __init__(
        self,
        random: Random,
        variables: int,
        fields: Sequence[str] = ("Q", "prime", "extension"),
        order: str | None = None,
    ) -> None:
        self.random, self.names = random, random.sample(["x", "y", "z", "u", "v", "w"], variables)
        self.order, self.field = order or random.choice(list(ORDERS)), random.choice(fields)
        self.characteristic = random.choice(PRIMES) if self.field == "prime" else 0
        if self.field == "extension":
            self.characteristic, modulus = random.choice(EXTENSIONS)
        self.ours = f"GF({self.characteristic})" if self.characteristic else "Q"
        rest = f"({','.join(self.names)}), {ORDERS[self.order]};"
        self.theirs = f"ring R = {self.characteristic}, {rest}"
        if self.field == "extension":
            self.ours += f"[a]/({modulus})"
            self.theirs = f"ring R = ({self.characteristic}, a), {rest} minpoly = {modulus};"
        self.theirs = PROCEDURES + self.theirs

    def polynomial(self, degree: int, terms: int) -> str:
        def term() -> str:
            factors = [f"({self.random.randint(-9, 9)})"] + ["a"] * (
                self.field == "extension" and self.random.random() < 0.4
            )
            return "*".join(factors + self.random.choices(self.names, k=self.random.randint(0, degree)))

        return " + ".join(term() for _ in range(terms))

    def system(self, count: int, degree: int, terms: int) -> str:
        return ", ".join(self.polynomial(degree, self.random.randint((terms + 1) // 2, terms)) for _ in range(count))

    def products(self, count: int) -> str:
        """Generators with common factors, so that the ideal has several components."""
        factors = [self.polynomial(self.random.randint(1, 2), 2) for _ in range(3)] + self.names
        return ", ".join("*".join(f"({f})" for f in self.random.choices(factors, k=2)) for _ in range(count))

    def source(self, call: str, options: str = "") -> str:
        """`call` lacks its closing bracket."""
        return f"use {self.ours}\nresult = {call}, order: {self.order}, vars: [{', '.join(self.names)}]{options})\n"

    def ideal(self, call: str, theirs: str, options: str = "") -> Case:
        source = self.source(call, options) + 'print(0)\nfor entry in result { print(",", entry) }'
        script = f"{self.theirs}\nprint(same(simplify(ideal({ANSWER}), 2), {theirs}));"
        return singular(source, script)

    def truth(self, call: str, theirs: str) -> Case:
        script = f'{self.theirs}\nif ({theirs}) {{ print("true"); }} else {{ print("false"); }}'
        return singular(self.source(call) + "result", script)

    def equal(self, call: str, theirs: str) -> Case:
        return singular(self.source(call) + "result", f"{self.theirs}\nprint(poly({ANSWER}) == {theirs});")


def basis(ring: Ring, system: str, options: str = "") -> Case:
    return ring.ideal(f"groebner([{system}]", f"ideal({system})", options)


@check
def small_bases(random: Random) -> Case:
    ring = Ring(random, random.randint(1, 3))
    return basis(ring, ring.system(random.randint(1, 3), 3, 3))


@check
def taught_bases(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3))
    options = random.choice(["method: buchberger", "method: f4", "criteria: false", "method: f4, criteria: false"])
    return basis(ring, ring.system(random.randint(2, 3), 2, 3), ", " + options)


@check
def earlier_stages(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3))
    system, stage = ring.system(random.randint(2, 3), 2, 3), random.choice(["minimal", "unreduced"])
    return ring.ideal(f"groebner(groebner([{system}], basis: {stage})", f"ideal({system})", "")


@check
def finite_systems(random: Random) -> Case:
    ring = Ring(random, random.randint(3, 4))
    return basis(ring, ring.system(len(ring.names), 2, 6 if ring.field == "extension" else 10))


@check
def graded_bases(random: Random) -> Case:
    ring = Ring(random, random.randint(4, 6), ("Q", "prime", "prime"), random.choice(["grevlex", "grlex"]))
    degree = 3 if len(ring.names) == 4 else 2
    return basis(ring, ring.system(len(ring.names) - random.randint(0, 1), degree, 24 // degree))


@check
def curves_in_lex(random: Random) -> Case:
    ring = Ring(random, random.randint(3, 4), ("Q", "prime"), "lex")
    return basis(ring, ring.system(len(ring.names) - 1, 6 - len(ring.names), 7))


@check
def eliminate(random: Random) -> Case:
    ring = Ring(random, random.randint(3, 4))
    gone = random.sample(ring.names, random.randint(1, 2))
    system = ring.system(len(gone) + 1, 2, 4 if ring.field == "extension" else 7)
    return ring.ideal(f"eliminate([{system}], [{', '.join(gone)}]", f"eliminate(ideal({system}), {'*'.join(gone)})")


def two_ideals(random: Random, ours: str, theirs: str) -> Case:
    ring = Ring(random, 3)
    first, second = ring.products(random.randint(1, 3)), ring.system(random.randint(1, 2), 2, 2)
    return ring.ideal(f"{ours}([{first}], [{second}]", theirs.format(f"ideal({first}), ideal({second})"))


@check
def intersect(random: Random) -> Case:
    return two_ideals(random, "intersect", "intersect({})")


@check
def quotient(random: Random) -> Case:
    return two_ideals(random, "quotient", "quotient({})")


@check
def saturate(random: Random) -> Case:
    return two_ideals(random, "saturate", "saturation({})")


@check
def reduce(random: Random) -> Case:
    ring = Ring(random, 3)
    f, system = ring.polynomial(7, 8), ring.system(random.randint(1, 3), 2, 4)
    return ring.equal(f"reduce({f}, [{system}]", f"reduce({f}, groebner(ideal({system})))")


@check
def member(random: Random) -> Case:
    ring = Ring(random, 3)
    f, system = ring.products(1), ring.products(4)
    return ring.truth(f"member({f}, [{system}]", f"reduce({f}, std(ideal({system}))) == 0")


@check
def inradical(random: Random) -> Case:
    ring = Ring(random, 3, order="grevlex")
    f, system = ring.products(1), ring.products(4)
    return ring.truth(f"inradical({f}, [{system}]", f"saturation(ideal({system}), ideal({f}))[1] == 1")


@check
def isgroebner(random: Random) -> Case:
    ring = Ring(random, 3)
    system = ring.products(random.randint(2, 4))
    leads = f"std(lead(ideal({system})))"
    return ring.truth(f"isgroebner([{system}]", f"size(reduce(lead(groebner(ideal({system}))), {leads})) == 0")


@check
def dimension(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 6), ("Q", "prime"), "grevlex")
    system = ring.products(random.randint(1, 6))
    return singular(
        ring.source(f"dimension([{system}]") + "result", f"{ring.theirs}\nprint(dim(std(ideal({system}))));"
    )


@check
def multidegree(random: Random) -> Case:
    ring = Ring(random, 3, ["Q"])
    f = f"{ring.polynomial(5, 6)} + 100"
    script = f'{ring.theirs}\npoly f = {f}; print("[" + string(leadexp(f)) + "]");'
    return singular(ring.source(f"multidegree({f}") + "result", script)


@check
def sorted_terms(random: Random) -> Case:
    ring = Ring(random, 3, ["Q"])
    f = f"{ring.polynomial(5, 6)} + {'*'.join(ring.names)}^4 + 100"
    script = f"{ring.theirs}\npoly f = {f}; print(poly({ANSWER}) == f[2]);"
    return singular(ring.source(f"terms({f}") + "result[2]", script)
