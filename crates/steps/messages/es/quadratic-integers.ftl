### Enteros de Gauss y otros enteros cuadráticos.

## Ayuda

exercises-quadratic-integers = Enteros de Gauss y enteros cuadráticos
summary-conjugate = El conjugado complejo. A un número real con una sola raíz cuadrada le cambia el signo de esa raíz, salvo que se añada `in C` o `in R`. También admite una lista, o los coeficientes de un polinomio.

## Anillos

not-a-quadratic-integer = { $value } no es un entero cuadrático: una raíz de un x^2 + b*x + c irreducible con b y c enteros
    .hint = son anillos así Z[I], Z[sqrt(-5)] y Z[(1 + sqrt(5))/2]; Z[a]/(m) adjunta una raíz de cualquier m mónico
two-quadratic-fields = un anillo de enteros cuadráticos tiene una sola raíz cuadrada
    .hint = el cuerpo Q(sqrt(2), I) puede tener varias
polynomials-in-named-number = Z[{ $name }] contiene polinomios en una variable `{ $name }`; para el anillo que genera su valor, escribe `Z[{ $value }]`
outside-quadratic-ring = { $value } no está en el anillo { $ring }
inferred-quadratic-ring = esto se calcula en { $ring }, el anillo de enteros del cuerpo; `in` indica un anillo
differs-in-quadratic-ring = el número se toma en su cuerpo, donde todo salvo 0 es unidad; con `in { $ring }` la respuesta es { $answer }
option-not-for-ring = la opción `{ $option }` no se aplica en { $ring }
quadratic-takes-two = `{ $function }` admite dos enteros cuadráticos
not-over-quadratic-ring = `{ $function }` no puede hacer esto sobre { $ring }
    .hint = `in { $field }` trabaja sobre su cuerpo de fracciones, e `in Z` con enteros
worked-in-field-of-fractions = `{ $function }` ha trabajado en el cuerpo de fracciones, y su resultado no está en { $ring }
keep-roots-in-ring = Nos quedamos con las raíces que están en { $ring }.
hint-sqrtmod-or-ring = `sqrtmod(a, m)` da las raíces cuadradas módulo m, y `… mod m in { $ring }` reduce un entero cuadrático
fundamental-unit-limit = la unidad fundamental de este anillo supera el límite de { $limit } bits

## Conjugados y unidades

a-number-with-square-roots = un número o polinomio con raíces cuadradas, o un elemento de una extensión cuadrática
several-conjugates = con varias raíces cuadradas reales hay varios conjugados: puede cambiar el signo de cualquiera
    .hint = `in C` da el conjugado complejo, y `minpoly(a)` tiene por raíces todos los conjugados
change-sign-of-root = cambiamos el signo de { $root }
trace-less-element = los dos conjugados suman la traza
norm-by-conjugate = la norma es el producto por el conjugado
unit-by-norm =
    { $is_unit ->
        [true] La norma es 1 o -1, así que es una unidad.
       *[false] La norma no es 1 ni -1, así que no es una unidad.
    }
units-have-norm-one = Las unidades son los elementos de norma 1, que están en la circunferencia unidad.
infinitely-many-units = { $ring } tiene infinitas unidades: las potencias de { $unit }, y sus opuestos
no-unit-of-ring = { $value } no tiene inverso en { $ring }
chosen-associate =
    { $which ->
        [quadrant] el asociado del primer cuadrante
        [sextant] el asociado con ángulo de 0 a menos de 60 grados
        [right] el asociado de la derecha, o el de arriba
       *[real] el asociado positivo de menores coeficientes
    }

## División

not-norm-euclidean = { $ring } no es euclídeo para la norma: algunas divisiones no dejan ningún resto de norma menor que la del divisor
    .hint = `b | a` comprueba la divisibilidad, y `a mod b` da un residuo
