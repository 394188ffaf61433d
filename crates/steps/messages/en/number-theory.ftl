### Arithmetic functions, continued fractions, and quadratic equations in integers.

## Help

summary-valuation = How often p divides n. For a fraction, p is a prime and the result may be negative. A factorial that is written in the call is not worked out: Legendre's formula takes its place.
summary-primepi = The number of primes up to n, for n up to 10^15.
summary-partitions = The number of ways to write n as a sum of positive integers, in which their order does not matter.
summary-bernoulli = The n-th Bernoulli number, with B1 = -1/2.
summary-period = The digits of q after the point, in base b (default 10): those before the repeat, and the repeat, which is empty if they end. The sign and the whole part are left out.
summary-carmichael = Carmichael's function: the greatest order of a unit modulo n, which every other order divides.
summary-legendre = The Legendre symbol (a | p) for an odd prime p: 1 for a square modulo p, -1 for any other unit, and 0 for a multiple of p.
summary-quadraticresidues = The squares modulo m that are coprime to m, ascending.
summary-primitiveroots = All primitive roots modulo m, ascending. There are some only for m = 1, 2, 4, p^k and 2p^k, with an odd prime p.
summary-rootofunity = An element of order exactly n in a field K or in Z/m. In a finite field it is the least one, for n up to 10^6; among complex numbers, the one at the angle 360/n degrees. K defaults to the ring in use, or else C.
summary-fromcontfrac = The number with this continued fraction: a rational for a list of terms, and a quadratic irrational if a period follows. It also takes the pair that `contfrac` gives.
summary-convergents = The first n convergents of a real number, or of a continued fraction as `contfrac` gives it. If that ends, n may be left out.
summary-pell = The least solution (x, y) of x^2 - d*y^2 = n in positive integers, where d is no square and n defaults to 1. `solve(…) in Z` gives them all.
summary-twosquares = Every (a, b) with a^2 + b^2 = n and 0 <= a <= b, ascending.
summary-foursquares = One way to write n as a sum of four squares, as their roots in ascending order.
option-all-squares = `true` also lists the squares that share a factor with m, such as 0
method-count-by-sieve = the sieve of Eratosthenes
method-count-by-legendre = Legendre's inclusion and exclusion over the primes up to the square root
method-legendre-reciprocity = factor the top, and turn each prime over by quadratic reciprocity
method-legendre-euler = Euler's criterion: the power at (p - 1)/2
method-legendre-gauss = Gauss's lemma: count the multiples of a whose residues are above p/2
method-pentagonal = Euler's recurrence with the pentagonal numbers
method-bernoulli-recurrence = each number from those before it, with binomial coefficients
method-squares-trial = try each value of the smaller square
method-squares-factors = write each prime factor as a sum of two squares, and multiply the sums
exercises-arithmetic = Number theory

## Errors

a-prime-or-base = a prime, or another integer above 1
an-odd-prime-for-symbol = an odd prime
a-list-of-terms = a list of terms
hint-jacobi-symbol = `jacobi(a, n)` takes any positive odd n
hint-valuation-multiplicity = for polynomials, `multiplicity(f, g)` tells how often g divides f
valuation-of-zero = every power divides 0, so its valuation is infinite
valuation-needs-prime = a fraction has a valuation only at a prime, and { $base } is none
prime-count-limit = the number is over the limit of 10^15 for counting primes
partitions-limit = the number is over the limit of 10^12 for counting partitions
bernoulli-limit = the index is over the limit of 10^6 for Bernoulli numbers
hint-length-of-repeat = the repeat has `order(b, m)` digits, where m is the part of the denominator that is coprime to the base b
hint-residues-or-field = write `Z/{ $size }` for the residues, or `GF({ $size })` for a field
unity-needs-field = `rootofunity` works in Z/m, finite fields, number fields, R and C, and not in { $ring }
unity-radicals-limit = a root of unity of order { $n } is beyond the limit of the formulas with radicals, which end at order { $limit }
    .hint = `Q[w]/(cyclotomic({ $n }, w))` holds one exactly, as w; `roots(cyclotomic({ $n })) in C` gives decimals
