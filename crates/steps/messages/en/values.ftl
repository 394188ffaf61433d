### Errors in arithmetic on values.

## Arithmetic

bad-operand =
    { $operation ->
        [add] cannot add { $kind }
        [subtract] cannot subtract { $kind }
        [negate] cannot negate { $kind }
        [multiply] cannot multiply { $kind }
        [divide] cannot divide { $kind }
       *[power] cannot take a power of { $kind }
    }
hint-item-by-item = work item by item, as in `[2*k for k in L]`; `append` and `concat` extend a list
hint-set-operations = write `union(A, B)`, `intersect(A, B)` or `minus(A, B)`
text-added-to-other = text can only be added to text
    .hint = `text(v)` gives a value as text
divisor-is-zero-in-ring = division by zero: the divisor is 0 in { $ring } and has no inverse

## Coercion

rings-mixed = cannot mix the ring { $first } with the ring { $second }
    .hint = `lift(f)` gives integer coefficients, which map into any ring
no-inverse-in-ring = { $value } has no inverse in { $ring }
no-inverse-modulo = { $value } has no inverse modulo { $modulus }
variable-out-of-place = the variable { $name } has no place here

## Collections

not-a-key = { $kind } cannot be an item of a set or a key
    .hint = a list holds anything
keys-collide = two keys of this dictionary are equal in the ring of the new one
    .hint = `lift(k)` gives a residue as an integer

## Compare

set-against-list = ambiguous: a set and a list are equal either in this order or in any
    .hint = compare `set(L)` with the set, or `sort(S)` with the list
complex-unordered = complex numbers have no order
not-ordered = { $kind } cannot be compared by size
ideals-compared-over-ring = ideals can only be compared over a field

## Decimal

approximation-combined = an approximation cannot be combined with { $kind }
    .hint = give every variable a value, or keep the number exact
divisor-may-be-zero = division by a number that may be zero
approximations-too-close = these approximations are too close to tell apart
    .hint = ask for more `digits:`, or test `abs(a - b) < 10^-9`

## Division

remainder-of-kind = cannot divide with remainder where one side is { $kind }
remainder-by-number = dividing a polynomial by a number with remainder is ambiguous
    .hint = `f mod m` reduces the coefficients; `f/m` divides them
quotient-has-fractions = this division leaves the polynomials over Z: the quotient has fractions
    .hint = `pseudodiv(f, g)` divides over Z; or work `in Q`
modulus-is-constant = the modulus is a constant in this ring
hint-leading-terms-vanish = its leading terms vanish
inverse-needs-one-variable = an inverse needs a modulus in one variable

## Fraction

no-rational-functions = the division is not exact, and this ring is no field, so it has no rational functions
    .hint = `divmod(f, g)` gives a quotient and a remainder; a prime modulus gives a field

## Functions

expected-polynomial-in = expected a polynomial in { $variable }, found a rational function

## Value

nesting-limit = lists and functions are nested past the limit of { $limit }

## Space

expected-number-or-polynomial = expected a number or a polynomial, found { $kind }
expected-polynomial = expected a polynomial, found { $kind }

## Substitute

cannot-substitute = cannot substitute into { $kind }

## Truth

equation-as-condition = an equation is no condition
    .hint = `==` tests equality, and `≡` needs a modulus or a ring in use
not-a-condition = a condition is `true` or `false`, not { $kind }
    .hint = compare it, as in `n != 0`
