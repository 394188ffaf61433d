### The words around any board.

more-characters = mais { $count } caracteres
rows-omitted = { $count } linhas omitidas; `full: true` as mostra
table-continued = (continuação)
steps-omitted = { $count } passos omitidos; `full: true` os mostra
operator-gcd = mdc
operator-lcm = mmc
operator-degree = gr
sign-does-not-divide = não divide
sign-in = em
sign-intersection = inter
sign-infinity = infinito
hint-fast-path = sem `steps` e `method:`, a chamada toma um caminho muito mais rápido
method-too-slow = esta entrada excede o limite do método `{ $method }`, que demoraria demais
    .hint = retire `steps` e `method:` para usar o algoritmo rápido
teaching-method-limit = esta entrada excede o limite do método didático `{ $method }`
method-does-not-apply = o método `{ $method }` não se aplica a estes argumentos
hint-leave-method-out = retire `method:`
hint-suitable-methods = aqui os métodos são { $methods }
other-methods = Método: { $taken }. Outros métodos: { $others }.
other-methods-and-help = Método: { $taken }. Outros métodos: { $others }. ?{ $function } lista mais.
other-methods-in-help = Método: { $taken }. ?{ $function } lista os outros métodos.
