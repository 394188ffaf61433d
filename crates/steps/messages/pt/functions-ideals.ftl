### Errors, notes and steps of the built-in functions for ideals.

## Bases

basis-changes-order = a base dada é para { $old }, e a nova é para { $new }; `order: { $old }` mantém a ordem
s-polynomial-of-zero = 0 não tem termo líder, logo não tem S-polinômio
reduce-used-basis = a lista não é uma base de Gröbner, por isso `reduce` usou a base dela; `divide` usa a lista como está

## Operations

quotient-is-for-ideals = `quotient` é para ideais; `f div g` é o quociente de uma divisão
