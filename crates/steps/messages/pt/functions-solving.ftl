### Errors, notes and steps of the built-in functions for solving.

## Coloring

not-a-vertex = os vértices são numerados a partir de 1, e { $value } não é um deles
vertices-limit = o grafo excede o limite de { $limit } vértices
expected-pair = esperava-se { $what }, mas veio { $value }
one-of-several-solutions = há mais de uma solução; esta é uma delas
not-a-color = { $color } não é uma das { $colors } cores, que começam em 0
coloring-loop = O vértice { $vertex } está ligado a si mesmo, logo nenhuma cor serve para ele.
colors-limit = isto excede o limite de { $limit } cores
not-a-cell = `{ $cell }` não é uma casa de sudoku
    .hint = escreva um algarismo, ou `.` ou 0 para uma casa vazia
text-or-rows = um texto entre aspas ou uma lista de linhas
sudoku-row-length = há { $rows } linhas, mas a linha { $number } tem comprimento { $length }
sudoku-size = um sudoku tem 16 ou 81 casas, e este tem { $count }
hint-empty-cells = escreva `.` ou 0 para cada casa vazia
sudoku-digit = este sudoku aceita os algarismos de 1 a { $side }, não { $digit }
sudoku-as-graph = As casas são vértices, nomeados por linha e coluna. As arestas ligam casas que devem ser diferentes.

## Plot

plot-range-reversed = o intervalo de { $name } deve ir do menor para o maior
plot-range-not-real = o intervalo de { $name } exige dois números reais, com um limite de 300 algarismos
plot-needs-reals = `plot` exige equações ou polinômios sobre os números reais
plot-one-surface = com três variáveis, `plot` aceita uma só superfície
levels-need-surface = `levels:` é para uma superfície em três variáveis, como `z = x^2 + y^2`
plot-needs-svg = `plot` grava em SVG, e { $file } não termina em .svg
wrote-file = arquivo gravado: { $file }

## Sturm

sturm-of-zero = o polinômio nulo não tem sequência de Sturm
interval-reversed = o intervalo termina antes de começar

## System

system-needs-field = um sistema exige um corpo, e este anel tem divisores de zero
    .hint = tome um módulo primo ou irredutível, ou escreva congruências como `x^2 = 1 mod 8`
membership-undecided = não foi decidido quais delas pertencem a este corpo
always-true = não há incógnita aqui, e o que resta é sempre verdadeiro
coefficient-outside-field = um coeficiente não pertence ao corpo em que se procuram as soluções
    .hint = resolva com `in R`, `in C`, ou em um corpo como `Q(sqrt(2))`
