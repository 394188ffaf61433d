### Errors and limits of the fast algorithms.

## Classical

gcd-needs-field = a gcd in several variables needs coefficients in Z or in a field
    .hint = a prime modulus, or an irreducible one, gives a field
fourier-prime-limit = the Fourier prime would be over the limit of { $limit } bits
bombieri-degree-limit = the degree is over the limit of { $limit } for Bombieri's norm

## Congruence

modular-roots-degree-limit = the degree is over the limit of 2^22 for roots modulo a prime
congruence-search-limit = the search would be over the limit of 2*10^7 candidates for one prime of the modulus
    .hint = for a prime p, `solve(…) in GF(p)` uses a Gröbner basis

## Factor

factoring-needs-field = factoring needs coefficients in a field
square-free-needs-field = a square-free decomposition needs coefficients in a field

## Field

independent-roots-limit = that is over the limit of { $limit } independent square roots
because-no-field = it is not a field
hint-quotient-of-rationals = take the quotient of Q[a] instead
because-reducible-modulus = its modulus is reducible
because-composite-modulus = the modulus is not prime
hint-factoring-rings = factoring needs Z or a field: a prime modulus, or an irreducible one
no-unique-factorization = polynomials over this ring have no unique factorization: { $reason }
field-size-not-prime-power = the size of a finite field is a power of a prime
hint-integers-modulo = for the integers modulo m, write `Z/m`
hint-give-modulus = give the modulus yourself, as in `GF(2)[a]/(a^3 + a + 1)`
field-size-limit = the size of the field is over the limit of 2^20 bits
field-degree-limit = the degree of the field is over the limit of { $limit }
isomorphism-of-tower = the first ring is a tower, and the second does not extend the same ring
    .hint = put a ring with one generator first
isomorphism-needs-finite = rings that are no fields must be finite, and extend the same ring
no-primitive-element = this ring has no primitive element
    .hint = this needs irreducible moduli

## Group

logarithm-order-limit = the order of the base has a prime factor over the limit of 2^64 for a discrete logarithm
    .hint = modulo a prime of up to 32 digits there is no such limit

## Ideal

multiplicity-limit = the system is over the limit of 10^6 solutions, counted with multiplicity
dimension-search-limit = the search for the dimension is over the limit of 2000 nested choices
coefficient-not-invertible = a coefficient has no inverse, so this ring is not a field

## Integer

prime-index-limit = the index of the prime is over the limit of 10^12
primality-limit = the number is over the limit of 2^17 bits for a primality test
prime-search-limit = the number is over the limit of 2^14 bits for a prime search
modular-power-limit = the exponent and the modulus together are over the limit for a modular power
hint-binomial-modulo = `binomial(n, k) mod p` works for a prime p below 2^63
binomial-limit = the binomial coefficient is over the limit of 10^9 factors
factor-zero = 0 has no factorization
    .hint = every prime divides 0
composite-digits-limit = a composite factor of about { $digits } digits is over the limit of 100 digits for factoring
    .hint = it has no factor small enough for elliptic curves; `isprime` works at this size

## Lattice

lattice-entries-limit = the lattice of modular factors is over the limit of 51-bit entries

## Mpoly

exponent-limit = the exponent of a variable would be over the limit of 2^63 - 1
substitution-limit = the limit is { $limit } variables in one substitution
no-multivariate-gcd = polynomials in several variables have no gcd over this ring, which is no field
    .hint = this needs a prime modulus, or an irreducible one

## Real

isolation-degree-limit = degree { $degree } is over the limit of { $limit } for real and complex roots

## Ring

divisor-not-invertible = a coefficient that must be divided by has no inverse in this ring
    .hint = this needs a field: a prime modulus, or an irreducible one

## Solve

solution-search-limit = the search is over the limit of 10^6 solutions
    .hint = `groebner` and `dimension` describe them without a list
radicands-limit = the coefficients are over the limit of { $limit } square roots
system-solutions-limit = the system is over the limit of 20000 solutions

## Kernel: context

interrupted = interrupted
number-size-limit = the number would be over the limit of 2^30 bits
    .hint = if a remainder is enough, end the line with `mod m`
cannot-start-thread = cannot start a thread
internal-fault = internal fault
    .hint = please report it, with this statement
list-length-limit = the list would be over the limit of 10^7 items

## Kernel: error

failure-with-cause = { $failure }: { $cause }
division-by-zero = division by zero
error-in-place = { $cause }, { $place }

## Kernel: memory

process-memory-limit = the work would be over this process's memory limit of { $ceiling } MiB
    .hint = the system sets that limit, as `ulimit` or a container does
memory-limit = the result would be over the memory limit of { $budget } MiB
    .hint = `--max-memory` raises the limit
