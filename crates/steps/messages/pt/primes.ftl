### Testes e provas de primalidade, fatoração com números suaves e raízes quadradas.

## Ajuda

exercises-primes = Primos, fatoração e raízes quadradas
option-proof = `true` prova que é primo, até 4096 bits
option-bases = as bases de `millerrabin`, `fermat`, `solovay` ou `pocklington`; com os três primeiros, `true` significa então que n passa nelas
option-smoothness-bound = o último k de `pminus1` e `ecm`, ou a cota da base de fatores de `dixon` e `sieve`
method-fermat-test = o teste do pequeno teorema de Fermat
method-solovay = o teste de Solovay e Strassen, pelo critério de Euler
method-lucas-lehmer = a prova de Lucas e Lehmer, para 2^p - 1
method-pocklington = a prova de Pocklington, com fatores de n - 1
method-aprcl = a prova com somas de Jacobi, APR-CL
method-pminus1 = inteiros: o método p - 1 de Pollard
method-dixon = inteiros: a congruência de quadrados de Dixon
method-quadratic-sieve = inteiros: o crivo quadrático
method-ecm = inteiros: as curvas elípticas de Lenstra
method-tonelli = o método de Tonelli e Shanks para cada primo
method-hensel-lemma = módulo um inteiro: as raízes módulo cada primo, levantadas pelo lema de Hensel
a-list-of-bases = um inteiro ou uma lista de inteiros
a-smoothness-bound = um inteiro a partir de 2, com no máximo 18 algarismos

## Testes

base-is-multiple = A base { $base } é múltiplo de { $n }, então não diz nada.
fermat-test-condition = Se $n = { $n }$ é primo, então $a^(n - 1) ≡ 1 (mod n)$ para todo $a$ que ele não divide.
solovay-condition = Se $n = { $n }$ é primo, então $a^((n - 1)/2)$ é congruente ao símbolo de Jacobi $(a/n)$, que é 1 ou -1.
move-jacobi-symbol = calcule o símbolo de Jacobi de { $base } sobre { $n }, por reciprocidade
probable-prime = Nenhuma base é testemunha, então { $n } é um provável primo nestas bases. Isso não é uma prova.
settled-by-stronger-test =
    { $is_prime ->
        [true] Também passa no teste de Baillie-PSW, em que não passa nenhum composto menor que $2^64$, nem nenhum conhecido.
       *[false] Mas { $n } falha no teste de Baillie-PSW, logo é composto.
    }
settled-by-proof =
    { $is_prime ->
        [true] Foi pedida uma prova, e uma confirma que { $n } é primo; `method: aprcl` a resume.
       *[false] Foi pedida uma prova, e a tentativa mostra que { $n } é composto.
    }
pseudoprime-passes = { $n } é composto, um pseudoprimo: com `bases:`, `true` diz apenas que ele passa nessas bases

## Provas

not-mersenne = o teste de Lucas e Lehmer só serve para um número 2^p - 1
    .hint = `proof: true` serve para qualquer primo
mersenne-limit = o expoente excede o limite de { $limit } para o teste de Lucas e Lehmer
mersenne-form = um número de Mersenne $n$
mersenne-composite-exponent = { $least } divide { $exponent }, então $2^{ $least } - 1 = { $divisor }$ divide $n$.
lucas-lehmer-condition = Comece com $s_0 = 4$; cada termo é o quadrado do anterior, menos 2. Então $n$ é primo se e somente se divide $s_{ $last }$.
lucas-lehmer-verdict =
    { $is_prime ->
        [true] O último termo é 0, logo { $n } é primo.
       *[false] O último termo não é 0, logo { $n } é composto.
    }
progress-lucas-lehmer = Lucas-Lehmer: termo { $count } de { $total }
not-one-so-composite = não é 1, logo é composto
pocklington-split = separe um fator $F$ maior que a raiz quadrada de $n = { $n }$
pocklington-part = os seus primos são conhecidos
pocklington-recursion = O mesmo método prova que { $prime } é primo.
pocklington-condition = Para cada primo $q$ de $F$, ache um $a$ com $a^(n - 1) ≡ 1 (mod n)$ e $a^((n - 1)/q) - 1$ primo com $n$.
pocklington-proved = Assim, todo fator primo de $n$ é 1 módulo $F$, e maior que a raiz quadrada de $n$: { $n } é primo.
pocklington-undecided = nenhuma base serve para o fator { $prime } de n - 1, então o teste de Pocklington não decide
    .hint = dê outras `bases:`, ou só `proof: true`
hint-proof-needs-no-factors = o teste de Pocklington precisa fatorar boa parte de n - 1; `proof: true` sozinho não precisa de fatores
proof-limit = o número excede o limite de { $limit } bits para uma prova com somas de Jacobi
    .hint = sem `proof:`, `isprime` usa o teste de Baillie-PSW, em que nenhum composto conhecido passa
jacobi-sums-undecided = as somas de Jacobi não decidem para este número
progress-jacobi-sums = prova de primalidade: somas de Jacobi do primo { $count } de { $total }
progress-possible-divisors = prova de primalidade: possível divisor { $count } de { $total }
aprcl-exponent = um número com muitos divisores
aprcl-modulus = maior que a raiz quadrada de $n$, e $q - 1$ divide $t$ para cada primo $q$ seu
aprcl-characters = Tome um caráter módulo cada $q$ ímpar para cada potência de primo de $q - 1$. Se $n$ é primo, certa potência da sua soma de Jacobi é uma raiz da unidade módulo $n$. Essas potências são longas demais para escrever.
column-character-orders = ordens
aprcl-verdict =
    { $is_prime ->
        [true] Nenhum teste falha, então todo divisor de $n$ é $n^i$ módulo $s$ para algum $i < { $exponent }$. Nenhum desses restos é um divisor próprio, logo $n$ é primo.
       *[false] Um teste falha, ou aparece um divisor, logo $n$ é composto.
    }

