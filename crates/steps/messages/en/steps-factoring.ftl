### The teaching methods for factoring.

## Berlekamp

berlekamp-kernel = The kernel of $Q - I$
berlekamp-row = the row $({ $entries })$
berlekamp-irreducible = The kernel has dimension { $dimension }, so $f$ is irreducible.
berlekamp-factor-count = The kernel has dimension { $count }, so $f$ has that many irreducible factors.
berlekamp-split = Split with $v_{ $index } = { $v }$
berlekamp-all-found = as many as the dimension
berlekamp-matrix = The matrix $Q$: row $i$ holds ${ $variable }^({ $size }·i)$ modulo $f$
berlekamp-constant = a constant, which splits nothing
berlekamp-subtract = subtract { $constant }
berlekamp-minimal-polynomial = the minimal polynomial of $v$
berlekamp-constants = its roots: the constants to subtract

## Cantor zassenhaus

distinct-degrees = Distinct degrees
distinct-degrees-product = ${ $x }^({ $size }^d) - { $x }$ is the product of the monic irreducibles whose degree divides $d$.
irreducible-by-half-degree = irreducible: no factor up to half its degree
equal-degree-split = Split ${ $f }$ into { $count } factors of degree { $degree }
equal-degree-trace = For any $r$, the trace $t = ∑ r^(2^i)$ over $0 ≤ i < { $terms }$ is 0 or 1 modulo each factor.
equal-degree-power = For any $r$, the power $t = r^{ $half }$ is 0, 1 or $-1$ modulo each factor.
equal-degree-try = Try random $r$ on $g = { $g }$.
equal-degree-splits = splits
equal-degree-again = again
equal-degree-done = each has degree { $degree }

## Criteria

content-is-factor = In Z the content is a proper factor. Over Q it would not count.
linear-is-irreducible = The degree is 1, so $f$ is irreducible.
low-degree-needs-root = In degree { $degree } a proper factorization has a linear factor, so look for roots.
root-so-reducible = $f$ has the root { $root }, so it is reducible.
no-root-so-irreducible = There is no root, so $f$ is irreducible.
no-criterion-decides = No criterion decides, so factor $f$
one-factor-irreducible = one factor: irreducible
verdict-reducible = reducible
irreducible-would-divide = An irreducible factor of degree $d$ would divide ${ $x }^({ $size }^d) - { $x }$.
factor-so-reducible = $f$ has a factor of degree { $degree }, so it is reducible.
no-small-factor = $f$ has no factor of at most half its degree, so it is irreducible.
shift-keeps-factors = a shift keeps the number of factors
eisenstein-holds = Eisenstein's criterion holds for $p = { $prime }$:
eisenstein-other-coefficients = every coefficient but the leading one
the-leading-coefficient = the leading coefficient
the-constant-term = the constant term
eisenstein-fails = Eisenstein's criterion does not apply, even after a shift by up to 3.
factor-modulo-primes = Factor $f$ modulo primes that keep its degree
irreducible-modulo-prime = $f$ is irreducible mod { $prime }, so it is irreducible over Z.
degrees-are-sums = The degree of a factor over Z is a sum of degrees mod each prime.
column-degrees-left = degrees left
cell-none = none
no-degree-left = No degree is left for a proper factor, so $f$ is irreducible.

## Finite

group-by-degree = Multiply together the factors of each degree.
heading-roots = Roots
irreducibles-of-degree = Irreducible polynomials of degree { $degree }
column-divisor = divisor
column-remainder = remainder
trial-found-factor =
    { $exponent ->
        [one] a factor: now $f = { $rest }$
       *[other] a factor { $exponent } times: now $f = { $rest }$
    }

## Hausmann

