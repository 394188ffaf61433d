## Help

summary-image = A basis of the column space: the columns of A that hold the pivots. Over Z and Z/m, the Hermite form of the columns.
summary-rowspace = A basis of the span of the rows: those of `rref(A)` that are not 0. Over Z and Z/m, those of the Hermite form.
summary-isindependent = Whether the vectors are linearly independent. They come in one list, or one in each argument.
summary-coordinates = The weights that combine a list of independent vectors to v.
summary-spansum = A basis of the sum of the spans of two lists of vectors, in reduced echelon form.
summary-spanintersect = A basis of the intersection of the spans of two lists of vectors, in reduced echelon form.
summary-dot = The scalar product of two vectors: the sum of the products of their entries.
summary-cross = The vector product of two vectors of length 3.
summary-gramschmidt = An orthogonal basis of the span of a list of vectors, not normalised. For complex vectors the product is Hermitian.
summary-leastsquares = The x for which A*x is nearest to b. If there are several, the shortest.
summary-eigenvalues = The roots of the characteristic polynomial, with repeats, in the order of `solve`. With no ring named they are sought in C.
summary-eigenvectors = A basis of the vectors v with A*v = λ*v. With no λ, each eigenvalue paired with its basis.
summary-diagonalize = (P, D) with A*P = P*D: the columns of P are a basis of eigenvectors, and D is diagonal.
summary-jordan = (P, J) with A*P = P*J and P invertible, where J is the Jordan form, with its ones above the diagonal.
summary-frobenius = The rational canonical form, which needs no eigenvalues: the companion matrices of the invariant factors, each of which divides the next.
summary-lu = (P, L, U) with P*A = L*U: P exchanges rows, L is lower triangular with ones on its diagonal, and U is in echelon form.
option-hermitian = `true` conjugates the second vector of each product
option-change-of-basis = `true` gives (P, F) with A*P = P*F
exercises-spaces = Vector spaces
exercises-forms = Eigenvalues and decompositions

## Errors and notes

a-vector = a vector
a-list-of-vectors = a list of vectors
an-eigenvalue = a number or an element of the ring
item-not-vector = each item of this list must be a vector
hint-vectors-form = a list of vectors is written [[1, 2], [3, 4]], and a list of one [[1, 2]]
vector-lengths-differ = the vectors differ in length: { $first } and { $second }
cross-needs-three = `cross` needs vectors of length 3, not { $length }
    .hint = a vector of the plane is [a, b, 0] in space
dot-does-not-conjugate = `dot` conjugates no entry; `hermitian: true` conjugates the second vector
orthogonal-as-hermitian = these are orthogonal for the Hermitian product, `dot(u, v, hermitian: true)`
dependent-vectors-dropped =
    { $count ->
        [one] 1 vector depends on those before it, and is left out
       *[other] { $count } vectors depend on those before them, and are left out
    }
isotropic-vector = { $vector } is orthogonal to itself in this ring, so nothing can be projected on it
    .hint = another order of the vectors may avoid it
hint-over-rationals = `in Q` allows fractions
least-squares-needs-lengths = a finite ring has no distances, so no solution is nearest
    .hint = `solve(A'*A, A'*b)` solves the normal equations
generator-taken-as-real = this solves the normal equations, which give the nearest solution where the generator of the ring is real
normal-equations-fail = the normal equations have no solution in this ring
least-squares-not-unique = the matrix has { $columns } columns and rank { $rank }, so this is the shortest of many solutions, which differ by `kernel(A)`
vectors-only-generate = these vectors generate the span, but they are not independent modulo { $modulus }
basis-is-dependent = the vectors of the basis are not independent, so coordinates are not unique
    .hint = `rowspace(L)` is a basis of the span of L
vector-outside-span = { $vector } is not in the span of the basis
    .hint = the vectors of the basis are the items of the list, which are the rows of a matrix
lu-without-unit = a column has no pivot with an inverse in this ring, so elimination stops
    .hint = modulo a prime, every matrix has this decomposition
spectrum-needs-field = `{ $function }` of a matrix needs a field, and { $ring } is none
    .hint = `charpoly(A)` works over any ring, and `roots` gives its roots
eigenvalues-outside-ring =
    { $count ->
        [one] 1 eigenvalue is not in { $ring }: it is a root of { $factors }
       *[other] { $count } eigenvalues are not in { $ring }: they are roots of { $factors }
    }
eigenvalue-outside-ring = { $eigenvalue } is not in { $ring }
hint-eigenvalues-in-complexes = ask `in C`, or for `frobenius(A)`, which needs no eigenvalues
hint-eigenvalues-in-extension = ask `in { $ring }`, or for `frobenius(A)`, which needs no eigenvalues
hint-frobenius = `frobenius(A)` needs no eigenvalues
note-with-hint = { $missing }; { $hint }
eigenvalues-without-formula = ruffini has no formula for the eigenvalues that are roots of { $factor }
    .hint = give the letters values, or ask for `charpoly(A)` or `frobenius(A)`
