# Expressions and conditions as they are written.

two-values = una expresión con ± tiene dos valores
    .hint = escribe cada uno por separado
school-and = { $first } y { $second }
school-or = { $first } o { $second }
a-formula-with-roots = una fórmula con una variable bajo una raíz

# Solving over the real numbers.

unknown-in-exponent = la incógnita { $unknown } está en un exponente, y ruffini solo resuelve de forma exacta ecuaciones algebraicas
    .hint = para un exponente módulo m está `dlog(a, b, m)`
real-needs-one-unknown = una inecuación, o una ecuación con la incógnita bajo una raíz o un valor absoluto, se resuelve en una sola letra, y aquí están { $unknown } y { $other }
    .hint = da valores a las demás letras
real-needs-real-ring = una inecuación, o una ecuación con la incógnita bajo una raíz o un valor absoluto, solo se resuelve con números reales
real-radicals-limit = demasiadas raíces y valores absolutos: el producto de sus índices puede ser a lo sumo { $limit }
equations-chained = una condición lleva un solo `=` entre dos miembros
    .hint = une las ecuaciones con `and`, `or` o una coma
bad-steps-option = tras una expresión, `depth:` lleva un entero positivo y `full:` lleva `true` o `false`
