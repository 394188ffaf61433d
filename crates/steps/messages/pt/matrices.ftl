## Tamanhos

a-vector-of-length = um vetor de comprimento { $length }
a-matrix-of-size = uma matriz { $rows } por { $columns }
a-function-of-row-and-column = uma função como `(i, j) -> i + j`, ou a lista das entradas
a-polynomial-of-positive-degree = um polinômio de grau 1 ou mais
a-list-of-points = uma lista de números ou polinômios
rational-entries = entradas que sejam números racionais
bad-matrix-entry = as entradas de um vetor ou de uma matriz são números ou polinômios, e aqui uma é { $kind }
    .hint = `append` e `concat` estendem uma lista
ragged-rows = as linhas desta matriz diferem em comprimento: a linha 1 tem { $first }, e a linha { $place } tem { $length }
empty-row = esta linha da matriz está vazia
ambiguous-row = ambíguo: `{ $text }` é uma entrada ou são várias
    .hint = escreva `{ $first }, { $rest }` com uma vírgula após cada entrada, ou `({ $text })` se for uma
lone-item-in-brackets = os colchetes formam uma lista, e esta tem um só item
    .hint = só os parênteses agrupam, como em `2(3 - (x + 1))`; `append(L, k)` estende uma lista, e `[0 for k in 1..n]` repete um item
colon-outside-matrix = os dois-pontos leem linhas ou colunas de uma matriz, como em `A[:, 2]` e `A[1:2, 2:3]`
    .hint = `L[1..2]` é uma parte de uma lista, com os dois extremos; as entradas se atribuem uma a uma, ou linha a linha
index-picks-among-rows = `[{ $rows }, { $columns }]` é lido como `[{ $rows }][{ $columns }]`, que escolhe entre essas linhas; os dois-pontos escolhem colunas, como em `A[:, 2]` e `A[1:2, 2:3]`
entries-do-not-fill = uma matriz { $rows } por { $columns } não se preenche com { $count } entradas
ambiguous-zeros = ambíguo: isto é uma matriz quadrada ou um vetor
    .hint = escreva `zeros({ $size }, { $size })`, ou `[0 for k in 1..{ $size }]`
hint-zeros-of-polynomial = `zeros` cria uma matriz; os zeros de um polinômio são `roots(f) in C`
shapes-not-joined =
    { $is_beside ->
        [true] { $first } e { $second } não cabem lado a lado: suas alturas diferem
       *[false] { $first } e { $second } não se podem empilhar: suas larguras diferem
    }
shapes-not-equated = um membro é { $first }, e o outro é { $second }

## Aritmética

shapes-not-added = não se podem somar nem subtrair { $first } e { $second }
    .hint = uma soma precisa de tamanhos iguais; `concat` junta listas
matrix-plus-scalar = não se podem somar nem subtrair uma matriz { $size } por { $size } e um escalar
    .hint = multiplique o escalar por `identity({ $size })`, como em `A - 2*identity({ $size })`; `I` é a raiz quadrada de -1
matrix-times-other = não se pode multiplicar { $first } por { $second }
    .hint = um vetor se escreve entre colchetes
shapes-not-multiplied = não se pode multiplicar { $first } por { $second }: uma linha do primeiro fator tem { $columns } entradas, e uma coluna do segundo tem { $rows }
vector-times-vector = ambíguo: um produto de dois vetores é `dot(u, v)` ou `cross(u, v)`
    .hint = `u'*[v]` é a matriz de todos os produtos das suas entradas
division-by-matrix = não se pode dividir por { $shape }
    .hint = com uma matriz quadrada, escreva `A*B^-1` ou `B^-1*A`, que são diferentes
power-needs-square = só uma matriz quadrada tem potências, e isto é { $shape }
matrix-exponent = o expoente de uma matriz é um inteiro, não { $kind }
    .hint = a transposta é `A'` ou `A^T`
singular-matrix = a matriz não tem inversa, pois seu determinante é 0: tem { $size } linhas e posto { $rank }
determinant-no-unit = a matriz não tem inversa, pois seu determinante { $determinant } não tem inverso
determinant-shares-factor = a matriz não tem inversa módulo { $modulus }: seu determinante { $determinant } tem o fator { $factor } em comum com { $modulus }
variable-in-entries = { $name } aparece nas entradas, então o polinômio precisa de outra variável
characteristic-in-other-variable = x está em uso, então o polinômio está em { $variable }

## Sistemas e parâmetros

many-matrices-solve = há muitas matrizes solução, pois o posto é { $rank } e há { $columns } colunas
    .hint = `solve(A, B[:, j])` dá a família de uma coluna
hint-solve-each-column = `solve(A, B[:, j]) in Z` resolve uma coluna
holds-where-or-cases = isto vale onde { $conditions }; `cases: true` percorre os outros valores
cases-need-one-letter = `cases: true` admite um parâmetro, e aqui estão { $first } e { $second }
    .hint = dê valores aos outros com `subs`
