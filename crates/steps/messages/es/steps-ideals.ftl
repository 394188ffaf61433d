### The teaching methods for ideals.

zero-generator-dropped = El cero no genera nada, y se omite.
constant-generates-all = { $unit } es una constante, así que el ideal es todo el anillo y ningún par importa.
skipped-by-product = se omite: criterio del producto ({ $i }, { $j })
skipped-by-chain = se omite: criterio de la cadena, por { $k }
product-criterion = Criterio del producto: se omite un par cuyos monomios principales son primos entre sí.
chain-criterion = Criterio de la cadena: se omite si un tercero, ya emparejado con ambos, divide al mcm.
zero-ideal-basis = El ideal es nulo, y su base es vacía.
reduced-basis = La base reducida: cambiamos cada uno por su resto mónico entre los demás
reduced-by = reducido con { $quotients }
made-monic = hecho mónico
already-reduced = ya está reducido
minimal-basis = Una base minimal: quitamos aquellos cuyo monomio principal es múltiplo de otro
minimal-basis-drop = se quita: { $divisor }, de { $other }, divide a { $lead }

buchberger = Algoritmo de Buchberger en { $order }
buchberger-divide-pairs = Dividimos el S-polinomio de cada par entre la lista, empezando por el menor mcm
buchberger-joins = hecho mónico, se añade a la lista
own-remainder = es su propio resto
remainder-using = el resto, usando { $quotients }
buchberger-criterion = Criterio de Buchberger en { $order }
buchberger-no-pair = No hay ningún par que comprobar, así que es una base de Gröbner.
buchberger-test = En una base de Gröbner cada S-polinomio da resto 0
buchberger-not-basis = Este resto no es 0, así que la lista no es una base de Gröbner.
buchberger-is-basis = Ningún par deja resto, así que la lista es una base de Gröbner.

column-leading-term = término principal
column-to-quotient = al cociente
column-to-remainder = al resto
column-left-to-divide = queda por dividir
divide-in-order = Dividimos $f = { $f }$ en { $order }
first-divisor-that-fits = Cada término principal va al primer divisor que lo divida, o si no, al resto.
quotients-times-divisors = cada cociente por su divisor
the-remainder = el resto
remainder-needs-basis = El resto solo es único con una base de Gröbner, así que primero hallamos una
by-buchberger = por el algoritmo de Buchberger
membership-verdict =
    { $is_member ->
        [true] El resto entre una base de Gröbner es 0, así que $f$ pertenece al ideal.
       *[false] El resto entre una base de Gröbner no es 0, así que $f$ no pertenece al ideal.
    }
monomial-cancels = { $monomial } se cancela
s-polynomial = El S-polinomio en { $order }
s-polynomial-plan = Llevamos ambos términos principales al mcm de sus monomios, y restamos
the-higher-powers = las mayores potencias
leads-with-lcm = ahora lo encabeza el mcm
the-difference = la diferencia

f4 = F4 en { $order }
f4-next-pairs = Los siguientes pares cuyo mcm tiene grado { $degree }
f4-new-lead = un monomio principal nuevo: se añade a la lista
f4-pair-rows = mcm { $lcm }: las filas { $first } y { $second }
f4-reducer = una fila más, para cancelar { $monomial }
f4-matrix-size = La matriz tiene { $rows } filas, y una columna por cada uno de los { $columns } monomios.
f4-rank = Su forma escalonada reducida tiene rango { $rank }.
f4-new = nuevo
f4-nothing-new = Ningún monomio principal es nuevo, así que estos pares no añaden nada.

monomial-order = el orden { $name }
monomial-order-with = el orden { $name } con ${ $variables }$
zero-plays-no-part = el cero no interviene
leading-term-is = término principal { $lead }
teaching-work-limit = esto supera el límite de trabajo de un método didáctico
    .hint = quita `steps` y `method:`, y lo hará un algoritmo mucho más rápido

in-order = en { $order }
those-without = los que no contienen { $variables }
elimination-theorem = En una base lex, los que no contienen las variables mayores generan todos los elementos sin ellas
reduced-basis-in-order = su base reducida en { $order }
intersect-ideals = Intersección de $I = { $first }$ y $J = { $second }$
now-eliminate = ahora eliminamos { $variable }
divide-each-by = dividimos cada uno entre { $divisor }
saturate = Saturamos $I = { $ideal }$ por $f = { $f }$
stands-for-inverse = { $variable } representa $1/f$
quotient-by-zero = Todo producto por 0 está en el ideal, así que el resultado es todo el anillo.
quotient-by-each = Tomamos los divisores uno a uno, e intersecamos los resultados.
radical-question = ¿Está alguna potencia de $f = { $f }$ en $I = { $ideal }$?
radical-member = Es todo el anillo: $f$ se anula en todos los ceros de $I$, así que alguna potencia está en $I$.
radical-not-member = No es todo el anillo: $f ≠ 0$ en algún cero de $I$, así que ninguna potencia está en $I$.
dimension-by-leads = Un ideal tiene la dimensión de los monomios principales de su base de Gröbner
dimension-of-whole-ring = El ideal contiene a 1 y no tiene ceros, lo que cuenta como dimensión -1.
its-leading-monomials = sus monomios principales
independent-variables = Un conjunto de variables con el que no se forma ninguno de ellos tiene como mucho { $dimension } de las { $variables }.
