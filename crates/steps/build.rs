//! Compiles the Fluent files under `messages` into sorted tables, so that nothing is parsed at run time.
//!
//! An entry is a key and a pattern, each ended by `END`. In a pattern, `MARK` parts text from placeables. A placeable
//! is the name of an argument, and for a selector then a space and the prefix of its variants' keys.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;

include!("src/language/format.rs");

/// Only terms that refer to one another in a circle go this deep.
const MAX_DEPTH: usize = 16;

#[derive(Default)]
struct Catalogue {
    entries: BTreeMap<String, String>,
    /// The arguments of each message, with those of its attributes.
    arguments: BTreeMap<String, BTreeSet<String>>,
}

/// One message on its way into a catalogue.
struct Compiler<'a> {
    name: &'a str,
    terms: &'a BTreeMap<&'a str, &'a Pattern<&'a str>>,
    entries: &'a mut BTreeMap<String, String>,
    arguments: BTreeSet<String>,
    selectors: usize,
}

impl Compiler<'_> {
    fn add(&mut self, key: String, pattern: &Pattern<&str>, depth: usize) {
        let pattern = self.pattern(pattern, depth);
        assert!(self.entries.insert(key.clone(), pattern).is_none(), "`{key}` is defined twice");
    }

    fn pattern(&mut self, pattern: &Pattern<&str>, depth: usize) -> String {
        assert!(depth < MAX_DEPTH, "the terms of `{}` never end", self.name);
        let part = |element: &PatternElement<&str>| match element {
            PatternElement::TextElement { value } => (*value).to_owned(),
            PatternElement::Placeable { expression } => self.placeable(expression, depth + 1),
        };
        pattern.elements.iter().map(part).collect()
    }

    fn placeable(&mut self, expression: &Expression<&str>, depth: usize) -> String {
        use InlineExpression::{StringLiteral, TermReference, VariableReference};
        match expression {
            Expression::Inline(StringLiteral { value }) => unescape_unicode_to_string(value).into_owned(),
            Expression::Inline(TermReference { id, attribute: None, arguments: None }) => {
                let term = self.terms.get(id.name).unwrap_or_else(|| panic!("there is no term `-{}`", id.name));
                self.pattern(term, depth)
            }
            Expression::Inline(VariableReference { id }) => {
                self.arguments.insert(id.name.to_owned());
                format!("{MARK}{}{MARK}", id.name)
            }
            Expression::Select { selector: VariableReference { id }, variants } => {
                self.arguments.insert(id.name.to_owned());
                self.selectors += 1;
                let prefix = format!("{}#{}=", self.name, self.selectors);
                for variant in variants {
                    let (VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }) = variant.key;
                    self.add(
                        format!("{prefix}{}", if variant.default { DEFAULT } else { name }),
                        &variant.value,
                        depth,
                    );
                }
                format!("{MARK}{} {prefix}{MARK}", id.name)
            }
            _ => panic!("`{}`: a placeable is a string, a term, an argument or a choice by an argument", self.name),
        }
    }
}

fn sorted_paths(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn compile(folder: &Path) -> Catalogue {
    let paths = sorted_paths(folder).into_iter().filter(|path| path.extension().is_some_and(|kind| kind == "ftl"));
    let files: Vec<_> = paths.map(|path| (fs::read_to_string(&path).unwrap().replace('\r', ""), path)).collect();
    let mut parsed = Vec::new();
    for (source, path) in &files {
        let resource = fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(_, errors)| {
            let line = source.bytes().take(errors[0].pos.start).filter(|&byte| byte == b'\n').count() + 1;
            panic!("{}:{line}: {}", path.display(), errors[0].kind)
        });
        parsed.extend(resource.body);
    }
    let terms = parsed.iter().filter_map(|entry| if let Entry::Term(term) = entry { Some(term) } else { None });
    let terms = terms.map(|term| (term.id.name, &term.value)).collect();
    let mut catalogue = Catalogue::default();
    for entry in &parsed {
        let Entry::Message(message) = entry else { continue };
        let (name, entries) = (message.id.name, &mut catalogue.entries);
        let mut compiler = Compiler { name, terms: &terms, entries, arguments: BTreeSet::new(), selectors: 0 };
        compiler.add(name.to_owned(), message.value.as_ref().unwrap_or_else(|| panic!("`{name}` has no text")), 0);
        for attribute in &message.attributes {
            assert_eq!(attribute.id.name, "hint", "`{name}` has an unknown attribute");
            compiler.add(format!("{name}{HINT}"), &attribute.value, 0);
        }
        catalogue.arguments.insert(name.to_owned(), compiler.arguments);
    }
    catalogue
}

/// A translation may leave out a message or an argument, but cannot have one that no call gives.
fn translation(folder: &Path, english: &Catalogue) -> String {
    let (catalogue, tag) = (compile(folder), folder.file_name().unwrap().to_string_lossy());
    for (name, arguments) in &catalogue.arguments {
        let known = english.arguments.get(name).unwrap_or_else(|| panic!("{tag}: English has no message `{name}`"));
        assert!(arguments.is_subset(known), "{tag}: the arguments of `{name}` are {known:?}, not {arguments:?}");
    }
    table(&tag, &catalogue)
}

/// One string and offsets into it: a table of pointers would have to be relocated at each start.
fn table(tag: &str, catalogue: &Catalogue) -> String {
    let (mut text, mut starts) = (String::new(), Vec::new());
    for (key, pattern) in &catalogue.entries {
        starts.push(text.len());
        text += &format!("{key}{END}{pattern}{END}");
    }
    format!("Catalogue {{ tag: {tag:?}, text: {text:?}, starts: &{starts:?} }}")
}

fn main() {
    println!("cargo::rerun-if-changed=messages");
    let english = compile(Path::new("messages/en"));
    let others = sorted_paths(Path::new("messages")).into_iter().filter(|path| path.is_dir() && !path.ends_with("en"));
    let tables: Vec<_> =
        [table("en", &english)].into_iter().chain(others.map(|path| translation(&path, &english))).collect();
    let code = format!("static SHIPPED: [Catalogue; {}] = [{}];\n", tables.len(), tables.join(",\n"));
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("catalogues.rs"), code).unwrap();
}
