### The variants of the teaching methods that courses use.

## Rational roots

root-try-again =
    { $count ->
        [one] { $candidate } is a root. It may be repeated, so try it again on the quotient ${ $quotient }$.
       *[other] { $candidate } is a root again. Try it once more on the quotient ${ $quotient }$.
    }
root-again-last = { $candidate } is a root again. Go on with the quotient ${ $quotient }$.
root-not-again =
    { $count ->
        [one] The remainder is not 0, so { $candidate } is a simple root.
       *[other] The remainder is not 0, so the root { $candidate } has multiplicity { $count }.
    }
root-of-linear = degree 1, so solve it
no-candidate-left = No candidate is left, so ${ $f }$ has no rational root.
only-root-is-zero = A power of the variable has only the root 0.
factor-for-each-root = a factor for each root
roots-listed-once = a repeated root is listed once

## Berlekamp's kernel

berlekamp-subtract-identity = The matrix $Q - I$
berlekamp-equations = $v^{ $size } ≡ v (mod f)$ means $v·(Q - I) = 0$, with $v$ as the row of its coefficients.
berlekamp-transpose = Each column of $Q - I$ is an equation, so row reduce its transpose:
berlekamp-reduced = Row operations, which `depth: 2` shows, turn it into:
berlekamp-basis = A basis of the kernel
berlekamp-free-columns = The free columns, with no pivot: { $columns }. Put 1 in one of these places and 0 in the others, and solve for the rest.

## Help

method-karatsuba-differences = Karatsuba's with (a1 - a0)(b0 - b1) for the third product
method-product-by-residues = multiply the residues modulo small primes or `moduli:`, and recombine them
method-transforms-modulo = integers: transforms modulo three primes or `moduli:`
method-negacyclic = Schönhage's weighted transform, for the product modulo 2^n + 1 or x^n + 1
method-left-to-right = from the highest bit: square, and multiply where the bit is 1
method-power-by-remainders = modulo each prime power, then the Chinese remainder theorem
method-crt-garner-table = mixed-radix digits from the table of inverses c_ij; coprime moduli
method-diophantine-congruence = one linear equation in Z or K[x]: a congruence for each unknown but the last
method-musser = Musser's loop on c, w, y and z
method-irreducible-trial = over GF(q): divide by each irreducible of up to half the degree
method-irreducible-degrees = over Z and Q: compare the degrees of the factors modulo several primes
method-leading-lifting = from p^k to p^(k + 1), with the leading coefficient of f on both factors
option-moduli = the coprime moduli of `modular`, `ntt`, `fft` or `negacyclic`
option-root = the root of unity of a transform, or a list with one for each modulus
option-degree-primes = the primes of the method `degrees`, in their order
option-basis = stop at a minimal basis, or at the list that the pairs leave; default reduced

## Choices that do not suit

a-list-of-moduli = an integer above 1, or a list of up to { $limit } of them
option-not-for-method = the method `{ $method }` has no use for the option `{ $option }:`
    .hint = it goes with { $methods }
moduli-share-factor = the moduli must be coprime, and { $first } and { $second } share the factor { $factor }
one-root-for-each-modulus = `root:` needs one root for each modulus, and has { $roots } for { $moduli }
root-needs-modulus = a root of unity for integers needs its modulus
    .hint = write both, as in `moduli: 17, root: 4`
root-not-in-ring = the root { $root } is not in the ring of the coefficients
    .hint = name a ring that holds it, with `in`
root-has-no-order = no power of { $root } is 1 { $place }, up to the exponent { $limit }
    .hint = a transform needs a root of unity, as in `moduli: 17, root: 4`
root-order-below = { $root } has order { $order } { $place }, and this product needs a root of order at least { $least }
root-not-principal = { $root } has order { $order } { $place }, but its transform has no inverse there
    .hint = the order, and each smaller power of the root minus 1, must have an inverse
root-orders-differ = the roots must have one order, and theirs are { $orders }
composite-modulus-needs-root = { $modulus } is no prime, so its root of unity must be given
    .hint = add `root:`, or choose a prime
modulus-has-no-root = there is no root of unity of order { $order } modulo { $modulus }, since { $order } does not divide { $modulus } - 1
    .hint = the next prime that has one is { $prime }
moduli-below-product = the moduli tell numbers apart only below { $range }, and the product is not below that
    .hint = moduli whose product is at least 2^{ $bits } are enough
moduli-too-small = the moduli tell coefficients apart only modulo { $range }, which is too little for this product
    .hint = moduli whose product is above { $bound } are enough
moduli-need-rationals = a product by residues needs integer or rational coefficients
negacyclic-one-modulus = the method `negacyclic` takes one modulus
negacyclic-has-own-root = for polynomials the root of `negacyclic` is a power of the variable, so it takes no `moduli:` or `root:`
    .hint = `method: fft` takes both
weight-order-odd = the weight must have a power that is -1, and this root has the odd order { $order }
weight-order-below = a weight of order { $order } serves { $count } digits, and the factors have { $digits } together
prime-lowers-degree = { $prime } divides the leading coefficient { $leading }, so the degree falls modulo it
    .hint = choose another prime
degrees-do-not-decide = the degrees modulo { $primes } leave room for a factor of degree { $degree }, so they do not decide
    .hint = other primes may, and `isirreducible` with no options always does

## Products

