### Exercises as a paper sets them, exams, and marking.

## How an exercise is set. Each says what form the answer takes, where that could be in doubt.

task-sentences = { $sentences }
task-find = Calcule { $subject }.
task-call = Calcule { $call }. { $signature }: { $meaning }
task-decide = É verdade que { $claim }?
task-work-out = Calcule { $subject }.
task-simplify = Efetue e simplifique { $subject }.
task-expand = Desenvolva e simplifique { $subject }.
task-factor-number = Decomponha { $subject } em fatores primos.
task-factor = Fatore completamente { $subject }.
task-complete-square = Complete o quadrado em { $subject }.
task-partial-fractions = Decomponha { $subject } em frações parciais.
task-square-free = Determine a decomposição livre de quadrados de { $subject }.
task-roots = Liste as raízes de { $subject }.
task-rational-roots = Liste as raízes racionais de { $subject }.
task-count-roots = Quantas raízes reais distintas tem { $subject } com ${ $low } < x ≤ { $high }$?
task-divisors = Liste os divisores de { $subject }.
task-discriminant = Calcule o discriminante de { $subject }.
task-derivative = Calcule a derivada de { $subject }.
task-is-prime = O número { $subject } é primo?
task-is-irreducible = O polinômio { $subject } é irredutível?
task-bezout = Para $a = { $a }$ e $b = { $b }$, determine $(d, u, v)$ com $d = mdc(a, b) = u·a + v·b$.
task-divide = Divida { $dividend } por { $divisor }, e dê (quociente, resto).
task-ruffini = Divida { $dividend } por { $divisor } pelo dispositivo de Briot-Ruffini, e dê (quociente, resto).
task-power = Calcule { $power } módulo { $modulus }.
task-inverse = Determine o inverso de { $element } módulo { $modulus }.
task-order = Determine a ordem de { $element } módulo { $modulus }.
task-primitive-root = Determine a menor raiz primitiva módulo { $modulus }.
task-square-roots = Liste as raízes quadradas de { $element } módulo { $modulus }.
task-logarithm = Determine o menor $x ≥ 0$ com { $congruence }.
task-to-base = Escreva { $number } na base { $base }.
task-from-base = Converta { $digits } da base { $base } para a base 10.
task-resultant = Calcule a resultante de { $f } e { $g }.
task-interpolate = Determine o polinômio em $x$ de menor grau que passa por { $points }.
task-groebner = Determine a base de Gröbner reduzida, na ordem { $order }, do ideal gerado por { $generators }.
task-determinant = Calcule o determinante desta matriz.
task-inverse-matrix = Determine a inversa desta matriz, como lista de linhas.
task-rank = Calcule o posto desta matriz.
task-echelon = Determine a forma escalonada reduzida desta matriz, como lista de linhas.
task-kernel = Determine uma base do núcleo desta matriz, com uma incógnita livre igual a 1 e as demais 0 em cada vetor.
task-solve = Resolva { $equation }.
task-system = Resolva o sistema { $equations }.
task-unknowns = Resolva em { $unknowns }.
task-modulo = Trabalhe módulo { $modulus }.
task-in-ring = Trabalhe em { $ring }.
task-method = Método: { $method } ({ $summary }).
task-base-of-work = Faça as contas na base { $base }, e dê o resultado na base 10.
task-option = ({ $name }: { $value })

## The documents

exam-version = Versão { $number }
exam-version-of = Versão { $number }: { $student }
exam-name = Nome:
exam-exercise = Exercício { $number }
exam-points =
    { $points ->
        [one] ({ $points } ponto)
       *[other] ({ $points } pontos)
    }
exam-key = gabarito
exam-solutions = resoluções
exam-answer = Resposta:
exam-yes = sim
exam-no = não
exam-least-residue = Dê o menor resto não negativo.
# `mark` knows the words for name and version, and the word in `exam-exercise`.
exam-form =
    Nome: { $student }
    Versão: { $number }
    # Sob cada exercício, escreva um passo por linha, e termine com a resposta.
    # As palavras vão depois de um #. Escreva x^2 para um quadrado, sqrt(2) para uma raiz, e x = 3 (mod 7) para uma congruência.

## The sheet

bad-echo-switch = `:echo` aceita `on` ou `off`
exam-command = `:{ $name }` não pode aparecer na folha de uma prova
    .hint = uma folha aceita `:echo` e `:load`; a semente, o idioma e o formato são opções da linha de comando
