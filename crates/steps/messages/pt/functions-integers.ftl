### Errors, notes and steps of the built-in functions for integers.

## Arithmetic

hint-frombase = `frombase("1011", 2)` lê um numeral, assim como `0b1011`
subtract-by-adding = Subtrair { $b } é somar { $negated }.
divmod-takes-two = `divmod` recebe dois números
    .hint = a base é uma opção, como em `base: 8`

## Congruences

residues-and-moduli-differ = há { $residues } resíduos e { $moduli } módulos
zero-among-moduli = um dos módulos é zero
not-a-residue = um resíduo módulo um inteiro é um número, ou um polinômio com coeficientes numéricos
polynomial-has-no-residue = um polinômio módulo { $own } não tem resíduo módulo { $modulus }
combine-coefficients = Combine os coeficientes de ${ $monomial }$.
equation-holds-in-integers = uma equação sem o seu próprio `mod` é tomada como igualdade de inteiros
solve-needs-field = `solve` exige polinômios sobre um corpo
hint-rational-polynomials = tente `in Q[x]`
solve-needs-one-variable = `solve` exige um anel de polinômios em uma variável
    .hint = em várias variáveis, `divide(f, F)` e `member(f, F)` procuram os multiplicadores
moduli-mixed = os módulos devem ser todos inteiros, ou todos polinômios em uma mesma variável
    .hint = `use GF(p)` reduz os coeficientes
hint-prime-coefficients = tome um módulo primo para os coeficientes
no-unknown-besides = não há incógnita além de { $variable }, a variável dos polinômios
    .hint = dê outra letra ao polinômio procurado, como em `solve(x*p = 1 mod x^2 + 1)`
integer-solve-unsupported = `solve` não tem método sobre Z para { $cause }: aceita equações lineares, uma equação quadrática em duas incógnitas, e sistemas com um número finito de soluções complexas
    .hint = para soluções pequenas basta uma busca: `[(x, y) for x in 0..9 for y in 0..9 if …]`
keep-whole-solutions = Das soluções racionais, fique com as inteiras.

## Divisibility

option-for-polynomials = a opção `{ $option }:` é para polinômios
xgcd-takes-two = `xgcd` recebe dois inteiros
hint-solve-more-terms = `solve(6x + 10y + 15z = 1) in Z` aceita mais
sign-is-unit = O sinal é a unidade -1.
hint-sigma-remainder = para um resto, some `powmod(d, k, m)` sobre `divisors(n)`

## Numerals

hint-any-base = `digits(n, b)` e `frombase([1, 30, 0], b)` aceitam qualquer base
sign-not-in-digits = O sinal não entra nos algarismos.
letter-not-digit = `{ $letter }` não é um algarismo na base { $radix }
hint-digit-range = os algarismos vão de 0 a { $last }
no-digits = não há algarismos
hint-quote-digits = os algarismos vão entre aspas, como em `frombase("3241", 5)`
number-not-digit = { $digit } não é um algarismo na base { $base }
width-overflow = estouro: { $n } não cabe em uma largura de { $width }
hint-width-needed = com o sinal, ele precisa de { $needed } algarismos
hint-diminished-complement = `complement(n, 10, diminished: true)` escreve um número com o seu sinal
enough-digits = pelo menos tantos algarismos quantos tem o número
bad-sign-digit = o primeiro algarismo é o sinal, logo deve ser 0 ou { $last }
hint-positive-starts-with-zero = um número positivo começa com 0

## Primes

no-prime-below-two = não há primo menor que 2
prime-is-above-one = Um primo é um inteiro maior que 1.

## Residues

powmod-needs-modulus = `powmod` exige um módulo, ou um elemento de um anel finito
no-order = { $element } não tem ordem { $place }
    .hint = ele não tem inverso, logo nenhuma de suas potências é 1
no-primitive-root = não há raiz primitiva módulo { $modulus }
    .hint = só há para 2, 4, p^k e 2*p^k, com p primo ímpar
no-logarithm = nenhuma potência de { $base } é { $target } { $place }
square-roots-as-roots = São as raízes de $f(r) = r^2 - { $a }$.
no-rational-reconstruction = nenhuma fração pequena é congruente a { $residue } módulo { $modulus }
    .hint = seus dois termos devem ser menores que sqrt(m/2), logo é preciso um módulo maior
integers-or-residues = inteiros, ou resíduos módulo um múltiplo de m

## Sequences

polynomial-binomial-limit = para um polinômio, k excede o limite de 10^4
terms-limit = o número de termos excede o limite de 10^5
endless-continued-fraction = a fração contínua de um número irracional não tem fim, e só a de um irracional quadrático é periódica
hint-number-of-terms = diga quantos termos, como em `contfrac(sqrt(2), 10)`
empty-range = o intervalo é vazio: o primeiro extremo é maior que o segundo
