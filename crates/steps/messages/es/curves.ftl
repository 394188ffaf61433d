topic-curves = Curvas elípticas
exercises-curves = Logaritmos y curvas
summary-curve = La curva elíptica y^2 = x^3 + ax + b sobre un cuerpo o Z/n; por defecto, el anillo en uso. Una ecuación o [a1, a2, a3, a4, a6] pueden sustituir a a, b. `(x, y) in E` es un punto, y los puntos admiten `+`, `-` y `n*P`; su cero es `infinity`.
summary-jinvariant = El invariante j de una curva elíptica, que comparten las curvas isomorfas.
summary-torsion = Los puntos racionales de orden finito de una curva elíptica sobre Q, con `infinity` el primero.
method-pohlig-hellman = cifra a cifra módulo cada potencia de primo del orden, y después el teorema chino del resto
method-logarithm-rho = el paseo de Pollard por los elementos g^a*h^b, hasta que se repite
method-index-calculus = primero los logaritmos de los primos pequeños; en un cuerpo finito, o módulo un m con raíz primitiva
method-point-table = en una curva, hallar las y de cada x
method-mestre = en una curva, el único número del intervalo de Hasse que permiten los órdenes de algunos puntos
method-weil = en una curva sobre GF(p^k) con coeficientes en GF(p), una recurrencia a partir del recuento sobre GF(p)

a-curve = una curva elíptica
a-point = un punto de una curva
the-point-at-infinity = el punto del infinito
curve-forms = una curva lleva dos coeficientes, cinco o una ecuación, y después su anillo si lo tiene
    .hint = escribe `curve(3, 8, GF(13))`, `curve([0, -1, 1, 0, 0])` o `curve(y^2 = x^3 + 1, Q)`
not-weierstrass = esta ecuación no está en la forma de Weierstrass
    .hint = la forma es y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6, con números como coeficientes y el mismo delante de y^2 y de x^3
curve-ring = aquí no hay curvas sobre { $ring }
    .hint = usa Q, un cuerpo de números, un cuerpo finito o Z/n
curve-ring-as-number = { $size } no es primo, así que no dice de qué anillo se trata
    .hint = escribe `Z/n` para los restos, o `GF(q)` para el cuerpo
curve-two-rings = el módulo de la ecuación debe ser un entero, y concordar con el anillo
curve-singular = { $equation } es singular sobre { $ring }: su discriminante es 0, así que no es una curva elíptica
hint-singular-point =
    { $is_cusp ->
        [true] tiene una cúspide en { $point }, donde se anulan las dos derivadas parciales
       *[false] tiene un nodo en { $point }, donde se anulan las dos derivadas parciales
    }
curve-singular-modulo = { $equation } es singular módulo una parte de { $modulus }: su discriminante { $discriminant } comparte con él el factor { $factor }
not-in-curve-ring = { $value } no es un elemento de { $ring }, el anillo de la curva
point-needs-pair = un punto de una curva es un par `(x, y)` o `infinity`, no { $kind }
point-off-curve = { $point } no está en la curva { $equation } sobre { $ring }: el primer miembro vale { $left } y el segundo { $right }
hint-points-at =
    { $count ->
        [0] ningún punto tiene esta x
       *[other] con esta x tiene { $points }
    }
hint-make-point = `(x, y) in E` crea un punto de la curva E
hint-point-operations = los puntos admiten `+`, `-` y `n*P`; `lift(P)` da el par de coordenadas
curves-differ = los puntos están en curvas distintas, { $first } y { $second }
point-added-to-other = no se puede sumar un punto de una curva y { $kind }
    .hint = `(x, y) in E` crea un punto de la curva E, y el cero de su grupo es `infinity`
point-multiplier = un punto de una curva se puede multiplicar por un entero, no por { $kind }
point-times-residue = un resto módulo { $modulus } no determina un múltiplo de este punto, cuyo orden no divide a { $modulus }
    .hint = `lift(k)` da el menor entero de un resto
point-against-zero = no se puede comparar un punto de una curva con { $other }
    .hint = el cero del grupo es `infinity`
curve-factor-found = la pendiente divide entre { $denominator }, que no tiene inverso módulo { $modulus }: comparten el factor { $factor }
    .hint = así que { $modulus } = { $factor }*{ $cofactor }; así factoriza el método de Lenstra
point-size-limit = las coordenadas superan el límite de unas 300000 cifras para una suma de puntos
    .hint = sobre Q, las cifras de n*P crecen como n^2
curve-size-limit = el cuerpo supera el límite de 2^{ $limit } elementos para contar puntos
    .hint = un cuerpo mayor necesita el método de Schoof, Elkies y Atkin, que no está disponible; las sumas y los múltiplos de puntos no tienen ese límite
point-order-undecided = el orden es mayor que { $limit }, y fuera de Q aquí no hay forma de saber si es finito
curve-needs-field = `{ $function }` necesita una curva sobre un cuerpo, y { $ring } no lo es
    .hint = trabaja módulo cada primo del módulo, como en `E mod 5`
