//! Holds every function that a course sets by hand to a board, and each board to the result of the bare call.

use crate::builtins::prelude::*;
use crate::{Format, Interpreter};

/// Each kind of argument, alone and in pairs.
const ARGUMENTS: [&str; 17] = [
    "12",
    "-7/2",
    "1 + sqrt(2)",
    "2x^2 - 2",
    "x^2*y - 4y",
    "(x + 1)/(x^2 - 4)",
    "[[1, 2], [3, 4]]",
    "Z/12",
    "GF(4)",
    "Q[a]/(a^2 - 2)",
    "12, 5",
    "3/2, 1/3",
    "x^2 + 1, x - 1",
    "x*y + y, x - y",
    "x^2 - y, x",
    "x^2 + y, x = 3",
    "[x^2 - y], [x*y]",
];
/// And in the finite rings.
const RESIDUES: [(&str, &str); 4] =
    [("2x^2 + 3", "mod 5"), ("x^2 + 1, x + 2", "mod 5"), ("a + 1", "in GF(4)"), ("a*x^2 + 1", "in GF(4)")];

fn output(script: &str) -> Option<String> {
    Interpreter::new().run(script, Format::Plain).ok()
}

/// What is wrong with the board of a call that succeeds after these lines. The methods that it names must give its result.
fn fault(before: &str, call: &str, tries_methods: bool) -> Option<String> {
    let result = output(&format!("{before}\n{call}"))?;
    let Some(board) = output(&format!("{before}\nsteps {call}")) else { return Some(format!("{call}: fails")) };
    if !board.ends_with(&result) || board == result || board.contains("no steps to show") {
        return Some(format!("{call}:\n{board}"));
    }
    let (_, others) = board.split_once("Other methods: ").filter(|_| tries_methods)?;
    let mut depth = 0;
    let end = call.find(|sign| {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        sign == ')' && depth == 0
    })?;
    let differs = |name: &&str| {
        let script = format!("{before}\n{}, method: {name}{}", &call[..end], &call[end..]);
        match Interpreter::new().run(&script, Format::Plain) {
            // Each method of `prs` has its own sequence.
            Ok(found) => found != result && !call.starts_with("prs"),
            // A method may be too slow here, or leave the question open.
            Err(error) => !matches!(error.kind(), crate::ErrorKind::Limit | crate::ErrorKind::Undefined),
        }
    };
    others.split('.').next()?.split(", ").find(differs).map(|name| format!("{call}: the method {name} does not suit"))
}

fn by_hand() -> impl Iterator<Item = &'static Builtin> {
    super::all().filter(|builtin| builtin.is_set_by_hand)
}

/// A new function shows its work, or is declared with `is_set_by_hand: false`.
#[test]
fn every_function_shows_the_work_of_its_examples() {
    let mut faults = Vec::new();
    for builtin in by_hand() {
        let examples = builtin.examples.iter().map(|(input, _)| input.rsplit_once('\n').unwrap_or(("", input)));
        let calls: Vec<_> = examples.filter(|(_, call)| call.starts_with(&format!("{}(", builtin.name))).collect();
        faults.extend(calls.is_empty().then(|| format!("{} has no example that is a call of it", builtin.name)));
        faults.extend(calls.into_iter().filter_map(|(before, call)| fault(before, call, true)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_function_shows_its_work_on_each_kind_of_argument() {
    let kinds = || ARGUMENTS.map(|arguments| (arguments, "")).into_iter().chain(RESIDUES);
    let calls =
        by_hand().flat_map(|builtin| kinds().map(|(arguments, ring)| format!("{}({arguments}) {ring}", builtin.name)));
    // `expand` hands a ring back as it is.
    let calls = calls.filter(|call| !["expand(Z", "expand(GF", "expand(Q"].iter().any(|start| call.starts_with(start)));
    let faults: Vec<_> = calls.filter_map(|call| fault("", &call, false)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
