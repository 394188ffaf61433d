### Help: the summary of each function, its methods and options, the topics and the tour.

## Solvers: linear

method-diophantine-euclid = uma congruência linear, ou equações lineares em várias incógnitas
method-modular-elimination = congruências lineares em várias incógnitas, quando todo pivô tem inverso

## Factoring: methods

method-berlekamp = sobre GF(q): o núcleo da matriz de Frobenius
method-cantor-zassenhaus = sobre GF(q): por graus distintos, depois por grau igual
method-zassenhaus = sobre Z: fatora módulo p, levanta, testa subconjuntos
method-kronecker = sobre Z: interpola pelos divisores dos valores
method-hausmann = sobre Z: o método de Kronecker em um polinômio estável
method-lll = sobre Z: um vetor curto no reticulado de um fator levantado
method-van-hoeij = sobre Z: a redução de reticulado escolhe os subconjuntos
method-trager = sobre um corpo de números: fatora a norma
method-yun = mdc com a derivada, e raízes p-ésimas em característica p
method-rational-roots = sobre Q: os candidatos a/b, filtrados por f(1) e f(-1), depois o dispositivo de Briot-Ruffini
method-criteria = raízes, Eisenstein, redução módulo primos: o primeiro que decidir
method-distinct-degrees = mdc com x^(q^d) - x
method-group-berlekamp = fatora pelo método de Berlekamp, e agrupa os fatores
method-group-trial = fatora por divisões sucessivas, e agrupa os fatores
method-linear-lifting = de p^k para p^(k + 1)
method-quadratic-lifting = de p^k para p^(2k)

## Ideals: buchberger

method-buchberger = divide um S-polinômio por vez

## Ideals: f4

method-f4 = reduz muitos S-polinômios de uma vez, como linhas de uma matriz

## Integers: columns

method-long-division = divisão pelo método da chave

## Integers: complement

method-columns = conta armada, com vai-um ou empréstimo
method-complement = uma só adição de complementos, quaisquer que sejam os sinais
method-nines = o mesmo com complementos de nove, ou de b - 1, e vai-um circular
method-complement-in-columns = subtrai de uma potência de b, em conta armada
method-complement-digits = complementa cada algarismo, e soma 1

## Integers: conversion

method-base-division = divisões sucessivas na ida, e a soma posicional na volta
method-base-grouping = por meio de uma base que é potência ou raiz de b

## Integers: divisibility

method-compare-factorizations = compara as fatorações

## Integers: euclid

method-euclid = o algoritmo de Euclides

## Integers: factoring

method-trial-division = divide por um primo de cada vez
method-rho = fatora pelo método rho de Pollard
method-fermat = fatora como diferença de dois quadrados

## Integers: orders

method-baby-giant = passos pequenos e passos gigantes de Shanks, para uma unidade g

## Integers: powers

method-squaring = quadrados sucessivos
method-euler = reduz o expoente pelo número de unidades, depois usa quadrados sucessivos

## Integers: primality

method-miller-rabin = o teste forte de Miller e Rabin

## Integers: products

method-schoenhage = inteiros: uma transformada sobre Z/(2^n + 1)
method-partial-products = produtos parciais
method-karatsuba = três produtos com a metade do tamanho, em vez de quatro

## Integers: remainders

method-crt-substitution = cada congruência é substituída na seguinte; módulos quaisquer
method-crt-cofactors = uma soma sobre os cofatores M_i; módulos primos entre si
method-crt-garner = algarismos em base mista; módulos primos entre si

## Polynomials: bounds

method-mignotte = a de Landau e Mignotte, pelas normas euclidianas
method-bombieri = pelas normas de Bombieri

## Polynomials: fourier

method-butterflies = metades par e ímpar, unidas por borboletas
method-transform-definition = cada soma pela sua definição

## Polynomials: interpolation

method-newton = diferenças divididas
method-lagrange = uma soma de polinômios da base
method-crt-interpolation = restos chineses, um ponto por vez

## Polynomials: matrices

method-row-operations = operações elementares nas linhas
method-gauss-inverse = matrizes: operações elementares ao lado da identidade
method-laplace = desenvolvimento por cofatores

## Polynomials: products

method-fft-product = polinômios: avalia nas raízes da unidade, multiplica, interpola

## Polynomials: remainders

