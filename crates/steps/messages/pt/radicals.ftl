### Números que se escrevem com raízes.

## Valores

a-radical = um radical aninhado ou de índice maior que 2
expected-exact-number = era esperado um número exato, não { $kind }
root-needs-number = uma raiz precisa de um número exato, não { $kind }
root-of-degree-zero = não existe raiz de índice 0
even-root-of-negative = um número negativo não tem raiz real de índice { $degree }
    .hint = `solve(x^{ $degree } = c, exact: true)` dá as complexas
radical-as-coefficient = { $radical } não pode ser um coeficiente: entre os radicais, só as raízes quadradas de racionais podem
    .hint = dê nome à raiz em um anel como `Q[a]/(a^3 - 2)`; `minpoly` dá o seu polinômio
root-index-limit = o índice de uma raiz excede o limite de { $limit }
radical-degree-limit = isto precisa de um polinômio de grau maior que { $limit }, o limite para radicais
    .hint = `approx` de cada parte dá um decimal com que operar
radical-length-limit = este radical excede o limite de { $terms } termos, ou de { $depth } raízes uma dentro da outra
bad-root-index = o índice de uma raiz é um inteiro maior ou igual a 2
    .hint = escreva `\sqrt[3]{"{"}2{"}"}` ou `root(2, n)`
radical-minimal-over-rationals = o polinômio minimal de um radical só é calculado sobre Q

## Raízes exatas

exact-form = exatamente, { $forms }; `exact: true` escreve todas as soluções com radicais
exact-form-exists = `exact: true` escreve estas soluções com radicais
no-formula-in-radicals = o ruffini não tem uma fórmula com radicais para as raízes de { $factor }, que é irredutível de grau { $degree }
    .hint = há fórmulas até o grau 4, para binômios e para polinômios de grau até 4 em uma potência; sem `exact:` as raízes são decimais
roots-too-close = duas raízes estão próximas demais para associar os seus decimais a radicais
    .hint = peça mais algarismos com `digits:`
exact-needs-finitely-many = `exact:` precisa de um sistema com um número finito de soluções complexas
    .hint = sem essa opção, as reais são decimais

## Passos

radicals-of-factor = As raízes de { $factor } por radicais
remove-second-term = Fazemos ${ $name } = { $image }$ para eliminar o segundo termo: { $moved }.
roots-of-binomial = Cada raiz satisfaz ${ $power } = { $constant }$, logo é uma raiz real vezes uma raiz da unidade.
roots-in-power = Fazemos ${ $name } = { $power }$ e resolvemos ${ $outer } = 0$. Depois extraímos todas as raízes de cada valor de { $name }.
cardano-formula = Fórmula de Cardano, com $p = { $p }$ e $q = { $q }$: $D = q^2/4 + p^3/27 = { $discriminant }$. Sejam $u$ e $v$ as raízes cúbicas de $-q/2 ± √D$. As raízes são $u + v$, $ω·u + ω^2·v$ e $ω^2·u + ω·v$, onde $ω^2 + ω + 1 = 0$.
casus-irreducibilis = $D < 0$: as três raízes são reais, mas não se obtêm com radicais reais. $u$ e $v$ são as raízes cúbicas principais de dois complexos conjugados.
descartes-formula = Método de Descartes, com $p = { $p }$, $q = { $q }$ e $r = { $r }$: seja $a^2$ uma raiz positiva da resolvente { $resolvent }. Para cada sinal de $a$, duas raízes são $(-a ± √(2q/a - a^2 - 2p))/2$.

## Ajuda

summary-root = A raiz n-ésima exata de um número: a real, ou a principal se o número não for real. `a^(1/n)` é o mesmo.
option-exact = `true` escreve as raízes com radicais, em vez de decimais
