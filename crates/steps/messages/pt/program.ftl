### The REPL, its commands, files and limits.

## Files

files-refused = os arquivos estão desativados
    .hint = `--no-files` impede que um script os leia ou os grave
cannot-write-file = não foi possível gravar { $path }

## Commands

command-needs-file = `:{ $command }` exige um nome de arquivo
    .hint = como em `:{ $command } trabalho.ruf`
bad-seed = `:seed` exige um número natural menor que 2^64
command-takes-nothing = `:{ $name }` não aceita nada em seguida
did-you-mean-command = você quis dizer `:{ $near }`?
hint-commands = os comandos são :{ $commands }
unknown-command = comando desconhecido: `:{ $name }`
no-names = Nenhum nome está definido.
current-format = O formato é { $current }. Os formatos são { $names }.
no-such-format = não existe o formato `{ $name }`
    .hint = os formatos são { $names }
bad-time-switch = `:time` aceita `on`, `off` ou nada
    .hint = escreva-o sozinho, e a instrução na linha seguinte
timing-on = a medição de tempo está ligada
timing-off = a medição de tempo está desligada
file-exists = { $name } já existe
    .hint = `:save! { $name }` o sobrescreve
ask-overwrite = { $name } já existe. Sobrescrever? [s/N]
replies-for-yes = s sim y yes
nothing-saved = nada foi salvo
saved = arquivo salvo: { $name }
load-nesting-limit = os `:load` aninhados excedem o limite de { $limit }
    .hint = algum script carrega a si mesmo?

## Console

labelled-note = nota: { $note }
more-lines = (mais { $count } linhas)
result-shortened = o resultado tem { $size } caracteres; `print(ans)` o mostra por inteiro

## Diagnostic

label-error = erro:
label-hint = dica:

## Input

cannot-read-file = não foi possível ler { $name }

## CLI

cannot-start-threads = não foi possível iniciar { $count } threads: { $cause }

## Runner

time-taken = tempo: { $seconds } s

## REPL

terminal-not-utf8 = o terminal enviou texto que não é UTF-8
cannot-read-terminal = não foi possível ler o terminal: { $cause }
banner = ruffini { $version }. Digite `help` para uma visão geral, e Ctrl-D para sair.
paste-dropped = o restante das linhas coladas não foi executado

## Watch

cannot-start-watch = não foi possível iniciar uma thread para o limite de tempo
time-limit = a instrução excedeu o limite de tempo de { $seconds } s
    .hint = `--timeout` define o limite

## Transcript

cannot-write-results = não foi possível escrever os resultados
