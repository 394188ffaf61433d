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
