//! `help`, written from the declarations.

use kernel::message::Key;
use steps::language::Language;
use steps::render::text::wrap;

use super::SettingKind;
use super::translations::{self, folded};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] =
    &[Builtin { quoted_from: 0, examples: &[], ..Builtin::new(Topic::General, "help", "name", 0..=1, help) }];

const WIDTH: usize = 79;

/// The words of the language, their form, and what help says of it.
const LANGUAGE: [(&[&str], &str, Key); 22] = [
    (&["steps", "pasos", "passos"], "steps CALL", key!("language-steps")),
    (&["walk"], "walk CALL", key!("language-walk")),
    (&["quiz"], "quiz CALL", key!("language-quiz")),
    (&["check", "comprobar", "verificar", "answer", "=>"], "check CLAIM", key!("language-check")),
    (&["practice", "practise", "practicar", "praticar"], "practice TOPIC", key!("language-practice")),
    (&["export", ":export"], ":export FILE", key!("language-export")),
    (&["mod", "mód", "modulo", "≡"], "e mod m", key!("language-mod")),
    (&["use", "in"], "use K, e in K", key!("language-use")),
    (&["use", "lex", "grlex", "grevlex"], "use lex [x, y]", key!("language-order")),
    (&["div", "%", "|"], "a div b, a % b", key!("language-div")),
    (&["and", "or", "not", "true", "false", "==", "!="], "a == b, a < b", key!("language-logic")),
    (&["'", "derivative"], "f', p'(2)", key!("language-derivative")),
    (&["lambda", "function", "functions", "->"], "k -> k^2", key!("language-lambda")),
    (&["global"], "global memo", key!("language-global")),
    (&["+=", "-=", "*=", "/="], "s += k", key!("language-compound")),
    (&["sets"], "{1, 2, 3}", key!("language-sets")),
    (&["dictionary", "dictionaries", "dict"], "{1: 2, 3: 4}", key!("language-dictionaries")),
    (&["lang", ":lang", "languages", "idioma", "spanish", "portuguese"], ":lang es", key!("language-lang")),
    (&["vars"], "vars speed", key!("language-vars")),
    (&["ans"], "ans", key!("language-ans")),
    (&["for", "while", "if", "else", "break", "continue"], "for, while, if", key!("language-loops")),
    (&["return"], "g(n) = { ... }", key!("language-return")),
];

fn help(call: &mut Call) -> Result<Value> {
    let topic = if call.arguments.is_empty() { None } else { Some(call.text(0)?) };
    let text = page(topic, call.host.language()).map_err(|error| call.blame(0, error))?;
    call.host.page(&text).map(|()| Value::Nothing)
}

/// `label`, then the text wrapped in a column beside it.
fn hanging(label: &str, text: &str, indent: usize) -> String {
    let lines = wrap(text, WIDTH - indent.max(label.chars().count()).min(WIDTH / 2));
    format!("{label:<indent$}{}", lines.join(&format!("\n{}", " ".repeat(indent))))
}

pub fn page(topic: Option<&str>, language: Language) -> Result<String> {
    let Some(name) = topic else { return Ok(language.phrase(key!("help-tour"))) };
    if let Some(builtin) = super::find(name) {
        return Ok(function_page(builtin, language));
    }
    let name = name.to_lowercase();
    let is_whole = name == "language" || folded(&name) == language.phrase(key!("help-word-for-language"));
    let entries = LANGUAGE.iter().filter(|(words, ..)| is_whole || words.contains(&name.as_str()));
    let mut lines: Vec<_> = entries.map(|(_, form, text)| hanging(form, &language.phrase(*text), 15)).collect();
    // A topic keeps its English name in every language, as a function does.
    let is_named = |title: String| words(&title).iter().any(|word| *word == folded(&name) && word.len() > 3);
    let topic = Topic::ALL
        .iter()
        .find(|(_, title)| is_named(Language::ENGLISH.phrase(*title)) || is_named(language.phrase(*title)));
    let first_sentence = |builtin: &Builtin| {
        builtin.summary(language).split_inclusive(". ").next().unwrap_or_default().trim_end().to_owned()
    };
    if let Some((topic, _)) = topic {
        let functions = super::all().filter(|builtin| builtin.topic == *topic);
        lines.extend(functions.map(|builtin| hanging(builtin.name, &first_sentence(builtin), 19)));
    }
    if lines.is_empty() {
        lines = super::all().filter_map(|builtin| mentions(builtin, &name, language)).collect();
    }
    if lines.is_empty() && language.tag() != Language::ENGLISH.tag() {
        let found = super::all().filter(|builtin| mentions(builtin, &name, Language::ENGLISH).is_some());
        lines = found.map(|builtin| hanging(builtin.name, &first_sentence(builtin), 19)).collect();
    }
    if !lines.is_empty() {
        return Ok(lines.join("\n"));
    }
    if let Some(form) = super::foreign::counterpart(&name) {
        let builtin = form.split('(').next().and_then(super::find);
        return Ok(builtin.map_or_else(
            || language.text(&message!("help-counterpart", form)),
            |builtin| function_page(builtin, language),
        ));
    }
    let near = super::nearest(&name, super::names_in(language));
    let hint = near.map_or_else(|| message!("hint-help-topics"), |near| message!("did-you-mean", near));
    Err(error!(Name, "no-help", name).with_hint(hint))
}

