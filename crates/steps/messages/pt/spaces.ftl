## Help

summary-image = Uma base do espaço das colunas: as colunas de A que contêm os pivôs. Sobre Z e Z/m, a forma de Hermite das colunas.
summary-rowspace = Uma base do espaço gerado pelas linhas: as de `rref(A)` que não são 0. Sobre Z e Z/m, as da forma de Hermite.
summary-isindependent = Se os vetores são linearmente independentes. Eles vêm em uma lista, ou um em cada argumento.
summary-coordinates = Os coeficientes com que uma lista de vetores independentes dá v.
summary-spansum = Uma base da soma dos subespaços gerados por duas listas de vetores, na forma escalonada reduzida.
summary-spanintersect = Uma base da interseção dos subespaços gerados por duas listas de vetores, na forma escalonada reduzida.
summary-dot = O produto escalar de dois vetores: a soma dos produtos das suas componentes.
summary-cross = O produto vetorial de dois vetores de 3 componentes.
summary-gramschmidt = Uma base ortogonal, sem normalizar, do subespaço gerado por uma lista de vetores. Para vetores complexos o produto é hermitiano.
summary-leastsquares = O x para o qual A*x fica mais perto de b. Se houver vários, o mais curto.
summary-eigenvalues = Os autovalores: as raízes do polinômio característico, com repetições e na ordem de `solve`. Sem um anel indicado, são procurados em C.
summary-eigenvectors = Uma base dos vetores v com A*v = λ*v. Sem λ, cada autovalor junto com a sua base.
summary-diagonalize = (P, D) com A*P = P*D: as colunas de P são uma base de autovetores, e D é diagonal.
summary-jordan = (P, J) com A*P = P*J e P invertível, onde J é a forma de Jordan, com os uns acima da diagonal.
summary-frobenius = A forma canônica racional, que dispensa os autovalores: as matrizes companheiras dos fatores invariantes, cada um dos quais divide o seguinte.
summary-lu = (P, L, U) com P*A = L*U: P troca linhas, L é triangular inferior com uns na diagonal, e U é escalonada.
option-hermitian = `true` conjuga o segundo vetor de cada produto
option-change-of-basis = `true` dá (P, F) com A*P = P*F
exercises-spaces = Espaços vetoriais
exercises-forms = Autovalores e decomposições

## Errors and notes

a-vector = um vetor
a-list-of-vectors = uma lista de vetores
an-eigenvalue = um número ou um elemento do anel
item-not-vector = cada item desta lista deve ser um vetor
hint-vectors-form = uma lista de vetores se escreve [[1, 2], [3, 4]], e uma com um só, [[1, 2]]
vector-lengths-differ = os vetores têm números diferentes de componentes: { $first } e { $second }
cross-needs-three = `cross` exige vetores de 3 componentes, não de { $length }
    .hint = um vetor do plano é [a, b, 0] no espaço
dot-does-not-conjugate = `dot` não conjuga nenhuma componente; `hermitian: true` conjuga o segundo vetor
orthogonal-as-hermitian = eles são ortogonais para o produto hermitiano, `dot(u, v, hermitian: true)`
dependent-vectors-dropped =
    { $count ->
        [one] 1 vetor depende dos anteriores, e fica de fora
       *[other] { $count } vetores dependem dos anteriores, e ficam de fora
    }
isotropic-vector = { $vector } é ortogonal a si mesmo neste anel, logo não se pode projetar sobre ele
    .hint = outra ordem dos vetores pode evitar isso
hint-over-rationals = `in Q` admite frações
least-squares-needs-lengths = em um anel finito não há distâncias, logo nenhuma solução é a mais próxima
    .hint = `solve(A'*A, A'*b)` resolve as equações normais
generator-taken-as-real = isto resolve as equações normais, que dão a solução mais próxima quando o gerador do anel é real
normal-equations-fail = as equações normais não têm solução neste anel
least-squares-not-unique = a matriz tem { $columns } colunas e posto { $rank }, logo esta é a mais curta de muitas soluções, que diferem por `kernel(A)`
vectors-only-generate = estes vetores são geradores, mas não são independentes módulo { $modulus }
basis-is-dependent = os vetores da base não são independentes, logo as coordenadas não são únicas
    .hint = `rowspace(L)` é uma base do subespaço gerado por L
