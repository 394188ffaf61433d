### Errors and limits of the fast algorithms.

gcd-needs-field = un mcd en varias variables necesita coeficientes en Z o en un cuerpo
    .hint = un módulo primo, o uno irreducible, da un cuerpo
fourier-prime-limit = el primo de Fourier superaría el límite de { $limit } bits
bombieri-degree-limit = el grado supera el límite de { $limit } para la norma de Bombieri

modular-roots-degree-limit = el grado supera el límite de 2^22 para raíces módulo un primo
congruence-search-limit = la búsqueda superaría el límite de 2*10^7 candidatos para un primo del módulo
    .hint = para un primo p, `solve(…) in GF(p)` usa una base de Gröbner

factoring-needs-field = para factorizar hacen falta coeficientes en un cuerpo
square-free-needs-field = una descomposición libre de cuadrados necesita coeficientes en un cuerpo

independent-roots-limit = eso supera el límite de { $limit } raíces cuadradas independientes
because-no-field = no es un cuerpo
hint-quotient-of-rationals = toma en su lugar el cociente de Q[a]
because-reducible-modulus = su módulo es reducible
because-composite-modulus = el módulo no es primo
hint-factoring-rings = para factorizar hace falta Z o un cuerpo: un módulo primo, o uno irreducible
no-unique-factorization = los polinomios sobre este anillo no tienen factorización única: { $reason }
field-size-not-prime-power = el cardinal de un cuerpo finito es una potencia de un primo
hint-integers-modulo = para los enteros módulo m, escribe `Z/m`
hint-give-modulus = da tú el módulo, como en `GF(2)[a]/(a^3 + a + 1)`
field-size-limit = el cardinal del cuerpo supera el límite de 2^20 bits
field-degree-limit = el grado del cuerpo supera el límite de { $limit }
isomorphism-of-tower = el primer anillo es una torre, y el segundo no es extensión del mismo anillo
    .hint = pon primero un anillo con un solo generador
isomorphism-needs-finite = los anillos que no son cuerpos deben ser finitos, y extensiones del mismo anillo
no-primitive-element = este anillo no tiene elemento primitivo
    .hint = hacen falta módulos irreducibles

logarithm-order-limit = el orden de la base tiene un factor primo que supera el límite de 2^64 para un logaritmo discreto
    .hint = módulo un primo de hasta 32 cifras no existe ese límite

multiplicity-limit = el sistema supera el límite de 10^6 soluciones, contadas con multiplicidad
dimension-search-limit = la búsqueda de la dimensión supera el límite de 2000 elecciones anidadas
coefficient-not-invertible = un coeficiente no tiene inverso, así que este anillo no es un cuerpo

prime-index-limit = el índice del primo supera el límite de 10^12
primality-limit = el número supera el límite de 2^17 bits para un test de primalidad
prime-search-limit = el número supera el límite de 2^14 bits para buscar un primo
modular-power-limit = el exponente y el módulo juntos superan el límite para una potencia modular
hint-binomial-modulo = `binomial(n, k) mod p` funciona para un primo p menor que 2^63
binomial-limit = el número combinatorio supera el límite de 10^9 factores
factor-zero = 0 no tiene factorización
    .hint = todo primo divide a 0
composite-digits-limit = un factor compuesto de unas { $digits } cifras supera el límite de 100 cifras para factorizar
    .hint = no tiene ningún factor al alcance de las curvas elípticas; `isprime` sí funciona con este tamaño

lattice-entries-limit = el retículo de los factores modulares supera el límite de entradas de 51 bits

exponent-limit = el exponente de una variable superaría el límite de 2^63 - 1
substitution-limit = el límite es de { $limit } variables en una sustitución
no-multivariate-gcd = los polinomios en varias variables no tienen mcd sobre este anillo, que no es un cuerpo
    .hint = hace falta un módulo primo, o uno irreducible

isolation-degree-limit = el grado { $degree } supera el límite de { $limit } para raíces reales y complejas

divisor-not-invertible = hay que dividir entre un coeficiente que no tiene inverso en este anillo
    .hint = hace falta un cuerpo: un módulo primo, o uno irreducible

solution-search-limit = la búsqueda supera el límite de 10^6 soluciones
    .hint = `groebner` y `dimension` las describen sin enumerarlas
radicands-limit = los coeficientes superan el límite de { $limit } raíces cuadradas
system-solutions-limit = el sistema supera el límite de 20000 soluciones

interrupted = interrumpido
number-size-limit = el número superaría el límite de 2^30 bits
    .hint = si basta con un resto, termina la línea con `mod m`
cannot-start-thread = no se puede iniciar un hilo
internal-fault = fallo interno
    .hint = por favor, comunícalo, junto con esta instrucción
list-length-limit = la lista superaría el límite de 10^7 elementos

# The system's own words are English.
failure-with-cause =
    { $failure }: { $cause ->
        [No-such-file-or-directory] no existe el archivo o la carpeta
        [Permission-denied] permiso denegado
        [Is-a-directory] es una carpeta
        [Not-a-directory] una parte de la ruta no es una carpeta
        [File-exists] ya existe
        [No-space-left-on-device] no queda espacio en el disco
        [Read-only-file-system] el disco es de solo lectura
       *[other] { $cause }
    }
division-by-zero = división entre cero
error-in-place = { $cause }, { $place }

process-memory-limit = el cálculo superaría el límite de memoria de este proceso, { $ceiling } MiB
    .hint = ese límite lo pone el sistema, por ejemplo con `ulimit` o un contenedor
memory-limit = el resultado superaría el límite de memoria de { $budget } MiB
    .hint = `--max-memory` aumenta el límite
