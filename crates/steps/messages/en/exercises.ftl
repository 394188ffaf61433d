### Exercises.

summary-exercise = A random problem for `quiz` or `steps`; `--seed` picks the series. There is a topic for each method, and `help(exercise)` lists them.
option-exercise-level = 1, 2 or 3, from easy to hard; default 1
an-exercise-level = 1, 2 or 3
hint-exercise-topics = the topics include { $topics }; `help(exercise)` lists them all
hint-near-topic = did you mean `{ $near }`? `help(exercise)` lists the topics
exercises-run-out = `{ $topic }` has run out of new exercises at this level, so this one may be a repeat
help-exercise-topics = Topics
exercises-expressions = Expressions
exercises-school-factoring = School factoring
exercises-equations = Equations and inequalities
exercises-systems = Systems
