### The teaching methods for factoring.

## Berlekamp

berlekamp-kernel = O núcleo de $Q - I$
berlekamp-row = a linha $({ $entries })$
berlekamp-irreducible = O núcleo tem dimensão { $dimension }, logo $f$ é irredutível.
berlekamp-factor-count = O núcleo tem dimensão { $count }, logo $f$ tem esse número de fatores irredutíveis.
berlekamp-split = Separe com $v_{ $index } = { $v }$
berlekamp-all-found = tantos quanto a dimensão
berlekamp-matrix = A matriz $Q$: a linha $i$ contém ${ $variable }^({ $size }·i)$ módulo $f$
berlekamp-constant = uma constante, que não separa nada
berlekamp-subtract = subtraia { $constant }
berlekamp-minimal-polynomial = o polinômio minimal de $v$
berlekamp-constants = suas raízes: as constantes a subtrair

## Cantor zassenhaus

distinct-degrees = Graus distintos
distinct-degrees-product = ${ $x }^({ $size }^d) - { $x }$ é o produto dos irredutíveis mônicos cujo grau divide $d$.
irreducible-by-half-degree = irredutível: nenhum fator até a metade do grau
equal-degree-split = Separe ${ $f }$ em { $count } fatores de grau { $degree }
equal-degree-trace = Para qualquer $r$, o traço $t = ∑ r^(2^i)$, com $0 ≤ i < { $terms }$, é 0 ou 1 módulo cada fator.
equal-degree-power = Para qualquer $r$, a potência $t = r^{ $half }$ é 0, 1 ou $-1$ módulo cada fator.
equal-degree-try = Teste valores aleatórios de $r$ em $g = { $g }$.
equal-degree-splits = separa
equal-degree-again = de novo
equal-degree-done = cada um tem grau { $degree }

## Criteria

content-is-factor = Em Z o conteúdo é um fator próprio. Sobre Q ele não contaria.
linear-is-irreducible = O grau é 1, logo $f$ é irredutível.
low-degree-needs-root = No grau { $degree }, uma fatoração própria tem um fator de grau 1, então procure raízes.
root-so-reducible = $f$ tem a raiz { $root }, logo é redutível.
no-root-so-irreducible = Não há raiz, logo $f$ é irredutível.
no-criterion-decides = Nenhum critério decide, então fatore $f$
one-factor-irreducible = um só fator: irredutível
verdict-reducible = redutível
irreducible-would-divide = Um fator irredutível de grau $d$ dividiria ${ $x }^({ $size }^d) - { $x }$.
factor-so-reducible = $f$ tem um fator de grau { $degree }, logo é redutível.
no-small-factor = $f$ não tem fator com até a metade do seu grau, logo é irredutível.
shift-keeps-factors = uma translação mantém o número de fatores
eisenstein-holds = O critério de Eisenstein vale para $p = { $prime }$:
eisenstein-other-coefficients = todos os coeficientes, exceto o líder
the-leading-coefficient = o coeficiente líder
the-constant-term = o termo independente
eisenstein-fails = O critério de Eisenstein não se aplica, nem após uma translação de até 3.
factor-modulo-primes = Fatore $f$ módulo primos que mantêm o seu grau
irreducible-modulo-prime = $f$ é irredutível mod { $prime }, logo é irredutível sobre Z.
degrees-are-sums = O grau de um fator sobre Z é uma soma de graus módulo cada primo.
column-degrees-left = graus restantes
cell-none = nenhum
no-degree-left = Não resta grau para um fator próprio, logo $f$ é irredutível.

## Finite

group-by-degree = Multiplique entre si os fatores de cada grau.
heading-roots = Raízes
irreducibles-of-degree = Polinômios irredutíveis de grau { $degree }
column-divisor = divisor
column-remainder = resto
trial-found-factor =
    { $exponent ->
        [one] é fator: agora $f = { $rest }$
       *[other] é fator { $exponent } vezes: agora $f = { $rest }$
    }

## Hausmann

hausmann-interpolate = interpole; continue com o segundo
hausmann-shift-back = Desfaça a translação
hausmann-substitute = substitua ${ $variable }$ por ${ $variable } - { $shift }$
hausmann-shift = Translade $f$ até que fique estável: toda raiz tem parte real negativa
hausmann-stable = todos os menores de Hurwitz são positivos
hausmann-unstable = não é estável
hausmann-values-increase = Os fatores de $F = f({ $moved })$ têm coeficientes positivos, logo seus valores crescem.
hausmann-values = Os valores de $F$ em $1, …, { $count }$
hausmann-divisors = divisores { $divisors }
hausmann-choose = Escolha divisores crescentes com cofatores crescentes, e estenda-os por diferenças.
column-order = ordem
column-sequence = sequência
does-not-divide = { $term } não divide { $value }
hausmann-cofactors = cofatores { $cofactors } de ordem { $order }
hausmann-orders-sum = A soma das duas ordens é o grau { $degree }, logo as duas sequências são valores de fatores.

