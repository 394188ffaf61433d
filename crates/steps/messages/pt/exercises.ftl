### Exercises.

summary-exercise = Um problema aleatório para `quiz` ou `steps`; `--seed` escolhe a série. Há um tema para cada método, e `help(exercise)` lista todos.
option-exercise-level = 1, 2 ou 3, do fácil ao difícil; por padrão 1
an-exercise-level = 1, 2 ou 3
hint-exercise-topics = entre os temas estão { $topics }; `help(exercise)` lista todos
hint-near-topic = você quis dizer `{ $near }`? `help(exercise)` lista os temas
exercises-run-out = `{ $topic }` não tem mais exercícios novos neste nível, então este pode ser repetido
help-exercise-topics = Temas
exercises-expressions = Expressões
exercises-school-factoring = Fatoração escolar
exercises-equations = Equações e inequações
exercises-systems = Sistemas
