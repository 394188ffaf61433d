### The dialogues of `quiz` and `walk`.

## Walk

walk-prompt = [Enter: próximo, a: todos, q: parar]

## Marking

quiz-written-differently = escreve-se de outra forma
quiz-yes = sim s verdadeiro verdadeira v
quiz-no = não nao n falso falsa f
quiz-no-value = isso não tem valor
quiz-item-count = são { $wanted } itens, não { $given }
quiz-in-item = no item { $index }, { $fault }
quiz-check-sign = confira o sinal
quiz-constant-factor = está certo a menos de um fator constante
quiz-wrong-degree = o grau é { $wanted }, não { $given }
quiz-check-coefficient = confira o coeficiente de { $monomial }
quiz-check-constant = confira o termo independente
quiz-too-small = esse valor é pequeno demais
quiz-too-large = esse valor é grande demais
quiz-other-value = o valor é outro
quiz-wrong-kind = é { $wanted }, não { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] é um polinômio de grau { $degree }, com { $terms } termo
       *[other] é um polinômio de grau { $degree }, com { $terms } termos
    }
quiz-hint-leading-term = o termo de maior grau é { $term }
quiz-hint-range = é um inteiro de { $low } a { $high }
quiz-hint-list = é uma lista de { $count } itens
quiz-hint-kind = é { $kind }
quiz-hint-start = começa com { $start }

## Quiz

quiz-result = O resultado é { $result }.
quiz-instructions = Informe cada valor marcado com ?. Digite ? para uma dica, uma linha vazia para a resposta, q para parar.
quiz-score =
    { $left ->
        [0] Acertos na primeira tentativa: { $right } de { $count }.
       *[other] Acertos na primeira tentativa: { $right } de { $count }, com { $left } sem resposta.
    }
quiz-answer = A resposta é { $answer }.
quiz-hint = Dica: { $hint }.
quiz-correct = Certo.
quiz-unreadable = Não foi possível ler isso: { $cause }. Tente de novo.
quiz-wrong = Errado: { $fault }. Tente de novo.
