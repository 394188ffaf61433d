//! The built-in functions. One declaration gives each its dispatch, help and examples.

mod arguments;
mod call;
mod collections;
pub mod curves;
mod declaration;
mod divisibility;
mod exchange;
mod exercise;
mod expansions;
mod factoring;
pub mod foreign;
mod general;
pub mod help;
mod ideals;
mod integers;
mod matrices;
mod numbers;
pub mod pasted;
mod prelude;

mod polynomials;
pub mod quadratic;
#[cfg(test)]
mod reference;
mod rings;
mod shared;
#[cfg(test)]
mod shown;
mod solving;
mod spaces;
pub mod translations;
pub mod words;

use std::sync::OnceLock;

pub use call::{Call, Host};
pub use declaration::{Builtin, Gives, MANY, Setting, SettingKind, Topic};
pub use ideals::in_quotient;
use rustc_hash::FxHashMap;
pub use spaces::decides as spaces_decide;
use steps::language::Language;
pub use steps::solvers::exercises::topics as exercise_topics;

/// Each area lists the declarations of its files.
const AREAS: &[&[&[Builtin]]] = &[
    &[shared::FUNCTIONS, divisibility::FUNCTIONS, numbers::FUNCTIONS, rings::FUNCTIONS],
    integers::GROUPS,
    &[curves::FUNCTIONS],
    &[quadratic::FUNCTIONS],
    polynomials::GROUPS,
    matrices::GROUPS,
    &[expansions::FUNCTIONS],
    spaces::GROUPS,
    factoring::GROUPS,
    ideals::GROUPS,
    solving::GROUPS,
    collections::GROUPS,
    &[general::FUNCTIONS, exchange::FUNCTIONS, exercise::FUNCTIONS, help::FUNCTIONS],
];

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    AREAS.iter().copied().flatten().copied().flatten()
}

/// By name or alias, in any letter case.
pub fn find(name: &str) -> Option<&'static Builtin> {
    static INDEX: OnceLock<FxHashMap<String, &Builtin>> = OnceLock::new();
    let entries = || all().flat_map(|builtin| builtin.names().map(move |name| (name.to_ascii_lowercase(), builtin)));
    let index = INDEX.get_or_init(|| entries().collect());
    let found = index.get(name).or_else(|| index.get(&name.to_ascii_lowercase()));
    found.or_else(|| index.get(translations::original(name)?)).copied()
}

/// The names and aliases of the functions, with those that this language adds.
pub fn names_in(language: Language) -> impl Iterator<Item = &'static str> {
    all().flat_map(Builtin::names).chain(translations::names_in(language).map(|(_, name)| name))
}

/// The candidate that a misspelt word is nearest to, if any is near.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distances = candidates.into_iter().map(|known| (strsim::osa_distance(&word, &known.to_lowercase()), known));
    let is_near =
        |&(distance, known): &(usize, &str)| distance <= word.len() / 3 || known.len() > 3 && word.starts_with(known);
    distances.filter(is_near).min().map(|(_, known)| known)
}
