### Series, recurrences, integrals and sums.

## Help

summary-series = The terms below x^n of the power series of a rational function, or of a formula with roots. At a pole it starts with negative powers.
summary-pade = The Padé approximant: the fraction, of degrees at most m above and n below, whose series agrees with that of f up to x^(m + n).
summary-recurrence = The characteristic polynomial of the shortest linear recurrence that the terms obey, by Berlekamp and Massey. x^2 - x - 1 says that each term is the sum of the two before it.
summary-integrate = The antiderivative of a polynomial that is 0 at 0, or its integral from a to b.
option-series-at = the point to expand at; default 0
option-sum-range = any index with its limits, as in `sum(k^2, k: m..n)`
exercises-series = Series and sums

## Series

a-function-to-expand = a rational function or a formula with roots
a-point-to-expand-at = a number, or an expression in other letters
name-the-variable = `{ $function }` needs to be told its variable, since { $first } and { $second } both occur
series-not-algebraic = ruffini has no series for `{ $part }`
    .hint = it expands rational functions of the variable, and their roots
series-coefficient-is-radical = the series needs { $value } as a coefficient, and only square roots of rationals can be one
    .hint = take that factor out first
series-constant-has-no-root = the series would start with a root of index { $degree } of { $constant }, which is not among its coefficients
    .hint = take that factor out first
series-branch-point = a root of index { $degree } has no power series at a point where its radicand starts with the power { $power } of { $variable }
    .hint = `at:` expands at another point
series-root-in-characteristic = Newton's iteration for this root divides by { $degree }, which has no inverse here
series-part-vanishes = a divisor or a radicand may be 0: its first { $terms } terms cancel
progress-series = { $count } of { $terms } terms
move-point-to-zero = this moves the point to 0
series-take-out-power = Take out the factor ${ $variable }^{ $power }$ first.
newton-inverse = Invert $f = { $f }$ by Newton's iteration $g → 2·g - f·g^2$, which doubles the right terms
newton-square-root = The square root of $f = { $f }$ by Newton's iteration $g → (g + f/g)/2$, which doubles the right terms
newton-root = The root of $f = { $f }$ by Newton's iteration $g → g - (g^{ $degree } - f)/({ $degree }·g^{ $lower })$
right-modulo = right modulo { $power }
terms-below = the terms of the whole below { $power }

## Padé approximants

pade-at-pole = this has a pole at the point, and so no Padé approximant there
no-pade-approximant = there is no approximant of degrees { $m } and { $n }: its denominator would be { $denominator }, which vanishes at the point
    .hint = try other degrees
pade-plan = Euclid's extended algorithm on { $power } and $f = { $f }$, until $r$ has degree at most { $m }
pade-rows-monic = Each new row is scaled to make $r$ monic.
pade-last-row = each row has $r ≡ t·f$

## Recurrences

recurrence-of-nothing = a recurrence needs at least one term
recurrence-not-unique = other recurrences of order { $order } fit as well: it takes { $needed } terms to fix one, and the list has { $count }
recurrence-unconfirmed = almost any { $count } terms obey a recurrence of order { $order }; more terms would test this one
berlekamp-massey = The algorithm of Berlekamp and Massey: start from $f = 1$, and take a term at a time
discrepancy-is = The discrepancy is the term less what $f$ foretells. A multiple of the last shorter $f$ cancels it.
column-discrepancy = discrepancy
the-recurrence = the recurrence

## Integrals and sums

limit-not-algebraic = a limit must be an exact number or an expression, not { $kind }
integral-limits-unclear = with letters in its limits, an integral needs its variable and both limits
integrate-needs-polynomial = `integrate` needs a polynomial in { $variable }, and this has { $variable } in a denominator
    .hint = `apart(f)` gives its partial fractions
no-antiderivative = integrating { $term } divides by { $divisor }, which has no inverse here
integrate-each-power = Integrate each power of { $variable }
raise-and-divide = raise the exponent to { $divisor }, and divide by it
up-to-a-constant = any constant may be added
sum-takes-one-range = a sum over an index has one term and one range
added-four-values = this adds four values; the sum over { $index } is `sum({ $term }, { $index }: { $first }..{ $last })`
index-has-value = { $index } has a value, so it cannot be the index of a sum
    .hint = take another letter, or free it with `vars { $index }`
added-with-value-of-index = { $index } has a value, so this adds four values; after `vars { $index }` it sums over { $index }
bad-limit-of-sum = a limit of this sum must be an integer, or an expression in letters other than { $index }, and { $end } is neither
closed-sum-needs-polynomial = a closed form needs a term that is a polynomial in { $index }
    .hint = with integer limits, the terms are added one by one
closed-sum-in-characteristic = the closed form divides by the integers up to { $size }, and not all have an inverse here
sum-is-empty = The last index is below the first, so there is nothing to add.
progress-differences = differences of order { $order } of { $length }
difference-table = The differences of $f({ $k }) = { $f }$
newton-forward = Newton's formula, from the differences at 0
pascal-rule = by Pascal's rule, $F({ $k } + 1) - F({ $k }) = f({ $k })$
sum-telescopes = the sum telescopes