method-monic-remainders = polinômios: cada resto é tornado mônico
method-pseudo-remainders = polinômios: pseudorrestos, sem frações
method-primitive-remainders = polinômios: pseudorrestos sem o seu conteúdo
method-subresultant-sequence = polinômios: a sequência de subresultantes de Collins

## Polynomials: resultants

method-sylvester-minors = determinantes da matriz de Sylvester
method-remainder-sequence = a partir de uma sequência de restos

## Polynomials: modular: integers

method-big-prime = sobre Z: um primo maior que o dobro da cota
method-early = sobre Z: primos pequenos, até que a imagem se estabilize e divida
method-small-primes = sobre Z: primos pequenos até a cota; sobre um corpo de números: Langemyr e McCallum

## Polynomials: modular: number fields

method-encarnacion = sobre um corpo de números: imagens mônicas e reconstrução racional

## Declaration

topic-integers = Inteiros
topic-numerals = Numeração
topic-residues = Resíduos
topic-finite-rings = Anéis finitos
topic-polynomials = Polinômios
topic-sizes = Tamanhos
topic-factoring = Fatoração
topic-matrices = Matrizes
topic-ideals = Ideais
topic-solving = Equações
topic-lists = Listas
topic-sets = Conjuntos e dicionários
topic-text = Texto
topic-general = Geral
option-digits = algarismos significativos de um decimal; padrão: 10

## Divisibility

summary-divides = Se b é múltiplo de a, para inteiros, polinômios ou elementos de um anel. `a | b` é o mesmo.
summary-quo = O quociente de uma divisão com resto, como `a div b`.
summary-rem = O resto de uma divisão, como `a % b`.
summary-isunit = Se um elemento ou um polinômio tem inverso: no anel em uso, em um anel dado, ou módulo m.

## General

summary-subs = Substitui variáveis por valores, todas de uma vez. Uma solução de `solve` serve no lugar das equações.
summary-variables = A lista das variáveis que aparecem em um valor, na ordem natural.
summary-print = Escreve seus argumentos em uma linha, com espaços entre eles e os textos sem aspas.
summary-lift = Tira um valor do seu anel: os resíduos viram os inteiros 0..m-1, e os geradores viram variáveis. Um ponto de uma curva vira um par.
summary-latex = O código LaTeX de um valor, como texto.
summary-assert = Se a condição não for verdadeira, para com um erro, e com a mensagem, se houver.

## Help

