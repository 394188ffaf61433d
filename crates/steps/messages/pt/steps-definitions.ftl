### The steps of the functions that follow a definition or a short rule.

## Work that is too long to write

beyond-hand = Aqui nenhum método elementar é curto, então usa-se { $method }.
by-factorial-formula = a fórmula $n!/(k!·(n - k)!)$, com aritmética de máquina
by-doubling-formulas = as fórmulas que dobram o índice
by-karatsuba-root = a raiz quadrada por metades de Zimmermann
by-moebius-product = o produto dos $(x^d - 1)^(μ(n/d))$ sobre os divisores $d$ de $n$
by-kannan-bachem = o método de Kannan e Bachem
by-testing-each = um teste rápido para cada candidato
by-factoring = o algoritmo rápido de fatoração
by-minimal-polynomial = uma fórmula no polinômio que define o anel
by-dependent-powers = álgebra linear com as potências do elemento
by-segmented-sieve = um crivo por segmentos
by-miller-rabin = o teste de Miller e Rabin
by-rational-bounds = os termos comuns a duas cotas racionais próximas
by-pohlig-hellman = o método de Pohlig e Hellman
by-squaring = quadrados sucessivos, reduzindo após cada produto
by-repeated-derivatives = uma derivada após a outra, sem escrevê-las
by-evaluation-and-lifting = a avaliação em todas as variáveis menos uma, com o levantamento dos fatores achados
by-exact-arithmetic = aritmética exata com a expressão toda
trial-is-too-long = As divisões sucessivas seriam longas demais à mão, então usa-se o método { $method }.

## Primes

candidate-divisible = divisível por ${ $prime }$
candidate-has-no-divisor = primo: nenhum primo até a sua raiz quadrada o divide
candidate-passes-test = primo, por um teste de primalidade
candidate-fails-test = composto, por um teste de primalidade
least-prime-is-two = O menor primo é 2.
try-odd-numbers =
    Teste, em ordem, cada ímpar { $is_above ->
        [true] maior
       *[false] menor
    } que { $n }.
sieve-rule = Crivo de Eratóstenes: escreva os números de { $first } a { $last }, e risque os múltiplos maiores de cada primo $p ≤ { $root }$.
column-crossed-out = riscados agora
cell-numbers = ${ $numbers }$
sieve-leaves = Os números que restam são primos. No total: { $count }.
count-primes = conte até a posição { $place }
range-without-primes = O intervalo não contém nenhum número a partir de 2.
try-fourier-candidates = Teste os números $c·2^{ $exponent } + 1$ para $c = 1, 2, …$
zero-has-no-factorization = 0 não é produto de primos.
common-of-one = Não há o que comparar, então basta tomar a forma normal.
group-by-exponent = Multiplique os fatores que têm o mesmo expoente.
square-free-verdict =
    { $is_square_free ->
        [true] Nenhum fator se repete, logo é livre de quadrados.
       *[false] Um fator se repete, logo não é livre de quadrados.
    }
squares-divide-zero = Todo quadrado divide 0.
constant-is-unit = Num corpo, uma constante não nula é uma unidade, logo não há o que fatorar.
irreducible-verdict =
    { $is_irreducible ->
        [true] Há um único fator, logo é irredutível.
       *[false] Há um fator próprio, logo é redutível.
    }
remainder-decides =
    { $is_divisible ->
        [true] O resto é 0, logo divide.
       *[false] O resto não é 0, logo não divide.
    }

## Numbers

cannot-choose-so-many = não há como escolher essa quantidade
one-empty-choice = há uma forma de não escolher nada
falling-product =
    { $count ->
        [one] um fator
       *[other] { $count } fatores, cada um 1 a menos que o anterior
    }
reduce-each-modulo = Trabalhe módulo { $modulus }.
fibonacci-rule = A partir de $F(0) = 0$ e $F(1) = 1$, cada número é a soma dos dois anteriores.
fibonacci-doubling = Dobre o índice com $F(2·k) = F(k)·(2·F(k + 1) - F(k))$ e $F(2·k + 1) = F(k)^2 + F(k + 1)^2$, e some 1 a ele se o seu próximo bit for 1.
root-by-digits = Separe os algarismos em pares, a partir da direita. Abaixe o próximo par ao lado do resto para obter $c$. Sendo $r$ a raiz já obtida, o seu próximo algarismo é o maior $d$ com $(20·r + d)·d ≤ c$.
between-squares = está entre estes quadrados
continued-rule = Cada termo $a_k$ é a parte inteira de $x_k$, e o número seguinte é $x_(k + 1) = 1/(x_k - a_k)$.
least-integer-above = o menor inteiro que não fica abaixo
greatest-integer-below = o maior inteiro que não o supera
extreme-so-far =
    o { $is_least ->
        [true] menor
       *[false] maior
    } até aqui é ${ $best }$
