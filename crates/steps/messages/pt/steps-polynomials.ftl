### The teaching methods for polynomials.

## Bounds

root-of-sum-of-squares = a raiz da soma dos quadrados
landau-mignotte = A cota de Landau e Mignotte
landau-mignotte-formula = Com os graus $m$ e $n$ e os coeficientes líderes $a$ e $b$, ela é $2^(min(m, n))·gcd(a, b)·min(‖f‖/|a|, ‖g‖/|b|)$.
the-bound = a cota
with-degree = com $n = { $degree }$
bound-from = a cota obtida de ${ $name }$
bombieri = A cota de Bombieri
bombieri-norm = Retire as potências da variável. Para o grau $n$ que resta, $[f]^2 = ∑ a_i^2/C(n, i)$.
least-bound = Cada uma é uma cota, então tome a menor.
largest-binomial = o maior binomial de um grau até { $half }
bound-on-factor = a cota para um fator de grau no máximo { $half }

## Division

leading-not-invertible = não é possível dividir pelo coeficiente líder: { $cause }
    .hint = `pseudodiv(f, g)` funciona em qualquer anel
dividend-degree-lower = O dividendo tem grau menor que o do divisor, logo o quociente é 0.
divide-by-constant = dividir por { $divisor } é multiplicar por isto
divide-leading-terms = divida os termos de maior grau
subtract-multiple = subtraia ${ $term }·{ $divisor }$
remainder-degree-below = pois $deg r < { $degree }$
pseudo-division-factor = um fator para cada termo do quociente
no-fraction-arises = agora não pode surgir fração
pseudo-division-scale = { $leading } não tem inverso, por isso o resto parcial é multiplicado por ele antes de cada subtração.
remainder-is-small = o resto tem grau menor que { $degree }
ruffini-rule = Abaixe o primeiro coeficiente. Multiplique cada soma por { $point }, e some ao coeficiente seguinte.
ruffini-last-sum = a última soma é $f({ $point })$

## Fourier

butterfly-formula = Sendo $E$ e $O$ as transformadas das entradas de posição par e de posição ímpar, a primeira metade é $E_k + ω^k·O_k$ e a segunda é $E_k - ω^k·O_k$.
butterfly-formula-turned = Sendo $E$ e $O$ as transformadas das entradas de posição par e de posição ímpar, a primeira metade é $E_k + ω^k·O_k$ e a segunda é $E_k + c·ω^k·O_k$, para $c = ω^{ $half } = { $turn }$.
transform-with-inverse-root = transforme com a raiz inversa
divide-by-length = divida pelo comprimento { $length }
transform-entries = A entrada $k$ é o valor em $ω^k$ do polinômio com os coeficientes { $values }, a partir do menor grau.
sum-and-difference = a soma e a diferença deles
one-butterfly = uma borboleta
transform-split = separe, e continue com $ω^2 = { $square }$
butterflies = Borboletas para { $values } com $ω = { $root }$
fft-evaluate = Avalie $f$ nas potências de $ω$
fft-multiply = Avalie $g$, e multiplique ponto a ponto
fft-interpolate = Interpole
fft-inverse = transforme com $ω^-1$, e divida por { $length }

## Fractions

polynomial-part = a parte polinomial
factor-denominator = fatore o denominador
partial-fraction-numerator = Se o denominador é $p^e·h$, a parcela sobre $p^e$ tem o numerador $A ≡ { $numerator }·h^-1 (mod p^e)$.
partial-fraction-factor = $p = { $factor }$, $e = { $exponent }$
inverse-of-cofactor = o inverso de ${ $cofactor }$
multiply-and-reduce = multiplique e reduza
remainder-over-power = o resto fica sobre $p^{ $exponent }$

## Interpolation

