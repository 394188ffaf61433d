### The teaching methods for polynomials.

## Bounds

root-of-sum-of-squares = the root of the sum of the squares
landau-mignotte = The bound of Landau and Mignotte
landau-mignotte-formula = With the degrees $m$ and $n$ and the leading coefficients $a$ and $b$, it is $2^(min(m, n))·gcd(a, b)·min(‖f‖/|a|, ‖g‖/|b|)$.
the-bound = the bound
with-degree = with $n = { $degree }$
bound-from = the bound from ${ $name }$
bombieri = Bombieri's bound
bombieri-norm = Remove the powers of the variable. For the degree $n$ that is left, $[f]^2 = ∑ a_i^2/C(n, i)$.
least-bound = Each is a bound, so take the least.
largest-binomial = the largest binomial of a degree up to { $half }
bound-on-factor = the bound on a factor of degree at most { $half }

## Division

leading-not-invertible = cannot divide by the leading coefficient: { $cause }
    .hint = `pseudodiv(f, g)` works in any ring
dividend-degree-lower = The dividend has a lower degree than the divisor, so the quotient is 0.
divide-by-constant = dividing by { $divisor } is multiplying by this
divide-leading-terms = divide the leading terms
subtract-multiple = subtract ${ $term }·{ $divisor }$
remainder-degree-below = since $deg r < { $degree }$
pseudo-division-factor = one factor for each term of the quotient
no-fraction-arises = now no fraction can arise
pseudo-division-scale = { $leading } has no inverse, so the rest is multiplied by it before each subtraction.
remainder-is-small = the remainder has a degree below { $degree }
ruffini-rule = Bring down the first coefficient. Multiply each sum by { $point }, and add it to the next coefficient.
ruffini-last-sum = the last sum is $f({ $point })$

## Fourier

butterfly-formula = With $E$ and $O$ the transforms of the entries at even and at odd places, the first half is $E_k + ω^k·O_k$ and the second is $E_k - ω^k·O_k$.
butterfly-formula-turned = With $E$ and $O$ the transforms of the entries at even and at odd places, the first half is $E_k + ω^k·O_k$ and the second is $E_k + c·ω^k·O_k$, for $c = ω^{ $half } = { $turn }$.
transform-with-inverse-root = transform with the inverse root
divide-by-length = divide by the length { $length }
transform-entries = Entry $k$ is the value at $ω^k$ of the polynomial with the coefficients { $values }, lowest first.
sum-and-difference = their sum and their difference
one-butterfly = one butterfly
transform-split = split, and go on with $ω^2 = { $square }$
butterflies = Butterflies for { $values } with $ω = { $root }$
fft-evaluate = Evaluate $f$ at the powers of $ω$
fft-multiply = Evaluate $g$, and multiply point by point
fft-interpolate = Interpolate
fft-inverse = transform with $ω^-1$, and divide by { $length }

## Fractions

polynomial-part = the polynomial part
factor-denominator = factor the denominator
partial-fraction-numerator = Where the denominator is $p^e·h$, the part over $p^e$ has the numerator $A ≡ { $numerator }·h^-1 (mod p^e)$.
partial-fraction-factor = $p = { $factor }$, $e = { $exponent }$
inverse-of-cofactor = the inverse of ${ $cofactor }$
multiply-and-reduce = multiply and reduce
remainder-over-power = the remainder goes over $p^{ $exponent }$

## Interpolation

differences-rule = Each entry is the one above it and to the right, minus the one above it.
differences-constant = The last row is constant, so a polynomial of degree at most { $degree } has these values.
divided-differences-rule = In the column $d_k$, an entry is the one to its left minus the one above that, over $x_i - x_(i - k)$.
newton-diagonal = The diagonal holds the coefficients of Newton's form.
newton-form = Newton's form
reason-expand = expand
lagrange-basis = Each $L_i$ is 1 at the point $x_i$ and 0 at the others.
lagrange-one-at = 1 at { $point }
lagrange-sum = the sum of the $y_i·L_i$
interpolation-as-congruences = $P(x_i) = y_i$ says that $P ≡ y_i (mod { $variable } - x_i)$. Meet these congruences one at a time.
interpolation-correction = With $M$ the product of the earlier moduli, $P + c·M$ keeps the earlier values, and $c = (y_i - P(x_i))/M(x_i)$ gives the new one.

## Matrices

