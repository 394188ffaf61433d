### Series, recurrences, integrals and sums.

## Help

summary-series = Os termos abaixo de x^n da série de potências de uma função racional, ou de uma fórmula com raízes. Em um polo ela começa com potências negativas.
summary-pade = O aproximante de Padé: a fração, de graus no máximo m em cima e n embaixo, cuja série coincide com a de f até x^(m + n).
summary-recurrence = O polinômio característico da menor recorrência linear que os termos satisfazem, por Berlekamp e Massey. x^2 - x - 1 diz que cada termo é a soma dos dois anteriores.
summary-integrate = A primitiva de um polinômio que vale 0 em 0, ou a sua integral de a até b.
option-series-at = o ponto em torno do qual se expande; padrão: 0
option-sum-range = qualquer índice com os seus limites, como em `sum(k^2, k: m..n)`
exercises-series = Séries e somas

## Series

a-function-to-expand = uma função racional ou uma fórmula com raízes
a-point-to-expand-at = um número, ou uma expressão em outras letras
name-the-variable = é preciso indicar a variável de `{ $function }`, pois ocorrem { $first } e { $second }
series-not-algebraic = o ruffini não tem série para `{ $part }`
    .hint = ele expande funções racionais da variável, e as suas raízes
series-coefficient-is-radical = a série exige { $value } como coeficiente, e só raízes quadradas de racionais podem sê-lo
    .hint = ponha antes esse fator em evidência
series-constant-has-no-root = a série começaria com uma raiz de índice { $degree } de { $constant }, que não está entre os seus coeficientes
    .hint = ponha antes esse fator em evidência
series-branch-point = uma raiz de índice { $degree } não tem série de potências em um ponto onde o radicando começa com a potência { $power } de { $variable }
    .hint = `at:` expande em outro ponto
series-root-in-characteristic = a iteração de Newton para esta raiz divide por { $degree }, que aqui não tem inverso
series-part-vanishes = um divisor ou um radicando pode ser 0: os seus primeiros { $terms } termos se cancelam
progress-series = { $count } de { $terms } termos
move-point-to-zero = isto leva o ponto a 0
series-take-out-power = Ponha antes em evidência o fator ${ $variable }^{ $power }$.
newton-inverse = Inverta $f = { $f }$ pela iteração de Newton $g → 2·g - f·g^2$, que dobra os termos corretos
newton-square-root = A raiz quadrada de $f = { $f }$ pela iteração de Newton $g → (g + f/g)/2$, que dobra os termos corretos
newton-root = A raiz de $f = { $f }$ pela iteração de Newton $g → g - (g^{ $degree } - f)/({ $degree }·g^{ $lower })$
right-modulo = correto módulo { $power }
terms-below = os termos do total abaixo de { $power }

## Padé approximants

pade-at-pole = isto tem um polo no ponto, logo não tem aproximante de Padé ali
no-pade-approximant = não há aproximante de graus { $m } e { $n }: o seu denominador seria { $denominator }, que se anula no ponto
    .hint = tente outros graus
pade-plan = O algoritmo de Euclides estendido com { $power } e $f = { $f }$, até que $r$ tenha grau no máximo { $m }
pade-rows-monic = Cada nova linha é multiplicada para tornar $r$ mônico.
pade-last-row = cada linha tem $r ≡ t·f$

## Recurrences

recurrence-of-nothing = uma recorrência exige ao menos um termo
recurrence-not-unique = outras recorrências de ordem { $order } também servem: são precisos { $needed } termos para fixar uma, e a lista tem { $count }
recurrence-unconfirmed = quase toda lista de { $count } termos satisfaz uma recorrência de ordem { $order }; mais termos a poriam à prova
berlekamp-massey = O algoritmo de Berlekamp e Massey: comece com $f = 1$ e tome um termo de cada vez
discrepancy-is = A discrepância é o termo menos o que $f$ prevê. Um múltiplo do último $f$ mais curto a cancela.
column-discrepancy = discrepância
the-recurrence = a recorrência

## Integrals and sums

limit-not-algebraic = um limite deve ser um número exato ou uma expressão, não { $kind }
integral-limits-unclear = com letras nos limites, uma integral exige a sua variável e os dois limites
integrate-needs-polynomial = `integrate` exige um polinômio em { $variable }, e isto tem { $variable } em um denominador
    .hint = `apart(f)` dá as suas frações parciais
no-antiderivative = integrar { $term } exige dividir por { $divisor }, que aqui não tem inverso
integrate-each-power = Integre cada potência de { $variable }
raise-and-divide = suba o expoente para { $divisor } e divida por ele
up-to-a-constant = pode-se somar qualquer constante
sum-takes-one-range = uma soma com índice tem um termo e um intervalo
added-four-values = isto soma quatro valores; a soma com índice { $index } é `sum({ $term }, { $index }: { $first }..{ $last })`
index-has-value = { $index } tem um valor, logo não pode ser o índice de uma soma
    .hint = use outra letra, ou libere-a com `vars { $index }`
added-with-value-of-index = { $index } tem um valor, logo isto soma quatro valores; depois de `vars { $index }` soma com índice { $index }
bad-limit-of-sum = um limite desta soma deve ser um inteiro, ou uma expressão em letras diferentes de { $index }, e { $end } não é
closed-sum-needs-polynomial = uma forma fechada exige um termo que seja um polinômio em { $index }
    .hint = com limites inteiros, os termos são somados um a um
closed-sum-in-characteristic = a forma fechada divide pelos inteiros até { $size }, e aqui nem todos têm inverso
sum-is-empty = O último índice é menor que o primeiro, logo não há nada a somar.
progress-differences = diferenças de ordem { $order } de { $length }
difference-table = As diferenças de $f({ $k }) = { $f }$
newton-forward = fórmula de Newton, com as diferenças em 0
pascal-rule = pela regra de Pascal, $F({ $k } + 1) - F({ $k }) = f({ $k })$
sum-telescopes = a soma é telescópica
