### Arithmetic functions, continued fractions, and quadratic equations in integers.

## Help

summary-valuation = Quantas vezes p divide n. Para uma fração, p é primo e o resultado pode ser negativo. Um fatorial escrito na chamada não é calculado: usa-se a fórmula de Legendre.
summary-primepi = Quantos primos há até n, para n até 10^15.
summary-partitions = O número de maneiras de escrever n como soma de inteiros positivos, sem importar a ordem.
summary-bernoulli = O n-ésimo número de Bernoulli, com B1 = -1/2.
summary-period = Os algarismos de q depois da vírgula, na base b (10 por padrão): o anteperíodo e o período, que fica vazio se eles terminam. O sinal e a parte inteira são omitidos.
summary-carmichael = A função de Carmichael: a maior ordem de uma unidade módulo n, que é múltipla de todas as outras.
summary-legendre = O símbolo de Legendre (a | p) para um primo ímpar p: 1 para um quadrado módulo p, -1 para as demais unidades, e 0 para um múltiplo de p.
summary-quadraticresidues = Os quadrados módulo m que são coprimos com m, em ordem crescente.
summary-primitiveroots = Todas as raízes primitivas módulo m, em ordem crescente. Só existem para m = 1, 2, 4, p^k e 2p^k, com p primo ímpar.
summary-rootofunity = Um elemento de ordem exatamente n em um corpo K ou em Z/m. Em um corpo finito é o menor, para n até 10^6; entre os complexos, o de ângulo 360/n graus. Por padrão K é o anel em uso, ou então C.
summary-fromcontfrac = O número com esta fração contínua: um racional para uma lista de termos, e um irracional quadrático se vier depois um período. Também aceita o par que `contfrac` dá.
summary-convergents = Os n primeiros convergentes de um número real, ou de uma fração contínua tal como `contfrac` a dá. Se ela termina, n pode ser omitido.
summary-pell = A menor solução (x, y) de x^2 - d*y^2 = n em inteiros positivos, onde d não é um quadrado e n vale 1 por padrão. `solve(…) in Z` dá todas.
summary-twosquares = Todos os (a, b) com a^2 + b^2 = n e 0 <= a <= b, em ordem crescente.
summary-foursquares = Uma maneira de escrever n como soma de quatro quadrados, dada pelas suas raízes em ordem crescente.
option-all-squares = `true` inclui os quadrados que têm um fator comum com m, como o 0
method-count-by-sieve = o crivo de Eratóstenes
method-count-by-legendre = a inclusão-exclusão de Legendre sobre os primos até a raiz quadrada
method-legendre-reciprocity = fatora o número de cima e inverte cada primo por reciprocidade quadrática
method-legendre-euler = o critério de Euler: a potência de expoente (p - 1)/2
method-legendre-gauss = o lema de Gauss: conta os múltiplos de a cujo resto passa de p/2
method-pentagonal = a recorrência de Euler com os números pentagonais
method-bernoulli-recurrence = cada número a partir dos anteriores, com coeficientes binomiais
method-squares-trial = testa cada valor do quadrado menor
method-squares-factors = escreve cada fator primo como soma de dois quadrados, e multiplica as somas
exercises-arithmetic = Teoria dos números

## Errors

a-prime-or-base = um primo, ou outro inteiro maior que 1
an-odd-prime-for-symbol = um primo ímpar
a-list-of-terms = uma lista de termos
hint-jacobi-symbol = `jacobi(a, n)` aceita qualquer n positivo e ímpar
hint-valuation-multiplicity = para polinômios, `multiplicity(f, g)` diz quantas vezes g divide f
valuation-of-zero = toda potência divide 0, então a sua valorização é infinita
valuation-needs-prime = uma fração só tem valorização em um primo, e { $base } não é primo
prime-count-limit = o número excede o limite de 10^15 para contar primos
partitions-limit = o número excede o limite de 10^12 para contar partições
bernoulli-limit = o índice excede o limite de 10^6 para os números de Bernoulli
hint-length-of-repeat = o período tem `order(b, m)` algarismos, onde m é a parte do denominador coprima com a base b
hint-residues-or-field = escreva `Z/{ $size }` para os restos, ou `GF({ $size })` para um corpo
unity-needs-field = `rootofunity` trabalha em Z/m, corpos finitos, corpos de números, R e C, e não em { $ring }
unity-radicals-limit = uma raiz da unidade de ordem { $n } excede o limite das fórmulas com radicais, que vão até a ordem { $limit }
    .hint = `Q[w]/(cyclotomic({ $n }, w))` contém uma exata, w; `roots(cyclotomic({ $n })) in C` dá decimais
