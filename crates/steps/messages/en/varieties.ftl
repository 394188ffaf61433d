### Certificates, parameters, invariants and geometry.

## Help

summary-cofactors = The list h with f = h[1]*F[1] + h[2]*F[2] + ..., which proves that f lies in the ideal of F. It is one of many such lists, and an error if f is no member.
summary-syzygies = Lists h with h[1]*F[1] + h[2]*F[2] + ... = 0 that generate all such lists. None of them follows from the others.
summary-hilbertfunction = The dimension in degree d of the quotient by a homogeneous ideal.
summary-hilbertpolynomial = The polynomial in t that equals the Hilbert function for all large t.
summary-hilbertseries = The rational function in t whose series has the Hilbert function as its coefficients.
summary-homogenize = A polynomial with each term filled up to its degree by a new variable, by default h. Of a list or an ideal, a basis of the homogenized ideal: its projective closure.
summary-staircase = A picture of the leading monomials of an ideal in two variables. The dots under the stairs are the standard monomials.
summary-implicitize = The reduced basis of the smallest variety that holds a polynomial or rational parametrisation. Every letter of the formulas is a parameter, unless the parameters are listed.
summary-vanishingideal = The reduced basis of the polynomials that vanish at all the points, by the algorithm of Buchberger and Möller.
summary-jacobian = The matrix of partial derivatives, with a row for each function and a column for each variable.
summary-singularlocus = The reduced basis of an ideal whose zeros are the singular points of F = 0, by the Jacobian criterion. It is [1] if there are none.
summary-symmetrize = A symmetric polynomial or rational function, written in the elementary symmetric polynomials e1, e2, ...
option-transform = true gives (G, T), where row i of T has the cofactors of G[i]
option-blocks = a block order: lists of variables such as [[t], [x, y]], or their lengths; `order:` holds within each
option-weights = a weight order: a weight for each variable, or several such rows; `order:` breaks ties
option-unknowns-or-parameters = the variables, largest first; any other letter is a parameter; default: all, in natural order
option-affine = true counts all degrees up to the given one, for any ideal
option-coordinates = the names of the coordinates, largest first; default: x, y, z, or x1, x2, ... for more than three
option-jacobian-vars = the variables of the columns; default: all, in natural order
option-symmetric-vars = the variables of the symmetry; other letters are coefficients
exercises-varieties = Varieties

## Orders

a-list-of-blocks = a list of blocks, such as [[t], [x, y]] or [1, 2]
a-list-of-weights = a list of integers from 0 to { $limit }, or a list of such lists
blocks-differ-from-vars = `blocks:` and `vars:` list different variables, or list them in another order
    .hint = leave `vars:` out
blocks-miscount = the lengths of the blocks must add up to the number of the variables, which are { $variables }
weights-miscount = there must be one weight for each of the variables { $variables }
order-of-powers = the order of the powers of { $variable }
order-then = { $first }, then { $second }
order-after-weights = { $order }, after the weights { $rows }

## Certificates

not-a-member = this is not in the ideal: a Gröbner basis leaves the remainder { $remainder }
    .hint = `member(f, F)` tests for that
progress-syzygies = { $count } syzygies kept, { $waiting } to test
buchberger-with-record = Buchberger's algorithm in { $order }, with a record of each new polynomial
no-remainder-left = no remainder is left
monic-remainder-joins = the monic remainder
in-the-generators = in the generators
divide-and-use-records = The list leaves no remainder: divide, and put in the records
the-cofactors = one for each generator
by-recorded-f4 = F4 on rows that carry their cofactors
schreyer-pairs = Each pair with no remainder gives a relation, and by Schreyer's theorem these generate all
syzygies-kept = Write the relations in the generators, and drop those that the others give
syzygies-none = No relation is left.
certificate-of-no-solution = A certificate: write 1 in the equations, each brought to one side
solution-makes-zero = a solution would make this 0

## Parameters

unknown-in-denominator = only parameters may stand in a denominator, and { $denominator } has a variable
transform-with-parameters = `transform:` does not work with parameters
    .hint = list them last in `vars:`
holds-for-all-parameters = this holds for all values of the parameters { $parameters }
parameters-beyond-square-roots = the system needs the roots in { $unknown } of `{ $f }`, for which ruffini has no formula
    .hint = `groebner(F, order: lex, vars: …)` gives the system in triangular form
parameters-in-finite-field = over a finite field, the solutions of this system depend on the values of its parameters
    .hint = give them values, or list them as unknowns
progress-parts = { $count } parts of the system found, { $waiting } to split
parameters-come-last = First find a basis with { $parameters } as variables, smaller than all others.
parameters-as-coefficients = With { $parameters } in the coefficients it is still a basis: make it minimal and monic
lead-is-covered = dropped: another leading monomial divides { $lead }
nothing-assumed = no parameter in its leading coefficient
divide-and-assume = assuming ${ $coefficient } ≠ 0$
each-reduced-by-others = each reduced by the others
solve-triangular-part = Solve { $part } from the last unknown up
from-member = from { $member }

