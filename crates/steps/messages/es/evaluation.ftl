### Errors and notes on names, rings, calls and control flow.

generator-hides-value = `{ $generator }` designa ahora al generador; `use default` le devuelve su valor
not-a-variable = `{ $name }` no es aquí una variable
    .hint = con `vars { $name }` pasa a serlo
hint-pseudodiv-or-rationals = `pseudodiv(f, g)` divide sobre Z; o trabaja con `in Q`
residues-do-not-map = un anillo de restos no se puede llevar a este anillo
    .hint = `lift(f)` da coeficientes enteros
outside-integers = { $value } no está en el anillo Z, ni entre sus polinomios
ring-had-no-part = `{ $text }` se calculó con números enteros; el anillo { $ring } no intervino
outside-ring = { $result } no está en { $ring }

option-on-non-function = `{ $name }` no es aquí una función, así que no tiene la opción `{ $option }:`
constant-polynomial-applied = `{ $name }` es un polinomio constante, y `{ $name }({ $inside })` es su valor; el producto es `{ $name }*({ $inside })`
primed-variable = `{ $name }` es una variable, y una prima no forma parte de un nombre
hint-number-the-variable = da antes un valor a `{ $name }`, o numera la variable, como en `{ $name }1`
hint-subs-several = con varias variables, escribe `subs(f, x = 1, y = 2)`
polynomial-takes-one = un polinomio admite un solo argumento
read-as-product = esto se lee como el producto `{ $callee }*{ $bracket }`; para evaluar, `subs({ $callee }, { $variable } = { $inside })`
ambiguous-application = ambiguo: puede ser { $meaning } en { $inside }, o el producto `{ $name }*({ $inside })`
hint-hidden-builtin = tu `{ $name }` oculta la función predefinida; escríbela como `{ $function }`
not-a-function = `{ $name }` es { $kind }, no una función
hint-define-or-multiply = defínela con `{ $name }({ $parameter }) = …`, o escribe `{ $name }*(…)` para un producto
no-power-series = `O({ $inside })` se lee como el producto `O*({ $inside })`, pues una serie no lleva término de resto; `series(f, n)` desarrolla, y `f mod { $inside }` trunca
constant-applied = `{ $name }` es la constante { $value }; `subs({ $name }, x = …)` evalúa cualquier polinomio
value-of-name = el valor de `{ $name }`
hint-item-brackets = un elemento se escribe `{ $name }[1]`
hint-only-functions = solo las funciones y los polinomios admiten argumentos
hint-subs-or-product = escribe `subs({ $name }, x = …)`, o usa `*`
application-needs-one-variable = `{ $name }(…)` necesita un polinomio en una variable, y un solo argumento
hint-subs-each = escribe `subs({ $name }, { $values })`, o `{ $name }*(…)` para un producto

nothing-to-assign = el lado derecho no tiene ningún valor que dar a `{ $name }`
cannot-unpack = no se puede repartir { $found } entre { $count } nombres
no-such-key-yet = el diccionario aún no tiene esa clave
    .hint = `k in D` comprueba si hay una clave
no-value-yet = `{ $name }` aún no tiene valor
hint-start-with-zero = empieza con `{ $name } = 0`
changes-own-copy = esto solo cambia la copia de `{ $name }` propia de la función; con `global { $name }` al principio se cambia la de fuera
hint-start-with-list = empieza con `{ $name } = [0 for k in 1..n]`, o con `{ $name } = {"{"}{"}"}` para un diccionario
no-list-yet = `{ $name }` aún no es una lista
no-items-to-set = { $kind } no tiene elementos que asignar
global-outside-function = `global` está fuera de toda función
    .hint = aquí todos los nombres son globales
global-after-local = esta función ya tiene su propio `{ $name }`
hint-global-first = `global` va antes de asignar el nombre, y no puede nombrar un parámetro

arguments-at-least =
    { $least ->
        [one] al menos { $least } argumento
       *[other] al menos { $least } argumentos
    }
arguments-exactly =
    { $count ->
        [one] { $count } argumento
       *[other] { $count } argumentos
    }
arguments-between =
    { $most ->
        [one] de { $least } a { $most } argumento
       *[other] de { $least } a { $most } argumentos
    }
argument-count = `{ $function }` admite { $wanted }, y recibió { $given }
modulus-only-reduces = `{ $function }` no trabaja módulo { $modulus }, que solo reduce su resultado; `in K[x]/(m)` trabaja en un cociente
cannot-work-over = `{ $function }` no puede trabajar sobre { $ring }
    .hint = trabaja con `in C`, o en el cociente de Q[x] por el mismo módulo

