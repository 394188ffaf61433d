### Factoring by the rules of school algebra, and completing the square.

method-school-factoring = sobre Q: fator comum, produtos notáveis, soma e produto, agrupamento, mudança de variável, raízes racionais
school-rules-do-not-finish = as regras escolares não fatoram { $rest } nem provam que seja irredutível
    .hint = sem `method:`, o que sobra passa a um método geral
no-rule-so-zassenhaus = Nenhuma regra escolar decide ${ $f }$ à mão, então usamos o método de Zassenhaus
no-rule-in-several-variables = Nenhuma regra escolar decide ${ $f }$ à mão. O método geral dá valores a todas as variáveis menos uma, fatora e levanta os fatores pelo lema de Hensel. Seus passos não são mostrados. Fatores irredutíveis que ele encontra: { $count }.
too-many-trial-divisors = Há divisores demais para testar à mão, então usamos o método de Berlekamp.
number-field-so-trager = As regras escolares valem sobre Q. Neste corpo usamos o método de Trager.
rule-factors-found = os fatores encontrados acima
rule-equal-factors = fatores iguais formam uma potência
single-term-is-product = ${ $f }$ é um monômio, então já é um produto.
degree-one-is-irreducible = ${ $f }$ tem grau 1, então é irredutível.

## Common factors and groups

rule-take-out-sign = pôr o sinal de menos em evidência
rule-take-out-common = pôr em evidência o fator comum { $factor }
rule-take-out-fraction = pôr { $factor } em evidência, para ter coeficientes inteiros
rule-group-terms = agrupar os termos
rule-common-in-groups = o fator comum de cada grupo
rule-factor-groups = fatorar cada grupo
rule-common-bracket = pôr o parêntese comum em evidência

## Special products

rule-difference-of-squares = diferença de quadrados: $a^2 - b^2 = (a - b)(a + b)$
rule-difference-of-cubes = diferença de cubos: $a^3 - b^3 = (a - b)(a^2 + a·b + b^2)$
rule-sum-of-cubes = soma de cubos: $a^3 + b^3 = (a + b)(a^2 - a·b + b^2)$
rule-difference-of-powers = diferença de potências: $a - b$ divide $a^{ $degree } - b^{ $degree }$
rule-sum-of-powers = soma de potências ímpares: $a + b$ divide $a^{ $degree } + b^{ $degree }$
rule-square-of-sum = trinômio quadrado perfeito: $a^2 + 2·a·b + b^2 = (a + b)^2$
rule-square-of-difference = trinômio quadrado perfeito: $a^2 - 2·a·b + b^2 = (a - b)^2$
rule-cube-of-sum = cubo perfeito: $a^3 + 3·a^2·b + 3·a·b^2 + b^3 = (a + b)^3$
rule-cube-of-difference = cubo perfeito: $a^3 - 3·a^2·b + 3·a·b^2 - b^3 = (a - b)^3$
rule-binomial-backwards = o binômio de Newton, lido ao contrário
rule-add-and-subtract = somar e subtrair { $term } para completar o quadrado
rule-write-as-powers = escrever como { $degree ->
        [2] quadrados
        [3] cubos
       *[other] potências de expoente { $degree }
    }
rule-ends-are-powers = os extremos são { $degree ->
        [2] quadrados, e o meio é o dobro do produto
        [3] cubos, e os outros termos conferem
       *[other] potências de expoente { $degree }, e os outros termos conferem
    }

## Quadratics

