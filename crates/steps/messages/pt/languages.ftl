### The choice of a language.

current-language = O idioma é { $current }. Os idiomas são { $tags }.
no-such-language = não existe o idioma `{ $tag }`
hint-languages = os idiomas são { $tags }
# What follows `?` for the forms of the language, without accents.
help-word-for-language = linguagem
language-lang = põe em espanhol os passos, as notas, os erros e a ajuda; `:lang pt` em português, e `:lang en` em inglês. Os resultados não mudam.
