### The teaching methods for factoring.

berlekamp-kernel = El núcleo de $Q - I$
berlekamp-row = la fila $({ $entries })$
berlekamp-irreducible = El núcleo tiene dimensión { $dimension }, así que $f$ es irreducible.
berlekamp-factor-count = El núcleo tiene dimensión { $count }, así que $f$ tiene otros tantos factores irreducibles.
berlekamp-split = Separamos con $v_{ $index } = { $v }$
berlekamp-all-found = tantos como la dimensión
berlekamp-matrix = La matriz $Q$: la fila $i$ contiene ${ $variable }^({ $size }·i)$ módulo $f$
berlekamp-constant = una constante, que no separa nada
berlekamp-subtract = restamos { $constant }
berlekamp-minimal-polynomial = el polinomio mínimo de $v$
berlekamp-constants = sus raíces: las constantes que hay que restar

distinct-degrees = Grados distintos
distinct-degrees-product = ${ $x }^({ $size }^d) - { $x }$ es el producto de los irreducibles mónicos cuyo grado divide a $d$.
irreducible-by-half-degree = irreducible: ningún factor hasta la mitad de su grado
equal-degree-split = Separamos ${ $f }$ en { $count } factores de grado { $degree }
equal-degree-trace = Para todo $r$, la traza $t = ∑ r^(2^i)$ con $0 ≤ i < { $terms }$ es 0 o 1 módulo cada factor.
equal-degree-power = Para todo $r$, la potencia $t = r^{ $half }$ es 0, 1 o $-1$ módulo cada factor.
equal-degree-try = Probamos $r$ al azar con $g = { $g }$.
equal-degree-splits = separa
equal-degree-again = otra vez
equal-degree-done = cada uno tiene grado { $degree }

content-is-factor = En Z el contenido es un factor propio. Sobre Q no contaría.
linear-is-irreducible = El grado es 1, así que $f$ es irreducible.
low-degree-needs-root = En grado { $degree } una factorización propia tiene un factor lineal, así que buscamos raíces.
root-so-reducible = $f$ tiene la raíz { $root }, así que es reducible.
no-root-so-irreducible = No hay raíces, así que $f$ es irreducible.
no-criterion-decides = Ningún criterio decide, así que factorizamos $f$
one-factor-irreducible = un solo factor: irreducible
verdict-reducible = reducible
irreducible-would-divide = Un factor irreducible de grado $d$ dividiría a ${ $x }^({ $size }^d) - { $x }$.
factor-so-reducible = $f$ tiene un factor de grado { $degree }, así que es reducible.
no-small-factor = $f$ no tiene factores hasta la mitad de su grado, así que es irreducible.
shift-keeps-factors = una traslación conserva el número de factores
eisenstein-holds = Se cumple el criterio de Eisenstein para $p = { $prime }$:
eisenstein-other-coefficients = todos los coeficientes menos el principal
the-leading-coefficient = el coeficiente principal
the-constant-term = el término independiente
eisenstein-fails = El criterio de Eisenstein no se aplica, ni siquiera tras una traslación de hasta 3.
factor-modulo-primes = Factorizamos $f$ módulo primos que conserven su grado
irreducible-modulo-prime = $f$ es irreducible módulo { $prime }, así que es irreducible sobre Z.
degrees-are-sums = El grado de un factor sobre Z es una suma de grados módulo cada primo.
column-degrees-left = grados posibles
cell-none = ninguno
no-degree-left = No queda ningún grado para un factor propio, así que $f$ es irreducible.

group-by-degree = Multiplicamos entre sí los factores de cada grado.
heading-roots = Raíces
irreducibles-of-degree = Polinomios irreducibles de grado { $degree }
column-divisor = divisor
column-remainder = resto
trial-found-factor =
    { $exponent ->
        [one] es factor: ahora $f = { $rest }$
       *[other] es factor { $exponent } veces: ahora $f = { $rest }$
    }

hausmann-interpolate = interpolamos; seguimos con el segundo
hausmann-shift-back = Deshacemos la traslación
hausmann-substitute = ponemos ${ $variable } - { $shift }$ en lugar de ${ $variable }$
hausmann-shift = Trasladamos $f$ hasta que sea estable: todas sus raíces con parte real negativa
hausmann-stable = todos los menores de Hurwitz son positivos
hausmann-unstable = no es estable
hausmann-values-increase = Los factores de $F = f({ $moved })$ tienen coeficientes positivos, así que sus valores crecen.
hausmann-values = Los valores de $F$ en $1, …, { $count }$
hausmann-divisors = divisores { $divisors }
hausmann-choose = Elegimos divisores crecientes con cofactores crecientes, y los prolongamos por diferencias.
column-order = orden
column-sequence = sucesión
does-not-divide = { $term } no divide a { $value }
hausmann-cofactors = cofactores { $cofactors } de orden { $order }
hausmann-orders-sum = Los dos órdenes suman el grado { $degree }, así que ambas sucesiones son valores de factores.

