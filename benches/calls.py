"""The calls of the sweep that a size alone describes: the first size, and the call in ruffini and in a peer.

N is the size, and K its length in bits. A and B have N bits, and P is a prime of as many. What comes before ` ;; ` is
not timed.
"""

from collections.abc import Iterator

SCALARS = {
    "gcd": (64, "gcd(A, B)", "gcd(A, B)"),
    "xgcd": (64, "xgcd(A, B)", "gcdext(A, B)"),
    "powmod": (64, "powmod(3, A, B)", "Mod(3, B)^A"),
    "jacobi": (64, "jacobi(A, 2*B + 1)", "kronecker(A, 2*B + 1)"),
    "isqrt": (64, "isqrt(A)", "sqrtint(A)"),
    "digits": (64, "digits(A, 7)", "digits(A, 7)"),
    "contfrac": (64, "contfrac(A/B)", "contfrac(A/B)"),
    "ratrecon": (64, "ratrecon(inverse(3^(N div 5), 2^N)*5^(N div 7), 2^N)", "bestappr(5^(N\\7)/Mod(3, 2^N)^(N\\5))"),
    "nextprime": (64, "nextprime(A)", "nextprime(A)"),
    "isprime": (64, "isprime(P)", "ispseudoprime(P)"),
    # To give every root, either must first know that the modulus is prime.
    "sqrtmod": (64, "sqrtmod(A^2, P)", "ispseudoprime(P); sqrt(Mod(A^2, P))"),
    "sqrtmod-power": (16, "sqrtmod(2, 7^N)", "sqrt(2 + O(7^N))"),
    "order-power": (16, "order(2, 3^N)", "znorder(Mod(2, 3^N))"),
    "dlog-power": (16, "dlog(2, 5, 3^N)", "znlog(5, Mod(2, 3^N))"),
    "primitiveroot-power": (16, "primitiveroot(7^N)", "znprimroot(7^N)"),
    "factor-power": (16, "factor(1000003^N*1009)", "factor(1000003^N*1009)"),
    "factor-factorial": (16, "factor(N!)", "factor(N!)"),
    "phi": (16, "phi(N!)", "eulerphi(N!)"),
    "sigma": (16, "sigma(N!, 2)", "sigma(N!, 2)"),
    "valuation": (64, "valuation(3^N*A, 3)", "valuation(3^N*A, 3)"),
    "factorial": (64, "N!", "N!"),
    "binomial": (64, "binomial(2*N, N)", "binomial(2*N, N)"),
    "fib": (64, "fib(N)", "fibonacci(N)"),
    "primes": (64, "primes(N)", "primes([2, N])"),
    "prime": (64, "prime(N)", "prime(N)"),
    "bernoulli": (16, "bernoulli(N)", "bernfrac(N)"),
    "partitions": (64, "partitions(N)", "numbpart(N)"),
    "crt": (8, "crt([k for k in primes(N)], [k + 0 for k in primes(N)])", "chinese([Mod(k, k) | k <- primes([2, N])])"),
    "approx": (64, "approx(root(2, 3) + sqrt(3), digits: N)", "localprec(N); Str(sqrtn(2, 3) + sqrt(3))"),
    "cyclotomic": (16, "cyclotomic(15*N + 105)", "polcyclo(15*N + 105)"),
    "interpolate": (8, "interpolate([(k, k^2 % 97) for k in 1..N])", "polinterpolate([k^2 % 97 | k <- [1..N]])"),
    "linear-factors": (8, "prod(x - k for k in 1..N)", "vecprod([x - k | k <- [1..N]])"),
    "rational-roots": (8, "roots(prod(k*x - 1 for k in 1..N))", "nfroots(, vecprod([k*x - 1 | k <- [1..N]]))"),
    "rational-sum": (8, "sum(1/(x + k) for k in 1..N)", "sum(k = 1, N, 1/(x + k))"),
    "field-size": (8, "GF(3^N)", "for(k = 3, oo, if(polisirreducible(Mod(1, 3)*(x^N + Pol(digits(k, 3)))), break))"),
    "element-minpoly": (8, "minpoly(a^7 + a + 1) in Q[a]/(a^N - a - 1)", "minpoly(Mod(a^7 + a + 1, a^N - a - 1))"),
    "element-norm": (8, "norm(a^7 + 3*a + 1) in Q[a]/(a^N - a - 1)", "norm(Mod(a^7 + 3*a + 1, a^N - a - 1))"),
    "element-inverse": (8, "1/(a^7 + 3*a + 1) in Q[a]/(a^N - a - 1)", "1/Mod(a^7 + 3*a + 1, a^N - a - 1)"),
    "pure-field": (4, "factor(x^N - 2) in Q[a]/(a^N - 2)", "nffactor(a^N - 2, x^N - 2)"),
    "cyclotomic-field": (4, "factor(x^N + 1) in Q[a]/(a^N + 1)", "nffactor(a^N + 1, x^N + 1)"),
    "sort": (64, "sort([k^2 % 10007 for k in 1..N])", "vecsort([k^2 % 10007 | k <- [1..N]])"),
    "set": (64, "{k^2 % 1000003 for k in 1..N}", "Set([k^2 % 1000003 | k <- [1..N]])"),
}

