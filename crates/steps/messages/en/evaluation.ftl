### Errors and notes on names, rings, calls and control flow.

## Ambient

generator-hides-value = `{ $generator }` now means the generator; `use default` brings back its value
not-a-variable = `{ $name }` is no variable here
    .hint = `vars { $name }` makes it one
hint-pseudodiv-or-rationals = `pseudodiv(f, g)` divides over Z; or work `in Q`
residues-do-not-map = a ring of residues does not map into this ring
    .hint = `lift(f)` gives integer coefficients
outside-integers = { $value } does not lie in the ring Z, nor among its polynomials
ring-had-no-part = `{ $text }` was worked with whole numbers; the ring { $ring } had no part in it
outside-ring = { $result } does not lie in { $ring }

## Application

option-on-non-function = `{ $name }` is no function here, so it has no option `{ $option }:`
constant-polynomial-applied = `{ $name }` is a constant polynomial, and `{ $name }({ $inside })` its value; the product is `{ $name }*({ $inside })`
primed-variable = `{ $name }` is a variable, and a prime is no part of a name
hint-number-the-variable = give `{ $name }` a value first, or number the variable as in `{ $name }1`
hint-subs-several = for several variables, write `subs(f, x = 1, y = 2)`
polynomial-takes-one = a polynomial takes one argument
read-as-product = this is read as the product `{ $callee }*{ $bracket }`; `subs({ $callee }, { $variable } = { $inside })` evaluates
ambiguous-application = ambiguous: this is either { $meaning } at { $inside }, or the product `{ $name }*({ $inside })`
hint-hidden-builtin = your `{ $name }` hides the built-in; write it as `{ $function }`
not-a-function = `{ $name }` is { $kind }, not a function
hint-define-or-multiply = define it with `{ $name }({ $parameter }) = …`, or write `{ $name }*(…)` for a product
no-power-series = `O({ $inside })` is read as the product `O*({ $inside })`, since a series has no remainder term; `series(f, n)` expands, and `f mod { $inside }` cuts off
constant-applied = `{ $name }` is the constant { $value }; `subs({ $name }, x = …)` evaluates any polynomial
value-of-name = the value of `{ $name }`
hint-item-brackets = an item is `{ $name }[1]`
hint-only-functions = only functions and polynomials take arguments
hint-subs-or-product = write `subs({ $name }, x = …)`, or use `*`
application-needs-one-variable = `{ $name }(…)` needs a polynomial in one variable, and one argument
hint-subs-each = write `subs({ $name }, { $values })`, or `{ $name }*(…)` for a product

## Assignment

nothing-to-assign = the right side has no value to give to `{ $name }`
cannot-unpack = cannot unpack { $found } into { $count } names
no-such-key-yet = the dictionary has no such key yet
    .hint = `k in D` tests for a key
no-value-yet = `{ $name }` has no value yet
hint-start-with-zero = start with `{ $name } = 0`
changes-own-copy = this changes only the function's own copy of `{ $name }`; `global { $name }` at its start changes the one outside
hint-start-with-list = start with `{ $name } = [0 for k in 1..n]`, or with `{ $name } = {"{"}{"}"}` for a dictionary
no-list-yet = `{ $name }` is no list yet
no-items-to-set = { $kind } has no items to set
global-outside-function = `global` stands outside any function
    .hint = here every name is global
global-after-local = this function already has a `{ $name }` of its own
hint-global-first = `global` goes before the name is set, and cannot name a parameter

## Builtin call

arguments-at-least =
    { $least ->
        [one] at least { $least } argument
       *[other] at least { $least } arguments
    }
arguments-exactly =
    { $count ->
        [one] { $count } argument
       *[other] { $count } arguments
    }
arguments-between =
    { $most ->
        [one] { $least } to { $most } argument
       *[other] { $least } to { $most } arguments
    }
argument-count = `{ $function }` takes { $wanted }, and got { $given }
modulus-only-reduces = `{ $function }` does not work modulo { $modulus }, which only reduces its result; `in K[x]/(m)` works in a quotient
cannot-work-over = `{ $function }` cannot work over { $ring }
    .hint = work `in C`, or in the quotient of Q[x] by the same modulus

