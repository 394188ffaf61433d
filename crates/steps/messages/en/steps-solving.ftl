### The teaching methods for solving.

## Coloring

coloring-no-common-root = The generators in ${ $variable }$ have no common root, so the ideal holds 1.
coloring-edge-rule = Modulo $x_j - c$ an edge leaves $F(x_i)/(x_i - c)$, so a gcd takes the root $c$ from $x_i$.
coloring-reduce = Reduce by the generators of degree 1
coloring-linear-basis = Each variable has a generator of degree 1: they are the reduced Gröbner basis.
coloring-branch = Branch on the roots of a generator, and reduce again
coloring-no-branch = Every branch ends in 1, so there is no zero.
coloring-one-branch = Every other branch ends in 1: the zero is unique.
coloring-many-zeros = So there is more than one zero. The first is given.
coloring-ideal = The ideal
coloring-colors = its roots are the colours
coloring-vertices = { $count } vertices: each has a colour
coloring-edges = { $count } edges: the ends of each differ
coloring-edge = that of the edge from ${ $from }$ to ${ $to }$
coloring-given = For what is given: ${ $generators }$.
coloring-forced = its neighbours take every other root
coloring-blocked = the neighbours of ${ $vertex }$ take all its roots
coloring-only-place = no other variable of { $clique } has this root
coloring-no-place = no variable of { $clique } has the root { $color }
coloring-try = From ${ $generator } = 0$, try ${ $vertex } = { $color }$.
coloring-zero-found = Each variable has a generator of degree 1, and this basis gives a zero.
coloring-swap = A swap of two colours that were not given makes another.
coloring-basis = The reduced Gröbner basis in lex order, with later vertices greater
coloring-ideal-holds-one = The ideal holds 1, so it has no zero.
coloring-unique = Each polynomial has degree 1, so the zero is unique.
coloring-count = { $zeros } monomials lie under its leading terms, and it has as many zeros.
coloring-read-zero = Read a zero from it
coloring-only-root = the only root left of ${ $sources }$
coloring-least-root = the least of { $count } roots of ${ $sources }$
sudoku-row = row { $number }
sudoku-column = column { $number }
sudoku-box = box { $number }

## Linear

unknown-is-free = No row is left that holds ${ $unknown }$, so it is free.
move-row-up = Move row { $from } up to be row { $to }.
divide-row = Divide row { $row } by ${ $pivot }$.
clear-unknown = Clear ${ $unknown }$ from the other rows with row { $row }.
gauss-jordan = Gauss-Jordan elimination

## Sturm

sturm-sequence = The Sturm sequence
the-polynomial = the polynomial
its-derivative = its derivative
sturm-remainder = minus the remainder of $f_{ $dividend }$ by $f_{ $divisor }$
sturm-sign-changes = Changes of sign
sturm-multiple-root = The last term is not constant, so there is a multiple root. Divide every term by it.
sturm-count = the count of distinct real roots, by Sturm's theorem

## System

solve-steps-limit = the steps of `solve` have a limit of { $limit } solutions
    .hint = without `steps` it takes a faster way
system-basis = The reduced Gröbner basis in lex order, with ${ $order }$
system-denominators = Denominators are cleared, and saturation drops the zeros of ${ $denominator }$.
system-for-variable = for ${ $variable }$
system-no-point = no point makes this zero
back-substitution = Back-substitution, from the last unknown to the first
system-free-unknowns = Each polynomial gives the unknown that leads it. That leaves ${ $free }$ free.
system-infinite = No leading term is a pure power of ${ $free }$, so the algebraic closure holds infinitely many zeros.
system-try-elements = The field is finite, so each of its elements is tried for the free unknowns.
system-isolated-zeros = But no region of the free unknowns has real zeros above it: they are isolated.
system-real-sample = A sample of the free unknowns has a real zero above it, and so have the values near it.
no-real-root = It has no real root.
no-root-in-field = It has no root in the field.
its-only-root = its only root
its-roots = its roots
its-exact-root = its exact root
its-exact-roots = its exact roots
system-with-known = With ${ $known }$:
system-one-unknown = $g_{ $index }$ has one unknown
system-from = from $g_{ $index }$
their-gcd = their gcd
system-needs-decimals = The roots of ${ $f }$ need decimals. Through the basis they give:
