### The teaching methods for polynomials.

root-of-sum-of-squares = la raíz de la suma de los cuadrados
landau-mignotte = La cota de Landau y Mignotte
landau-mignotte-formula = Con los grados $m$ y $n$ y los coeficientes principales $a$ y $b$, es $2^(min(m, n))·mcd(a, b)·min(‖f‖/|a|, ‖g‖/|b|)$.
the-bound = la cota
with-degree = con $n = { $degree }$
bound-from = la cota que da ${ $name }$
bombieri = La cota de Bombieri
bombieri-norm = Quitamos las potencias de la variable. Para el grado $n$ que queda, $[f]^2 = ∑ a_i^2/C(n, i)$.
least-bound = Todas son cotas, así que tomamos la menor.
largest-binomial = el mayor número combinatorio de un grado hasta { $half }
bound-on-factor = la cota de un factor de grado como mucho { $half }

leading-not-invertible = no se puede dividir entre el coeficiente principal: { $cause }
    .hint = `pseudodiv(f, g)` funciona en cualquier anillo
dividend-degree-lower = El dividendo tiene menor grado que el divisor, así que el cociente es 0.
divide-by-constant = dividir entre { $divisor } es multiplicar por esto
divide-leading-terms = dividimos los términos de mayor grado
subtract-multiple = restamos ${ $term }·{ $divisor }$
remainder-degree-below = pues $gr r < { $degree }$
pseudo-division-factor = un factor por cada término del cociente
no-fraction-arises = ahora no pueden salir fracciones
pseudo-division-scale = { $leading } no tiene inverso, así que multiplicamos por él lo que queda antes de cada resta.
remainder-is-small = el resto tiene grado menor que { $degree }
ruffini-rule = Bajamos el primer coeficiente. Multiplicamos cada suma por { $point }, y la sumamos al coeficiente siguiente.
ruffini-last-sum = la última suma es $f({ $point })$

butterfly-formula = Si $E$ y $O$ son las transformadas de las entradas de lugar par e impar, la primera mitad es $E_k + ω^k·O_k$ y la segunda es $E_k - ω^k·O_k$.
butterfly-formula-turned = Si $E$ y $O$ son las transformadas de las entradas de lugar par e impar, la primera mitad es $E_k + ω^k·O_k$ y la segunda es $E_k + c·ω^k·O_k$, con $c = ω^{ $half } = { $turn }$.
transform-with-inverse-root = transformamos con la raíz inversa
divide-by-length = dividimos entre la longitud { $length }
transform-entries = La entrada $k$ es el valor en $ω^k$ del polinomio de coeficientes { $values }, de menor a mayor grado.
sum-and-difference = su suma y su diferencia
one-butterfly = una mariposa
transform-split = partimos, y seguimos con $ω^2 = { $square }$
butterflies = Mariposas de { $values } con $ω = { $root }$
fft-evaluate = Evaluamos $f$ en las potencias de $ω$
fft-multiply = Evaluamos $g$, y multiplicamos punto a punto
fft-interpolate = Interpolamos
fft-inverse = transformamos con $ω^-1$, y dividimos entre { $length }

polynomial-part = la parte polinómica
factor-denominator = factorizamos el denominador
partial-fraction-numerator = Si el denominador es $p^e·h$, la fracción sobre $p^e$ tiene el numerador $A ≡ { $numerator }·h^-1 (mod p^e)$.
partial-fraction-factor = $p = { $factor }$, $e = { $exponent }$
inverse-of-cofactor = el inverso de ${ $cofactor }$
multiply-and-reduce = multiplicamos y reducimos
remainder-over-power = el resto va sobre $p^{ $exponent }$

