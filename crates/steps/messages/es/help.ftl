### Help: the summary of each function, its methods and options, the topics and the tour.

## Methods

method-diophantine-euclid = una congruencia lineal, o ecuaciones lineales con varias incógnitas
method-modular-elimination = congruencias lineales con varias incógnitas, si todo pivote tiene inverso
method-berlekamp = sobre GF(q): el núcleo de la matriz de Frobenius
method-cantor-zassenhaus = sobre GF(q): por grados distintos, y luego por grados iguales
method-zassenhaus = sobre Z: factorizar módulo p, levantar, probar subconjuntos
method-kronecker = sobre Z: interpolar con los divisores de los valores
method-hausmann = sobre Z: el método de Kronecker con un polinomio estable
method-lll = sobre Z: un vector corto en el retículo de un factor levantado
method-van-hoeij = sobre Z: la reducción de un retículo elige los subconjuntos
method-trager = sobre un cuerpo de números: factorizar la norma
method-yun = mcd con la derivada, y raíces p-ésimas en característica p
method-rational-roots = sobre Q: los candidatos a/b, cribados con f(1) y f(-1), y luego la regla de Ruffini
method-criteria = raíces, Eisenstein, reducción módulo primos: el primero que decida
method-distinct-degrees = mcd con x^(q^d) - x
method-group-berlekamp = factorizar por el método de Berlekamp, y agrupar los factores
method-group-trial = factorizar por divisiones sucesivas, y agrupar los factores
method-linear-lifting = de p^k a p^(k + 1)
method-quadratic-lifting = de p^k a p^(2k)
method-buchberger = dividir los S-polinomios uno a uno
method-f4 = reducir muchos S-polinomios a la vez, como filas de una matriz
method-long-division = la división larga
method-columns = en columnas, con llevadas
method-complement = una sola suma de complementos, sean cuales sean los signos
method-nines = lo mismo con complementos a nueve, o a b - 1, y un acarreo circular
method-complement-in-columns = restar en columnas de una potencia de b
method-complement-digits = complementar cada cifra, y sumar 1
method-base-division = divisiones sucesivas en un sentido, y la descomposición polinómica en el otro
method-base-grouping = pasando por una base que es potencia o raíz de b
method-compare-factorizations = comparar las factorizaciones
method-euclid = el algoritmo de Euclides
method-trial-division = dividir entre cada primo, por orden
method-rho = factorizar con el método rho de Pollard
method-fermat = factorizar como diferencia de dos cuadrados
method-baby-giant = los pasos de enano y de gigante de Shanks, para una unidad g
method-squaring = cuadrados sucesivos
method-euler = reducir el exponente con el número de unidades, y luego cuadrados sucesivos
method-miller-rabin = el test fuerte de Miller y Rabin
method-schoenhage = enteros: una transformada sobre Z/(2^n + 1)
method-partial-products = productos parciales
method-karatsuba = tres productos de la mitad de tamaño en lugar de cuatro
method-crt-substitution = cada congruencia se sustituye en la siguiente; módulos cualesquiera
method-crt-cofactors = una suma sobre los cofactores M_i; módulos primos entre sí
method-crt-garner = cifras en base mixta; módulos primos entre sí
method-mignotte = la de Landau y Mignotte, a partir de las normas euclídeas
method-bombieri = a partir de las normas de Bombieri
method-butterflies = mitades par e impar, unidas con mariposas
method-transform-definition = cada suma según su definición
method-newton = diferencias divididas
method-lagrange = una suma de polinomios de base
method-crt-interpolation = restos chinos, punto a punto
method-row-operations = operaciones elementales de filas
method-gauss-inverse = matrices: operaciones de filas junto a la identidad
method-laplace = desarrollo por adjuntos
method-fft-product = polinomios: evaluar en raíces de la unidad, multiplicar, interpolar
method-monic-remainders = polinomios: cada resto se hace mónico
method-pseudo-remainders = polinomios: pseudorrestos, sin fracciones
method-primitive-remainders = polinomios: pseudorrestos sin su contenido
method-subresultant-sequence = polinomios: la sucesión de subresultantes de Collins
method-sylvester-minors = determinantes de la matriz de Sylvester
method-remainder-sequence = a partir de una sucesión de restos
method-big-prime = sobre Z: un solo primo mayor que el doble de la cota
method-early = sobre Z: primos pequeños hasta que la imagen se estabilice y divida
method-small-primes = sobre Z: primos pequeños hasta la cota; sobre un cuerpo de números: Langemyr y McCallum
method-encarnacion = sobre un cuerpo de números: imágenes mónicas y reconstrucción racional

