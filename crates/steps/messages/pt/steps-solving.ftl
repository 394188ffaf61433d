### The teaching methods for solving.

## Coloring

coloring-no-common-root = Os geradores em ${ $variable }$ não têm raiz comum, logo o ideal contém 1.
coloring-edge-rule = Módulo $x_j - c$, uma aresta deixa $F(x_i)/(x_i - c)$, logo um mdc tira a raiz $c$ de $x_i$.
coloring-reduce = Reduza pelos geradores de grau 1
coloring-linear-basis = Cada variável tem um gerador de grau 1: eles formam a base de Gröbner reduzida.
coloring-branch = Separe em casos pelas raízes de um gerador, e reduza de novo
coloring-no-branch = Todo caso termina em 1, logo não há zero.
coloring-one-branch = Todos os outros casos terminam em 1: o zero é único.
coloring-many-zeros = Logo há mais de um zero. É dado o primeiro.
coloring-ideal = O ideal
coloring-colors = suas raízes são as cores
coloring-vertices = { $count } vértices: cada um tem uma cor
coloring-edges = { $count } arestas: os extremos de cada uma são diferentes
coloring-edge = o da aresta de ${ $from }$ a ${ $to }$
coloring-given = Para o que foi dado: ${ $generators }$.
coloring-forced = seus vizinhos tomam todas as outras raízes
coloring-blocked = os vizinhos de ${ $vertex }$ tomam todas as suas raízes
coloring-only-place = nenhuma outra variável { $clique } tem esta raiz
coloring-no-place = nenhuma variável { $clique } tem a raiz { $color }
coloring-try = De ${ $generator } = 0$, tente ${ $vertex } = { $color }$.
coloring-zero-found = Cada variável tem um gerador de grau 1, e esta base dá um zero.
coloring-swap = Trocar duas cores que não foram dadas produz outro.
coloring-basis = A base de Gröbner reduzida na ordem lex, com os últimos vértices como maiores
coloring-ideal-holds-one = O ideal contém 1, logo não tem zero.
coloring-unique = Cada polinômio tem grau 1, logo o zero é único.
coloring-count = Há { $zeros } monômios abaixo dos seus termos líderes, e o mesmo número de zeros.
coloring-read-zero = Leia nela um zero
coloring-only-root = a única raiz que resta de ${ $sources }$
coloring-least-root = a menor das { $count } raízes de ${ $sources }$
sudoku-row = da linha { $number }
sudoku-column = da coluna { $number }
sudoku-box = do bloco { $number }

## Linear

unknown-is-free = Não resta linha com ${ $unknown }$, logo essa incógnita é livre.
move-row-up = Suba a linha { $from } para a posição { $to }.
divide-row = Divida a linha { $row } por ${ $pivot }$.
clear-unknown = Elimine ${ $unknown }$ das outras linhas com a linha { $row }.
gauss-jordan = Escalonamento de Gauss-Jordan

## Sturm

sturm-sequence = A sequência de Sturm
the-polynomial = o polinômio
its-derivative = a sua derivada
sturm-remainder = o oposto do resto de $f_{ $dividend }$ por $f_{ $divisor }$
sturm-sign-changes = Variações de sinal
sturm-multiple-root = O último termo não é constante, logo há uma raiz múltipla. Divida todos os termos por ele.
sturm-count = o número de raízes reais distintas, pelo teorema de Sturm

## System

solve-steps-limit = os passos de `solve` têm um limite de { $limit } soluções
    .hint = sem `steps`, ele toma um caminho mais rápido
system-basis = A base de Gröbner reduzida na ordem lex, com ${ $order }$
system-denominators = Os denominadores são eliminados, e a saturação descarta os zeros de ${ $denominator }$.
system-for-variable = para ${ $variable }$
system-no-point = nenhum ponto anula isto
back-substitution = Retrossubstituição, da última incógnita para a primeira
system-free-unknowns = Cada polinômio dá a incógnita do seu termo líder. Não há restrição para ${ $free }$.
system-infinite = Nenhum termo líder é potência pura de ${ $free }$, logo o fecho algébrico contém infinitos zeros.
system-try-elements = O corpo é finito, então cada um dos seus elementos é testado nas incógnitas livres.
system-isolated-zeros = Mas nenhuma região das incógnitas livres tem zeros reais sobre ela: eles são isolados.
system-real-sample = Uma amostra das incógnitas livres tem um zero real sobre ela, assim como os valores próximos.
no-real-root = Não há raiz real.
no-root-in-field = Não há raiz no corpo.
its-only-root = a sua única raiz
its-roots = as suas raízes
its-exact-root = a sua raiz exata
its-exact-roots = as suas raízes exatas
system-with-known = Com ${ $known }$:
system-one-unknown = $g_{ $index }$ tem uma só incógnita
system-from = de $g_{ $index }$
their-gcd = o mdc deles
system-needs-decimals = As raízes de ${ $f }$ exigem decimais. Pela base, elas dão:
