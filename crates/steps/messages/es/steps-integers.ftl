### The teaching methods for integers.

row-carry = llevadas
row-borrow = llevadas
both-terms-negative = los dos términos son negativos
smaller-from-larger = restamos el menor del mayor
add-columns = Sumamos cada columna desde la derecha. Si llega a { $radix }, nos llevamos 1 a la siguiente.
subtract-columns = Restamos cada columna desde la derecha. Si no alcanza, pedimos { $radix } a la siguiente.
digit-in-place = la cifra de la posición { $place }
add-partial-products = Desplazamos cada producto parcial a su posición, y sumamos.
partial-products-sum = Desplazados a su posición, los productos parciales suman { $product }.
divide-without-signs = Dividimos { $dividend } entre { $divisor }, y dejamos los signos para después.
change-all-signs = cambiamos todos los signos
remainder-not-negative = el resto no puede ser negativo
quotient-takes-sign = el cociente toma el signo del divisor
leading-digits = las primeras cifras
bring-down = bajamos el { $digit }
division-on-paper = En papel, con el cociente arriba y el resto al pie:

complement-magnitude = Con { $width } cifras en base { $base }, la primera para el signo, { $n } es { $magnitude }.
complement-stays = No es negativo, así que se queda igual.
complement-subtract = Es negativo, así que lo restamos de ${ $base }^{ $width }{ $less }$.
complement-flip-digits = es negativo, así que cada cifra $d$ pasa a ser ${ $top } - d$
complement-add-one = Sumamos 1.
complement-reads-positive = la primera cifra es 0, así que no es negativo
complement-reads-negative = la primera cifra es { $digit }, así que es negativo
complement-write-terms = Escribimos los términos con { $width } cifras en base { $base }, la primera para el signo.
complement-not-negative = no es negativo
complement-digits-plus-one = complementamos cada cifra, y sumamos 1
complement-digits = complementamos cada cifra
complement-add = Los sumamos.
complement-carry-around = El último acarreo da la vuelta, y se suma a la derecha.
complement-carry-dropped = El último acarreo se descarta.

reason-reduce = reducimos
congruence-unsolvable = no divide a { $value }, así que no hay solución
congruence-one-solution = luego hay una única solución
congruence-solvable = divide a { $value }, así que hay soluciones
divide-through = dividimos todo entre { $gcd }
by-extended-euclid = por el algoritmo de Euclides extendido
multiply-by-inverse = multiplicamos por el inverso
start-from-congruence = Partimos de { $congruence }
for-any = para cualquier { $parameter }
substitute-in-congruence = Sustituimos en { $congruence }
reason-substitute = sustituimos
move-constant-across = pasamos la constante al otro miembro
congruence-contradicts = Esta congruencia contradice ${ $unknown } ≡ { $residue } (mod { $modulus })$.
put-parameter = ponemos ${ $parameter } = { $value }$

terms-are-quotients = Los términos son los cocientes.

conversion-divide = Dividimos entre { $radix } hasta que el cociente sea 0.
column-number = número
column-quotient = cociente
conversion-read-remainders = Las cifras son los restos, leídos del último al primero.
conversion-place-values = cada cifra por su valor posicional
reason-multiply = multiplicamos
reason-add = sumamos
conversion-groups = Como ${ $coarse } = { $fine }^{ $size }$, una cifra en base { $coarse } es un grupo de { $size } en base { $fine }, desde la derecha.
in-base = base { $radix }
conversion-source-digits = En base { $base }, { $n } es { $digits }.

solve-linear-equation = Resolvemos ${ $left } = { $right }$
rows-give-values = En cada fila, $r$ es el valor del primer miembro en el vector de esa fila.
solve-linear-congruence = Resolvemos ${ $left } ≡ { $right } (mod { $modulus })$
rows-give-residues = En cada fila, $r$ es congruente con el primer miembro en el vector de esa fila.
solutions-differ-by-rows = Todas las soluciones difieren de ella en múltiplos de las filas con $r = 0$.
the-family = la solución general
family-normal-form = forma normal
directions-must-add = En { $vector } el primer miembro vale { $value }, así que las direcciones deben aportar { $missing }.
next-direction = Seguimos con la fila del mcd obtenido hasta ahora, y la siguiente dirección.
equation-adds-nothing = Todo $r$ es 0, y también lo que hay que aportar: esto no dice nada nuevo.
directions-add-nothing = Todo $r$ es 0, así que nada puede aportar { $missing }: no hay solución.
gcd-excludes-solution = el mcd divide a todo $r$, así que no hay solución
gcd-divides-it = el mcd lo divide
solution-from-gcd-row = una solución particular, de la fila del mcd

