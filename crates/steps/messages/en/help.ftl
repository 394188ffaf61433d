### Help: the summary of each function, its methods and options, the topics and the tour.

## Solvers: linear

method-diophantine-euclid = one linear congruence, or linear equations in several unknowns
method-modular-elimination = linear congruences in several unknowns, where every pivot has an inverse

## Factoring: methods

method-berlekamp = over GF(q): the kernel of the Frobenius matrix
method-cantor-zassenhaus = over GF(q): by distinct degrees, then by equal degree
method-zassenhaus = over Z: factor modulo p, lift, try subsets
method-kronecker = over Z: interpolate through divisors of values
method-hausmann = over Z: Kronecker's method on a stable polynomial
method-lll = over Z: a short vector in the lattice of one lifted factor
method-van-hoeij = over Z: lattice reduction picks the subsets
method-trager = over a number field: factor the norm
method-yun = gcds with the derivative, and p-th roots in characteristic p
method-rational-roots = over Q: the candidates a/b, sieved by f(1) and f(-1), then Ruffini's rule
method-criteria = roots, Eisenstein, reduction modulo primes: the first that decides
method-distinct-degrees = gcds with x^(q^d) - x
method-group-berlekamp = factor by Berlekamp's method, and group the factors
method-group-trial = factor by trial division, and group the factors
method-linear-lifting = from p^k to p^(k + 1)
method-quadratic-lifting = from p^k to p^(2k)

## Ideals: buchberger

method-buchberger = divide one S-polynomial at a time

## Ideals: f4

method-f4 = reduce many S-polynomials at once, as the rows of a matrix

## Integers: columns

method-long-division = long division

## Integers: complement

method-columns = in columns, with carries or borrows
method-complement = one addition of complements, whatever the signs
method-nines = the same with nines' complements, or those to b - 1, and an end-around carry
method-complement-in-columns = subtract from a power of b in columns
method-complement-digits = complement each digit, and add 1

## Integers: conversion

method-base-division = successive quotients one way, and the positional sum the other
method-base-grouping = through a base that is a power or a root of b

## Integers: divisibility

method-compare-factorizations = compare the factorizations

## Integers: euclid

method-euclid = Euclid's algorithm

## Integers: factoring

method-trial-division = divide by each prime in turn
method-rho = factor by Pollard's rho
method-fermat = factor as a difference of two squares

## Integers: orders

method-baby-giant = Shanks's baby steps and giant steps, for a unit g

## Integers: powers

method-squaring = repeated squaring
method-euler = reduce the exponent by the number of units, then square

## Integers: primality

method-miller-rabin = Miller and Rabin's strong test

## Integers: products

method-schoenhage = integers: a transform over Z/(2^n + 1)
method-partial-products = partial products
method-karatsuba = three half-size products in the place of four

## Integers: remainders

method-crt-substitution = each congruence is substituted in the next; any moduli
method-crt-cofactors = a sum over the cofactors M_i; coprime moduli
method-crt-garner = mixed-radix digits; coprime moduli

## Polynomials: bounds

method-mignotte = Landau and Mignotte's, from the Euclidean norms
method-bombieri = from Bombieri's norms

## Polynomials: fourier

method-butterflies = even and odd halves, joined by butterflies
method-transform-definition = each sum from its definition

## Polynomials: interpolation

method-newton = divided differences
method-lagrange = a sum of basis polynomials
method-crt-interpolation = Chinese remainders, one point at a time

## Polynomials: matrices

method-row-operations = row operations
method-gauss-inverse = matrices: row operations beside the identity
method-laplace = expansion by cofactors

## Polynomials: products

method-fft-product = polynomials: evaluate at roots of unity, multiply, interpolate

## Polynomials: remainders

method-monic-remainders = polynomials: each remainder is made monic
method-pseudo-remainders = polynomials: pseudo-remainders, with no fractions
method-primitive-remainders = polynomials: pseudo-remainders without their content
method-subresultant-sequence = polynomials: Collins's subresultant sequence

## Polynomials: resultants

method-sylvester-minors = determinants of Sylvester's matrix
method-remainder-sequence = from a remainder sequence

