//! `quiz`, `practice` and `:export`, from a pipe.

use insta::assert_snapshot;

use crate::support::{fail, program, run};

/// The dialogue of a statement, whose replies stand after it between bars.
#[track_caller]
fn dialogue(lines: &str) -> String {
    let finished = program(&[], lines.split('|').map(|line| format!("{}\n", line.trim())).collect::<String>());
    assert_eq!((finished.status, &*finished.errors), (Some(0), ""), "{lines}\n{}", finished.output);
    finished.output
}

fn dialogues(all: &[&str]) -> String {
    let without_instructions = |lines: &&str| dialogue(lines).split_once('\n').unwrap().1.to_owned();
    all.iter().map(without_instructions).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_right_answer_in_another_form_is_right() {
    assert_snapshot!(dialogues(&[
        "quiz solve(5x = 3 mod 17) | 1 | 5^-1 | 8 | ? | -10 | ? | 21",
        "quiz 3^13 mod 7 | 1101 | ? | 9 | -3 | 12 | q",
        "quiz factor(x^2 + 5x + 6) | ? | 3 | 2 | x^2 + 5x + 6 | x(x + 5) + 6 | (3 + x)(2 + x)",
        "quiz gcd(x^3 - 1, x^2 - 1) | x^3 | ? | ? | x | -(1 - x) | q",
    ]));
}

#[test]
fn a_question_holds_to_its_form() {
    assert_snapshot!(dialogues(&[
        "quiz factor(84) | ? | 2 | ? | 42 | 2 | 21 | 3 | 7 | 84 | 4*21 | 7*3*2*2",
        "quiz 1/2 + 1/3 | ? | 6 | 1/3 + 1/2 | ? | 2/6 + 3/6 | 10/12 | 2/5 | 5/6",
        "quiz solve(6(x - 1) = 4x + 2) | 6(x - 1) | ? | 6x - 1 | -6 + 6x | 2x - 6 | 2 | 2x | 8 | 8/2",
        "quiz factor(x^4 + 2x^2 + 1) mod 3 | ? | 4 | 1 | 1 | 0 | 1 | x^4 + 2x^2 + 1 | (x^2 - 2)^2",
    ]));
}

#[test]
fn the_work_is_asked_for_in_its_order_and_is_not_shown_first() {
    assert_snapshot!(dialogues(&[
        "quiz ruffini(x^3 - 2x + 1, 2) | 1 | ? | 2 | ? | 2 | q",
        "quiz xgcd(69, 15) | ? | 4 | ? | 9 | 1 | -4 | q",
        "quiz factor(6x^2 + 5x - 6) | -4 | 9 | q",
        "quiz rref([[1, 2], [3, 4]]) | ? | 0 | q",
    ]));
}

#[test]
fn every_answer_that_a_quiz_shows_is_right_when_it_is_written_otherwise() {
    let calls = [
        "xgcd(1005, 450)",
        "crt([1, 2, 3], [3, 5, 7], method: gauss)",
        "factor(x^3 - 6x^2 + 11x - 6)",
        "factor(x^5 + x + 1) mod 2",
        "solve(x^2 - 5x + 3 = 0)",
        "solve(sqrt(x + 2) = x)",
        "solve(x^2 - 5x + 6 > 0)",
        "solve(x + y = 10, x - y = 2)",
        "(x + 1)^2 - (x - 2)",
        "(x^2 - 16)/(x - 4)",
        "1/(1 + sqrt(2))",
        "(a + 1)^3 in GF(8)",
        "completesquare(x^2 + 6x + 1)",
        "divmod(x^3 + 2, 2x - 1)",
        "interpolate([(0, 1), (1, 3), (2, 7)])",
        "groebner([x^2 - y, x*y - 1])",
        "apart(1/(x^2 - 1))",
        "7^2 + 3/4 mod 11",
    ];
    for call in calls {
        let shown = dialogue(&format!("quiz {call}{}", "|".repeat(200)));
        let answers = shown.lines().filter_map(|line| line.strip_prefix("The answer is ")?.strip_suffix('.'));
        let otherwise = |answer: &str| match answer {
            "+" | "-" | "0" => answer.to_owned(),
            _ if answer.contains(['<', '>']) => answer.replace(';', " or"),
            _ if answer.starts_with('[') => answer.replace(' ', ""),
            _ => format!("({})", answer.replace(' ', "")),
        };
        let answers: Vec<_> = answers.map(otherwise).collect();
        let (count, marked) = (answers.len(), dialogue(&format!("quiz {call} | {}", answers.join("|"))));
        assert!(count > 0 && marked.ends_with(&format!("{count} of {count} right at the first try.\n")), "{marked}");
    }
}

#[test]
fn practice_takes_work_or_the_answer_and_ends_with_a_tally() {
    assert_snapshot!(dialogues(&[
        "practice congruences, count: 2 | 3x ≡ 1 (mod 5) | x ≡ 3 (mod 5) | 2 + | x ≡ 7 (mod 5) | ? | ? | ? |",
        "practice xgcd | 7 = 2*3 + 2 | 7 = 2*3 + 1 | (1, 1, 1) | ? | ? | q",
        "practice(factormod, count: 1) | 1 |",
    ]));
}

#[test]
fn practice_leaves_its_name_to_a_script_and_refuses_by_cause() {
    assert_eq!(run("practice = 4; x = 3; practice x\npractice + 1\n{practice + 1: 2}"), "12\n5\n{5: 2}");
    assert!(fail("practice xgcd").contains("needs someone to answer"));
    for (request, cause) in [("", "needs a topic"), (" xgcd, count: 0", "needs a topic"), (" nothing", "nothing")] {
        let finished = program(&[], format!("practice{request}"));
        assert!(finished.status == Some(1) && finished.errors.contains(cause), "{}", finished.errors);
    }
}

#[test]
fn the_session_is_exported_as_it_was_typed() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let typed = "# Homework 1\nf = x^2 - 1 # given\nsteps factor(f)\ncheck {\n(x + 1)^2\n= x^2 + 2x + 1\n}\n\
        n = random(1, 1000); 1/0\nquiz d = gcd(12, 8)\n1\nq\nwalk 1/2 + 1/d\n2 +* 3\n(n, d)\n";
    let files = ["work.ruf", "work.txt", "work.md", "work.tex"];
    let exports: String = files.iter().map(|name| format!(":export {}\n", path(name))).collect();
    let first = program(&["--keep-going", "--seed", "5"], format!("{typed}{exports}:export {}\nans", path(files[0])));
    assert!(first.errors.contains(":export! "), "{}", first.errors);
    let [script, sheet, markdown, latex] = files.map(|name| std::fs::read_to_string(path(name)).unwrap());
    assert_snapshot!(format!("{script}\n{sheet}"));

    let (again, last) = (program(&[&path(files[0])], ""), first.output.lines().last().unwrap());
    assert_eq!((again.status, again.output.lines().last().unwrap()), (Some(0), last));
    assert!(markdown.contains(last) && latex.contains("Homework 1") && latex.ends_with("\\end{document}\n"));
}