differences-rule = Cada entrada es la de arriba a la derecha menos la de arriba.
differences-constant = La última fila es constante, así que un polinomio de grado como mucho { $degree } toma estos valores.
divided-differences-rule = En la columna $d_k$, cada entrada es la de su izquierda menos la que esta tiene encima, entre $x_i - x_(i - k)$.
newton-diagonal = La diagonal contiene los coeficientes de la forma de Newton.
newton-form = forma de Newton
reason-expand = desarrollamos
lagrange-basis = Cada $L_i$ vale 1 en el punto $x_i$ y 0 en los demás.
lagrange-one-at = vale 1 en { $point }
lagrange-sum = la suma de los $y_i·L_i$
interpolation-as-congruences = $P(x_i) = y_i$ significa que $P ≡ y_i (mod { $variable } - x_i)$. Imponemos estas congruencias una a una.
interpolation-correction = Si $M$ es el producto de los módulos anteriores, $P + c·M$ conserva los valores anteriores, y $c = (y_i - P(x_i))/M(x_i)$ da el nuevo.

row-operation = $R_{ $row } ← { $operation }$
column-without-unit = La columna { $column } no contiene ninguna unidad, así que reducimos sus elementos con { $least }, como haría Euclides.
column-without-pivot = La columna { $column } no tiene pivote.
column-pivot = Columna { $column }: el pivote es ${ $pivot }$
pivot-not-zero = Esto vale cuando ${ $pivot } ≠ 0$.
exchange-rows = Primero intercambiamos las filas { $first } y { $second }.
scale-and-clear = Multiplicamos la fila { $row } para que el pivote sea 1, y con la nueva fila hacemos ceros en la columna.
inverse-by-row-operations = Las operaciones de filas que convierten $A$ en la identidad convierten la identidad en $A^-1$.
determinant-row-operations = Sumar a una fila un múltiplo de otra no cambia el determinante, y un intercambio le cambia el signo.
determinant-zero = Luego el determinante es 0.
diagonal-with-sign = la diagonal, y un signo por los intercambios
product-of-diagonal = el producto de la diagonal
diagonals-difference = una diagonal menos la otra
laplace-expand = Desarrollamos por la fila { $row }. El adjunto $C_j$ es el determinante sin esa fila ni la columna $j$, con signo alternado.
laplace-cofactor = un adjunto
laplace-sum = cada elemento por su adjunto

product-with-zero = Un factor es 0, y el producto también.
karatsuba-count = Han hecho falta { $count } productos de coeficientes; el método escolar necesita { $school }.
school-product = Multiplicamos $f$ por cada término de $g$, y sumamos las columnas.
partial-product = un producto parcial
reason-split = partimos
karatsuba-high-halves = las mitades altas
karatsuba-low-halves = las mitades bajas
karatsuba-sums-of-halves = las sumas de las mitades
karatsuba-cross-products = los dos productos cruzados
karatsuba-assemble = los juntamos
fft-points = El producto tiene { $count } coeficientes, así que tomamos $n = { $length }$ puntos.
least-element-of-order = el menor elemento de orden { $order }
fft-over-integers = Este anillo no tiene una raíz de la unidad de orden { $order } que sirva, así que multiplicamos sobre Z y reducimos al final.
fft-clear-denominators = Quitamos denominadores, y dividimos entre { $denominator } al final.
bound-on-coefficients = una cota de los coeficientes
fft-prime = el menor primo mayor que $2·B$ con $p ≡ 1 (mod { $length })$
least-residue-of-order = el menor resto de orden { $order }
fft-balanced-residues = Los restos simétricos módulo { $prime } son los coeficientes, de menor a mayor grado.
transform-needs-half = una transformada por mitades divide entre 2, que no tiene inverso en este anillo
    .hint = `method: karatsuba` funciona en cualquier anillo
adjoin-root-of-unity = adjuntamos una raíz de la unidad de orden { $order }

sequence-euclid = Dividimos cada polinomio entre el siguiente, hasta que el resto sea 0.
sequence-monic = Dividimos cada polinomio entre el siguiente, y hacemos mónico el resto $R$.
sequence-pseudo = Multiplicamos cada dividendo por una potencia del coeficiente principal del divisor, para que no salgan fracciones.
sequence-primitive = Pseudodividimos cada polinomio entre el siguiente, y dividimos el resto $R$ entre su contenido.
sequence-subresultant = Pseudodividimos cada polinomio entre el siguiente, y dividimos el resto $R$ entre $a·b^δ$, donde $δ$ es lo que baja el grado.
sequence-subresultant-factors = Al principio $a = b = 1$. Tras cada división, $a$ es el coeficiente principal del divisor y $b$ pasa a ser $a^δ/b^(δ - 1)$.

