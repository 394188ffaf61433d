### Errors, notes and steps of the built-in functions for polynomials.

base-is-for-integers = la opción `base:` es para enteros
division-without-main-variable = Sin variable principal, se cancela cada múltiplo del término principal del divisor.
name-main-variable = Para una división larga, nombra al final la variable principal.
hint-pseudodiv = `pseudodiv(f, g)` no sale de Z
hint-divmod = `divmod(f, g)` divide entre cualquier polinomio
ruffini-not-monic = El divisor no es mónico, así que multiplicamos el cociente por ${ $scale }$.

last-is-main-variable = el último argumento nombra la variable principal; para tomarlo como tercer polinomio, pon los tres en una lista
primes-holds-composite = la opción `primes:` contiene { $number }, que no es primo
primes-holds-twice = la opción `primes:` contiene { $prime } dos veces
hint-write-in-rationals = escribe `in Q`
hint-bezout-needs-field = la identidad de Bézout para polinomios necesita un cuerpo: escribe `in Q`
hint-methods-in-integers = los métodos pseudo, primitive y subresultant no salen de Z

hint-norm-argument = admite un elemento de un anillo como Q[a]/(m); `norm2(f)` es la norma euclídea de un polinomio
hint-trace-argument = admite un elemento de un anillo como Q[a]/(m), o una suma de raíces cuadradas
constant-as-variable = { $name } es una constante de este anillo, no una variable
minimal-polynomial-needs-field = un polinomio mínimo necesita un cuerpo bajo el generador
minimal-over-rationals = este es el polinomio mínimo sobre Q; solo lo cambia un cuerpo de raíces cuadradas que no contenga al elemento
minimal-polynomial-splits = Sobre Q el polinomio mínimo es ${ $over_rationals }$. Sobre este cuerpo es ${ $factors }$.
factor-with-root = El factor que tiene al elemento como raíz es ${ $factor }$.

point-not-pair = cada punto es un par (x, y)
    .hint = como en [(0, 1), (1, 8), (2, 23)]
abscissa-repeated = la abscisa { $x } está repetida
abscissas-not-invertible = las abscisas { $earlier } y { $x } difieren en { $gap }, que no tiene inverso
hint-interpolation-divides = al interpolar se divide entre la diferencia de cada dos x
read-as-two-points = esto se lee como dos puntos; la lista de las x y la de las y van entre corchetes
points-then-variable = cada punto es un par (x, y), y tras ellos solo puede ir una variable
coordinates-differ-in-length = las listas de las x y de las y tienen distinta longitud
no-points = para interpolar hace falta al menos un punto
variable-in-points = { $name } aparece en los puntos o en su anillo, así que nombra al final otra variable

hint-hnf = `hnf(A)` es la forma escalonada sobre Z
right-side-length = la matriz tiene { $rows } filas, y hay { $entries } términos independientes
no-names-for-unknowns = los elementos usan todos los nombres que podrían tener las incógnitas
needs-square-matrix = `{ $function }` necesita una matriz cuadrada, y esta es de { $rows } por { $columns }
rank-counts-pivots = El rango es el número de pivotes.
kernel-from-free-columns = De las incógnitas cuya columna no tiene pivote, damos a una el valor 1 y a las otras 0. Las filas dan las demás.
matrix-with-modulus = una matriz no admite aquí un módulo
hint-inverse-modulo = escribe `inverse(A) mod m`
hint-unimodular = sobre Z, solo hay inversa si el determinante es 1 o -1
needs-integer-entries = `{ $function }` necesita aquí elementos enteros

hint-primitive = `primitive(f)` divide solo entre el contenido
zero-divisors-no-gcd = este anillo tiene divisores de cero, así que sus elementos no tienen mcd
    .hint = `content(lift(f))` da el mcd de los restos como enteros

hint-monomial = escribe x^2 para el grado 2, y 1 para el término independiente
no-such-term = ningún término tiene exactamente este monomio; para dejar otras variables en el coeficiente, nombra al final la principal
variable-or-order = da una variable principal u `order:`, no las dos cosas

not-root-of-unity = esto no es aquí una raíz de la unidad
    .hint = `fourierprime(k)` da un módulo
root-order-too-low = la raíz tiene orden { $order }, y un polinomio de grado { $degree } necesita más valores
empty-transform = una transformada necesita al menos un valor
root-not-primitive = { $root } no es aquí una raíz primitiva de la unidad de orden { $length }
hint-root-order = el orden de la raíz debe ser la longitud de la lista; `fourierprime(k)` da un módulo
length-not-invertible = la transformada inversa divide entre la longitud { $length }, que aquí no tiene inverso

sylvester-of-zero = el polinomio nulo no tiene grado, así que no hay matriz de Sylvester
discriminant-of-constant = una constante no tiene discriminante

table-operation = la operación de una tabla es "+" o "*"
hint-irreducible-modulus = un cuerpo necesita un módulo irreducible
hint-primitiveroot = `primitiveroot(m)` admite otros módulos

hint-len = `len(L)` cuenta los elementos de una lista
needs-complex-coefficients = `{ $function }` necesita coeficientes reales o complejos
    .hint = los restos y los generadores no tienen tamaño; `lift(f)` da coeficientes enteros
coefficient-size-inexact = el valor absoluto de un coeficiente no es la raíz cuadrada de un racional
    .hint = `norm2(f)` da un decimal
needs-integer-polynomials = `{ $function }` necesita polinomios no nulos en una variable con coeficientes enteros
