### Tests and proofs of primality, factoring by smooth numbers, and square roots.

## Help

exercises-primes = Primes, factoring and square roots
option-proof = `true` proves a prime of any size up to 4096 bits
option-bases = the bases of `millerrabin`, `fermat`, `solovay` or `pocklington`; with the first three, `true` then means that n passes them
option-smoothness-bound = the last k of `pminus1` and `ecm`, or the bound on the factor base of `dixon` and `sieve`
method-fermat-test = the test by Fermat's little theorem
method-solovay = Solovay and Strassen's test, by Euler's criterion
method-lucas-lehmer = Lucas and Lehmer's proof, for 2^p - 1
method-pocklington = Pocklington's proof, from factors of n - 1
method-aprcl = the proof by Jacobi sums, APR-CL
method-pminus1 = integers: Pollard's p - 1
method-dixon = integers: Dixon's congruence of squares
method-quadratic-sieve = integers: the quadratic sieve
method-ecm = integers: Lenstra's elliptic curves
method-tonelli = Tonelli and Shanks's method for each prime
method-hensel-lemma = modulo an integer: the roots modulo each prime, lifted by Hensel's lemma
a-list-of-bases = an integer or a list of integers
a-smoothness-bound = an integer from 2 up, of at most 18 digits

## Tests

base-is-multiple = The base { $base } is a multiple of { $n }, so it says nothing.
fermat-test-condition = If $n = { $n }$ is prime, then $a^(n - 1) ≡ 1 (mod n)$ for each $a$ that it does not divide.
solovay-condition = If $n = { $n }$ is prime, then $a^((n - 1)/2)$ is congruent to the Jacobi symbol $(a/n)$, which is 1 or -1.
move-jacobi-symbol = work out the Jacobi symbol of { $base } over { $n }, by reciprocity
probable-prime = No base is a witness, so { $n } is a probable prime to these bases. That is no proof.
settled-by-stronger-test =
    { $is_prime ->
        [true] It also passes the Baillie-PSW test, which no composite below $2^64$ does, and no known one.
       *[false] But { $n } fails the Baillie-PSW test, so it is composite.
    }
settled-by-proof =
    { $is_prime ->
        [true] A proof was asked for, and one confirms that { $n } is prime; `method: aprcl` outlines it.
       *[false] A proof was asked for, and the attempt shows that { $n } is composite.
    }
pseudoprime-passes = { $n } is composite, a pseudoprime: with `bases:`, `true` says only that it passes those bases

## Proofs

not-mersenne = Lucas and Lehmer's test is only for a number 2^p - 1
    .hint = `proof: true` proves any prime
mersenne-limit = the exponent is over the limit of { $limit } for Lucas and Lehmer's test
mersenne-form = a Mersenne number $n$
mersenne-composite-exponent = { $least } divides { $exponent }, so $2^{ $least } - 1 = { $divisor }$ divides $n$.
lucas-lehmer-condition = Start from $s_0 = 4$; each term is the square of the last, less 2. Then $n$ is prime just when it divides $s_{ $last }$.
lucas-lehmer-verdict =
    { $is_prime ->
        [true] The last term is 0, so { $n } is prime.
       *[false] The last term is not 0, so { $n } is composite.
    }
progress-lucas-lehmer = Lucas-Lehmer: term { $count } of { $total }
not-one-so-composite = not 1, so it is composite
pocklington-split = split off a factor $F$ above the square root of $n = { $n }$
pocklington-part = its primes are known
pocklington-recursion = The same method proves that { $prime } is prime.
pocklington-condition = For each prime $q$ of $F$, find an $a$ with $a^(n - 1) ≡ 1 (mod n)$ and $a^((n - 1)/q) - 1$ coprime to $n$.
pocklington-proved = So each prime factor of $n$ is 1 modulo $F$, and above the square root of $n$: { $n } is prime.
pocklington-undecided = no base serves for the factor { $prime } of n - 1, so Pocklington's test leaves the question open
    .hint = give other `bases:`, or `proof: true` alone
hint-proof-needs-no-factors = Pocklington's test must factor much of n - 1; `proof: true` alone needs no factors
proof-limit = the number is over the limit of { $limit } bits for a proof by Jacobi sums
    .hint = without `proof:`, `isprime` takes the Baillie-PSW test, which no known composite passes
jacobi-sums-undecided = the Jacobi sums leave the question open for this number
progress-jacobi-sums = primality proof: Jacobi sums for prime { $count } of { $total }
progress-possible-divisors = primality proof: possible divisor { $count } of { $total }
aprcl-exponent = a number with many divisors
aprcl-modulus = above the square root of $n$, and $q - 1$ divides $t$ for each of its primes $q$
aprcl-characters = Take a character modulo each odd $q$ for each prime power of $q - 1$. If $n$ is prime, a certain power of its Jacobi sum is a root of unity modulo $n$. These powers are too long to write.
column-character-orders = orders
aprcl-verdict =
    { $is_prime ->
        [true] No test fails, so each divisor of $n$ is $n^i$ modulo $s$ for some $i < { $exponent }$. None of those residues is a proper divisor, so $n$ is prime.
       *[false] A test fails, or a divisor turns up, so $n$ is composite.
    }

