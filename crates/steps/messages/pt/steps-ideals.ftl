### The teaching methods for ideals.

## Basis

zero-generator-dropped = O zero não gera nada, e fica de fora.
constant-generates-all = { $unit } é uma constante, logo o ideal é o anel todo e nenhum par importa.
skipped-by-product = pulado: critério do produto ({ $i }, { $j })
skipped-by-chain = pulado: critério da cadeia, por { $k }
product-criterion = Critério do produto: pule um par cujos monômios líderes são primos entre si.
chain-criterion = Critério da cadeia: pule-o se um terceiro, já pareado com ambos, divide o mmc.
zero-ideal-basis = O ideal é nulo, e a sua base é vazia.
reduced-basis = A base reduzida: troque cada um pelo seu resto mônico na divisão pelos outros
reduced-by = reduzido por { $quotients }
made-monic = tornado mônico
already-reduced = já reduzido
minimal-basis = Uma base minimal: descarte aqueles cujo monômio líder é divisível por outro
minimal-basis-drop = descartado: { $divisor } de { $other } divide { $lead }

## Buchberger

buchberger = O algoritmo de Buchberger na { $order }
buchberger-divide-pairs = Divida o S-polinômio de cada par pela lista, a começar pelo menor mmc
buchberger-joins = tornado mônico, entra na lista
own-remainder = é o seu próprio resto
remainder-using = o resto, usando { $quotients }
buchberger-criterion = O critério de Buchberger na { $order }
buchberger-no-pair = Não há par a testar, logo esta é uma base de Gröbner.
buchberger-test = Em uma base de Gröbner, cada S-polinômio deixa resto 0
buchberger-not-basis = Este resto não é 0, logo a lista não é uma base de Gröbner.
buchberger-is-basis = Nenhum par deixa resto, logo a lista é uma base de Gröbner.

## Division

column-leading-term = termo líder
column-to-quotient = ao quociente
column-to-remainder = ao resto
column-left-to-divide = falta dividir
divide-in-order = Divida $f = { $f }$ na { $order }
first-divisor-that-fits = Cada termo líder vai para o primeiro divisor que serve, ou então para o resto.
quotients-times-divisors = cada quociente vezes o seu divisor
the-remainder = o resto
remainder-needs-basis = O resto só é único por uma base de Gröbner, então encontre uma primeiro
by-buchberger = pelo algoritmo de Buchberger
membership-verdict =
    { $is_member ->
        [true] O resto por uma base de Gröbner é 0, logo $f$ pertence ao ideal.
       *[false] O resto por uma base de Gröbner não é 0, logo $f$ não pertence ao ideal.
    }
monomial-cancels = { $monomial } se cancela
s-polynomial = O S-polinômio na { $order }
s-polynomial-plan = Leve os dois termos líderes ao mmc dos seus monômios, e subtraia
the-higher-powers = as maiores potências
leads-with-lcm = agora o termo líder é o mmc
the-difference = a diferença

## F4

f4 = F4 na { $order }
f4-next-pairs = Os próximos pares, cujo mmc tem grau { $degree }
f4-new-lead = um novo monômio líder: entra na lista
f4-pair-rows = mmc { $lcm }: as linhas { $first } e { $second }
f4-reducer = mais uma linha, para cancelar { $monomial }
f4-matrix-size = A matriz tem { $rows } linhas, e uma coluna para cada um dos { $columns } monômios.
f4-rank = A sua forma escalonada reduzida tem posto { $rank }.
f4-new = novo
f4-nothing-new = Nenhum monômio líder é novo, logo estes pares não acrescentam nada.

## Notation

monomial-order = ordem { $name }
monomial-order-with = ordem { $name } com ${ $variables }$
zero-plays-no-part = o zero não participa
leading-term-is = termo líder { $lead }
teaching-work-limit = isto excede o limite de trabalho de um método didático
    .hint = retire `steps` e `method:`, e um algoritmo muito mais rápido fará a conta

## Operations

in-order = na { $order }
those-without = os que não contêm { $variables }
elimination-theorem = Em uma base lex, os que não contêm as maiores variáveis geram todos os elementos desse tipo
reduced-basis-in-order = a sua base reduzida na { $order }
intersect-ideals = Faça a interseção de $I = { $first }$ e $J = { $second }$
now-eliminate = agora elimine { $variable }
divide-each-by = divida cada um por { $divisor }
saturate = Sature $I = { $ideal }$ por $f = { $f }$
stands-for-inverse = { $variable } representa $1/f$
quotient-by-zero = Todo produto por 0 pertence ao ideal, logo o resultado é o anel todo.
quotient-by-each = Tome um divisor por vez, e faça a interseção dos resultados.
radical-question = Alguma potência de $f = { $f }$ pertence a $I = { $ideal }$?
radical-member = Este é o anel todo: $f$ se anula em todo zero de $I$, logo uma potência pertence a $I$.
radical-not-member = Este não é o anel todo: $f ≠ 0$ em algum zero de $I$, logo nenhuma potência pertence a $I$.
dimension-by-leads = Um ideal tem a dimensão dos monômios líderes da sua base de Gröbner
dimension-of-whole-ring = O ideal contém 1 e não tem zeros, o que conta como dimensão -1.
its-leading-monomials = os seus monômios líderes
independent-variables = Um conjunto de variáveis que não forma nenhum deles tem no máximo { $dimension } das { $variables }.