differences-rule = Cada entrada é a que está acima e à direita, menos a que está acima.
differences-constant = A última linha é constante, logo um polinômio de grau no máximo { $degree } tem estes valores.
divided-differences-rule = Na coluna $d_k$, cada entrada é a da sua esquerda menos a que está acima desta, sobre $x_i - x_(i - k)$.
newton-diagonal = A diagonal contém os coeficientes da forma de Newton.
newton-form = a forma de Newton
reason-expand = desenvolva
lagrange-basis = Cada $L_i$ vale 1 no ponto $x_i$ e 0 nos outros.
lagrange-one-at = 1 em { $point }
lagrange-sum = a soma dos $y_i·L_i$
interpolation-as-congruences = $P(x_i) = y_i$ diz que $P ≡ y_i (mod { $variable } - x_i)$. Satisfaça estas congruências uma por vez.
interpolation-correction = Sendo $M$ o produto dos módulos anteriores, $P + c·M$ mantém os valores anteriores, e $c = (y_i - P(x_i))/M(x_i)$ dá o novo.

## Matrices

row-operation = $R_{ $row } ← { $operation }$
column-without-unit = A coluna { $column } não tem unidade, então reduza as suas entradas por { $least }, como no algoritmo de Euclides.
column-without-pivot = A coluna { $column } não tem pivô.
column-pivot = Coluna { $column }: o pivô é ${ $pivot }$
pivot-not-zero = Isto vale quando ${ $pivot } ≠ 0$.
exchange-rows = Primeiro troque as linhas { $first } e { $second }.
scale-and-clear = Divida a linha { $row } pelo pivô, para que ele seja 1, e zere a coluna com a nova linha.
inverse-by-row-operations = As operações nas linhas que transformam $A$ na identidade transformam a identidade em $A^-1$.
determinant-row-operations = Somar a uma linha um múltiplo de outra mantém o determinante, e trocar duas linhas muda o seu sinal.
determinant-zero = Logo o determinante é 0.
diagonal-with-sign = a diagonal, e um sinal pelas trocas
product-of-diagonal = o produto da diagonal
diagonals-difference = a diagonal principal menos a secundária
laplace-expand = Desenvolva pela linha { $row }. O cofator $C_j$ é o determinante sem essa linha e sem a coluna $j$, com sinal alternado.
laplace-cofactor = um cofator
laplace-sum = cada entrada vezes o seu cofator

## Products

product-with-zero = Um fator é 0, e o produto também.
karatsuba-count = Foram { $count } produtos de coeficientes; o método escolar usa { $school }.
school-product = Multiplique $f$ por cada termo de $g$, e some as colunas.
partial-product = um produto parcial
reason-split = separe
karatsuba-high-halves = as metades altas
karatsuba-low-halves = as metades baixas
karatsuba-sums-of-halves = as somas das metades
karatsuba-cross-products = os dois produtos cruzados
karatsuba-assemble = junte tudo
fft-points = O produto tem { $count } coeficientes, então tome $n = { $length }$ pontos.
least-element-of-order = o menor elemento de ordem { $order }
fft-over-integers = Este anel não tem uma raiz da unidade de ordem { $order } que sirva, então multiplique sobre Z e reduza no final.
fft-clear-denominators = Elimine os denominadores, e divida por { $denominator } no final.
bound-on-coefficients = uma cota para os coeficientes
fft-prime = o menor primo maior que $2·B$ com $p ≡ 1 (mod { $length })$
least-residue-of-order = o menor resíduo de ordem { $order }
fft-balanced-residues = Os resíduos simétricos módulo { $prime } são os coeficientes, a partir do menor grau.
transform-needs-half = uma transformada por metades divide por 2, que não tem inverso neste anel
    .hint = `method: karatsuba` funciona em qualquer anel
adjoin-root-of-unity = adjunte uma raiz da unidade de ordem { $order }

## Remainders

sequence-euclid = Divida cada polinômio pelo seguinte, até que o resto seja 0.
sequence-monic = Divida cada polinômio pelo seguinte, e torne mônico o resto $R$.
sequence-pseudo = Multiplique cada dividendo por uma potência do coeficiente líder do divisor, para que não surjam frações.
sequence-primitive = Faça a pseudodivisão de cada polinômio pelo seguinte, e divida o resto $R$ pelo seu conteúdo.
sequence-subresultant = Faça a pseudodivisão de cada polinômio pelo seguinte, e divida o resto $R$ por $a·b^δ$, onde $δ$ é a queda do grau.
sequence-subresultant-factors = No início, $a = b = 1$. Após cada divisão, $a$ é o coeficiente líder do divisor e $b$ passa a ser $a^δ/b^(δ - 1)$.

