"""Ideals as values, quotient rings and decomposition, against Singular."""

from random import Random

from harness import ANSWER, Case, check, singular
from ideals import Ring

# `parts` holds our ideals. A primary decomposition is not unique, so its primes are compared, and its parts tested.
PROCEDURES = """LIB "primdec.lib";
proc equal(ideal A, ideal B) { return(size(reduce(A, std(B))) + size(reduce(B, std(A))) == 0); }
proc proper(list L) {
  list kept; int k;
  for (k = 1; k <= size(L); k++) { if (dim(std(L[k])) >= 0) { kept = insert(kept, L[k]); } }
  return(kept);
}
proc primes(ideal J) {
  list L = primdecGTZ(J); int k;
  for (k = 1; k <= size(L); k++) { L[k] = L[k][2]; }
  return(proper(L));
}
proc match(list ours, list theirs) {
  int j; int k; int found;
  if (size(ours) != size(theirs)) { return(0); }
  for (j = 1; j <= size(theirs); j++) {
    found = 0;
    for (k = 1; k <= size(ours); k++) { found = found + equal(ours[k], theirs[j]); }
    if (found != 1) { return(0); }
  }
  return(1);
}
proc decomposes(list parts, ideal J) {
  ideal meet = 1; list radicals; list own; int k;
  for (k = 1; k <= size(parts); k++) {
    meet = intersect(meet, parts[k]); own = primes(parts[k]);
    if (size(own) != 1) { return(0); }
    radicals[k] = own[1];
  }
  return(equal(meet, J) && match(radicals, primes(J)));
}
"""
# Singular's decomposition may not end, or may miss a part, in a smaller characteristic.
LEAST_PRIME = 100


def draw(random: Random, variables: int | None = None) -> Ring:
    while True:
        ring = Ring(random, variables or random.randint(2, 4), ("Q", "prime"), "grevlex")
        if ring.characteristic == 0 or LEAST_PRIME < ring.characteristic < 2**29:
            ring.theirs = PROCEDURES + ring.theirs
            return ring


def system(ring: Ring) -> str:
    """Products, binomials, sparse polynomials, or the product of two ideals, whose generators seldom factor."""
    random, count = ring.random, ring.random.randint(1, len(ring.names))

    def monomial() -> str:
        return "*".join(random.choices(ring.names, k=random.randint(1, 3)))

    kind = random.randrange(4)
    if kind == 0:
        return ring.products(count + 1)
    if kind == 1:
        return ", ".join(f"{monomial()} - {random.randint(0, 2)}*{monomial()}" for _ in range(count + 1))
    if kind == 2:
        return ring.system(count, 3, 3)
    f, g, h = (f"({ring.polynomial(2, 2)})" for _ in range(3))
    k = random.choice([f, g, f"({ring.polynomial(1, 3)})"])
    return f"{f}*{h} + {g}*{k}, {f}*{k}, {g}*{h} - {f}*{k}*{ring.names[0]}"


def parts(ring: Ring, call: str, verdict: str) -> Case:
    source = ring.source(call) + 'print("list parts;")\nfor entry in result { print("parts = insert(parts, ideal(0")\n'
    source += 'for item in entry { print(",", item) }\nprint("));") }'
    return singular(source, f"{ring.theirs}\n{ANSWER}\nprint({verdict});")


def truth(ring: Ring, question: str, theirs: str) -> Case:
    script = f'{ring.theirs}\nif ({theirs}) {{ print("true"); }} else {{ print("false"); }}'
    return singular(f"use {ring.ours}[{', '.join(ring.names)}]\n{question}", script)


@check
def radical(random: Random) -> Case:
    ring = draw(random)
    generators = system(ring)
    return ring.ideal(f"radical([{generators}]", f"radical(ideal({generators}))")


@check
def components(random: Random) -> Case:
    ring = draw(random)
    generators = system(ring)
    return parts(ring, f"components([{generators}]", f"match(parts, proper(minAssGTZ(ideal({generators}))))")


