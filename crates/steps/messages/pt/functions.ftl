### Errors, notes and steps of the built-in functions: arguments, options and general functions.

## Call

missing-argument = `{ $function }` também exige { $wanted }
wrong-argument = aqui `{ $function }` exige { $wanted }, não { $found }
hint-signature = a forma é { $signature }; veja `help({ $function })`

## Divisibility

unit-by-gcd = Ele tem inverso se, e somente se, seu mdc com o módulo é constante. Esse mdc é ${ $gcd }$.
works-in-integers = aqui `{ $function }` trabalha em Z, pois { $ring } contém o inverso de todo inteiro não nulo
primes-may-split = `{ $function }` não pode trabalhar em { $ring }, onde um primo de Z pode se decompor
    .hint = `{ $function }(n) in Z` o toma como inteiro, e `isprime` o testa neste anel
isprime-in-tower = `isprime` não pode trabalhar em uma torre sobre Z
divisors-from-factors = Fatore-o como ${ $factored }$, e eleve cada fator a cada expoente, de 0 até o seu.
multiplicity-undefined = uma multiplicidade exige f não nulo, e um divisor que não seja constante

## Exercise

no-exercises = não há exercícios sobre `{ $topic }`

## General

assertion-failed-with = a asserção falhou: { $text }
assertion-failed = a asserção falhou
given-two-values = { $name } recebe dois valores
left-side-not-variable = o lado esquerdo é { $left }, não uma variável
    .hint = um nome que recebeu um valor deixa de ser variável; `vars x` o libera
congruence-as-substitution = uma congruência não é uma substituição
    .hint = escreva `subs(f, x = a) mod m`
subs-needs-one-solution = `subs` exige exatamente uma solução
    .hint = escolha uma pelo índice, como em `S[1]`
subs-needs-equation = aqui `subs` exige uma equação como `x = 2`, não { $kind }

## Help

hint-help-topics = `help` sozinho lista os temas
did-you-mean = você quis dizer `{ $near }`?
no-help = não há ajuda sobre `{ $name }`

## Numbers

too-coarse-to-round = a aproximação é grosseira demais para arredondar
    .hint = peça mais algarismos com `digits:`
extreme-of-empty-list = uma lista vazia não tem menor nem maior item
hint-sqrtmod = `sqrtmod(a, m)` dá as raízes quadradas módulo m
too-few-digits = esta aproximação tem só { $digits } algarismos
    .hint = passe `digits:` à chamada que a produziu
real-or-complex-numbers = números reais ou complexos

## Rings

field-generator-name = o segundo argumento de `GF` é o nome do gerador
hint-prime-power-field = para p^n elementos, escreva `GF(p^n)`

## Shared

needs-no-irrationals = `{ $function }` exige inteiros ou polinômios, não números irracionais
    .hint = desses, só aceita os inteiros de um mesmo corpo quadrático, como 2 + 3I ou 1 + sqrt(2)
no-unknown-left = não resta incógnita aqui; se `x` recebeu um valor, `vars x` o libera
