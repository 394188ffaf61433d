# The rules that work an expression down to its value.

already-simplest = ${ $expression }$ já está na forma mais simples.
excluded-values = Nenhum denominador pode ser 0, então isto vale para ${ $conditions }$.
work-modulo = Trabalhe módulo { $modulus }.
work-in-ring = Trabalhe em { $ring }.
rule-compare-sides = comparar os dois membros
rule-too-long = pelo algoritmo rápido, pois é longo demais para escrever
rule-call = o valor da função
rule-definition = substituir pela definição
rule-decimals = operar com os decimais
rule-absolute-value = o módulo é a distância até 0
rule-signs = menos com menos dá mais
rule-minus-bracket = um menos antes dos parênteses troca todos os sinais
rule-remove-brackets = eliminar os parênteses
rule-add = somar
rule-subtract = subtrair
rule-sum = somar e subtrair
rule-like-terms = reduzir os termos semelhantes
rule-like-radicals = reduzir os radicais semelhantes
rule-group-like-terms = agrupar os termos semelhantes
rule-multiply = multiplicar
rule-multiply-terms = multiplicar, somando os expoentes de cada letra
rule-zero-factor = um produto com um fator 0 é 0
rule-product-of-roots = um produto de raízes é a raiz do produto
rule-distribute = propriedade distributiva
rule-each-by-each = multiplicar cada termo por cada termo
rule-sum-times-difference = produto da soma pela diferença: $(a + b)·(a - b) = a^2 - b^2$
rule-add-exponents = mesma base: somam-se os expoentes
rule-subtract-exponents = mesma base: subtraem-se os expoentes
rule-multiply-exponents = potência de potência: multiplicam-se os expoentes
rule-power = calcular a potência
rule-powers = calcular as potências
rule-exponent-zero = o expoente 0 dá 1
rule-negative-exponent = um expoente negativo indica o inverso
rule-fractional-exponent = o denominador de um expoente é o índice de uma raiz
rule-power-of-fraction = elevar o numerador e o denominador
rule-power-of-term = elevar cada fator, multiplicando os expoentes
rule-power-as-product = escrever a potência como produto
rule-binomial-sum = quadrado da soma: $(a + b)^2 = a^2 + 2·a·b + b^2$
rule-binomial-difference = quadrado da diferença: $(a - b)^2 = a^2 - 2·a·b + b^2$
rule-binomial = binômio de Newton, com os coeficientes { $row }
rule-take-roots = calcular as raízes
rule-simplify-root = simplificar a raiz
rule-imaginary-unit = $√(-1)$ é a unidade imaginária
rule-odd-root = uma raiz de índice ímpar conserva o sinal
rule-root-of-fraction = raiz do numerador e do denominador
rule-lower-index = simplificar o índice com os expoentes
rule-find-power =
    achar { $degree ->
        [2] o maior quadrado
        [3] o maior cubo
       *[other] a maior potência de expoente { $degree }
    } que seja fator
rule-take-out-of-root = tirar esse fator do radical
rule-rationalise = racionalizar: multiplicar em cima e embaixo por { $factor }
rule-conjugate = racionalizar: multiplicar em cima e embaixo pelo conjugado, { $factor }
rule-rationalise-fast = racionalizar pelo algoritmo rápido, pois um só conjugado não basta
rule-factor-denominators = fatorar os denominadores
rule-common-denominator = o mmc dos denominadores é { $denominator }
rule-join-numerators = operar com os numeradores
rule-multiply-fractions = multiplicar os numeradores, e os denominadores
rule-divide = dividir
rule-reciprocal = dividir é multiplicar pelo inverso
rule-factor-fraction = fatorar o numerador e o denominador
rule-cancel = cancelar o fator comum { $factor }
rule-divide-through = dividir em cima e embaixo por { $factor }
rule-inverse = o inverso de { $element } é { $inverse }
rule-relation = usar ${ $relations }$
rule-reduce-modulo = reduzir módulo { $modulus }