@check
def primary(random: Random) -> Case:
    ring = draw(random)
    generators = system(ring)
    return parts(ring, f"primary([{generators}]", f"decomposes(parts, ideal({generators}))")


@check
def small_characteristic(random: Random) -> Case:
    """Characteristic sets work in any characteristic."""
    ring = Ring(random, 3, ("prime",), "grevlex")
    prime = random.choice([2, 3, 5])
    ring.ours, ring.theirs = f"GF({prime})", f"{PROCEDURES} ring R = {prime}, ({','.join(ring.names)}), dp;"
    generators = system(ring)
    return parts(ring, f"components([{generators}]", f"match(parts, proper(minAssChar(ideal({generators}))))")


@check
def questions(random: Random) -> Case:
    ring = draw(random, random.randint(2, 3))
    ideal = f"ideal({system(ring)})"
    is_radical = f"equal(radical({ideal}), {ideal})"
    is_prime = f"{is_radical} && size(proper(minAssGTZ({ideal}))) == 1"
    name, theirs = random.choice(
        [("isradical", is_radical), ("isprime", is_prime), ("ismaximal", f"{is_prime} && dim(std({ideal})) == 0")]
    )
    return truth(ring, f"{name}({ideal})", theirs)


@check
def arithmetic(random: Random) -> Case:
    ring = draw(random, 3)
    first, second = (f"ideal({ring.products(random.randint(1, 2))})" for _ in range(2))
    expression = random.choice(["{0} + {1}", "{0}*{1}", "{0}^2 + {1}", "{0}^3"]).format(first, second)
    if random.random() < 0.5:
        return ring.ideal(f"groebner({expression}", expression)
    return truth(ring, f"{expression} <= {second}", f"size(reduce({expression}, std({second}))) == 0")


def finite(ring: Ring) -> str:
    """The leads are pure powers, and in two variables a factor is often repeated."""
    powers = [f"({name}^2 + {ring.polynomial(1, 2)})" for name in ring.names]
    return ", ".join(f"{power}^{ring.random.randint(1, 4 - len(powers))}" for power in powers)


@check
def quotient_rings(random: Random) -> Case:
    ring = draw(random, random.randint(2, 3))
    relations, f = finite(ring), f"({ring.polynomial(3, 4)} + {ring.names[0]}^4)"
    quotient = f"{ring.ours}[{', '.join(ring.names)}]/ideal({relations})"
    source = f"""ring = {quotient}
(monomials, rows) = (basis(ring), multiplicationmatrix({f}, ring))
print("ideal B = 1")
for k in 2..len(monomials) {{ print(",", lift(monomials[k])) }}
print("; matrix M[size(B)][size(B)] = 0")
for j in 1..len(monomials) {{ for k in 1..len(monomials) {{
    print(if j + k == 2 {{ "+" }} else {{ "," }}, lift(rows[j][k]))
}} }}
print("; poly inverse =", if norm({f} in ring) == 0 {{ 0 }} else {{ lift(inverse({f}, ring)) }}, ";")"""
    script = f"""{ring.theirs}\n{ANSWER}\nideal G = std(ideal({relations})); ideal K = kbase(G);
int isUnit = dim(std(G + ideal({f}))) < 0;
print(size(B) == size(K) && matrix(B) == matrix(sort(K)[1]) && matrix(B)*M == matrix(reduce({f}*B, G))
  && reduce(inverse*{f}, G) == isUnit);"""
    return singular(source, script)


@check
def multiplicities(random: Random) -> Case:
    ring = Ring(random, 2, ("Q",), "grevlex")
    relations = finite(ring)
    source = f"print(sum([count^2 for (point, count) in solve({relations}, multiplicities: true)]))"
    script = f"""{PROCEDURES}{ring.theirs}\nlist L = primdecGTZ(ideal({relations})); int total; int k;
for (k = 1; k <= size(L); k++) {{ total = total + vdim(std(L[k][1]))^2 div vdim(std(L[k][2])); }}
print(total);"""
    return singular(source, script)
