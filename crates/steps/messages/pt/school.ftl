# Expressions and conditions as they are written.

two-values = uma expressão com ± tem dois valores
    .hint = escreva cada um deles separadamente
school-and = { $first } e { $second }
school-or = { $first } ou { $second }
a-formula-with-roots = uma fórmula com uma variável sob um radical
