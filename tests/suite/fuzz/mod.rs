//! No input may panic, abort or ignore a timeout. `cargo test` runs a few seeded batches;
//! `RUFFINI_FUZZ_SECONDS=1800 RUFFINI_FUZZ_SEED=7 cargo test fuzz -- --nocapture` runs on, with harsher values.
//! `RUFFINI_FUZZ_PROGRAM` names another build to run.

mod generate;

use std::io::{BufRead, BufReader};
use std::process::Command;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use generate::Generator;

use crate::support::PROGRAM;

const BATCH: usize = 500;
const QUICK_BATCHES: u64 = 12;
const SEPARATOR: &str = "NEXTCASE";
const FORMATS: [&str; 5] = ["plain", "unicode", "latex", "markdown", "json"];

/// Runs the scripts in one process, up to one that kills or stalls it. Gives the faults and how many ran.
fn run_batch(scripts: &[String], format: &str, patience: Duration) -> (Vec<String>, usize) {
    let (folder, (reader, writer)) = (tempfile::tempdir().unwrap(), std::io::pipe().unwrap());
    let mut command = Command::new(std::env::var("RUFFINI_FUZZ_PROGRAM").as_deref().unwrap_or(PROGRAM));
    command.args(["--keep-going", "--timeout", "0.1", "--max-memory", "512M", "--threads", "1", "--format", format]);
    for script in scripts {
        command.args(["-e", script, "-e", ":reset", "-e", &format!("print(\"{SEPARATOR}\")")]);
    }
    command.current_dir(&folder).stdin(std::process::Stdio::null()).stdout(writer.try_clone().unwrap()).stderr(writer);
    let mut child = command.spawn().unwrap();
    drop(command);
    let (sender, events) = mpsc::channel();
    std::thread::spawn(move || {
        let lines = BufReader::new(reader).lines().map_while(Result::ok);
        lines
            .filter(|line| line.contains(SEPARATOR) || line.contains("panicked at"))
            .try_for_each(|line| sender.send(line))
    });
    let (mut faults, mut done) = (Vec::new(), 0);
    while done < scripts.len() {
        match events.recv_timeout(patience) {
            Ok(line) if line.contains(SEPARATOR) => done += 1,
            Ok(panic) => faults.push(format!("{:?} as {format}: {panic}", scripts[done])),
            Err(cause) => {
                let what = if cause == mpsc::RecvTimeoutError::Timeout { "stalled" } else { "ended the process" };
                faults.push(format!("{:?} as {format}: {what}", scripts[done]));
                done += 1;
                break;
            }
        }
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    (faults, done)
}

#[test]
fn no_input_panics_aborts_or_stalls() {
    let setting = |name: &str| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let deadline = setting("RUFFINI_FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let patience = Duration::from_secs(if deadline.is_some() { 4 } else { 120 });
    let mut generator = Generator::new(setting("RUFFINI_FUZZ_SEED").unwrap_or(0), deadline.is_some());
    let (mut faults, mut count) = (0, 0);
    for batch in (0..).take_while(|&batch| deadline.map_or(batch < QUICK_BATCHES, |deadline| Instant::now() < deadline))
    {
        let scripts: Vec<_> = (0..BATCH).map(|_| generator.script()).collect();
        let (found, ran) = run_batch(&scripts, FORMATS[batch as usize % FORMATS.len()], patience);
        found.iter().for_each(|fault| println!("{fault}"));
        (faults, count) = (faults + found.len(), count + ran);
    }
    println!("{count} scripts, {faults} faults");
    assert_eq!(faults, 0);
}