hensel-one-factor = un solo factor: $f$ hecho mónico módulo { $modulus }
hensel-lift = Levantamos $G = { $first }$ y $H = { $second }$ como factores de $f = { $f }$
hensel-bezout = Bézout: $s·G + t·H ≡ 1$ módulo { $prime }
hensel-error = Cada fila tiene el error $e = (f - { $product })/m$. Con los paréntesis módulo { $modulus }:
hensel-next-g = el siguiente $G$
hensel-next-h = el siguiente $H$
column-error = error
hensel-bezout-error = para el nuevo error de Bézout $d = (1 - s·G - t·H)/m$
hensel-likewise = análogamente

go-on-with-cofactor = seguimos con el segundo como $f$
choose-prime = Elegimos un primo
prime-divides-leading = divide al coeficiente principal
prime-divides-constant = divide al término independiente
prime-repeats-factor = $f$ tiene un factor múltiple módulo { $prime }
prime-is-good = $f$ conserva su grado y sigue libre de cuadrados
by-berlekamp = por el método de Berlekamp
mignotte-bounds-factors = La cota de Mignotte $B = C({ $half }, { $quarter })·‖f‖$ acota los coeficientes de un factor de grado hasta { $half }.
coefficients-are-whole = redondeamos: los coeficientes son enteros
modulus-must-be-larger = el módulo debe superar este valor
first-large-power = la primera potencia suficientemente grande
hensel-lift-modulo = Levantamiento de Hensel módulo $m$

hint-zassenhaus = `method: zassenhaus` es mucho más rápido
kronecker-values = Valores en { $points } puntos, pues basta un factor $g$ de grado como mucho { $half }
kronecker-root = una raíz
kronecker-divisors = $g(c)$ es uno de estos divisores, con cualquier signo; tomamos $g(0) > 0$.
kronecker-interpolate = Interpolamos, y conservamos cada $g$ entero cuyo coeficiente principal divida a $lc(f)$.
kronecker-degree = Factores de grado { $degree }
column-values = valores
does-not-divide-f = no divide a $f$
divides-f = divide a $f$
kronecker-none-kept = No se conserva ningún polinomio interpolador de este grado.

no-short-multiple = Ningún múltiplo de grado menor es corto, así que $f$ es irreducible.
hint-smaller-lattice = `method: vanhoeij` reduce un retículo mucho menor
lattice-lift = Levantamos hasta que $m^{ $degree } > 2^(n·d/2)·C(2·d, d)^(n/2)·‖f‖^(n + d)$ para $n = { $n }$, $d = { $top }$
lattice-of-multiples = Reducimos el retículo de los múltiplos de $g_{ $index }$ módulo $m$, hasta el grado $d$
short-multiple-shares-factor = Un múltiplo $b$ con $‖b‖^{ $n }·‖f‖^d < m^{ $degree }$ tiene un factor común con $f$.
lattice-first-vector = el primer vector para $d = { $degree }$: { $verdict }
vector-short = suficientemente corto
vector-long = demasiado largo
van-hoeij-lift = Levantamos los factores
van-hoeij-spare-bits = para dejar algunos bits al retículo
van-hoeij-square-modulus = Se han agotado los coeficientes: elevamos el módulo al cuadrado
van-hoeij-subsets = Hallamos los subconjuntos reduciendo un retículo
van-hoeij-sums = Para un verdadero factor $g$, los $f·g_i′/g_i$ de sus $g_i$ suman $f·g′/g$, que es pequeño.
van-hoeij-columns = Cada coeficiente añade una columna a un retículo, y LLL descarta las filas largas.
van-hoeij-no-reduction = No hace falta reducir: cada $g_i$ da por sí solo un factor.
van-hoeij-coefficient =
    { $is_used ->
        [true] en ${ $variable }^{ $degree }$; una suma verdadera es menor que $2^{ $bits }$
       *[false] en ${ $variable }^{ $degree }$; una suma verdadera es menor que $2^{ $bits }$: nada nuevo
    }
