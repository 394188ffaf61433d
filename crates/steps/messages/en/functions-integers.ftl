### Errors, notes and steps of the built-in functions for integers.

## Arithmetic

hint-frombase = `frombase("1011", 2)` reads a numeral, and so does `0b1011`
subtract-by-adding = To subtract { $b } is to add { $negated }.
divmod-takes-two = `divmod` takes two numbers
    .hint = a base is an option, as in `base: 8`

## Congruences

residues-and-moduli-differ = there are { $residues } residues and { $moduli } moduli
zero-among-moduli = a modulus is zero
not-a-residue = a residue modulo an integer is a number, or a polynomial over the numbers
polynomial-has-no-residue = a polynomial modulo { $own } has no residue modulo { $modulus }
combine-coefficients = Combine the coefficients of ${ $monomial }$.
equation-holds-in-integers = an equation with no `mod` of its own is taken to hold in the integers
solve-needs-field = `solve` needs polynomials over a field
hint-rational-polynomials = try `in Q[x]`
solve-needs-one-variable = `solve` needs a ring of polynomials in one variable
    .hint = in several variables, `divide(f, F)` and `member(f, F)` look for multipliers
moduli-mixed = the moduli must all be integers, or all polynomials in one and the same variable
    .hint = `use GF(p)` reduces the coefficients
hint-prime-coefficients = take a prime modulus for the coefficients
no-unknown-besides = there is no unknown besides { $variable }, the variable of the polynomials
    .hint = name the unknown polynomial with another letter, as in `solve(x*p = 1 mod x^2 + 1)`
integer-solve-unsupported = `solve` has no method over Z for { $cause }: it takes linear equations, one quadratic equation in two unknowns, and systems with finitely many complex solutions
    .hint = a search will do for small solutions: `[(x, y) for x in 0..9 for y in 0..9 if …]`
keep-whole-solutions = Of the rational solutions, keep those that are whole.

## Divisibility

option-for-polynomials = the option `{ $option }:` is for polynomials
xgcd-takes-two = `xgcd` takes two integers
hint-solve-more-terms = `solve(6x + 10y + 15z = 1) in Z` takes more
sign-is-unit = The sign is the unit -1.
hint-sigma-remainder = for a remainder, add up `powmod(d, k, m)` over `divisors(n)`

## Numerals

hint-any-base = `digits(n, b)` and `frombase([1, 30, 0], b)` take any base
sign-not-in-digits = The sign has no part in the digits.
letter-not-digit = `{ $letter }` is no digit in base { $radix }
hint-digit-range = the digits are 0 to { $last }
no-digits = there are no digits
hint-quote-digits = the digits go in quotes, as in `frombase("3241", 5)`
number-not-digit = { $digit } is no digit in base { $base }
width-overflow = overflow: { $n } does not fit a width of { $width }
hint-width-needed = with its sign it needs { $needed } digits
hint-diminished-complement = `complement(n, 10, diminished: true)` writes a number with its sign
enough-digits = at least as many digits as the number has
bad-sign-digit = the first digit is the sign, so it must be 0 or { $last }
hint-positive-starts-with-zero = a positive number starts with 0

## Primes

no-prime-below-two = there is no prime below 2
prime-is-above-one = A prime is an integer above 1.

## Residues

powmod-needs-modulus = `powmod` needs a modulus, or an element of a finite ring
no-order = { $element } has no order { $place }
    .hint = it has no inverse, so none of its powers is 1
no-primitive-root = there is no primitive root modulo { $modulus }
    .hint = only 2, 4, p^k and 2*p^k have one, for an odd prime p
no-logarithm = no power of { $base } is { $target } { $place }
square-roots-as-roots = They are the roots of $f(r) = r^2 - { $a }$.
no-rational-reconstruction = no small fraction is congruent to { $residue } modulo { $modulus }
    .hint = both its parts must be below sqrt(m/2), so it takes a larger modulus
integers-or-residues = integers, or residues modulo a multiple of m

## Sequences

polynomial-binomial-limit = for a polynomial, k is over the limit of 10^4
terms-limit = the number of terms is over the limit of 10^5
endless-continued-fraction = the continued fraction of an irrational number has no end, and only that of a quadratic one repeats
hint-number-of-terms = say how many terms, as in `contfrac(sqrt(2), 10)`
empty-range = the range is empty: its first end is above its second
