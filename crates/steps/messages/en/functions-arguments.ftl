### Errors, notes and steps of the built-in functions for arguments.

## Equations

solve-needs-polynomials = `solve` needs polynomial equations here, not { $kind }
hint-unknown-or-equation = write `unknowns: { $unknowns }` to solve for it, or `{ $first } = 0` for an equation
ambiguous-unknown = `{ $name }` is ambiguous here: an unknown, or an equation
unknowns-limit = the system is over the limit of { $limit } unknowns
unknown-listed-twice = the unknown { $name } is listed twice

## Generators

needs-polynomial = `{ $function }` needs a polynomial here, not { $kind }
variable-listed-twice = the variable { $name } is listed twice
coefficient-as-variable = { $name } is a coefficient in this ring, not a variable
vars-leaves-out = `vars:` leaves out the variable { $name }
    .hint = list every variable; if { $name } is a parameter, put it last
hint-work-in-rationals = work `in Q`
hint-prime-modulus = take a modulus that is prime, or irreducible
needs-field = `{ $function }` needs coefficients in a field, and { $ring } is not one

## Options

wrong-option = the option `{ $name }:` needs { $wanted }
digits-limit = `digits:` is over the limit of 10^7

## Polynomials

needs-one-variable = `{ $function }` needs one variable here, and found { $first } and { $second }
needs-constants = `{ $function }` needs constants here, and found the variable { $name }
main-variable-unclear = `{ $function }` cannot tell whether { $first } or { $second } is the main variable
    .hint = name it last, as in `{ $function }(..., { $main })`
constant-as-main-variable = { $name } is a constant of this ring, so it cannot be the main variable

## Rings

result-needs-fractions = the result needs fractions, so it does not exist over Z
unsupported-ring = `{ $function }` needs Q, Z/m, a field of square roots or a quotient
ring-is-infinite = `{ $function }` needs a finite ring, and { $ring } is infinite
not-a-field = { $ring } is no field
modulus-variable = the modulus must be a polynomial in { $variable }, since this has { $variable } in it
needs-finite-ring = `{ $function }` needs a finite ring
    .hint = reduce the coefficients too, with `mod p` after the call or `use GF(p)` before it
needs-modulus = `{ $function }` needs a modulus, or elements of a finite ring

## Values

count-limit = this count is over the limit of 2^64
needs-integers-in-list = `{ $function }` needs integers in this list, not { $kind }
modulus-is-zero = the modulus is zero
hint-matrix-form = a matrix is a list of rows, as in [[1, 2], [3, 4]]
row-not-list = each row of a matrix must be a list
