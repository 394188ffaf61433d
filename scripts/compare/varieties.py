"""Certificates, parameters, invariants and geometry, against Singular."""

from random import Random

from harness import ANSWER, Case, check, singular
from ideals import ORDERS, PROCEDURES, Ring

LISTED = 'print(0)\nfor entry in result { print(",", entry) }'
ROWS = 'print(0)\nfor row in result { print(",", row) }'


def options(ring: Ring) -> str:
    return f"vars: [{', '.join(ring.names)}]"


def generators(random: Random, ring: Ring) -> str:
    count = random.randint(2, 4)
    return ring.products(count) if random.random() < 0.4 else ring.system(count, random.randint(2, 3), 3)


def padded(random: Random, ring: Ring, system: str) -> str:
    """Half of the time with a factor of a high degree, which takes the work from the teaching method to F4."""
    factor = f"{ring.names[0]}^17" if random.random() < 0.5 else "1"
    return ", ".join(f"{factor}*({f})" for f in system.split(", "))


@check
def cofactors(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3))
    system = padded(random, ring, generators(random, ring))
    source = f"use {ring.ours}\nF = [{system}]\nG = append(groebner(F), 0)\ntarget = G[1]*({ring.polynomial(1, 2)})\n"
    source += 'print(target, "; vector h =", cofactors(target, F))'
    script = f"ideal F = {system}; poly f = {ANSWER}; print((matrix(F) * matrix(module(h), ncols(F), 1))[1, 1] == f);"
    return singular(source, f"{ring.theirs}\n{script}")


@check
def transforms(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3), order=random.choice(["grevlex", "grlex"]))
    system = padded(random, ring, generators(random, ring))
    source = ring.source(f"groebner([{system}]", ", transform: true") + f"result = result[2]\n{ROWS}"
    product = "ideal(matrix(F) * matrix(T, ncols(F), ncols(T)))"
    script = f"ideal F = {system}; module T = {ANSWER}; print(same(simplify({product}, 2), F));"
    return singular(source, f"{ring.theirs}\n{script}")


@check
def syzygies(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3), order="grevlex")
    system = padded(random, ring, generators(random, ring))
    script = f"module ours = {ANSWER}; module theirs = syz(ideal({system}));\n"
    script += "print(size(reduce(ours, std(theirs))) + size(reduce(theirs, std(ours))) == 0);"
    return singular(ring.source(f"syzygies([{system}]") + ROWS, f"{ring.theirs}\n{script}")


@check
def composite_orders(random: Random) -> Case:
    ring = Ring(random, 3, fields=("Q", "prime"))
    inner, system = ORDERS[ring.order], ring.system(random.randint(2, 3), 2, 3)
    first, weights = random.randint(1, 2), [random.randint(0, 9) for _ in range(3)]
    ours, theirs = random.choice(
        [
            (f"blocks: [{first}, {3 - first}]", f"({inner}({first}), {inner}({3 - first}))"),
            (f"weights: {weights}", f"(a({str(weights)[1:-1]}), {inner})"),
        ]
    )
    ring.theirs = f"{PROCEDURES}ring R = {ring.characteristic}, ({','.join(ring.names)}), {theirs};"
    return ring.ideal(f"groebner([{system}]", f"std(ideal({system}))", f", {ours}")


@check
def parameters(random: Random) -> Case | None:
    ring = Ring(random, 2, fields=("Q", "prime"))
    if ring.characteristic > 2**29:  # Singular's limit for a field with parameters
        return None
    system = ", ".join(f"{ring.polynomial(2, 2)} + {random.choice('ab')}*({ring.polynomial(2, 2)})" for _ in range(2))
    field = f"({ring.characteristic}, a, b)"
    ring.theirs = f"{PROCEDURES}ring R = {field}, ({','.join(ring.names)}), {ORDERS[ring.order]};"
    return ring.ideal(f"groebner([{system}]", f"std(ideal({system}))")


@check
def hilbert_series(random: Random) -> Case:
    """The affine series of an ideal is that of its homogenization, whose numerator Singular gives."""
    ring = Ring(random, random.randint(2, 4), order="grevlex")
    system, count = generators(random, ring), len(ring.names) + 1
    source = f"use {ring.ours}\nresult = hilbertseries([{system}], {options(ring)}, affine: true)\n"
    source += f"use default\nresult*(1 - t)^{count}"
    script = f"""ideal G = std(ideal({system})); intvec N = hilb(G, 1); int k;
ring T = 0, t, dp; poly rest = {ANSWER};
for (k = 1; k <= size(N); k++) {{ rest = rest - N[k] * t^(k - 1); }}
setring R; if (dim(G) < 0) {{ setring T; rest = {ANSWER}; }}
setring T; print(rest == 0);"""
    return singular(source, f"{ring.theirs}\n{script}")


