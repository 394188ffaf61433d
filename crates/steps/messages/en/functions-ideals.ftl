### Errors, notes and steps of the built-in functions for ideals.

## Bases

basis-changes-order = the given basis is for { $old }, and the new one for { $new }; `order: { $old }` stays with it
s-polynomial-of-zero = 0 has no leading term, so it has no S-polynomial
reduce-used-basis = the list is not a Gröbner basis, so `reduce` used its basis; `divide` takes the list as it is

## Operations

quotient-is-for-ideals = `quotient` is for ideals; `f div g` is the quotient of a division