exam-bad-points = { $number } não é uma pontuação
    .hint = dê um valor de 0 a 1000, com no máximo duas casas decimais
exam-not-self-contained = na prova isto seria `{ $text }`, que sozinho tem outra resposta ou nenhuma
    .hint = dê a ordem monomial com `order:` na chamada, nomeie as variáveis com uma só letra, e dê um nome a cada argumento em uma linha anterior
exam-length-limit = a prova excede o limite de { $limit } exercícios, ou dez vezes mais parágrafos
exam-no-exercises = { $name } não propõe nenhum exercício
    .hint = um exercício é uma linha como `exercise(xgcd)` ou `factor(x^2 - 4)`, sem `;` no fim
exam-note-on-line = linha { $line }: { $remark }
exam-failed-version = a versão { $number } falhou, por isso nada foi escrito
exam-same-versions = algumas versões têm os mesmos exercícios: de { $count } provas, o número de distintas é { $distinct }
exam-too-few-versions = a lista tem { $students } estudantes, e `--versions` é apenas { $count }
    .hint = omita `--versions`, e haverá uma para cada um
exam-versions-limit = a turma excede o limite de { $limit } versões
exam-file-exists = { $name } já existe, por isso nada foi escrito
    .hint = `--force` sobrescreve
exam-stale-files = a pasta ainda tem arquivos da prova sobrescrita, como { $name }; não os distribua
exam-written =
    { $count ->
        [one] { $count } versão escrita em { $folder }
       *[other] { $count } versões escritas em { $folder }
    }

## Class lists and other files

exam-not-text = { $name } não é um arquivo de texto simples
    .hint = salve-o como texto, ou uma tabela como CSV
exam-file-limit = { $name } excede o limite de { $limit } MiB
exam-row-skipped = a linha { $line } de { $name } não nomeia nenhum estudante, e foi ignorada
exam-row-too-long = a linha { $line } de { $name } tem mais células que o cabeçalho
    .hint = ponha entre "aspas" a célula que tiver vírgula ou ponto e vírgula
exam-no-name-column = { $name } não tem um cabeçalho que diga onde estão os nomes, e a linha { $line } tem várias células
    .hint = dê à coluna o título `nome`, ou a duas colunas `nome` e `sobrenome`
exam-open-quote = o nome na linha { $line } de { $name } é longo demais
    .hint = há aspas sem fechar?
exam-namesake = { $student } aparece mais de uma vez na lista, e recebe uma versão a cada vez
exam-no-students = { $name } não contém nenhum estudante
exam-no-header = { $name } não tem um cabeçalho como `nome`, por isso cada linha é um estudante, e o primeiro é { $first }
hint-exam-folder = o primeiro argumento é a pasta que `ruffini exam` escreveu
exam-damaged-manifest = { $name } não está como `ruffini exam` o escreveu
    .hint = a mesma folha, lista e semente o escrevem de novo
exam-later-manifest = { $name } está na versão { $version } do seu formato, que exige um ruffini mais recente

## Marking

exam-line-remark = { $typed }: { $remarks }
exam-other-answers = não é a resposta do ruffini, mas este exercício pode ter outras
exam-worker-stopped = o cálculo excedeu o limite de tempo ou de memória
exam-cannot-start-worker = não foi possível iniciar um processo para corrigir
exam-no-answer-columns = a tabela precisa de uma coluna `nome` ou `versão`, e de colunas com os títulos `1`, `2` etc.
exam-no-column = a tabela não tem coluna para o exercício { $number }
exam-whose = não diz a que versão responde; acrescente uma linha como `Versão: 7`
exam-no-such-version = a prova não tem a versão { $version }
exam-two-students = nomeia tanto { $first } quanto { $second }
exam-other-version = { $student } recebeu a versão { $own }, e aqui consta a versão { $version }
exam-not-listed = { $student } não está na lista da turma
exam-no-labels = nenhum exercício está numerado; comece cada um com uma linha como `Exercício 1` ou `1)`
exam-unlabelled = o que começa na linha { $line } não está sob nenhum exercício, e não foi corrigido
exam-no-such-exercise = a prova não tem o exercício { $number }
exam-answered-twice = está respondido em dois lugares
exam-mark-by-hand = para corrigir à mão: { $numbers }
exam-missing = não foram encontradas respostas deste estudante
exam-handed-in-twice = há { $count } entregas desta versão
exam-marked = corrigidos: { $count }; linhas com aviso: { $noted }