CURVE = "p = nextprime(2^(4*K)); E = curve(2, 3, GF(p)); s = (3, 6) in E"
PARI_CURVE = "p = nextprime(2^(4*K)); E = ellinit([2, 3], p); s = [3, 6]*Mod(1, p)"
OTHERS = {
    "semiprime": (
        64,
        "m = nextprime(3^(2*K))*nextprime(5^(2*K)) ;; factor(m)",
        "m = nextprime(3^(2*K))*nextprime(5^(2*K)) ;; factor(m)",
    ),
    "mersenne": (64, "factor(2^(12*K) - 1)", "factor(2^(12*K) - 1)"),
    "divisors": (4, "divisors(K!*(K + 5)!)", "divisors(K!*(K + 5)!)"),
    "moebius": (16, "moebius(prod(primes(N)))", "moebius(vecprod(primes([2, N])))"),
    "carmichael": (16, "carmichael(N!)", "znstar(N!).cyc[1]"),
    "primepi": (64, "primepi(N^2)", "primepi(N^2)"),
    "prevprime": (64, "prevprime(A)", "precprime(A)"),
    "inverse": (64, "inverse(A, 1 + A*2^N)", "1/Mod(A, 1 + A*2^N)"),
    "lcm": (64, "lcm([k for k in 1..N])", "lcm([1..N])"),
    "root": (64, "m = A^5 ;; root(m, 5)", "m = A^5 ;; ispower(m, 5, &s)"),
    "text": (64, "text(A)", "Str(A)"),
    "from-digits": (64, "d = digits(A, 7) ;; frombase(d, 7)", "d = digits(A, 7) ;; fromdigits(d, 7)"),
    "convergents": (64, "c = contfrac(A/B) ;; convergents(c)", "c = contfrac(A/B) ;; contfracpnqn(c, #c)"),
    "from-contfrac": (64, "c = contfrac(A/B) ;; fromcontfrac(c)", "c = contfrac(A/B) ;; contfracpnqn(c)"),
    "two-squares": (64, "m = 5^K*13^N ;; twosquares(m)", "m = 5^K*13^N ;; qfbsolve(Qfb(1, 0, 1), m, 3)"),
    "pell": (64, "d = nextprime(N^2) ;; pell(d)", "d = nextprime(N^2) ;; quadunit(4*d)"),
    "order": (64, "p = nextprime(3^(6*K)) ;; order(2, p)", "p = nextprime(3^(6*K)) ;; znorder(Mod(2, p))"),
    "primitiveroot": (64, "p = nextprime(3^(6*K)) ;; primitiveroot(p)", "p = nextprime(3^(6*K)) ;; znprimroot(p)"),
    "dlog": (
        64,
        "p = nextprime(3^(3*K)); g = primitiveroot(p) ;; dlog(g, 1234, p)",
        "p = nextprime(3^(3*K)); g = znprimroot(p) ;; znlog(1234, g)",
    ),
    "congruence-roots": (16, "solve(x^3 + x + 1 = 0 mod 3^N)", "polrootspadic(x^3 + x + 1, 3, N)"),
    "hensel": (
        16,
        "f = x^30 - 1; s = [x - k for k in 1..30] ;; hensel(f, s, 31, N)",
        "f = x^30 - 1; s = [x - k | k <- [1..30]] ;; polhensellift(f, s, 31, N)",
    ),
    "harmonic": (64, "sum(1/k for k in 1..N)", "sum(k = 1, N, 1/k)"),
    "power-sum": (8, "sum(k^N, k, 1, n)", "sumformal(n^N)"),
    "square-root-series": (16, "series(sqrt(1 + x + x^3), N)", "sqrt(1 + x + x^3 + O(x^N))"),
    "transform": (
        16,
        "v = [k^2 % 101 for k in 1..N]; w = rootofunity(N, GF(998244353)) ;; fft(v, w) mod 998244353",
        "v = [k^2 % 101 | k <- [1..N]]; w = powers(znprimroot(998244353)^(998244352/N), N - 1) ;; fft(w, v)",
    ),
    "count-irreducibles": (64, "countirreducibles(3, N)", "ffnbirred(3, N)"),
    "element-trace": (8, "trace((a + 2)^N) in Q[a]/(a^N - a - 1)", "trace(Mod(a + 2, a^N - a - 1)^N)"),
    "element-power": (16, "(a + 2)^N in Q[a]/(a^7 - a - 1)", "Mod(a + 2, a^7 - a - 1)^N"),
    "surd-power": (16, "(1 + sqrt(7))^N", "(1 + quadgen(28))^N"),
    "gaussian-gcd": (64, "gcd(A + B*I, B + 7*I)", "gcd(A + B*I, B + 7*I)"),
    "gaussian-factor": (16, "factor(3^(2*K) + 2^K*I)", "factor(3^(2*K) + 2^K*I)"),
    "radical-minpoly": (2, "minpoly(root(2, K) + root(3, K + 1))", "polcompositum(x^K - 2, x^(K + 1) - 3)"),
    "automorphisms": (4, "F = Q[a]/(a^N + 1) ;; isomorphisms(F, F)", "nfisisom(a^N + 1, a^N + 1)"),
    "curve-size": (16, f"{CURVE} ;; size(E)", f"{PARI_CURVE} ;; ellcard(E)"),
    "curve-order": (16, f"{CURVE} ;; order(s)", f"{PARI_CURVE} ;; ellorder(E, s)"),
    "curve-dlog": (
        16,
        f"{CURVE}; t = 7^40*s ;; dlog(s, t)",
        f"{PARI_CURVE}; t = ellmul(E, s, 7^40) ;; elllog(E, t, s)",
    ),
    "curve-multiple": (
        64,
        "s = (3, 6) in curve(2, 3, GF(2^255 - 19)) ;; A*s",
        "E = ellinit([2, 3], 2^255 - 19) ;; ellmul(E, [3, 6]*Mod(1, 2^255 - 19), A)",
    ),
    "curve-rational": (16, "s = (3, 6) in curve(2, 3, Q) ;; N*s", "E = ellinit([2, 3]) ;; ellmul(E, [3, 6], N)"),
    "curve-torsion": (4, "E = curve(-5^(4*N), 0, Q) ;; torsion(E)", "E = ellinit([-5^(4*N), 0]) ;; elltors(E)"),
}


