### Arithmetic functions, continued fractions, and quadratic equations in integers.

## Help

summary-valuation = Cuántas veces divide p a n. Para una fracción, p es primo y el resultado puede ser negativo. Un factorial escrito en la llamada no se calcula: se usa la fórmula de Legendre.
summary-primepi = Cuántos primos hay hasta n, para n hasta 10^15.
summary-partitions = El número de maneras de escribir n como suma de enteros positivos, sin que importe el orden.
summary-bernoulli = El n-ésimo número de Bernoulli, con B1 = -1/2.
summary-period = Las cifras de q tras la coma, en base b (10 por defecto): el anteperíodo y el período, que queda vacío si terminan. Se omiten el signo y la parte entera.
summary-carmichael = La función de Carmichael: el mayor orden de una unidad módulo n, que es múltiplo de todos los demás.
summary-legendre = El símbolo de Legendre (a | p), con p primo impar: 1 para un cuadrado módulo p, -1 para las demás unidades, y 0 para un múltiplo de p.
summary-quadraticresidues = Los cuadrados módulo m que son coprimos con m, de menor a mayor.
summary-primitiveroots = Todas las raíces primitivas módulo m, de menor a mayor. Solo las hay para m = 1, 2, 4, p^k y 2p^k, con p primo impar.
summary-rootofunity = Un elemento de orden exactamente n en un cuerpo K o en Z/m. En un cuerpo finito es el menor, para n hasta 10^6; entre los complejos, el de ángulo 360/n grados. Por defecto K es el anillo en uso, o si no C.
summary-fromcontfrac = El número con esta fracción continua: un racional para una lista de términos, y un irracional cuadrático si les sigue un período. También admite el par que da `contfrac`.
summary-convergents = Los n primeros convergentes de un número real, o de una fracción continua tal como la da `contfrac`. Si esta termina, n puede omitirse.
summary-pell = La menor solución (x, y) de x^2 - d*y^2 = n en enteros positivos, donde d no es un cuadrado y n vale 1 por defecto. `solve(…) in Z` las da todas.
summary-twosquares = Todos los (a, b) con a^2 + b^2 = n y 0 <= a <= b, de menor a mayor.
summary-foursquares = Una manera de escribir n como suma de cuatro cuadrados, dada por sus raíces de menor a mayor.
option-all-squares = `true` incluye los cuadrados que comparten un factor con m, como el 0
method-count-by-sieve = la criba de Eratóstenes
method-count-by-legendre = la inclusión-exclusión de Legendre sobre los primos hasta la raíz cuadrada
method-legendre-reciprocity = factoriza el numerador e invierte cada primo por reciprocidad cuadrática
method-legendre-euler = el criterio de Euler: la potencia de exponente (p - 1)/2
method-legendre-gauss = el lema de Gauss: cuenta los múltiplos de a cuyo resto supera p/2
method-pentagonal = la recurrencia de Euler con los números pentagonales
method-bernoulli-recurrence = cada número a partir de los anteriores, con coeficientes binomiales
method-squares-trial = prueba cada valor del cuadrado menor
method-squares-factors = escribe cada factor primo como suma de dos cuadrados, y multiplica las sumas
exercises-arithmetic = Teoría de números

## Errors

a-prime-or-base = un primo, u otro entero mayor que 1
an-odd-prime-for-symbol = un primo impar
a-list-of-terms = una lista de términos
hint-jacobi-symbol = `jacobi(a, n)` admite cualquier n positivo e impar
hint-valuation-multiplicity = para polinomios, `multiplicity(f, g)` dice cuántas veces divide g a f
valuation-of-zero = toda potencia divide a 0, así que su valoración es infinita
valuation-needs-prime = una fracción solo tiene valoración en un primo, y { $base } no lo es
prime-count-limit = el número supera el límite de 10^15 para contar primos
partitions-limit = el número supera el límite de 10^12 para contar particiones
bernoulli-limit = el índice supera el límite de 10^6 para los números de Bernoulli
hint-length-of-repeat = el período tiene `order(b, m)` cifras, donde m es la parte del denominador coprima con la base b
hint-residues-or-field = escribe `Z/{ $size }` para los restos, o `GF({ $size })` para un cuerpo
unity-needs-field = `rootofunity` trabaja en Z/m, cuerpos finitos, cuerpos de números, R y C, y no en { $ring }
unity-radicals-limit = una raíz de la unidad de orden { $n } supera el límite de las fórmulas con radicales, que llegan hasta el orden { $limit }
    .hint = `Q[w]/(cyclotomic({ $n }, w))` contiene una exacta, w; `roots(cyclotomic({ $n })) in C` da decimales
