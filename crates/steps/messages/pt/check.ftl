# Verificação de uma resolução. O veredito de uma linha:

check-given = dado
check-right = certo
check-wrong = errado
check-undecided = indeciso

# Afirmações.

check-link = Em ${ $link }$:
check-sides = O primeiro membro vale ${ $left }$, e o segundo vale ${ $right }$.
check-lines = A linha anterior vale ${ $left }$, e esta vale ${ $right }$.
check-where-defined = Vale onde os dois membros estão definidos.
check-title = { $title }
check-sides-modulo = Módulo ${ $modulus }$ o primeiro membro vale ${ $left }$, e o segundo vale ${ $right }$.
check-sides-at = Em ${ $point }$ eles valem ${ $left }$ e ${ $right }$.
check-sides-there = Em ${ $point }$ o primeiro membro vale ${ $left }$, e o segundo vale ${ $right }$.
check-difference = Eles diferem por ${ $difference }$.
check-agree-as-functions = Coincidem em cada elemento do anel, mas como polinômios não são iguais.
check-remainder = A divisão de ${ $dividend }$ por ${ $divisor }$ deixa resto ${ $remainder }$.
check-fails-for = Não vale para { $values }.
check-fails-somewhere = Não vale para alguns valores.
check-where = Vale onde ${ $conditions }$.
check-one-side-undefined = Só um membro está definido para { $values }.
check-no-common-domain = Não há intervalo em que os dois membros estejam definidos.
check-no-value = Não tem valor: { $cause }.
check-unreadable = Não é possível ler: { $cause }.
check-cannot-decide = Não é possível decidir: { $cause }.
check-no-claim = Uma expressão sozinha não afirma nada.
check-nothing-before = Não há linha anterior com que comparar.
check-unused-name = Dá valor a uma letra nova, que nenhuma linha seguinte usa.

# Equações equivalentes.

check-lost = Soluções perdidas: { $values }.
check-lost-some = Há soluções perdidas.
check-gained = Soluções acrescentadas: { $values }.
check-gained-some = Há soluções acrescentadas.
check-among-others = por exemplo { $values }
check-every-value = todo { $unknown }
check-use-arrow = Uma linha que é só consequência da anterior começa com =>.
check-join-system = As equações de um sistema ficam numa linha, ligadas por "e" ou por "and".
check-restriction = Todas as soluções cumprem esta restrição.
check-join-solutions = Várias soluções ficam numa linha, ligadas por "ou".
check-rightly-rejected = Descarta com razão { $values }, que não satisfaz a equação original.
check-must-reject = Falta descartar o que não satisfaz a equação original: { $values }.
check-must-reject-some = A última linha tem soluções que não satisfazem a equação original, e falta descartá-las.
check-reject-unknown = Não é possível decidir se todas as suas soluções satisfazem a equação original.
check-all-solve = Todas as soluções da última linha satisfazem a equação original.
check-multiplicities = Os pontos estão certos. Termine cada linha com a sua multiplicidade, como em `(multiplicidade 2)`; falta alguma ou está errada.
check-not-the-answer = Esta não é a resposta do exercício.

# Erros conhecidos.

slip-sign = O sinal de menos em ${ $part }$ não foi aplicado a todo o parêntese: ele troca o sinal de cada termo.
slip-square = O quadrado da soma não é a soma dos quadrados: ${ $part }$ foi tomado como ${ $wrong }$, sem o termo do meio de $(a + b)^2 = a^2 + 2·a·b + b^2$.
slip-power = A potência da soma não é a soma das potências: ${ $part }$ foi tomada como ${ $wrong }$.
slip-root = A raiz da soma não é a soma das raízes: ${ $part }$ foi tomada como ${ $wrong }$.
slip-fractions = Somaram-se numerador com numerador e denominador com denominador: ${ $wrong }$. É preciso reduzir ao mesmo denominador.
slip-cancel = Em ${ $part }$, ${ $common }$ foi cancelado dentro de uma soma. Só se cancela um fator de todos os termos.
slip-distribute = Em ${ $part }$ só o primeiro termo foi multiplicado por ${ $factor }$.
slip-exponent = O expoente ${ $exponent }$ foi reduzido módulo ${ $modulus }$, para ${ $reduced }$. Um expoente se reduz módulo $φ({ $modulus })$, se a base for coprima com o módulo.
slip-zero-divisor = Os dois membros foram divididos por ${ $divisor }$: uma divisão por algo que pode ser zero.
slip-plus-minus = Perdeu-se um $±$: um número e o seu oposto têm o mesmo quadrado e o mesmo módulo.
slip-not-turned = O sentido da desigualdade não foi invertido. Ele se inverte ao multiplicar ou dividir por um número negativo, e ao trocar os membros.
slip-not-coprime = O fator ${ $factor }$ foi cancelado, mas não é coprimo com o módulo ${ $modulus }$, que então deve passar a ${ $smaller }$.
slip-moved = O termo ${ $term }$ passou para o outro membro sem virar o seu oposto.

