### Errors, notes and steps of the built-in functions for solving.

## Coloring

not-a-vertex = vertices are numbered from 1, and { $value } is none
vertices-limit = the graph is over the limit of { $limit } vertices
expected-pair = expected { $what }, found { $value }
one-of-several-solutions = there is more than one solution; this is one of them
not-a-color = { $color } is not one of the { $colors } colours, which start at 0
coloring-loop = Vertex { $vertex } is joined to itself, so no colour will do for it.
colors-limit = this is over the limit of { $limit } colours
not-a-cell = `{ $cell }` is no cell of a sudoku
    .hint = write a digit, or `.` or 0 for an empty cell
text-or-rows = text in quotes or a list of rows
sudoku-row-length = there are { $rows } rows, but row { $number } has length { $length }
sudoku-size = a sudoku has 16 or 81 cells, and this has { $count }
hint-empty-cells = write `.` or 0 for each empty cell
sudoku-digit = this sudoku takes the digits 1 to { $side }, not { $digit }
sudoku-as-graph = Cells are vertices, named by row and column. Edges join cells that must differ.

## Plot

plot-range-reversed = the range of { $name } must run from less to more
plot-range-not-real = the range of { $name } needs two real numbers, with a limit of 300 digits
plot-needs-reals = `plot` needs equations or polynomials over the real numbers
plot-one-surface = with three variables, `plot` takes one surface
levels-need-surface = `levels:` is for a surface in three variables, such as `z = x^2 + y^2`
plot-needs-svg = `plot` writes SVG, and { $file } does not end in .svg
wrote-file = wrote { $file }

## Sturm

sturm-of-zero = the zero polynomial has no Sturm sequence
interval-reversed = the interval ends before it starts

## System

system-needs-field = a system needs a field, and this ring has zero divisors
    .hint = take a prime or irreducible modulus, or write congruences such as `x^2 = 1 mod 8`
membership-undecided = which of them lie in this field is not decided
always-true = there is no unknown here, and what is left is always true
coefficient-outside-field = a coefficient is not in the field where the solutions are sought
    .hint = solve `in R`, `in C`, or in a field such as `Q(sqrt(2))`
