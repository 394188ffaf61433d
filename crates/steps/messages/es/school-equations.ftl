# One equation, and inequalities.

method-balance = una ecuación: hacer lo mismo en los dos miembros
method-zero-product = una ecuación: factorizar e igualar a cero cada factor
method-quadratic-formula = una ecuación: la fórmula de la ecuación de segundo grado
method-completing-square = una ecuación: completar el cuadrado
method-biquadratic = una ecuación: bicuadrada, con u en lugar del cuadrado de la incógnita
method-pure-power = una ecuación: despejar una potencia de la incógnita y sacar su raíz
method-sign-table = inecuaciones: una tabla de signos

equation-beyond-school = Ningún método escolar sirve para esta ecuación, así que se usa el general.

## Both sides

rule-multiply-out = desarrollar
rule-work-out = calcular cada término
rule-factor = factorizar
multiply-both-sides = multiplicar ambos miembros por { $factor }
add-to-both-sides = sumar { $amount } en ambos miembros
subtract-from-both-sides = restar { $amount } en ambos miembros
divide-both-sides = dividir ambos miembros entre { $divisor }
divide-and-turn = dividir ambos miembros entre { $divisor }, que es negativo: la desigualdad cambia de sentido
divide-if-not-zero = dividir ambos miembros entre { $divisor }, suponiendo que no es 0
multiply-by-inverse-of = multiplicar ambos miembros por { $inverse }, el inverso de { $divisor }
swap-sides = intercambiar los miembros
take-out-unknown = sacar { $unknown } como factor común
denominators-not-zero = Ningún denominador puede ser 0: ${ $conditions }$.
root-is-excluded = Se descarta ${ $root }$, que anula ${ $divisor }$ en un denominador.
equation-always-true = Esto es cierto para cualquier valor de { $unknown }.
equation-never-true = Esto es falso para cualquier valor de { $unknown }.

## Quadratics

square-of-half-to-both-sides = sumar ${ $half } = { $square }$ en ambos miembros: el cuadrado de la mitad del coeficiente de { $unknown }
left-is-square = el primer miembro es ahora un cuadrado
square-not-negative = Ningún número real tiene cuadrado negativo.
only-zero-has-square-zero = solo 0 tiene cuadrado 0
take-square-root = sacar la raíz cuadrada, con los dos signos
take-imaginary-root = el cuadrado es negativo, así que sus dos raíces son imaginarias
solve-each = despejar { $unknown }
coefficients-of-quadratic = Los coeficientes, de mayor a menor grado, son { $a }, { $b } y { $c }.
quadratic-needs-leading = Suponemos ${ $a } ≠ 0$; si no, la ecuación no es de segundo grado.
read-coefficients = los coeficientes de $a·{ $unknown }^2 + b·{ $unknown } + c = 0$
the-discriminant = el discriminante, $b^2 - 4·a·c$
discriminant-zero = El discriminante es 0, así que hay una sola solución, una raíz doble.
discriminant-positive = El discriminante es positivo, así que hay dos soluciones reales.
discriminant-negative = El discriminante es negativo, así que no hay solución real. Hay dos complejas.
discriminant-negative-real = El discriminante es negativo, así que no hay solución real.
quadratic-formula = la fórmula general, $(-b ± √Δ)/(2·a)$
take-each-sign = una solución por cada signo

## Higher degrees

