### The teaching methods for integers.

## Columns

row-carry = vai um
row-borrow = empréstimo
both-terms-negative = as duas parcelas são negativas
smaller-from-larger = tire o menor do maior
add-columns = Some cada coluna, a partir da direita. Onde a soma chega a { $radix }, vai 1 para a seguinte.
subtract-columns = Subtraia cada coluna, a partir da direita. Se faltar, peça { $radix } emprestado à seguinte.
digit-in-place = o algarismo da posição { $place }
add-partial-products = Desloque cada produto parcial para a sua posição, e some.
partial-products-sum = Deslocados para as suas posições, os produtos parciais somam { $product }.
divide-without-signs = Divida { $dividend } por { $divisor }, e cuide dos sinais depois.
change-all-signs = troque todos os sinais
remainder-not-negative = o resto não pode ser negativo
quotient-takes-sign = o quociente leva o sinal do divisor
leading-digits = os primeiros algarismos
bring-down = abaixe o { $digit }
division-on-paper = No papel, com o quociente em cima e o resto embaixo:

## Complement

complement-magnitude = Com { $width } algarismos na base { $base }, o primeiro para o sinal, { $n } é { $magnitude }.
complement-stays = Ele não é negativo, logo fica como está.
complement-subtract = Ele é negativo, então subtraia-o de ${ $base }^{ $width }{ $less }$.
complement-flip-digits = é negativo, logo cada algarismo $d$ vira ${ $top } - d$
complement-add-one = Some 1.
complement-reads-positive = o primeiro algarismo é 0, logo não é negativo
complement-reads-negative = o primeiro algarismo é { $digit }, logo é negativo
complement-write-terms = Escreva as parcelas com { $width } algarismos na base { $base }, o primeiro para o sinal.
complement-not-negative = não é negativo
complement-digits-plus-one = complemente cada algarismo, e some 1
complement-digits = complemente cada algarismo
complement-add = Some-as.
complement-carry-around = O último vai-um dá a volta, e é somado à direita.
complement-carry-dropped = O último vai-um é descartado.

## Congruences

reason-reduce = reduza
congruence-unsolvable = não divide { $value }, logo não há solução
congruence-one-solution = logo há exatamente uma solução
congruence-solvable = divide { $value }, logo há soluções
divide-through = divida tudo por { $gcd }
by-extended-euclid = pelo algoritmo de Euclides estendido
multiply-by-inverse = multiplique pelo inverso
start-from-congruence = Comece por { $congruence }
for-any = para qualquer { $parameter }
substitute-in-congruence = Substitua em { $congruence }
reason-substitute = substitua
move-constant-across = passe a constante para o outro membro
congruence-contradicts = Esta congruência contradiz ${ $unknown } ≡ { $residue } (mod { $modulus })$.
put-parameter = faça ${ $parameter } = { $value }$

## Continued

terms-are-quotients = Os termos são os quocientes.

## Conversion

conversion-divide = Divida por { $radix } até que o quociente seja 0.
column-number = número
column-quotient = quociente
conversion-read-remainders = Os algarismos são os restos, lidos do último para o primeiro.
conversion-place-values = cada algarismo vezes o valor da sua posição
reason-multiply = multiplique
reason-add = some
conversion-groups = Como ${ $coarse } = { $fine }^{ $size }$, um algarismo na base { $coarse } é um grupo de { $size } na base { $fine }, a partir da direita.
in-base = base { $radix }
conversion-source-digits = Na base { $base }, { $n } é { $digits }.

## Diophantine

solve-linear-equation = Resolva ${ $left } = { $right }$
rows-give-values = Em cada linha, $r$ é o valor do primeiro membro no vetor dessa linha.
solve-linear-congruence = Resolva ${ $left } ≡ { $right } (mod { $modulus })$
rows-give-residues = Em cada linha, $r$ é congruente ao primeiro membro no vetor dessa linha.
solutions-differ-by-rows = Todas as soluções diferem dela por múltiplos das linhas com $r = 0$.
the-family = a solução geral
family-normal-form = forma normal
directions-must-add = Em { $vector } o primeiro membro vale { $value }, logo as direções devem acrescentar { $missing }.
next-direction = Continue com a linha do mdc obtido até aqui, e com a próxima direção.
equation-adds-nothing = Todo $r$ é 0, assim como o que falta acrescentar: isto não diz nada de novo.
directions-add-nothing = Todo $r$ é 0, logo nada pode acrescentar { $missing }: não há solução.
gcd-excludes-solution = o mdc divide todo $r$, logo não há solução
gcd-divides-it = o mdc o divide
solution-from-gcd-row = uma solução particular, da linha do mdc

