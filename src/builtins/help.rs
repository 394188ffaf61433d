//! `help`, written from the declarations.

use steps::render::text::wrap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::SettingKind;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    quoted_from: 0,
    summary: "The signature, options, methods and examples of a function, the functions of a topic or those that a word comes up in, or alone a tour. `?name` does the same.",
    examples: &[],
    ..Builtin::new(Topic::General, "help", "name", 0..=1, help)
}];

const WIDTH: usize = 79;

const TOUR: &str = "\
Type mathematics as on paper. `steps` shows the work; `walk` and `quiz` pace it.

  integers      factor(6120)    xgcd(1005, 450)    steps gcd(1005, 450)
  numerals      base(446, 5)    steps multiply(1234, 567, method: karatsuba)
  residues      3^1000 mod 7    inverse(3, 7)    solve(6x = 16 mod 17)
  polynomials   (x + 1)^3    f = x^2 + 1; f(3)    gcd(x^2 - 1, x^3 - 1)
  factoring     factor(x^4 - 1)    factor(x^4 + 1) mod 5    roots(x^3 - 2) in R
  rings         use GF(9)    1/a in Q[a]/(a^3 - 2)    use default
  sizes         height(3x^2 - 7)    gcdbound(x^3 - 1, x^2 - 1)
  matrices      det([[1, 2], [3, 4]])    kernel([[1, 2], [2, 4]])
  ideals        groebner([x^2 + y^2 - 1, x - y], order: lex)
  solving       solve(x^2 + y^2 = 25, x + y = 7)    plot(x^2 + y^2 = 1)
  lists         [k^2 for k in 1..5]    map(k -> k^2, 1..5)    sum(1..9)
  general       p(n) = n^2 + 1    quiz exercise(xgcd)

  ?gcd            one function: its methods and examples
  ?euclid         the functions that a word comes up in
  ?residues       the functions of a topic on the left; ?language for the rest
  :vars :reset :format :time :save FILE :load FILE :quit

Tab completes. Ctrl-C stops a computation. Ctrl-D quits.";

/// The words of the language, and what help says of each.
const LANGUAGE: [(&[&str], &str); 18] = [
    (
        &["steps"],
        "steps CALL     shows the work. `method:` picks the algorithm, `depth: 2` opens sub-algorithms, and `full: true` omits nothing.",
    ),
    (&["walk"], "walk CALL      shows the steps one at a time: Enter for the next, `a` for all, `q` to stop."),
    (&["quiz"], "quiz CALL      asks you for each value: `?` gives a hint, an empty line the answer, and `q` stops."),
    (
        &["mod", "mód", "modulo", "≡"],
        "e mod m        works all of e modulo an integer or a polynomial. In `solve`, `a = b mod m` is a congruence; alone, `a ≡ b (mod m)` is a test.",
    ),
    (
        &["use", "in"],
        "use K, e in K  work over Z, Q, R, C, Z/12, GF(9), Q[a]/(a^3 - 2) or Q(sqrt(2)). `use default` goes back. With a list, set or ideal, `e in L` tests membership.",
    ),
    (
        &["use", "lex", "grlex", "grevlex"],
        "use lex [x, y] sets the monomial order, also grlex or grevlex, and the variables from the largest down, if they are given.",
    ),
    (
        &["div", "%", "|"],
        "a div b, a % b are the quotient and the remainder. `a | b` tests divisibility, and `|a|` is the absolute value.",
    ),
    (
        &["and", "or", "not", "true", "false", "==", "!="],
        "a == b, a < b  and the like are `true` or `false`, and are joined by `and`, `or` and `not`.",
    ),
    (&["'", "derivative"], "f', p'(2)      are a derivative and its value."),
    (
        &["lambda", "function", "functions", "->"],
        "k -> k^2       is a function, for `map`, `filter` or a name. `f(a, n = 2) = ...` gives a parameter a default value.",
    ),
    (&["global"], "global memo    lets the function that it stands in set a name outside."),
    (&["+=", "-=", "*=", "/="], "s += k         is s = s + k, and so with `-=`, `*=` and `/=`."),
    (&["sets"], "{1, 2, 3}      is a set, and `{e for k in L}` builds one."),
    (
        &["dictionary", "dictionaries", "dict"],
        "{1: 2, 3: 4}   is a dictionary. `D[k]` reads or sets a value, and `k in D` tests for a key.",
    ),
    (&["vars"], "vars speed     makes a longer name a variable, and frees a name that has a value."),
    (&["ans"], "ans            is the last value. `;` at the end of a statement keeps it from printing."),
    (
        &["for", "while", "if", "else", "break", "continue"],
        "for, while, if for k in 1..9 { } and while c { } repeat, with `break` and `continue`. if c { } else { } chooses. [e for k in L if c] builds a list.",
    ),
    (&["return"], "g(n) = { ... } defines a function, whose value is its last statement or what `return` gives."),
];

