### Elliptic curves and discrete logarithms.

## Help

topic-curves = Elliptic curves
exercises-curves = Logarithms and curves
summary-curve = The elliptic curve y^2 = x^3 + ax + b over a field or Z/n, by default the ring in use. An equation or [a1, a2, a3, a4, a6] may stand for a, b. `(x, y) in E` is a point, and points take `+`, `-` and `n*P`; their zero is `infinity`.
summary-jinvariant = The j-invariant of an elliptic curve, which isomorphic curves share.
summary-torsion = The rational points of finite order on an elliptic curve over Q, with `infinity` first.
method-pohlig-hellman = a digit at a time modulo each prime power of the order, then the Chinese remainder theorem
method-logarithm-rho = Pollard's walk through the elements g^a*h^b, until it meets itself
method-index-calculus = the logarithms of small primes first; in a finite field, or modulo an m with a primitive root
method-point-table = on a curve, find the y for each x
method-mestre = on a curve, the one number in Hasse's interval that the orders of some points allow
method-weil = on a curve over GF(p^k) with coefficients in GF(p), a recurrence from the count over GF(p)

## Kinds and errors

a-curve = an elliptic curve
a-point = a point of a curve
the-point-at-infinity = the point at infinity
curve-forms = a curve takes two coefficients, five, or an equation, and then its ring if it has one
    .hint = write `curve(3, 8, GF(13))`, `curve([0, -1, 1, 0, 0])` or `curve(y^2 = x^3 + 1, Q)`
not-weierstrass = this is not an equation in Weierstrass's form
    .hint = the form is y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6, with numbers for coefficients and the same one before y^2 and x^3
curve-ring = there are no curves over { $ring } here
    .hint = take Q, a number field, a finite field or Z/n
curve-ring-as-number = { $size } is no prime, so it does not say which ring is meant
    .hint = write `Z/n` for the residues, or `GF(q)` for the field
curve-two-rings = the modulus of the equation must be an integer, and agree with the ring
curve-singular = { $equation } is singular over { $ring }: its discriminant is 0, so it is no elliptic curve
hint-singular-point =
    { $is_cusp ->
        [true] it has a cusp at { $point }, where both partial derivatives vanish
       *[false] it has a node at { $point }, where both partial derivatives vanish
    }
curve-singular-modulo = { $equation } is singular modulo a part of { $modulus }: its discriminant { $discriminant } shares the factor { $factor } with it
not-in-curve-ring = { $value } is no element of { $ring }, the ring of the curve
point-needs-pair = a point of a curve is a pair `(x, y)` or `infinity`, not { $kind }
point-off-curve = { $point } is not on the curve { $equation } over { $ring }: the left side is { $left } and the right side is { $right }
hint-points-at =
    { $count ->
        [0] no point has this x
       *[other] with this x it has { $points }
    }
hint-make-point = `(x, y) in E` makes a point of the curve E
hint-point-operations = points take `+`, `-` and `n*P`; `lift(P)` gives the pair of coordinates
curves-differ = the points lie on different curves, { $first } and { $second }
point-added-to-other = cannot add a point of a curve and { $kind }
    .hint = `(x, y) in E` makes a point of the curve E, and the zero of its group is `infinity`
point-multiplier = a point of a curve can be multiplied by an integer, not by { $kind }
point-times-residue = a residue modulo { $modulus } does not fix a multiple of this point, whose order does not divide { $modulus }
    .hint = `lift(k)` gives the least integer of a residue
point-against-zero = cannot compare a point of a curve with { $other }
    .hint = the zero of the group is `infinity`
curve-factor-found = the slope divides by { $denominator }, which has no inverse modulo { $modulus }: they share the factor { $factor }
    .hint = so { $modulus } = { $factor }*{ $cofactor }; this is how Lenstra's method factors
point-size-limit = the coordinates are over the limit of about 300000 digits for a sum of points
    .hint = over Q the digits of n*P grow as n^2
curve-size-limit = the field is over the limit of 2^{ $limit } elements for counting points
    .hint = a larger field needs the method of Schoof, Elkies and Atkin, which is not available; sums and multiples of points have no such limit
point-order-undecided = the order is over { $limit }, and beyond Q there is no test here for whether it is finite
curve-needs-field = `{ $function }` needs a curve over a field, and { $ring } is none
    .hint = work modulo each prime of the modulus, as in `E mod 5`
