### The variants of the teaching methods that courses use.

## Rational roots

root-try-again =
    { $count ->
        [one] { $candidate } é raiz. Ela pode ser múltipla, então teste-a de novo no quociente ${ $quotient }$.
       *[other] { $candidate } é raiz de novo. Teste-a mais uma vez no quociente ${ $quotient }$.
    }
root-again-last = { $candidate } é raiz de novo. Continue com o quociente ${ $quotient }$.
root-not-again =
    { $count ->
        [one] O resto não é 0, logo { $candidate } é uma raiz simples.
       *[other] O resto não é 0, logo a raiz { $candidate } tem multiplicidade { $count }.
    }
root-of-linear = tem grau 1, então resolva
no-candidate-left = Não restam candidatos, logo ${ $f }$ não tem raízes racionais.
only-root-is-zero = Uma potência da variável só tem a raiz 0.
factor-for-each-root = um fator para cada raiz
roots-listed-once = uma raiz múltipla é listada uma só vez

## Berlekamp's kernel

berlekamp-subtract-identity = A matriz $Q - I$
berlekamp-equations = $v^{ $size } ≡ v (mod f)$ significa $v·(Q - I) = 0$, com $v$ como a linha dos seus coeficientes.
berlekamp-transpose = Cada coluna de $Q - I$ é uma equação, então escalone a sua transposta:
berlekamp-reduced = As operações nas linhas, que `depth: 2` mostra, a transformam em:
berlekamp-basis = Uma base do núcleo
berlekamp-free-columns = As colunas livres, sem pivô: { $columns }. Ponha 1 em um desses lugares e 0 nos outros, e resolva para o resto.

## Help

method-karatsuba-differences = o de Karatsuba com (a1 - a0)(b0 - b1) como terceiro produto
method-product-by-residues = multiplica os resíduos módulo primos pequenos ou `moduli:`, e os recombina
method-transforms-modulo = inteiros: transformadas módulo três primos ou `moduli:`
method-negacyclic = a transformada com pesos de Schönhage, para o produto módulo 2^n + 1 ou x^n + 1
method-left-to-right = a partir do bit mais alto: eleva ao quadrado, e multiplica onde o bit é 1
method-power-by-remainders = módulo cada potência de primo, e depois o teorema chinês do resto
method-crt-garner-table = algarismos em base mista com a tabela de inversos c_ij; módulos primos entre si
method-diophantine-congruence = uma equação linear em Z ou K[x]: uma congruência para cada incógnita, exceto a última
method-musser = o laço de Musser com c, w, y e z
method-irreducible-trial = sobre GF(q): divide por cada irredutível com até a metade do grau
method-irreducible-degrees = sobre Z e Q: compara os graus dos fatores módulo vários primos
method-leading-lifting = de p^k a p^(k + 1), com o coeficiente líder de f nos dois fatores
option-moduli = os módulos, primos entre si, de `modular`, `ntt`, `fft` ou `negacyclic`
option-root = a raiz da unidade de uma transformada, ou uma lista com uma para cada módulo
option-degree-primes = os primos do método `degrees`, na sua ordem
option-basis = para em uma base minimal, ou na lista que os pares deixam; padrão: reduced

## Choices that do not suit

a-list-of-moduli = um inteiro maior que 1, ou uma lista com até { $limit } deles
option-not-for-method = o método `{ $method }` não usa a opção `{ $option }:`
    .hint = ela serve para { $methods }
moduli-share-factor = os módulos devem ser primos entre si, e { $first } e { $second } têm o fator comum { $factor }
one-root-for-each-modulus = `root:` exige uma raiz para cada módulo, e tem { $roots } para { $moduli }
root-needs-modulus = uma raiz da unidade para inteiros exige o seu módulo
    .hint = escreva os dois, como em `moduli: 17, root: 4`
root-not-in-ring = a raiz { $root } não está no anel dos coeficientes
    .hint = indique com `in` um anel que a contenha
root-has-no-order = nenhuma potência de { $root } é 1 { $place }, até o expoente { $limit }
    .hint = uma transformada exige uma raiz da unidade, como em `moduli: 17, root: 4`