no-finite-root-of-unity = { $ring } no tiene ningún elemento de orden { $n }
    .hint = el orden debe dividir a q - 1 en un cuerpo de q elementos, y a `carmichael(m)` en Z/m
no-root-of-unity-in = { $ring } no tiene ningún elemento de orden { $n }
    .hint = C tiene uno, y también `Q[w]/(cyclotomic({ $n }, w))`
endless-convergents = un número irracional tiene infinitos convergentes
    .hint = indica cuántos, como en `convergents(sqrt(2), 10)`
bad-partial-quotient = { $item } no puede ser aquí un término: los términos son enteros, y todos son positivos salvo quizá el primero, fuera del período
no-partial-quotients = una fracción continua necesita al menos un término
pell-of-square = { $d } es un cuadrado, y la ecuación de Pell necesita un d que no lo sea
    .hint = `solve(x^2 - { $d }*y^2 = { $n }) in Z` resuelve esta ecuación factorizando
negative-pell-unsolvable = x^2 - { $d }*y^2 = -1 no tiene solución entera, porque el período de sqrt({ $d }) tiene longitud par
pell-unsolvable = x^2 - { $d }*y^2 = { $n } no tiene solución en enteros positivos
    .hint = `steps solve(x^2 - { $d }*y^2 = { $n }) in Z` muestra por qué
integer-solve-one-equation = una ecuación de grado { $degree } con { $unknowns } incógnitas
integer-solve-infinite-system = un sistema no lineal con infinitas soluciones complejas
form-classes-limit = las formas cuadráticas que hay que probar superan el límite de 4*10^6
recurrence-limit = una recurrencia entre soluciones enteras superaría el límite de 10^6 pasos de la ecuación de Pell

## Progress

progress-prime-count = contando primos: criba por { $prime }, hasta { $root }
progress-series-term = serie de Rademacher: término { $index } de { $count }
progress-euler-product = producto de Euler: primo { $prime }, hasta { $last }
progress-period = buscando el período: { $count } términos
progress-four-squares = cuatro cuadrados: candidato { $count }
progress-forms = reduciendo formas cuadráticas: { $index } de { $count }

## Work that is too long to write

by-dividing-by-squares = la división por los cuadrados sucesivos de la base
by-digit-sum = la fórmula de Legendre en la forma $(n - s)/(p - 1)$, donde $s$ es la suma de las cifras de $n$ en base $p$
by-counting-survivors = la recurrencia de Legendre para cuántos números sobreviven a la criba
by-rademacher = la serie de Hardy, Ramanujan y Rademacher
by-zeta-function = la fórmula de Euler para $ζ(n)$, y el denominador de von Staudt y Clausen
by-marking-squares = una tabla en la que se marca cada cuadrado
by-powers-of-generator = las potencias de la menor raíz primitiva, si la hay, con exponentes coprimos con $φ(m)$
by-order-of-base = el orden de la base módulo el denominador, y una sola división larga
by-long-period = la recurrencia de los cocientes completos, sin escribirlos
by-product-of-matrices = la recurrencia de los convergentes, sin escribir su tabla
by-half-period = medio período de la fracción continua, cuya otra mitad es simétrica
by-reducing-forms = las raíces cuadradas del discriminante y la reducción de Gauss de formas cuadráticas
by-cycle-of-forms = las raíces cuadradas del discriminante y el ciclo de formas cuadráticas reducidas
by-all-divisors = una búsqueda entre todos los divisores, sin escribirlos
by-roots-modulo-primes = las raíces módulo cada primo, el lema de Hensel y el teorema chino del resto

## Valuations and Carmichael's function

valuation-stops = { $base } no divide a { $rest }, así que su exponente en { $n } es { $exponent }.
valuation-of-fraction = el exponente del numerador menos el del denominador
legendre-formula = Fórmula de Legendre: para el exponente de { $prime } en ${ $n }!$, contamos los múltiplos de cada potencia de { $prime } hasta { $n }.
scarcest-prime = cada factor { $base } necesita todos sus primos
carmichael-power-of-two = desde 8, una potencia de 2 no tiene raíz primitiva
carmichael-cyclic = hay una raíz primitiva
carmichael-lcm = una potencia debe ser 1 módulo cada parte

## Counting primes

column-numbers-left = quedan
inclusion-rule = Los primos hasta la raíz cuadrada de { $n } son ${ $primes }$. Contamos por inclusión-exclusión los números de 1 a { $n } que ninguno de ellos divide.
inclusion-level = múltiplos de { $count } de los primos
inclusion-survivors = múltiplos de ninguno
inclusion-corrected = quitamos el 1 y reponemos esos primos

