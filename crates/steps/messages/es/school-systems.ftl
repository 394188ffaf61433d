### Systems of equations, as they are solved at school.

method-system-substitution = para un sistema: despejar una incógnita en una ecuación y sustituirla en las demás; igual para congruencias con módulos cualesquiera
method-system-elimination = para un sistema: reducción, sumando múltiplos de las ecuaciones; para congruencias, eliminación de Gauss-Jordan con un solo módulo
method-system-gauss = para un sistema lineal: escalonar su matriz y sustituir hacia atrás; para congruencias con módulos coprimos, una suma sobre los cofactores M_i
method-system-cramer = para un sistema lineal: cada incógnita como cociente de determinantes
method-system-groebner = para cualquier sistema polinómico: una base de Gröbner en orden lex y sustitución hacia atrás
system-beyond-school = La sustitución y la reducción no resuelven esto a mano, así que se usa una base de Gröbner.

## Any method

named-equation = { $equation }: { $reason }
unknowns-to-left = { $equation } con las incógnitas a la izquierda
equation-times = { $equation } por { $factor }
equation-times-and-arranged = { $equation } por { $factor }, con las incógnitas a la izquierda
equation-divided = { $equation } entre { $divisor }
solve-equation-for = Despejar { $unknown } en { $equation }
other-terms-to-right = pasar a la derecha los términos sin { $unknown }
system-divide-both-sides = dividir ambos miembros entre { $divisor }
with-known-values = con los valores ya hallados
system-equation-always-holds = { $equation } se cumple siempre, así que no aporta nada.
system-equation-never-holds = { $equation } no puede cumplirse, así que el sistema es incompatible.
system-equation-seldom-holds = { $equation } solo se cumple si ${ $difference } = 0$, así que en general no hay solución.
unknowns-take-any-value = No queda ecuación para ${ $free }$, donde sirve cualquier valor: el sistema es compatible indeterminado.
system-assumes = Las divisiones anteriores suponen ${ $conditions }$.

## Substitution

by-substitution = Método de sustitución: se despeja una incógnita en una ecuación y se sustituye en las demás.
equation-gives-unknown = { $equation } da ${ $unknown } = { $value }$
put-unknown-into = sustituir { $unknown } en { $equation }
multiply-out-and-collect = desarrollar y agrupar términos semejantes
system-substitute-back = Sustituir hacia atrás
substitute-back-into = Sustituir en ${ $unknown } = { $value }$
for-known-values = para ${ $point }$
take-root-of-system = Con ${ $unknown } = { $root }$
factor-equation-of-system = { $equation } es ${ $f } = 0$, y un producto solo es 0 si lo es un factor
take-factor-of-system = El caso ${ $factor } = 0$
factor-of-equation = en lugar de { $equation }
equation-fails-here = { $equation } es falsa, así que de aquí no sale ninguna solución.
product-has-no-zero-factor = el producto no es 0, así que el divisor tampoco
system-needs-denominator = Ningún denominador puede ser cero: ${ $denominator } ≠ 0$.
equation-without-denominators = { $equation } por sus denominadores
point-is-excluded = Con ${ $point }$ se anula un denominador, así que no es solución.
only-rational-roots-count = En Q solo cuentan las soluciones racionales.

## Elimination

by-elimination = Método de reducción: se suman múltiplos de las ecuaciones para que se cancele una incógnita.
by-elimination-then-substitution = La reducción deja una ecuación más sencilla, y la sustitución hace el resto.
eliminate-unknown = Eliminar { $unknown }
combine-to-simplify = Combinar dos ecuaciones para que se cancele un término
by-gauss = Método de Gauss: se escalona la matriz ampliada con operaciones de fila.
eliminate-below-row = Eliminar { $unknown } debajo de la fila { $row }
rows-as-equations = Leer las filas como ecuaciones

## Cramer's rule

by-cramer = Regla de Cramer: cada incógnita es un cociente de dos determinantes.
by-diagonals = { $size ->
        [3] regla de Sarrus
       *[other] una diagonal menos la otra
    }
of-the-coefficients = los coeficientes
right-sides-in-column = los términos independientes en la columna de { $unknown }
cramer-on-minor = La regla necesita un determinante no nulo. Uno de orden máximo es el de ${ $unknowns }$ en ${ $equations }$. Las demás incógnitas pasan al segundo miembro, y las demás ecuaciones se comprueban al final.
left-side-should-be = el primer miembro de { $equation }, que debería ser { $right }