does-not-factor = ${ $f }$ no tiene factores de menor grado con coeficientes racionales, así que hace falta otro método.
factor-left-side = Factorizar el primer miembro
set-factors-to-zero = Igualar a cero cada factor
factor-assumed-not-zero = Suponemos ${ $factor } ≠ 0$; si no, cualquier valor es solución.
zero-product = un producto es 0 solo si lo es uno de sus factores
from-linear-factors = de los factores de grado 1
solve-factor = Resolver ${ $equation }$
no-elementary-route = ${ $f }$ no se factoriza, y ningún método escolar da sus raíces. Se aíslan numéricamente, por el método de Aberth, y todas las cifras son seguras.
substitute-power = cambio de variable: ${ $name } = { $power }$
substitute-back = Deshacer el cambio: ${ $equation }$
even-power-not-negative = Una potencia par de un número real no es negativa, así que ninguna solución es real.
take-nth-root = sacar la raíz real de índice { $degree }
other-roots-on-circle = Las { $count } soluciones no reales se obtienen multiplicando una solución por las raíces de la unidad de orden { $degree }.
keep-solutions-in-field = Nos quedamos solo con las soluciones que están en { $field }.
parameters-degree = `{ $f }` no se factoriza y tiene grado mayor que 2 en { $unknown }, así que ruffini no tiene una fórmula con letras para sus raíces
roots-must-exist = una fórmula da una solución solo si su raíz cuadrada está en el cuerpo

## Roots and absolute values

isolate-root = aislar la raíz en un miembro
isolate-absolute-value = aislar el valor absoluto en un miembro
clear-and-isolate = quitar los denominadores y aislar un término
radical-not-negative = ${ $radical }$ nunca es negativo, así que aquí no hay solución.
absolute-value-cases = los dos casos de un valor absoluto
solve-case = Caso ${ $equation }$
raise-both-sides =
    { $degree ->
        [2] elevar ambos miembros al cuadrado, lo que puede introducir soluciones falsas
        [3] elevar ambos miembros al cubo
       *[other] elevar ambos miembros a la potencia { $degree }
    }
check-candidates = Comprobar cada valor en la ecuación original
candidate-holds = es solución
candidate-fails = es una solución falsa: se descarta
candidate-undefined = un miembro no tiene valor real ahí: se descarta
candidate-sides = Para ${ $candidate }$ el primer miembro es ${ $left }$ y el segundo ${ $right }$, luego { $verdict }.
cases-do-not-finish = Eso no reduce las soluciones a unos pocos valores. En su lugar, los puntos donde puede cambiar el signo se hallan con resultantes.

## Inequalities

no-real-number = ningún número real
every-real-number = todo número real
solve-part = Resolver ${ $condition }$
intersect-parts = Intersección: los valores que cumplen todas estas condiciones
unite-parts = Unión: los valores que cumplen alguna de estas condiciones
from-part = de ${ $condition }$
add-to-all-parts = sumar { $amount } en los tres miembros
subtract-from-all-parts = restar { $amount } en los tres miembros
divide-all-parts = dividir los tres miembros entre { $divisor }
divide-all-and-turn = dividir los tres miembros entre { $divisor }, que es negativo: las desigualdades cambian de sentido
absolute-value-below = un valor absoluto es menor que b entre -b y b
absolute-value-above = un valor absoluto es mayor que b fuera de -b y b
as-one-fraction = escribir como una sola fracción
factor-keeps-sign = ${ $factor }$ no tiene raíces reales, así que no cambia de signo.
factor-vanishes-at = ${ $factor }$ se anula en { $zeros }.
sign-table = El signo solo puede cambiar donde un factor es 0. Estudiamos los signos en cada intervalo y en cada uno de esos puntos.
row-left-side = primer miembro
row-test-value = valor de prueba
row-sign = signo
cell-undefined = no existe
keep-columns = Las soluciones están donde la última fila tiene el signo { $signs }.
sides-are-defined = Los dos miembros tienen valor real solo para { $set }.
where-sides-are-equal = Hallar dónde son iguales los miembros
test-each-interval = Probar cada intervalo
test-points = El signo de ${ $difference }$ solo puede cambiar donde vale 0 o deja de existir, así que basta un valor por intervalo.
signs-by-elimination = Ningún método escolar sirve aquí. Las resultantes dan los puntos donde puede cambiar un signo, y en cada intervalo entre ellos se prueba un valor de forma exacta.
solved-among-reals = esto se resuelve solo en los números reales
only-rationals-meant = aquí solo son soluciones los números racionales de cada intervalo
ends-are-rounded = un extremo que no se escribe con radicales, o solo de forma muy larga, está redondeado
