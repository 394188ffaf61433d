### Exercises as a paper sets them, exams, and marking.

## How an exercise is set. Each says what form the answer takes, where that could be in doubt.

task-sentences = { $sentences }
task-find = Calcula { $subject }.
task-call = Calcula { $call }. { $signature }: { $meaning }
task-decide = ¿Es cierto que { $claim }?
task-work-out = Calcula { $subject }.
task-simplify = Opera y simplifica { $subject }.
task-expand = Desarrolla y simplifica { $subject }.
task-factor-number = Descompón { $subject } en factores primos.
task-factor = Factoriza por completo { $subject }.
task-complete-square = Completa el cuadrado en { $subject }.
task-partial-fractions = Descompón { $subject } en fracciones simples.
task-square-free = Halla la descomposición libre de cuadrados de { $subject }.
task-roots = Da la lista de las raíces de { $subject }.
task-rational-roots = Da la lista de las raíces racionales de { $subject }.
task-count-roots = ¿Cuántas raíces reales distintas tiene { $subject } con ${ $low } < x ≤ { $high }$?
task-divisors = Da la lista de los divisores de { $subject }.
task-discriminant = Calcula el discriminante de { $subject }.
task-derivative = Calcula la derivada de { $subject }.
task-is-prime = ¿Es primo { $subject }?
task-is-irreducible = ¿Es irreducible { $subject }?
task-bezout = Para $a = { $a }$ y $b = { $b }$, halla $(d, u, v)$ con $d = mcd(a, b) = u·a + v·b$.
task-divide = Divide { $dividend } entre { $divisor }, y da (cociente, resto).
task-ruffini = Divide { $dividend } entre { $divisor } con la regla de Ruffini, y da (cociente, resto).
task-power = Calcula { $power } módulo { $modulus }.
task-inverse = Halla el inverso de { $element } módulo { $modulus }.
task-order = Halla el orden de { $element } módulo { $modulus }.
task-primitive-root = Halla la menor raíz primitiva módulo { $modulus }.
task-square-roots = Da la lista de las raíces cuadradas de { $element } módulo { $modulus }.
task-logarithm = Halla el menor $x ≥ 0$ con { $congruence }.
task-to-base = Escribe { $number } en base { $base }.
task-from-base = Pasa { $digits } de base { $base } a base 10.
task-resultant = Calcula la resultante de { $f } y { $g }.
task-interpolate = Halla el polinomio en $x$ de menor grado que pasa por { $points }.
task-groebner = Halla la base de Gröbner reducida, en el orden { $order }, del ideal generado por { $generators }.
task-determinant = Calcula el determinante de esta matriz.
task-inverse-matrix = Halla la inversa de esta matriz, como lista de filas.
task-rank = Calcula el rango de esta matriz.
task-echelon = Halla la forma escalonada reducida de esta matriz, como lista de filas.
task-kernel = Halla una base del núcleo de esta matriz, con una incógnita libre igual a 1 y las demás 0 en cada vector.
task-solve = Resuelve { $equation }.
task-system = Resuelve el sistema { $equations }.
task-unknowns = Despeja { $unknowns }.
task-modulo = Trabaja módulo { $modulus }.
task-in-ring = Trabaja en { $ring }.
task-method = Método: { $method } ({ $summary }).
task-base-of-work = Opera en base { $base }, y da el resultado en base 10.
task-option = ({ $name }: { $value })

## The documents

exam-version = Versión { $number }
exam-version-of = Versión { $number }: { $student }
exam-name = Nombre:
exam-exercise = Ejercicio { $number }
exam-points =
    { $points ->
        [one] ({ $points } punto)
       *[other] ({ $points } puntos)
    }
exam-key = respuestas
exam-solutions = soluciones desarrolladas
exam-answer = Respuesta:
exam-yes = sí
exam-no = no
exam-least-residue = Da el menor resto no negativo.
# `mark` knows the words for name and version, and the word in `exam-exercise`.
exam-form =
    Nombre: { $student }
    Versión: { $number }
    # Bajo cada ejercicio, escribe un paso por línea, y termina con la respuesta.
    # Las palabras van tras un #. Escribe x^2 para un cuadrado, sqrt(2) para una raíz, y x = 3 (mod 7) para una congruencia.

## The sheet

bad-echo-switch = `:echo` admite `on` u `off`
exam-command = `:{ $name }` no puede ir en la hoja de un examen
    .hint = una hoja admite `:echo` y `:load`; la semilla, el idioma y el formato son opciones de la línea de comandos
