//! Holds the examples of every declaration true, and `docs/functions.md` in step with them.

use kernel::message::Key;
use steps::language::Language;
use steps::render::markdown::fenced;

use super::SettingKind;
use crate::builtins::prelude::*;
use crate::{Format, Interpreter};

const INTRODUCTION: &str = "\
# Functions

<!-- Generated from the declarations in src/builtins: RUFFINI_UPDATE=1 cargo test reference -->

Names work in any letter case, and `?name` shows an entry at the prompt. Options are written `name: value`
after the arguments. Under `steps`, every function also takes `depth:` and `full:`.
";

fn english(key: Key) -> String {
    Language::ENGLISH.phrase(key)
}

fn entry(builtin: &Builtin) -> String {
    let mut text = format!(
        "\n### {}\n\n`{}`: {}",
        builtin.name,
        builtin.signature(),
        escaped(&builtin.summary(Language::ENGLISH))
    );
    if !builtin.aliases.is_empty() {
        text += &format!(" Also named `{}`.", builtin.aliases.join("`, `"));
    }
    text += if builtin.option_names().is_empty() { "\n" } else { "\n\n" };
    for setting in builtin.settings {
        let words = if let SettingKind::Word(words) = setting.kind {
            format!(" (`{}`)", words.join("`, `"))
        } else {
            String::new()
        };
        text += &format!("- `{}:` {}{words}\n", setting.name, escaped(&english(setting.summary)));
    }
    for (method, summary) in builtin.method_entries() {
        text += &format!("- `method: {method}`, {}\n", escaped(&english(summary)));
    }
    let examples = builtin.examples.iter().flat_map(|(input, output)| {
        input.lines().map(|line| format!("> {line}")).chain(output.lines().map(str::to_owned))
    });
    let examples: Vec<_> = examples.collect();
    if examples.is_empty() { text } else { format!("{text}\n{}", fenced(&examples.join("\n"))) }
}

/// A summary is plain text, apart from its code spans.
fn escaped(summary: &str) -> String {
    let parts = summary.split('`').enumerate();
    let parts = parts.map(
        |(index, part)| if index % 2 == 0 { part.replace('*', "\\*").replace('<', "&lt;") } else { part.to_owned() },
    );
    parts.collect::<Vec<_>>().join("`")
}

fn page() -> String {
    let of = |topic: Topic| super::all().filter(move |builtin| builtin.topic == topic);
    let mut text = format!("{INTRODUCTION}\n| Topic | Functions |\n|---|---|\n");
    for (topic, title) in Topic::ALL.map(|(topic, title)| (topic, english(title))) {
        let links = of(topic).map(|builtin| format!("[{}](#{})", builtin.name, builtin.name.to_lowercase()));
        text += &format!("| {title} | {} |\n", links.collect::<Vec<_>>().join(" "));
    }
    for (topic, title) in Topic::ALL.map(|(topic, title)| (topic, english(title))) {
        text += &format!("\n## {title}\n");
        text.extend(of(topic).map(entry));
    }
    text
}

#[test]
fn the_page_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/functions.md");
    if std::env::var_os("RUFFINI_UPDATE").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap().replace('\r', "") == page(),
        "run `RUFFINI_UPDATE=1 cargo test reference`"
    );
}

#[test]
fn every_example_holds() {
    let faults = super::all().flat_map(|builtin| builtin.examples).filter_map(|(input, output)| {
        let found = Interpreter::new().run(input, Format::Plain).unwrap_or_else(|error| error.to_string());
        (found.trim_end() != *output).then(|| format!("{input}\ngave\n{found}"))
    });
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_function_has_its_own_names_a_summary_and_an_example() {
    for builtin in super::all() {
        assert!(
            builtin.names().all(|name| super::find(name).is_some_and(|found| std::ptr::eq(found, builtin))),
            "{}",
            builtin.name
        );
        assert!(builtin.summary(Language::ENGLISH).ends_with('.'), "{}", builtin.name);
        assert!(!builtin.examples.is_empty() || builtin.name == "help", "{}", builtin.name);
    }
}

#[test]
fn every_summary_has_its_function() {
    let names = Language::ENGLISH.uses().filter_map(|(key, _)| key.strip_prefix("summary-"));
    for name in names {
        assert!(super::all().any(|builtin| builtin.name.eq_ignore_ascii_case(name)), "summary-{name}");
    }
}