row-operation = $R_{ $row } ← { $operation }$
column-without-unit = Column { $column } holds no unit, so reduce its entries by { $least }, as Euclid would.
column-without-pivot = Column { $column } has no pivot.
column-pivot = Column { $column }: the pivot is ${ $pivot }$
pivot-not-zero = This holds where ${ $pivot } ≠ 0$.
exchange-rows = Exchange the rows { $first } and { $second } first.
scale-and-clear = Scale row { $row } so that the pivot is 1, and clear the column with the new row.
inverse-by-row-operations = The row operations that turn $A$ into the identity turn the identity into $A^-1$.
determinant-row-operations = Adding a multiple of one row to another keeps the determinant, and an exchange changes its sign.
determinant-zero = So the determinant is 0.
diagonal-with-sign = the diagonal, and a sign for the exchanges
product-of-diagonal = the product of the diagonal
diagonals-difference = one diagonal minus the other
laplace-expand = Expand along row { $row }. The cofactor $C_j$ is the determinant without that row and column $j$, with an alternating sign.
laplace-cofactor = a cofactor
laplace-sum = each entry times its cofactor

## Products

product-with-zero = A factor is 0, and so is the product.
karatsuba-count = That took { $count } products of coefficients; the school method takes { $school }.
school-product = Multiply $f$ by each term of $g$, and add the columns.
partial-product = a partial product
reason-split = split
karatsuba-high-halves = the high halves
karatsuba-low-halves = the low halves
karatsuba-sums-of-halves = the sums of the halves
karatsuba-cross-products = the two cross products
karatsuba-assemble = put them together
fft-points = The product has { $count } coefficients, so take $n = { $length }$ points.
least-element-of-order = the least element of order { $order }
fft-over-integers = This ring has no root of unity of order { $order } to work with, so multiply over Z and reduce at the end.
fft-clear-denominators = Clear the denominators, and divide by { $denominator } at the end.
bound-on-coefficients = a bound on the coefficients
fft-prime = the least prime above $2·B$ with $p ≡ 1 (mod { $length })$
least-residue-of-order = the least residue of order { $order }
fft-balanced-residues = The balanced residues modulo { $prime } are the coefficients, lowest first.
transform-needs-half = a transform by halves divides by 2, which has no inverse in this ring
    .hint = `method: karatsuba` works in any ring
adjoin-root-of-unity = adjoin a root of unity of order { $order }

## Remainders

sequence-euclid = Divide each polynomial by the next, until the remainder is 0.
sequence-monic = Divide each polynomial by the next, and make the remainder $R$ monic.
sequence-pseudo = Scale each dividend by a power of the divisor's leading coefficient, so that no fraction arises.
sequence-primitive = Pseudo-divide each polynomial by the next, and divide the remainder $R$ by its content.
sequence-subresultant = Pseudo-divide each polynomial by the next, and divide the remainder $R$ by $a·b^δ$, where the degree falls by $δ$.
sequence-subresultant-factors = At first $a = b = 1$. After each division, $a$ is the leading coefficient of the divisor and $b$ becomes $a^δ/b^(δ - 1)$.

## Resultants

sylvester-rows = Sylvester's matrix has $deg g = { $g_degree }$ rows of the coefficients of $f$, then $deg f = { $f_degree }$ of $g$.
resultant-with-zero = The resultant with the zero polynomial is 0.
sylvester-determinant = the determinant of Sylvester's matrix
resultant-recurrence = If $f$ and $g$ have the degrees $m$ and $n$, and $r = f mod g$ has the degree $k$, then $res(f, g) = (-1)^(m·n)·lc(g)^(m - k)·res(g, r)$.
this-is-f = this is $f$
this-is-g = this is $g$
hint-sylvester = `method: sylvester` works in any ring
resultant-common-factor = So $r_{ $index }$ is a common factor, and the resultant is 0.
resultant-last-power = the constant to the power $deg r_{ $index } = { $degree }$
product-of-these-factors = the product of these factors
subresultant-minors = For $s_k$, drop the last $k$ rows of $f$, the last $k$ of $g$ and the last $2·k$ columns.
no-row-left = no row is left
the-determinant = the determinant
subresultant-chain = Each subresultant $S_k$ is a pseudo-remainder of the two before it, over a known factor.
subresultant-leading = its leading coefficient is $s_{ $degree }$
sequence-zero-divisor = a leading coefficient in the sequence is a zero divisor
shorter-leading-power = the leading coefficient of the shorter, to the power { $exponent }
subresultant-gap = Where the sequence skips a degree $k$, $s_k = 0$.
subresultant-gcd-degree = The first that is not 0 is $s_{ $degree }$, so over a field the gcd has degree { $degree }.
discriminant-idea = a multiple root of $f$ is a root of $f′$ too
discriminant-missing-degrees = one factor $lc(f)$ for each degree that $f′$ lacks, less one
discriminant-leading-zeros = Sylvester's matrix takes $f′$ as of degree ${ $degree }$, with leading zeros.
discriminant-first-column = take $lc(f)$ out of the first column

## Rings

count-irreducibles = $x^(q^n) - x$ is the product of the monic irreducibles whose degree divides $n$. Möbius inversion gives $n·N = ∑ μ(d)·q^(n/d)$ over the divisors $d$ of $n$.
add-and-divide-by-degree = add, and divide by the degree
primitive-element-test = There are { $units } units. An element $g$ generates them unless $g^({ $units }/p) = 1$ for a prime $p$ that divides { $units }.
cell-not-primitive = not primitive

