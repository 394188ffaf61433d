//! Judging one student's work in a process of its own. A limit that the context keeps usually ends an exercise, but
//! only the end of a process takes back the time and memory of a GMP call that is under way.
//!
//! The worker reads one JSON object. For each exercise it writes an empty line once it has the key, and then a line
//! with the outcome.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use kernel::{Error, ErrorKind, Result};
use serde_json::{Value as Json, json};
use steps::check::Verdict;
use steps::language::Language;
use steps::render::{LinePrinter, Notation, shorten_text};

use crate::eval::Exercise;
use crate::session::{GRACE, Session};

/// Of a student's line and of each remark on it, in the table of marks.
const QUOTED_CHARACTERS: usize = 200;

/// The functions whose result is one right answer among several, which the judge cannot tell from wrong ones.
const MANY_ANSWERS: [&str; 4] = ["coloring(", "colouring(", "lll(", "sudoku("];

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    pub memory_bytes: u64,
}

pub struct Outcome {
    /// `right`, `wrong`, `undecided`, `limit` or `blank`.
    pub verdict: String,
    /// The first that is not right, counted from the start of the exercise.
    pub line: Option<usize>,
    pub remark: String,
}

impl Outcome {
    pub fn new(verdict: &str, remark: String) -> Self {
        Self { verdict: verdict.to_owned(), line: None, remark }
    }

    fn of_error(error: &Error, language: Language) -> Self {
        Self::new(if error.kind() == ErrorKind::Limit { "limit" } else { "undecided" }, language.text(&error.message()))
    }

    fn of_json(line: &str) -> Option<Self> {
        let json: Json = serde_json::from_str(line).ok()?;
        let line = json["line"].as_u64().map(|line| line as usize);
        Some(Self { line, ..Self::new(json["verdict"].as_str()?, json["remark"].as_str()?.to_owned()) })
    }
}

fn judged(exercise: &Exercise, lines: &str, language: Language, limits: Limits) -> Result<Outcome> {
    Session::new().with_time_limit(limits.time).with_memory_limit(limits.memory_bytes).within_limits(|context| {
        let report = exercise.mark(lines, language, context)?.report;
        let Some(line) = report.lines().find(|line| line.verdict == report.verdict && line.verdict != Verdict::Right)
        else {
            return Ok(Outcome::new(report.verdict.name(), String::new()));
        };
        let short = |text: &str| shorten_text(text, QUOTED_CHARACTERS, Notation::Plain, language).into_owned();
        let printer = LinePrinter::new(Notation::Plain, language, false);
        let remarks = line.remarks.iter().map(|remark| short(&printer.line(remark))).collect::<Vec<_>>().join(" ");
        let remark = language.text(&message!("exam-line-remark", typed = short(&line.typed), remarks));
        Ok(Outcome {
            line: Some(line.number).filter(|&number| number > 0),
            ..Outcome::new(report.verdict.name(), remark)
        })
    })
}

/// The worker's side. It stops after a limit, and a fresh one takes the rest.
pub fn serve(limits: Limits, language: Language) -> io::Result<()> {
    let (work, mut output): (Vec<(String, String)>, _) = (serde_json::from_reader(io::stdin().lock())?, io::stdout());
    for (problem, lines) in work {
        let exercise = Session::new().within_limits(|context| Exercise::new(&problem, context));
        writeln!(output)?;
        let outcome = exercise.and_then(|exercise| judged(&exercise, &lines, language, limits));
        let is_open = MANY_ANSWERS.iter().any(|name| problem.trim_start_matches('(').to_lowercase().starts_with(name));
        let outcome = outcome.map(|outcome| match outcome.verdict.as_str() {
            "wrong" if is_open => Outcome::new("undecided", language.phrase(key!("exam-other-answers"))),
            _ => outcome,
        });
        let Outcome { verdict, line, remark } = outcome.unwrap_or_else(|error| Outcome::of_error(&error, language));
        writeln!(output, "{}", json!({ "verdict": verdict, "line": line, "remark": remark }))?;
        if verdict == "limit" {
            break;
        }
    }
    Ok(())
}

/// The outcomes that one worker gives, which are at least one.
fn collect(lines: &Receiver<String>, count: usize, limits: Limits, language: Language) -> Vec<Outcome> {
    let mut outcomes: Vec<Outcome> = Vec::new();
    while outcomes.len() < count && outcomes.last().is_none_or(|last| last.verdict != "limit") {
        // The key is the teacher's problem, whose time is not the student's.
        let line = lines.recv().ok().and_then(|_| lines.recv_timeout(limits.time.saturating_add(GRACE)).ok());
        let stopped = || Outcome::new("limit", language.phrase(key!("exam-worker-stopped")));
        outcomes.push(line.as_deref().and_then(Outcome::of_json).unwrap_or_else(stopped));
    }
    outcomes
}

fn run_worker(work: &[(&str, &str)], limits: Limits, language: Language) -> io::Result<Vec<Outcome>> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["mark", "--worker", "--lang", language.tag(), "--timeout", &limits.time.as_secs_f64().to_string()]);
    command.args(["--max-memory", &format!("{}b", limits.memory_bytes)]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    let (input, output) = child.stdin.take().zip(child.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
    // A worker that has died shows as such below.
    let _ = serde_json::to_writer(io::BufWriter::new(input), work);
    let (sender, lines) = mpsc::channel();
    let reader = std::thread::Builder::new()
        .spawn(move || BufReader::new(output).lines().map_while(io::Result::ok).try_for_each(|line| sender.send(line)));
    let outcomes = reader.map(|_| collect(&lines, work.len(), limits, language));
    let _ = child.kill();
    child.wait().and(outcomes)
}

/// An outcome for each pair of a problem and the lines of work on it.
pub fn judge(work: &[(&str, &str)], limits: Limits, language: Language) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    while outcomes.len() < work.len() {
        let more = run_worker(&work[outcomes.len()..], limits, language);
        outcomes.extend(more.map_err(|cause| Error::io(message!("exam-cannot-start-worker"), &cause))?);
    }
    Ok(outcomes)
}
