### Tests y pruebas de primalidad, factorización con números lisos y raíces cuadradas.

## Ayuda

exercises-primes = Primos, factorización y raíces cuadradas
option-proof = `true` demuestra que es primo, hasta 4096 bits
option-bases = las bases de `millerrabin`, `fermat`, `solovay` o `pocklington`; con los tres primeros, `true` significa entonces que n las pasa
option-smoothness-bound = el último k de `pminus1` y `ecm`, o la cota de la base de factores de `dixon` y `sieve`
method-fermat-test = el test del pequeño teorema de Fermat
method-solovay = el test de Solovay y Strassen, por el criterio de Euler
method-lucas-lehmer = la prueba de Lucas y Lehmer, para 2^p - 1
method-pocklington = la prueba de Pocklington, con factores de n - 1
method-aprcl = la prueba con sumas de Jacobi, APR-CL
method-pminus1 = enteros: el método p - 1 de Pollard
method-dixon = enteros: la congruencia de cuadrados de Dixon
method-quadratic-sieve = enteros: la criba cuadrática
method-ecm = enteros: las curvas elípticas de Lenstra
method-tonelli = el método de Tonelli y Shanks para cada primo
method-hensel-lemma = módulo un entero: las raíces módulo cada primo, levantadas con el lema de Hensel
a-list-of-bases = un entero o una lista de enteros
a-smoothness-bound = un entero a partir de 2, de 18 cifras como máximo

## Tests

base-is-multiple = La base { $base } es múltiplo de { $n }, así que no dice nada.
fermat-test-condition = Si $n = { $n }$ es primo, $a^(n - 1) ≡ 1 (mod n)$ para todo $a$ al que no divida.
solovay-condition = Si $n = { $n }$ es primo, $a^((n - 1)/2)$ es congruente con el símbolo de Jacobi $(a/n)$, que es 1 o -1.
move-jacobi-symbol = calcula el símbolo de Jacobi de { $base } sobre { $n }, por reciprocidad
probable-prime = Ninguna base es testigo, así que { $n } es un probable primo para estas bases. Eso no es una demostración.
settled-by-stronger-test =
    { $is_prime ->
        [true] También pasa el test de Baillie-PSW, cosa que no hace ningún compuesto menor que $2^64$, ni ninguno conocido.
       *[false] Pero { $n } no pasa el test de Baillie-PSW, así que es compuesto.
    }
settled-by-proof =
    { $is_prime ->
        [true] Se pidió una demostración, y una confirma que { $n } es primo; `method: aprcl` la resume.
       *[false] Se pidió una demostración, y el intento muestra que { $n } es compuesto.
    }
pseudoprime-passes = { $n } es compuesto, un pseudoprimo: con `bases:`, `true` solo dice que pasa esas bases

## Pruebas

not-mersenne = el test de Lucas y Lehmer solo sirve para un número 2^p - 1
    .hint = `proof: true` sirve para cualquier primo
mersenne-limit = el exponente supera el límite de { $limit } para el test de Lucas y Lehmer
mersenne-form = un número de Mersenne $n$
mersenne-composite-exponent = { $least } divide a { $exponent }, así que $2^{ $least } - 1 = { $divisor }$ divide a $n$.
lucas-lehmer-condition = Partimos de $s_0 = 4$; cada término es el cuadrado del anterior, menos 2. Entonces $n$ es primo si y solo si divide a $s_{ $last }$.
lucas-lehmer-verdict =
    { $is_prime ->
        [true] El último término es 0, así que { $n } es primo.
       *[false] El último término no es 0, así que { $n } es compuesto.
    }