root-order-below = { $root } tem ordem { $order } { $place }, e este produto exige uma raiz de ordem pelo menos { $least }
root-not-principal = { $root } tem ordem { $order } { $place }, mas a sua transformada não tem inversa ali
    .hint = a ordem, e cada potência menor da raiz menos 1, devem ter inverso
root-orders-differ = as raízes devem ter a mesma ordem, e as suas são { $orders }
composite-modulus-needs-root = { $modulus } não é primo, então é preciso dar a sua raiz da unidade
    .hint = acrescente `root:`, ou escolha um primo
modulus-has-no-root = não há raiz da unidade de ordem { $order } módulo { $modulus }, pois { $order } não divide { $modulus } - 1
    .hint = o próximo primo que tem uma é { $prime }
moduli-below-product = os módulos só distinguem os números menores que { $range }, e o produto não é menor
    .hint = bastam módulos cujo produto seja pelo menos 2^{ $bits }
moduli-too-small = os módulos só distinguem os coeficientes módulo { $range }, o que é pouco para este produto
    .hint = bastam módulos cujo produto supere { $bound }
moduli-need-rationals = um produto por resíduos exige coeficientes inteiros ou racionais
negacyclic-one-modulus = o método `negacyclic` usa um só módulo
negacyclic-has-own-root = com polinômios a raiz de `negacyclic` é uma potência da variável, então ele não aceita `moduli:` nem `root:`
    .hint = `method: fft` aceita os dois
weight-order-odd = alguma potência do peso deve ser -1, e esta raiz tem a ordem ímpar { $order }
weight-order-below = um peso de ordem { $order } serve para { $count } algarismos, e os fatores somam { $digits }
prime-lowers-degree = { $prime } divide o coeficiente líder { $leading }, logo o grau cai módulo esse primo
    .hint = escolha outro primo
degrees-do-not-decide = os graus módulo { $primes } permitem um fator de grau { $degree }, logo não decidem
    .hint = outros primos talvez decidam, e `isirreducible` sem opções sempre decide

## Products

karatsuba-difference-part = { $indent }parte das diferenças
karatsuba-differences-of-halves = alta menos baixa, vezes baixa menos alta
column-product-mod = produto mod m
range-holds-product = supera o produto, logo basta
range-above-bound = supera { $bound }, logo basta
range-below-bound = não supera { $bound }, então é preciso conferir o resultado
product-checked = O módulo não superava a cota, mas um produto direto confirma o resultado.
bound-by-largest-digits = o número de termos vezes os maiores algarismos
multiply-over-integers = Multiplique sobre Z, e reduza no final.
chosen-root-order = tem ordem { $order }
negacyclic-pieces = Os $a_j$ e $b_j$ são $K = { $count }$ algarismos na base $R = { $base }$, a partir do menos significativo.
negacyclic-no-wrap = O produto é menor que $R^K$, logo é o seu próprio resíduo módulo $R^K + 1$.
negacyclic-convolution = Módulo $R^K + 1$, um termo que dá a volta troca de sinal:
weight-is-root-of-minus-one = o peso: $θ^K ≡ -1 (mod M)$
root-of-order-count = tem ordem $K$
negacyclic-ring = Um módulo que distingue os $c_j$, e as suas raízes da unidade
negacyclic-weights = Multiplique os algarismos pelos pesos, módulo $M$
negacyclic-transform = Transforme, multiplique e desfaça a transformada, módulo $M$
negacyclic-transform-columns = $A_j = ∑ a′_i·ω^(ij)$, do mesmo modo $B_j$, e os $c′_j$ são a transformada inversa dos $A_j·B_j$.
negacyclic-unweight = Retire os pesos
negacyclic-signs = Cada $c_j$ é menor que $(j + 1)·R^2$, então subtraia $M$ de um resíduo maior.
schoenhage-no-wrap = O produto tem grau menor que { $length }, logo é o seu próprio resíduo módulo ${ $modulus }$.
schoenhage-cut = Corte cada fator em { $count } pedaços de { $size } coeficientes: $f = ∑ f_j·({ $power })^j$.
schoenhage-ring = Os produtos de pedaços não mudam módulo ${ $modulus }$, então trabalhe ali, com as raízes da unidade:
schoenhage-weights = Multiplique os pedaços pelos pesos
schoenhage-transform = Transforme e multiplique
schoenhage-transform-columns = $F_j = ∑ η^i·f_i·ω^(ij)$, e o mesmo vale para $G_j$.
schoenhage-back = Transforme com $ω^-1$, divida por { $count } e retire os pesos

