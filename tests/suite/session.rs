//! The events and limits of a `Session`.

use std::time::Duration;

use ruffini::{Error, ErrorKind, Event, Format, Session};

use crate::interface::FORMATS;
use crate::support::{program, run_as};

/// The name and the text of each event, but for progress.
fn events(session: &mut Session, source: &str, format: Format) -> Result<Vec<(&'static str, String)>, Error> {
    let mut seen = Vec::new();
    session.run(source, |event| {
        let (name, text) = match event {
            Event::Result(output) => ("result", output.render(format)),
            Event::Steps(output) => ("steps", output.render(format)),
            Event::Print(output) => ("print", output.render(format)),
            Event::Page(output) => ("page", output.render(format)),
            Event::Plot(plot) => ("plot", plot.render(format)),
            Event::Note(text) => ("note", Ok(text.to_owned())),
            _ => return,
        };
        seen.extend(text.map(|text| (name, text)));
    })?;
    Ok(seen)
}

const SCRIPT: &str = "print(\"a_b\", x^2)\nsteps gcd(12, 18)\n1 + 1;\n?gcd\nplot(x^2)\nfor k in 1..2 { k/3 mod 7 }";

#[test]
fn events_come_in_order_and_read_as_the_program_writes_them() {
    for format in &FORMATS[..4] {
        let (names, texts): (Vec<_>, Vec<_>) =
            events(&mut Session::new(), SCRIPT, *format).unwrap().into_iter().unzip();
        assert_eq!(names, ["print", "steps", "result", "page", "plot", "result", "result"]);
        assert_eq!(texts.join("\n"), run_as(SCRIPT, *format));
    }
    let seen = events(&mut Session::new(), SCRIPT, Format::Json).unwrap();
    let json: Vec<serde_json::Value> = seen.iter().map(|(_, text)| serde_json::from_str(text).unwrap()).collect();
    assert!(json[0] == "a_b x^2" && json[1].is_array() && json[2]["text"] == "6", "{json:?}");
}

#[test]
fn a_note_comes_before_its_result() {
    let seen = events(&mut Session::new(), "x2 + x", Format::Plain).unwrap();
    assert_eq!(seen.iter().map(|(name, _)| *name).collect::<Vec<_>>(), ["note", "result"]);
    assert!(seen[0].1.contains("x^2"), "{seen:?}");
}

#[test]
fn a_plot_is_the_drawing_that_a_file_would_hold() {
    let (folder, mut drawn) = (tempfile::tempdir().unwrap(), Vec::new());
    let path = folder.path().join("plot.svg");
    let listener = |event: Event| {
        if let Event::Plot(plot) = event {
            drawn.push(plot.svg());
        }
    };
    Session::new().run(&format!("plot(x^2)\nplot(x^2, file: {path:?});"), listener).unwrap();
    assert_eq!(drawn, [std::fs::read_to_string(path).unwrap()]);
}

#[test]
fn output_and_progress_arrive_while_the_statement_runs() {
    let mut session = Session::new();
    let (handle, mut has_printed) = (session.cancel_handle(), false);
    let source = "n = 1\nif true { n = 2; print(n); factor(nextprime(10^60)*nextprime(10^61)) }";
    let error = session.run(source, |event| match event {
        Event::Print(_) => has_printed = true,
        Event::Progress { elapsed, text, .. } if !elapsed.is_zero() && !text.is_empty() => handle.cancel(),
        _ => {}
    });
    assert!(has_printed && error.unwrap_err().kind() == ErrorKind::Interrupted);
    assert_eq!(session.run("n", |_| {}).unwrap().unwrap().to_string(), "1");
}

#[test]
fn a_cancellation_ends_the_whole_run() {
    let mut session = Session::new();
    let handle = session.cancel_handle();
    assert_eq!(session.run("1\nn = 2", |_| handle.cancel()).unwrap_err().kind(), ErrorKind::Interrupted);
    assert_eq!(session.run("n", |_| {}).unwrap().unwrap().to_string(), "n");
}

#[test]
fn the_time_limit_stops_work_that_cannot_poll() {
    for source in [
        "approx(sqrt(2), digits: 10^7)",
        "steps bombieri((x+1)^4*sqrt(2), digits: 10^7)",
        "2^(2*10^7)",
        "text(2^(2*10^7))",
    ] {
        let mut session = Session::new().with_time_limit(Duration::from_millis(50));
        let mut is_written = false;
        let error = session.run(source, |event| {
            if let Event::Result(output) | Event::Steps(output) = event {
                is_written |= output.render(Format::Plain).is_ok();
            }
        });
        let error = error.unwrap_err();
        assert!(!is_written && error.message().contains("time limit of 0.05 s"), "{source}: {error}");
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}

#[test]
fn the_memory_limit_holds_for_numbers_polynomials_and_lists() {
    let mut session = Session::new().with_memory_limit(32 << 20);
    for source in ["3^(10^8)", "(x + 1)^(10^5)", "1..10^7"] {
        assert!(session.run(source, |_| {}).unwrap_err().message().contains("memory limit of 32 MiB"), "{source}");
    }
}

#[test]
fn the_seed_is_that_of_the_program() {
    let value = Session::new().with_seed(9).run("random(1, 10^30)", |_| {}).unwrap().unwrap();
    assert_eq!(format!("{value}\n"), program(&["--seed", "9", "-e", "random(1, 10^30)"], "").output);
}