no-finite-root-of-unity = { $ring } não tem nenhum elemento de ordem { $n }
    .hint = a ordem deve dividir q - 1 em um corpo de q elementos, e `carmichael(m)` em Z/m
no-root-of-unity-in = { $ring } não tem nenhum elemento de ordem { $n }
    .hint = C tem um, e também `Q[w]/(cyclotomic({ $n }, w))`
endless-convergents = um número irracional tem infinitos convergentes
    .hint = diga quantos, como em `convergents(sqrt(2), 10)`
bad-partial-quotient = { $item } não pode ser um termo aqui: os termos são inteiros, e todos são positivos, exceto talvez o primeiro, fora do período
no-partial-quotients = uma fração contínua precisa de pelo menos um termo
pell-of-square = { $d } é um quadrado, e a equação de Pell exige um d que não o seja
    .hint = `solve(x^2 - { $d }*y^2 = { $n }) in Z` resolve esta equação por fatoração
negative-pell-unsolvable = x^2 - { $d }*y^2 = -1 não tem solução inteira, porque o período de sqrt({ $d }) tem comprimento par
pell-unsolvable = x^2 - { $d }*y^2 = { $n } não tem solução em inteiros positivos
    .hint = `steps solve(x^2 - { $d }*y^2 = { $n }) in Z` mostra por quê
integer-solve-one-equation = uma equação de grau { $degree } em { $unknowns } incógnitas
integer-solve-infinite-system = um sistema não linear com infinitas soluções complexas
form-classes-limit = as formas quadráticas a testar excedem o limite de 4*10^6
recurrence-limit = uma recorrência entre soluções inteiras excederia o limite de 10^6 passos da equação de Pell

## Progress

progress-prime-count = contando primos: crivo por { $prime }, até { $root }
progress-series-term = série de Rademacher: termo { $index } de { $count }
progress-euler-product = produto de Euler: primo { $prime }, até { $last }
progress-period = procurando o período: { $count } termos
progress-four-squares = quatro quadrados: candidato { $count }
progress-forms = reduzindo formas quadráticas: { $index } de { $count }

## Work that is too long to write

by-dividing-by-squares = a divisão pelos quadrados sucessivos da base
by-digit-sum = a fórmula de Legendre na forma $(n - s)/(p - 1)$, onde $s$ é a soma dos algarismos de $n$ na base $p$
by-counting-survivors = a recorrência de Legendre para quantos números sobrevivem ao crivo
by-rademacher = a série de Hardy, Ramanujan e Rademacher
by-zeta-function = a fórmula de Euler para $ζ(n)$, e o denominador de von Staudt e Clausen
by-marking-squares = uma tabela em que se marca cada quadrado
by-powers-of-generator = as potências da menor raiz primitiva, se houver, com expoentes coprimos com $φ(m)$
by-order-of-base = a ordem da base módulo o denominador, e uma só divisão longa
by-long-period = a recorrência dos quocientes completos, sem escrevê-los
by-product-of-matrices = a recorrência dos convergentes, sem escrever a tabela
by-half-period = meio período da fração contínua, cuja outra metade é simétrica
by-reducing-forms = o método das raízes quadradas do discriminante, com a redução de Gauss de formas quadráticas
by-cycle-of-forms = o método das raízes quadradas do discriminante, com o ciclo de formas quadráticas reduzidas
by-all-divisors = uma busca entre todos os divisores, sem escrevê-los
by-roots-modulo-primes = o lema de Hensel sobre as raízes módulo cada primo, e o teorema chinês do resto

## Valuations and Carmichael's function

valuation-stops = { $base } não divide { $rest }, então o seu expoente em { $n } é { $exponent }.
valuation-of-fraction = o expoente do numerador menos o do denominador
legendre-formula = Fórmula de Legendre: para o expoente de { $prime } em ${ $n }!$, conte os múltiplos de cada potência de { $prime } até { $n }.
scarcest-prime = cada fator { $base } precisa de todos os seus primos
carmichael-power-of-two = a partir de 8, uma potência de 2 não tem raiz primitiva
carmichael-cyclic = há uma raiz primitiva
carmichael-lcm = uma potência deve ser 1 módulo cada parte

## Counting primes

column-numbers-left = restam
inclusion-rule = Os primos até a raiz quadrada de { $n } são ${ $primes }$. Conte, por inclusão-exclusão, os números de 1 a { $n } que nenhum deles divide.
inclusion-level = múltiplos de { $count } dos primos
inclusion-survivors = múltiplos de nenhum
inclusion-corrected = retire o 1 e reponha esses primos