find-common =
    { $name ->
        [gcd] Hallamos el mcd de { $known } y { $next }
       *[lcm] Hallamos el mcm de { $known } y { $next }
    }
product-over-gcd = el producto entre el mcd
zero-divisibility = Todo número divide a 0, y su único múltiplo es 0.
choose-exponents =
    { $which ->
        [least] Tomamos los primos comunes con su menor exponente.
       *[greatest] Tomamos los primos comunes y no comunes con su mayor exponente.
    }
count-divisors = el número de divisores: se elige cada exponente
list-divisors = Partiendo de 1, cada potencia de un primo multiplica a los divisores formados con primos menores.
totient-of-prime = un primo es primo con todos los números menores
divisor-sum-of-power = la suma para ${ $prime }^{ $exponent }$
multiplicative-function = la función es multiplicativa
moebius-square = El cuadrado ${ $prime }^2$ lo divide, así que $μ = { $value }$.
moebius-square-free = ningún primo se repite

swap-for-unit = Intercambiamos las filas { $first } y { $second }, para que el coeficiente de { $unknown } tenga inverso.
unknown-is-free-modulo = No queda ninguna fila con { $unknown }, así que es libre.
multiply-row-by-inverse = Multiplicamos la fila { $row } por { $inverse }, el inverso de { $pivot }.
subtract-row-multiple = A la fila { $target } le restamos la fila { $source } multiplicada por { $factor }.
system-as-matrix = Escribimos el sistema como una matriz, y trabajamos módulo { $modulus }.
contradictory-row = Una fila dice que $0 ≡ { $value }$, así que no hay solución.
rows-give-unknowns = Cada fila no nula da ahora una incógnita.

euclid-limit =
    { $unit ->
        [bits] los operandos superan el límite de { $limit } bits para el algoritmo de Euclides
       *[degree] los operandos superan el límite de grado { $limit } para el algoritmo de Euclides
    }
signs-do-not-matter = los signos no influyen
gcd-with-zero = Todo divide a 0, así que el mcd sale solo de { $other }.
gcd-is-last-divisor = El resto es 0, así que el último divisor es el mcd: { $gcd }.
gcd-is-monic-divisor = El resto es 0, así que el mcd es el último divisor hecho mónico: { $gcd }.
divide-by = dividimos entre { $divisor }
bezout-make-monic = Multiplicamos por { $unit } la última fila con $r ≠ 0$, para que $r$ sea mónico.
bezout-quotient = Dividimos los dos últimos $r$ para obtener el cociente $q$.
bezout-next-row = La fila siguiente es la superior de esas dos menos $q$ veces la inferior.
gcd-of-zeros = Los dos son 0, y su mcd también.
bezout-invariant = En cada fila se cumple $r = u·{ $a } + v·{ $b }$.
bezout-last-row = la última fila con $r ≠ 0$
inverse-invariant = En cada fila se cumple $r ≡ v·{ $a } (mod { $modulus })$.
no-inverse-by-gcd = El mcd es { $gcd }, no 1, así que no hay inverso.
inverse-row = la fila con $r = 1$

method-bits-limit = el número supera el límite de { $limit } bits para este método
one-has-no-factor = 1 no tiene factores primos.
is-prime = { $n } es primo.
factor-into-primes = descomponemos en factores primos
trial-divide = Dividimos entre cada primo, por orden, tantas veces como se pueda.
trial-factor-limit = el siguiente factor primo supera el límite de { $limit } para las divisiones sucesivas
    .hint = `method: rho` llega más lejos, y la llamada sin `steps` ni `method:` mucho más