## Sequences

row-degree = degree
row-digits = digits
this-is = this is ${ $name }$
constant-ends-sequence = $r_{ $index }$ is a constant, so the next remainder is 0.
longest-numbers = The longest number in each $r_i$:
divide-by-remainder = divide by $r_{ $index }$
pseudo-divide-by-remainder = pseudo-divide by $r_{ $index }$
make-it-monic = make it monic
divide-by-content = divide by the content
gcd-is-monic-remainder = The gcd is the last remainder that is not 0, made monic: ${ $gcd }$.
last-primitive-part = The last remainder that is not 0 has the primitive part ${ $primitive }$.
gcd-of-contents = the gcd of the contents of $f$ and $g$
their-product = their product
bezout-polynomial-rows =
    Every row has $r = u·f + v·g$. A new row is { $scales ->
        [true] $m$ times the one two above it
       *[false] the one two above it
    } minus $q$ times the one { $divides ->
        [true] above, all over $d$.
       *[false] above.
    }
bezout-divide-last-row = Divide the last row with $r ≠ 0$ by { $leading }, to make $r$ monic.
bezout-identity = Bézout's identity

## Stability

times-conjugate = times its conjugate, whose roots have the same real parts
sign-keeps-roots = change the sign, which keeps the roots
constant-is-stable = A constant has no roots, so it is stable.
hurwitz-criterion = All roots have negative real parts exactly when the leading minors of the Hurwitz matrix are positive.
hurwitz-matrix = Its first row has every other coefficient from the second on, and its second row has the rest. Each further pair of rows moves one place to the right.
minor-positive = positive
minor-not-positive = not positive, so $f$ is not stable

## Images

given-primes-used-up = The given primes have run out, so go on with others.
reason-divide = divide
prime-unlucky = The degree is higher than before, so { $prime } is unlucky and is dropped.
earlier-primes-unlucky =
    { $is_several ->
        [true] The degree is lower than before, so start again: { $primes } were unlucky.
       *[false] The degree is lower than before, so start again: { $primes } was unlucky.
    }
balanced-chinese-remainders = Chinese remainders, balanced
balanced-residues = balanced residues
image-is-constant = An image never has a lower degree than the gcd, so the gcd is 1.
the-primes = The primes
primes-skipped = skipped
primes-failed = failed
primes-unlucky = unlucky
primes-lucky = lucky
primes-listed = p = { $primes }

## Integers

already-primitive = it is primitive
its-primitive-part = its primitive part
gcd-with-zero-polynomial = Everything divides 0, so the gcd comes from the other polynomial alone.
gcd-with-constant = One is constant, so these have the gcd 1.
multiply-by-content-gcd = Last, multiply by the gcd of the contents, $gcd({ $first }, { $second }) = { $common }$.
gcd-monic-over-rationals = Over Q the gcd is made monic.
gcd-leading-divides = the gcd's leading coefficient divides it
prime-divides-b = { $prime } divides $b$, so it is skipped.
candidate-unchanged = $H$ has not changed, so try it.
modulus-above-bound = The modulus is above $2·B$, so try $H$.
given-bound-too-small = The given bound may be too small, so work out one that is proved.
double-bound = To be safe, double $B$.
take-another-prime = So { $prime } was unlucky or too small. Take another prime.
given-bound = the given bound on the coefficients
lesser-bound = the lesser of Mignotte's and Bombieri's bounds
monic-gcd-by-euclid = the monic gcd, by Euclid
scale-by-b = scale by $b$
primitive-part-of-candidate = the primitive part of $H$
candidate-does-not-divide = $d$ does not divide ${ $name }$.
by-trial-division = trial division

## Number fields

monic-gcd-with-zero = Everything divides 0, so the gcd is the other polynomial made monic.
is-primitive-element = a primitive element
is-algebraic-integer = an algebraic integer
minimal-polynomial-of = the minimal polynomial of ${ $generator }$
integral-leading = integral, and it leads with { $leading }
discriminant-of-m = the discriminant of $m$
gcd-denominator-bound = $c$ times the monic gcd has no fractions
prime-skipped =
    { $is_discriminant ->
        [true] { $prime } divides the discriminant { $multiple }, so it is skipped.
       *[false] { $prime } divides the leading coefficient { $multiple }, so it is skipped.
    }
candidate-divides-both = Trial division shows that $H$ divides $f$ and $g$, so the gcd is $H$ made monic.
candidate-fails-division = Trial division shows that $H$ does not divide both, so go on.
image-meets-zero-divisor = Euclid's algorithm meets the zero divisor ${ $leading }$, so { $prime } has failed.
scale-by-c = scale by $c$
chinese-remainders = Chinese remainders
no-small-fraction = No small fraction is { $residue } modulo { $modulus }, so go on.
rational-reconstruction = rational reconstruction
