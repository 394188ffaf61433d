### Errors, notes and steps of the built-in functions for arguments.

solve-needs-polynomials = `solve` necesita aquí ecuaciones polinómicas, no { $kind }
hint-unknown-or-equation = escribe `unknowns: { $unknowns }` para despejarla, o `{ $first } = 0` para una ecuación
ambiguous-unknown = `{ $name }` es ambiguo aquí: una incógnita, o una ecuación
unknowns-limit = el sistema supera el límite de { $limit } incógnitas
unknown-listed-twice = la incógnita { $name } aparece dos veces en la lista

needs-polynomial = `{ $function }` necesita aquí un polinomio, no { $kind }
variable-listed-twice = la variable { $name } aparece dos veces en la lista
coefficient-as-variable = { $name } es un coeficiente en este anillo, no una variable
vars-leaves-out = en `vars:` falta la variable { $name }
    .hint = pon todas las variables; si { $name } es un parámetro, ponlo al final
hint-work-in-rationals = trabaja con `in Q`
hint-prime-modulus = toma un módulo primo, o irreducible
needs-field = `{ $function }` necesita coeficientes en un cuerpo, y { $ring } no lo es

wrong-option = la opción `{ $name }:` necesita { $wanted }
digits-limit = `digits:` supera el límite de 10^7

needs-one-variable = `{ $function }` necesita aquí una sola variable, y encontró { $first } y { $second }
needs-constants = `{ $function }` necesita aquí constantes, y encontró la variable { $name }
main-variable-unclear = `{ $function }` no sabe si la variable principal es { $first } o { $second }
    .hint = nómbrala al final, como en `{ $function }(..., { $main })`
constant-as-main-variable = { $name } es una constante de este anillo, así que no puede ser la variable principal

result-needs-fractions = el resultado necesita fracciones, así que no existe sobre Z
unsupported-ring = `{ $function }` necesita Q, Z/m, un cuerpo de raíces cuadradas o un cociente
ring-is-infinite = `{ $function }` necesita un anillo finito, y { $ring } es infinito
not-a-field = { $ring } no es un cuerpo
modulus-variable = el módulo debe ser un polinomio en { $variable }, pues aquí aparece { $variable }
needs-finite-ring = `{ $function }` necesita un anillo finito
    .hint = reduce también los coeficientes, con `mod p` tras la llamada o `use GF(p)` antes de ella
needs-modulus = `{ $function }` necesita un módulo, o elementos de un anillo finito

count-limit = este recuento supera el límite de 2^64
needs-integers-in-list = `{ $function }` necesita enteros en esta lista, no { $kind }
modulus-is-zero = el módulo es cero
hint-matrix-form = una matriz es una lista de filas, como en [[1, 2], [3, 4]]
row-not-list = cada fila de una matriz debe ser una lista