karatsuba-difference-part = { $indent }difference part
karatsuba-differences-of-halves = high minus low, times low minus high
column-product-mod = product mod m
range-holds-product = above the product, so it is enough
range-above-bound = above { $bound }, so it is enough
range-below-bound = not above { $bound }, so the result needs a check
product-checked = The modulus was not above the bound, but a direct product confirms the result.
bound-by-largest-digits = the number of terms times the largest digits
multiply-over-integers = Multiply over Z, and reduce at the end.
chosen-root-order = it has order { $order }
negacyclic-pieces = The $a_j$ and $b_j$ are $K = { $count }$ digits in base $R = { $base }$, lowest first.
negacyclic-no-wrap = The product is below $R^K$, so it is its own residue modulo $R^K + 1$.
negacyclic-convolution = Modulo $R^K + 1$, a term that wraps around changes its sign:
weight-is-root-of-minus-one = the weight: $θ^K ≡ -1 (mod M)$
root-of-order-count = it has order $K$
negacyclic-ring = A modulus that tells the $c_j$ apart, and its roots of unity
negacyclic-weights = Weight the digits, modulo $M$
negacyclic-transform = Transform, multiply and transform back, modulo $M$
negacyclic-transform-columns = $A_j = ∑ a′_i·ω^(ij)$, likewise $B_j$, and the $c′_j$ are the inverse transform of the $A_j·B_j$.
negacyclic-unweight = Take the weights off
negacyclic-signs = Each $c_j$ is below $(j + 1)·R^2$, so a larger residue stands for itself minus $M$.
schoenhage-no-wrap = The product has degree below { $length }, so it is its own residue modulo ${ $modulus }$.
schoenhage-cut = Cut each factor into { $count } pieces of { $size } coefficients: $f = ∑ f_j·({ $power })^j$.
schoenhage-ring = Products of pieces are the same modulo ${ $modulus }$, so work there. It has the roots of unity:
schoenhage-weights = Weight the pieces
schoenhage-transform = Transform and multiply
schoenhage-transform-columns = $F_j = ∑ η^i·f_i·ω^(ij)$, and likewise $G_j$.
schoenhage-back = Transform with $ω^-1$, divide by { $count }, and take the weights off

## Powers and remainders

read-bits-from-left = Read it from the left. At each bit square modulo { $modulus }, and at a 1 then multiply by { $base }. The bits so far make $k$.
column-square = square
cell-start = start
cell-square = square
cell-square-multiply = square, multiply
power-holds-prime =
    { $times ->
        [one] { $prime } divides the base
       *[other] { $prime } divides the base, and the exponent is at least { $times }
    }
power-is-last-product = the last product
solutions-in-given-modulus = the { $count } solutions modulo { $modulus }
factor-into-irreducibles = factor into irreducibles
garner-inverses = The inverses $c_ij$, with $c_ij·m_i ≡ 1 (mod m_j)$
garner-table-digits = The digits $v_j$, from the residues $r_j$

## Diophantine equations

congruence-for-unknown = A congruence for { $unknown }
other-terms-vanish = the rest is a multiple of { $modulus }
unknown-has-no-condition = The other terms can take any value, so any { $unknown } will do.
substitute-in-equation = Substitute in the equation
move-term-across = move { $term } across
multiply-out-right = multiply out
unknown-does-not-occur = it does not occur, so it is free

## Musser's loop

musser-each-once = its factors, once each
musser-rows = Row $i$ finds the part $z$ with exponent $i$. The next row has $c/y$ for $c$ and $y$ for $w$, until $w = 1$.
musser-product = each $z$ to the power $i$
musser-rest = what is left in $c$ has exponents divisible by { $p }

## Irreducibility

reducible-has-small-factor = If $f$ is reducible, it has a monic irreducible factor of degree at most { $half }.
factor-degrees = degrees { $degrees }
column-degree-sums = possible degrees

## Hensel lifting

made-monic-modulo = made monic modulo { $modulus }
hensel-nothing-to-lift = one factor, so there is nothing to lift
hensel-stop-at-zero = Stop when the error is 0: the factors are then exact.
hensel-stop-at-multiple = Stop when the balanced residues of ${ $leading }·G$ and ${ $leading }·H$ multiply to ${ $leading }·f$.
hensel-stop-at-bound = Give up when $m$ is above $2·lc(f)·B = { $needed }$ and that has not happened.
hensel-times-leading = times the leading coefficient
hensel-bound-passed = The modulus is above the bound and the factors are not exact, so they come from no factors over Z.
hensel-drop-content = take out the content
hensel-exact = exact, so stop
leading-is-one = $f$ is monic
leading-on-both = so both factors can lead with { $leading }
leading-put-back = ${ $leading }·{ $name }$ modulo { $prime }, leading with { $leading }
leading-bezout = Bézout: $s·u + t·w ≡ 1$ modulo { $prime }
leading-next-row = Each row comes from the one above, with $c = e/m$, and with $σ$ and $τ$ modulo { $prime }:
leading-next-factors = the leading coefficients stay

## Minimal bases

list-is-basis = No pair is left, so this is a Gröbner basis: { $names }.
minimal-basis-is =
    { $is_whole ->
        [true] None is dropped. With leading coefficients 1, the basis is minimal:
       *[false] The rest, with leading coefficients 1, are a minimal basis:
    }