## Hensel

hensel-one-factor = um só fator: $f$ tornado mônico módulo { $modulus }
hensel-lift = Levante $G = { $first }$ e $H = { $second }$ como fatores de $f = { $f }$
hensel-bezout = Bézout: $s·G + t·H ≡ 1$ módulo { $prime }
hensel-error = Cada linha tem o erro $e = (f - { $product })/m$. Com os parênteses módulo { $modulus }:
hensel-next-g = o próximo $G$
hensel-next-h = o próximo $H$
column-error = erro
hensel-bezout-error = para o novo erro $d = (1 - s·G - t·H)/m$ de Bézout
hensel-likewise = do mesmo modo

## Integers

go-on-with-cofactor = continue com o segundo como $f$
choose-prime = Escolha um primo
prime-divides-leading = divide o coeficiente líder
prime-divides-constant = divide o termo independente
prime-repeats-factor = $f$ tem um fator repetido mod { $prime }
prime-is-good = $f$ mantém o grau e continua livre de quadrados
by-berlekamp = pelo método de Berlekamp
mignotte-bounds-factors = A cota de Mignotte $B = C({ $half }, { $quarter })·‖f‖$ limita os coeficientes de um fator de grau até { $half }.
coefficients-are-whole = arredonde: os coeficientes são inteiros
modulus-must-be-larger = o módulo deve superar este valor
first-large-power = a primeira potência grande o bastante
hensel-lift-modulo = Levantamento de Hensel módulo $m$

## Kronecker

hint-zassenhaus = `method: zassenhaus` é muito mais rápido
kronecker-values = Valores em { $points } pontos, pois basta um fator $g$ de grau no máximo { $half }
kronecker-root = uma raiz
kronecker-divisors = $g(c)$ é um destes divisores, com qualquer sinal; tome $g(0) > 0$.
kronecker-interpolate = Interpole, e fique com cada $g$ inteiro cujo coeficiente líder divide $lc(f)$.
kronecker-degree = Fatores de grau { $degree }
column-values = valores
does-not-divide-f = não divide $f$
divides-f = divide $f$
kronecker-none-kept = Nenhum polinômio interpolador deste grau serve.

## Lattice methods

no-short-multiple = Nenhum múltiplo de grau menor é curto, logo $f$ é irredutível.
hint-smaller-lattice = `method: vanhoeij` reduz um reticulado muito menor
lattice-lift = Levante até que $m^{ $degree } > 2^(n·d/2)·C(2·d, d)^(n/2)·‖f‖^(n + d)$, para $n = { $n }$, $d = { $top }$
lattice-of-multiples = Reduza o reticulado dos múltiplos de $g_{ $index }$ módulo $m$, até o grau $d$
short-multiple-shares-factor = Um múltiplo $b$ com $‖b‖^{ $n }·‖f‖^d < m^{ $degree }$ tem um fator em comum com $f$.
lattice-first-vector = o primeiro vetor para $d = { $degree }$: { $verdict }
vector-short = curto o bastante
vector-long = longo demais
van-hoeij-lift = Levante os fatores
van-hoeij-spare-bits = para deixar alguns bits ao reticulado
van-hoeij-square-modulus = Os coeficientes acabaram: eleve o módulo ao quadrado
van-hoeij-subsets = Encontre os subconjuntos por redução de reticulado
van-hoeij-sums = Para um fator verdadeiro $g$, a soma dos $f·g_i′/g_i$ dos seus $g_i$ é $f·g′/g$, que é pequeno.
van-hoeij-columns = Cada coeficiente acrescenta uma coluna a um reticulado, e o LLL descarta as linhas longas.
van-hoeij-no-reduction = Não é preciso reduzir: cada $g_i$ sozinho dá um fator.
van-hoeij-coefficient =
    { $is_used ->
        [true] em ${ $variable }^{ $degree }$; uma soma verdadeira é menor que $2^{ $bits }$
       *[false] em ${ $variable }^{ $degree }$; uma soma verdadeira é menor que $2^{ $bits }$: nada de novo
    }
