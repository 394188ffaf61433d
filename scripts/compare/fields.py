"""Finite rings, finite fields and number fields against PARI/GP."""

from random import Random

from harness import Case, check, gp
from polynomials import SEQUENCES, Coefficient, bare, fraction, judged, method, polynomial, whole

NUMBER_FIELDS = ["a^2+1", "a^2-5", "3*a^2-2", "a^3-2", "2*a^3-a-7", "a^4-34*a^2+9", "a^5-a+1", "a^9-a-1"]
FINITE_FIELDS = [(2, "a^2+a+1"), (2, "a^8+a^4+a^3+a+1"), (3, "a^3+2*a+1"), (5, "a^2+2"), (2**89 - 1, "a^2+1")]


def element(random: Random, terms: int = 4) -> str:
    makers: list[Coefficient] = [whole, lambda random: whole(random, 2)]
    coordinate = random.choice(makers)
    return "(" + "+".join(f"({coordinate(random)})*a^{i}" for i in range(terms)) + ")"


def ring(random: Random) -> tuple[str, str]:
    """Our `use` line, and PARI's 1."""
    if random.random() < 0.6:
        modulus = random.choice(NUMBER_FIELDS)
        return f"use Q[a]/({modulus})\n", f"Mod(1, {modulus})"
    prime, modulus = random.choice(FINITE_FIELDS)
    return f"use GF({prime})[a]/({modulus})\n", f"Mod(Mod(1, {prime}), Mod(1, {prime})*({modulus}))"


@check
def gcd(random: Random) -> Case:
    use, one = ring(random)
    name = method(random, SEQUENCES + ["modular", "encarnacion"] * 2 * use.startswith("use Q"))
    common, f, g = (f"({polynomial(random, 2 if name else 6, element)}*x + 1)" for _ in range(3))
    test = f"d = gcd({common}*{f}*{one}, {common}*{g}*{one}); r*{one} == d/pollead(d)"
    return judged(f"{use}gcd({common}*{f}, {common}*{g}{name})", test)


@check
def gcd_with_square_roots(random: Random) -> Case:
    def number(random: Random) -> str:
        return f"{whole(random, 3)} + ({whole(random, 2)})*U + ({fraction(random)})*V"

    common, f, g = (f"({polynomial(random, 2, number)} + x^3)" for _ in range(3))
    call = f"gcd({common}*{f}, {common}*{g}{method(random, ['euclid', 'modular', 'encarnacion'])})"
    ours = f"U = sqrt(7); V = sqrt(10); G = {call}\n[degree(G), G == {common}]"
    roots = "U = Mod((a^3 - 31*a)/6, a^4 - 34*a^2 + 9); V = a - U"
    return gp(
        ours,
        f'{roots}; n = poldegree(gcd({common}*{f}, {common}*{g})); print("[", n, ", ", if(n == 3, "true", "false"), "]")',
    )


@check
def bezout(random: Random) -> Case:
    use, one = ring(random)
    f, g = (f"({polynomial(random, 3, element)} + x^4)" for _ in "fg")
    test = f"r *= {one}; r[1] == r[2]*{f} + r[3]*{g} && poldegree(r[1]) == poldegree(gcd({f}*{one}, {g}*{one}))"
    return judged(use + bare(f"xgcd({f}, {g}{method(random, SEQUENCES)})"), test)


@check
def resultant(random: Random) -> Case:
    use, one = ring(random)
    f, g = (f"({polynomial(random, 3, element)} + x^4)" for _ in "fg")
    call = f"{use}resultant({f}, {g}{method(random, ['sylvester', 'euclid'])})"
    return judged(call, f"r*{one} == polresultant({f}*{one}, {g}*{one})")