## The Legendre symbol

legendre-multiple = { $p } divide o número de cima
legendre-as-jacobi = Estes números são grandes demais para fatorar à mão, então trate-o como um símbolo de Jacobi, que dispensa os fatores.
legendre-simplify = Simplifique ${ $symbol }$, sempre pelo primeiro fator.
legendre-minus-one = $(-1 ∣ { $p }) = { $sign }$, pois ${ $p } ≡ { $residue } (mod 4)$
legendre-two = $(2 ∣ { $p }) = { $sign }$, pois ${ $p } ≡ { $residue } (mod 8)$
legendre-split = ${ $a } = { $product }$, e o símbolo é multiplicativo
legendre-drop-squares = ${ $a } = { $product }$, e um quadrado conta como 1
euler-criterion = Critério de Euler: $(a ∣ p) ≡ a^((p - 1)/2) (mod p)$.
gauss-lemma = Lema de Gauss: reduza os { $half } primeiros múltiplos de { $a }. Cada resto maior que ${ $p }/2$ troca o sinal.

## Units

square-half =
    { $only_units ->
        [true] Eleve ao quadrado cada $k$ coprimo com { $m }. Como $k$ e $-k$ têm o mesmo quadrado, pare em { $half }.
       *[false] Eleve ao quadrado cada $k$ módulo { $m }. Como $k$ e $-k$ têm o mesmo quadrado, pare em { $half }.
    }
units-not-cyclic = Só têm raízes primitivas 1, 2, 4, $p^k$ e $2·p^k$, com $p$ primo ímpar.
powers-of-same-order = As potências de { $base } que têm ordem { $order } são as de expoente $k$ coprimo com { $order }.
units-are-cyclic = As unidades deste corpo formam um grupo cíclico de ordem { $order }.
orders-divide-carmichael = As ordens das unidades são os divisores de $λ({ $m }) = { $exponent }$.
unity-test = Para uma unidade $c$, a potência $ω = c^{ $cofactor }$ tem ordem { $n }, a menos que $ω^({ $n }/q) = 1$ para algum fator primo $q$.
cell-has-order = ordem { $n }
least-of-them = A menor delas é { $least }.
unity-degree-too-low = Um elemento de ordem { $n } tem grau $φ({ $n })$, que não divide { $degree }, o grau do corpo.
unity-cyclotomic = Os elementos de ordem { $n } são as raízes do polinômio ciclotômico { $f }.
unity-first-on-circle = Tome a primeira na circunferência unitária, no sentido anti-horário a partir de 1.

## Recurrences

no-negative-partition = Nenhuma soma de inteiros positivos é negativa.
pentagonal-rule = Recorrência de Euler: $p(n) = p(n - 1) + p(n - 2) - p(n - 5) - p(n - 7) + p(n - 12) + …$, com os números pentagonais $k·(3·k ± 1)/2$.
bernoulli-odd = a partir de 3, um índice ímpar dá 0
bernoulli-rule = A partir de $B_0 = 1$, $B_n$ anula a soma dos $C(n + 1, k)·B_k$ com $k ≤ n$. A partir de 3, um índice ímpar dá 0.

## Repeating digits

column-next-digit = algarismo
whole-part-aside = deixe de lado o sinal e a parte inteira
next-digit-rule = Multiplique o resto $r$ por { $base } e divida por { $below }, para obter o algarismo e o resto seguintes.
digits-end = O resto é 0, então os algarismos terminam e não há período.
digits-repeat = O resto { $remainder } já apareceu, então os algarismos desde então se repetem. O período tem comprimento { $length }.

## Continued fractions

periodic-rule = Cada termo $a_k$ é a parte inteira de $x_k = (P_k + √{ $radicand })/Q_k$, e $x_(k + 1) = 1/(x_k - a_k)$ tem:
period-found = A linha { $row } repete a linha { $first }, então a partir dali os termos têm um período de comprimento { $length }.
convergent-rule = Cada convergente $p_k/q_k$ vem dos dois anteriores:
value-is-last-convergent = O valor é o último convergente.
periodic-part = O número $y$ cujos termos repetem ${ $terms }$
period-then-itself = depois de um período vem $y$ de novo
periodic-equation = elimine o denominador e os fatores comuns
root-above-one = a raiz maior que 1
terms-before-period = Ponha ${ $terms }$ antes de $y$
pell-among-convergents = Cada solução positiva de $x^2 - { $d }·y^2 = { $wanted }$ é um convergente $p_k/q_k$ de $√{ $d }$.
pell-period-is-even = A última coluna chegou a 1 sem passar por $-1$, e a partir daqui se repete.
pell-first-row = a primeira linha assim é a menor solução
pell-take-least = Aqui os sinais não importam, então tome a menor solução com $x$ e $y$ positivos.

