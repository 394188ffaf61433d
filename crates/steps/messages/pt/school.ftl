# Expressions and conditions as they are written.

two-values = uma expressão com ± tem dois valores
    .hint = escreva cada um deles separadamente
school-and = { $first } e { $second }
school-or = { $first } ou { $second }
a-formula-with-roots = uma fórmula com uma variável sob um radical

# Solving over the real numbers.

unknown-in-exponent = a incógnita { $unknown } está num expoente, e o ruffini só resolve de forma exata equações algébricas
    .hint = para um expoente módulo m existe `dlog(a, b, m)`
real-needs-one-unknown = uma inequação, ou uma equação com a incógnita sob uma raiz ou um módulo, é resolvida em uma só letra, e aqui estão { $unknown } e { $other }
    .hint = dê valores às outras letras
real-needs-real-ring = uma inequação, ou uma equação com a incógnita sob uma raiz ou um módulo, só é resolvida com números reais
real-radicals-limit = raízes e módulos demais: o produto dos seus índices pode ser no máximo { $limit }
equations-chained = uma condição tem um só `=` entre dois membros
    .hint = junte as equações com `and`, `or` ou uma vírgula
bad-steps-option = depois de uma expressão, `depth:` recebe um inteiro positivo e `full:` recebe `true` ou `false`