van-hoeij-combinations = As combinações dos $g_i$ que restam:
van-hoeij-equal-columns = Os $g_i$ com colunas iguais formam um grupo, e cada grupo um fator: { $groups }.
van-hoeij-one-group = irredutível: resta um só grupo

## LLL

lll-dependent-rows = As linhas são dependentes. A sua forma de Hermite dá uma base do mesmo reticulado.
lll-gram-schmidt = Gram-Schmidt
lll-reductions = Reduções de tamanho e trocas
lll-reduced-basis = A base reduzida
lll-round = arredonde $μ_({ $row },{ $column }) = { $coefficient }$
lll-swap = troque $b_{ $row }$ e $b_{ $next }$
lll-lovasz-holds = vale a condição de Lovász

## Roots

constant-has-no-roots = Uma constante não nula não tem raízes.
roots-from-linear-factors = As raízes vêm dos fatores de grau 1.
by-repeated-squaring = por quadrados sucessivos
product-of-linear-factors = o produto dos fatores distintos de grau 1
try-each-element = Teste cada um dos { $size } elementos em $f = { $f }$.
zero-is-root = 0 é raiz. Divida por ${ $power }$, e continue com $f = { $f }$.
try-by-ruffini = Teste os que restam pelo dispositivo de Briot-Ruffini
candidate-is-root = { $candidate } é raiz. Continue com o quociente ${ $quotient }$.
candidate-is-no-root = { $candidate } não é raiz.
rational-candidates = Candidatos $a/b$, na forma irredutível
numerator-divides-constant = $a$ divide o termo independente { $constant }
denominator-divides-leading = $b$ divide o coeficiente líder { $leading }
difference-must-divide = $b - a$ deve dividir esse valor
sum-must-divide = $b + a$ deve dividir esse valor
cell-passes = passa
multiplicity-found = O resto é { $remainder }, logo a multiplicidade é { $count }.
multiplicity-goes-on = O resto é 0, e o quociente é ${ $quotient }$.

## Square free

repeated-factor-divides-derivative = um fator repetido de $f$ também a divide
so-square-free = logo $f$ é livre de quadrados
so-not-square-free = logo $f$ tem um fator repetido
constant-has-no-factor = Uma constante não tem fator de grau positivo.
of-degree = grau { $degree }
the-content = o conteúdo
divided-by-content = o polinômio dividido por $c$
square-free-by-yun = partes livres de quadrados, por Yun
linear-part-irreducible = ${ $part }$ tem grau 1, logo é irredutível.
factor-part = Fatore a parte $f = { $part }$
the-derivative = a derivada
the-repeated-factors = os fatores repetidos
yun-rows = A linha $i$ encontra a parte $a$ de expoente $i$. A primeira tem $b = f/g$ e $c = f′/g$.
yun-next-row = A linha seguinte tem $b/a$ no lugar de $b$ e $d/a$ no lugar de $c$.
yun-exponents-modulo = a tabela só vê os expoentes módulo { $characteristic }
yun-divide-exponents = divida cada expoente por { $p }
yun-root-of-coefficients = divida cada expoente por { $p }; a raiz de um coeficiente $c$ é $c^{ $exponent }$
yun-go-on-with-root = Continue com a raiz $f = { $root }$, cujos expoentes contam { $p } vezes
yun-total-exponent = ao todo, tem expoente ${ $exponent } + { $p }·{ $times } = { $total }$

## Trager

trager-find-shift = Encontre uma translação cuja norma seja livre de quadrados
trager-norm = ${ $generator }$ gera o corpo. A norma $N$ de $g$ é o produto dos seus conjugados.
trager-shift = translação { $shift }
trager-square-free = livre de quadrados
trager-not-square-free = não é livre de quadrados
trager-factor-norm = Fatore a norma sobre Q
trager-irreducible-norm = $N$ é irredutível, logo $f$ também é.
irreducible-over-rationals = cada fator é irredutível sobre Q
trager-factors = Cada fator da norma dá um fator de $g$
trager-factor-of-g = um fator de $g$
trager-shifted-back = desfeita a translação, um fator de $f$

## Zassenhaus

zassenhaus-products = Teste os produtos com até a metade do grau de $f$
hint-van-hoeij = `method: vanhoeij` escolhe os subconjuntos por redução de reticulado
zassenhaus-irreducible = irredutível: não resta produto a testar
zassenhaus-factor = é fator: agora $f = { $quotient }$
zassenhaus-constant-fails = { $constant } não divide $f(0) = { $value }$
column-primitive-part = parte primitiva