curve-needs-finite-field = `{ $function }` necesita una curva sobre un cuerpo finito
    .hint = `E mod p` reduce una curva sobre Q, y `torsion(E)` da sus puntos de orden finito
curve-has-no-list = los puntos de una curva solo se pueden enumerar sobre un cuerpo finito
curve-takes-no-variable = el discriminante de una curva no lleva variable
points-take-no-modulus = `{ $function }` no lleva módulo con puntos, que ya conocen su curva
order-of-curve = `order` recibe un punto, no la curva entera
    .hint = `size(E)` es el número de sus puntos
torsion-needs-rationals = `torsion` necesita una curva sobre Q
    .hint = sobre un cuerpo finito todo punto tiene orden finito, y `elements(E)` los enumera
no-multiplier = ningún múltiplo de { $base } es { $target }
index-not-on-curves = el cálculo de índices no funciona en una curva, cuyos puntos no se descomponen en primos pequeños
    .hint = por eso se usan las curvas en criptografía; elige babygiant, pohlighellman o rho
index-needs-generator = el cálculo de índices necesita un cuerpo finito, o un módulo con raíz primitiva
    .hint = babygiant, pohlighellman y rho funcionan en cualquier anillo finito
plot-curve-field = una curva sobre un anillo finito solo se dibuja sobre GF(p), con un primo de hasta { $limit }
point-out-of-view = el punto { $point } queda fuera de la vista
progress-curve-steps = recuento de puntos: paso { $step } de { $count } como mucho

curve-is-smooth = El discriminante tiene inverso, así que la curva no tiene puntos singulares.
point-substitute = Sustituimos $x = { $x }$ e $y = { $y }$ en cada miembro.
point-sides-agree = los dos miembros coinciden, así que el punto está en la curva
point-reflect = el otro punto con esta $x$ tiene ${ $rule }$
point-identity = es el cero del grupo
point-sum-with-infinity = El punto del infinito es el cero del grupo, así que la suma es el otro punto.
point-sum-vertical =
    { $is_tangent ->
        [true] La tangente es vertical, así que la suma es el punto del infinito.
       *[false] La recta que los une es vertical, así que la suma es el punto del infinito.
    }
point-slope =
    { $is_tangent ->
        [true] la tangente: ${ $rule }$
       *[false] la secante: ${ $rule }$
    }
point-times-inverse = multiplicamos por el inverso de ${ $run }$
point-find-inverse = halla el elemento cuyo producto por ${ $run }$ es 1
point-no-inverse = así que no hay inverso, y este es un factor del módulo
point-double = Duplicamos $P = { $point }$.
point-double-and-add = Como ${ $count } = { $powers }$, duplicamos $P = { $point }$ una y otra vez, y sumamos esos múltiplos.
column-point-sum = suma
column-point = punto

point-table = Para cada $x$, buscamos las $y$ que dan a ${ $left }$ el mismo valor.
cell-no-point = no hay
point-table-total = los puntos de la tabla y el del infinito
hasse-interval = Por el teorema de Hasse, el número $N$ de puntos dista como mucho $2·√{ $size }$ de ${ $size } + 1$, así que está entre { $low } y { $high }.
mestre-point = El orden de { $point }
mestre-twist-point = El orden de { $point } en la torcida cuadrática { $curve }
mestre-twist-count = La torcida tiene ${ $total } - N$ puntos, y este orden divide a ese número.
mestre-offset = resolvemos en $k$
mestre-multiple = con pasos de enano y de gigante por el intervalo
mestre-candidates =
    { $count ->
        [one] solo un número del intervalo lo cumple
       *[other] { $count } números del intervalo lo cumplen
    }
weil-prime-field = Los coeficientes están en el cuerpo de { $prime } elementos, sobre el que la curva tiene { $count } puntos.
weil-trace = la traza de Frobenius
weil-recurrence = Con $t_0 = 2$, cada traza posterior es $t_k = t_1·t_(k-1) - { $prime }·t_(k-2)$.
by-mestre = el método de Mestre
by-table-of-squares = una tabla de todos los cuadrados
by-division-polynomials = las raíces de los polinomios de división

order-infinite-fraction = Con coeficientes enteros, $4·x$ es entero en todo punto de orden finito. Aquí no lo es, así que el orden es infinito.
order-infinite-mazur = Por el teorema de Mazur ningún orden finito sobre Q pasa de 12, así que el orden es infinito.
multiples-by-height = Los múltiplos de un punto de orden infinito crecen sin límite. Se prueban, con los dos signos, hasta que alcanzan el objetivo o lo superan en tamaño.
torsion-whole-model =
    { $is_completed ->
        [true] Completamos el cuadrado en $y$, y ponemos $x/u^2$ e $y/u^3$ en lugar de $x$ e $y$, con $u = { $scale }$. Queda $y^2 = { $cubic }$, con coeficientes enteros.
       *[false] Ponemos $x/u^2$ e $y/u^3$ en lugar de $x$ e $y$, con $u = { $scale }$. Queda $y^2 = { $cubic }$, con coeficientes enteros.
    }
