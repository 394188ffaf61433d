### Errors, notes and steps of the solvers, which choose between a fast path and a teaching method.

## Congruences

parameters-not-allowed = { $parameter } não é uma incógnita, e estas equações não podem ter parâmetros
    .hint = dê-lhe um valor, ou inclua-o entre as incógnitas
bad-unknown = { $name } não pode ser incógnita aqui, ou aparece duas vezes
congruences-contradict = as congruências se contradizem, logo não há solução
    .hint = dois resíduos devem coincidir módulo o mdc dos seus módulos
coefficients-not-integers = aqui os coeficientes devem ser inteiros, e eles estão em { $ring }

## Divisibility

divisibility-by-division = Divida ${ $dividend }$ por ${ $divisor }$: o quociente é ${ $quotient }$, e o resto é ${ $remainder }$.
true-over-rationals-only = isto é verdadeiro sobre Q e falso sobre Z; `in Q` ou `in Z` diz qual dos dois vale
divides-needs-field = `divides` exige um corpo abaixo do gerador, ou um divisor que tenha inverso
false-over-integers-only = isto é falso sobre Z e verdadeiro sobre Q; `in Z` ou `in Q` diz qual dos dois vale
unit-polynomial = Em uma unidade, o termo independente tem inverso, e cada um dos outros coeficientes tem uma potência igual a 0.
quotient-size-is-norm = O número de elementos do quociente do anel por este elemento é dado pela sua norma: { $norm }.
isprime-zero-divisor = `isprime` não consegue decidir isto para um divisor de zero
quotient-field-test = Ele é um corpo se, e somente se, ${ $gcd }$, o mdc com o módulo, tomado módulo { $prime }, é irredutível de grau { $degree }.
multiplicity-divide = Divida por ${ $divisor }$ até obter um resto diferente de 0.
quotient-and-remainder = O quociente é ${ $quotient }$, e o resto é ${ $remainder }$.

## Factoring

factoring-degree-limit = o grau excede o limite de 10^6 para a fatoração
heading-numerator = O numerador
heading-denominator = O denominador
units-not-irreducible = Nem 0 nem uma unidade contam como irredutíveis.

## Gcd

modular-options-misplaced = `primes:` é para os métodos modulares, e `bound:` para os que são sobre Z
    .hint = eles aceitam polinômios em uma variável sobre Z, Q ou um corpo de números
modular-needs-number-field = os métodos modulares exigem um corpo de números, e este anel não é um corpo
lcm-up-to-unit = o mmc, a menos de uma unidade
empty-list = a lista está vazia
take-in = Inclua ${ $polynomial }$

## Linear

collect-terms = reúna os termos em { $unknown } no primeiro membro
no-unknown = não há incógnita a determinar
    .hint = a afirmação é verdadeira; um nome que tem valor não é incógnita

## Nonlinear

mixed-must-be-linear = só é possível misturar equações e congruências se todas forem lineares
    .hint = dê a cada uma o seu próprio `mod m`
find-roots-modulo = Encontre as raízes de $f({ $unknown }) = { $f }$ módulo { $modulus }
combine-congruence-roots = Combine uma raiz de cada congruência, pelo teorema chinês do resto.
must-be-linear = estas equações devem ser lineares nas incógnitas
    .hint = graus maiores exigem um corpo finito, uma só incógnita e um módulo polinomial
residue-search-limit = a busca excederia o limite de 2^18 resíduos
    .hint = resolva módulo cada fator irredutível, e combine os resultados com `crt`

## Real

coefficients-not-complex = estes coeficientes não são números reais nem complexos
    .hint = `lift(f)` dá um polinômio com coeficientes inteiros
coefficient-not-real = um coeficiente não é real
    .hint = `roots`, `factor` e `solve` também funcionam com `in C`