## Polynomials: modular: integers

method-big-prime = over Z: one prime above twice the bound
method-early = over Z: small primes until the image is stable and divides
method-small-primes = over Z: small primes up to the bound; over a number field: Langemyr and McCallum

## Polynomials: modular: number fields

method-encarnacion = over a number field: monic images and rational reconstruction

## Declaration

topic-integers = Integers
topic-numerals = Numerals
topic-residues = Residues
topic-finite-rings = Finite rings
topic-polynomials = Polynomials
topic-sizes = Sizes
topic-factoring = Factoring
topic-matrices = Matrices
topic-ideals = Ideals
topic-solving = Solving
topic-lists = Lists
topic-sets = Sets and dictionaries
topic-text = Text
topic-general = General
option-digits = significant digits of a decimal; default 10

## Divisibility

summary-divides = Whether b is a multiple of a, for integers, polynomials or elements of a ring. `a | b` is the same.
summary-quo = The quotient of a division with remainder, as `a div b`.
summary-rem = The remainder of a division, as `a % b`.
summary-isunit = Whether an element or a polynomial has an inverse: in the ring in use, in a given ring, or modulo m.

## General

summary-subs = Puts values in the place of variables, all at once. A solution from `solve` will do for the equations.
summary-variables = The list of the variables that occur in a value, in natural order.
summary-print = Writes its arguments on one line, with spaces between them and text without quotes.
summary-lift = Takes a value out of its ring: residues become the integers 0..m-1, and generators become variables. A point of a curve becomes a pair.
summary-latex = The LaTeX source of a value, as text.
summary-assert = Stops with an error, and the message if there is one, unless the condition is true.

## Help

summary-help = The signature, options, methods and examples of a function, the functions of a topic or those that a word comes up in, or alone a tour. `?name` does the same.
language-steps = shows the work. `method:` picks the algorithm, `depth: 2` opens sub-algorithms, and `full: true` omits nothing.
language-walk = shows the steps one at a time: Enter for the next, `a` for all, `q` to stop.
language-quiz = asks you for each value: `?` gives a hint, an empty line the answer, and `q` stops.
language-mod = works all of e modulo an integer or a polynomial. In `solve`, `a = b mod m` is a congruence; alone, `a ≡ b (mod m)` is a test.
language-use = work over Z, Q, R, C, Z/12, GF(9), Q[a]/(a^3 - 2) or Q(sqrt(2)). `use default` goes back. With a list, set or ideal, `e in L` tests membership.
language-order = sets the monomial order, also grlex or grevlex, and the variables from the largest down, if they are given.
language-div = are the quotient and the remainder. `a | b` tests divisibility, and `|a|` is the absolute value.
language-logic = and the like are `true` or `false`, and are joined by `and`, `or` and `not`.
language-derivative = are a derivative and its value.
language-lambda = is a function, for `map`, `filter` or a name. `f(a, n = 2) = ...` gives a parameter a default value.
language-global = lets the function that it stands in set a name outside.
language-compound = is s = s + k, and so with `-=`, `*=` and `/=`.
language-sets = is a set, and `{"{"}e for k in L{"}"}` builds one.
language-dictionaries = is a dictionary. `D[k]` reads or sets a value, and `k in D` tests for a key.
language-vars = makes a longer name a variable, and frees a name that has a value.
language-ans = is the last value. `;` at the end of a statement keeps it from printing.
language-loops = for k in 1..9 {"{"} {"}"} and while c {"{"} {"}"} repeat, with `break` and `continue`. if c {"{"} {"}"} else {"{"} {"}"} chooses. [e for k in L if c] builds a list.
language-return = defines a function, whose value is its last statement or what `return` gives.
help-tour =
    Type mathematics as on paper. `steps` shows the work; `walk` and `quiz` pace it.

      integers      factor(6120)    xgcd(1005, 450)    steps gcd(1005, 450)
      numerals      base(446, 5)    steps multiply(1234, 567, method: karatsuba)
      residues      3^1000 mod 7    inverse(3, 7)    solve(6x = 16 mod 17)
      polynomials   (x + 1)^3    f = x^2 + 1; f(3)    gcd(x^2 - 1, x^3 - 1)
      factoring     factor(x^4 - 1)    factor(x^4 + 1) mod 5    roots(x^3 - 2) in R
      rings         use GF(9)    1/a in Q[a]/(a^3 - 2)    use default
      sizes         height(3x^2 - 7)    gcdbound(x^3 - 1, x^2 - 1)
      matrices      det([[1, 2], [3, 4]])    kernel([[1, 2], [2, 4]])
      ideals        groebner([x^2 + y^2 - 1, x - y], order: lex)
      solving       solve(x^2 + y^2 = 25, x + y = 7)    plot(x^2 + y^2 = 1)
      lists         [k^2 for k in 1..5]    map(k -> k^2, 1..5)    sum(1..9)
      general       p(n) = n^2 + 1    quiz exercise(xgcd)    check 2 | 6

      ?gcd            one function: its methods and examples
      ?euclid         the functions that a word comes up in
      ?residues       the functions of a topic on the left; ?language for the rest
      :vars :reset :format :lang :time :save FILE :export FILE :load FILE :quit

    Tab completes. Ctrl-C stops a computation. Ctrl-D quits.
