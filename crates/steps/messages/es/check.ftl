# Comprobación de un desarrollo. El veredicto de una línea:

check-given = dado
check-right = bien
check-wrong = mal
check-undecided = sin decidir

# Afirmaciones.

check-link = En ${ $link }$:
check-sides = El primer miembro vale ${ $left }$, y el segundo vale ${ $right }$.
check-lines = La línea anterior vale ${ $left }$, y esta vale ${ $right }$.
check-where-defined = Se cumple donde los dos miembros están definidos.
check-title = { $title }
check-sides-modulo = Módulo ${ $modulus }$ el primer miembro vale ${ $left }$, y el segundo vale ${ $right }$.
check-sides-at = En ${ $point }$ valen ${ $left }$ y ${ $right }$.
check-sides-there = En ${ $point }$ el primer miembro vale ${ $left }$, y el segundo vale ${ $right }$.
check-difference = Difieren en ${ $difference }$.
check-agree-as-functions = Coinciden en cada elemento del anillo, pero como polinomios no son iguales.
check-remainder = Al dividir ${ $dividend }$ entre ${ $divisor }$ el resto es ${ $remainder }$.
check-fails-for = No se cumple para { $values }.
check-fails-somewhere = No se cumple para algunos valores.
check-where = Se cumple donde ${ $conditions }$.
check-one-side-undefined = Solo un miembro está definido para { $values }.
check-no-common-domain = No hay ningún intervalo en el que los dos miembros estén definidos.
check-no-value = No tiene valor: { $cause }.
check-unreadable = No se puede leer: { $cause }.
check-cannot-decide = No se puede decidir: { $cause }.
check-no-claim = Una expresión sola no afirma nada.
check-nothing-before = No hay una línea anterior con la que compararla.
check-unused-name = Da valor a una letra nueva, que ninguna línea posterior usa.

# Ecuaciones equivalentes.

check-lost = Soluciones perdidas: { $values }.
check-lost-some = Se pierden soluciones.
check-gained = Soluciones añadidas: { $values }.
check-gained-some = Se añaden soluciones.
check-among-others = por ejemplo { $values }
check-every-value = todo { $unknown }
check-use-arrow = Una línea que solo es consecuencia de la anterior empieza por =>.
check-join-system = Las ecuaciones de un sistema van en una línea, unidas por "y" o por "and".
check-restriction = Todas las soluciones cumplen esta restricción.
check-join-solutions = Varias soluciones van en una línea, unidas por "o".
check-rightly-rejected = Descarta con razón { $values }, que no cumple la ecuación original.
check-must-reject = Falta descartar lo que no cumple la ecuación original: { $values }.
check-must-reject-some = La última línea tiene soluciones que no cumplen la ecuación original, y falta descartarlas.
check-reject-unknown = No se puede decidir si todas sus soluciones cumplen la ecuación original.
check-all-solve = Todas las soluciones de la última línea cumplen la ecuación original.
check-multiplicities = Los puntos son correctos. Termina cada línea con su multiplicidad, como en `(multiplicidad 2)`; falta alguna o está mal.
check-not-the-answer = Esta no es la respuesta del ejercicio.

# Errores conocidos.

slip-sign = El signo menos de ${ $part }$ no se aplicó a todo el paréntesis: cambia el signo de cada término.
slip-square = El cuadrado de una suma no es la suma de los cuadrados: ${ $part }$ se tomó como ${ $wrong }$, sin el doble producto de $(a + b)^2 = a^2 + 2·a·b + b^2$.
slip-power = La potencia de una suma no es la suma de las potencias: ${ $part }$ se tomó como ${ $wrong }$.
slip-root = La raíz de una suma no es la suma de las raíces: ${ $part }$ se tomó como ${ $wrong }$.
slip-fractions = Se sumaron numeradores con numeradores y denominadores con denominadores: ${ $wrong }$. Hay que reducir a común denominador.
slip-cancel = En ${ $part }$ se simplificó ${ $common }$ dentro de una suma. Solo se simplifica un factor de todos los términos.
slip-distribute = En ${ $part }$ solo se multiplicó por ${ $factor }$ el primer término.
slip-exponent = El exponente ${ $exponent }$ se redujo módulo ${ $modulus }$, a ${ $reduced }$. Un exponente se reduce módulo $φ({ $modulus })$, si la base es coprima con el módulo.
slip-zero-divisor = Se dividieron los dos miembros entre ${ $divisor }$: una división entre algo que puede ser cero.
slip-plus-minus = Se perdió un $±$: un número y su opuesto tienen el mismo cuadrado y el mismo valor absoluto.
slip-not-turned = No se cambió el sentido de la desigualdad. Cambia al multiplicar o dividir por un número negativo, y al intercambiar los miembros.
slip-not-coprime = Se simplificó el factor ${ $factor }$, que no es coprimo con el módulo ${ $modulus }$: el módulo debe pasar a ser ${ $smaller }$.
slip-moved = El término ${ $term }$ pasó al otro miembro sin cambiarse por su opuesto.