no-finite-root-of-unity = { $ring } has no element of order { $n }
    .hint = the order must divide q - 1 in a field of q elements, and `carmichael(m)` in Z/m
no-root-of-unity-in = { $ring } has no element of order { $n }
    .hint = C has one, and so has `Q[w]/(cyclotomic({ $n }, w))`
endless-convergents = an irrational number has infinitely many convergents
    .hint = say how many, as in `convergents(sqrt(2), 10)`
bad-partial-quotient = { $item } cannot be a term here: the terms are integers, and all but one that stands first, outside the period, are positive
no-partial-quotients = a continued fraction needs at least one term
pell-of-square = { $d } is a square, and Pell's equation needs a d that is none
    .hint = `solve(x^2 - { $d }*y^2 = { $n }) in Z` solves this equation by factoring
negative-pell-unsolvable = x^2 - { $d }*y^2 = -1 has no solution in integers, since the period of sqrt({ $d }) has even length
pell-unsolvable = x^2 - { $d }*y^2 = { $n } has no solution in positive integers
    .hint = `steps solve(x^2 - { $d }*y^2 = { $n }) in Z` shows why
integer-solve-one-equation = an equation of degree { $degree } in { $unknowns } unknowns
integer-solve-infinite-system = a nonlinear system with infinitely many complex solutions
form-classes-limit = the quadratic forms to try are over the limit of 4*10^6
recurrence-limit = a recurrence between integer solutions would be over the limit of 10^6 steps of Pell's equation

## Progress

progress-prime-count = counting primes: sieving by { $prime }, up to { $root }
progress-series-term = Rademacher's series: term { $index } of { $count }
progress-euler-product = Euler's product: prime { $prime }, up to { $last }
progress-period = looking for the period: { $count } terms
progress-four-squares = four squares: candidate { $count }
progress-forms = reducing quadratic forms: { $index } of { $count }

## Work that is too long to write

by-dividing-by-squares = division by repeated squares of the base
by-digit-sum = Legendre's formula in the form $(n - s)/(p - 1)$, where $s$ is the sum of the digits of $n$ in base $p$
by-counting-survivors = Legendre's recurrence for how many numbers survive the sieve
by-rademacher = the series of Hardy, Ramanujan and Rademacher
by-zeta-function = Euler's formula for $ζ(n)$, and the denominator that von Staudt and Clausen give
by-marking-squares = a table in which each square is marked
by-powers-of-generator = the powers of the least primitive root, if there is one, at the exponents coprime to $φ(m)$
by-order-of-base = the order of the base modulo the denominator, and one long division
by-long-period = the recurrence for the complete quotients, without writing them
by-product-of-matrices = the recurrence for the convergents, without writing its table
by-half-period = half the period of the continued fraction, whose other half mirrors it
by-reducing-forms = square roots of the discriminant, and Gauss's reduction of quadratic forms
by-cycle-of-forms = square roots of the discriminant, and the cycle of reduced quadratic forms
by-all-divisors = a search through all the divisors, without writing them
by-roots-modulo-primes = roots modulo each prime, Hensel's lemma and the Chinese remainder theorem

## Valuations and Carmichael's function

valuation-stops = { $base } does not divide { $rest }, so its exponent in { $n } is { $exponent }.
valuation-of-fraction = the numerator's exponent minus the denominator's
legendre-formula = Legendre's formula: for the exponent of { $prime } in ${ $n }!$, count the multiples of each power of { $prime } up to { $n }.
scarcest-prime = each factor { $base } needs all its primes
carmichael-power-of-two = from 8 on, a power of 2 has no primitive root
carmichael-cyclic = there is a primitive root
carmichael-lcm = a power must be 1 modulo each part

## Counting primes

column-numbers-left = left
inclusion-rule = The primes up to the square root of { $n } are ${ $primes }$. Count the numbers from 1 to { $n } that none of them divides, by inclusion and exclusion.
inclusion-level = multiples of { $count } of the primes
inclusion-survivors = multiples of none
inclusion-corrected = take 1 away, and put those primes back

