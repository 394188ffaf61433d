### The variants of the teaching methods that courses use.

## Rational roots

root-try-again =
    { $count ->
        [one] { $candidate } es raíz. Puede ser múltiple, así que la probamos de nuevo en el cociente ${ $quotient }$.
       *[other] { $candidate } vuelve a ser raíz. La probamos otra vez en el cociente ${ $quotient }$.
    }
root-again-last = { $candidate } vuelve a ser raíz. Seguimos con el cociente ${ $quotient }$.
root-not-again =
    { $count ->
        [one] El resto no es 0, así que { $candidate } es una raíz simple.
       *[other] El resto no es 0, así que la raíz { $candidate } tiene multiplicidad { $count }.
    }
root-of-linear = es de grado 1: despejamos
no-candidate-left = No quedan candidatos, así que ${ $f }$ no tiene raíces racionales.
only-root-is-zero = Una potencia de la variable solo tiene la raíz 0.
factor-for-each-root = un factor por cada raíz
roots-listed-once = una raíz múltiple se da una sola vez

## Berlekamp's kernel

berlekamp-subtract-identity = La matriz $Q - I$
berlekamp-equations = $v^{ $size } ≡ v (mod f)$ significa $v·(Q - I) = 0$, con $v$ como la fila de sus coeficientes.
berlekamp-transpose = Cada columna de $Q - I$ es una ecuación, así que escalonamos su traspuesta:
berlekamp-reduced = Las operaciones de filas, que `depth: 2` muestra, la convierten en:
berlekamp-basis = Una base del núcleo
berlekamp-free-columns = Las columnas libres, sin pivote: { $columns }. Ponemos 1 en uno de esos lugares y 0 en los otros, y despejamos el resto.

## Help

method-karatsuba-differences = el de Karatsuba con (a1 - a0)(b0 - b1) como tercer producto
method-product-by-residues = multiplica los restos módulo primos pequeños o `moduli:`, y los recombina
method-transforms-modulo = enteros: transformadas módulo tres primos o `moduli:`
method-negacyclic = la transformada con pesos de Schönhage, para el producto módulo 2^n + 1 o x^n + 1
method-left-to-right = desde el bit más alto: eleva al cuadrado, y multiplica donde el bit es 1
method-power-by-remainders = módulo cada potencia de primo, y después el teorema chino del resto
method-crt-garner-table = cifras en base mixta con la tabla de inversos c_ij; módulos primos entre sí
method-diophantine-congruence = una ecuación lineal en Z o K[x]: una congruencia por cada incógnita salvo la última
method-musser = el bucle de Musser con c, w, y, z
method-irreducible-trial = sobre GF(q): divide entre cada irreducible de hasta la mitad del grado
method-irreducible-degrees = sobre Z y Q: compara los grados de los factores módulo varios primos
method-leading-lifting = de p^k a p^(k + 1), con el coeficiente principal de f en ambos factores
option-moduli = los módulos, primos entre sí, de `modular`, `ntt`, `fft` o `negacyclic`
option-root = la raíz de la unidad de una transformada, o una lista con una por módulo
option-degree-primes = los primos del método `degrees`, en su orden
option-basis = se detiene en una base minimal, o en la lista que dejan los pares; por defecto reduced

## Choices that do not suit

a-list-of-moduli = un entero mayor que 1, o una lista de hasta { $limit } de ellos
option-not-for-method = el método `{ $method }` no usa la opción `{ $option }:`
    .hint = se usa con { $methods }
moduli-share-factor = los módulos deben ser primos entre sí, y { $first } y { $second } tienen el factor común { $factor }
one-root-for-each-modulus = `root:` necesita una raíz por módulo, y tiene { $roots } para { $moduli }
root-needs-modulus = una raíz de la unidad para enteros necesita su módulo
    .hint = escribe ambos, como en `moduli: 17, root: 4`
root-not-in-ring = la raíz { $root } no está en el anillo de los coeficientes
    .hint = indica con `in` un anillo que la contenga
root-has-no-order = ninguna potencia de { $root } es 1 { $place }, hasta el exponente { $limit }
    .hint = una transformada necesita una raíz de la unidad, como en `moduli: 17, root: 4`