vector-outside-span = { $vector } não está no subespaço gerado pela base
    .hint = os vetores da base são os itens da lista, isto é, as linhas de uma matriz
lu-without-unit = uma coluna não tem pivô invertível neste anel, logo a eliminação para
    .hint = módulo um primo, toda matriz tem esta decomposição
spectrum-needs-field = `{ $function }` de uma matriz exige um corpo, e { $ring } não é um
    .hint = `charpoly(A)` serve em qualquer anel, e `roots` dá as suas raízes
eigenvalues-outside-ring =
    { $count ->
        [one] 1 autovalor não está em { $ring }: é raiz de { $factors }
       *[other] { $count } autovalores não estão em { $ring }: são raízes de { $factors }
    }
eigenvalue-outside-ring = { $eigenvalue } não está em { $ring }
hint-eigenvalues-in-complexes = peça com `in C`, ou peça `frobenius(A)`, que dispensa os autovalores
hint-eigenvalues-in-extension = peça com `in { $ring }`, ou peça `frobenius(A)`, que dispensa os autovalores
hint-frobenius = `frobenius(A)` dispensa os autovalores
note-with-hint = { $missing }; { $hint }
eigenvalues-without-formula = o ruffini não tem uma fórmula para os autovalores que são raízes de { $factor }
    .hint = dê valores às letras, ou peça `charpoly(A)` ou `frobenius(A)`
eigenvalues-not-exact = os autovalores que são raízes de { $factor } não estão em Q nem são somas de raízes quadradas
    .hint = `exact: true` escreve-os com radicais quando pode, `eigenvectors(A, a) in Q[a]/({ $modulus })` trabalha com qualquer um deles, e `frobenius(A)` dispensa-os
eigenvalue-with-root-of-letters = o autovalor { $value } tem letras sob uma raiz, logo não está em nenhum anel com que o ruffini trabalhe
    .hint = dê valores às letras, ou peça `frobenius(A)`, que dispensa os autovalores
eigenvalue-is-rounded = um autovetor exige o seu autovalor exato, e este está arredondado
    .hint = tome-o de `eigenvalues(A, exact: true)`, ou peça `eigenvectors(A, a) in Q[a]/(f)`, onde f é o seu fator de `charpoly(A, a)`
not-an-eigenvalue = { $eigenvalue } não é autovalor desta matriz; `eigenvalues(A)` lista-os
not-diagonalizable = a matriz não é diagonalizável: o autovalor { $eigenvalue } tem multiplicidade { $multiplicity }, mas o seu autoespaço tem dimensão { $dimension }
    .hint = `jordan(A)` dá o mais próximo de uma forma diagonal

## Steps: spans

rows-reduced-in-silence = A matriz é grande demais para escrever as suas operações nas linhas.
span-modulo = Módulo { $modulus } nem todo pivô tem inverso. Trabalhe com inteiros, e acrescente como linhas os vetores canônicos multiplicados por { $modulus }.
span-count =
    { $count ->
        [0] Não resta nenhum vetor: o espaço só contém o 0.
        [one] Este vetor gera o espaço.
       *[other] Estes { $count } vetores geram o espaço.
    }
span-by-rows = As operações nas linhas não mudam o espaço que elas geram, então escalone.
span-nonzero-rows = Fique com as linhas que não são 0.
image-by-transpose = As colunas de $A$ são as linhas da sua transposta.
image-by-pivots = As operações nas linhas preservam as relações entre as colunas, então escalone para ver quais são independentes.
image-pivot-columns = Colunas com pivô: { $columns }. As mesmas colunas da matriz original são uma base.
sum-of-spans = Os vetores das duas listas juntos geram a soma. Escreva-os como linhas.
zassenhaus-blocks = Escreva uma linha $(u, u)$ para cada vetor da primeira lista, e uma linha $(w, 0)$ para cada um da segunda. Depois escalone.
zassenhaus-read-off = Agora cada linha é da forma $(u + w, u)$. Se a sua metade esquerda é 0, a metade direita $u = -w$ está nos dois subespaços.
relations-by-identity = Escreva os vetores como linhas, com a identidade ao lado. Quando um vetor se reduz a 0, a linha ao lado dá os coeficientes dessa combinação.
independent-by-rank = Escreva os vetores como colunas e escalone. Eles são independentes se todas as colunas têm pivô.
rank-against-count = O número de vetores é { $count }, e o posto é { $rank }.
so-dependent = logo são dependentes
so-independent = Eles só dão 0 com todos os coeficientes nulos, logo são independentes.
coordinates-by-relation = Procure uma combinação nula de $-v$ e da base em que $-v$ tenha coeficiente 1.
coordinates-by-system = As coordenadas resolvem o sistema cujas colunas são a base, com o vetor como lado direito.
coordinates-read-off = leia os coeficientes

