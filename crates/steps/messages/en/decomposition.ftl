### Ideals as values, quotient rings and decomposition.

## Ideals as values

ideal-added-to-other = an ideal can only be added to an ideal, not to { $kind }
    .hint = `J + ideal(f)` adds a generator; `f mod J` stands for the class of f
ideal-multiplied-by-other = an ideal can only be multiplied by an ideal or a polynomial, not by { $kind }
ideal-compared-with-other = an ideal can only be compared with an ideal
    .hint = `f in J` asks whether f is a member
ideal-negative-power = an ideal has no negative powers
ideal-power-limit = this power of the ideal is over the limit of { $limit } generators
hint-ideal-operations = ideals have `+`, `*` and `^`; see also `quotient`, `saturate` and `intersect`
modulo-ideal-needs-field = `mod` an ideal needs coefficients in a field

## Quotient rings

summary-basis = The standard monomials of a quotient ring, ascending: a basis of it as a vector space.
summary-multiplicationmatrix = The matrix of multiplication by f in a quotient ring, or modulo an ideal. Column j holds f times monomial j of `basis`.
a-quotient-ring = a quotient ring such as Q[x, y]/(x^2 - y, y^2 - 1)
basis-of-ideal = the basis of an ideal could be its Gröbner basis, or the monomials that span its quotient
    .hint = write `groebner(J)`, or `basis(Q[x, y]/J)`
relation-has-other-letter = { $name } is not a variable of this ring
    .hint = list every variable in the brackets, as in Q[x, y]/(x^2 - y)
polynomials-over-quotient = a quotient by an ideal takes no more variables
    .hint = list them before the division, as in Q[x, y, t]/(x*y)
not-in-quotient = `{ $function }` cannot work in { $ring }
    .hint = `lift(f)` gives an element as a polynomial, and `use default` leaves the ring
check-in-quotient = `check` cannot work in a quotient by an ideal
    .hint = `==` compares two elements there
quotient-is-infinite = { $ring } has infinitely many standard monomials
    .hint = they are finitely many when the ideal has finitely many zeros
element-is-transcendental = { $element } is a root of no polynomial in this ring
hint-vanishes-at-a-zero = it vanishes at some zero of the ideal
standard-monomials = The monomials that none of these divides are a basis of the quotient. Their number is { $count }.
remainder-by-basis = the remainder by the Gröbner basis
products-are-columns = The coefficients of each product with a standard monomial make a column.
inverse-from-basis = from its Gröbner basis, with { $variable } the largest
minimal-by-elimination = Give { $element } a name of its own, and eliminate the other variables.
field-if-maximal = A quotient is a field exactly when its ideal is maximal.

## Decomposition

exercises-decomposition = Components and quotient rings
summary-radical = The radical of the ideal of F, by its reduced basis: the polynomials that vanish at all its zeros.
summary-isradical = Whether the ideal of F holds every polynomial that has a power in it.
summary-components = The minimal primes of the ideal of F over the field of its coefficients, each by its reduced basis, the largest dimension first.
summary-primary = An irredundant primary decomposition of the ideal of F, the largest dimension first. `radical` gives the prime of each part. An embedded part is one of many that would do.
summary-ismaximal = Whether the ideal of F is maximal among the polynomials in the variables that occur, or in those of `vars:` or of the ring in use.
ideal-of-integers = `{ $function }` is for ideals of polynomials over a field, where a number other than 0 generates everything
    .hint = for an integer, see `factor`; add `in Q` for the whole ring
decomposition-needs-exact-field = `{ $function }` works over Q, a number field or a finite field, and not over { $ring }
    .hint = name a field in which it splits, as in `in Q(I)`, or use `solve(…, components: true)`
decomposition-inseparable = the characteristic is too small for this ideal: no choice of free variables that was tried separates its zeros
decomposition-check-failed = internal fault: the decomposition failed its check, so it is not shown
    .hint = please report it, with this statement
