## Help

summary-image = Una base del espacio de columnas: las columnas de A que contienen los pivotes. Sobre Z y Z/m, la forma de Hermite de las columnas.
summary-rowspace = Una base del espacio generado por las filas: las de `rref(A)` que no son 0. Sobre Z y Z/m, las de la forma de Hermite.
summary-isindependent = Si los vectores son linealmente independientes. Se dan en una lista, o uno en cada argumento.
summary-coordinates = Los coeficientes con los que una lista de vectores independientes da v.
summary-spansum = Una base de la suma de los subespacios que generan dos listas de vectores, en forma escalonada reducida.
summary-spanintersect = Una base de la intersección de los subespacios que generan dos listas de vectores, en forma escalonada reducida.
summary-dot = El producto escalar de dos vectores: la suma de los productos de sus componentes.
summary-cross = El producto vectorial de dos vectores de 3 componentes.
summary-gramschmidt = Una base ortogonal, sin normalizar, del subespacio que genera una lista de vectores. Con vectores complejos el producto es hermítico.
summary-leastsquares = El x para el que A*x está más cerca de b. Si hay varios, el más corto.
summary-eigenvalues = Los valores propios: las raíces del polinomio característico, con repeticiones y en el orden de `solve`. Si no se indica un anillo, se buscan en C.
summary-eigenvectors = Una base de los vectores v con A*v = λ*v. Sin λ, cada valor propio junto con su base.
summary-diagonalize = (P, D) con A*P = P*D: las columnas de P son una base de vectores propios, y D es diagonal.
summary-jordan = (P, J) con A*P = P*J y P invertible, donde J es la forma de Jordan, con los unos sobre la diagonal.
summary-frobenius = La forma canónica racional, que no necesita valores propios: las matrices compañeras de los factores invariantes, cada uno de los cuales divide al siguiente.
summary-lu = (P, L, U) con P*A = L*U: P intercambia filas, L es triangular inferior con unos en la diagonal, y U es escalonada.
option-hermitian = `true` conjuga el segundo vector de cada producto
option-change-of-basis = `true` da (P, F) con A*P = P*F
exercises-spaces = Espacios vectoriales
exercises-forms = Valores propios y descomposiciones

## Errors and notes

a-vector = un vector
a-list-of-vectors = una lista de vectores
an-eigenvalue = un número o un elemento del anillo
item-not-vector = cada elemento de esta lista debe ser un vector
hint-vectors-form = una lista de vectores se escribe [[1, 2], [3, 4]], y una con uno solo, [[1, 2]]
vector-lengths-differ = los vectores tienen distinto número de componentes: { $first } y { $second }
cross-needs-three = `cross` necesita vectores de 3 componentes, no de { $length }
    .hint = un vector del plano es [a, b, 0] en el espacio
dot-does-not-conjugate = `dot` no conjuga ninguna componente; `hermitian: true` conjuga el segundo vector
orthogonal-as-hermitian = son ortogonales para el producto hermítico, `dot(u, v, hermitian: true)`
dependent-vectors-dropped =
    { $count ->
        [one] 1 vector depende de los anteriores, y se omite
       *[other] { $count } vectores dependen de los anteriores, y se omiten
    }
isotropic-vector = { $vector } es ortogonal a sí mismo en este anillo, así que no se puede proyectar sobre él
    .hint = otro orden de los vectores puede evitarlo
hint-over-rationals = `in Q` admite fracciones
least-squares-needs-lengths = en un anillo finito no hay distancias, así que ninguna solución es la más cercana
    .hint = `solve(A'*A, A'*b)` resuelve las ecuaciones normales
generator-taken-as-real = esto resuelve las ecuaciones normales, que dan la solución más cercana cuando el generador del anillo es real
normal-equations-fail = las ecuaciones normales no tienen solución en este anillo
least-squares-not-unique = la matriz tiene { $columns } columnas y rango { $rank }, así que esta es la más corta de muchas soluciones, que difieren en `kernel(A)`
vectors-only-generate = estos vectores son generadores, pero no son independientes módulo { $modulus }
basis-is-dependent = los vectores de la base no son independientes, así que las coordenadas no son únicas
    .hint = `rowspace(L)` es una base del subespacio que genera L
vector-outside-span = { $vector } no está en el subespacio que genera la base
    .hint = los vectores de la base son los elementos de la lista, es decir, las filas de una matriz