hausmann-interpolate = interpolate; go on with the second
hausmann-shift-back = Shift back
hausmann-substitute = put ${ $variable } - { $shift }$ for ${ $variable }$
hausmann-shift = Shift $f$ until it is stable: every root has a negative real part
hausmann-stable = all Hurwitz minors are positive
hausmann-unstable = not stable
hausmann-values-increase = The factors of $F = f({ $moved })$ have positive coefficients, so their values increase.
hausmann-values = The values of $F$ at $1, …, { $count }$
hausmann-divisors = divisors { $divisors }
hausmann-choose = Choose rising divisors with rising cofactors, and extend them by differences.
column-order = order
column-sequence = sequence
does-not-divide = { $term } does not divide { $value }
hausmann-cofactors = cofactors { $cofactors } of order { $order }
hausmann-orders-sum = The two orders sum to the degree { $degree }, so both sequences are values of factors.

## Hensel

hensel-one-factor = one factor: $f$ made monic modulo { $modulus }
hensel-lift = Lift $G = { $first }$ and $H = { $second }$ as factors of $f = { $f }$
hensel-bezout = Bézout: $s·G + t·H ≡ 1$ modulo { $prime }
hensel-error = Each row has the error $e = (f - { $product })/m$. With the brackets modulo { $modulus }:
hensel-next-g = the next $G$
hensel-next-h = the next $H$
column-error = error
hensel-bezout-error = for the new error $d = (1 - s·G - t·H)/m$ of Bézout
hensel-likewise = likewise

## Integers

go-on-with-cofactor = go on with the second as $f$
choose-prime = Choose a prime
prime-divides-leading = divides the leading coefficient
prime-divides-constant = divides the constant term
prime-repeats-factor = $f$ has a repeated factor mod { $prime }
prime-is-good = $f$ keeps its degree and stays square-free
by-berlekamp = by Berlekamp's method
mignotte-bounds-factors = Mignotte's $B = C({ $half }, { $quarter })·‖f‖$ bounds the coefficients of a factor up to degree { $half }.
coefficients-are-whole = rounded down: coefficients are whole
modulus-must-be-larger = the modulus must be above this
first-large-power = the first power that is large enough
hensel-lift-modulo = Hensel lift modulo $m$

## Kronecker

hint-zassenhaus = `method: zassenhaus` is much faster
kronecker-values = Values at { $points } points, since a factor $g$ of degree at most { $half } is enough
kronecker-root = a root
kronecker-divisors = $g(c)$ is one of these divisors, with either sign; take $g(0) > 0$.
kronecker-interpolate = Interpolate, and keep each whole $g$ whose leading coefficient divides $lc(f)$.
kronecker-degree = Factors of degree { $degree }
column-values = values
does-not-divide-f = does not divide $f$
divides-f = divides $f$
kronecker-none-kept = No interpolant of this degree is kept.

## Lattice methods

no-short-multiple = No multiple of lower degree is short, so $f$ is irreducible.
hint-smaller-lattice = `method: vanhoeij` reduces a much smaller lattice
lattice-lift = Lift, so that $m^{ $degree } > 2^(n·d/2)·C(2·d, d)^(n/2)·‖f‖^(n + d)$ for $n = { $n }$, $d = { $top }$
lattice-of-multiples = Reduce the lattice of the multiples of $g_{ $index }$ modulo $m$, up to degree $d$
short-multiple-shares-factor = A multiple $b$ with $‖b‖^{ $n }·‖f‖^d < m^{ $degree }$ shares a factor with $f$.
lattice-first-vector = the first vector for $d = { $degree }$: { $verdict }
vector-short = short enough
vector-long = too long
van-hoeij-lift = Lift the factors
van-hoeij-spare-bits = to leave the lattice some bits
van-hoeij-square-modulus = The coefficients are used up: square the modulus
van-hoeij-subsets = Find the subsets by lattice reduction
van-hoeij-sums = For a true factor $g$, the $f·g_i′/g_i$ of its $g_i$ sum to the small $f·g′/g$.
van-hoeij-columns = Each coefficient adds a column to a lattice, and LLL drops the long rows.
van-hoeij-no-reduction = No reduction is needed: each $g_i$ alone gives a factor.
van-hoeij-coefficient =
    { $is_used ->
        [true] at ${ $variable }^{ $degree }$; a true sum is below $2^{ $bits }$
       *[false] at ${ $variable }^{ $degree }$; a true sum is below $2^{ $bits }$: no news
    }
