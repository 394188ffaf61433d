//! The modules of `algebra` have an order, and each uses only those before it.

use std::path::Path;

const ORDER: &[&str] = &[
    "symbol",
    "ring",
    "euclid",
    "integer",
    "multimodular",
    "upoly",
    "gcd",
    "extension",
    "linear",
    "lattice",
    "domain",
    "factor",
    "field",
    "mpoly",
    "classical",
    "fraction",
    "congruence",
    "diophantine",
    "quadratic",
    "group",
    "elliptic",
    "real",
    "ideal",
    "decomposition",
    "solve",
];

/// The first segment of each path that leaves the file's top module, which lies `depth` folders up.
fn modules_named(source: &str, depth: usize) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let paths = ["crate::", &"super::".repeat(depth)].map(|root| code.split(root).skip(1).collect::<Vec<_>>());
    let heads = paths.concat().into_iter().flat_map(|path| match path.strip_prefix('{') {
        Some(group) => group.split('}').next().unwrap().split(',').map(str::trim).collect(),
        None => vec![path],
    });
    heads.map(|path| path.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap()).collect()
}

fn check(path: &Path, place: usize, depth: usize) {
    if path.is_dir() {
        return path.read_dir().unwrap().for_each(|entry| check(&entry.unwrap().path(), place, depth + 1));
    }
    let name = path.file_stem().unwrap();
    if !["tests", "axioms", "samples"].iter().any(|test| name == *test) {
        let source = std::fs::read_to_string(path).unwrap();
        for module in modules_named(&source, depth - usize::from(name == "mod")) {
            assert!(!ORDER[place + 1..].contains(&module), "{} uses {module}", path.display());
        }
    }
}

#[test]
fn the_modules_of_algebra_form_no_cycle() {
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("crates/algebra/src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap();
        if name != "lib" {
            check(&path, ORDER.iter().position(|module| name == *module).expect("each module has a place"), 1);
        }
    }
}
