"""The inputs of the sweep: each function that a peer has, over each kind of ring, in several shapes, at any size."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from random import Random

import flint

from calls import IDEALS, OTHERS, SCALARS, finite_fields
from jobs import Flint, Jobs, Ntl, Pari, Ruffini, Singular

LARGE_PRIME = 2**127 - 1
# From 2^n to the next prime, where a search would take minutes.
PRIME_OFFSETS = {4096: 1761, 8192: 897, 16384: 2775, 32768: 118113}


@dataclass
class Family:
    name: str
    first: int
    build: Callable[[int, Random], Jobs]


def signed(random: Random, bits: int = 10) -> int:
    return random.randrange(1, 2**bits) * random.choice([1, -1])


@dataclass
class Ring:
    name: str
    # What follows `use`, and PARI's statement that defines `one` and any generator.
    ours: str
    pari: str
    coefficient: Callable[[Random], str] = lambda random: str(signed(random))
    # FLINT's polynomial x.
    flint: str = ""
    is_finite: bool = False


def in_generator(degree: int, name: str = "a") -> Callable[[Random], str]:
    return lambda random: " + ".join(f"({signed(random, 5)})*{name}^{power}" for power in range(degree))


RINGS = [
    Ring("Z", "", "one = 1", flint="fmpz_poly([0, 1])"),
    Ring("Q", "", "one = 1", lambda random: f"{signed(random)}/{random.randint(1, 12)}"),
    Ring("GF2", "GF(2)", "one = Mod(1, 2)", lambda random: str(random.getrandbits(1)), "nmod_poly([0, 1], 2)", True),
    Ring("GFp", "GF(32003)", "one = Mod(1, 32003)", flint="nmod_poly([0, 1], 32003)", is_finite=True),
    Ring(
        "GFlarge",
        f"GF({LARGE_PRIME})",
        f"one = Mod(1, {LARGE_PRIME})",
        lambda random: str(random.getrandbits(126)),
        f"fmpz_mod_poly_ctx({LARGE_PRIME})([0, 1])",
        True,
    ),
    Ring("GFq", "GF(5)[a]/(a^3 + a + 1)", "a = ffgen(Mod(1, 5)*(a^3 + a + 1)); one = a^0", in_generator(3), "", True),
    Ring("Qa", "Q[a]/(a^3 - a - 1)", "a = Mod(a, a^3 - a - 1); one = a^0", in_generator(3)),
    Ring("QI", "", "one = 1", in_generator(2, "I")),
]


@dataclass
class Draw:
    """Writes polynomials in x, in the notation that all the programs share."""

    ring: Ring
    random: Random
    # Long lists of coefficients get names, since a parser may take quadratic time over a long sum.
    lists: dict[str, list[str]] = field(default_factory=dict)

    def dense(self, degree: int) -> str:
        name = f"p{len(self.lists)}"
        self.lists[name] = ["1", *(self.ring.coefficient(self.random) for _ in range(max(degree, 1)))]
        return name

    def sparse(self, degree: int) -> str:
        powers = self.random.sample(range(1, degree), 2)
        return f"(x^{degree} + " + "".join(f"({self.ring.coefficient(self.random)})*x^{k} + " for k in powers) + "1)"


def shapes(draw: Draw, n: int) -> dict[str, Callable[[], tuple[str, str]]]:
    """Two polynomials of degree about n."""
    return {
        "dense": lambda: (draw.dense(n), draw.dense(n - 1)),
        "sparse": lambda: (draw.sparse(n), draw.sparse(n - 1)),
        "common": lambda: (f"{(h := draw.dense(n // 2))}*{draw.dense(n // 2)}", f"{h}*{draw.dense(n // 2 - 1)}"),
        "repeated": lambda: (f"{(h := draw.dense(n // 8))}^5*{draw.dense(n // 8)}^3", f"{h}^3*{draw.dense(n // 2)}"),
        "unbalanced": lambda: (draw.dense(n), draw.dense(3)),
        "huge": lambda: (f"{draw.dense(12)} + 7^{20 * n}*x^5", draw.dense(11)),
        "clustered": lambda: (f"x^{n} - 2*(100*x - 1)^2", draw.dense(3)),
        "power": lambda: (f"{(h := draw.dense(1))}^{n // 2}*{draw.dense(2)}^{n // 4}", f"{h}^{n // 3}*(x + 1)"),
        "binomial": lambda: (f"x^{n} - 1", f"x^{n // 2 + 2} - 1"),
    }


FINITE = [ring.name for ring in RINGS if ring.is_finite]
ALL = [ring.name for ring in RINGS]
# The call in ruffini, PARI/GP, FLINT and NTL; the shapes; the rings.
OPERATIONS: dict[str, tuple[str, str, str, str, str, list[str]]] = {
    "product": ("f*g", "f*g", "f*g", "mul(r, f, g)", "dense sparse unbalanced huge", ALL),
    "division": ("divmod(f*f, g)", "divrem(f*f, g)", "divmod(f*f, g)", "", "dense unbalanced", ALL),
    "gcd": ("gcd(f, g)", "gcd(f, g)", "f.gcd(g)", "GCD(r, f, g)", "common sparse repeated unbalanced huge power", ALL),
    "xgcd": ("xgcd(f, g)", "gcdext(f, g)", "", "", "dense unbalanced", ALL),
    "resultant": ("resultant(f, g)", "polresultant(f, g)", "f.resultant(g)", "", "dense sparse unbalanced huge", ALL),
    "discriminant": ("discriminant(f)", "poldisc(f)", "", "", "dense sparse", ALL),
    "factor": ("factor(f)", "factor(f)", "f.factor()", "", "common sparse repeated huge power binomial", ALL),
    "irreducible": ("isirreducible(f)", "polisirreducible(f)", "", "", "dense", ["Z", *FINITE]),
    "squarefree": ("issquarefree(f)", "issquarefree(f)", "", "", "dense repeated", ALL),
    "roots": ("roots(f)", "polrootsmod(f)", "", "", "dense power", FINITE),
    "real-roots": ("roots(f) in R", "polrootsreal(f)", "", "", "dense sparse clustered huge", ["Z"]),
    "complex-roots": ("roots(f) in C", "polroots(f)", "", "", "dense sparse clustered", ["Z"]),
    "sturm": ("sturm(f, -2, 3)", "polsturm(f, [-2, 3])", "", "", "dense clustered", ["Z"]),
    "shift": ("subs(f, x = x + 3)", "subst(f, x, x + 3)", "f(x + 3)", "", "dense sparse", ALL),
    "compose": ("subs(f, x = g)", "subst(f, x, g)", "f(g)", "", "unbalanced", ALL),
    "value": ("subs(f, x = 12345)", "subst(f, x, 12345)", "f(12345)", "", "dense", ALL),
    "power": ("f^9", "f^9", "f**9", "", "dense sparse", ALL),
    "powmod": ("powmod(g, 10^9, f)", "Mod(g, f)^(10^9)", "", "", "dense", FINITE),
    "fraction": ("1/f + 1/g", "1/f + 1/g", "", "", "common", ALL),
    "derivative": ("diff(f)", "deriv(f)", "f.derivative()", "", "dense", ALL),
    "fraction-derivative": ("diff(g/f)", "deriv(g/f)", "", "", "dense", ALL),
    "integral": ("integrate(f)", "intformal(f)", "", "", "dense", ["Z", "Q", "Qa"]),
    "content": ("content(f)", "content(f)", "", "", "dense huge", ["Z", "Q"]),
    "lcm": ("lcm(f, g)", "lcm(f, g)", "", "", "common", ALL),
    "inverse": ("inverse(g, f)", "1/Mod(g, f)", "", "", "dense", [name for name in ALL if name != "GF2"]),
    "multiplicity": (
        "multiplicity(f*(x - 1)^degree(f), 1)",
        "valuation(f*(x - 1)^poldegree(f), x - 1)",
        "",
        "",
        "dense",
        ALL,
    ),
    "degrees": ("ddf(f)", "factormodDDF(f)", "", "", "dense", ["GFp", "GFlarge", "GFq"]),
    "parts": ("sqfree(f)", "factormodSQF(f)", "", "", "repeated", FINITE),
    "pade": (
        "pade(f, degree(f) div 2, degree(f) div 2)",
        "bestapprPade(f + O(x^(poldegree(f) + 1)))",
        "",
        "",
        "dense",
        ["Z", "GFp"],
    ),
    "series": ("series(g/f, degree(f))", "g/(f + O(x^poldegree(f)))", "", "", "dense", ["Z", "Q", "GFp"]),
}


def for_ntl(draw: Draw, statement: str) -> Ntl:
    kind = "GF2X" if draw.ring.name == "GF2" else "zz_p::init(32003); zz_pX"
    data = " ".join(f"[{' '.join(reversed(items))}]" for items in draw.lists.values())
    return Ntl(f"{kind} f, g, r; input >> f >> g", statement, "0", data)


def polynomial_jobs(calls: list[str], shape: str, ring: Ring, n: int, random: Random) -> Jobs:
    ours, pari, theirs, ntl = calls
    draw = Draw(ring, random)
    f, g = shapes(draw, n)[shape]()
    lists = [(name, ", ".join(items)) for name, items in draw.lists.items()]
    setup = f"use {ring.ours}\n" * bool(ring.ours) + "".join(f"{name} = poly([{items}])\n" for name, items in lists)
    pari_setup = f"{ring.pari};\n" + "".join(f"{name} = Pol([{items}]*one);\n" for name, items in lists)
    if ring.name == "QI" and ours == "factor(f)":
        ours, pari = "factor(f) in Q(I)", "factor(f, I)"
    jobs: Jobs = {
        "ruffini": Ruffini(f"{setup}f = {f}\ng = {g}", f"r = {ours}", "0"),
        "PARI/GP": Pari(f"{pari_setup}f = ({f})*one; g = ({g})*one;", f"r = {pari};", "0"),
    }
    if theirs and ring.flint:
        made = "".join(f"{name} = {ring.flint.replace('[0, 1]', f'[{items}][::-1]')}\n" for name, items in lists)
        jobs["FLINT"] = Flint(f"x = {ring.flint}\n{made}f = {f}\ng = {g}".replace("^", "**"), f"r = {theirs}", "0")
    if ntl and shape in ("dense", "unbalanced") and ring.name in ("GF2", "GFp"):
        jobs["NTL"] = for_ntl(draw, ntl)
    return jobs


def polynomials() -> Iterator[Family]:
    for name, (*calls, kinds, rings) in OPERATIONS.items():
        for ring in (ring for ring in RINGS if ring.name in rings):
            for shape in (shape for shape in kinds.split() if shape != "huge" or not ring.is_finite):

                def build(n: int, random: Random, given: tuple[list[str], str, Ring] = (calls, shape, ring)) -> Jobs:
                    return polynomial_jobs(*given, n, random)

                yield Family(f"{name}/{ring.name}/{shape}", 16, build)


MATRIX_CALLS = {
    "product": ("A*A", "A*A", ALL),
    "det": ("det(A)", "matdet(A)", ALL),
    "inverse": ("inverse(A)", "A^-1", [name for name in ALL if name != "GF2"]),
    "rank": ("rank(A)", "matrank(A)", ALL),
    "kernel": ("kernel(B)", "matker(B)", ALL),
    "charpoly": ("charpoly(A)", "charpoly(A)", ALL),
    "minpoly": ("minpoly(A)", "minpoly(A)", ["Z", "GFp"]),
    "frobenius": ("frobenius(A)", "matfrobenius(A)", ["Z", "GFp"]),
    "adjugate": ("adjugate(A)", "matadjoint(A)", ["Z", "GFp"]),
    "solve": ("solve(A, A[1])", "matsolve(A, A[1, ]~)", [name for name in ALL if name != "GF2"]),
    "image": ("image(B)", "matimage(B)", ALL),
    "power": ("A^30", "A^30", ALL),
    "eigenvalues": ("eigenvalues(A)", "polrootsmod(charpoly(A))", ["GFp", "GFq"]),
    "orthogonal": ("gramschmidt(A)", "qfgaussred(A*A~)", ["Z", "Q"]),
    "least-squares": ("leastsquares(B', A[1])", "matsolve(B*B~, B*A[1, ]~)", ["Z", "Q"]),
    "hermite": ("hnf(B')", "mathnf(B, 4)", ["Z"]),
    "smith": ("smith(A)", "matsnf(A)", ["Z"]),
    "lll": ("lll(A)", "qflll(A~)", ["Z"]),
}


def matrices() -> Iterator[Family]:
    for name, (ours, pari, rings) in MATRIX_CALLS.items():
        for ring in (ring for ring in RINGS if ring.name in rings):

            def build(n: int, random: Random, ring: Ring = ring, ours: str = ours, pari: str = pari) -> Jobs:
                rows = ", ".join(f"[{', '.join(ring.coefficient(random) for _ in range(n))}]" for _ in range(n))
                setup = f"use {ring.ours}\n" * bool(ring.ours) + f"A = [{rows}]" + f" in {ring.ours}" * bool(ring.ours)
                return {
                    "ruffini": Ruffini(f"{setup}\nB = A[3:{n}, :]", f"r = {ours}", "0"),
                    "PARI/GP": Pari(f"{ring.pari}; A = Mat([{rows}]~)*one; B = A[3..{n}, ];", f"r = {pari};", "0"),
                }

            yield Family(f"matrix-{name}/{ring.name}", 4, build)


def sized(text: str, n: int) -> tuple[str, str]:
    """The setup and the expression of a call, at this size."""
    setup, _, call = re.sub(r"\bK\b", str(n.bit_length()), re.sub(r"\bN\b", str(n), text)).rpartition(" ;; ")
    return setup, call


def scalars() -> Iterator[Family]:
    for name, (first, ours, pari) in (SCALARS | OTHERS | dict(finite_fields())).items():

        def build(n: int, random: Random, ours: str = ours, pari: str = pari) -> Jobs:
            # Both programs work the operands out, as a text of millions of digits is slow to write.
            setup = f"A = 3^{n * 5 // 8} + {random.getrandbits(30)}; B = 5^{n * 3 // 7} + 2; " * ("A" in ours)
            if "P" in ours:
                prime = flint.fmpz(2**n + PRIME_OFFSETS[n] if n in PRIME_OFFSETS else random.getrandbits(n) | 1)
                while not prime.is_probable_prime():
                    prime += 2
                setup += f"P = {prime};"
            (our_setup, our_call), (their_setup, their_call) = sized(ours, n), sized(pari, n)
            return {
                "ruffini": Ruffini(f"{setup}\n{our_setup}", f"r = {our_call}", "0"),
                "PARI/GP": Pari(f"{setup}\n{their_setup};", f"r = (() -> {their_call})();", "0"),
            }

        yield Family(name, first, build)


def ideals() -> Iterator[Family]:
    """Three sparse polynomials in four variables and a fourth, whose degree grows by one where n doubles."""
    for name, (ours, singular) in IDEALS.items():
        for prime in (0, 32003):

            def build(n: int, random: Random, given: tuple[str, str, int] = (ours, singular, prime)) -> Jobs:
                ours, singular, prime = given

                def term(degree: int) -> str:
                    return "*".join([f"({signed(random, 4)})", *random.choices("xyzw", k=degree)])

                degree = n.bit_length()
                f, g, h, p = (" + ".join(term(degree - lower) for lower in (0, 0, 1, 2)) for _ in range(4))
                return {
                    "ruffini": Ruffini(
                        f"use GF({prime})\n" * bool(prime) + f"f = {f}\ng = {g}\nh = {h}\np = {p}", f"r = {ours}", "0"
                    ),
                    "Singular": Singular(
                        f'LIB "primdec.lib"; option(redSB); ring R = {prime}, (x, y, z, w), dp; '
                        f"poly f = {f}; poly g = {g}; poly h = {h}; poly p = {p}",
                        f"def r = {singular}",
                        "0",
                    ),
                }

            yield Family(f"ideal-{name}/{'GFp' if prime else 'Q'}", 2, build)


def sparse(random: Random, terms: int, degree: int, names: str) -> str:
    def monomial() -> str:
        return "*".join(f"{name}^{random.randint(0, degree)}" for name in names)

    return "(1" + "".join(f" + ({signed(random)})*{monomial()}" for _ in range(terms)) + ")"


def several(n: int, random: Random) -> dict[str, tuple[str, str, str]]:
    """Three polynomials in x, y, z and w, that grow with n."""
    f, g, h = (sparse(random, n, 6, "xyzw") for _ in range(3))
    high = [sparse(random, 4, n, "xy") for _ in range(3)]
    power = n.bit_length() * 2 + n // 8
    return {
        "sparse": (f, g, h),
        "high": (high[0], high[1], high[2]),
        "dense": (f"(1 + x + y + z)^{power} + 1", f"(2 - x + y + 3*z)^{power} + 1", f"(x - y + z - 1)^{power} + 2"),
    }


# The setup that all share, and the call in ruffini, FLINT and Singular.
SEVERAL_CALLS = {
    "product": ("f", "g", "p*q", "p*q", "p*q"),
    "quotient": ("f*g", "g", "p/q", "p/q", "p/q"),
    "gcd": ("f*h", "g*h", "gcd(p, q)", "p.gcd(q)", "gcd(p, q)"),
    "factor": ("f*g", "g", "factor(p)", "p.factor()", "factorize(p)"),
    "repeated": ("f*f*g", "g", "factor(p)", "p.factor()", "factorize(p)"),
    "resultant": ("f", "g", "resultant(p, q, x)", "p.resultant(q, 'x')", "resultant(p, q, x)"),
    "substitute": ("f", "x + y + 2", "subs(p, x = q)", "p.compose(q, y, z, w)", "subst(p, x, q)"),
}


def several_jobs(calls: tuple[str, ...], shape: str, prime: int, n: int, random: Random) -> Jobs:
    p, q, ours, theirs, singular = calls
    lines = [f"{name} = {text}" for name, text in zip("fghpq", [*several(n, random)[shape], p, q], strict=True)]
    ring = f"nmod_mpoly_ctx.get(tuple('xyzw'), modulus={prime})" if prime else "fmpz_mpoly_ctx.get(tuple('xyzw'))"
    return {
        "ruffini": Ruffini(f"use GF({prime})\n" * bool(prime) + "\n".join(lines), f"r = {ours}", "0"),
        "FLINT": Flint(f"x, y, z, w = {ring}.gens()\n" + "\n".join(lines).replace("^", "**"), f"r = {theirs}", "0"),
        "Singular": Singular(
            f"ring R = {prime}, (x, y, z, w), dp; poly " + "; poly ".join(lines), f"def r = {singular}", "0"
        ),
    }


def several_variables() -> Iterator[Family]:
    for name, calls in SEVERAL_CALLS.items():
        for prime in (0, 32003):
            for shape in ("sparse", "high", "dense"):

                def build(
                    n: int, random: Random, given: tuple[tuple[str, ...], str, int] = (calls, shape, prime)
                ) -> Jobs:
                    return several_jobs(*given, n, random)

                yield Family(f"several-{name}/{'GFp' if prime else 'Z'}/{shape}", 4, build)


def letters() -> Iterator[Family]:
    """Determinants whose size grows by one where n doubles, as their terms then grow severalfold."""
    entries: dict[str, Callable[[int, int], str]] = {
        "vandermonde": lambda i, j: f"x{i}^{j}",
        "general": lambda i, j: f"x{i}{j}",
        "hankel": lambda i, j: f"x{i + j}",
        "pencil": lambda i, j: f"({(i * i + 3 * j) % 7}*x0 + {(i * j * j + 1) % 5}*x1 + {(i + j * j) % 11})",
    }
    for name, entry in entries.items():

        def build(n: int, _: Random, entry: Callable[[int, int], str] = entry) -> Jobs:
            size = n.bit_length()
            rows = [", ".join(entry(i, j) for j in range(size)) for i in range(size)]
            names = sorted({f"x{i}" for i in range(2 * size)} | {f"x{i}{j}" for i in range(size) for j in range(size)})
            theirs = f"ring R = 0, ({', '.join(names)}), dp; matrix A[{size}][{size}] = {', '.join(rows)}"
            return {
                "ruffini": Ruffini(f"A = [{'; '.join(rows)}]", "r = det(A)", "0"),
                "Singular": Singular(theirs, "poly r = det(A)", "0"),
            }

        yield Family(f"det-in-letters/{name}", 8, build)


FAMILIES = [*scalars(), *polynomials(), *matrices(), *several_variables(), *letters(), *ideals()]