## Steps: products

dot-by-entries = multiplique componente a componente e some
conjugate-second = O conjugado do segundo vetor é ${ $vector }$.
cross-by-minors = Cada componente de $u × v$ é um determinante das outras duas componentes de $u$ e $v$, tomadas em ordem cíclica.
cross-entry = componente { $place }
gram-schmidt-rule = De cada vetor $v$, subtraia a sua projeção $((v·u)/(u·u))·u$ sobre cada vetor $u$ já encontrado.
vector-is-dependent = logo o vetor { $place } depende dos anteriores
normal-equations = O erro $A·x - b$ é mínimo quando é ortogonal às colunas de $A$, isto é, quando ${ $adjoint }·A·x = { $adjoint }·b$. Primeiro calcule ${ $adjoint }·A$.
least-squares-family = Uma solução é ${ $solution }$, e as outras diferem dela pelo subespaço gerado por ${ $kernel }$. Subtraindo a sua projeção sobre ele, resta a mais curta.

## Steps: decompositions

lu-rule = Zere as entradas abaixo de cada pivô, sem multiplicar nenhuma linha. O que resta é $U$, e os multiplicadores formam $L$.
lu-exchange = Primeiro troque as linhas { $first } e { $second }, junto com os multiplicadores que já têm.
lu-multiplier = a entrada dividida pelo pivô
lu-lower = $L$ tem uns na diagonal, e cada multiplicador no lugar que zerou.
lu-permutation =
    { $is_identity ->
        [true] Nenhuma linha foi trocada, logo $P$ é a identidade.
       *[false] $P$ tem as linhas da identidade na ordem ${ $order }$.
    }
characteristic-heading = O polinômio característico
characteristic-irreducible = Ele não se fatora sobre o corpo das entradas.
eigenvalue-multiplicity =
    { $multiplicity ->
        [one] raiz simples
       *[other] raiz de multiplicidade { $multiplicity }
    }
eigenvalue-heading = O autovalor $λ = { $eigenvalue }$
eigenvalue-as-generator = Escreva $t$ para ${ $eigenvalue }$, e reduza as suas potências por ${ $modulus } = 0$.
subtract-eigenvalue = Os autovetores são o núcleo de $N = A - λ·I$. Subtraia ${ $eigenvalue }$ da diagonal.
reduced-form = a forma escalonada reduzida
free-unknown-is-one =
    { $count ->
        [one] faça a incógnita livre $x_{ $place }$ igual a 1
       *[other] faça $x_{ $place }$ igual a 1, e as outras incógnitas livres iguais a 0
    }
eigenspace-dimension =
    { $count ->
        [0] Todas as colunas têm pivô, logo não há autovetores.
       *[other] O autoespaço tem dimensão { $count }.
    }
eigenvector-scaled = Um múltiplo sem frações serve igualmente: ${ $vector }$.
diagonal-assembled = Os autovetores são as colunas de $P$, e os seus autovalores ficam na diagonal de $D$ na mesma ordem. Assim $A·P = P·D$.
size-less-rank = a ordem menos o posto
kernels-stop-growing = Isso é tudo o que este fator do polinômio característico permite, logo as potências maiores nada acrescentam.
jordan-sizes = De $N^(k-1)$ para $N^k$ o núcleo cresce pelo número de blocos de tamanho $k$ ou mais. Os seus tamanhos, do maior ao menor, são ${ $sizes }$.
chain-start =
    { $length ->
        [one] um autovetor, independente dos anteriores
        [2] em $ker N^2$, independente de $ker N$ e das cadeias anteriores
       *[other] em $ker N^{ $length }$, independente de $ker N^{ $below }$ e das cadeias anteriores
    }
