### Errors in reading a statement.

ambiguous-quotient = ambiguo: puede ser `({ $a }{ $sign }{ $b })*{ $c }` o `{ $a }{ $sign }({ $b }*{ $c })`
ambiguous-prime = ambiguo: esta prima puede afectar al exponente o a toda la potencia
hint-bracket-power = escribe `({ $power })'`
numbers-side-by-side = hay dos números seguidos
hint-join-digits = pon un operador o una coma entre ellos, o une las cifras como en 1_000
steps-misplaced = `pasos` o `steps` va al principio de una instrucción
hint-steps-assignment = como en `pasos d = mcd(a, b)`
operator-missing-after = falta un operador o un paréntesis después de `{ $left }`
hint-call-or-product = escribe `{ $left }({ $right })` o `{ $left }*{ $right }`
ambiguous-product-or-power = ambiguo: puede ser `{ $left }*{ $right }` o `{ $left }^{ $right }`
ambiguous-product-or-sum = ambiguo: puede ser `{ $left }*{ $right }` o `{ $left } + { $right }`

built-with-for = un conjunto o una lista se construye con `for`
    .hint = como en `{"{"}k^2 for k in 1..9 if isprime(k){"}"}`
sign-among-statements = `{ $sign }` inesperado entre instrucciones
hint-set-among-statements = `;` separa instrucciones; aquí un conjunto necesita sus propias llaves, como en `{"{"} {"{"}1, 2{"}"} {"}"}`
braces-hold-set = aquí las llaves contienen un conjunto o un diccionario
hint-set-forms = como en `{"{"}1, 2{"}"}` o `{"{"}1: 2, 3: 4{"}"}`
ambiguous-range-in-set = ambiguo: un rango en un conjunto puede ser un elemento o muchos
hint-range-in-set = escribe `union({"{"}1..5{"}"}, {"{"}9{"}"})`, o pon el rango entre paréntesis
choice-nesting-limit = las condiciones anidadas superan el límite de { $limit }
branch-not-expression = cada rama de este `if` es una sola expresión
hint-statements-in-braces = las instrucciones van entre las llaves de una función, como en `f(n) = {"{"} if c {"{"} return 1 {"}"}; … {"}"}`
if-needs-else = un `if` que da un valor necesita un `else`
hint-if-else = como en `if c {"{"} a {"}"} else {"{"} b {"}"}`

ambiguous-comma = una coma entre cifras es ambigua: puede ser una coma decimal, o separar dos números
hint-decimal-point = escribe los decimales con punto como en 1.5, los miles como en 1_000, o una lista como [1, 5]
stray-quote = una comilla simple no significa nada aquí
hint-quotes = `f'` es la derivada; el texto va entre "comillas dobles"
operand-missing-after-bar = falta un operando después de `|`
hint-bars = `a | b` comprueba la divisibilidad; un factor delante de `|a|` necesita `*`, como en `2*|a|`
stray-ampersand = `&` no significa nada
hint-use-and = usa `and`
double-slash = `//` no es un operador
hint-div-or-comment = `div` es el cociente entero, y `#` inicia un comentario
bad-compound-assignment = este operador no se puede unir con `=`
hint-write-out = escríbelo completo, como en `s = s % 7`
stray-if = la palabra `if` no puede ir aquí
hint-if-forms = las formas son `[e for k in L if c]` e `if c {"{"} a {"}"} else {"{"} b {"}"}`
stray-keyword = la palabra `{ $word }` no puede ir aquí
hint-keyword = pertenece al lenguaje, así que no sirve de nombre; `help` muestra las formas
operand-missing = aquí falta un operando
hint-finish-expression = termina la expresión, o quita el operador anterior
incomplete-statement = esta instrucción está incompleta
hint-statement-forms = las formas son `for k in 1..9 {"{"} … {"}"}`, `while c {"{"} … {"}"}` e `if c {"{"} … {"}"} else {"{"} … {"}"}`
stray-comma = hay una coma fuera de toda lista
hint-bracket-items = pon los elementos entre paréntesis o corchetes, como en `(a, b)` o `[a, b]`
operator-missing-before-brace = falta un operador antes de `{"{"}`
hint-join-sets = los conjuntos se unen como en `union(A, B)` o `A ∪ B`
ends-too-early = la instrucción termina antes de tiempo
hint-language-forms = `help` muestra las formas del lenguaje
control-character = carácter de control inesperado U+{ $code }
hint-text-file = ¿es un archivo de texto?
unexpected = no se esperaba `{ $text }`