def finite_fields() -> Iterator[tuple[str, tuple[int, str, str]]]:
    """In GF(p^n), with the generator a. Where the size must be factored, it grows by some bits where N doubles."""
    calls = {
        "power": (False, "e^(q div 3)", "e^(q\\3)"),
        "inverse": (False, "1/e", "1/e"),
        "norm": (False, "norm(e)", "norm(e)"),
        "trace": (False, "trace(e)", "trace(e)"),
        "minpoly": (False, "minpoly(e)", "minpoly(e)"),
        "square-root": (False, "roots(x^2 - e^2)", "polrootsmod(x^2 - e^2)"),
        "order": (True, "order(e)", "fforder(e)"),
        "generator": (True, "primitiveelement(GF(q))", "ffprimroot(a)"),
        "dlog": (True, "dlog(e, e^(7^99))", "fflog(e^(7^99), e, fforder(e))"),
        "curve-size": (True, "size(curve([1, 0, 0, 1, a], GF(q)))", "ellcard(ellinit([1, 0, 0, 1, a]))"),
    }
    for name, (is_hard, ours, pari) in calls.items():
        for prime, step in [(2, "8*K"), (3, "4*K"), (10007, "K")]:
            if is_hard:
                field = f"q = {prime}^({step}); use GF(q)", f"q = {prime}^({step}); a = ffgen([{prime}, {step}])"
            else:
                # The two would search for different moduli. This one is irreducible, as p generates the units modulo l.
                search = f"l = nextprime(N); while order({prime}, l) < l - 1 {{ l = nextprime(l) }}"
                their_search = f"l = nextprime(N); while(znorder(Mod({prime}, l)) < l - 1, l = nextprime(l + 1))"
                size = f"q = {prime}^(l - 1)"
                field = (
                    f"{search}; {size}; F = GF({prime})[a]/(cyclotomic(l, a)); assert(isfield(F)); use F",
                    f"{their_search}; {size}; a = ffgen(polcyclo(l)*Mod(1, {prime}), 'a)",
                )
            element = "e = (a^3 + a + 2)^1001 + a^2 + 1"
            yield f"field-{name}/{prime}", (4, f"{field[0]}; {element} ;; {ours}", f"{field[1]}; {element} ;; {pari}")
    # A prime degree leaves no subfields, so the group of units has a large prime.
    for prime, step in [(2, "8*K"), (3, "5*K"), (13, "2*K"), (251, "K")]:
        size = f"n = nextprime({step} - {step} % 2); q = {prime}^n"
        ours, pari = f"{size}; use GF(q); e = a + 1", f"{size}; a = ffgen([{prime}, n]); e = a + 1"
        yield (
            f"field-dlog-prime-degree/{prime}",
            (4, f"{ours} ;; dlog(e, e^(7^99))", f"{pari} ;; fflog(e^(7^99), e, fforder(e))"),
        )
        yield (
            f"field-conjugates/{prime}",
            (
                4,
                f"use GF({prime}^N); f = minpoly(a^3 + a + 1) ;; roots(f)",
                f"a = ffgen([{prime}, N], 'a); f = minpoly(a^3 + a + 1) ;; polrootsmod(f, a)",
            ),
        )


