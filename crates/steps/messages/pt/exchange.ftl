### Data files, other systems and notebooks.

## Help

summary-read = As linhas de um CSV ou de outra tabela, como listas de números exatos ou expressões. De um arquivo com um polinômio por linha, ou de um sistema do msolve, a lista dos seus polinômios.
summary-write = Grava linhas em um arquivo .csv ou .tsv, um valor por linha em um .txt, ou polinômios em um .ms para o msolve.
summary-export = Texto que "pari", "sympy", "sage", "singular" ou "mathematica" lê como o mesmo valor, no mesmo anel. O comando `:export ARQUIVO` grava a sessão como script ou como folha.
option-read-header = se a primeira linha é um cabeçalho, que é omitido
option-read-decimal = o separador decimal
option-table-separator = o que separa as células
option-read-empty = o valor de uma célula vazia
option-read-ragged = true permite linhas de comprimentos diferentes
option-read-text = true mantém como texto toda célula que não seja matemática
option-write-overwrite = true substitui um arquivo com esse nome

## Reading

data-place = na linha { $line } de { $name }
data-on-line = linha { $line } de { $name }: { $cause }
data-not-a-file = { $name } não é um arquivo comum
data-quote-never-closed = uma célula abre aspas que nunca se fecham
data-ambiguous-number = `{ $text }` é ambíguo: o seu separador pode ser decimal ou de milhares
    .hint = acrescente `decimal: point` ou `decimal: comma`
data-other-mark = `{ $text }` não tem o separador decimal pedido
data-point-assumed = `{ $text }` é lido com ponto decimal; se ele separa milhares, acrescente `decimal: comma`
data-ambiguous-comma = `{ $text }` é ambíguo: podem ser duas células, ou um número com vírgula decimal
    .hint = acrescente `separator: comma` ou `decimal: comma`
data-ambiguous-spaces = `{ $text }` é ambíguo: podem ser várias células, ou um número em grupos de três algarismos
    .hint = acrescente `separator: space`, ou `separator: tab` se for um número
data-ambiguous-brackets = `{ $text }` é ambíguo: em contabilidade os parênteses marcam um número negativo
    .hint = escreva-o sem parênteses e com o seu sinal
data-ambiguous-header = a primeira linha é ambígua: pode ser um cabeçalho ou uma linha de variáveis
    .hint = acrescente `header: true` ou `header: false`
data-date = `{ $text }` parece uma data ou um intervalo, e não é calculado
    .hint = uma planilha pode tê-la criado a partir de uma fração; `text: true` a mantém como texto
data-not-mathematics = `{ $text }` não é um número nem uma expressão
    .hint = `text: true` o mantém como texto, e `vars` declara um nome longo como variável
data-bad-cell = não foi possível ler `{ $text }`: { $cause }
data-holds-code = um arquivo de dados contém valores, e não pode executar código
data-empty-cell = a célula { $column } está vazia
    .hint = `empty: 0` dá um valor a essas células
data-row-length = a linha tem comprimento { $found }, e as outras { $width }
    .hint = ponha entre "aspas" a célula que contém o separador; `empty: 0` preenche as linhas curtas, e `ragged: true` as mantém
data-header-skipped = `{ $text }` é tomado como cabeçalho, e omitido
data-title-skipped = `{ $text }` é tomado como título, e omitido
data-text-column = a coluna { $column } é lida como texto, como `{ $text }`
msolve-bad-variables = um sistema do msolve começa pelas suas variáveis, sem repetição e separadas por vírgulas
msolve-bad-characteristic = a linha depois das variáveis deve ser a característica: 0 ou um primo
msolve-missing-comma = aqui parece começar um polinômio, mas o anterior não termina em vírgula
msolve-not-polynomial = `{ $text }` não é um polinômio nas variáveis da primeira linha

## Writing

write-bad-extension = `write` cria arquivos .csv, .tsv, .txt, .dat e .ms, e { $name } não é nenhum deles
write-file-exists = { $name } já existe
    .hint = `overwrite: true` o substitui
write-bad-cell = uma célula não pode conter { $kind }
write-not-for-msolve = o msolve aceita polinômios com variáveis, sobre Q ou módulo um primo menor que 2^31

## Exporting

export-unknown-system = `export` não conhece o sistema `{ $name }`
    .hint = os sistemas são "pari", "sympy", "sage", "singular" e "mathematica"
export-no-kind = `export` não consegue escrever { $kind } para { $system }
    .hint = exporte os números, polinômios ou listas que o compõem
export-no-ring = `export` não consegue escrever este valor sobre { $ring } para { $system }
    .hint = `lift` dá um polinômio sobre Q, sem o seu anel
export-no-root = { $system } não tem uma forma exata para estas raízes
    .hint = trabalhe em um corpo como Q[a]/(a^3 - 2), cujo módulo `minpoly` dá
export-bad-name = `{ $name }` não pode ser uma variável em { $system }
    .hint = troque antes o seu nome, como em `subs(f, { $name } = t)`
export-several-rings = { $system } exige um só anel para todo o valor, e este tem vários
    .hint = exporte os seus itens um de cada vez

## Pasted input

pasted-bad-modulus = o módulo de `Mod` deve ser um inteiro maior que 1, ou um polinômio em uma variável
latex-unknown-environment = o ambiente LaTeX `{ $name }` não é conhecido
    .hint = os conhecidos são pmatrix, bmatrix, vmatrix, matrix e array
latex-environment-never-ends = falta a esta matriz o `{ $ending }` que a fecha
latex-words = as palavras `{ $words }` não podem ser lidas como matemática

## Notebooks

command-not-in-notebook = `:{ $name }` é próprio do terminal
    .hint = um caderno tem :vars, :reset, :lang, :seed, :load e :help