# Formas de una respuesta.

form-not-solved = No está resuelta: cada incógnita debe quedar despejada, con su valor en el otro miembro.
form-not-expanded = No está desarrollada: quita los paréntesis y agrupa los términos semejantes.
form-not-product = No está factorizada: debe ser un producto.
form-factors-further = No está factorizada del todo: ${ $part }$ aún se descompone.
form-not-worked-out = No está en su forma más simple: ${ $part }$ se puede operar más.
form-not-reduced = No está en su forma reducida: ${ $part }$ se puede reducir.
form-common-factor = No es irreducible: aún se simplifica ${ $common }$.
form-root-below = No está simplificada: queda una raíz en el denominador.
form-not-as-asked = Es igual, pero no tiene la forma que pide el ejercicio.

# Lo que no se puede leer o decidir.

check-nothing = no hay nada que comprobar
    .hint = escribe `check 7^2 ≡ 10 (mod 13)`, o `check {"{"} … {"}"}` con una afirmación en cada línea
check-nested = una línea que se está comprobando no puede ejecutar `check`
check-no-such-form = una respuesta no tiene la forma `{ $word }`
    .hint = las formas son factored, expanded, lowest y solved
check-side-missing = falta una expresión
check-not-expression = `{ $text }` no es una expresión
check-not-an-equation = la línea anterior es una ecuación, y esta no lo es
check-not-mathematics = una respuesta solo lleva operaciones, y `{ $text }` es más que eso
check-double-sign-misplaced = un `±` va delante de un término, y no en una llamada, una lista o un exponente
    .hint = escribe los dos casos con `or`
check-cases-limit = la línea tiene más casos que el límite de { $limit }
check-modulus-missing = la congruencia no tiene módulo
check-modulus-variables = un módulo es un número entero, o un polinomio en una variable
check-divides-what = solo los enteros y los polinomios se dividen entre sí
check-near-needs-decimal = una aproximación se comprueba entre un número y un decimal
check-not-real = un miembro no es un número real
check-variable-exponent = hay una variable en un exponente
check-new-letter = { $name } no es una incógnita de la primera línea
check-imaginary-unit = { $name } es una variable, y la unidad imaginaria es I
check-mixed-rings = las líneas están en anillos distintos
check-ring-too-large = el anillo no es un cuerpo, y es demasiado grande para probar cada elemento
check-no-method = ruffini no tiene un método exacto para compararlas

# La pizarra y la línea de órdenes.

check-board = Escribe una línea cada vez. `deshacer` retira una, y una línea vacía termina.
check-board-undone = Sigue la línea { $number }.
check-board-again = Escribe la línea de nuevo: { $cause }.
check-file-heading = { $name }:
check-is-script = aquí `check` es un archivo, así que se ejecuta como guion; para comprobar un desarrollo, escribe `ruffini --check ARCHIVO`
language-check = Corrige cada línea de tu propio desarrollo, y nombra el error si lo conoce. Escribe `check 7^2 ≡ 10 (mod 13)`, o una afirmación por línea entre llaves; `check` solo abre una pizarra. También vale `comprobar`. Una línea que empieza por = continúa una expresión. Tras una ecuación, cada línea debe tener las mismas soluciones, o más tras =>. `answer: factored`, `expanded`, `lowest` o `solved` indica la forma de la última línea.