# Formas de uma resposta.

form-not-solved = Não está resolvida: cada incógnita deve ficar isolada, com o seu valor no outro membro.
form-not-expanded = Não está desenvolvida: aplique a distributiva e reduza os termos semelhantes.
form-not-product = Não está fatorada: deve ser um produto.
form-factors-further = Não está fatorada por completo: ${ $part }$ ainda se fatora.
form-not-worked-out = Não está na forma mais simples: ${ $part }$ ainda pode ser calculado.
form-not-reduced = Não está na forma reduzida: ${ $part }$ pode ser reduzido.
form-common-factor = Não é irredutível: ainda se cancela ${ $common }$.
form-root-below = Não está simplificada: resta uma raiz no denominador.
form-not-as-asked = É igual, mas não está na forma que o exercício pede.

# O que não se pode ler ou decidir.

check-nothing = não há nada para verificar
    .hint = escreva `check 7^2 ≡ 10 (mod 13)`, ou `check {"{"} … {"}"}` com uma afirmação por linha
check-nested = uma linha que está sendo verificada não pode executar `check`
check-no-such-form = uma resposta não tem a forma `{ $word }`
    .hint = as formas são factored, expanded, lowest e solved
check-side-missing = falta uma expressão
check-not-expression = `{ $text }` não é uma expressão
check-not-an-equation = a linha anterior é uma equação, e esta não é
check-not-mathematics = uma resposta só leva operações, e `{ $text }` é mais do que isso
check-double-sign-misplaced = um `±` fica antes de um termo, e não numa chamada, numa lista ou num expoente
    .hint = escreva os dois casos com `or`
check-cases-limit = a linha tem mais casos do que o limite de { $limit }
check-modulus-missing = a congruência não tem módulo
check-modulus-variables = um módulo é um número inteiro, ou um polinômio em uma variável
check-divides-what = só inteiros e polinômios dividem uns aos outros
check-near-needs-decimal = uma aproximação é verificada entre um número e um decimal
check-not-real = um membro não é um número real
check-variable-exponent = há uma variável num expoente
check-new-letter = { $name } não é incógnita da primeira linha
check-imaginary-unit = { $name } é uma variável, e a unidade imaginária é I
check-mixed-rings = as linhas estão em anéis diferentes
check-ring-too-large = o anel não é um corpo, e é grande demais para testar cada elemento
check-no-method = o ruffini não tem um método exato para compará-las

# O quadro e a linha de comando.

check-board = Digite uma linha por vez. `desfazer` retira uma, e uma linha vazia encerra.
check-board-undone = A próxima é a linha { $number }.
check-board-again = Digite a linha de novo: { $cause }.
check-file-heading = { $name }:
check-is-script = aqui `check` é um arquivo, por isso roda como script; para verificar uma resolução, escreva `ruffini --check ARQUIVO`
language-check = Corrige cada linha da sua própria resolução, e dá nome ao erro se o conhecer. Escreva `check 7^2 ≡ 10 (mod 13)`, ou uma afirmação por linha entre chaves; `check` sozinho abre um quadro. Também vale `verificar`. Uma linha que começa com = continua uma expressão. Depois de uma equação, cada linha deve ter as mesmas soluções, ou mais depois de =>. `answer: factored`, `expanded`, `lowest` ou `solved` indica a forma da última linha.