only-one-value = Só há um valor.
whole-quotient = um quociente inteiro, e um resto entre 0 e o valor absoluto do divisor
xor-rule = Some os bits de cada posição módulo 2, sem vai-um.

## Sets

set-rule =
    Mantenha cada elemento que está { $operation ->
        [union] em pelo menos um dos conjuntos
        [intersection] em todos os conjuntos
       *[difference] no primeiro conjunto e não no segundo
    }.
cell-kept =
    { $is_kept ->
        [true] fica
       *[false] sai
    }
subsets-by-size = Liste as escolhas de $k$ elementos, cada uma na ordem dos elementos.
column-count = quantidade

## Residues

residue-stays = logo fica como está
residue-above-half = passa da metade do módulo, então subtraia o módulo
balance-coefficients = Tome um a um os coeficientes de ${ $f }$.
reconstruction-stops = Aplique o algoritmo de Euclides até que $r ≤ { $bound }$, a cota dos dois termos da fração.
reconstruction-fails = Na última linha $|v|$ passa de { $bound }, ou tem um fator comum com $r$.
reconstruction-last-row = da última linha
list-powers = Multiplique por ${ $base }$ repetidas vezes, até aparecer ${ $target }$.
power-found = ${ $target }$ aparece pela primeira vez em $k = { $exponent }$.
powers-come-round = As potências já se repetem, e ${ $target }$ não está entre elas.
turn-fraction-over = troque o numerador com o denominador
so-it-is-inverse = logo este é o inverso

## Rings

unit-if-coprime =
    { $is_unit ->
        [true] é coprimo com o módulo, logo é uma unidade
       *[false] não é coprimo com o módulo, logo não é uma unidade
    }
so-it-is-unit = logo é uma unidade
element-has-no-inverse = Nenhum múltiplo de ${ $element }$ é 1, logo não é uma unidade.
units-among-numbers =
    { $in_integers ->
        [true] Os únicos inteiros com inverso inteiro são 1 e -1.
       *[false] Num corpo, todo número diferente de 0 tem inverso.
    }
coefficient-not-nilpotent = Nenhuma potência do coeficiente ${ $coefficient }$ é 0.
multiples-of-gcd = ${ $element }$ não tem inverso, logo deve dividir cada coeficiente.
select-by-gcd =
    { $wants_units ->
        [true] Um elemento é uma unidade se, e somente se, o seu mdc com ${ $modulus }$ é 1.
       *[false] Um elemento não nulo é divisor de zero se, e somente se, o seu mdc com ${ $modulus }$ não é 1. Então o seu produto pelo módulo dividido por esse mdc é 0.
    }
select-by-inverse = Num anel finito, cada elemento não nulo tem inverso ou então é divisor de zero.
cell-unit = unidade
cell-zero-divisor = divisor de zero
cell-zero-divisor-with = divisor de zero: ${ $element }·{ $partner } = 0$
selected-count =
    O número de { $wants_units ->
        [true] unidades
       *[false] divisores de zero
    } é { $count }.
elements-are-remainders = Os elementos são os restos da divisão por { $modulus }, de 0 a { $last }.
elements-are-polynomials = Os elementos são os polinômios em ${ $generator }$ de grau menor que { $degree }, com { $choices } opções para cada coeficiente.
number-of-elements = o número de elementos
table-rule =
    { $is_sum ->
        [true] Some
       *[false] Multiplique
    } cada par, e reduza o que sai do anel. A ordem do par não importa.
divide-by-smaller-monics = Um redutível tem um divisor mônico de grau no máximo { $half }.
cell-irreducible = irredutível
no-inverse-so-no-field = ${ $witness }$ não é 0 e não tem inverso neste anel, logo não é um corpo.
field-if-irreducible = O quociente é um corpo se, e somente se, o seu módulo $f = { $modulus }$ é irredutível.
field-if-prime = Os restos módulo $m$ formam um corpo se, e somente se, $m$ é primo.
coefficients-are-no-field = Só pode ser um corpo se o anel dos seus coeficientes também for.
numbers-have-inverses = Este anel contém o inverso de cada um dos seus números não nulos, logo é um corpo.
field-has-no-zero-divisors = Num corpo, $u·v = 0$ com $u ≠ 0$ dá $v = u^-1·0 = 0$, logo não há divisores de zero.
sum-of-ones =
    { $is_zero ->
        [true] Nenhuma soma $1 + 1 + … + 1$ é 0, logo a característica é { $characteristic }.
       *[false] A soma $1 + 1 + … + 1$ é 0 pela primeira vez com { $characteristic } parcelas.
    }
