# One equation, and inequalities.

method-balance = uma equação: fazer o mesmo nos dois membros
method-zero-product = uma equação: fatorar e igualar cada fator a zero
method-quadratic-formula = uma equação: a fórmula de Bhaskara
method-completing-square = uma equação: completar o quadrado
method-biquadratic = uma equação: biquadrada, com u no lugar do quadrado da incógnita
method-pure-power = uma equação: isolar uma potência da incógnita e extrair a sua raiz
method-sign-table = inequações: um quadro de sinais

equation-beyond-school = Nenhum método escolar serve para esta equação, então usa-se o geral.

## Both sides

rule-multiply-out = desenvolver
rule-work-out = calcular cada termo
rule-factor = fatorar
multiply-both-sides = multiplicar os dois membros por { $factor }
add-to-both-sides = somar { $amount } aos dois membros
subtract-from-both-sides = subtrair { $amount } dos dois membros
divide-both-sides = dividir os dois membros por { $divisor }
divide-and-turn = dividir os dois membros por { $divisor }, que é negativo: a desigualdade se inverte
divide-if-not-zero = dividir os dois membros por { $divisor }, supondo que não é 0
multiply-by-inverse-of = multiplicar os dois membros por { $inverse }, o inverso de { $divisor }
swap-sides = trocar os membros de lado
take-out-unknown = colocar { $unknown } em evidência
denominators-not-zero = Nenhum denominador pode ser 0: ${ $conditions }$.
root-is-excluded = Descarte ${ $root }$, que anula ${ $divisor }$ num denominador.
equation-always-true = Isto é verdadeiro para qualquer valor de { $unknown }.
equation-never-true = Isto é falso para qualquer valor de { $unknown }.

## Quadratics

square-of-half-to-both-sides = somar ${ $half } = { $square }$ aos dois membros: o quadrado da metade do coeficiente de { $unknown }
left-is-square = o primeiro membro agora é um quadrado
square-not-negative = Nenhum número real tem quadrado negativo.
only-zero-has-square-zero = só 0 tem quadrado 0
take-square-root = extrair a raiz quadrada, com os dois sinais
take-imaginary-root = o quadrado é negativo, então as suas duas raízes são imaginárias
solve-each = isolar { $unknown }
coefficients-of-quadratic = Os coeficientes, do maior grau ao menor, são { $a }, { $b } e { $c }.
quadratic-needs-leading = Suponha ${ $a } ≠ 0$; senão, a equação não é do segundo grau.
read-coefficients = os coeficientes de $a·{ $unknown }^2 + b·{ $unknown } + c = 0$
the-discriminant = o discriminante, $b^2 - 4·a·c$
discriminant-zero = O discriminante é 0, então há uma só solução, uma raiz dupla.
discriminant-positive = O discriminante é positivo, então há duas soluções reais.
discriminant-negative = O discriminante é negativo, então não há solução real. Há duas complexas.
discriminant-negative-real = O discriminante é negativo, então não há solução real.
quadratic-formula = a fórmula de Bhaskara, $(-b ± √Δ)/(2·a)$
take-each-sign = uma solução para cada sinal

## Higher degrees

does-not-factor = ${ $f }$ não tem fator de grau menor com coeficientes racionais, então é preciso outro método.
factor-left-side = Fatorar o primeiro membro
set-factors-to-zero = Igualar cada fator a zero
factor-assumed-not-zero = Suponha ${ $factor } ≠ 0$; senão, qualquer valor é solução.
zero-product = um produto só é 0 se um dos fatores for 0
from-linear-factors = dos fatores de grau 1
solve-factor = Resolver ${ $equation }$
no-elementary-route = ${ $f }$ não se fatora, e nenhum método escolar dá as suas raízes. Elas são isoladas numericamente, pelo método de Aberth, e todos os algarismos são certos.
substitute-power = mudança de variável: ${ $name } = { $power }$
substitute-back = Voltar à variável original: ${ $equation }$
even-power-not-negative = Uma potência par de um número real não é negativa, então nenhuma solução é real.
take-nth-root = extrair a raiz real de índice { $degree }
other-roots-on-circle = As { $count } soluções não reais são obtidas multiplicando uma solução pelas raízes da unidade de ordem { $degree }.
keep-solutions-in-field = Fique só com as soluções que estão em { $field }.
parameters-degree = `{ $f }` não se fatora e tem grau maior que 2 em { $unknown }, então o ruffini não tem uma fórmula com letras para as suas raízes
roots-must-exist = uma fórmula só dá uma solução se a sua raiz quadrada estiver no corpo

## Roots and absolute values

isolate-root = isolar a raiz num membro
isolate-absolute-value = isolar o módulo num membro
clear-and-isolate = eliminar os denominadores e isolar um termo
radical-not-negative = ${ $radical }$ nunca é negativo, então aqui não há solução.
absolute-value-cases = os dois casos de um módulo
solve-case = Caso ${ $equation }$
raise-both-sides =
    { $degree ->
        [2] elevar os dois membros ao quadrado, o que pode introduzir raízes estranhas
        [3] elevar os dois membros ao cubo
       *[other] elevar os dois membros à potência { $degree }
    }
check-candidates = Verificar cada valor na equação original
candidate-holds = é solução
candidate-fails = é uma raiz estranha: descarte-a
candidate-undefined = um membro não tem valor real aí: descarte-o
candidate-sides = Para ${ $candidate }$ o primeiro membro é ${ $left }$ e o segundo ${ $right }$, logo { $verdict }.
cases-do-not-finish = Isso não reduz as soluções a poucos valores. Em vez disso, os pontos onde o sinal pode mudar são achados com resultantes.

## Inequalities

no-real-number = nenhum número real
every-real-number = todo número real
solve-part = Resolver ${ $condition }$
intersect-parts = Interseção: os valores que satisfazem todas estas condições
unite-parts = União: os valores que satisfazem alguma destas condições
from-part = de ${ $condition }$
add-to-all-parts = somar { $amount } aos três membros
subtract-from-all-parts = subtrair { $amount } dos três membros
divide-all-parts = dividir os três membros por { $divisor }
divide-all-and-turn = dividir os três membros por { $divisor }, que é negativo: as desigualdades se invertem
absolute-value-below = um módulo é menor que b entre -b e b
absolute-value-above = um módulo é maior que b fora de -b e b
as-one-fraction = escrever como uma só fração
factor-keeps-sign = ${ $factor }$ não tem raiz real, então não muda de sinal.
factor-vanishes-at = ${ $factor }$ se anula em { $zeros }.
sign-table = O sinal só pode mudar onde um fator é 0. Estude os sinais em cada intervalo e em cada um desses pontos.
row-left-side = primeiro membro
row-test-value = valor de teste
row-sign = sinal
cell-undefined = não existe
keep-columns = As soluções estão onde a última linha tem o sinal { $signs }.
sides-are-defined = Os dois membros só têm valor real para { $set }.
where-sides-are-equal = Achar onde os membros são iguais
test-each-interval = Testar cada intervalo
test-points = O sinal de ${ $difference }$ só pode mudar onde vale 0 ou deixa de existir, então basta um valor por intervalo.
signs-by-elimination = Nenhum método escolar serve aqui. As resultantes dão os pontos onde um sinal pode mudar, e em cada intervalo entre eles testa-se um valor de forma exata.
solved-among-reals = isto é resolvido só nos números reais
only-rationals-meant = aqui só são soluções os números racionais de cada intervalo
ends-are-rounded = um extremo que não se escreve com radicais, ou só de forma muito longa, está arredondado
