### Errors in reading a statement.

## Ambiguity

ambiguous-quotient = ambiguous: this is either `({ $a }{ $sign }{ $b })*{ $c }` or `{ $a }{ $sign }({ $b }*{ $c })`
ambiguous-prime = ambiguous: this prime stands either on the exponent or on the whole power
hint-bracket-power = write `({ $power })'`
numbers-side-by-side = two numbers stand side by side
hint-join-digits = put an operator or a comma between them, or join digits as in 1_000
steps-misplaced = `steps` goes at the start of a statement
hint-steps-assignment = as in `steps d = gcd(a, b)`
operator-missing-after = an operator or a bracket is missing after `{ $left }`
hint-call-or-product = write `{ $left }({ $right })` or `{ $left }*{ $right }`
ambiguous-product-or-power = ambiguous: this is either `{ $left }*{ $right }` or `{ $left }^{ $right }`
ambiguous-product-or-sum = ambiguous: this is either `{ $left }*{ $right }` or `{ $left } + { $right }`

## Braces

built-with-for = a set or list is built with `for`
    .hint = as in `{"{"}k^2 for k in 1..9 if isprime(k){"}"}`
sign-among-statements = unexpected `{ $sign }` among statements
hint-set-among-statements = `;` separates statements; a set needs braces of its own here, as in `{"{"} {"{"}1, 2{"}"} {"}"}`
braces-hold-set = braces here hold a set or a dictionary
hint-set-forms = as in `{"{"}1, 2{"}"}` or `{"{"}1: 2, 3: 4{"}"}`
ambiguous-range-in-set = ambiguous: a range in a set is either one item or many
hint-range-in-set = write `union({"{"}1..5{"}"}, {"{"}9{"}"})`, or put the range in brackets
choice-nesting-limit = choices are nested past the limit of { $limit }
branch-not-expression = each branch of this `if` is one expression
hint-statements-in-braces = statements go in a function's braces, as in `f(n) = {"{"} if c {"{"} return 1 {"}"}; … {"}"}`
if-needs-else = an `if` that gives a value needs an `else`
hint-if-else = as in `if c {"{"} a {"}"} else {"{"} b {"}"}`

## Diagnose

ambiguous-comma = a comma between digits is ambiguous: it may be a decimal comma, or separate two numbers
hint-decimal-point = write a decimal point as in 1.5, thousands as in 1_000, or a list as [1, 5]
stray-quote = a single quote has no meaning here
hint-quotes = `f'` is the derivative; text goes in "double quotes"
operand-missing-after-bar = an operand is missing after `|`
hint-bars = `a | b` tests divisibility; a factor before `|a|` needs `*`, as in `2*|a|`
stray-ampersand = `&` has no meaning
hint-use-and = use `and`
double-slash = `//` is no operator
hint-div-or-comment = `div` is the integer quotient, and `#` starts a comment
bad-compound-assignment = this operator cannot be joined with `=`
hint-write-out = write it out, as in `s = s % 7`
stray-if = the word `if` cannot stand here
hint-if-forms = the forms are `[e for k in L if c]` and `if c {"{"} a {"}"} else {"{"} b {"}"}`
stray-keyword = the word `{ $word }` cannot stand here
hint-keyword = it belongs to the language, so it is no name; `help` shows the forms
operand-missing = an operand is missing here
hint-finish-expression = finish the expression, or remove the operator before this
incomplete-statement = this statement is not complete
hint-statement-forms = the forms are `for k in 1..9 {"{"} … {"}"}`, `while c {"{"} … {"}"}` and `if c {"{"} … {"}"} else {"{"} … {"}"}`
stray-comma = a comma stands outside any list
hint-bracket-items = put the items in brackets, as in `(a, b)` or `[a, b]`
operator-missing-before-brace = an operator is missing before `{"{"}`
hint-join-sets = sets are joined as in `union(A, B)` or `A ∪ B`
ends-too-early = the statement ends too early
hint-language-forms = `help` shows the forms of the language
control-character = unexpected control character U+{ $code }
hint-text-file = is this a text file?
unexpected = unexpected `{ $text }`

## Expression

hint-bracket-first-operation = put brackets around the operation that comes first
hint-assignment-alone = an assignment is a statement of its own
hint-range-step = a range has two ends; for a step, write `range(2, 10, 2)`
hint-mod-ends-expression = `(mod m)` ends an expression; put brackets around it to go on
hint-no-chains = only `<` and `<=` chain, or `>` and `>=`: join other relations with `and`, or use brackets
operator-nesting-limit = operators are nested past the limit of { $limit }
not-needs-brackets = `not` needs brackets here
hint-double-factorial = write `(n!)!`, or the double factorial as `prod([n - 2*k for k in 0..(n - 1) div 2])`
ambiguous-double-factorial = `!!` is ambiguous

## Function

hint-definition-form = define it as in `f(x) = x^2`; `==` tests equality, and `solve(…)` solves an equation
hint-lambda-form = write it as in `k -> k^2` or `(a, b) -> a*b`
defaults-come-last = the parameters with a default value come last
parameters-not-distinct = the parameters of a function are distinct names

## Literal

not-a-numeral = `{ $written }` is no number in base { $radix }
    .hint = for a product, write `*` after the number
ambiguous-base-or-group = ambiguous: this is either { $digits } in base { $base }, or the number { $text }
    .hint = write `{ $numeral }` or `{ $text }`
ambiguous-short-group = ambiguous: `_{ $base }` is too short for a group of digits, and is no base for them
    .hint = write `{ $text }`; a numeral in a base is written as `(101)_2`
ambiguous-numeral = `{ $written }` is ambiguous
    .hint = write `{ $mantissa }*10^{ $power }` or `{ $mantissa }*{ $letter } { $sign } { $size }`
numeral-base-range = the base of a numeral is one of 2 to 36
    .hint = `frombase(L, b)` takes any base
digit-outside-base = base { $base } has no digit { $digit }

## Normalize

double-bar = `||` is no operator
hint-use-or = use `or`
never-closed = this `{ $sign }` is never closed
hint-add-closing = add the missing `{ $sign }`
escape-code = this is a terminal's escape code, such as sets a colour
hint-plain-text = save the script as plain text
meaningless-sign = the sign `{ $sign }` has no meaning here
hint-scripts = write an exponent with `^` and a subscript with `_`
bad-subscript = a subscript holds only letters or digits
bracket-nesting-limit = brackets are nested past the limit of { $limit }
closes-nothing = this `{ $sign }` closes nothing
hint-remove-or-open = remove it, or open a bracket before it
brackets-mismatched = this `{ $closing }` does not match the `{ $opening }` before it
hint-close-first = close that with `{ $sign }` first
text-never-closed = this text is never closed
hint-end-text = end it with `"`
unknown-latex-command = the LaTeX command `\{ $name }` is not known
hint-latex-commands = those known include \frac, \cdot, \sqrt, \equiv and \pmod

## Primary

bad-list-builder = a list is built from one expression and then `for`
hint-list-builder = as in `[(k, k^2) for k in 1..9 if isprime(k)]`

## Statement

steps-need-assignment = steps go with `=`, as in `steps d = gcd(a, b)`
steps-of-definition = a definition has no steps
one-name-at-a-time = change one name at a time
assignment-to-non-name = only a name can be given a value
hint-solve-or-test = `solve(left = right)` solves an equation, and `==` tests one
