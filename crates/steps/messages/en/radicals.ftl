### Numbers that are written with roots.

## Values

a-radical = a higher or nested radical
expected-exact-number = expected an exact number, found { $kind }
root-needs-number = a root needs an exact number, not { $kind }
root-of-degree-zero = there is no root of degree 0
even-root-of-negative = a negative number has no real root of degree { $degree }
    .hint = `solve(x^{ $degree } = c, exact: true)` gives the complex ones
radical-as-coefficient = { $radical } cannot be a coefficient: of the radicals, only square roots of rationals can
    .hint = name the root in a ring such as `Q[a]/(a^3 - 2)`; `minpoly` gives its polynomial
root-index-limit = the degree of a root is over the limit of { $limit }
radical-degree-limit = this needs a polynomial of degree over { $limit }, the limit for radicals
    .hint = `approx` of each part gives a decimal to work with
radical-length-limit = this radical is over the limit of { $terms } terms, or of { $depth } roots inside each other
bad-root-index = the degree of a root is a whole number from 2 up
    .hint = write `\sqrt[3]{"{"}2{"}"}` or `root(2, n)`
radical-minimal-over-rationals = the minimal polynomial of a radical is only found over Q

## Exact roots

exact-form = exactly, { $forms }; `exact: true` writes every solution in radicals
exact-form-exists = `exact: true` writes these solutions in radicals
no-formula-in-radicals = ruffini has no formula in radicals for the roots of { $factor }, which is irreducible of degree { $degree }
    .hint = it has those for degrees up to 4, binomials and polynomials of degree up to 4 in a power; without `exact:` the roots are decimals
roots-too-close = two roots are too close to match their decimals with radicals
    .hint = ask for more `digits:`
exact-needs-finitely-many = `exact:` needs a system with finitely many complex solutions
    .hint = without it the real ones are decimals

## Steps

radicals-of-factor = The roots of { $factor } in radicals
remove-second-term = Put ${ $name } = { $image }$, so that the second term goes: { $moved }.
roots-of-binomial = Each root has ${ $power } = { $constant }$, so it is a real root times a root of unity.
roots-in-power = Put ${ $name } = { $power }$ and solve ${ $outer } = 0$. Then take every root of each value of { $name }.
cardano-formula = Cardano's formula, with $p = { $p }$ and $q = { $q }$: $D = q^2/4 + p^3/27 = { $discriminant }$. Let $u$ and $v$ be the cube roots of $-q/2 ± √D$. The roots are $u + v$, $ω·u + ω^2·v$ and $ω^2·u + ω·v$, where $ω^2 + ω + 1 = 0$.
casus-irreducibilis = $D < 0$, so all three roots are real, but no real radicals give them: $u$ and $v$ are the principal cube roots of conjugate complex numbers.
descartes-formula = Descartes's method, with $p = { $p }$, $q = { $q }$ and $r = { $r }$: let $a^2$ be a positive root of the resolvent { $resolvent }. For each sign of $a$, two roots are $(-a ± √(2q/a - a^2 - 2p))/2$.

## Help

summary-root = The exact nth root of a number: the real one, or the principal one of a number that is not real. `a^(1/n)` is the same.
option-exact = `true` writes the roots in radicals, in place of decimals