## Resultants

sylvester-rows = A matriz de Sylvester tem $deg g = { $g_degree }$ linhas com os coeficientes de $f$, e depois $deg f = { $f_degree }$ com os de $g$.
resultant-with-zero = A resultante com o polinômio nulo é 0.
sylvester-determinant = o determinante da matriz de Sylvester
resultant-recurrence = Se $f$ e $g$ têm graus $m$ e $n$, e $r = f mod g$ tem grau $k$, então $res(f, g) = (-1)^(m·n)·lc(g)^(m - k)·res(g, r)$.
this-is-f = este é $f$
this-is-g = este é $g$
hint-sylvester = `method: sylvester` funciona em qualquer anel
resultant-common-factor = Logo $r_{ $index }$ é um fator comum, e a resultante é 0.
resultant-last-power = a constante elevada a $deg r_{ $index } = { $degree }$
product-of-these-factors = o produto destes fatores
subresultant-minors = Para $s_k$, retire as $k$ últimas linhas de $f$, as $k$ últimas de $g$ e as $2·k$ últimas colunas.
no-row-left = não resta linha
the-determinant = o determinante
subresultant-chain = Cada subresultante $S_k$ é um pseudorresto das duas anteriores, dividido por um fator conhecido.
subresultant-leading = o seu coeficiente líder é $s_{ $degree }$
sequence-zero-divisor = um coeficiente líder da sequência é divisor de zero
shorter-leading-power = o coeficiente líder do de menor grau, elevado a { $exponent }
subresultant-gap = Onde a sequência pula um grau $k$, $s_k = 0$.
subresultant-gcd-degree = O primeiro não nulo é $s_{ $degree }$, logo sobre um corpo o mdc tem grau { $degree }.
discriminant-idea = uma raiz múltipla de $f$ também é raiz de $f′$
discriminant-missing-degrees = um fator $lc(f)$ para cada grau que falta a $f′$, menos um
discriminant-leading-zeros = A matriz de Sylvester toma $f′$ como de grau ${ $degree }$, com zeros à esquerda.
discriminant-first-column = ponha $lc(f)$ em evidência na primeira coluna

## Rings

count-irreducibles = $x^(q^n) - x$ é o produto dos irredutíveis mônicos cujo grau divide $n$. A inversão de Möbius dá $n·N = ∑ μ(d)·q^(n/d)$, sobre os divisores $d$ de $n$.
add-and-divide-by-degree = some, e divida pelo grau
primitive-element-test = Há { $units } unidades. Um elemento $g$ as gera, a menos que $g^({ $units }/p) = 1$ para algum primo $p$ que divide { $units }.
cell-not-primitive = não é gerador

## Sequences

row-degree = grau
row-digits = algarismos
this-is = este é ${ $name }$
constant-ends-sequence = $r_{ $index }$ é uma constante, logo o próximo resto é 0.
longest-numbers = O número mais longo de cada $r_i$:
divide-by-remainder = divida por $r_{ $index }$
pseudo-divide-by-remainder = pseudodivisão por $r_{ $index }$
make-it-monic = torne-o mônico
divide-by-content = divida pelo conteúdo
gcd-is-monic-remainder = O mdc é o último resto não nulo, tornado mônico: ${ $gcd }$.
last-primitive-part = O último resto não nulo tem a parte primitiva ${ $primitive }$.
gcd-of-contents = o mdc dos conteúdos de $f$ e $g$
their-product = o produto deles
bezout-polynomial-rows =
    Em toda linha, $r = u·f + v·g$. Uma nova linha é { $scales ->
        [true] $m$ vezes a penúltima
       *[false] a penúltima
    } menos $q$ vezes a { $divides ->
        [true] última, tudo dividido por $d$.
       *[false] última.
    }
bezout-divide-last-row = Divida a última linha com $r ≠ 0$ por { $leading }, para tornar $r$ mônico.
bezout-identity = a identidade de Bézout

