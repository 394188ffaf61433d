### Errors, notes and steps of the built-in functions for factoring.

## Factors

factor-zero-polynomial = 0 não tem fatoração: tudo o divide
constant-irreducible-if-prime = Uma constante é irredutível sobre Z se, e somente se, é um primo, a menos do sinal.

## Finite

needs-finite-field = `{ $function }` exige um polinômio sobre um corpo finito
hint-finite-field = termine a linha com `mod p` ou `in GF(q)`
needs-nonzero-polynomial = `{ $function }` exige um polinômio não nulo
ddf-needs-square-free = `ddf` exige um polinômio livre de quadrados, e este tem um fator repetido
hint-sqfree = `sqfree` dá as partes livres de quadrados

## Lifting

hensel-needs-integers = `hensel` exige um polinômio em uma variável com coeficientes inteiros
hint-hensel-ring = chame-o no anel padrão, sem `mod`: ele mesmo recebe p e k
hensel-bad-prime = p divide o coeficiente líder de f ou um denominador, logo f não tem fatores mônicos para levantar
hint-another-prime = escolha outro primo
hensel-not-coprime = os fatores não são primos entre si módulo p, logo o lema de Hensel não se aplica
hint-join-equal-factors = junte os fatores iguais em uma potência, ou escolha outro primo
hensel-never-exact = estes fatores nunca ficam exatos: não são imagens de fatores sobre Z
hint-hensel-exponent = multiplique alguns deles entre si, ou informe o expoente k
hensel-foreign-factors = os fatores devem ser polinômios na variável de f, sobre Z ou módulo p
hensel-wrong-product = o produto dos fatores não é f módulo p
hint-factor-modulo = `factor(f) mod p` dá fatores que servem
lll-needs-rows = `lll` exige uma lista de linhas de inteiros ou racionais
lll-clear-denominators = Multiplique as linhas por { $denominator } para que fiquem inteiras, e divida por esse número no final.

## Roots

roots-needs-one-variable = `roots` exige uma só variável, e encontrou { $first } e { $second }
hint-solve-several = `solve` aceita equações em várias variáveis
multiplicity-of-zero = 0 não tem multiplicidade: toda potência de x - a o divide
zero-in-ring-of-root = o polinômio é 0 no anel da raiz