## Topics

topic-integers = Enteros
topic-numerals = Numeración
topic-residues = Congruencias
topic-finite-rings = Anillos finitos
topic-polynomials = Polinomios
topic-sizes = Tamaños
topic-factoring = Factorización
topic-matrices = Matrices
topic-ideals = Ideales
topic-solving = Ecuaciones
topic-lists = Listas
topic-sets = Conjuntos y diccionarios
topic-text = Texto
topic-general = General
option-digits = cifras significativas de un decimal; por defecto 10

## Divisibility and general functions

summary-divides = Si b es múltiplo de a, para enteros, polinomios o elementos de un anillo. `a | b` es lo mismo.
summary-quo = El cociente de una división con resto, como `a div b`.
summary-rem = El resto de una división, como `a % b`.
summary-isunit = Si un elemento o un polinomio tiene inverso: en el anillo en uso, en un anillo dado, o módulo m.
summary-subs = Sustituye variables por valores, todas a la vez. Una solución de `solve` sirve en lugar de las ecuaciones.
summary-variables = La lista de las variables que aparecen en un valor, en orden natural.
summary-print = Escribe sus argumentos en una línea, separados por espacios y con el texto sin comillas.
summary-lift = Saca un valor de su anillo: los restos pasan a ser los enteros 0..m-1, y los generadores, variables. Un punto de una curva pasa a ser un par.
summary-latex = El código LaTeX de un valor, como texto.
summary-assert = Se detiene con un error, y con el mensaje si lo hay, salvo que la condición sea cierta.

## Help

summary-help = La forma, las opciones, los métodos y los ejemplos de una función; las funciones de un tema o aquellas en que aparece una palabra; o, a solas, una guía. `?nombre` hace lo mismo.
language-steps = muestra el desarrollo; también se escribe `pasos`. `method:` elige el algoritmo, `depth: 2` abre los subalgoritmos, y `full: true` no omite nada.
language-walk = muestra los pasos uno a uno: Intro para el siguiente, `a` para todos, `q` para parar.
language-quiz = te pregunta cada valor: `?` da una pista, una línea vacía da la respuesta, y `q` para.
language-mod = calcula todo e módulo un entero o un polinomio. En `solve`, `a = b mod m` es una congruencia; a solas, `a ≡ b (mod m)` es una comprobación.
language-use = trabajan sobre Z, Q, R, C, Z/12, GF(9), Q[a]/(a^3 - 2) o Q(sqrt(2)). `use default` vuelve al principio. Con una lista, un conjunto o un ideal, `e in L` comprueba la pertenencia.
language-order = fija el orden monomial, también grlex o grevlex, y las variables de mayor a menor, si se dan.
language-div = son el cociente y el resto. `a | b` comprueba la divisibilidad, y `|a|` es el valor absoluto.
language-logic = y similares son `true` o `false`, y se combinan con `and`, `or` y `not`.
language-derivative = son una derivada y su valor.
language-lambda = es una función, para `map`, `filter` o un nombre. `f(a, n = 2) = ...` da a un parámetro un valor por defecto.
language-global = permite que la función en la que está asigne un nombre de fuera.
language-compound = es s = s + k, y lo mismo con `-=`, `*=` y `/=`.
language-sets = es un conjunto, y `{"{"}e for k in L{"}"}` construye uno.
language-dictionaries = es un diccionario. `D[k]` lee o asigna un valor, y `k in D` comprueba si hay una clave.
language-vars = convierte un nombre largo en variable, y libera un nombre que tiene valor.
language-ans = es el último valor. Un `;` al final de una instrucción evita que se imprima.
language-loops = for k in 1..9 {"{"} {"}"} y while c {"{"} {"}"} repiten, con `break` y `continue`. if c {"{"} {"}"} else {"{"} {"}"} elige. [e for k in L if c] construye una lista.
language-return = define una función, cuyo valor es su última instrucción o lo que dé `return`.
help-tour =
    Escribe como en papel. `pasos` muestra el desarrollo; `walk` y `quiz` lo pausan.

      enteros        factorizar(6120)    xgcd(1005, 450)    pasos mcd(1005, 450)
      numeración     base(446, 5)    pasos multiplicar(1234, 567)
      congruencias   3^1000 mod 7    inverso(3, 7)    resolver(6x = 16 mod 17)
      polinomios     (x + 1)^3    f = x^2 + 1; f(3)    mcd(x^2 - 1, x^3 - 1)
      factorización  factorizar(x^4 + 1) mod 5    raíces(x^3 - 2) in R
      anillos        use GF(9)    1/a in Q[a]/(a^3 - 2)    use default
      tamaños        height(3x^2 - 7)    gcdbound(x^3 - 1, x^2 - 1)
      matrices       det([[1, 2], [3, 4]])    núcleo([[1, 2], [2, 4]])
      ideales        groebner([x^2 + y^2 - 1, x - y], order: lex)
      ecuaciones     resolver(x^2 + y^2 = 25, x + y = 7)    plot(x^2 + y^2 = 1)
      listas         [k^2 for k in 1..5]    map(k -> k^2, 1..5)    sum(1..9)
      general        p(n) = n^2 + 1    quiz ejercicio(xgcd)    check 2 | 6

      ?mcd            una función: sus métodos y ejemplos
      ?euclides       las funciones en que aparece una palabra
      ?congruencias   las funciones de un tema; ?lenguaje para lo demás
      :vars :reset :format :lang :time :save :export :load ARCHIVO :quit

    Tab completa. Ctrl-C detiene un cálculo. Ctrl-D sale.