## Stability

times-conjugate = vezes o seu conjugado, cujas raízes têm as mesmas partes reais
sign-keeps-roots = troque o sinal, o que mantém as raízes
constant-is-stable = Uma constante não tem raízes, logo é estável.
hurwitz-criterion = Todas as raízes têm parte real negativa se, e somente se, os menores principais líderes da matriz de Hurwitz são positivos.
hurwitz-matrix = A primeira linha tem os coeficientes alternados a partir do segundo, e a segunda tem os demais. Cada novo par de linhas se desloca uma posição para a direita.
minor-positive = positivo
minor-not-positive = não é positivo, logo $f$ não é estável

## Images

given-primes-used-up = Os primos dados acabaram, então continue com outros.
reason-divide = divida
prime-unlucky = O grau é maior que antes, logo { $prime } é um primo ruim e é descartado.
earlier-primes-unlucky =
    { $is_several ->
        [true] O grau é menor que antes, então recomece: { $primes } eram primos ruins.
       *[false] O grau é menor que antes, então recomece: { $primes } era um primo ruim.
    }
balanced-chinese-remainders = restos chineses, simétricos
balanced-residues = resíduos simétricos
image-is-constant = Uma imagem nunca tem grau menor que o do mdc, logo o mdc é 1.
the-primes = Os primos
primes-skipped = pulados
primes-failed = com falha
primes-unlucky = ruins
primes-lucky = bons
primes-listed = p = { $primes }

## Integers

already-primitive = é primitivo
its-primitive-part = a sua parte primitiva
gcd-with-zero-polynomial = Tudo divide 0, logo o mdc vem só do outro polinômio.
gcd-with-constant = Um deles é constante, logo o mdc destes é 1.
multiply-by-content-gcd = Por fim, multiplique pelo mdc dos conteúdos, $gcd({ $first }, { $second }) = { $common }$.
gcd-monic-over-rationals = Sobre Q, o mdc é tornado mônico.
gcd-leading-divides = o coeficiente líder do mdc o divide
prime-divides-b = { $prime } divide $b$, por isso é pulado.
candidate-unchanged = $H$ não mudou, então teste-o.
modulus-above-bound = O módulo é maior que $2·B$, então teste $H$.
given-bound-too-small = A cota dada pode ser pequena demais, então calcule uma que seja provada.
double-bound = Por segurança, dobre $B$.
take-another-prime = Logo { $prime } era ruim ou pequeno demais. Tome outro primo.
given-bound = a cota dada para os coeficientes
lesser-bound = a menor das cotas de Mignotte e de Bombieri
monic-gcd-by-euclid = o mdc mônico, por Euclides
scale-by-b = multiplique por $b$
primitive-part-of-candidate = a parte primitiva de $H$
candidate-does-not-divide = $d$ não divide ${ $name }$.
by-trial-division = divisão de teste

## Number fields

monic-gcd-with-zero = Tudo divide 0, logo o mdc é o outro polinômio tornado mônico.
is-primitive-element = um elemento primitivo
is-algebraic-integer = um inteiro algébrico
minimal-polynomial-of = o polinômio minimal de ${ $generator }$
integral-leading = inteiro, com coeficiente líder { $leading }
discriminant-of-m = o discriminante de $m$
gcd-denominator-bound = $c$ vezes o mdc mônico não tem frações
prime-skipped =
    { $is_discriminant ->
        [true] { $prime } divide o discriminante { $multiple }, por isso é pulado.
       *[false] { $prime } divide o coeficiente líder { $multiple }, por isso é pulado.
    }
candidate-divides-both = A divisão mostra que $H$ divide $f$ e $g$, logo o mdc é $H$ tornado mônico.
candidate-fails-division = A divisão mostra que $H$ não divide ambos, então continue.
image-meets-zero-divisor = O algoritmo de Euclides encontra o divisor de zero ${ $leading }$, logo { $prime } falhou.
scale-by-c = multiplique por $c$
chinese-remainders = restos chineses
no-small-fraction = Nenhuma fração pequena é { $residue } módulo { $modulus }, então continue.
rational-reconstruction = reconstrução racional