help-counterpart = Here it is written { $form }
help-method-mention = `method: { $name }`, { $summary }.
help-option-mention = `{ $name }:` is { $summary }.
help-aliases = Also named { $names }.
help-options = Options
help-methods = Methods, for `method:`
help-examples = Examples

## Numbers

summary-abs = The absolute value of a number.
summary-floor = The greatest integer that is not above a real number.
summary-ceil = The least integer that is not below a real number.
summary-min = The least of some numbers, or of a list.
summary-max = The greatest of some numbers, or of a list.
summary-sqrt = The exact square root of a number. `I` is sqrt(-1).
summary-approx = A number as a correctly rounded decimal; also each number in a list, a polynomial or a solution.

## Rings

summary-gf = The field with q elements, for a prime power q. Its generator is `a` unless a second argument names it, and its modulus is the first monic irreducible in printing order.

## Shared

option-base = the base in which the steps are written; default 10
summary-gcd = The greatest common divisor of integers or polynomials, or of a list of them. With integer coefficients it keeps the content; over a field it is monic. After two polynomials in several variables, one of those names the main variable. For Gaussian integers it is the associate in the first quadrant.
option-gcd-primes = the primes that a modular method tries first
option-gcd-bound = the bound on coefficients that a modular method uses
summary-lcm = The least common multiple of integers or polynomials, or of a list of them.
summary-xgcd = The extended gcd, or Bezout's identity: (d, u, v) with d = gcd(a, b) = u*a + v*b, for integers or for polynomials over a field.
summary-divmod = (quotient, remainder) of integers or polynomials. An integer remainder is never negative. With several variables, a third argument names the main one. Quadratic integers leave a remainder of smaller norm.
summary-multiply = The product of two integers or polynomials, by a chosen method.
summary-factor = The factorization of an integer or a rational into primes, or of a polynomial into irreducibles. It acts as its value in arithmetic, and as a list of (factor, exponent). In a ring such as `Z[I]` it gives the primes of that ring.
method-factor-trial = divide by each prime, or over GF(q) by each irreducible, in turn
method-factor-rho = integers: Pollard's rho
method-factor-fermat = integers: a difference of two squares
summary-inverse = The inverse of a modulo an integer, a polynomial or an ideal m; with no m, in the ring in use, or of a matrix.
summary-crt = The Chinese remainder theorem: (r, m) such that x = r (mod m) says the same as all the given congruences, of integers or polynomials. Polynomials modulo integers are combined coefficient by coefficient.
summary-solve = Solves congruences, linear Diophantine equations `in Z` or `in K[x]`, a quadratic equation in two unknowns `in Z`, and polynomial systems over C (the default), R, Q or a finite field. An expression with no `=` is set to zero. A matrix and a list are the linear system A*x = b, in the unknowns x1, x2, ...
option-solve-unknowns = the list of variables to solve for; the others are parameters

## Arguments: generators

option-generators-order = the monomial order; default: that of `use` or of a basis that is tested or divided by, else grevlex
option-generators-vars = all the variables, largest first; default: in natural order

