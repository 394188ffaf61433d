### Errors, notes and steps of the built-in functions for arguments.

## Equations

solve-needs-polynomials = aqui `solve` exige equações polinomiais, não { $kind }
hint-unknown-or-equation = escreva `unknowns: { $unknowns }` para uma incógnita, ou `{ $first } = 0` para uma equação
ambiguous-unknown = `{ $name }` é ambíguo aqui: uma incógnita ou uma equação
unknowns-limit = o sistema excede o limite de { $limit } incógnitas
unknown-listed-twice = a incógnita { $name } aparece duas vezes na lista

## Generators

needs-polynomial = aqui `{ $function }` exige um polinômio, não { $kind }
variable-listed-twice = a variável { $name } aparece duas vezes na lista
coefficient-as-variable = { $name } é um coeficiente neste anel, não uma variável
vars-leaves-out = `vars:` deixa de fora a variável { $name }
    .hint = liste todas as variáveis; se { $name } for um parâmetro, ponha-o por último
hint-work-in-rationals = trabalhe com `in Q`
hint-prime-modulus = tome um módulo que seja primo, ou irredutível
needs-field = `{ $function }` exige coeficientes em um corpo, e { $ring } não é um corpo

## Options

wrong-option = a opção `{ $name }:` exige { $wanted }
digits-limit = `digits:` excede o limite de 10^7

## Polynomials

needs-one-variable = aqui `{ $function }` exige uma só variável, e encontrou { $first } e { $second }
needs-constants = aqui `{ $function }` exige constantes, e encontrou a variável { $name }
main-variable-unclear = `{ $function }` não sabe se a variável principal é { $first } ou { $second }
    .hint = indique-a por último, como em `{ $function }(..., { $main })`
constant-as-main-variable = { $name } é uma constante deste anel, logo não pode ser a variável principal

## Rings

result-needs-fractions = o resultado precisa de frações, logo não existe sobre Z
unsupported-ring = `{ $function }` exige Q, Z/m, um corpo de raízes quadradas ou um quociente
ring-is-infinite = `{ $function }` exige um anel finito, e { $ring } é infinito
not-a-field = { $ring } não é um corpo
modulus-variable = o módulo deve ser um polinômio em { $variable }, pois isto contém { $variable }
needs-finite-ring = `{ $function }` exige um anel finito
    .hint = reduza também os coeficientes, com `mod p` depois da chamada ou `use GF(p)` antes dela
needs-modulus = `{ $function }` exige um módulo, ou elementos de um anel finito

## Values

count-limit = esta contagem excede o limite de 2^64
needs-integers-in-list = `{ $function }` exige inteiros nesta lista, não { $kind }
modulus-is-zero = o módulo é zero
hint-matrix-form = uma matriz é uma lista de linhas, como em [[1, 2], [3, 4]]
row-not-list = cada linha de uma matriz deve ser uma lista