trial-rest-probably-prime = Ningún primo hasta { $limit } divide a { $rest }, que pasa el test de primalidad de Baillie-PSW.
trial-rest-prime = Ningún primo hasta { $root }, la parte entera de su raíz cuadrada, divide a { $rest }: es primo.
take-out-twos = sacamos los doses
prime-by-test = { $part } es primo, según un test de primalidad.
perfect-power = una potencia perfecta
split-number = Descomponemos { $part }
factor-steps-limit = este método no halló ningún factor dentro de su límite de { $limit } pasos
rho-iterate = Iteramos $t ↦ t^2 + { $constant }$ módulo $n = { $n }$, partiendo de 2.
rho-paces = Cada vez, $x$ da un paso e $y$ da dos.
rho-met = coinciden módulo un factor, pero no módulo $n$
rho-retry = Coinciden módulo todos los factores a la vez, así que probamos otra función.
fermat-search = Probamos cada $a$ mayor que la raíz cuadrada de $n = { $n }$, hasta que $a^2 - n$ sea un cuadrado.
difference-of-squares = diferencia de cuadrados
fermat-no-square = no es cuadrado

steps-roots-limit = los pasos superarían el límite de { $limit } raíces
steps-lifts-limit = los pasos superarían el límite de { $limit } levantamientos
no-root-to-lift = Aquí no hay raíces, y por tanto tampoco módulo { $modulus }.
modulo-prime = Módulo { $prime }
roots-of-linear-factors = Los factores lineales de $f$ dan las raíces { $roots }.
lift-to-modulus = Levantamos al módulo { $modulus }
lifting-condition = $r + { $step }·t$ es raíz cuando $f(r)/{ $step } + f′(r)·t ≡ 0 (mod { $prime })$.
column-roots = raíces
cell-any = cualquiera
combine-roots = Combinamos una raíz por cada módulo, por el teorema chino del resto

order-divides-totient = Por el teorema de Euler, el orden divide a $φ({ $characteristic }) = { $order }$.
order-divides-exponent = En este anillo el orden de toda unidad divide a { $order }.
order-drop-primes = Dividimos ese múltiplo $n$ entre cada uno de sus primos $q$ mientras la potencia siga siendo 1.
order-drop = quitamos el factor
order-keep = conservamos el factor
order-found = No se puede quitar ningún otro primo, así que el orden es { $order }.
cell-not-unit = no es unidad
logarithm-split = El orden de { $base } es { $order }, así que el exponente es $i·s + j$ con $i$ y $j$ menores que $s = { $steps }$.
baby-steps = Pasos de enano
giant-steps = Pasos de gigante
giant-step-factor = multiplicamos por esto hasta que aparezca un paso de enano
baby-step-found = es el paso de enano $j = { $baby }$
no-baby-step = Ninguno de estos es un paso de enano.
baby-steps-limit = la tabla superaría el límite de { $limit } pasos de enano
only-one-unit = Solo hay una unidad.
primitive-root-test = Una unidad $g$ tiene orden { $phi } salvo que $g^({ $phi }/q) ≡ 1$ para algún factor primo $q$.
cell-smaller-order = orden menor
cell-primitive = primitivo

method-power-limit = el exponente y el módulo juntos superan el límite de este método
reduce-base = reducimos la base
power-zero = El exponente es 0, así que la potencia es 1.
exponent-in-binary = En binario, el exponente { $exponent } es { $bits }.
square-and-multiply = Elevamos al cuadrado una y otra vez módulo { $modulus }, y multiplicamos los cuadrados cuyo bit es 1.
column-bit = bit
column-product = producto
exponent-already-small = El exponente ya es menor que { $phi }.
by-euler-theorem = luego ${ $base }^{ $phi } ≡ 1$, por el teorema de Euler
powers-repeat-later = luego las potencias solo se repiten a partir de ${ $base }^{ $phi }$
divide-exponent = dividimos el exponente entre $φ$
only-remainder-counts = solo cuenta el resto
keep-one-period = conservamos el resto y un periodo

trial-bound = Si $n = { $n }$ es compuesto, tiene un factor primo $p$ con $p^2 ≤ n$, luego $p ≤ { $root }$.
trial-root-limit = la raíz cuadrada supera el límite para las divisiones sucesivas
    .hint = prueba `method: millerrabin`
so-composite = luego es compuesto
trial-none-so-prime = No tiene ninguno, así que es primo.
only-even-prime = El único primo par es 2.
miller-rabin-split = escribimos $n - 1 = 2^s·d$ con $d$ impar
miller-rabin-condition = Si $n$ es primo, $a^d ≡ 1$, o una de las $s$ potencias $a^d, a^(2d), …$ es $n - 1$.
cell-fails = falla
miller-rabin-witness = Luego la base { $base } es testigo de que { $n } es compuesto.
miller-rabin-proved = Ningún compuesto menor que { $bound } llega hasta aquí, así que { $n } es primo.
miller-rabin-probable = Un compuesto pasa { $count } bases al azar con probabilidad menor que $4^-{ $count }$.