## Collections: choices

summary-subsets = The list of the subsets of a set or list, by size; or of those with k items.
summary-permutations = The list of the distinct arrangements of the items of a list or set, or of k of them.

## Collections: lists

summary-len = The number of items in a list or set, keys in a dictionary, letters in a text, distinct factors in a factorization, or solutions.
summary-sum = The sum of a list, or of its arguments. `sum(f, k, 1, n)` sums over k, in closed form if f is a polynomial in k.
summary-prod = The product of a list, or of its arguments.
summary-append = A new list, with the items added at its end.
summary-concat = The items of several lists in one list, or several texts as one. A single list of them will do.
summary-reverse = A list or a text from its end to its start.
summary-zip = The tuples of the first items of some lists, of the second items, and so on. The lists have one length.
summary-unique = A list with only the first of any equal items.
summary-range = The numbers a, a + step, ... as far as b, which is included as in `a..b`. The step is 1 unless it is given.

## Collections: mapping

option-sort-key = a function whose values are compared in the place of the items
summary-map = The list of the values of a function or a polynomial at the items of a list. Several lists give it several arguments.
summary-filter = The items of a list or set for which a function is true.
summary-sort = A list in ascending order. Polynomials go by degree, then by coefficients. Equal items keep their order.
summary-any = Whether some item of a list is true, or makes a function true.
summary-all = Whether every item of a list is true, or makes a function true.
summary-count = How many items of a list equal v. `count(f, L)` counts those that make f true, and `count(L)` the true ones.
summary-position = The index of the first item of a list that equals v, or 0 if none does. `position(f, L)` finds the first that makes f true.

## Collections: sets

summary-set = The set of the items of a list.
summary-union = The items that lie in any of some sets, also written `A ∪ B`. Lists are taken as sets, and give a list.
summary-minus = The set difference: the items of A that are not in B. Lists are taken as sets, and give a list.
summary-keys = The list of the keys of a dictionary, in order.
summary-values = The list of the values of a dictionary, in the order of their keys.

## Collections: text

summary-text = A value as text, in the plain format. Texts are joined by `+`.
summary-codes = The list of the Unicode numbers of the letters of a text, which for English are those of ASCII.
summary-fromcodes = The text whose letters have these Unicode numbers.
summary-xor = The exclusive or of the bits of integers, of truth values, or of two lists item by item.

## Factoring: factors

summary-sqfree = The square-free decomposition: coprime parts with no repeated factor, each to its own power.
summary-issquarefree = Whether a polynomial has no repeated factor of positive degree, or an integer no repeated prime.
summary-isirreducible = Whether a polynomial is no unit and has no proper factor. With integer coefficients a content counts as a factor, unless `in Q` is added. In a ring such as `Z[sqrt(-5)]` it tests an element.

## Factoring: finite

summary-ddf = The distinct-degree factorization of a square-free polynomial over a finite field: a list of (product of the monic irreducible factors of one degree, that degree).
summary-berlekampmatrix = Berlekamp's matrix of a polynomial over GF(q): row i holds x^(q*i) modulo f, from the constant term up.

## Factoring: lifting

summary-hensel = Lifts coprime factors of f modulo a prime p to monic factors modulo p^k, with balanced coefficients. Their product times lc(f) is f modulo p^k. The factors are a list, or the result of `factor(f) mod p`. With no k it lifts until they are exact, and gives the factors of f over Z. With a simple root modulo p in the place of the factors, it lifts that root.
summary-lll = An LLL-reduced basis, with delta = 3/4, of the lattice that rows of integers or rationals generate.

## Factoring: roots

summary-roots = The distinct roots of a polynomial in the ring in use, ascending. The default is Q; `in R`, `in C`, `in GF(q)` and `mod m` for any m give the others.
summary-multiplicity = How many times x - a divides a polynomial; 0 if a is no root. For a polynomial in the place of a, how many times that divides.

## Ideals: bases

