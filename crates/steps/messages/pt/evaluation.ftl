### Errors and notes on names, rings, calls and control flow.

## Ambient

generator-hides-value = `{ $generator }` agora é o gerador; `use default` traz de volta o seu valor
not-a-variable = `{ $name }` não é uma variável aqui
    .hint = `vars { $name }` faz desse nome uma variável
hint-pseudodiv-or-rationals = `pseudodiv(f, g)` divide sobre Z; ou trabalhe com `in Q`
residues-do-not-map = não há como levar um anel de resíduos para este anel
    .hint = `lift(f)` dá coeficientes inteiros
outside-integers = { $value } não pertence ao anel Z, nem aos seus polinômios
ring-had-no-part = `{ $text }` foi calculado com números inteiros; o anel { $ring } não entrou na conta
outside-ring = { $result } não pertence a { $ring }

## Application

option-on-non-function = `{ $name }` não é uma função aqui, logo não tem a opção `{ $option }:`
constant-polynomial-applied = `{ $name }` é um polinômio constante, e `{ $name }({ $inside })` é o seu valor; o produto é `{ $name }*({ $inside })`
primed-variable = `{ $name }` é uma variável, e o apóstrofo não faz parte de um nome
hint-number-the-variable = dê antes um valor a `{ $name }`, ou numere a variável, como em `{ $name }1`
hint-subs-several = para várias variáveis, escreva `subs(f, x = 1, y = 2)`
polynomial-takes-one = um polinômio recebe um só argumento
read-as-product = isto é lido como o produto `{ $callee }*{ $bracket }`; `subs({ $callee }, { $variable } = { $inside })` dá o valor numérico
ambiguous-application = ambíguo: isto pode ser { $meaning } em { $inside }, ou o produto `{ $name }*({ $inside })`
hint-hidden-builtin = o seu `{ $name }` esconde a função predefinida; escreva-a como `{ $function }`
not-a-function = `{ $name }` é { $kind }, não uma função
hint-define-or-multiply = defina a função com `{ $name }({ $parameter }) = …`, ou escreva `{ $name }*(…)` para um produto
no-power-series = `O({ $inside })` é lido como o produto `O*({ $inside })`, pois uma série não leva termo de resto; `series(f, n)` expande, e `f mod { $inside }` trunca
constant-applied = `{ $name }` é a constante { $value }; `subs({ $name }, x = …)` dá o valor de qualquer polinômio
value-of-name = o valor de `{ $name }`
hint-item-brackets = um item se escreve `{ $name }[1]`
hint-only-functions = só funções e polinômios recebem argumentos
hint-subs-or-product = escreva `subs({ $name }, x = …)`, ou use `*`
application-needs-one-variable = `{ $name }(…)` exige um polinômio em uma variável, e um só argumento
hint-subs-each = escreva `subs({ $name }, { $values })`, ou `{ $name }*(…)` para um produto

## Assignment

nothing-to-assign = o lado direito não tem valor para dar a `{ $name }`
cannot-unpack = não é possível repartir { $found } entre { $count } nomes
no-such-key-yet = o dicionário ainda não tem essa chave
    .hint = `k in D` testa se há uma chave
no-value-yet = `{ $name }` ainda não tem valor
hint-start-with-zero = comece com `{ $name } = 0`
changes-own-copy = isto muda só a cópia de `{ $name }` que é da função; `global { $name }` no início dela muda o valor de fora
hint-start-with-list = comece com `{ $name } = [0 for k in 1..n]`, ou com `{ $name } = {"{"}{"}"}` para um dicionário
no-list-yet = `{ $name }` ainda não é uma lista
no-items-to-set = { $kind } não tem itens para alterar
global-outside-function = `global` está fora de qualquer função
    .hint = aqui todo nome é global
global-after-local = esta função já tem o seu próprio `{ $name }`
hint-global-first = `global` vem antes de o nome receber um valor, e não pode citar um parâmetro

## Builtin call

arguments-at-least =
    { $least ->
        [one] pelo menos { $least } argumento
       *[other] pelo menos { $least } argumentos
    }
arguments-exactly =
    { $count ->
        [one] { $count } argumento
       *[other] { $count } argumentos
    }
arguments-between =
    { $most ->
        [one] de { $least } a { $most } argumento
       *[other] de { $least } a { $most } argumentos
    }
argument-count = `{ $function }` aceita { $wanted }, e recebeu { $given }
modulus-only-reduces = `{ $function }` não trabalha módulo { $modulus }, que só reduz o seu resultado; `in K[x]/(m)` trabalha em um quociente
cannot-work-over = `{ $function }` não pode trabalhar sobre { $ring }
    .hint = trabalhe com `in C`, ou no quociente de Q[x] pelo mesmo módulo

