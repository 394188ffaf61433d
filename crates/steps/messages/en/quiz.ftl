### The dialogues of `quiz` and `walk`.

## Walk

walk-prompt = [Enter: next, a: all, q: stop]

## Marking

quiz-written-differently = the right answer is written differently
# The replies that mean true, and those that mean false.
quiz-yes = yes y
quiz-no = no n
quiz-item-count = the right answer has { $wanted } items, and yours has { $given }
quiz-in-item = in item { $index }, { $fault }
quiz-check-sign = check the sign
quiz-constant-factor = your answer is right apart from a constant factor
quiz-wrong-degree = the right answer has degree { $wanted }, and yours has degree { $given }
quiz-check-coefficient = check the coefficient of { $monomial }
quiz-check-constant = check the constant term
quiz-too-small = your answer is too small
quiz-too-large = your answer is too large
quiz-other-value = your answer is not equal to the right one
quiz-wrong-kind = the right answer is { $wanted }, and yours is { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] the answer is a polynomial of degree { $degree }, with { $terms } term
       *[other] the answer is a polynomial of degree { $degree }, with { $terms } terms
    }
quiz-hint-leading-term = the term of highest degree in the answer is { $term }
quiz-hint-list = the answer is a list of { $count } items
quiz-hint-kind = the answer is { $kind }
quiz-hint-start = the answer starts with { $start }

## Quiz

quiz-result = The result is { $result }.
quiz-instructions = Give each value marked ?. Type ? for a hint, an empty line for the answer, q to stop.
quiz-score =
    { $left ->
        [0] Score: { $right } of { $count } right at the first try.
       *[other] Score: { $right } of { $count } right at the first try, with { $left } not answered.
    }
quiz-answer = The answer is { $answer }.
quiz-hint = Hint: { $hint }.
quiz-correct = Correct.
quiz-unreadable = That cannot be read: { $cause }. Try again.
quiz-wrong = Wrong: { $fault }. Try again.