summary-help = A forma, as opções, os métodos e os exemplos de uma função; as funções de um tema, ou aquelas em que uma palavra aparece; sozinho, uma visão geral. `?nome` faz o mesmo.
language-steps = mostra a resolução. `method:` escolhe o algoritmo, `depth: 2` abre os subalgoritmos, e `full: true` não omite nada.
language-walk = mostra um passo por vez: Enter para o próximo, `a` para todos, `q` para parar.
language-quiz = pede cada valor a você: `?` dá uma dica, uma linha vazia dá a resposta, e `q` encerra.
language-mod = calcula toda a expressão e módulo um inteiro ou um polinômio. Em `solve`, `a = b mod m` é uma congruência; sozinho, `a ≡ b (mod m)` é um teste.
language-use = trabalham sobre Z, Q, R, C, Z/12, GF(9), Q[a]/(a^3 - 2) ou Q(sqrt(2)). `use default` volta ao padrão. Com uma lista, um conjunto ou um ideal, `e in L` testa a pertinência.
language-order = define a ordem monomial, que também pode ser grlex ou grevlex, e as variáveis da maior para a menor, se forem dadas.
language-div = são o quociente e o resto. `a | b` testa a divisibilidade, e `|a|` é o valor absoluto.
language-logic = e semelhantes valem `true` ou `false`, e se combinam com `and`, `or` e `not`.
language-derivative = são uma derivada e o seu valor.
language-lambda = é uma função, para `map`, `filter` ou um nome. `f(a, n = 2) = ...` dá um valor padrão a um parâmetro.
language-global = permite que a função em que aparece altere um nome de fora.
language-compound = é s = s + k, e o mesmo vale para `-=`, `*=` e `/=`.
language-sets = é um conjunto, e `{"{"}e for k in L{"}"}` constrói um.
language-dictionaries = é um dicionário. `D[k]` lê ou altera um valor, e `k in D` testa se há uma chave.
language-vars = faz de um nome mais longo uma variável, e libera um nome que tem valor.
language-ans = é o último valor. `;` no fim de uma instrução impede que ela seja exibida.
language-loops = for k in 1..9 {"{"} {"}"} e while c {"{"} {"}"} repetem, com `break` e `continue`. if c {"{"} {"}"} else {"{"} {"}"} escolhe. [e for k in L if c] constrói uma lista.
language-return = define uma função, cujo valor é a sua última instrução ou o que `return` devolver.
help-tour =
    Digite como no papel. `passos` mostra a resolução; `walk` e `quiz` vão passo a passo.

      inteiros      fatorar(6120)    xgcd(1005, 450)    passos mdc(1005, 450)
      numeração     base(446, 5)    passos multiply(1234, 567, method: karatsuba)
      resíduos      3^1000 mod 7    inverso(3, 7)    resolver(6x = 16 mod 17)
      polinômios    (x + 1)^3    f = x^2 + 1; f(3)    mdc(x^2 - 1, x^3 - 1)
      fatoração     fatorar(x^4 + 1) mod 5    raízes(x^3 - 2) in R
      anéis         use GF(9)    1/a in Q[a]/(a^3 - 2)    use default
      tamanhos      height(3x^2 - 7)    gcdbound(x^3 - 1, x^2 - 1)
      matrizes      det([[1, 2], [3, 4]])    kernel([[1, 2], [2, 4]])
      ideais        groebner([x^2 + y^2 - 1, x - y], order: lex)
      equações      resolver(x^2 + y^2 = 25, x + y = 7)    plot(x^2 + y^2 = 1)
      listas        [k^2 for k in 1..5]    map(k -> k^2, 1..5)    sum(1..9)
      geral         p(n) = n^2 + 1    quiz exercício(xgcd)    check 2 | 6

      ?mdc            uma função: seus métodos e exemplos
      ?euclides       as funções em que uma palavra aparece
      ?resíduos       as funções de um tema à esquerda; ?linguagem para o restante
      :vars :reset :format :lang :time :save :export :load ARQUIVO :quit

    Tab completa. Ctrl-C interrompe um cálculo. Ctrl-D sai.
help-counterpart = Aqui se escreve { $form }
help-method-mention = `method: { $name }`, { $summary }.
help-option-mention = `{ $name }:` indica { $summary }.
help-aliases = Também se chama { $names }.
help-options = Opções
help-methods = Métodos, para `method:`
help-examples = Exemplos

## Numbers

summary-abs = O valor absoluto, ou módulo, de um número.
summary-floor = O maior inteiro menor ou igual a um número real.
summary-ceil = O menor inteiro maior ou igual a um número real.
summary-min = O menor de vários números, ou de uma lista.
summary-max = O maior de vários números, ou de uma lista.
summary-sqrt = A raiz quadrada exata de um número. `I` é sqrt(-1).
summary-approx = Um número como decimal corretamente arredondado; também cada número de uma lista, de um polinômio ou de uma solução.

## Rings

summary-gf = O corpo com q elementos, para q potência de primo. Seu gerador é `a`, a menos que um segundo argumento lhe dê outro nome, e seu módulo é o primeiro irredutível mônico na ordem de exibição.

## Shared

option-base = a base em que os passos são escritos; padrão: 10
summary-gcd = O máximo divisor comum (mdc) de inteiros ou polinômios, ou de uma lista deles. Com coeficientes inteiros, mantém o conteúdo; sobre um corpo, é mônico. Depois de dois polinômios em várias variáveis, uma delas indica a variável principal. Para inteiros de Gauss, é o associado do primeiro quadrante.
option-gcd-primes = os primos que um método modular tenta primeiro
option-gcd-bound = a cota para os coeficientes que um método modular usa
summary-lcm = O mínimo múltiplo comum (mmc) de inteiros ou polinômios, ou de uma lista deles.
summary-xgcd = O mdc estendido, ou identidade de Bézout: (d, u, v) com d = mdc(a, b) = u*a + v*b, para inteiros ou para polinômios sobre um corpo.
summary-divmod = (quociente, resto) de inteiros ou polinômios. Um resto inteiro nunca é negativo. Com várias variáveis, um terceiro argumento indica a principal. Inteiros quadráticos deixam um resto de norma menor.
summary-multiply = O produto de dois inteiros ou polinômios, pelo método escolhido.
summary-factor = A fatoração de um inteiro ou de um racional em primos, ou de um polinômio em irredutíveis. Nas contas, age como o seu valor; age também como lista de (fator, expoente). Em um anel como `Z[I]`, dá os primos desse anel.
method-factor-trial = divide por um primo de cada vez, ou sobre GF(q) por um irredutível de cada vez
method-factor-rho = inteiros: o método rho de Pollard
method-factor-fermat = inteiros: uma diferença de dois quadrados
summary-inverse = O inverso de a módulo um inteiro, um polinômio ou um ideal m; sem m, o inverso no anel em uso, ou a inversa de uma matriz.
summary-crt = O teorema chinês do resto: (r, m) tal que x = r (mod m) equivale a todas as congruências dadas, de inteiros ou de polinômios. Polinômios módulo inteiros são combinados coeficiente a coeficiente.
summary-solve = Resolve congruências, equações diofantinas lineares com `in Z` ou `in K[x]`, uma equação quadrática em duas incógnitas com `in Z`, e sistemas polinomiais sobre C (o padrão), R, Q ou um corpo finito. Uma expressão sem `=` é igualada a zero. Uma matriz e uma lista formam o sistema linear A*x = b, nas incógnitas x1, x2, ...
option-solve-unknowns = a lista das incógnitas; as outras variáveis são parâmetros

