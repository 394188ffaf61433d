### The steps of the functions that follow a definition or a short rule.

## Work that is too long to write

beyond-hand = No elementary method is short here, so this takes { $method }.
by-factorial-formula = the formula $n!/(k!·(n - k)!)$, in machine arithmetic
by-doubling-formulas = the formulas that double the index
by-karatsuba-root = Zimmermann's square root by halves
by-moebius-product = the product of the $(x^d - 1)^(μ(n/d))$ over the divisors $d$ of $n$
by-kannan-bachem = Kannan and Bachem's method
by-testing-each = a fast test on each candidate
by-factoring = the fast algorithm for factoring
by-minimal-polynomial = a formula in the polynomial that defines the ring
by-dependent-powers = linear algebra on the powers of the element
by-segmented-sieve = a sieve in segments
by-miller-rabin = Miller and Rabin's test
by-rational-bounds = the terms that two close rational bounds share
by-pohlig-hellman = Pohlig and Hellman's method
by-squaring = repeated squaring, with a reduction after each product
by-repeated-derivatives = one derivative after another, without writing them
by-evaluation-and-lifting = evaluation at all variables but one, and lifting of the factors found
by-exact-arithmetic = exact arithmetic on the whole expression
trial-is-too-long = Trial division would be too long by hand, so this takes the method { $method }.

## Primes

candidate-divisible = divisible by ${ $prime }$
candidate-has-no-divisor = prime: no prime up to its square root divides it
candidate-passes-test = prime, by a primality test
candidate-fails-test = composite, by a primality test
least-prime-is-two = The least prime is 2.
try-odd-numbers =
    Try each odd number { $is_above ->
        [true] above
       *[false] below
    } { $n } in turn.
sieve-rule = The sieve of Eratosthenes: write the numbers from { $first } to { $last }, and cross out the greater multiples of each prime $p ≤ { $root }$.
column-crossed-out = newly crossed out
cell-numbers = ${ $numbers }$
sieve-leaves = The numbers that are left are prime. Their count is { $count }.
count-primes = count up to place { $place }
range-without-primes = The range holds no number from 2 on.
try-fourier-candidates = Try the numbers $c·2^{ $exponent } + 1$ for $c = 1, 2, …$
zero-has-no-factorization = 0 is no product of primes.
common-of-one = There is nothing to compare, so only the normal form is taken.
group-by-exponent = Multiply the factors that have the same exponent.
square-free-verdict =
    { $is_square_free ->
        [true] No factor is repeated, so it is square-free.
       *[false] A factor is repeated, so it is not square-free.
    }
squares-divide-zero = Every square divides 0.
constant-is-unit = In a field a nonzero constant is a unit, so there is nothing to factor.
irreducible-verdict =
    { $is_irreducible ->
        [true] There is a single factor, so it is irreducible.
       *[false] There is a proper factor, so it is reducible.
    }
remainder-decides =
    { $is_divisible ->
        [true] The remainder is 0, so it divides.
       *[false] The remainder is not 0, so it does not divide.
    }

## Numbers

cannot-choose-so-many = that many cannot be chosen
one-empty-choice = there is one way to choose nothing
falling-product =
    { $count ->
        [one] one factor
       *[other] { $count } factors, each 1 less than the last
    }
reduce-each-modulo = Work modulo { $modulus }.
fibonacci-rule = From $F(0) = 0$ and $F(1) = 1$ on, each number is the sum of the two before it.
fibonacci-doubling = Double the index by $F(2·k) = F(k)·(2·F(k + 1) - F(k))$ and $F(2·k + 1) = F(k)^2 + F(k + 1)^2$, and add 1 to it where its next bit is 1.
root-by-digits = Pair the digits from the right. Bring the next pair down beside the remainder to get $c$. With $r$ the root so far, its next digit is the greatest $d$ with $(20·r + d)·d ≤ c$.
between-squares = it lies between these squares
continued-rule = Each term $a_k$ is the whole part of $x_k$, and the next number is $x_(k + 1) = 1/(x_k - a_k)$.
least-integer-above = the least integer that is not below it
greatest-integer-below = the greatest integer that is not above it
extreme-so-far =
    the { $is_least ->
        [true] least
       *[false] greatest
    } so far is ${ $best }$
