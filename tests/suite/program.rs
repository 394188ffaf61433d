//! Flags, streams, exit codes, encodings and commands.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use insta::assert_snapshot;
use serde_json::Value as Json;

use crate::support::{PROGRAM, program};

#[track_caller]
fn output(arguments: &[&str], input: impl AsRef<[u8]>) -> String {
    let finished = program(arguments, input);
    assert_eq!(finished.status, Some(0), "{}", finished.errors);
    finished.output
}

#[test]
fn scripts_run_in_the_order_given_and_share_their_names() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("double.ruf");
    std::fs::write(&file, "n = 2n").unwrap();
    assert_eq!(output(&["-e", "n = 1", file.to_str().unwrap(), "-", "-e", "-n"], "n = n + 5"), "-7\n");
}

#[test]
fn exit_codes_tell_the_kinds_of_failure_apart() {
    let status = |arguments: &[&str]| program(arguments, "").status;
    assert_eq!(status(&["-e", "1"]), Some(0));
    assert_eq!(status(&["-e", "1/0"]), Some(1));
    for usage in [
        &["--nonsense"][..],
        &["no such file.ruf"],
        &["."],
        &["--timeout", "0"],
        &["--threads", "0"],
        &["--format", "pdf"],
    ] {
        assert_eq!(status(usage), Some(2), "{usage:?}");
    }
}

