topic-curves = Curvas elípticas
exercises-curves = Logaritmos e curvas
summary-curve = A curva elíptica y^2 = x^3 + ax + b sobre um corpo ou Z/n; por padrão, o anel em uso. Uma equação ou [a1, a2, a3, a4, a6] podem substituir a, b. `(x, y) in E` é um ponto, e os pontos aceitam `+`, `-` e `n*P`; o zero deles é `infinity`.
summary-jinvariant = O invariante j de uma curva elíptica, que as curvas isomorfas têm em comum.
summary-torsion = Os pontos racionais de ordem finita de uma curva elíptica sobre Q, com `infinity` primeiro.
method-pohlig-hellman = algarismo a algarismo módulo cada potência de primo da ordem, e depois o teorema chinês do resto
method-logarithm-rho = o passeio de Pollard pelos elementos g^a*h^b, até que ele se repita
method-index-calculus = primeiro os logaritmos dos primos pequenos; em um corpo finito, ou módulo um m com raiz primitiva
method-point-table = em uma curva, achar os y de cada x
method-mestre = em uma curva, o único número do intervalo de Hasse que as ordens de alguns pontos permitem
method-weil = em uma curva sobre GF(p^k) com coeficientes em GF(p), uma recorrência a partir da contagem sobre GF(p)

a-curve = uma curva elíptica
a-point = um ponto de uma curva
the-point-at-infinity = o ponto no infinito
curve-forms = uma curva leva dois coeficientes, cinco ou uma equação, e depois o seu anel, se tiver
    .hint = escreva `curve(3, 8, GF(13))`, `curve([0, -1, 1, 0, 0])` ou `curve(y^2 = x^3 + 1, Q)`
not-weierstrass = esta equação não está na forma de Weierstrass
    .hint = a forma é y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6, com números como coeficientes e o mesmo diante de y^2 e de x^3
curve-ring = aqui não há curvas sobre { $ring }
    .hint = use Q, um corpo de números, um corpo finito ou Z/n
curve-ring-as-number = { $size } não é primo, logo não diz de qual anel se trata
    .hint = escreva `Z/n` para os resíduos, ou `GF(q)` para o corpo
curve-two-rings = o módulo da equação deve ser um inteiro, e concordar com o anel
curve-singular = { $equation } é singular sobre { $ring }: o seu discriminante é 0, logo não é uma curva elíptica
hint-singular-point =
    { $is_cusp ->
        [true] ela tem uma cúspide em { $point }, onde as duas derivadas parciais se anulam
       *[false] ela tem um nó em { $point }, onde as duas derivadas parciais se anulam
    }
curve-singular-modulo = { $equation } é singular módulo uma parte de { $modulus }: o seu discriminante { $discriminant } tem com ele o fator comum { $factor }
not-in-curve-ring = { $value } não é um elemento de { $ring }, o anel da curva
point-needs-pair = um ponto de uma curva é um par `(x, y)` ou `infinity`, não { $kind }
point-off-curve = { $point } não está na curva { $equation } sobre { $ring }: o primeiro membro vale { $left } e o segundo { $right }
hint-points-at =
    { $count ->
        [0] nenhum ponto tem este x
       *[other] com este x ela tem { $points }
    }
hint-make-point = `(x, y) in E` cria um ponto da curva E
hint-point-operations = os pontos aceitam `+`, `-` e `n*P`; `lift(P)` dá o par de coordenadas
curves-differ = os pontos estão em curvas diferentes, { $first } e { $second }
point-added-to-other = não é possível somar um ponto de uma curva e { $kind }
    .hint = `(x, y) in E` cria um ponto da curva E, e o zero do seu grupo é `infinity`
point-multiplier = um ponto de uma curva pode ser multiplicado por um inteiro, não por { $kind }
point-times-residue = um resíduo módulo { $modulus } não determina um múltiplo deste ponto, cuja ordem não divide { $modulus }
    .hint = `lift(k)` dá o menor inteiro de um resíduo
point-against-zero = não é possível comparar um ponto de uma curva com { $other }
    .hint = o zero do grupo é `infinity`
curve-factor-found = a inclinação divide por { $denominator }, que não tem inverso módulo { $modulus }: eles têm o fator comum { $factor }
    .hint = logo { $modulus } = { $factor }*{ $cofactor }; é assim que o método de Lenstra fatora
point-size-limit = as coordenadas excedem o limite de cerca de 300000 algarismos para uma soma de pontos
    .hint = sobre Q, os algarismos de n*P crescem como n^2
curve-size-limit = o corpo excede o limite de 2^{ $limit } elementos para contar pontos
    .hint = um corpo maior exige o método de Schoof, Elkies e Atkin, que não está disponível; somas e múltiplos de pontos não têm esse limite
point-order-undecided = a ordem é maior que { $limit }, e fora de Q aqui não há como saber se ela é finita
curve-needs-field = `{ $function }` exige uma curva sobre um corpo, e { $ring } não é um
    .hint = trabalhe módulo cada primo do módulo, como em `E mod 5`