lu-without-unit = una columna no tiene ningún pivote invertible en este anillo, así que la eliminación se detiene
    .hint = módulo un primo, toda matriz tiene esta descomposición
spectrum-needs-field = `{ $function }` de una matriz necesita un cuerpo, y { $ring } no lo es
    .hint = `charpoly(A)` sirve en cualquier anillo, y `roots` da sus raíces
eigenvalues-outside-ring =
    { $count ->
        [one] 1 valor propio no está en { $ring }: es raíz de { $factors }
       *[other] { $count } valores propios no están en { $ring }: son raíces de { $factors }
    }
eigenvalue-outside-ring = { $eigenvalue } no está en { $ring }
hint-eigenvalues-in-complexes = pídelo con `in C`, o pide `frobenius(A)`, que no necesita valores propios
hint-eigenvalues-in-extension = pídelo con `in { $ring }`, o pide `frobenius(A)`, que no necesita valores propios
hint-frobenius = `frobenius(A)` no necesita valores propios
note-with-hint = { $missing }; { $hint }
eigenvalues-without-formula = ruffini no tiene una fórmula para los valores propios que son raíces de { $factor }
    .hint = da valores a las letras, o pide `charpoly(A)` o `frobenius(A)`
eigenvalues-not-exact = los valores propios que son raíces de { $factor } no están en Q ni son sumas de raíces cuadradas
    .hint = `exact: true` los escribe con radicales cuando puede, `eigenvectors(A, a) in Q[a]/({ $modulus })` trabaja con cualquiera de ellos, y `frobenius(A)` no los necesita
eigenvalue-with-root-of-letters = el valor propio { $value } tiene letras bajo una raíz, así que no está en ningún anillo con el que trabaje ruffini
    .hint = da valores a las letras, o pide `frobenius(A)`, que no necesita valores propios
eigenvalue-is-rounded = un vector propio necesita su valor propio exacto, y este está redondeado
    .hint = tómalo de `eigenvalues(A, exact: true)`, o pide `eigenvectors(A, a) in Q[a]/(f)`, donde f es su factor de `charpoly(A, a)`
not-an-eigenvalue = { $eigenvalue } no es un valor propio de esta matriz; `eigenvalues(A)` los enumera
not-diagonalizable = la matriz no es diagonalizable: el valor propio { $eigenvalue } tiene multiplicidad { $multiplicity }, pero su subespacio propio tiene dimensión { $dimension }
    .hint = `jordan(A)` da lo más parecido a una forma diagonal

## Steps: spans

rows-reduced-in-silence = La matriz es demasiado grande para escribir sus operaciones de filas.
span-modulo = Módulo { $modulus } no todo pivote tiene inverso. Trabajamos con enteros, y añadimos como filas los vectores canónicos multiplicados por { $modulus }.
span-count =
    { $count ->
        [0] No queda ningún vector: el espacio solo contiene el 0.
        [one] Este vector genera el espacio.
       *[other] Estos { $count } vectores generan el espacio.
    }
span-by-rows = Las operaciones de filas no cambian el espacio que generan las filas, así que escalonamos.
span-nonzero-rows = Nos quedamos con las filas que no son 0.
image-by-transpose = Las columnas de $A$ son las filas de su traspuesta.
image-by-pivots = Las operaciones de filas conservan las relaciones entre las columnas, así que escalonamos para ver cuáles son independientes.
image-pivot-columns = Columnas con pivote: { $columns }. Esas mismas columnas de la matriz original son una base.
sum-of-spans = Los vectores de las dos listas juntos generan la suma. Los escribimos como filas.
zassenhaus-blocks = Escribimos una fila $(u, u)$ por cada vector de la primera lista, y una fila $(w, 0)$ por cada uno de la segunda. Después escalonamos.
zassenhaus-read-off = Ahora cada fila es de la forma $(u + w, u)$. Si su mitad izquierda es 0, su mitad derecha $u = -w$ está en los dos subespacios.
relations-by-identity = Escribimos los vectores como filas, con la identidad al lado. Cuando un vector se reduce a 0, la fila de al lado da los coeficientes de esa combinación.
independent-by-rank = Escribimos los vectores como columnas y escalonamos. Son independientes si todas las columnas tienen pivote.
rank-against-count = El número de vectores es { $count }, y el rango es { $rank }.
so-dependent = luego son dependientes
so-independent = Solo dan 0 con todos los coeficientes nulos, luego son independientes.
coordinates-by-relation = Buscamos una combinación nula de $-v$ y la base en la que $-v$ tenga coeficiente 1.
coordinates-by-system = Las coordenadas resuelven el sistema cuyas columnas son la base, con el vector como término independiente.
coordinates-read-off = leemos los coeficientes

