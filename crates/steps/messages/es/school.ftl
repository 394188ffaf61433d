# Expressions and conditions as they are written.

two-values = una expresión con ± tiene dos valores
    .hint = escribe cada uno por separado
school-and = { $first } y { $second }
school-or = { $first } o { $second }
a-formula-with-roots = una fórmula con una variable bajo una raíz