## Divisibility

find-common =
    { $name ->
        [gcd] Calcule o mdc de { $known } e { $next }
       *[lcm] Calcule o mmc de { $known } e { $next }
    }
product-over-gcd = o produto dividido pelo mdc
zero-divisibility = Tudo divide 0, e o seu único múltiplo é 0.
choose-exponents =
    { $which ->
        [least] Tome cada primo com o menor dos seus expoentes.
       *[greatest] Tome cada primo com o maior dos seus expoentes.
    }
count-divisors = o número de divisores: escolha cada expoente
list-divisors = A partir de 1, cada potência de primo multiplica os divisores formados por primos menores.
totient-of-prime = todo número menor que um primo é primo com ele
divisor-sum-of-power = a soma para ${ $prime }^{ $exponent }$
multiplicative-function = a função é multiplicativa
moebius-square = O quadrado ${ $prime }^2$ o divide, logo $μ = { $value }$.
moebius-square-free = nenhum primo se repete

## Elimination

swap-for-unit = Troque as linhas { $first } e { $second }, para ter um coeficiente de { $unknown } com inverso.
unknown-is-free-modulo = Não resta linha com { $unknown }, logo essa incógnita é livre.
multiply-row-by-inverse = Multiplique a linha { $row } por { $inverse }, o inverso de { $pivot }.
subtract-row-multiple = Subtraia { $factor } vezes a linha { $source } da linha { $target }.
system-as-matrix = Escreva o sistema como matriz, e trabalhe módulo { $modulus }.
contradictory-row = Uma linha diz que $0 ≡ { $value }$, logo não há solução.
rows-give-unknowns = Cada linha não nula dá agora uma incógnita.

## Euclid

euclid-limit =
    { $unit ->
        [bits] os operandos excedem o limite de { $limit } bits para o algoritmo de Euclides
       *[degree] os operandos excedem o limite de grau { $limit } para o algoritmo de Euclides
    }
signs-do-not-matter = os sinais não importam
gcd-with-zero = Tudo divide 0, logo o mdc vem só de { $other }.
gcd-is-last-divisor = O resto é 0, logo o último divisor é o mdc: { $gcd }.
gcd-is-monic-divisor = O resto é 0, logo o mdc é o último divisor tornado mônico: { $gcd }.
divide-by = divida por { $divisor }
bezout-make-monic = Multiplique a última linha com $r ≠ 0$ por { $unit }, para tornar $r$ mônico.
bezout-quotient = Divida os dois últimos $r$ para obter o quociente $q$.
bezout-next-row = A próxima linha é a de cima menos $q$ vezes a de baixo.
gcd-of-zeros = Ambos são 0, e o seu mdc também.
bezout-invariant = Em toda linha, $r = u·{ $a } + v·{ $b }$.
bezout-last-row = a última linha com $r ≠ 0$
inverse-invariant = Em toda linha, $r ≡ v·{ $a } (mod { $modulus })$.
no-inverse-by-gcd = O mdc é { $gcd }, e não 1, logo não há inverso.
inverse-row = a linha com $r = 1$

## Factoring

method-bits-limit = o número excede o limite de { $limit } bits para este método
one-has-no-factor = 1 não tem fator primo.
is-prime = { $n } é primo.
factor-into-primes = decomponha em fatores primos
trial-divide = Divida por um primo de cada vez, enquanto a divisão for exata.
trial-factor-limit = o próximo fator primo excede o limite de { $limit } para as divisões sucessivas
    .hint = `method: rho` vai mais longe, e a chamada sem `steps` e `method:` vai muito mais
