### Ideals as values, quotient rings and decomposition.

## Ideals as values

ideal-added-to-other = un ideal solo se puede sumar a un ideal, no a { $kind }
    .hint = `J + ideal(f)` añade un generador; `f mod J` representa la clase de f
ideal-multiplied-by-other = un ideal solo se puede multiplicar por un ideal o un polinomio, no por { $kind }
ideal-compared-with-other = un ideal solo se puede comparar con un ideal
    .hint = `f in J` pregunta si f pertenece al ideal
ideal-negative-power = un ideal no tiene potencias negativas
ideal-power-limit = esta potencia del ideal supera el límite de { $limit } generadores
hint-ideal-operations = los ideales tienen `+`, `*` y `^`; consulta también `quotient`, `saturate` e `intersect`
modulo-ideal-needs-field = `mod` con un ideal necesita coeficientes en un cuerpo

## Quotient rings

summary-basis = Los monomios estándar de un anillo cociente, en orden creciente: una base suya como espacio vectorial.
summary-multiplicationmatrix = La matriz de la multiplicación por f en un anillo cociente, o módulo un ideal. La columna j contiene f por el monomio j de `basis`.
a-quotient-ring = un anillo cociente como Q[x, y]/(x^2 - y, y^2 - 1)
basis-of-ideal = la base de un ideal puede ser su base de Gröbner, o los monomios que generan su cociente
    .hint = escribe `groebner(J)`, o `basis(Q[x, y]/J)`
relation-has-other-letter = { $name } no es una variable de este anillo
    .hint = pon todas las variables entre los corchetes, como en Q[x, y]/(x^2 - y)
polynomials-over-quotient = un cociente por un ideal no admite más variables
    .hint = ponlas antes de dividir, como en Q[x, y, t]/(x*y)
not-in-quotient = `{ $function }` no puede trabajar en { $ring }
    .hint = `lift(f)` da un elemento como polinomio, y `use default` sale del anillo
check-in-quotient = `check` no puede trabajar en un cociente por un ideal
    .hint = `==` compara allí dos elementos
quotient-is-infinite = { $ring } tiene infinitos monomios estándar
    .hint = son finitos cuando el ideal tiene finitos ceros
element-is-transcendental = { $element } no es raíz de ningún polinomio en este anillo
hint-vanishes-at-a-zero = se anula en algún cero del ideal
standard-monomials = Los monomios que no son múltiplos de ninguno de estos forman una base del cociente. Su número es { $count }.
remainder-by-basis = el resto entre la base de Gröbner
products-are-columns = Los coeficientes de cada producto por un monomio estándar forman una columna.
inverse-from-basis = de su base de Gröbner, con { $variable } como mayor variable
minimal-by-elimination = Da a { $element } un nombre propio y elimina las demás variables.
field-if-maximal = Un cociente es un cuerpo si y solo si su ideal es maximal.

## Decomposition

exercises-decomposition = Componentes y anillos cociente
summary-radical = El radical del ideal de F, por su base reducida: los polinomios que se anulan en todos sus ceros.
summary-isradical = Si el ideal de F contiene todo polinomio que tenga una potencia en él.
summary-components = Los primos minimales del ideal de F sobre el cuerpo de sus coeficientes, cada uno por su base reducida, de mayor a menor dimensión.
summary-primary = Una descomposición primaria irredundante del ideal de F, de mayor a menor dimensión. `radical` da el primo de cada parte. Una parte inmersa es una de las muchas que servirían.
summary-ismaximal = Si el ideal de F es maximal entre los polinomios en las variables que aparecen, o en las de `vars:` o del anillo en uso.
ideal-of-integers = `{ $function }` es para ideales de polinomios sobre un cuerpo, donde un número distinto de 0 lo genera todo
    .hint = para un entero, consulta `factor`; añade `in Q` para el anillo entero
decomposition-needs-exact-field = `{ $function }` trabaja sobre Q, un cuerpo de números o un cuerpo finito, y no sobre { $ring }
    .hint = indica un cuerpo en el que se descomponga, como en `in Q(I)`, o usa `solve(…, components: true)`
decomposition-inseparable = la característica es demasiado pequeña para este ideal: ninguna de las elecciones de variables libres probadas separa sus ceros
decomposition-check-failed = fallo interno: la descomposición no superó su comprobación, así que no se muestra
    .hint = por favor, comunícalo, junto con esta instrucción
