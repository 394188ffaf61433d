### The dialogues of `quiz` and `walk`.

walk-prompt = [Intro: siguiente, a: todo, q: parar]

quiz-written-differently = la respuesta correcta se escribe de otra manera
quiz-yes = sí si s verdadero verdadera cierto v
quiz-no = no n falso falsa f
quiz-item-count = la respuesta correcta tiene { $wanted } elementos, y la tuya tiene { $given }
quiz-in-item = en el elemento { $index }, { $fault }
quiz-check-sign = revisa el signo
quiz-constant-factor = tu respuesta está bien salvo un factor constante
quiz-wrong-degree = la respuesta correcta tiene grado { $wanted }, y la tuya tiene grado { $given }
quiz-check-coefficient = revisa el coeficiente de { $monomial }
quiz-check-constant = revisa el término independiente
quiz-too-small = tu valor es demasiado pequeño
quiz-too-large = tu valor es demasiado grande
quiz-other-value = tu respuesta no es igual a la correcta
quiz-wrong-kind = la respuesta correcta es { $wanted }, y la tuya es { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] la respuesta es un polinomio de grado { $degree }, con { $terms } término
       *[other] la respuesta es un polinomio de grado { $degree }, con { $terms } términos
    }
quiz-hint-leading-term = el término de mayor grado de la respuesta es { $term }
quiz-hint-list = la respuesta es una lista de { $count } elementos
quiz-hint-kind = la respuesta es { $kind }
quiz-hint-start = la respuesta empieza por { $start }

quiz-result = El resultado es { $result }.
quiz-instructions = Da cada valor marcado con ?. Escribe ? para una pista, una línea vacía para la respuesta, q para parar.
quiz-score =
    { $left ->
        [0] Puntuación: { $right } de { $count } bien al primer intento.
       *[other] Puntuación: { $right } de { $count } bien al primer intento, con { $left } sin responder.
    }
quiz-answer = La respuesta es { $answer }.
quiz-hint = Pista: { $hint }.
quiz-correct = Correcto.
quiz-unreadable = No se puede leer: { $cause }. Inténtalo de nuevo.
quiz-wrong = Incorrecto: { $fault }. Inténtalo de nuevo.
