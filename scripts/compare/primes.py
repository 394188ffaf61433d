"""Tests and proofs of primality, the methods of factoring, roots modulo m and quadratic integers, against PARI/GP."""

from random import Random

from harness import ANSWER, Case, check, gp
from integers import prime, signed, smooth

# Each ring with the number that generates it and its discriminant.
EUCLIDEAN = [("I", -4), ("sqrt(-2)", -8), ("(1 + sqrt(-3))/2", -3), ("(1 + sqrt(-7))/2", -7), ("sqrt(2)", 8)]
EUCLIDEAN += [("(1 + sqrt(-11))/2", -11), ("sqrt(3)", 12), ("(1 + sqrt(5))/2", 5), ("sqrt(7)", 28), ("sqrt(19)", 76)]
OTHERS = [("sqrt(-5)", -20), ("sqrt(10)", 40), ("sqrt(-6)", -24), ("(1 + sqrt(-19))/2", -19)]


def candidate(random: Random, bits: int) -> int:
    """A prime, a product of two, or a number of the form that fools the tests most often."""
    p = prime(random, random.randint(2, bits))
    return random.choice([p, p, p * prime(random, random.randint(2, bits)), p * (2 * p - 1), p + 2])


def truth(script: str) -> str:
    return f'print(if({script}, "true", "false"))'


@check
def proofs(random: Random) -> Case:
    how, bits = random.choice([("proof: true", 300), ("method: aprcl", 200), ("method: pocklington", 50)])
    n = candidate(random, bits)
    return gp(f"isprime({n}, {how})", truth(f"isprime({n})"))


@check
def mersenne(random: Random) -> Case:
    n = f"2^{random.choice([random.randint(2, 130), prime(random, 9), 521, 607, 1279])} - 1"
    return gp(f"isprime({n}, method: lucaslehmer)", truth(f"ispseudoprime({n})"))


@check
def chosen_bases(random: Random) -> Case | None:
    n = random.choice([candidate(random, 12), 561, 1105, 1729, 2047, 3277, 1373653]) | 1
    if n < 5:
        return None
    a = random.randrange(2, min(n - 1, 30))
    strong = f"my(s = valuation({n - 1}, 2), b = a^({n - 1} >> s)); b == 1 || sum(i = 0, s - 1, b^2^i == -1)"
    euler = f"a^{n // 2} == kronecker({a}, {n}) && gcd({a}, {n}) == 1"
    name, test = random.choice([("fermat", f"a^{n - 1} == 1"), ("solovay", euler), ("millerrabin", strong)])
    return gp(f"isprime({n}, method: {name}, bases: [{a}])", truth(f"(a -> {test})(Mod({a}, {n}))"))


@check
def factors(random: Random) -> Case:
    name, bits = random.choice([("pminus1", 12), ("dixon", 14), ("sieve", 40), ("ecm", 36)])
    n = prime(random, random.randint(2, bits)) * prime(random, random.randint(2, bits)) * random.choice([1, 1, 4, 45])
    listed = f"F = factor({n}); print(vector(#F~, i, [F[i, 1], F[i, 2]]))"
    return gp(f"[[f[1], f[2]] for f in factor({n}, method: {name})]", listed)


@check
def square_roots(random: Random) -> Case:
    m = smooth(random, 4)
    a = random.choice([signed(random), signed(random) ** 2])
    m = m if m < 10**5 else prime(random, 14)
    return gp(f"sqrtmod({a}, {m}, method: tonelli)", f"print([r | r <- [0..{m - 1}], (r^2 - ({a})) % {m} == 0])")


@check
def lifted_roots(random: Random) -> Case:
    m = random.choice([2, 3, 5, 7]) ** random.randint(1, 5)
    f = "*".join(f"(x^{random.randint(1, 3)} + ({random.randint(-30, 30)}))" for _ in range(random.randint(1, 3)))
    found = f"print([r | r <- [0..{m - 1}], subst({f}, x, r) % {m} == 0])"
    return gp(f"sort({{lift(r) for r in (roots({f}, method: hensel) mod {m})}})", found)


def element(random: Random, root: str, bits: int) -> tuple[str, str]:
    a, b = signed(random, bits) or 1, random.choice([0, signed(random, bits), signed(random, bits)])
    return f"({a} + ({b})*({root}))", f"({a} + ({b})*y)"


def field(discriminant: int) -> str:
    return f"K = nfinit(quadpoly({discriminant}, y))"


@check
def quadratic_gcds(random: Random) -> Case:
    root, discriminant = random.choice(EUCLIDEAN)
    (a, first), (b, second), (c, common) = (element(random, root, 40) for _ in range(3))
    ring = f"Z[{root}]"
    script = f"{field(discriminant)}; print(idealnorm(K, idealadd(K, {first}*{common}, {second}*{common})))"
    return gp(f"abs(norm(gcd({a}*{c}, {b}*{c})) in {ring})", script)


@check
def quadratic_remainders(random: Random) -> Case:
    root, _ = random.choice(EUCLIDEAN)
    (a, _), (b, _) = (element(random, root, 30) for _ in range(2))
    norms = f"[norm(divmod({a}, {b})[2]), norm({b})] in Z[{root}]"
    return gp(norms, f"N = {ANSWER}; print(abs(N[1]) < abs(N[2]))")


@check
def quadratic_factors(random: Random) -> Case:
    root, discriminant = random.choice(EUCLIDEAN)
    ours, theirs = element(random, root, 24)
    norms = f"sort([abs(norm(f[1]) in Z[{root}])^f[2] for f in (factor({ours}) in Z[{root}])])"
    script = f"F = idealfactor(K, {theirs}); print(vecsort(vector(#F~, i, idealnorm(K, F[i, 1])^F[i, 2])))"
    return gp(norms, f"{field(discriminant)}; {script}")


@check
def quadratic_primes(random: Random) -> Case:
    root, discriminant = random.choice(EUCLIDEAN + OTHERS)
    ours, theirs = element(random, root, 5)
    script = f"{field(discriminant)}; " + truth(f"idealfactor(K, {theirs})[, 2] == [1]~")
    return gp(f"isprime({ours}) in Z[{root}]", script)