## The Legendre symbol

legendre-multiple = { $p } divide al numerador
legendre-as-jacobi = Estos números son demasiado grandes para factorizarlos a mano, así que lo tratamos como un símbolo de Jacobi, que no necesita factores.
legendre-simplify = Simplificamos ${ $symbol }$, siempre por su primer factor.
legendre-minus-one = $(-1 ∣ { $p }) = { $sign }$, pues ${ $p } ≡ { $residue } (mod 4)$
legendre-two = $(2 ∣ { $p }) = { $sign }$, pues ${ $p } ≡ { $residue } (mod 8)$
legendre-split = ${ $a } = { $product }$, y el símbolo es multiplicativo
legendre-drop-squares = ${ $a } = { $product }$, y un cuadrado cuenta como 1
euler-criterion = Criterio de Euler: $(a ∣ p) ≡ a^((p - 1)/2) (mod p)$.
gauss-lemma = Lema de Gauss: reducimos los { $half } primeros múltiplos de { $a }. Cada resto mayor que ${ $p }/2$ cambia el signo.

## Units

square-half =
    { $only_units ->
        [true] Elevamos al cuadrado cada $k$ coprimo con { $m }. Como $k$ y $-k$ tienen el mismo cuadrado, paramos en { $half }.
       *[false] Elevamos al cuadrado cada $k$ módulo { $m }. Como $k$ y $-k$ tienen el mismo cuadrado, paramos en { $half }.
    }
units-not-cyclic = Solo tienen raíces primitivas 1, 2, 4, $p^k$ y $2·p^k$, con $p$ primo impar.
powers-of-same-order = Las potencias de { $base } que tienen orden { $order } son las de exponente $k$ coprimo con { $order }.
units-are-cyclic = Las unidades de este cuerpo forman un grupo cíclico de orden { $order }.
orders-divide-carmichael = Los órdenes de las unidades son los divisores de $λ({ $m }) = { $exponent }$.
unity-test = Para una unidad $c$, la potencia $ω = c^{ $cofactor }$ tiene orden { $n } salvo que $ω^({ $n }/q) = 1$ para algún factor primo $q$.
cell-has-order = orden { $n }
least-of-them = La menor de ellas es { $least }.
unity-degree-too-low = Un elemento de orden { $n } tiene grado $φ({ $n })$, que no divide a { $degree }, el grado del cuerpo.
unity-cyclotomic = Los elementos de orden { $n } son las raíces del polinomio ciclotómico { $f }.
unity-first-on-circle = Tomamos la primera en la circunferencia unidad, en sentido antihorario desde 1.

## Recurrences

no-negative-partition = Ninguna suma de enteros positivos es negativa.
pentagonal-rule = Recurrencia de Euler: $p(n) = p(n - 1) + p(n - 2) - p(n - 5) - p(n - 7) + p(n - 12) + …$, con los números pentagonales $k·(3·k ± 1)/2$.
bernoulli-odd = desde 3, un índice impar da 0
bernoulli-rule = A partir de $B_0 = 1$, $B_n$ anula la suma de los $C(n + 1, k)·B_k$ con $k ≤ n$. Desde 3, un índice impar da 0.

## Repeating digits

column-next-digit = cifra
whole-part-aside = apartamos el signo y la parte entera
next-digit-rule = Multiplicamos el resto $r$ por { $base } y dividimos entre { $below }, para obtener la cifra y el resto siguientes.
digits-end = El resto es 0, así que las cifras terminan y no hay período.
digits-repeat = El resto { $remainder } ya había salido, así que las cifras desde entonces se repiten. El período tiene longitud { $length }.

## Continued fractions

periodic-rule = Cada término $a_k$ es la parte entera de $x_k = (P_k + √{ $radicand })/Q_k$, y $x_(k + 1) = 1/(x_k - a_k)$ tiene:
period-found = La fila { $row } repite la fila { $first }, así que desde ahí los términos tienen un período de longitud { $length }.
convergent-rule = Cada convergente $p_k/q_k$ sale de los dos anteriores:
value-is-last-convergent = El valor es el último convergente.
periodic-part = El número $y$ cuyos términos repiten ${ $terms }$
period-then-itself = tras un período vuelve a aparecer $y$
periodic-equation = quitamos el denominador y los factores comunes
root-above-one = la raíz mayor que 1
terms-before-period = Anteponemos ${ $terms }$ a $y$
pell-among-convergents = Cada solución positiva de $x^2 - { $d }·y^2 = { $wanted }$ es un convergente $p_k/q_k$ de $√{ $d }$.
pell-period-is-even = La última columna ha llegado a 1 sin pasar por $-1$, y desde aquí se repite.
pell-first-row = la primera fila así es la menor solución
pell-take-least = Aquí los signos no importan, así que tomamos la menor solución con $x$ e $y$ positivos.