## The Legendre symbol

legendre-multiple = { $p } divides the top
legendre-as-jacobi = These numbers are too large to factor by hand, so treat it as a Jacobi symbol, which needs no factors.
legendre-simplify = Simplify ${ $symbol }$, always at its first factor.
legendre-minus-one = $(-1 ∣ { $p }) = { $sign }$, as ${ $p } ≡ { $residue } (mod 4)$
legendre-two = $(2 ∣ { $p }) = { $sign }$, as ${ $p } ≡ { $residue } (mod 8)$
legendre-split = ${ $a } = { $product }$, and the symbol is multiplicative
legendre-drop-squares = ${ $a } = { $product }$, and a square counts as 1
euler-criterion = Euler's criterion: $(a ∣ p) ≡ a^((p - 1)/2) (mod p)$.
gauss-lemma = Gauss's lemma: reduce the first { $half } multiples of { $a }. Each residue above ${ $p }/2$ changes the sign.

## Units

square-half =
    { $only_units ->
        [true] Square each $k$ that is coprime to { $m }. As $k$ and $-k$ have the same square, stop at { $half }.
       *[false] Square each $k$ modulo { $m }. As $k$ and $-k$ have the same square, stop at { $half }.
    }
units-not-cyclic = Only 1, 2, 4, $p^k$ and $2·p^k$, for an odd prime $p$, have primitive roots.
powers-of-same-order = The powers of { $base } that have order { $order } are those whose exponent $k$ is coprime to { $order }.
units-are-cyclic = The units of this field form a cyclic group of order { $order }.
orders-divide-carmichael = The orders of the units are the divisors of $λ({ $m }) = { $exponent }$.
unity-test = For a unit $c$, the power $ω = c^{ $cofactor }$ has order { $n } unless $ω^({ $n }/q) = 1$ for a prime factor $q$.
cell-has-order = order { $n }
least-of-them = The least of them is { $least }.
unity-degree-too-low = An element of order { $n } has degree $φ({ $n })$, which does not divide { $degree }, the degree of the field.
unity-cyclotomic = The elements of order { $n } are the roots of the cyclotomic polynomial { $f }.
unity-first-on-circle = Take the first of them on the unit circle, counterclockwise from 1.

## Recurrences

no-negative-partition = No sum of positive integers is negative.
pentagonal-rule = Euler's recurrence: $p(n) = p(n - 1) + p(n - 2) - p(n - 5) - p(n - 7) + p(n - 12) + …$, with the pentagonal numbers $k·(3·k ± 1)/2$.
bernoulli-odd = from 3 on, an odd index gives 0
bernoulli-rule = From $B_0 = 1$ on, $B_n$ makes the sum of the $C(n + 1, k)·B_k$ for $k ≤ n$ equal to 0. From 3 on, an odd index gives 0.

## Repeating digits

column-next-digit = digit
whole-part-aside = set the sign and the whole part aside
next-digit-rule = Multiply the remainder $r$ by { $base } and divide by { $below }, for the next digit and the next remainder.
digits-end = The remainder is 0, so the digits end and nothing repeats.
digits-repeat = The remainder { $remainder } has come before, so the digits since then repeat. The repeat has length { $length }.

## Continued fractions

periodic-rule = Each term $a_k$ is the whole part of $x_k = (P_k + √{ $radicand })/Q_k$, and $x_(k + 1) = 1/(x_k - a_k)$ has:
period-found = Row { $row } repeats row { $first }, so from there the terms have a period of length { $length }.
convergent-rule = Each convergent $p_k/q_k$ comes from the two before it:
value-is-last-convergent = The value is the last convergent.
periodic-part = The number $y$ whose terms repeat ${ $terms }$
period-then-itself = after one period comes $y$ again
periodic-equation = clear the denominator, and any common factor
root-above-one = the root that is above 1
terms-before-period = Put ${ $terms }$ before $y$
pell-among-convergents = Each positive solution of $x^2 - { $d }·y^2 = { $wanted }$ is a convergent $p_k/q_k$ of $√{ $d }$.
pell-period-is-even = The last column has reached 1 without passing $-1$, and repeats from here.
pell-first-row = the first such row is the least solution
pell-take-least = Signs do not matter here, so take the least solution with positive $x$ and $y$.

