# The rules that work an expression down to its value.

already-simplest = ${ $expression }$ ya está en su forma más simple.
excluded-values = Ningún denominador puede ser 0, así que esto vale para ${ $conditions }$.
work-modulo = Trabajamos módulo { $modulus }.
work-in-ring = Trabajamos en { $ring }.
rule-compare-sides = comparar los dos miembros
rule-too-long = con el algoritmo rápido, porque es demasiado largo para escribirlo
rule-call = el valor de la función
rule-definition = sustituir por su definición
rule-decimals = operar con los decimales
rule-absolute-value = el valor absoluto es la distancia a 0
rule-signs = menos por menos es más
rule-minus-bracket = un menos delante de un paréntesis cambia todos sus signos
rule-remove-brackets = quitar los paréntesis
rule-add = sumar
rule-subtract = restar
rule-sum = sumar y restar
rule-like-terms = reducir términos semejantes
rule-like-radicals = reducir radicales semejantes
rule-group-like-terms = agrupar términos semejantes
rule-multiply = multiplicar
rule-multiply-terms = multiplicar, sumando los exponentes de cada letra
rule-zero-factor = un producto con un factor 0 es 0
rule-product-of-roots = un producto de raíces es la raíz del producto
rule-distribute = propiedad distributiva
rule-each-by-each = multiplicar cada término por cada término
rule-sum-times-difference = suma por diferencia: $(a + b)·(a - b) = a^2 - b^2$
rule-add-exponents = misma base: se suman los exponentes
rule-subtract-exponents = misma base: se restan los exponentes
rule-multiply-exponents = potencia de una potencia: se multiplican los exponentes
rule-power = calcular la potencia
rule-powers = calcular las potencias
rule-exponent-zero = el exponente 0 da 1
rule-negative-exponent = un exponente negativo indica el inverso
rule-fractional-exponent = el denominador de un exponente es el índice de una raíz
rule-power-of-fraction = elevar el numerador y el denominador
rule-power-of-term = elevar cada factor, multiplicando los exponentes
rule-power-as-product = escribir la potencia como producto
rule-binomial-sum = cuadrado de un binomio: $(a + b)^2 = a^2 + 2·a·b + b^2$
rule-binomial-difference = cuadrado de un binomio: $(a - b)^2 = a^2 - 2·a·b + b^2$
rule-binomial = binomio de Newton, con los coeficientes { $row }
rule-take-roots = calcular las raíces
rule-simplify-root = simplificar la raíz
rule-imaginary-unit = $√(-1)$ es la unidad imaginaria
rule-odd-root = una raíz de índice impar conserva el signo
rule-root-of-fraction = raíz del numerador y del denominador
rule-lower-index = simplificar el índice con los exponentes
rule-find-power =
    buscar { $degree ->
        [2] el mayor cuadrado
        [3] el mayor cubo
       *[other] la mayor potencia de exponente { $degree }
    } que sea factor
rule-take-out-of-root = extraer ese factor del radical
rule-rationalise = racionalizar: multiplicar arriba y abajo por { $factor }
rule-conjugate = racionalizar: multiplicar arriba y abajo por el conjugado, { $factor }
rule-rationalise-fast = racionalizar con el algoritmo rápido, porque no basta un conjugado
rule-factor-denominators = factorizar los denominadores
rule-common-denominator = el mínimo común denominador es { $denominator }
rule-join-numerators = operar con los numeradores
rule-multiply-fractions = multiplicar los numeradores, y los denominadores
rule-divide = dividir
rule-reciprocal = dividir es multiplicar por el inverso
rule-factor-fraction = factorizar numerador y denominador
rule-cancel = simplificar el factor común { $factor }
rule-divide-through = dividir arriba y abajo entre { $factor }
rule-inverse = el inverso de { $element } es { $inverse }
rule-relation = usar ${ $relations }$
rule-reduce-modulo = reducir módulo { $modulus }