## Comparison

compared-as-whole = `{ $left }` and `{ $right }` were compared as whole numbers, and differ; in { $ring } they are equal, and `{ $left } ≡ { $right }` compares there
compared-in-ring = `{ $left }` and `{ $right }` were compared in { $ring }, as `≡` does, and are equal; as whole numbers they differ, and `{ $left } == { $right } in Z` compares so
list-not-ideal = this asks whether `{ $item }` is an item of the list; `{ $item } in ideal({ $list })` asks about the ideal
place-assignment = in an assignment
place-function = inside `{ $name }`
worked-whole = `{ $text }` is worked whole { $place }; `{ $text } in { $ring }` gives the residue{ $residue }

## Doubts

numbered-variable = `{ $name }` is a variable of its own; the power is written `{ $stem }^{ $digits }`
variable-has-value = `{ $name }` has a value, so it is no variable here; `vars { $name }` frees it
variable-now-value = `{ $name }` has served as a variable, and now stands for this value; `vars { $name }` frees it
stray-continuation = `{ $line }` is a statement of its own; to go on with the line before, end that line with the sign
sum-applied = this is read as the product `({ $sum })*({ $inside })`; `expand({ $sum })({ $inside })` evaluates
scientific-notation = `{ $letter }` is read as a variable here; a power of ten is written `{ $size }*10^{ $sign }{ $exponent }`
division-precedence = only `{ $dividend }` was divided, and only by `{ $divisor }`; to divide sums, write `(…) { $sign } (…)`

## Expression

bad-equation-side = a side of an equation cannot be { $kind }
hint-option-or-test = an option is written `name: value`, and `==` tests equality
hint-option-or-vars = an option is written `{ $name }: …`, and a long variable needs `vars { $name }`

## Functions

hint-definition = it is defined as `{ $name }({ $parameters })`
no-such-parameter = `{ $function }` has no parameter `{ $name }`
parameter-given-twice = `{ $name }` is given two values
not-unary-function = { $kind } is no function of one variable
hint-call-it = `{ $name }` alone stands for its value at variables; call it, as in `{ $name }(…)`
recursion-limit = calls are nested past the recursion limit of { $limit }
    .hint = does the recursion have a case that ends it?
place-in-function = at `{ $part }` in the function `{ $name }`
parameter-without-value = `{ $name }` is given no value

## Lists

index-not-integer = an index is an integer, not { $kind }
index-out-of-range = there is no item { $index } in a list of { $length }
    .hint = indices run from 1 to `len(L)`, and `L[-1]` is the last item
no-such-key = the dictionary has no key { $key }
    .hint = `k in D` tests for a key
no-value = this has no value
range-end-not-integer = the end of a range is an integer, not { $kind }
hint-make-integer = `floor`, `div` and `isqrt` give integers
loop-limit = this loop is over the limit of 10^10 steps
cannot-loop = cannot loop over { $kind }
    .hint = use a list, or a range such as `1..10`
variable-indexed = `{ $name }` is a variable, not a list
hint-numbered-variable = a numbered variable is `{ $name }1` or `{ $name }_1`
index-missing = an index is missing between the brackets
no-items = { $kind } has no items

## Modulo

count-not-reduced = `{ $name }` is a count, with { $modulus } as the modulus of its ring, so { $count } is not reduced; a second `mod { $modulus }` reduces it
count-was-reduced = `{ $name }` is the count { $count }, which `mod { $modulus }` reduced with the arithmetic around it; `({ $name } mod { $modulus })` keeps it whole
approximation-has-no-residue = an approximation has no residue
bad-modulus = a modulus is an integer or a polynomial, not { $kind }
root-in-residues = { $root } has no meaning in a ring of residues

## Product

