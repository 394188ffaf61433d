### Series, recurrences, integrals and sums.

## Help

summary-series = Los términos anteriores a x^n de la serie de potencias de una función racional, o de una fórmula con raíces. En un polo empieza con potencias negativas.
summary-pade = El aproximante de Padé: la fracción, de grados a lo sumo m arriba y n abajo, cuya serie coincide con la de f hasta x^(m + n).
summary-recurrence = El polinomio característico de la recurrencia lineal más corta que cumplen los términos, por Berlekamp y Massey. x^2 - x - 1 dice que cada término es la suma de los dos anteriores.
summary-integrate = La primitiva de un polinomio que vale 0 en 0, o su integral de a a b.
option-series-at = el punto en el que se desarrolla; por defecto, 0
option-sum-range = cualquier índice con sus límites, como en `sum(k^2, k: m..n)`
exercises-series = Series y sumas

## Series

a-function-to-expand = una función racional o una fórmula con raíces
a-point-to-expand-at = un número, o una expresión en otras letras
name-the-variable = hay que indicar a `{ $function }` su variable, pues aparecen { $first } y { $second }
series-not-algebraic = ruffini no tiene serie para `{ $part }`
    .hint = desarrolla funciones racionales de la variable, y sus raíces
series-coefficient-is-radical = la serie necesita { $value } como coeficiente, y solo pueden serlo las raíces cuadradas de racionales
    .hint = saca antes ese factor
series-constant-has-no-root = la serie empezaría con una raíz de índice { $degree } de { $constant }, que no está entre sus coeficientes
    .hint = saca antes ese factor
series-branch-point = una raíz de índice { $degree } no tiene serie de potencias en un punto donde su radicando empieza con la potencia { $power } de { $variable }
    .hint = `at:` desarrolla en otro punto
series-root-in-characteristic = la iteración de Newton para esta raíz divide entre { $degree }, que aquí no tiene inverso
series-part-vanishes = un divisor o un radicando puede ser 0: sus primeros { $terms } términos se cancelan
progress-series = { $count } de { $terms } términos
move-point-to-zero = así el punto pasa a ser 0
series-take-out-power = Sacamos primero el factor ${ $variable }^{ $power }$.
newton-inverse = Invertimos $f = { $f }$ con la iteración de Newton $g → 2·g - f·g^2$, que duplica los términos correctos
newton-square-root = La raíz cuadrada de $f = { $f }$ con la iteración de Newton $g → (g + f/g)/2$, que duplica los términos correctos
newton-root = La raíz de $f = { $f }$ con la iteración de Newton $g → g - (g^{ $degree } - f)/({ $degree }·g^{ $lower })$
right-modulo = correcto módulo { $power }
terms-below = los términos del total anteriores a { $power }

## Padé approximants

pade-at-pole = esto tiene un polo en el punto, así que no tiene aproximante de Padé allí
no-pade-approximant = no hay aproximante de grados { $m } y { $n }: su denominador sería { $denominator }, que se anula en el punto
    .hint = prueba otros grados
pade-plan = Algoritmo de Euclides extendido con { $power } y $f = { $f }$, hasta que $r$ tenga grado a lo sumo { $m }
pade-rows-monic = Cada fila nueva se multiplica para que $r$ sea mónico.
pade-last-row = cada fila cumple $r ≡ t·f$

## Recurrences

recurrence-of-nothing = una recurrencia necesita al menos un término
recurrence-not-unique = también valen otras recurrencias de orden { $order }: hacen falta { $needed } términos para fijar una, y la lista tiene { $count }
recurrence-unconfirmed = casi toda lista de { $count } términos cumple una recurrencia de orden { $order }; con más términos se pondría a prueba
berlekamp-massey = Algoritmo de Berlekamp y Massey: partimos de $f = 1$ y tomamos los términos de uno en uno
discrepancy-is = La discrepancia es el término menos lo que predice $f$. Un múltiplo del último $f$ más corto la cancela.
column-discrepancy = discrepancia
the-recurrence = la recurrencia

## Integrals and sums

limit-not-algebraic = un límite debe ser un número exacto o una expresión, no { $kind }
integral-limits-unclear = con letras en los límites, una integral necesita su variable y los dos límites
integrate-needs-polynomial = `integrate` necesita un polinomio en { $variable }, y esto tiene { $variable } en un denominador
    .hint = `apart(f)` da sus fracciones simples
no-antiderivative = para integrar { $term } se divide entre { $divisor }, que aquí no tiene inverso
integrate-each-power = Integramos cada potencia de { $variable }
raise-and-divide = subimos el exponente a { $divisor } y dividimos entre él
up-to-a-constant = se le puede sumar cualquier constante
sum-takes-one-range = una suma con índice lleva un término y un rango
added-four-values = esto suma cuatro valores; la suma con índice { $index } es `sum({ $term }, { $index }: { $first }..{ $last })`
index-has-value = { $index } tiene un valor, así que no puede ser el índice de una suma
    .hint = usa otra letra, o libérala con `vars { $index }`
added-with-value-of-index = { $index } tiene un valor, así que esto suma cuatro valores; tras `vars { $index }` suma con índice { $index }
bad-limit-of-sum = un límite de esta suma debe ser un entero, o una expresión en letras distintas de { $index }, y { $end } no lo es
closed-sum-needs-polynomial = una forma cerrada necesita un término que sea un polinomio en { $index }
    .hint = con límites enteros, los términos se suman uno a uno
closed-sum-in-characteristic = la forma cerrada divide entre los enteros hasta { $size }, y aquí no todos tienen inverso
sum-is-empty = El último índice es menor que el primero, así que no hay nada que sumar.
progress-differences = diferencias de orden { $order } de { $length }
difference-table = Las diferencias de $f({ $k }) = { $f }$
newton-forward = fórmula de Newton, con las diferencias en 0
pascal-rule = por la regla de Pascal, $F({ $k } + 1) - F({ $k }) = f({ $k })$
sum-telescopes = la suma es telescópica
