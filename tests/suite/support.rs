//! Ways to run a script.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use ruffini::{Format, Interpreter};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_ruffini");

/// The plain output of a script that must succeed, without the last line end.
#[track_caller]
pub fn run(script: &str) -> String {
    run_as(script, Format::Plain)
}

#[track_caller]
pub fn run_as(script: &str, format: Format) -> String {
    match Interpreter::new().run(script, format) {
        Ok(output) => output.strip_suffix('\n').unwrap_or(&output).to_owned(),
        Err(error) => panic!("{script}\nfailed: {error}"),
    }
}

/// The message of a script that must fail, and on a second line its hint.
#[track_caller]
pub fn fail(script: &str) -> String {
    match Interpreter::new().run(script, Format::Plain) {
        Ok(output) => panic!("{script}\ndid not fail: {output}"),
        Err(error) => {
            assert_ne!(error.kind(), ruffini::ErrorKind::Internal, "{script}");
            error.hint().map_or_else(|| error.to_string(), |hint| format!("{error}\nhint: {hint}"))
        }
    }
}

pub struct Finished {
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

/// Runs the real program with this on its standard input.
pub fn program(arguments: &[&str], input: impl AsRef<[u8]>) -> Finished {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.as_ref());
    let finished = std::thread::scope(|scope| {
        // The program may stop before it has read everything.
        scope.spawn(move || pipe.write_all(input));
        child.wait_with_output().unwrap()
    });
    let [output, errors] = [finished.stdout, finished.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Finished { status: finished.status.code(), output, errors }
}

/// Each paragraph as a script of its own, with its input, results, notes and errors in order.
pub fn sessions(scripts: &str) -> String {
    let session = |script: &str| {
        let lines: Vec<_> = script.trim().lines().map(str::trim).collect();
        let mut command = Command::new(PROGRAM);
        command.args(["--echo", "--keep-going", "-e", &lines.join("\n")]);
        merged_output(command)
            .lines()
            .filter(|line| !line.contains("--> -e:"))
            .map(|line| format!("{line}\n"))
            .collect::<String>()
    };
    scripts.split("\n\n").map(session).collect::<Vec<_>>().join("\n")
}

/// Both streams, in the order in which they were written.
pub fn merged_output(mut command: Command) -> String {
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut child = command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    drop(command);
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    child.wait().unwrap();
    text
}

/// The displayed formulas in the steps of a script's last statement, without those of sub-algorithms.
pub fn formulas(script: &str) -> Vec<String> {
    let record: serde_json::Value = serde_json::from_str(run_as(script, Format::Json).lines().last().unwrap()).unwrap();
    let steps = record["steps"].as_array().unwrap().iter().filter(|step| step["type"] == "equation");
    steps.map(|step| step["text"].as_str().unwrap().to_owned()).collect()
}
