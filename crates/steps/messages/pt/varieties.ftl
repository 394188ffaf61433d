### Certificates, parameters, invariants and geometry.

## Help

summary-cofactors = A lista h com f = h[1]*F[1] + h[2]*F[2] + ..., que prova que f está no ideal de F. É uma entre muitas possíveis, e dá erro se f não pertence a ele.
summary-syzygies = Listas h com h[1]*F[1] + h[2]*F[2] + ... = 0 que geram todas as desse tipo. Nenhuma decorre das outras.
summary-hilbertfunction = A dimensão em grau d do quociente por um ideal homogêneo.
summary-hilbertpolynomial = O polinômio em t que coincide com a função de Hilbert para todo t grande.
summary-hilbertseries = A função racional em t cuja série tem por coeficientes a função de Hilbert.
summary-homogenize = Um polinômio com cada termo completado até o seu grau por uma nova variável, por padrão h. De uma lista ou um ideal, uma base do ideal homogeneizado: o seu fecho projetivo.
summary-staircase = Uma figura dos monômios líderes de um ideal em duas variáveis. Os pontos sob a escada são os monômios padrão.
summary-implicitize = A base reduzida da menor variedade que contém uma parametrização polinomial ou racional. Toda letra das fórmulas é um parâmetro, a menos que eles sejam listados.
summary-vanishingideal = A base reduzida dos polinômios que se anulam em todos os pontos, pelo algoritmo de Buchberger e Möller.
summary-jacobian = A matriz das derivadas parciais, com uma linha por função e uma coluna por variável.
summary-singularlocus = A base reduzida de um ideal cujos zeros são os pontos singulares de F = 0, pelo critério jacobiano. É [1] se não há nenhum.
summary-symmetrize = Um polinômio ou uma função racional simétricos, escritos nos polinômios simétricos elementares e1, e2, ...
option-transform = true dá (G, T), onde a linha i de T tem os cofatores de G[i]
option-blocks = uma ordem por blocos: listas de variáveis como [[t], [x, y]], ou os seus tamanhos; `order:` vale dentro de cada um
option-weights = uma ordem por pesos: um peso por variável, ou várias linhas assim; `order:` desempata
option-unknowns-or-parameters = as variáveis, da maior para a menor; qualquer outra letra é um parâmetro; padrão: todas, na ordem natural
option-affine = true conta todos os graus até o dado, para qualquer ideal
option-coordinates = os nomes das coordenadas, da maior para a menor; padrão: x, y, z, ou x1, x2, ... para mais de três
option-jacobian-vars = as variáveis das colunas; padrão: todas, na ordem natural
option-symmetric-vars = as variáveis da simetria; as outras letras são coeficientes
exercises-varieties = Variedades

## Orders

a-list-of-blocks = uma lista de blocos, como [[t], [x, y]] ou [1, 2]
a-list-of-weights = uma lista de inteiros de 0 a { $limit }, ou uma lista de listas assim
blocks-differ-from-vars = `blocks:` e `vars:` listam variáveis diferentes, ou em outra ordem
    .hint = omita `vars:`
blocks-miscount = os tamanhos dos blocos devem somar o número de variáveis, que são { $variables }
weights-miscount = deve haver um peso para cada uma das variáveis { $variables }
order-of-powers = ordem das potências de { $variable }
order-then = { $first }, e depois { $second }
order-after-weights = { $order }, depois dos pesos { $rows }

## Certificates

not-a-member = isto não está no ideal: uma base de Gröbner deixa o resto { $remainder }
    .hint = `member(f, F)` testa isso
progress-syzygies = { $count } sizígias mantidas, { $waiting } por testar
buchberger-with-record = O algoritmo de Buchberger na { $order }, anotando a origem de cada polinômio
no-remainder-left = não sobra resto
monic-remainder-joins = o resto, tornado mônico
in-the-generators = nos geradores
divide-and-use-records = A lista não deixa resto: divida e substitua o que foi anotado
the-cofactors = um para cada gerador
by-recorded-f4 = o F4 sobre linhas que levam os seus cofatores
schreyer-pairs = Cada par sem resto dá uma relação, e pelo teorema de Schreyer estas geram todas
syzygies-kept = Escreva as relações nos geradores, e descarte as que decorrem das outras
syzygies-none = Não sobra nenhuma relação.
certificate-of-no-solution = Um certificado: escreva 1 com as equações, passadas para um só membro
solution-makes-zero = uma solução anularia isto

## Parameters

unknown-in-denominator = um denominador só pode ter parâmetros, e { $denominator } tem uma variável
transform-with-parameters = `transform:` não funciona com parâmetros
    .hint = liste-os no fim de `vars:`
holds-for-all-parameters = isto vale para todos os valores dos parâmetros { $parameters }
parameters-beyond-square-roots = o sistema exige as raízes em { $unknown } de `{ $f }`, e o ruffini não tem fórmula para elas
    .hint = `groebner(F, order: lex, vars: …)` dá o sistema em forma triangular
parameters-in-finite-field = sobre um corpo finito, as soluções deste sistema dependem dos valores dos parâmetros
    .hint = dê valores a eles, ou liste-os como incógnitas