root-order-below = { $root } tiene orden { $order } { $place }, y este producto necesita una raíz de orden al menos { $least }
root-not-principal = { $root } tiene orden { $order } { $place }, pero su transformada no tiene inversa ahí
    .hint = el orden, y cada potencia menor de la raíz menos 1, deben tener inverso
root-orders-differ = las raíces deben tener el mismo orden, y los suyos son { $orders }
composite-modulus-needs-root = { $modulus } no es primo, así que hay que dar su raíz de la unidad
    .hint = añade `root:`, o elige un primo
modulus-has-no-root = no hay raíz de la unidad de orden { $order } módulo { $modulus }, pues { $order } no divide a { $modulus } - 1
    .hint = el siguiente primo que la tiene es { $prime }
moduli-below-product = los módulos solo distinguen los números menores que { $range }, y el producto no lo es
    .hint = bastan módulos cuyo producto sea al menos 2^{ $bits }
moduli-too-small = los módulos solo distinguen los coeficientes módulo { $range }, que es poco para este producto
    .hint = bastan módulos cuyo producto supere { $bound }
moduli-need-rationals = un producto por restos necesita coeficientes enteros o racionales
negacyclic-one-modulus = el método `negacyclic` usa un solo módulo
negacyclic-has-own-root = con polinomios la raíz de `negacyclic` es una potencia de la variable, así que no admite `moduli:` ni `root:`
    .hint = `method: fft` admite ambos
weight-order-odd = alguna potencia del peso debe ser -1, y esta raíz tiene el orden impar { $order }
weight-order-below = un peso de orden { $order } sirve para { $count } cifras, y los factores suman { $digits }
prime-lowers-degree = { $prime } divide al coeficiente principal { $leading }, así que el grado baja módulo ese primo
    .hint = elige otro primo
degrees-do-not-decide = los grados módulo { $primes } permiten un factor de grado { $degree }, así que no deciden
    .hint = otros primos quizá decidan, e `isirreducible` sin opciones lo hace siempre

## Products

karatsuba-difference-part = { $indent }las diferencias
karatsuba-differences-of-halves = alta menos baja, por baja menos alta
column-product-mod = producto mod m
range-holds-product = supera el producto, así que basta
range-above-bound = supera { $bound }, así que basta
range-below-bound = no supera { $bound }, así que hay que comprobar el resultado
product-checked = El módulo no superaba la cota, pero un producto directo confirma el resultado.
bound-by-largest-digits = el número de términos por las cifras mayores
multiply-over-integers = Multiplicamos sobre Z, y reducimos al final.
chosen-root-order = tiene orden { $order }
negacyclic-pieces = Los $a_j$ y $b_j$ son $K = { $count }$ cifras en base $R = { $base }$, desde la más baja.
negacyclic-no-wrap = El producto es menor que $R^K$, así que es su propio resto módulo $R^K + 1$.
negacyclic-convolution = Módulo $R^K + 1$, un término que da la vuelta cambia de signo:
weight-is-root-of-minus-one = el peso: $θ^K ≡ -1 (mod M)$
root-of-order-count = tiene orden $K$
negacyclic-ring = Un módulo que distingue los $c_j$, y sus raíces de la unidad
negacyclic-weights = Multiplicamos las cifras por los pesos, módulo $M$
negacyclic-transform = Transformamos, multiplicamos y deshacemos la transformada, módulo $M$
negacyclic-transform-columns = $A_j = ∑ a′_i·ω^(ij)$, igual $B_j$, y los $c′_j$ son la transformada inversa de los $A_j·B_j$.
negacyclic-unweight = Quitamos los pesos
negacyclic-signs = Cada $c_j$ es menor que $(j + 1)·R^2$, así que a un resto mayor le restamos $M$.
schoenhage-no-wrap = El producto tiene grado menor que { $length }, así que es su propio resto módulo ${ $modulus }$.
schoenhage-cut = Cortamos cada factor en { $count } trozos de { $size } coeficientes: $f = ∑ f_j·({ $power })^j$.
schoenhage-ring = Los productos de trozos no cambian módulo ${ $modulus }$, así que trabajamos ahí, con las raíces de la unidad:
schoenhage-weights = Multiplicamos los trozos por los pesos
schoenhage-transform = Transformamos y multiplicamos
schoenhage-transform-columns = $F_j = ∑ η^i·f_i·ω^(ij)$, y lo mismo para $G_j$.
schoenhage-back = Transformamos con $ω^-1$, dividimos entre { $count } y quitamos los pesos