trial-rest-probably-prime = Nenhum primo até { $limit } divide { $rest }, que passa no teste de primalidade de Baillie-PSW.
trial-rest-prime = Nenhum primo até { $root }, a parte inteira da sua raiz quadrada, divide { $rest }: ele é primo.
take-out-twos = retire os fatores 2
prime-by-test = { $part } é primo, por um teste de primalidade.
perfect-power = uma potência perfeita
split-number = Decomponha { $part }
factor-steps-limit = este método não achou fator dentro do seu limite de { $limit } passos
rho-iterate = Itere $t ↦ t^2 + { $constant }$ módulo $n = { $n }$, a partir de 2.
rho-paces = A cada vez, $x$ dá um passo e $y$ dá dois.
rho-met = encontraram-se módulo um fator, mas não módulo $n$
rho-retry = Encontraram-se módulo todos os fatores de uma vez, então tente outra função.
fermat-search = Teste cada $a$ acima da raiz quadrada de $n = { $n }$, até que $a^2 - n$ seja um quadrado.
difference-of-squares = uma diferença de quadrados
fermat-no-square = não é quadrado

## Lifting

steps-roots-limit = os passos excederiam o limite de { $limit } raízes
steps-lifts-limit = os passos excederiam o limite de { $limit } levantamentos
no-root-to-lift = Não há raiz aqui, e portanto nenhuma módulo { $modulus }.
modulo-prime = Módulo { $prime }
roots-of-linear-factors = Os fatores de grau 1 de $f$ dão as raízes { $roots }.
lift-to-modulus = Levante para o módulo { $modulus }
lifting-condition = $r + { $step }·t$ é raiz quando $f(r)/{ $step } + f′(r)·t ≡ 0 (mod { $prime })$.
column-roots = raízes
cell-any = qualquer
combine-roots = Combine uma raiz para cada módulo, pelo teorema chinês do resto

## Orders

order-divides-totient = Pelo teorema de Euler, a ordem divide $φ({ $characteristic }) = { $order }$.
order-divides-exponent = Neste anel, a ordem de toda unidade divide { $order }.
order-drop-primes = Divida esse múltiplo $n$ por cada um dos seus primos $q$ enquanto a potência continuar 1.
order-drop = descarte o fator
order-keep = mantenha o fator
order-found = Nenhum outro primo pode ser descartado, logo a ordem é { $order }.
cell-not-unit = não é unidade
logarithm-split = A ordem de { $base } é { $order }, logo o expoente é $i·s + j$, com $i$ e $j$ menores que $s = { $steps }$.
baby-steps = Passos pequenos
giant-steps = Passos gigantes
giant-step-factor = multiplique por isto até aparecer um passo pequeno
baby-step-found = esse é o passo pequeno $j = { $baby }$
no-baby-step = Nenhum destes é um passo pequeno.
baby-steps-limit = a tabela excederia o limite de { $limit } passos pequenos
only-one-unit = Há uma só unidade.
primitive-root-test = Uma unidade $g$ tem ordem { $phi }, a menos que $g^({ $phi }/q) ≡ 1$ para algum fator primo $q$.
cell-smaller-order = ordem menor
cell-primitive = gerador

## Powers

method-power-limit = o expoente e o módulo, juntos, excedem o limite para este método
reduce-base = reduza a base
power-zero = O expoente é 0, logo a potência é 1.
exponent-in-binary = Em binário, o expoente { $exponent } é { $bits }.
square-and-multiply = Eleve ao quadrado repetidamente módulo { $modulus }, e multiplique os quadrados cujo bit é 1.
column-bit = bit
column-product = produto
exponent-already-small = O expoente já é menor que { $phi }.
by-euler-theorem = logo ${ $base }^{ $phi } ≡ 1$, pelo teorema de Euler
powers-repeat-later = logo as potências só se repetem a partir de ${ $base }^{ $phi }$
divide-exponent = divida o expoente por $φ$
only-remainder-counts = só o resto importa
keep-one-period = mantenha o resto e um período

## Primality

trial-bound = Se $n = { $n }$ é composto, tem um fator primo $p$ com $p^2 ≤ n$, logo $p ≤ { $root }$.
trial-root-limit = a raiz quadrada excede o limite para as divisões sucessivas
    .hint = tente `method: millerrabin`
so-composite = logo é composto
trial-none-so-prime = Não tem nenhum, logo é primo.
only-even-prime = O único primo par é 2.
miller-rabin-split = escreva $n - 1 = 2^s·d$ com $d$ ímpar
miller-rabin-condition = Para $n$ primo, $a^d ≡ 1$, ou uma das $s$ potências $a^d, a^(2d), …$ é $n - 1$.
cell-fails = falha
miller-rabin-witness = Logo a base { $base } é testemunha de que { $n } é composto.
miller-rabin-proved = Nenhum composto menor que { $bound } passa até aqui, logo { $n } é primo.
miller-rabin-probable = Um composto passa em { $count } bases aleatórias com probabilidade menor que $4^-{ $count }$.

