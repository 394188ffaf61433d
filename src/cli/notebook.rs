//! The session as it was typed, which `:export` writes out as a script or as a worked sheet.

use std::path::Path;

use kernel::Result;
use steps::render::latex;

use crate::format::Format;
use crate::session::Session;
use crate::syntax::{self, Manner, Statement, StatementKind};
use crate::transcript::Transcript;

#[derive(Default)]
pub struct Notebook {
    entries: Vec<Entry>,
    /// The state in which the statements so far have left the generator.
    seed: Option<u64>,
}

enum Entry {
    /// Statements and comments.
    Typed(String),
    /// Kept as it looked and not run again: a dialogue, or a statement that failed.
    Shown(Vec<String>),
    Seed(u64),
    Reset,
}

/// One statement that has run.
pub struct Run {
    /// The pages, questions and replies, if it asked anything.
    pub dialogue: Vec<String>,
    /// The state of the generator before it and after it.
    pub seeds: [u64; 2],
    pub has_failed: bool,
}

fn prompted(text: &str) -> Vec<String> {
    text.lines().map(|line| format!("> {line}")).collect()
}

/// The format of the sheet that a file's extension asks for. Any other file gets a script.
pub fn sheet_format(path: &Path) -> Option<Format> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "tex" => Some(Format::Latex),
        "md" => Some(Format::Markdown),
        "txt" => Some(Format::Unicode),
        _ => None,
    }
}

impl Notebook {
    pub fn reset(&mut self) {
        self.entries.push(Entry::Reset);
    }

    /// Takes some input, with those of its statements that ran. Without any it is a comment, or was not understood.
    pub fn record(&mut self, source: &str, runs: &[(&Statement, Run)], is_whole: bool) {
        let is_plain = |(statement, run): &(&Statement, Run)| {
            !run.has_failed
                && run.dialogue.is_empty()
                && !matches!(statement.kind, StatementKind::Shown(Manner::Walk, ..))
        };
        if is_whole && runs.iter().all(is_plain) {
            if let ([(_, first), ..], [.., (_, last)]) = (runs, runs) {
                self.draw([first.seeds[0], last.seeds[1]]);
            }
            return self.entries.push(Entry::Typed(source.to_owned()));
        }
        if runs.is_empty() {
            return self.entries.push(Entry::Shown(prompted(source)));
        }
        for (statement, run) in runs {
            let text = statement.span.of(source);
            let (rest, end) = (text.trim_start_matches(char::is_alphabetic), if statement.silent { ";" } else { "" });
            let shown = Entry::Shown([prompted(text), run.dialogue.clone()].concat());
            // Run again, a walk must not wait, and a quiz only has to leave its value behind.
            let again = match &statement.kind {
                StatementKind::Shown(Manner::Walk, ..) if !run.has_failed => Some(format!("steps{rest}{end}")),
                _ if !run.has_failed && run.dialogue.is_empty() => Some(format!("{text}{end}")),
                StatementKind::Shown(_, Some(_), _, options) if !run.has_failed && options.is_empty() => {
                    self.entries.push(shown);
                    Some(format!("{};", rest.trim_start()))
                }
                StatementKind::Shown(_, None, call, _) if !run.has_failed => {
                    self.entries.push(shown);
                    Some(format!("{};", call.span.of(source)))
                }
                _ => {
                    self.entries.push(shown);
                    None
                }
            };
            if let Some(again) = again {
                self.draw(run.seeds);
                self.entries.push(Entry::Typed(again));
            }
        }
    }

    fn draw(&mut self, [before, after]: [u64; 2]) {
        if before != after && self.seed.replace(after) != Some(before) {
            self.entries.push(Entry::Seed(before));
        }
    }

    pub fn script(&self) -> String {
        let lines = self.entries.iter().map(|entry| match entry {
            Entry::Typed(text) => format!("{text}\n"),
            Entry::Shown(lines) => lines
                .iter()
                .flat_map(|page| page.split('\n'))
                .map(|line| format!("# {line}").trim_end().to_owned() + "\n")
                .collect(),
            Entry::Seed(seed) => format!(":seed {seed}\n"),
            Entry::Reset => ":reset\n".to_owned(),
        });
        lines.collect()
    }

    /// Runs the statements again, and writes each with what it shows. The session is left as it was.
    pub fn sheet(&self, session: &mut Session, format: Format) -> Result<String> {
        let mut transcript = Transcript::new(Vec::new(), format);
        let is_document = format == Format::Latex;
        transcript.lines(is_document.then_some(latex::PREAMBLE))?;
        session.afresh(|session| {
            self.entries.iter().try_for_each(|entry| match entry {
                Entry::Typed(text) => {
                    transcript.echo(text)?;
                    let run = |statement: &Statement| session.execute(statement, text, &mut transcript).map(drop);
                    syntax::parse(text)?.iter().try_for_each(run).map_err(kernel::Error::without_place)
                }
                Entry::Shown(lines) => transcript.page(&lines.join("\n")),
                Entry::Seed(seed) => {
                    session.reseed(*seed);
                    Ok(())
                }
                Entry::Reset => {
                    session.reset();
                    Ok(())
                }
            })
        })?;
        transcript.lines(is_document.then_some(latex::CLOSING))?;
        Ok(String::from_utf8_lossy(&transcript.into_sink()).into_owned())
    }
}