rule-sum-and-product = soma e produto: { $first } e { $second } somam { $sum } e multiplicados dão { $product }
rule-split-middle = separar o termo do meio: { $first } e { $second } têm soma { $sum } e produto ${ $product }$
linear-in-variable = ${ $f }$ tem grau 1 em { $variable }, com coeficientes sem fator comum, então é irredutível.
discriminant-of-factor = O discriminante de ${ $f }$ é ${ $discriminant }$.
discriminant-in-variable = Como polinômio do segundo grau em { $unknown }, ${ $f }$ tem discriminante ${ $discriminant }$.
negative-so-irreducible = Ele é negativo, então este polinômio não tem raízes reais e é irredutível.
no-square-so-irreducible = Não é um quadrado perfeito, então este polinômio é irredutível sobre Q.
square-so-roots = É o quadrado de ${ $root }$, então a fórmula de Bhaskara dá as raízes:
the-two-roots = isto é, { $first } ou { $second }
rule-factor-for-each-root = um fator para cada raiz, sem denominadores
roots-of-quadratic-factor = As raízes de ${ $factor }$
real-factor-for-each-root = Cada raiz real $r$ dá um fator ${ $unknown } - r$, e um fator do segundo grau sem elas fica inteiro. O coeficiente líder vai na frente.
complex-factor-for-each-root = Cada raiz $r$ dá um fator ${ $unknown } - r$. O coeficiente líder vai na frente.

## Substitution

substitute-new-variable = Com a substituição ${ $name } = { $meaning }$, ${ $f }$ passa a ser ${ $image }$.
divide-and-substitute = Divida ${ $f }$ por ${ $divisor }$. Com a substituição ${ $name } = { $meaning }$, fica ${ $image }$.
undo-substitution = Desfaça a substituição: ${ $meaning }$ no lugar de { $name }.
undo-substitution-and-multiply = Ponha ${ $meaning }$ no lugar de { $name } e multiplique por ${ $divisor }$.
irreducible-as-its-image = Logo ${ $f }$ também é irredutível.

## Rational roots

root-divides-constant = Uma raiz racional de $f({ $x }) = { $f }$ é um divisor de { $constant }.
root-is-quotient-of-divisors = Uma raiz racional de $f({ $x }) = { $f }$ é um divisor de { $constant } sobre um divisor de { $leading }.
root-candidates = Os candidatos são ${ $candidates }$.
candidates-failed-before = Já descartados: ${ $candidates }$.
cubic-without-root = Nenhum é raiz. Um polinômio de grau 3 redutível tem um fator linear, então este é irredutível sobre Q.
no-linear-factor = Nenhum é raiz, então não há fator linear.
divide-by-ruffini = { $root } é raiz, então divida por ${ $divisor }$ com o dispositivo de Briot-Ruffini:
rule-divisor-times-quotient = o divisor vezes o quociente
rule-move-denominator = passar um fator { $denominator } do quociente para o divisor
try-two-quadratics = Se for redutível, é ${ $product }$ com coeficientes inteiros. Desenvolva e compare:
cell-no-integers = não existem tais inteiros
no-quadratic-factors = Nenhuma linha serve, então ${ $f }$ é irredutível sobre Q.
last-row-fits = A última linha satisfaz as quatro equações.
rule-compare-coefficients = por comparação de coeficientes
try-eisenstein = $f = { $f }$ é irredutível sobre Q, pelo critério de Eisenstein.

## Completing the square

summary-completesquare = O mesmo polinômio do segundo grau, escrito como a*(x + h)^2 + k. Sem uma variável indicada, completa o quadrado em cada uma de grau 2.
square-needs-quadratic = `completesquare` precisa de um polinômio de grau 2 em alguma variável
square-needs-degree-two = `completesquare` precisa de um polinômio de grau 2 em { $variable }
square-needs-half = completar o quadrado exige dividir por 2, que não tem inverso neste anel
square-needs-fractions = completar este quadrado exige frações, que não estão em Z
no-linear-term = Não há termo de grau 1 em { $variable }, então seu quadrado já está completo.
take-out-leading = pôr { $leading } em evidência nos termos em { $variable }
add-square-of-half = a metade de { $ratio } é { $half }: somar e subtrair seu quadrado
three-terms-are-square = três termos formam um quadrado perfeito
multiply-bracket-by = multiplicar o parêntese por { $leading }
add-what-is-outside = somar os termos fora do quadrado
