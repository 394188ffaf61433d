### Habits from paper and from other systems, which mean something else here.

factorial-or-unequal = `!=` é lido como "diferente de"; para testar um fatorial, escreva `{ $left }! == { $right }`
numeral-without-brackets = em `{ $text }`, as letras são lidas como variáveis; o numeral se escreve `({ $digits })_{ $base }`
test-in-solve = `==` é um teste, que dá `true` ou `false`; uma equação a resolver se escreve com `=`
reciprocal-of-function = isto é 1/{ $name }; `solve({ $name }(y) = x, unknowns: [y])` dá a função inversa
sum-as-modulus = o módulo é toda a expressão `{ $sum }`; para reduzir antes, escreva `(… mod { $first })` entre parênteses
root-outside-ring = aqui { $root } é um número real ou complexo, e não um elemento de { $ring }; `roots(x^2 - a)` dá as raízes quadradas nesse anel
letter-i = aqui `i` é uma variável; a unidade imaginária é `I`, e depois de `i = I` também é `i`
polynomials-in-i = { $ring } contém os polinômios em uma variável `i`; para i^2 = -1, escreva `{ $ring }/(i^2 + 1)`, ou use a unidade imaginária `I`
number-as-generator = `{ $function }` trabalha sobre Q, onde { $number } divide tudo; para inteiros, use `gcd`, `divmod` ou `a | b`
multiplicity-of-number = { $number } é tomado como polinômio constante, que não tem raiz; `factor({ $number })` mostra quantas vezes cada primo o divide
divides-numbers = o argumento entra primeiro no lugar de `{ $name }`, logo `{ $text }` opera com números; para o polinômio, dê-lhe um nome, como em `f = { $text }`
found-only-in-ring = `{ $item }` foi procurado como número inteiro, e não está lá; em { $ring } ele é igual a um item, e `≡` compara nesse anel
works-over-rationals = `{ $function }` precisa de frações, por isso aqui trabalha sobre Q, e não sobre Z
dictionary-is-whole = os valores de um dicionário são calculados como inteiros; `(v in { $ring })` dá o resíduo de um valor v
hint-round-brackets = só os parênteses agrupam, como em `2(3 - (x + 1))`; os colchetes formam uma lista ou um índice, e as chaves um conjunto
hint-function-first = escreve-se como função: `{ $function }({ $left }, { $right })`
hint-call = escreva `{ $left }({ $right })`
hint-index-with-colon = `sum` recebe seu índice como `{ $index }: { $range }`, ou `… for { $index } in { $range }`
hint-call-at-matrix = `f(A)` é o polinômio f calculado na matriz A, e `==` testa a igualdade
hint-point-or-vector = um vetor leva colchetes, como `[5, 1]`; para um ponto de uma curva E, escreva `2P in E`
hint-length-of-vector = o comprimento de um vetor é `sqrt(dot(v, v))`