## Arguments: generators

option-generators-order = a ordem monomial; padrão: a de `use` ou a da base que se testa ou pela qual se divide, senão grevlex
option-generators-vars = todas as variáveis, da maior para a menor; padrão: a ordem natural

## Collections: choices

summary-subsets = A lista dos subconjuntos de um conjunto ou de uma lista, por tamanho; ou dos que têm k elementos.
summary-permutations = A lista das permutações distintas dos itens de uma lista ou de um conjunto, ou dos arranjos de k deles.

## Collections: lists

summary-len = O número de itens de uma lista ou de um conjunto, de chaves de um dicionário, de letras de um texto, de fatores distintos de uma fatoração, ou de soluções.
summary-sum = A soma de uma lista, ou dos seus argumentos. `sum(f, k, 1, n)` soma com índice k, em forma fechada se f é um polinômio em k.
summary-prod = O produto de uma lista, ou dos seus argumentos.
summary-append = Uma nova lista, com os itens acrescentados no fim.
summary-concat = Os itens de várias listas em uma só, ou vários textos em um só. Também serve uma única lista deles.
summary-reverse = Uma lista ou um texto de trás para a frente.
summary-zip = As tuplas dos primeiros itens de várias listas, dos segundos itens, e assim por diante. As listas têm o mesmo comprimento.
summary-unique = Uma lista só com a primeira ocorrência de cada item.
summary-range = Os números a, a + step, ... até b, que é incluído como em `a..b`. Se não for dado, o passo é 1.

## Collections: mapping

option-sort-key = uma função cujos valores são comparados no lugar dos itens
summary-map = A lista dos valores de uma função ou de um polinômio nos itens de uma lista. Várias listas lhe dão vários argumentos.
summary-filter = Os itens de uma lista ou de um conjunto para os quais uma função é verdadeira.
summary-sort = Uma lista em ordem crescente. Os polinômios vão por grau, depois pelos coeficientes. Itens iguais mantêm a sua ordem.
summary-any = Se algum item de uma lista é verdadeiro, ou torna uma função verdadeira.
summary-all = Se todo item de uma lista é verdadeiro, ou torna uma função verdadeira.
summary-count = Quantos itens de uma lista são iguais a v. `count(f, L)` conta os que tornam f verdadeira, e `count(L)` os verdadeiros.
summary-position = O índice do primeiro item de uma lista igual a v, ou 0 se não houver. `position(f, L)` acha o primeiro que torna f verdadeira.

## Collections: sets

summary-set = O conjunto dos itens de uma lista.
summary-union = A união: os elementos que estão em algum dos conjuntos, também escrita `A ∪ B`. Listas são tomadas como conjuntos, e dão uma lista.
summary-minus = A diferença de conjuntos: os elementos de A que não estão em B. Listas são tomadas como conjuntos, e dão uma lista.
summary-keys = A lista das chaves de um dicionário, em ordem.
summary-values = A lista dos valores de um dicionário, na ordem das suas chaves.

## Collections: text