compared-as-whole = `{ $left }` y `{ $right }` se compararon como enteros, y son distintos; en { $ring } son iguales, y `{ $left } ≡ { $right }` los compara allí
compared-in-ring = `{ $left }` y `{ $right }` se compararon en { $ring }, como hace `≡`, y son iguales; como enteros son distintos, y `{ $left } == { $right } in Z` los compara así
list-not-ideal = esto pregunta si `{ $item }` es un elemento de la lista; `{ $item } in ideal({ $list })` pregunta por el ideal
place-assignment = en una asignación
place-function = dentro de `{ $name }`
worked-whole = `{ $text }` se calcula con enteros { $place }; `{ $text } in { $ring }` da el resto{ $residue }

numbered-variable = `{ $name }` es una variable aparte; la potencia se escribe `{ $stem }^{ $digits }`
variable-has-value = `{ $name }` tiene un valor, así que aquí no es una variable; `vars { $name }` la libera
variable-now-value = `{ $name }` ha servido de variable, y ahora representa este valor; `vars { $name }` la libera
stray-continuation = `{ $line }` es una instrucción aparte; para continuar la línea anterior, termina aquella con el signo
sum-applied = esto se lee como el producto `({ $sum })*({ $inside })`; para evaluar, `expand({ $sum })({ $inside })`
scientific-notation = `{ $letter }` se lee aquí como una variable; una potencia de diez se escribe `{ $size }*10^{ $sign }{ $exponent }`
division-precedence = solo se dividió `{ $dividend }`, y solo entre `{ $divisor }`; para dividir sumas, escribe `(…) { $sign } (…)`

bad-equation-side = un miembro de una ecuación no puede ser { $kind }
hint-option-or-test = una opción se escribe `nombre: valor`, y `==` comprueba una igualdad
hint-option-or-vars = una opción se escribe `{ $name }: …`, y una variable de nombre largo necesita `vars { $name }`

hint-definition = está definida como `{ $name }({ $parameters })`
no-such-parameter = `{ $function }` no tiene el parámetro `{ $name }`
parameter-given-twice = `{ $name }` recibe dos valores
not-unary-function = { $kind } no es una función de una variable
hint-call-it = `{ $name }` a solas representa su valor en las variables; llámala, como en `{ $name }(…)`
recursion-limit = las llamadas anidadas superan el límite de recursión de { $limit }
    .hint = ¿tiene la recursión un caso base?
place-in-function = en `{ $part }`, dentro de la función `{ $name }`
parameter-without-value = `{ $name }` no recibe ningún valor

index-not-integer = un índice es un entero, no { $kind }
index-out-of-range = no hay elemento { $index } en una lista de { $length }
    .hint = los índices van de 1 a `len(L)`, y `L[-1]` es el último elemento
no-such-key = el diccionario no tiene la clave { $key }
    .hint = `k in D` comprueba si hay una clave
no-value = esto no tiene valor
range-end-not-integer = el extremo de un rango es un entero, no { $kind }
hint-make-integer = `floor`, `div` e `isqrt` dan enteros
loop-limit = este bucle supera el límite de 10^10 pasos
cannot-loop = no se puede recorrer { $kind }
    .hint = usa una lista, o un rango como `1..10`
variable-indexed = `{ $name }` es una variable, no una lista
hint-numbered-variable = una variable numerada se escribe `{ $name }1` o `{ $name }_1`
index-missing = falta un índice entre los corchetes
no-items = { $kind } no tiene elementos

count-not-reduced = `{ $name }` es un recuento, con { $modulus } como módulo de su anillo, así que { $count } no se reduce; un segundo `mod { $modulus }` lo reduce
count-was-reduced = `{ $name }` es el recuento { $count }, que `mod { $modulus }` redujo junto con las operaciones que lo rodean; `({ $name } mod { $modulus })` lo deja sin reducir
approximation-has-no-residue = una aproximación no tiene resto
bad-modulus = un módulo es un entero o un polinomio, no { $kind }
root-in-residues = { $root } no tiene sentido en un anillo de restos

bad-factorial = un factorial necesita un entero no negativo, no { $operand }
factorial-limit = este factorial supera el límite de 2^32 factores
exponent-not-integer = aquí un exponente debe ser un entero, no { $kind }
hint-lift = `lift(e)` da un resto como entero
hint-dlog = da valores a la letra, como en `sum(2^k for k in 1..10)`; `dlog(g, h, m)` resuelve g^x = h módulo m
ambiguous-exponent = ambiguo: puede ser `{ $name }{ $point }{ $exponent }` o `{ $power }*{ $point }`

