### The REPL, its commands, files and limits.

files-refused = los archivos están desactivados
    .hint = `--no-files` impide que un script los lea o los escriba
cannot-write-file = no se puede escribir { $path }

command-needs-file = `:{ $command }` necesita un nombre de archivo
    .hint = como en `:{ $command } trabajo.ruf`
bad-seed = `:seed` necesita un número natural menor que 2^64
command-takes-nothing = `:{ $name }` no lleva nada detrás
did-you-mean-command = ¿querías escribir `:{ $near }`?
hint-commands = los comandos son :{ $commands }
unknown-command = comando desconocido `:{ $name }`
no-names = No hay nombres definidos.
current-format = El formato es { $current }. Los formatos son { $names }.
no-such-format = no existe el formato `{ $name }`
    .hint = los formatos son { $names }
bad-time-switch = `:time` admite `on`, `off` o nada
    .hint = escríbelo solo, y la instrucción en la línea siguiente
timing-on = el cronómetro está activado
timing-off = el cronómetro está desactivado
file-exists = { $name } ya existe
    .hint = `:save! { $name }` lo sobrescribe
ask-overwrite = { $name } ya existe. ¿Sobrescribirlo? [s/N]
replies-for-yes = s si sí y yes
nothing-saved = no se guardó nada
saved = se guardó { $name }
load-nesting-limit = los `:load` anidados superan el límite de { $limit }
    .hint = ¿hay un script que se carga a sí mismo?

labelled-note = nota: { $note }
more-lines = ({ $count } líneas más)
result-shortened = el resultado tiene { $size } caracteres; `print(ans)` lo muestra entero

label-error = error:
label-hint = pista:

cannot-read-file = no se puede leer { $name }

cannot-start-threads = no se pueden iniciar { $count } hilos: { $cause }

time-taken = tiempo: { $seconds } s

terminal-not-utf8 = el terminal envió texto que no es UTF-8
cannot-read-terminal = no se puede leer el terminal: { $cause }
banner = ruffini { $version }. Escribe `help` para una guía, y Ctrl-D para salir.
paste-dropped = las demás líneas pegadas no se ejecutaron

cannot-start-watch = no se puede iniciar un hilo para el límite de tiempo
time-limit = la instrucción superó el límite de tiempo de { $seconds } s
    .hint = `--timeout` fija el límite

cannot-write-results = no se pueden escribir los resultados