roots-of-zero = todo número é raiz do polinômio nulo
factor-gives-root = O fator ${ $factor }$ dá a raiz ${ $root }$.
splits-with-square-roots = ${ $factor }$ é irredutível sobre Q, e se decompõe com raízes quadradas.
discs-isolate-roots = ${ $factor }$ é irredutível sobre Q. Discos disjuntos isolam { $count } raízes; o número das reais é { $real }.
irreducible-over-complexes = Sobre C só o grau 1 é irredutível, e o grau é { $degree }.
irreducible-over-reals = Sobre R só os graus 1 e 2 podem ser irredutíveis, e o grau é { $degree }.
real-quadratic-test = Um polinômio real do 2º grau é irredutível quando $b^2 - 4·a·c$ é negativo. Aqui esse valor é { $discriminant }.
factors-need-radicals = em várias variáveis, `factor` só escreve raízes quadradas, e estes fatores exigem mais do que isso
    .hint = um deles se encontra sobre um corpo com uma raiz de { $modulus }, como em `in Q[{ $name }]/({ $modulus })`
denominator-needs-radicals = aqui os fatores do denominador não podem ser escritos com raízes quadradas
    .hint = as frações parciais são exatas: trabalhe em Q, ou em um corpo Q[a]/(m)

## Residues

place-modulo = módulo { $modulus }
place-ring = em { $ring }
no-inverse-in-place = { $element } não tem inverso { $place }
hint-common-divisor = ambos são divisíveis por { $divisor }
hint-shared-factor = ele tem um fator em comum com o módulo
no-inverse-in-integers = { $value } não tem inverso em Z
negative-power = uma potência de expoente negativo é uma potência do inverso
units-from-factors = Pelos fatores irredutíveis do módulo, há $φ = { $phi }$ unidades.

## Rings

irreducibles-limit = isso excede o limite de 10^7 polinômios a testar
    .hint = `countirreducibles(q, n)` os conta
test-monic-polynomials = Teste cada um dos { $count } polinômios mônicos de grau { $degree }.
tower-maps = Cada gerador, um por vez, é levado a uma raiz da imagem do seu módulo. Isso dá { $count } aplicações.
tower-is-no-field = esta torre não é um corpo, por isso só foram procuradas as aplicações que fixam o anel abaixo do último gerador
isomorphisms-by-roots = Um isomorfismo leva ${ $generator }$ a uma raiz de ${ $modulus }$ que gera o segundo anel. O número dessas raízes é { $count }.
multiplication-matrix =
    A linha $i$ contém ${ $element }·{ $generator }^i$ na base $1, { $generator }, …$. { $invariant ->
        [determinant] Calcule o determinante desta matriz.
       *[trace] Calcule o traço desta matriz.
    }
first-dependent-power = A primeira potência que depende das anteriores é $e^{ $degree }$, e essa relação é ${ $minimal }$.

## Roots

roots-needs-field = `roots` exige um corpo ou um anel finito, e este anel não é nenhum dos dois
only-whole-roots = Só as raízes inteiras estão em Z.
roots-modulo-prime-powers = Encontre as raízes de $f = { $f }$ módulo cada potência de primo.
ring-search-limit = este anel excede o limite para uma busca por todos os seus elementos

## Systems

not-zero = { $divisor } != 0
both = { $first } e { $second }
holds-where = isto vale quando { $conditions }
hint-parameters = dê valores aos parâmetros, ou liste-os como incógnitas; `groebner(F, order: lex)` faz a eliminação
generically-unsolvable = em geral não há solução: é preciso que { $rest } = 0
    .hint = liste os parâmetros como incógnitas para achar os valores com solução

## Drawing

plot-too-many-variables = um gráfico tem no máximo três variáveis, e aqui há { $names }
    .hint = `subs` dá valores às outras
plot-stray-range = { $name } tem um intervalo, mas as variáveis são { $names }
plot-holds-everywhere = `{ $equation }` vale em toda parte, logo não é uma curva
plot-degree-limit = o grau excede o limite de { $limit } para um gráfico
surface-holds-plane = a superfície contém todo o plano { $name } = { $level }

## Plot

plot-curves-limit = o gráfico excede o limite de { $limit } curvas
no-point-in-view = `{ $label }` não tem ponto real na região exibida