eigenvalues-not-exact = the eigenvalues that are roots of { $factor } are not in Q, nor sums of square roots
    .hint = `exact: true` writes them in radicals where it can, `eigenvectors(A, a) in Q[a]/({ $modulus })` works with any of them, and `frobenius(A)` needs none
eigenvalue-with-root-of-letters = the eigenvalue { $value } has letters under a root, so it is in no ring that ruffini works in
    .hint = give the letters values, or ask for `frobenius(A)`, which needs no eigenvalues
eigenvalue-is-rounded = an eigenvector needs its eigenvalue exactly, and this one is rounded
    .hint = take it from `eigenvalues(A, exact: true)`, or ask for `eigenvectors(A, a) in Q[a]/(f)`, where f is its factor of `charpoly(A, a)`
not-an-eigenvalue = { $eigenvalue } is not an eigenvalue of this matrix; `eigenvalues(A)` lists them
not-diagonalizable = the matrix is not diagonalizable: the eigenvalue { $eigenvalue } has multiplicity { $multiplicity }, but its eigenspace has dimension { $dimension }
    .hint = `jordan(A)` gives the nearest to a diagonal form

## Steps: spans

rows-reduced-in-silence = The matrix is too large to write its row operations out.
span-modulo = Modulo { $modulus } not every pivot has an inverse. Work over the integers, with { $modulus } times each unit vector as a further row.
span-count =
    { $count ->
        [0] No vector is left: the space holds only 0.
        [one] This vector spans the space.
       *[other] These { $count } vectors span the space.
    }
span-by-rows = Row operations do not change the span of the rows, so reduce them.
span-nonzero-rows = Keep the rows that are not 0.
image-by-transpose = The columns of $A$ are the rows of its transpose.
image-by-pivots = Row operations keep the relations between the columns, so reduce the matrix to see which are independent.
image-pivot-columns = Columns with a pivot: { $columns }. The same columns of the original matrix are a basis.
sum-of-spans = The vectors of both lists together span the sum. Write them as rows.
zassenhaus-blocks = Write a row $(u, u)$ for each vector of the first list, and a row $(w, 0)$ for each of the second. Then reduce.
zassenhaus-read-off = Each row is now some $(u + w, u)$. Where its left half is 0, its right half $u = -w$ lies in both spans.
relations-by-identity = Write the vectors as rows, with the identity beside them. Where a vector is reduced to 0, the row beside it holds the weights that gave it.
independent-by-rank = Write the vectors as columns and reduce. They are independent if every column has a pivot.
rank-against-count = The number of vectors is { $count }, and the rank is { $rank }.
so-dependent = so they are dependent
so-independent = Only the weights 0 combine them to 0, so they are independent.
coordinates-by-relation = Seek a combination of $-v$ and the basis that is 0, in which $-v$ has the weight 1.
coordinates-by-system = The coordinates solve the system whose columns are the basis, with the vector as its right side.
coordinates-read-off = read off the weights

## Steps: products

dot-by-entries = multiply entry by entry, and add
conjugate-second = The conjugate of the second vector is ${ $vector }$.
cross-by-minors = Each entry of $u × v$ is a determinant of the other two entries of $u$ and $v$, taken in cyclic order.
cross-entry = entry { $place }
gram-schmidt-rule = From each vector $v$, subtract its projection $((v·u)/(u·u))·u$ on each vector $u$ found before it.
vector-is-dependent = so vector { $place } depends on those before it
normal-equations = The error $A·x - b$ is least when it is orthogonal to the columns of $A$, that is, when ${ $adjoint }·A·x = { $adjoint }·b$. First find ${ $adjoint }·A$.
least-squares-family = One solution is ${ $solution }$, and the others differ from it by the span of ${ $kernel }$. Subtracting its projection on that span leaves the shortest.

## Steps: decompositions

lu-rule = Clear the entries under each pivot, without scaling any row. What is left is $U$, and the multipliers make up $L$.
lu-exchange = First exchange rows { $first } and { $second }, together with their multipliers so far.
lu-multiplier = the entry over the pivot
lu-lower = $L$ has ones on its diagonal, and each multiplier in the place that it cleared.
lu-permutation =
    { $is_identity ->
        [true] No rows were exchanged, so $P$ is the identity.
       *[false] $P$ has the rows of the identity in the order ${ $order }$.
    }
characteristic-heading = The characteristic polynomial
characteristic-irreducible = It does not factor over the field of the entries.
eigenvalue-multiplicity =
    { $multiplicity ->
        [one] a simple root
       *[other] a root of multiplicity { $multiplicity }
    }
eigenvalue-heading = The eigenvalue $λ = { $eigenvalue }$
eigenvalue-as-generator = Write $t$ for ${ $eigenvalue }$, and reduce its powers by ${ $modulus } = 0$.
subtract-eigenvalue = The eigenvectors are the kernel of $N = A - λ·I$. Subtract ${ $eigenvalue }$ from the diagonal.
reduced-form = the reduced row echelon form
free-unknown-is-one =
    { $count ->
        [one] set the free unknown $x_{ $place }$ to 1
       *[other] set $x_{ $place }$ to 1, and the other free unknowns to 0
    }
