### Errors in arithmetic on values.

## Arithmetic

bad-operand =
    { $operation ->
        [add] não é possível somar { $kind }
        [subtract] não é possível subtrair { $kind }
        [negate] não é possível trocar o sinal de { $kind }
        [multiply] não é possível multiplicar { $kind }
        [divide] não é possível dividir { $kind }
       *[power] não é possível elevar { $kind } a uma potência
    }
hint-item-by-item = trabalhe item a item, como em `[2*k for k in L]`; `append` e `concat` estendem uma lista
hint-set-operations = escreva `union(A, B)`, `intersect(A, B)` ou `minus(A, B)`
text-added-to-other = um texto só pode ser somado a outro texto
    .hint = `text(v)` dá um valor como texto
divisor-is-zero-in-ring = divisão por zero: o divisor é 0 em { $ring } e não tem inverso

## Coercion

rings-mixed = não é possível misturar o anel { $first } com o anel { $second }
    .hint = `lift(f)` dá coeficientes inteiros, que servem em qualquer anel
no-inverse-in-ring = { $value } não tem inverso em { $ring }
no-inverse-modulo = { $value } não tem inverso módulo { $modulus }
variable-out-of-place = a variável { $name } não cabe aqui

## Collections

not-a-key = { $kind } não pode ser elemento de um conjunto nem chave
    .hint = uma lista aceita qualquer coisa
keys-collide = duas chaves deste dicionário são iguais no anel da nova chave
    .hint = `lift(k)` dá um resíduo como inteiro

## Compare

set-against-list = ambíguo: um conjunto e uma lista podem ser iguais nesta ordem ou em qualquer ordem
    .hint = compare `set(L)` com o conjunto, ou `sort(S)` com a lista
complex-unordered = os números complexos não são ordenados
not-ordered = não é possível comparar { $kind } por tamanho
ideals-compared-over-ring = só é possível comparar ideais sobre um corpo

## Decimal

approximation-combined = uma aproximação não pode ser combinada com { $kind }
    .hint = dê um valor a cada variável, ou mantenha o número exato
divisor-may-be-zero = divisão por um número que pode ser zero
approximations-too-close = estas aproximações estão próximas demais para serem distinguidas
    .hint = peça mais algarismos com `digits:`, ou teste `abs(a - b) < 10^-9`

## Division

remainder-of-kind = não é possível dividir com resto quando um dos lados é { $kind }
remainder-by-number = a divisão com resto de um polinômio por um número é ambígua
    .hint = `f mod m` reduz os coeficientes; `f/m` os divide
quotient-has-fractions = esta divisão sai dos polinômios sobre Z: o quociente tem frações
    .hint = `pseudodiv(f, g)` divide sobre Z; ou trabalhe com `in Q`
modulus-is-constant = o módulo é uma constante neste anel
hint-leading-terms-vanish = seus termos de maior grau se anulam
inverse-needs-one-variable = um inverso exige um módulo em uma só variável

## Fraction

no-rational-functions = a divisão não é exata, e este anel não é um corpo, logo não tem funções racionais
    .hint = `divmod(f, g)` dá quociente e resto; um módulo primo dá um corpo

## Functions

expected-polynomial-in = esperava-se um polinômio em { $variable }, mas veio uma função racional

## Value

nesting-limit = as listas e funções aninhadas excedem o limite de { $limit }

## Space

expected-number-or-polynomial = esperava-se um número ou um polinômio, mas veio { $kind }
expected-polynomial = esperava-se um polinômio, mas veio { $kind }

## Substitute

cannot-substitute = não é possível substituir em { $kind }

## Truth

equation-as-condition = uma equação não é uma condição
    .hint = `==` testa a igualdade, e `≡` exige um módulo ou um anel em uso
not-a-condition = uma condição é `true` ou `false`, não { $kind }
    .hint = faça uma comparação, como em `n != 0`
