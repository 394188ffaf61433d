### Errors, notes and steps of the solvers, which choose between a fast path and a teaching method.

## Congruences

parameters-not-allowed = { $parameter } is no unknown, and these equations cannot have parameters
    .hint = give it a value, or solve for it too
bad-unknown = { $name } cannot be an unknown here, or is named twice
congruences-contradict = the congruences contradict one another, so there is no solution
    .hint = two residues must agree modulo the gcd of their moduli
coefficients-not-integers = the coefficients must be integers here, and they lie in { $ring }

## Divisibility

divisibility-by-division = Divide ${ $dividend }$ by ${ $divisor }$: the quotient is ${ $quotient }$, and the remainder ${ $remainder }$.
true-over-rationals-only = this is true over Q and false over Z; `in Q` or `in Z` says which is meant
divides-needs-field = `divides` needs a field under the generator, or a divisor that has an inverse
false-over-integers-only = this is false over Z and true over Q; `in Z` or `in Q` says which is meant
unit-polynomial = A unit has a constant term with an inverse, and each other coefficient has a power that is 0.
quotient-size-is-norm = The quotient of the ring by this element has as many elements as its norm says: { $norm }.
isprime-zero-divisor = `isprime` cannot decide this for a zero divisor
quotient-field-test = It is a field just when ${ $gcd }$, the gcd with the modulus modulo { $prime }, is irreducible of degree { $degree }.
multiplicity-divide = Divide by ${ $divisor }$ until a remainder is not 0.
quotient-and-remainder = The quotient is ${ $quotient }$, and the remainder ${ $remainder }$.

## Factoring

factoring-degree-limit = the degree is over the limit of 10^6 for factoring
heading-numerator = The numerator
heading-denominator = The denominator
units-not-irreducible = Neither 0 nor a unit counts as irreducible.

## Gcd

modular-options-misplaced = `primes:` is for the modular methods, and `bound:` for those over Z
    .hint = they take polynomials in one variable over Z, Q or a number field
modular-needs-number-field = the modular methods need a number field, and this ring is no field
lcm-up-to-unit = the lcm, up to a unit
empty-list = the list is empty
take-in = Take in ${ $polynomial }$

## Linear

collect-terms = collect the terms in { $unknown } on the left
no-unknown = there is no unknown to solve for
    .hint = the statement is true; a name that has a value is no unknown

## Nonlinear

mixed-must-be-linear = equations and congruences can be mixed only if all are linear
    .hint = give each its own `mod m`
find-roots-modulo = Find the roots of $f({ $unknown }) = { $f }$ modulo { $modulus }
combine-congruence-roots = Combine one root of each congruence, by the Chinese remainder theorem.
must-be-linear = these equations must be linear in the unknowns
    .hint = higher degrees need a finite field, one unknown, and a polynomial modulus
residue-search-limit = the search would be over the limit of 2^18 residues
    .hint = solve modulo each irreducible factor, and combine the results with `crt`

## Real

coefficients-not-complex = these coefficients are not real or complex numbers
    .hint = `lift(f)` gives a polynomial with integer coefficients
coefficient-not-real = a coefficient is not real
    .hint = `roots`, `factor` and `solve` also work `in C`
roots-of-zero = every number is a root of the zero polynomial
factor-gives-root = The factor ${ $factor }$ gives the root ${ $root }$.
splits-with-square-roots = ${ $factor }$ is irreducible over Q, and splits with square roots.
discs-isolate-roots = ${ $factor }$ is irreducible over Q. Disjoint discs isolate { $count } roots, { $real } of them real.
irreducible-over-complexes = Over C only degree 1 is irreducible, and the degree is { $degree }.
irreducible-over-reals = Over R only degrees 1 and 2 can be irreducible, and the degree is { $degree }.
real-quadratic-test = A real quadratic is irreducible when $b^2 - 4·a·c$ is negative. Here it is { $discriminant }.
factors-need-radicals = in several variables, `factor` writes only square roots, and these factors need more
    .hint = one of them is found over a field with a root of { $modulus }, as in `in Q[{ $name }]/({ $modulus })`
denominator-needs-radicals = the factors of the denominator here cannot be written with square roots
    .hint = partial fractions are exact: work in Q, or in a field Q[a]/(m)

## Residues

place-modulo = modulo { $modulus }
place-ring = in { $ring }
no-inverse-in-place = { $element } has no inverse { $place }
hint-common-divisor = both are divisible by { $divisor }
hint-shared-factor = it has a factor in common with the modulus
no-inverse-in-integers = { $value } has no inverse in Z
negative-power = a negative power is a power of the inverse
units-from-factors = From the irreducible factors of the modulus, there are $φ = { $phi }$ units.

## Rings

irreducibles-limit = that is over the limit of 10^7 polynomials to test
    .hint = `countirreducibles(q, n)` counts them
test-monic-polynomials = Test each of the { $count } monic polynomials of degree { $degree }.
tower-maps = Each generator in turn goes to a root of the image of its modulus. That gives { $count } maps.
tower-is-no-field = this tower is no field, so only the maps that fix the ring under its last generator were sought
isomorphisms-by-roots = An isomorphism takes ${ $generator }$ to a root of ${ $modulus }$ that generates the second ring. It has { $count } such roots.
multiplication-matrix =
    Row $i$ holds ${ $element }·{ $generator }^i$ on the basis $1, { $generator }, …$. { $invariant ->
        [determinant] Take the determinant of this matrix.
       *[trace] Take the trace of this matrix.
    }
first-dependent-power = The first power that depends on those before it is $e^{ $degree }$, and that relation is ${ $minimal }$.

## Roots

roots-needs-field = `roots` needs a field or a finite ring, and this ring is neither
only-whole-roots = Only the whole roots are in Z.
roots-modulo-prime-powers = Find the roots of $f = { $f }$ modulo each prime power.
ring-search-limit = this ring is over the limit of a search through all its elements

## Systems

not-zero = { $divisor } != 0
both = { $first } and { $second }
holds-where = this holds where { $conditions }
hint-parameters = give the parameters values, or list them as unknowns; `groebner(F, order: lex)` eliminates
generically-unsolvable = in general there is no solution: it needs { $rest } = 0
    .hint = list the parameters as unknowns to find the values that have one

## Drawing

plot-too-many-variables = a plot has at most three variables, and found { $names }
    .hint = `subs` gives the others values
plot-stray-range = { $name } has a range, but the variables are { $names }
plot-holds-everywhere = `{ $equation }` holds everywhere, so it is no curve
plot-degree-limit = the degree is over the limit of { $limit } for a plot
surface-holds-plane = the surface holds the whole plane { $name } = { $level }

## Plot

plot-curves-limit = the plot is over the limit of { $limit } curves
no-point-in-view = `{ $label }` has no real point in view
