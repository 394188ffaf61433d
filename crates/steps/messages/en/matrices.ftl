## Shapes

a-vector-of-length = a vector of length { $length }
a-matrix-of-size = a { $rows } by { $columns } matrix
a-function-of-row-and-column = a function such as `(i, j) -> i + j`, or the list of the entries
a-polynomial-of-positive-degree = a polynomial of degree 1 or more
a-list-of-points = a list of numbers or polynomials
rational-entries = entries that are rational numbers
bad-matrix-entry = the entries of a vector or matrix are numbers or polynomials, and here one is { $kind }
    .hint = `append` and `concat` extend a list
ragged-rows = the rows of this matrix differ in length: row 1 has { $first }, and row { $place } has { $length }
empty-row = this row of the matrix is empty
ambiguous-row = ambiguous: `{ $text }` is either one entry or several
    .hint = write `{ $first }, { $rest }` with a comma after each entry, or `({ $text })` for one
lone-item-in-brackets = square brackets make a list, and this one has a single item
    .hint = only round brackets group, as in `2(3 - (x + 1))`; `append(L, k)` extends a list, and `[0 for k in 1..n]` repeats an item
colon-outside-matrix = a colon reads rows or columns of a matrix, as in `A[:, 2]` and `A[1:2, 2:3]`
    .hint = `L[1..2]` is a part of a list, with both its ends; entries are set one at a time, or a row at a time
index-picks-among-rows = `[{ $rows }, { $columns }]` is read as `[{ $rows }][{ $columns }]`, which picks among those rows; a colon picks columns, as in `A[:, 2]` and `A[1:2, 2:3]`
entries-do-not-fill = a { $rows } by { $columns } matrix cannot be filled with { $count } entries
ambiguous-zeros = ambiguous: this is either a square matrix or a vector
    .hint = write `zeros({ $size }, { $size })`, or `[0 for k in 1..{ $size }]`
hint-zeros-of-polynomial = `zeros` makes a matrix; those of a polynomial are `roots(f) in C`
shapes-not-joined =
    { $is_beside ->
        [true] { $first } and { $second } cannot stand side by side: their heights differ
       *[false] { $first } and { $second } cannot be stacked: their widths differ
    }
shapes-not-equated = one side is { $first }, and the other is { $second }

## Arithmetic

shapes-not-added = cannot add or subtract { $first } and { $second }
    .hint = a sum needs equal sizes; `concat` joins lists
matrix-plus-scalar = cannot add or subtract a { $size } by { $size } matrix and a scalar
    .hint = multiply the scalar by `identity({ $size })`, as in `A - 2*identity({ $size })`; `I` is the square root of -1
matrix-times-other = cannot multiply { $first } by { $second }
    .hint = a vector is written in square brackets
shapes-not-multiplied = cannot multiply { $first } by { $second }: a row of the first has { $columns } entries, and a column of the second has { $rows }
vector-times-vector = ambiguous: a product of two vectors is either `dot(u, v)` or `cross(u, v)`
    .hint = `u'*[v]` is the matrix of all the products of their entries
division-by-matrix = cannot divide by { $shape }
    .hint = for a square matrix, write `A*B^-1` or `B^-1*A`, which differ
power-needs-square = only a square matrix has powers, and this is { $shape }
matrix-exponent = the exponent of a matrix is an integer, not { $kind }
    .hint = the transpose is `A'` or `A^T`
singular-matrix = the matrix has no inverse, since its determinant is 0: it has { $size } rows and rank { $rank }
determinant-no-unit = the matrix has no inverse, since its determinant { $determinant } has none
determinant-shares-factor = the matrix has no inverse modulo { $modulus }: its determinant { $determinant } shares the factor { $factor } with { $modulus }
variable-in-entries = { $name } occurs in the entries, so the polynomial needs another variable
characteristic-in-other-variable = x is taken, so the polynomial is in { $variable }

## Systems and letters

many-matrices-solve = many matrices solve this, since the rank is { $rank } and there are { $columns } columns
    .hint = `solve(A, B[:, j])` gives the family for one column
