//! The built-in functions. One declaration gives each its dispatch, help and examples.

mod call;
mod declaration;
mod factoring;
mod general;
mod ideals;
mod integers;
mod numbers;
mod options;
mod polynomials;
mod shared;
mod solving;

use std::sync::OnceLock;

pub use call::{Call, Host};
pub use declaration::{Builtin, MANY, Setting, SettingKind, Topic};
use rustc_hash::FxHashMap;

/// Each area lists the declarations of its files.
const AREAS: &[&[&[Builtin]]] = &[
    &[shared::FUNCTIONS, numbers::FUNCTIONS],
    integers::GROUPS,
    polynomials::GROUPS,
    factoring::GROUPS,
    ideals::GROUPS,
    solving::GROUPS,
    &[general::FUNCTIONS],
];

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    AREAS.iter().copied().flatten().copied().flatten()
}

/// By name or alias, in any letter case.
pub fn find(name: &str) -> Option<&'static Builtin> {
    static INDEX: OnceLock<FxHashMap<&str, &Builtin>> = OnceLock::new();
    let index =
        INDEX.get_or_init(|| all().flat_map(|builtin| builtin.names().map(move |name| (name, builtin))).collect());
    index.get(name).or_else(|| index.get(name.to_ascii_lowercase().as_str())).copied()
}