progress-decomposition = descomposición: { $found } partes halladas, { $waiting } ramas en espera
progress-decomposition-check = descomposición: comprobando { $count } partes
progress-primary = descomposición primaria: { $count } primos hasta ahora
radical-heading = El radical del ideal $J$ de { $ideal }
components-heading = Los primos minimales del ideal $J$ de { $ideal }
primary-heading = Las componentes primarias del ideal $J$ de { $ideal }, a partir de sus primos minimales
split-by-factors = { $ideal } contiene { $product }, así que en cada uno de sus ceros se anula un factor.
split-by-eliminant = La eliminación da el menor polinomio en { $element } que contiene { $ideal }: { $product }. En cada cero se anula un factor.
split-repeated-factors = Un polinomio de { $ideal } tiene un factor repetido, y los mismos ceros sin la repetición.
split-by-zero-divisor = { $divisor } es un divisor de cero módulo { $ideal }. La saturación conserva las componentes en las que no es 0.
part-is-empty = { $ideal } es todo el anillo, y no tiene ceros.
part-holds-other = { $ideal } contiene a { $other }, así que no tiene ceros nuevos.
part-is-repeated = { $ideal } contiene { $f }, cuyos ceros están en otra rama.
part-is-too-small = { $ideal } es demasiado pequeño: las componentes buscadas tienen dimensión { $least } o más.
part-is-linear = { $ideal } es primo, porque su base es lineal.
part-is-irreducible = { $ideal } es primo, porque su generador es irreducible.
part-is-square-free = { $ideal } es radical, porque su generador es libre de cuadrados.
part-has-square-free-leads = { $ideal } es radical, porque sus monomios principales son libres de cuadrados.
part-is-maximal = { $ideal } es maximal: su cociente tiene dimensión { $degree }, y un elemento cuyo polinomio mínimo es irreducible de ese grado.
part-is-rational = { $ideal } es primo: da cada una de las demás variables como función racional de { $free }, y ningún denominador es divisor de cero.
part-is-prime = { $ideal } es primo: sobre las funciones racionales de { $free } su cociente es un cuerpo de grado { $degree }, y ningún denominador es divisor de cero.
part-has-simple-zeros = { $ideal } es radical: tiene finitos ceros, y sus polinomios mínimos son libres de cuadrados.
part-is-radical = { $ideal } es radical: sobre las funciones racionales de { $free } sus ceros son simples, y ningún denominador es divisor de cero.
decomposition-checked = Comprobación: $J$ está contenido en cada parte, y lo que las partes tienen en común tiene una potencia en $J$.
primary-witness = { $witness } está en todas las partes halladas, pero no en $J$. El cociente de $J$ por él es { $colon }, cuyos primos minimales necesitan una componente.
primary-alone = Para el primo { $prime }, descarta las componentes menores de $J$, si las hay: { $component }.
primary-isolated = Para el primo { $prime }, añade { $powers } a $J$ y descarta las componentes menores: { $component }.
primary-embedded = Para el primo inmerso { $prime }, añade { $powers } a $J$ y descarta las componentes menores: { $component }.
primary-checked = Comprobación: la intersección de las componentes es $J$.
radical-is-larger = { $witness } está en el radical, y no en $J$.
radical-is-itself = El radical es el propio $J$.
not-prime-by-product = Así que $J$ contiene un producto y ninguno de sus factores: no es primo.
not-prime-as-whole-ring = El anillo entero no es un ideal primo.
not-maximal-by-dimension = En las variables { $variables } los ceros tienen dimensión { $dimension }, y un ideal maximal tiene finitos.
prime-of-dimension-zero = Un ideal primo con finitos ceros es maximal.

## Solving by components

option-components = `true` da cada componente de las soluciones, despejada en función de sus incógnitas libres cuando así no se pierde ningún punto
option-multiplicities = `true` da cada una de las soluciones, si son finitas, con su multiplicidad
components-option = `components: true` separa estas soluciones en sus componentes
component-points-undecided = no se ha decidido qué puntos de una componente con ecuación están en este cuerpo
parts-need-polynomials = `{ $option }:` es para ecuaciones polinómicas sobre un cuerpo
    .hint = un módulo primo va tras la llamada, como en `solve(…) mod 7`
parts-take-no-parameters = `{ $option }:` no admite parámetros, y aquí están { $parameters }
    .hint = sin `unknowns:`, las componentes muestran también los valores especiales
multiplicities-need-finite = las multiplicidades requieren finitos ceros en la clausura algebraica, y estos tienen dimensión { $dimension }
    .hint = usa `components: true`, o `primary`
solve-each-component = Despeja en cada primo tantas incógnitas como permita.
multiplicity-by-length = los monomios estándar de { $component }, entre sus ceros