## Sums of squares

squares-not-negative = Nenhum quadrado é negativo, e só o de 0 vale 0.
try-smaller-square = Com $a ≤ b$, $a^2$ é no máximo a metade de { $n }. Teste cada $a$ até { $last }, e veja se o que falta é um quadrado $b^2$.
two-squares-impossible = O primo { $prime } é 3 módulo 4 e tem expoente ímpar, então não há dois quadrados com esta soma.
two-squares-identity = Multiplique-os das duas maneiras: $(a^2 + b^2)·(c^2 + d^2) = (a·c + b·d)^2 + (a·d - b·c)^2 = (a·c - b·d)^2 + (a·d + b·c)^2$.
two-squares-scale = Um fator 4, ou o quadrado de um primo que é 3 módulo 4, divide os dois quadrados. Então multiplique cada raiz por { $scale }.
four-squares-rule = Subtraia um quadrado grande que deixe uma soma de três quadrados, e depois outro que deixe uma soma de dois.
no-sum-of-three = não é soma de três quadrados, pois tem a forma $4^a·(8·b + 7)$
no-sum-of-two = não é soma de dois quadrados

## Quadratic equations in two integers

conic-clear-denominator = Multiplique por { $denominator }, que não pode ser 0.
conic-drop-point = Descarte { $point }, onde um denominador vale 0.
conic-discriminant = o discriminante dos termos de grau 2
conic-is-ellipse = Ele é negativo, como em uma elipse, então as incógnitas são limitadas.
conic-splits = Ele é um quadrado, então os termos de grau 2 se fatoram.
conic-is-parabola = Ele é 0, como em uma parábola, então os termos de grau 2 são múltiplo de um quadrado.
conic-is-hyperbola = Ele é positivo e não é um quadrado, como na equação de Pell.
conic-complete-square = como um quadrado em { $unknown }
conic-always-negative = O segundo membro é negativo para todo inteiro { $unknown }, e um quadrado não é.
conic-not-negative = um quadrado não é negativo
cell-no-square = não é um quadrado
cell-not-whole = não é inteiro
conic-as-product = escreva a equação como um produto
conic-factor-vanishes = Um dos fatores vale 0, e cada um dá uma equação linear.
conic-fraction = O primeiro membro é inteiro e o segundo não, então não há solução.
conic-try-divisors = Teste cada maneira de escrever { $n } como produto de dois inteiros, e resolva as duas equações lineares.
conic-line = os pontos inteiros desta reta
conic-line-misses = sem pontos inteiros: o mdc dos coeficientes não divide a constante
conic-new-unknowns = são inteiros exatamente quando as incógnitas o são
conic-no-rational-root = Isto não tem raiz racional, então não há solução.
conic-roots = as suas raízes
conic-any-value = Todo inteiro { $u } dá um inteiro { $v }.
conic-congruence = Então { $v } é inteiro exatamente quando ${ $quadratic } ≡ 0 (mod { $slope })$.
conic-congruence-fails = A congruência não tem raízes, então não há solução.
conic-residues = Módulo { $modulus }, { $left } só toma os valores ${ $values }$.
conic-residue-missed = O segundo membro deixa resto { $residue }, que não é nenhum deles, então não há solução.
conic-to-centre = leve o centro para a origem
conic-only-centre = A raiz quadrada do discriminante é irracional, então o primeiro membro só se anula em ${ $first } = { $second } = 0$.
conic-least-unit = a menor solução positiva de $t^2 - { $discriminant }·u^2 = 4$
conic-least-pell = a menor solução da equação de Pell
conic-automorph = então esta aplicação conserva o valor do primeiro membro
conic-powers-of-least = A menos de sinal, todas as soluções estão em uma órbita desta aplicação.
conic-orbit-bound = cota de Nagell: cada órbita tem um ponto assim
conic-no-orbit = Nenhuma órbita tem um ponto de partida, então não há solução.
conic-orbits = Junte os opostos, e comece cada órbita pelo seu ponto mais próximo do centro.
conic-never-whole = Módulo { $scale } as órbitas se repetem, e nenhum dos seus pontos torna inteiras as duas incógnitas.
conic-keep-whole = Fique com os pontos que tornam inteiras as duas incógnitas. Módulo { $scale } eles se repetem com a potência { $power } da aplicação.
conic-map-back = nas incógnitas originais
