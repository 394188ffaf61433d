### Factoring by the rules of school algebra, and completing the square.

method-school-factoring = sobre Q: factor común, identidades notables, suma y producto, agrupación, cambio de variable, raíces racionales
school-rules-do-not-finish = las reglas escolares no factorizan { $rest } ni prueban que sea irreducible
    .hint = sin `method:`, lo que dejan pasa a un método general
no-rule-so-zassenhaus = Ninguna regla escolar decide ${ $f }$ a mano, así que se usa el método de Zassenhaus
no-rule-in-several-variables = Ninguna regla escolar decide ${ $f }$ a mano. El método general da valores a todas las variables menos una, factoriza y levanta los factores con el lema de Hensel. Sus pasos no se muestran. Factores irreducibles que encuentra: { $count }.
too-many-trial-divisors = Hay demasiados divisores para probarlos a mano, así que se usa el método de Berlekamp.
number-field-so-trager = Las reglas escolares valen sobre Q. En este cuerpo se usa el método de Trager.
rule-factors-found = los factores hallados arriba
rule-equal-factors = los factores iguales forman una potencia
single-term-is-product = ${ $f }$ es un monomio, así que ya es un producto.
degree-one-is-irreducible = ${ $f }$ tiene grado 1, así que es irreducible.

## Common factors and groups

rule-take-out-sign = sacar el signo menos
rule-take-out-common = sacar factor común { $factor }
rule-take-out-fraction = sacar { $factor } para dejar coeficientes enteros
rule-group-terms = agrupar los términos
rule-common-in-groups = factor común en cada grupo
rule-factor-groups = factorizar cada grupo
rule-common-bracket = sacar el paréntesis como factor común

## Special products

rule-difference-of-squares = diferencia de cuadrados: $a^2 - b^2 = (a - b)(a + b)$
rule-difference-of-cubes = diferencia de cubos: $a^3 - b^3 = (a - b)(a^2 + a·b + b^2)$
rule-sum-of-cubes = suma de cubos: $a^3 + b^3 = (a + b)(a^2 - a·b + b^2)$
rule-difference-of-powers = diferencia de potencias: $a - b$ divide a $a^{ $degree } - b^{ $degree }$
rule-sum-of-powers = suma de potencias impares: $a + b$ divide a $a^{ $degree } + b^{ $degree }$
rule-square-of-sum = trinomio cuadrado perfecto: $a^2 + 2·a·b + b^2 = (a + b)^2$
rule-square-of-difference = trinomio cuadrado perfecto: $a^2 - 2·a·b + b^2 = (a - b)^2$
rule-cube-of-sum = cubo perfecto: $a^3 + 3·a^2·b + 3·a·b^2 + b^3 = (a + b)^3$
rule-cube-of-difference = cubo perfecto: $a^3 - 3·a^2·b + 3·a·b^2 - b^3 = (a - b)^3$
rule-binomial-backwards = el binomio de Newton, leído al revés
rule-add-and-subtract = sumar y restar { $term } para completar el cuadrado
rule-write-as-powers = escribir como { $degree ->
        [2] cuadrados
        [3] cubos
       *[other] potencias de exponente { $degree }
    }
rule-ends-are-powers = los extremos son { $degree ->
        [2] cuadrados, y el centro es el doble producto
        [3] cubos, y los demás términos encajan
       *[other] potencias de exponente { $degree }, y los demás términos encajan
    }

## Quadratics

