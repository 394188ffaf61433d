### The steps of the functions that follow a definition or a short rule.

## Work that is too long to write

beyond-hand = Aquí ningún método elemental es corto, así que usamos { $method }.
by-factorial-formula = la fórmula $n!/(k!·(n - k)!)$, con aritmética de máquina
by-doubling-formulas = las fórmulas que duplican el índice
by-karatsuba-root = la raíz cuadrada por mitades de Zimmermann
by-moebius-product = el producto de los $(x^d - 1)^(μ(n/d))$ sobre los divisores $d$ de $n$
by-kannan-bachem = el método de Kannan y Bachem
by-testing-each = un test rápido para cada candidato
by-factoring = el algoritmo rápido de factorización
by-minimal-polynomial = una fórmula en el polinomio que define el anillo
by-dependent-powers = álgebra lineal con las potencias del elemento
by-segmented-sieve = una criba por segmentos
by-miller-rabin = el test de Miller y Rabin
by-rational-bounds = los términos que comparten dos cotas racionales próximas
by-pohlig-hellman = el método de Pohlig y Hellman
by-squaring = cuadrados sucesivos, reduciendo tras cada producto
by-repeated-derivatives = una derivada tras otra, sin escribirlas
by-evaluation-and-lifting = la evaluación en todas las variables menos una, y el levantamiento de los factores hallados
by-exact-arithmetic = aritmética exacta con toda la expresión
trial-is-too-long = Las divisiones sucesivas serían demasiado largas a mano, así que usamos el método { $method }.

## Primes

candidate-divisible = divisible entre ${ $prime }$
candidate-has-no-divisor = primo: ningún primo hasta su raíz cuadrada lo divide
candidate-passes-test = primo, por un test de primalidad
candidate-fails-test = compuesto, por un test de primalidad
least-prime-is-two = El menor primo es 2.
try-odd-numbers =
    Probamos por orden cada impar { $is_above ->
        [true] mayor
       *[false] menor
    } que { $n }.
sieve-rule = Criba de Eratóstenes: escribimos los números de { $first } a { $last }, y tachamos los múltiplos mayores de cada primo $p ≤ { $root }$.
column-crossed-out = se tachan
cell-numbers = ${ $numbers }$
sieve-leaves = Los números que quedan son primos. En total: { $count }.
count-primes = contamos hasta el lugar { $place }
range-without-primes = El intervalo no contiene ningún número a partir de 2.
try-fourier-candidates = Probamos los números $c·2^{ $exponent } + 1$ para $c = 1, 2, …$
zero-has-no-factorization = 0 no es producto de primos.
common-of-one = No hay nada que comparar, así que solo tomamos la forma normal.
group-by-exponent = Multiplicamos los factores que tienen el mismo exponente.
square-free-verdict =
    { $is_square_free ->
        [true] Ningún factor se repite, así que es libre de cuadrados.
       *[false] Un factor se repite, así que no es libre de cuadrados.
    }
squares-divide-zero = Todo cuadrado divide a 0.
constant-is-unit = En un cuerpo una constante no nula es una unidad, así que no hay nada que factorizar.
irreducible-verdict =
    { $is_irreducible ->
        [true] Hay un único factor, así que es irreducible.
       *[false] Hay un factor propio, así que es reducible.
    }
remainder-decides =
    { $is_divisible ->
        [true] El resto es 0, así que divide.
       *[false] El resto no es 0, así que no divide.
    }

## Numbers

cannot-choose-so-many = no se pueden elegir tantos
one-empty-choice = hay una forma de no elegir nada
falling-product =
    { $count ->
        [one] un factor
       *[other] { $count } factores, cada uno 1 menos que el anterior
    }
reduce-each-modulo = Trabajamos módulo { $modulus }.
fibonacci-rule = A partir de $F(0) = 0$ y $F(1) = 1$, cada número es la suma de los dos anteriores.
fibonacci-doubling = Duplicamos el índice con $F(2·k) = F(k)·(2·F(k + 1) - F(k))$ y $F(2·k + 1) = F(k)^2 + F(k + 1)^2$, y le sumamos 1 si su siguiente bit es 1.
root-by-digits = Separamos las cifras de dos en dos desde la derecha. Bajamos el siguiente par junto al resto para obtener $c$. Si $r$ es la raíz hallada, su siguiente cifra es el mayor $d$ con $(20·r + d)·d ≤ c$.
between-squares = está entre estos cuadrados
continued-rule = Cada término $a_k$ es la parte entera de $x_k$, y el número siguiente es $x_(k + 1) = 1/(x_k - a_k)$.
least-integer-above = el menor entero que no queda por debajo
greatest-integer-below = el mayor entero que no lo supera
extreme-so-far =
    el { $is_least ->
        [true] menor
       *[false] mayor
    } hasta ahora es ${ $best }$
