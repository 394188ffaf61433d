### Errors, notes and steps of the built-in functions for factoring.

## Factors

factor-zero-polynomial = 0 has no factorization: everything divides it
constant-irreducible-if-prime = A constant is irreducible over Z just when it is a prime, up to its sign.

## Finite

needs-finite-field = `{ $function }` needs a polynomial over a finite field
hint-finite-field = end the line with `mod p` or `in GF(q)`
needs-nonzero-polynomial = `{ $function }` needs a polynomial that is not 0
ddf-needs-square-free = `ddf` needs a square-free polynomial, and this one has a repeated factor
hint-sqfree = `sqfree` gives the square-free parts

## Lifting

hensel-needs-integers = `hensel` needs a polynomial in one variable with integer coefficients
hint-hensel-ring = call it in the default ring, with no `mod`: it takes p and k itself
hensel-bad-prime = p divides the leading coefficient of f or a denominator, so f has no monic factors to lift
hint-another-prime = choose another prime
hensel-not-coprime = the factors are not coprime modulo p, so Hensel's lemma does not apply
hint-join-equal-factors = join equal factors into one power, or choose another prime
hensel-never-exact = these factors never become exact: they are not the images of factors over Z
hint-hensel-exponent = multiply some of them together, or give the exponent k
hensel-foreign-factors = the factors must be polynomials in the variable of f, over Z or modulo p
hensel-wrong-product = the factors do not multiply to f modulo p
hint-factor-modulo = `factor(f) mod p` gives factors that do
lll-needs-rows = `lll` needs a list of rows of integers or rationals
lll-clear-denominators = Multiply the rows by { $denominator } to make them whole, and divide by it at the end.

## Roots

roots-needs-one-variable = `roots` needs one variable, and found { $first } and { $second }
hint-solve-several = `solve` takes equations in several variables
multiplicity-of-zero = 0 has no multiplicity: every power of x - a divides it
zero-in-ring-of-root = the polynomial is 0 in the ring of the root
