### The dialogues of `quiz` and `walk`.

## Walk

walk-prompt = [Enter: próximo, a: todos, q: parar]

## Marking

quiz-written-differently = a resposta certa se escreve de outra forma
quiz-yes = sim s verdadeiro verdadeira v
quiz-no = não nao n falso falsa f
quiz-item-count = a resposta certa tem { $wanted } itens, e a sua tem { $given }
quiz-in-item = no item { $index }, { $fault }
quiz-check-sign = confira o sinal
quiz-constant-factor = a sua resposta está certa a menos de um fator constante
quiz-wrong-degree = a resposta certa tem grau { $wanted }, e a sua tem grau { $given }
quiz-check-coefficient = confira o coeficiente de { $monomial }
quiz-check-constant = confira o termo independente
quiz-too-small = o seu valor é pequeno demais
quiz-too-large = o seu valor é grande demais
quiz-other-value = a sua resposta não é igual à certa
quiz-wrong-kind = a resposta certa é { $wanted }, e a sua é { $given }
quiz-hint-polynomial =
    { $terms ->
        [one] a resposta é um polinômio de grau { $degree }, com { $terms } termo
       *[other] a resposta é um polinômio de grau { $degree }, com { $terms } termos
    }
quiz-hint-leading-term = o termo de maior grau da resposta é { $term }
quiz-hint-list = a resposta é uma lista de { $count } itens
quiz-hint-kind = a resposta é { $kind }
quiz-hint-start = a resposta começa com { $start }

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
