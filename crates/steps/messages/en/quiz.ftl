### The dialogues of `quiz` and `walk`.

## Walk

walk-prompt = [Enter: next, a: all, q: stop]

## Marking

quiz-written-differently = it is written differently
# The replies that mean true, and those that mean false.
quiz-yes = yes y
quiz-no = no n
quiz-no-value = it has no value
quiz-item-count = it has { $wanted } items, not { $given }
quiz-in-item = in item { $index }, { $fault }
quiz-check-sign = check the sign
quiz-constant-factor = it is right apart from a constant factor
quiz-wrong-degree = its degree is { $wanted }, not { $given }
quiz-check-coefficient = check the coefficient of { $monomial }
quiz-check-constant = check the constant term
quiz-too-small = that is too small
quiz-too-large = that is too large
quiz-other-value = it has another value
quiz-wrong-kind = it is { $wanted }, not { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] it is a polynomial of degree { $degree }, with { $terms } term
       *[other] it is a polynomial of degree { $degree }, with { $terms } terms
    }
quiz-hint-leading-term = its term of highest degree is { $term }
quiz-hint-range = it is an integer from { $low } to { $high }
quiz-hint-list = it is a list of { $count } items
quiz-hint-kind = it is { $kind }
quiz-hint-start = it starts with { $start }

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
