## Tamaños

a-vector-of-length = un vector de longitud { $length }
a-matrix-of-size = una matriz de { $rows } por { $columns }
a-function-of-row-and-column = una función como `(i, j) -> i + j`, o la lista de las entradas
a-polynomial-of-positive-degree = un polinomio de grado 1 o más
a-list-of-points = una lista de números o polinomios
rational-entries = entradas que sean números racionales
bad-matrix-entry = las entradas de un vector o una matriz son números o polinomios, y aquí una es { $kind }
    .hint = `append` y `concat` alargan una lista
ragged-rows = las filas de esta matriz difieren en longitud: la fila 1 tiene { $first }, y la fila { $place } tiene { $length }
empty-row = esta fila de la matriz está vacía
ambiguous-row = ambiguo: `{ $text }` es una entrada o son varias
    .hint = escribe `{ $first }, { $rest }` con una coma tras cada entrada, o `({ $text })` si es una
lone-item-in-brackets = los corchetes forman una lista, y esta tiene un solo elemento
    .hint = solo los paréntesis agrupan, como en `2(3 - (x + 1))`; `append(L, k)` alarga una lista, y `[0 for k in 1..n]` repite un elemento
colon-outside-matrix = los dos puntos leen filas o columnas de una matriz, como en `A[:, 2]` y `A[1:2, 2:3]`
    .hint = `L[1..2]` es una parte de una lista, con sus dos extremos; las entradas se asignan una a una, o fila a fila
index-picks-among-rows = `[{ $rows }, { $columns }]` se lee como `[{ $rows }][{ $columns }]`, que elige entre esas filas; los dos puntos eligen columnas, como en `A[:, 2]` y `A[1:2, 2:3]`
entries-do-not-fill = una matriz de { $rows } por { $columns } no se llena con { $count } entradas
ambiguous-zeros = ambiguo: esto es una matriz cuadrada o un vector
    .hint = escribe `zeros({ $size }, { $size })`, o `[0 for k in 1..{ $size }]`
hint-zeros-of-polynomial = `zeros` crea una matriz; los ceros de un polinomio son `roots(f) in C`
shapes-not-joined =
    { $is_beside ->
        [true] { $first } y { $second } no caben lado a lado: sus alturas difieren
       *[false] { $first } y { $second } no se pueden apilar: sus anchuras difieren
    }
shapes-not-equated = un miembro es { $first }, y el otro es { $second }

## Aritmética

shapes-not-added = no se pueden sumar ni restar { $first } y { $second }
    .hint = una suma necesita tamaños iguales; `concat` une listas
matrix-plus-scalar = no se pueden sumar ni restar una matriz de { $size } por { $size } y un escalar
    .hint = multiplica el escalar por `identity({ $size })`, como en `A - 2*identity({ $size })`; `I` es la raíz cuadrada de -1
matrix-times-other = no se puede multiplicar { $first } por { $second }
    .hint = un vector se escribe entre corchetes
shapes-not-multiplied = no se puede multiplicar { $first } por { $second }: una fila del primer factor tiene { $columns } entradas, y una columna del segundo tiene { $rows }
vector-times-vector = ambiguo: un producto de dos vectores es `dot(u, v)` o `cross(u, v)`
    .hint = `u'*[v]` es la matriz de todos los productos de sus entradas
division-by-matrix = no se puede dividir entre { $shape }
    .hint = con una matriz cuadrada, escribe `A*B^-1` o `B^-1*A`, que son distintos
power-needs-square = solo una matriz cuadrada tiene potencias, y esto es { $shape }
matrix-exponent = el exponente de una matriz es un entero, no { $kind }
    .hint = la traspuesta es `A'` o `A^T`
singular-matrix = la matriz no tiene inversa, pues su determinante es 0: tiene { $size } filas y rango { $rank }
determinant-no-unit = la matriz no tiene inversa, pues su determinante { $determinant } no es invertible
determinant-shares-factor = la matriz no tiene inversa módulo { $modulus }: su determinante { $determinant } comparte el factor { $factor } con { $modulus }
variable-in-entries = { $name } aparece en las entradas, así que el polinomio necesita otra variable
characteristic-in-other-variable = x está en uso, así que el polinomio está en { $variable }

## Sistemas y parámetros

many-matrices-solve = hay muchas matrices solución, pues el rango es { $rank } y hay { $columns } columnas
    .hint = `solve(A, B[:, j])` da la familia de una columna
hint-solve-each-column = `solve(A, B[:, j]) in Z` resuelve una columna
holds-where-or-cases = esto vale donde { $conditions }; `cases: true` recorre los demás valores
cases-need-one-letter = `cases: true` admite un parámetro, y aquí están { $first } y { $second }
    .hint = da valores a los demás con `subs`