only-one-value = Solo hay un valor.
whole-quotient = un cociente entero, y un resto entre 0 y el valor absoluto del divisor
xor-rule = Sumamos los bits de cada posición módulo 2, sin acarreo.

## Sets

set-rule =
    Nos quedamos con cada elemento que está { $operation ->
        [union] en al menos uno de los conjuntos
        [intersection] en todos los conjuntos
       *[difference] en el primer conjunto y no en el segundo
    }.
cell-kept =
    { $is_kept ->
        [true] se queda
       *[false] se descarta
    }
subsets-by-size = Enumeramos las elecciones de $k$ elementos, cada una en el orden de los elementos.
column-count = cantidad

## Residues

residue-stays = así que se queda igual
residue-above-half = supera la mitad del módulo, así que restamos el módulo
balance-coefficients = Tomamos uno a uno los coeficientes de ${ $f }$.
reconstruction-stops = Aplicamos el algoritmo de Euclides hasta que $r ≤ { $bound }$, la cota de los dos términos de la fracción.
reconstruction-fails = En la última fila $|v|$ supera { $bound }, o tiene un factor común con $r$.
reconstruction-last-row = de la última fila
list-powers = Multiplicamos por ${ $base }$ una y otra vez, hasta que salga ${ $target }$.
power-found = ${ $target }$ sale por primera vez en $k = { $exponent }$.
powers-come-round = Las potencias ya se repiten, y ${ $target }$ no está entre ellas.
turn-fraction-over = intercambiamos numerador y denominador
so-it-is-inverse = así que este es el inverso

## Rings

unit-if-coprime =
    { $is_unit ->
        [true] es coprimo con el módulo, así que es una unidad
       *[false] no es coprimo con el módulo, así que no es una unidad
    }
so-it-is-unit = así que es una unidad
element-has-no-inverse = Ningún múltiplo de ${ $element }$ es 1, así que no es una unidad.
units-among-numbers =
    { $in_integers ->
        [true] Los únicos enteros con inverso entero son 1 y -1.
       *[false] En un cuerpo todo número distinto de 0 tiene inverso.
    }
coefficient-not-nilpotent = Ninguna potencia del coeficiente ${ $coefficient }$ es 0.
multiples-of-gcd = ${ $element }$ no tiene inverso, así que debe dividir a cada coeficiente.
select-by-gcd =
    { $wants_units ->
        [true] Un elemento es una unidad si y solo si su mcd con ${ $modulus }$ es 1.
       *[false] Un elemento no nulo es divisor de cero si y solo si su mcd con ${ $modulus }$ no es 1. Entonces su producto por el módulo entre ese mcd es 0.
    }
select-by-inverse = En un anillo finito, cada elemento no nulo tiene inverso o bien es divisor de cero.
cell-unit = unidad
cell-zero-divisor = divisor de cero
cell-zero-divisor-with = divisor de cero: ${ $element }·{ $partner } = 0$
selected-count =
    El número de { $wants_units ->
        [true] unidades
       *[false] divisores de cero
    } es { $count }.
elements-are-remainders = Los elementos son los restos de dividir entre { $modulus }, de 0 a { $last }.
elements-are-polynomials = Los elementos son los polinomios en ${ $generator }$ de grado menor que { $degree }, con { $choices } opciones para cada coeficiente.
number-of-elements = el número de elementos
table-rule =
    { $is_sum ->
        [true] Sumamos
       *[false] Multiplicamos
    } cada pareja, y reducimos lo que se sale del anillo. El orden de la pareja no importa.
divide-by-smaller-monics = Uno reducible tiene un divisor mónico de grado como mucho { $half }.
cell-irreducible = irreducible
no-inverse-so-no-field = ${ $witness }$ no es 0 y no tiene inverso en este anillo, así que no es un cuerpo.
field-if-irreducible = El cociente es un cuerpo si y solo si su módulo $f = { $modulus }$ es irreducible.
field-if-prime = Los restos módulo $m$ forman un cuerpo si y solo si $m$ es primo.
coefficients-are-no-field = Solo puede ser un cuerpo si lo es el anillo de sus coeficientes.
numbers-have-inverses = Este anillo contiene el inverso de cada uno de sus números no nulos, así que es un cuerpo.
field-has-no-zero-divisors = En un cuerpo, $u·v = 0$ con $u ≠ 0$ da $v = u^-1·0 = 0$, así que no hay divisores de cero.
sum-of-ones =
    { $is_zero ->
        [true] Ninguna suma $1 + 1 + … + 1$ es 0, así que la característica es { $characteristic }.
       *[false] La suma $1 + 1 + … + 1$ es 0 por primera vez con { $characteristic } sumandos.
    }
