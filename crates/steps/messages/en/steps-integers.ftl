### The teaching methods for integers.

## Columns

row-carry = carry
row-borrow = borrow
both-terms-negative = both terms are negative
smaller-from-larger = take the smaller from the larger
add-columns = Add each column from the right. Where it reaches { $radix }, carry 1 to the next.
subtract-columns = Subtract each column from the right. If it falls short, borrow { $radix } from the next.
digit-in-place = the digit in place { $place }
add-partial-products = Shift each partial product to its place, and add.
partial-products-sum = Shifted to their places, the partial products add up to { $product }.
divide-without-signs = Divide { $dividend } by { $divisor }, and see to the signs afterwards.
change-all-signs = change all signs
remainder-not-negative = the remainder may not be negative
quotient-takes-sign = the quotient takes the sign of the divisor
leading-digits = the leading digits
bring-down = bring down { $digit }
division-on-paper = On paper, with the quotient on top and the remainder at the foot:

## Complement

complement-magnitude = With { $width } digits in base { $base }, the first for the sign, { $n } is { $magnitude }.
complement-stays = It is not negative, so it stays as it is.
complement-subtract = It is negative, so subtract it from ${ $base }^{ $width }{ $less }$.
complement-flip-digits = it is negative, so each digit $d$ becomes ${ $top } - d$
complement-add-one = Add 1.
complement-reads-positive = the first digit is 0, so it is not negative
complement-reads-negative = the first digit is { $digit }, so it is negative
complement-write-terms = Write the terms with { $width } digits in base { $base }, the first for the sign.
complement-not-negative = it is not negative
complement-digits-plus-one = complement each digit, and add 1
complement-digits = complement each digit
complement-add = Add them.
complement-carry-around = The last carry goes around, to be added at the right.
complement-carry-dropped = The last carry is dropped.

## Congruences

reason-reduce = reduce
congruence-unsolvable = it does not divide { $value }, so there is no solution
congruence-one-solution = so there is exactly one solution
congruence-solvable = it divides { $value }, so there are solutions
divide-through = divide through by { $gcd }
by-extended-euclid = by the extended Euclidean algorithm
multiply-by-inverse = multiply by the inverse
start-from-congruence = Start from { $congruence }
for-any = for any { $parameter }
substitute-in-congruence = Substitute in { $congruence }
reason-substitute = substitute
move-constant-across = move the constant across
congruence-contradicts = This congruence contradicts ${ $unknown } ≡ { $residue } (mod { $modulus })$.
put-parameter = put ${ $parameter } = { $value }$

## Continued

terms-are-quotients = The terms are the quotients.

## Conversion

conversion-divide = Divide by { $radix } until the quotient is 0.
column-number = number
column-quotient = quotient
conversion-read-remainders = The digits are the remainders, read from the last to the first.
conversion-place-values = each digit times its place value
reason-multiply = multiply
reason-add = add
conversion-groups = As ${ $coarse } = { $fine }^{ $size }$, a digit in base { $coarse } is a group of { $size } in base { $fine }, from the right.
in-base = base { $radix }
conversion-source-digits = In base { $base }, { $n } is { $digits }.

## Diophantine

solve-linear-equation = Solve ${ $left } = { $right }$
rows-give-values = In each row, $r$ is the value of the left side at that row's vector.
solve-linear-congruence = Solve ${ $left } ≡ { $right } (mod { $modulus })$
rows-give-residues = In each row, $r$ is congruent to the left side at that row's vector.
solutions-differ-by-rows = All solutions differ from it by multiples of the rows with $r = 0$.
the-family = the family
family-normal-form = normal form
directions-must-add = At { $vector } the left side is { $value }, so the directions must add { $missing }.
next-direction = Go on with the row of the gcd so far, and the next direction.
equation-adds-nothing = Every $r$ is 0, and so is what must be added: this says nothing new.
directions-add-nothing = Every $r$ is 0, so nothing can add { $missing }: there is no solution.
gcd-excludes-solution = the gcd divides every $r$, so there is no solution
gcd-divides-it = the gcd divides it
solution-from-gcd-row = one solution, from the row of the gcd

## Divisibility

find-common =
    { $name ->
        [gcd] Find the gcd of { $known } and { $next }
       *[lcm] Find the lcm of { $known } and { $next }
    }
product-over-gcd = the product over the gcd
zero-divisibility = Everything divides 0, and its only multiple is 0.
choose-exponents =
    { $which ->
        [least] Take each prime to the least of its exponents.
       *[greatest] Take each prime to the greatest of its exponents.
    }
count-divisors = the number of divisors: choose each exponent
list-divisors = From 1 on, each prime power multiplies the divisors made of smaller primes.
totient-of-prime = every smaller number is coprime to a prime
divisor-sum-of-power = the sum for ${ $prime }^{ $exponent }$
multiplicative-function = the function is multiplicative
moebius-square = The square ${ $prime }^2$ divides it, so $μ = { $value }$.
moebius-square-free = no prime is repeated

## Elimination