## Invariants

ideal-not-homogeneous = the ideal is not homogeneous: { $f } has terms of different degrees
    .hint = `affine: true` counts up to each degree, for any ideal
ideal-degree-takes-no-variable = an ideal has no degree in one variable
homogenizing-variable-taken = { $name } is already in use here, and homogenizing needs a new variable
homogenized-the-ideal = this is the homogenized ideal, which takes a Gröbner basis; `map(homogenize, F)` takes each polynomial alone
staircase-needs-two = a staircase is drawn in two variables, and these are { $variables }
    .hint = `vars: [x, y]` names the axes
staircase-of-leads = Each is a corner, and its multiples lie above it and to its right.
count-outside-leads =
    { $is_affine ->
        [true] Count the monomials up to each degree that none of these divides.
       *[false] Count the monomials of each degree that none of these divides.
    }
hilbert-numerator = The series of these counts is $N/(1 - t)^{ $variables }$: find $N$
hilbert-recursion = Start from $N = 1$. A monomial $m$ of degree $d$ that joins $J$ takes away $t^d·N(J : m)$.
by-pivot-splitting = Bigatti's splitting at powers of the variables
cancel-one-minus-t = cancel $1 - t$
coefficient-far-out = the coefficient of a high power
coefficient-is-binomial = In $t^k/(1 - t)^{ $dimension }$, a high power $t^d$ has the coefficient $C(d - k + { $bars }, { $bars })$.
polynomial-counts-from = It gives the count from degree { $first } on.
coefficient-in-series = the coefficient of $t^{ $degree }$
those-outside = what is left of all { $all }
their-number = their number
degree-is-numerator-at-one = In lowest terms, the numerator at $t = 1$ is the degree: { $degree }.
homogenize-a-basis = A basis in a graded order, homogenized, generates the homogenized ideal
filled-to-degree = each term filled up to degree { $degree }

## Geometry

coordinates-miscount = `vars:` must name the coordinates, of which there are { $count }
variables-given-twice = the variables are given both here and by `vars:`
parametrisation-form = a parametrisation has a formula for each coordinate
    .hint = write `implicitize([t^2, t^3])` or `implicitize(x = t^2, y = t^3)`
coordinate-in-formula = { $name } is a coordinate, so it cannot also be a parameter or stand in a formula
    .hint = name each coordinate, as in `implicitize(u = x^2, v = x^3)`; `eliminate` takes any equations
graph-of-parametrisation =
    { $is_polynomial ->
        [true] The graph: set each coordinate equal to its formula
       *[false] The graph: set each coordinate equal to its formula, and clear the denominators
    }
keeps-from-zero = { $inverse } keeps { $denominator } from 0
points-with-coordinates = a list of points, such as [(0, 0), (1, 3)]
points-differ-in-length = the points differ in their number of coordinates: { $first } and { $second }
point-or-points = ambiguous: { $given } is either one point, or several on a line
    .hint = write `[{ $given }]` or `{ $list }`
coordinate-not-constant = a coordinate must be an exact element of a field, not { $kind }
buchberger-moeller = The algorithm of Buchberger and Möller: go up the monomials in { $order }
values-depend = Values that are a combination of earlier ones give a polynomial that vanishes.
column-monomial = monomial
column-at-points = at the points
column-vanishes = vanishes
cell-independent = independent
all-others-are-multiples = Every other monomial is a multiple of a leading one.
progress-points = { $done } standard monomials for { $count } points
jacobian-is-empty = a Jacobian matrix needs a function and a variable
partial-derivatives = The partial derivatives
progress-minors = { $count } minors
on-components = On the components that { $part } describes
singular-where-rank-drops = In dimension { $dimension }, a point is singular where the rank of this matrix is below { $codimension }.
minors-of-size = its minors of size { $codimension }
join-minors = Join them to the equations, and find a basis.
union-of-loci = the union, by intersecting the ideals
no-singular-point = The ideal holds 1, so no point is singular.
multiple-component-is-singular = the equations count a component more than once, so all its points are singular; `singularlocus(radical(F))` counts it once
not-symmetric = this is not symmetric: it changes when { $first } and { $second } are swapped
    .hint = `vars:` lists the variables of the symmetry, if other letters are coefficients
elementary-name-taken = { $name } is in use here, and the result needs it for an elementary symmetric polynomial
symmetric-plan = In { $order }, cancel each leading term by a product of elementary polynomials
column-to-subtract = subtract
column-what-is-left = what is left
progress-symmetric = { $count } leading terms cancelled