help-counterpart = Aquí se escribe { $form }
help-method-mention = `method: { $name }`, { $summary }.
help-option-mention = `{ $name }:` es { $summary }.
help-aliases = También se llama { $names }.
help-options = Opciones
help-methods = Métodos, para `method:`
help-examples = Ejemplos

## Numbers and rings

summary-abs = El valor absoluto de un número.
summary-floor = La parte entera: el mayor entero que no supera a un número real.
summary-ceil = El menor entero que no es inferior a un número real.
summary-min = El mínimo de varios números, o de una lista.
summary-max = El máximo de varios números, o de una lista.
summary-sqrt = La raíz cuadrada exacta de un número. `I` es sqrt(-1).
summary-approx = Un número como decimal correctamente redondeado; también cada número de una lista, un polinomio o una solución.
summary-gf = El cuerpo de q elementos, con q potencia de un primo. Su generador es `a` salvo que lo nombre un segundo argumento, y su módulo es el primer irreducible mónico en el orden de impresión.

## Integers and polynomials alike

option-base = la base en que se escriben los pasos; por defecto 10
summary-gcd = El máximo común divisor de enteros o polinomios, o de una lista de ellos. Con coeficientes enteros conserva el contenido; sobre un cuerpo es mónico. Tras dos polinomios en varias variables, una de ellas indica la variable principal. Para enteros de Gauss es el asociado del primer cuadrante.
option-gcd-primes = los primos que un método modular prueba primero
option-gcd-bound = la cota de los coeficientes que usa un método modular
summary-lcm = El mínimo común múltiplo de enteros o polinomios, o de una lista de ellos.
summary-xgcd = El mcd extendido, o identidad de Bézout: (d, u, v) con d = mcd(a, b) = u*a + v*b, para enteros o para polinomios sobre un cuerpo.
summary-divmod = (cociente, resto) de enteros o polinomios. Un resto entero nunca es negativo. Con varias variables, un tercer argumento indica la principal. Los enteros cuadráticos dejan un resto de norma menor.
summary-multiply = El producto de dos enteros o polinomios, por el método que se elija.
summary-factor = La descomposición de un entero o un racional en factores primos, o de un polinomio en irreducibles. En las operaciones actúa como su valor, y también como lista de (factor, exponente). En un anillo como `Z[I]` da los primos de ese anillo.
method-factor-trial = dividir por orden entre cada primo, o sobre GF(q) entre cada irreducible
method-factor-rho = enteros: el método rho de Pollard
method-factor-fermat = enteros: una diferencia de dos cuadrados
summary-inverse = El inverso de a módulo un entero, un polinomio o un ideal m; sin m, en el anillo en uso, o la inversa de una matriz.
summary-crt = El teorema chino del resto: (r, m) tal que x = r (mod m) equivale a todas las congruencias dadas, de enteros o de polinomios. Los polinomios módulo enteros se combinan coeficiente a coeficiente.
summary-solve = Resuelve congruencias, ecuaciones diofánticas lineales con `in Z` o `in K[x]`, una ecuación cuadrática con dos incógnitas con `in Z`, y sistemas polinómicos sobre C (por defecto), R, Q o un cuerpo finito. Una expresión sin `=` se iguala a cero. Una matriz y una lista son el sistema lineal A*x = b, con incógnitas x1, x2, ...
option-solve-unknowns = la lista de las incógnitas; las demás variables son parámetros
option-generators-order = el orden monomial; por defecto, el de `use` o el de la base que se comprueba o entre la que se divide, y si no, grevlex
option-generators-vars = todas las variables, de mayor a menor; por defecto, en orden natural