van-hoeij-combinations = Las combinaciones de los $g_i$ que quedan:
van-hoeij-equal-columns = Los $g_i$ con columnas iguales forman un grupo, y cada grupo un factor: { $groups }.
van-hoeij-one-group = irreducible: queda un solo grupo

lll-dependent-rows = Las filas son dependientes. Su forma de Hermite da una base del mismo retículo.
lll-gram-schmidt = Gram-Schmidt
lll-reductions = Reducciones de tamaño e intercambios
lll-reduced-basis = La base reducida
lll-round = redondeamos $μ_({ $row },{ $column }) = { $coefficient }$
lll-swap = intercambiamos $b_{ $row }$ y $b_{ $next }$
lll-lovasz-holds = se cumple la condición de Lovász

constant-has-no-roots = Una constante no nula no tiene raíces.
roots-from-linear-factors = Las raíces salen de los factores de grado 1.
by-repeated-squaring = por cuadrados sucesivos
product-of-linear-factors = el producto de los factores distintos de grado 1
try-each-element = Probamos cada uno de los { $size } elementos en $f = { $f }$.
zero-is-root = 0 es raíz. Dividimos entre ${ $power }$, y seguimos con $f = { $f }$.
try-by-ruffini = Probamos los que quedan con la regla de Ruffini
candidate-is-root = { $candidate } es raíz. Seguimos con el cociente ${ $quotient }$.
candidate-is-no-root = { $candidate } no es raíz.
rational-candidates = Candidatos: las fracciones irreducibles $a/b$
numerator-divides-constant = $a$ divide al término independiente { $constant }
denominator-divides-leading = $b$ divide al coeficiente principal { $leading }
difference-must-divide = $b - a$ debe dividirlo
sum-must-divide = $b + a$ debe dividirlo
cell-passes = pasa
multiplicity-found = El resto es { $remainder }, así que la multiplicidad es { $count }.
multiplicity-goes-on = El resto es 0, y el cociente ${ $quotient }$.

repeated-factor-divides-derivative = un factor múltiple de $f$ también la divide
so-square-free = luego $f$ es libre de cuadrados
so-not-square-free = luego $f$ tiene un factor múltiple
constant-has-no-factor = Una constante no tiene factores de grado positivo.
of-degree = grado { $degree }
the-content = el contenido
divided-by-content = el polinomio dividido entre $c$
square-free-by-yun = partes libres de cuadrados, por Yun
linear-part-irreducible = ${ $part }$ tiene grado 1, así que es irreducible.
factor-part = Factorizamos la parte $f = { $part }$
the-derivative = la derivada
the-repeated-factors = los factores múltiples
yun-rows = La fila $i$ halla la parte $a$ de exponente $i$. La primera tiene $b = f/g$ y $c = f′/g$.
yun-next-row = La fila siguiente tiene $b/a$ en lugar de $b$ y $d/a$ en lugar de $c$.
yun-exponents-modulo = la tabla solo ve los exponentes módulo { $characteristic }
yun-divide-exponents = dividimos cada exponente entre { $p }
yun-root-of-coefficients = dividimos cada exponente entre { $p }; la raíz de un coeficiente $c$ es $c^{ $exponent }$
yun-go-on-with-root = Seguimos con la raíz $f = { $root }$, cuyos exponentes cuentan { $p } veces
yun-total-exponent = en total tiene exponente ${ $exponent } + { $p }·{ $times } = { $total }$

trager-find-shift = Buscamos una traslación cuya norma sea libre de cuadrados
trager-norm = ${ $generator }$ genera el cuerpo. La norma $N$ de $g$ es el producto de sus conjugados.
trager-shift = traslación { $shift }
trager-square-free = libre de cuadrados
trager-not-square-free = no es libre de cuadrados
trager-factor-norm = Factorizamos la norma sobre Q
trager-irreducible-norm = $N$ es irreducible, así que $f$ también.
irreducible-over-rationals = cada factor es irreducible sobre Q
trager-factors = Cada factor de la norma da uno de $g$
trager-factor-of-g = un factor de $g$
trager-shifted-back = deshecha la traslación, un factor de $f$

zassenhaus-products = Probamos productos de hasta la mitad del grado de $f$
hint-van-hoeij = `method: vanhoeij` elige los subconjuntos reduciendo un retículo
zassenhaus-irreducible = irreducible: no quedan productos que probar
zassenhaus-factor = es factor: ahora $f = { $quotient }$
zassenhaus-constant-fails = { $constant } no divide a $f(0) = { $value }$
column-primitive-part = parte primitiva