## Comparison

compared-as-whole = `{ $left }` e `{ $right }` foram comparados como números inteiros, e são diferentes; em { $ring } são iguais, e `{ $left } ≡ { $right }` compara nesse anel
compared-in-ring = `{ $left }` e `{ $right }` foram comparados em { $ring }, como faz `≡`, e são iguais; como números inteiros são diferentes, e `{ $left } == { $right } in Z` compara assim
list-not-ideal = isto pergunta se `{ $item }` é um item da lista; `{ $item } in ideal({ $list })` pergunta sobre o ideal
place-assignment = em uma atribuição
place-function = dentro de `{ $name }`
worked-whole = `{ $text }` é calculado como inteiro { $place }; `{ $text } in { $ring }` dá o resíduo{ $residue }

## Doubts

numbered-variable = `{ $name }` é uma variável à parte; a potência se escreve `{ $stem }^{ $digits }`
variable-has-value = `{ $name }` tem um valor, logo não é uma variável aqui; `vars { $name }` libera o nome
variable-now-value = `{ $name }` já serviu de variável, e agora representa este valor; `vars { $name }` libera o nome
stray-continuation = `{ $line }` é uma instrução à parte; para continuar a linha anterior, termine aquela linha com o sinal
sum-applied = isto é lido como o produto `({ $sum })*({ $inside })`; `expand({ $sum })({ $inside })` dá o valor numérico
scientific-notation = `{ $letter }` é lido aqui como variável; uma potência de dez se escreve `{ $size }*10^{ $sign }{ $exponent }`
division-precedence = só `{ $dividend }` foi dividido, e só por `{ $divisor }`; para dividir somas, escreva `(…) { $sign } (…)`

## Expression

bad-equation-side = um membro de uma equação não pode ser { $kind }
hint-option-or-test = uma opção se escreve `nome: valor`, e `==` testa a igualdade
hint-option-or-vars = uma opção se escreve `{ $name }: …`, e uma variável de nome longo exige `vars { $name }`

## Functions

hint-definition = a definição é `{ $name }({ $parameters })`
no-such-parameter = `{ $function }` não tem o parâmetro `{ $name }`
parameter-given-twice = `{ $name }` recebe dois valores
not-unary-function = { $kind } não é uma função de uma variável
hint-call-it = `{ $name }` sozinho representa o seu valor nas variáveis; chame a função, como em `{ $name }(…)`
recursion-limit = as chamadas aninhadas excedem o limite de recursão de { $limit }
    .hint = a recursão tem um caso que a encerra?
place-in-function = em `{ $part }`, na função `{ $name }`
parameter-without-value = `{ $name }` não recebe valor

## Lists

index-not-integer = um índice é um inteiro, não { $kind }
index-out-of-range = não há item { $index } em uma lista de { $length }
    .hint = os índices vão de 1 a `len(L)`, e `L[-1]` é o último item
no-such-key = o dicionário não tem a chave { $key }
    .hint = `k in D` testa se há uma chave
no-value = isto não tem valor
range-end-not-integer = o extremo de um intervalo é um inteiro, não { $kind }
hint-make-integer = `floor`, `div` e `isqrt` dão inteiros
loop-limit = este laço excede o limite de 10^10 passos
cannot-loop = não é possível percorrer { $kind }
    .hint = use uma lista, ou um intervalo como `1..10`
variable-indexed = `{ $name }` é uma variável, não uma lista
hint-numbered-variable = uma variável numerada se escreve `{ $name }1` ou `{ $name }_1`
index-missing = falta um índice entre os colchetes
no-items = { $kind } não tem itens

## Modulo

count-not-reduced = `{ $name }` é uma contagem, com { $modulus } como módulo do seu anel, logo { $count } não é reduzido; um segundo `mod { $modulus }` o reduz
count-was-reduced = `{ $name }` é a contagem { $count }, que `mod { $modulus }` reduziu junto com as operações ao redor; `({ $name } mod { $modulus })` a mantém inteira
approximation-has-no-residue = uma aproximação não tem resíduo
bad-modulus = um módulo é um inteiro ou um polinômio, não { $kind }
root-in-residues = { $root } não tem sentido em um anel de resíduos

## Product