## Collections

summary-subsets = La lista de los subconjuntos de un conjunto o una lista, por tamaño; o de los que tienen k elementos.
summary-permutations = La lista de las permutaciones distintas de los elementos de una lista o un conjunto, o de sus variaciones de k en k.
summary-len = El número de elementos de una lista o un conjunto, de claves de un diccionario, de letras de un texto, de factores distintos de una factorización, o de soluciones.
summary-sum = La suma de una lista, o de sus argumentos. `sum(f, k, 1, n)` suma con índice k, en forma cerrada si f es un polinomio en k.
summary-prod = El producto de una lista, o de sus argumentos.
summary-append = Una lista nueva, con los elementos añadidos al final.
summary-concat = Los elementos de varias listas en una sola, o varios textos en uno. Basta una sola lista que los contenga.
summary-reverse = Una lista o un texto del final al principio.
summary-zip = Las tuplas de los primeros elementos de varias listas, de los segundos, y así sucesivamente. Las listas tienen la misma longitud.
summary-unique = Una lista con solo el primero de cada grupo de elementos iguales.
summary-range = Los números a, a + step, ... hasta b, que se incluye como en `a..b`. El paso es 1 si no se da.
option-sort-key = una función cuyos valores se comparan en lugar de los elementos
summary-map = La lista de los valores de una función o un polinomio en los elementos de una lista. Varias listas le dan varios argumentos.
summary-filter = Los elementos de una lista o un conjunto para los que una función es cierta.
summary-sort = Una lista en orden creciente. Los polinomios van por grado, y luego por coeficientes. Los elementos iguales conservan su orden.
summary-any = Si algún elemento de una lista es cierto, o hace cierta una función.
summary-all = Si todos los elementos de una lista son ciertos, o hacen cierta una función.
summary-count = Cuántos elementos de una lista son iguales a v. `count(f, L)` cuenta los que hacen cierta f, y `count(L)` los ciertos.
summary-position = El índice del primer elemento de una lista igual a v, o 0 si no lo hay. `position(f, L)` halla el primero que hace cierta f.
summary-set = El conjunto de los elementos de una lista.
summary-union = La unión de varios conjuntos, que también se escribe `A ∪ B`. Las listas se toman como conjuntos, y dan una lista.
summary-minus = La diferencia de conjuntos: los elementos de A que no están en B. Las listas se toman como conjuntos, y dan una lista.
summary-keys = La lista de las claves de un diccionario, en orden.
summary-values = La lista de los valores de un diccionario, en el orden de sus claves.
summary-text = Un valor como texto, en el formato plain. Los textos se unen con `+`.
summary-codes = La lista de los números Unicode de las letras de un texto, que sin tildes ni eñes son los de ASCII.
summary-fromcodes = El texto cuyas letras tienen estos números Unicode.
summary-xor = La disyunción exclusiva de los bits de enteros, de valores de verdad, o de dos listas elemento a elemento.