jordan-assembled = Os vetores $v_1, v_2, …$ são as colunas de $P$. Cada cadeia dá um bloco de $J$, com o seu autovalor na diagonal e uns acima. Assim $A·P = P·J$.
factor-heading = O fator $p = { $factor }$, de multiplicidade { $multiplicity }
factor-at-matrix = isto é $p(A)$
minimal-divides-characteristic = O polinômio minimal $m$ tem os mesmos fatores irredutíveis, com expoentes que não são maiores. Só é preciso examinar os fatores repetidos.
minimal-exponent = Logo o seu expoente em $m$ é { $exponent }.
frobenius-rule = Cada fator irredutível se reparte em divisores elementares. Um fator que não se repete é o seu próprio.
elementary-exponents = De $N^(k-1)$ para $N^k$ o núcleo cresce de $deg p$ para cada divisor elementar de expoente $k$ ou mais. Os seus expoentes, do maior ao menor, são ${ $exponents }$.
invariant-factors-heading = Os fatores invariantes: o último toma a maior potência de cada fator, o anterior a seguinte, e assim por diante
frobenius-assembled = Cada um dá um bloco com uns abaixo da diagonal, e com os seus coeficientes inferiores, de sinal trocado, na última coluna.
cyclic-vector = O bloco de tamanho { $degree } toma as suas colunas de $P$ de $v, A·v, …$ com $v = { $vector }$.

## Checking

check-rows-need-matrices = `~` exige uma matriz de cada lado
check-columns-differ = As operações nas linhas preservam o número de colunas, que era { $before } e agora é { $after }.
check-row-not-combination = A linha { $row } não é combinação das linhas da matriz anterior.
check-row-lost = A linha { $row } da matriz anterior não é combinação destas linhas, logo o passo não pode ser desfeito.
check-matrix-sizes = Uma matriz é ${ $first }$, e a outra ${ $second }$.
check-entry-differs = Elas diferem na linha { $row }, coluna { $column }: a primeira tem ${ $first }$, e a segunda ${ $second }$.
practice-entry-differs = Reveja a linha { $row }, coluna { $column }.
check-row-count-changed = O número de linhas mudou, mas elas geram o mesmo espaço.

## Exercises as a paper sets them

task-adjugate = Determine a adjunta desta matriz, a transposta da matriz dos seus cofatores.
task-characteristic-polynomial = Determine o polinômio característico $det(x·I - A)$ desta matriz.
task-hermite = Determine a forma normal de Hermite desta matriz, por operações nas linhas.
task-smith = Determine a forma normal de Smith desta matriz.
task-matrix-system = Para esta matriz $A$, resolva $A·x = { $right }$.
task-image = Determine uma base do espaço das colunas desta matriz, como lista de vetores.
task-row-space = Determine uma base do espaço das linhas desta matriz, como lista de vetores.
task-eigenvalues = Determine os autovalores desta matriz, cada um tantas vezes quanto a sua multiplicidade.
task-eigenvectors = Determine uma base dos autovetores desta matriz para o autovalor { $eigenvalue }.
task-minimal-polynomial = Determine o polinômio minimal desta matriz.
task-diagonalize = Para esta matriz $A$, determine $(P, D)$ com $P$ invertível, $D$ diagonal e $A·P = P·D$.
task-jordan = Para esta matriz $A$, determine $(P, J)$ com $P$ invertível, $J$ na forma de Jordan com os uns acima da diagonal, e $A·P = P·J$.
task-frobenius = Determine a forma canônica racional desta matriz, com os uns abaixo da diagonal e o menor bloco primeiro.
task-lu = Para esta matriz $A$, determine $(P, L, U)$ com $P·A = L·U$, onde $L$ tem uns na diagonal.
task-least-squares = Para esta matriz $A$, resolva $A·x = { $right }$ por mínimos quadrados.
task-dot = Determine o produto escalar de { $u } e { $v }.
task-cross = Determine o produto vetorial de { $u } e { $v }.
task-independent = Os vetores { $vectors } são linearmente independentes?
task-gram-schmidt = Ortogonalize os vetores { $vectors } pelo processo de Gram–Schmidt, sem normalizá-los.
task-coordinates = Determine as coordenadas de { $vector } na base { $basis }.
task-two-spans =
    { $function ->
        [spansum] Determine uma base da soma do subespaço gerado por { $first } com o gerado por { $second }.
       *[other] Determine uma base da interseção do subespaço gerado por { $first } com o gerado por { $second }.
    }