## Sums of squares

squares-not-negative = Ningún cuadrado es negativo, y solo el de 0 vale 0.
try-smaller-square = Con $a ≤ b$, $a^2$ es a lo sumo la mitad de { $n }. Probamos cada $a$ hasta { $last }, y vemos si lo que falta es un cuadrado $b^2$.
two-squares-impossible = El primo { $prime } es 3 módulo 4 y tiene exponente impar, así que no hay dos cuadrados con esta suma.
two-squares-identity = Los multiplicamos de las dos maneras: $(a^2 + b^2)·(c^2 + d^2) = (a·c + b·d)^2 + (a·d - b·c)^2 = (a·c - b·d)^2 + (a·d + b·c)^2$.
two-squares-scale = Un factor 4, o el cuadrado de un primo que es 3 módulo 4, divide a ambos cuadrados. Así que multiplicamos cada raíz por { $scale }.
four-squares-rule = Restamos un cuadrado grande que deje una suma de tres cuadrados, y luego otro que deje una suma de dos.
no-sum-of-three = no es suma de tres cuadrados, pues tiene la forma $4^a·(8·b + 7)$
no-sum-of-two = no es suma de dos cuadrados

## Quadratic equations in two integers

conic-clear-denominator = Multiplicamos por { $denominator }, que no puede ser 0.
conic-drop-point = Descartamos { $point }, donde un denominador vale 0.
conic-discriminant = el discriminante de los términos de grado 2
conic-is-ellipse = Es negativo, como en una elipse, así que las incógnitas están acotadas.
conic-splits = Es un cuadrado, así que los términos de grado 2 se factorizan.
conic-is-parabola = Es 0, como en una parábola, así que los términos de grado 2 son múltiplo de un cuadrado.
conic-is-hyperbola = Es positivo y no es un cuadrado, como en la ecuación de Pell.
conic-complete-square = como un cuadrado en { $unknown }
conic-always-negative = El segundo miembro es negativo para todo entero { $unknown }, y un cuadrado no lo es.
conic-not-negative = un cuadrado no es negativo
cell-no-square = no es un cuadrado
cell-not-whole = no es entero
conic-as-product = escribimos la ecuación como un producto
conic-factor-vanishes = Uno de los factores vale 0, y cada uno da una ecuación lineal.
conic-fraction = El primer miembro es entero y el segundo no, así que no hay solución.
conic-try-divisors = Probamos cada manera de escribir { $n } como producto de dos enteros, y resolvemos las dos ecuaciones lineales.
conic-line = los puntos enteros de esta recta
conic-line-misses = sin puntos enteros: el mcd de los coeficientes no divide a la constante
conic-new-unknowns = son enteros justo cuando lo son las incógnitas
conic-no-rational-root = No tiene raíces racionales, así que no hay solución.
conic-roots = sus raíces
conic-any-value = Todo entero { $u } da un entero { $v }.
conic-congruence = Así que { $v } es entero justo cuando ${ $quadratic } ≡ 0 (mod { $slope })$.
conic-congruence-fails = La congruencia no tiene raíces, así que no hay solución.
conic-residues = Módulo { $modulus }, { $left } solo toma los valores ${ $values }$.
conic-residue-missed = El segundo miembro deja resto { $residue }, que no es ninguno de ellos, así que no hay solución.
conic-to-centre = llevamos el centro al origen
conic-only-centre = La raíz cuadrada del discriminante es irracional, así que el primer miembro solo se anula en ${ $first } = { $second } = 0$.
conic-least-unit = la menor solución positiva de $t^2 - { $discriminant }·u^2 = 4$
conic-least-pell = la menor solución de la ecuación de Pell
conic-automorph = así que esta aplicación conserva el valor del primer miembro
conic-powers-of-least = Salvo el signo, todas las soluciones están en una órbita de esta aplicación.
conic-orbit-bound = cota de Nagell: cada órbita tiene un punto así
conic-no-orbit = Ninguna órbita tiene un punto de partida, así que no hay solución.
conic-orbits = Añadimos los opuestos, y empezamos cada órbita por su punto más cercano al centro.
conic-never-whole = Módulo { $scale } las órbitas se repiten, y ninguno de sus puntos hace enteras ambas incógnitas.
conic-keep-whole = Nos quedamos con los puntos que hacen enteras ambas incógnitas. Módulo { $scale } se repiten con la potencia { $power } de la aplicación.
conic-map-back = en las incógnitas originales