curve-needs-finite-field = `{ $function }` exige uma curva sobre um corpo finito
    .hint = `E mod p` reduz uma curva sobre Q, e `torsion(E)` lista os seus pontos de ordem finita
curve-has-no-list = os pontos de uma curva só podem ser listados sobre um corpo finito
curve-takes-no-variable = o discriminante de uma curva não leva variável
points-take-no-modulus = `{ $function }` não leva módulo com pontos, que já conhecem a sua curva
order-of-curve = `order` recebe um ponto, não a curva inteira
    .hint = `size(E)` é o número dos seus pontos
torsion-needs-rationals = `torsion` exige uma curva sobre Q
    .hint = sobre um corpo finito todo ponto tem ordem finita, e `elements(E)` os lista
no-multiplier = nenhum múltiplo de { $base } é { $target }
index-not-on-curves = o cálculo de índices não funciona em uma curva, cujos pontos não se decompõem em primos pequenos
    .hint = é por isso que as curvas são usadas em criptografia; escolha babygiant, pohlighellman ou rho
index-needs-generator = o cálculo de índices exige um corpo finito, ou um módulo com raiz primitiva
    .hint = babygiant, pohlighellman e rho funcionam em qualquer anel finito
plot-curve-field = uma curva sobre um anel finito só é desenhada sobre GF(p), com um primo de até { $limit }
point-out-of-view = o ponto { $point } fica fora da vista
progress-curve-steps = contagem de pontos: passo { $step } de no máximo { $count }

curve-is-smooth = O discriminante tem inverso, logo a curva não tem pontos singulares.
point-substitute = Substitua $x = { $x }$ e $y = { $y }$ em cada membro.
point-sides-agree = os dois membros coincidem, logo o ponto está na curva
point-reflect = o outro ponto com este $x$ tem ${ $rule }$
point-identity = é o zero do grupo
point-sum-with-infinity = O ponto no infinito é o zero do grupo, logo a soma é o outro ponto.
point-sum-vertical =
    { $is_tangent ->
        [true] A tangente é vertical, logo a soma é o ponto no infinito.
       *[false] A reta que os une é vertical, logo a soma é o ponto no infinito.
    }
point-slope =
    { $is_tangent ->
        [true] a tangente: ${ $rule }$
       *[false] a secante: ${ $rule }$
    }
point-times-inverse = multiplique pelo inverso de ${ $run }$
point-find-inverse = ache o elemento cujo produto por ${ $run }$ é 1
point-no-inverse = logo não há inverso, e este é um fator do módulo
point-double = Duplique $P = { $point }$.
point-double-and-add = Como ${ $count } = { $powers }$, duplique $P = { $point }$ repetidas vezes, e some esses múltiplos.
column-point-sum = soma
column-point = ponto

point-table = Para cada $x$, ache os $y$ que dão a ${ $left }$ o mesmo valor.
cell-no-point = não há
point-table-total = os pontos da tabela e o ponto no infinito
hasse-interval = Pelo teorema de Hasse, o número $N$ de pontos dista no máximo $2·√{ $size }$ de ${ $size } + 1$, logo está entre { $low } e { $high }.
mestre-point = A ordem de { $point }
mestre-twist-point = A ordem de { $point } na torção quadrática { $curve }
mestre-twist-count = A torção tem ${ $total } - N$ pontos, e esta ordem divide esse número.
mestre-offset = resolva em $k$
mestre-multiple = com passos pequenos e gigantes pelo intervalo
mestre-candidates =
    { $count ->
        [one] só um número do intervalo satisfaz isto
       *[other] { $count } números do intervalo satisfazem isto
    }
weil-prime-field = Os coeficientes estão no corpo de { $prime } elementos, sobre o qual a curva tem { $count } pontos.
weil-trace = o traço de Frobenius
weil-recurrence = Com $t_0 = 2$, cada traço seguinte é $t_k = t_1·t_(k-1) - { $prime }·t_(k-2)$.
by-mestre = o método de Mestre
by-table-of-squares = uma tabela de todos os quadrados
by-division-polynomials = as raízes dos polinômios de divisão

order-infinite-fraction = Com coeficientes inteiros, $4·x$ é inteiro em todo ponto de ordem finita. Aqui não é, logo a ordem é infinita.
order-infinite-mazur = Pelo teorema de Mazur nenhuma ordem finita sobre Q passa de 12, logo a ordem é infinita.
multiples-by-height = Os múltiplos de um ponto de ordem infinita crescem sem limite. Eles são testados, com os dois sinais, até atingirem o alvo ou o superarem em tamanho.
torsion-whole-model =
    { $is_completed ->
        [true] Complete o quadrado em $y$, e ponha $x/u^2$ e $y/u^3$ no lugar de $x$ e $y$, com $u = { $scale }$. Fica $y^2 = { $cubic }$, com coeficientes inteiros.
       *[false] Ponha $x/u^2$ e $y/u^3$ no lugar de $x$ e $y$, com $u = { $scale }$. Fica $y^2 = { $cubic }$, com coeficientes inteiros.
    }