option-criteria = `false` makes the steps skip no pair; default true
summary-ideal = The ideal that some polynomials generate. `in` tests membership and `==` equality, and it may stand wherever a list of generators does.
summary-groebner = The reduced Gröbner basis of the ideal that F generates: monic, largest leading monomial first. It keeps its order and variables for later calls. The zero ideal has the empty basis.
summary-divide = (quotients, remainder) of f by the list F. Each leading term is cancelled by the first divisor that fits, so the result can depend on their order.
summary-spoly = The S-polynomial of f and g: the difference of the multiples of them whose leading term is the lcm of their leading monomials.
summary-isgroebner = Whether F is a Gröbner basis, reduced or not, in the monomial order.
summary-reduce = The normal form of f modulo the ideal that F generates: its remainder by a Gröbner basis. `divide` gives the remainder by F as it stands.
summary-member = Whether f lies in the ideal that F generates.

## Ideals: operations

summary-inradical = Whether some power of f lies in the ideal that F generates: whether f vanishes at all its zeros.
summary-eliminate = The reduced Gröbner basis of those polynomials in the ideal of F that lack the given variables.
summary-intersect = The reduced Gröbner basis of the intersection of the ideals that F and G generate. Of sets, or of lists with no variable in them, it gives the common items.
summary-quotient = The reduced Gröbner basis of F : G, the polynomials whose products with all of G lie in the ideal of F.
summary-saturate = The reduced Gröbner basis of the saturation of F by G: the quotient by ever higher powers of G, which removes the components that lie among the zeros of G.
summary-dimension = The dimension of the set of zeros of F: 0 for finitely many points, 1 for a curve, -1 for no zeros. The space is that of the variables that occur, or of those in `vars:`.

## Integers: arithmetic

summary-add = The sum of two integers, by a chosen method.
summary-subtract = The difference of two integers, by a chosen method.

## Integers: divisibility

summary-divisors = The positive divisors of a nonzero integer, ascending, or those of a polynomial up to units. Those of a quadratic integer are also up to units.
summary-phi = Euler's function: how many of 1, ..., n are coprime to n.
summary-sigma = The sum of the positive divisors of n, or of their k-th powers; with k = 0, their number.
summary-moebius = Möbius's function: 0 if a square above 1 divides n, and else -1 to the number of its primes.

## Integers: numerals

option-width = the number of digits of a complement; default the least that will do
option-diminished = `true` for the (b - 1)'s complement
summary-base = An integer written in a base from 2 to 36, as text.
summary-frombase = The integer that a text, or a list of digits, stands for in base b.
summary-digits = The digits of |n| in base b, by default 10, most significant first.
summary-complement = An integer in b's complement, as text. The first digit is 0 or b - 1, for the sign.
summary-ninescomplement = The nines' complement of a number that is not negative: each digit is taken from 9, or from b - 1 in base b.
option-ninescomplement-width = the number of digits; default: as many as it has
summary-fromcomplement = The integer that a text stands for in b's complement.

## Integers: primes

summary-isprime = Whether an integer or an ideal is prime. For an integer the answer is proved below 2^64; above, `true` means that it passes the Baillie-PSW test, which no known composite does. `proof: true` proves it. It also tests Gaussian and other quadratic integers.
summary-nextprime = The least prime above n.
summary-prevprime = The greatest prime below n.
summary-prime = The n-th prime; the first is 2.
summary-primes = The primes from a to b, both included; with one argument, those up to it.

## Integers: residues

summary-powmod = a^e modulo an integer or a polynomial m; with no m, in the ring in use. e may be negative.
summary-order = The least positive n with a^n = 1 modulo an integer or a polynomial m; with no m, in a finite ring. For a point of a curve, the least with n*P = infinity, or `infinity` if there is none.
summary-primitiveroot = The least primitive root modulo m: a unit whose powers are all the units.
summary-dlog = The least x >= 0 with g^x = h modulo an integer or a polynomial m; with no m, in a finite ring. g need not be a unit. For points of a curve, x*g = h.
summary-jacobi = The Jacobi symbol (a | n) for a positive odd n. For a prime it is 1 on the squares, -1 off them, and 0 on the multiples.
summary-sqrtmod = All square roots of a modulo m, ascending.
summary-ratrecon = The fraction n/d that is congruent to a modulo m, with |n| and d below sqrt(m/2).
summary-symmetric = The residue of a modulo m that is above -m/2 and at most m/2; also of each coefficient or item.