rationals-need-no-generator = No se adjunta nada a Q, así que sirve cualquier racional.
sum-of-generators = una suma de múltiplos de los generadores
degree-of-whole-field = Su grado, { $degree }, es el de todo el cuerpo, así que $θ$ lo genera.
isomorphisms-keep-structure = Un isomorfismo conserva el 1 y la característica, y lleva cada generador a una raíz de su polinomio mínimo. El número de tales aplicaciones sobre el segundo anillo es { $count }.
conjugates-change-signs = Los conjugados se obtienen cambiando los signos de las raíces cuadradas.
of-the-conjugates =
    { $is_norm ->
        [true] el producto
       *[false] la suma
    } de los conjugados
own-norm-and-trace = Aquí no se adjunta nada, así que el elemento es su propia norma y traza.
norm-is-resultant = La norma es la resultante en ${ $generator }$ del módulo $f = { $f }$ y $g = { $g }$.

## Terms

zero-has-no-terms = El polinomio nulo no tiene términos.
sort-by-powers = Escribimos los términos de mayor a menor potencia.
sort-in-order =
    En { $order }, { $name ->
        [lex] el término mayor tiene el mayor exponente en el primer lugar en que difieren
        [grlex] el término mayor tiene el mayor grado, y si empatan, el mayor exponente en el primer lugar en que difieren
        [blocks] el término mayor es el que gana en el primer bloque en que difieren
        [weights] el término mayor tiene el mayor peso, y si empatan, decide el orden
       *[grevlex] el término mayor tiene el mayor grado, y si empatan, el menor exponente en el último lugar en que difieren
    }.
column-term = término
column-terms = términos
column-exponents = exponentes
column-power = potencia
column-coefficient = coeficiente
largest-term-first = primero el término mayor
the-first-term = el primer término
its-coefficient = su coeficiente
without-its-coefficient = sin su coeficiente
highest-power-leads = La primera fila, con la mayor potencia, da el término principal.
multidegree-is = Sus exponentes de ${ $variables }$ son el multigrado: ${ $multidegree }$.
multidegree-of-zero = el polinomio nulo no tiene multigrado
degree-of-zero = El polinomio nulo no tiene términos, y se conviene en que su grado es -1.
degree-is-exponent = El grado de un término es su exponente de ${ $variable }$.
degree-is-sum = El grado de un término es la suma de sus exponentes.
degree-is-greatest = El grado del polinomio es el mayor de ellos: { $degree }.
collect-powers = Agrupamos los términos según su potencia de ${ $variable }$, y la sacamos como factor común.
coefficients-times-powers = cada coeficiente por su potencia, primero la mayor
coefficients-with-zeros = Recorremos las potencias de ${ $variable }$ de mayor a menor. La que falta tiene coeficiente 0.
multiplied-out = desarrollado
coefficient-of-monomial =
    { $is_absent ->
        [true] No hay término en ${ $monomial }$, así que su coeficiente es ${ $coefficient }$.
       *[false] Lo que multiplica a ${ $monomial }$ es ${ $coefficient }$.
    }
put-in-values = Sustituimos ${ $images }$ en ${ $f }$.

## Contents and common factors

content-over-field = En un cuerpo todo coeficiente no nulo es una unidad, así que el contenido es 1.
content-of-coordinates = El mayor racional que deja números enteros en todos los coeficientes es $c = { $content }$.
gcd-of-coefficients = el contenido es el mcd de los coeficientes
of-the-numerators = de los numeradores
of-the-denominators = de los denominadores
content-is-quotient = el contenido es su cociente
already-monic = El coeficiente principal ya es 1.
inverse-of-leading = el inverso del coeficiente principal
multiply-each-coefficient = multiplicamos por él cada coeficiente
divide-each-coefficient = dividimos entre él cada coeficiente
factor-it = factorizamos
choose-factor-exponents =
    { $is_divisor ->
        [true] Tomamos los factores comunes con el menor exponente.
       *[false] Tomamos los factores comunes y no comunes con el mayor exponente.
    }