progress-parts = { $count } partes do sistema achadas, { $waiting } por separar
parameters-come-last = Ache primeiro uma base com { $parameters } como variáveis, menores que as outras.
parameters-as-coefficients = Com { $parameters } nos coeficientes ela ainda é uma base: torne-a minimal e mônica
lead-is-covered = descartado: outro monômio líder divide { $lead }
nothing-assumed = sem parâmetros no coeficiente líder
divide-and-assume = supondo ${ $coefficient } ≠ 0$
each-reduced-by-others = cada um reduzido pelos outros
solve-triangular-part = Resolva { $part } a partir da última incógnita
from-member = de { $member }

## Invariants

ideal-not-homogeneous = o ideal não é homogêneo: { $f } tem termos de graus diferentes
    .hint = `affine: true` conta até cada grau, para qualquer ideal
ideal-degree-takes-no-variable = um ideal não tem grau em uma variável
homogenizing-variable-taken = { $name } já está em uso aqui, e homogeneizar exige uma nova variável
homogenized-the-ideal = este é o ideal homogeneizado, que exige uma base de Gröbner; `map(homogenize, F)` toma cada polinômio em separado
staircase-needs-two = uma escada é desenhada em duas variáveis, e estas são { $variables }
    .hint = `vars: [x, y]` dá nome aos eixos
staircase-of-leads = Cada um é um canto, e os seus múltiplos ficam acima e à direita dele.
count-outside-leads =
    { $is_affine ->
        [true] Conte os monômios até cada grau que nenhum destes divide.
       *[false] Conte os monômios de cada grau que nenhum destes divide.
    }
hilbert-numerator = A série dessas contagens é $N/(1 - t)^{ $variables }$: ache $N$
hilbert-recursion = Comece com $N = 1$. Um monômio $m$ de grau $d$ que entra em $J$ subtrai $t^d·N(J : m)$.
by-pivot-splitting = a divisão de Bigatti por potências das variáveis
cancel-one-minus-t = cancele $1 - t$
coefficient-far-out = o coeficiente de uma potência alta
coefficient-is-binomial = Em $t^k/(1 - t)^{ $dimension }$, uma potência alta $t^d$ tem o coeficiente $C(d - k + { $bars }, { $bars })$.
polynomial-counts-from = Ele dá a contagem a partir do grau { $first }.
coefficient-in-series = o coeficiente de $t^{ $degree }$
those-outside = os que sobram dos { $all }
their-number = o seu número
degree-is-numerator-at-one = Já simplificado, o numerador em $t = 1$ é o grau: { $degree }.
homogenize-a-basis = Uma base em uma ordem graduada, homogeneizada, gera o ideal homogeneizado
filled-to-degree = cada termo completado até o grau { $degree }

## Geometry

coordinates-miscount = `vars:` deve nomear as coordenadas, que são { $count }
variables-given-twice = as variáveis foram dadas aqui e também por `vars:`
parametrisation-form = uma parametrização tem uma fórmula por coordenada
    .hint = escreva `implicitize([t^2, t^3])` ou `implicitize(x = t^2, y = t^3)`
coordinate-in-formula = { $name } é uma coordenada, logo não pode ser também um parâmetro nem estar em uma fórmula
    .hint = nomeie cada coordenada, como em `implicitize(u = x^2, v = x^3)`; `eliminate` aceita quaisquer equações
graph-of-parametrisation =
    { $is_polynomial ->
        [true] O gráfico: iguale cada coordenada à sua fórmula
       *[false] O gráfico: iguale cada coordenada à sua fórmula e elimine os denominadores
    }
keeps-from-zero = { $inverse } impede que { $denominator } seja 0
points-with-coordinates = uma lista de pontos, como [(0, 0), (1, 3)]
points-differ-in-length = os pontos diferem no número de coordenadas: { $first } e { $second }
point-or-points = ambíguo: { $given } pode ser um ponto, ou vários de uma reta
    .hint = escreva `[{ $given }]` ou `{ $list }`
coordinate-not-constant = uma coordenada deve ser um elemento exato de um corpo, não { $kind }
buchberger-moeller = O algoritmo de Buchberger e Möller: suba pelos monômios na { $order }
values-depend = Valores que são combinação dos anteriores dão um polinômio que se anula.
column-monomial = monômio
column-at-points = nos pontos
column-vanishes = se anula
cell-independent = independente
all-others-are-multiples = Todo outro monômio é múltiplo de um líder.
progress-points = { $done } monômios padrão para { $count } pontos
jacobian-is-empty = uma matriz jacobiana exige uma função e uma variável
partial-derivatives = As derivadas parciais
progress-minors = { $count } menores
on-components = Nas componentes que { $part } descreve
singular-where-rank-drops = Em dimensão { $dimension }, um ponto é singular onde o posto desta matriz é menor que { $codimension }.
minors-of-size = os seus menores de ordem { $codimension }
join-minors = Junte-os às equações e ache uma base.
union-of-loci = a união, pela interseção dos ideais
no-singular-point = O ideal contém 1, logo nenhum ponto é singular.
multiple-component-is-singular = as equações contam uma componente mais de uma vez, logo todos os seus pontos são singulares; `singularlocus(radical(F))` a conta uma só vez
not-symmetric = isto não é simétrico: muda quando se trocam { $first } e { $second }
    .hint = `vars:` lista as variáveis da simetria, se outras letras são coeficientes
elementary-name-taken = { $name } já está em uso aqui, e o resultado precisa dele para um polinômio simétrico elementar
symmetric-plan = Na { $order }, cancele cada termo líder com um produto de polinômios elementares
column-to-subtract = subtraia
column-what-is-left = o que sobra
progress-symmetric = { $count } termos líderes cancelados
