### Habits from paper and from other systems, which mean something else here.

factorial-or-unequal = `!=` is read as "is not equal to"; to test a factorial, write `{ $left }! == { $right }`
numeral-without-brackets = `{ $text }` is read with its letters as variables; the numeral is written `({ $digits })_{ $base }`
test-in-solve = `==` is a test, which is `true` or `false`; an equation to solve is written with `=`
reciprocal-of-function = this is 1/{ $name }; `solve({ $name }(y) = x, unknowns: [y])` gives the inverse function
sum-as-modulus = the modulus is all of `{ $sum }`; to reduce first, write `(… mod { $first })` in brackets
root-outside-ring = { $root } is a real or complex number here, and no element of { $ring }; `roots(x^2 - a)` gives the square roots there
letter-i = `i` is a variable here; the imaginary unit is `I`, and after `i = I` so is `i`
polynomials-in-i = { $ring } holds polynomials in a variable `i`; for i^2 = -1, write `{ $ring }/(i^2 + 1)`, or use the imaginary unit `I`
number-as-generator = `{ $function }` works over Q, where { $number } divides everything; for integers, use `gcd`, `divmod` or `a | b`
multiplicity-of-number = { $number } is taken as a constant polynomial, which has no root; `factor({ $number })` shows how often each prime divides it
divides-numbers = the argument takes the place of `{ $name }` first, so `{ $text }` works on numbers; for the polynomial, give it a name, as in `f = { $text }`
found-only-in-ring = `{ $item }` was looked for as a whole number, and is not there; in { $ring } it equals an item, and `≡` compares there
works-over-rationals = `{ $function }` needs fractions, so it works over Q here, and not over Z
dictionary-is-whole = the values of a dictionary are worked whole; `(e in { $ring })` gives the residue of a value e
hint-round-brackets = only round brackets group, as in `2(3 - (x + 1))`; square ones make a list or an index, and braces a set
hint-function-first = it is written as a function: `{ $function }({ $left }, { $right })`
hint-call = write `{ $left }({ $right })`
hint-index-with-colon = `sum` takes its index as `{ $index }: { $range }`, or `… for { $index } in { $range }`
hint-call-at-matrix = `f(A)` is the polynomial f at the matrix A, and `==` tests equality
hint-point-or-vector = a vector has square brackets, as in `[5, 1]`; for a point of a curve E, write `2P in E`
hint-length-of-vector = the length of a vector is `sqrt(dot(v, v))`