hint-solve-each-column = `solve(A, B[:, j]) in Z` solves for one column
holds-where-or-cases = this holds where { $conditions }; `cases: true` goes through the other values
cases-need-one-letter = `cases: true` takes one letter, and here are both { $first } and { $second }
    .hint = give the others values with `subs`
cases-need-field = `cases: true` needs a field, such as Q or a prime modulus
cases-need-linear-system = `cases: true` needs `solve(A, b)`, or linear equations with their unknowns named
    .hint = as in `solve(a*x + y = 1, x + a*y = 1, unknowns: [x, y], cases: true)`
kernel-generators = with zero divisors the kernel may have no basis; these vectors generate it
progress-dixon = lifting: digit { $count } of at most { $enough }

## Steps

matrix-too-large-to-write = The matrices are too large to work entry by entry.
add-entry-by-entry = Add or subtract the entries that stand in the same place.
multiply-each-entry = Multiply each entry by ${ $scalar }$.
rows-times-columns = Each entry of the product is a row of the first factor times a column of the second.
row-times-column = row { $row } times column { $column }
matrix-power-rule = Call the matrix $A$. Square it again and again, and multiply by $A$ where the exponent is odd.
constant-times-identity = Put the matrix $A$ in the place of the variable. A constant stands for that multiple of the identity.
each-power-times-coefficient = Each power times its coefficient
expand-along-column = Expand along column { $column }. The cofactor $C_i$ is the determinant without that column and row $i$, with an alternating sign.
bareiss-rule = Cross-multiply each row with the pivot's row, and divide by the pivot before, which leaves no remainder.
bareiss-last-entry =
    { $is_negative ->
        [true] minus the last entry, after an odd number of exchanges
       *[false] the last entry
    }
characteristic-rule = Take the determinant of ${ $variable }·I - A$:
by-determinant-times-inverse = the determinant times the inverse, or the theorem of Cayley and Hamilton
by-hessenberg-or-berkowitz = Hessenberg's form, or Berkowitz's method where division is costly
smith-rule = Bring the least entry to the corner, and divide its column and its row by it, until it stands alone and divides all the rest.
smith-bring-least = The least entry is ${ $least }$: ${ $moves }$.
smith-reduce =
    { $on_columns ->
        [true] Reduce the row of ${ $corner }$: ${ $moves }$.
       *[false] Reduce the column of ${ $corner }$: ${ $moves }$.
    }
smith-not-dividing = The corner ${ $corner }$ does not divide ${ $entry }$, so bring that into its row: ${ $moves }$.
invariant-factor = an invariant factor
smith-transforms = The same moves of rows turn the identity into $U$, and those of columns turn it into $V$.
kernel-of-residues = A column has no unit. So work over the integers, with { $modulus } times the identity beside the matrix.
the-general-case = The general case
the-special-case = The case ${ $condition }$

## Help

method-bareiss = elimination without fractions
method-same-as-cofactors = the same as `cofactors`
option-cases = `true` answers for each special value of the one letter in a matrix or a linear system, and then for the rest
option-hermite-transform = `true` gives (U, H) with U*A = H and U invertible
option-smith-transform = `true` gives (U, D, V) with U*A*V = D, and U and V invertible
summary-matrix = The m by n matrix whose entry in row i and column j is f(i, j), or that a list fills row by row. Given only a list of rows it is that matrix, and given a flat list, a column.
summary-identity = The n by n identity matrix.
summary-zeros = The m by n matrix of zeros.
summary-diagonal = The matrix with these entries or blocks on its diagonal. Of a single matrix, the list of its diagonal entries.
summary-companion = The companion matrix of f made monic: ones below the diagonal, and minus the coefficients, from the constant up, in the last column.
summary-vandermonde = The matrix with a row 1, a, a^2, ... for each item a. It is square unless the columns are given.
summary-augment = The matrices side by side. A vector is a column.
summary-stack = The matrices one above the other. A vector is a row.
summary-adjugate = The transpose of the matrix of cofactors, whose product with A is det(A) times the identity.
summary-charpoly = The characteristic polynomial det(x*I - A), which is monic.
summary-smith = The Smith normal form, over Z or over K[x]: a diagonal of positive or monic entries, each dividing the next, and then zeros.