## Steps: products

dot-by-entries = multiplicamos componente a componente y sumamos
conjugate-second = El conjugado del segundo vector es ${ $vector }$.
cross-by-minors = Cada componente de $u × v$ es un determinante de las otras dos componentes de $u$ y $v$, tomadas en orden cíclico.
cross-entry = componente { $place }
gram-schmidt-rule = A cada vector $v$ le restamos su proyección $((v·u)/(u·u))·u$ sobre cada vector $u$ ya hallado.
vector-is-dependent = luego el vector { $place } depende de los anteriores
normal-equations = El error $A·x - b$ es mínimo cuando es ortogonal a las columnas de $A$, es decir, cuando ${ $adjoint }·A·x = { $adjoint }·b$. Primero calculamos ${ $adjoint }·A$.
least-squares-family = Una solución es ${ $solution }$, y las demás difieren de ella en el subespacio generado por ${ $kernel }$. Al restarle su proyección sobre él queda la más corta.

## Steps: decompositions

lu-rule = Hacemos ceros bajo cada pivote, sin multiplicar ninguna fila. Lo que queda es $U$, y los multiplicadores forman $L$.
lu-exchange = Primero intercambiamos las filas { $first } y { $second }, junto con los multiplicadores que ya tienen.
lu-multiplier = el elemento entre el pivote
lu-lower = $L$ tiene unos en la diagonal, y cada multiplicador en el lugar que anuló.
lu-permutation =
    { $is_identity ->
        [true] No se intercambió ninguna fila, así que $P$ es la identidad.
       *[false] $P$ tiene las filas de la identidad en el orden ${ $order }$.
    }
characteristic-heading = El polinomio característico
characteristic-irreducible = No se factoriza sobre el cuerpo de los elementos.
eigenvalue-multiplicity =
    { $multiplicity ->
        [one] raíz simple
       *[other] raíz de multiplicidad { $multiplicity }
    }
eigenvalue-heading = El valor propio $λ = { $eigenvalue }$
eigenvalue-as-generator = Llamamos $t$ a ${ $eigenvalue }$, y reducimos sus potencias con ${ $modulus } = 0$.
subtract-eigenvalue = Los vectores propios son el núcleo de $N = A - λ·I$. Restamos ${ $eigenvalue }$ en la diagonal.
reduced-form = la forma escalonada reducida
free-unknown-is-one =
    { $count ->
        [one] damos a la incógnita libre $x_{ $place }$ el valor 1
       *[other] damos a $x_{ $place }$ el valor 1, y 0 a las otras incógnitas libres
    }
eigenspace-dimension =
    { $count ->
        [0] Todas las columnas tienen pivote, así que no hay vectores propios.
       *[other] El subespacio propio tiene dimensión { $count }.
    }
eigenvector-scaled = Sirve igual un múltiplo sin fracciones: ${ $vector }$.
diagonal-assembled = Los vectores propios son las columnas de $P$, y sus valores propios van en la diagonal de $D$ en el mismo orden. Así $A·P = P·D$.
size-less-rank = el orden menos el rango
kernels-stop-growing = Es todo lo que permite este factor del polinomio característico, así que las potencias mayores no añaden nada.
jordan-sizes = De $N^(k-1)$ a $N^k$ el núcleo crece en el número de bloques de tamaño $k$ o más. Sus tamaños, de mayor a menor, son ${ $sizes }$.
chain-start =
    { $length ->
        [one] un vector propio, independiente de los anteriores
        [2] en $ker N^2$, independiente de $ker N$ y de las cadenas anteriores
       *[other] en $ker N^{ $length }$, independiente de $ker N^{ $below }$ y de las cadenas anteriores
    }
