# One equation, and inequalities.

method-balance = one equation: the same thing done to both sides
method-zero-product = one equation: factor, and set each factor to zero
method-quadratic-formula = one equation: the quadratic formula
method-completing-square = one equation: complete the square
method-biquadratic = one equation: put u for the square of the unknown
method-pure-power = one equation: leave a power of the unknown alone, and take its root
method-sign-table = inequalities: a table of signs

equation-beyond-school = No school method suits this equation, so it goes to the general one.

## Both sides

rule-multiply-out = multiply out
rule-work-out = work out each term
rule-factor = factor
multiply-both-sides = multiply both sides by { $factor }
add-to-both-sides = add { $amount } to both sides
subtract-from-both-sides = subtract { $amount } from both sides
divide-both-sides = divide both sides by { $divisor }
divide-and-turn = divide both sides by { $divisor }, which is negative, so the sign turns
divide-if-not-zero = divide both sides by { $divisor }, assuming that it is not 0
multiply-by-inverse-of = multiply both sides by { $inverse }, the inverse of { $divisor }
swap-sides = swap the sides
take-out-unknown = take out the common factor { $unknown }
denominators-not-zero = No denominator may be 0: ${ $conditions }$.
root-is-excluded = Reject ${ $root }$, which makes ${ $divisor }$ zero in a denominator.
equation-always-true = This is true whatever { $unknown } is.
equation-never-true = This is false whatever { $unknown } is.

## Quadratics

square-of-half-to-both-sides = add ${ $half } = { $square }$ to both sides: the square of half the coefficient of { $unknown }
left-is-square = the left side is now a square
square-not-negative = No real number has a negative square.
only-zero-has-square-zero = only 0 has the square 0
take-square-root = take the square root, with both signs
take-imaginary-root = the square is negative, so its two roots are imaginary
solve-each = solve for { $unknown }
coefficients-of-quadratic = The coefficients, from the square down, are { $a }, { $b } and { $c }.
quadratic-needs-leading = Assume ${ $a } ≠ 0$, or the equation is not quadratic.
read-coefficients = the coefficients of $a·{ $unknown }^2 + b·{ $unknown } + c = 0$
the-discriminant = the discriminant, $b^2 - 4·a·c$
discriminant-zero = The discriminant is 0, so there is one solution, a double root.
discriminant-positive = The discriminant is positive, so there are two real solutions.
discriminant-negative = The discriminant is negative, so there is no real solution. There are two complex ones.
discriminant-negative-real = The discriminant is negative, so there is no real solution.
quadratic-formula = the quadratic formula, $(-b ± √Δ)/(2·a)$
take-each-sign = one solution for each sign

## Higher degrees

does-not-factor = ${ $f }$ has no factor of lower degree with rational coefficients, so it needs another method.
factor-left-side = Factor the left side
set-factors-to-zero = Set each factor to zero
factor-assumed-not-zero = Assume ${ $factor } ≠ 0$, or every value is a solution.
zero-product = a product is 0 only if one of its factors is
from-linear-factors = from the factors of degree 1
solve-factor = Solve ${ $equation }$
no-elementary-route = ${ $f }$ does not factor, and no school method finds its roots. They are isolated numerically, by Aberth's method, and every digit is certain.
substitute-power = put ${ $name } = { $power }$
substitute-back = Go back: ${ $equation }$
even-power-not-negative = An even power of a real number is not negative, so no solution is real.
take-nth-root = take the real root of index { $degree }
other-roots-on-circle = The { $count } solutions that are not real are any one solution times the roots of unity of order { $degree }.
keep-solutions-in-field = Keep only the solutions that lie in { $field }.
parameters-degree = `{ $f }` does not factor and has a degree above 2 in { $unknown }, so ruffini has no formula for its roots with letters in it
roots-must-exist = a formula gives a solution only where its square root lies in the field

## Roots and absolute values

isolate-root = leave the root alone on one side
isolate-absolute-value = leave the absolute value alone on one side
clear-and-isolate = clear the denominators, and leave one term alone on its side
radical-not-negative = ${ $radical }$ is never negative, so there is no solution here.
absolute-value-cases = the two cases of an absolute value
solve-case = Case ${ $equation }$
raise-both-sides =
    { $degree ->
        [2] square both sides, which may bring in false solutions
        [3] cube both sides
       *[other] raise both sides to the power { $degree }
    }
check-candidates = Check each value in the equation as it was given
candidate-holds = it is a solution
candidate-fails = it is a false solution: reject it
candidate-undefined = a side has no real value there: reject it
candidate-sides = For ${ $candidate }$ the left side is ${ $left }$ and the right side ${ $right }$, so { $verdict }.
cases-do-not-finish = That does not narrow the solutions down to a few values. The points where the sign can change are found by resultants instead.

## Inequalities

no-real-number = no real number
every-real-number = every real number
solve-part = Solve ${ $condition }$
intersect-parts = Keep the values that meet all of these
unite-parts = Keep the values that meet any of these
from-part = from ${ $condition }$
add-to-all-parts = add { $amount } to all three parts
subtract-from-all-parts = subtract { $amount } from all three parts
divide-all-parts = divide all three parts by { $divisor }
divide-all-and-turn = divide all three parts by { $divisor }, which is negative, so the signs turn
absolute-value-below = an absolute value is below b between -b and b
absolute-value-above = an absolute value is above b outside -b and b
as-one-fraction = write it as one fraction
factor-keeps-sign = ${ $factor }$ has no real root, so it keeps one sign.
factor-vanishes-at = ${ $factor }$ is 0 at { $zeros }.
sign-table = A sign can change only where a factor is 0. Find the signs in each interval and at each such point.
row-left-side = left side
row-test-value = test value
row-sign = sign
cell-undefined = undefined
keep-columns = The solutions are where the last row has the sign { $signs }.
sides-are-defined = Both sides have a real value only for { $set }.
where-sides-are-equal = Find where the sides are equal
test-each-interval = Test each interval
test-points = The sign of ${ $difference }$ can change only where it is 0 or stops having a value, so one value tells for a whole interval.
signs-by-elimination = No school method suits this. Resultants give the points where a sign can change, and one value is tested exactly in each interval between them.
solved-among-reals = this is solved among the real numbers alone
only-rationals-meant = only the rational numbers in an interval are solutions here
ends-are-rounded = an end that radicals do not write, or only at great length, is rounded
