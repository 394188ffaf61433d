### Errors, notes and steps of the built-in functions for polynomials.

## Division

base-is-for-integers = a opção `base:` é para inteiros
division-without-main-variable = Sem variável principal, cancela-se cada múltiplo do termo líder do divisor.
name-main-variable = Para o método da chave, indique por último a variável principal.
hint-pseudodiv = `pseudodiv(f, g)` não sai de Z
hint-divmod = `divmod(f, g)` divide por qualquer polinômio
ruffini-not-monic = O divisor não é mônico, então multiplique o quociente por ${ $scale }$.

## Divisors

last-is-main-variable = o último argumento indica a variável principal; para tomá-lo como terceiro polinômio, ponha os três em uma lista
primes-holds-composite = a opção `primes:` contém { $number }, que não é primo
primes-holds-twice = a opção `primes:` contém { $prime } duas vezes
hint-write-in-rationals = escreva `in Q`
hint-bezout-needs-field = a identidade de Bézout para polinômios exige um corpo: escreva `in Q`
hint-methods-in-integers = os métodos pseudo, primitive e subresultant não saem de Z

## Elements

hint-norm-argument = ela recebe um elemento de um anel como Q[a]/(m); `norm2(f)` é a norma euclidiana de um polinômio
hint-trace-argument = ela recebe um elemento de um anel como Q[a]/(m), ou uma soma de raízes quadradas
constant-as-variable = { $name } é uma constante deste anel, não uma variável
minimal-polynomial-needs-field = um polinômio minimal exige um corpo abaixo do gerador
minimal-over-rationals = este é o polinômio minimal sobre Q; isso só muda em um corpo de raízes quadradas que não contenha o elemento
minimal-polynomial-splits = Sobre Q, o polinômio minimal é ${ $over_rationals }$. Sobre este corpo, ele se fatora como ${ $factors }$.
factor-with-root = O fator que tem o elemento como raiz é ${ $factor }$.

## Interpolation

point-not-pair = cada ponto é um par (x, y)
    .hint = como em [(0, 1), (1, 8), (2, 23)]
abscissa-repeated = a abscissa { $x } está repetida
abscissas-not-invertible = as abscissas { $earlier } e { $x } diferem por { $gap }, que não tem inverso
hint-interpolation-divides = a interpolação divide pela diferença de cada dois valores de x
read-as-two-points = isto é lido como dois pontos; uma lista dos x e uma lista dos y vão entre colchetes
points-then-variable = cada ponto é um par (x, y), e depois deles só pode vir uma variável
coordinates-differ-in-length = as listas dos x e dos y têm comprimentos diferentes
no-points = a interpolação exige pelo menos um ponto
variable-in-points = { $name } aparece nos pontos ou no seu anel, então indique outra variável por último

## Matrices

hint-hnf = `hnf(A)` é a forma escalonada sobre Z
right-side-length = a matriz tem { $rows } linhas, e o lado direito tem { $entries } entradas
no-names-for-unknowns = as entradas usam todos os nomes que as incógnitas poderiam ter
needs-square-matrix = `{ $function }` exige uma matriz quadrada, e esta é { $rows } por { $columns }
rank-counts-pivots = O posto é o número de pivôs.
kernel-from-free-columns = Entre as incógnitas cuja coluna não tem pivô, faça uma igual a 1 e as outras iguais a 0. As linhas dão então as demais.
matrix-with-modulus = aqui uma matriz não recebe módulo
hint-inverse-modulo = escreva `inverse(A) mod m`
hint-unimodular = sobre Z, só há inversa se o determinante for 1 ou -1
needs-integer-entries = aqui `{ $function }` exige entradas inteiras

## Operations

hint-primitive = `primitive(f)` divide só pelo conteúdo
zero-divisors-no-gcd = este anel tem divisores de zero, logo seus elementos não têm mdc
    .hint = `content(lift(f))` dá o mdc dos resíduos como inteiros

## Parts

hint-monomial = escreva x^2 para o grau 2, e 1 para o termo independente
no-such-term = nenhum termo tem exatamente este monômio; para manter outras variáveis no coeficiente, indique a principal por último
variable-or-order = informe uma variável principal ou `order:`, não ambos

## Products

not-root-of-unity = isto não é uma raiz da unidade aqui
    .hint = `fourierprime(k)` dá um módulo
root-order-too-low = a raiz tem ordem { $order }, e um polinômio de grau { $degree } precisa de mais valores
empty-transform = uma transformada exige pelo menos um valor
root-not-primitive = aqui { $root } não é uma raiz primitiva da unidade de ordem { $length }
hint-root-order = a ordem da raiz deve ser o comprimento da lista; `fourierprime(k)` dá um módulo
length-not-invertible = a transformada inversa divide pelo comprimento { $length }, que não tem inverso aqui

## Resultants

sylvester-of-zero = o polinômio nulo não tem grau, logo não há matriz de Sylvester
discriminant-of-constant = uma constante não tem discriminante

## Rings

table-operation = a operação de uma tábua é "+" ou "*"
hint-irreducible-modulus = um corpo exige um módulo irredutível
hint-primitiveroot = `primitiveroot(m)` aceita outros módulos

## Sizes

hint-len = `len(L)` conta os itens de uma lista
needs-complex-coefficients = `{ $function }` exige coeficientes reais ou complexos
    .hint = resíduos e geradores não têm tamanho; `lift(f)` dá coeficientes inteiros
coefficient-size-inexact = o valor absoluto de um coeficiente não é raiz quadrada de um racional
    .hint = `norm2(f)` dá um decimal
needs-integer-polynomials = `{ $function }` exige polinômios não nulos em uma variável, com coeficientes inteiros