rationals-need-no-generator = Nada é adjuntado a Q, logo qualquer racional serve.
sum-of-generators = uma soma de múltiplos dos geradores
degree-of-whole-field = O seu grau, { $degree }, é o do corpo todo, logo $θ$ o gera.
isomorphisms-keep-structure = Um isomorfismo preserva o 1 e a característica, e leva cada gerador a uma raiz do seu polinômio mínimo. O número de tais aplicações sobre o segundo anel é { $count }.
conjugates-change-signs = Os conjugados vêm de trocar os sinais das raízes quadradas.
of-the-conjugates =
    { $is_norm ->
        [true] o produto
       *[false] a soma
    } dos conjugados
own-norm-and-trace = Aqui nada é adjuntado, logo o elemento é a sua própria norma e o seu próprio traço.
norm-is-resultant = A norma é a resultante em ${ $generator }$ do módulo $f = { $f }$ e de $g = { $g }$.

## Terms

zero-has-no-terms = O polinômio nulo não tem termos.
sort-by-powers = Escreva os termos da maior para a menor potência.
sort-in-order =
    Na { $order }, { $name ->
        [lex] o termo maior tem o maior expoente na primeira posição em que diferem
        [grlex] o termo maior tem o maior grau, e no empate, o maior expoente na primeira posição em que diferem
        [blocks] o termo maior é o que vence no primeiro bloco em que diferem
        [weights] o termo maior tem o maior peso, e no empate, a ordem decide
       *[grevlex] o termo maior tem o maior grau, e no empate, o menor expoente na última posição em que diferem
    }.
column-term = termo
column-terms = termos
column-exponents = expoentes
column-power = potência
column-coefficient = coeficiente
largest-term-first = primeiro o termo maior
the-first-term = o primeiro termo
its-coefficient = o seu coeficiente
without-its-coefficient = sem o seu coeficiente
highest-power-leads = A primeira linha, com a maior potência, dá o termo líder.
multidegree-is = Os seus expoentes de ${ $variables }$ são o multigrau: ${ $multidegree }$.
multidegree-of-zero = o polinômio nulo não tem multigrau
degree-of-zero = O polinômio nulo não tem termos, e convenciona-se que o seu grau é -1.
degree-is-exponent = O grau de um termo é o seu expoente de ${ $variable }$.
degree-is-sum = O grau de um termo é a soma dos seus expoentes.
degree-is-greatest = O grau do polinômio é o maior deles: { $degree }.
collect-powers = Agrupe os termos pela sua potência de ${ $variable }$, e ponha-a em evidência.
coefficients-times-powers = cada coeficiente vezes a sua potência, primeiro a maior
coefficients-with-zeros = Percorra as potências de ${ $variable }$, da maior para a menor. A que falta tem coeficiente 0.
multiplied-out = desenvolvido
coefficient-of-monomial =
    { $is_absent ->
        [true] Não há termo em ${ $monomial }$, logo o seu coeficiente é ${ $coefficient }$.
       *[false] O que multiplica ${ $monomial }$ é ${ $coefficient }$.
    }
put-in-values = Substitua ${ $images }$ em ${ $f }$.

## Contents and common factors

content-over-field = Num corpo, todo coeficiente não nulo é uma unidade, logo o conteúdo é 1.
content-of-coordinates = O maior racional que deixa números inteiros em todos os coeficientes é $c = { $content }$.
gcd-of-coefficients = o conteúdo é o mdc dos coeficientes
of-the-numerators = dos numeradores
of-the-denominators = dos denominadores
content-is-quotient = o conteúdo é o quociente deles
already-monic = O coeficiente líder já é 1.
inverse-of-leading = o inverso do coeficiente líder
multiply-each-coefficient = multiplique cada coeficiente por ele
divide-each-coefficient = divida cada coeficiente por ele
factor-it = fatore
choose-factor-exponents =
    { $is_divisor ->
        [true] Tome os fatores comuns, com o menor expoente.
       *[false] Tome os fatores comuns e não comuns, com o maior expoente.
    }
