### Data files, other systems and notebooks.

## Help

summary-read = Las filas de un CSV u otra tabla, como listas de números exactos o expresiones. De un archivo con un polinomio por línea, o de un sistema de msolve, la lista de sus polinomios.
summary-write = Escribe filas en un archivo .csv o .tsv, un valor por línea en un .txt, o polinomios en un .ms para msolve.
summary-export = Texto que "pari", "sympy", "sage", "singular" o "mathematica" lee como el mismo valor, en el mismo anillo. El comando `:export ARCHIVO` escribe la sesión como script o como hoja.
option-read-header = si la primera fila es una cabecera, que se omite
option-read-decimal = el separador decimal
option-table-separator = lo que separa las celdas
option-read-empty = el valor de una celda vacía
option-read-ragged = true permite filas de distinta longitud
option-read-text = true conserva como texto toda celda que no sea matemática
option-write-overwrite = true sustituye un archivo con ese nombre

## Reading

data-place = en la línea { $line } de { $name }
data-on-line = línea { $line } de { $name }: { $cause }
data-not-a-file = { $name } no es un archivo normal
data-quote-never-closed = una celda abre unas comillas que no se cierran
data-ambiguous-number = `{ $text }` es ambiguo: su separador puede ser decimal o de millares
    .hint = añade `decimal: point` o `decimal: comma`
data-other-mark = `{ $text }` no tiene el separador decimal pedido
data-point-assumed = `{ $text }` se lee con punto decimal; si separa millares, añade `decimal: comma`
data-ambiguous-comma = `{ $text }` es ambiguo: pueden ser dos celdas, o un número con coma decimal
    .hint = añade `separator: comma` o `decimal: comma`
data-ambiguous-spaces = `{ $text }` es ambiguo: pueden ser varias celdas, o un número en grupos de tres cifras
    .hint = añade `separator: space`, o `separator: tab` si es un número
data-ambiguous-brackets = `{ $text }` es ambiguo: en contabilidad los paréntesis marcan un número negativo
    .hint = escríbelo sin paréntesis y con su signo
data-ambiguous-header = la primera fila es ambigua: puede ser una cabecera o una fila de variables
    .hint = añade `header: true` o `header: false`
data-date = `{ $text }` parece una fecha o un intervalo, y no se calcula
    .hint = una hoja de cálculo puede haberla creado a partir de una fracción; `text: true` la conserva como texto
data-not-mathematics = `{ $text }` no es un número ni una expresión
    .hint = `text: true` lo conserva como texto, y `vars` declara un nombre largo como variable
data-bad-cell = no se puede leer `{ $text }`: { $cause }
data-holds-code = un archivo de datos contiene valores, y no puede ejecutar código
data-empty-cell = la celda { $column } está vacía
    .hint = `empty: 0` da un valor a esas celdas
data-row-length = la fila tiene longitud { $found }, y las demás { $width }
    .hint = pon entre "comillas" la celda que contenga el separador; `empty: 0` rellena las filas cortas, y `ragged: true` las conserva
data-header-skipped = `{ $text }` se toma como cabecera, y se omite
data-title-skipped = `{ $text }` se toma como título, y se omite
data-text-column = la columna { $column } se lee como texto, como `{ $text }`
msolve-bad-variables = un sistema de msolve empieza por sus variables, sin repetir y separadas por comas
msolve-bad-characteristic = la línea que sigue a las variables debe ser la característica: 0 o un primo
msolve-missing-comma = aquí parece empezar un polinomio, pero el anterior no termina en coma
msolve-not-polynomial = `{ $text }` no es un polinomio en las variables de la primera línea

## Writing

write-bad-extension = `write` crea archivos .csv, .tsv, .txt, .dat y .ms, y { $name } no es ninguno
write-file-exists = { $name } ya existe
    .hint = `overwrite: true` lo sustituye
write-bad-cell = una celda no puede contener { $kind }
write-not-for-msolve = msolve admite polinomios con variables, sobre Q o módulo un primo menor que 2^31

## Exporting

export-unknown-system = `export` no conoce el sistema `{ $name }`
    .hint = los sistemas son "pari", "sympy", "sage", "singular" y "mathematica"
export-no-kind = `export` no puede escribir { $kind } para { $system }
    .hint = exporta los números, polinomios o listas que lo componen
export-no-ring = `export` no puede escribir este valor sobre { $ring } para { $system }
    .hint = `lift` da un polinomio sobre Q, sin su anillo
export-no-root = { $system } no tiene una forma exacta para estas raíces
    .hint = trabaja en un cuerpo como Q[a]/(a^3 - 2), cuyo módulo da `minpoly`
export-bad-name = `{ $name }` no puede ser una variable en { $system }
    .hint = cámbiale antes el nombre, como en `subs(f, { $name } = t)`
export-several-rings = { $system } necesita un solo anillo para todo el valor, y este tiene varios
    .hint = exporta sus elementos de uno en uno

## Pasted input

pasted-bad-modulus = el módulo de `Mod` debe ser un entero mayor que 1, o un polinomio en una variable
latex-unknown-environment = no se conoce el entorno de LaTeX `{ $name }`
    .hint = se conocen pmatrix, bmatrix, vmatrix, matrix y array
latex-environment-never-ends = a esta matriz le falta el `{ $ending }` que la cierra
latex-words = las palabras `{ $words }` no se pueden leer como matemáticas

## Notebooks

command-not-in-notebook = `:{ $name }` es propio del terminal
    .hint = un cuaderno tiene :vars, :reset, :lang, :seed, :load y :help