summary-text = Um valor como texto, no formato plain. Os textos se juntam com `+`.
summary-codes = A lista dos números Unicode das letras de um texto, que para as letras sem acento são os do ASCII.
summary-fromcodes = O texto cujas letras têm estes números Unicode.
summary-xor = O ou exclusivo dos bits de inteiros, de valores lógicos, ou de duas listas item a item.

## Factoring: factors

summary-sqfree = A decomposição livre de quadrados: partes primas entre si e sem fator repetido, cada uma com o seu expoente.
summary-issquarefree = Se um polinômio não tem fator repetido de grau positivo, ou se um inteiro não tem primo repetido.
summary-isirreducible = Se um polinômio não é unidade e não tem fator próprio. Com coeficientes inteiros, o conteúdo conta como fator, a menos que se acrescente `in Q`. Em um anel como `Z[sqrt(-5)]`, testa um elemento.

## Factoring: finite

summary-ddf = A fatoração por graus distintos de um polinômio livre de quadrados sobre um corpo finito: uma lista de (produto dos fatores irredutíveis mônicos de um grau, esse grau).
summary-berlekampmatrix = A matriz de Berlekamp de um polinômio sobre GF(q): a linha i contém x^(q*i) módulo f, a partir do termo independente.

## Factoring: lifting

summary-hensel = Levanta fatores de f, primos entre si módulo um primo p, a fatores mônicos módulo p^k, com coeficientes simétricos. O produto deles vezes lc(f) é f módulo p^k. Os fatores são uma lista, ou o resultado de `factor(f) mod p`. Sem k, levanta até que fiquem exatos, e dá os fatores de f sobre Z. Com uma raiz simples módulo p no lugar dos fatores, levanta essa raiz.
summary-lll = Uma base LLL-reduzida, com delta = 3/4, do reticulado gerado por linhas de inteiros ou racionais.

## Factoring: roots

summary-roots = As raízes distintas de um polinômio no anel em uso, em ordem crescente. O padrão é Q; `in R`, `in C`, `in GF(q)` e `mod m`, para qualquer m, dão as outras.
summary-multiplicity = Quantas vezes x - a divide um polinômio; 0 se a não é raiz. Com um polinômio no lugar de a, quantas vezes este divide.

## Ideals: bases

option-criteria = `false` faz com que os passos não pulem nenhum par; padrão: true
summary-ideal = O ideal gerado por alguns polinômios. `in` testa a pertinência e `==` a igualdade, e ele serve onde quer que sirva uma lista de geradores.
summary-groebner = A base de Gröbner reduzida do ideal gerado por F: mônica, com o maior monômio líder primeiro. Ela guarda a sua ordem e as suas variáveis para as chamadas seguintes. O ideal nulo tem a base vazia.
summary-divide = (quocientes, resto) de f pela lista F. Cada termo líder é cancelado pelo primeiro divisor que serve, logo o resultado pode depender da ordem deles.
summary-spoly = O S-polinômio de f e g: a diferença dos seus múltiplos cujo termo líder é o mmc dos seus monômios líderes.
summary-isgroebner = Se F é uma base de Gröbner, reduzida ou não, na ordem monomial.
summary-reduce = A forma normal de f módulo o ideal gerado por F: o seu resto por uma base de Gröbner. `divide` dá o resto por F tal como está.
summary-member = Se f pertence ao ideal gerado por F.

## Ideals: operations

summary-inradical = Se alguma potência de f pertence ao ideal gerado por F: se f se anula em todos os zeros dele.
summary-eliminate = A base de Gröbner reduzida dos polinômios do ideal de F que não contêm as variáveis dadas.
summary-intersect = A base de Gröbner reduzida da interseção dos ideais gerados por F e G. Para conjuntos, ou listas sem variáveis, dá os elementos comuns.
summary-quotient = A base de Gröbner reduzida de F : G, os polinômios cujos produtos por todos os de G pertencem ao ideal de F.
summary-saturate = A base de Gröbner reduzida da saturação de F por G: o quociente por potências cada vez maiores de G, que remove as componentes contidas nos zeros de G.
summary-dimension = A dimensão do conjunto de zeros de F: 0 para um número finito de pontos, 1 para uma curva, -1 se não há zeros. O espaço é o das variáveis que aparecem, ou o das de `vars:`.

## Integers: arithmetic

summary-add = A soma de dois inteiros, pelo método escolhido.
summary-subtract = A diferença de dois inteiros, pelo método escolhido.

## Integers: divisibility