of-the-numeric-factors = dos fatores numéricos
cyclotomic-rule = ${ $variable }^n - 1$ é o produto dos $Φ_d$ sobre os divisores $d$ de $n$, então ache-os do menor para o maior.
divide-by-product = divida por ${ $product }$

## Derivatives

quotient-rule = Regra do quociente: $(u/v)′ = (u′·v - u·v′)/v^2$, com $u = { $u }$ e $v = { $v }$.
derivative-of-numerator = a derivada do numerador
derivative-of-denominator = a derivada do denominador
over-square-in-lowest-terms = sobre $v^2$, e simplifique
derivative-of-constant = a derivada de uma constante é 0
others-are-constants = Toda letra diferente de ${ $variable }$ conta como constante.
derivative-of-power = regra da potência: $({ $variable }^n)′ = n·{ $variable }^(n - 1)$
derivative-of-sum = regra da soma: some as derivadas
derivative-of-order-zero = A derivada de ordem 0 é a própria função.
differentiate-by = Derive ${ $f }$ em relação a ${ $variable }$

## Fractions

parts-in-lowest-terms = Como uma só fração irredutível, o numerador é ${ $numerator }$ e o denominador, ${ $denominator }$.
nothing-to-decompose = Simplificada, não tem variável em denominador, logo não há o que decompor.
fraction-for-each-power = uma fração para cada potência de cada fator
clear-the-denominator = multiplique pelo denominador
put-in-each-root = Em cada raiz do denominador, todas as parcelas se anulam, menos uma.
compare-coefficients = Iguale os coeficientes de cada potência nos dois membros.
coefficient-of-power =
    { $power ->
        [0] os termos independentes
       *[other] os coeficientes de ${ $monomial }$
    }
solve-by-elimination = resolva o sistema por escalonamento

## Matrices and formulas

sarrus-rule = Regra de Sarrus: repita as duas primeiras colunas à direita, e multiplique ao longo das diagonais.
sarrus-diagonals =
    as diagonais que { $is_falling ->
        [true] descem
       *[false] sobem
    } para a direita
determinant-has-no-inverse = O determinante ${ $determinant }$ não tem inverso, logo a matriz também não tem inversa.
adjugate-rule =
    { $size ->
        [2] Troque de lugar os elementos da diagonal, e troque o sinal dos outros dois:
       *[other] A adjunta é a transposta da matriz dos cofatores:
    }
divide-by-determinant = Multiplique-a por ${ $inverse }$, o inverso do determinante.
columns-become-rows = Cada coluna vira uma linha.
the-column = a coluna { $place }
sum-of-diagonal = a soma da diagonal
hermite-rule = Aplique o algoritmo de Euclides a cada coluna com linhas inteiras, e depois reduza os elementos acima do seu pivô.
reduce-column-by = Na coluna { $column }, tome os restos por ${ $divisor }$.
exchange-two-rows = Troque as linhas { $first } e { $second }.
multiply-row-by-unit = Multiplique a linha { $row } por ${ $unit }$.
kernel-by-hermite = Ponha a identidade ao lado da transposta, e ache a forma de Hermite. As linhas nulas à esquerda dão uma base à direita.
name-the-coefficients = os coeficientes
discriminant-of-degree = o discriminante de grau { $degree }

## Sizes

of-absolute-values = com os valores absolutos dos coeficientes
add-squares-of-coefficients = some os quadrados dos coeficientes
root-of-that-sum = tire a raiz quadrada
mahler-roots = Ache todas as raízes em C.
column-multiplicity = multiplicidade
over-all-roots = sobre as raízes, cada uma tantas vezes quanto a sua multiplicidade

## Help

summary-multidegree = Os expoentes do termo líder numa ordem monomial, da maior variável para a menor.
option-terms-order = ordena os termos do maior para o menor nesta ordem monomial
method-list-powers = listar as potências uma a uma
method-order-divisors = dividir a ordem do grupo pelos seus primos enquanto a potência continuar 1
method-ruffini-rule = dispositivo de Briot-Ruffini, para um divisor de grau 1
method-apart-roots = coeficientes a determinar, achados nas raízes de fatores lineares distintos
method-apart-coefficients = coeficientes a determinar, achados igualando coeficientes
method-apart-inverses = um inverso módulo cada potência de um fator
method-adjugate = para uma matriz: a adjunta sobre o determinante
method-sarrus = regra de Sarrus, para três linhas
method-discriminant-formula = a fórmula fechada, para grau 2 ou 3
