//! `check`: claims, work carried on, slips, forms, files and formats.

use std::process::Command;

use ruffini::Format;

use crate::support::{PROGRAM, fail, program, run, run_as, sessions};

/// Each line is some work, then its result, and the name of its slip or `-` for none.
#[track_caller]
fn judge(table: &str) {
    let mut faults = Vec::new();
    for row in table.lines().map(str::trim).filter(|row| !row.is_empty()) {
        let (script, wanted) = row.rsplit_once(" :: ").unwrap();
        let record = run_as(script, Format::Json);
        let record: serde_json::Value = serde_json::from_str(record.lines().last().unwrap()).unwrap();
        let slip = record["steps"].as_array().unwrap().iter().find_map(|step| step["slip"].as_str()).unwrap_or("-");
        let found = format!("{} {slip}", record["result"]["text"].as_str().unwrap());
        if found.trim_end_matches(" -") != wanted {
            faults.push(format!("{row}\n{}", run(script)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn claims() {
    judge(include_str!("checking/claims.txt"));
}

#[test]
fn equations_carried_on() {
    judge(include_str!("checking/equations.txt"));
}

#[test]
fn slips_and_forms() {
    judge(include_str!("checking/slips.txt"));
}

#[test]
fn what_a_student_reads() {
    insta::assert_snapshot!(sessions(
        "check 7^2 ≡ 49 ≡ 11 (mod 13)
        check (x^2 - 1)/(x - 1) = x + 1
        check x^3 ≡ x (mod 3)
        check { 6 - (x + 4); = 6 - x + 4; = 10 - x }
        check { -4 < -2x <= 6; 2 < x <= -3 }
        check { x^2 ≡ 1 (mod 8); x ≡ ±1 }
        check { x^2 + y^2 = 25, x + y = 7; (x, y) = (3, 4) }
        check { sqrt(x + 2) = x; => x + 2 = x^2; x = 2 or x = -1; x = 2 }
        check { x + 1) = 2; x = 1 }
        check 2 + = 3
        check { 1 = 1 } answer: tidiest
        check {}"
    ));
}

#[test]
fn every_format() {
    let work = "check { x^2 = 36; => x = ±6 or x = 0.5; x = 6; <b> % _ }";
    let formats = [Format::Unicode, Format::Latex, Format::Markdown, Format::Json];
    insta::assert_snapshot!(formats.map(|format| run_as(work, format)).join("\n\n"));
}

#[test]
fn every_language() {
    let spanish = program(&["--lang", "es"], "comprobar { x + y = 3 y x*y = 2; x = 1 y y = 2 }").output;
    let portuguese = program(&["--lang", "pt"], "verificar { x^2 = 6x; x = 0 ou x = 6; x = 6 }").output;
    insta::assert_snapshot!(spanish + &portuguese);
}

#[test]
fn the_word_stays_free_as_a_name() {
    assert_eq!(
        run("check = 4; check + 1\ncheck -1\ncheck x\n{check, 2}\nif true { check } else { 0 }"),
        "5\n3\n4*x\n{2, 4}\n4"
    );
    assert_eq!(
        run("check(n) = n + 1\ncheck (2)\n{check(1), check(2)}\ncheck { 1 = 1 }"),
        "3\n{2, 3}\n1  ok     1 = 1\ntrue"
    );
    assert_eq!(run("check = [1, 2]\ncheck[1] = 5\ncheck"), "[5, 2]");
}

#[test]
fn it_runs_in_loops_and_functions_and_changes_nothing() {
    assert!(run("for k in 1..3 { check k^2 = k*k }").ends_with("true"));
    assert!(run("f(n) = { check n + n = 2n }\nf(3)").ends_with("true"));
    assert!(run("f(n) = { check f(n) = 1 }\nf(3)").contains("cannot run `check`"));
    assert!(run("check { use GF(2); x^2 = 1; u = x + 1; u = 0 }\n(x + u)^2").ends_with("true\nu^2 + 2*u*x + x^2"));
    assert!(fail("check { 1 = 1").contains("never closed"));
}

fn on_file(folder: &tempfile::TempDir, arguments: &[&str], contents: impl AsRef<[u8]>) -> (i32, String) {
    std::fs::write(folder.path().join("work.txt"), contents).unwrap();
    let finished = Command::new(PROGRAM).current_dir(folder).args(arguments).output().unwrap();
    (finished.status.code().unwrap(), String::from_utf8([finished.stdout, finished.stderr].concat()).unwrap())
}

#[test]
fn a_file_gives_its_verdict_as_the_exit_status() {
    let folder = tempfile::tempdir().unwrap();
    let status = |contents: &str| on_file(&folder, &["check", "work.txt"], contents).0;
    assert_eq!(["2x = 4\nx = 2", "2x = 4\nx = 3", "2^x = 4\nx = 2", ""].map(status), [0, 1, 3, 1]);
    assert_eq!(on_file(&folder, &["check", "missing.txt"], "").0, 2);
    assert_eq!(on_file(&folder, &["check", "work.txt", "--answer", "solved"], "2x = 4\nx + 1 = 3").0, 1);
    assert_eq!(on_file(&folder, &["-e", "use GF(2)", "check", "work.txt"], "(x + 1)^2 = x^2 + 1").0, 0);
    assert_eq!(program(&["check"], "1 + 1 = 3").status, Some(1));
}

#[test]
fn a_script_named_check_still_runs() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("check"), "n = 6\nn*7").unwrap();
    assert_eq!(on_file(&folder, &["check"], ""), (0, "42\n".to_owned()));
    assert!(on_file(&folder, &["check", "work.txt"], "n + 1").1.starts_with("42\n7\nnote: "));
    assert_eq!(on_file(&folder, &["--check", "work.txt"], "1 = 2").0, 1);
}

#[test]
fn files_as_people_save_them() {
    let folder = tempfile::tempdir().unwrap();
    for (answer, status) in [("4", 0), ("5", 1)] {
        let work = format!("x² − 8x = −16\n(x − 4)² = 0\nx = {answer}\n");
        let wide: Vec<u8> = format!("\u{FEFF}{work}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let texts = [
            format!("\u{FEFF}{}", work.replace('\n', " \r\n")),
            work.replace('\n', "\n\n"),
            format!("Homework 3\nName: A. Student\n\n{work}"),
            format!("a) 2y = 6\ny = 3\nb) {work}"),
            format!("2x = 6\nx = 3\n\n{work}"),
            format!("check {{\n{work}}}\n"),
            format!("1. x^2 - 8x =\n-16   move the term\n2. x = {answer}. # done"),
            format!(
                "\\begin{{align}}\nx^{{2}} - 8x &= -16 \\\\\nx &= \\frac{{2 \\cdot {answer}}}{{2}}\n\\end{{align}}"
            ),
        ];
        for contents in texts.map(String::into_bytes).into_iter().chain([wide]) {
            let (found, output) = on_file(&folder, &["check", "work.txt"], contents);
            assert_eq!(found, status, "{output}");
        }
    }
}
