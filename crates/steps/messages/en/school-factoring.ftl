### Factoring by the rules of school algebra, and completing the square.

method-school-factoring = over Q: common factor, special products, sum and product, grouping, substitution, rational roots
school-rules-do-not-finish = the school rules neither split { $rest } nor show that it is irreducible
    .hint = without `method:`, what they leave goes to a general method
no-rule-so-zassenhaus = No school rule decides ${ $f }$ by hand, so take Zassenhaus's method
no-rule-in-several-variables = No school rule decides ${ $f }$ by hand. The general method gives values to all the variables but one, factors, and lifts the factors by Hensel's lemma. Its steps are not shown. Irreducible factors that it finds: { $count }.
too-many-trial-divisors = There are too many divisors to try by hand, so take Berlekamp's method.
number-field-so-trager = The school rules work over Q. In this field, take Trager's method.
rule-factors-found = the factors found above
rule-equal-factors = equal factors make a power
single-term-is-product = ${ $f }$ is a single term, so it is already a product.
degree-one-is-irreducible = ${ $f }$ has degree 1, so it is irreducible.

## Common factors and groups

rule-take-out-sign = take out the minus sign
rule-take-out-common = take out the common factor { $factor }
rule-take-out-fraction = take out { $factor }, to leave whole coefficients
rule-group-terms = group the terms
rule-common-in-groups = the common factor of each group
rule-factor-groups = factor each group
rule-common-bracket = take out the common bracket

## Special products

rule-difference-of-squares = difference of squares: $a^2 - b^2 = (a - b)(a + b)$
rule-difference-of-cubes = difference of cubes: $a^3 - b^3 = (a - b)(a^2 + a·b + b^2)$
rule-sum-of-cubes = sum of cubes: $a^3 + b^3 = (a + b)(a^2 - a·b + b^2)$
rule-difference-of-powers = difference of powers: $a - b$ divides $a^{ $degree } - b^{ $degree }$
rule-sum-of-powers = sum of odd powers: $a + b$ divides $a^{ $degree } + b^{ $degree }$
rule-square-of-sum = perfect square: $a^2 + 2·a·b + b^2 = (a + b)^2$
rule-square-of-difference = perfect square: $a^2 - 2·a·b + b^2 = (a - b)^2$
rule-cube-of-sum = perfect cube: $a^3 + 3·a^2·b + 3·a·b^2 + b^3 = (a + b)^3$
rule-cube-of-difference = perfect cube: $a^3 - 3·a^2·b + 3·a·b^2 - b^3 = (a - b)^3$
rule-binomial-backwards = the binomial theorem, read backwards
rule-add-and-subtract = add and subtract { $term }, to complete the square
rule-write-as-powers = write as { $degree ->
        [2] squares
        [3] cubes
       *[other] powers with exponent { $degree }
    }
rule-ends-are-powers = the ends are { $degree ->
        [2] squares, and the middle is twice the product
        [3] cubes, and the other terms fit
       *[other] powers with exponent { $degree }, and the other terms fit
    }

## Quadratics

rule-sum-and-product = sum and product: { $first } and { $second } add to { $sum } and multiply to { $product }
rule-split-middle = split the middle term: { $first } and { $second } have sum { $sum } and product ${ $product }$
linear-in-variable = ${ $f }$ has degree 1 in { $variable }, with coefficients that share no factor, so it is irreducible.
discriminant-of-factor = The discriminant of ${ $f }$ is ${ $discriminant }$.
discriminant-in-variable = As a quadratic in { $unknown }, ${ $f }$ has the discriminant ${ $discriminant }$.
negative-so-irreducible = It is negative, so this quadratic has no real root and is irreducible.
no-square-so-irreducible = It is not a perfect square, so this quadratic is irreducible over Q.
square-so-roots = It is the square of ${ $root }$, so the quadratic formula gives the roots:
the-two-roots = that is { $first } or { $second }
rule-factor-for-each-root = a factor for each root, cleared of denominators
roots-of-quadratic-factor = The roots of ${ $factor }$
real-factor-for-each-root = Each real root $r$ gives a factor ${ $unknown } - r$, and a quadratic with none stays whole. The leading coefficient goes in front.
complex-factor-for-each-root = Each root $r$ gives a factor ${ $unknown } - r$. The leading coefficient goes in front.

## Substitution

substitute-new-variable = With the substitution ${ $name } = { $meaning }$, ${ $f }$ becomes ${ $image }$.
divide-and-substitute = Divide ${ $f }$ by ${ $divisor }$. With the substitution ${ $name } = { $meaning }$, that is ${ $image }$.
undo-substitution = Put ${ $meaning }$ back in the place of { $name }.
undo-substitution-and-multiply = Put ${ $meaning }$ back in the place of { $name }, and multiply by ${ $divisor }$.
irreducible-as-its-image = So ${ $f }$ is irreducible too.

## Rational roots

root-divides-constant = A rational root of $f({ $x }) = { $f }$ is a divisor of { $constant }.
root-is-quotient-of-divisors = A rational root of $f({ $x }) = { $f }$ is a divisor of { $constant } over a divisor of { $leading }.
root-candidates = The candidates are ${ $candidates }$.
candidates-failed-before = Already ruled out: ${ $candidates }$.
cubic-without-root = None is a root. A cubic that splits has a linear factor, so this one is irreducible over Q.
no-linear-factor = None is a root, so it has no linear factor.
divide-by-ruffini = { $root } is a root, so divide by ${ $divisor }$ with Ruffini's rule:
rule-divisor-times-quotient = the divisor times the quotient
rule-move-denominator = move a factor { $denominator } from the quotient to the divisor
try-two-quadratics = If it splits, it is ${ $product }$ with whole coefficients. Multiply out and compare:
cell-no-integers = no such whole numbers
no-quadratic-factors = No row fits, so ${ $f }$ is irreducible over Q.
last-row-fits = The last row fits all four equations.
rule-compare-coefficients = by comparing coefficients
try-eisenstein = $f = { $f }$ is irreducible over Q, by Eisenstein's criterion.

## Completing the square

summary-completesquare = The same quadratic, written as a*(x + h)^2 + k. With no variable named, it completes the square in each one of degree 2.
square-needs-quadratic = `completesquare` needs a polynomial of degree 2 in some variable
square-needs-degree-two = `completesquare` needs a polynomial of degree 2 in { $variable }
square-needs-half = completing the square divides by 2, which has no inverse in this ring
square-needs-fractions = completing this square needs fractions, which Z does not have
no-linear-term = There is no term of degree 1 in { $variable }, so its square is complete.
take-out-leading = take { $leading } out of the terms in { $variable }
add-square-of-half = half of { $ratio } is { $half }: add and subtract its square
three-terms-are-square = three terms make a perfect square
multiply-bracket-by = multiply the bracket by { $leading }
add-what-is-outside = add up the terms outside the square
