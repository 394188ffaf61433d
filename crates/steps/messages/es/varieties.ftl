### Certificates, parameters, invariants and geometry.

## Help

summary-cofactors = La lista h con f = h[1]*F[1] + h[2]*F[2] + ..., que prueba que f está en el ideal de F. Es una de muchas posibles, y da un error si f no pertenece a él.
summary-syzygies = Listas h con h[1]*F[1] + h[2]*F[2] + ... = 0 que generan todas las de ese tipo. Ninguna se deduce de las demás.
summary-hilbertfunction = La dimensión en grado d del cociente por un ideal homogéneo.
summary-hilbertpolynomial = El polinomio en t que coincide con la función de Hilbert para todo t grande.
summary-hilbertseries = La función racional en t cuya serie tiene por coeficientes la función de Hilbert.
summary-homogenize = Un polinomio con cada término completado hasta su grado con una variable nueva, por defecto h. De una lista o un ideal, una base del ideal homogeneizado: su clausura proyectiva.
summary-staircase = Un dibujo de los monomios principales de un ideal en dos variables. Los puntos bajo la escalera son los monomios estándar.
summary-implicitize = La base reducida de la menor variedad que contiene una parametrización polinómica o racional. Toda letra de las fórmulas es un parámetro, salvo que se dé su lista.
summary-vanishingideal = La base reducida de los polinomios que se anulan en todos los puntos, por el algoritmo de Buchberger y Möller.
summary-jacobian = La matriz de derivadas parciales, con una fila por función y una columna por variable.
summary-singularlocus = La base reducida de un ideal cuyos ceros son los puntos singulares de F = 0, por el criterio jacobiano. Es [1] si no hay ninguno.
summary-symmetrize = Un polinomio o una función racional simétricos, escritos en los polinomios simétricos elementales e1, e2, ...
option-transform = true da (G, T), donde la fila i de T tiene los cofactores de G[i]
option-blocks = un orden por bloques: listas de variables como [[t], [x, y]], o sus longitudes; `order:` rige dentro de cada uno
option-weights = un orden por pesos: un peso por variable, o varias filas así; `order:` desempata
option-unknowns-or-parameters = las variables, de mayor a menor; cualquier otra letra es un parámetro; por defecto, todas, en orden natural
option-affine = true cuenta todos los grados hasta el dado, para cualquier ideal
option-coordinates = los nombres de las coordenadas, de mayor a menor; por defecto, x, y, z, o x1, x2, ... si son más de tres
option-jacobian-vars = las variables de las columnas; por defecto, todas, en orden natural
option-symmetric-vars = las variables de la simetría; las demás letras son coeficientes
exercises-varieties = Variedades

## Orders

a-list-of-blocks = una lista de bloques, como [[t], [x, y]] o [1, 2]
a-list-of-weights = una lista de enteros de 0 a { $limit }, o una lista de listas así
blocks-differ-from-vars = `blocks:` y `vars:` dan variables distintas, o en otro orden
    .hint = quita `vars:`
blocks-miscount = las longitudes de los bloques deben sumar el número de variables, que son { $variables }
weights-miscount = debe haber un peso por cada una de las variables { $variables }
order-of-powers = el orden de las potencias de { $variable }
order-then = { $first }, y luego { $second }
order-after-weights = { $order }, tras los pesos { $rows }

## Certificates

not-a-member = esto no está en el ideal: una base de Gröbner deja el resto { $remainder }
    .hint = `member(f, F)` lo comprueba
progress-syzygies = { $count } sicigias conservadas, { $waiting } por comprobar
buchberger-with-record = Algoritmo de Buchberger en { $order }, anotando de dónde sale cada polinomio
no-remainder-left = no queda resto
monic-remainder-joins = el resto, hecho mónico
in-the-generators = en los generadores
divide-and-use-records = La lista no deja resto: dividimos y sustituimos lo anotado
the-cofactors = uno por generador
by-recorded-f4 = F4 sobre filas que llevan sus cofactores
schreyer-pairs = Cada par sin resto da una relación, y por el teorema de Schreyer estas las generan todas
syzygies-kept = Escribimos las relaciones en los generadores, y quitamos las que se deducen de otras
syzygies-none = No queda ninguna relación.
certificate-of-no-solution = Un certificado: escribimos 1 con las ecuaciones, pasadas a un solo miembro
solution-makes-zero = una solución anularía esto

## Parameters

unknown-in-denominator = en un denominador solo puede haber parámetros, y { $denominator } tiene una variable
transform-with-parameters = `transform:` no funciona con parámetros
    .hint = ponlos al final de `vars:`
holds-for-all-parameters = esto vale para todos los valores de los parámetros { $parameters }
parameters-beyond-square-roots = el sistema necesita las raíces en { $unknown } de `{ $f }`, y ruffini no tiene fórmula para ellas
    .hint = `groebner(F, order: lex, vars: …)` da el sistema en forma triangular
parameters-in-finite-field = sobre un cuerpo finito, las soluciones de este sistema dependen de los valores de sus parámetros
    .hint = dales valores, o tómalos como incógnitas
progress-parts = { $count } partes del sistema halladas, { $waiting } por separar
parameters-come-last = Primero hallamos una base con { $parameters } como variables, menores que las demás.
parameters-as-coefficients = Con { $parameters } en los coeficientes sigue siendo una base: la hacemos minimal y mónica
lead-is-covered = se quita: otro monomio principal divide a { $lead }
nothing-assumed = sin parámetros en su coeficiente principal
divide-and-assume = suponiendo ${ $coefficient } ≠ 0$
each-reduced-by-others = cada uno reducido por los demás
solve-triangular-part = Resolvemos { $part } desde la última incógnita
from-member = de { $member }

