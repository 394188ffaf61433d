# Checking written work. The verdict on a line:

check-given = given
check-right = ok
check-wrong = wrong
check-undecided = undecided

# Claims.

check-link = In ${ $link }$:
check-sides = The left side is ${ $left }$, and the right side is ${ $right }$.
check-lines = The line before is ${ $left }$, and this one is ${ $right }$.
check-where-defined = It holds where both sides have a value.
check-title = { $title }
check-sides-modulo = Modulo ${ $modulus }$ the left side is ${ $left }$, and the right side is ${ $right }$.
check-sides-at = At ${ $point }$ they are ${ $left }$ and ${ $right }$.
check-sides-there = At ${ $point }$ the left side is ${ $left }$, and the right side is ${ $right }$.
check-difference = They differ by ${ $difference }$.
check-agree-as-functions = They agree at every element of the ring, but as polynomials they are not the same.
check-remainder = Dividing ${ $dividend }$ by ${ $divisor }$ leaves ${ $remainder }$.
check-fails-for = It fails for { $values }.
check-fails-somewhere = It fails for some values.
check-where = It holds where ${ $conditions }$.
check-one-side-undefined = Only one side has a value for { $values }.
check-no-common-domain = There is no interval on which both sides have a value.
check-no-value = It has no value: { $cause }.
check-unreadable = It cannot be read: { $cause }.
check-cannot-decide = It cannot be decided: { $cause }.
check-no-claim = An expression alone claims nothing.
check-nothing-before = There is no line before it to hold it against.
check-unused-name = It gives a value to a new letter, which no later line uses.

# Equations carried on.

check-lost = Solutions lost: { $values }.
check-lost-some = Solutions are lost.
check-gained = Solutions gained: { $values }.
check-gained-some = Solutions are gained.
check-among-others = for example { $values }
check-every-value = every { $unknown }
check-use-arrow = A line that only follows from the one before starts with =>.
check-join-system = The equations of a system go on one line, with "and" between them.
check-restriction = Every solution meets this restriction.
check-join-solutions = Several solutions go on one line, with "or" between them.
check-rightly-rejected = It rightly drops { $values }, which does not solve the original.
check-must-reject = What does not solve the original must still be rejected: { $values }.
check-must-reject-some = The last line has solutions that do not solve the original, and must still be rejected.
check-reject-unknown = It cannot be decided whether all its solutions solve the original.
check-all-solve = Every solution of the last line solves the original.
check-multiplicities = The points are right. End each line with its multiplicity, as in `(multiplicity 2)`; one is missing or wrong.
check-not-the-answer = This is not the answer to the exercise.

# Known slips.

slip-sign = The minus sign in ${ $part }$ was not carried through the bracket: it changes the sign of every term.
slip-square = The square of a sum is not the sum of the squares: ${ $part }$ was taken as ${ $wrong }$, without the middle term of $(a + b)^2 = a^2 + 2·a·b + b^2$.
slip-power = A power of a sum is not the sum of the powers: ${ $part }$ was taken as ${ $wrong }$.
slip-root = The root of a sum is not the sum of the roots: ${ $part }$ was taken as ${ $wrong }$.
slip-fractions = The fractions were added across, as ${ $wrong }$. They need a common denominator.
slip-cancel = In ${ $part }$, ${ $common }$ was cancelled across a sum. Only a factor of every term cancels.
slip-distribute = In ${ $part }$ only the first term was multiplied by ${ $factor }$.
slip-exponent = The exponent ${ $exponent }$ was reduced modulo ${ $modulus }$, to ${ $reduced }$. An exponent reduces modulo $φ({ $modulus })$, where the base is coprime to the modulus.
slip-zero-divisor = Both sides were divided by ${ $divisor }$: a division by something that may be zero.
slip-plus-minus = A $±$ was lost: a number and its negative have the same square and the same absolute value.
slip-not-turned = The inequality was not turned. Multiplying or dividing by a negative number reverses it, as does swapping its sides.
slip-not-coprime = The factor ${ $factor }$ was cancelled, but it is not coprime to the modulus ${ $modulus }$, which must then become ${ $smaller }$.
slip-moved = The term ${ $term }$ went to the other side without being negated.

# Forms of an answer.

form-not-solved = It is not solved: each unknown must stand alone, with its value on the other side.
form-not-expanded = It is not expanded: multiply out, and collect like terms.
form-not-product = It is not factored: it must be a product.
form-factors-further = It is not fully factored: ${ $part }$ still factors.
form-not-worked-out = It is not in its simplest form: ${ $part }$ can be worked out further.
form-not-reduced = It is not in its lowest form: ${ $part }$ can be reduced.
form-common-factor = It is not in lowest terms: ${ $common }$ still cancels.
form-root-below = It is not in lowest terms: a root is left in the denominator.
form-not-as-asked = It is equal, but not in the form that the exercise asks for.

# What cannot be read or decided.

check-nothing = there is nothing to check
    .hint = write `check 7^2 ≡ 10 (mod 13)`, or `check {"{"} … {"}"}` with a claim a line
check-nested = a line that is being checked cannot run `check`
check-no-such-form = an answer has no form `{ $word }`
    .hint = the forms are factored, expanded, lowest and solved
check-side-missing = an expression is missing
check-not-expression = `{ $text }` is no expression
check-not-an-equation = the line before is an equation, and this is not one
check-not-mathematics = an answer is arithmetic only, and `{ $text }` is more than that
check-double-sign-misplaced = a `±` stands before a term, and not in a call, a list or an exponent
    .hint = write the two cases with `or`
check-cases-limit = the line has more cases than the limit of { $limit }
check-modulus-missing = the congruence has no modulus
check-modulus-variables = a modulus is a whole number, or a polynomial in one variable
check-divides-what = only whole numbers and polynomials divide each other
check-near-needs-decimal = an approximation is checked between a number and a decimal
check-not-real = a side is no real number
check-variable-exponent = a variable stands in an exponent
check-new-letter = { $name } is no unknown of the first line
check-imaginary-unit = { $name } is a variable, and the imaginary unit is I
check-mixed-rings = the lines are in different rings
check-ring-too-large = the ring is no field, and too large to try every element
check-no-method = ruffini has no exact method to compare these

# The board and the command line.

check-board = Type a line at a time. `undo` takes one back, and an empty line ends.
check-board-undone = Line { $number } is next.
check-board-again = Type the line again: { $cause }.
check-file-heading = { $name }:
check-is-script = `check` is a file here, so it runs as a script; to check work, write `ruffini --check FILE`
language-check = Marks each line of your own work, and names a slip that it knows. Write `check 7^2 ≡ 10 (mod 13)`, or a claim a line in braces; `check` alone opens a board. A line that starts with = carries an expression on. After an equation, each line must have the same solutions, or more after =>. `answer: factored`, `expanded`, `lowest` or `solved` names the form of the last line.