only-one-value = There is only one value.
whole-quotient = a whole quotient, and a remainder from 0 up to the size of the divisor
xor-rule = Add the bits in each place modulo 2, with no carry.

## Sets

set-rule =
    Keep each element that is { $operation ->
        [union] in at least one of the sets
        [intersection] in all the sets
       *[difference] in the first set and not in the second
    }.
cell-kept =
    { $is_kept ->
        [true] keep
       *[false] leave out
    }
subsets-by-size = List the choices of $k$ elements, each in the order of the elements.
column-count = count

## Residues

residue-stays = so it stays
residue-above-half = it is above half the modulus, so subtract the modulus
balance-coefficients = Take each coefficient of ${ $f }$ in turn.
reconstruction-stops = Run Euclid's algorithm until $r ≤ { $bound }$, the bound on both parts of the fraction.
reconstruction-fails = In the last row $|v|$ is above { $bound }, or shares a factor with $r$.
reconstruction-last-row = from the last row
list-powers = Multiply by ${ $base }$ again and again, until ${ $target }$ comes up.
power-found = ${ $target }$ first comes up at $k = { $exponent }$.
powers-come-round = The powers now repeat, and ${ $target }$ is not among them.
turn-fraction-over = exchange the numerator and the denominator
so-it-is-inverse = so this is the inverse

## Rings

unit-if-coprime =
    { $is_unit ->
        [true] it is coprime to the modulus, so it is a unit
       *[false] it is not coprime to the modulus, so it is no unit
    }
so-it-is-unit = so it is a unit
element-has-no-inverse = No multiple of ${ $element }$ is 1, so it is no unit.
units-among-numbers =
    { $in_integers ->
        [true] The only integers with an integer inverse are 1 and -1.
       *[false] In a field every number but 0 has an inverse.
    }
coefficient-not-nilpotent = No power of the coefficient ${ $coefficient }$ is 0.
multiples-of-gcd = ${ $element }$ has no inverse, so it must divide each coefficient.
select-by-gcd =
    { $wants_units ->
        [true] An element is a unit just when its gcd with ${ $modulus }$ is 1.
       *[false] A nonzero element is a zero divisor just when its gcd with ${ $modulus }$ is not 1. Its product with the modulus over that gcd is then 0.
    }
select-by-inverse = In a finite ring, each nonzero element has an inverse or else is a zero divisor.
cell-unit = a unit
cell-zero-divisor = a zero divisor
cell-zero-divisor-with = a zero divisor: ${ $element }·{ $partner } = 0$
selected-count =
    The number of { $wants_units ->
        [true] units
       *[false] zero divisors
    } is { $count }.
elements-are-remainders = The elements are the remainders of a division by { $modulus }, from 0 to { $last }.
elements-are-polynomials = The elements are the polynomials in ${ $generator }$ of degree below { $degree }, with { $choices } choices for each coefficient.
number-of-elements = the number of elements
table-rule =
    { $is_sum ->
        [true] Add
       *[false] Multiply
    } each pair, and reduce what leaves the ring. The order of a pair does not matter.
divide-by-smaller-monics = One that is reducible has a monic divisor of degree at most { $half }.
cell-irreducible = irreducible
no-inverse-so-no-field = ${ $witness }$ is not 0 and has no inverse in this ring, so it is no field.
field-if-irreducible = The quotient is a field just when its modulus $f = { $modulus }$ is irreducible.
field-if-prime = The residues modulo $m$ form a field just when $m$ is prime.
coefficients-are-no-field = It can be a field only if the ring of its coefficients is one.
numbers-have-inverses = With each number but 0 this ring holds its inverse, so it is a field.
field-has-no-zero-divisors = In a field, $u·v = 0$ with $u ≠ 0$ gives $v = u^-1·0 = 0$, so there is no zero divisor.
sum-of-ones =
    { $is_zero ->
        [true] No sum $1 + 1 + … + 1$ is 0, so the characteristic is { $characteristic }.
       *[false] The sum $1 + 1 + … + 1$ is 0 for the first time with { $characteristic } terms.
    }
