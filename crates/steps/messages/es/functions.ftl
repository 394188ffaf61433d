### Errors, notes and steps of the built-in functions: arguments, options and general functions.

missing-argument = `{ $function }` necesita además { $wanted }
wrong-argument = `{ $function }` necesita aquí { $wanted }, no { $found }
hint-signature = se escribe { $signature }; consulta `help({ $function })`

unit-by-gcd = Tiene inverso si y solo si su mcd con el módulo es constante. Ese mcd es ${ $gcd }$.
works-in-integers = `{ $function }` trabaja aquí en Z, pues { $ring } contiene el inverso de todo entero no nulo
primes-may-split = `{ $function }` no puede trabajar en { $ring }, donde un primo de Z puede descomponerse
    .hint = `{ $function }(n) in Z` lo toma como entero, e `isprime` lo comprueba en este anillo
isprime-in-tower = `isprime` no puede trabajar en una torre sobre Z
divisors-from-factors = Lo factorizamos como ${ $factored }$, y tomamos cada factor con cada exponente hasta el suyo.
multiplicity-undefined = una multiplicidad necesita f distinto de 0, y un divisor no constante

no-exercises = no hay ejercicios sobre `{ $topic }`

assertion-failed-with = no se cumple la aserción: { $text }
assertion-failed = no se cumple la aserción
given-two-values = { $name } recibe dos valores
left-side-not-variable = el primer miembro es { $left }, no una variable
    .hint = un nombre que recibió un valor deja de ser una variable; `vars x` lo libera
congruence-as-substitution = una congruencia no es una sustitución
    .hint = escribe `subs(f, x = a) mod m`
subs-needs-one-solution = `subs` necesita exactamente una solución
    .hint = elige una por su índice, como en `S[1]`
subs-needs-equation = `subs` necesita aquí una ecuación como `x = 2`, no { $kind }

hint-help-topics = `help` a solas enumera los temas
did-you-mean = ¿querías escribir `{ $near }`?
no-help = no hay ayuda sobre `{ $name }`

too-coarse-to-round = la aproximación es demasiado imprecisa para redondearla
    .hint = pide más cifras con `digits:`
extreme-of-empty-list = una lista vacía no tiene mínimo ni máximo
hint-sqrtmod = `sqrtmod(a, m)` da las raíces cuadradas módulo m
too-few-digits = esta aproximación solo tiene { $digits } cifras
    .hint = da `digits:` a la llamada que la produjo
real-or-complex-numbers = números reales o complejos

field-generator-name = el segundo argumento de `GF` es el nombre del generador
hint-prime-power-field = para p^n elementos, escribe `GF(p^n)`

needs-no-irrationals = `{ $function }` necesita enteros o polinomios, no números irracionales
    .hint = de esos solo admite los enteros de un mismo cuerpo cuadrático, como 2 + 3I o 1 + sqrt(2)
no-unknown-left = aquí no queda ninguna incógnita; si `x` recibió un valor, `vars x` la libera