# The call in ruffini and in Singular.
IDEALS = {
    "basis": ("groebner([f, g, h], order: grevlex)", "groebner(ideal(f, g, h))"),
    "eliminate": ("eliminate([f, g], [x])", "eliminate(ideal(f, g), x)"),
    "intersect": ("intersect([f, g], [h, p])", "intersect(ideal(f, g), ideal(h, p))"),
    "quotient": ("quotient([f*p, g, h], [p])", "quotient(ideal(f*p, g, h), p)"),
    "saturate": ("saturate([f, g, h], [x*y])", "sat(ideal(f, g, h), x*y)"),
    "member": ("member(p^3, [f, g, h])", "reduce(p^3, groebner(ideal(f, g, h)))"),
    "dimension": ("dimension([f, g, h])", "dim(groebner(ideal(f, g, h)))"),
    "hilbert": ("hilbertseries([f, g, h], affine: true)", "hilb(groebner(ideal(f, g, h)), 1)"),
    "syzygies": ("syzygies([f, g, h])", "syz(ideal(f, g, h))"),
    "cofactors": ("cofactors(f*p + g*h, [f, g, h])", "lift(ideal(f, g, h), f*p + g*h)"),
    "radical": ("radical([f*f, g, h])", "radical(ideal(f*f, g, h))"),
    "components": ("components([f*p, g, h])", "minAssGTZ(ideal(f*p, g, h))"),
    "primary": ("primary([f*p, g, h])", "primdecGTZ(ideal(f*p, g, h))"),
}
