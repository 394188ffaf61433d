### The dialogues of `quiz` and `walk`.

walk-prompt = [Intro: siguiente, a: todo, q: parar]

quiz-written-differently = se escribe de otra manera
quiz-yes = sí si s verdadero verdadera cierto v
quiz-no = no n falso falsa f
quiz-no-value = no tiene valor
quiz-item-count = debe tener { $wanted } elementos, y la tuya tiene { $given }
quiz-in-item = en el elemento { $index }, { $fault }
quiz-check-sign = revisa el signo
quiz-constant-factor = está bien salvo un factor constante
quiz-wrong-degree = debe tener grado { $wanted }, y el tuyo tiene grado { $given }
quiz-check-coefficient = revisa el coeficiente de { $monomial }
quiz-check-constant = revisa el término independiente
quiz-too-small = tu valor es demasiado pequeño
quiz-too-large = tu valor es demasiado grande
quiz-other-value = tiene otro valor
quiz-wrong-kind = debe ser { $wanted }, no { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] es un polinomio de grado { $degree }, con { $terms } término
       *[other] es un polinomio de grado { $degree }, con { $terms } términos
    }
quiz-hint-leading-term = su término de mayor grado es { $term }
quiz-hint-range = es un entero entre { $low } y { $high }
quiz-hint-list = es una lista de { $count } elementos
quiz-hint-kind = es { $kind }
quiz-hint-start = empieza por { $start }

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
