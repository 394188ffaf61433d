### Ideals as values, quotient rings and decomposition.

## Ideals as values

ideal-added-to-other = um ideal só pode ser somado a um ideal, não a { $kind }
    .hint = `J + ideal(f)` acrescenta um gerador; `f mod J` representa a classe de f
ideal-multiplied-by-other = um ideal só pode ser multiplicado por um ideal ou um polinômio, não por { $kind }
ideal-compared-with-other = um ideal só pode ser comparado com um ideal
    .hint = `f in J` pergunta se f pertence ao ideal
ideal-negative-power = um ideal não tem potências negativas
ideal-power-limit = esta potência do ideal passa do limite de { $limit } geradores
hint-ideal-operations = os ideais têm `+`, `*` e `^`; veja também `quotient`, `saturate` e `intersect`
modulo-ideal-needs-field = `mod` com um ideal exige coeficientes em um corpo

## Quotient rings

summary-basis = Os monômios padrão de um anel quociente, em ordem crescente: uma base dele como espaço vetorial.
summary-multiplicationmatrix = A matriz da multiplicação por f em um anel quociente, ou módulo um ideal. A coluna j contém f vezes o monômio j de `basis`.
a-quotient-ring = um anel quociente como Q[x, y]/(x^2 - y, y^2 - 1)
basis-of-ideal = a base de um ideal pode ser a sua base de Gröbner, ou os monômios que geram o seu quociente
    .hint = escreva `groebner(J)`, ou `basis(Q[x, y]/J)`
relation-has-other-letter = { $name } não é uma variável deste anel
    .hint = ponha todas as variáveis entre os colchetes, como em Q[x, y]/(x^2 - y)
polynomials-over-quotient = um quociente por um ideal não aceita mais variáveis
    .hint = ponha-as antes de dividir, como em Q[x, y, t]/(x*y)
not-in-quotient = `{ $function }` não pode trabalhar em { $ring }
    .hint = `lift(f)` dá um elemento como polinômio, e `use default` sai do anel
check-in-quotient = `check` não pode trabalhar em um quociente por um ideal
    .hint = `==` compara ali dois elementos
quotient-is-infinite = { $ring } tem infinitos monômios padrão
    .hint = eles são em número finito quando o ideal tem um número finito de zeros
element-is-transcendental = { $element } não é raiz de nenhum polinômio neste anel
hint-vanishes-at-a-zero = ele se anula em algum zero do ideal
standard-monomials = Os monômios que não são múltiplos de nenhum destes formam uma base do quociente. O seu número é { $count }.
remainder-by-basis = o resto pela base de Gröbner
products-are-columns = Os coeficientes de cada produto por um monômio padrão formam uma coluna.
inverse-from-basis = da sua base de Gröbner, com { $variable } como maior variável
minimal-by-elimination = Dê a { $element } um nome próprio e elimine as outras variáveis.
field-if-maximal = Um quociente é um corpo se e somente se o seu ideal é maximal.

## Decomposition

exercises-decomposition = Componentes e anéis quociente
summary-radical = O radical do ideal de F, pela sua base reduzida: os polinômios que se anulam em todos os seus zeros.
summary-isradical = Se o ideal de F contém todo polinômio que tenha uma potência nele.
summary-components = Os primos minimais do ideal de F sobre o corpo dos seus coeficientes, cada um pela sua base reduzida, da maior dimensão para a menor.
summary-primary = Uma decomposição primária irredundante do ideal de F, da maior dimensão para a menor. `radical` dá o primo de cada parte. Uma parte imersa é uma das muitas que serviriam.
summary-ismaximal = Se o ideal de F é maximal entre os polinômios nas variáveis que aparecem, ou nas de `vars:` ou do anel em uso.
ideal-of-integers = `{ $function }` é para ideais de polinômios sobre um corpo, onde um número diferente de 0 gera tudo
    .hint = para um inteiro, veja `factor`; acrescente `in Q` para o anel todo
decomposition-needs-exact-field = `{ $function }` trabalha sobre Q, um corpo de números ou um corpo finito, e não sobre { $ring }
    .hint = indique um corpo em que ele se decomponha, como em `in Q(I)`, ou use `solve(…, components: true)`
decomposition-inseparable = a característica é pequena demais para este ideal: nenhuma das escolhas de variáveis livres tentadas separa os seus zeros
decomposition-check-failed = falha interna: a decomposição não passou na verificação, por isso não é mostrada
    .hint = por favor, relate a falha, junto com esta instrução