rationals-need-no-generator = Nothing is adjoined to Q, so any rational will do.
sum-of-generators = a sum of multiples of the generators
degree-of-whole-field = Its degree, { $degree }, is that of the whole field, so $θ$ generates it.
isomorphisms-keep-structure = An isomorphism keeps 1 and the characteristic, and takes each generator to a root of its minimal polynomial. The number of such maps onto the second ring is { $count }.
conjugates-change-signs = The conjugates come from changing the signs of the square roots.
of-the-conjugates =
    the { $is_norm ->
        [true] product
       *[false] sum
    } of the conjugates
own-norm-and-trace = Nothing is adjoined here, so the element is its own norm and trace.
norm-is-resultant = The norm is the resultant in ${ $generator }$ of the modulus $f = { $f }$ and $g = { $g }$.

## Terms

zero-has-no-terms = The zero polynomial has no terms.
sort-by-powers = Write the terms from the highest power down.
sort-in-order =
    In { $order }, { $name ->
        [lex] the larger term has the greater exponent in the first place where they differ
        [grlex] the larger term has the higher degree, and in a tie the greater exponent in the first place where they differ
        [blocks] the larger term is the one that wins in the first block where they differ
        [weights] the larger term has the greater weight, and in a tie the order decides
       *[grevlex] the larger term has the higher degree, and in a tie the smaller exponent in the last place where they differ
    }.
column-term = term
column-terms = terms
column-exponents = exponents
column-power = power
column-coefficient = coefficient
largest-term-first = the largest term first
the-first-term = the first term
its-coefficient = its coefficient
without-its-coefficient = without its coefficient
highest-power-leads = The first row, with the highest power, gives the leading term.
multidegree-is = Its exponents of ${ $variables }$ are the multidegree: ${ $multidegree }$.
multidegree-of-zero = the zero polynomial has no multidegree
degree-of-zero = The zero polynomial has no terms, and its degree is taken to be -1.
degree-is-exponent = The degree of a term is its exponent of ${ $variable }$.
degree-is-sum = The degree of a term is the sum of its exponents.
degree-is-greatest = The degree of the polynomial is the greatest of these: { $degree }.
collect-powers = Gather the terms by their power of ${ $variable }$, and take that power out.
coefficients-times-powers = each coefficient times its power, the highest first
coefficients-with-zeros = Go down the powers of ${ $variable }$. One that is missing has the coefficient 0.
multiplied-out = multiplied out
coefficient-of-monomial =
    { $is_absent ->
        [true] There is no term in ${ $monomial }$, so its coefficient is ${ $coefficient }$.
       *[false] What multiplies ${ $monomial }$ in it is ${ $coefficient }$.
    }
put-in-values = Put ${ $images }$ in ${ $f }$.

## Contents and common factors

content-over-field = In a field every nonzero coefficient is a unit, so the content is 1.
content-of-coordinates = The greatest rational that leaves whole numbers in all the coefficients is $c = { $content }$.
gcd-of-coefficients = the content is the gcd of the coefficients
of-the-numerators = of the numerators
of-the-denominators = of the denominators
content-is-quotient = the content is their quotient
already-monic = The leading coefficient is 1 already.
inverse-of-leading = the inverse of the leading coefficient
multiply-each-coefficient = multiply each coefficient by it
divide-each-coefficient = divide each coefficient by it
factor-it = factor
choose-factor-exponents =
    { $is_divisor ->
        [true] Take the common factors, each to the least of its exponents.
       *[false] Take all the factors, each to the greatest of its exponents.
    }