## Factoring

summary-sqfree = La descomposición libre de cuadrados: partes primas entre sí y sin factores múltiples, cada una con su exponente.
summary-issquarefree = Si un polinomio no tiene factores múltiples de grado positivo, o un entero no tiene primos repetidos.
summary-isirreducible = Si un polinomio no es una unidad y no tiene factores propios. Con coeficientes enteros el contenido cuenta como factor, salvo que se añada `in Q`. En un anillo como `Z[sqrt(-5)]` comprueba un elemento.
summary-ddf = La factorización en grados distintos de un polinomio libre de cuadrados sobre un cuerpo finito: una lista de (producto de los factores irreducibles mónicos de un grado, ese grado).
summary-berlekampmatrix = La matriz de Berlekamp de un polinomio sobre GF(q): la fila i contiene x^(q*i) módulo f, desde el término independiente.
summary-hensel = Levanta factores de f primos entre sí módulo un primo p a factores mónicos módulo p^k, con coeficientes simétricos. Su producto por lc(f) es f módulo p^k. Los factores son una lista, o el resultado de `factor(f) mod p`. Sin k, levanta hasta que son exactos, y da los factores de f sobre Z. Con una raíz simple módulo p en lugar de los factores, levanta esa raíz.
summary-lll = Una base LLL-reducida, con delta = 3/4, del retículo que generan unas filas de enteros o racionales.
summary-roots = Las raíces distintas de un polinomio en el anillo en uso, en orden creciente. Por defecto es Q; `in R`, `in C`, `in GF(q)` y `mod m` para cualquier m dan las demás.
summary-multiplicity = Cuántas veces divide x - a a un polinomio; 0 si a no es raíz. Con un polinomio en lugar de a, cuántas veces lo divide este.

## Ideals

option-criteria = con `false` los pasos no omiten ningún par; por defecto true
summary-ideal = El ideal que generan unos polinomios. `in` comprueba la pertenencia y `==` la igualdad, y puede ir donde vaya una lista de generadores.
summary-groebner = La base de Gröbner reducida del ideal que genera F: mónica, con el mayor monomio principal primero. Conserva su orden y sus variables en llamadas posteriores. El ideal nulo tiene la base vacía.
summary-divide = (cocientes, resto) de f entre la lista F. Cada término principal se cancela con el primer divisor que lo divida, así que el resultado puede depender del orden de estos.
summary-spoly = El S-polinomio de f y g: la diferencia de los múltiplos suyos cuyo término principal es el mcm de sus monomios principales.
summary-isgroebner = Si F es una base de Gröbner, reducida o no, en el orden monomial.
summary-reduce = La forma normal de f módulo el ideal que genera F: su resto entre una base de Gröbner. `divide` da el resto entre F tal cual.
summary-member = Si f pertenece al ideal que genera F.
summary-inradical = Si alguna potencia de f pertenece al ideal que genera F: si f se anula en todos sus ceros.
summary-eliminate = La base de Gröbner reducida de los polinomios del ideal de F que no contienen las variables dadas.
summary-intersect = La base de Gröbner reducida de la intersección de los ideales que generan F y G. Con conjuntos, o con listas sin variables, da los elementos comunes.
summary-quotient = La base de Gröbner reducida de F : G, los polinomios cuyos productos por todo G están en el ideal de F.
summary-saturate = La base de Gröbner reducida de la saturación de F por G: el cociente por potencias cada vez mayores de G, que quita las componentes contenidas en los ceros de G.
summary-dimension = La dimensión del conjunto de ceros de F: 0 si son finitos puntos, 1 si es una curva, -1 si no hay ceros. El espacio es el de las variables que aparecen, o el de las de `vars:`.

## Integers

