### Errors in reading a statement.

## Ambiguity

ambiguous-quotient = ambíguo: isto pode ser `({ $a }{ $sign }{ $b })*{ $c }` ou `{ $a }{ $sign }({ $b }*{ $c })`
ambiguous-prime = ambíguo: este apóstrofo pode estar no expoente ou na potência inteira
hint-bracket-power = escreva `({ $power })'`
numbers-side-by-side = há dois números lado a lado
hint-join-digits = ponha um operador ou uma vírgula entre eles, ou junte os algarismos como em 1_000
steps-misplaced = `steps` vai no início de uma instrução
hint-steps-assignment = como em `steps d = gcd(a, b)`
operator-missing-after = falta um operador ou um parêntese depois de `{ $left }`
hint-call-or-product = escreva `{ $left }({ $right })` ou `{ $left }*{ $right }`
ambiguous-product-or-power = ambíguo: isto pode ser `{ $left }*{ $right }` ou `{ $left }^{ $right }`
ambiguous-product-or-sum = ambíguo: isto pode ser `{ $left }*{ $right }` ou `{ $left } + { $right }`

## Braces

built-with-for = um conjunto ou uma lista se constrói com `for`
    .hint = como em `{"{"}k^2 for k in 1..9 if isprime(k){"}"}`
sign-among-statements = `{ $sign }` inesperado entre instruções
hint-set-among-statements = `;` separa instruções; aqui um conjunto precisa das suas próprias chaves, como em `{"{"} {"{"}1, 2{"}"} {"}"}`
braces-hold-set = aqui as chaves contêm um conjunto ou um dicionário
hint-set-forms = como em `{"{"}1, 2{"}"}` ou `{"{"}1: 2, 3: 4{"}"}`
ambiguous-range-in-set = ambíguo: um intervalo em um conjunto pode ser um só item ou vários
hint-range-in-set = escreva `union({"{"}1..5{"}"}, {"{"}9{"}"})`, ou ponha o intervalo entre parênteses
choice-nesting-limit = as escolhas aninhadas excedem o limite de { $limit }
branch-not-expression = cada ramo deste `if` é uma só expressão
hint-statements-in-braces = as instruções vão entre as chaves de uma função, como em `f(n) = {"{"} if c {"{"} return 1 {"}"}; … {"}"}`
if-needs-else = um `if` que dá um valor precisa de um `else`
hint-if-else = como em `if c {"{"} a {"}"} else {"{"} b {"}"}`

## Diagnose

ambiguous-comma = uma vírgula entre algarismos é ambígua: pode ser a vírgula decimal, ou separar dois números
hint-decimal-point = escreva os decimais com ponto, como em 1.5, os milhares como em 1_000, ou uma lista como [1, 5]
stray-quote = um apóstrofo não tem sentido aqui
hint-quotes = `f'` é a derivada; um texto vai entre "aspas duplas"
operand-missing-after-bar = falta um operando depois de `|`
hint-bars = `a | b` testa a divisibilidade; um fator antes de `|a|` exige `*`, como em `2*|a|`
stray-ampersand = `&` não tem significado
hint-use-and = use `and`
double-slash = `//` não é um operador
hint-div-or-comment = `div` é o quociente inteiro, e `#` inicia um comentário
bad-compound-assignment = este operador não pode ser combinado com `=`
hint-write-out = escreva por extenso, como em `s = s % 7`
stray-if = a palavra `if` não pode aparecer aqui
hint-if-forms = as formas são `[e for k in L if c]` e `if c {"{"} a {"}"} else {"{"} b {"}"}`
stray-keyword = a palavra `{ $word }` não pode aparecer aqui
hint-keyword = ela pertence à linguagem, logo não serve de nome; `help` mostra as formas
operand-missing = falta um operando aqui
hint-finish-expression = complete a expressão, ou remova o operador anterior
incomplete-statement = esta instrução está incompleta
hint-statement-forms = as formas são `for k in 1..9 {"{"} … {"}"}`, `while c {"{"} … {"}"}` e `if c {"{"} … {"}"} else {"{"} … {"}"}`
stray-comma = há uma vírgula fora de qualquer lista
hint-bracket-items = ponha os itens entre parênteses ou colchetes, como em `(a, b)` ou `[a, b]`
operator-missing-before-brace = falta um operador antes de `{"{"}`
hint-join-sets = a união de conjuntos se escreve `union(A, B)` ou `A ∪ B`
ends-too-early = a instrução termina cedo demais
hint-language-forms = `help` mostra as formas da linguagem
control-character = caractere de controle inesperado: U+{ $code }
hint-text-file = este é um arquivo de texto?
unexpected = `{ $text }` inesperado