fn help(call: &mut Call) -> Result<Value> {
    let topic = if call.arguments.is_empty() { None } else { Some(call.text(0)?) };
    let text = page(topic).map_err(|error| call.blame(0, error))?;
    call.host.page(&text).map(|()| Value::Nothing)
}

/// `label`, then the text wrapped in a column beside it.
fn hanging(label: &str, text: &str, indent: usize) -> String {
    let lines = wrap(text, WIDTH - indent.max(label.chars().count()).min(WIDTH / 2));
    format!("{label:<indent$}{}", lines.join(&format!("\n{}", " ".repeat(indent))))
}

pub fn page(topic: Option<&str>) -> Result<String> {
    let Some(name) = topic else { return Ok(TOUR.to_owned()) };
    if let Some(builtin) = super::find(name) {
        return Ok(function_page(builtin));
    }
    let name = name.to_lowercase();
    let entries = LANGUAGE.iter().filter(|(words, _)| name == "language" || words.contains(&name.as_str()));
    let mut lines: Vec<_> = entries.map(|(_, text)| hanging(&text[..15], &text[15..], 15)).collect();
    let topic =
        Topic::ALL.iter().find(|(_, title)| title.to_lowercase().split(' ').any(|word| word == name && word != "and"));
    let first_sentence =
        |builtin: &Builtin| builtin.summary.split_inclusive(". ").next().unwrap_or_default().trim_end();
    if let Some((topic, _)) = topic {
        let functions = super::all().filter(|builtin| builtin.topic == *topic);
        lines.extend(functions.map(|builtin| hanging(builtin.name, first_sentence(builtin), 19)));
    }
    if lines.is_empty() {
        lines = super::all().filter_map(|builtin| mentions(builtin, &name)).collect();
    }
    if !lines.is_empty() {
        return Ok(lines.join("\n"));
    }
    if let Some(form) = super::foreign::counterpart(&name) {
        let builtin = form.split('(').next().and_then(super::find);
        return Ok(builtin.map_or_else(|| format!("Here it is written {form}"), function_page));
    }
    let near = super::nearest(&name, super::all().flat_map(Builtin::names).collect::<Vec<_>>());
    let hint =
        near.map_or_else(|| "`help` alone lists the topics".to_owned(), |near| format!("did you mean `{near}`?"));
    Err(Error::new(ErrorKind::Name, format!("there is no help on `{name}`")).with_hint(hint))
}

/// The words of a text, in lower case and without accents.
fn words(text: &str) -> Vec<String> {
    let plain: String = text.to_lowercase().nfd().filter(|letter| !is_combining_mark(*letter)).collect();
    plain.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// The sentence of a summary, and the methods, in which all the words of a phrase come up.
fn mentions(builtin: &Builtin, phrase: &str) -> Option<String> {
    let wanted = words(phrase);
    let is_alike = |word: &str, wanted: &str| {
        word == wanted
            || wanted.len() > 3 && word.starts_with(wanted.trim_end_matches('s'))
            || word.len() > 5 && wanted.starts_with(word)
    };
    let has_all = |text: &str| {
        let words = words(text);
        !wanted.is_empty() && wanted.iter().all(|wanted| words.iter().any(|word| is_alike(word, wanted)))
    };
    let sentence =
        builtin.summary.split_inclusive(". ").find(|sentence| has_all(&format!("{} {sentence}", builtin.name)));
    let methods = builtin.method_entries().into_iter().map(|(name, summary)| format!("`method: {name}`, {summary}."));
    let options = builtin.settings.iter().map(|setting| format!("`{}:` is {}.", setting.name, setting.summary));
    let found: Vec<_> = sentence
        .map(|sentence| sentence.trim_end().to_owned())
        .into_iter()
        .chain(methods.chain(options).filter(|line| has_all(line)))
        .collect();
    (!found.is_empty()).then(|| hanging(builtin.name, &found.join(" "), 19))
}

fn function_page(builtin: &Builtin) -> String {
    let mut lines = vec![builtin.signature(), hanging("", builtin.summary, 2)];
    if !builtin.aliases.is_empty() {
        lines.push(format!("  Also named {}.", builtin.aliases.join(", ")));
    }
    lines.extend((!builtin.settings.is_empty()).then(|| "\nOptions".to_owned()));
    lines.extend(builtin.settings.iter().map(|setting| {
        let words = if let SettingKind::Word(words) = setting.kind {
            format!(" ({})", words.join(", "))
        } else {
            String::new()
        };
        hanging(&format!("  {}:", setting.name), &format!("{}{words}", setting.summary), 20)
    }));
    lines.extend((!builtin.methods.is_empty()).then(|| "\nMethods, for `method:`".to_owned()));
    lines
        .extend(builtin.method_entries().into_iter().map(|(name, summary)| hanging(&format!("  {name}"), summary, 20)));
    lines.extend((!builtin.examples.is_empty()).then(|| "\nExamples".to_owned()));
    for (input, output) in builtin.examples {
        lines.extend(
            input.lines().map(|line| format!("  > {line}")).chain(output.lines().map(|line| format!("  {line}"))),
        );
    }
    lines.join("\n")
}
