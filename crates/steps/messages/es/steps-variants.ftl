### The variants of the teaching methods that courses use.

## Rational roots

root-try-again =
    { $count ->
        [one] { $candidate } es raíz. Puede ser múltiple, así que la probamos de nuevo en el cociente ${ $quotient }$.
       *[other] { $candidate } vuelve a ser raíz. La probamos otra vez en el cociente ${ $quotient }$.
    }
root-again-last = { $candidate } vuelve a ser raíz. Seguimos con el cociente ${ $quotient }$.
root-not-again =
    { $count ->
        [one] El resto no es 0, así que { $candidate } es una raíz simple.
       *[other] El resto no es 0, así que la raíz { $candidate } tiene multiplicidad { $count }.
    }
root-of-linear = es de grado 1: despejamos
no-candidate-left = No quedan candidatos, así que ${ $f }$ no tiene raíces racionales.
only-root-is-zero = Una potencia de la variable solo tiene la raíz 0.
factor-for-each-root = un factor por cada raíz
roots-listed-once = una raíz múltiple se da una sola vez

## Berlekamp's kernel

berlekamp-subtract-identity = La matriz $Q - I$
berlekamp-equations = $v^{ $size } ≡ v (mod f)$ significa $v·(Q - I) = 0$, con $v$ como la fila de sus coeficientes.
berlekamp-transpose = Cada columna de $Q - I$ es una ecuación, así que escalonamos su traspuesta:
berlekamp-reduced = Las operaciones de filas, que `depth: 2` muestra, la convierten en:
berlekamp-basis = Una base del núcleo
berlekamp-free-columns = Las columnas libres, sin pivote: { $columns }. Ponemos 1 en uno de esos lugares y 0 en los otros, y despejamos el resto.