## Powers and remainders

read-bits-from-left = Leia-o a partir da esquerda. Em cada bit eleve ao quadrado módulo { $modulus }, e se for 1 multiplique também por { $base }. Os bits lidos formam $k$.
column-square = quadrado
cell-start = início
cell-square = quadrado
cell-square-multiply = quadrado, produto
power-holds-prime =
    { $times ->
        [one] { $prime } divide a base
       *[other] { $prime } divide a base, e o expoente é pelo menos { $times }
    }
power-is-last-product = o último produto
solutions-in-given-modulus = as { $count } soluções módulo { $modulus }
factor-into-irreducibles = decomponha em irredutíveis
garner-inverses = Os inversos $c_ij$, com $c_ij·m_i ≡ 1 (mod m_j)$
garner-table-digits = Os algarismos $v_j$, a partir dos resíduos $r_j$

## Diophantine equations

congruence-for-unknown = Uma congruência para { $unknown }
other-terms-vanish = o restante é múltiplo de { $modulus }
unknown-has-no-condition = Os outros termos podem assumir qualquer valor, logo qualquer { $unknown } serve.
substitute-in-equation = Substitua na equação
move-term-across = passe { $term } para o outro membro
multiply-out-right = desenvolva
unknown-does-not-occur = não aparece, logo é livre

## Musser's loop

musser-each-once = os seus fatores, uma vez cada um
musser-rows = A linha $i$ encontra a parte $z$ de expoente $i$. A seguinte tem $c/y$ no lugar de $c$ e $y$ no lugar de $w$, até que $w = 1$.
musser-product = cada $z$ elevado a $i$
musser-rest = o que resta em $c$ tem expoentes múltiplos de { $p }

## Irreducibility

reducible-has-small-factor = Se $f$ é redutível, tem um fator irredutível mônico de grau no máximo { $half }.
factor-degrees = graus { $degrees }
column-degree-sums = graus possíveis

## Hensel lifting

made-monic-modulo = tornado mônico módulo { $modulus }
hensel-nothing-to-lift = um só fator: não há nada a levantar
hensel-stop-at-zero = Pare quando o erro for 0: os fatores são então exatos.
hensel-stop-at-multiple = Pare quando o produto dos resíduos simétricos de ${ $leading }·G$ e ${ $leading }·H$ for ${ $leading }·f$.
hensel-stop-at-bound = Desista se $m$ superar $2·lc(f)·B = { $needed }$ sem que isso ocorra.
hensel-times-leading = vezes o coeficiente líder
hensel-bound-passed = O módulo supera a cota e os fatores não são exatos, logo não vêm de fatores sobre Z.
hensel-drop-content = ponha o conteúdo em evidência
hensel-exact = são exatos: pare
leading-is-one = $f$ é mônico
leading-on-both = assim os dois fatores podem começar por { $leading }
leading-put-back = ${ $leading }·{ $name }$ módulo { $prime }, com coeficiente líder { $leading }
leading-bezout = Bézout: $s·u + t·w ≡ 1$ módulo { $prime }
leading-next-row = Cada linha vem da anterior, com $c = e/m$, e com $σ$ e $τ$ módulo { $prime }:
leading-next-factors = os coeficientes líderes não mudam

## Minimal bases

list-is-basis = Não restam pares, logo esta é uma base de Gröbner: { $names }.
minimal-basis-is =
    { $is_whole ->
        [true] Nenhum é descartado. Com coeficientes líderes 1, a base é minimal:
       *[false] Os demais, com coeficientes líderes 1, são uma base minimal:
    }
