### Errors, notes and steps of the solvers, which choose between a fast path and a teaching method.

parameters-not-allowed = { $parameter } no es una incógnita, y estas ecuaciones no pueden tener parámetros
    .hint = dale un valor, o tómalo también como incógnita
bad-unknown = { $name } no puede ser aquí una incógnita, o se nombra dos veces
congruences-contradict = las congruencias son incompatibles, así que no hay solución
    .hint = cada dos restos deben coincidir módulo el mcd de sus módulos
coefficients-not-integers = aquí los coeficientes deben ser enteros, y están en { $ring }

divisibility-by-division = Dividimos ${ $dividend }$ entre ${ $divisor }$: el cociente es ${ $quotient }$, y el resto ${ $remainder }$.
true-over-rationals-only = esto es cierto sobre Q y falso sobre Z; `in Q` o `in Z` indica cuál de los dos
divides-needs-field = `divides` necesita un cuerpo bajo el generador, o un divisor que tenga inverso
false-over-integers-only = esto es falso sobre Z y cierto sobre Q; `in Z` o `in Q` indica cuál de los dos
unit-polynomial = En una unidad, el término independiente tiene inverso y los demás coeficientes tienen alguna potencia nula.
quotient-size-is-norm = El cociente del anillo por este elemento tiene tantos elementos como indica su norma: { $norm }.
isprime-zero-divisor = `isprime` no puede decidirlo para un divisor de cero
quotient-field-test = Es un cuerpo si y solo si ${ $gcd }$, el mcd con el polinomio del anillo módulo { $prime }, es irreducible de grado { $degree }.
multiplicity-divide = Dividimos entre ${ $divisor }$ hasta que un resto no sea 0.
quotient-and-remainder = El cociente es ${ $quotient }$, y el resto ${ $remainder }$.

factoring-degree-limit = el grado supera el límite de 10^6 para factorizar
heading-numerator = El numerador
heading-denominator = El denominador
units-not-irreducible = Ni 0 ni las unidades se consideran irreducibles.

modular-options-misplaced = `primes:` es para los métodos modulares, y `bound:` para los que trabajan sobre Z
    .hint = admiten polinomios en una variable sobre Z, Q o un cuerpo de números
modular-needs-number-field = los métodos modulares necesitan un cuerpo de números, y este anillo no es un cuerpo
lcm-up-to-unit = el mcm, salvo una unidad
empty-list = la lista está vacía
take-in = Incorporamos ${ $polynomial }$

collect-terms = agrupamos a la izquierda los términos en { $unknown }
no-unknown = no hay ninguna incógnita que despejar
    .hint = la igualdad es cierta; un nombre que tiene valor no es una incógnita

mixed-must-be-linear = solo se pueden mezclar ecuaciones y congruencias si todas son lineales
    .hint = da a cada una su propio `mod m`
find-roots-modulo = Hallamos las raíces de $f({ $unknown }) = { $f }$ módulo { $modulus }
combine-congruence-roots = Combinamos una raíz de cada congruencia, por el teorema chino del resto.
must-be-linear = estas ecuaciones deben ser lineales en las incógnitas
    .hint = los grados mayores necesitan un cuerpo finito, una sola incógnita y un polinomio como módulo
residue-search-limit = la búsqueda superaría el límite de 2^18 restos
    .hint = resuelve módulo cada factor irreducible, y combina los resultados con `crt`

coefficients-not-complex = estos coeficientes no son números reales ni complejos
    .hint = `lift(f)` da un polinomio con coeficientes enteros
coefficient-not-real = un coeficiente no es real
    .hint = `roots`, `factor` y `solve` también funcionan con `in C`
