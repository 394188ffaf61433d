### Gaussian and other quadratic integers.

## Help

exercises-quadratic-integers = Gaussian and quadratic integers
summary-conjugate = The complex conjugate. A real number with one square root has the sign of that root changed, unless `in C` or `in R` is added. It also takes a list, or the coefficients of a polynomial.

## Rings

not-a-quadratic-integer = { $value } is no quadratic integer: a root of an irreducible x^2 + b*x + c with whole b and c
    .hint = such rings are Z[I], Z[sqrt(-5)] and Z[(1 + sqrt(5))/2]; Z[a]/(m) adjoins a root of any monic m
two-quadratic-fields = a ring of quadratic integers has only one square root
    .hint = the field Q(sqrt(2), I) may have several
polynomials-in-named-number = Z[{ $name }] holds polynomials in a variable `{ $name }`; for the ring that its value generates, write `Z[{ $value }]`
outside-quadratic-ring = { $value } does not lie in the ring { $ring }
inferred-quadratic-ring = this is worked in { $ring }, the ring of integers of the field; `in` names a ring
differs-in-quadratic-ring = the number is taken in its field, where all but 0 are units; with `in { $ring }` the answer is { $answer }
option-not-for-ring = the option `{ $option }` does not apply in { $ring }
quadratic-takes-two = `{ $function }` takes two quadratic integers
not-over-quadratic-ring = `{ $function }` cannot do this over { $ring }
    .hint = `in { $field }` works over its field of fractions, and `in Z` with whole numbers
worked-in-field-of-fractions = `{ $function }` worked in the field of fractions, and its result does not lie in { $ring }
keep-roots-in-ring = Keep the roots that lie in { $ring }.
hint-sqrtmod-or-ring = `sqrtmod(a, m)` gives the square roots modulo m, and `… mod m in { $ring }` reduces a quadratic integer
fundamental-unit-limit = the fundamental unit of this ring is over the limit of { $limit } bits

## Conjugates and units

a-number-with-square-roots = a number or polynomial with square roots, or an element of a quadratic extension
several-conjugates = with several real square roots there are several conjugates: the sign of any of them may change
    .hint = `in C` gives the complex conjugate, and `minpoly(a)` has all the conjugates for roots
change-sign-of-root = change the sign of { $root }
trace-less-element = the two conjugates add up to the trace
norm-by-conjugate = the norm is the product with the conjugate
unit-by-norm =
    { $is_unit ->
        [true] The norm is 1 or -1, so it is a unit.
       *[false] The norm is neither 1 nor -1, so it is no unit.
    }
units-have-norm-one = The units are the elements of norm 1, which lie on the unit circle.
infinitely-many-units = { $ring } has infinitely many units: the powers of { $unit }, and their negatives
no-unit-of-ring = { $value } has no inverse in { $ring }
chosen-associate =
    { $which ->
        [quadrant] the associate in the first quadrant
        [sextant] the associate with an angle from 0 to below 60 degrees
        [right] the associate to the right, or straight up
       *[real] the positive associate with the least coefficients
    }

## Division

not-norm-euclidean = { $ring } is not norm-Euclidean: some divisions in it leave no remainder of a smaller norm than the divisor
    .hint = `b | a` tests divisibility, and `a mod b` gives a residue
hint-ring-of-integers = the larger ring { $ring } has unique factorization
rationalize-by-conjugate = multiply above and below by { $conjugate }
quotient-choice =
    { $how ->
        [exact] ${ $ratio }$ lies in the ring
        [positive] round ${ $ratio }$ so that a whole remainder is not negative, as in Z
        [searched] rounding ${ $ratio }$ leaves too large a norm, so look further
       *[rounded] round ${ $ratio }$
    }
move-round-ratio = round ${ $ratio }$ to the nearest element of the ring; a half goes up
what-remains = the remainder
below-norm-of-divisor = below the norm of the divisor
quotient-in-ring =
    { $divides ->
        [true] this lies in { $ring }, so it divides
       *[false] this does not lie in { $ring }, so it does not divide
    }
quadratic-euclid = Divide in { $ring }: each quotient is near the exact one, so that the norms of the remainders fall.
bezout-row-times-unit =
    { $is_one ->
        [true] the last row with $r ≠ 0$
       *[false] the last row with $r ≠ 0$, times that unit
    }
product-over-gcd-up-to-unit = the product over the gcd is the lcm, up to a unit
by-ideal-basis = a basis of the ideal of the two elements
by-ideal-generator = a generator of the ideal of the two elements, from its reduced norm form
quadratic-squaring = For each binary digit of the exponent, square; where it is 1, also multiply by { $base }. Reduce modulo { $modulus } each time.

## Factors

irreducible-is-not-prime = { $what }. { $ring } has no unique factorization: { $prime } is irreducible and divides ({ $first })*({ $second }) = { $product }, but neither factor
    .hint = `isirreducible` and `divisors` work in this ring
gcd-may-not-exist = the `{ $function }` of { $a } and { $b } may not exist, since no common divisor is a combination of them
no-product-of-primes = { $value } is no product of primes, so it may factor into irreducibles in several ways
exists-without-unique-factorization = { $ring } has no unique factorization, so `{ $function }` has an answer here but not for all its elements
everything-divides-zero = every element divides 0
quadratic-lines-limit = the steps are over the limit of { $limit } lines
primes-over-norm = Each prime factor divides a prime $p$ of the norm. It has the norm $±p$, or is $p$ itself.
column-primes-over = primes
cell-splitting =
    { $how ->
        [inert] stays prime
        [ramified] ramifies
       *[split] splits
    }
unit-is-left = What is left, { $unit }, is a unit.
zero-or-unit-is-no-prime = Zero and the units are neither prime nor irreducible.
prime-by-norm = { $norm } is a prime of Z, so the element is prime.
rational-prime-by-symbol =
    { $is_prime ->
        [true] Up to a unit it is the prime { $prime } of Z. Over it, the discriminant { $discriminant } of the ring has the Kronecker symbol { $symbol }, so it stays prime.
       *[false] Up to a unit it is the prime { $prime } of Z. Over it, the discriminant { $discriminant } of the ring has the Kronecker symbol { $symbol }, not -1, so it is not prime here.
    }
no-prime-by-norm = A prime has a prime norm, or is a prime of Z times a unit. { $norm } is composite, and the element is no such multiple, so it is not prime.
norm-of-divisor = The norm of a divisor divides that norm. List the elements of each such norm up to units, and try them.
norm-of-proper-factor = In a product of two elements that are no units, one has a norm that divides this one, is above 1 in size, and is at most { $root }.
column-with-norm = elements
column-dividing = divisors
no-proper-factor = No such element divides it, so it is irreducible.
neither-is-unit = neither is a unit, so it is reducible
