### Errors and limits of the fast algorithms.

## Classical

gcd-needs-field = um mdc em várias variáveis exige coeficientes em Z ou em um corpo
    .hint = um módulo primo, ou irredutível, dá um corpo
fourier-prime-limit = o primo de Fourier excederia o limite de { $limit } bits
bombieri-degree-limit = o grau excede o limite de { $limit } para a norma de Bombieri

## Congruence

modular-roots-degree-limit = o grau excede o limite de 2^22 para raízes módulo um primo
congruence-search-limit = a busca excederia o limite de 2*10^7 candidatos para um primo do módulo
    .hint = para um primo p, `solve(…) in GF(p)` usa uma base de Gröbner

## Factor

factoring-needs-field = a fatoração exige coeficientes em um corpo
square-free-needs-field = a decomposição livre de quadrados exige coeficientes em um corpo

## Field

independent-roots-limit = isso excede o limite de { $limit } raízes quadradas independentes
because-no-field = ele não é um corpo
hint-quotient-of-rationals = use o quociente de Q[a] em vez deste
because-reducible-modulus = seu módulo é redutível
because-composite-modulus = o módulo não é primo
hint-factoring-rings = a fatoração exige Z ou um corpo: um módulo primo, ou irredutível
no-unique-factorization = os polinômios sobre este anel não têm fatoração única: { $reason }
field-size-not-prime-power = o número de elementos de um corpo finito é uma potência de primo
hint-integers-modulo = para os inteiros módulo m, escreva `Z/m`
hint-give-modulus = informe o módulo, como em `GF(2)[a]/(a^3 + a + 1)`
field-size-limit = o tamanho do corpo excede o limite de 2^20 bits
field-degree-limit = o grau do corpo excede o limite de { $limit }
isomorphism-of-tower = o primeiro anel é uma torre, e o segundo não é extensão do mesmo anel
    .hint = ponha primeiro um anel com um só gerador
isomorphism-needs-finite = anéis que não são corpos devem ser finitos, e extensões do mesmo anel
no-primitive-element = este anel não tem elemento primitivo
    .hint = isso exige módulos irredutíveis

## Group

logarithm-order-limit = a ordem da base tem um fator primo acima do limite de 2^64 para um logaritmo discreto
    .hint = módulo um primo de até 32 algarismos, esse limite não existe

## Ideal

multiplicity-limit = o sistema excede o limite de 10^6 soluções, contadas com multiplicidade
dimension-search-limit = a busca da dimensão excede o limite de 2000 escolhas aninhadas
coefficient-not-invertible = um coeficiente não tem inverso, logo este anel não é um corpo

## Integer

prime-index-limit = o índice do primo excede o limite de 10^12
primality-limit = o número excede o limite de 2^17 bits para um teste de primalidade
prime-search-limit = o número excede o limite de 2^14 bits para uma busca de primos
modular-power-limit = o expoente e o módulo, juntos, excedem o limite para uma potência modular
hint-binomial-modulo = `binomial(n, k) mod p` funciona para um primo p menor que 2^63
binomial-limit = o coeficiente binomial excede o limite de 10^9 fatores
factor-zero = 0 não tem fatoração
    .hint = todo primo divide 0
composite-digits-limit = um fator composto de cerca de { $digits } algarismos excede o limite de 100 algarismos para a fatoração
    .hint = ele não tem fator pequeno o bastante para as curvas elípticas; `isprime` funciona neste tamanho

## Lattice

lattice-entries-limit = o reticulado dos fatores modulares excede o limite de 51 bits por entrada

## Mpoly

exponent-limit = o expoente de uma variável excederia o limite de 2^63 - 1
substitution-limit = o limite é de { $limit } variáveis em uma substituição
no-multivariate-gcd = polinômios em várias variáveis não têm mdc sobre este anel, que não é um corpo
    .hint = isso exige um módulo primo, ou irredutível

## Real

isolation-degree-limit = o grau { $degree } excede o limite de { $limit } para raízes reais e complexas

## Ring

divisor-not-invertible = é preciso dividir por um coeficiente que não tem inverso neste anel
    .hint = isso exige um corpo: um módulo primo, ou irredutível

## Solve

solution-search-limit = a busca excede o limite de 10^6 soluções
    .hint = `groebner` e `dimension` as descrevem sem listá-las
radicands-limit = os coeficientes excedem o limite de { $limit } raízes quadradas
system-solutions-limit = o sistema excede o limite de 20000 soluções

## Kernel: context

interrupted = interrompido
number-size-limit = o número excederia o limite de 2^30 bits
    .hint = se o resto bastar, termine a linha com `mod m`
cannot-start-thread = não foi possível iniciar uma thread
internal-fault = falha interna
    .hint = por favor, relate a falha, junto com esta instrução
list-length-limit = a lista excederia o limite de 10^7 itens

## Kernel: error

# The system's own words are English.
failure-with-cause =
    { $failure }: { $cause ->
        [No-such-file-or-directory] o arquivo ou a pasta não existe
        [Permission-denied] permissão negada
        [Is-a-directory] é uma pasta
        [Not-a-directory] uma parte do caminho não é uma pasta
        [File-exists] já existe
        [No-space-left-on-device] não há espaço no disco
        [Read-only-file-system] o disco é somente de leitura
       *[other] { $cause }
    }
division-by-zero = divisão por zero
error-in-place = { $cause }, { $place }

## Kernel: memory

process-memory-limit = o cálculo excederia o limite de memória deste processo, de { $ceiling } MiB
    .hint = quem fixa esse limite é o sistema, por exemplo com `ulimit` ou em um contêiner
memory-limit = o resultado excederia o limite de memória de { $budget } MiB
    .hint = `--max-memory` aumenta o limite