progress-decomposition = decomposition: { $found } parts found, { $waiting } branches waiting
progress-decomposition-check = decomposition: checking { $count } parts
progress-primary = primary decomposition: { $count } primes so far
radical-heading = The radical of the ideal $J$ of { $ideal }
components-heading = The minimal primes of the ideal $J$ of { $ideal }
primary-heading = The primary components of the ideal $J$ of { $ideal }, from its minimal primes
split-by-factors = { $ideal } holds { $product }, so at each of its zeros a factor vanishes.
split-by-eliminant = Elimination gives the least polynomial in { $element } that { $ideal } holds: { $product }. At each zero a factor vanishes.
split-repeated-factors = A polynomial of { $ideal } has a repeated factor, and the same zeros without the repeat.
split-by-zero-divisor = { $divisor } is a zero divisor modulo { $ideal }. Saturation keeps the components on which it is not 0.
part-is-empty = { $ideal } is the whole ring, and has no zeros.
part-holds-other = { $ideal } contains { $other }, so it has no new zeros.
part-is-repeated = { $ideal } holds { $f }, whose zeros another branch has.
part-is-too-small = { $ideal } is too small: the components that are sought have dimension { $least } or more.
part-is-linear = { $ideal } is prime, since its basis is linear.
part-is-irreducible = { $ideal } is prime, since its generator is irreducible.
part-is-square-free = { $ideal } is radical, since its generator is square-free.
part-has-square-free-leads = { $ideal } is radical, since its leading monomials are square-free.
part-is-maximal = { $ideal } is maximal: its quotient has dimension { $degree }, and an element whose minimal polynomial is irreducible of that degree.
part-is-rational = { $ideal } is prime: it gives each other variable as a rational function of { $free }, and no denominator is a zero divisor.
part-is-prime = { $ideal } is prime: over the rational functions of { $free } its quotient is a field of degree { $degree }, and no denominator is a zero divisor.
part-has-simple-zeros = { $ideal } is radical: it has finitely many zeros, and its minimal polynomials are square-free.
part-is-radical = { $ideal } is radical: over the rational functions of { $free } its zeros are simple, and no denominator is a zero divisor.
decomposition-checked = Check: $J$ lies in each part, and what the parts have in common has a power in $J$.
primary-witness = { $witness } is in every part so far, but not in $J$. The quotient of $J$ by it is { $colon }, whose minimal primes need a component.
primary-alone = For the prime { $prime }, drop any smaller components of $J$: { $component }.
primary-isolated = For the prime { $prime }, add { $powers } to $J$ and drop the smaller components: { $component }.
primary-embedded = For the embedded prime { $prime }, add { $powers } to $J$ and drop the smaller components: { $component }.
primary-checked = Check: the components meet in $J$.
radical-is-larger = { $witness } is in the radical, and not in $J$.
radical-is-itself = The radical is $J$ itself.
not-prime-by-product = So $J$ holds a product and none of its factors: it is not prime.
not-prime-as-whole-ring = The whole ring is not a prime ideal.
not-maximal-by-dimension = In the variables { $variables } the zeros have dimension { $dimension }, and a maximal ideal has finitely many.
prime-of-dimension-zero = A prime ideal with finitely many zeros is maximal.

## Solving by components

option-components = `true` gives each component of the solutions, solved for its free unknowns where that loses no point
option-multiplicities = `true` gives each of finitely many solutions with its multiplicity
components-option = `components: true` splits these solutions into their components
component-points-undecided = which points of a component with an equation lie in this field is not decided
parts-need-polynomials = `{ $option }:` is for polynomial equations over a field
    .hint = a prime modulus goes after the call, as in `solve(…) mod 7`
parts-take-no-parameters = `{ $option }:` takes no parameters, and here there are { $parameters }
    .hint = without `unknowns:`, the components show the special values too
multiplicities-need-finite = multiplicities need finitely many zeros over the algebraic closure, and these have dimension { $dimension }
    .hint = use `components: true`, or `primary`
solve-each-component = Solve each prime for as many unknowns as it gives.
multiplicity-by-length = the standard monomials of { $component }, over its zeros