#[test]
fn a_script_stops_at_its_first_error_unless_told_to_go_on() {
    let script = "n = 1\nn\nfor k in 1..3 { n = 5; 1/(k - 2); }\nn";
    let (stopped, finished) = (program(&[], script), program(&["--keep-going"], script));
    assert_eq!((stopped.status, &*stopped.output), (Some(1), "1\n"));
    assert_eq!((finished.status, &*finished.output), (Some(1), "1\n1\n"));
    assert_snapshot!(stopped.errors, @r"
    error: division by zero
     --> <stdin>:3:26
    3 | for k in 1..3 { n = 5; 1/(k - 2); }
      |                          ^^^^^^^
    ");
}

#[test]
fn an_error_in_a_long_line_quotes_only_its_surroundings() {
    let errors = program(&[], format!("{0}1/0 + {0}1", "x + ".repeat(5000))).errors;
    assert!(errors.contains("1/0") && errors.len() < 400, "{errors}");
}

#[test]
fn each_result_is_flushed_and_a_closed_pipe_ends_quietly() {
    let mut child =
        Command::new(PROGRAM).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut questions, answers) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    writeln!(questions, "6*7").unwrap();
    assert_eq!(BufReader::new(answers).lines().next().unwrap().unwrap(), "42");
    writeln!(questions, "while true {{ print(1) }}").unwrap();
    let finished = child.wait_with_output().unwrap();
    assert_eq!((finished.status.code(), finished.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_timeout_ends_one_statement() {
    let finished = program(&["--timeout", "0.3", "--keep-going"], "while true { }\n1 + 1");
    assert_eq!((finished.status, &*finished.output), (Some(1), "2\n"));
    assert!(finished.errors.contains("time limit of 0.3 s"), "{}", finished.errors);
}

#[test]
fn growth_that_no_estimate_foresaw_meets_the_memory_limit() {
    let finished = program(&["--max-memory", "32M"], "L = []\nwhile true { L = append(L, 2^(10^6) + len(L)) }");
    assert!(finished.status == Some(1) && finished.errors.contains("memory limit of 32 MiB"), "{}", finished.errors);
}

#[test]
fn a_script_means_the_same_however_it_was_saved() {
    let script = "#!/usr/bin/env ruffini\n# números\naño = 5 – 2\nprint(“año”,\taño\u{A0}+\n  GCD(4, 6) MOD 7)";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{script}");
    let saved = [
        marked.clone().into_bytes(),
        script.replace('\n', "\r\n").into_bytes(),
        script.replace('\n', "\r").into_bytes(),
        script.replace("5 ", "5\u{200B} ").into_bytes(),
        encoding_rs::WINDOWS_1252.encode(script).0.into_owned(),
        utf16(script, u16::to_le_bytes),
        utf16(script, u16::to_be_bytes),
        utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
    ];
    for bytes in saved {
        assert_eq!(output(&[], bytes), "año 5\n");
    }
}

const SHEET: &str =
    "# Sheet 1: 100% <b>&_\nf = x^2 - 1\nsteps xgcd(69, 15)\nprint(\"$x_1$ | \\input{a}\", f)\nfactor(f) mod 5";

#[test]
fn a_script_becomes_a_worked_sheet() {
    for format in ["latex", "markdown", "unicode"] {
        assert_snapshot!(format!("sheet_{format}"), output(&["--echo", "--format", format], SHEET));
    }
}

#[test]
fn json_has_one_object_for_each_statement() {
    let script = format!("{SHEET}\nfor k in 1..2 {{ k }}; 2^70\n(1 +\n 1/0)\n2 3");
    let finished = program(&["--format", "json", "--keep-going"], script);
    assert!(finished.output.lines().all(|line| serde_json::from_str::<Json>(line).is_ok_and(|json| json.is_object())));
    assert_snapshot!(finished.output);
}

#[test]
fn colour_is_for_terminals_or_on_request() {
    assert!(!program(&[], "1/0").errors.contains('\x1b'));
    assert!(program(&["--color", "always"], "1/0").errors.contains('\x1b'));
}

#[test]
fn the_program_documents_itself() {
    assert!(output(&["--help"], "").contains("Examples:"));
    assert_eq!(output(&["--version"], ""), concat!("ruffini ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(output(&["--man"], "").contains(".TH ruffini"));
    assert!(output(&["--completions", "bash"], "").contains("--keep-going"));
    let tour = output(&[], "help");
    assert!(tour.lines().count() < 24 && tour.lines().all(|line| line.chars().count() <= 80), "{tour}");
    assert_eq!(output(&[], "?gcd"), output(&[], "help(GCD)"));
    assert_snapshot!(output(&[], "?xgcd\n?matrices\n?quiz"));
}

#[test]
fn a_saved_script_rebuilds_the_state() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my work.ruf");
    let work = "vars speed\nf = x^2 + speed\nx = 3\n2^10\n7\nr = ans in GF(5)\nrandom(1, 9)\nn = random(1, 10^30)\n\
                steps F = factor(360)\n1/0\ng(k) = {\n  k + 1\n}\nuse GF(9)\na + 1\nprint(1)";
    let probe = ":vars\nans\nr + 4\nF[1]\ng(2)";
    let before =
        program(&["--keep-going", "--seed", "5"], format!("{work}\n:save {}\nprint(\"--\")\n{probe}", path.display()));
    let after = output(&[], format!("use Z/3\n:load {}\n{probe}", path.display()));
    assert_eq!(before.output.split_once("--\n").unwrap().1.rsplit("--\n").next(), Some(&*after));

    let saved = std::fs::read_to_string(&path).unwrap();
    assert!(program(&[], format!(":save {}", path.display())).errors.contains("already exists"));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), saved);
    output(&[], format!(":save! {}", path.display()));
    assert_ne!(std::fs::read_to_string(&path).unwrap(), saved);
}

#[test]
fn commands_change_the_session() {
    assert_eq!(output(&[], "f = x^2\n:format unicode\nf\n:reset\nf\n:quit\n1/0"), "x²\nf\n");
    assert_eq!(output(&[], "1\nexit\n2"), "1\n");
    assert!(program(&[], ":time\n1").errors.contains("time: "));
    assert!(program(&[], ":vras").errors.contains("did you mean `:vars`?"));
}

#[test]
fn a_piped_quiz_reads_its_answers_from_the_next_lines() {
    assert_snapshot!(output(&[], "quiz gcd(69, 15)\n2 + 2\n?\n8\n-9\n9 +\n3^2\n\nq\nans"));
    assert_eq!(output(&[], "walk gcd(69, 15)"), output(&[], "steps gcd(69, 15)"));
}

#[test]
fn every_exercise_can_be_quizzed_and_repeats_with_its_seed() {
    for topic in ["xgcd", "congruences", "crt", "diophantine", "polygcd", "factormod", "interpolation", "groebner"] {
        let script = format!("quiz exercise({topic}){}", "\n".repeat(500));
        let quizzes = ["1", "1", "2", "3"].map(|seed| output(&["--seed", seed], &script));
        assert!(quizzes[0] == quizzes[1] && quizzes[1..].iter().any(|quiz| *quiz != quizzes[0]), "{topic}");
        assert!(quizzes.iter().all(|quiz| quiz.contains("The answer is") && quiz.contains("Score: 0 of")), "{topic}");
    }
}