eigenspace-dimension =
    { $count ->
        [0] Every column has a pivot, so there is no eigenvector.
       *[other] The eigenspace has dimension { $count }.
    }
eigenvector-scaled = A multiple with no fractions serves as well: ${ $vector }$.
diagonal-assembled = The eigenvectors are the columns of $P$, and their eigenvalues stand on the diagonal of $D$ in the same order. Then $A·P = P·D$.
size-less-rank = the size less the rank
kernels-stop-growing = That is all that this factor of the characteristic polynomial allows, so higher powers add nothing.
jordan-sizes = From $N^(k-1)$ to $N^k$ the kernel grows by the number of blocks of size $k$ or more. Their sizes, from the largest, are ${ $sizes }$.
chain-start =
    { $length ->
        [one] an eigenvector, independent of any before
        [2] in $ker N^2$, independent of $ker N$ and of any chain before
       *[other] in $ker N^{ $length }$, independent of $ker N^{ $below }$ and of any chain before
    }
jordan-assembled = The vectors $v_1, v_2, …$ are the columns of $P$. Each chain gives a block of $J$, with its eigenvalue on the diagonal and ones above. Then $A·P = P·J$.
factor-heading = The factor $p = { $factor }$, of multiplicity { $multiplicity }
factor-at-matrix = this is $p(A)$
minimal-divides-characteristic = The minimal polynomial $m$ has the same irreducible factors, with exponents that are no larger. Only a repeated factor needs a test.
minimal-exponent = So its exponent in $m$ is { $exponent }.
frobenius-rule = Each irreducible factor splits into elementary divisors. A factor that is not repeated is its own.
elementary-exponents = From $N^(k-1)$ to $N^k$ the kernel grows by $deg p$ for each elementary divisor with exponent $k$ or more. Their exponents, from the largest, are ${ $exponents }$.
invariant-factors-heading = The invariant factors: the last takes the highest power of each factor, the one before it the next, and so on
frobenius-assembled = Each gives a block with ones under the diagonal, and its lower coefficients, negated, down the last column.
cyclic-vector = The block of size { $degree } takes its columns of $P$ from $v, A·v, …$ with $v = { $vector }$.

## Checking

check-rows-need-matrices = `~` needs a matrix on each side
check-columns-differ = Row operations keep the number of columns, which was { $before } and is now { $after }.
check-row-not-combination = Row { $row } is no combination of the rows of the matrix before.
check-row-lost = Row { $row } of the matrix before is no combination of these rows, so the step cannot be undone.
check-matrix-sizes = One matrix is ${ $first }$, and the other ${ $second }$.
check-entry-differs = They differ in row { $row }, column { $column }: the first has ${ $first }$, and the second ${ $second }$.
practice-entry-differs = Look again at row { $row }, column { $column }.
check-row-count-changed = The number of rows has changed, but they span the same space.

## Exercises as a paper sets them

task-adjugate = Find the adjugate of this matrix, the transpose of the matrix of its cofactors.
task-characteristic-polynomial = Find the characteristic polynomial $det(x·I - A)$ of this matrix.
task-hermite = Find the Hermite normal form of this matrix, by row operations.
task-smith = Find the Smith normal form of this matrix.
task-matrix-system = For this matrix $A$, solve $A·x = { $right }$.
task-image = Find a basis of the column space of this matrix, as a list of vectors.
task-row-space = Find a basis of the row space of this matrix, as a list of vectors.
task-eigenvalues = Find the eigenvalues of this matrix, each as often as its multiplicity.
task-eigenvectors = Find a basis of the eigenvectors of this matrix for the eigenvalue { $eigenvalue }.
task-minimal-polynomial = Find the minimal polynomial of this matrix.
task-diagonalize = For this matrix $A$, find $(P, D)$ with $P$ invertible, $D$ diagonal and $A·P = P·D$.
task-jordan = For this matrix $A$, find $(P, J)$ with $P$ invertible, $J$ in Jordan form with its ones above the diagonal, and $A·P = P·J$.
task-frobenius = Find the rational canonical form of this matrix, with ones under the diagonal and the smallest block first.
task-lu = For this matrix $A$, find $(P, L, U)$ with $P·A = L·U$, where $L$ has ones on its diagonal.
task-least-squares = For this matrix $A$, solve $A·x = { $right }$ by least squares.
task-dot = Find the scalar product of { $u } and { $v }.
task-cross = Find the vector product of { $u } and { $v }.
task-independent = Are the vectors { $vectors } linearly independent?
task-gram-schmidt = Make the vectors { $vectors } orthogonal by the Gram–Schmidt process, without normalising them.
task-coordinates = Find the coordinates of { $vector } in the basis { $basis }.
task-two-spans =
    { $function ->
        [spansum] Find a basis of the sum of the span of { $first } and the span of { $second }.
       *[other] Find a basis of the intersection of the span of { $first } and the span of { $second }.
    }
