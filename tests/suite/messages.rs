//! Holds the calls in the source and the catalogues to the same messages, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use steps::language::Language;

type Arguments = BTreeSet<String>;

/// The messages of a catalogue. A hint and a variant count towards their message.
fn messages(language: Language) -> BTreeMap<&'static str, Arguments> {
    let mut messages = BTreeMap::<_, Arguments>::new();
    for (entry, argument) in language.uses() {
        messages
            .entry(entry.split(['.', '#']).next().unwrap())
            .or_default()
            .extend(argument.and_then(|argument| argument.split(' ').next()).map(str::to_owned));
    }
    messages
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(found) if found.as_char() == sign)
}

/// The key and the names of the arguments, if this macro is given a message.
fn call(name: &str, tokens: &[TokenTree]) -> Option<(String, Arguments)> {
    let after = |sign| Some(tokens.iter().position(|token| is_sign(token, sign))? + 1);
    let start = match name {
        "key" | "message" | "words" | "label" => 0,
        "error" | "note" | "heading" => after(',')?,
        "step" => after(';')?,
        _ => return None,
    };
    let [TokenTree::Literal(key), rest @ ..] = &tokens[start..] else { return None };
    let name = |argument: &[TokenTree]| match argument {
        [TokenTree::Ident(name)] => Some(name.to_string()),
        [sign, TokenTree::Ident(name)] if is_sign(sign, '&') => Some(name.to_string()),
        [TokenTree::Ident(name), sign, ..] if is_sign(sign, '=') => Some(name.to_string()),
        // The rest of a value that has a comma of its own.
        _ => None,
    };
    let arguments = rest.split(|token| is_sign(token, ',')).filter_map(name);
    Some((key.to_string().trim_matches('"').to_owned(), arguments.collect()))
}

fn gather(stream: TokenStream, calls: &mut Vec<(String, Arguments)>) {
    let tokens: Vec<_> = stream.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let [.., TokenTree::Ident(name), sign] = &tokens[..index]
            && is_sign(sign, '!')
        {
            calls.extend(call(&name.to_string(), &group.stream().into_iter().collect::<Vec<_>>()));
        }
        gather(group.stream(), calls);
    }
}

fn scan(path: &Path, calls: &mut Vec<(String, Arguments)>) {
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| scan(&entry.unwrap().path(), calls));
    } else if path.extension().is_some_and(|kind| kind == "rs") {
        gather(fs::read_to_string(path).unwrap().parse().unwrap(), calls);
    }
}

#[test]
fn the_calls_and_the_english_catalogue_agree() {
    let (english, mut calls) = (messages(Language::ENGLISH), Vec::new());
    ["src", "crates"].iter().for_each(|folder| scan(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut calls));
    let wrong = calls.iter().filter_map(|(key, given)| match english.get(key.as_str()) {
        None => Some(format!("`{key}` is not in the catalogue")),
        Some(wanted) => (wanted != given).then(|| format!("`{key}` takes {wanted:?}, and a call gives {given:?}")),
    });
    let used: BTreeSet<_> = calls.iter().map(|(key, _)| key.as_str()).collect();
    // A summary goes by the name of its function, and is tested with the declarations.
    let unused = english.keys().filter(|key| !used.contains(*key) && !key.starts_with("summary-"));
    let faults: Vec<_> = wrong.chain(unused.map(|key| format!("`{key}` is never used"))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each message with the arguments that it prints, and whether it has a hint. One that only a selector reads is not
/// among them, since a language may have no need of the distinction.
fn outlines(language: Language) -> BTreeMap<&'static str, (BTreeSet<&'static str>, bool)> {
    let mut outlines = BTreeMap::<_, (BTreeSet<_>, bool)>::new();
    for (entry, argument) in language.uses() {
        let (printed, has_hint) = outlines.entry(entry.split(['.', '#']).next().unwrap()).or_default();
        printed.extend(argument.filter(|argument| !argument.contains(' ')));
        *has_hint |= entry.ends_with(".hint");
    }
    outlines
}

/// The build refuses a message or an argument that English lacks.
#[test]
fn every_language_has_every_message_with_its_arguments_and_hint() {
    assert_eq!(Language::tags(), "en, es, pt");
    let (english, mut faults) = (outlines(Language::ENGLISH), Vec::new());
    for language in Language::all() {
        let (own, tag) = (outlines(language), language.tag());
        faults.extend(english.iter().filter_map(|(key, (printed, has_hint))| match own.get(key) {
            None => Some(format!("{tag} lacks `{key}`")),
            Some((own, _)) if !printed.is_subset(own) => {
                Some(format!("{tag}: `{key}` prints {own:?}, not {printed:?}"))
            }
            Some((_, own)) => (own != has_hint).then(|| format!("{tag}: `{key}` has a hint in only one language")),
        }));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