torsion-nagell-lutz = Por el teorema de Nagell y Lutz, un punto de orden finito tiene coordenadas enteras, e $y$ es 0 o $y^2$ divide al discriminante de ${ $cubic }$, que es { $discriminant }.
column-whole-x = x entera
column-point-order = orden
cell-infinite-order = infinito
torsion-found =
    { $is_moved ->
        [true] Con el punto del infinito, el grupo tiene orden { $count }. Cada punto vuelve a la ecuación inicial.
       *[false] Con el punto del infinito, el grupo tiene orden { $count }.
    }

order-divides-size = La curva tiene { $size } puntos, así que por el teorema de Lagrange el orden divide a ese número.
point-order-drop-primes = Dividimos ese múltiplo $n$ entre cada uno de sus primos $q$ mientras el punto siga en el infinito.
list-multiples = Sumamos ${ $base }$ una y otra vez, hasta que salga ${ $target }$.
multiples-come-round = Los múltiplos ya se repiten, y ${ $target }$ no está entre ellos.
multiplier-split = El orden de { $base } es { $order }, así que el multiplicador es $i·s + j$ con $i$ y $j$ menores que $s = { $steps }$.
giant-step-term = sumamos esto hasta que aparezca un paso de enano
logarithm-setting =
    { $is_additive ->
        [true] Para resolver $x·g = h$ con $g = { $g }$ y $h = { $h }$, buscamos $x$ módulo el orden de $g$, que es { $order }.
       *[false] Para resolver $g^x = h$ con $g = { $g }$ y $h = { $h }$, buscamos $x$ módulo el orden de $g$, que es { $order }.
    }
target-outside-subgroup =
    { $is_additive ->
        [true] así que $h$ no es múltiplo de $g$
       *[false] así que $h$ no es potencia de $g$
    }
pohlig-hellman-plan = Hallamos $x$ módulo cada una de estas potencias de primo.
pohlig-hellman-part = Módulo { $modulus }
pohlig-hellman-root = tiene orden { $prime }
pohlig-hellman-digits = Con la parte conocida de $x$, y con $m$ igual al orden dividido entre { $prime } una vez más en cada fila, la siguiente cifra $d$ en base { $prime } cumple ${ $power } = { $test }$.
pohlig-hellman-no-digit = Ninguna cifra sirve, así que no hay logaritmo.
pohlig-hellman-join = Todo junto
pohlig-hellman-remainders = por el teorema chino del resto
label-of-unit =
    { $is_residue ->
        [true] $z$
       *[false] la posición de $z$ entre los elementos, desde 0,
    }
label-of-point =
    { $is_residue ->
        [true] la primera coordenada de $z$ (1 en el infinito)
       *[false] la posición en el cuerpo de la primera coordenada de $z$ (1 en el infinito)
    }
rho-walk = Recorremos los elementos $z = { $form }$ desde ${ $start }$. Dividimos { $label } entre { $count }, y el resto elige el siguiente.
column-rho-remainder = resto
column-rho-next = siguiente
rho-two-walkers = Un caminante da un paso mientras otro da dos, hasta que se encuentran.
rho-walkers-meet = se encuentran
rho-exponents = escribimos $h$ en función de $g$ y $x$, y comparamos
rho-try-again = Eso dice muy poco de $x$. Empezamos de nuevo, con movimientos elegidos al azar.
rho-solve = resolvemos la congruencia
rho-candidates = Probamos las soluciones menores que el orden, hasta que una dé $h$.
rho-no-candidate = Ninguna solución de la congruencia da $h$.
index-target-not-unit = ${ $target }$ no tiene inverso, así que no es potencia de una unidad.
index-other-generator = ${ $base }$ no genera todas las unidades, así que trabajamos primero en base ${ $generator }$, que sí las genera.
index-plan = Llamamos $L$ al logaritmo en base ${ $generator }$, módulo { $order }. La base de factores es $[{ $members }]$.
index-relations = Relaciones
index-keep-smooth = Guardamos cada potencia que es un producto de la base de factores y da una ecuación nueva.
column-index-factors = factores
index-solve = Resolvemos las ecuaciones módulo { $order }
index-individual = El logaritmo de ${ $element }$
index-first-smooth = el primero que es un producto de la base de factores
index-take-logarithms = tomamos logaritmos
index-change-base = De vuelta a la base dada
index-no-solution = Esta congruencia no tiene solución.

task-curve = la curva { $equation } sobre { $ring }
task-on-curve = El grupo es { $curve }.
task-point-order = Halla el orden del punto { $point }.
task-point-logarithm = Halla el menor $n ≥ 0$ con { $equation }.
task-of-curve =
    { $function ->
        [size] Considera { $curve }. Cuenta sus puntos, con el del infinito.
        [elements] Considera { $curve }. Enumera sus puntos, con infinity.
        [discriminant] Considera { $curve }. Halla su discriminante.
        [jinvariant] Considera { $curve }. Halla su invariante j.
       *[torsion] Considera { $curve }. Enumera sus puntos racionales de orden finito, con infinity.
    }