swap-for-unit = Swap rows { $first } and { $second }, for a coefficient of { $unknown } that has an inverse.
unknown-is-free-modulo = No row is left with { $unknown } in it, so it is free.
multiply-row-by-inverse = Multiply row { $row } by { $inverse }, the inverse of { $pivot }.
subtract-row-multiple = Subtract { $factor } times row { $source } from row { $target }.
system-as-matrix = Write the system as a matrix, and work modulo { $modulus }.
contradictory-row = A row says that $0 ≡ { $value }$, so there is no solution.
rows-give-unknowns = Each row that is not 0 now gives one unknown.

## Euclid

euclid-limit =
    { $unit ->
        [bits] the operands are over the limit of { $limit } bits for Euclid's algorithm
       *[degree] the operands are over the limit of { $limit } in degree for Euclid's algorithm
    }
signs-do-not-matter = signs do not matter
gcd-with-zero = Everything divides 0, so the gcd comes from { $other } alone.
gcd-is-last-divisor = The remainder is 0, so the last divisor is the gcd: { $gcd }.
gcd-is-monic-divisor = The remainder is 0, so the gcd is the last divisor made monic: { $gcd }.
divide-by = divide by { $divisor }
bezout-make-monic = Multiply the last row with $r ≠ 0$ by { $unit }, to make $r$ monic.
bezout-quotient = Divide the last two $r$ for the quotient $q$.
bezout-next-row = The next row is the upper of those two minus $q$ times the lower.
gcd-of-zeros = Both are 0, and so is their gcd.
bezout-invariant = Every row has $r = u·{ $a } + v·{ $b }$.
bezout-last-row = the last row with $r ≠ 0$
inverse-invariant = Every row has $r ≡ v·{ $a } (mod { $modulus })$.
no-inverse-by-gcd = The gcd is { $gcd }, not 1, so there is no inverse.
inverse-row = the row with $r = 1$

## Factoring

method-bits-limit = the number is over the limit of { $limit } bits for this method
one-has-no-factor = 1 has no prime factor.
is-prime = { $n } is prime.
factor-into-primes = factor into primes
trial-divide = Divide by each prime in turn, as often as it goes.
trial-factor-limit = the next prime factor is over the limit of { $limit } for trial division
    .hint = `method: rho` reaches further, and the call without `steps` and `method:` much further
trial-rest-probably-prime = No prime up to { $limit } divides { $rest }, and it passes the Baillie-PSW test for primes.
trial-rest-prime = No prime up to { $root }, the whole part of its square root, divides { $rest }: it is prime.
take-out-twos = take out the twos
prime-by-test = { $part } is prime, by a primality test.
perfect-power = a perfect power
split-number = Split { $part }
factor-steps-limit = this method found no factor within its limit of { $limit } steps
rho-iterate = Iterate $t ↦ t^2 + { $constant }$ modulo $n = { $n }$, from 2.
rho-paces = Each time, $x$ takes one step and $y$ takes two.
rho-met = they met modulo a factor, but not modulo $n$
rho-retry = They met modulo every factor at once, so try another map.
fermat-search = Try each $a$ above the square root of $n = { $n }$, until $a^2 - n$ is a square.
difference-of-squares = a difference of squares
fermat-no-square = no square

## Lifting

steps-roots-limit = the steps would be over the limit of { $limit } roots
steps-lifts-limit = the steps would be over the limit of { $limit } lifts
no-root-to-lift = There is no root here, and so none modulo { $modulus }.
modulo-prime = Modulo { $prime }
roots-of-linear-factors = The linear factors of $f$ give the roots { $roots }.
lift-to-modulus = Lift to modulus { $modulus }
lifting-condition = $r + { $step }·t$ is a root when $f(r)/{ $step } + f′(r)·t ≡ 0 (mod { $prime })$.
column-roots = roots
cell-any = any
combine-roots = Combine one root for each modulus, by the Chinese remainder theorem

## Orders

order-divides-totient = By Euler's theorem the order divides $φ({ $characteristic }) = { $order }$.
order-divides-exponent = In this ring the order of every unit divides { $order }.
order-drop-primes = Divide that multiple $n$ by each of its primes $q$ while the power stays 1.
order-drop = drop the factor
order-keep = keep the factor
order-found = No other prime can be dropped, so the order is { $order }.
cell-not-unit = not a unit
logarithm-split = The order of { $base } is { $order }, so the exponent is $i·s + j$ with $i$ and $j$ below $s = { $steps }$.
baby-steps = Baby steps
giant-steps = Giant steps
giant-step-factor = multiply by this until a baby step appears
baby-step-found = that is the baby step $j = { $baby }$
no-baby-step = None of these is a baby step.
baby-steps-limit = the table would be over the limit of { $limit } baby steps
only-one-unit = There is only one unit.
primitive-root-test = A unit $g$ has order { $phi } unless $g^({ $phi }/q) ≡ 1$ for a prime factor $q$.
cell-smaller-order = smaller order
cell-primitive = primitive

## Powers

