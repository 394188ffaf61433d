### Errors, notes and steps of the built-in functions: arguments, options and general functions.

## Call

missing-argument = `{ $function }` also needs { $wanted }
wrong-argument = `{ $function }` needs { $wanted } here, not { $found }
hint-signature = the form is { $signature }; see `help({ $function })`

## Divisibility

unit-by-gcd = It has an inverse just when its gcd with the modulus is constant. That gcd is ${ $gcd }$.
works-in-integers = `{ $function }` works in Z here, since { $ring } holds the inverse of each integer but 0
primes-may-split = `{ $function }` cannot work in { $ring }, where a prime of Z may split
    .hint = `{ $function }(n) in Z` takes it as an integer, and `isprime` tests it in this ring
isprime-in-tower = `isprime` cannot work in a tower over Z
divisors-from-factors = Factor it as ${ $factored }$, and take each factor to each exponent up to its own.
multiplicity-undefined = a multiplicity needs f other than 0, and a divisor that is not constant

## Exercise

no-exercises = there are no exercises on `{ $topic }`

## General

assertion-failed-with = assertion failed: { $text }
assertion-failed = assertion failed
given-two-values = { $name } is given two values
left-side-not-variable = the left side is { $left }, not a variable
    .hint = a name that was given a value is no longer a variable; `vars x` frees it
congruence-as-substitution = a congruence is no substitution
    .hint = write `subs(f, x = a) mod m`
subs-needs-one-solution = `subs` needs exactly one solution
    .hint = pick one by its index, as in `S[1]`
subs-needs-equation = `subs` needs an equation such as `x = 2` here, not { $kind }

## Help

hint-help-topics = `help` alone lists the topics
did-you-mean = did you mean `{ $near }`?
no-help = there is no help on `{ $name }`

## Numbers

too-coarse-to-round = the approximation is too coarse to round
    .hint = ask for more `digits:`
extreme-of-empty-list = an empty list has no least or greatest item
hint-sqrtmod = `sqrtmod(a, m)` gives the square roots modulo m
too-few-digits = this approximation has only { $digits } digits
    .hint = give `digits:` to the call that made it
real-or-complex-numbers = real or complex numbers

## Rings

field-generator-name = the second argument of `GF` is the name of the generator
hint-prime-power-field = for p^n elements, write `GF(p^n)`

## Shared

needs-no-irrationals = `{ $function }` needs integers or polynomials, not irrational numbers
    .hint = of those it takes only the integers of one quadratic field, such as 2 + 3I or 1 + sqrt(2)
no-unknown-left = no unknown is left here; if `x` was given a value, `vars x` frees it