torsion-nagell-lutz = Pelo teorema de Nagell e Lutz, um ponto de ordem finita tem coordenadas inteiras, e $y$ é 0 ou $y^2$ divide o discriminante de ${ $cubic }$, que é { $discriminant }.
column-whole-x = x inteiro
column-point-order = ordem
cell-infinite-order = infinita
torsion-found =
    { $is_moved ->
        [true] Com o ponto no infinito, o grupo tem ordem { $count }. Cada ponto volta à equação inicial.
       *[false] Com o ponto no infinito, o grupo tem ordem { $count }.
    }

order-divides-size = A curva tem { $size } pontos, logo pelo teorema de Lagrange a ordem divide esse número.
point-order-drop-primes = Divida esse múltiplo $n$ por cada um dos seus primos $q$ enquanto o ponto continuar no infinito.
list-multiples = Some ${ $base }$ repetidas vezes, até aparecer ${ $target }$.
multiples-come-round = Os múltiplos já se repetem, e ${ $target }$ não está entre eles.
multiplier-split = A ordem de { $base } é { $order }, logo o multiplicador é $i·s + j$, com $i$ e $j$ menores que $s = { $steps }$.
giant-step-term = some isto até aparecer um passo pequeno
logarithm-setting =
    { $is_additive ->
        [true] Para resolver $x·g = h$ com $g = { $g }$ e $h = { $h }$, ache $x$ módulo a ordem de $g$, que é { $order }.
       *[false] Para resolver $g^x = h$ com $g = { $g }$ e $h = { $h }$, ache $x$ módulo a ordem de $g$, que é { $order }.
    }
target-outside-subgroup =
    { $is_additive ->
        [true] logo $h$ não é múltiplo de $g$
       *[false] logo $h$ não é potência de $g$
    }
pohlig-hellman-plan = Ache $x$ módulo cada uma destas potências de primo.
pohlig-hellman-part = Módulo { $modulus }
pohlig-hellman-root = tem ordem { $prime }
pohlig-hellman-digits = Com a parte conhecida de $x$, e com $m$ igual à ordem dividida por { $prime } mais uma vez a cada linha, o próximo algarismo $d$ na base { $prime } satisfaz ${ $power } = { $test }$.
pohlig-hellman-no-digit = Nenhum algarismo serve, logo não há logaritmo.
pohlig-hellman-join = Tudo junto
pohlig-hellman-remainders = pelo teorema chinês do resto
label-of-unit =
    { $is_residue ->
        [true] $z$
       *[false] a posição de $z$ entre os elementos, a partir de 0,
    }
label-of-point =
    { $is_residue ->
        [true] a primeira coordenada de $z$ (1 no infinito)
       *[false] a posição no corpo da primeira coordenada de $z$ (1 no infinito)
    }
rho-walk = Percorra os elementos $z = { $form }$ a partir de ${ $start }$. Divida { $label } por { $count }, e o resto escolhe o seguinte.
column-rho-remainder = resto
column-rho-next = seguinte
rho-two-walkers = Um caminhante dá um passo enquanto outro dá dois, até se encontrarem.
rho-walkers-meet = eles se encontram
rho-exponents = escreva $h$ em função de $g$ e $x$, e compare
rho-try-again = Isso diz muito pouco sobre $x$. Recomece, com movimentos sorteados.
rho-solve = resolva a congruência
rho-candidates = Teste as soluções menores que a ordem, até que uma dê $h$.
rho-no-candidate = Nenhuma solução da congruência dá $h$.
index-target-not-unit = ${ $target }$ não tem inverso, logo não é potência de uma unidade.
index-other-generator = ${ $base }$ não gera todas as unidades, logo trabalhe primeiro na base ${ $generator }$, que as gera.
index-plan = Escreva $L$ para o logaritmo na base ${ $generator }$, módulo { $order }. A base de fatores é $[{ $members }]$.
index-relations = Relações
index-keep-smooth = Guarde cada potência que é um produto da base de fatores e dá uma equação nova.
column-index-factors = fatores
index-solve = Resolva as equações módulo { $order }
index-individual = O logaritmo de ${ $element }$
index-first-smooth = o primeiro que é um produto da base de fatores
index-take-logarithms = tome logaritmos
index-change-base = De volta à base dada
index-no-solution = Esta congruência não tem solução.

task-curve = a curva { $equation } sobre { $ring }
task-on-curve = O grupo é { $curve }.
task-point-order = Determine a ordem do ponto { $point }.
task-point-logarithm = Determine o menor $n ≥ 0$ com { $equation }.
task-of-curve =
    { $function ->
        [size] Considere { $curve }. Conte os seus pontos, com o ponto no infinito.
        [elements] Considere { $curve }. Liste os seus pontos, com infinity.
        [discriminant] Considere { $curve }. Determine o seu discriminante.
        [jinvariant] Considere { $curve }. Determine o seu invariante j.
       *[torsion] Considere { $curve }. Liste os seus pontos racionais de ordem finita, com infinity.
    }