progress-decomposition = decomposição: { $found } partes encontradas, { $waiting } ramos à espera
progress-decomposition-check = decomposição: verificando { $count } partes
progress-primary = decomposição primária: { $count } primos até agora
radical-heading = O radical do ideal $J$ de { $ideal }
components-heading = Os primos minimais do ideal $J$ de { $ideal }
primary-heading = As componentes primárias do ideal $J$ de { $ideal }, a partir dos seus primos minimais
split-by-factors = { $ideal } contém { $product }, logo em cada um dos seus zeros um fator se anula.
split-by-eliminant = A eliminação dá o menor polinômio em { $element } que { $ideal } contém: { $product }. Em cada zero um fator se anula.
split-repeated-factors = Um polinômio de { $ideal } tem um fator repetido, e os mesmos zeros sem a repetição.
split-by-zero-divisor = { $divisor } é um divisor de zero módulo { $ideal }. A saturação mantém as componentes em que ele não é 0.
part-is-empty = { $ideal } é o anel todo, e não tem zeros.
part-holds-other = { $ideal } contém { $other }, logo não tem zeros novos.
part-is-repeated = { $ideal } contém { $f }, cujos zeros estão em outro ramo.
part-is-too-small = { $ideal } é pequeno demais: as componentes procuradas têm dimensão { $least } ou mais.
part-is-linear = { $ideal } é primo, pois a sua base é linear.
part-is-irreducible = { $ideal } é primo, pois o seu gerador é irredutível.
part-is-square-free = { $ideal } é radical, pois o seu gerador é livre de quadrados.
part-has-square-free-leads = { $ideal } é radical, pois os seus monômios líderes são livres de quadrados.
part-is-maximal = { $ideal } é maximal: o seu quociente tem dimensão { $degree }, e um elemento cujo polinômio mínimo é irredutível desse grau.
part-is-rational = { $ideal } é primo: ele dá cada uma das outras variáveis como função racional de { $free }, e nenhum denominador é divisor de zero.
part-is-prime = { $ideal } é primo: sobre as funções racionais de { $free } o seu quociente é um corpo de grau { $degree }, e nenhum denominador é divisor de zero.
part-has-simple-zeros = { $ideal } é radical: tem um número finito de zeros, e os seus polinômios mínimos são livres de quadrados.
part-is-radical = { $ideal } é radical: sobre as funções racionais de { $free } os seus zeros são simples, e nenhum denominador é divisor de zero.
decomposition-checked = Verificação: $J$ está contido em cada parte, e o que as partes têm em comum tem uma potência em $J$.
primary-witness = { $witness } está em todas as partes encontradas, mas não em $J$. O quociente de $J$ por ele é { $colon }, cujos primos minimais precisam de uma componente.
primary-alone = Para o primo { $prime }, descarte as componentes menores de $J$, se houver: { $component }.
primary-isolated = Para o primo { $prime }, acrescente { $powers } a $J$ e descarte as componentes menores: { $component }.
primary-embedded = Para o primo imerso { $prime }, acrescente { $powers } a $J$ e descarte as componentes menores: { $component }.
primary-checked = Verificação: a interseção das componentes é $J$.
radical-is-larger = { $witness } está no radical, e não em $J$.
radical-is-itself = O radical é o próprio $J$.
not-prime-by-product = Logo $J$ contém um produto e nenhum dos seus fatores: não é primo.
not-prime-as-whole-ring = O anel todo não é um ideal primo.
not-maximal-by-dimension = Nas variáveis { $variables } os zeros têm dimensão { $dimension }, e um ideal maximal tem um número finito deles.
prime-of-dimension-zero = Um ideal primo com um número finito de zeros é maximal.

## Solving by components

option-components = `true` dá cada componente das soluções, resolvida em função das suas incógnitas livres quando isso não perde nenhum ponto
option-multiplicities = `true` dá cada uma das soluções, se forem em número finito, com a sua multiplicidade
components-option = `components: true` separa estas soluções nas suas componentes
component-points-undecided = não foi decidido quais pontos de uma componente com equação pertencem a este corpo
parts-need-polynomials = `{ $option }:` é para equações polinomiais sobre um corpo
    .hint = um módulo primo vai depois da chamada, como em `solve(…) mod 7`
parts-take-no-parameters = `{ $option }:` não aceita parâmetros, e aqui há { $parameters }
    .hint = sem `unknowns:`, as componentes mostram também os valores especiais
multiplicities-need-finite = as multiplicidades exigem um número finito de zeros no fecho algébrico, e estes têm dimensão { $dimension }
    .hint = use `components: true`, ou `primary`
solve-each-component = Resolva cada primo para tantas incógnitas quantas ele permitir.
multiplicity-by-length = os monômios padrão de { $component }, pelos seus zeros
