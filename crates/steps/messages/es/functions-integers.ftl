### Errors, notes and steps of the built-in functions for integers.

hint-frombase = `frombase("1011", 2)` lee un número en otra base, y también `0b1011`
subtract-by-adding = Restar { $b } es sumar { $negated }.
divmod-takes-two = `divmod` admite dos números
    .hint = la base es una opción, como en `base: 8`

residues-and-moduli-differ = hay { $residues } restos y { $moduli } módulos
zero-among-moduli = un módulo es cero
not-a-residue = un resto módulo un entero es un número, o un polinomio con coeficientes numéricos
polynomial-has-no-residue = un polinomio módulo { $own } no tiene resto módulo { $modulus }
combine-coefficients = Combinamos los coeficientes de ${ $monomial }$.
equation-holds-in-integers = se entiende que una ecuación sin `mod` propio se cumple en los enteros
solve-needs-field = `solve` necesita polinomios sobre un cuerpo
hint-rational-polynomials = prueba con `in Q[x]`
solve-needs-one-variable = `solve` necesita un anillo de polinomios en una variable
    .hint = en varias variables, `divide(f, F)` y `member(f, F)` buscan los multiplicadores
moduli-mixed = los módulos deben ser todos enteros, o todos polinomios en una misma variable
    .hint = `use GF(p)` reduce los coeficientes
hint-prime-coefficients = toma un módulo primo para los coeficientes
no-unknown-besides = no hay más incógnita que { $variable }, la variable de los polinomios
    .hint = nombra el polinomio incógnita con otra letra, como en `solve(x*p = 1 mod x^2 + 1)`
integer-solve-unsupported = `solve` no tiene método sobre Z para { $cause }: admite ecuaciones lineales, una ecuación cuadrática con dos incógnitas, y sistemas con un número finito de soluciones complejas
    .hint = para soluciones pequeñas basta una búsqueda: `[(x, y) for x in 0..9 for y in 0..9 if …]`
keep-whole-solutions = De las soluciones racionales, nos quedamos con las enteras.

option-for-polynomials = la opción `{ $option }:` es para polinomios
xgcd-takes-two = `xgcd` admite dos enteros
hint-solve-more-terms = `solve(6x + 10y + 15z = 1) in Z` admite más
sign-is-unit = El signo es la unidad -1.
hint-sigma-remainder = para un resto, suma `powmod(d, k, m)` sobre `divisors(n)`

hint-any-base = `digits(n, b)` y `frombase([1, 30, 0], b)` admiten cualquier base
sign-not-in-digits = El signo no interviene en las cifras.
letter-not-digit = `{ $letter }` no es una cifra en base { $radix }
hint-digit-range = las cifras van de 0 a { $last }
no-digits = no hay cifras
hint-quote-digits = las cifras van entre comillas, como en `frombase("3241", 5)`
number-not-digit = { $digit } no es una cifra en base { $base }
width-overflow = desbordamiento: { $n } no cabe en un ancho de { $width }
hint-width-needed = con su signo necesita { $needed } cifras
hint-diminished-complement = `complement(n, 10, diminished: true)` escribe un número con su signo
enough-digits = al menos tantas cifras como tiene el número
bad-sign-digit = la primera cifra es el signo, así que debe ser 0 o { $last }
hint-positive-starts-with-zero = un número positivo empieza por 0

no-prime-below-two = no hay primos menores que 2
prime-is-above-one = Un primo es un entero mayor que 1.

powmod-needs-modulus = `powmod` necesita un módulo, o un elemento de un anillo finito
no-order = { $element } no tiene orden { $place }
    .hint = no tiene inverso, así que ninguna de sus potencias es 1
no-primitive-root = no hay raíces primitivas módulo { $modulus }
    .hint = solo las tienen 2, 4, p^k y 2*p^k, con p primo impar
no-logarithm = ninguna potencia de { $base } es { $target } { $place }
square-roots-as-roots = Son las raíces de $f(r) = r^2 - { $a }$.
no-rational-reconstruction = ninguna fracción pequeña es congruente con { $residue } módulo { $modulus }
    .hint = sus dos términos deben ser menores que sqrt(m/2), así que hace falta un módulo mayor
integers-or-residues = enteros, o restos módulo un múltiplo de m

polynomial-binomial-limit = para un polinomio, k supera el límite de 10^4
terms-limit = el número de términos supera el límite de 10^5
endless-continued-fraction = la fracción continua de un número irracional no termina, y solo es periódica la de uno cuadrático
hint-number-of-terms = indica cuántos términos, como en `contfrac(sqrt(2), 10)`
empty-range = el rango está vacío: su primer extremo es mayor que el segundo
