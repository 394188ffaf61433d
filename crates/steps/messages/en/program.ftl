### The REPL, its commands, files and limits.

## Files

files-refused = files are turned off
    .hint = `--no-files` keeps a script from reading and writing them
cannot-write-file = cannot write { $path }

## Commands

command-needs-file = `:{ $command }` needs a file name
    .hint = as in `:{ $command } work.ruf`
bad-seed = `:seed` needs a whole number below 2^64
command-takes-nothing = `:{ $name }` takes nothing after it
did-you-mean-command = did you mean `:{ $near }`?
hint-commands = the commands are :{ $commands }
unknown-command = unknown command `:{ $name }`
no-names = No names are defined.
current-format = The format is { $current }. The formats are { $names }.
no-such-format = there is no format `{ $name }`
    .hint = the formats are { $names }
bad-time-switch = `:time` takes `on`, `off` or nothing
    .hint = give it alone, and the statement on the next line
timing-on = timing is on
timing-off = timing is off
file-exists = { $name } already exists
    .hint = `:save! { $name }` overwrites it
ask-overwrite = { $name } exists. Overwrite it? [y/N]
replies-for-yes = y yes
nothing-saved = nothing was saved
saved = saved { $name }
load-nesting-limit = `:load` is nested past the limit of { $limit }
    .hint = does a script load itself?

## Console

labelled-note = note: { $note }
more-lines = ({ $count } more lines)
result-shortened = the result has { $size } characters; `print(ans)` shows it whole

## Diagnostic

label-error = error:
label-hint = hint:

## Input

cannot-read-file = cannot read { $name }

## CLI

cannot-start-threads = cannot start { $count } threads: { $cause }

## Runner

time-taken = time: { $seconds } s

## REPL

terminal-not-utf8 = the terminal sent text that is not UTF-8
cannot-read-terminal = cannot read the terminal: { $cause }
banner = ruffini { $version }. Type `help` for a tour, and Ctrl-D to quit.
paste-dropped = the rest of the pasted lines did not run

## Watch

cannot-start-watch = cannot start a thread for the time limit
time-limit = the statement ran past the time limit of { $seconds } s
    .hint = `--timeout` sets the limit

## Transcript

cannot-write-results = cannot write the results
