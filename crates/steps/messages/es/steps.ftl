### The words around any board.

more-characters = { $count } caracteres más
rows-omitted =
    { $count ->
        [one] { $count } fila omitida; `full: true` la muestra
       *[other] { $count } filas omitidas; `full: true` las muestra
    }
table-continued = (continuación)
steps-omitted =
    { $count ->
        [one] { $count } paso omitido; `full: true` lo muestra
       *[other] { $count } pasos omitidos; `full: true` los muestra
    }
operator-gcd = mcd
operator-lcm = mcm
operator-degree = gr
sign-does-not-divide = no divide a
sign-in = en
sign-intersection = intersección
sign-infinity = infinito
hint-fast-path = sin `steps` ni `method:`, la llamada toma un camino mucho más rápido
method-too-slow = esta entrada supera el límite del método `{ $method }`, que tardaría demasiado
    .hint = quita `steps` y `method:` para usar el algoritmo rápido
teaching-method-limit = esta entrada supera el límite del método didáctico `{ $method }`
method-does-not-apply = el método `{ $method }` no se aplica a estos argumentos
hint-leave-method-out = quita `method:`
hint-suitable-methods = aquí los métodos son { $methods }
other-methods = Método: { $taken }. Otros métodos: { $others }.
other-methods-and-help = Método: { $taken }. Otros métodos: { $others }. ?{ $function } muestra más.
other-methods-in-help = Método: { $taken }. ?{ $function } muestra los otros métodos.
