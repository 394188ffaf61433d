### Errors, notes and steps of the built-in functions for factoring.

factor-zero-polynomial = 0 no tiene factorización: todo lo divide
constant-irreducible-if-prime = Una constante es irreducible sobre Z si y solo si es un primo, salvo el signo.

needs-finite-field = `{ $function }` necesita un polinomio sobre un cuerpo finito
hint-finite-field = termina la línea con `mod p` o `in GF(q)`
needs-nonzero-polynomial = `{ $function }` necesita un polinomio no nulo
ddf-needs-square-free = `ddf` necesita un polinomio libre de cuadrados, y este tiene un factor múltiple
hint-sqfree = `sqfree` da las partes libres de cuadrados

hensel-needs-integers = `hensel` necesita un polinomio en una variable con coeficientes enteros
hint-hensel-ring = llámala en el anillo por defecto, sin `mod`: ya recibe p y k
hensel-bad-prime = p divide al coeficiente principal de f o a un denominador, así que f no tiene factores mónicos que levantar
hint-another-prime = elige otro primo
hensel-not-coprime = los factores no son primos entre sí módulo p, así que no se aplica el lema de Hensel
hint-join-equal-factors = junta los factores iguales en una potencia, o elige otro primo
hensel-never-exact = estos factores nunca llegan a ser exactos: no son imágenes de factores sobre Z
hint-hensel-exponent = multiplica algunos entre sí, o da el exponente k
hensel-foreign-factors = los factores deben ser polinomios en la variable de f, sobre Z o módulo p
hensel-wrong-product = el producto de los factores no es f módulo p
hint-factor-modulo = `factor(f) mod p` da factores que sí lo cumplen
lll-needs-rows = `lll` necesita una lista de filas de enteros o racionales
lll-clear-denominators = Multiplicamos las filas por { $denominator } para que sean enteras, y dividimos al final.

roots-needs-one-variable = `roots` necesita una sola variable, y encontró { $first } y { $second }
hint-solve-several = `solve` admite ecuaciones en varias variables
multiplicity-of-zero = en 0 no hay multiplicidad: toda potencia de x - a lo divide
zero-in-ring-of-root = el polinomio es 0 en el anillo de la raíz