van-hoeij-combinations = The combinations of the $g_i$ that are left:
van-hoeij-equal-columns = The $g_i$ with equal columns form one group, and each group a factor: { $groups }.
van-hoeij-one-group = irreducible: one group is left

## LLL

lll-dependent-rows = The rows are dependent. Their Hermite form gives a basis of the same lattice.
lll-gram-schmidt = Gram-Schmidt
lll-reductions = Size reductions and swaps
lll-reduced-basis = The reduced basis
lll-round = round $μ_({ $row },{ $column }) = { $coefficient }$
lll-swap = swap $b_{ $row }$ and $b_{ $next }$
lll-lovasz-holds = the Lovász condition holds

## Roots

constant-has-no-roots = A constant that is not zero has no roots.
roots-from-linear-factors = The roots come from the factors of degree 1.
by-repeated-squaring = by repeated squaring
product-of-linear-factors = the product of the distinct factors of degree 1
try-each-element = Try each of the { $size } elements in $f = { $f }$.
zero-is-root = 0 is a root. Divide by ${ $power }$, and go on with $f = { $f }$.
try-by-ruffini = Try those that are left by Ruffini's rule
candidate-is-root = { $candidate } is a root. Go on with the quotient ${ $quotient }$.
candidate-is-no-root = { $candidate } is no root.
rational-candidates = Candidates $a/b$ in lowest terms
numerator-divides-constant = $a$ divides the constant term { $constant }
denominator-divides-leading = $b$ divides the leading coefficient { $leading }
difference-must-divide = $b - a$ must divide it
sum-must-divide = $b + a$ must divide it
cell-passes = passes
multiplicity-found = The remainder is { $remainder }, so the multiplicity is { $count }.
multiplicity-goes-on = The remainder is 0, and the quotient ${ $quotient }$.

## Square free

repeated-factor-divides-derivative = a repeated factor of $f$ divides it too
so-square-free = so $f$ is square-free
so-not-square-free = so $f$ has a repeated factor
constant-has-no-factor = A constant has no factor of positive degree.
of-degree = degree { $degree }
the-content = the content
divided-by-content = the polynomial divided by $c$
square-free-by-yun = square-free parts, by Yun
linear-part-irreducible = ${ $part }$ has degree 1, so it is irreducible.
factor-part = Factor the part $f = { $part }$
the-derivative = the derivative
the-repeated-factors = the repeated factors
yun-rows = Row $i$ finds the part $a$ with exponent $i$. The first has $b = f/g$ and $c = f′/g$.
yun-next-row = The next row has $b/a$ for $b$ and $d/a$ for $c$.
yun-exponents-modulo = the table sees exponents only modulo { $characteristic }
yun-divide-exponents = divide each exponent by { $p }
yun-root-of-coefficients = divide each exponent by { $p }; the root of a coefficient $c$ is $c^{ $exponent }$
yun-go-on-with-root = Go on with the root $f = { $root }$, whose exponents count { $p } times
yun-total-exponent = it has exponent ${ $exponent } + { $p }·{ $times } = { $total }$ in all

## Trager

trager-find-shift = Find a shift whose norm is square-free
trager-norm = ${ $generator }$ generates the field. The norm $N$ of $g$ is the product of its conjugates.
trager-shift = shift { $shift }
trager-square-free = square-free
trager-not-square-free = not square-free
trager-factor-norm = Factor the norm over Q
trager-irreducible-norm = $N$ is irreducible, so $f$ is too.
irreducible-over-rationals = each factor is irreducible over Q
trager-factors = Each factor of the norm gives one of $g$
trager-factor-of-g = a factor of $g$
trager-shifted-back = shifted back, a factor of $f$

## Zassenhaus

zassenhaus-products = Try products of at most half the degree of $f$
hint-van-hoeij = `method: vanhoeij` picks the subsets by lattice reduction
zassenhaus-irreducible = irreducible: no product is left to try
zassenhaus-factor = a factor: now $f = { $quotient }$
zassenhaus-constant-fails = { $constant } does not divide $f(0) = { $value }$
column-primitive-part = primitive part
