### Systems of equations, as they are solved at school.

method-system-substitution = para um sistema: isolar uma incógnita numa equação e substituí-la nas outras; igualmente para congruências com módulos quaisquer
method-system-elimination = para um sistema: adição de múltiplos das equações; para congruências, eliminação de Gauss-Jordan com um só módulo
method-system-gauss = para um sistema linear: escalonar sua matriz e substituir de trás para a frente; para congruências com módulos coprimos, uma soma sobre os cofatores M_i
method-system-cramer = para um sistema linear: cada incógnita como quociente de determinantes
method-system-groebner = para qualquer sistema polinomial: uma base de Gröbner na ordem lex e retrossubstituição
system-beyond-school = A substituição e a adição não resolvem isto à mão, então usamos uma base de Gröbner.

## Any method

named-equation = { $equation }: { $reason }
unknowns-to-left = { $equation } com as incógnitas à esquerda
equation-times = { $equation } vezes { $factor }
equation-times-and-arranged = { $equation } vezes { $factor }, com as incógnitas à esquerda
equation-divided = { $equation } dividida por { $divisor }
solve-equation-for = Isolar { $unknown } em { $equation }
other-terms-to-right = passar para a direita os termos sem { $unknown }
system-divide-both-sides = dividir os dois membros por { $divisor }
with-known-values = com os valores já encontrados
system-equation-always-holds = { $equation } vale sempre, então não acrescenta nada.
system-equation-never-holds = { $equation } não pode valer, então o sistema é impossível.
system-equation-seldom-holds = { $equation } só vale se ${ $difference } = 0$, então em geral não há solução.
unknowns-take-any-value = Não sobra equação para ${ $free }$, onde qualquer valor serve: o sistema é possível e indeterminado.
system-assumes = As divisões acima supõem ${ $conditions }$.

## Substitution

by-substitution = Método da substituição: isolamos uma incógnita numa equação e a substituímos nas outras.
equation-gives-unknown = { $equation } dá ${ $unknown } = { $value }$
put-unknown-into = substituir { $unknown } em { $equation }
multiply-out-and-collect = desenvolver e reduzir os termos semelhantes
system-substitute-back = Substituir de volta
substitute-back-into = Substituir de volta em ${ $unknown } = { $value }$
for-known-values = para ${ $point }$
take-root-of-system = Com ${ $unknown } = { $root }$
factor-equation-of-system = { $equation } é ${ $f } = 0$, e um produto só é 0 se um fator for
take-factor-of-system = O caso ${ $factor } = 0$
factor-of-equation = no lugar de { $equation }
equation-fails-here = { $equation } é falsa, então daqui não sai solução.
product-has-no-zero-factor = o produto não é 0, então o divisor também não é
system-needs-denominator = Nenhum denominador pode ser zero: ${ $denominator } ≠ 0$.
equation-without-denominators = { $equation } vezes seus denominadores
point-is-excluded = Com ${ $point }$ um denominador se anula, então isso não é solução.
only-rational-roots-count = Em Q só contam as soluções racionais.

## Elimination

by-elimination = Método da adição: somamos múltiplos das equações para que uma incógnita se cancele.
by-elimination-then-substitution = A adição deixa uma equação mais simples, e a substituição faz o resto.
eliminate-unknown = Eliminar { $unknown }
combine-to-simplify = Combinar duas equações para que um termo se cancele
by-gauss = Método de Gauss: escalonamos a matriz aumentada com operações nas linhas.
eliminate-below-row = Eliminar { $unknown } abaixo da linha { $row }
rows-as-equations = Ler as linhas como equações

## Cramer's rule

by-cramer = Regra de Cramer: cada incógnita é um quociente de dois determinantes.
by-diagonals = { $size ->
        [3] regra de Sarrus
       *[other] uma diagonal menos a outra
    }
of-the-coefficients = os coeficientes
right-sides-in-column = os termos independentes na coluna de { $unknown }
cramer-on-minor = A regra precisa de um determinante não nulo. Um de ordem máxima é o de ${ $unknowns }$ em ${ $equations }$. As outras incógnitas passam para o segundo membro, e as outras equações são verificadas no fim.
left-side-should-be = o primeiro membro de { $equation }, que deveria ser { $right }