exam-bad-points = { $number } no es una puntuación
    .hint = da un valor de 0 a 1000, con dos decimales como mucho
exam-not-self-contained = en el examen esto sería `{ $text }`, que por sí solo tiene otra respuesta o ninguna
    .hint = da el orden monomial con `order:` en la llamada, nombra las variables con una sola letra, y da un nombre a cada argumento en una línea anterior
exam-length-limit = el examen supera el límite de { $limit } ejercicios, o diez veces más párrafos
exam-no-exercises = { $name } no plantea ningún ejercicio
    .hint = un ejercicio es una línea como `exercise(xgcd)` o `factor(x^2 - 4)`, sin `;` detrás
exam-note-on-line = línea { $line }: { $remark }
exam-failed-version = falló la versión { $number }, así que no se escribió nada
exam-same-versions = algunas versiones tienen los mismos ejercicios: de { $count } exámenes, distintos hay { $distinct }
exam-too-few-versions = la lista tiene { $students } estudiantes, y `--versions` es solo { $count }
    .hint = quita `--versions`, y habrá una para cada uno
exam-versions-limit = la clase supera el límite de { $limit } versiones
exam-file-exists = { $name } ya existe, así que no se escribió nada
    .hint = `--force` sobrescribe
exam-stale-files = la carpeta aún tiene archivos del examen sobrescrito, como { $name }; no los repartas
exam-written =
    { $count ->
        [one] se escribió { $count } versión en { $folder }
       *[other] se escribieron { $count } versiones en { $folder }
    }

## Class lists and other files

exam-not-text = { $name } no es un archivo de texto sin formato
    .hint = guárdalo como texto, o una tabla como CSV
exam-file-limit = { $name } supera el límite de { $limit } MiB
exam-row-skipped = la línea { $line } de { $name } no nombra a ningún estudiante, y se omitió
exam-row-too-long = la línea { $line } de { $name } tiene más celdas que la cabecera
    .hint = pon entre "comillas" la celda que contenga una coma o un punto y coma
exam-no-name-column = { $name } no tiene una cabecera que diga dónde están los nombres, y la línea { $line } tiene varias celdas
    .hint = titula la columna `nombre`, o dos columnas `nombre` y `apellidos`
exam-open-quote = el nombre de la línea { $line } de { $name } es demasiado largo
    .hint = ¿hay unas comillas sin cerrar?
exam-namesake = { $student } aparece más de una vez en la lista, y recibe una versión cada vez
exam-no-students = { $name } no contiene ningún estudiante
exam-no-header = { $name } no tiene una cabecera como `nombre`, así que cada línea es un estudiante, y el primero es { $first }
hint-exam-folder = el primer argumento es la carpeta que escribió `ruffini exam`
exam-damaged-manifest = { $name } no está como lo escribió `ruffini exam`
    .hint = la misma hoja, lista y semilla lo vuelven a escribir
exam-later-manifest = { $name } está en la versión { $version } de su formato, que necesita un ruffini más reciente

## Marking

exam-line-remark = { $typed }: { $remarks }
exam-other-answers = no es la respuesta de ruffini, pero este ejercicio puede tener otras
exam-worker-stopped = el cálculo superó el límite de tiempo o de memoria
exam-cannot-start-worker = no se puede iniciar un proceso para corregir
exam-no-answer-columns = la tabla necesita una columna `nombre` o `versión`, y columnas tituladas `1`, `2`, etc.
exam-no-column = la tabla no tiene columna para el ejercicio { $number }
exam-whose = no dice a qué versión responde; añade una línea como `Versión: 7`
exam-no-such-version = el examen no tiene la versión { $version }
exam-two-students = nombra tanto a { $first } como a { $second }
exam-other-version = { $student } recibió la versión { $own }, y aquí dice versión { $version }
exam-not-listed = { $student } no está en la lista de clase
exam-no-labels = ningún ejercicio está numerado; empieza cada uno con una línea como `Ejercicio 1` o `1)`
exam-unlabelled = lo que empieza en la línea { $line } no está bajo ningún ejercicio, y no se corrigió
exam-no-such-exercise = el examen no tiene el ejercicio { $number }
exam-answered-twice = está respondido en dos lugares
exam-mark-by-hand = para corregir a mano: { $numbers }
exam-missing = no se encontraron respuestas de este estudiante
exam-handed-in-twice = hay { $count } entregas de esta versión
exam-marked = corregidos: { $count }; filas con aviso: { $noted }