summary-divisors = Os divisores positivos de um inteiro não nulo, em ordem crescente, ou os de um polinômio, a menos de unidades. Os de um inteiro quadrático também são a menos de unidades.
summary-phi = A função de Euler: quantos dos números 1, ..., n são primos com n.
summary-sigma = A soma dos divisores positivos de n, ou das suas k-ésimas potências; com k = 0, quantos eles são.
summary-moebius = A função de Möbius: 0 se um quadrado maior que 1 divide n, senão -1 elevado ao número dos seus fatores primos.

## Integers: numerals

option-width = o número de algarismos de um complemento; padrão: o menor que baste
option-diminished = `true` para o complemento de b - 1
summary-base = Um inteiro escrito em uma base de 2 a 36, como texto.
summary-frombase = O inteiro que um texto, ou uma lista de algarismos, representa na base b.
summary-digits = Os algarismos de |n| na base b, por padrão 10, a partir do mais significativo.
summary-complement = Um inteiro em complemento de b, como texto. O primeiro algarismo é 0 ou b - 1, para o sinal.
summary-ninescomplement = O complemento de nove de um número não negativo: cada algarismo é subtraído de 9, ou de b - 1 na base b.
option-ninescomplement-width = o número de algarismos; padrão: quantos ele tiver
summary-fromcomplement = O inteiro que um texto representa em complemento de b.

## Integers: primes

summary-isprime = Se um inteiro ou um ideal é primo. Para um inteiro, a resposta é provada abaixo de 2^64; acima, `true` significa que ele passa no teste de Baillie-PSW, em que nenhum composto conhecido passa. `proof: true` prova isso. Também testa inteiros de Gauss e outros inteiros quadráticos.
summary-nextprime = O menor primo maior que n.
summary-prevprime = O maior primo menor que n.
summary-prime = O n-ésimo primo; o primeiro é 2.
summary-primes = Os primos de a até b, ambos incluídos; com um só argumento, os primos até ele.

## Integers: residues

summary-powmod = a^e módulo um inteiro ou um polinômio m; sem m, no anel em uso. O expoente pode ser negativo.
summary-order = O menor n positivo com a^n = 1 módulo um inteiro ou um polinômio m; sem m, em um anel finito. Para um ponto de uma curva, o menor com n*P = infinity, ou `infinity` se não houver.
summary-primitiveroot = A menor raiz primitiva módulo m: uma unidade cujas potências são todas as unidades.
summary-dlog = O logaritmo discreto: o menor x >= 0 com g^x = h módulo um inteiro ou um polinômio m; sem m, em um anel finito. g não precisa ser unidade. Para pontos de uma curva, x*g = h.
summary-jacobi = O símbolo de Jacobi (a | n) para n positivo e ímpar. Para um primo, vale 1 nos quadrados, -1 fora deles, e 0 nos múltiplos.
summary-sqrtmod = Todas as raízes quadradas de a módulo m, em ordem crescente.
summary-ratrecon = A fração n/d congruente a a módulo m, com |n| e d menores que sqrt(m/2).
summary-symmetric = O resíduo de a módulo m que é maior que -m/2 e no máximo m/2; também o de cada coeficiente ou item.

## Integers: sequences

summary-isqrt = O maior inteiro cujo quadrado é no máximo n.
summary-binomial = O coeficiente binomial n(n - 1)...(n - k + 1)/k!. n pode ser negativo, uma fração ou um polinômio.
summary-fib = O n-ésimo número de Fibonacci, com fib(0) = 0 e fib(1) = 1.
summary-contfrac = A fração contínua de um racional; para um irracional quadrático, os termos antes do período e o período; ou os n primeiros termos de qualquer número real exato.
summary-random = Um inteiro aleatório de a até b, ambos incluídos. A sequência é fixada por `--seed`; não serve para chaves criptográficas.

## Polynomials: division

summary-pseudodiv = (q, r) com lc(g)^(gr f - gr g + 1) * f = q*g + r, o que dispensa frações.
summary-ruffini = (q, f(a)) com f = q*(x - a) + f(a), pelo dispositivo prático de Briot-Ruffini (Horner). O divisor pode vir no lugar de a.

## Polynomials: divisors

summary-prs = A sequência de restos a partir de f e g, até o último resto não nulo. O método padrão é o de Euclides.
method-prs-euclid = restos comuns, sobre o corpo de frações
method-prs-monic = cada resto é tornado mônico
method-prs-pseudo = pseudorrestos, sem frações
method-prs-primitive = pseudorrestos sem o seu conteúdo
method-prs-subresultant = a sequência de subresultantes de Collins

