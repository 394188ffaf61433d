//! Every topic at every level.

use std::collections::BTreeSet;

use insta::assert_snapshot;
use ruffini::{Format, Interpreter};
use steps::solvers::exercises::{LEVELS, topics};

use crate::support::{program, run, sessions};

const SHEET: usize = 10;

fn sheet(topic: &str, level: usize, count: usize) -> Vec<String> {
    run(&format!("for k in 1..{count} {{ print(exercise({topic}, level: {level})) }}"))
        .lines()
        .map(str::to_owned)
        .collect()
}

/// The problem without its method, and the name of that.
fn parted(problem: &str) -> (String, Option<&str>) {
    let Some((start, rest)) = problem.split_once(", method: ") else { return (problem.to_owned(), None) };
    let (method, end) = rest.split_at(rest.find(')').unwrap());
    (format!("{start}{end}"), Some(method))
}

fn fault(problem: &str) -> Option<String> {
    let output = |script: &str| Interpreter::new().run(script, Format::Plain).map_err(|error| error.to_string());
    // The method decides what these give.
    let is_own = ["gcdbound", "hensel"].iter().any(|function| problem.starts_with(function));
    let fast = if is_own { problem.to_owned() } else { parted(problem).0 };
    match (output(&format!("steps {problem}")), output(&fast)) {
        (Err(error), _) | (_, Err(error)) => Some(error),
        (Ok(board), Ok(key)) if !board.ends_with(&format!("\n{key}")) => Some(format!("the key is {key}")),
        (Ok(board), Ok(key)) => {
            let length = board.lines().count() - key.lines().count();
            (board.contains("no steps") || length > 150).then(|| format!("{length} lines of steps"))
        }
    }
}

#[test]
fn every_exercise_is_new_and_has_steps_that_end_with_its_key() {
    let mut faults = Vec::new();
    for (topic, level) in topics().into_iter().flat_map(|topic| (1..=LEVELS).map(move |level| (topic, level))) {
        let problems = sheet(topic, level, SHEET);
        if BTreeSet::from_iter(&problems).len() < SHEET {
            faults.push(format!("{topic} {level} repeats itself"));
        }
        faults
            .extend(problems[..3].iter().find_map(|problem| Some(format!("{topic}: {problem}: {}", fault(problem)?))));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_method_has_a_topic() {
    let problems: Vec<_> = topics().into_iter().flat_map(|topic| sheet(topic, 1, 1)).collect();
    let practised: BTreeSet<_> = problems.iter().filter_map(|problem| parted(problem).1).collect();
    let listed = include_str!("../../docs/functions.md").lines().filter_map(|line| line.strip_prefix("- `method: "));
    let missing: BTreeSet<_> =
        listed.filter_map(|line| line.split('`').next()).filter(|name| !practised.contains(name)).collect();
    assert!(missing.is_empty(), "{missing:?}");
    assert_eq!(BTreeSet::from_iter(topics()).len(), topics().len());
}

/// Saved scripts and exams replay these, so a line of this snapshot may be added but never changed.
#[test]
fn the_first_exercises_of_each_topic() {
    let lines = topics()
        .into_iter()
        .flat_map(|topic| (1..=LEVELS).map(move |level| format!("{topic} {level}: {}", sheet(topic, level, 1)[0])));
    assert_snapshot!(lines.collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_interesting_cases_occur() {
    let cases = [
        ("congruences", 2, "no solution"),
        ("diophantine", 2, "no solution"),
        ("linear", 2, "no solution"),
        ("gauss", 2, "no solution"),
        ("gauss", 2, "z = z"),
        ("modulargcd", 2, "unlucky"),
        ("factormod", 2, ")^2"),
        ("rationalroots", 2, "equal factors"),
        ("formula", 3, "*I"),
    ];
    for (topic, level, sign) in cases {
        assert!(
            sheet(topic, level, 30).iter().any(|problem| run(&format!("steps {problem}")).contains(sign)),
            "{topic}: {sign}"
        );
    }
}

#[test]
fn a_quiz_on_factoring_asks_for_work() {
    let output = program(&[], "quiz exercise(factormod)\nq\n").output;
    assert!(output.contains("f(c) mod 3 = "), "{output}");
}

#[test]
fn levels_seeds_and_mistakes() {
    assert_snapshot!(sessions(
        "exercise(Difference of squares)
        :seed 7
        exercise(cubes, level: 2)
        :seed 7
        exercise(cubes, level: 2)
        steps exercise(fractions)

        exercise(cubes, level: 4)
        exercise(cubes, level: 1/2)
        exercise(trinomals)
        exercise(calculus)
        len([exercise(cubes) for k in 1..21])"
    ));
}
