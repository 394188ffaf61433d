### Errors, notes and steps of the built-in functions for collections.

## Lists

ambiguous-four-values = ambiguous: this is either the { $function } of four values, or one over { $variable }
    .hint = write `{ $function }([a, b, c, d])`, or `{ $function }([{ $term } for { $variable } in { $first }..{ $last }])`
infinitely-many-to-count = there are infinitely many solutions, or a family with free unknowns, to count
concat-kinds = `concat` joins lists to lists and text to text, not { $kind } to a list
lists-differ-in-length = the lists differ in length: { $first } and { $second }
hint-slice = `L[1..n]` is the first n items
ambiguous-range = ambiguous: this is either `1..n` or `0..n - 1`
hint-write-one = write the one that you mean

## Mapping

no-value-at = the function has no value at { $item }
cannot-sort = there is no order to sort { $kind } by
hint-part-in-text = `part in text` tests for a longer part

## Text

unprintable-code = { $code } is not the code of a letter that prints
hint-letter-codes = the codes of A to Z are 65 to 90
xor-kinds = `xor` cannot join { $first } and { $second }
    .hint = it takes integers, truth values, or lists of one length