@check
def invariants(random: Random) -> Case:
    use, one = ring(random)
    e = f"{element(random, random.randint(2, 9))}^{random.choice([1, 1, 2, 17])}"
    scalar = "1" if use.startswith("use Q") else f"polcoef(lift({one}), 0)"
    modulus = f"({one}).mod/pollead(({one}).mod)"
    test = (
        f"c = polresultant({modulus}, x - lift({e}*{one}), a)*{scalar}; n = poldegree(c); m = factor(c)[1, 1];"
        f"r*{scalar} == [(-1)^n*polcoef(c, 0), -polcoef(c, n - 1), m/pollead(m)]"
    )
    return judged(f"{use}lift([norm({e}), trace({e}), minpoly({e})])", test)


@check
def inverse(random: Random) -> Case:
    use, one = ring(random)
    e = element(random, random.randint(1, 9))
    return judged(
        f"{use}E = {e} + 0*a\n[1/(E + 1) for k in 1..1 if E + 1 != 0]",
        f"e = ({e} + 1)*{one}; if(e == 0, r == [], r[1]*e == 1)",
    )


@check
def square_roots(random: Random) -> Case:
    radicands = random.sample([-1, 2, 3, 5, 6, -7, 10], random.randint(1, 3))
    number = " + ".join(f"({random.randint(1, 5)})*sqrt({d})" for d in radicands) + f" + {whole(random, 2)}"
    return judged(f"minpoly({number})", f"polisirreducible(r) && pollead(r) == 1 && abs(subst(r, x, {number})) < 1e-15")


@check
def finite_field(random: Random) -> Case:
    prime, degree = random.choice([2, 3, 5, 7, 13, 31]), random.randint(2, 12)
    first = f"k = {prime}^{degree}; while(!polisirreducible(Mod(1, {prime})*Pol(digits(k, {prime}), a)), k++); m = Pol(digits(k, {prime}), a)"

    def order(e: str) -> str:
        return f"fforder(subst({e}, a, ffgen(Mod(1, {prime})*m)))"

    earlier = f"!sum(j = {prime}, subst(r[2], a, {prime}) - 1, {order(f'Pol(digits(j, {prime}), a)')} == {prime}^{degree} - 1)"
    test = f"{first}; subst(r[1], x, a) == m && {order('r[2]')} == {prime}^{degree} - 1 && {earlier}"
    return judged(f"use GF({prime}^{degree})\nlift([minpoly(a), primitiveelement(GF({prime}^{degree}))])", test)


@check
def irreducibles(random: Random) -> Case:
    size, degree = random.choice([2, 3, 4, 5, 8, 9]), random.randint(1, 3)
    large = random.randint(1, 200)
    call = f"[len(irreducibles({size}, {degree})), countirreducibles({size}, {large})]"
    return judged(call, f"r == [ffnbirred({size}, {degree}), ffnbirred({size}, {large})]")


@check
def units(random: Random) -> Case:
    modulus, degree = random.choice([2, 3, 4, 5, 6, 8, 9]), random.randint(1, 3)
    m = f"a^{degree} + " + " + ".join(f"{random.randrange(modulus)}*a^{i}" for i in range(degree))
    count = (
        f"sum(k = 1, {modulus**degree} - 1, gcd(polresultant({m}, Pol(digits(k, {modulus}), a), a), {modulus}) == 1)"
    )
    call = f"K = (Z/{modulus})[a]/({m})\n[len(units(K)), len(zerodivisors(K)), size(K)]"
    return judged(call, f"n = {count}; r == [n, {modulus**degree} - 1 - n, {modulus**degree}]")


@check
def isomorphisms(random: Random) -> Case:
    m = random.choice(["a^2+1", "a^2-5", "a^3-2", "a^3-3*a+1", "a^4-34*a^2+9", "a^4-2", "a^6+108"])
    e = f"a + ({whole(random, 2)})*a^2 + {whole(random, 3)}"
    call = f"M = subs(minpoly({e}) in Q[a]/({m}), x = b)\nlift([M, isomorphisms(Q[b]/(M), Q[a]/({m}))])"
    count = f"if(poldegree(r[1]) == poldegree({m}), #nfgaloisconj({m}), 0)"
    return judged(call, f"#Set(r[2]) == {count} && ![z | z <- r[2], subst(r[1], b, Mod(z, {m})) != 0]")