hint-bracket-first-operation = pon entre paréntesis la operación que va primero
hint-assignment-alone = una asignación es una instrucción aparte
hint-range-step = un rango tiene dos extremos; para dar un paso, escribe `range(2, 10, 2)`
hint-mod-ends-expression = `(mod m)` termina una expresión; ponla entre paréntesis para seguir
hint-no-chains = solo se encadenan `<` y `<=`, o `>` y `>=`: une las demás relaciones con `and`, o usa paréntesis
operator-nesting-limit = los operadores anidados superan el límite de { $limit }
not-needs-brackets = aquí `not` necesita paréntesis
hint-double-factorial = escribe `(n!)!`, o el doble factorial como `prod([n - 2*k for k in 0..(n - 1) div 2])`
ambiguous-double-factorial = `!!` es ambiguo

hint-definition-form = defínela como en `f(x) = x^2`; `==` comprueba una igualdad, y `solve(…)` resuelve una ecuación
hint-lambda-form = escríbela como en `k -> k^2` o `(a, b) -> a*b`
defaults-come-last = los parámetros con valor por defecto van al final
parameters-not-distinct = los parámetros de una función son nombres distintos

not-a-numeral = `{ $written }` no es un número en base { $radix }
    .hint = para un producto, escribe `*` después del número
ambiguous-base-or-group = ambiguo: puede ser { $digits } en base { $base }, o el número { $text }
    .hint = escribe `{ $numeral }` o `{ $text }`
ambiguous-short-group = ambiguo: `_{ $base }` es demasiado corto para un grupo de cifras, y no les sirve de base
    .hint = escribe `{ $text }`; un número en otra base se escribe como `(101)_2`
ambiguous-numeral = `{ $written }` es ambiguo
    .hint = escribe `{ $mantissa }*10^{ $power }` o `{ $mantissa }*{ $letter } { $sign } { $size }`
numeral-base-range = la base de un número va de 2 a 36
    .hint = `frombase(L, b)` admite cualquier base
digit-outside-base = en base { $base } no existe la cifra { $digit }

double-bar = `||` no es un operador
hint-use-or = usa `or`
never-closed = este `{ $sign }` no se cierra
hint-add-closing = añade el `{ $sign }` que falta
escape-code = esto es un código de escape de terminal, como los que ponen un color
hint-plain-text = guarda el script como texto sin formato
meaningless-sign = el signo `{ $sign }` no significa nada aquí
hint-scripts = escribe un exponente con `^` y un subíndice con `_`
bad-subscript = un subíndice solo contiene letras o cifras
bracket-nesting-limit = los paréntesis anidados superan el límite de { $limit }
closes-nothing = este `{ $sign }` no cierra nada
hint-remove-or-open = quítalo, o abre otro antes
brackets-mismatched = este `{ $closing }` no se corresponde con el `{ $opening }` anterior
hint-close-first = cierra antes aquel con `{ $sign }`
text-never-closed = este texto no se cierra
hint-end-text = termínalo con `"`
unknown-latex-command = no se conoce el comando de LaTeX `\{ $name }`
hint-latex-commands = entre los conocidos están \frac, \cdot, \sqrt, \equiv y \pmod

bad-list-builder = una lista se construye con una expresión seguida de `for`
hint-list-builder = como en `[(k, k^2) for k in 1..9 if isprime(k)]`

steps-need-assignment = los pasos van con `=`, como en `pasos d = mcd(a, b)`
steps-of-definition = una definición no tiene pasos
one-name-at-a-time = cambia un solo nombre cada vez
assignment-to-non-name = solo se puede dar un valor a un nombre
hint-solve-or-test = `solve(izquierda = derecha)` resuelve una ecuación, y `==` la comprueba
