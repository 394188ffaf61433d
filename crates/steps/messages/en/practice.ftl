### The hints of `quiz`, `practice`, and keeping a session.

## Marking

quiz-other-residue = your answer is not congruent to the right one modulo { $modulus }
quiz-correct-as = Correct. It is usually written { $answer }.
quiz-copied = That is equal, but it only repeats the question. Work it out.
quiz-other-form = That is equal, but not yet the answer. { $reason }
quiz-not-factored = It is not factored as far as this step goes.
quiz-undecided = { $reason } Write it in another way.
quiz-no-more-hints = There are no more hints. An empty line shows the answer.

## Moves

move-work-out = work out ${ $work }$
move-work-out-modulo = work out ${ $work }$, and reduce it modulo { $modulus }
move-quotient = divide { $dividend } by { $divisor }, and keep the quotient
move-remainder = divide { $dividend } by { $divisor }, and keep the remainder
move-invert = look for the $u$ with ${ $element }·u = 1$
move-invert-modulo = look for the $u$ with ${ $element }·u ≡ 1 (mod { $modulus })$, by trial or by the extended Euclidean algorithm
move-rewrite = start from ${ $before }$, and do just this: { $reason }
move-by-reason = use the reason beside it: { $reason }
move-by-rule = follow the rule above the table. { $rule }
move-by-header = work out { $header } from what this row has so far
move-result = put together what the steps above have found
move-row-operation = do ${ $operation }$ in this column, with the rows of the matrix before
move-bring-down = bring the first coefficient down as it is
move-least-prime = try 2, 3, 5, 7, … in turn, and take the first that divides { $number }
move-evaluate = put ${ $x } = { $point }$ into { $f }
move-sum-and-product = list the pairs of integers whose product is { $product }, and pick the one whose sum is { $sum }
move-common-denominator = take the least common multiple of the denominators
move-common-factor = take the gcd of the coefficients, and the lowest power of each letter that is in every term
move-sign = put in a value from this column, and write +, - or 0. A product is negative where an odd number of its factors are

## Practice

practice-usage = `practice` needs a topic, and may have `level:` and `count:`
    .hint = write `practice xgcd` or `practice xgcd, level: 2, count: 5`; `help(exercise)` lists the topics
practice-needs-replies = `practice` needs someone to answer, in the plain or the unicode format
practice-instructions = Type your work a line at a time, or just the answer. Type ? for a hint and ? again for the next step, an empty line for the solution, q to stop.
practice-exercise = Exercise { $number }: { $text }
practice-go-on = That holds. Go on.
practice-not-yet = That holds. { $reason }
practice-not-the-answer = Noted, but that is not the answer. Go on.
practice-wrong-line = Wrong. { $remarks } Try that line again.
practice-not-equal = It is not equal to the line before.
practice-undecided = That line cannot be marked, so it is left out. { $remarks }
practice-find-value = Hint: find the value marked ?.
practice-no-more-steps = Those are all the steps. Give the answer.
practice-solved = Correct: { $answer }
practice-tally = Tally: { $unaided } of { $count } right at the first try, { $helped } after a hint or a slip, { $shown } shown.
language-practice = sets exercises one after another, marks each line of your work, and ends with a tally. It takes `level: 2` and `count: 5`.

## Export

language-export = writes the session as you typed it: as a worked sheet to a .tex, .md or .txt file, and as a script to any other.
hint-export-over = `:export! { $name }` overwrites it