sylvester-rows = La matriz de Sylvester tiene $gr g = { $g_degree }$ filas con los coeficientes de $f$, y luego $gr f = { $f_degree }$ con los de $g$.
resultant-with-zero = La resultante con el polinomio nulo es 0.
sylvester-determinant = el determinante de la matriz de Sylvester
resultant-recurrence = Si $f$ y $g$ tienen grados $m$ y $n$, y $r = f mod g$ tiene grado $k$, entonces $res(f, g) = (-1)^(m·n)·lc(g)^(m - k)·res(g, r)$.
this-is-f = es $f$
this-is-g = es $g$
hint-sylvester = `method: sylvester` funciona en cualquier anillo
resultant-common-factor = Luego $r_{ $index }$ es un factor común, y la resultante es 0.
resultant-last-power = la constante elevada a $gr r_{ $index } = { $degree }$
product-of-these-factors = el producto de estos factores
subresultant-minors = Para $s_k$, quitamos las últimas $k$ filas de $f$, las últimas $k$ de $g$ y las últimas $2·k$ columnas.
no-row-left = no queda ninguna fila
the-determinant = el determinante
subresultant-chain = Cada subresultante $S_k$ es un pseudorresto de las dos anteriores, entre un factor conocido.
subresultant-leading = su coeficiente principal es $s_{ $degree }$
sequence-zero-divisor = un coeficiente principal de la sucesión es un divisor de cero
shorter-leading-power = el coeficiente principal del de menor grado, elevado a { $exponent }
subresultant-gap = Si la sucesión se salta un grado $k$, $s_k = 0$.
subresultant-gcd-degree = El primero no nulo es $s_{ $degree }$, así que sobre un cuerpo el mcd tiene grado { $degree }.
discriminant-idea = una raíz múltiple de $f$ es también raíz de $f′$
discriminant-missing-degrees = un factor $lc(f)$ por cada grado que le falta a $f′$, menos uno
discriminant-leading-zeros = La matriz de Sylvester toma $f′$ como de grado ${ $degree }$, con ceros delante.
discriminant-first-column = sacamos $lc(f)$ de la primera columna

count-irreducibles = $x^(q^n) - x$ es el producto de los irreducibles mónicos cuyo grado divide a $n$. La inversión de Möbius da $n·N = ∑ μ(d)·q^(n/d)$, sobre los divisores $d$ de $n$.
add-and-divide-by-degree = sumamos, y dividimos entre el grado
primitive-element-test = Hay { $units } unidades. Un elemento $g$ las genera salvo que $g^({ $units }/p) = 1$ para algún primo $p$ que divida a { $units }.
cell-not-primitive = no es primitivo

row-degree = grado
row-digits = cifras
this-is = es ${ $name }$
constant-ends-sequence = $r_{ $index }$ es una constante, así que el siguiente resto es 0.
longest-numbers = El número más largo de cada $r_i$:
divide-by-remainder = dividimos entre $r_{ $index }$
pseudo-divide-by-remainder = pseudodividimos entre $r_{ $index }$
make-it-monic = lo hacemos mónico
divide-by-content = dividimos entre el contenido
gcd-is-monic-remainder = El mcd es el último resto no nulo, hecho mónico: ${ $gcd }$.
last-primitive-part = El último resto no nulo tiene como parte primitiva ${ $primitive }$.
gcd-of-contents = el mcd de los contenidos de $f$ y $g$
their-product = su producto
bezout-polynomial-rows =
    En cada fila se cumple $r = u·f + v·g$. Una fila nueva es { $scales ->
        [true] $m$ veces la penúltima
       *[false] la penúltima
    } menos $q$ veces la { $divides ->
        [true] última, todo entre $d$.
       *[false] última.
    }
bezout-divide-last-row = Dividimos entre { $leading } la última fila con $r ≠ 0$, para que $r$ sea mónico.
bezout-identity = identidad de Bézout