cases-need-field = `cases: true` precisa de um corpo, como Q ou um módulo primo
cases-need-linear-system = `cases: true` precisa de `solve(A, b)`, ou de equações lineares com as incógnitas indicadas
    .hint = como em `solve(a*x + y = 1, x + a*y = 1, unknowns: [x, y], cases: true)`
kernel-generators = com divisores de zero o núcleo pode não ter base; estes vetores o geram
progress-dixon = levantamento: dígito { $count } de no máximo { $enough }

## Passos

matrix-too-large-to-write = As matrizes são grandes demais para ir entrada por entrada.
add-entry-by-entry = Somam-se ou subtraem-se as entradas que ocupam o mesmo lugar.
multiply-each-entry = Multiplica-se cada entrada por ${ $scalar }$.
rows-times-columns = Cada entrada do produto é uma linha do primeiro fator vezes uma coluna do segundo.
row-times-column = linha { $row } vezes coluna { $column }
matrix-power-rule = Chame a matriz de $A$. Eleva-se ao quadrado repetidamente, e multiplica-se por $A$ onde o expoente é ímpar.
constant-times-identity = Põe-se a matriz $A$ no lugar da variável. Uma constante representa esse múltiplo da identidade.
each-power-times-coefficient = Cada potência vezes o seu coeficiente
expand-along-column = Desenvolve-se pela coluna { $column }. O cofator $C_i$ é o determinante sem essa coluna e sem a linha $i$, com sinal alternado.
bareiss-rule = Multiplica-se em cruz cada linha com a do pivô, e divide-se pelo pivô anterior, o que não deixa resto.
bareiss-last-entry =
    { $is_negative ->
        [true] menos a última entrada, após um número ímpar de trocas
       *[false] a última entrada
    }
characteristic-rule = Tome o determinante de ${ $variable }·I - A$:
by-determinant-times-inverse = o determinante vezes a inversa, ou o teorema de Cayley e Hamilton
by-hessenberg-or-berkowitz = a forma de Hessenberg, ou o método de Berkowitz onde dividir é custoso
smith-rule = Leva-se a menor entrada ao canto, e dividem-se por ela a sua coluna e a sua linha, até que fique sozinha e divida todas as outras.
smith-bring-least = A menor entrada é ${ $least }$: ${ $moves }$.
smith-reduce =
    { $on_columns ->
        [true] Reduz-se a linha de ${ $corner }$: ${ $moves }$.
       *[false] Reduz-se a coluna de ${ $corner }$: ${ $moves }$.
    }
smith-not-dividing = O canto ${ $corner }$ não divide ${ $entry }$, então leva-se essa entrada à sua linha: ${ $moves }$.
invariant-factor = um fator invariante
smith-transforms = As mesmas operações de linhas transformam a identidade em $U$, e as de colunas a transformam em $V$.
kernel-of-residues = Uma coluna não tem unidades. Então trabalha-se nos inteiros, com { $modulus } vezes a identidade ao lado da matriz.
the-general-case = O caso geral
the-special-case = O caso ${ $condition }$

## Ajuda

method-bareiss = eliminação sem frações
method-same-as-cofactors = o mesmo que `cofactors`
option-cases = `true` responde para cada valor especial do único parâmetro de uma matriz ou de um sistema linear, e depois para o resto
option-hermite-transform = `true` dá (U, H) com U*A = H e U invertível
option-smith-transform = `true` dá (U, D, V) com U*A*V = D, e U e V invertíveis
summary-matrix = A matriz m por n cuja entrada na linha i e na coluna j é f(i, j), ou que uma lista preenche linha a linha. Só com uma lista de linhas é essa matriz, e com uma lista plana, uma coluna.
summary-identity = A matriz identidade n por n.
summary-zeros = A matriz de zeros m por n.
summary-diagonal = A matriz com estas entradas ou blocos na diagonal. De uma só matriz, a lista das entradas da sua diagonal.
summary-companion = A matriz companheira de f tornado mônico: uns abaixo da diagonal, e na última coluna os coeficientes com o sinal trocado, a partir do constante.
summary-vandermonde = A matriz com uma linha 1, a, a^2, ... para cada item a. É quadrada se as colunas não forem dadas.
summary-augment = As matrizes lado a lado. Um vetor é uma coluna.
summary-stack = As matrizes uma sobre a outra. Um vetor é uma linha.
summary-adjugate = A transposta da matriz dos cofatores, cujo produto com A é det(A) vezes a identidade.
summary-charpoly = O polinômio característico det(x*I - A), que é mônico.
summary-smith = A forma normal de Smith, sobre Z ou sobre K[x]: uma diagonal de entradas positivas ou mônicas, cada uma divisor da seguinte, e depois zeros.