## Integers: sequences

summary-isqrt = The greatest integer whose square is at most n.
summary-binomial = The binomial coefficient n(n - 1)...(n - k + 1)/k!. n may be negative, a fraction or a polynomial.
summary-fib = The n-th Fibonacci number, with fib(0) = 0 and fib(1) = 1.
summary-contfrac = The continued fraction of a rational; for a quadratic irrational, the terms before the period and the period; or the first n terms for any exact real number.
summary-random = A random integer from a to b, both included. The sequence is fixed by `--seed`; it is not for keys.

## Polynomials: division

summary-pseudodiv = (q, r) with lc(g)^(deg f - deg g + 1) * f = q*g + r, which needs no fractions.
summary-ruffini = (q, f(a)) with f = q*(x - a) + f(a), by Ruffini's (Horner's) rule of synthetic division. The divisor may stand in the place of a.

## Polynomials: divisors

summary-prs = The remainder sequence from f and g on, down to the last remainder that is not zero. The default method is Euclid's.
method-prs-euclid = plain remainders, over the field of fractions
method-prs-monic = each remainder is made monic
method-prs-pseudo = pseudo-remainders, with no fractions
method-prs-primitive = pseudo-remainders without their content
method-prs-subresultant = Collins's subresultant sequence

## Polynomials: elements

summary-minpoly = The monic polynomial of least degree that has this element as a root: over Q for square roots, or over a field of square roots in use that lacks them; and for an element of K[a]/(m) over K. For a square matrix, the monic polynomial m of least degree with m(A) = 0.
summary-norm = The determinant of multiplication by an element, which in a field is the product of its conjugates. A sum of square roots is taken in the field in use, or else in the one that it generates.
summary-trace = The trace of a square matrix, or of multiplication by an element, which in a field is the sum of its conjugates.

## Polynomials: fractions

summary-num = The numerator of a fraction or a rational function, in lowest terms.
summary-den = The denominator of a fraction or a rational function, in lowest terms.
summary-apart = A rational function as partial fractions over the field in use. It acts as its value in arithmetic.

## Polynomials: interpolation

summary-interpolate = The polynomial of least degree through some points (x, y), in a list or not. Two lists, of the x and of the y, may stand in the place of the points.
summary-differences = The rows of differences of some values, or of divided differences of some points, down to the first constant row.
method-differences = the table of differences

## Polynomials: matrices

summary-det = The determinant of a square matrix, over any ring.
summary-rank = The number of independent rows. Variables count as independent unknowns.
summary-rref = The reduced row echelon form.
summary-kernel = A basis of the vectors v with A*v = 0: one for each column with no pivot. With `in Z`, the Hermite basis of the integer ones.
summary-transpose = The matrix whose rows are the columns of A.
summary-hnf = The Hermite normal form by row operations, over Z or over K[x]: pivots are positive or monic, with remainders above them, and zero rows come last.

## Polynomials: operations

summary-monic = The polynomial divided by its leading coefficient.
summary-content = The positive gcd of the coefficients; over a finite field, 1. With a main variable, the coefficients are polynomials in the others.
summary-primitive = The polynomial divided by its content.
summary-diff = The derivative of a polynomial or a rational function, by each variable in turn. A number repeats the variable before it.
summary-cyclotomic = The cyclotomic polynomial, whose roots are the primitive n-th roots of unity.

## Polynomials: parts

option-term-order = the monomial order; default: that of its basis or of `use`, else grlex
summary-poly = The polynomial with these coefficients, highest first. The variable is x unless another, or a generator, is named.
summary-coeffs = The coefficients of the powers of the main variable, highest first, zeros included.
summary-coeff = The coefficient of exactly this monomial; of 1, the constant term. With a main variable, the others count as part of the coefficient.
summary-terms = The list of the nonzero terms, in printing order or sorted by a monomial order.
summary-degree = The total degree, or the degree in one variable. That of 0 is -1. Of an ideal or a list of generators, the degree of its variety, with multiplicity.
summary-lc = The leading coefficient: of the first term, or of the highest power of a main variable.
summary-lm = The leading monomial.
summary-lt = The leading term.
summary-collect = The same polynomial, written by powers of one variable.
summary-expand = The canonical form of a factorization, a collected polynomial or partial fractions. All other results are expanded already.