summary-add = La suma de dos enteros, por el método que se elija.
summary-subtract = La resta de dos enteros, por el método que se elija.
summary-divisors = Los divisores positivos de un entero no nulo, en orden creciente, o los de un polinomio salvo unidades. Los de un entero cuadrático son también salvo unidades.
summary-phi = La función de Euler: cuántos de los números 1, ..., n son primos con n.
summary-sigma = La suma de los divisores positivos de n, o de sus potencias k-ésimas; con k = 0, cuántos son.
summary-moebius = La función de Möbius: 0 si un cuadrado mayor que 1 divide a n, y si no, -1 elevado al número de sus primos.
option-width = el número de cifras de un complemento; por defecto, el menor que sirva
option-diminished = `true` para el complemento a b - 1
summary-base = Un entero escrito en una base de 2 a 36, como texto.
summary-frombase = El entero que representa en base b un texto, o una lista de cifras.
summary-digits = Las cifras de |n| en base b, por defecto 10, desde la más significativa.
summary-complement = Un entero en complemento a b, como texto. La primera cifra es 0 o b - 1, según el signo.
summary-ninescomplement = El complemento a nueve de un número no negativo: cada cifra se resta de 9, o de b - 1 en base b.
option-ninescomplement-width = el número de cifras; por defecto, las que tenga
summary-fromcomplement = El entero que representa un texto en complemento a b.
summary-isprime = Si un entero o un ideal es primo. Para un entero, la respuesta está demostrada por debajo de 2^64; por encima, `true` significa que pasa el test de Baillie-PSW, cosa que no hace ningún compuesto conocido. `proof: true` lo demuestra. También comprueba enteros de Gauss y otros enteros cuadráticos.
summary-nextprime = El menor primo mayor que n.
summary-prevprime = El mayor primo menor que n.
summary-prime = El n-ésimo primo; el primero es 2.
summary-primes = Los primos de a a b, ambos incluidos; con un solo argumento, los que no lo superan.
summary-powmod = a^e módulo un entero o un polinomio m; sin m, en el anillo en uso. e puede ser negativo.
summary-order = El orden: el menor n positivo con a^n = 1 módulo un entero o un polinomio m; sin m, en un anillo finito. Para un punto de una curva, el menor con n*P = infinity, o `infinity` si no lo hay.
summary-primitiveroot = La menor raíz primitiva módulo m: una unidad cuyas potencias son todas las unidades.
summary-dlog = El logaritmo discreto: el menor x >= 0 con g^x = h módulo un entero o un polinomio m; sin m, en un anillo finito. g no tiene por qué ser una unidad. Para puntos de una curva, x*g = h.
summary-jacobi = El símbolo de Jacobi (a | n), con n positivo e impar. Para un primo vale 1 en los cuadrados, -1 fuera de ellos, y 0 en los múltiplos.
summary-sqrtmod = Todas las raíces cuadradas de a módulo m, en orden creciente.
summary-ratrecon = La fracción n/d congruente con a módulo m, con |n| y d menores que sqrt(m/2).
summary-symmetric = El resto de a módulo m que es mayor que -m/2 y no supera m/2; también el de cada coeficiente o elemento.
summary-isqrt = El mayor entero cuyo cuadrado no supera n.
summary-binomial = El número combinatorio n(n - 1)...(n - k + 1)/k!. n puede ser negativo, una fracción o un polinomio.
summary-fib = El n-ésimo número de Fibonacci, con fib(0) = 0 y fib(1) = 1.
summary-contfrac = La fracción continua de un racional; para un irracional cuadrático, los términos anteriores al período y el período; o los n primeros términos de cualquier número real exacto.
summary-random = Un entero al azar de a a b, ambos incluidos. `--seed` fija la sucesión; no sirve para claves.

## Polynomials and matrices