bad-factorial = a factorial needs an integer that is not negative, not { $operand }
factorial-limit = this factorial is over the limit of 2^32 factors
exponent-not-integer = an exponent must be an integer here, not { $kind }
hint-lift = `lift(e)` gives a residue as an integer
hint-dlog = give the letter its values, as in `sum(2^k for k in 1..10)`; `dlog(g, h, m)` solves g^x = h modulo m
ambiguous-exponent = ambiguous: this is either `{ $name }{ $point }{ $exponent }` or `{ $power }*{ $point }`

## Rings

expected-ring = expected a ring, found { $kind }
    .hint = rings are written Z, Q, Z/12, GF(7), Q[a]/(a^3 - 2) or Q(sqrt(2))
ring-brackets = the brackets of a ring hold names of variables
    .hint = the Gaussian integers are Z[I]
ring-has-name = this ring already has `{ $name }`
hint-another-letter = pick another letter
complexes-called = `C` is the complex numbers, not a function
    .hint = the binomial coefficient is `binomial(n, k)`
adjoin-only-to-rationals = square roots can only be adjoined to Q
    .hint = `K[a]/(m)` adjoins a root of m to any ring
cannot-adjoin = cannot adjoin { $kind }
hint-adjoin-root = `Q[a]/(m)` adjoins a root of m
adjoined-roots-limit = the field is over the limit of { $limit } independent square roots
bad-residue-ring = Z/m needs an integer m of at least 2
no-quotients = this ring has no quotients here
    .hint = write Z/m, or K[a]/(m) over an exact ring K
one-modulus-each = a quotient needs one modulus for each generator, in order
    .hint = as in Q[a, b]/(a^2 - 2, b^2 - a)
bad-quotient-modulus = the modulus must be a polynomial in { $generator } alone, of degree at least 1
modulus-outside-base = the modulus must have its coefficients in the ring before the bracket, and not be constant there
modulus-not-monic = the leading coefficient of the modulus has no inverse in this ring

## Settings

hint-no-choices =
    { $what ->
        [options] it has no options
        [methods] it has no methods
       *[choices] it has no choices
    }
hint-choices =
    { $what ->
        [options] the options are { $known }
        [methods] the methods are { $known }
       *[choices] the choices are { $known }
    }
option-needs-range = this option needs a range such as `-2..2`
no-such-option = `{ $function }` has no option `{ $option }:`
option-given-twice = the option `{ $option }:` is given twice
no-such-choice =
    { $option ->
        [method] `{ $function }` has no method `{ $typed }`
       *[other] `{ $function }` has no { $option } `{ $typed }`
    }

## Statement

outside-loop = this stands outside any loop
nested-definition = a function cannot be defined inside another
    .hint = define it before, or write `g = k -> …`
keyword-as-name = the word `{ $word }` belongs to the language, so it is no name
stray-else = this `else` follows no `if`
return-outside-function = `return` stands outside any function
no-steps = There are no steps to show for this.
exercise-heading = Exercise: { $problem }

## Words

command-in-expression = `{ $command }` starts a statement, and cannot stand so
hint-command-form = did you mean something like `{ $form }`?
unknown-name = unknown name `{ $name }`
read-as-letters = `{ $name }` is read as { $reading }; `vars { $name }` would make it one variable
unavailable-function-prefix = unknown name `{ $name }`; if it is { $function }({ $rest }), that is not available
hint-vars-or-product = `vars { $name }` makes it a variable; for a product, put `*` between the letters
hint-counterpart = here it is written `{ $counterpart }`
hint-product-or-help = for a product, write `{ $name }*(…)`; `help` lists the functions
hint-define-or-help = define it with `{ $name }(x) = …`; `help` lists the functions
unknown-function = unknown function `{ $name }`
no-pi = pi is not exact, so ruffini has no such constant
hint-pi = use a fraction such as 355/113, or `vars pi` for a variable
no-last-value = there is no last value yet
hint-ans = `ans` is the value of the last expression
not-available = `{ $name }` is not available
hint-exact-algebra = ruffini does exact algebra: integers, polynomials and their fields
hint-space-after = put a space after `{ $stem }`
function-without-arguments = `{ $function }` is a function, so it needs its arguments in brackets
hint-form = the form is { $signature }
