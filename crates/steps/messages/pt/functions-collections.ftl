### Errors, notes and steps of the built-in functions for collections.

## Lists

ambiguous-four-values = ambíguo: isto pode ser `{ $function }` de quatro valores, ou com { $variable } como índice
    .hint = escreva `{ $function }([a, b, c, d])`, ou `{ $function }([{ $term } for { $variable } in { $first }..{ $last }])`
infinitely-many-to-count = não há como contar infinitas soluções, nem uma família com incógnitas livres
concat-kinds = `concat` junta listas com listas e texto com texto, não { $kind } com uma lista
lists-differ-in-length = as listas têm comprimentos diferentes: { $first } e { $second }
hint-slice = `L[1..n]` são os n primeiros itens
ambiguous-range = ambíguo: isto pode ser `1..n` ou `0..n - 1`
hint-write-one = escreva o que você quer dizer

## Mapping

no-value-at = a função não tem valor em { $item }
cannot-sort = não há critério para ordenar { $kind }
hint-part-in-text = `parte in texto` procura um trecho mais longo

## Text

unprintable-code = { $code } não é o código de um caractere imprimível
hint-letter-codes = os códigos de A a Z vão de 65 a 90
xor-kinds = `xor` não pode combinar { $first } e { $second }
    .hint = ele aceita inteiros, valores lógicos ou listas de mesmo comprimento