@check
def hilbert_functions(random: Random) -> Case:
    """The function in a small degree, the polynomial in a large one, and the degree."""
    ring = Ring(random, random.randint(2, 3), order="grevlex")
    system, small, names = generators(random, ring), random.randint(0, 5), f"vars: [{', '.join(ring.names)}, h]"
    source = f"use {ring.ours}\nF = [homogenize(f) for f in [{system}]]\n"
    source += f"result = [hilbertfunction(F, {small}, {names}), hilbertpolynomial(F, {names}), degree(F)]\n"
    source += "use default\nprint(result[1], subs(result[2], t = 20), result[3])"
    wider = ring.theirs.replace(f"({','.join(ring.names)})", f"({','.join(ring.names)},h)")
    script = f"ideal G = std(homog(ideal({system}), h));\n"
    script += f'print(string(size(kbase(G, {small})), " ", size(kbase(G, 20)), " ", mult(G)));'
    return singular(source, f"{wider}\n{script}", lambda ours, theirs: ours.split() == theirs.split())


@check
def homogenization(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3), order="grevlex")
    system = generators(random, ring)
    source = f"use {ring.ours}\nresult = homogenize([{system}], {options(ring)})\n{LISTED}"
    wider = ring.theirs.replace(f"({','.join(ring.names)})", f"({','.join(ring.names)},h)")
    theirs = f"saturation(homog(ideal({system}), h), ideal(h))"
    return singular(source, f"{wider}\nprint(same(simplify(ideal({ANSWER}), 2), {theirs}));")


@check
def implicitization(random: Random) -> Case:
    ring = Ring(random, 2, fields=("Q", "prime"), order="grevlex")
    ring.names = ["s", "t"][: random.randint(1, 2)]
    below = random.choice(["1", f"s^2 + {ring.polynomial(1, 2)}"])
    above = [ring.polynomial(2, 2) for _ in range(3)]
    source = f"use {ring.ours}\nresult = implicitize([{', '.join(f'({f})/({below})' for f in above)}])\n{LISTED}"
    graph = ", ".join(f"({below})*{name} - ({f})" for name, f in zip("xyz", above, strict=True))
    script = f"{PROCEDURES}ring R = {ring.characteristic}, (w, s, t, x, y, z), dp;\n"
    theirs = f"eliminate(ideal({graph}, w*({below}) - 1), w*s*t)"
    return singular(source, f"{script}print(same(simplify(ideal({ANSWER}), 2), {theirs}));")


@check
def points(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3))
    element = "a" if ring.field == "extension" else "1"
    coordinates = [f"({value})" for value in range(-3, 4)] + [f"({element} + 1)", element]
    chosen = [random.choices(coordinates, k=len(ring.names)) for _ in range(random.randint(2, 9))]
    ideals = [", ".join(f"{name} - {c}" for name, c in zip(ring.names, point, strict=True)) for point in chosen]
    listed = ", ".join(f"({', '.join(point)})" for point in chosen)
    return ring.ideal(f"vanishingideal([{listed}]", f"intersect({', '.join(f'ideal({each})' for each in ideals)})")


@check
def singular_points(random: Random) -> Case:
    """Both ideals must have the same zeros."""
    ring = Ring(random, random.randint(2, 3), fields=("Q",), order="grevlex")
    count = random.randint(1, 2)
    system = ring.products(count) if random.random() < 0.6 else ring.system(count, 3, 3)
    script = f"""LIB "sing.lib"; LIB "primdec.lib"; ideal F = simplify(ideal({system}), 2); ideal theirs = 1;
if (size(F) > 0 && dim(std(F)) >= 0) {{ theirs = slocus(F); }}
ideal A = std(radical(ideal({ANSWER}))); ideal B = std(radical(theirs));
print(size(reduce(A, B)) + size(reduce(B, A)) == 0);"""
    return singular(ring.source(f"singularlocus([{system}]") + LISTED, f"{ring.theirs}\n{script}")


@check
def jacobians(random: Random) -> Case:
    ring = Ring(random, random.randint(2, 3))
    system = ring.system(random.randint(2, 3), 4, 4)
    source = f"use {ring.ours}\nresult = jacobian([{system}], {options(ring)})\n{ROWS}"
    theirs = f"module(transpose(jacob(ideal({system}))))"
    script = f"module ours = {ANSWER}; module theirs = 0, {theirs}; int k; int agree = 1;\n"
    script += "for (k = 1; k <= ncols(ours); k++) { agree = agree && ours[k] == theirs[k]; }\nprint(agree);"
    return singular(source, f"{ring.theirs}\n{script}")


@check
def symmetric(random: Random) -> Case:
    ring = Ring(random, 3, fields=("Q", "prime"))
    ring.names = ["x", "y", "z"]
    seed = ring.polynomial(5, 2)
    orders = ["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]
    f = " + ".join(seed.translate(str.maketrans("xyz", order)) for order in orders)
    script = f"ring R = {ring.characteristic}, (x, y, z, e1, e2, e3), lp; "
    script += "ideal E = std(ideal(e1 - x - y - z, e2 - x*y - x*z - y*z, e3 - x*y*z));\n"
    script += f"print(reduce(poly({f}), E) == {ANSWER});"
    return singular(f"use {ring.ours}\nsymmetrize({f}, {options(ring)})", script)