times-conjugate = por su conjugado, cuyas raíces tienen las mismas partes reales
sign-keeps-roots = cambiamos el signo, lo que conserva las raíces
constant-is-stable = Una constante no tiene raíces, así que es estable.
hurwitz-criterion = Todas las raíces tienen parte real negativa si y solo si los menores principales de la matriz de Hurwitz son positivos.
hurwitz-matrix = Su primera fila tiene los coeficientes alternos a partir del segundo, y su segunda fila los demás. Cada nuevo par de filas se desplaza un lugar a la derecha.
minor-positive = positivo
minor-not-positive = no es positivo, así que $f$ no es estable

given-primes-used-up = Se han acabado los primos dados, así que seguimos con otros.
reason-divide = dividimos
prime-unlucky = El grado es mayor que antes, así que { $prime } es desafortunado y se descarta.
earlier-primes-unlucky =
    { $is_several ->
        [true] El grado es menor que antes, así que empezamos de nuevo: { $primes } eran desafortunados.
       *[false] El grado es menor que antes, así que empezamos de nuevo: { $primes } era desafortunado.
    }
balanced-chinese-remainders = restos chinos, simétricos
balanced-residues = restos simétricos
image-is-constant = Una imagen nunca tiene menor grado que el mcd, así que el mcd es 1.
the-primes = Los primos
primes-skipped = omitidos
primes-failed = fallidos
primes-unlucky = desafortunados
primes-lucky = afortunados
primes-listed = p = { $primes }

already-primitive = es primitivo
its-primitive-part = su parte primitiva
gcd-with-zero-polynomial = Todo divide a 0, así que el mcd sale solo del otro polinomio.
gcd-with-constant = Uno es constante, así que su mcd es 1.
multiply-by-content-gcd = Por último, multiplicamos por el mcd de los contenidos, $mcd({ $first }, { $second }) = { $common }$.
gcd-monic-over-rationals = Sobre Q el mcd se toma mónico.
gcd-leading-divides = el coeficiente principal del mcd lo divide
prime-divides-b = { $prime } divide a $b$, así que se omite.
candidate-unchanged = $H$ no ha cambiado, así que lo probamos.
modulus-above-bound = El módulo supera $2·B$, así que probamos $H$.
given-bound-too-small = La cota dada puede ser demasiado pequeña, así que calculamos una demostrada.
double-bound = Por seguridad, duplicamos $B$.
take-another-prime = Luego { $prime } era desafortunado o demasiado pequeño. Tomamos otro primo.
given-bound = la cota dada de los coeficientes
lesser-bound = la menor de las cotas de Mignotte y de Bombieri
monic-gcd-by-euclid = el mcd mónico, por Euclides
scale-by-b = multiplicamos por $b$
primitive-part-of-candidate = la parte primitiva de $H$
candidate-does-not-divide = $d$ no divide a ${ $name }$.
by-trial-division = comprobamos dividiendo

monic-gcd-with-zero = Todo divide a 0, así que el mcd es el otro polinomio hecho mónico.
is-primitive-element = un elemento primitivo
is-algebraic-integer = un entero algebraico
minimal-polynomial-of = el polinomio mínimo de ${ $generator }$
integral-leading = entero, con coeficiente principal { $leading }
discriminant-of-m = el discriminante de $m$
gcd-denominator-bound = $c$ por el mcd mónico no tiene fracciones
prime-skipped =
    { $is_discriminant ->
        [true] { $prime } divide al discriminante { $multiple }, así que se omite.
       *[false] { $prime } divide al coeficiente principal { $multiple }, así que se omite.
    }
candidate-divides-both = Al dividir vemos que $H$ divide a $f$ y a $g$, así que el mcd es $H$ hecho mónico.
candidate-fails-division = Al dividir vemos que $H$ no divide a los dos, así que seguimos.
image-meets-zero-divisor = El algoritmo de Euclides tropieza con el divisor de cero ${ $leading }$, así que { $prime } ha fallado.
scale-by-c = multiplicamos por $c$
chinese-remainders = restos chinos
no-small-fraction = Ninguna fracción pequeña es { $residue } módulo { $modulus }, así que seguimos.
rational-reconstruction = reconstrucción racional
