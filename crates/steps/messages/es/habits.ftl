### Habits from paper and from other systems, which mean something else here.

factorial-or-unequal = `!=` se lee como «distinto de»; para comprobar un factorial, escribe `{ $left }! == { $right }`
numeral-without-brackets = en `{ $text }` las letras se leen como variables; el numeral se escribe `({ $digits })_{ $base }`
test-in-solve = `==` es una comprobación, que da `true` o `false`; una ecuación que resolver se escribe con `=`
reciprocal-of-function = esto es 1/{ $name }; `solve({ $name }(y) = x, unknowns: [y])` da la función inversa
sum-as-modulus = el módulo es toda la expresión `{ $sum }`; para reducir antes, escribe `(… mod { $first })` entre paréntesis
root-outside-ring = aquí { $root } es un número real o complejo, y no un elemento de { $ring }; `roots(x^2 - a)` da las raíces cuadradas en ese anillo
letter-i = aquí `i` es una variable; la unidad imaginaria es `I`, y tras `i = I` también lo es `i`
polynomials-in-i = { $ring } contiene los polinomios en una variable `i`; para i^2 = -1, escribe `{ $ring }/(i^2 + 1)`, o usa la unidad imaginaria `I`
number-as-generator = `{ $function }` trabaja sobre Q, donde { $number } divide a todo; para enteros, usa `gcd`, `divmod` o `a | b`
multiplicity-of-number = { $number } se toma como un polinomio constante, que no tiene raíces; `factor({ $number })` muestra cuántas veces lo divide cada primo
divides-numbers = el argumento ocupa primero el lugar de `{ $name }`, así que `{ $text }` opera con números; para el polinomio, dale un nombre, como en `f = { $text }`
found-only-in-ring = `{ $item }` se buscó como número entero, y no está; en { $ring } es igual a un elemento, y `≡` compara en ese anillo
works-over-rationals = `{ $function }` necesita fracciones, así que aquí trabaja sobre Q, y no sobre Z
dictionary-is-whole = los valores de un diccionario se calculan como enteros; `(e in { $ring })` da el residuo de un valor e
hint-round-brackets = solo agrupan los paréntesis, como en `2(3 - (x + 1))`; los corchetes forman una lista o un índice, y las llaves un conjunto
hint-function-first = se escribe como función: `{ $function }({ $left }, { $right })`
hint-call = escribe `{ $left }({ $right })`
hint-index-with-colon = `sum` recibe su índice como `{ $index }: { $range }`, o `… for { $index } in { $range }`
hint-call-at-matrix = `f(A)` es el polinomio f evaluado en la matriz A, y `==` comprueba la igualdad
hint-point-or-vector = un vector lleva corchetes, como `[5, 1]`; para un punto de una curva E, escribe `2P in E`
hint-length-of-vector = la longitud de un vector es `sqrt(dot(v, v))`
