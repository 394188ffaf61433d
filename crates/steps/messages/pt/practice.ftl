### As dicas de `quiz`, `practice`, e como guardar uma sessão.

## Correção

quiz-other-residue = a sua resposta não é congruente à certa módulo { $modulus }
quiz-correct-as = Certo. Costuma-se escrever { $answer }.
quiz-copied = É igual, mas só repete a pergunta. Faça a conta.
quiz-other-form = É igual, mas ainda não é a resposta. { $reason }
quiz-not-factored = Não está fatorada até onde vai este passo.
quiz-undecided = { $reason } Escreva de outra forma.
quiz-no-more-hints = Não há mais dicas. Uma linha vazia mostra a resposta.

## Dicas

move-work-out = calcule ${ $work }$
move-work-out-modulo = calcule ${ $work }$ e reduza módulo { $modulus }
move-quotient = divida { $dividend } por { $divisor } e fique com o quociente
move-remainder = divida { $dividend } por { $divisor } e fique com o resto
move-invert = procure o $u$ com ${ $element }·u = 1$
move-invert-modulo = procure o $u$ com ${ $element }·u ≡ 1 (mod { $modulus })$, por tentativa ou pelo algoritmo de Euclides estendido
move-rewrite = parta de ${ $before }$ e faça só isto: { $reason }
move-by-reason = use a justificativa ao lado: { $reason }
move-by-rule = siga a regra acima da tabela. { $rule }
move-by-header = calcule { $header } com o que já há nesta linha
move-result = reúna o que os passos acima acharam
move-row-operation = faça ${ $operation }$ nesta coluna, com as linhas da matriz anterior
move-bring-down = abaixe o primeiro coeficiente como está
move-least-prime = tente 2, 3, 5, 7, … em ordem, e tome o primeiro que divide { $number }
move-evaluate = substitua ${ $x } = { $point }$ em { $f }
move-sum-and-product = liste os pares de inteiros cujo produto é { $product }, e escolha o de soma { $sum }
move-common-denominator = tome o mínimo múltiplo comum dos denominadores
move-common-factor = tome o mdc dos coeficientes, e a menor potência de cada letra que está em todos os termos
move-sign = substitua um valor desta coluna e escreva +, - ou 0. Um produto é negativo onde um número ímpar dos seus fatores é negativo

## Prática

practice-usage = `practice` precisa de um tema, e aceita `level:` e `count:`
    .hint = escreva `practice xgcd` ou `practice xgcd, level: 2, count: 5`; `help(exercise)` lista os temas
practice-needs-replies = `practice` precisa de alguém que responda, no formato plain ou unicode
practice-instructions = Digite a sua resolução linha por linha, ou só a resposta. Digite ? para uma dica e ? de novo para o próximo passo, uma linha vazia para a solução, q para parar.
practice-exercise = Exercício { $number }: { $text }
practice-go-on = Isso vale. Continue.
practice-not-yet = Isso vale. { $reason }
practice-not-the-answer = Anotado, mas essa não é a resposta. Continue.
practice-wrong-line = Errado. { $remarks } Refaça essa linha.
practice-not-equal = Não é igual à linha anterior.
practice-undecided = Essa linha não pode ser corrigida, por isso fica de fora. { $remarks }
practice-find-value = Dica: ache o valor marcado com ?.
practice-no-more-steps = Esses são todos os passos. Dê a resposta.
practice-solved = Certo: { $answer }
practice-tally = Placar: { $unaided } de { $count } na primeira tentativa, { $helped } após uma dica ou um erro, { $shown } com a solução mostrada.
language-practice = propõe exercícios um após o outro, corrige cada linha da sua resolução e termina com um placar. Aceita `level: 2` e `count: 5`.

## Exportar

language-export = grava a sessão como você a digitou: como folha resolvida em um arquivo .tex, .md ou .txt, e como script em qualquer outro.
hint-export-over = `:export! { $name }` o sobrescreve