## Polynomials: elements

summary-minpoly = O polinômio minimal, o mônico de menor grau que tem este elemento como raiz: para raízes quadradas, sobre Q ou sobre um corpo de raízes quadradas em uso que não as contenha; para um elemento de K[a]/(m), sobre K. Para uma matriz quadrada, o polinômio mônico m de menor grau com m(A) = 0.
summary-norm = O determinante da multiplicação por um elemento, que em um corpo é o produto dos seus conjugados. Uma soma de raízes quadradas é tomada no corpo em uso, ou então no corpo que ela gera.
summary-trace = O traço de uma matriz quadrada, ou da multiplicação por um elemento, que em um corpo é a soma dos seus conjugados.

## Polynomials: fractions

summary-num = O numerador de uma fração ou de uma função racional, na forma irredutível.
summary-den = O denominador de uma fração ou de uma função racional, na forma irredutível.
summary-apart = Uma função racional em frações parciais sobre o corpo em uso. Nas contas, age como o seu valor.

## Polynomials: interpolation

summary-interpolate = O polinômio de menor grau que passa por alguns pontos (x, y), em lista ou não. Duas listas, a dos x e a dos y, podem vir no lugar dos pontos.
summary-differences = As linhas de diferenças de alguns valores, ou de diferenças divididas de alguns pontos, até a primeira linha constante.
method-differences = a tabela de diferenças

## Polynomials: matrices

summary-det = O determinante de uma matriz quadrada, sobre qualquer anel.
summary-rank = O posto: o número de linhas independentes. As variáveis contam como indeterminadas independentes.
summary-rref = A forma escalonada reduzida por linhas.
summary-kernel = Uma base do núcleo, os vetores v com A*v = 0: um para cada coluna sem pivô. Com `in Z`, a base de Hermite dos vetores inteiros.
summary-transpose = A transposta: a matriz cujas linhas são as colunas de A.
summary-hnf = A forma normal de Hermite por operações nas linhas, sobre Z ou sobre K[x]: os pivôs são positivos ou mônicos, com restos acima deles, e as linhas nulas vêm por último.

## Polynomials: operations

summary-monic = O polinômio dividido pelo seu coeficiente líder.
summary-content = O conteúdo: o mdc positivo dos coeficientes; sobre um corpo finito, 1. Com uma variável principal, os coeficientes são polinômios nas outras.
summary-primitive = O polinômio dividido pelo seu conteúdo.
summary-diff = A derivada de um polinômio ou de uma função racional, em relação a uma variável de cada vez. Um número repete a variável anterior.
summary-cyclotomic = O polinômio ciclotômico, cujas raízes são as raízes n-ésimas primitivas da unidade.

## Polynomials: parts

option-term-order = a ordem monomial; padrão: a da sua base ou a de `use`, senão grlex
summary-poly = O polinômio com estes coeficientes, a partir do maior grau. A variável é x, a menos que se indique outra, ou um gerador.
summary-coeffs = Os coeficientes das potências da variável principal, a partir do maior grau, incluindo os zeros.
summary-coeff = O coeficiente de exatamente este monômio; o de 1 é o termo independente. Com uma variável principal, as outras fazem parte do coeficiente.
summary-terms = A lista dos termos não nulos, na ordem de exibição ou segundo uma ordem monomial.
summary-degree = O grau total, ou o grau em uma variável. O de 0 é -1. De um ideal ou uma lista de geradores, o grau da sua variedade, com multiplicidade.
summary-lc = O coeficiente líder: o do primeiro termo, ou o da maior potência de uma variável principal.
summary-lm = O monômio líder.
summary-lt = O termo líder.
summary-collect = O mesmo polinômio, agrupado pelas potências de uma variável.
summary-expand = A forma desenvolvida de uma fatoração, de um polinômio agrupado ou de frações parciais. Todos os outros resultados já vêm desenvolvidos.

## Polynomials: products

summary-fft = Os valores em 1, w, w^2, ... do polinômio com estes coeficientes, a partir do menor grau. A ordem da raiz da unidade w é o comprimento da lista. Pode-se dar o próprio polinômio.
summary-ifft = A inversa de `fft` com a mesma raiz da unidade.
summary-fourierprime = O menor primo congruente a 1 módulo 2^k, que por isso tem raízes da unidade de ordem 2^k.