of-the-numeric-factors = de los factores numéricos
cyclotomic-rule = ${ $variable }^n - 1$ es el producto de los $Φ_d$ sobre los divisores $d$ de $n$, así que los hallamos de menor a mayor.
divide-by-product = dividimos entre ${ $product }$

## Derivatives

quotient-rule = Regla del cociente: $(u/v)′ = (u′·v - u·v′)/v^2$, con $u = { $u }$ y $v = { $v }$.
derivative-of-numerator = la derivada del numerador
derivative-of-denominator = la derivada del denominador
over-square-in-lowest-terms = entre $v^2$, y simplificamos
derivative-of-constant = la derivada de una constante es 0
others-are-constants = Toda letra distinta de ${ $variable }$ cuenta como constante.
derivative-of-power = regla de la potencia: $({ $variable }^n)′ = n·{ $variable }^(n - 1)$
derivative-of-sum = regla de la suma: sumamos las derivadas
derivative-of-order-zero = La derivada de orden 0 es la propia función.
differentiate-by = Derivamos ${ $f }$ respecto de ${ $variable }$

## Fractions

parts-in-lowest-terms = Como una sola fracción irreducible, el numerador es ${ $numerator }$ y el denominador ${ $denominator }$.
nothing-to-decompose = Una vez simplificada no tiene variables en un denominador, así que no hay nada que descomponer.
fraction-for-each-power = una fracción por cada potencia de cada factor
clear-the-denominator = multiplicamos por el denominador
put-in-each-root = En cada raíz del denominador se anulan todos los sumandos menos uno.
compare-coefficients = Igualamos los coeficientes de cada potencia en los dos miembros.
coefficient-of-power =
    { $power ->
        [0] los términos independientes
       *[other] los coeficientes de ${ $monomial }$
    }
solve-by-elimination = resolvemos el sistema por el método de Gauss

## Matrices and formulas

sarrus-rule = Regla de Sarrus: repetimos a la derecha las dos primeras columnas, y multiplicamos por las diagonales.
sarrus-diagonals =
    las diagonales que { $is_falling ->
        [true] bajan
       *[false] suben
    } hacia la derecha
determinant-has-no-inverse = El determinante ${ $determinant }$ no tiene inverso, así que la matriz tampoco tiene inversa.
adjugate-rule =
    { $size ->
        [2] Intercambiamos los elementos de la diagonal, y cambiamos el signo de los otros dos:
       *[other] Trasponemos la matriz de los adjuntos:
    }
divide-by-determinant = La multiplicamos por ${ $inverse }$, el inverso del determinante.
columns-become-rows = Cada columna pasa a ser una fila.
the-column = la columna { $place }
sum-of-diagonal = la suma de la diagonal
hermite-rule = Aplicamos el algoritmo de Euclides a cada columna con filas enteras, y después reducimos los elementos sobre su pivote.
reduce-column-by = En la columna { $column }, tomamos los restos entre ${ $divisor }$.
exchange-two-rows = Intercambiamos las filas { $first } y { $second }.
multiply-row-by-unit = Multiplicamos la fila { $row } por ${ $unit }$.
kernel-by-hermite = Ponemos la identidad junto a la traspuesta, y hallamos la forma de Hermite. Las filas nulas a la izquierda dan una base a la derecha.
name-the-coefficients = los coeficientes
discriminant-of-degree = el discriminante de grado { $degree }

## Sizes

of-absolute-values = con los valores absolutos de los coeficientes
add-squares-of-coefficients = sumamos los cuadrados de los coeficientes
root-of-that-sum = sacamos la raíz cuadrada
mahler-roots = Hallamos todas las raíces en C.
column-multiplicity = multiplicidad
over-all-roots = sobre las raíces, cada una tantas veces como su multiplicidad

## Help

summary-multidegree = Los exponentes del término principal en un orden monomial, de la variable mayor a la menor.
option-terms-order = ordena los términos de mayor a menor en este orden monomial
method-list-powers = escribir las potencias una a una
method-order-divisors = dividir el orden del grupo entre sus primos mientras la potencia siga siendo 1
method-ruffini-rule = regla de Ruffini, para un divisor de grado 1
method-apart-roots = coeficientes indeterminados, hallados en las raíces de factores lineales distintos
method-apart-coefficients = coeficientes indeterminados, hallados igualando coeficientes
method-apart-inverses = un inverso módulo cada potencia de un factor
method-adjugate = para una matriz: la traspuesta de la adjunta entre el determinante
method-sarrus = regla de Sarrus, para tres filas
method-discriminant-formula = la fórmula cerrada, para grado 2 o 3
