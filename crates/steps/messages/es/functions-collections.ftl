### Errors, notes and steps of the built-in functions for collections.

ambiguous-four-values = ambiguo: puede ser `{ $function }` de cuatro valores, o con índice { $variable }
    .hint = escribe `{ $function }([a, b, c, d])`, o `{ $function }([{ $term } for { $variable } in { $first }..{ $last }])`
infinitely-many-to-count = no se pueden contar: hay infinitas soluciones, o una familia con incógnitas libres
concat-kinds = `concat` une listas con listas y texto con texto, no { $kind } con una lista
lists-differ-in-length = las listas tienen distinta longitud: { $first } y { $second }
hint-slice = `L[1..n]` son los n primeros elementos
ambiguous-range = ambiguo: puede ser `1..n` o `0..n - 1`
hint-write-one = escribe el que quieras decir

no-value-at = la función no tiene valor en { $item }
cannot-sort = no hay un orden con el que ordenar { $kind }
hint-part-in-text = `parte in texto` busca una parte más larga

unprintable-code = { $code } no es el código de un carácter imprimible
hint-letter-codes = los códigos de la A a la Z van de 65 a 90
xor-kinds = `xor` no puede combinar { $first } y { $second }
    .hint = admite enteros, valores de verdad, o listas de igual longitud
