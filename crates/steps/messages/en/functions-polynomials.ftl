### Errors, notes and steps of the built-in functions for polynomials.

## Division

base-is-for-integers = the option `base:` is for integers
division-without-main-variable = With no main variable, each multiple of the leading term of the divisor is cancelled.
name-main-variable = For a long division, name the main variable last.
hint-pseudodiv = `pseudodiv(f, g)` stays in Z
hint-divmod = `divmod(f, g)` divides by any polynomial
ruffini-not-monic = The divisor is not monic, so multiply the quotient by ${ $scale }$.

## Divisors

last-is-main-variable = the last argument names the main variable; to take it as a third polynomial, put all three in a list
primes-holds-composite = the option `primes:` holds { $number }, which is no prime
primes-holds-twice = the option `primes:` holds { $prime } twice
hint-write-in-rationals = write `in Q`
hint-bezout-needs-field = Bézout's identity for polynomials needs a field: write `in Q`
hint-methods-in-integers = the methods pseudo, primitive and subresultant stay in Z

## Elements

hint-norm-argument = it takes an element of a ring such as Q[a]/(m); `norm2(f)` is the Euclidean norm of a polynomial
hint-trace-argument = it takes an element of a ring such as Q[a]/(m), or a sum of square roots
constant-as-variable = { $name } is a constant of this ring, not a variable
minimal-polynomial-needs-field = a minimal polynomial needs a field under the generator
minimal-over-rationals = this is the minimal polynomial over Q; only a field of square roots that lacks the element changes that
minimal-polynomial-splits = Over Q the minimal polynomial is ${ $over_rationals }$. Over this field it is ${ $factors }$.
factor-with-root = The factor that has the element as a root is ${ $factor }$.

## Interpolation

point-not-pair = each point is a pair (x, y)
    .hint = as in [(0, 1), (1, 8), (2, 23)]
abscissa-repeated = the abscissa { $x } is repeated
abscissas-not-invertible = the abscissas { $earlier } and { $x } differ by { $gap }, which has no inverse
hint-interpolation-divides = interpolation divides by the difference of each two x
read-as-two-points = these are read as two points; a list of the x and a list of the y go in square brackets
points-then-variable = each point is a pair (x, y), and only a variable may follow them
coordinates-differ-in-length = the lists of x and of y differ in length
no-points = interpolation needs at least one point
variable-in-points = { $name } occurs in the points or their ring, so name another variable last

## Matrices

hint-hnf = `hnf(A)` is the echelon form over Z
right-side-length = the matrix has { $rows } rows, and the right side { $entries } entries
no-names-for-unknowns = the entries use all the names that the unknowns could have
needs-square-matrix = `{ $function }` needs a square matrix, and this one is { $rows } by { $columns }
rank-counts-pivots = The rank is the number of pivots.
kernel-from-free-columns = Set one unknown whose column has no pivot to 1 and the others to 0. The rows then give the rest.
matrix-with-modulus = a matrix takes no modulus here
hint-inverse-modulo = write `inverse(A) mod m`
hint-unimodular = over Z, only a determinant of 1 or -1 gives an inverse
needs-integer-entries = `{ $function }` needs integer entries here

## Operations

hint-primitive = `primitive(f)` divides by the content alone
zero-divisors-no-gcd = this ring has zero divisors, so its elements have no gcd
    .hint = `content(lift(f))` gives the gcd of the residues as integers

## Parts

hint-monomial = write x^2 for degree 2, and 1 for the constant term
no-such-term = no term has exactly this monomial; to keep other variables in the coefficient, name the main one last
variable-or-order = give a main variable or `order:`, not both

## Products

not-root-of-unity = this is no root of unity here
    .hint = `fourierprime(k)` gives a modulus
root-order-too-low = the root has order { $order }, and a polynomial of degree { $degree } needs more values
empty-transform = a transform needs at least one value
root-not-primitive = { $root } is no primitive root of unity of order { $length } here
hint-root-order = the order of the root must be the length of the list; `fourierprime(k)` gives a modulus
length-not-invertible = the inverse transform divides by the length { $length }, which has no inverse here

## Resultants

sylvester-of-zero = the zero polynomial has no degree, so there is no Sylvester matrix
discriminant-of-constant = a constant has no discriminant

## Rings

table-operation = the operation of a table is "+" or "*"
hint-irreducible-modulus = a field needs an irreducible modulus
hint-primitiveroot = `primitiveroot(m)` takes other moduli

## Sizes

hint-len = `len(L)` counts the items of a list
needs-complex-coefficients = `{ $function }` needs real or complex coefficients
    .hint = residues and generators have no size; `lift(f)` gives integer coefficients
coefficient-size-inexact = the absolute value of a coefficient is no square root of a rational
    .hint = `norm2(f)` gives a decimal
needs-integer-polynomials = `{ $function }` needs polynomials in one variable with integer coefficients, other than 0
