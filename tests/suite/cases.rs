//! The scripts in `tests/cases`, whose answers come from PARI/GP, FLINT, Singular and SymPy.
//!
//! A blank line ends a case. `> ` starts input, and `# ` a comment. `* ` starts a product whose factors may
//! come in any order, `~ a | b` lists what the steps hold in order, `! text` is part of the error, and `? text`
//! part of a note. `^ a | b` lists what the steps do not hold, and `$ ` starts the flags. Any other line is output; after steps, the last of it.

use crate::support::program;

/// The sign, the sorted factors and the ring of a printed product.
fn factors(line: &str) -> (bool, Vec<&str>, &str) {
    let (product, ring) = line.split_once(" (mod ").unwrap_or((line, ""));
    let mut depth = 0;
    let is_times = |letter: char| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == '*' && depth == 0
    };
    let mut factors: Vec<_> = product.trim_start_matches('-').split(is_times).collect();
    factors.sort_unstable();
    (product.starts_with('-'), factors, ring)
}

/// What follows `mark`, where it is no part of a longer word or number.
fn after_mark<'a>(text: &'a str, mark: &str) -> Option<&'a str> {
    let mut places = text.match_indices(mark).map(|(at, _)| (&text[..at], &text[at + mark.len()..]));
    let stands_alone = |(before, after): &(&str, &str)| {
        !before.ends_with(|last: char| last.is_alphanumeric() || last == '_')
            && !after.starts_with(|next: char| next.is_ascii_digit())
    };
    places.find(stands_alone).map(|(_, after)| after)
}

fn holds(case: &str) -> Result<(), String> {
    let lines = || case.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let marked = |sign: char| lines().filter_map(move |line| line.strip_prefix(sign)).map(str::trim);
    let finished = program(
        &Vec::from_iter(marked('$').flat_map(str::split_whitespace)),
        marked('>').collect::<Vec<_>>().join("\n"),
    );
    let (output, errors) = (finished.output.to_lowercase(), finished.errors.to_lowercase());
    let wanted: Vec<_> = lines().filter(|line| !line.starts_with(['>', '~', '^', '$', '!', '?'])).collect();
    let mut found: Vec<_> = finished.output.lines().collect();
    if marked('~').chain(marked('^')).next().is_some() {
        found.drain(..found.len().saturating_sub(wanted.len()));
    }
    let is_same = |(wanted, found): (&&str, &&str)| {
        wanted.strip_prefix("* ").map_or(wanted == found, |product| factors(product) == factors(found))
    };
    let mut marks = marked('~').flat_map(|line| line.split('|'));
    let is_right = finished.status == Some(marked('!').next().is_some().into())
        && marked('!').chain(marked('?')).all(|text| errors.contains(&text.to_lowercase()))
        && marks.try_fold(output.as_str(), |rest, mark| after_mark(rest, &mark.trim().to_lowercase())).is_some()
        && marked('^')
            .flat_map(|line| line.split('|'))
            .all(|word| after_mark(&output, &word.trim().to_lowercase()).is_none())
        && found.len() == wanted.len()
        && wanted.iter().zip(&found).all(is_same);
    if is_right { Ok(()) } else { Err(format!("{case}\n--- gave\n{}{}", finished.output, finished.errors)) }
}

fn check(file: &str) {
    let faults: Vec<_> = file.replace('\r', "").split("\n\n").filter_map(|case| holds(case).err()).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn language() {
    check(include_str!("../cases/1-language.txt"));
}

#[test]
fn integers() {
    check(include_str!("../cases/2-integers.txt"));
}

#[test]
fn polynomials() {
    check(include_str!("../cases/3-polynomials.txt"));
}

#[test]
fn fields() {
    check(include_str!("../cases/4-fields.txt"));
}

#[test]
fn factoring() {
    check(include_str!("../cases/5-factoring.txt"));
}

#[test]
fn ideals() {
    check(include_str!("../cases/6-ideals.txt"));
}

#[test]
fn reading() {
    check(include_str!("../cases/12-reading.txt"));
}

#[test]
fn steps() {
    check(include_str!("../cases/14-steps.txt"));
}

#[test]
fn checked_work() {
    check(include_str!("../cases/15-check.txt"));
}

#[test]
fn matrices() {
    check(include_str!("../cases/16-matrices.txt"));
}

#[test]
fn numbers() {
    check(include_str!("../cases/17-numbers.txt"));
}

#[test]
fn varieties() {
    check(include_str!("../cases/18-ideals.txt"));
}

#[test]
fn exchange() {
    check(include_str!("../cases/20-exchange.txt"));
}