## Smooth orders

gcd-is-proper-factor = a proper factor
pminus1-idea = If $p$ is a prime of $n = { $n }$ and $p - 1$ divides $k!$, then $p$ divides $a^(k!) - 1$.
pminus1-base = Take $a = { $base }$. Each $b$ is the one above it to the power $k$.
pminus1-retry =
    { $is_spent ->
        [true] Every factor showed at once, so try another base.
       *[false] Every factor showed at once, so start again from $a^{ $index }$.
    }
base-divides = The next base, { $base }, divides it.
pminus1-limit = the method p - 1 found no factor of { $n } within the limit k = { $bound }
    .hint = it finds only a prime p for which p - 1 divides k!; try a larger `bound:`, or `method: ecm`
progress-pminus1 = p - 1: k = { $index } of { $bound }
ecm-idea = Add points of a curve modulo $n$ as if $n$ were prime. A slope whose denominator has no inverse gives away a factor.
ecm-curve = Take $P = (0, 1)$ on $y^2 = x^3 + { $a }·x + 1$ modulo { $n }. Each point is $k$ times the one above it.
ecm-no-inverse = On the way to { $index } times { $point }, a slope has the denominator { $run }, which has no inverse.
ecm-discriminant = $y^2 = x^3 + { $a }·x + 1$ is singular modulo a factor
ecm-next-curve =
    { $is_whole ->
        [true] The curve $y^2 = x^3 + { $a }·x + 1$ gives every factor at once.
       *[false] The curve $y^2 = x^3 + { $a }·x + 1$ gives no factor up to $k = { $bound }$.
    }
move-multiply-point = work out { $index } times the point { $point }, by doubling and adding
ecm-limit = no factor of { $n } was found within the limit on the number of curves
    .hint = try a larger `bound:`, or the call without `steps` and `bound:`, which takes faster curves
progress-ecm-curve = elliptic curve { $curve }, up to k = { $bound }

## Smooth squares

dixon-base = The factor base has the primes up to { $bound }: { $primes }.
dixon-candidates = Try each $x$ just above the square root of a multiple of $n = { $n }$, and keep it if its square modulo $n$ factors over the base.
sieve-base = The factor base has the primes $p$ up to { $bound } modulo which $n = { $n }$ is a square. Each divides $x^2 - n$ just when $x$ is one of its roots.
sieve-interval = List $x^2 - n$ for $x$ from { $first } to { $last }, and divide out each $p$ at those places. These come down to 1.
factor-base-divides = a prime of the base divides it
column-smooth-factors = factors
even-exponents =
    { $count ->
        [one] The row of { $roots } has only even exponents, so $u^2 ≡ v^2 (mod n)$.
       *[other] The exponents in the rows of { $roots } have even sums, so $u^2 ≡ v^2 (mod n)$.
    }
product-of-roots = multiply the $x$
halved-exponents = halve the exponents of the product
squares-verdict =
    { $is_proper ->
        [true] a proper factor
       *[false] no use, since $u ≡ ±v$
    }
smoothness-bound-limit = the factor base is over the limit of primes up to { $limit }
relations-limit = the primes up to { $bound } gave no factor of { $n } within the limit on candidates
    .hint = try a larger `bound:`; without `steps` and `bound:`, `method: sieve` reaches 100 digits
progress-relations = { $count } of about { $wanted } smooth squares

## Roots

own-only-square-root = Modulo { $prime }, the only square root of { $a } is { $a }.
euler-criterion-says =
    { $is_square ->
        [true] by Euler's criterion it is a square
       *[false] by Euler's criterion it is no square
    }
root-by-one-power = for $p ≡ 3 (mod 4)$, the power $(p + 1)/4$ is a root
tonelli-split = write $p - 1 = 2^s·q$ with $q$ odd
tonelli-first-guess = a first guess, the power $(q + 1)/2$
tonelli-error = $r^2 ≡ { $a }·t$, so $r$ is a root once $t$ is 1
tonelli-generator = { $nonresidue } is no square, so $c$ has the order $2^s$
tonelli-round = Find the least $i$ with $t^(2^i) ≡ 1$, and let $b = c^(2^(s - i - 1))$. Then $r$, $t$, $c$ and $s$ become $r·b$, $t·b^2$, $b^2$ and $i$.
move-count-squarings = count how often { $error } must be squared to give 1
other-square-root = the other root
hensel-simple-root = For $f = { $f }$, $f({ $root }) ≡ 0$ and $f′({ $root }) ≡ { $slope } (mod { $prime })$. That is not 0, so the root lifts in just one way.
hensel-not-a-root = { $root } is no root of the polynomial modulo { $prime }
    .hint = `roots(f) mod { $prime }` lists its roots
hensel-multiple-root = { $root } is a multiple root modulo { $prime }, so it may lift in several ways or in none
    .hint = `roots(f) mod { $prime }^{ $exponent }` lifts every root