## Powers and remainders

read-bits-from-left = Lo leemos desde la izquierda. En cada bit elevamos al cuadrado módulo { $modulus }, y si es 1 multiplicamos además por { $base }. Los bits leídos forman $k$.
column-square = cuadrado
cell-start = inicio
cell-square = cuadrado
cell-square-multiply = cuadrado, producto
power-holds-prime =
    { $times ->
        [one] { $prime } divide a la base
       *[other] { $prime } divide a la base, y el exponente es al menos { $times }
    }
power-is-last-product = el último producto
solutions-in-given-modulus = las { $count } soluciones módulo { $modulus }
factor-into-irreducibles = descomponemos en irreducibles
garner-inverses = Los inversos $c_ij$, con $c_ij·m_i ≡ 1 (mod m_j)$
garner-table-digits = Las cifras $v_j$, a partir de los restos $r_j$

## Diophantine equations

congruence-for-unknown = Una congruencia para { $unknown }
other-terms-vanish = lo demás es múltiplo de { $modulus }
unknown-has-no-condition = Los otros términos pueden tomar cualquier valor, así que sirve cualquier { $unknown }.
substitute-in-equation = Sustituimos en la ecuación
move-term-across = pasamos { $term } al otro miembro
multiply-out-right = desarrollamos
unknown-does-not-occur = no aparece, así que es libre

## Musser's loop

musser-each-once = sus factores, una vez cada uno
musser-rows = La fila $i$ halla la parte $z$ de exponente $i$. La siguiente tiene $c/y$ en lugar de $c$ e $y$ en lugar de $w$, hasta que $w = 1$.
musser-product = cada $z$ elevado a $i$
musser-rest = lo que queda en $c$ tiene exponentes múltiplos de { $p }

## Irreducibility

reducible-has-small-factor = Si $f$ es reducible, tiene un factor irreducible mónico de grado a lo sumo { $half }.
factor-degrees = grados { $degrees }
column-degree-sums = grados posibles

## Hensel lifting

made-monic-modulo = hecho mónico módulo { $modulus }
hensel-nothing-to-lift = un solo factor: no hay nada que levantar
hensel-stop-at-zero = Paramos cuando el error es 0: entonces los factores son exactos.
hensel-stop-at-multiple = Paramos cuando el producto de los restos simétricos de ${ $leading }·G$ y ${ $leading }·H$ es ${ $leading }·f$.
hensel-stop-at-bound = Desistimos si $m$ supera $2·lc(f)·B = { $needed }$ sin que eso ocurra.
hensel-times-leading = por el coeficiente principal
hensel-bound-passed = El módulo supera la cota y los factores no son exactos, así que no provienen de factores sobre Z.
hensel-drop-content = sacamos el contenido
hensel-exact = son exactos: paramos
leading-is-one = $f$ es mónico
leading-on-both = así ambos factores pueden empezar por { $leading }
leading-put-back = ${ $leading }·{ $name }$ módulo { $prime }, con coeficiente principal { $leading }
leading-bezout = Bézout: $s·u + t·w ≡ 1$ módulo { $prime }
leading-next-row = Cada fila sale de la anterior, con $c = e/m$, y con $σ$ y $τ$ módulo { $prime }:
leading-next-factors = los coeficientes principales no cambian

## Minimal bases

list-is-basis = No quedan pares, así que esta es una base de Gröbner: { $names }.
minimal-basis-is =
    { $is_whole ->
        [true] No se quita ninguno. Con coeficientes principales 1, la base es minimal:
       *[false] Los demás, con coeficientes principales 1, son una base minimal:
    }
