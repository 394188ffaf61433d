### Exercises.

summary-exercise = Un problema al azar para `quiz` o `steps`; `--seed` elige la serie. Hay un tema para cada método, y `help(exercise)` los enumera.
option-exercise-level = 1, 2 o 3, de fácil a difícil; por defecto 1
an-exercise-level = 1, 2 o 3
hint-exercise-topics = entre los temas están { $topics }; `help(exercise)` los enumera todos
hint-near-topic = ¿querías decir `{ $near }`? `help(exercise)` enumera los temas
exercises-run-out = `{ $topic }` ya no tiene ejercicios nuevos en este nivel, así que este puede estar repetido
help-exercise-topics = Temas
exercises-expressions = Expresiones
exercises-school-factoring = Factorización escolar
exercises-equations = Ecuaciones e inecuaciones
exercises-systems = Sistemas