rule-sum-and-product = suma y producto: { $first } y { $second } suman { $sum } y multiplicados dan { $product }
rule-split-middle = separar el término central: { $first } y { $second } tienen suma { $sum } y producto ${ $product }$
linear-in-variable = ${ $f }$ tiene grado 1 en { $variable }, con coeficientes sin factor común, así que es irreducible.
discriminant-of-factor = El discriminante de ${ $f }$ es ${ $discriminant }$.
discriminant-in-variable = Como polinomio de segundo grado en { $unknown }, ${ $f }$ tiene discriminante ${ $discriminant }$.
negative-so-irreducible = Es negativo, así que este polinomio no tiene raíces reales y es irreducible.
no-square-so-irreducible = No es un cuadrado perfecto, así que este polinomio es irreducible sobre Q.
square-so-roots = Es el cuadrado de ${ $root }$, así que la fórmula general da las raíces:
the-two-roots = es decir, { $first } o { $second }
rule-factor-for-each-root = un factor por cada raíz, sin denominadores
roots-of-quadratic-factor = Las raíces de ${ $factor }$
real-factor-for-each-root = Cada raíz real $r$ da un factor ${ $unknown } - r$, y un factor de segundo grado sin ellas queda entero. El coeficiente principal va delante.
complex-factor-for-each-root = Cada raíz $r$ da un factor ${ $unknown } - r$. El coeficiente principal va delante.

## Substitution

substitute-new-variable = Con el cambio de variable ${ $name } = { $meaning }$, ${ $f }$ pasa a ser ${ $image }$.
divide-and-substitute = Se divide ${ $f }$ entre ${ $divisor }$. Con el cambio de variable ${ $name } = { $meaning }$, queda ${ $image }$.
undo-substitution = Se deshace el cambio: ${ $meaning }$ en lugar de { $name }.
undo-substitution-and-multiply = Se pone ${ $meaning }$ en lugar de { $name } y se multiplica por ${ $divisor }$.
irreducible-as-its-image = Por tanto, ${ $f }$ también es irreducible.

## Rational roots

root-divides-constant = Una raíz racional de $f({ $x }) = { $f }$ es un divisor de { $constant }.
root-is-quotient-of-divisors = Una raíz racional de $f({ $x }) = { $f }$ es un divisor de { $constant } entre un divisor de { $leading }.
root-candidates = Los candidatos son ${ $candidates }$.
candidates-failed-before = Ya descartados: ${ $candidates }$.
cubic-without-root = Ninguno es raíz. Un polinomio de grado 3 reducible tiene un factor lineal, así que este es irreducible sobre Q.
no-linear-factor = Ninguno es raíz, así que no tiene factores lineales.
divide-by-ruffini = { $root } es raíz, así que se divide entre ${ $divisor }$ con la regla de Ruffini:
rule-divisor-times-quotient = el divisor por el cociente
rule-move-denominator = pasar un factor { $denominator } del cociente al divisor
try-two-quadratics = Si es reducible, es ${ $product }$ con coeficientes enteros. Se desarrolla y se compara:
cell-no-integers = no existen tales enteros
no-quadratic-factors = Ninguna fila sirve, así que ${ $f }$ es irreducible sobre Q.
last-row-fits = La última fila cumple las cuatro ecuaciones.
rule-compare-coefficients = por coeficientes indeterminados
try-eisenstein = $f = { $f }$ es irreducible sobre Q, por el criterio de Eisenstein.

## Completing the square

summary-completesquare = El mismo polinomio de segundo grado, escrito como a*(x + h)^2 + k. Si no se nombra una variable, completa el cuadrado en cada una de grado 2.
square-needs-quadratic = `completesquare` necesita un polinomio de grado 2 en alguna variable
square-needs-degree-two = `completesquare` necesita un polinomio de grado 2 en { $variable }
square-needs-half = completar el cuadrado exige dividir entre 2, que no tiene inverso en este anillo
square-needs-fractions = completar este cuadrado exige fracciones, que no están en Z
no-linear-term = No hay término de grado 1 en { $variable }, así que su cuadrado ya está completo.
take-out-leading = sacar { $leading } de los términos en { $variable }
add-square-of-half = la mitad de { $ratio } es { $half }: sumar y restar su cuadrado
three-terms-are-square = tres términos forman un cuadrado perfecto
multiply-bracket-by = multiplicar el paréntesis por { $leading }
add-what-is-outside = sumar los términos de fuera del cuadrado