expected-ring = se esperaba un anillo, y hay { $kind }
    .hint = los anillos se escriben Z, Q, Z/12, GF(7), Q[a]/(a^3 - 2) o Q(sqrt(2))
ring-brackets = los corchetes de un anillo contienen nombres de variables
    .hint = los enteros de Gauss son Z[I]
ring-has-name = este anillo ya tiene `{ $name }`
hint-another-letter = elige otra letra
complexes-called = `C` son los números complejos, no una función
    .hint = el número combinatorio es `binomial(n, k)`
adjoin-only-to-rationals = solo se pueden adjuntar raíces cuadradas a Q
    .hint = `K[a]/(m)` adjunta una raíz de m a cualquier anillo
cannot-adjoin = no se puede adjuntar { $kind }
hint-adjoin-root = `Q[a]/(m)` adjunta una raíz de m
adjoined-roots-limit = el cuerpo supera el límite de { $limit } raíces cuadradas independientes
bad-residue-ring = Z/m necesita un entero m mayor o igual que 2
no-quotients = este anillo no tiene cocientes aquí
    .hint = escribe Z/m, o K[a]/(m) sobre un anillo exacto K
one-modulus-each = un cociente necesita un módulo por cada generador, en orden
    .hint = como en Q[a, b]/(a^2 - 2, b^2 - a)
bad-quotient-modulus = el módulo debe ser un polinomio solo en { $generator }, de grado al menos 1
modulus-outside-base = el módulo debe tener sus coeficientes en el anillo que precede al corchete, y no ser constante en él
modulus-not-monic = el coeficiente principal del módulo no tiene inverso en este anillo

hint-no-choices =
    { $what ->
        [options] no tiene opciones
        [methods] no tiene métodos
       *[choices] no hay dónde elegir
    }
hint-choices =
    { $what ->
        [options] las opciones son { $known }
        [methods] los métodos son { $known }
       *[choices] los valores posibles son { $known }
    }
option-needs-range = esta opción necesita un rango como `-2..2`
no-such-option = `{ $function }` no tiene la opción `{ $option }:`
option-given-twice = la opción `{ $option }:` aparece dos veces
no-such-choice =
    { $option ->
        [method] `{ $function }` no tiene el método `{ $typed }`
       *[other] `{ $function }` no admite `{ $option }: { $typed }`
    }

outside-loop = esto está fuera de todo bucle
nested-definition = no se puede definir una función dentro de otra
    .hint = defínela antes, o escribe `g = k -> …`
keyword-as-name = la palabra `{ $word }` pertenece al lenguaje, así que no sirve de nombre
stray-else = este `else` no sigue a ningún `if`
return-outside-function = `return` está fuera de toda función
no-steps = Aquí no hay pasos que mostrar.
exercise-heading = Ejercicio: { $problem }

command-in-expression = `{ $command }` inicia una instrucción, y no puede ir así
hint-command-form = ¿querías escribir algo como `{ $form }`?
unknown-name = nombre desconocido `{ $name }`
read-as-letters = `{ $name }` se lee como { $reading }; con `vars { $name }` sería una sola variable
unavailable-function-prefix = nombre desconocido `{ $name }`; si es { $function }({ $rest }), esa función no está disponible
hint-vars-or-product = con `vars { $name }` es una variable; para un producto, pon `*` entre las letras
hint-counterpart = aquí se escribe `{ $counterpart }`
hint-product-or-help = para un producto, escribe `{ $name }*(…)`; `help` enumera las funciones
hint-define-or-help = defínela con `{ $name }(x) = …`; `help` enumera las funciones
unknown-function = función desconocida `{ $name }`
no-pi = pi no es exacto, así que ruffini no tiene esa constante
hint-pi = usa una fracción como 355/113, o `vars pi` para una variable
no-last-value = aún no hay un último valor
hint-ans = `ans` es el valor de la última expresión
not-available = `{ $name }` no está disponible
hint-exact-algebra = ruffini hace álgebra exacta: enteros, polinomios y sus cuerpos
hint-space-after = pon un espacio después de `{ $stem }`
function-without-arguments = `{ $function }` es una función, así que necesita sus argumentos entre paréntesis
hint-form = se escribe { $signature }
