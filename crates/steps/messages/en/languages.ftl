### The choice of a language.

current-language = The language is { $current }. The languages are { $tags }.
no-such-language = there is no language `{ $tag }`
hint-languages = the languages are { $tags }
# What follows `?` for the forms of the language, without accents.
help-word-for-language = language
language-lang = turns steps, notes, errors and help to Spanish, and `:lang pt` to Portuguese. Results stay as they are.