method-power-limit = the exponent and the modulus together are over the limit for this method
reduce-base = reduce the base
power-zero = The exponent is 0, so the power is 1.
exponent-in-binary = In binary the exponent { $exponent } is { $bits }.
square-and-multiply = Square again and again modulo { $modulus }, and multiply the squares whose bit is 1.
column-bit = bit
column-product = product
exponent-already-small = The exponent is already below { $phi }.
by-euler-theorem = so ${ $base }^{ $phi } ≡ 1$, by Euler's theorem
powers-repeat-later = so the powers repeat only from ${ $base }^{ $phi }$ on
divide-exponent = divide the exponent by $φ$
only-remainder-counts = only the remainder counts
keep-one-period = keep the remainder and one period

## Primality

trial-bound = If $n = { $n }$ is composite, it has a prime factor $p$ with $p^2 ≤ n$, so $p ≤ { $root }$.
trial-root-limit = the square root is over the limit for trial division
    .hint = try `method: millerrabin`
so-composite = so it is composite
trial-none-so-prime = It has none, so it is prime.
only-even-prime = The only even prime is 2.
miller-rabin-split = write $n - 1 = 2^s·d$ with $d$ odd
miller-rabin-condition = For a prime $n$, $a^d ≡ 1$, or one of the $s$ powers $a^d, a^(2d), …$ is $n - 1$.
cell-fails = fails
miller-rabin-witness = So the base { $base } is a witness that { $n } is composite.
miller-rabin-proved = No composite below { $bound } passes this far, so { $n } is prime.
miller-rabin-probable = A composite passes { $count } random bases with probability below $4^-{ $count }$.

## Products

multiply-without-signs =
    { $is_negative ->
        [true] The signs differ, so multiply { $a } by { $b } and negate.
       *[false] The signs agree, so multiply { $a } by { $b }.
    }
karatsuba-part =
    { $indent }{ $name ->
        [high] high part
        [low] low part
       *[sum] sum part
    }
karatsuba-one-digit = a factor has one digit, so nothing is split
karatsuba-split = split at $B = { $shift }$
karatsuba-high-parts = the high parts
karatsuba-low-parts = the low parts
karatsuba-sums = the sums of the parts
karatsuba-cross-terms = both cross terms, for one product
karatsuba-shift-add = shift and add
karatsuba-recursion = The three products were found in the same way, until a factor had one digit:
multiply-residues = Multiply the residues
primes-for-product = The product is below $2^{ $bits }$, so take primes until their product is above that.
recombine-by-garner = Recombine them by Garner's method

## Radix

method-digits-limit = a number is over the limit of { $limit } digits in base { $base } for this method
operands-in-base = In base { $base }, { $a } is { $a_digits } and { $b } is { $b_digits }. The work is in that base.
result-in-base =
    { $what ->
        [sum] The sum
        [difference] The difference
        [product] The product
        [quotient] The quotient
       *[remainder] The remainder
    } is { $digits } in base { $base }, which is { $value }.

## Reciprocity

jacobi-simplify = Simplify ${ $symbol }$ until its top is 0 or 1.
jacobi-reduce = reduce the top
jacobi-twos = take out $2^{ $twos }$: $(2 ∣ n) = { $sign }$ for $n ≡ { $residue } (mod 8)$
jacobi-reciprocity = reciprocity: { $residues } modulo 4
jacobi-both-three = both are 3
jacobi-one-is-one = one of them is 1
jacobi-common-factor = they have a common factor
jacobi-one-is-square = 1 is a square

## Remainders

solve-congruence = Solve { $congruence }
combine-congruences = Combine the congruences
moduli-not-coprime = this method needs coprime moduli, and { $modulus } shares a factor with another
    .hint = `method: substitution` takes any moduli
product-of-moduli = the product of the moduli
crt-cofactors = Let $M_i = M/m_i$, and let $y_i$ be its inverse modulo $m_i$.
crt-idempotents = Then $M_i·y_i$ is 1 modulo $m_i$, and 0 modulo the other moduli.
add-last-column = add the last column
garner-form = Write ${ $unknown } = ∑ v_i·P_i$, where $P_i$ is the product of the moduli before $m_i$.
garner-digits = If $s_i$ is the sum of the earlier terms, $v_i = (r_i - s_i)·P_i^-1 mod m_i$.
add-terms = add the terms

## Transforms

transform-definition = The transform of the $a_i$ is $A_j = ∑ a_i·ω^(ij)$, and likewise for the $b_i$.
transform-convolution = The inverse transform of the $A_j·B_j$ is the convolution $c_j = ∑ a_i·b_(j-i)$.
add-with-carries = add up, with carries
transform-digits = The $a_i$ and $b_i$ are the digits in base { $radix }, lowest first, padded to length { $length }.
transform-primes = These primes are 1 modulo { $length }, so each has a root of unity of that order.
transform-modulo = Modulo { $modulus }, where $ω = { $root }$ has order { $length }
transform-recombine = Recombine each $c_j$ by the Chinese remainder theorem
schoenhage-pieces = The $a_i$ and $b_i$ are pieces of { $bits } bits, lowest first, padded to length { $length }.
schoenhage-modulus = Each $c_j$ is below ${ $length }·2^{ $bits }$, so work modulo $2^{ $exponent } + 1$.
schoenhage-root = There $ω = 2^{ $shift }$ has order { $length }, so that its powers multiply by shifting.
