### Números que se escriben con raíces.

## Valores

a-radical = un radical anidado o de índice mayor que 2
expected-exact-number = se esperaba un número exacto, no { $kind }
root-needs-number = una raíz necesita un número exacto, no { $kind }
root-of-degree-zero = no existe la raíz de índice 0
even-root-of-negative = un número negativo no tiene raíz real de índice { $degree }
    .hint = `solve(x^{ $degree } = c, exact: true)` da las complejas
radical-as-coefficient = { $radical } no puede ser un coeficiente: entre los radicales, solo pueden serlo las raíces cuadradas de racionales
    .hint = da nombre a la raíz en un anillo como `Q[a]/(a^3 - 2)`; `minpoly` da su polinomio
root-index-limit = el índice de una raíz supera el límite de { $limit }
radical-degree-limit = esto necesita un polinomio de grado mayor que { $limit }, el límite para los radicales
    .hint = `approx` de cada parte da un decimal con el que operar
radical-length-limit = este radical supera el límite de { $terms } términos, o de { $depth } raíces una dentro de otra
bad-root-index = el índice de una raíz es un entero mayor o igual que 2
    .hint = escribe `\sqrt[3]{"{"}2{"}"}` o `root(2, n)`
radical-minimal-over-rationals = el polinomio mínimo de un radical solo se halla sobre Q

## Raíces exactas

exact-form = exactamente, { $forms }; `exact: true` escribe todas las soluciones con radicales
exact-form-exists = `exact: true` escribe estas soluciones con radicales
no-formula-in-radicals = ruffini no tiene una fórmula con radicales para las raíces de { $factor }, que es irreducible de grado { $degree }
    .hint = las tiene hasta el grado 4, para binomios y para polinomios de grado hasta 4 en una potencia; sin `exact:` las raíces son decimales
roots-too-close = dos raíces están demasiado cerca para emparejar sus decimales con radicales
    .hint = pide más cifras con `digits:`
exact-needs-finitely-many = `exact:` necesita un sistema con un número finito de soluciones complejas
    .hint = sin esa opción, las reales son decimales

## Pasos

radicals-of-factor = Las raíces de { $factor } por radicales
remove-second-term = Hacemos ${ $name } = { $image }$ para eliminar el segundo término: { $moved }.
roots-of-binomial = Cada raíz cumple ${ $power } = { $constant }$, así que es una raíz real por una raíz de la unidad.
roots-in-power = Hacemos ${ $name } = { $power }$ y resolvemos ${ $outer } = 0$. Después tomamos todas las raíces de cada valor de { $name }.
cardano-formula = Fórmula de Cardano, con $p = { $p }$ y $q = { $q }$: $D = q^2/4 + p^3/27 = { $discriminant }$. Sean $u$ y $v$ las raíces cúbicas de $-q/2 ± √D$. Las raíces son $u + v$, $ω·u + ω^2·v$ y $ω^2·u + ω·v$, donde $ω^2 + ω + 1 = 0$.
casus-irreducibilis = $D < 0$: las tres raíces son reales, pero no se obtienen con radicales reales. $u$ y $v$ son las raíces cúbicas principales de dos complejos conjugados.
descartes-formula = Método de Descartes, con $p = { $p }$, $q = { $q }$ y $r = { $r }$: sea $a^2$ una raíz positiva de la resolvente { $resolvent }. Para cada signo de $a$, dos raíces son $(-a ± √(2q/a - a^2 - 2p))/2$.

## Ayuda

summary-root = La raíz n-ésima exacta de un número: la real, o la principal si el número no es real. `a^(1/n)` es lo mismo.
option-exact = `true` escribe las raíces con radicales, en lugar de decimales
