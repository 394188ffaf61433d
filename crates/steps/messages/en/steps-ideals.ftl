### The teaching methods for ideals.

## Basis

zero-generator-dropped = Zero generates nothing, and is left out.
constant-generates-all = { $unit } is a constant, so the ideal is the whole ring and no pair matters.
skipped-by-product = skipped: product criterion ({ $i }, { $j })
skipped-by-chain = skipped: chain criterion, by { $k }
product-criterion = Product criterion: skip a pair whose leading monomials are coprime.
chain-criterion = Chain criterion: skip it if a third, already paired with both, divides the lcm.
zero-ideal-basis = The ideal is zero, and its basis is empty.
reduced-basis = The reduced basis: replace each by its monic remainder by the others
reduced-by = reduced by { $quotients }
made-monic = made monic
already-reduced = already reduced
minimal-basis = A minimal basis: drop each whose leading monomial another divides
minimal-basis-drop = dropped: { $divisor } of { $other } divides { $lead }

## Buchberger

buchberger = Buchberger's algorithm in { $order }
buchberger-divide-pairs = Divide the S-polynomial of each pair by the list, least lcm first
buchberger-joins = made monic, it joins the list
own-remainder = it is its own remainder
remainder-using = the remainder, using { $quotients }
buchberger-criterion = Buchberger's criterion in { $order }
buchberger-no-pair = There is no pair to test, so this is a Gröbner basis.
buchberger-test = In a Gröbner basis each S-polynomial leaves the remainder 0
buchberger-not-basis = This remainder is not 0, so the list is not a Gröbner basis.
buchberger-is-basis = No pair leaves a remainder, so the list is a Gröbner basis.

## Division

column-leading-term = leading term
column-to-quotient = to quotient
column-to-remainder = to remainder
column-left-to-divide = left to divide
divide-in-order = Divide $f = { $f }$ in { $order }
first-divisor-that-fits = Each leading term goes to the first divisor that fits, or else to the remainder.
quotients-times-divisors = each quotient times its divisor
the-remainder = the remainder
remainder-needs-basis = A remainder is unique only by a Gröbner basis, so find one first
by-buchberger = by Buchberger's algorithm
membership-verdict =
    { $is_member ->
        [true] The remainder by a Gröbner basis is 0, so $f$ is in the ideal.
       *[false] The remainder by a Gröbner basis is not 0, so $f$ is not in the ideal.
    }
monomial-cancels = { $monomial } cancels
s-polynomial = The S-polynomial in { $order }
s-polynomial-plan = Bring both leading terms to the lcm of their monomials, and subtract
the-higher-powers = the higher powers
leads-with-lcm = it now leads with the lcm
the-difference = the difference

## F4

f4 = F4 in { $order }
f4-next-pairs = The next pairs whose lcm has degree { $degree }
f4-new-lead = a new leading monomial: it joins the list
f4-pair-rows = lcm { $lcm }: the rows { $first } and { $second }
f4-reducer = one more row, to cancel { $monomial }
f4-matrix-size = The matrix has { $rows } rows, and a column for each of { $columns } monomials.
f4-rank = Its reduced echelon form has rank { $rank }.
f4-new = new
f4-nothing-new = No leading monomial is new, so these pairs add nothing.

## Notation

monomial-order = { $name } order
monomial-order-with = { $name } order with ${ $variables }$
zero-plays-no-part = zero plays no part
leading-term-is = leading term { $lead }
teaching-work-limit = this is over the limit of work for a teaching method
    .hint = leave out `steps` and `method:`, and a much faster algorithm will do it

## Operations

in-order = in { $order }
those-without = those without { $variables }
elimination-theorem = In a lex basis, those without the largest variables generate all such members
reduced-basis-in-order = its reduced basis in { $order }
intersect-ideals = Intersect $I = { $first }$ and $J = { $second }$
now-eliminate = now eliminate { $variable }
divide-each-by = divide each by { $divisor }
saturate = Saturate $I = { $ideal }$ by $f = { $f }$
stands-for-inverse = { $variable } stands for $1/f$
quotient-by-zero = Every product with 0 lies in the ideal, so the result is the whole ring.
quotient-by-each = Take the divisors one at a time, and intersect the results.
radical-question = Is a power of $f = { $f }$ in $I = { $ideal }$?
radical-member = This is the whole ring: $f$ vanishes at every zero of $I$, so a power is in $I$.
radical-not-member = This is not the whole ring: $f ≠ 0$ at some zero of $I$, so no power is in $I$.
dimension-by-leads = An ideal has the dimension of the leading monomials of its Gröbner basis
dimension-of-whole-ring = The ideal holds 1 and has no zeros, which counts as dimension -1.
its-leading-monomials = its leading monomials
independent-variables = A set of variables that makes up none of these has at most { $dimension } of the { $variables }.