cases-need-field = `cases: true` necesita un cuerpo, como Q o un módulo primo
cases-need-linear-system = `cases: true` necesita `solve(A, b)`, o ecuaciones lineales con sus incógnitas indicadas
    .hint = como en `solve(a*x + y = 1, x + a*y = 1, unknowns: [x, y], cases: true)`
kernel-generators = con divisores de cero el núcleo puede no tener base; estos vectores lo generan
progress-dixon = elevación: dígito { $count } de { $enough } como mucho

## Pasos

matrix-too-large-to-write = Las matrices son demasiado grandes para ir entrada por entrada.
add-entry-by-entry = Sumamos o restamos las entradas que ocupan el mismo lugar.
multiply-each-entry = Multiplicamos cada entrada por ${ $scalar }$.
rows-times-columns = Cada entrada del producto es una fila del primer factor por una columna del segundo.
row-times-column = fila { $row } por columna { $column }
matrix-power-rule = Llamamos $A$ a la matriz. La elevamos al cuadrado una y otra vez, y multiplicamos por $A$ donde el exponente es impar.
constant-times-identity = Ponemos la matriz $A$ en el lugar de la variable. Una constante representa ese múltiplo de la identidad.
each-power-times-coefficient = Cada potencia por su coeficiente
expand-along-column = Desarrollamos por la columna { $column }. El cofactor $C_i$ es el determinante sin esa columna ni la fila $i$, con signo alterno.
bareiss-rule = Multiplicamos en cruz cada fila con la del pivote, y dividimos entre el pivote anterior, lo que no deja resto.
bareiss-last-entry =
    { $is_negative ->
        [true] menos la última entrada, tras un número impar de intercambios
       *[false] la última entrada
    }
characteristic-rule = Toma el determinante de ${ $variable }·I - A$:
by-determinant-times-inverse = el determinante por la inversa, o el teorema de Cayley y Hamilton
by-hessenberg-or-berkowitz = la forma de Hessenberg, o el método de Berkowitz donde dividir es costoso
smith-rule = Llevamos la menor entrada a la esquina, y dividimos entre ella su columna y su fila, hasta que quede sola y divida a todas las demás.
smith-bring-least = La menor entrada es ${ $least }$: ${ $moves }$.
smith-reduce =
    { $on_columns ->
        [true] Reducimos la fila de ${ $corner }$: ${ $moves }$.
       *[false] Reducimos la columna de ${ $corner }$: ${ $moves }$.
    }
smith-not-dividing = La esquina ${ $corner }$ no divide a ${ $entry }$, así que lo llevamos a su fila: ${ $moves }$.
invariant-factor = un factor invariante
smith-transforms = Las mismas operaciones de filas convierten la identidad en $U$, y las de columnas la convierten en $V$.
kernel-of-residues = Una columna no tiene unidades. Así que trabajamos en los enteros, con { $modulus } veces la identidad junto a la matriz.
the-general-case = El caso general
the-special-case = El caso ${ $condition }$

## Ayuda

method-bareiss = eliminación sin fracciones
method-same-as-cofactors = lo mismo que `cofactors`
option-cases = `true` responde para cada valor especial del único parámetro de una matriz o un sistema lineal, y luego para el resto
option-hermite-transform = `true` da (U, H) con U*A = H y U invertible
option-smith-transform = `true` da (U, D, V) con U*A*V = D, y U y V invertibles
summary-matrix = La matriz de m por n cuya entrada en la fila i y la columna j es f(i, j), o que una lista llena fila a fila. Con solo una lista de filas es esa matriz, y con una lista plana, una columna.
summary-identity = La matriz identidad de n por n.
summary-zeros = La matriz de ceros de m por n.
summary-diagonal = La matriz con estas entradas o bloques en su diagonal. De una sola matriz, la lista de las entradas de su diagonal.
summary-companion = La matriz compañera de f hecho mónico: unos bajo la diagonal, y en la última columna los coeficientes cambiados de signo, desde el constante.
summary-vandermonde = La matriz con una fila 1, a, a^2, ... por cada elemento a. Es cuadrada si no se indican las columnas.
summary-augment = Las matrices lado a lado. Un vector es una columna.
summary-stack = Las matrices una sobre otra. Un vector es una fila.
summary-adjugate = La traspuesta de la matriz de cofactores, cuyo producto con A es det(A) por la identidad.
summary-charpoly = El polinomio característico det(x*I - A), que es mónico.
summary-smith = La forma normal de Smith, sobre Z o sobre K[x]: una diagonal de entradas positivas o mónicas, cada una divisor de la siguiente, y luego ceros.
