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