## Invariants

ideal-not-homogeneous = el ideal no es homogéneo: { $f } tiene términos de grados distintos
    .hint = `affine: true` cuenta hasta cada grado, para cualquier ideal
ideal-degree-takes-no-variable = un ideal no tiene grado en una variable
homogenizing-variable-taken = { $name } ya se usa aquí, y para homogeneizar hace falta una variable nueva
homogenized-the-ideal = este es el ideal homogeneizado, que requiere una base de Gröbner; `map(homogenize, F)` toma cada polinomio por separado
staircase-needs-two = una escalera se dibuja en dos variables, y estas son { $variables }
    .hint = `vars: [x, y]` nombra los ejes
staircase-of-leads = Cada uno es una esquina, y sus múltiplos quedan encima y a su derecha.
count-outside-leads =
    { $is_affine ->
        [true] Contamos los monomios hasta cada grado que no son múltiplos de ninguno.
       *[false] Contamos los monomios de cada grado que no son múltiplos de ninguno.
    }
hilbert-numerator = La serie de esas cuentas es $N/(1 - t)^{ $variables }$: hallamos $N$
hilbert-recursion = Partimos de $N = 1$. Un monomio $m$ de grado $d$ que se añade a $J$ resta $t^d·N(J : m)$.
by-pivot-splitting = la división de Bigatti por potencias de las variables
cancel-one-minus-t = simplificamos $1 - t$
coefficient-far-out = el coeficiente de una potencia alta
coefficient-is-binomial = En $t^k/(1 - t)^{ $dimension }$, una potencia alta $t^d$ tiene el coeficiente $C(d - k + { $bars }, { $bars })$.
polynomial-counts-from = Da la cuenta a partir del grado { $first }.
coefficient-in-series = el coeficiente de $t^{ $degree }$
those-outside = los que quedan de los { $all }
their-number = su número
degree-is-numerator-at-one = Ya simplificado, el numerador en $t = 1$ es el grado: { $degree }.
homogenize-a-basis = Una base en un orden graduado, homogeneizada, genera el ideal homogeneizado
filled-to-degree = cada término completado hasta el grado { $degree }

## Geometry

coordinates-miscount = `vars:` debe nombrar las coordenadas, que son { $count }
variables-given-twice = las variables se dan tanto aquí como con `vars:`
parametrisation-form = una parametrización tiene una fórmula por coordenada
    .hint = escribe `implicitize([t^2, t^3])` o `implicitize(x = t^2, y = t^3)`
coordinate-in-formula = { $name } es una coordenada, así que no puede ser también un parámetro ni estar en una fórmula
    .hint = nombra cada coordenada, como en `implicitize(u = x^2, v = x^3)`; `eliminate` admite cualquier ecuación
graph-of-parametrisation =
    { $is_polynomial ->
        [true] La gráfica: igualamos cada coordenada a su fórmula
       *[false] La gráfica: igualamos cada coordenada a su fórmula y quitamos denominadores
    }
keeps-from-zero = { $inverse } impide que { $denominator } sea 0
points-with-coordinates = una lista de puntos, como [(0, 0), (1, 3)]
points-differ-in-length = los puntos difieren en su número de coordenadas: { $first } y { $second }
point-or-points = ambiguo: { $given } puede ser un punto, o varios de una recta
    .hint = escribe `[{ $given }]` o `{ $list }`
coordinate-not-constant = una coordenada debe ser un elemento exacto de un cuerpo, no { $kind }
buchberger-moeller = Algoritmo de Buchberger y Möller: subimos por los monomios en { $order }
values-depend = Unos valores que son combinación de los anteriores dan un polinomio que se anula.
column-monomial = monomio
column-at-points = en los puntos
column-vanishes = se anula
cell-independent = independiente
all-others-are-multiples = Cualquier otro monomio es múltiplo de uno principal.
progress-points = { $done } monomios estándar para { $count } puntos
jacobian-is-empty = una matriz jacobiana necesita una función y una variable
partial-derivatives = Las derivadas parciales
progress-minors = { $count } menores
on-components = En las componentes que describe { $part }
singular-where-rank-drops = En dimensión { $dimension }, un punto es singular si el rango de esta matriz es menor que { $codimension }.
minors-of-size = sus menores de orden { $codimension }
join-minors = Los añadimos a las ecuaciones y hallamos una base.
union-of-loci = la unión, intersecando los ideales
no-singular-point = El ideal contiene a 1, así que no hay puntos singulares.
multiple-component-is-singular = las ecuaciones cuentan una componente más de una vez, así que todos sus puntos son singulares; `singularlocus(radical(F))` la cuenta una sola
not-symmetric = esto no es simétrico: cambia al intercambiar { $first } y { $second }
    .hint = `vars:` da las variables de la simetría, si otras letras son coeficientes
elementary-name-taken = { $name } ya se usa aquí, y el resultado lo necesita para un polinomio simétrico elemental
symmetric-plan = En { $order }, cancelamos cada término principal con un producto de polinomios elementales
column-to-subtract = restamos
column-what-is-left = lo que queda
progress-symmetric = { $count } términos principales cancelados