## Expression

hint-bracket-first-operation = ponha entre parênteses a operação que vem primeiro
hint-assignment-alone = uma atribuição é uma instrução à parte
hint-range-step = um intervalo tem dois extremos; para um passo, escreva `range(2, 10, 2)`
hint-mod-ends-expression = `(mod m)` encerra uma expressão; ponha-a entre parênteses para continuar
hint-no-chains = só se encadeiam `<` e `<=`, ou `>` e `>=`: junte as outras relações com `and`, ou use parênteses
operator-nesting-limit = os operadores aninhados excedem o limite de { $limit }
not-needs-brackets = aqui `not` precisa de parênteses
hint-double-factorial = escreva `(n!)!`, ou o fatorial duplo como `prod([n - 2*k for k in 0..(n - 1) div 2])`
ambiguous-double-factorial = `!!` é ambíguo

## Function

hint-definition-form = defina-a como em `f(x) = x^2`; `==` testa a igualdade, e `solve(…)` resolve uma equação
hint-lambda-form = escreva-a como em `k -> k^2` ou `(a, b) -> a*b`
defaults-come-last = os parâmetros com valor padrão vêm por último
parameters-not-distinct = os parâmetros de uma função são nomes distintos

## Literal

not-a-numeral = `{ $written }` não é um número na base { $radix }
    .hint = para um produto, escreva `*` depois do número
ambiguous-base-or-group = ambíguo: isto pode ser { $digits } na base { $base }, ou o número { $text }
    .hint = escreva `{ $numeral }` ou `{ $text }`
ambiguous-short-group = ambíguo: `_{ $base }` é curto demais para um grupo de algarismos, e não serve de base para eles
    .hint = escreva `{ $text }`; um numeral em uma base se escreve como `(101)_2`
ambiguous-numeral = `{ $written }` é ambíguo
    .hint = escreva `{ $mantissa }*10^{ $power }` ou `{ $mantissa }*{ $letter } { $sign } { $size }`
numeral-base-range = a base de um numeral vai de 2 a 36
    .hint = `frombase(L, b)` aceita qualquer base
digit-outside-base = a base { $base } não tem o algarismo { $digit }

## Normalize

double-bar = `||` não é um operador
hint-use-or = use `or`
never-closed = este `{ $sign }` nunca é fechado
hint-add-closing = acrescente o `{ $sign }` que falta
escape-code = isto é um código de escape de terminal, como os que definem cores
hint-plain-text = salve o script como texto simples
meaningless-sign = o sinal `{ $sign }` não tem sentido aqui
hint-scripts = escreva um expoente com `^` e um índice com `_`
bad-subscript = um índice contém só letras ou algarismos
bracket-nesting-limit = os parênteses aninhados excedem o limite de { $limit }
closes-nothing = este `{ $sign }` não fecha nada
hint-remove-or-open = remova-o, ou abra o seu par antes dele
brackets-mismatched = este `{ $closing }` não corresponde ao `{ $opening }` anterior
hint-close-first = feche antes aquele com `{ $sign }`
text-never-closed = este texto nunca é fechado
hint-end-text = termine-o com `"`
unknown-latex-command = o comando LaTeX `\{ $name }` é desconhecido
hint-latex-commands = entre os conhecidos estão \frac, \cdot, \sqrt, \equiv e \pmod

## Primary

bad-list-builder = uma lista se constrói com uma só expressão seguida de `for`
hint-list-builder = como em `[(k, k^2) for k in 1..9 if isprime(k)]`

## Statement

steps-need-assignment = os passos vão com `=`, como em `steps d = gcd(a, b)`
steps-of-definition = uma definição não tem passos
one-name-at-a-time = altere um nome por vez
assignment-to-non-name = só um nome pode receber um valor
hint-solve-or-test = `solve(esquerda = direita)` resolve uma equação, e `==` a testa