## Sums of squares

squares-not-negative = No square is negative, and only that of 0 is 0.
try-smaller-square = With $a ≤ b$, $a^2$ is at most half of { $n }. Try each $a$ up to { $last }, and see whether the rest is a square $b^2$.
two-squares-impossible = The prime { $prime } is 3 modulo 4 and has an odd exponent, so no two squares have this sum.
two-squares-identity = Multiply them in both ways: $(a^2 + b^2)·(c^2 + d^2) = (a·c + b·d)^2 + (a·d - b·c)^2 = (a·c - b·d)^2 + (a·d + b·c)^2$.
two-squares-scale = A factor 4, or the square of a prime that is 3 modulo 4, divides both squares. So multiply each root by { $scale }.
four-squares-rule = Take away a large square that leaves a sum of three squares, and then one that leaves a sum of two.
no-sum-of-three = not a sum of three squares, as it has the form $4^a·(8·b + 7)$
no-sum-of-two = not a sum of two squares

## Quadratic equations in two integers

conic-clear-denominator = Multiply by { $denominator }, which may not be 0.
conic-drop-point = Drop { $point }, where a denominator is 0.
conic-discriminant = the discriminant of the terms of degree 2
conic-is-ellipse = It is negative, as for an ellipse, so the unknowns are bounded.
conic-splits = It is a square, so the terms of degree 2 factor.
conic-is-parabola = It is 0, as for a parabola, so the terms of degree 2 are a multiple of one square.
conic-is-hyperbola = It is positive and not a square, as in Pell's equation.
conic-complete-square = as a square in { $unknown }
conic-always-negative = The right side is negative for every integer { $unknown }, and a square is not.
conic-not-negative = a square is not negative
cell-no-square = not a square
cell-not-whole = not whole
conic-as-product = write the equation as a product
conic-factor-vanishes = One of the factors is 0, and each gives a linear equation.
conic-fraction = The left side is whole and the right side is not, so there is no solution.
conic-try-divisors = Try each way to write { $n } as a product of two integers, and solve the two linear equations.
conic-line = the integer points of this line
conic-line-misses = no integer point: the gcd of the coefficients does not divide the constant
conic-new-unknowns = these are whole exactly when the unknowns are
conic-no-rational-root = This has no rational root, so there is no solution.
conic-roots = its roots
conic-any-value = Every integer { $u } gives an integer { $v }.
conic-congruence = So { $v } is whole exactly when ${ $quadratic } ≡ 0 (mod { $slope })$.
conic-congruence-fails = The congruence has no root, so there is no solution.
conic-residues = Modulo { $modulus }, { $left } takes only the values ${ $values }$.
conic-residue-missed = The right side leaves the remainder { $residue }, which is none of them, so there is no solution.
conic-to-centre = move the centre to the origin
conic-only-centre = The square root of the discriminant is irrational, so the left side is 0 only at ${ $first } = { $second } = 0$.
conic-least-unit = the least positive solution of $t^2 - { $discriminant }·u^2 = 4$
conic-least-pell = the least solution of Pell's equation
conic-automorph = so this map keeps the value of the left side
conic-powers-of-least = Up to sign, all solutions lie in one orbit of this map.
conic-orbit-bound = Nagell's bound: each orbit has such a point
conic-no-orbit = No orbit has a point to start from, so there is no solution.
conic-orbits = Add the opposites, and start each orbit at its point nearest the centre.
conic-never-whole = Modulo { $scale } the orbits repeat, and none of their points makes both unknowns whole.
conic-keep-whole = Keep the points that make both unknowns whole. Modulo { $scale } they come round with the power { $power } of the map.
conic-map-back = in the original unknowns
