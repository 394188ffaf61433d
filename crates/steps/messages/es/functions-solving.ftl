### Errors, notes and steps of the built-in functions for solving.

not-a-vertex = los vértices se numeran desde 1, y { $value } no es uno de ellos
vertices-limit = el grafo supera el límite de { $limit } vértices
expected-pair = se esperaba { $what }, y hay { $value }
one-of-several-solutions = hay más de una solución; esta es una de ellas
not-a-color = { $color } no es uno de los { $colors } colores, que empiezan en 0
coloring-loop = El vértice { $vertex } está unido a sí mismo, así que no le sirve ningún color.
colors-limit = esto supera el límite de { $limit } colores
not-a-cell = `{ $cell }` no es una casilla de sudoku
    .hint = escribe una cifra, o bien `.` o 0 para una casilla vacía
text-or-rows = un texto entre comillas o una lista de filas
sudoku-row-length = hay { $rows } filas, pero la fila { $number } tiene longitud { $length }
sudoku-size = un sudoku tiene 16 u 81 casillas, y este tiene { $count }
hint-empty-cells = escribe `.` o 0 en cada casilla vacía
sudoku-digit = este sudoku admite las cifras de 1 a { $side }, no { $digit }
sudoku-as-graph = Las casillas son vértices, nombrados por fila y columna. Las aristas unen casillas que deben ser distintas.

plot-range-reversed = el rango de { $name } debe ir de menor a mayor
plot-range-not-real = el rango de { $name } necesita dos números reales, con un límite de 300 cifras
plot-needs-reals = `plot` necesita ecuaciones o polinomios sobre los números reales
plot-one-surface = con tres variables, `plot` admite una sola superficie
levels-need-surface = `levels:` es para una superficie en tres variables, como `z = x^2 + y^2`
plot-needs-svg = `plot` escribe SVG, y { $file } no termina en .svg
wrote-file = se escribió { $file }

sturm-of-zero = el polinomio nulo no tiene sucesión de Sturm
interval-reversed = el intervalo termina antes de empezar

system-needs-field = un sistema necesita un cuerpo, y este anillo tiene divisores de cero
    .hint = toma un módulo primo o irreducible, o escribe congruencias como `x^2 = 1 mod 8`
membership-undecided = no se ha decidido cuáles de ellas están en este cuerpo
always-true = aquí no hay ninguna incógnita, y lo que queda se cumple siempre
coefficient-outside-field = un coeficiente no está en el cuerpo donde se buscan las soluciones
    .hint = resuelve con `in R`, `in C`, o en un cuerpo como `Q(sqrt(2))`