## Products

multiply-without-signs =
    { $is_negative ->
        [true] Os sinais são diferentes, então multiplique { $a } por { $b } e troque o sinal.
       *[false] Os sinais são iguais, então multiplique { $a } por { $b }.
    }
karatsuba-part =
    { $indent }{ $name ->
        [high] parte alta
        [low] parte baixa
       *[sum] parte das somas
    }
karatsuba-one-digit = um fator tem um só algarismo, logo nada é separado
karatsuba-split = separe em $B = { $shift }$
karatsuba-high-parts = as partes altas
karatsuba-low-parts = as partes baixas
karatsuba-sums = as somas das partes
karatsuba-cross-terms = os dois termos cruzados, com um só produto
karatsuba-shift-add = desloque e some
karatsuba-recursion = Os três produtos foram obtidos do mesmo modo, até um fator ter um só algarismo:
multiply-residues = Multiplique os resíduos
primes-for-product = O produto é menor que $2^{ $bits }$, então tome primos até que o produto deles passe disso.
recombine-by-garner = Recombine-os pelo método de Garner

## Radix

method-digits-limit = um número excede o limite de { $limit } algarismos na base { $base } para este método
operands-in-base = Na base { $base }, { $a } é { $a_digits } e { $b } é { $b_digits }. As contas são feitas nessa base.
result-in-base =
    { $what ->
        [sum] A soma
        [difference] A diferença
        [product] O produto
        [quotient] O quociente
       *[remainder] O resto
    } é { $digits } na base { $base }, ou seja, { $value }.

## Reciprocity

jacobi-simplify = Simplifique ${ $symbol }$ até que o número de cima seja 0 ou 1.
jacobi-reduce = reduza o número de cima
jacobi-twos = retire $2^{ $twos }$: $(2 ∣ n) = { $sign }$ para $n ≡ { $residue } (mod 8)$
jacobi-reciprocity = reciprocidade: { $residues } módulo 4
jacobi-both-three = ambos são 3
jacobi-one-is-one = um deles é 1
jacobi-common-factor = eles têm um fator comum
jacobi-one-is-square = 1 é um quadrado

## Remainders

solve-congruence = Resolva { $congruence }
combine-congruences = Combine as congruências
moduli-not-coprime = este método exige módulos primos entre si, e { $modulus } tem um fator em comum com outro
    .hint = `method: substitution` aceita quaisquer módulos
product-of-moduli = o produto dos módulos
crt-cofactors = Seja $M_i = M/m_i$, e seja $y_i$ o seu inverso módulo $m_i$.
crt-idempotents = Então $M_i·y_i$ é 1 módulo $m_i$, e 0 módulo os demais.
add-last-column = some a última coluna
garner-form = Escreva ${ $unknown } = ∑ v_i·P_i$, onde $P_i$ é o produto dos módulos anteriores a $m_i$.
garner-digits = Se $s_i$ é a soma dos termos anteriores, $v_i = (r_i - s_i)·P_i^-1 mod m_i$.
add-terms = some os termos

## Transforms

transform-definition = A transformada dos $a_i$ é $A_j = ∑ a_i·ω^(ij)$, e o mesmo vale para os $b_i$.
transform-convolution = A transformada inversa dos $A_j·B_j$ é a convolução $c_j = ∑ a_i·b_(j-i)$.
add-with-carries = some, com os transportes
transform-digits = Os $a_i$ e $b_i$ são os algarismos na base { $radix }, a partir do menos significativo, completados até o comprimento { $length }.
transform-primes = Estes primos são 1 módulo { $length }, logo cada um tem uma raiz da unidade dessa ordem.
transform-modulo = Módulo { $modulus }, onde $ω = { $root }$ tem ordem { $length }
transform-recombine = Recombine cada $c_j$ pelo teorema chinês do resto
schoenhage-pieces = Os $a_i$ e $b_i$ são blocos de { $bits } bits, a partir do menos significativo, completados até o comprimento { $length }.
schoenhage-modulus = Cada $c_j$ é menor que ${ $length }·2^{ $bits }$, então trabalhe módulo $2^{ $exponent } + 1$.
schoenhage-root = Aí $ω = 2^{ $shift }$ tem ordem { $length }, e multiplicar pelas suas potências é só deslocar.
