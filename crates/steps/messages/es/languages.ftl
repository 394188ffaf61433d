### The choice of a language.

current-language = Idioma actual: { $current }. Los idiomas son { $tags }.
no-such-language = no existe el idioma `{ $tag }`
hint-languages = los idiomas son { $tags }
# What follows `?` for the forms of the language, without accents.
help-word-for-language = lenguaje
language-lang = pone en español los pasos, las notas, los errores y la ayuda; `:lang pt` en portugués, y `:lang en` en inglés. Los resultados no cambian.