curve-needs-finite-field = `{ $function }` needs a curve over a finite field
    .hint = `E mod p` reduces a curve over Q, and `torsion(E)` lists its points of finite order
curve-has-no-list = only over a finite field can the points of a curve be listed
curve-takes-no-variable = the discriminant of a curve takes no variable
points-take-no-modulus = `{ $function }` takes no modulus with points, which know their curve
order-of-curve = `order` takes a point, not the whole curve
    .hint = `size(E)` is the number of its points
torsion-needs-rationals = `torsion` needs a curve over Q
    .hint = over a finite field every point has a finite order, and `elements(E)` lists them
no-multiplier = no multiple of { $base } is { $target }
index-not-on-curves = index calculus does not work on a curve, whose points do not factor into small primes
    .hint = that is why curves are used in cryptography; take babygiant, pohlighellman or rho
index-needs-generator = index calculus needs a finite field, or a modulus that has a primitive root
    .hint = babygiant, pohlighellman and rho work in any finite ring
plot-curve-field = a curve over a finite ring is drawn only over GF(p), for a prime up to { $limit }
point-out-of-view = the point { $point } is out of view
progress-curve-steps = counting points: step { $step } of at most { $count }

## The group law

curve-is-smooth = The discriminant has an inverse, so the curve has no singular point.
point-substitute = Put $x = { $x }$ and $y = { $y }$ into each side.
point-sides-agree = the sides agree, so the point is on the curve
point-reflect = the other point with this $x$ has ${ $rule }$
point-identity = it is the zero of the group
point-sum-with-infinity = The point at infinity is the zero of the group, so the sum is the other point.
point-sum-vertical =
    { $is_tangent ->
        [true] The tangent is vertical, so the sum is the point at infinity.
       *[false] The line through them is vertical, so the sum is the point at infinity.
    }
point-slope =
    { $is_tangent ->
        [true] the tangent: ${ $rule }$
       *[false] the chord: ${ $rule }$
    }
point-times-inverse = multiply by the inverse of ${ $run }$
point-find-inverse = find the element whose product with ${ $run }$ is 1
point-no-inverse = so there is no inverse, and this is a factor of the modulus
point-double = Double $P = { $point }$.
point-double-and-add = As ${ $count } = { $powers }$, double $P = { $point }$ again and again, and add those multiples.
column-point-sum = sum
column-point = point

## Counting

point-table = For each $x$, find the $y$ that give ${ $left }$ the same value.
cell-no-point = none
point-table-total = the points of the table, and the one at infinity
hasse-interval = By Hasse's theorem the number $N$ of points is within $2·√{ $size }$ of ${ $size } + 1$, so it lies from { $low } to { $high }.
mestre-point = The order of { $point }
mestre-twist-point = The order of { $point } on the quadratic twist { $curve }
mestre-twist-count = The twist has ${ $total } - N$ points, and this order divides that.
mestre-offset = solve this for $k$
mestre-multiple = by baby steps and giant steps through the interval
mestre-candidates =
    { $count ->
        [one] only one number of the interval fits
       *[other] { $count } numbers of the interval fit
    }
weil-prime-field = The coefficients lie in the field of { $prime } elements, over which the curve has { $count } points.
weil-trace = the trace of Frobenius
weil-recurrence = With $t_0 = 2$, each later trace is $t_k = t_1·t_(k-1) - { $prime }·t_(k-2)$.
by-mestre = Mestre's method
by-table-of-squares = a table of all squares
by-division-polynomials = the roots of division polynomials

## Torsion

order-infinite-fraction = With whole coefficients, $4·x$ is whole at every point of finite order. Here it is not, so the order is infinite.
order-infinite-mazur = By Mazur's theorem no finite order over Q is above 12, so the order is infinite.
multiples-by-height = The multiples of a point of infinite order grow without bound. They are tried, with either sign, until they reach the target or outgrow it.
torsion-whole-model =
    { $is_completed ->
        [true] Complete the square in $y$, and put $x/u^2$ and $y/u^3$ for $x$ and $y$ with $u = { $scale }$. That gives $y^2 = { $cubic }$, with whole coefficients.
       *[false] Put $x/u^2$ and $y/u^3$ for $x$ and $y$ with $u = { $scale }$. That gives $y^2 = { $cubic }$, with whole coefficients.
    }