hint-ring-of-integers = el anillo mayor { $ring } tiene factorización única
rationalize-by-conjugate = multiplicamos arriba y abajo por { $conjugate }
quotient-choice =
    { $how ->
        [exact] ${ $ratio }$ está en el anillo
        [positive] redondeamos ${ $ratio }$ de modo que un resto entero no sea negativo, como en Z
        [searched] redondear ${ $ratio }$ deja una norma demasiado grande, así que buscamos más lejos
       *[rounded] redondeamos ${ $ratio }$
    }
move-round-ratio = redondea ${ $ratio }$ al elemento más cercano del anillo; un medio sube
what-remains = el resto
below-norm-of-divisor = menor que la norma del divisor
quotient-in-ring =
    { $divides ->
        [true] está en { $ring }, así que divide
       *[false] no está en { $ring }, así que no divide
    }
quadratic-euclid = Dividimos en { $ring }: cada cociente está cerca del exacto, de modo que las normas de los restos bajan.
bezout-row-times-unit =
    { $is_one ->
        [true] la última fila con $r ≠ 0$
       *[false] la última fila con $r ≠ 0$, por esa unidad
    }
product-over-gcd-up-to-unit = el producto entre el mcd es el mcm, salvo una unidad
by-ideal-basis = una base del ideal de los dos elementos
by-ideal-generator = un generador del ideal de los dos elementos, a partir de su forma reducida
quadratic-squaring = Por cada cifra binaria del exponente, elevamos al cuadrado; si es 1, multiplicamos además por { $base }. Reducimos módulo { $modulus } cada vez.

## Factores

irreducible-is-not-prime = { $what }. { $ring } no tiene factorización única: { $prime } es irreducible y divide a ({ $first })*({ $second }) = { $product }, pero a ninguno de los factores
    .hint = `isirreducible` y `divisors` funcionan en este anillo
gcd-may-not-exist = el `{ $function }` de { $a } y { $b } puede no existir, pues ningún divisor común es combinación de ellos
no-product-of-primes = { $value } no es producto de primos, así que puede descomponerse en irreducibles de varias formas
exists-without-unique-factorization = { $ring } no tiene factorización única, así que `{ $function }` tiene respuesta aquí, pero no para todos sus elementos
everything-divides-zero = todo elemento divide a 0
quadratic-lines-limit = los pasos superan el límite de { $limit } líneas
primes-over-norm = Todo factor primo divide a un primo $p$ de la norma. Tiene norma $±p$, o es el propio $p$.
column-primes-over = primos
cell-splitting =
    { $how ->
        [inert] sigue siendo primo
        [ramified] ramifica
       *[split] se descompone
    }
unit-is-left = Lo que queda, { $unit }, es una unidad.
zero-or-unit-is-no-prime = El cero y las unidades no son primos ni irreducibles.
prime-by-norm = { $norm } es un primo de Z, así que el elemento es primo.
rational-prime-by-symbol =
    { $is_prime ->
        [true] Salvo una unidad es el primo { $prime } de Z. Sobre él, el discriminante { $discriminant } del anillo tiene símbolo de Kronecker { $symbol }, así que sigue siendo primo.
       *[false] Salvo una unidad es el primo { $prime } de Z. Sobre él, el discriminante { $discriminant } del anillo tiene símbolo de Kronecker { $symbol }, no -1, así que aquí no es primo.
    }
no-prime-by-norm = Un primo tiene norma prima, o es un primo de Z por una unidad. { $norm } es compuesto, y el elemento no es de esa forma, así que no es primo.
norm-of-divisor = La norma de un divisor divide a esa norma. Escribimos los elementos de cada norma posible, salvo unidades, y los probamos.
norm-of-proper-factor = En un producto de dos elementos que no son unidades, uno tiene una norma que divide a esta, de tamaño mayor que 1 y como máximo { $root }.
column-with-norm = elementos
column-dividing = divisores
no-proper-factor = Ningún elemento así lo divide, luego es irreducible.
neither-is-unit = ninguno es una unidad, así que es reducible
