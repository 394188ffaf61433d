### A catalogue for tests: a term, reordered arguments, a plural, and agreement with a nested message.

-gcd = mcd

operator-gcd = { -gcd }
gcd-is-last-divisor = { $gcd } es el { -gcd }, pues el resto es 0.
column-quotient = división
no-inverse-modulo = módulo { $modulus }, { $value } no tiene inverso
division-by-zero = división por cero
a-list = una lista
not-ordered =
    { $kind } no puede ser { $kind ->
        [a-list] comparada
       *[other] comparado
    }
    .hint = compara números
steps-omitted =
    { $count ->
        [one] falta un paso
       *[other] faltan { $count } pasos
    }
numbered-variable = la potencia es `{ $stem }^{ $digits }`, no `{ $name }`
summary-gcd = El máximo común divisor.