progress-lucas-lehmer = Lucas-Lehmer: término { $count } de { $total }
not-one-so-composite = no es 1, así que es compuesto
pocklington-split = separamos un factor $F$ mayor que la raíz cuadrada de $n = { $n }$
pocklington-part = sus primos se conocen
pocklington-recursion = El mismo método demuestra que { $prime } es primo.
pocklington-condition = Para cada primo $q$ de $F$, buscamos un $a$ con $a^(n - 1) ≡ 1 (mod n)$ y $a^((n - 1)/q) - 1$ primo con $n$.
pocklington-proved = Así, todo factor primo de $n$ es 1 módulo $F$, y mayor que la raíz cuadrada de $n$: { $n } es primo.
pocklington-undecided = ninguna base sirve para el factor { $prime } de n - 1, así que el test de Pocklington no decide
    .hint = da otras `bases:`, o solo `proof: true`
hint-proof-needs-no-factors = el test de Pocklington debe factorizar buena parte de n - 1; `proof: true` a solas no necesita factores
proof-limit = el número supera el límite de { $limit } bits para una prueba con sumas de Jacobi
    .hint = sin `proof:`, `isprime` usa el test de Baillie-PSW, que ningún compuesto conocido pasa
jacobi-sums-undecided = las sumas de Jacobi no deciden para este número
progress-jacobi-sums = prueba de primalidad: sumas de Jacobi del primo { $count } de { $total }
progress-possible-divisors = prueba de primalidad: posible divisor { $count } de { $total }
aprcl-exponent = un número con muchos divisores
aprcl-modulus = mayor que la raíz cuadrada de $n$, y $q - 1$ divide a $t$ para cada primo $q$ suyo
aprcl-characters = Tomamos un carácter módulo cada $q$ impar por cada potencia de primo de $q - 1$. Si $n$ es primo, cierta potencia de su suma de Jacobi es una raíz de la unidad módulo $n$. Esas potencias son demasiado largas para escribirlas.
column-character-orders = órdenes
aprcl-verdict =
    { $is_prime ->
        [true] Ningún test falla, así que todo divisor de $n$ es $n^i$ módulo $s$ para algún $i < { $exponent }$. Ninguno de esos restos es un divisor propio, así que $n$ es primo.
       *[false] Un test falla, o aparece un divisor, así que $n$ es compuesto.
    }

## Órdenes lisos

gcd-is-proper-factor = un factor propio
pminus1-idea = Si $p$ es un primo de $n = { $n }$ y $p - 1$ divide a $k!$, entonces $p$ divide a $a^(k!) - 1$.
pminus1-base = Tomamos $a = { $base }$. Cada $b$ es el anterior elevado a $k$.
pminus1-retry =
    { $is_spent ->
        [true] Todos los factores han salido a la vez, así que probamos otra base.
       *[false] Todos los factores han salido a la vez, así que empezamos de nuevo con $a^{ $index }$.
    }
base-divides = La siguiente base, { $base }, lo divide.
pminus1-limit = el método p - 1 no halló ningún factor de { $n } dentro del límite k = { $bound }
    .hint = solo halla un primo p si p - 1 divide a k!; prueba con un `bound:` mayor, o con `method: ecm`
progress-pminus1 = p - 1: k = { $index } de { $bound }
ecm-idea = Sumamos puntos de una curva módulo $n$ como si $n$ fuera primo. Una pendiente cuyo denominador no tiene inverso delata un factor.
ecm-curve = Tomamos $P = (0, 1)$ en $y^2 = x^3 + { $a }·x + 1$ módulo { $n }. Cada punto es $k$ veces el anterior.
ecm-no-inverse = Al calcular { $index } veces { $point }, una pendiente tiene el denominador { $run }, que no tiene inverso.
ecm-discriminant = $y^2 = x^3 + { $a }·x + 1$ es singular módulo un factor
ecm-next-curve =
    { $is_whole ->
        [true] La curva $y^2 = x^3 + { $a }·x + 1$ da todos los factores a la vez.
       *[false] La curva $y^2 = x^3 + { $a }·x + 1$ no da ningún factor hasta $k = { $bound }$.
    }
