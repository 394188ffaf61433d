### Data files, other systems and notebooks.

## Help

summary-read = The rows of a CSV or other table, as lists of exact numbers or expressions. From a file with a polynomial a line, or an msolve system, the list of its polynomials.
summary-write = Writes rows to a .csv or .tsv file, a value a line to a .txt file, or polynomials to an .ms file for msolve.
summary-export = Text that "pari", "sympy", "sage", "singular" or "mathematica" reads as the same value, in the same ring. The command `:export FILE` writes the session as a script or a sheet.
option-read-header = whether the first row is a header, which is left out
option-read-decimal = the decimal mark
option-table-separator = what stands between the cells
option-read-empty = the value of an empty cell
option-read-ragged = true lets the rows differ in length
option-read-text = true keeps as text any cell that is not mathematics
option-write-overwrite = true replaces a file of that name

## Reading

data-place = on line { $line } of { $name }
data-on-line = line { $line } of { $name }: { $cause }
data-not-a-file = { $name } is not an ordinary file
data-quote-never-closed = a cell opens a quote that is never closed
data-ambiguous-number = `{ $text }` is ambiguous: its mark may be decimal, or may group thousands
    .hint = add `decimal: point` or `decimal: comma`
data-other-mark = `{ $text }` does not have the decimal mark that was asked for
data-point-assumed = `{ $text }` is read with a decimal point; if that groups thousands, add `decimal: comma`
data-ambiguous-comma = `{ $text }` is ambiguous: it may be two cells, or one number with a decimal comma
    .hint = add `separator: comma` or `decimal: comma`
data-ambiguous-spaces = `{ $text }` is ambiguous: it may be several cells, or one number in groups of three digits
    .hint = add `separator: space`, or `separator: tab` for one number
data-ambiguous-brackets = `{ $text }` is ambiguous: in accounts the brackets mark a negative number
    .hint = write it without brackets, and with its sign
data-ambiguous-header = the first row is ambiguous: it may be a header, or a row of variables
    .hint = add `header: true` or `header: false`
data-date = `{ $text }` looks like a date or a range, and is not worked out
    .hint = a spreadsheet may have made it from a fraction; `text: true` keeps it as text
data-not-mathematics = `{ $text }` is not a number or an expression
    .hint = `text: true` keeps it as text, and `vars` declares a long name as a variable
data-bad-cell = cannot read `{ $text }`: { $cause }
data-holds-code = a data file holds values, and may not run code
data-empty-cell = cell { $column } is empty
    .hint = `empty: 0` gives such cells a value
data-row-length = the row has a length of { $found }, and the others of { $width }
    .hint = put a cell that holds the separator in "quotes"; `empty: 0` fills short rows, and `ragged: true` keeps them
data-header-skipped = `{ $text }` is taken for a header, and left out
data-title-skipped = `{ $text }` is taken for a title, and left out
data-text-column = column { $column } is read as text, such as `{ $text }`
msolve-bad-variables = a system for msolve starts with its variables, each named once, with commas between them
msolve-bad-characteristic = the line after the variables must be the characteristic: 0 or a prime
msolve-missing-comma = a polynomial seems to start here, but no comma ends the one before
msolve-not-polynomial = `{ $text }` is not a polynomial in the variables of the first line

## Writing

write-bad-extension = `write` makes .csv, .tsv, .txt, .dat and .ms files, and { $name } is none of them
write-file-exists = { $name } already exists
    .hint = `overwrite: true` replaces it
write-bad-cell = a cell cannot hold { $kind }
write-not-for-msolve = msolve takes polynomials with variables, over Q or modulo a prime below 2^31

## Exporting

export-unknown-system = `export` does not know the system `{ $name }`
    .hint = the systems are "pari", "sympy", "sage", "singular" and "mathematica"
export-no-kind = `export` cannot write { $kind } for { $system }
    .hint = export the numbers, polynomials or lists that it is made of
export-no-ring = `export` cannot write this value over { $ring } for { $system }
    .hint = `lift` gives a polynomial over Q, without its ring
export-no-root = { $system } has no exact form for these roots
    .hint = work in a field such as Q[a]/(a^3 - 2), whose modulus `minpoly` gives
export-bad-name = `{ $name }` cannot be a variable in { $system }
    .hint = rename it first, as in `subs(f, { $name } = t)`
export-several-rings = { $system } needs one ring for the whole value, and this has several
    .hint = export its items one at a time

## Pasted input

pasted-bad-modulus = the modulus of `Mod` must be an integer above 1, or a polynomial in one variable
latex-unknown-environment = the LaTeX environment `{ $name }` is not known
    .hint = those known are pmatrix, bmatrix, vmatrix, matrix and array
latex-environment-never-ends = this matrix has no `{ $ending }` to end it
latex-words = the words `{ $words }` cannot be read as mathematics

## Notebooks

command-not-in-notebook = `:{ $name }` belongs to the terminal
    .hint = a notebook has :vars, :reset, :lang, :seed, :load and :help