torsion-nagell-lutz = By Nagell and Lutz's theorem a point of finite order has whole coordinates, and $y$ is 0 or $y^2$ divides the discriminant of ${ $cubic }$, which is { $discriminant }.
column-whole-x = whole x
column-point-order = order
cell-infinite-order = infinite
torsion-found =
    { $is_moved ->
        [true] With the point at infinity, the group has the order { $count }. Each point goes back to the first equation.
       *[false] With the point at infinity, the group has the order { $count }.
    }

## Orders and logarithms

order-divides-size = The curve has { $size } points, so by Lagrange's theorem the order divides that.
point-order-drop-primes = Divide that multiple $n$ by each of its primes $q$ while the point stays at infinity.
list-multiples = Add ${ $base }$ again and again, until ${ $target }$ comes up.
multiples-come-round = The multiples now repeat, and ${ $target }$ is not among them.
multiplier-split = The order of { $base } is { $order }, so the multiplier is $i·s + j$ with $i$ and $j$ below $s = { $steps }$.
giant-step-term = add this until a baby step appears
logarithm-setting =
    { $is_additive ->
        [true] To solve $x·g = h$ for $g = { $g }$ and $h = { $h }$, find $x$ modulo the order of $g$, which is { $order }.
       *[false] To solve $g^x = h$ for $g = { $g }$ and $h = { $h }$, find $x$ modulo the order of $g$, which is { $order }.
    }
target-outside-subgroup =
    { $is_additive ->
        [true] so $h$ is no multiple of $g$
       *[false] so $h$ is no power of $g$
    }
pohlig-hellman-plan = Find $x$ modulo each of these prime powers.
pohlig-hellman-part = Modulo { $modulus }
pohlig-hellman-root = it has the order { $prime }
pohlig-hellman-digits = With $x$ as far as it is known, and $m$ the order divided by { $prime } once more each time, the next digit $d$ in base { $prime } has ${ $power } = { $test }$.
pohlig-hellman-no-digit = No digit fits, so there is no logarithm.
pohlig-hellman-join = All together
pohlig-hellman-remainders = by the Chinese remainder theorem
label-of-unit =
    { $is_residue ->
        [true] $z$
       *[false] the place of $z$ among the elements, from 0,
    }
label-of-point =
    { $is_residue ->
        [true] the first coordinate of $z$ (1 at infinity)
       *[false] the place of the first coordinate of $z$ in the field (1 at infinity)
    }
rho-walk = Walk through the elements $z = { $form }$ from ${ $start }$. Divide { $label } by { $count }, and the remainder picks the next.
column-rho-remainder = remainder
column-rho-next = next
rho-two-walkers = One walker takes a step while another takes two, until they meet.
rho-walkers-meet = they meet
rho-exponents = write $h$ in terms of $g$ and $x$, and compare
rho-try-again = That says too little about $x$. Start again, with moves that are drawn at random.
rho-solve = solve the congruence
rho-candidates = Try the solutions below the order, until one gives $h$.
rho-no-candidate = No solution of the congruence gives $h$.
index-target-not-unit = ${ $target }$ has no inverse, so it is no power of a unit.
index-other-generator = ${ $base }$ does not generate all the units, so work first to the base ${ $generator }$, which does.
index-plan = Write $L$ for the logarithm to the base ${ $generator }$, modulo { $order }. The factor base is $[{ $members }]$.
index-relations = Relations
index-keep-smooth = Keep each power that is a product from the factor base and gives a new equation.
column-index-factors = factors
index-solve = Solve the equations modulo { $order }
index-individual = The logarithm of ${ $element }$
index-first-smooth = the first that is a product from the factor base
index-take-logarithms = take logarithms
index-change-base = Back to the given base
index-no-solution = This congruence has no solution.

## Exercises on paper

task-curve = the curve { $equation } over { $ring }
task-on-curve = The group is { $curve }.
task-point-order = Find the order of the point { $point }.
task-point-logarithm = Find the least $n ≥ 0$ with { $equation }.
task-of-curve =
    { $function ->
        [size] Take { $curve }. Count its points, with the one at infinity.
        [elements] Take { $curve }. List its points, with infinity.
        [discriminant] Take { $curve }. Find its discriminant.
        [jinvariant] Take { $curve }. Find its j-invariant.
       *[torsion] Take { $curve }. List its rational points of finite order, with infinity.
    }