## Ordens suaves

gcd-is-proper-factor = um fator próprio
pminus1-idea = Se $p$ é um primo de $n = { $n }$ e $p - 1$ divide $k!$, então $p$ divide $a^(k!) - 1$.
pminus1-base = Tome $a = { $base }$. Cada $b$ é o anterior elevado a $k$.
pminus1-retry =
    { $is_spent ->
        [true] Todos os fatores saíram de uma vez, então tente outra base.
       *[false] Todos os fatores saíram de uma vez, então recomece com $a^{ $index }$.
    }
base-divides = A próxima base, { $base }, o divide.
pminus1-limit = o método p - 1 não achou fator de { $n } dentro do limite k = { $bound }
    .hint = ele só acha um primo p se p - 1 divide k!; tente um `bound:` maior, ou `method: ecm`
progress-pminus1 = p - 1: k = { $index } de { $bound }
ecm-idea = Some pontos de uma curva módulo $n$ como se $n$ fosse primo. Uma inclinação cujo denominador não tem inverso revela um fator.
ecm-curve = Tome $P = (0, 1)$ em $y^2 = x^3 + { $a }·x + 1$ módulo { $n }. Cada ponto é $k$ vezes o anterior.
ecm-no-inverse = Ao calcular { $index } vezes { $point }, uma inclinação tem o denominador { $run }, que não tem inverso.
ecm-discriminant = $y^2 = x^3 + { $a }·x + 1$ é singular módulo um fator
ecm-next-curve =
    { $is_whole ->
        [true] A curva $y^2 = x^3 + { $a }·x + 1$ dá todos os fatores de uma vez.
       *[false] A curva $y^2 = x^3 + { $a }·x + 1$ não dá fator até $k = { $bound }$.
    }
move-multiply-point = calcule { $index } vezes o ponto { $point }, dobrando e somando
ecm-limit = nenhum fator de { $n } foi achado dentro do limite de curvas
    .hint = tente um `bound:` maior, ou a chamada sem `steps` e `bound:`, que usa curvas mais rápidas
progress-ecm-curve = curva elíptica { $curve }, até k = { $bound }

## Quadrados suaves

dixon-base = A base de fatores tem os primos até { $bound }: { $primes }.
dixon-candidates = Teste cada $x$ logo acima da raiz quadrada de um múltiplo de $n = { $n }$, e guarde-o se o seu quadrado módulo $n$ se fatora na base.
sieve-base = A base de fatores tem os primos $p$ até { $bound } módulo os quais $n = { $n }$ é um quadrado. Cada um divide $x^2 - n$ exatamente quando $x$ é uma das suas raízes.
sieve-interval = Liste $x^2 - n$ para $x$ de { $first } a { $last }, e divida por cada $p$ nesses lugares. Estes chegam a 1.
factor-base-divides = um primo da base o divide
column-smooth-factors = fatores
even-exponents =
    { $count ->
        [one] A linha de { $roots } só tem expoentes pares, então $u^2 ≡ v^2 (mod n)$.
       *[other] Os expoentes das linhas de { $roots } têm somas pares, então $u^2 ≡ v^2 (mod n)$.
    }
product-of-roots = multiplique os $x$
halved-exponents = tome a metade dos expoentes do produto
squares-verdict =
    { $is_proper ->
        [true] um fator próprio
       *[false] não serve, pois $u ≡ ±v$
    }
smoothness-bound-limit = a base de fatores excede o limite de primos até { $limit }
relations-limit = os primos até { $bound } não deram fator de { $n } dentro do limite de candidatos
    .hint = tente um `bound:` maior; sem `steps` e `bound:`, `method: sieve` chega a 100 algarismos
progress-relations = { $count } de cerca de { $wanted } quadrados suaves

## Raízes

own-only-square-root = Módulo { $prime }, a única raiz quadrada de { $a } é { $a }.
euler-criterion-says =
    { $is_square ->
        [true] pelo critério de Euler é um quadrado
       *[false] pelo critério de Euler não é um quadrado
    }
root-by-one-power = se $p ≡ 3 (mod 4)$, a potência $(p + 1)/4$ é uma raiz
tonelli-split = escreva $p - 1 = 2^s·q$ com $q$ ímpar
tonelli-first-guess = uma primeira tentativa, a potência $(q + 1)/2$
tonelli-error = $r^2 ≡ { $a }·t$, então $r$ é raiz quando $t$ é 1
tonelli-generator = { $nonresidue } não é um quadrado, então $c$ tem ordem $2^s$
tonelli-round = Ache o menor $i$ com $t^(2^i) ≡ 1$, e tome $b = c^(2^(s - i - 1))$. Então $r$, $t$, $c$ e $s$ passam a ser $r·b$, $t·b^2$, $b^2$ e $i$.
move-count-squarings = conte quantas vezes é preciso elevar { $error } ao quadrado para obter 1
other-square-root = a outra raiz
hensel-simple-root = Para $f = { $f }$, $f({ $root }) ≡ 0$ e $f′({ $root }) ≡ { $slope } (mod { $prime })$. Não é 0, então a raiz se levanta de um só modo.
hensel-not-a-root = { $root } não é raiz do polinômio módulo { $prime }
    .hint = `roots(f) mod { $prime }` dá as suas raízes
hensel-multiple-root = { $root } é raiz múltipla módulo { $prime }, então pode se levantar de vários modos ou de nenhum
    .hint = `roots(f) mod { $prime }^{ $exponent }` levanta todas as raízes