jordan-assembled = Los vectores $v_1, v_2, …$ son las columnas de $P$. Cada cadena da un bloque de $J$, con su valor propio en la diagonal y unos encima. Así $A·P = P·J$.
factor-heading = El factor $p = { $factor }$, de multiplicidad { $multiplicity }
factor-at-matrix = esto es $p(A)$
minimal-divides-characteristic = El polinomio mínimo $m$ tiene los mismos factores irreducibles, con exponentes que no son mayores. Solo hay que examinar los factores repetidos.
minimal-exponent = Luego su exponente en $m$ es { $exponent }.
frobenius-rule = Cada factor irreducible se reparte en divisores elementales. Un factor que no se repite es el suyo propio.
elementary-exponents = De $N^(k-1)$ a $N^k$ el núcleo crece en $deg p$ por cada divisor elemental de exponente $k$ o más. Sus exponentes, de mayor a menor, son ${ $exponents }$.
invariant-factors-heading = Los factores invariantes: el último toma la mayor potencia de cada factor, el anterior la siguiente, y así sucesivamente
frobenius-assembled = Cada uno da un bloque con unos bajo la diagonal, y con sus coeficientes inferiores, cambiados de signo, en la última columna.
cyclic-vector = El bloque de tamaño { $degree } toma sus columnas de $P$ de $v, A·v, …$ con $v = { $vector }$.

## Checking

check-rows-need-matrices = `~` necesita una matriz a cada lado
check-columns-differ = Las operaciones de filas conservan el número de columnas, que era { $before } y ahora es { $after }.
check-row-not-combination = La fila { $row } no es combinación de las filas de la matriz anterior.
check-row-lost = La fila { $row } de la matriz anterior no es combinación de estas filas, así que el paso no se puede deshacer.
check-matrix-sizes = Una matriz es de ${ $first }$, y la otra de ${ $second }$.
check-entry-differs = Difieren en la fila { $row }, columna { $column }: la primera tiene ${ $first }$, y la segunda ${ $second }$.
practice-entry-differs = Revisa la fila { $row }, columna { $column }.
check-row-count-changed = El número de filas ha cambiado, pero generan el mismo espacio.

## Exercises as a paper sets them

task-adjugate = Halla la traspuesta de la matriz de los adjuntos de esta matriz.
task-characteristic-polynomial = Halla el polinomio característico $det(x·I - A)$ de esta matriz.
task-hermite = Halla la forma normal de Hermite de esta matriz, con operaciones de filas.
task-smith = Halla la forma normal de Smith de esta matriz.
task-matrix-system = Para esta matriz $A$, resuelve $A·x = { $right }$.
task-image = Halla una base del espacio de columnas de esta matriz, como lista de vectores.
task-row-space = Halla una base del espacio de filas de esta matriz, como lista de vectores.
task-eigenvalues = Halla los valores propios de esta matriz, cada uno tantas veces como su multiplicidad.
task-eigenvectors = Halla una base de los vectores propios de esta matriz para el valor propio { $eigenvalue }.
task-minimal-polynomial = Halla el polinomio mínimo de esta matriz.
task-diagonalize = Para esta matriz $A$, halla $(P, D)$ con $P$ invertible, $D$ diagonal y $A·P = P·D$.
task-jordan = Para esta matriz $A$, halla $(P, J)$ con $P$ invertible, $J$ en forma de Jordan con los unos sobre la diagonal, y $A·P = P·J$.
task-frobenius = Halla la forma canónica racional de esta matriz, con los unos bajo la diagonal y el bloque menor primero.
task-lu = Para esta matriz $A$, halla $(P, L, U)$ con $P·A = L·U$, donde $L$ tiene unos en la diagonal.
task-least-squares = Para esta matriz $A$, resuelve $A·x = { $right }$ por mínimos cuadrados.
task-dot = Halla el producto escalar de { $u } y { $v }.
task-cross = Halla el producto vectorial de { $u } y { $v }.
task-independent = ¿Son linealmente independientes los vectores { $vectors }?
task-gram-schmidt = Ortogonaliza los vectores { $vectors } por el método de Gram–Schmidt, sin normalizarlos.
task-coordinates = Halla las coordenadas de { $vector } en la base { $basis }.
task-two-spans =
    { $function ->
        [spansum] Halla una base de la suma del subespacio generado por { $first } y el generado por { $second }.
       *[other] Halla una base de la intersección del subespacio generado por { $first } y el generado por { $second }.
    }