bad-factorial = um fatorial exige um inteiro não negativo, não { $operand }
factorial-limit = este fatorial excede o limite de 2^32 fatores
exponent-not-integer = aqui o expoente deve ser um inteiro, não { $kind }
hint-lift = `lift(e)` dá um resíduo como inteiro
hint-dlog = dê valores à letra, como em `sum(2^k for k in 1..10)`; `dlog(g, h, m)` resolve g^x = h módulo m
ambiguous-exponent = ambíguo: isto pode ser `{ $name }{ $point }{ $exponent }` ou `{ $power }*{ $point }`

## Rings

expected-ring = esperava-se um anel, mas veio { $kind }
    .hint = os anéis se escrevem Z, Q, Z/12, GF(7), Q[a]/(a^3 - 2) ou Q(sqrt(2))
ring-brackets = os colchetes de um anel contêm nomes de variáveis
    .hint = os inteiros de Gauss são Z[I]
ring-has-name = este anel já tem `{ $name }`
hint-another-letter = escolha outra letra
complexes-called = `C` são os números complexos, não uma função
    .hint = o coeficiente binomial é `binomial(n, k)`
adjoin-only-to-rationals = só é possível adjuntar raízes quadradas a Q
    .hint = `K[a]/(m)` adjunta uma raiz de m a qualquer anel
cannot-adjoin = não é possível adjuntar { $kind }
hint-adjoin-root = `Q[a]/(m)` adjunta uma raiz de m
adjoined-roots-limit = o corpo excede o limite de { $limit } raízes quadradas independentes
bad-residue-ring = Z/m exige um inteiro m maior ou igual a 2
no-quotients = este anel não tem quocientes aqui
    .hint = escreva Z/m, ou K[a]/(m) sobre um anel exato K
one-modulus-each = um quociente exige um módulo para cada gerador, na mesma ordem
    .hint = como em Q[a, b]/(a^2 - 2, b^2 - a)
bad-quotient-modulus = o módulo deve ser um polinômio só em { $generator }, de grau pelo menos 1
modulus-outside-base = o módulo deve ter coeficientes no anel que vem antes do colchete, e não ser constante nele
modulus-not-monic = o coeficiente líder do módulo não tem inverso neste anel

## Settings

hint-no-choices =
    { $what ->
        [options] não há opções
        [methods] não há métodos
       *[choices] não há alternativas
    }
hint-choices =
    { $what ->
        [options] as opções são { $known }
        [methods] os métodos são { $known }
       *[choices] as alternativas são { $known }
    }
option-needs-range = esta opção exige um intervalo como `-2..2`
no-such-option = `{ $function }` não tem a opção `{ $option }:`
option-given-twice = a opção `{ $option }:` aparece duas vezes
no-such-choice =
    { $option ->
        [method] `{ $function }` não tem o método `{ $typed }`
       *[other] `{ $function }` não aceita `{ $typed }` em `{ $option }:`
    }

## Statement

outside-loop = isto está fora de qualquer laço
nested-definition = uma função não pode ser definida dentro de outra
    .hint = defina-a antes, ou escreva `g = k -> …`
keyword-as-name = a palavra `{ $word }` pertence à linguagem, logo não serve de nome
stray-else = este `else` não vem depois de um `if`
return-outside-function = `return` está fora de qualquer função
no-steps = Não há passos a mostrar para isto.
exercise-heading = Exercício: { $problem }

## Words

command-in-expression = `{ $command }` inicia uma instrução, e não pode aparecer assim
hint-command-form = você quis dizer algo como `{ $form }`?
unknown-name = nome desconhecido: `{ $name }`
read-as-letters = `{ $name }` é lido como { $reading }; `vars { $name }` faria dele uma só variável
unavailable-function-prefix = nome desconhecido: `{ $name }`; se for { $function }({ $rest }), isso não está disponível
hint-vars-or-product = `vars { $name }` faz dele uma variável; para um produto, ponha `*` entre as letras
hint-counterpart = aqui se escreve `{ $counterpart }`
hint-product-or-help = para um produto, escreva `{ $name }*(…)`; `help` lista as funções
hint-define-or-help = defina-a com `{ $name }(x) = …`; `help` lista as funções
unknown-function = função desconhecida: `{ $name }`
no-pi = pi não é exato, por isso o ruffini não tem essa constante
hint-pi = use uma fração como 355/113, ou `vars pi` para uma variável
no-last-value = ainda não há um último valor
hint-ans = `ans` é o valor da última expressão
not-available = `{ $name }` não está disponível
hint-exact-algebra = o ruffini faz álgebra exata: inteiros, polinômios e seus corpos
hint-space-after = ponha um espaço depois de `{ $stem }`
function-without-arguments = `{ $function }` é uma função, logo precisa dos argumentos entre parênteses
hint-form = a forma é { $signature }