/// The words of a text, in lower case and without accents.
fn words(text: &str) -> Vec<String> {
    folded(text)
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// The sentence of a summary, and the methods, in which all the words of a phrase come up.
fn mentions(builtin: &Builtin, phrase: &str, language: Language) -> Option<String> {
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
    let summary = builtin.summary(language);
    let sentence = summary.split_inclusive(". ").find(|sentence| has_all(&format!("{} {sentence}", builtin.name)));
    let methods = builtin
        .method_entries()
        .into_iter()
        .map(|(name, summary)| message!("help-method-mention", name, summary = language.phrase(summary)));
    let options = builtin.settings.iter().map(|setting| {
        message!("help-option-mention", name = setting.name, summary = language.phrase(setting.summary))
    });
    let found: Vec<_> = sentence
        .map(|sentence| sentence.trim_end().to_owned())
        .into_iter()
        .chain(methods.chain(options).map(|line| language.text(&line)).filter(|line| has_all(line)))
        .collect();
    (!found.is_empty()).then(|| hanging(builtin.name, &found.join(" "), 19))
}

fn function_page(builtin: &Builtin, language: Language) -> String {
    let mut lines = vec![builtin.signature(), hanging("", &builtin.summary(language), 2)];
    let heading = |key: Key| format!("\n{}", language.phrase(key));
    let translated = translations::names_in(language).filter(|(function, _)| *function == builtin.name);
    let aliases: Vec<_> = builtin.aliases.iter().copied().chain(translated.map(|(_, name)| name)).collect();
    if !aliases.is_empty() {
        lines.push(format!("  {}", language.text(&message!("help-aliases", names = aliases.join(", ")))));
    }
    lines.extend((!builtin.settings.is_empty()).then(|| heading(key!("help-options"))));
    lines.extend(builtin.settings.iter().map(|setting| {
        let words = if let SettingKind::Word(words) = setting.kind {
            format!(" ({})", words.join(", "))
        } else {
            String::new()
        };
        hanging(&format!("  {}:", setting.name), &format!("{}{words}", language.phrase(setting.summary)), 20)
    }));
    lines.extend((!builtin.methods.is_empty()).then(|| heading(key!("help-methods"))));
    lines.extend(
        builtin
            .method_entries()
            .into_iter()
            .map(|(name, summary)| hanging(&format!("  {name}"), &language.phrase(summary), 20)),
    );
    if builtin.name == "exercise" {
        lines.push(heading(key!("help-exercise-topics")));
        for &(title, topics) in steps::solvers::exercises::AREAS {
            let names: Vec<_> = topics.iter().map(|topic| topic.name).collect();
            lines.extend([format!("  {}", language.phrase(title)), hanging("", &names.join(", "), 4)]);
        }
    }
    lines.extend((!builtin.examples.is_empty()).then(|| heading(key!("help-examples"))));
    for (input, output) in builtin.examples {
        lines.extend(
            input.lines().map(|line| format!("  > {line}")).chain(output.lines().map(|line| format!("  {line}"))),
        );
    }
    lines.join("\n")
}