## Polynomials: resultants

summary-sylvester = A matriz de Sylvester: os coeficientes de f deslocados, a partir do maior grau, acima dos de g.
summary-resultant = A resultante: o determinante da matriz de Sylvester. Sobre um corpo, é 0 se, e somente se, f e g têm um fator comum.
summary-subresultants = Os coeficientes principais das subresultantes, do índice 0 (a resultante) até o menor dos graus. O índice do primeiro não nulo é o grau do mdc.
summary-discriminant = (-1)^(n(n-1)/2) * resultant(f, f')/lc(f) para o grau n. Sobre um corpo, é 0 se, e somente se, f tem uma raiz múltipla. Também o de uma curva elíptica.

## Polynomials: rings

summary-elements = Os elementos de um anel finito, na ordem de exibição. Também os pontos de uma curva sobre um corpo finito.
summary-units = As unidades: os elementos de um anel finito que têm inverso.
summary-zerodivisors = Os divisores de zero: os elementos não nulos de um anel finito cujo produto por algum elemento não nulo é 0.
summary-size = O número de elementos de um anel finito. Também o número de pontos de uma curva sobre um corpo finito.
summary-characteristic = A característica: o menor n > 0 tal que a soma de n parcelas 1 é 0 em um anel, ou 0 se não houver.
summary-isfield = Se um anel é um corpo: se todo elemento não nulo tem inverso.
summary-table = A tábua de "+" ou de "*" em um anel finito. Age como uma lista de linhas.
summary-primitiveelement = Em um corpo finito, o primeiro elemento cujas potências são todas as unidades. Em um corpo de números, um elemento que o gera sobre Q.
summary-irreducibles = Os polinômios irredutíveis mônicos de grau n sobre GF(q), ou sobre um corpo finito dado.
summary-countirreducibles = O número de polinômios irredutíveis mônicos de grau n sobre GF(q).
summary-isomorphisms = As imagens do gerador de K pelos isomorfismos de K em L; nenhuma, se não forem isomorfos. Para uma torre, cada uma é a tupla das imagens das suas raízes quadradas e dos seus geradores, em ordem.

## Polynomials: sizes

summary-height = A altura: o maior valor absoluto de um coeficiente.
summary-length = A soma dos valores absolutos dos coeficientes. `len` conta os itens de uma lista.
summary-norm2 = A norma euclidiana: a raiz da soma dos quadrados dos coeficientes.
summary-mahler = A medida de Mahler: o valor absoluto do coeficiente líder vezes os das raízes fora do círculo unitário.
summary-bombieri = A norma de Bombieri: a raiz da soma dos a_i^2/binomial(n, i), para o grau n.
summary-gcdbound = Uma cota para os coeficientes do mdc de dois polinômios inteiros. Sem método, é a menor das duas.
summary-factorbound = Uma cota para os coeficientes de qualquer fator, com até a metade do grau, de um polinômio inteiro.
summary-isstable = Se toda raiz tem parte real negativa, pelo critério de Hurwitz.

## Solving: coloring

summary-coloring = Uma cor de 0 a k - 1 para cada um dos vértices 1, 2, ..., de modo que os extremos de cada aresta sejam diferentes. Uma nota avisa quando há mais de uma maneira.
option-coloring-given = uma lista de pares (vértice, cor) já fixados
summary-sudoku = As linhas de um sudoku 4x4 ou 9x9 resolvido, a partir das suas casas como texto ou como lista de linhas. Uma casa vazia é `.` ou 0. Uma nota avisa quando há mais de uma solução.

## Solving: plot

summary-plot = Desenha curvas f(x, y) = 0 com as suas interseções reais, gráficos de funções de uma variável, ou as curvas de nível de uma superfície f(x, y, z) = 0. Também uma curva elíptica e os seus pontos.
option-plot-range = o intervalo de qualquer variável, como em `x: -2..2`
option-plot-levels = os valores da última variável de uma superfície que são desenhados
option-plot-title = uma linha de texto acima da figura
option-plot-file = o arquivo .svg em que a figura é gravada, em vez de ser exibida

## Solving: sturm

summary-sturm = A sequência de Sturm de f: f, a sua derivada, e os restos com o sinal trocado. Com a e b, o número de raízes reais distintas com a < x <= b.
