### Inteiros de Gauss e outros inteiros quadráticos.

## Ajuda

exercises-quadratic-integers = Inteiros de Gauss e inteiros quadráticos
summary-conjugate = O conjugado complexo. Em um número real com uma só raiz quadrada, troca o sinal dessa raiz, a menos que se acrescente `in C` ou `in R`. Também aceita uma lista, ou os coeficientes de um polinômio.

## Anéis

not-a-quadratic-integer = { $value } não é um inteiro quadrático: uma raiz de um x^2 + b*x + c irredutível com b e c inteiros
    .hint = são anéis assim Z[I], Z[sqrt(-5)] e Z[(1 + sqrt(5))/2]; Z[a]/(m) adjunta uma raiz de qualquer m mônico
two-quadratic-fields = um anel de inteiros quadráticos tem uma só raiz quadrada
    .hint = o corpo Q(sqrt(2), I) pode ter várias
polynomials-in-named-number = Z[{ $name }] contém polinômios em uma variável `{ $name }`; para o anel gerado pelo seu valor, escreva `Z[{ $value }]`
outside-quadratic-ring = { $value } não está no anel { $ring }
inferred-quadratic-ring = isto é calculado em { $ring }, o anel de inteiros do corpo; `in` indica um anel
differs-in-quadratic-ring = o número é tomado no seu corpo, onde tudo exceto 0 é unidade; com `in { $ring }` a resposta é { $answer }
option-not-for-ring = a opção `{ $option }` não se aplica em { $ring }
quadratic-takes-two = `{ $function }` aceita dois inteiros quadráticos
not-over-quadratic-ring = `{ $function }` não pode fazer isto sobre { $ring }
    .hint = `in { $field }` trabalha sobre o seu corpo de frações, e `in Z` com inteiros
worked-in-field-of-fractions = `{ $function }` trabalhou no corpo de frações, e o seu resultado não está em { $ring }
keep-roots-in-ring = Fique com as raízes que estão em { $ring }.
hint-sqrtmod-or-ring = `sqrtmod(a, m)` dá as raízes quadradas módulo m, e `… mod m in { $ring }` reduz um inteiro quadrático
fundamental-unit-limit = a unidade fundamental deste anel excede o limite de { $limit } bits

## Conjugados e unidades

a-number-with-square-roots = um número ou polinômio com raízes quadradas, ou um elemento de uma extensão quadrática
several-conjugates = com várias raízes quadradas reais há vários conjugados: o sinal de qualquer uma pode mudar
    .hint = `in C` dá o conjugado complexo, e `minpoly(a)` tem como raízes todos os conjugados
change-sign-of-root = troque o sinal de { $root }
trace-less-element = os dois conjugados somam o traço
norm-by-conjugate = a norma é o produto pelo conjugado
unit-by-norm =
    { $is_unit ->
        [true] A norma é 1 ou -1, logo é uma unidade.
       *[false] A norma não é 1 nem -1, logo não é uma unidade.
    }
units-have-norm-one = As unidades são os elementos de norma 1, que estão no círculo unitário.
infinitely-many-units = { $ring } tem infinitas unidades: as potências de { $unit }, e os seus opostos
no-unit-of-ring = { $value } não tem inverso em { $ring }
chosen-associate =
    { $which ->
        [quadrant] o associado do primeiro quadrante
        [sextant] o associado com ângulo de 0 a menos de 60 graus
        [right] o associado da direita, ou o de cima
       *[real] o associado positivo de menores coeficientes
    }

## Divisão

not-norm-euclidean = { $ring } não é euclidiano para a norma: algumas divisões não deixam resto de norma menor que a do divisor
    .hint = `b | a` testa a divisibilidade, e `a mod b` dá um resíduo
hint-ring-of-integers = o anel maior { $ring } tem fatoração única
rationalize-by-conjugate = multiplique em cima e embaixo por { $conjugate }
quotient-choice =
    { $how ->
        [exact] ${ $ratio }$ está no anel
        [positive] arredonde ${ $ratio }$ de modo que um resto inteiro não seja negativo, como em Z
        [searched] arredondar ${ $ratio }$ deixa uma norma grande demais, então procure mais longe
       *[rounded] arredonde ${ $ratio }$
    }
move-round-ratio = arredonde ${ $ratio }$ para o elemento mais próximo do anel; um meio sobe
what-remains = o resto
below-norm-of-divisor = menor que a norma do divisor
quotient-in-ring =
    { $divides ->
        [true] está em { $ring }, logo divide
       *[false] não está em { $ring }, logo não divide
    }
quadratic-euclid = Divida em { $ring }: cada quociente fica perto do exato, de modo que as normas dos restos diminuem.
bezout-row-times-unit =
    { $is_one ->
        [true] a última linha com $r ≠ 0$
       *[false] a última linha com $r ≠ 0$, vezes essa unidade
    }
product-over-gcd-up-to-unit = o produto sobre o mdc é o mmc, a menos de uma unidade
by-ideal-basis = uma base do ideal dos dois elementos
by-ideal-generator = um gerador do ideal dos dois elementos, a partir da sua forma reduzida
quadratic-squaring = Para cada algarismo binário do expoente, eleve ao quadrado; se for 1, multiplique também por { $base }. Reduza módulo { $modulus } a cada vez.

## Fatores

irreducible-is-not-prime = { $what }. { $ring } não tem fatoração única: { $prime } é irredutível e divide ({ $first })*({ $second }) = { $product }, mas nenhum dos fatores
    .hint = `isirreducible` e `divisors` funcionam neste anel
gcd-may-not-exist = o `{ $function }` de { $a } e { $b } pode não existir, pois nenhum divisor comum é combinação deles
no-product-of-primes = { $value } não é produto de primos, então pode se decompor em irredutíveis de vários modos
exists-without-unique-factorization = { $ring } não tem fatoração única, então `{ $function }` tem resposta aqui, mas não para todos os seus elementos
everything-divides-zero = todo elemento divide 0
quadratic-lines-limit = os passos excedem o limite de { $limit } linhas
primes-over-norm = Todo fator primo divide um primo $p$ da norma. Ele tem norma $±p$, ou é o próprio $p$.
column-primes-over = primos
cell-splitting =
    { $how ->
        [inert] continua primo
        [ramified] ramifica
       *[split] decompõe-se
    }
unit-is-left = O que resta, { $unit }, é uma unidade.
zero-or-unit-is-no-prime = O zero e as unidades não são primos nem irredutíveis.
prime-by-norm = { $norm } é um primo de Z, logo o elemento é primo.
rational-prime-by-symbol =
    { $is_prime ->
        [true] A menos de uma unidade, é o primo { $prime } de Z. Sobre ele, o discriminante { $discriminant } do anel tem símbolo de Kronecker { $symbol }, logo continua primo.
       *[false] A menos de uma unidade, é o primo { $prime } de Z. Sobre ele, o discriminante { $discriminant } do anel tem símbolo de Kronecker { $symbol }, não -1, logo não é primo aqui.
    }
no-prime-by-norm = Um primo tem norma prima, ou é um primo de Z vezes uma unidade. { $norm } é composto, e o elemento não é dessa forma, logo não é primo.
norm-of-divisor = A norma de um divisor divide essa norma. Liste os elementos de cada norma possível, a menos de unidades, e teste-os.
norm-of-proper-factor = Em um produto de dois elementos que não são unidades, um tem norma que divide esta, de tamanho maior que 1 e no máximo { $root }.
column-with-norm = elementos
column-dividing = divisores
no-proper-factor = Nenhum elemento assim o divide, logo é irredutível.
neither-is-unit = nenhum é uma unidade, logo é redutível