move-multiply-point = calcula { $index } veces el punto { $point }, doblando y sumando
ecm-limit = no se halló ningún factor de { $n } dentro del límite de curvas
    .hint = prueba con un `bound:` mayor, o sin `steps` ni `bound:`, que usa curvas más rápidas
progress-ecm-curve = curva elíptica { $curve }, hasta k = { $bound }

## Cuadrados lisos

dixon-base = La base de factores tiene los primos hasta { $bound }: { $primes }.
dixon-candidates = Probamos cada $x$ justo por encima de la raíz cuadrada de un múltiplo de $n = { $n }$, y lo guardamos si su cuadrado módulo $n$ se factoriza en la base.
sieve-base = La base de factores tiene los primos $p$ hasta { $bound } módulo los cuales $n = { $n }$ es un cuadrado. Cada uno divide a $x^2 - n$ justo cuando $x$ es una de sus raíces.
sieve-interval = Escribimos $x^2 - n$ para $x$ de { $first } a { $last }, y dividimos entre cada $p$ en esos lugares. Estos quedan en 1.
factor-base-divides = un primo de la base lo divide
column-smooth-factors = factores
even-exponents =
    { $count ->
        [one] La fila de { $roots } solo tiene exponentes pares, así que $u^2 ≡ v^2 (mod n)$.
       *[other] Los exponentes de las filas de { $roots } tienen sumas pares, así que $u^2 ≡ v^2 (mod n)$.
    }
product-of-roots = multiplicamos los $x$
halved-exponents = tomamos la mitad de los exponentes del producto
squares-verdict =
    { $is_proper ->
        [true] un factor propio
       *[false] no sirve, pues $u ≡ ±v$
    }
smoothness-bound-limit = la base de factores supera el límite de primos hasta { $limit }
relations-limit = los primos hasta { $bound } no dieron ningún factor de { $n } dentro del límite de candidatos
    .hint = prueba con un `bound:` mayor; sin `steps` ni `bound:`, `method: sieve` llega a 100 cifras
progress-relations = { $count } de unos { $wanted } cuadrados lisos

## Raíces

own-only-square-root = Módulo { $prime }, la única raíz cuadrada de { $a } es { $a }.
euler-criterion-says =
    { $is_square ->
        [true] por el criterio de Euler es un cuadrado
       *[false] por el criterio de Euler no es un cuadrado
    }
root-by-one-power = si $p ≡ 3 (mod 4)$, la potencia $(p + 1)/4$ es una raíz
tonelli-split = escribimos $p - 1 = 2^s·q$ con $q$ impar
tonelli-first-guess = un primer intento, la potencia $(q + 1)/2$
tonelli-error = $r^2 ≡ { $a }·t$, así que $r$ es raíz cuando $t$ es 1
tonelli-generator = { $nonresidue } no es un cuadrado, así que $c$ tiene orden $2^s$
tonelli-round = Buscamos el menor $i$ con $t^(2^i) ≡ 1$, y tomamos $b = c^(2^(s - i - 1))$. Entonces $r$, $t$, $c$ y $s$ pasan a ser $r·b$, $t·b^2$, $b^2$ e $i$.
move-count-squarings = cuenta cuántas veces hay que elevar { $error } al cuadrado para obtener 1
other-square-root = la otra raíz
hensel-simple-root = Para $f = { $f }$, $f({ $root }) ≡ 0$ y $f′({ $root }) ≡ { $slope } (mod { $prime })$. No es 0, así que la raíz se levanta de una sola forma.
hensel-not-a-root = { $root } no es raíz del polinomio módulo { $prime }
    .hint = `roots(f) mod { $prime }` da sus raíces
hensel-multiple-root = { $root } es raíz múltiple módulo { $prime }, así que puede levantarse de varias formas o de ninguna
    .hint = `roots(f) mod { $prime }^{ $exponent }` levanta todas las raíces