## Polynomials: products

summary-fft = The values at 1, w, w^2, ... of the polynomial with these coefficients, lowest first. The order of the root of unity w is the length of the list. The polynomial itself may be given.
summary-ifft = The inverse of `fft` with the same root of unity.
summary-fourierprime = The least prime that is 1 modulo 2^k, so that it has roots of unity of order 2^k.

## Polynomials: resultants

summary-sylvester = Sylvester's matrix: the shifted coefficients of f, highest first, above those of g.
summary-resultant = The determinant of Sylvester's matrix. Over a field it is 0 exactly when f and g have a common factor.
summary-subresultants = The principal subresultant coefficients, from index 0 (the resultant) to the lesser degree. The index of the first that is not 0 is the degree of the gcd.
summary-discriminant = (-1)^(n(n-1)/2) * resultant(f, f')/lc(f) for the degree n. Over a field it is 0 exactly when f has a multiple root. Also that of an elliptic curve.

## Polynomials: rings

summary-elements = The elements of a finite ring, in printing order. Also the points of a curve over a finite field.
summary-units = The elements of a finite ring that have an inverse.
summary-zerodivisors = The elements of a finite ring, other than 0, whose product with some such element is 0.
summary-size = The number of elements of a finite ring. Also the number of points of a curve over a finite field.
summary-characteristic = The least n > 0 such that n ones add up to 0 in a ring, or 0 if there is none.
summary-isfield = Whether every element of a ring, other than 0, has an inverse.
summary-table = The table of "+" or "*" in a finite ring. It acts as a list of rows.
summary-primitiveelement = In a finite field, the first element whose powers are all the units. In a number field, an element that generates it over Q.
summary-irreducibles = The monic irreducible polynomials of degree n over GF(q), or over a given finite field.
summary-countirreducibles = The number of monic irreducible polynomials of degree n over GF(q).
summary-isomorphisms = The images of K's generator under the isomorphisms from K to L; none if they are not isomorphic. For a tower, each is the tuple of the images of its square roots and generators, in order.

## Polynomials: sizes

summary-height = The largest absolute value of a coefficient.
summary-length = The sum of the absolute values of the coefficients. `len` counts the items of a list.
summary-norm2 = The Euclidean norm: the root of the sum of the squares of the coefficients.
summary-mahler = Mahler's measure: the absolute value of the leading coefficient times those of the roots outside the unit circle.
summary-bombieri = Bombieri's norm: the root of the sum of a_i^2/binomial(n, i), for the degree n.
summary-gcdbound = A bound on the coefficients of the gcd of two integer polynomials. With no method it is the lesser of the two.
summary-factorbound = A bound on the coefficients of any factor, of at most half the degree, of an integer polynomial.
summary-isstable = Whether every root has a negative real part, by Hurwitz's criterion.

## Solving: coloring

summary-coloring = A colour from 0 to k - 1 for each of the vertices 1, 2, ..., so that the ends of each edge differ. A note says when there is more than one way.
option-coloring-given = a list of (vertex, colour) that are fixed
summary-sudoku = The rows of a solved 4x4 or 9x9 sudoku, from its cells as text or as a list of rows. An empty cell is `.` or 0. A note says when there is more than one solution.

## Solving: plot

summary-plot = Draws curves f(x, y) = 0 with their real intersections, graphs of functions of one variable, or the level curves of a surface f(x, y, z) = 0. Also an elliptic curve and its points.
option-plot-range = the range of any variable, as in `x: -2..2`
option-plot-levels = the values of a surface's last variable that are drawn
option-plot-title = a line of text above the picture
option-plot-file = writes the picture to this .svg file in place of showing it

## Solving: sturm

summary-sturm = The Sturm sequence of f: f, its derivative, and the negated remainders. With a and b, the number of distinct real roots with a < x <= b.