summary-pseudodiv = (q, r) con lc(g)^(gr f - gr g + 1) * f = q*g + r, que no necesita fracciones.
summary-ruffini = (q, f(a)) con f = q*(x - a) + f(a), por la regla de Ruffini (de Horner), o división sintética. En lugar de a puede ir el divisor.
summary-prs = La sucesión de restos a partir de f y g, hasta el último resto no nulo. El método por defecto es el de Euclides.
method-prs-euclid = restos ordinarios, sobre el cuerpo de fracciones
method-prs-monic = cada resto se hace mónico
method-prs-pseudo = pseudorrestos, sin fracciones
method-prs-primitive = pseudorrestos sin su contenido
method-prs-subresultant = la sucesión de subresultantes de Collins
summary-minpoly = El polinomio mínimo, el mónico de menor grado que tiene a este elemento como raíz: sobre Q para raíces cuadradas, o sobre un cuerpo de raíces cuadradas en uso que no las contenga; y para un elemento de K[a]/(m), sobre K. Para una matriz cuadrada, el polinomio mónico m de menor grado con m(A) = 0.
summary-norm = La norma: el determinante de la multiplicación por un elemento, que en un cuerpo es el producto de sus conjugados. Una suma de raíces cuadradas se toma en el cuerpo en uso, o si no, en el que genera.
summary-trace = La traza de una matriz cuadrada, o de la multiplicación por un elemento, que en un cuerpo es la suma de sus conjugados.
summary-num = El numerador de una fracción numérica o algebraica, ya simplificada.
summary-den = El denominador de una fracción numérica o algebraica, ya simplificada.
summary-apart = Una fracción algebraica descompuesta en fracciones simples sobre el cuerpo en uso. En las operaciones actúa como su valor.
summary-interpolate = El polinomio de menor grado que pasa por unos puntos (x, y), en una lista o no. En lugar de los puntos pueden ir dos listas, la de las x y la de las y.
summary-differences = Las filas de diferencias de unos valores, o de diferencias divididas de unos puntos, hasta la primera fila constante.
method-differences = la tabla de diferencias
summary-det = El determinante de una matriz cuadrada, sobre cualquier anillo.
summary-rank = El rango: el número de filas independientes. Las variables cuentan como incógnitas independientes.
summary-rref = La forma escalonada reducida por filas.
summary-kernel = Una base del núcleo, los vectores v con A*v = 0: uno por cada columna sin pivote. Con `in Z`, la base de Hermite de los enteros.
summary-transpose = La traspuesta: la matriz cuyas filas son las columnas de A.
summary-hnf = La forma normal de Hermite por operaciones de filas, sobre Z o sobre K[x]: los pivotes son positivos o mónicos, con restos encima, y las filas nulas van al final.
summary-monic = El polinomio dividido entre su coeficiente principal.
summary-content = El contenido: el mcd positivo de los coeficientes; sobre un cuerpo finito, 1. Con una variable principal, los coeficientes son polinomios en las demás.
summary-primitive = El polinomio dividido entre su contenido.
summary-diff = La derivada de un polinomio o una fracción algebraica, respecto de cada variable por turno. Un número repite la variable anterior.
summary-cyclotomic = El polinomio ciclotómico, cuyas raíces son las raíces n-ésimas primitivas de la unidad.
option-term-order = el orden monomial; por defecto, el de su base o el de `use`, y si no, grlex
summary-poly = El polinomio con estos coeficientes, de mayor a menor grado. La variable es x salvo que se nombre otra, o un generador.
summary-coeffs = Los coeficientes de las potencias de la variable principal, de mayor a menor, ceros incluidos.
summary-coeff = El coeficiente de exactamente este monomio; el de 1 es el término independiente. Con una variable principal, las demás cuentan como parte del coeficiente.
summary-terms = La lista de los términos no nulos, en el orden de impresión o según un orden monomial.
summary-degree = El grado total, o el grado en una variable. El de 0 es -1. De un ideal o una lista de generadores, el grado de su variedad, con multiplicidad.
summary-lc = El coeficiente principal: el del primer término, o el de la mayor potencia de una variable principal.
summary-lm = El monomio principal.
summary-lt = El término principal.
summary-collect = El mismo polinomio, ordenado según las potencias de una variable.
summary-expand = La forma desarrollada de una factorización, de un polinomio agrupado o de unas fracciones simples. Los demás resultados ya están desarrollados.
summary-fft = Los valores en 1, w, w^2, ... del polinomio con estos coeficientes, de menor a mayor grado. El orden de la raíz de la unidad w es la longitud de la lista. Se puede dar el propio polinomio.
summary-ifft = La inversa de `fft` con la misma raíz de la unidad.
summary-fourierprime = El menor primo que es 1 módulo 2^k, de modo que tiene raíces de la unidad de orden 2^k.
summary-sylvester = La matriz de Sylvester: los coeficientes desplazados de f, de mayor a menor grado, encima de los de g.
summary-resultant = La resultante: el determinante de la matriz de Sylvester. Sobre un cuerpo es 0 si y solo si f y g tienen un factor común.
summary-subresultants = Los coeficientes subresultantes principales, desde el índice 0 (la resultante) hasta el menor de los grados. El índice del primero no nulo es el grado del mcd.
summary-discriminant = El discriminante, (-1)^(n(n-1)/2) * resultant(f, f')/lc(f) para el grado n. Sobre un cuerpo es 0 si y solo si f tiene una raíz múltiple. También el de una curva elíptica.
summary-elements = Los elementos de un anillo finito, en el orden de impresión. También los puntos de una curva sobre un cuerpo finito.
summary-units = Las unidades: los elementos de un anillo finito que tienen inverso.
summary-zerodivisors = Los divisores de cero: los elementos no nulos de un anillo finito cuyo producto por otro no nulo es 0.
summary-size = El número de elementos de un anillo finito. También el número de puntos de una curva sobre un cuerpo finito.
summary-characteristic = La característica: el menor n > 0 tal que n unos suman 0 en un anillo, o 0 si no lo hay.
summary-isfield = Si un anillo es un cuerpo: si todo elemento no nulo tiene inverso.
summary-table = La tabla de "+" o de "*" en un anillo finito. Actúa como una lista de filas.
summary-primitiveelement = En un cuerpo finito, el primer elemento cuyas potencias son todas las unidades. En un cuerpo de números, un elemento que lo genera sobre Q.
summary-irreducibles = Los polinomios irreducibles mónicos de grado n sobre GF(q), o sobre un cuerpo finito dado.
summary-countirreducibles = El número de polinomios irreducibles mónicos de grado n sobre GF(q).
summary-isomorphisms = Las imágenes del generador de K por los isomorfismos de K en L; ninguna si no son isomorfos. Para una torre, cada una es la tupla de las imágenes de sus raíces cuadradas y sus generadores, en orden.
summary-height = La altura: el mayor valor absoluto de un coeficiente.
summary-length = La suma de los valores absolutos de los coeficientes. `len` cuenta los elementos de una lista.
summary-norm2 = La norma euclídea: la raíz de la suma de los cuadrados de los coeficientes.
summary-mahler = La medida de Mahler: el valor absoluto del coeficiente principal por los módulos de las raíces exteriores a la circunferencia unidad.
summary-bombieri = La norma de Bombieri: la raíz de la suma de los a_i^2/binomial(n, i), para el grado n.
summary-gcdbound = Una cota de los coeficientes del mcd de dos polinomios enteros. Sin método, es la menor de las dos.
summary-factorbound = Una cota de los coeficientes de cualquier factor, de hasta la mitad del grado, de un polinomio entero.
summary-isstable = Si todas las raíces tienen parte real negativa, por el criterio de Hurwitz.

## Solving

summary-coloring = Un color de 0 a k - 1 para cada uno de los vértices 1, 2, ..., de modo que los extremos de cada arista sean distintos. Una nota avisa si hay más de una manera.
option-coloring-given = una lista de pares (vértice, color) fijados
summary-sudoku = Las filas de un sudoku resuelto de 4x4 o 9x9, a partir de sus casillas como texto o como lista de filas. Una casilla vacía es `.` o 0. Una nota avisa si hay más de una solución.
summary-plot = Dibuja curvas f(x, y) = 0 con sus puntos de corte reales, gráficas de funciones de una variable, o las curvas de nivel de una superficie f(x, y, z) = 0. También una curva elíptica y sus puntos.
option-plot-range = el rango de cualquier variable, como en `x: -2..2`
option-plot-levels = los valores de la última variable de una superficie que se dibujan
option-plot-title = una línea de texto encima del dibujo
option-plot-file = escribe el dibujo en este archivo .svg en lugar de mostrarlo
summary-sturm = La sucesión de Sturm de f: f, su derivada, y los restos cambiados de signo. Con a y b, el número de raíces reales distintas con a < x <= b.
