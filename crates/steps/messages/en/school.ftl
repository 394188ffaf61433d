# Expressions and conditions as they are written.

two-values = an expression with ± has two values
    .hint = write each of them out
school-and = { $first } and { $second }
school-or = { $first } or { $second }
a-formula-with-roots = a formula with a variable under a root
