### Exercises as a paper sets them, exams, and marking.

## How an exercise is set. Each says what form the answer takes, where that could be in doubt.

task-sentences = { $sentences }
task-find = Find { $subject }.
task-call = Find { $call }. { $signature }: { $meaning }
task-decide = True or false: { $claim }?
task-work-out = Work out { $subject }.
task-simplify = Work out and simplify { $subject }.
task-expand = Expand and simplify { $subject }.
task-factor-number = Write { $subject } as a product of primes.
task-factor = Factor { $subject } completely.
task-complete-square = Complete the square in { $subject }.
task-partial-fractions = Write { $subject } in partial fractions.
task-square-free = Find the square-free decomposition of { $subject }.
task-roots = List the roots of { $subject }.
task-rational-roots = List the rational roots of { $subject }.
task-count-roots = How many distinct real roots has { $subject } with ${ $low } < x ≤ { $high }$?
task-divisors = List the divisors of { $subject }.
task-discriminant = Find the discriminant of { $subject }.
task-derivative = Find the derivative of { $subject }.
task-is-prime = Is { $subject } prime?
task-is-irreducible = Is { $subject } irreducible?
task-bezout = For $a = { $a }$ and $b = { $b }$, find $(d, u, v)$ with $d = gcd(a, b) = u·a + v·b$.
task-divide = Divide { $dividend } by { $divisor }, and give (quotient, remainder).
task-ruffini = Divide { $dividend } by { $divisor } with Ruffini's rule, and give (quotient, remainder).
task-power = Work out { $power } modulo { $modulus }.
task-inverse = Find the inverse of { $element } modulo { $modulus }.
task-order = Find the order of { $element } modulo { $modulus }.
task-primitive-root = Find the least primitive root modulo { $modulus }.
task-square-roots = List the square roots of { $element } modulo { $modulus }.
task-logarithm = Find the least $x ≥ 0$ with { $congruence }.
task-to-base = Write { $number } in base { $base }.
task-from-base = Convert { $digits } from base { $base } to base 10.
task-resultant = Find the resultant of { $f } and { $g }.
task-interpolate = Find the polynomial in $x$ of least degree through { $points }.
task-groebner = Find the reduced Gröbner basis, in { $order } order, of the ideal of { $generators }.
task-determinant = Find the determinant of this matrix.
task-inverse-matrix = Find the inverse of this matrix, as a list of rows.
task-rank = Find the rank of this matrix.
task-echelon = Find the reduced row echelon form of this matrix, as a list of rows.
task-kernel = Find a basis of the kernel of this matrix, with one free unknown 1 and the others 0 in each vector.
task-solve = Solve { $equation }.
task-system = Solve the system { $equations }.
task-unknowns = Solve for { $unknowns }.
task-modulo = Work modulo { $modulus }.
task-in-ring = Work in { $ring }.
task-method = Method: { $method } ({ $summary }).
task-base-of-work = Do the work in base { $base }, and give the answer in base 10.
task-option = ({ $name }: { $value })

## The documents

exam-version = Version { $number }
exam-version-of = Version { $number }: { $student }
exam-name = Name:
exam-exercise = Exercise { $number }
exam-points =
    { $points ->
        [one] ({ $points } point)
       *[other] ({ $points } points)
    }
exam-key = answer key
exam-solutions = worked solutions
exam-answer = Answer:
exam-yes = yes
exam-no = no
exam-least-residue = Give the least residue that is not negative.
# `mark` knows the words for name and version, and the word in `exam-exercise`.
exam-form =
    Name: { $student }
    Version: { $number }
    # Under each exercise, write your work a step a line, and end with the answer.
    # Words go after a #. Write x^2 for a square, sqrt(2) for a root, and x = 3 (mod 7) for a congruence.

## The sheet

bad-echo-switch = `:echo` takes `on` or `off`
exam-command = `:{ $name }` has no place on the sheet of an exam
    .hint = a sheet takes `:echo` and `:load`; the seed, the language and the format are flags
exam-bad-points = { $number } is no number of points
    .hint = give 0 to 1000, with at most two decimals
exam-not-self-contained = on a paper this would be `{ $text }`, which alone has another answer or none
    .hint = give a monomial order as `order:` in the call, name variables by single letters, and give each argument a name on a line before
exam-length-limit = the paper is over the limit of { $limit } exercises, or ten times as many paragraphs
exam-no-exercises = { $name } sets no exercise
    .hint = an exercise is a line such as `exercise(xgcd)` or `factor(x^2 - 4)`, with no `;` after it
exam-note-on-line = line { $line }: { $remark }
exam-failed-version = version { $number } failed, so nothing was written
exam-same-versions = some versions have the same exercises: of { $count } papers, the distinct ones number { $distinct }
exam-too-few-versions = the list has { $students } students, and `--versions` is only { $count }
    .hint = leave `--versions` out, for one each
exam-versions-limit = the class is over the limit of { $limit } versions
exam-file-exists = { $name } already exists, so nothing was written
    .hint = `--force` overwrites
exam-stale-files = the folder still has files of the exam that was overwritten, such as { $name }; do not hand those out
exam-written =
    { $count ->
        [one] wrote { $count } version to { $folder }
       *[other] wrote { $count } versions to { $folder }
    }

## Class lists and other files

exam-not-text = { $name } is not a plain text file
    .hint = save it as text, or a table as CSV
exam-file-limit = { $name } is over the limit of { $limit } MiB
exam-row-skipped = line { $line } of { $name } names no student, and was skipped
exam-row-too-long = line { $line } of { $name } has more cells than the header
    .hint = put a cell that holds a comma or a semicolon in "quotes"
exam-no-name-column = { $name } has no header that says where the names are, and line { $line } has several cells
    .hint = head the column `name`, or two columns `first name` and `surname`
exam-open-quote = the name on line { $line } of { $name } runs on too far
    .hint = is a quote left open?
exam-namesake = { $student } is in the list more than once, and gets a version each time
exam-no-students = { $name } lists no student
exam-no-header = { $name } has no header such as `name`, so each line is a student, and the first is { $first }
hint-exam-folder = the first argument is the folder that `ruffini exam` wrote
exam-damaged-manifest = { $name } is not as `ruffini exam` wrote it
    .hint = the same sheet, class list and seed write it again
exam-later-manifest = { $name } is in version { $version } of its format, which needs a later ruffini

## Marking

exam-line-remark = { $typed }: { $remarks }
exam-other-answers = it is not ruffini's answer, but this exercise may have others
exam-worker-stopped = the work ran past the limit of time or memory
exam-cannot-start-worker = cannot start a process to mark in
exam-no-answer-columns = the table needs a column headed `name` or `version`, and columns headed `1`, `2` and so on
exam-no-column = the table has no column for exercise { $number }
exam-whose = it does not say which version it answers; add a line such as `Version: 7`
exam-no-such-version = the exam has no version { $version }
exam-two-students = it names both { $first } and { $second }
exam-other-version = { $student } was given version { $own }, and this says version { $version }
exam-not-listed = { $student } is not in the class list
exam-no-labels = no exercise is labelled; start each with a line such as `Exercise 1` or `1)`
exam-unlabelled = what starts on line { $line } is under no exercise, and was not marked
exam-no-such-exercise = the paper has no exercise { $number }
exam-answered-twice = it is answered in two places
exam-mark-by-hand = to mark by hand: { $numbers }
exam-missing = no answers were found for this student
exam-handed-in-twice = there are { $count } submissions for this version
exam-marked = marked: { $count }; rows with a note: { $noted }