roots-of-zero = todo número es raíz del polinomio nulo
factor-gives-root = El factor ${ $factor }$ da la raíz ${ $root }$.
splits-with-square-roots = ${ $factor }$ es irreducible sobre Q, y se descompone con raíces cuadradas.
discs-isolate-roots = ${ $factor }$ es irreducible sobre Q. Discos disjuntos aíslan { $count } raíces; reales hay { $real }.
irreducible-over-complexes = Sobre C solo son irreducibles los de grado 1, y el grado es { $degree }.
irreducible-over-reals = Sobre R solo pueden ser irreducibles los de grado 1 y 2, y el grado es { $degree }.
real-quadratic-test = Un polinomio real de segundo grado es irreducible si $b^2 - 4·a·c$ es negativo. Aquí vale { $discriminant }.
factors-need-radicals = en varias variables, `factor` solo escribe raíces cuadradas, y estos factores necesitan más
    .hint = uno de ellos aparece sobre un cuerpo con una raíz de { $modulus }, como en `in Q[{ $name }]/({ $modulus })`
denominator-needs-radicals = aquí los factores del denominador no se pueden escribir con raíces cuadradas
    .hint = las fracciones simples son exactas: trabaja en Q, o en un cuerpo Q[a]/(m)

place-modulo = módulo { $modulus }
place-ring = en { $ring }
no-inverse-in-place = { $element } no tiene inverso { $place }
hint-common-divisor = ambos son divisibles entre { $divisor }
hint-shared-factor = tiene un factor común con el módulo
no-inverse-in-integers = { $value } no tiene inverso en Z
negative-power = una potencia negativa es una potencia del inverso
units-from-factors = Por los factores irreducibles del módulo, hay $φ = { $phi }$ unidades.

irreducibles-limit = eso supera el límite de 10^7 polinomios que comprobar
    .hint = `countirreducibles(q, n)` los cuenta
test-monic-polynomials = Comprobamos cada uno de los { $count } polinomios mónicos de grado { $degree }.
tower-maps = Cada generador, por turno, va a una raíz de la imagen de su módulo. Así se obtienen { $count } aplicaciones.
tower-is-no-field = esta torre no es un cuerpo, así que solo se buscaron las aplicaciones que fijan el anillo bajo su último generador
isomorphisms-by-roots = Un isomorfismo lleva ${ $generator }$ a una raíz de ${ $modulus }$ que genere el segundo anillo. De esas raíces hay { $count }.
multiplication-matrix =
    La fila $i$ contiene ${ $element }·{ $generator }^i$ en la base $1, { $generator }, …$. { $invariant ->
        [determinant] Calculamos el determinante de esta matriz.
       *[trace] Calculamos la traza de esta matriz.
    }
first-dependent-power = La primera potencia que depende de las anteriores es $e^{ $degree }$, y esa relación es ${ $minimal }$.

roots-needs-field = `roots` necesita un cuerpo o un anillo finito, y este anillo no es ni lo uno ni lo otro
only-whole-roots = Solo las raíces enteras están en Z.
roots-modulo-prime-powers = Hallamos las raíces de $f = { $f }$ módulo cada potencia de primo.
ring-search-limit = este anillo supera el límite para una búsqueda entre todos sus elementos

not-zero = { $divisor } != 0
both = { $first } y { $second }
holds-where = esto vale cuando { $conditions }
hint-parameters = da valores a los parámetros, o tómalos como incógnitas; `groebner(F, order: lex)` elimina
generically-unsolvable = en general no hay solución: hace falta que { $rest } = 0
    .hint = toma los parámetros como incógnitas para hallar los valores con los que sí la hay

plot-too-many-variables = una gráfica tiene como mucho tres variables, y hay { $names }
    .hint = `subs` da valores a las demás
plot-stray-range = { $name } tiene un rango, pero las variables son { $names }
plot-holds-everywhere = `{ $equation }` se cumple en todo punto, así que no es una curva
plot-degree-limit = el grado supera el límite de { $limit } para una gráfica
surface-holds-plane = la superficie contiene todo el plano { $name } = { $level }

plot-curves-limit = la gráfica supera el límite de { $limit } curvas
no-point-in-view = `{ $label }` no tiene ningún punto real a la vista
