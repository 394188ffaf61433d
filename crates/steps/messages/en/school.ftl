# Expressions and conditions as they are written.

two-values = an expression with ± has two values
    .hint = write each of them out
school-and = { $first } and { $second }
school-or = { $first } or { $second }
a-formula-with-roots = a formula with a variable under a root

# Solving over the real numbers.

unknown-in-exponent = the unknown { $unknown } stands in an exponent, and ruffini solves only algebraic equations exactly
    .hint = for an exponent modulo m there is `dlog(a, b, m)`
real-needs-one-unknown = an inequality, or an equation with the unknown under a root or an absolute value, is solved for one letter, and here are { $unknown } and { $other }
    .hint = give the other letters values
real-needs-real-ring = an inequality, or an equation with the unknown under a root or an absolute value, is solved only among real numbers
real-radicals-limit = too many roots and absolute values: their degrees may multiply to at most { $limit }
equations-chained = a condition has one `=` between two sides
    .hint = join equations with `and`, `or` or a comma
bad-steps-option = after an expression, `depth:` takes a positive integer and `full:` takes `true` or `false`
