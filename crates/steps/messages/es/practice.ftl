### Las pistas de `quiz`, `practice`, y guardar una sesión.

## Corrección

quiz-other-residue = tu respuesta no es congruente con la correcta módulo { $modulus }
quiz-correct-as = Correcto. Se suele escribir { $answer }.
quiz-copied = Es igual, pero solo repite la pregunta. Haz el cálculo.
quiz-other-form = Es igual, pero todavía no es la respuesta. { $reason }
quiz-not-factored = No está factorizada hasta donde llega este paso.
quiz-undecided = { $reason } Escríbela de otra manera.
quiz-no-more-hints = No hay más pistas. Una línea vacía muestra la respuesta.

## Pistas

move-work-out = calcula ${ $work }$
move-work-out-modulo = calcula ${ $work }$ y redúcelo módulo { $modulus }
move-quotient = divide { $dividend } entre { $divisor } y quédate con el cociente
move-remainder = divide { $dividend } entre { $divisor } y quédate con el resto
move-invert = busca el $u$ con ${ $element }·u = 1$
move-invert-modulo = busca el $u$ con ${ $element }·u ≡ 1 (mod { $modulus })$, por tanteo o con el algoritmo de Euclides extendido
move-rewrite = parte de ${ $before }$ y haz solo esto: { $reason }
move-by-reason = usa la razón que lo acompaña: { $reason }
move-by-rule = sigue la regla que precede a la tabla. { $rule }
move-by-header = calcula { $header } con lo que ya hay en esta fila
move-result = reúne lo que han hallado los pasos anteriores
move-row-operation = haz ${ $operation }$ en esta columna, con las filas de la matriz anterior
move-bring-down = baja el primer coeficiente tal como está
move-least-prime = prueba 2, 3, 5, 7, … por orden, y toma el primero que divida a { $number }
move-evaluate = sustituye ${ $x } = { $point }$ en { $f }
move-sum-and-product = escribe las parejas de enteros cuyo producto es { $product }, y elige la que suma { $sum }
move-common-denominator = toma el mínimo común múltiplo de los denominadores
move-common-factor = toma el mcd de los coeficientes, y la menor potencia de cada letra que esté en todos los términos
move-sign = sustituye un valor de esta columna y escribe +, - o 0. Un producto es negativo donde lo es un número impar de sus factores

## Práctica

practice-usage = `practice` necesita un tema, y admite `level:` y `count:`
    .hint = escribe `practice xgcd` o `practice xgcd, level: 2, count: 5`; `help(exercise)` enumera los temas
practice-needs-replies = `practice` necesita a alguien que responda, en el formato plain o unicode
practice-instructions = Escribe tu desarrollo línea a línea, o solo la respuesta. Escribe ? para una pista y otra vez ? para el paso siguiente, una línea vacía para la solución, q para parar.
practice-exercise = Ejercicio { $number }: { $text }
practice-go-on = Se cumple. Sigue.
practice-not-yet = Se cumple. { $reason }
practice-not-the-answer = Anotado, pero no es la respuesta. Sigue.
practice-wrong-line = Incorrecto. { $remarks } Repite esa línea.
practice-not-equal = No es igual a la línea anterior.
practice-undecided = Esa línea no se puede corregir, así que no cuenta. { $remarks }
practice-find-value = Pista: halla el valor marcado con ?.
practice-no-more-steps = Esos son todos los pasos. Da la respuesta.
practice-solved = Correcto: { $answer }
practice-tally = Recuento: { $unaided } de { $count } bien al primer intento, { $helped } tras una pista o un fallo, { $shown } con la solución a la vista.
language-practice = propone ejercicios uno tras otro, corrige cada línea de tu desarrollo y termina con un recuento. Admite `level: 2` y `count: 5`.

## Exportar

language-export = guarda la sesión tal como la escribiste: como hoja resuelta en un archivo .tex, .md o .txt, y como script en cualquier otro.
hint-export-over = `:export! { $name }` lo sobrescribe
