"""Course notation against PARI/GP, and lists, sets, dictionaries and text against Python."""

import itertools
from collections.abc import Iterable
from random import Random

from harness import ANSWER, Case, check, gp, python
from polynomials import PRIMES, judged, polynomial, whole


def small(random: Random) -> int:
    return random.randint(-4, 4)


def numbers(random: Random, most: int = 7) -> list[int]:
    return [small(random) for _ in range(random.randint(0, most))]


def braces(items: Iterable[int]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def truth(source: str, test: str) -> Case:
    return gp(source, f'print(if({test}, "true", "false"))')


@check
def lists(random: Random) -> Case:
    a, b, item = numbers(random), numbers(random), small(random)
    first, last, step = small(random), 3 * small(random), small(random) or 1
    source, answer = random.choice(
        [
            (f"concat({a}, reverse({b}))", a + b[::-1]),
            (f"zip({a}, reverse({a}))", list(zip(a, a[::-1], strict=True))),
            (f"unique({a})", list(dict.fromkeys(a))),
            (f"count({a}, {item})", a.count(item)),
            (f"position({a}, {item})", a.index(item) + 1 if item in a else 0),
            (f"range({first}, {last}, {step})", list(range(first, last + (1 if step > 0 else -1), step))),
            (f"map(k -> k^2, filter(k -> k > {item}, {a}))", [k * k for k in a if k > item]),
            (f"sort({a}, key: abs)", sorted(a, key=abs)),
            (f"any(k -> k == {item}, {a})", str(item in a).lower()),
            (f"all(k -> k < {item}, {a})", str(all(k < item for k in a)).lower()),
        ]
    )
    return python(source, lambda: answer)


@check
def sets(random: Random) -> Case:
    a, b = set(numbers(random)), set(numbers(random))
    name, answer = random.choice([("union", a | b), ("intersect", a & b), ("minus", a - b)])
    return python(f"{name}({braces(a)}, set({list(b)}))", lambda: braces(sorted(answer)))


@check
def choices(random: Random) -> Case:
    items, size = sorted(numbers(random, 5)), random.randint(0, 5)
    if random.random() < 0.5:
        name, found = "subsets", set(itertools.combinations(items, size))
    else:
        name, found = "permutations", set(itertools.permutations(items, size))
    return python(f"{name}({items}, {size})", lambda: sorted(map(list, found)))


@check
def dictionaries(random: Random) -> Case:
    pairs = [(small(random), small(random)) for _ in range(random.randint(1, 6))]
    written, table = f"{{k: v for (k, v) in {pairs}}}", dict(pairs)
    return python(f"(keys({written}), values({written}))", lambda: (sorted(table), [table[k] for k in sorted(table)]))


@check
def text_and_bits(random: Random) -> Case:
    codes, a, b = [random.randint(32, 126) for _ in range(5)], whole(random), whole(random)
    source = f"(codes(fromcodes({codes}) + text({a})), xor({a}, {b}), ninescomplement({abs(a)}))"
    return python(source, lambda: (codes + list(map(ord, str(a))), a ^ b, 10 ** len(str(abs(a))) - 1 - abs(a)))


@check
def numerals(random: Random) -> Case:
    base = random.randint(2, 36)
    digits = "".join(random.choices("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[:base], k=random.randint(1, 30)))
    return python(f"({digits})_{base}", lambda: int(digits, base))


@check
def quotient_and_remainder(random: Random) -> Case:
    f, g = polynomial(random, 6), f"(x^3 + {polynomial(random, 2)})"
    return judged(f"[quo({f}, {g}), rem({f}, {g})]", f"r == divrem({f} + 0*x, {g})~")


@check
def divides(random: Random) -> Case:
    g = f"({random.randint(1, 3)}*x^2 + {polynomial(random, 1, small)})"
    f = f"({random.choice([g, f'{g}/2', f'{g} + 1'])})*2*{polynomial(random, 2, small)}"
    if random.random() < 0.5:
        return truth(f"{g} | {f} in Q", f"({f}) % {g} == 0")
    return truth(f"{g} | {f} in Z", f"({f}) % {g} == 0 && denominator(content({f}/{g})) == 1")


@check
def units_and_characteristic(random: Random) -> Case:
    modulus, n = random.randint(2, 200), whole(random)
    source = f"isunit({n}, Z_{modulus}) and characteristic(Z_{modulus}) == {modulus}"
    return truth(source, f"gcd({n}, {modulus}) == 1")


@check
def polynomial_divisors(random: Random) -> Case:
    prime, f = random.choice(PRIMES[:4]), f"(x^3 + {polynomial(random, 2)})^2*(x + 1)"
    source = f"(len(divisors({f}) mod {prime}), multiplicity({f}, x^2 + x + 1) mod {prime}, variables({f}))"
    count, power = f"vecprod([e + 1 | e <- factormod({f}, {prime})[, 2]])", f"valuation({f}*o, (x^2 + x + 1)*o)"
    return gp(source, f'o = Mod(1, {prime}); print("(", {count}, ",", {power}, ",[x])")')


@check
def prime_elements(random: Random) -> Case:
    modulus = random.choice(["y^2 + 1", "y^2 + 5", "y^2 - y - 1", "y^3 - 2"])
    element = f"{random.randint(1, 13)} + ({random.choice([0, small(random)])})*y"
    test = f"vecsum(idealfactor(nfinit({modulus}), {element})[, 2]) == 1"
    return truth(f"isprime({element}) in Z[y]/({modulus})", test)


@check
def tower_automorphisms(random: Random) -> Case:
    lower, upper = random.choice(["a^2 - 2", "a^3 - 2", "a^4 - 2", "a^2 + 1"]), random.choice(["+ 3", "- a - 5", "- 7"])
    tower = f"Q[a, b]/({lower}, b^2 {upper})"
    absolute = f"rnfequation({lower.replace('a', 'y')}, x^2 {upper.replace('a', 'y')})"
    return gp(f"len(isomorphisms({tower}, {tower}))", f"print(#nfgaloisconj({absolute}))")


@check
def linear_systems(random: Random) -> Case | None:
    a, b, c, d, u, v = (whole(random) for _ in range(6))
    if a * d == b * c:
        return None
    source = f"[s for s in solve([[{a}, {b}], [{c}, {d}]], [{u}, {v}])[1]]"
    return gp(source, f"print({ANSWER}~ == matsolve([{a}, {b}; {c}, {d}], [{u}, {v}]~))")


@check
def coefficientwise_remainders(random: Random) -> Case:
    f, g, (p, q) = f"(x^4 + {polynomial(random, 3)})", polynomial(random, 3), random.sample(PRIMES, 2)
    return judged(f"crt([{f}, {g}], [{p}, {q}])[1]", f"(r - {f})*Mod(1, {p}) == 0 && (r - {g})*Mod(1, {q}) == 0")


@check
def exact_lifting(random: Random) -> Case:
    f, g = f"(3x^2 + 101*{whole(random)}*x + 1)", f"(x + 101*{whole(random)})"
    return judged(f"hensel({f}*{g}, [3x^2 + 1, x], 101)", f"r == [{f}, {g}]".replace("3x", "3*x"))