of-the-numeric-factors = of the numeric factors
cyclotomic-rule = ${ $variable }^n - 1$ is the product of the $Φ_d$ over the divisors $d$ of $n$, so find them from the least up.
divide-by-product = divide by ${ $product }$

## Derivatives

quotient-rule = The quotient rule: $(u/v)′ = (u′·v - u·v′)/v^2$, with $u = { $u }$ and $v = { $v }$.
derivative-of-numerator = the derivative of the numerator
derivative-of-denominator = the derivative of the denominator
over-square-in-lowest-terms = over $v^2$, in lowest terms
derivative-of-constant = a constant has the derivative 0
others-are-constants = Every letter but ${ $variable }$ counts as a constant.
derivative-of-power = the power rule: $({ $variable }^n)′ = n·{ $variable }^(n - 1)$
derivative-of-sum = the sum rule: add the derivatives
derivative-of-order-zero = The derivative of order 0 is the function itself.
differentiate-by = Differentiate ${ $f }$ with respect to ${ $variable }$

## Fractions

parts-in-lowest-terms = As one fraction in lowest terms, the numerator is ${ $numerator }$ and the denominator ${ $denominator }$.
nothing-to-decompose = In lowest terms it has no variable in a denominator, so there is nothing to decompose.
fraction-for-each-power = a fraction for each power of each factor
clear-the-denominator = multiply by the denominator
put-in-each-root = At each root of the denominator, all terms but one are 0.
compare-coefficients = Both sides have the same coefficient at each power.
coefficient-of-power =
    { $power ->
        [0] the constant terms
       *[other] the coefficients of ${ $monomial }$
    }
solve-by-elimination = solve the system by elimination

## Matrices and formulas

sarrus-rule = Sarrus's rule: write the first two columns again at the right, and multiply along the diagonals.
sarrus-diagonals =
    the diagonals that { $is_falling ->
        [true] fall
       *[false] rise
    } to the right
determinant-has-no-inverse = The determinant ${ $determinant }$ has no inverse, so neither has the matrix.
adjugate-rule =
    { $size ->
        [2] Exchange the entries of the diagonal, and change the signs of the other two:
       *[other] The adjugate is the transpose of the matrix of cofactors:
    }
divide-by-determinant = Multiply it by ${ $inverse }$, the inverse of the determinant.
columns-become-rows = Each column becomes a row.
the-column = column { $place }
sum-of-diagonal = the sum of the diagonal
hermite-rule = Run Euclid's algorithm on each column with whole rows, and then reduce the entries above its pivot.
reduce-column-by = In column { $column }, take the remainders by ${ $divisor }$.
exchange-two-rows = Exchange the rows { $first } and { $second }.
multiply-row-by-unit = Multiply row { $row } by ${ $unit }$.
kernel-by-hermite = Put the identity beside the transpose, and find the Hermite form. The rows that are 0 at the left hold a basis at the right.
name-the-coefficients = the coefficients
discriminant-of-degree = the discriminant of degree { $degree }

## Sizes

of-absolute-values = of the absolute values of the coefficients
add-squares-of-coefficients = add the squares of the coefficients
root-of-that-sum = take the square root
mahler-roots = Find all the roots in C.
column-multiplicity = multiplicity
over-all-roots = over the roots, each as often as its multiplicity

## Help

summary-multidegree = The exponents of the leading term in a monomial order, from the largest variable down.
option-terms-order = sort the terms in this monomial order, the largest first
method-list-powers = list the powers one by one
method-order-divisors = divide the size of the group by its primes while the power stays 1
method-ruffini-rule = Ruffini's rule, for a divisor of degree 1
method-apart-roots = unknown numerators, found at the roots of distinct linear factors
method-apart-coefficients = unknown numerators, found by comparing coefficients
method-apart-inverses = an inverse modulo each power of a factor
method-adjugate = for a matrix: the adjugate over the determinant
method-sarrus = Sarrus's rule, for three rows
method-discriminant-formula = the closed formula, for degree 2 or 3