multiply-without-signs =
    { $is_negative ->
        [true] Los signos son distintos, así que multiplicamos { $a } por { $b } y cambiamos el signo.
       *[false] Los signos son iguales, así que multiplicamos { $a } por { $b }.
    }
karatsuba-part =
    { $indent }{ $name ->
        [high] parte alta
        [low] parte baja
       *[sum] las sumas
    }
karatsuba-one-digit = un factor tiene una sola cifra, así que no se parte
karatsuba-split = partimos por $B = { $shift }$
karatsuba-high-parts = las partes altas
karatsuba-low-parts = las partes bajas
karatsuba-sums = las sumas de las partes
karatsuba-cross-terms = los dos términos cruzados, con un solo producto
karatsuba-shift-add = desplazamos y sumamos
karatsuba-recursion = Los tres productos se hallaron del mismo modo, hasta llegar a un factor de una cifra:
multiply-residues = Multiplicamos los restos
primes-for-product = El producto es menor que $2^{ $bits }$, así que tomamos primos hasta que su producto lo supere.
recombine-by-garner = Los recombinamos por el método de Garner

method-digits-limit = un número supera el límite de { $limit } cifras en base { $base } para este método
operands-in-base = En base { $base }, { $a } es { $a_digits } y { $b } es { $b_digits }. Operamos en esa base.
result-in-base =
    { $what ->
        [sum] La suma
        [difference] La diferencia
        [product] El producto
        [quotient] El cociente
       *[remainder] El resto
    } es { $digits } en base { $base }, es decir, { $value }.

jacobi-simplify = Simplificamos ${ $symbol }$ hasta que su numerador sea 0 o 1.
jacobi-reduce = reducimos el numerador
jacobi-twos = sacamos $2^{ $twos }$: $(2 ∣ n) = { $sign }$ si $n ≡ { $residue } (mod 8)$
jacobi-reciprocity = reciprocidad: { $residues } módulo 4
jacobi-both-three = los dos son 3
jacobi-one-is-one = uno de ellos es 1
jacobi-common-factor = tienen un factor común
jacobi-one-is-square = 1 es un cuadrado

solve-congruence = Resolvemos { $congruence }
combine-congruences = Combinamos las congruencias
moduli-not-coprime = este método necesita módulos primos entre sí, y { $modulus } tiene un factor común con otro
    .hint = `method: substitution` admite módulos cualesquiera
product-of-moduli = el producto de los módulos
crt-cofactors = Sea $M_i = M/m_i$, y sea $y_i$ su inverso módulo $m_i$.
crt-idempotents = Entonces $M_i·y_i$ es 1 módulo $m_i$, y 0 en los demás módulos.
add-last-column = sumamos la última columna
garner-form = Escribimos ${ $unknown } = ∑ v_i·P_i$, donde $P_i$ es el producto de los módulos anteriores a $m_i$.
garner-digits = Si $s_i$ es la suma de los términos anteriores, $v_i = (r_i - s_i)·P_i^-1 mod m_i$.
add-terms = sumamos los términos

transform-definition = La transformada de los $a_i$ es $A_j = ∑ a_i·ω^(ij)$, y lo mismo para los $b_i$.
transform-convolution = La transformada inversa de los $A_j·B_j$ es la convolución $c_j = ∑ a_i·b_(j-i)$.
add-with-carries = sumamos, con llevadas
transform-digits = Los $a_i$ y $b_i$ son las cifras en base { $radix }, desde la más baja, completadas hasta la longitud { $length }.
transform-primes = Estos primos son 1 módulo { $length }, así que cada uno tiene una raíz de la unidad de ese orden.
transform-modulo = Módulo { $modulus }, donde $ω = { $root }$ tiene orden { $length }
transform-recombine = Recombinamos cada $c_j$ por el teorema chino del resto
schoenhage-pieces = Los $a_i$ y $b_i$ son trozos de { $bits } bits, desde el más bajo, completados hasta la longitud { $length }.
schoenhage-modulus = Cada $c_j$ es menor que ${ $length }·2^{ $bits }$, así que trabajamos módulo $2^{ $exponent } + 1$.
schoenhage-root = Ahí $ω = 2^{ $shift }$ tiene orden { $length }, de modo que multiplicar por sus potencias es desplazar.
