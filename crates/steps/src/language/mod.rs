//! Putting messages into words, from the catalogues that `build.rs` compiles.

use kernel::Error;
use kernel::message::{Argument, Key, Message};

include!("format.rs");
include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

struct Catalogue {
    tag: &'static str,
    text: &'static str,
    /// Where each entry starts, in the order of their keys.
    starts: &'static [u32],
}

impl Catalogue {
    /// The key of an entry, and all that follows it.
    fn entry(&self, start: u32) -> (&'static str, &'static str) {
        self.text[start as usize..].split_once(END).unwrap_or_default()
    }

    fn pattern(&'static self, key: &str) -> Option<Pattern> {
        let place = self.starts.binary_search_by_key(&key, |&start| self.entry(start).0).ok()?;
        Some(Pattern { text: self.entry(self.starts[place]).1.split(END).next()?, catalogue: self })
    }
}

#[derive(Clone, Copy)]
struct Pattern {
    text: &'static str,
    /// Where its variants are.
    catalogue: &'static Catalogue,
}

/// A message is a run of these.
pub enum Part {
    Text(&'static str),
    /// By its place in the call.
    Argument(usize),
}

impl Pattern {
    fn expand(self, key: Key, choice: &dyn Fn(usize) -> String, parts: &mut Vec<Part>) {
        for (index, piece) in self.text.split(MARK).enumerate() {
            if index % 2 == 0 {
                parts.push(Part::Text(piece));
            } else if let Some((name, prefix)) = piece.split_once(' ') {
                let value = key.position(name).map(choice).unwrap_or_default().replace(' ', "-");
                let variants = [value.as_str(), if value == "1" { "one" } else { DEFAULT }, DEFAULT];
                if let Some(variant) =
                    variants.iter().find_map(|name| self.catalogue.pattern(&format!("{prefix}{name}")))
                {
                    variant.expand(key, choice, parts);
                }
            } else {
                parts.push(key.position(piece).map_or(Part::Text(piece), Part::Argument));
            }
        }
    }
}

/// What it has no words for, it says in English.
#[derive(Clone, Copy)]
pub struct Language(&'static Catalogue);

impl Default for Language {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl Language {
    pub const ENGLISH: Self = Self(&SHIPPED[0]);

    /// One for each folder of `messages`, English first.
    pub fn all() -> impl Iterator<Item = Self> {
        SHIPPED.iter().map(Self)
    }

    /// By a tag such as `pt` or `pt-BR`, or a locale such as `pt_BR.UTF-8`.
    pub fn named(tag: &str) -> Option<Self> {
        let tag = tag.split(['-', '_', '.', '@']).next()?;
        Self::all().find(|language| language.tag().eq_ignore_ascii_case(tag))
    }

    pub fn tag(self) -> &'static str {
        self.0.tag
    }

    /// `en, es, pt`.
    pub fn tags() -> String {
        Self::all().map(Self::tag).collect::<Vec<_>>().join(", ")
    }

    /// What a reply such as `yes`, `Sí` or `falso` says.
    pub fn truth(self, reply: &str) -> Option<bool> {
        let reply = reply.trim_matches(|letter: char| !letter.is_alphanumeric()).to_lowercase();
        let has = |language: Self, key| language.phrase(key).split(' ').any(|word| word == reply);
        let replies = [(true, key!("quiz-yes")), (false, key!("quiz-no"))];
        replies.into_iter().find(|(_, key)| has(self, *key) || has(Self::ENGLISH, *key)).map(|(truth, _)| truth)
    }

    fn pattern(self, key: &str) -> Option<Pattern> {
        self.0.pattern(key).or_else(|| Self::ENGLISH.0.pattern(key))
    }

    /// `choice` gives what a selector sees of an argument: its text, or the name of a message.
    pub fn parts(self, key: Key, choice: &dyn Fn(usize) -> String) -> Vec<Part> {
        let Some(pattern) = self.pattern(key.name()) else { return vec![Part::Text(key.name())] };
        let mut parts = Vec::new();
        pattern.expand(key, choice, &mut parts);
        parts
    }

    fn fill(self, entry: &str, Message { key, arguments }: &Message) -> Option<String> {
        let choice = |place: usize| match &arguments[place] {
            Argument::Text(text) => text.clone(),
            Argument::Message(inner) => inner.key.name().to_owned(),
        };
        let mut parts = Vec::new();
        self.pattern(entry)?.expand(*key, &choice, &mut parts);
        let write = |part: Part| match part {
            Part::Text(text) => text.to_owned(),
            Part::Argument(place) => match &arguments[place] {
                Argument::Text(text) => text.clone(),
                Argument::Message(inner) => self.text(inner),
            },
        };
        Some(parts.into_iter().map(write).collect())
    }

    pub fn text(self, message: &Message) -> String {
        self.fill(message.key.name(), message).unwrap_or_else(|| message.key.name().to_owned())
    }

    /// A message with no arguments.
    pub fn phrase(self, key: Key) -> String {
        self.text(&key.into())
    }

    /// The same, where its name is worked out.
    pub fn find(self, name: &str) -> Option<String> {
        self.fill(name, &Key("").into())
    }

    /// What to try instead.
    pub fn hint(self, error: &Error) -> Option<String> {
        match error.given_hint() {
            Some(hint) => Some(self.text(hint)),
            None => self.fill(&format!("{}{HINT}", error.cause().key.name()), error.cause()),
        }
    }

    /// Each use of an argument in its own messages, hints and variants, and each entry once with none. A selector's
    /// argument has a space and more after it.
    pub fn uses(self) -> impl Iterator<Item = (&'static str, Option<&'static str>)> {
        self.0.starts.iter().flat_map(move |&start| {
            let (key, rest) = self.0.entry(start);
            let placeables = rest.split(END).next().unwrap_or_default().split(MARK).skip(1).step_by(2);
            [None].into_iter().chain(placeables.map(Some)).map(move |argument| (key, argument))
        })
    }
}
