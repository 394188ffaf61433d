### Errors in arithmetic on values.

bad-operand =
    { $operation ->
        [add] no se puede sumar { $kind }
        [subtract] no se puede restar { $kind }
        [negate] no se puede cambiar de signo { $kind }
        [multiply] no se puede multiplicar { $kind }
        [divide] no se puede dividir { $kind }
       *[power] no se puede elevar { $kind } a una potencia
    }
hint-item-by-item = trabaja elemento a elemento, como en `[2*k for k in L]`; `append` y `concat` alargan una lista
hint-set-operations = escribe `union(A, B)`, `intersect(A, B)` o `minus(A, B)`
text-added-to-other = un texto solo se puede sumar a otro texto
    .hint = `text(v)` da un valor como texto
divisor-is-zero-in-ring = división entre cero: el divisor es 0 en { $ring } y no tiene inverso

rings-mixed = no se puede mezclar el anillo { $first } con el anillo { $second }
    .hint = `lift(f)` da coeficientes enteros, que se pueden llevar a cualquier anillo
no-inverse-in-ring = { $value } no tiene inverso en { $ring }
no-inverse-modulo = { $value } no tiene inverso módulo { $modulus }
variable-out-of-place = la variable { $name } no tiene cabida aquí

not-a-key = { $kind } no puede ser elemento de un conjunto ni clave
    .hint = una lista admite cualquier cosa
keys-collide = dos claves de este diccionario son iguales en el anillo de la nueva
    .hint = `lift(k)` da un resto como entero

set-against-list = ambiguo: un conjunto y una lista pueden ser iguales en este orden o en cualquiera
    .hint = compara `set(L)` con el conjunto, o `sort(S)` con la lista
complex-unordered = los números complejos no están ordenados
not-ordered = { $kind } no se puede comparar por tamaño
ideals-compared-over-ring = los ideales solo se pueden comparar sobre un cuerpo

approximation-combined = una aproximación no se puede combinar con { $kind }
    .hint = da un valor a cada variable, o deja el número exacto
divisor-may-be-zero = división entre un número que puede ser cero
approximations-too-close = estas aproximaciones están demasiado cerca para distinguirlas
    .hint = pide más cifras con `digits:`, o comprueba `abs(a - b) < 10^-9`

remainder-of-kind = no se puede dividir con resto si un operando es { $kind }
remainder-by-number = dividir con resto un polinomio entre un número es ambiguo
    .hint = `f mod m` reduce los coeficientes; `f/m` los divide
quotient-has-fractions = esta división se sale de los polinomios sobre Z: el cociente tiene fracciones
    .hint = `pseudodiv(f, g)` divide sobre Z; o trabaja con `in Q`
modulus-is-constant = el módulo es una constante en este anillo
hint-leading-terms-vanish = sus términos de mayor grado se anulan
inverse-needs-one-variable = un inverso necesita un módulo en una variable

no-rational-functions = la división no es exacta, y este anillo no es un cuerpo, así que no tiene fracciones algebraicas
    .hint = `divmod(f, g)` da un cociente y un resto; un módulo primo da un cuerpo

expected-polynomial-in = se esperaba un polinomio en { $variable }, y hay una fracción algebraica

nesting-limit = las listas y funciones anidadas superan el límite de { $limit }

expected-number-or-polynomial = se esperaba un número o un polinomio, y hay { $kind }
expected-polynomial = se esperaba un polinomio, y hay { $kind }

cannot-substitute = no se puede sustituir en { $kind }

equation-as-condition = una ecuación no es una condición
    .hint = `==` comprueba una igualdad, y `≡` necesita un módulo o un anillo en uso
not-a-condition = una condición es `true` o `false`, no { $kind }
    .hint = haz una comparación, como en `n != 0`
